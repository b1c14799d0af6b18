//! Edits in the grid: cells, pasted blocks, rows and columns.

use super::Editor;
use crate::app::session::history::Change;
use crate::app::words::Notice;
use crate::diagnostics::Issue;
use crate::import::typed_cell;
use crate::tables::{Cell, Sheet};

/// The sheet that is open in the grid, and its rows in the order shown.
pub struct OpenGrid {
    pub sheet: usize,
    pub order: Vec<u32>,
}

impl Editor<'_> {
    pub(super) fn set_cell(
        &self,
        sheet: usize,
        row: usize,
        column: usize,
        text: &str,
    ) -> Option<Change> {
        let table = self.inputs.sheet(sheet)?;
        let cell = typed_cell(table.columns.get(column)?.field, text, self.lang);
        if row >= table.len() || cell == table.row(row)[column] {
            return None;
        }
        Some(Change::Cell {
            sheet,
            row,
            column,
            cell,
        })
    }

    /// Lays tab-separated cells over the grid, from one of its cells on.
    ///
    /// Rows past the end are added. Columns past the edge have nowhere to go, and refuse the paste.
    pub(super) fn paste_block(
        &self,
        grid: &OpenGrid,
        first_row: usize,
        first_column: usize,
        text: &str,
    ) -> Result<Option<Change>, Issue> {
        let Some(width) = self
            .inputs
            .sheet(grid.sheet)
            .map(|table| table.columns.len())
        else {
            return Ok(None);
        };
        let pasted_widths = text.lines().map(|line| line.trim_end().split('\t').count());
        let extra = (first_column + pasted_widths.max().unwrap_or(0)).saturating_sub(width);
        if extra > 0 {
            return Err(Issue::error(Notice::BlockTooWide { extra }));
        }
        let shown_rows = grid.order.iter().map(|&row| row as usize);
        let mut target_rows = shown_rows.skip_while(|&row| row != first_row);
        Ok(Some(self.altered(|inputs| {
            let table = inputs.sheet_mut(grid.sheet);
            let mut new_line = next_line(table);
            for pasted in text.lines() {
                let row = target_rows.next().unwrap_or(table.len());
                if row == table.len() {
                    table.push(new_line, []);
                    new_line = new_line.saturating_add(1);
                }
                for (column, text) in (first_column..width).zip(pasted.split('\t')) {
                    let cell = typed_cell(table.columns[column].field, text, self.lang);
                    table.cells[row * width + column] = cell;
                }
            }
        })))
    }

    pub(super) fn add_row(&self, sheet: usize) -> Option<Change> {
        let table = self.inputs.sheet(sheet)?;
        Some(Change::InsertRow {
            sheet,
            row: table.len(),
            line: next_line(table),
            cells: vec![Cell::Empty; table.columns.len()],
        })
    }

    pub(super) fn remove_row(&self, sheet: usize, row: usize) -> Option<Change> {
        if row >= self.inputs.sheet(sheet)?.len() {
            return None;
        }
        Some(Change::RemoveRow { sheet, row })
    }

    pub(super) fn add_column(&self, sheet: usize, name: &str) -> Option<Change> {
        let field = self.inputs.sheet(sheet)?.schema.field_from_input(name)?;
        Some(self.altered(|inputs| inputs.sheet_mut(sheet).add_column(field, &Cell::Empty)))
    }
}

/// Gives the number for a new row, which follows every number in the sheet.
pub fn next_line(sheet: &Sheet) -> u32 {
    sheet
        .lines
        .iter()
        .max()
        .map_or(1, |last| last.saturating_add(1))
}
