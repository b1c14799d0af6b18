//! A report's rows and totals, read by the names of their fields.

use std::fmt;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use chrono::NaiveDate;
use serde::Serialize;

use super::WrongCall;
use super::words::Call;
use crate::diagnostics::{Issue, Lang, Show, Value};
use crate::document;

/// The value of one field. It is what the result object holds there.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Cell {
    /// There is no figure.
    Empty,
    /// A finite number, in the unit that the field's name gives.
    Number(f64),
    /// A day.
    Date(NaiveDate),
    /// An id, a fixed name, or words in the request's language.
    Text(String),
    /// Yes or no.
    Flag(bool),
}

impl Cell {
    pub(super) fn new(value: &Value, lang: Lang) -> Self {
        match value {
            Value::Empty => Self::Empty,
            // Adding zero turns −0 into 0.
            Value::Number(number, _) if number.is_finite() => Self::Number(number + 0.0),
            Value::Number(..) => Self::Empty,
            Value::Count(count) => Self::Number(*count as f64),
            Value::Date(date) => Self::Date(*date),
            Value::Flag(flag) => Self::Flag(*flag),
            Value::Text(text) => Self::Text(text.to_string()),
            Value::Named(name, _) => Self::Text((*name).to_owned()),
            Value::Clause(clause) => Self::Text(clause.show(Lang::En)),
            Value::Words(message) => Self::Text(message.words(lang)),
        }
    }
}

/// One row of results or totals.
///
/// A field with no figure reads as `None`. A misspelt name, or a field of another type, is an error.
#[derive(Clone, Debug)]
pub struct Row {
    fields: Arc<[&'static str]>,
    cells: Vec<Cell>,
    lang: Lang,
}

impl Row {
    /// Lists each field's name and value, in the order of the CSV columns.
    pub fn cells(&self) -> impl Iterator<Item = (&str, &Cell)> {
        self.fields.iter().copied().zip(&self.cells)
    }

    /// Reads a number, such as `ytm_pct` or `level`.
    pub fn number(&self, field: &str) -> Result<Option<f64>, WrongCall> {
        match self.cell(field)? {
            Cell::Empty => Ok(None),
            Cell::Number(number) => Ok(Some(*number)),
            _ => Err(self.of_other_type(field)),
        }
    }

    /// Reads a date, such as `horizon`.
    pub fn date(&self, field: &str) -> Result<Option<NaiveDate>, WrongCall> {
        match self.cell(field)? {
            Cell::Empty => Ok(None),
            Cell::Date(date) => Ok(Some(*date)),
            _ => Err(self.of_other_type(field)),
        }
    }

    /// Reads text, such as `id`.
    pub fn text(&self, field: &str) -> Result<Option<&str>, WrongCall> {
        match self.cell(field)? {
            Cell::Empty => Ok(None),
            Cell::Text(text) => Ok(Some(text)),
            _ => Err(self.of_other_type(field)),
        }
    }

    /// Reads a flag, such as `held`.
    pub fn flag(&self, field: &str) -> Result<Option<bool>, WrongCall> {
        match self.cell(field)? {
            Cell::Empty => Ok(None),
            Cell::Flag(flag) => Ok(Some(*flag)),
            _ => Err(self.of_other_type(field)),
        }
    }

    fn cell(&self, field: &str) -> Result<&Cell, WrongCall> {
        match self.cells().find(|(name, _)| *name == field) {
            Some((_, cell)) => Ok(cell),
            None => Err(self.wrong_call(Call::UnknownField {
                field: field.to_owned(),
                fields: self.fields.to_vec(),
            })),
        }
    }

    fn of_other_type(&self, field: &str) -> WrongCall {
        let field = field.to_owned();
        self.wrong_call(Call::FieldOfOtherType { field })
    }

    fn wrong_call(&self, why: Call) -> WrongCall {
        WrongCall::new(Issue::error(why), self.lang)
    }
}

/// An iterator over rows. It builds each when it is asked for, and none that it skips.
#[derive(Clone)]
pub struct Rows {
    table: Option<Rc<dyn document::Rows>>,
    fields: Arc<[&'static str]>,
    remaining: Range<usize>,
    lang: Lang,
}

impl Rows {
    pub(super) fn new(table: Option<Rc<dyn document::Rows>>, lang: Lang) -> Self {
        let columns = table.iter().flat_map(|table| table.columns());
        Self {
            fields: columns.map(|column| column.key).collect(),
            remaining: 0..table.as_ref().map_or(0, |table| table.count()),
            table,
            lang,
        }
    }
}

impl Iterator for Rows {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Row> {
        let index = self.remaining.nth(skipped)?;
        let values = self.table.as_ref()?.row(index);
        let cells = values.iter().map(|value| Cell::new(value, self.lang));
        Some(Row {
            fields: self.fields.clone(),
            cells: cells.collect(),
            lang: self.lang,
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }
}

impl ExactSizeIterator for Rows {}

impl fmt::Debug for Rows {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Rows")
            .field("fields", &self.fields)
            .field("remaining", &self.remaining)
            .finish_non_exhaustive()
    }
}
