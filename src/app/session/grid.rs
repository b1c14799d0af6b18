//! The selected cells of the open grid.
//!
//! The page counts rows in the order shown, and only the engine knows which of the sheet's rows that
//! means. A key that is pressed before its row has been drawn therefore still reaches the right one.

use super::Session;
use super::edit::OpenGrid;
use super::protocol::{CellRange, Destination, File, Pane, Reply};
use super::screen::SheetRows;
use crate::export::flat::clipboard_text;
use crate::tables::Sheet;

impl Session {
    pub(super) fn open_grid(&mut self, range: CellRange) -> Option<OpenGrid> {
        let is_filtered = self.focus.grid.is_filtered();
        let order = self.shown_order(Pane::Grid)?;
        Some(OpenGrid {
            sheet: self.focus.sheet?,
            rows: order.get(range.top..)?.to_vec(),
            is_filtered,
        })
    }

    pub(super) fn copy_cells(&mut self, range: CellRange) {
        let Some(part) = self.selected_part(range) else {
            return;
        };
        let lang = self.focus.lang;
        let text = clipboard_text(&SheetRows::new(&part, lang), lang);
        let (_header, cells) = text.split_once('\n').unwrap_or_default();
        let file = File {
            name: "fairbond.tsv".to_owned(),
            bytes: cells.into(),
        };
        let to = Destination::Clipboard;
        self.outbox.push(Reply::File { file, to });
    }

    /// Copies a range of the open sheet into a sheet of its own.
    fn selected_part(&mut self, range: CellRange) -> Option<Sheet> {
        let grid = self.open_grid(range)?;
        let sheet = self.open_sheet()?;
        let columns = range.left..range.left + range.width;
        let mut part = Sheet::without_columns(sheet.schema, &sheet.source);
        part.columns = sheet.columns.get(columns.clone())?.to_vec();
        for &row in grid.rows.iter().take(range.height) {
            let cells = &sheet.row(row as usize)[columns.clone()];
            part.push(sheet.lines[row as usize], cells.iter().cloned());
        }
        Some(part)
    }
}
