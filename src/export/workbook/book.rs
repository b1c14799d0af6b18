//! A workbook in the making.

use rust_xlsxwriter::{Workbook, XlsxError};

use super::cells::{Page, Styles, Written};
use crate::diagnostics::{Msg, Show};
use crate::document::Rows;
use crate::export::words::Word;
use crate::pace::Pace;

/// Excel's limit on a sheet's rows, less the header.
pub const MOST_ROWS: usize = 1_048_575;

pub struct Book<'a> {
    pub styles: &'a Styles,
    pub pages: Vec<Page<'a>>,
    /// What the first sheet tells the reader, such as what was left out.
    pub notes: Vec<Msg>,
}

impl<'a> Book<'a> {
    pub fn new(styles: &'a Styles) -> Self {
        Self {
            styles,
            pages: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn note(&mut self, note: Word) {
        self.notes.push(note.into());
    }

    /// Adds a sheet that is one table, with as many of its rows as Excel takes.
    pub async fn add_table(&mut self, name: &dyn Show, table: &dyn Rows, pace: &Pace) -> Written {
        let mut page = Page::new(self.styles, name)?;
        let columns = table.columns();
        page.header_of(&columns)?;
        let all = table.count();
        let shown = all.min(MOST_ROWS);
        for index in 0..shown {
            pace.every(256, index, shown).await;
            page.values(&table.row(index))?;
        }
        if shown < all {
            self.note(Word::RowsCut { shown, all });
        }
        page.finish_table(columns.len())?;
        self.pages.push(page);
        Ok(())
    }

    pub fn into_bytes(self) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        for page in self.pages {
            workbook.push_worksheet(page.sheet);
        }
        workbook.save_to_buffer()
    }
}
