//! What a worksheet or a page says of its cells besides their text: merged, hidden or not computed.

use std::ops::RangeInclusive;

use super::blocks::Block;
use super::grid::Grid;
use super::{Note, Reading, Stop};
use crate::diagnostics::{Issue, Place};
use crate::model::limits::Limit;
use crate::pace::Pace;

/// How many rows a warning names.
const NAMED_ROWS: usize = 10;

/// Rows go by their numbers in the source.
#[derive(Debug, Default)]
pub struct Markup {
    merges: Vec<Merge>,
    pub is_hidden: bool,
    hidden_rows: Vec<RangeInclusive<u32>>,
    /// Whether each column, from the first, is hidden.
    hidden_columns: Vec<bool>,
    /// The row and the column of each hidden cell of a page, from the top. Its tables share no columns.
    pub hidden_cells: Vec<(u32, usize)>,
    /// The rows with a formula whose empty result may never have been computed, from the top.
    pub doubtful_formula_rows: Vec<u32>,
    /// The start of a page's text outside its tables.
    pub prose: String,
    /// The text before each of a page's tables that has any, from the top.
    pub texts_above: Vec<TextAbove>,
}

/// The last lines of a page's text before one of its tables.
#[derive(Debug)]
pub struct TextAbove {
    /// The index in the grid of the table's first row.
    pub first_row: usize,
    pub lines: Vec<String>,
}

/// A cell that is merged over several rows.
#[derive(Clone, Copy, Debug)]
pub struct Merge {
    pub column: usize,
    pub first_row: u32,
    pub last_row: u32,
}

/// The merged cell that a column is passing through.
#[derive(Clone, Copy)]
struct OpenMerge {
    /// The index of the grid's row that has its text.
    origin: usize,
    last_row: u32,
}

impl Grid {
    pub fn merge(&mut self, merge: Merge) -> Result<(), Stop> {
        if merge.first_row < merge.last_row && merge.column < Limit::Columns.most() {
            self.markup.merges.push(merge);
        }
        self.check(Limit::UnpackedBytes, size_of_val(&*self.markup.merges))
    }

    pub fn hide_rows(&mut self, rows: RangeInclusive<u32>) -> Result<(), Stop> {
        self.markup.hidden_rows.push(rows);
        self.check(Limit::Rows, self.markup.hidden_rows.len())
    }

    /// The text before the table that has its header in this row, under no more than a few titles.
    pub fn text_above(&self, header_row: usize) -> Option<&TextAbove> {
        const MOST_TITLES: usize = 3;
        let texts = &self.markup.texts_above;
        let text = texts[..texts.partition_point(|text| text.first_row <= header_row)].last()?;
        let mut titles = text.first_row..header_row;
        if titles.len() > MOST_TITLES || titles.any(|row| self.filled(row).nth(1).is_some()) {
            return None;
        }
        Some(text)
    }

    /// Gives each merged cell's text to all of its rows. A row with nothing of its own stays blank.
    pub async fn with_merges_carried(mut self, pace: &Pace) -> Result<Self, Stop> {
        self.markup.hidden_rows.sort_by_key(|rows| *rows.start());
        let mut merges = std::mem::take(&mut self.markup.merges);
        if merges.is_empty() {
            return Ok(self);
        }
        merges.sort_by_key(|merge| merge.first_row);
        let mut merges = merges.into_iter().peekable();
        let mut carried = Self::new(&self.source, &self.name);
        carried.epoch_1904 = self.epoch_1904;
        carried.spent = self.spent;
        carried.markup = std::mem::take(&mut self.markup);
        let mut open: Vec<Option<OpenMerge>> = Vec::new();
        // The last row that any merged cell so far reaches down to.
        let mut reach = 0;
        for row in 0..self.len() {
            pace.every(256, row, self.len()).await;
            let line = self.line(row);
            while let Some(merge) = merges.next_if(|merge| merge.first_row < line.number) {
                let Some(origin) = self.row_numbered(merge.first_row) else {
                    continue;
                };
                let last_row = merge.last_row;
                open.resize(open.len().max(merge.column + 1), None);
                open[merge.column] = Some(OpenMerge { origin, last_row });
                reach = reach.max(last_row);
            }
            for column in 0..self.width(row).max(open.len()) {
                match open.get(column).copied().flatten() {
                    Some(merge)
                        if line.number <= merge.last_row && self.cell(row, column).is_empty() =>
                    {
                        carried.carry(&self, merge.origin, column)?;
                    }
                    _ => carried.copy(&self, row, column)?,
                }
            }
            let after_blank = line.after_blank && reach.saturating_add(1) < line.number;
            carried.end_row(line.number, after_blank, line.separator)?;
        }
        Ok(carried)
    }
}

impl Markup {
    /// Records that `count` columns are hidden, from `first`, which counts from 0.
    pub fn hide_columns(&mut self, first: u32, count: u32) {
        let end = Limit::Columns
            .most()
            .min(first.saturating_add(count) as usize);
        let hidden = &mut self.hidden_columns;
        hidden.resize(hidden.len().max(end), false);
        hidden[end.min(first as usize)..end].fill(true);
    }

    fn hides_cell(&self, row_number: u32, column: usize) -> bool {
        self.hidden_columns.get(column) == Some(&true)
            || self
                .hidden_cells
                .binary_search(&(row_number, column))
                .is_ok()
    }

    fn hides_row(&self, number: u32) -> bool {
        let started = self
            .hidden_rows
            .partition_point(|rows| *rows.start() <= number);
        self.hidden_rows[..started]
            .last()
            .is_some_and(|rows| rows.contains(&number))
    }
}

/// Warns of what a block takes from its worksheet that the user cannot see there.
pub fn warn_of_unseen(block: &Block, reading: &mut Reading) {
    let grid = block.grid;
    let markup = &grid.markup;
    let numbers = || block.row_indices().map(|row| grid.line(row).number);
    if markup.is_hidden && !block.rows.is_empty() {
        let name = grid.name.clone();
        reading.remark(Issue::warning(Note::HiddenSheet { name }));
    }
    let mut warn = |note| reading.remark(Issue::warning(note).at(Place::file(&grid.source)));
    let hidden: Vec<u32> = numbers()
        .filter(|&number| markup.hides_row(number))
        .collect();
    if !hidden.is_empty() {
        warn(Note::HiddenRows {
            count: hidden.len(),
            rows: named(&hidden),
        });
    }
    let columns = hidden_columns(block);
    if !columns.is_empty() {
        warn(Note::HiddenColumns { columns });
    }
    let is_doubtful = |number: &u32| markup.doubtful_formula_rows.binary_search(number).is_ok();
    let doubtful: Vec<u32> = numbers().filter(is_doubtful).collect();
    if !doubtful.is_empty() {
        warn(Note::EmptyFormulas {
            rows: named(&doubtful),
        });
    }
}

/// The headers of the hidden columns that are read.
fn hidden_columns(block: &Block) -> Vec<String> {
    let grid = block.grid;
    let Some(first) = block.row_indices().next() else {
        return Vec::new();
    };
    let number = grid.line(first).number;
    (0..block.header.len().max(grid.width(first)))
        .filter(|&index| grid.markup.hides_cell(number, index) && block.reads(index))
        .map(|index| block.header(index))
        .collect()
}

fn named(rows: &[u32]) -> Vec<String> {
    let mut names: Vec<String> = rows.iter().take(NAMED_ROWS).map(u32::to_string).collect();
    if rows.len() > NAMED_ROWS {
        names.push("…".to_owned());
    }
    names
}
