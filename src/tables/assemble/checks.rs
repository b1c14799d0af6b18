//! Checking cells and columns against their schema.

use super::Note;
use super::rows::Row;
use crate::diagnostics::{Issue, Place};
use crate::model::record::AnyColumn;
use crate::tables::schema::{Domain, Field, ID, exchange_rates};
use crate::tables::{Cell, Fault, Sheet};

/// No amount, rate or count is this large, and sums and products of smaller numbers stay finite.
const LARGEST: f64 = 1e18;

impl Row<'_> {
    /// Adds each of the row's faults to `issues`, and returns whether the row can be used.
    pub fn check(&self, issues: &mut Vec<Issue>) -> bool {
        let mut is_usable = true;
        for (column, cell) in self.sheet.columns.iter().zip(self.sheet.row(self.index)) {
            if let Some(fault) = fault_in(cell, column.field) {
                issues.push(Issue::error(fault).at(self.place(column.field)));
                is_usable = false;
            }
        }
        is_usable
    }
}

/// An error for each required column that a sheet lacks, except `id`, which may be left out.
pub fn missing_columns(sheet: &Sheet) -> impl Iterator<Item = Issue> {
    let is_missing = |&field: &&Field| {
        let may_be_absent = field.is(ID) || exchange_rates::may_be_absent(sheet.schema, field);
        field.required && !may_be_absent && !sheet.is_empty() && !sheet.has_column(field)
    };
    sheet.schema.fields().filter(is_missing).map(|field| {
        Issue::error(Note::Required).at(Place {
            column: Some(field.name.into()),
            ..Place::file(&sheet.source)
        })
    })
}

fn fault_in(cell: &Cell, field: &Field) -> Option<Note> {
    match cell {
        Cell::Bad(bad) if bad.fault == Fault::NotChoice => Some(Note::BadChoice {
            text: bad.text.clone(),
            choices: field.kind.choices().iter().map(Into::into).collect(),
        }),
        Cell::Bad(bad) => Some(Note::BadCell {
            text: bad.text.clone(),
            fault: bad.fault,
        }),
        Cell::Empty if field.required => Some(Note::Required),
        Cell::Number(value) => outside_domain(*value, field.domain),
        Cell::Empty | Cell::Date(_) | Cell::Text(_) => None,
    }
}

fn outside_domain(value: f64, domain: Domain) -> Option<Note> {
    if !(-LARGEST..=LARGEST).contains(&value) {
        return Some(Note::TooLarge);
    }
    match domain {
        Domain::Positive if value <= 0.0 => Some(Note::NotPositive { value }),
        Domain::NotNegative if value < 0.0 => Some(Note::Negative { value }),
        Domain::Count if value.fract() != 0.0 || !(1.0..=100_000.0).contains(&value) => {
            Some(Note::NotCount { value })
        }
        Domain::Rate if value <= -100.0 => Some(Note::RateTooLow { value }),
        _ => None,
    }
}
