//! What belongs to no one security: curves, indices, the calendar and the methods' own tables.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::roster::Roster;
use super::rows::{Cells, Row, agree, by_date, missing_columns, record, rows_of, tables_of};
use super::{Note, curves, headers, slips};
use crate::diagnostics::{Issue, Lang};
use crate::model::case::Market;
use crate::model::market::IndexDay;
use crate::model::portfolio::ExchangeRate;
use crate::model::record::{AnyColumn, Datum, Record, UntypedColumn};
use crate::model::security::ROUBLE;
use crate::model::{Calendar, Rate, Text};
use crate::pace::Pace;
use crate::tables::schema::{
    CALENDAR, CURVES, EXCHANGE_RATES, FLOWS, INDICES, POSITIONS, QUOTES, RATINGS, SECURITIES,
    Schema, TRADES, exchange_rates,
};
use crate::tables::{Sheet, schema};

pub async fn build(sheets: &[Arc<Sheet>], roster: &mut Roster, pace: &Pace) -> Market {
    let mut market = Market::default();
    market.curves = curves::build(sheets, &mut market.issues, pace).await;
    market.indices = indices(sheets, &mut market.issues, pace).await;
    let apart = [
        &SECURITIES,
        &FLOWS,
        &CURVES,
        &RATINGS,
        &QUOTES,
        &TRADES,
        &INDICES,
        &POSITIONS,
    ];
    for table in tables_of(sheets)
        .into_iter()
        .filter(|table| !apart.contains(table))
    {
        market.records.insert(
            table.name,
            records(table, sheets, roster, &mut market.issues, pace).await,
        );
    }
    for sheet in sheets
        .iter()
        .filter(|sheet| sheet.schema == &INDICES || !apart.contains(&sheet.schema))
    {
        market.issues.extend(slips::in_sheet(sheet));
    }
    market.calendar = market.records.remove(CALENDAR.name).map(|rows| {
        let days: Vec<_> = rows?
            .iter()
            .filter_map(|row| Some((row.date("date")?, row.flag("trading"))))
            .collect();
        Ok(Calendar::new(&days))
    });
    let rates = market.records.remove(EXCHANGE_RATES.name);
    market.exchange_rates = rates.map(|rows| Ok(rows?.iter().filter_map(exchange_rate).collect()));
    let curve_days = market
        .curves
        .0
        .values()
        .filter_map(|history| *history.keys().next_back()?);
    let index_days = market
        .indices
        .values()
        .flatten()
        .filter_map(|days| Some(days.last()?.date));
    market.latest_date = curve_days.chain(index_days).max();
    market.issues.append(&mut roster.issues);
    market
}

fn exchange_rate(row: &Record) -> Option<ExchangeRate> {
    Some(ExchangeRate {
        currency: row.text(exchange_rates::CURRENCY)?.clone(),
        date: row.date(exchange_rates::DATE)?,
        roubles: row.number(exchange_rates::RATE_RUB)?,
        units: row.number(exchange_rates::UNITS).unwrap_or(1.0),
    })
}

async fn indices(
    sheets: &[Arc<Sheet>],
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> BTreeMap<Text, Result<Vec<IndexDay>, Issue>> {
    issues.extend(
        sheets
            .iter()
            .filter(|sheet| sheet.schema == &INDICES)
            .flat_map(|sheet| missing_columns(sheet)),
    );
    let mut by_name: BTreeMap<Text, Vec<Row>> = BTreeMap::new();
    for row in rows_of(sheets, INDICES.name) {
        pace.every(2048, row.index, row.sheet.len()).await;
        by_name
            .entry(
                row.text("index")
                    .map_or("", |name| name)
                    .to_uppercase()
                    .into(),
            )
            .or_default()
            .push(row);
    }
    let mut indices = BTreeMap::new();
    for (name, mut rows) in by_name {
        pace.tick(0, 1).await;
        let (before, mut days) = (issues.len(), Vec::new());
        rows.retain(|row| row.check(issues));
        by_date(&mut rows, &["index"], issues, |date, day, _| {
            let yield_rate = day.number("yield_pct").map(Rate::from_pct);
            days.push(IndexDay {
                date,
                close: day.number("close"),
                yield_rate,
                duration_days: day.number("duration_days"),
            });
        });
        indices.insert(name, issues.get(before).cloned().map_or(Ok(days), Err));
    }
    indices
}

/// In a table whose `id` column is required, each row is about a security of the case.
async fn records(
    table: &'static Schema,
    sheets: &[Arc<Sheet>],
    roster: &mut Roster,
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> Result<Vec<Record>, Issue> {
    let before = issues.len();
    issues.extend(
        sheets
            .iter()
            .filter(|sheet| sheet.schema == table)
            .flat_map(|sheet| missing_columns(sheet)),
    );
    let of_securities = table.field("id").is_some_and(|field| field.required);
    let mut groups: Vec<(Option<usize>, Vec<Row>)> = Vec::new();
    let mut group_by_key = FxHashMap::default();
    for row in rows_of(sheets, table.name) {
        pace.every(1024, row.index, row.sheet.len()).await;
        let owner = match row.text("id").filter(|_| of_securities) {
            Some(id) => roster.index_by_id.get(id).copied().or_else(|| {
                roster.report_unknown(id, &row);
                None
            }),
            None if of_securities && row.sheet.column("id").is_none() => match roster.members.len()
            {
                1 => Some(0),
                _ => {
                    roster.sole(row.sheet);
                    issues.extend(roster.issues.pop().filter(|_| row.index == 0));
                    continue;
                }
            },
            None => None,
        };
        if row.check(owner.map_or(&mut *issues, |owner| &mut roster.members[owner].issues)) {
            let printed = |name: &UntypedColumn| {
                table
                    .field(*name)
                    .map(|field| row.cell(*name).print(field, Lang::En))
            };
            let key: Vec<_> = table
                .key
                .iter()
                .filter(|name| owner.is_none() || !name.is(schema::ID))
                .map(printed)
                .collect();
            // In a table with no key, every row is a thing of its own.
            let group = if table.key.is_empty() {
                groups.len()
            } else {
                *group_by_key.entry((owner, key)).or_insert(groups.len())
            };
            if group == groups.len() {
                groups.push((owner, Vec::new()));
            }
            groups[group].1.push(row);
        }
    }
    let (mut records, mut doubts, total) =
        (Vec::with_capacity(groups.len()), Vec::new(), groups.len());
    for (count, (owner, rows)) in groups.into_iter().enumerate() {
        pace.every(1024, count, total).await;
        let mut merged = record(&rows);
        if let Some(owner) = owner {
            merged.values.retain(|(field, _)| *field != "id");
            merged
                .values
                .push(("id", Datum::Text(roster.members[owner].id.clone())));
        }
        let foreign = merged.number("balance").and_then(|_| {
            headers::other_currency(&rows, merged.text("currency").map_or(ROUBLE, |code| code))
                .next()
        });
        if let Some(pair) = rows.windows(2).find(|pair| {
            std::ptr::eq(pair[0].sheet, pair[1].sheet) && pair[1].number("balance").is_some()
        }) {
            doubts.push(Issue::warning(Note::RepeatedBalance).at(pair[1].place("balance")));
        }
        match foreign.map_or_else(|| agree(&rows, &["id"]), Err) {
            Ok(()) => records.push(merged),
            Err(conflict) => owner
                .map_or(&mut *issues, |owner| &mut roster.members[owner].issues)
                .push(conflict),
        }
    }
    let first_error = issues.get(before).cloned();
    issues.append(&mut doubts);
    first_error.map_or(Ok(records), Err)
}
