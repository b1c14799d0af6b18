//! Checking rows, and reading several rows that describe one thing.

use std::sync::Arc;

use super::Note;
use crate::diagnostics::{Issue, Lang, Message, Place};
use crate::model::record::{AnyColumn, Datum, Reads, Record};
use crate::model::{Date, Text};
use crate::tables::schema::{Choice, Domain, Schema};
use crate::tables::{Cell, Fault, Sheet};

/// No amount, rate or count is this large, and sums and products of smaller numbers stay finite.
const LARGEST: f64 = 1e18;

/// A row's place among a case's sheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowRef {
    pub sheet: u32,
    pub row: u32,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub sheet: &'a Sheet,
    pub index: usize,
}

impl RowRef {
    pub fn get(self, sheets: &[Arc<Sheet>]) -> Row<'_> {
        Row {
            sheet: &sheets[self.sheet as usize],
            index: self.row as usize,
        }
    }
}

/// The rows of every sheet of one table, less the blank ones.
pub fn rows_of<'a>(sheets: &'a [Arc<Sheet>], table: &'a str) -> impl Iterator<Item = Row<'a>> {
    let of_table = sheets
        .iter()
        .filter(move |sheet| sheet.schema.name == table);
    of_table
        .flat_map(|sheet| (0..sheet.len()).map(move |index| Row { sheet, index }))
        .filter(|row| !row.is_blank())
}

/// The tables that have a sheet, in order of name.
pub fn tables_of(sheets: &[Arc<Sheet>]) -> Vec<&'static Schema> {
    let mut tables: Vec<_> = sheets.iter().map(|sheet| sheet.schema).collect();
    tables.sort_by_key(|table| table.name);
    tables.dedup();
    tables
}

/// Reading cells by column name.
pub trait Cells<'a> {
    fn cell(&self, field: impl AnyColumn) -> &'a Cell;

    fn number(&self, field: impl Reads<f64>) -> Option<f64> {
        if let Cell::Number(number) = self.cell(field) {
            Some(*number)
        } else {
            None
        }
    }

    fn date(&self, field: impl Reads<Date>) -> Option<Date> {
        if let Cell::Date(date) = self.cell(field) {
            Some(*date)
        } else {
            None
        }
    }

    fn text(&self, field: impl Reads<Text>) -> Option<&'a Text> {
        if let Cell::Text(text) = self.cell(field) {
            Some(text)
        } else {
            None
        }
    }
}

impl<'a> Cells<'a> for Row<'a> {
    fn cell(&self, field: impl AnyColumn) -> &'a Cell {
        self.sheet.cell(self.index, field.column_name())
    }
}

/// Rows that describe one thing read as one row: each column is its first filled cell.
impl<'a> Cells<'a> for [Row<'a>] {
    fn cell(&self, field: impl AnyColumn) -> &'a Cell {
        self.iter()
            .map(|row| row.cell(field))
            .find(|cell| !cell.is_empty())
            .unwrap_or(&Cell::Empty)
    }
}

impl Message for &'static Choice {
    fn words(&self, lang: Lang) -> String {
        lang.pick(self.name, self.ru).to_owned()
    }
}

impl Row<'_> {
    pub fn is_blank(&self) -> bool {
        self.sheet.row(self.index).iter().all(Cell::is_empty)
    }

    pub fn place(&self, field: impl AnyColumn) -> Place {
        self.sheet.place(self.index, field)
    }

    /// Whether the row can be used. Each fault goes to `issues`.
    pub fn check(&self, issues: &mut Vec<Issue>) -> bool {
        let before = issues.len();
        for (column, cell) in self.sheet.columns.iter().zip(self.sheet.row(self.index)) {
            let field = column.field;
            let fault = match cell {
                Cell::Bad(bad) if bad.fault == Fault::NotChoice => {
                    let choices = field.kind.choices().iter().map(Into::into).collect();
                    Some(Note::BadChoice {
                        text: bad.text.clone(),
                        choices,
                    })
                }
                Cell::Bad(bad) => Some(Note::BadCell {
                    text: bad.text.clone(),
                    fault: bad.fault,
                }),
                Cell::Empty if field.required => Some(Note::Required),
                Cell::Number(value) => outside(*value, field.domain),
                _ => None,
            };
            issues.extend(fault.map(|fault| Issue::error(fault).at(self.place(field.name))));
        }
        issues.len() == before
    }
}

/// The required columns that a sheet lacks. `id` is settled apart.
pub fn missing_columns(sheet: &Sheet) -> impl Iterator<Item = Issue> {
    let missing = sheet
        .schema
        .fields()
        .filter(|field| field.required && field.name != "id");
    missing
        .filter(|field| !sheet.is_empty() && sheet.column(field.name).is_none())
        .map(|field| {
            Issue::error(Note::Required).at(Place {
                column: Some(field.name.into()),
                ..Place::file(&sheet.source)
            })
        })
}

fn outside(value: f64, domain: Domain) -> Option<Note> {
    match domain {
        _ if value.is_nan() || value.abs() > LARGEST => Some(Note::TooLarge),
        Domain::Positive if value <= 0.0 => Some(Note::NotPositive { value }),
        Domain::NotNegative if value < 0.0 => Some(Note::Negative { value }),
        Domain::Count if value.fract() != 0.0 || !(1.0..=100_000.0).contains(&value) => {
            Some(Note::NotCount { value })
        }
        Domain::Rate if value <= -100.0 => Some(Note::RateTooLow { value }),
        _ => None,
    }
}

/// Rows that describe one thing may repeat or complete each other, but not differ, outside `except`.
pub fn agree(rows: &[Row], except: &[&str]) -> Result<(), Issue> {
    if rows.len() < 2 {
        return Ok(());
    }
    for field in rows[0]
        .sheet
        .schema
        .fields()
        .filter(|field| !except.contains(&field.name))
    {
        let mut filled = rows.iter().filter(|row| !row.cell(field.name).is_empty());
        if let Some(first) = filled.next()
            && let Some(other) = filled.find(|row| row.cell(field.name) != first.cell(field.name))
        {
            return Err(Issue::error(Note::Conflict {
                first: first.place(field.name),
            })
            .at(other.place(field.name)));
        }
    }
    Ok(())
}

/// The filled cells of rows that describe one thing.
pub fn record(rows: &[Row]) -> Record {
    let place = rows
        .first()
        .map(|row| row.sheet.row_place(row.index))
        .unwrap_or_default();
    let mut values: Vec<(&'static str, Datum)> = Vec::new();
    for (column, cell) in rows
        .iter()
        .flat_map(|row| row.sheet.columns.iter().zip(row.sheet.row(row.index)))
    {
        let datum = match cell {
            Cell::Number(number) => Datum::Number(*number),
            Cell::Date(date) => Datum::Date(*date),
            Cell::Text(text) => Datum::Text(text.clone()),
            Cell::Empty | Cell::Bad(_) => continue,
        };
        if values.iter().all(|(name, _)| *name != column.field.name) {
            values.push((column.field.name, datum));
        }
    }
    Record { place, values }
}

/// Sorts rows by date, and gives each date's rows.
pub fn days<'r, 'a>(rows: &'r mut [Row<'a>]) -> impl Iterator<Item = (Date, &'r [Row<'a>])> {
    if !rows.is_sorted_by_key(|row| row.date("date")) {
        rows.sort_by_cached_key(|row| row.date("date"));
    }
    rows.chunk_by(|a, b| a.date("date") == b.date("date"))
        .filter_map(|day| Some((day.date("date")?, day)))
}

/// Hands over each date's rows, if they agree.
pub fn by_date<'a>(
    rows: &mut [Row<'a>],
    except: &[&str],
    issues: &mut Vec<Issue>,
    mut each: impl FnMut(Date, &[Row<'a>], &mut Vec<Issue>),
) {
    for (date, day) in days(rows) {
        match agree(day, except) {
            Ok(()) => each(date, day, issues),
            Err(conflict) => issues.push(conflict),
        }
    }
}
