//! Finding the tables in a grid, among titles, totals and footnotes.

use std::ops::Range;

use super::answers::Order;
use super::cells::{is_date, is_figure};
use super::grid::{Grid, check_tables};
use super::header::{Fit, words};
use super::layouts::Layout;
use super::{Stop, cells, header, layouts};
use crate::pace::Pace;
use crate::tables::schema::Kind;

const TOTALS: [&str; 9] = [
    "итого",
    "итог",
    "всего",
    "сумма",
    "общий итог",
    "total",
    "totals",
    "subtotal",
    "grand total",
];
const FOOTNOTES: [&str; 9] = [
    "```",
    "*",
    "# ",
    "//",
    "источник",
    "примечани",
    "source:",
    "note:",
    "notes:",
];
/// How many rows above a header are kept as its title.
const TITLE_ROWS: usize = 5;

#[derive(Clone, Debug)]
pub enum Shape {
    Tables(Vec<Fit>),
    Layout(Layout),
    Unknown,
}

/// One header and its rows.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    pub grid: &'a Grid,
    pub shape: Shape,
    /// Empty if the rows have none.
    pub header: Vec<String>,
    pub header_row: Option<usize>,
    /// The lines of text above the header.
    pub title: Vec<&'a str>,
    /// Its data, as rows of the grid.
    pub rows: Vec<u32>,
    /// The totals and remarks among its rows.
    pub skipped: Vec<u32>,
    /// The order of day and month, if the layout fixes it.
    pub order: Option<Order>,
    /// Whether the user said what its columns hold.
    pub is_mapped: bool,
}

impl<'a> Block<'a> {
    fn new(grid: &'a Grid, shape: Shape, header: Vec<String>, header_row: Option<usize>) -> Self {
        Self {
            grid,
            shape,
            header,
            header_row,
            title: Vec::new(),
            rows: Vec::new(),
            skipped: Vec::new(),
            order: None,
            is_mapped: false,
        }
    }

    /// A column's header, or its number if it has none.
    pub fn header(&self, at: usize) -> String {
        self.header
            .get(at)
            .filter(|text| !text.is_empty())
            .cloned()
            .unwrap_or_else(|| (at + 1).to_string())
    }

    /// The column with this header, in any case.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.header
            .iter()
            .position(|cell| cell.eq_ignore_ascii_case(name))
    }

    fn is_something(&self) -> bool {
        !self.rows.is_empty() || !matches!(self.shape, Shape::Unknown)
    }

    fn fit(&self) -> Option<&Fit> {
        if let Shape::Tables(fits) = &self.shape {
            fits.first()
        } else {
            None
        }
    }

    /// Whether a row of words has a value that one of the block's columns lists.
    fn has_choice(&self, row: usize) -> bool {
        let chosen =
            |at, kind: Kind| cells::choice(kind.choices(), self.grid.cell(row, at)).is_some();
        self.fit().is_some_and(|fit| {
            fit.columns
                .iter()
                .any(|column| chosen(column.at, column.field.kind))
        })
    }

    /// Whether the row has words where the block has its numbers and dates.
    fn has_misplaced_words(&self, row: usize) -> bool {
        let Some(fit) = self.fit() else { return true };
        let figures = fit
            .columns
            .iter()
            .filter(|column| cells::is_numeric(column.field) || column.field.kind == Kind::Date);
        figures
            .map(|column| self.grid.cell(row, column.at))
            .any(|text| !cells::is_nothing(text))
    }

    /// Sets the totals and footnotes aside, and returns the lines that end the block: the next one's title.
    async fn take_rows(
        &mut self,
        rows: Range<usize>,
        before_header: bool,
        pace: &Pace,
    ) -> Vec<&'a str> {
        let grid = self.grid;
        let is_wide = self.header.iter().filter(|cell| !cell.is_empty()).count() != 1;
        let mut end = rows.end;
        let mut trailing = rows.end;
        while trailing > rows.start && self.is_prose(trailing - 1, is_wide) {
            trailing -= 1;
            pace.every(1024, trailing, rows.end).await;
            let spaced = is_wide && grid.filled(trailing).any(|text| text.contains(' '));
            if grid.line(trailing).after_blank || spaced || (before_header && is_wide) {
                end = trailing;
            }
        }
        // Headings may part the rows of different securities, which only an id can tell apart.
        let has_ids = self.fit().is_some_and(|fit| fit.column("id").is_some());
        let is_title = |row: &usize| {
            self.header.is_empty() && *row < rows.start + TITLE_ROWS && self.is_prose(*row, true)
        };
        let start = (rows.start..end).find(|row| !is_title(row)).unwrap_or(end);
        self.skipped.extend(rows.start as u32..start as u32);
        for row in start..end {
            pace.every(2048, row, end).await;
            let is_heading = || {
                has_ids
                    && is_wide
                    && self.is_prose(row, true)
                    && grid.filled(row).any(|text| text.contains(' '))
            };
            let first = grid.filled(row).next().unwrap_or_default();
            let is_data = first.starts_with(|letter: char| letter.is_ascii_digit());
            if !is_data && (is_total(grid, row) || is_footnote(grid, row) || is_heading()) {
                self.skipped.push(row as u32);
            } else if grid.filled(row).any(|text| {
                !cells::is_nothing(text) && text.contains(|letter| !"-=+:_".contains(letter))
            }) {
                self.rows.push(row as u32);
            }
        }
        if !before_header {
            self.skipped.extend(end as u32..rows.end as u32);
        }
        (end.max(rows.end.saturating_sub(TITLE_ROWS))..rows.end)
            .flat_map(|row| grid.filled(row))
            .collect()
    }

    /// A line of text, which commas may have cut into cells.
    fn is_prose(&self, row: usize, is_wide: bool) -> bool {
        let mut filled = self.grid.filled(row);
        let first = filled.next().unwrap_or_default();
        match filled.next() {
            _ if is_figure(first) => false,
            None => is_wide || first.contains(' '),
            Some(_) => {
                is_footnote(self.grid, row)
                    || (self.grid.line(row).after_blank
                        && first.matches(' ').count() > 2
                        && !self.grid.filled(row).any(is_figure))
            }
        }
    }
}

/// Whether the text starts with these lower-case letters, in any case. Gives what follows.
fn after<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    // Every row is asked, and most start with a Latin id that settles it at once.
    if text
        .bytes()
        .zip(start.bytes())
        .next()
        .is_some_and(|(one, other)| one.is_ascii() && !one.eq_ignore_ascii_case(&other))
    {
        return None;
    }
    let (head, rest) = text.split_at_checked(start.len())?;
    head.chars()
        .flat_map(char::to_lowercase)
        .eq(start.chars())
        .then_some(rest)
}

fn is_total(grid: &Grid, row: usize) -> bool {
    let mut filled = grid.filled(row);
    let first = filled.next().unwrap_or_default();
    TOTALS
        .iter()
        .filter_map(|word| after(first, word))
        .any(|rest| rest.is_empty() || rest.starts_with([' ', ':']))
        && filled.all(|text| {
            !is_date(text)
                && (is_figure(text) || cells::is_nothing(text) || text.chars().count() == 1)
        })
}

fn is_footnote(grid: &Grid, row: usize) -> bool {
    let first = grid.filled(row).next().unwrap_or_default();
    FOOTNOTES.iter().any(|start| after(first, start).is_some()) && !grid.filled(row).any(is_figure)
}

/// A row's cells as headers, with the units that the next row or the first values give them.
fn header_at(grid: &Grid, row: usize) -> (Vec<String>, usize) {
    let mut header: Vec<String> = grid.row(row).map(str::to_owned).collect();
    let only_units = |text: &str| text.len() < 40 && words::heading(&words::words(text)).is_some();
    let has_units = row + 1 < grid.len()
        && grid.filled(row + 1).all(only_units)
        && grid.cell(row + 1, 0).is_empty() | (grid.filled(row + 1).count() > 1);
    let body = row + 1 + usize::from(has_units);
    for (at, cell) in header
        .iter_mut()
        .enumerate()
        .filter(|(_, cell)| !cell.is_empty())
    {
        let first = (body..grid.len().min(body + 20))
            .map(|row| grid.cell(row, at))
            .find(|text| !cells::is_nothing(text));
        if has_units && !cells::is_nothing(grid.cell(row + 1, at)) {
            *cell = format!("{cell}, {}", grid.cell(row + 1, at));
        } else if first.is_some_and(|text| text.ends_with('%'))
            && words::is_among(cell, &["coupon", "купон"])
        {
            *cell += ", %";
        }
    }
    (header, body)
}

/// The block that starts at this row, and the first row of its data.
fn starting<'a>(grid: &'a Grid, row: usize, current: &Block) -> Option<(Block<'a>, usize)> {
    // Most rows of data have a date, and no header has.
    let is_dated = |text: &str| match text.as_bytes() {
        [b'1' | b'2', _, _, _, b'-', _, _, b'-', ..] | [b'0'..=b'3', _, b'.', _, _, b'.', ..] => {
            true
        }
        [b'0'..=b'9', ..] => is_date(text),
        _ => false,
    };
    if grid.row(row).any(is_dated) {
        return None;
    }
    let filled = grid.filled(row).count();
    let has_figures = grid.filled(row).any(is_figure);
    if has_figures && !layouts::may_head_figures(grid.filled(row)) {
        return None;
    }
    let above: Vec<&str> = if row > 0 && has_figures {
        grid.row(row - 1).collect()
    } else {
        Vec::new()
    };
    let cells: Vec<String> = grid.row(row).map(str::to_owned).collect();
    if let Some(layout) = layouts::recognise(&cells, &above) {
        let body = if matches!(layout, Layout::Vendor(_)) {
            header_at(grid, row).1
        } else {
            row + 1
        };
        return Some((
            Block::new(grid, Shape::Layout(layout), cells, Some(row)),
            body,
        ));
    }
    if has_figures {
        return None;
    }
    let is_first = current.header_row.is_none();
    let set_apart = is_first || grid.line(row).after_blank || grid.filled(row - 1).nth(1).is_none();
    let known = header::known(grid.filled(row));
    let (header, body) = header_at(grid, row);
    let next_is_narrow = body >= grid.len() || grid.filled(body).nth(1).is_none();
    let likely = match (filled, set_apart) {
        // One word above a wider table is its title.
        (1, _) => known == 1 && next_is_narrow && (is_first || grid.line(row).after_blank),
        (_, true) => known > 0 && (is_first || 2 * known >= filled),
        (_, false) => 4 * known >= 3 * filled && !current.has_choice(row),
    };
    let fits = if likely {
        header::recognise(&header, &format!("{} {}", grid.source, grid.name))
    } else {
        Vec::new()
    };
    if !fits.is_empty() {
        return Some((
            Block::new(grid, Shape::Tables(fits), header, Some(row)),
            body,
        ));
    }
    let heads_figures = !next_is_narrow && grid.filled(body).any(is_figure);
    let is_new =
        is_first || (grid.line(row).after_blank || set_apart) && current.has_misplaced_words(row);
    (filled > 1 && heads_figures && is_new && !is_footnote(grid, row))
        .then(|| (Block::new(grid, Shape::Unknown, header, Some(row)), body))
}

/// A grid whose format gives its header.
fn whole(grid: &Grid) -> Block<'_> {
    let shape = layouts::recognise(&grid.header, &[])
        .map(Shape::Layout)
        .unwrap_or_else(|| {
            let fits = header::recognise(&grid.header, &format!("{} {}", grid.source, grid.name));
            if fits.is_empty() {
                Shape::Unknown
            } else {
                Shape::Tables(fits)
            }
        });
    Block {
        rows: (0..grid.len() as u32).collect(),
        ..Block::new(grid, shape, grid.header.clone(), None)
    }
}

/// The grid's blocks from top to bottom. Rows above the first header are a block with no header.
pub async fn find<'a>(grid: &'a Grid, pace: &Pace) -> Result<Vec<Block<'a>>, Stop> {
    if !grid.header.is_empty() {
        return Ok(Some(whole(grid))
            .into_iter()
            .filter(Block::is_something)
            .collect());
    }
    let mut blocks = Vec::new();
    let mut current = Block::new(grid, Shape::Unknown, Vec::new(), None);
    let (mut start, mut row) = (0, 0);
    while row < grid.len() {
        pace.every(128, row, grid.len()).await;
        match starting(grid, row, &current) {
            Some((mut next, body)) => {
                next.title = current.take_rows(start..row, true, pace).await;
                blocks.push(std::mem::replace(&mut current, next));
                check_tables(blocks.len(), &grid.source)?;
                (start, row) = (body, body);
            }
            None => row += 1,
        }
    }
    current.take_rows(start..grid.len(), false, pace).await;
    blocks.push(current);
    blocks.retain(Block::is_something);
    Ok(blocks)
}
