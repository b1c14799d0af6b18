//! The tables of a web page, or of a fragment of one. HTML need not be well formed, so only the tags
//! of tables, rows and cells are followed.

mod cell;
mod prose;

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use self::cell::Cell;
use self::prose::Prose;
use crate::import::grid::Grid;
use crate::import::markup::Merge;
use crate::import::{Reading, Stop};
use crate::model::limits::Limit;

/// Where `wanted` first stands in `text`, in any case.
fn find(text: &str, wanted: &str) -> Option<usize> {
    text.as_bytes()
        .windows(wanted.len())
        .position(|window| window.eq_ignore_ascii_case(wanted.as_bytes()))
}

pub fn has_table(text: &str) -> bool {
    let head = &text[..text.floor_char_boundary(2000)];
    let is_xml = head.trim_start().starts_with("<?xml") && find(head, "<html").is_none();
    !is_xml
        && (find(head, "<html").is_some()
            || find(text, "</td>").is_some()
            || find(head, "<table").is_some())
}

fn attribute<'a>(tag: &'a StartTag<()>, name: &str) -> Option<&'a str> {
    let (_, value) = tag
        .attributes
        .iter()
        .find(|(key, _)| key.as_slice() == name.as_bytes())?;
    str::from_utf8(&value.value).ok().map(str::trim)
}

/// The number in an attribute such as `colspan="3"`, or 1.
fn span(tag: &StartTag<()>, name: &str) -> u16 {
    let stated = attribute(tag, name).and_then(|digits| digits.parse().ok());
    stated.unwrap_or(1).max(1)
}

fn is_hidden(tag: &StartTag<()>) -> bool {
    let style = attribute(tag, "style").unwrap_or_default().replace(' ', "");
    attribute(tag, "hidden").is_some() || find(&style, "display:none").is_some()
}

struct Page {
    grid: Grid,
    /// The number of the open row, or of the next. Rows count through the whole page.
    row: u32,
    is_row_open: bool,
    column: usize,
    cell: Option<Cell>,
    prose: Prose,
    /// For each column, the last row that a cell from above reaches down to.
    covered: Vec<u32>,
    /// Whether each of the open table's columns that has had its `col` is hidden.
    hidden_columns: Vec<bool>,
    /// The merged cells of the open group of rows. None of them reaches past its end.
    merges: Vec<Merge>,
    /// Whether a table has started or ended since the last row with text.
    is_new: bool,
    /// Whether the text is a script, a comment or a footnote's mark, which would join a number.
    is_aside: bool,
}

impl Page {
    fn start_tag(&mut self, tag: &StartTag<()>) -> Result<(), Stop> {
        match tag.name.as_slice() {
            b"td" | b"th" => self.start_cell(tag)?,
            b"tr" => {
                self.end_row()?;
                self.is_row_open = true;
                if is_hidden(tag) {
                    self.grid.hide_rows(self.row..=self.row)?;
                }
            }
            b"col" => {
                let count = self.hidden_columns.len() + usize::from(span(tag, "span"));
                self.hidden_columns
                    .resize(count.min(Limit::Columns.most()), is_hidden(tag));
            }
            b"table" => self.end_table()?,
            b"br" | b"p" | b"div" | [b'h', b'1'..=b'6'] => self.break_line(),
            b"script" | b"style" | b"sup" | b"comment" => self.is_aside = !tag.self_closing,
            _ => {}
        }
        Ok(())
    }

    fn end_tag(&mut self, name: &[u8]) -> Result<(), Stop> {
        match name {
            b"td" | b"th" => self.end_cell()?,
            b"tr" => self.end_row()?,
            b"thead" | b"tbody" | b"tfoot" => self.end_row_group()?,
            b"table" => self.end_table()?,
            b"p" | b"div" | b"title" | [b'h', b'1'..=b'6'] => self.break_line(),
            b"script" | b"style" | b"sup" | b"comment" => self.is_aside = false,
            _ => {}
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if self.is_aside {
            return;
        }
        match &mut self.cell {
            Some(cell) => cell.text.push_str(text),
            None => self.prose.add(text, &mut self.grid.markup),
        }
    }

    fn break_line(&mut self) {
        self.add_text(" ");
        self.prose.end_line();
    }

    fn start_cell(&mut self, tag: &StartTag<()>) -> Result<(), Stop> {
        self.end_cell()?;
        self.is_row_open = true;
        while self
            .covered
            .get(self.column)
            .is_some_and(|&last| last >= self.row)
        {
            self.column += 1;
        }
        let column = self.column;
        self.grid.check(Limit::Columns, column + 1)?;
        if is_hidden(tag) || self.hidden_columns.get(column) == Some(&true) {
            self.grid.markup.hidden_cells.push((self.row, column));
        }
        let stored = attribute(tag, "x:num").or(attribute(tag, "sdval"));
        self.cell = Some(Cell {
            column,
            text: String::new(),
            stored: stored.and_then(|digits| digits.parse().ok()),
        });
        let last_row = self.row + u32::from(span(tag, "rowspan")) - 1;
        if last_row > self.row {
            self.merges.push(Merge {
                column,
                first_row: self.row,
                last_row,
            });
        }
        self.column = (column + usize::from(span(tag, "colspan"))).min(Limit::Columns.most());
        self.covered.resize(self.covered.len().max(self.column), 0);
        self.covered[column..self.column].fill(last_row);
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), Stop> {
        self.is_aside = false;
        match self.cell.take() {
            Some(cell) => cell.write(&mut self.grid),
            None => Ok(()),
        }
    }

    /// Ends the open row. One with no cells counts too, since a merged cell may pass through it.
    fn end_row(&mut self) -> Result<(), Stop> {
        self.end_cell()?;
        if !self.is_row_open {
            return Ok(());
        }
        let had_text = self.grid.end_row(self.row, self.is_new, None)?;
        if had_text && self.is_new {
            self.prose
                .give_to_table(self.grid.len() - 1, &mut self.grid.markup);
            self.is_new = false;
        }
        self.row += 1;
        self.column = 0;
        self.is_row_open = false;
        Ok(())
    }

    fn end_row_group(&mut self) -> Result<(), Stop> {
        self.end_row()?;
        self.covered.clear();
        for merge in self.merges.drain(..) {
            let last_row = merge.last_row.min(self.row - 1);
            self.grid.merge(Merge { last_row, ..merge })?;
        }
        Ok(())
    }

    fn end_table(&mut self) -> Result<(), Stop> {
        self.end_row_group()?;
        self.hidden_columns.clear();
        self.is_new = true;
        Ok(())
    }
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Grid, Stop> {
    let mut page = Page {
        grid: Grid::new(reading.file, ""),
        row: 1,
        is_row_open: false,
        column: 0,
        cell: None,
        prose: Prose::default(),
        covered: Vec::new(),
        hidden_columns: Vec::new(),
        merges: Vec::new(),
        is_new: true,
        is_aside: false,
    };
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    // Nearly every token is a tag or the text after one.
    let most_tokens = 2 * text.bytes().filter(|&byte| byte == b'<').count();
    for (count, Ok(token)) in Tokenizer::new_with_emitter(text, emitter).enumerate() {
        reading
            .pace
            .every(1024, count, most_tokens.max(count))
            .await;
        match token {
            Token::StartTag(tag) => page.start_tag(&tag)?,
            Token::EndTag(tag) => page.end_tag(&tag.name)?,
            Token::String(text) => page.add_text(&String::from_utf8_lossy(&text.value)),
            Token::Comment(_) | Token::Doctype(_) | Token::Error(_) => {}
        }
    }
    page.end_table()?;
    page.grid.with_merges_carried(reading.pace).await
}
