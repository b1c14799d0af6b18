//! The tables of a web page, or of a fragment of one. HTML need not be well formed, so only the tags
//! of tables, rows and cells are followed.

use super::entity;
use crate::import::grid::Grid;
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

/// The number in an attribute such as `colspan="3"`, or 1.
fn span(tag: &str, name: &str) -> usize {
    let Some(start) = find(tag, name) else {
        return 1;
    };
    let value = tag[start + name.len()..].trim_start_matches(['=', '"', '\'', ' ']);
    let digits = value.split(|letter: char| !letter.is_ascii_digit()).next();
    let span: u16 = digits.unwrap_or_default().parse().unwrap_or(1);
    usize::from(span.max(1))
}

/// Replaces entities by their letters, and each run of white space by one space.
fn unescaped(html: &str) -> String {
    let mut parts = html.split('&');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        if let Some((name, rest)) = part.split_once(';')
            && let Some(letter) = entity(name)
        {
            text.push(letter);
            text.push_str(rest);
        } else {
            text.push('&');
            text.push_str(part);
        }
    }
    text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

struct Table {
    grid: Grid,
    /// Rows count through the whole page.
    row: usize,
    column: usize,
    /// The open cell: its column and its text.
    cell: Option<(usize, String)>,
    /// For each column, the last row that a cell from above reaches down to.
    covered: Vec<usize>,
    /// Whether a table has started or ended since the last row with text.
    is_new: bool,
}

impl Table {
    fn end_cell(&mut self) -> Result<(), Stop> {
        if let Some((column, html)) = self.cell.take() {
            self.grid.put(column, &unescaped(&html))?;
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Stop> {
        self.end_cell()?;
        if self.column == 0 {
            return Ok(());
        }
        let had_text = self.grid.end_row(self.row as u32, self.is_new, None)?;
        if had_text {
            self.is_new = false;
        }
        self.row += 1;
        self.column = 0;
        Ok(())
    }

    fn start_cell(&mut self, tag: &str) -> Result<(), Stop> {
        self.end_cell()?;
        while self
            .covered
            .get(self.column)
            .is_some_and(|&last| last >= self.row)
        {
            self.column += 1;
        }
        self.grid.check(Limit::Columns, self.column + 1)?;
        self.cell = Some((self.column, String::new()));
        let end = (self.column + span(tag, "colspan")).min(Limit::Columns.most());
        self.covered.resize(self.covered.len().max(end), 0);
        self.covered[self.column..end].fill(self.row + span(tag, "rowspan") - 1);
        self.column = end;
        Ok(())
    }
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Grid, Stop> {
    let grid = Grid::new(reading.file, "");
    let mut table = Table {
        grid,
        row: 1,
        column: 0,
        cell: None,
        covered: Vec::new(),
        is_new: true,
    };
    let mut rest = text;
    for count in 0usize.. {
        if count.is_multiple_of(1024) {
            reading.pace.tick(text.len() - rest.len(), text.len()).await;
        }
        let Some((before, from_tag)) = rest.split_once('<') else {
            break;
        };
        let (tag, after) = from_tag.split_once('>').unwrap_or((from_tag, ""));
        let name = tag
            .split(|letter: char| letter.is_whitespace())
            .next()
            .unwrap_or_default()
            .to_ascii_lowercase();
        let past =
            |end: &str| find(from_tag, end).map_or("", |start| &from_tag[start + end.len()..]);
        rest = after;
        if let Some((_, html)) = &mut table.cell {
            html.push_str(before);
            if ["br", "br/", "/p", "/div"].contains(&name.as_str()) {
                html.push(' ');
            }
        }
        match name.as_str() {
            "td" | "th" => table.start_cell(tag)?,
            "/td" | "/th" => table.end_cell()?,
            "tr" | "/tr" => table.end_row()?,
            "table" | "/table" => {
                table.end_row()?;
                table.covered.clear();
                table.is_new = true;
            }
            // A footnote's mark would join the number before it.
            "script" | "style" | "sup" => rest = past(&format!("</{name}>")),
            _ if name.starts_with("!--") => rest = past("-->"),
            _ => {}
        }
    }
    if let Some((_, html)) = &mut table.cell {
        html.push_str(rest);
    }
    table.end_row()?;
    Ok(table.grid)
}
