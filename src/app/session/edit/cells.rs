//! Edits in the grid: cells, pasted blocks, rows and columns.

use super::Editor;
use crate::app::session::history::Change;
use crate::app::session::protocol::CellRange;
use crate::app::words::Notice;
use crate::diagnostics::Issue;
use crate::import::typed_cell;
use crate::inputs::sheets::filter_rows;
use crate::tables::{Cell, Sheet};

/// The sheet that is open in the grid.
pub struct OpenGrid {
    pub sheet: usize,
    /// Its rows in the order shown, from the top of the selected range on.
    pub rows: Vec<u32>,
    pub is_filtered: bool,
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

    /// Lays tab-separated cells over the grid from a range's corner, or fills the range with a lone one.
    ///
    /// Rows past the end are added. Columns past the edge have nowhere to go, and refuse the paste.
    pub(super) fn put_cells(
        &self,
        grid: &OpenGrid,
        range: CellRange,
        text: &str,
    ) -> Result<Option<Change>, Issue> {
        let Some(table) = self.inputs.sheet(grid.sheet) else {
            return Ok(None);
        };
        let mut block = split_cells(text);
        if let [line] = &block[..]
            && let [lone] = &line[..]
        {
            if let (1, 1, Some(&row)) = (range.height, range.width, grid.rows.first()) {
                return Ok(self.set_cell(grid.sheet, row as usize, range.left, lone));
            }
            block = vec![vec![lone.clone(); range.width]; range.height];
        }
        let width = table.columns.len();
        let filled_width = |line: &Vec<String>| {
            let last = line.iter().rposition(|text| !text.trim().is_empty());
            last.map_or(0, |index| index + 1)
        };
        let widest = block.iter().map(filled_width).max().unwrap_or(0);
        let extra = (range.left + widest).saturating_sub(width);
        if extra > 0 {
            return Err(Issue::error(Notice::BlockTooWide { extra }));
        }
        let new_rows = block.len().saturating_sub(grid.rows.len());
        if new_rows > 0 && grid.is_filtered {
            return Err(Issue::error(Notice::BlockPastFilter));
        }
        let shown_rows = grid.rows.iter().map(|&row| row as usize);
        let mut cells = Vec::new();
        for (row, line) in shown_rows.chain(table.len()..).zip(&block) {
            for (column, text) in (range.left..width).zip(line) {
                let cell = typed_cell(table.columns[column].field, text, self.lang);
                cells.push((row * width + column, cell));
            }
        }
        Ok(self.set_cells(grid.sheet, cells, new_rows))
    }

    /// Sets cells by their indices, after adding so many rows.
    fn set_cells(
        &self,
        sheet: usize,
        mut cells: Vec<(usize, Cell)>,
        new_rows: usize,
    ) -> Option<Change> {
        let table = self.inputs.sheet(sheet)?;
        if new_rows == 0 {
            cells.retain(|(index, cell)| table.cells[*index] != *cell);
            return (!cells.is_empty()).then_some(Change::Cells { sheet, cells });
        }
        Some(self.altered(|inputs| {
            let table = inputs.sheet_mut(sheet);
            let first_line = next_line(table);
            for count in 0..new_rows as u32 {
                table.push(first_line.saturating_add(count), []);
            }
            for (index, cell) in cells {
                table.cells[index] = cell;
            }
        }))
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

    pub(super) fn remove_rows(&self, grid: &OpenGrid, range: CellRange) -> Option<Change> {
        let sheet = grid.sheet;
        let mut rows: Vec<u32> = grid.rows.iter().copied().take(range.height).collect();
        rows.sort_unstable();
        match rows[..] {
            [] => None,
            [row] => Some(Change::RemoveRow {
                sheet,
                row: row as usize,
            }),
            _ => Some(self.altered(|inputs| {
                let table = inputs.sheet_mut(sheet);
                *table = filter_rows(table, |row| rows.binary_search(&(row as u32)).is_err());
            })),
        }
    }

    pub(super) fn add_column(&self, sheet: usize, name: &str) -> Option<Change> {
        let field = self.inputs.sheet(sheet)?.schema.field_from_input(name)?;
        Some(self.altered(|inputs| inputs.sheet_mut(sheet).add_column(field, &Cell::Empty)))
    }
}

/// Cuts text into rows of cells. What is typed has no tab or line's end, and is one cell as it stands.
fn split_cells(text: &str) -> Vec<Vec<String>> {
    if !text.contains(['\t', '\n']) {
        return vec![vec![text.to_owned()]];
    }
    let cells_of = |line: &str| line.split('\t').map(unquoted).collect();
    text.lines().map(cells_of).collect()
}

/// Takes off the quotation marks that a copy puts around a lone blank, or a cell with marks of its own.
fn unquoted(cell: &str) -> String {
    let inner = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    match inner {
        Some(inner) if inner.is_empty() || inner.contains("\"\"") => inner.replace("\"\"", "\""),
        _ => cell.to_owned(),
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
