//! A method's results, laid out: the rows that programs read and the blocks that people read.

use std::any::Any;
use std::rc::Rc;
use std::sync::Arc;

use super::Method;
use super::fair_value::FairValue;
use crate::diagnostics::{Column, Issue, Msg, Table, Text, Trace, Value};
use crate::document::{Block, Knobs, Rows};
use crate::model::portfolio::Contribution;
use crate::model::{Level, Money, Security};

/// An error here stops the whole run. What stops one security is among the results' issues.
pub type Outcome = Result<Rc<dyn Results>, Issue>;

/// One run of a method. Its [`Rows`] are the public result fields, and the first column is the id.
pub trait Results: Rows + Any {
    /// The securities that the rows are about, in the rows' order.
    ///
    /// Each has the same number of consecutive rows, here and in [`Results::listing`] and
    /// [`Results::compact`].
    fn securities(&self) -> &[Arc<Security>];

    /// Whether the rows are about securities at all. A curve's are not.
    fn is_about_securities(&self) -> bool {
        true
    }

    /// Whether a row opens to a working of its own.
    fn rows_open(&self) -> bool {
        true
    }

    /// What the method raised. The case's own issues are added by the caller.
    fn issues(&self) -> Vec<Issue>;

    /// Repeats one row's calculation with the trace on.
    fn trace(&self, id: &str) -> Trace;

    /// [`Results::trace`] with the working that the page opens piece by piece, for the workbook.
    fn whole_trace(&self, id: &str) -> Trace {
        self.trace(id)
    }

    /// The price that the Methods view walks through, with its working.
    fn explained(&self, id: &str, _knobs: &Knobs) -> Explained {
        Explained {
            trace: self.trace(id),
            dirty: self.fair_value(id).map(|fair| fair.dirty),
            controls: Vec::new(),
        }
    }

    /// One row, opened: the answer, then the charts. The caller adds [`Results::trace`] below it.
    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block>;

    /// What concerns the whole run. The first row of the page's list opens it.
    fn overview(&self, _knobs: &Knobs) -> Vec<Block> {
        Vec::new()
    }

    /// The `totals` of the JSON output.
    fn totals(&self) -> Option<Table> {
        None
    }

    /// The page's list, with one row for each id, where the result rows are not that.
    fn listing(&self) -> Option<Box<dyn Rows + '_>> {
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

    /// What each item that is not a security, such as a deposit, adds to net assets in roubles.
    fn other_items(&self) -> Vec<Contribution<Money>> {
        Vec::new()
    }

    fn fair_value(&self, _id: &str) -> Option<&FairValue> {
        None
    }

    /// The level of a security's fair value, for its mark in the list.
    fn level(&self, id: &str) -> Option<Level> {
        self.fair_value(id).map(|fair| fair.level)
    }

    /// Whether a position's book value differs materially from its fair value.
    fn is_material(&self, _id: &str) -> bool {
        false
    }

    /// Whether the method reached its answer for a security.
    fn is_valued(&self, id: &str) -> bool {
        self.fair_value(id).is_some()
    }

    /// What the printed report says of the run.
    fn summary(&self) -> Summary {
        Summary::default()
    }

    /// The working of each other method's price that a row's figures start from.
    fn borrowed_working(&self, _id: &str) -> Vec<BorrowedWorking> {
        Vec::new()
    }
}

#[derive(Default)]
pub struct Summary {
    /// The conclusion, in sentences. The overview's figures follow it.
    pub conclusion: Vec<Msg>,
    /// The securities whose difference is material, the largest first, and what it is.
    pub material: Vec<(Text, Msg)>,
    /// The columns of a position's line after its id, by key. With none, it has the list's.
    pub columns: &'static [&'static str],
}

pub struct BorrowedWorking {
    pub method: Method,
    pub trace: Trace,
    /// Whether the answer rests on this price, and does not only show it.
    pub is_basis: bool,
}

/// One price, for the Methods view.
pub struct Explained {
    pub trace: Trace,
    /// With accrued interest.
    pub dirty: Option<Money>,
    /// The controls that choose the price, where a security has many.
    pub controls: Vec<Block>,
}

impl dyn Results {
    /// One row for each id, with the columns that a reader wants first.
    pub fn list(&self) -> Listed<'_> {
        let table = self.listing().unwrap_or_else(|| Box::new(self));
        let all = table.columns();
        let keys = self.listed();
        let index_of = |key: &&str| all.iter().position(|column| column.key == *key);
        let columns = if keys.is_empty() {
            (0..all.len()).collect()
        } else {
            keys.iter().filter_map(index_of).collect()
        };
        Listed { table, columns }
    }
}

/// Some columns of a table, in an order of their own.
pub struct Listed<'a> {
    table: Box<dyn Rows + 'a>,
    /// Indices among the table's columns.
    columns: Vec<usize>,
}

impl Rows for Listed<'_> {
    fn columns(&self) -> Vec<Column> {
        let all = self.table.columns();
        self.columns
            .iter()
            .map(|&index| all[index].clone())
            .collect()
    }

    fn count(&self) -> usize {
        self.table.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let mut all = self.table.row(index);
        self.columns
            .iter()
            .map(|&index| std::mem::take(&mut all[index]))
            .collect()
    }
}
