//! JSON tables: the exchange's blocks of `columns` and `data`, and lists of objects.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::Records;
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

fn members(json: &str) -> Option<Vec<(String, &RawValue)>> {
    json.starts_with('{')
        .then(|| serde_json::from_str::<Members>(json).ok())
        .flatten()
        .map(|members| members.0)
}

fn items(json: &str) -> Option<Vec<&RawValue>> {
    json.starts_with('[')
        .then(|| serde_json::from_str(json).ok())
        .flatten()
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
    let (mut lengths, mut quoted, mut escaped) = (Vec::new(), false, false);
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
                (b']' | b'}', _) => drop(lengths.pop()),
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

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let mut values = Vec::new();
    // One value, or one to a line.
    for value in serde_json::Deserializer::from_str(text).into_iter::<&RawValue>() {
        values.push(value.map_err(|error| reading.refuse(Note::BadSyntax { line: error.line() }))?);
        reading.check(Limit::Rows, values.len())?;
    }
    let mut grids = Vec::new();
    let mut pending = vec![(String::new(), values, true)];
    while let Some((name, list, is_top)) = pending.pop() {
        reading.pace.tick(0, 1).await;
        let is_row = |value: &&RawValue| match members(value.get()) {
            Some(members) => members
                .iter()
                .all(|(_, value)| !value.get().starts_with(['{', '['])),
            None => {
                !is_top
                    && items(value.get()).is_some_and(|cells| {
                        cells.iter().all(|cell| !cell.get().starts_with(['{', '[']))
                    })
            }
        };
        if list.first().is_some_and(is_row) {
            grids.push(table(&name, None, &list, reading).await?);
            continue;
        }
        for value in list.iter().rev() {
            pending.extend(items(value.get()).map(|list| (name.clone(), list, false)));
            let members = members(value.get()).unwrap_or_default();
            // A key that comes twice has its last value, as in JavaScript.
            let member = |wanted| {
                members
                    .iter()
                    .rev()
                    .find(|(key, _)| key == wanted)
                    .and_then(|(_, value)| items(value.get()))
            };
            match member("columns").zip(member("data")) {
                Some((columns, rows)) => {
                    grids.push(table(&name, Some(&columns), &rows, reading).await?)
                }
                None => {
                    let nested = members
                        .iter()
                        .rev()
                        .filter(|(_, value)| value.get().starts_with(['{', '[']));
                    pending.extend(nested.map(|(key, value)| (key.clone(), vec![*value], true)));
                }
            }
            check_tables(pending.len() + grids.len(), reading.file)?;
        }
    }
    Ok(grids)
}

/// A value's text, and whether it is a number.
fn scalar(value: &RawValue) -> (Cow<'_, str>, bool) {
    let json = value.get();
    match json.as_bytes().first() {
        Some(b'"') if json.contains('\\') => (
            serde_json::from_str::<String>(json)
                .unwrap_or_default()
                .into(),
            false,
        ),
        Some(b'"') => (json[1..json.len() - 1].into(), false),
        Some(b'-' | b'0'..=b'9') => (json.into(), true),
        Some(b'n') => ("".into(), false),
        _ => (json.into(), false),
    }
}

async fn table(
    name: &str,
    columns: Option<&[&RawValue]>,
    rows: &[&RawValue],
    reading: &Reading<'_>,
) -> Result<Grid, Stop> {
    let mut records = Records::new(reading.file, name);
    for (at, column) in columns.into_iter().flatten().enumerate() {
        records.name_column(at, &scalar(column).0)?;
    }
    for (count, row) in rows.iter().enumerate() {
        reading.pace.every(128, count, rows.len()).await;
        match members(row.get()) {
            Some(members) => records.push_named(
                members
                    .iter()
                    .map(|(key, value)| (key.as_str(), scalar(value))),
            )?,
            None => {
                let cells = items(row.get())
                    .filter(|cells| columns.is_none_or(|columns| columns.len() == cells.len()));
                records.push(
                    cells
                        .ok_or_else(|| reading.refuse(Note::Damaged))?
                        .into_iter()
                        .map(scalar)
                        .enumerate(),
                )?;
            }
        }
    }
    Ok(records.grid)
}
