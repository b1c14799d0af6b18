//! Telling a block's rows of data from its totals, headings and footnotes.

use std::ops::Range;

use super::Block;
use crate::import::cells::{is_date, is_figure, is_nothing};
use crate::import::grid::Grid;
use crate::pace::Pace;
use crate::tables::schema::ID;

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

impl<'a> Block<'a> {
    /// Sorts `rows` into data and rows to skip. Returns the text that ends them, which is the next
    /// block's title if `before_header`.
    pub(super) async fn take_rows(
        &mut self,
        rows: Range<usize>,
        before_header: bool,
        pace: &Pace,
    ) -> Vec<&'a str> {
        let grid = self.grid;
        let is_wide = self.header.iter().filter(|cell| !cell.is_empty()).count() != 1;
        let end = start_of_closing_text(grid, &rows, is_wide, before_header, pace).await;
        let is_title = |row: usize| {
            self.header.is_empty() && row < rows.start + TITLE_ROWS && is_prose(grid, row, true)
        };
        let start = (rows.start..end).find(|&row| !is_title(row)).unwrap_or(end);
        self.skipped.extend(rows.start as u32..start as u32);
        // A heading may part different securities' rows. It is safe to skip only if they have ids.
        let skips_headings = is_wide && self.first_fit().is_some_and(|fit| fit.has(ID));
        for row in start..end {
            pace.every(2048, row, end).await;
            if is_skipped(grid, row, skips_headings) {
                self.skipped.push(row as u32);
            } else if grid.filled(row).any(has_value) {
                self.rows.push(row as u32);
            }
        }
        if !before_header {
            self.skipped.extend(end as u32..rows.end as u32);
        }
        let title_start = end.max(rows.end.saturating_sub(TITLE_ROWS));
        (title_start..rows.end)
            .flat_map(|row| grid.filled(row))
            .collect()
    }
}

/// The first of the lines of text that follow a table's data, or the end of `rows` if there are none.
async fn start_of_closing_text(
    grid: &Grid,
    rows: &Range<usize>,
    is_wide: bool,
    before_header: bool,
    pace: &Pace,
) -> usize {
    let mut start = rows.end;
    for row in rows.clone().rev() {
        if !is_prose(grid, row, is_wide) {
            break;
        }
        pace.every(1024, row, rows.end).await;
        if grid.line(row).after_blank || (is_wide && (before_header || has_spaces(grid, row))) {
            start = row;
        }
    }
    start
}

fn is_skipped(grid: &Grid, row: usize, skips_headings: bool) -> bool {
    let first = grid.filled(row).next().unwrap_or_default();
    if first.starts_with(|letter: char| letter.is_ascii_digit()) {
        return false;
    }
    is_total(grid, row)
        || is_footnote(grid, row)
        || (skips_headings && is_prose(grid, row, true) && has_spaces(grid, row))
}

/// Whether a cell is more than a mark for “no value” or a piece of a ruled line.
fn has_value(text: &str) -> bool {
    !is_nothing(text) && text.contains(|letter| !"-=+:_".contains(letter))
}

fn has_spaces(grid: &Grid, row: usize) -> bool {
    grid.filled(row).any(|text| text.contains(' '))
}

/// Whether a row is a line of text, which commas may have cut into cells.
///
/// A lone word is text only among rows that are wide, meaning that they have several columns.
fn is_prose(grid: &Grid, row: usize, is_wide: bool) -> bool {
    let mut filled = grid.filled(row);
    let first = filled.next().unwrap_or_default();
    if is_figure(first) {
        return false;
    }
    if filled.next().is_none() {
        return is_wide || first.contains(' ');
    }
    let starts_sentence = grid.line(row).after_blank && first.matches(' ').count() > 2;
    is_footnote(grid, row) || (starts_sentence && !grid.filled(row).any(is_figure))
}

fn is_total(grid: &Grid, row: usize) -> bool {
    let mut filled = grid.filled(row);
    let first = filled.next().unwrap_or_default();
    let says_total = TOTALS
        .iter()
        .filter_map(|word| strip_prefix_in_any_case(first, word))
        .any(|rest| rest.is_empty() || rest.starts_with([' ', ':']));
    let may_be_sum = |text: &str| {
        !is_date(text) && (is_figure(text) || is_nothing(text) || text.chars().count() == 1)
    };
    says_total && filled.all(may_be_sum)
}

pub fn is_footnote(grid: &Grid, row: usize) -> bool {
    let first = grid.filled(row).next().unwrap_or_default();
    let is_marked = FOOTNOTES
        .iter()
        .any(|start| strip_prefix_in_any_case(first, start).is_some());
    is_marked && !grid.filled(row).any(is_figure)
}

/// What follows `prefix`, which is in lower case, if the text starts with it in any case.
fn strip_prefix_in_any_case<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    // Every row is asked, and most start with a Latin id that settles it at once.
    let first_byte = text.as_bytes().first()?;
    if first_byte.is_ascii() && !first_byte.eq_ignore_ascii_case(prefix.as_bytes().first()?) {
        return None;
    }
    let (head, rest) = text.split_at_checked(prefix.len())?;
    let is_match = head.chars().flat_map(char::to_lowercase).eq(prefix.chars());
    if is_match { Some(rest) } else { None }
}
