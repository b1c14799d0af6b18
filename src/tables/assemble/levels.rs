//! The levels of IFRS 13 that a security's lots state.

use super::rows::{Cells, Row};
use crate::diagnostics::{Issue, phrases};
use crate::model::record::InputColumn;
use crate::model::{Level, Text};

phrases!(LevelWarning {
    NotALevel { text: Text } = "input.not_a_level" =>
        "“{text}” is not a level of fair value, so it is not checked. Give 1, 2 or 3.",
        "«{text}» — не уровень иерархии справедливой стоимости, поэтому он не проверяется. Укажите 1, 2 или 3.";
    LevelsDiffer = "input.levels_differ" =>
        "The lots of one security state different levels, so the level is not checked.",
        "У партий одной бумаги указаны разные уровни, поэтому уровень не проверяется.";
});

/// Reads the level that the lots agree on. A fault here leaves the position itself standing.
pub fn stated_level(
    lots: &[Row],
    column: InputColumn<Text>,
    issues: &mut Vec<Issue>,
) -> Option<Level> {
    let mut agreed = None;
    for lot in lots {
        let Some(text) = lot.text(column) else {
            continue;
        };
        let Some(level) = level_from_text(text) else {
            let text = text.clone();
            issues.push(Issue::warning(LevelWarning::NotALevel { text }).at(lot.place(column)));
            return None;
        };
        if agreed.is_some_and(|agreed| agreed != level) {
            issues.push(Issue::warning(LevelWarning::LevelsDiffer).at(lot.place(column)));
            return None;
        }
        agreed = Some(level);
    }
    agreed
}

/// Reads “2”, “II”, “Level 2” or “2 уровень”.
fn level_from_text(text: &str) -> Option<Level> {
    let numeral = text
        .to_lowercase()
        .replace("level", "")
        .replace("уровень", "");
    match numeral.trim() {
        "1" | "i" => Some(Level::One),
        "2" | "ii" => Some(Level::Two),
        "3" | "iii" => Some(Level::Three),
        _ => None,
    }
}
