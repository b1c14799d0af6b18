//! Several rows that describe one thing. They may repeat or complete each other, but not differ.

use super::Note;
use super::rows::{Cells, Row};
use crate::diagnostics::{Issue, Place};
use crate::model::Date;
use crate::model::record::{AnyColumn, Datum, Record};
use crate::tables::Cell;
use crate::tables::schema::DATE;

/// The error for a cell that contradicts an earlier one.
pub fn conflict(first: Place, second: Place) -> Issue {
    Issue::error(Note::Conflict { first }).at(second)
}

/// Fails at the first column outside `except` in which two rows have different values.
pub fn check_agreement(rows: &[Row], except: &[impl AnyColumn]) -> Result<(), Issue> {
    if rows.len() < 2 {
        return Ok(());
    }
    let fields = rows[0].sheet.schema.fields();
    for field in fields.filter(|field| !field.is_among(except)) {
        let mut filled = rows.iter().filter(|row| !row.cell(field).is_empty());
        if let Some(first) = filled.next()
            && let Some(other) = filled.find(|row| row.cell(field) != first.cell(field))
        {
            return Err(conflict(first.place(field), other.place(field)));
        }
    }
    Ok(())
}

/// Merges rows into one record, which has each column's first readable value.
pub fn record_from_rows(rows: &[Row]) -> Record {
    let mut record = Record::default();
    if let Some(first) = rows.first() {
        record.place = first.sheet.row_place(first.index);
    }
    for row in rows {
        for (column, cell) in row.sheet.columns.iter().zip(row.sheet.row(row.index)) {
            let datum = match cell {
                Cell::Number(number) => Datum::Number(*number),
                Cell::Date(date) => Datum::Date(*date),
                Cell::Text(text) => Datum::Text(text.clone()),
                Cell::Empty | Cell::Bad(_) => continue,
            };
            let name = column.field.name;
            if record.values.iter().all(|(known, _)| *known != name) {
                record.values.push((name, datum));
            }
        }
    }
    record
}

/// Sorts rows by date, and gives each date with its rows.
pub fn group_by_date<'r, 'a>(
    rows: &'r mut [Row<'a>],
) -> impl Iterator<Item = (Date, &'r [Row<'a>])> {
    if !rows.is_sorted_by_key(|row| row.date(DATE)) {
        rows.sort_by_cached_key(|row| row.date(DATE));
    }
    rows.chunk_by(|a, b| a.date(DATE) == b.date(DATE))
        .filter_map(|day| Some((day.date(DATE)?, day)))
}
