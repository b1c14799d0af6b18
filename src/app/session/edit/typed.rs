//! The sheets that are typed into the page, and have no file behind them.

use std::sync::Arc;

use super::Editor;
use super::cells::next_line;
use crate::app::session::history::Change;
use crate::app::session::protocol::TypedCell;
use crate::import::typed_cell;
use crate::inputs::sheets::{filter_rows, translate_headers};
use crate::inputs::{Inputs, Origin, Source, sample, template};
use crate::model::record::AnyColumn;
use crate::tables::schema::{Field, Schema};
use crate::tables::{Cell, Sheet};

impl Editor<'_> {
    /// Adds a sheet with the template's columns over one empty row. It ends the sample.
    pub(super) fn new_table(&self, table: &'static Schema) -> Change {
        self.altered(|inputs| {
            let index = self.add_typed_sheet(inputs, table);
            let sheet = inputs.sheet_mut(index);
            for column in template::sheet(table).columns {
                sheet.add_column(column.field, &Cell::Empty);
            }
            translate_headers(sheet, self.lang);
            sheet.push(1, []);
            let added: Vec<Arc<Sheet>> = inputs.each_sheet().skip(index).cloned().collect();
            sample::make_way(inputs, &added);
        })
    }

    /// Adds a row to a table, or removes every row like it.
    pub(super) fn tick(&self, table: &'static Schema, row: &[TypedCell], on: bool) -> Change {
        self.altered(|inputs| {
            if on {
                self.append_typed_row(inputs, table, row);
            } else {
                remove_rows_like(inputs, table, row);
            }
        })
    }

    /// Adds a row to the table's typed sheet, which is made if there is none.
    pub(super) fn append_typed_row(
        &self,
        inputs: &mut Inputs,
        table: &'static Schema,
        row: &[TypedCell],
    ) {
        let index = match typed_sheet(inputs, table) {
            Some(index) => index,
            None => self.add_typed_sheet(inputs, table),
        };
        let sheet = inputs.sheet_mut(index);
        for field in row
            .iter()
            .filter_map(|cell| table.field_from_input(&cell.column))
        {
            sheet.add_column(field, &Cell::Empty);
        }
        translate_headers(sheet, self.lang);
        let cell_of =
            |field: &'static Field| match row.iter().find(|cell| cell.column == field.name) {
                Some(cell) => typed_cell(field, &cell.text, self.lang),
                None => Cell::Empty,
            };
        let cells: Vec<Cell> = sheet
            .columns
            .iter()
            .map(|column| cell_of(column.field))
            .collect();
        sheet.push(next_line(sheet), cells);
    }

    /// Adds an empty typed sheet after all the others, and returns its index.
    fn add_typed_sheet(&self, inputs: &mut Inputs, table: &'static Schema) -> usize {
        let index = inputs.each_sheet().count();
        let mut source = Source::labelled(Origin::Typed, self.lang);
        source
            .sheets
            .push(Arc::new(Sheet::without_columns(table, &source.name)));
        inputs.sources.push(source);
        index
    }
}

/// Finds the index of the table's first typed sheet, in whichever language it was started.
fn typed_sheet(inputs: &Inputs, table: &Schema) -> Option<usize> {
    inputs
        .sheets_with_origin()
        .position(|(sheet, origin)| origin == Origin::Typed && sheet.schema == table)
}

fn remove_rows_like(inputs: &mut Inputs, table: &Schema, cells: &[TypedCell]) {
    let is_alike = |sheet: &Sheet, row: usize| {
        cells.iter().all(|cell| {
            let field = table.field_from_input(&cell.column);
            field.is_some_and(|field| has_text(sheet, row, field, &cell.text))
        })
    };
    let sheets = inputs
        .sources
        .iter_mut()
        .flat_map(|source| &mut source.sheets);
    for sheet in sheets.filter(|sheet| sheet.schema == table) {
        *sheet = Arc::new(filter_rows(sheet, |row| !is_alike(sheet, row)));
    }
}

pub fn has_text(sheet: &Sheet, row: usize, column: impl AnyColumn, text: &str) -> bool {
    matches!(sheet.cell(row, column), Cell::Text(cell) if **cell == *text)
}
