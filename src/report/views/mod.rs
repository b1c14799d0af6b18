//! Each method's results, laid out: the rows that programs read and the blocks that people read.

pub mod analytics;
pub mod compare;
pub mod curve;
pub mod fair_value;
pub mod nav;
pub mod ncc;
pub mod nsd;
pub mod stress;

use std::any::Any;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::document::Block;
use crate::methods::fair_value::FairValue;
use crate::model::settings::Settings;
use crate::model::{Case, Column, Date, Issue, Table, Text, Trace, Value};
use crate::pace::Pace;

/// What a method is run on.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub case: &'a Case,
    pub date: Date,
    pub settings: &'a Settings,
    pub pace: &'a Pace,
    /// The same method's results for the same date and settings, before an edit of the case.
    pub earlier: Option<&'a dyn Results>,
}

/// An error here stops the whole run. What stops one security is among the results' issues.
pub type Outcome = Result<Rc<dyn Results>, Issue>;

/// The positions of a view's sliders and selectors, by name. An absent knob is at its default.
pub type Knobs = BTreeMap<String, f64>;

/// A table that may be too large to hold as values.
pub trait Rows {
    fn columns(&self) -> Vec<Column>;
    fn count(&self) -> usize;
    fn row(&self, index: usize) -> Vec<Value>;

    /// A row's first cell, where that is text.
    fn id(&self, index: usize) -> Option<Text> {
        if let Some(Value::Text(id)) = self.row(index).into_iter().next() { Some(id) } else { None }
    }
}

/// One run of a method. Its [`Rows`] are the public result fields, and the first column is the id.
pub trait Results: Rows + Any {
    /// What the method raised. The case's own issues are added by the caller.
    fn issues(&self) -> Vec<Issue>;

    /// Repeats one row's calculation with the trace on.
    fn trace(&self, id: &str) -> Trace;

    /// [`Results::trace`] with the working that the page opens piece by piece, for the workbook.
    fn whole_trace(&self, id: &str) -> Trace {
        self.trace(id)
    }

    /// One row, opened: the answer, then the charts. The caller adds [`Results::trace`] below it.
    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block>;

    /// What concerns the whole run. The page shows it above the list.
    fn overview(&self, _knobs: &Knobs) -> Vec<Block> {
        Vec::new()
    }

    /// The `totals` of the JSON output.
    fn totals(&self) -> Option<Table> {
        None
    }

    /// The page's list, with one row for each id, where the result rows are not that.
    fn listing(&self) -> Option<&dyn Rows> {
        None
    }

    /// The same results in fewer cells, for a workbook that would be very large.
    fn compact(&self) -> Option<Box<dyn Rows + '_>> {
        None
    }

    /// The list's columns by key, where they are not all of them in their order.
    fn listed(&self) -> Vec<&'static str> {
        Vec::new()
    }

    fn fair_value(&self, _id: &str) -> Option<&FairValue> {
        None
    }
}

impl dyn Results {
    /// One row for each id, with the columns that a reader wants first.
    pub fn list(&self) -> Listed<'_> {
        let table = self.listing().unwrap_or(self);
        let (all, keys) = (table.columns(), self.listed());
        let named = keys.iter().filter_map(|key| all.iter().position(|column| column.key == *key));
        Listed { table, places: if keys.is_empty() { (0..all.len()).collect() } else { named.collect() } }
    }
}

/// Some columns of a table, in an order of their own.
pub struct Listed<'a> {
    table: &'a dyn Rows,
    places: Vec<usize>,
}

impl Rows for Listed<'_> {
    fn columns(&self) -> Vec<Column> {
        let all = self.table.columns();
        self.places.iter().map(|&place| all[place].clone()).collect()
    }

    fn count(&self) -> usize {
        self.table.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let mut all = self.table.row(index);
        self.places.iter().map(|&place| std::mem::take(&mut all[place])).collect()
    }
}

impl Rows for Table {
    fn columns(&self) -> Vec<Column> {
        self.columns.clone()
    }

    fn count(&self) -> usize {
        self.rows.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        self.rows[index].clone()
    }
}
