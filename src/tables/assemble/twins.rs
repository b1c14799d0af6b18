//! One name spelt in two ways, which would quietly split a curve or an issuer in two.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Note;
use super::rows::{Cells, rows_of};
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{CURVES, INDICES, SECURITIES, Schema};
use crate::tables::spelling::fold;

/// The columns whose names group rows, and whether they are matched in any case.
static GROUPING: [(&Schema, &str, bool); 4] = [
    (&CURVES, "curve", true),
    (&INDICES, "index", true),
    (&SECURITIES, "issuer", false),
    (&SECURITIES, "industry", false),
];

/// Warns of names that differ only in case, punctuation or look-alike letters.
pub async fn report(sheets: &[Arc<Sheet>], issues: &mut Vec<Issue>, pace: &Pace) {
    for (table, field, any_case) in GROUPING {
        let (mut seen, mut by_letters) =
            (FxHashSet::default(), FxHashMap::<String, &Text>::default());
        for row in rows_of(sheets, table.name) {
            pace.every(2048, row.index, row.sheet.len()).await;
            let Some(name) = row.text(field).filter(|name| seen.insert(*name)) else {
                continue;
            };
            match by_letters.entry(
                name.chars()
                    .filter(|letter| letter.is_alphanumeric())
                    .map(fold)
                    .collect(),
            ) {
                Entry::Occupied(first)
                    if any_case && first.get().to_uppercase() == name.to_uppercase() => {}
                Entry::Occupied(first) => {
                    let note = Note::SimilarNames {
                        name: name.clone(),
                        other: Text::clone(first.get()),
                    };
                    issues.push(Issue::warning(note).at(row.place(field)));
                }
                Entry::Vacant(place) => drop(place.insert(name)),
            }
        }
    }
}
