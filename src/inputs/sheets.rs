//! Small operations on sheets that the sample and the page's editor share.

use crate::diagnostics::{Lang, Message};
use crate::tables::Sheet;

/// Heads each column in the reader's language, for a sheet that has no file to take headers from.
pub fn translate_headers(sheet: &mut Sheet, lang: Lang) {
    for column in &mut sheet.columns {
        column.header = column.field.words(lang).into();
    }
}

/// Copies a sheet with only the rows whose index passes the test.
pub fn filter_rows(sheet: &Sheet, is_wanted: impl Fn(usize) -> bool) -> Sheet {
    let mut kept = Sheet {
        cells: Vec::new(),
        lines: Vec::new(),
        ..sheet.clone()
    };
    for row in (0..sheet.len()).filter(|&row| is_wanted(row)) {
        kept.push(sheet.lines[row], sheet.row(row).iter().cloned());
    }
    kept
}
