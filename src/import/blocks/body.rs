//! Telling a block's rows of data from its totals, headings and footnotes.

use std::ops::Range;

use super::Block;
use super::band::Band;
use crate::import::cells::{is_date, is_figure, is_nothing};
use crate::import::header::words::is_among;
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
/// How a row or a title starts if its figures are already counted in those above it.
const PARTS: [&str; 6] = [
    "в том числе",
    "в т.ч.",
    "в т. ч.",
    "из них",
    "справочно",
    "of which",
];
/// The headings of one word. Any other lone word may be the id of a security.
const SECTIONS: [&str; 10] = [
    "облигации",
    "облигация",
    "акции",
    "акция",
    "еврооблигации",
    "паи",
    "прочие",
    "bonds",
    "shares",
    "equities",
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
        let band = &self.band();
        let is_wide = self.header.iter().filter(|cell| !cell.is_empty()).count() != 1;
        let end = start_of_closing_text(band, &rows, is_wide, before_header, pace).await;
        let is_title = |row: usize| {
            self.header.is_empty() && row < rows.start + TITLE_ROWS && is_prose(band, row, true)
        };
        let start = (rows.start..end).find(|&row| !is_title(row)).unwrap_or(end);
        self.skipped.extend(rows.start as u32..start as u32);
        // A heading may part different securities' rows. It is safe to skip only if they have ids.
        let skips_headings = is_wide && self.first_fit().is_some_and(|fit| fit.has(ID));
        for row in start..end {
            pace.every(2048, row, end).await;
            if is_skipped(band, row, skips_headings) || self.repeats_header(row) {
                self.skipped.push(row as u32);
            } else if band.filled(row).any(has_value) {
                self.rows.push(row as u32);
            }
        }
        if !before_header {
            self.skipped.extend(end as u32..rows.end as u32);
        }
        let title_start = end.max(rows.end.saturating_sub(TITLE_ROWS));
        (title_start..rows.end)
            .flat_map(|row| self.grid.filled(row))
            .collect()
    }
}

/// The first of the lines of text that follow a table's data, or the end of `rows` if there are none.
async fn start_of_closing_text(
    band: &Band<'_>,
    rows: &Range<usize>,
    is_wide: bool,
    before_header: bool,
    pace: &Pace,
) -> usize {
    let mut start = rows.end;
    for row in rows.clone().rev() {
        let is_title = before_header && is_wide && is_dated_title(band, row);
        if !is_prose(band, row, is_wide) && !is_title {
            break;
        }
        // A longer table beside this one is no text under it.
        if band.filled(row).next().is_none() {
            continue;
        }
        pace.every(1024, row, rows.end).await;
        if band.line(row).after_blank || (is_wide && (before_header || has_spaces(band, row))) {
            start = row;
        }
    }
    start
}

/// Whether a row is a date, alone or after a label, under a blank row or a line of text.
pub fn is_dated_title(band: &Band, row: usize) -> bool {
    let is_label = |text: &str| text.contains([' ', ':']) || is_among(text, &["дата", "date"]);
    let mut cells = band.filled(row);
    let is_title = match (cells.next(), cells.next(), cells.next()) {
        (Some(date), None, _) => is_date(date),
        (Some(label), Some(date), None) => is_date(date) && is_label(label),
        _ => false,
    };
    let is_under_text = || row > 0 && band.filled(row - 1).nth(1).is_none();
    is_title && (band.line(row).after_blank || is_under_text())
}

fn is_skipped(band: &Band, row: usize, skips_headings: bool) -> bool {
    let first = band.filled(row).next().unwrap_or_default();
    if first.starts_with(|letter: char| letter.is_ascii_digit()) {
        // Only a numbered heading is skipped, as in “2.1. Bonds”.
        return skips_headings && band.filled(row).nth(1).is_none() && is_heading(band, row);
    }
    is_total(band, row) || is_footnote(band, row) || (skips_headings && is_heading(band, row))
}

fn is_heading(band: &Band, row: usize) -> bool {
    let names_section =
        |text: &str| SECTIONS.contains(&text.trim_end_matches(':').to_lowercase().as_str());
    is_prose(band, row, true) && (has_spaces(band, row) || band.filled(row).any(names_section))
}

/// Whether a cell is more than a mark for “no value” or a piece of a ruled line.
fn has_value(text: &str) -> bool {
    !is_nothing(text) && text.contains(|letter| !"-=+:_".contains(letter))
}

fn has_spaces(band: &Band, row: usize) -> bool {
    band.filled(row).any(|text| text.contains(' '))
}

/// Whether a row is a line of text, which commas may have cut into cells.
///
/// A lone word is text only among rows that are wide, meaning that they have several columns.
fn is_prose(band: &Band, row: usize, is_wide: bool) -> bool {
    let mut filled = band.filled(row);
    let first = filled.next().unwrap_or_default();
    if is_figure(first) {
        return false;
    }
    if filled.next().is_none() {
        return is_wide || first.contains(' ');
    }
    let starts_sentence = band.line(row).after_blank && first.matches(' ').count() > 2;
    is_footnote(band, row) || (starts_sentence && !band.filled(row).any(is_figure))
}

fn is_total(band: &Band, row: usize) -> bool {
    let mut filled = band.filled(row);
    let first = filled.next().unwrap_or_default();
    let may_be_sum = |text: &str| {
        !is_date(text) && (is_figure(text) || is_nothing(text) || text.chars().count() == 1)
    };
    says_total(first) && filled.all(may_be_sum)
}

pub fn says_total(text: &str) -> bool {
    TOTALS
        .iter()
        .filter_map(|word| strip_prefix_in_any_case(text, word))
        .any(|rest| rest.is_empty() || rest.starts_with([' ', ':']))
}

/// Whether a text starts as “of which” does.
pub fn says_part(text: &str) -> bool {
    PARTS
        .iter()
        .any(|start| strip_prefix_in_any_case(text, start).is_some())
}

pub fn is_footnote(band: &Band, row: usize) -> bool {
    let first = band.filled(row).next().unwrap_or_default();
    let is_marked = FOOTNOTES
        .iter()
        .any(|start| strip_prefix_in_any_case(first, start).is_some());
    is_marked && !band.filled(row).any(is_figure)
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
