//! A security that a document lists again under another title, which may be a part of the first.

use rustc_hash::FxHashMap;

use super::{fits, has_positions, is_statement};
use crate::diagnostics::Issue;
use crate::import::Note;
use crate::import::blocks::{Block, Shape};
use crate::import::cells::isin;
use crate::import::header::words::Phrase;
use crate::import::layouts::Layout;
use crate::import::reading::quoted;
use crate::tables::schema::ID;

/// The words of a title that names another account, whose lots rightly add up.
const ACCOUNT_TITLES: [&str; 9] = [
    "счет ",
    "счету ",
    "иис ",
    "договор",
    "брокер ",
    "площадк",
    "рынок ",
    "account ",
    "broker ",
];

fn title<'a>(block: &Block<'a>) -> &'a str {
    block
        .title
        .last()
        .copied()
        .unwrap_or(block.grid.name.as_str())
}

fn id_index(block: &Block) -> Option<usize> {
    match block.shape {
        Shape::Layout(Layout::Statement(statement)) => Some(statement.id),
        _ => Some(fits(block).first()?.column(ID)?.index),
    }
}

/// Warns of each table that adds to the positions of an earlier one, and names no account.
pub fn warn_of_repeats(blocks: &[Block]) -> Vec<Issue> {
    let mut issues = Vec::new();
    let tables: Vec<&Block> = blocks
        .iter()
        .filter(|block| !block.is_mapped && has_positions(block))
        .collect();
    if tables.len() < 2 {
        return issues;
    }
    let mut first_tables: FxHashMap<&str, &Block> = FxHashMap::default();
    for block in tables {
        let Some(index) = id_index(block) else {
            continue;
        };
        let mut is_repeat = false;
        let ids = block.row_indices().map(|row| block.grid.cell(row, index));
        for id in ids.filter(|id| !id.is_empty()) {
            let first = *first_tables
                .entry(isin::find(id).unwrap_or(id))
                .or_insert(block);
            // A statement under another header is not added, and has its own warning.
            is_repeat |= title(first) != title(block)
                && (!is_statement(block) || first.header == block.header);
        }
        let title = quoted(title(block));
        if is_repeat && !title.is_empty() && !Phrase::new(&title).says(&ACCOUNT_TITLES) {
            issues.push(Issue::warning(Note::AddedAgain { title }).at(block.header_place()));
        }
    }
    issues
}
