//! What belongs to no one security: curves, indices, the calendar and the methods' own tables.

use std::sync::Arc;

use super::Note;
use super::rows::tables_of;
use super::security_list::{SECURITY_TABLES, SecurityList};
use super::{curves, indices, plausibility, records};
use crate::diagnostics::{Issue, Place};
use crate::model::case::Market;
use crate::model::portfolio::ExchangeRate;
use crate::model::portfolio::UndatedRate;
use crate::model::record::Record;
use crate::model::{Calendar, Date};
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{
    CALENDAR, CURVES, EXCHANGE_RATES, INDICES, RATINGS, Schema, calendar, exchange_rates,
};

pub async fn build(sheets: &[Arc<Sheet>], list: &mut SecurityList, pace: &Pace) -> Market {
    let mut market = Market::default();
    market.curves = curves::build(sheets, &mut market.issues, pace).await;
    market.indices = indices::build(sheets, &mut market.issues, pace).await;
    for table in tables_of(sheets) {
        if is_read_as_records(table) {
            let records = records::build(table, sheets, list, &mut market.issues, pace).await;
            market.records.insert(table.name, records);
        }
    }
    for sheet in sheets {
        if sheet.schema == &INDICES || is_read_as_records(sheet.schema) {
            plausibility::check_sheet(sheet, &mut market.issues);
        }
        if sheet.schema == &EXCHANGE_RATES && !sheet.has_column(exchange_rates::DATE) {
            market
                .issues
                .push(Issue::warning(Note::UndatedExchangeRates).at(Place::file(&sheet.source)));
        }
    }
    if let Some(rows) = market.records.remove(CALENDAR.name) {
        market.calendar = Some(rows.map(|rows| calendar_from_records(&rows)));
    }
    if let Some(rows) = market.records.remove(EXCHANGE_RATES.name) {
        market.undated_exchange_rates = rows.iter().flatten().filter_map(undated_rate).collect();
        market.exchange_rates =
            Some(rows.map(|rows| rows.iter().filter_map(exchange_rate).collect()));
    }
    market.latest_date = latest_date(&market);
    market.issues.append(&mut list.issues);
    market
}

/// Whether the table has no module of its own here, so that its rows are only checked and merged.
fn is_read_as_records(table: &'static Schema) -> bool {
    !SECURITY_TABLES.contains(&table) && ![&CURVES, &RATINGS, &INDICES].contains(&table)
}

fn calendar_from_records(rows: &[Record]) -> Calendar {
    let day = |row: &Record| Some((row.date(calendar::DATE)?, row.flag(calendar::TRADING)));
    let days: Vec<_> = rows.iter().filter_map(day).collect();
    Calendar::new(&days)
}

fn exchange_rate(row: &Record) -> Option<ExchangeRate> {
    Some(ExchangeRate {
        currency: row.text(exchange_rates::CURRENCY)?.clone(),
        date: row.date(exchange_rates::DATE)?,
        roubles: row.number(exchange_rates::RATE_RUB)?,
        units: row.number(exchange_rates::UNITS).unwrap_or(1.0),
    })
}

fn undated_rate(row: &Record) -> Option<UndatedRate> {
    if row.date(exchange_rates::DATE).is_some() {
        return None;
    }
    Some(UndatedRate {
        currency: row.text(exchange_rates::CURRENCY)?.clone(),
        roubles: row.number(exchange_rates::RATE_RUB)?,
        units: row.number(exchange_rates::UNITS).unwrap_or(1.0),
    })
}

/// The last day of any curve or index.
fn latest_date(market: &Market) -> Option<Date> {
    let curves = market.curves.0.values();
    let curve_days = curves.filter_map(|history| *history.keys().next_back()?);
    let indices = market.indices.values().flatten();
    let index_days = indices.filter_map(|days| Some(days.last()?.date));
    curve_days.chain(index_days).max()
}
