//! Rows about one thing from both the user and an exchange's files.
//!
//! The user's rows prevail, and the exchange's fill their gaps.

use std::cmp::Reverse;

use super::Note;
use super::merging::{check_agreement, record_from_rows};
use super::rows::{Cells, Row, rows_where};
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::model::record::{AnyColumn, InputColumn, Record};
use crate::tables::Remark;
use crate::tables::schema::Field;
use crate::tables::schema::securities::{
    DIRTY, FACE, ID, NAME, PRICE_DATE, PRICE_PCT, PUBLISHED_YTM_PCT, SETTLEMENT_DATE, YTM_PCT,
    Z_SPREAD_BP,
};

/// The columns that a price can be given in.
const PRICES: [InputColumn<f64>; 4] = [PRICE_PCT, DIRTY, YTM_PCT, Z_SPREAD_BP];
/// Columns in which sources differ without harm: a security may go by its code or by its ISIN.
const NAMES: [InputColumn<Text>; 2] = [ID, NAME];

/// Merges one security's rows: the user's first, then the latest board's, then the archives'.
pub fn description(rows: &[Row], issues: &mut Vec<Issue>) -> Record {
    let own = rows_where(rows, |row| row.is_own());
    issues.extend(check_agreement(&own, &NAMES).err());
    if own.len() == rows.len() {
        return record_from_rows(rows);
    }
    let boards = latest_boards(rows);
    issues.extend(check_agreement(&boards, &NAMES).err());
    let mut archives = rows_where(rows, |row| row.has_remark(Remark::Archive));
    // A face only falls as it is repaid, so the row with the least face is the latest.
    archives.sort_by_key(|row| row.number(FACE).map_or(u64::MAX, f64::to_bits));
    let exchange = [boards, archives].concat();
    warn_of_overrides(&own, &exchange, issues);
    let mut merged = record_from_rows(&[own.as_slice(), &exchange].concat());
    if PRICES.iter().any(|&column| own.number(column).is_some()) {
        drop_exchange_prices(&mut merged, &own);
    }
    merged
}

pub fn latest_boards<'a>(rows: &[Row<'a>]) -> Vec<Row<'a>> {
    boards_by_day(rows).into_iter().next().unwrap_or_default()
}

/// Groups the boards' rows by their day, the latest first.
pub fn boards_by_day<'a>(rows: &[Row<'a>]) -> Vec<Vec<Row<'a>>> {
    let moment = |row: &Row| (row.date(SETTLEMENT_DATE), row.date(PRICE_DATE));
    let mut boards = rows_where(rows, |row| row.has_remark(Remark::Snapshot));
    boards.sort_by_key(|row| Reverse(moment(row)));
    let days = boards.chunk_by(|row, next| moment(row) == moment(next));
    days.map(<[Row]>::to_vec).collect()
}

/// Drops the exchange's price and yield, which the user's price replaces in whatever form it is.
fn drop_exchange_prices(merged: &mut Record, own: &[Row]) {
    for column in PRICES.into_iter().chain([PUBLISHED_YTM_PCT]) {
        if own.cell(column).is_empty() {
            merged.values.retain(|(name, _)| *name != column.name());
        }
    }
}

/// Orders one day's quotes: the user's, then the day's final results, then a board during the day.
pub fn quotes_of_day<'a>(rows: &[Row<'a>], issues: &mut Vec<Issue>) -> Vec<Row<'a>> {
    let own = rows_where(rows, |row| row.is_own());
    let archives = rows_where(rows, |row| row.has_remark(Remark::Archive));
    let boards = rows_where(rows, |row| row.has_remark(Remark::Snapshot));
    for of_one_origin in [&own, &archives, &boards] {
        issues.extend(check_agreement(of_one_origin, &NAMES).err());
    }
    let exchange = [archives, boards].concat();
    warn_of_overrides(&own, &exchange, issues);
    [own, exchange].concat()
}

/// Warns of each column in which the user's value replaces a different one of the exchange's.
fn warn_of_overrides(own: &[Row], exchange: &[Row], issues: &mut Vec<Issue>) {
    let Some(first) = own.first() else { return };
    let fields = first.sheet.schema.fields();
    for field in fields.filter(|field| !field.is_among(&NAMES)) {
        if let Some(ours) = first_filled(own, field)
            && let Some(theirs) = first_filled(exchange, field)
            && ours.cell(field) != theirs.cell(field)
        {
            let other = theirs.place(field);
            issues.push(Issue::warning(Note::Overrides { other }).at(ours.place(field)));
        }
    }
}

fn first_filled<'a>(rows: &[Row<'a>], field: &Field) -> Option<Row<'a>> {
    rows.iter().find(|row| !row.cell(field).is_empty()).copied()
}
