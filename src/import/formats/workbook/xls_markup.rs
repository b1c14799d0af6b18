//! The merged cells, hidden rows and columns, and formulas without results of an xls worksheet.

use super::biff::Record;
use super::worksheet::{Address, Worksheet};
use crate::import::Stop;

/// The flag of a row that has no height.
const HIDDEN: u8 = 0x20;
const HIDDEN_COLUMN: u8 = 1;

#[derive(Default)]
pub struct CellMarkup {
    hidden_rows: Vec<u32>,
    /// The first and the last of each run of hidden columns.
    hidden_columns: Vec<(u32, u32)>,
    /// Each merged range's first cell and last row.
    merges: Vec<(Address, u32)>,
    empty_formulas: Vec<Address>,
    has_computed_formula: bool,
}

/// Each `take` returns `None` if its record is malformed.
impl CellMarkup {
    pub fn take_row(&mut self, mut record: Record) -> Option<()> {
        let row = record.short()?;
        let [.., flags] = record.bytes::<11>()?;
        if flags & HIDDEN != 0 {
            self.hidden_rows.push(row.into());
        }
        Some(())
    }

    pub fn take_columns(&mut self, mut record: Record) -> Option<()> {
        let first = record.short()?;
        let last = record.short()?;
        let [.., flags] = record.bytes::<5>()?;
        if flags & HIDDEN_COLUMN != 0 {
            self.hidden_columns.push((first.into(), last.into()));
        }
        Some(())
    }

    pub fn take_merges(&mut self, mut record: Record) -> Option<()> {
        for _ in 0..record.short()? {
            let row = record.short()?.into();
            let last_row = record.short()?.into();
            let column = record.short()?.into();
            let _last_column = record.short()?;
            self.merges.push((Address { row, column }, last_row));
        }
        Some(())
    }

    /// `record` starts at the formula's result. A library that cannot compute writes 0 or no text.
    pub fn take_formula(&mut self, address: Address, mut record: Record) -> Option<()> {
        match record.bytes::<8>()? {
            [3, .., 0xff, 0xff] | [0, 0, 0, 0, 0, 0, 0, 0] => self.empty_formulas.push(address),
            _ => self.has_computed_formula = true,
        }
        Some(())
    }

    pub fn write(&self, sheet: &mut Worksheet) -> Result<(), Stop> {
        for &row in &self.hidden_rows {
            sheet.hide_rows(row, 1)?;
        }
        for &(first, last) in &self.hidden_columns {
            sheet.hide_columns(first, last);
        }
        for &(first, last_row) in &self.merges {
            sheet.merge(first, last_row)?;
        }
        // One real result shows that the worksheet was computed, and so that the empty ones are real.
        if !self.has_computed_formula {
            let rows = &mut sheet.grid.markup.doubtful_formula_rows;
            rows.extend(self.empty_formulas.iter().map(|address| address.row + 1));
            rows.sort_unstable();
        }
        Ok(())
    }
}
