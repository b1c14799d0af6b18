//! One name spelt in two ways, which would quietly split a curve or an issuer in two.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Note;
use super::rows::{Cells, rows_of};
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::model::record::InputColumn;
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{CURVES, INDICES, SECURITIES, Schema, curves, indices, securities};
use crate::tables::spelling::fold;

/// A column whose names group rows.
struct Grouping {
    table: &'static Schema,
    column: InputColumn<Text>,
    /// Whether names that differ only in case fall into one group, and so need no warning.
    ignores_case: bool,
}

static GROUPINGS: [Grouping; 4] = [
    Grouping {
        table: &CURVES,
        column: curves::CURVE,
        ignores_case: true,
    },
    Grouping {
        table: &INDICES,
        column: indices::INDEX,
        ignores_case: true,
    },
    Grouping {
        table: &SECURITIES,
        column: securities::ISSUER,
        ignores_case: false,
    },
    Grouping {
        table: &SECURITIES,
        column: securities::INDUSTRY,
        ignores_case: false,
    },
];

/// Warns of names that differ only in case, punctuation or look-alike letters.
pub async fn report(sheets: &[Arc<Sheet>], issues: &mut Vec<Issue>, pace: &Pace) {
    for grouping in &GROUPINGS {
        let mut seen = FxHashSet::default();
        let mut first_by_letters: FxHashMap<String, &Text> = FxHashMap::default();
        for row in rows_of(sheets, grouping.table) {
            pace.every(2048, row.index, row.sheet.len()).await;
            let Some(name) = row.text(grouping.column) else {
                continue;
            };
            if !seen.insert(name) {
                continue;
            }
            let first = *first_by_letters.entry(letters(name)).or_insert(name);
            let is_same_group = first == name
                || (grouping.ignores_case && first.to_uppercase() == name.to_uppercase());
            if !is_same_group {
                let note = Note::SimilarNames {
                    name: name.clone(),
                    other: first.clone(),
                };
                issues.push(Issue::warning(note).at(row.place(grouping.column)));
            }
        }
    }
}

fn letters(name: &str) -> String {
    let letters = name.chars().filter(|letter| letter.is_alphanumeric());
    letters.map(fold).collect()
}
