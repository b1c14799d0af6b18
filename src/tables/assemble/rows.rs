//! Finding rows among a case's sheets, and reading their cells by column.

use std::sync::Arc;

use crate::diagnostics::Place;
use crate::model::record::{AnyColumn, Chosen, InputColumn};
use crate::model::{Date, Text};
use crate::tables::schema::Schema;
use crate::tables::{Cell, Remark, Sheet};

/// The indices of a sheet and of a row in it. Unlike a [`Row`], it borrows nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowRef {
    sheet: u32,
    row: u32,
}

impl RowRef {
    pub fn new(sheet_index: usize, row_index: usize) -> Self {
        Self {
            sheet: sheet_index as u32,
            row: row_index as u32,
        }
    }

    pub fn sheet_index(self) -> usize {
        self.sheet as usize
    }

    pub fn get(self, sheets: &[Arc<Sheet>]) -> Row<'_> {
        Row {
            sheet: &sheets[self.sheet_index()],
            index: self.row as usize,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub sheet: &'a Sheet,
    pub index: usize,
}

impl Row<'_> {
    pub fn is_blank(&self) -> bool {
        self.sheet.row(self.index).iter().all(Cell::is_empty)
    }

    pub fn place(&self, column: impl AnyColumn) -> Place {
        self.sheet.place(self.index, column)
    }

    pub fn has_remark(&self, remark: Remark) -> bool {
        self.sheet.remarks.contains(&remark)
    }

    /// Whether the row is the user's own, and not an exchange's.
    pub fn is_own(&self) -> bool {
        self.sheet.is_own()
    }

    /// Compares addresses and not names, because every row of a large file is asked.
    pub fn is_in(&self, table: &'static Schema) -> bool {
        std::ptr::eq(self.sheet.schema, table)
    }
}

pub fn in_same_sheet(first: &Row, second: &Row) -> bool {
    std::ptr::eq(first.sheet, second.sheet)
}

pub fn sheets_of<'a>(
    sheets: &'a [Arc<Sheet>],
    table: &'static Schema,
) -> impl Iterator<Item = &'a Sheet> {
    let all = sheets.iter().map(Arc::as_ref);
    all.filter(move |sheet| sheet.schema == table)
}

pub fn rows_in(sheet: &Sheet) -> impl Iterator<Item = Row<'_>> {
    (0..sheet.len()).map(move |index| Row { sheet, index })
}

/// The rows of every sheet of one table, less the blank ones.
pub fn rows_of<'a>(
    sheets: &'a [Arc<Sheet>],
    table: &'static Schema,
) -> impl Iterator<Item = Row<'a>> {
    let all = sheets_of(sheets, table).flat_map(rows_in);
    all.filter(|row| !row.is_blank())
}

pub fn rows_where<'a>(rows: &[Row<'a>], test: impl Fn(&Row) -> bool) -> Vec<Row<'a>> {
    rows.iter().filter(|row| test(row)).copied().collect()
}

/// The tables that have a sheet, in order of name.
pub fn tables_of(sheets: &[Arc<Sheet>]) -> Vec<&'static Schema> {
    let mut tables: Vec<_> = sheets.iter().map(|sheet| sheet.schema).collect();
    tables.sort_by_key(|table| table.name);
    tables.dedup();
    tables
}

/// Reading cells by column. An empty or bad cell has no value.
pub trait Cells<'a> {
    fn cell(&self, column: impl AnyColumn) -> &'a Cell;

    fn number(&self, column: InputColumn<f64>) -> Option<f64> {
        self.cell(column).as_number()
    }

    fn date(&self, column: InputColumn<Date>) -> Option<Date> {
        self.cell(column).as_date()
    }

    fn text(&self, column: InputColumn<Text>) -> Option<&'a Text> {
        self.cell(column).as_text()
    }

    fn choice<T: Chosen>(&self, column: InputColumn<T>) -> Option<T> {
        T::from_cell(self.cell(column).as_text()?)
    }
}

impl<'a> Cells<'a> for Row<'a> {
    fn cell(&self, column: impl AnyColumn) -> &'a Cell {
        self.sheet.cell(self.index, column)
    }
}

/// Rows that describe one thing read as one row: each column is its first filled cell.
impl<'a> Cells<'a> for [Row<'a>] {
    fn cell(&self, column: impl AnyColumn) -> &'a Cell {
        self.iter()
            .map(|row| row.cell(column))
            .find(|cell| !cell.is_empty())
            .unwrap_or(&Cell::Empty)
    }
}
