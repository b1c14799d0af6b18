//! Sorting, filtering and scrolling a table, of which only the visible rows are ever turned into text.

use std::cmp::Ordering;

use super::protocol::{LIST_ROWS, Line, Window};
use crate::diagnostics::{Column, Lang, Show, Value};
use crate::document::Rows;
use crate::document::chart::day;

#[derive(Default)]
pub struct Lens {
    sort: Option<(usize, bool)>,
    filter: String,
    first: usize,
    jumps: u32,
    /// The rows that pass the filter, in the order shown. `None` when it must be worked out again.
    order: Option<Vec<u32>>,
}

/// Numbers and dates, then text, then blanks.
#[derive(PartialEq, PartialOrd)]
enum Key {
    Number(f64),
    Text(String),
    Blank,
}

impl Key {
    fn of(value: &Value, lang: Lang) -> Self {
        match value {
            Value::Empty => Self::Blank,
            Value::Date(date) => Self::Number(day(*date)),
            _ => value
                .number()
                .map_or_else(|| Self::Text(value.show(lang).to_lowercase()), Self::Number),
        }
    }
}

impl Lens {
    /// Back to the plain table, at this row.
    pub fn reset(&mut self, first: usize) {
        *self = Self {
            first,
            jumps: self.jumps + 1,
            ..Self::default()
        };
    }

    /// The table has changed.
    pub fn forget(&mut self) {
        self.order = None;
    }

    pub fn scroll(&mut self, first: usize) {
        self.first = first;
    }

    pub fn jump(&mut self, first: usize) {
        (self.first, self.jumps) = (first, self.jumps + 1);
    }

    pub fn sort(&mut self, column: usize) {
        let sort = match self.sort {
            Some((same, descending)) if same == column => (!descending).then_some((column, true)),
            _ => Some((column, false)),
        };
        *self = Self {
            sort,
            filter: std::mem::take(&mut self.filter),
            jumps: self.jumps + 1,
            ..Self::default()
        };
    }

    pub fn filter(&mut self, filter: String) {
        *self = Self {
            filter,
            sort: self.sort,
            jumps: self.jumps + 1,
            ..Self::default()
        };
    }

    pub fn is_filtered(&self) -> bool {
        !self.filter.trim().is_empty()
    }

    /// The filter looks at every cell that is not a number, and at `note`.
    pub fn order(
        &mut self,
        table: &dyn Rows,
        note: &dyn Fn(&[Value]) -> String,
        lang: Lang,
    ) -> &[u32] {
        let (wanted, sort) = (self.filter.trim().to_lowercase(), self.sort);
        self.order.get_or_insert_with(|| {
            if wanted.is_empty() && sort.is_none() {
                return (0..table.count() as u32).collect();
            }
            let mut kept = Vec::new();
            for index in 0..table.count() {
                let row = table.row(index);
                let mut texts = row
                    .iter()
                    .filter(|value| value.number().is_none())
                    .map(|value| value.show(lang))
                    .chain([note(&row)]);
                if wanted.is_empty() || texts.any(|text| text.to_lowercase().contains(&wanted)) {
                    kept.push((
                        sort.and_then(|(column, _)| row.get(column))
                            .map_or(Key::Blank, |value| Key::of(value, lang)),
                        index as u32,
                    ));
                }
            }
            kept.sort_by(|(a, _), (b, _)| {
                let ascending = a.partial_cmp(b).unwrap_or(Ordering::Equal);
                let flip = sort.is_some_and(|(_, descending)| descending)
                    && *a != Key::Blank
                    && *b != Key::Blank;
                if flip { ascending.reverse() } else { ascending }
            });
            kept.into_iter().map(|(_, index)| index).collect()
        })
    }

    /// The visible rows, once [`Lens::order`] is known. The caller adds the headings.
    pub fn window(&mut self, total: usize, line: impl Fn(usize) -> Line) -> Window {
        let order = self.order.as_deref().unwrap_or_default();
        self.first = self.first.min(order.len().saturating_sub(LIST_ROWS));
        let lines = order
            .iter()
            .skip(self.first)
            .take(LIST_ROWS)
            .map(|&index| line(index as usize))
            .collect();
        let Self {
            first, jumps, sort, ..
        } = *self;
        Window {
            count: order.len(),
            total,
            first,
            jumps,
            lines,
            sort,
            filter: self.filter.clone(),
            ..Window::default()
        }
    }
}

/// A table as a lens shows it.
pub struct Seen<'a>(pub &'a dyn Rows, pub &'a [u32]);

impl Rows for Seen<'_> {
    fn columns(&self) -> Vec<Column> {
        self.0.columns()
    }

    fn count(&self) -> usize {
        self.1.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        self.0.row(self.1[index] as usize)
    }
}
