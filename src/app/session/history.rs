//! The inputs, with undo and redo.

use std::sync::Arc;

use crate::diagnostics::Issue;
use crate::inputs::Inputs;
use crate::tables::Cell;
use crate::tables::schema::Field;

/// How many steps can be undone.
const DEPTH: usize = 200;

/// One step of undo or redo.
///
/// Cells and rows are changed in place, so that an edit of a large table neither copies it nor keeps
/// a copy.
pub enum Change {
    Cell {
        sheet: usize,
        row: usize,
        column: usize,
        cell: Cell,
    },
    /// Several cells of a sheet, each by its index among all the sheet's cells.
    Cells {
        sheet: usize,
        cells: Vec<(usize, Cell)>,
    },
    InsertRow {
        sheet: usize,
        row: usize,
        line: u32,
        cells: Vec<Cell>,
    },
    RemoveRow {
        sheet: usize,
        row: usize,
    },
    Replace(Inputs),
}

/// How much of the case a change can affect.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Cell {
        sheet: usize,
        row: usize,
        field: &'static Field,
    },
    /// Several cells, in rows that stay where they are.
    Cells,
    Tables,
    /// The date or a setting.
    Options,
}

#[derive(Default)]
pub struct History {
    pub inputs: Inputs,
    undo: Vec<Change>,
    redo: Vec<Change>,
    /// Grows with every change, undo and redo.
    revision: u32,
    saved_revision: u32,
}

impl History {
    /// Starts again from these inputs, with nothing to undo.
    pub fn restart(&mut self, inputs: Inputs) {
        self.apply(Change::Replace(inputs), 1);
        self.undo.clear();
        self.redo.clear();
    }

    pub fn revision(&self) -> u32 {
        self.revision
    }

    pub fn mark_saved(&mut self) {
        self.saved_revision = self.revision;
    }

    pub fn has_unsaved_work(&self) -> bool {
        self.revision != self.saved_revision
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn commit(&mut self, change: Change) -> Reach {
        let reach = self.reach_of(&change);
        let reverse = self.apply(change, 1);
        if self.undo.len() == DEPTH {
            self.undo.remove(0);
        }
        self.undo.push(reverse);
        self.redo.clear();
        reach
    }

    /// Replaces the inputs as part of the last step, which must have replaced them too.
    pub fn amend(&mut self, inputs: Inputs) {
        self.apply(Change::Replace(inputs), 1);
    }

    /// Undoes the last step, and leaves nothing to redo.
    pub fn retract(&mut self) {
        self.undo();
        self.redo.clear();
    }

    pub fn undo(&mut self) -> Option<Reach> {
        let change = self.undo.pop()?;
        let reach = self.reach_of(&change);
        let reverse = self.apply(change, -1);
        self.redo.push(reverse);
        Some(reach)
    }

    pub fn redo(&mut self) -> Option<Reach> {
        let change = self.redo.pop()?;
        let reach = self.reach_of(&change);
        let reverse = self.apply(change, 1);
        self.undo.push(reverse);
        Some(reach)
    }

    fn reach_of(&self, change: &Change) -> Reach {
        match *change {
            Change::Cell {
                sheet, row, column, ..
            } => match self.inputs.sheet(sheet) {
                Some(table) => Reach::Cell {
                    sheet,
                    row,
                    field: table.columns[column].field,
                },
                None => Reach::Tables,
            },
            Change::Cells { .. } => Reach::Cells,
            Change::Replace(ref inputs) if give_same_case(&self.inputs, inputs) => Reach::Options,
            Change::Replace(_) | Change::InsertRow { .. } | Change::RemoveRow { .. } => {
                Reach::Tables
            }
        }
    }

    /// Makes a change, and returns the change that reverses it. `edits` is −1 for an undo.
    fn apply(&mut self, change: Change, edits: i32) -> Change {
        self.revision += 1;
        match change {
            Change::Cell {
                sheet,
                row,
                column,
                cell,
            } => {
                let table = self.inputs.edit_sheet(sheet, edits);
                let index = row * table.columns.len() + column;
                let cell = std::mem::replace(&mut table.cells[index], cell);
                Change::Cell {
                    sheet,
                    row,
                    column,
                    cell,
                }
            }
            Change::Cells { sheet, mut cells } => {
                let table = self.inputs.edit_sheet(sheet, edits);
                for (index, cell) in &mut cells {
                    std::mem::swap(&mut table.cells[*index], cell);
                }
                Change::Cells { sheet, cells }
            }
            Change::InsertRow {
                sheet,
                row,
                line,
                cells,
            } => {
                let table = self.inputs.edit_sheet(sheet, edits);
                let start = row * table.columns.len();
                table.cells.splice(start..start, cells);
                table.lines.insert(row, line);
                Change::RemoveRow { sheet, row }
            }
            Change::RemoveRow { sheet, row } => {
                let table = self.inputs.edit_sheet(sheet, edits);
                let width = table.columns.len();
                let cells = table.cells.drain(row * width..(row + 1) * width).collect();
                let line = table.lines.remove(row);
                Change::InsertRow {
                    sheet,
                    row,
                    line,
                    cells,
                }
            }
            Change::Replace(inputs) => Change::Replace(std::mem::replace(&mut self.inputs, inputs)),
        }
    }
}

/// Whether two inputs share all their sheets and refusals, which are what a case is assembled from.
fn give_same_case(first: &Inputs, second: &Inputs) -> bool {
    let address = |error: &Issue| error.message.address();
    let same_sheets = first
        .each_sheet()
        .map(Arc::as_ptr)
        .eq(second.each_sheet().map(Arc::as_ptr));
    same_sheets && first.errors().map(address).eq(second.errors().map(address))
}
