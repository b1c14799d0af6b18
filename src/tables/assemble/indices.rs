//! Each index's history from its rows. An index with a faulty row is not used.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::checks::missing_columns;
use super::merging::{check_agreement, group_by_date};
use super::rows::{Cells, Row, rows_of, sheets_of};
use crate::diagnostics::Issue;
use crate::model::market::IndexDay;
use crate::model::{Rate, Text};
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::INDICES;
use crate::tables::schema::indices::{CLOSE, DURATION_DAYS, INDEX, YIELD_PCT};

/// The histories, by the index's name in upper case.
pub async fn build(
    sheets: &[Arc<Sheet>],
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> BTreeMap<Text, Result<Vec<IndexDay>, Issue>> {
    issues.extend(sheets_of(sheets, &INDICES).flat_map(missing_columns));
    let mut rows_by_name: BTreeMap<Text, Vec<Row>> = BTreeMap::new();
    for row in rows_of(sheets, &INDICES) {
        pace.every(2048, row.index, row.sheet.len()).await;
        let name = row.text(INDEX).map_or("", |name| name).to_uppercase();
        rows_by_name.entry(name.into()).or_default().push(row);
    }
    let mut indices = BTreeMap::new();
    for (name, rows) in rows_by_name {
        pace.tick(0, 1).await;
        indices.insert(name, history(rows, issues));
    }
    indices
}

/// One index's days in order. Every fault goes to `issues`, and the first is also returned.
fn history(mut rows: Vec<Row>, issues: &mut Vec<Issue>) -> Result<Vec<IndexDay>, Issue> {
    let before = issues.len();
    rows.retain(|row| row.check(issues));
    let mut days = Vec::new();
    for (date, day) in group_by_date(&mut rows) {
        issues.extend(check_agreement(day, &[INDEX]).err());
        days.push(IndexDay {
            date,
            close: day.number(CLOSE),
            yield_rate: day.number(YIELD_PCT).map(Rate::from_pct),
            duration_days: day.number(DURATION_DAYS),
        });
    }
    match issues.get(before) {
        Some(first) => Err(first.clone()),
        None => Ok(days),
    }
}
