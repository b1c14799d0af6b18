//! Of which moment a file's positions are. A document may list those of an earlier one too.

mod captions;
mod dated;
mod sections;

pub use captions::Caption;
pub use dated::state_dates;

use super::Note;
use super::blocks::Block;
use super::header::words::Phrase;
use super::layouts;
use super::weak::has_positions;
use crate::diagnostics::Issue;

const OPENING_TITLES: [&str; 5] = [
    "на начало ",
    "входящ",
    "opening ",
    "beginning of ",
    "start of ",
];
const CLOSING_TITLES: [&str; 4] = ["конец ", "исходящ", "closing ", "end of "];

/// Leaves only the closing positions, and says what was left out.
pub fn keep_closing(blocks: &mut Vec<Block>) -> Vec<Issue> {
    let mut issues = Vec::new();
    for block in blocks.iter_mut() {
        issues.extend(sections::drop_earlier_sections(block));
        issues.extend(sections::drop_rows_of_opening(block));
        issues.extend(dated::drop_earlier_rows(block));
    }
    issues.extend(drop_opening_tables(blocks));
    issues.extend(dated::drop_earlier_tables(blocks));
    issues
}

/// Whether a line speaks of the period's start, and not of its end.
fn says_opening(line: &str) -> bool {
    Phrase::new(line).says(&OPENING_TITLES) && !says_closing(line)
}

fn says_closing(line: &str) -> bool {
    Phrase::new(line).says(&CLOSING_TITLES)
}

/// The title of a table of positions, if it alone says that they are those of the period's start.
fn opening_title<'a>(block: &Block<'a>) -> Option<&'a str> {
    if block.is_mapped || !has_positions(block) || layouts::names_balance(&block.header) {
        return None;
    }
    let says_when = |line: &&str| says_opening(line) || says_closing(line);
    let mut lines = block
        .title
        .iter()
        .rev()
        .copied()
        .chain([block.grid.name.as_str()]);
    lines.find(says_when).filter(|line| says_opening(line))
}

/// Drops the tables of opening positions from a file that has others, with a note on each.
fn drop_opening_tables(blocks: &mut Vec<Block>) -> Vec<Issue> {
    let mut notes = Vec::new();
    let is_closing = |block: &Block| has_positions(block) && opening_title(block).is_none();
    if !blocks.iter().any(is_closing) {
        return notes;
    }
    for block in blocks.iter() {
        if let Some(title) = opening_title(block) {
            let title = title.to_owned();
            notes.push(Issue::note(Note::OpeningTable { title }).at(block.header_place()));
        }
    }
    blocks.retain(|block| opening_title(block).is_none());
    notes
}

/// Keeps some of a block's rows, with a warning that names the `label` by which they were told.
fn keep_rows(block: &mut Block, label: &str, is_kept: impl Fn(usize) -> bool) -> Option<Issue> {
    let all = block.rows.len();
    block.rows.retain(|&row| is_kept(row as usize));
    let count = all - block.rows.len();
    if count == 0 {
        return None;
    }
    let label = label.to_owned();
    Some(Issue::warning(Note::EarlierRows { count, label }).at(block.header_place()))
}
