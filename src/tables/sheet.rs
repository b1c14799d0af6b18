//! One recognised table from one source.

use serde::{Deserialize, Serialize};

use super::Cell;
use super::header_claims::HeaderClaims;
use super::schema::{Field, Schema};
use crate::diagnostics::Place;
use crate::model::Text;
use crate::model::record::AnyColumn;

/// What a sheet's origin says about its rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Remark {
    /// The rates are par yields, not zero rates.
    ParYields,
    /// An exchange's board at one moment. The user's own rows prevail over it.
    Snapshot,
    /// An exchange's history or schedule. The user's own rows prevail over it.
    Archive,
    /// The source stopped listing repayments before the last.
    CutShort,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SheetColumn {
    pub field: &'static Field,
    /// The header as the source has it, which is how a diagnostic names the column.
    pub header: Text,
    /// What the source's header said. Nothing is decided by `header`, which is only for display.
    pub(super) claims: HeaderClaims,
}

impl SheetColumn {
    pub fn new(field: &'static Field, header: Text) -> Self {
        Self {
            field,
            claims: HeaderClaims::from_header(&header, field),
            header,
        }
    }

    /// The currency that the source's header names, if any.
    pub fn stated_currency(&self) -> Option<&'static str> {
        self.claims.currency
    }

    fn under_own_name(field: &'static Field) -> Self {
        Self::new(field, field.name.into())
    }
}

/// The rows that one source gave to one table.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub schema: &'static Schema,
    /// The file, with the worksheet's name if it has several.
    pub source: Text,
    pub columns: Vec<SheetColumn>,
    /// The source's headers that were not used.
    pub ignored: Vec<Text>,
    pub remarks: Vec<Remark>,
    /// Row by row, `columns.len()` to a row.
    pub cells: Vec<Cell>,
    /// Each row's number in the source, from 1.
    pub lines: Vec<u32>,
}

impl Sheet {
    /// An empty sheet with these columns of `schema`, each headed by its own name.
    pub fn new(schema: &'static Schema, source: &str, columns: &[impl AnyColumn]) -> Self {
        let fields = columns.iter().filter_map(|&column| schema.field(column));
        Self {
            columns: fields.map(SheetColumn::under_own_name).collect(),
            ..Self::without_columns(schema, source)
        }
    }

    /// An empty sheet that has no columns yet.
    pub fn without_columns(schema: &'static Schema, source: &str) -> Self {
        Self {
            schema,
            source: source.into(),
            columns: Vec::new(),
            ignored: Vec::new(),
            remarks: Vec::new(),
            cells: Vec::new(),
            lines: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Adds a row. Missing cells are empty.
    pub fn push(&mut self, line: u32, cells: impl IntoIterator<Item = Cell>) {
        let padded = cells.into_iter().chain(std::iter::repeat(Cell::Empty));
        self.cells.extend(padded.take(self.columns.len()));
        self.lines.push(line);
    }

    /// Whether the rows are the user's own, and not an exchange's.
    pub fn is_own(&self) -> bool {
        !self
            .remarks
            .iter()
            .any(|remark| matches!(remark, Remark::Snapshot | Remark::Archive))
    }

    /// Drops the optional columns that are empty in every row.
    pub fn drop_empty_columns(&mut self) {
        let is_used = |index: usize| {
            self.columns[index].field.required
                || (0..self.len()).any(|row| !self.row(row)[index].is_empty())
        };
        let used: Vec<bool> = (0..self.columns.len()).map(is_used).collect();
        let mut cell_is_used = used.iter().cycle();
        self.cells.retain(|_| cell_is_used.next() == Some(&true));
        let mut column_is_used = used.iter();
        self.columns
            .retain(|_| column_is_used.next() == Some(&true));
    }

    /// Keeps the rows that pass the test.
    pub fn retain_rows(&mut self, keep: impl Fn(&[SheetColumn], &[Cell]) -> bool) {
        let width = self.columns.len();
        let mut kept = 0;
        for row in 0..self.len() {
            if !keep(&self.columns, self.row(row)) {
                continue;
            }
            for column in 0..width {
                self.cells.swap(kept * width + column, row * width + column);
            }
            self.lines[kept] = self.lines[row];
            kept += 1;
        }
        self.cells.truncate(kept * width);
        self.lines.truncate(kept);
    }

    pub fn row(&self, row: usize) -> &[Cell] {
        &self.cells[row * self.columns.len()..][..self.columns.len()]
    }

    /// The index of a column among this sheet's.
    pub fn column(&self, wanted: impl AnyColumn) -> Option<usize> {
        self.columns
            .iter()
            .position(|column| column.field.is(wanted))
    }

    pub fn has_column(&self, column: impl AnyColumn) -> bool {
        self.column(column).is_some()
    }

    /// The cell in a row and a column. It is empty if the sheet lacks the column.
    pub fn cell(&self, row: usize, column: impl AnyColumn) -> &Cell {
        self.column(column)
            .map_or(&Cell::Empty, |index| &self.row(row)[index])
    }

    /// Replaces a cell. Nothing happens if the sheet lacks the column.
    pub fn set_cell(&mut self, row: usize, column: impl AnyColumn, cell: Cell) {
        if let Some(index) = self.column(column) {
            self.cells[row * self.columns.len() + index] = cell;
        }
    }

    /// Adds a column with the same cell in every row, if the sheet lacks it.
    pub fn add_column(&mut self, field: &'static Field, fill: &Cell) {
        if self.has_column(field) {
            return;
        }
        let width = self.columns.len();
        let mut old = std::mem::take(&mut self.cells).into_iter();
        self.cells.reserve_exact(self.len() * (width + 1));
        for _ in 0..self.len() {
            self.cells.extend(old.by_ref().take(width));
            self.cells.push(fill.clone());
        }
        self.columns.push(SheetColumn::under_own_name(field));
    }

    /// Where a row is in the source.
    pub fn row_place(&self, row: usize) -> Place {
        Place {
            file: Some(self.source.clone()),
            row: Some(self.lines[row]),
            column: None,
        }
    }

    /// Where a cell is in the source. The column goes by the header that the source gave it.
    pub fn place(&self, row: usize, column: impl AnyColumn) -> Place {
        let header = match self.column(column) {
            Some(index) => self.columns[index].header.clone(),
            None => column.column_name().into(),
        };
        Place {
            column: Some(header),
            ..self.row_place(row)
        }
    }
}
