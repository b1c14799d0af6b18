//! One cell of a page's table: its text as a browser shows it, or the number stored beside that.

use crate::import::Stop;
use crate::import::cells::{is_date, is_figure};
use crate::import::formats::workbook::{Shown, stored_text};
use crate::import::grid::{Grid, is_blank};

pub struct Cell {
    pub column: usize,
    pub text: String,
    /// The unrounded number that Excel or LibreOffice wrote beside the text.
    pub stored: Option<f64>,
}

impl Cell {
    pub fn write(&self, grid: &mut Grid) -> Result<(), Stop> {
        let spaced = self
            .text
            .split_ascii_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        let text = spaced.trim_matches(is_blank);
        let shown = if text.ends_with('%') {
            Shown::Percent
        } else if is_date(text) && text.contains(|letter: char| !letter.is_ascii_digit()) {
            Shown::Date
        } else {
            Shown::Number
        };
        match self.stored {
            // The page does not say which year its serial numbers count from, so a date keeps its text.
            Some(number) if shown != Shown::Date && (is_figure(text) || text.starts_with("##")) => {
                grid.put_number(self.column, &stored_text(number, shown, false))
            }
            _ => grid.put(self.column, text),
        }
    }
}
