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
    let value = find(tag, name).map_or("", |at| {
        tag[at + name.len()..].trim_start_matches(['=', '"', '\'', ' '])
    });
    value
        .split(|letter: char| !letter.is_ascii_digit())
        .next()
        .and_then(|digits| digits.parse::<u16>().ok())
        .map_or(1, usize::from)
        .max(1)
}

fn unescaped(html: &str) -> String {
    let mut parts = html.split('&');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part
            .split_once(';')
            .and_then(|(name, rest)| Some((entity(name)?, rest)))
        {
            Some((letter, rest)) => text.extend([letter].into_iter().chain(rest.chars())),
            None => text.extend(["&", part]),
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
    is_new: bool,
}

impl Table {
    fn end_cell(&mut self) -> Result<(), Stop> {
        self.cell.take().map_or(Ok(()), |(column, html)| {
            self.grid.put(column, &unescaped(&html))
        })
    }

    fn end_row(&mut self) -> Result<(), Stop> {
        self.end_cell()?;
        if std::mem::take(&mut self.column) > 0 {
            self.is_new &= !self.grid.end_row(self.row as u32, self.is_new, None)?;
            self.row += 1;
        }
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
        let past = |end: &str| find(from_tag, end).map_or("", |at| &from_tag[at + end.len()..]);
        rest = after;
        if let Some((_, html)) = &mut table.cell {
            html.push_str(before);
            html.extend(
                ["br", "br/", "/p", "/div"]
                    .contains(&name.as_str())
                    .then_some(' '),
            );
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
