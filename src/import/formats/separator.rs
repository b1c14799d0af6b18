//! Telling what parts the cells of a text file.

use super::aligned::Aligned;
use crate::import::grid::{Separator, is_blank};
use crate::import::{cells, header, layouts};

const DELIMITERS: [u8; 4] = *b"\t;|,";
/// How many lines are looked at to tell the separator.
const SAMPLE_LINES: usize = 60;
/// A longer line is not tried as a header.
pub const LONGEST_HEADER: usize = 20_000;

/// The delimiter that a first line such as `sep=;` declares.
pub fn declared(first_line: &str) -> Option<u8> {
    let (key, value) = first_line.trim_matches(['"', ' ']).split_at_checked(4)?;
    if !key.eq_ignore_ascii_case("sep=") {
        return None;
    }
    value.bytes().next().filter(u8::is_ascii)
}

/// The separator of the first header, else the one that sets a date apart, else a common one.
pub fn guess(text: &str) -> Separator {
    let lines: Vec<&str> = text
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty())
        .take(SAMPLE_LINES)
        .map(|line| &line[..line.floor_char_boundary(LONGEST_HEADER)])
        .collect();
    let by_header = lines.iter().find_map(|line| of_header(line));
    // Spaces set a title's date apart too.
    let is_likely =
        |found: &Separator| *found != Separator::Spaces || in_two_lines(&lines).is_none();
    let by_date = || {
        lines
            .iter()
            .rev()
            .filter_map(|line| around_date(line))
            .find(is_likely)
    };
    by_header
        .or_else(by_date)
        .or_else(|| in_most_lines(&lines))
        .or_else(|| in_two_lines(&lines))
        .unwrap_or(Separator::Spaces)
}

/// The separator by which a line is a header of two columns or more.
pub fn of_header(line: &str) -> Option<Separator> {
    if line.len() > LONGEST_HEADER || line.starts_with("# ") {
        return None;
    }
    let mut best = None;
    let mut most_columns = 0;
    for separator in candidates(line) {
        // Spaces are the last resort, because headers have spaces inside them too.
        if separator == Separator::Spaces && best.is_some() {
            break;
        }
        if let Some(columns) = recognised_columns(line, separator)
            && columns > most_columns
        {
            best = Some(separator);
            most_columns = columns;
        }
    }
    best
}

/// How many columns are recognised if the line is split this way. `None` if it is then no header.
fn recognised_columns(line: &str, separator: Separator) -> Option<usize> {
    let cells = rough_cells(line, separator);
    let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
    if layouts::recognise(&cells, &[]).is_some() {
        return Some(filled);
    }
    let known = header::count_known(cells.iter().map(String::as_str));
    let is_statement =
        known > 0 && filled > 2 && separator != Separator::Spaces && layouts::names_balance(&cells);
    if is_statement {
        return Some(filled);
    }
    // A title is also words between spaces, so most of such a header's words must be known.
    let is_enough = known >= 2 && (separator != Separator::Spaces || 2 * known > filled);
    let is_header = is_enough
        && !cells.iter().any(|cell| cells::is_figure(cell))
        && !header::recognise(&cells, "").is_empty();
    if is_header { Some(known) } else { None }
}

/// The separator by which a line has a date and another figure. A date alone may be a title's.
fn around_date(line: &str) -> Option<Separator> {
    candidates(line).into_iter().find(|&separator| {
        let cells = rough_cells(line, separator);
        let mut figures = cells.iter().filter(|cell| cells::is_figure(cell));
        figures.clone().any(|cell| cells::is_date(cell))
            && figures.any(|cell| !cells::is_date(cell))
    })
}

fn count_lines_with(lines: &[&str], byte: u8) -> usize {
    lines
        .iter()
        .filter(|line| line.as_bytes().contains(&byte))
        .count()
}

/// The first delimiter that at least half of the lines have.
fn in_most_lines(lines: &[&str]) -> Option<Separator> {
    let is_common = |&byte: &u8| 2 * count_lines_with(lines, byte) >= lines.len();
    DELIMITERS.into_iter().find(is_common).map(Separator::Byte)
}

/// The first delimiter that two lines have, other than the comma of prose and of decimals.
fn in_two_lines(lines: &[&str]) -> Option<Separator> {
    let is_repeated = |&byte: &u8| byte != b',' && count_lines_with(lines, byte) >= 2;
    DELIMITERS
        .into_iter()
        .find(is_repeated)
        .map(Separator::Byte)
}

/// The separators that a line may have, with spaces last.
fn candidates(line: &str) -> Vec<Separator> {
    let present = DELIMITERS
        .into_iter()
        .filter(|byte| line.as_bytes().contains(byte));
    let mut candidates: Vec<Separator> = present.map(Separator::Byte).collect();
    if line.trim().contains(' ') && !line.contains(['\t', ';']) {
        candidates.push(Separator::Spaces);
    }
    candidates
}

/// The cells of a line that has no line break inside quotes.
pub fn unquoted_cells(line: &str, delimiter: u8) -> impl Iterator<Item = String> {
    let mut quoted = false;
    let cells = line.split(move |letter| {
        quoted ^= letter == '"';
        !quoted && letter == char::from(delimiter)
    });
    cells.map(|cell| cell.trim_matches(is_blank)).map(|cell| {
        match cell
            .strip_prefix('"')
            .and_then(|inner| inner.strip_suffix('"'))
        {
            Some(inner) => inner.replace("\"\"", "\""),
            None => cell.to_owned(),
        }
    })
}

/// Splits one line without regard to the lines before it, which is enough to tell a separator.
fn rough_cells(line: &str, separator: Separator) -> Vec<String> {
    match separator {
        Separator::Byte(delimiter) => unquoted_cells(line, delimiter).collect(),
        Separator::Spaces => Aligned::default()
            .split(line, true)
            .into_iter()
            .map(str::to_owned)
            .collect(),
    }
}
