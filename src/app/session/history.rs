//! The inputs, with undo and redo.

use std::sync::Arc;

use crate::inputs::Inputs;
use crate::tables::Cell;

/// How many steps can be undone.
const DEPTH: usize = 200;

/// Applying a change gives the change that reverses it. Cells and rows are changed in place, so that
/// an edit of a large table neither copies it nor keeps a copy.
pub enum Change {
    Cell {
        sheet: usize,
        at: usize,
        cell: Cell,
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

/// How far a change reaches.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Cell {
        sheet: usize,
        row: usize,
        field: &'static str,
    },
    Tables,
    /// The date or a setting.
    Options,
}

#[derive(Default)]
pub struct History {
    pub inputs: Inputs,
    undo: Vec<Change>,
    redo: Vec<Change>,
}

impl History {
    pub fn of(inputs: Inputs) -> Self {
        Self {
            inputs,
            ..Self::default()
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn commit(&mut self, change: Change) -> Reach {
        let (reverse, reach) = self.apply(change);
        self.undo
            .drain(..(self.undo.len() + 1).saturating_sub(DEPTH));
        self.undo.push(reverse);
        self.redo.clear();
        reach
    }

    pub fn undo(&mut self) -> Option<Reach> {
        let change = self.undo.pop()?;
        let (reverse, reach) = self.apply(change);
        self.redo.push(reverse);
        Some(reach)
    }

    pub fn redo(&mut self) -> Option<Reach> {
        let change = self.redo.pop()?;
        let (reverse, reach) = self.apply(change);
        self.undo.push(reverse);
        Some(reach)
    }

    fn apply(&mut self, change: Change) -> (Change, Reach) {
        let sheets = &mut self.inputs.sheets;
        match change {
            Change::Cell { sheet, at, cell } => {
                let table = Arc::make_mut(&mut sheets[sheet]);
                let (cell, width) = (
                    std::mem::replace(&mut table.cells[at], cell),
                    table.columns.len(),
                );
                (
                    Change::Cell { sheet, at, cell },
                    Reach::Cell {
                        sheet,
                        row: at / width,
                        field: table.columns[at % width].field.name,
                    },
                )
            }
            Change::InsertRow {
                sheet,
                row,
                line,
                cells,
            } => {
                let table = Arc::make_mut(&mut sheets[sheet]);
                let at = row * table.columns.len();
                table.cells.splice(at..at, cells);
                table.lines.insert(row, line);
                (Change::RemoveRow { sheet, row }, Reach::Tables)
            }
            Change::RemoveRow { sheet, row } => {
                let table = Arc::make_mut(&mut sheets[sheet]);
                let width = table.columns.len();
                let cells = table.cells.drain(row * width..(row + 1) * width).collect();
                (
                    Change::InsertRow {
                        sheet,
                        row,
                        line: table.lines.remove(row),
                        cells,
                    },
                    Reach::Tables,
                )
            }
            Change::Replace(inputs) => {
                let same = sheets.len() == inputs.sheets.len()
                    && sheets
                        .iter()
                        .zip(&inputs.sheets)
                        .all(|(a, b)| Arc::ptr_eq(a, b));
                (
                    Change::Replace(std::mem::replace(&mut self.inputs, inputs)),
                    if same { Reach::Options } else { Reach::Tables },
                )
            }
        }
    }
}
