//! The report: a working paper, as one self-contained page that prints on A4.
//!
//! Its opening pages hold all that a reviewer signs for: the conclusion, the exceptions, the sources
//! and the readings. A line for each position follows, and the working comes last.

mod conclusion;
mod exceptions;
mod heading;
mod positions;
mod readings;
mod sources;
mod words;
mod working;

use self::exceptions::Exceptions;
use self::sources::Sources;
use self::words::Paper;
use super::Evaluation;
use super::html::{Html, Medium};
use super::words::Word;
use crate::diagnostics::Severity;
use crate::document::{Block, Knobs};
use crate::pace::Pace;

/// Paper has room for so many rows of one table.
const MOST_ROWS: usize = 2000;

pub async fn write(evaluation: &Evaluation, pace: &Pace) -> String {
    let results = evaluation.results.as_deref();
    let summary = results.map(|results| results.summary()).unwrap_or_default();
    let overview = results.map(|results| results.overview(&Knobs::new()));
    let (figures, totals) = split_overview(overview.unwrap_or_default());
    let exceptions = Exceptions::new(evaluation, &summary);
    let sources = Sources::new(evaluation, pace).await;

    let mut html = Html::new(evaluation.lang, Medium::Paper);
    heading::write(&mut html, evaluation);
    conclusion::write(&mut html, evaluation, &summary, &figures);
    exceptions.write_first(&mut html);
    sources.write_first(&mut html, evaluation);
    if let Some(results) = results {
        readings::write(&mut html, evaluation, results, pace).await;
        positions::write(&mut html, evaluation, results, &summary, &exceptions);
    }
    if !totals.is_empty() {
        html.element("h2", &Paper::Totals);
        html.blocks(&totals);
    }
    exceptions.write_rest(&mut html);
    sources.write_rest(&mut html);
    write_notes(&mut html, evaluation);
    if let Some(results) = results {
        working::write(&mut html, evaluation, results, &exceptions, pace).await;
    }
    html.out + "</main></body></html>\n"
}

/// Parts an overview's figures, which belong to the conclusion, from its tables and charts.
fn split_overview(mut blocks: Vec<Block>) -> (Vec<Block>, Vec<Block>) {
    blocks.retain(|block| !matches!(block, Block::Control(_)));
    let blocks = blocks.into_iter();
    blocks.partition(|block| matches!(block, Block::Figures(_)))
}

fn write_notes(html: &mut Html, evaluation: &Evaluation) {
    let issues = evaluation.issues.iter();
    let notes: Vec<_> = issues
        .filter(|issue| issue.severity == Severity::Note)
        .collect();
    if notes.is_empty() {
        return;
    }
    html.element("h2", &Paper::Notes);
    for note in notes.iter().take(MOST_ROWS) {
        html.alert(note);
    }
    note_cut_rows(html, notes.len());
}

fn note_cut_rows(html: &mut Html, all: usize) {
    if all > MOST_ROWS {
        let shown = MOST_ROWS;
        html.element("p", &Word::RowsCut { shown, all });
    }
}
