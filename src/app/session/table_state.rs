//! Sorting, filtering and scrolling a table, of which only the visible rows are turned into text.

use std::cmp::Ordering;

use super::protocol::{LIST_ROWS, Line, Sort, Window};
use crate::diagnostics::{Column, Lang, Show, Value};
use crate::document::Rows;
use crate::document::chart::day;

/// How a table is sorted, filtered and scrolled.
#[derive(Default)]
pub struct TableState {
    sort: Option<Sort>,
    filter: String,
    first_row: usize,
    /// How many rows fit in the pane, once the page has measured it.
    fitting_rows: Option<usize>,
    /// How many times the engine, and not the user, has moved `first_row`.
    jumps: u32,
    /// The rows that pass the filter, in the order shown, unless that must be worked out again.
    order: Option<Vec<u32>>,
}

/// Gives a name for a row, which the filter also finds it by.
pub type RowNote<'a> = &'a dyn Fn(&[Value]) -> String;

/// Numbers and dates sort before text. Blanks come last, whatever the direction.
#[derive(PartialEq, PartialOrd)]
enum SortKey {
    Number(f64),
    Text(String),
    Blank,
}

impl SortKey {
    fn new(value: &Value, lang: Lang) -> Self {
        match (value, value.number()) {
            (Value::Empty, _) => Self::Blank,
            (Value::Date(date), _) => Self::Number(day(*date)),
            (_, Some(number)) => Self::Number(number),
            (_, None) => Self::Text(value.show(lang).to_lowercase()),
        }
    }

    fn compare(&self, other: &Self, descending: bool) -> Ordering {
        let ascending = self.partial_cmp(other).unwrap_or(Ordering::Equal);
        if descending && *self != Self::Blank && *other != Self::Blank {
            ascending.reverse()
        } else {
            ascending
        }
    }
}

impl TableState {
    /// Drops the sort and the filter, and goes to this row.
    pub fn reset_to_row(&mut self, first_row: usize) {
        self.sort = None;
        self.filter.clear();
        self.forget_order();
        self.jump_to(first_row);
    }

    /// Notes that the table's rows have changed.
    pub fn forget_order(&mut self) {
        self.order = None;
    }

    /// Follows the user's scrolling.
    pub fn scroll_to(&mut self, first_row: usize) {
        self.first_row = first_row;
    }

    /// Follows the height of the pane.
    pub fn fit(&mut self, rows: usize) {
        self.fitting_rows = Some(rows.max(1));
    }

    fn visible_rows(&self) -> usize {
        self.fitting_rows.unwrap_or(LIST_ROWS)
    }

    /// Scrolls the table for the user.
    pub fn jump_to(&mut self, first_row: usize) {
        self.first_row = first_row;
        self.jumps += 1;
    }

    /// Scrolls as little as brings a row into sight. `position` is in the order shown.
    pub fn bring_into_sight(&mut self, position: usize) {
        let least = (position + 1).saturating_sub(self.visible_rows());
        let first_row = self.first_row.clamp(least, position);
        if first_row != self.first_row {
            self.jump_to(first_row);
        }
    }

    /// Sorts by a column: first ascending, then descending, then not at all.
    pub fn cycle_sort(&mut self, column: usize) {
        let current = self.sort.filter(|sort| sort.column == column);
        self.sort = match current {
            Some(sort) if sort.descending => None,
            _ => Some(Sort {
                column,
                descending: current.is_some(),
            }),
        };
        self.forget_order();
        self.jump_to(0);
    }

    pub fn set_filter(&mut self, filter: String) {
        self.filter = filter;
        self.forget_order();
        self.jump_to(0);
    }

    pub fn is_filtered(&self) -> bool {
        !self.filter.trim().is_empty()
    }

    /// Lists the rows that pass the filter, in the order shown.
    pub fn order(&mut self, table: &dyn Rows, note: RowNote, lang: Lang) -> &[u32] {
        self.order_among(&mut (0..table.count() as u32), table, note, lang)
    }

    /// Lists those of `rows` that pass the filter. Unless the table is sorted, they keep their order.
    pub fn order_among(
        &mut self,
        rows: &mut dyn Iterator<Item = u32>,
        table: &dyn Rows,
        note: RowNote,
        lang: Lang,
    ) -> &[u32] {
        if self.order.is_none() {
            self.order = Some(self.filter_and_sort(rows.collect(), table, note, lang));
        }
        self.order.as_deref().unwrap_or_default()
    }

    fn filter_and_sort(
        &self,
        rows: Vec<u32>,
        table: &dyn Rows,
        note: RowNote,
        lang: Lang,
    ) -> Vec<u32> {
        let wanted = self.filter.trim().to_lowercase();
        if wanted.is_empty() && self.sort.is_none() {
            return rows;
        }
        let mut kept = Vec::new();
        for index in rows {
            let row = table.row(index as usize);
            if wanted.is_empty() || mentions(&row, note, &wanted, lang) {
                kept.push((self.sort_key(&row, note, lang), index));
            }
        }
        let descending = self.sort.is_some_and(|sort| sort.descending);
        kept.sort_by(|(first, _), (second, _)| first.compare(second, descending));
        kept.into_iter().map(|(_, index)| index).collect()
    }

    /// Gives what a row is sorted by. The first column goes by the note, which stands above it.
    fn sort_key(&self, row: &[Value], note: RowNote, lang: Lang) -> SortKey {
        let Some(Sort { column, .. }) = self.sort else {
            return SortKey::Blank;
        };
        if column == 0 && !note(row).is_empty() {
            return SortKey::Text(note(row).to_lowercase());
        }
        let value = row.get(column);
        value.map_or(SortKey::Blank, |value| SortKey::new(value, lang))
    }

    /// Gives the visible rows, after a call of [`TableState::order`]. The caller adds the headings.
    pub fn window(&mut self, total: usize, line: impl Fn(usize) -> Line) -> Window {
        let rows = self.visible_rows();
        let order = self.order.as_deref().unwrap_or_default();
        self.first_row = self.first_row.min(order.len().saturating_sub(rows));
        let visible = order.iter().skip(self.first_row).take(rows);
        Window {
            count: order.len(),
            total,
            first: self.first_row,
            jumps: self.jumps,
            lines: visible.map(|&index| line(index as usize)).collect(),
            sort: self.sort,
            filter: self.filter.clone(),
            ..Window::default()
        }
    }
}

/// Whether the lower-case text is in the row's note, or in one of its cells that is not a number.
fn mentions(row: &[Value], note: RowNote, wanted: &str, lang: Lang) -> bool {
    let words = row.iter().filter(|value| value.number().is_none());
    let mut texts = words.map(|value| value.show(lang)).chain([note(row)]);
    texts.any(|text| text.to_lowercase().contains(wanted))
}

/// Some rows of a table, in the order shown.
pub struct OrderedRows<'a> {
    pub table: &'a dyn Rows,
    pub order: &'a [u32],
}

impl Rows for OrderedRows<'_> {
    fn columns(&self) -> Vec<Column> {
        self.table.columns()
    }

    fn count(&self) -> usize {
        self.order.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        self.table.row(self.order[index] as usize)
    }
}
