//! JSON tables: the exchange's blocks of `columns` and `data`, and lists of objects.

use std::fmt;

use rust_decimal::Decimal;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{Records, Scalar};
use crate::import::grid::{Grid, check_tables};
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

/// An object's members in their order. A key may come twice.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

/// The members of a value, if it is an object.
fn members(value: &RawValue) -> Option<Vec<(String, &RawValue)>> {
    if !value.get().starts_with('{') {
        return None;
    }
    let Members(members) = serde_json::from_str(value.get()).ok()?;
    Some(members)
}

/// The items of a value, if it is an array.
fn items(value: &RawValue) -> Option<Vec<&RawValue>> {
    if !value.get().starts_with('[') {
        return None;
    }
    serde_json::from_str(value.get()).ok()
}

fn is_nested(value: &RawValue) -> bool {
    value.get().starts_with(['{', '['])
}

/// Reads a number that T-Invest writes as whole `units` and billionths, called `nano`.
fn amount(value: &RawValue) -> Option<Decimal> {
    const LONGEST: usize = 300;
    if value.get().len() > LONGEST {
        return None;
    }
    let mut amount = None;
    for (key, value) in members(value)? {
        let scale = match key.as_str() {
            "units" => 0,
            "nano" => 9,
            // Parts that are zero may be left out, so a currency alone is an amount of zero.
            "currency" => {
                amount.get_or_insert(Decimal::ZERO);
                continue;
            }
            _ => return None,
        };
        let part = Decimal::new(value.get().trim_matches('"').parse().ok()?, scale);
        amount = amount.unwrap_or(Decimal::ZERO).checked_add(part);
    }
    amount
}

/// Whether the text starts as JSON does, and not as a title in brackets.
pub fn starts(text: &str) -> bool {
    let mut signs = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
    matches!(
        (signs.next(), signs.next()),
        (Some(b'{'), Some(b'"' | b'}')) | (Some(b'['), Some(b'{' | b'[' | b']'))
    )
}

/// Refuses JSON that is nested too deep or has too long a list, before anything is built from it.
pub async fn check_limits(text: &str, reading: &Reading<'_>) -> Result<(), Stop> {
    const CHUNK: usize = 1 << 18;
    // The number of items so far in each array or object that is open.
    let mut lengths = Vec::new();
    let mut quoted = false;
    let mut escaped = false;
    for (count, chunk) in text.as_bytes().chunks(CHUNK).enumerate() {
        reading.pace.tick(count * CHUNK, text.len()).await;
        for &byte in chunk {
            match (byte, lengths.last_mut()) {
                _ if escaped => escaped = false,
                (b'"', _) => quoted = !quoted,
                _ if quoted => escaped = byte == b'\\',
                (b'[' | b'{', _) => {
                    lengths.push(1);
                    reading.check(Limit::Nesting, lengths.len())?;
                }
                (b']' | b'}', _) => {
                    lengths.pop();
                }
                (b',', Some(length)) => {
                    *length += 1;
                    reading.check(Limit::Rows, *length)?;
                }
                _ => {}
            }
        }
    }
    Ok(())
}

/// Values that are still to be searched for tables.
struct Pending<'a> {
    /// The key that they stand under.
    name: String,
    values: Vec<&'a RawValue>,
    /// Whether they are the items of an array. Only then may an array among them be a row.
    are_items: bool,
}

impl Pending<'_> {
    /// Whether the values are the rows of a table, judging by the first.
    fn are_rows(&self) -> bool {
        let Some(first) = self.values.first() else {
            return false;
        };
        if let Some(members) = members(first) {
            let is_cell = |value| !is_nested(value) || amount(value).is_some();
            let names_security = members
                .iter()
                .any(|(key, _)| key == "figi" || key == "isin");
            let has_amounts = members.iter().any(|(_, value)| amount(value).is_some());
            return (names_security && has_amounts)
                || members.iter().all(|(_, value)| is_cell(value));
        }
        self.are_items && items(first).is_some_and(|cells| !cells.into_iter().any(is_nested))
    }
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let mut values = Vec::new();
    // The text is one value, or has one on each line.
    for value in serde_json::Deserializer::from_str(text).into_iter::<&RawValue>() {
        values.push(value.map_err(|error| reading.refuse(Note::BadSyntax { line: error.line() }))?);
        reading.check(Limit::Rows, values.len())?;
    }
    let mut grids = Vec::new();
    let mut pending = vec![Pending {
        name: String::new(),
        values,
        are_items: false,
    }];
    while let Some(list) = pending.pop() {
        reading.pace.tick(0, 1).await;
        // The exchange's extended JSON opens with the name of its encoding.
        if list.name == "charsetinfo" {
            continue;
        }
        if list.are_rows() {
            grids.push(table(&list.name, None, &list.values, reading).await?);
            continue;
        }
        for value in list.values.iter().rev() {
            if let Some(values) = items(value) {
                let name = list.name.clone();
                pending.push(Pending {
                    name,
                    values,
                    are_items: true,
                });
            }
            let members = members(value).unwrap_or_default();
            if let Some(columns) = array_member(&members, "columns")
                && let Some(rows) = array_member(&members, "data")
            {
                grids.push(table(&list.name, Some(&columns), &rows, reading).await?);
            } else {
                let nested = members
                    .into_iter()
                    .rev()
                    .filter(|(_, value)| is_nested(value) && amount(value).is_none());
                pending.extend(nested.map(|(name, value)| Pending {
                    name,
                    values: vec![value],
                    are_items: false,
                }));
            }
            check_tables(pending.len() + grids.len(), reading.file)?;
        }
    }
    Ok(grids)
}

/// Whether the text is an answer of the exchange in which no block but the cursor has a row.
pub fn is_empty_answer(text: &str) -> bool {
    /// The columns of an answer with no rows never take more bytes than this.
    const LONGEST: usize = 50_000;
    if text.len() > LONGEST {
        return false;
    }
    let value = serde_json::from_str::<&RawValue>(text).ok();
    let mut blocks = value.and_then(members).unwrap_or_default();
    blocks.retain(|(name, _)| !name.ends_with(".cursor") && !name.ends_with(".dates"));
    let is_empty = |block| {
        let parts = members(block).unwrap_or_default();
        array_member(&parts, "columns").is_some()
            && array_member(&parts, "data").is_some_and(|rows| rows.is_empty())
    };
    !blocks.is_empty() && blocks.iter().all(|&(_, block)| is_empty(block))
}

/// The items of a member that is an array. A repeated key has its last value, as in JavaScript.
fn array_member<'a>(members: &[(String, &'a RawValue)], wanted: &str) -> Option<Vec<&'a RawValue>> {
    let (_, value) = members.iter().rev().find(|(key, _)| key == wanted)?;
    items(value)
}

fn scalar(value: &RawValue) -> Scalar<'_> {
    let json = value.get();
    match json.as_bytes().first() {
        Some(b'"') if json.contains('\\') => {
            let unescaped: String = serde_json::from_str(json).unwrap_or_default();
            Scalar::Text(unescaped.into())
        }
        Some(b'"') => Scalar::Text(json[1..json.len() - 1].into()),
        Some(b'-' | b'0'..=b'9') => Scalar::Number(json.into()),
        Some(b'{') => match amount(value) {
            Some(amount) => Scalar::Number(amount.normalize().to_string().into()),
            None => Scalar::Text(json.into()),
        },
        Some(b'n') => Scalar::Text("".into()),
        _ => Scalar::Text(json.into()),
    }
}

/// The currency inside T-Invest's face or coupon, as a cell. The record's own is that of settlement.
fn inner_currency<'a>(record: &[(String, &'a RawValue)]) -> Option<(&'a str, Scalar<'a>)> {
    let (header, amount) = record.iter().find_map(|(key, value)| match key.as_str() {
        "nominal" => Some(("nominal.currency", value)),
        "payOneBond" => Some(("payOneBond.currency", value)),
        _ => None,
    })?;
    let (_, currency) = members(amount)?
        .into_iter()
        .find(|(key, _)| key == "currency")?;
    Some((header, scalar(currency)))
}

async fn table(
    name: &str,
    columns: Option<&[&RawValue]>,
    rows: &[&RawValue],
    reading: &Reading<'_>,
) -> Result<Grid, Stop> {
    let mut records = Records::new(reading.file, name);
    for column in columns.unwrap_or_default() {
        records.add_column(scalar(column).text())?;
    }
    for (count, row) in rows.iter().enumerate() {
        reading.pace.every(128, count, rows.len()).await;
        if let Some(members) = members(row) {
            let cells = members
                .iter()
                .map(|(key, value)| (key.as_str(), scalar(value)));
            records.push_named(cells.chain(inner_currency(&members)))?;
        } else if let Some(cells) = items(row)
            && columns.is_none_or(|columns| columns.len() == cells.len())
        {
            records.push(cells.into_iter().map(scalar).enumerate())?;
        } else {
            return Err(reading.refuse(Note::Damaged));
        }
    }
    Ok(records.grid)
}
