//! A page's text outside its tables, where the titles of the tables stand.

use crate::import::markup::{Markup, TextAbove};

/// How much of all the text is kept, and how much of one line.
const PROSE_BYTES: usize = 20_000;
const LINE_BYTES: usize = 400;
/// How many lines before a table are kept as its title.
const TITLE_LINES: usize = 5;

/// The last lines since the last table, and the line that is open.
#[derive(Default)]
pub struct Prose {
    lines: Vec<String>,
    open_line: String,
}

impl Prose {
    pub fn add(&mut self, text: &str, markup: &mut Markup) {
        if markup.prose.len() < PROSE_BYTES && !text.trim().is_empty() {
            markup
                .prose
                .push_str(&text[..text.floor_char_boundary(PROSE_BYTES)]);
            markup.prose.push(' ');
        }
        if self.open_line.len() < LINE_BYTES {
            let text = if self.open_line.is_empty() {
                text.trim_start()
            } else {
                text
            };
            self.open_line
                .push_str(&text[..text.floor_char_boundary(LINE_BYTES)]);
        }
    }

    pub fn end_line(&mut self) {
        let line = std::mem::take(&mut self.open_line);
        if !line.is_empty() {
            self.lines
                .push(line.split_whitespace().collect::<Vec<_>>().join(" "));
        }
        if self.lines.len() > TITLE_LINES {
            self.lines.remove(0);
        }
    }

    /// Gives the lines so far to the table that starts at this row of the grid.
    pub fn give_to_table(&mut self, first_row: usize, markup: &mut Markup) {
        self.end_line();
        let lines = std::mem::take(&mut self.lines);
        if !lines.is_empty() {
            markup.texts_above.push(TextAbove { first_row, lines });
        }
    }
}
