//! Typing a bond's price, yield or spread.

use super::Editor;
use super::typed::has_text;
use crate::app::session::history::Change;
use crate::app::session::protocol::TypedCell;
use crate::import::typed_cell;
use crate::model::record::{AnyColumn, InputColumn, UntypedColumn};
use crate::tables::schema::{Field, ID, SECURITIES, securities};
use crate::tables::{Cell, Sheet};

/// The columns that a bond's price may be given in.
pub const MEASURES: [InputColumn<f64>; 4] = [
    securities::PRICE_PCT,
    securities::DIRTY,
    securities::YTM_PCT,
    securities::Z_SPREAD_BP,
];

/// The columns that describe the exchange's price, and say nothing of one that is typed over it.
const ABOUT_THE_PRICE: [UntypedColumn; 2] = [
    securities::PUBLISHED_YTM_PCT.untyped(),
    securities::PRICE_DATE.untyped(),
];

#[derive(Clone, Copy)]
struct RowAddress {
    sheet: usize,
    row: usize,
}

#[derive(Clone, Copy)]
struct FilledCell {
    row: RowAddress,
    column: usize,
    field: &'static Field,
}

impl Editor<'_> {
    /// Prices a bond from one measure, and clears whatever it was priced from before.
    pub(super) fn set_measure(&self, id: &str, measure: &str, text: &str) -> Option<Change> {
        let field = SECURITIES.field_from_input(measure)?;
        if !field.is_among(&MEASURES) {
            return None;
        }
        let rows = self.rows_of(id);
        let old_cells: Vec<FilledCell> =
            rows.iter().flat_map(|&row| self.price_cells(row)).collect();
        // An edit of a single cell revalues only this bond.
        if let [old] = old_cells[..]
            && old.field == field
        {
            return self.set_cell(old.row.sheet, old.row.row, old.column, text);
        }
        Some(self.altered(|inputs| {
            for old in old_cells {
                put(
                    inputs.sheet_mut(old.row.sheet),
                    old.row.row,
                    old.field,
                    Cell::Empty,
                );
            }
            if let Some(first) = rows.first() {
                let cell = typed_cell(field, text, self.lang);
                put(inputs.sheet_mut(first.sheet), first.row, field, cell);
            } else {
                let row = [
                    TypedCell::new(ID.name(), id),
                    TypedCell::new(field.name, text),
                ];
                self.append_typed_row(inputs, &SECURITIES, &row);
            }
        }))
    }

    /// Finds the rows of the securities table that have this id.
    fn rows_of(&self, id: &str) -> Vec<RowAddress> {
        let mut found = Vec::new();
        for (sheet, table) in self.inputs.each_sheet().enumerate() {
            if table.schema == &SECURITIES {
                let rows = (0..table.len()).filter(|&row| has_text(table, row, ID, id));
                found.extend(rows.map(|row| RowAddress { sheet, row }));
            }
        }
        found
    }

    /// Finds the filled cells of a row that give a price, or describe it.
    fn price_cells(&self, row: RowAddress) -> Vec<FilledCell> {
        let mut found = Vec::new();
        let Some(table) = self.inputs.sheet(row.sheet) else {
            return found;
        };
        // A yield that names its own price still checks the terms, whatever is typed.
        let names_its_price = !table
            .cell(row.row, securities::PUBLISHED_PRICE_PCT)
            .is_empty();
        for (column, cell) in table.row(row.row).iter().enumerate() {
            let field = table.columns[column].field;
            if names_its_price && field.is(securities::PUBLISHED_YTM_PCT) {
                continue;
            }
            let is_of_price = field.is_among(&MEASURES) || field.is_among(&ABOUT_THE_PRICE);
            if is_of_price && !cell.is_empty() {
                found.push(FilledCell { row, column, field });
            }
        }
        found
    }
}

/// Sets a cell, and adds its column if the sheet lacks it.
fn put(sheet: &mut Sheet, row: usize, field: &'static Field, cell: Cell) {
    sheet.add_column(field, &Cell::Empty);
    if let Some(column) = sheet.column(field) {
        let width = sheet.columns.len();
        sheet.cells[row * width + column] = cell;
    }
}
