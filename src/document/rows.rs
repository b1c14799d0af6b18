//! Tables that give their rows one at a time.

use crate::diagnostics::{Column, Table, Text, Value};

/// A table that may be too large to hold as values.
pub trait Rows {
    fn columns(&self) -> Vec<Column>;
    fn count(&self) -> usize;
    fn row(&self, index: usize) -> Vec<Value>;

    /// A row's first cell, where that is text.
    fn id(&self, index: usize) -> Option<Text> {
        if let Some(Value::Text(id)) = self.row(index).into_iter().next() {
            Some(id)
        } else {
            None
        }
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

impl<T: Rows + ?Sized> Rows for &T {
    fn columns(&self) -> Vec<Column> {
        (**self).columns()
    }

    fn count(&self) -> usize {
        (**self).count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        (**self).row(index)
    }
}
