//! A table whose formulas come from the code that computed it.

use rust_xlsxwriter::XlsxError;
use rust_xlsxwriter::utility::{row_col_to_cell, row_col_to_cell_absolute};

use super::cells::{Page, Written};
use crate::diagnostics::{LiveCell, LiveTable, NamedCell, Value};

// A named cell stands beside its label.
const A_LABEL: u16 = 0;
const B_NAMED_CELL: u16 = 1;

/// Writes the table, and returns the address of its result.
pub fn write(page: &mut Page, table: &LiveTable) -> Result<String, XlsxError> {
    page.heading(&table.title)?;
    let layout = Layout::new(table, page.row);
    layout.write_named_cells(page, &table.above)?;
    page.header_of(&table.columns)?;
    for row in &table.rows {
        for (column, cell) in (0..).zip(row) {
            layout.write_cell(page, column, cell)?;
        }
        page.next_row();
    }
    layout.write_named_cells(page, &table.below)?;
    let result = row_col_to_cell(page.row - 1, B_NAMED_CELL);
    page.next_row();
    Ok(result)
}

/// Counts the rows that [`write`] takes.
pub fn row_count(table: &LiveTable) -> usize {
    table.above.len() + table.rows.len() + table.below.len() + 3
}

/// Where a table's parts stand on the sheet. Rows count from 0.
struct Layout<'a> {
    table: &'a LiveTable,
    first_above: u32,
    first_row: u32,
    first_below: u32,
}

impl<'a> Layout<'a> {
    fn new(table: &'a LiveTable, first_above: u32) -> Self {
        let header_row = first_above + table.above.len() as u32;
        let first_row = header_row + 1;
        Self {
            table,
            first_above,
            first_row,
            first_below: first_row + table.rows.len() as u32,
        }
    }

    fn write_named_cells(&self, page: &mut Page, cells: &[NamedCell]) -> Written {
        for named in cells {
            page.value(A_LABEL, &Value::Words(named.label.clone()))?;
            self.write_cell(page, B_NAMED_CELL, &named.cell)?;
            page.next_row();
        }
        Ok(())
    }

    fn write_cell(&self, page: &mut Page, column: u16, cell: &LiveCell) -> Written {
        if let Some(formula) = cell.formula
            && let Value::Number(number, decimals) = cell.value
            && number.is_finite()
        {
            let formula = self.with_addresses(formula, page.row)?;
            return page.formula(column, &formula, number, decimals);
        }
        page.value(column, &cell.value)
    }

    /// Replaces each key in a formula of `row` with its address.
    fn with_addresses(&self, formula: &str, row: u32) -> Result<String, XlsxError> {
        let mut parts = formula.split('{');
        let mut text = format!("={}", parts.next().unwrap_or_default());
        for (key, rest) in parts.filter_map(|part| part.split_once('}')) {
            let unknown = || XlsxError::ParameterError(format!("no cell is named {key}"));
            text += &self.address(key, row).ok_or_else(unknown)?;
            text += rest;
        }
        Ok(text)
    }

    fn address(&self, key: &str, row: u32) -> Option<String> {
        if let Some(key) = key.strip_suffix(':') {
            let column = self.column(key)?;
            let first = row_col_to_cell(self.first_row, column);
            let last = row_col_to_cell(self.first_below - 1, column);
            return Some(format!("{first}:{last}"));
        }
        if let Some(key) = key.strip_prefix('^') {
            if row == self.first_row {
                return Some("1".into());
            }
            return Some(row_col_to_cell(row - 1, self.column(key)?));
        }
        match self.row_of_named_cell(key) {
            Some(own_row) => Some(row_col_to_cell_absolute(own_row, B_NAMED_CELL)),
            None => Some(row_col_to_cell(row, self.column(key)?)),
        }
    }

    fn column(&self, key: &str) -> Option<u16> {
        let mut columns = self.table.columns.iter();
        Some(columns.position(|column| column.key == key)? as u16)
    }

    fn row_of_named_cell(&self, key: &str) -> Option<u32> {
        let above = (self.first_above..).zip(&self.table.above);
        let below = (self.first_below..).zip(&self.table.below);
        let (row, _) = above.chain(below).find(|(_, named)| named.key == key)?;
        Some(row)
    }
}
