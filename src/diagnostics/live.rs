//! A table of the working whose cells a workbook recomputes.

use super::{Column, Msg, Table, Value};
use crate::math::dates::Date;

/// A table with the figures that it starts from and those that it leads to.
///
/// A formula is a spreadsheet's, with keys in place of addresses:
///
/// | Written | Means |
/// |---|---|
/// | `{key}` | The named cell, or else that column's cell in the same row |
/// | `{key:}` | The whole column |
/// | `{^key}` | That column's cell in the row above, or 1 in the first row |
#[derive(Clone, Debug)]
pub struct LiveTable {
    pub title: Msg,
    pub above: Vec<NamedCell>,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<LiveCell>>,
    /// The last of these is the result, which the workbook checks against our own figure.
    pub below: Vec<NamedCell>,
    /// The day that the result is for.
    pub date: Date,
}

/// Our own figure, and the formula that gives it, unless it is an input.
#[derive(Clone, Debug)]
pub struct LiveCell {
    pub value: Value,
    pub formula: Option<&'static str>,
}

/// A cell on a row of its own, beside its label.
#[derive(Clone, Debug)]
pub struct NamedCell {
    pub key: &'static str,
    pub label: Msg,
    pub cell: LiveCell,
}

impl LiveTable {
    /// The rows as plain figures, for a reader who cannot recompute them.
    pub fn figures(&self) -> Table {
        let values = |row: &Vec<LiveCell>| row.iter().map(|cell| cell.value.clone()).collect();
        Table {
            title: self.title.clone(),
            columns: self.columns.clone(),
            rows: self.rows.iter().map(values).collect(),
        }
    }
}

impl LiveCell {
    pub fn given(value: impl Into<Value>) -> Self {
        Self {
            value: value.into(),
            formula: None,
        }
    }

    /// A number that is shown with so many decimals, and its formula.
    pub fn computed(number: f64, decimals: u8, formula: &'static str) -> Self {
        Self {
            value: Value::Number(number, decimals),
            formula: Some(formula),
        }
    }

    pub fn named(self, key: &'static str, label: impl Into<Msg>) -> NamedCell {
        NamedCell {
            key,
            label: label.into(),
            cell: self,
        }
    }
}
