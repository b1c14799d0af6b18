//! A grid's rows as one table sees them, without the cells of a table beside it.

use std::ops::Range;

use crate::import::cells::is_figure;
use crate::import::grid::{Grid, Line};

/// A form that leaves columns out skips at most this many numbers at a time.
const WIDEST_STEP: u8 = 10;

pub struct Band<'a> {
    pub grid: &'a Grid,
    pub columns: Range<usize>,
}

impl<'a> Band<'a> {
    pub fn whole(grid: &'a Grid) -> Self {
        Self {
            grid,
            columns: 0..usize::MAX,
        }
    }

    pub fn line(&self, row: usize) -> Line {
        self.grid.line(row)
    }

    fn indices(&self, row: usize) -> Range<usize> {
        self.columns.start..self.columns.end.min(self.grid.width(row))
    }

    /// The cells that have text of their own, and not from a merged cell above.
    pub fn filled(&self, row: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let grid = self.grid;
        let own = self
            .indices(row)
            .filter(move |&index| !grid.is_carried(row, index));
        own.map(move |index| grid.cell(row, index))
            .filter(|cell| !cell.is_empty())
    }

    /// Whether two rows have the same texts, and at least two of them.
    pub fn are_alike(&self, first: usize, second: usize) -> bool {
        self.filled(first).eq(self.filled(second)) && self.filled(first).nth(1).is_some()
    }

    /// Whether a row only numbers the columns, as 1, 2, 3 or, in a form, 1, 7, 8, 9, 12.
    pub fn numbers_columns(&self, row: usize) -> bool {
        let number = |text: &str| text.trim_matches(['(', ')', '[', ']']).parse::<u8>().ok();
        let Some(numbers) = self.filled(row).map(number).collect::<Option<Vec<u8>>>() else {
            return false;
        };
        let rises_by = |most: u8| {
            numbers
                .windows(2)
                .all(|pair| pair[0] < pair[1] && pair[1] - pair[0] <= most)
        };
        let counts_from_one = numbers.first() == Some(&1) && rises_by(1);
        // A row of data may look the same, but the rows under it then have numbers all through too.
        let is_unlike_data = row + 1 < self.grid.len() && !self.filled(row + 1).all(is_figure);
        match numbers.len() {
            0 | 1 => false,
            2 | 3 => counts_from_one && is_unlike_data,
            _ => counts_from_one || (rises_by(WIDEST_STEP) && is_unlike_data),
        }
    }
}
