//! Writing the sheets that come of an outside layout.

use super::source::Source;
use crate::import::Reading;
use crate::model::record::{AnyColumn, Chosen, InputColumn, UntypedColumn};
use crate::tables::schema::Schema;
use crate::tables::{Cell, Remark, Sheet, SheetColumn};

/// One of our columns, and the outside header by which a diagnostic names it.
#[derive(Clone, Copy)]
pub struct Output {
    column: UntypedColumn,
    pub header: &'static str,
}

pub const fn headed<T>(column: InputColumn<T>, header: &'static str) -> Output {
    Output {
        column: column.untyped(),
        header,
    }
}

/// A column that goes by its own name, because no one outside column gives it.
pub const fn unheaded<T>(column: InputColumn<T>) -> Output {
    headed(column, column.name())
}

impl Source<'_> {
    /// An empty sheet for what is read from this source.
    pub fn sheet(
        &self,
        table: &'static Schema,
        columns: &[Output],
        remark: Option<Remark>,
    ) -> Sheet {
        let mut sheet = Sheet::without_columns(table, &self.block.grid.source);
        let sheet_column = |output: &Output| {
            Some(SheetColumn::new(
                table.field(output.column)?,
                output.header.into(),
            ))
        };
        sheet.columns = columns.iter().filter_map(sheet_column).collect();
        sheet.remarks.extend(remark);
        sheet
    }
}

/// A row that was added to a sheet with every cell empty, to be filled column by column.
pub struct NewRow<'a> {
    sheet: &'a mut Sheet,
    index: usize,
}

impl<'a> NewRow<'a> {
    pub fn add(sheet: &'a mut Sheet, line: u32) -> Self {
        let index = sheet.len();
        sheet.push(line, []);
        Self { sheet, index }
    }

    pub fn set(&mut self, column: impl AnyColumn, cell: Cell) {
        debug_assert!(
            self.sheet.has_column(column),
            "the layout lists every column that it fills"
        );
        self.sheet.set_cell(self.index, column, cell);
    }

    pub fn set_choice<T: Chosen>(&mut self, column: InputColumn<T>, choice: Option<T>) {
        self.set(column, choice.map(Cell::from_choice).unwrap_or_default());
    }
}

/// Adds a sheet to the file's, less its optional columns that are empty throughout.
pub fn finish(mut sheet: Sheet, reading: &mut Reading) {
    sheet.drop_empty_columns();
    reading.sheets.push(sheet);
}
