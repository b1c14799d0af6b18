//! A block whose header and rows the user has chosen.

use std::ops::Range;

use super::band::Band;
use super::{Block, Shape, joined};
use crate::import::grid::Grid;
use crate::import::header::{self, Fit};
use crate::pace::Pace;

/// The most rows that one header takes.
const HEADER_ROWS: usize = 3;
/// How many rows above the header are looked at for a title.
const TITLE_ROWS: usize = 5;

impl<'a> Block<'a> {
    /// Makes an unknown block of these rows of a grid. Its header goes on down to them.
    pub fn chosen(grid: &'a Grid, header_row: Option<usize>, rows: Range<usize>) -> Self {
        let mut block = Self::new(grid, Shape::Unknown, grid.header.clone(), header_row);
        if let Some(top) = header_row {
            let band = Band::whole(grid);
            let is_header =
                |&row: &usize| band.filled(row).nth(1).is_some() && !band.numbers_columns(row);
            let lower_rows = (top + 1..rows.start).take(HEADER_ROWS - 1);
            block.header_height = 1 + lower_rows.take_while(is_header).count();
            block.header = joined::join(grid, top..top + block.header_height).names;
            let above = top.saturating_sub(TITLE_ROWS)..top;
            let lone_cells = above.filter(|&row| grid.filled(row).nth(1).is_none());
            block.title = lone_cells.flat_map(|row| grid.filled(row)).collect();
        }
        block.rows = rows.map(|row| row as u32).collect();
        block
    }

    /// Gives a chosen block its tables, and leaves out the totals and headings among its rows.
    pub async fn map(&mut self, fits: Vec<Fit>, rows: Range<usize>, pace: &Pace) {
        self.shape = Shape::Tables(fits.clone());
        self.is_mapped = true;
        self.rows.clear();
        self.take_rows(rows, false, pace).await;
        let grid = self.grid;
        self.rows.retain(|&row| {
            let mut cells = grid.row(row as usize).enumerate();
            cells.any(|(index, text)| !text.is_empty() && header::is_used(&fits, index))
        });
    }

    /// Gives what is left of this block when another takes these rows of the grid.
    ///
    /// A table that starts above them stays as it was read. Any other rows become unknown, so that
    /// they are reported and not loaded.
    pub fn without_rows(self, taken: &Range<usize>) -> Vec<Self> {
        let has_own_header = self.header_row.is_none_or(|row| !taken.contains(&row));
        if has_own_header && !self.row_indices().any(|row| taken.contains(&row)) {
            return vec![self];
        }
        let starts_above = self.header_row.is_some_and(|row| row < taken.start);
        let above = self.part(0..taken.start, starts_above);
        let below = self.part(taken.end..usize::MAX, false);
        let parts = [above, below].into_iter();
        parts.filter(|part| !part.rows.is_empty()).collect()
    }

    fn part(&self, rows: Range<usize>, keeps_shape: bool) -> Self {
        let mut part = self.clone();
        part.rows.retain(|&row| rows.contains(&(row as usize)));
        part.skipped.retain(|&row| rows.contains(&(row as usize)));
        if !keeps_shape {
            part.shape = Shape::Unknown;
            part.header_row = None;
            part.is_mapped = false;
        }
        part
    }
}
