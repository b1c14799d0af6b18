//! The full working of the exceptions, or of the securities that the user chose.

use super::exceptions::Exceptions;
use super::words::Paper;
use crate::diagnostics::{Show, Text};
use crate::document::{Block, Knobs, Label};
use crate::export::Evaluation;
use crate::export::html::Html;
use crate::export::selection::{self, Named};
use crate::export::words::Word;
use crate::methods::Results;
use crate::model::Case;
use crate::pace::Pace;

/// Paper has room for the working of so many chosen securities.
const MOST_CHOSEN: usize = 50;
/// It has room for that of so many exceptions, for which nobody asked by name.
const MOST_EXCEPTIONS: usize = 20;

pub async fn write(
    html: &mut Html,
    evaluation: &Evaluation,
    results: &dyn Results,
    exceptions: &Exceptions,
    pace: &Pace,
) {
    if !results.rows_open() {
        return;
    }
    let wanted = selection::wanted(evaluation, pace).await;
    let all = wanted.listed_count;
    // A report on one security is about its working, and a curve has no exceptions to choose by.
    let is_of_exceptions = !wanted.is_chosen && all > 1 && results.is_about_securities();
    html.element("h2", &Label::Working);
    let mut ids: Vec<Text> = wanted.ids;
    if is_of_exceptions {
        html.element("p", &Paper::OnlyExceptions);
        ids = exceptions.ids.clone();
        ids.retain(|id| evaluation.case.security(id).is_some());
    }
    let shown = ids.len().min(if is_of_exceptions {
        MOST_EXCEPTIONS
    } else {
        MOST_CHOSEN
    });
    if shown < ids.len() || (!is_of_exceptions && shown < all) {
        html.element("p", &Word::WorkingCut { shown, all });
    }
    for (index, id) in ids[..shown].iter().enumerate() {
        pace.tick(index, shown).await;
        write_section(
            html,
            &id_and_name(&evaluation.case, id),
            &blocks(results, id),
        );
    }

    let named = Named::new(evaluation);
    for line in selection::overview_lines(results, html.lang) {
        let item = line.item.unwrap_or_default();
        let is_exception = is_of_exceptions && exceptions.gravest_of(&item).is_some();
        if is_exception || named.includes(&item) {
            write_section(html, &line.name, &line.inside);
        }
    }
}

/// Lays out one security's answer and working, and then the working of the price that it rests on.
fn blocks(results: &dyn Results, id: &str) -> Vec<Block> {
    let mut blocks = results.detail(id, &Knobs::new());
    // Twenty quarters' flows would bury the report, so only the workbook has the whole trace.
    blocks.push(Block::Working(results.trace(id)));
    for borrowed in results.borrowed_working(id) {
        if borrowed.is_basis {
            blocks.push(Block::Heading(borrowed.method.into()));
            blocks.push(Block::Working(borrowed.trace));
        }
    }
    blocks
}

fn id_and_name(case: &Case, id: &str) -> String {
    match case
        .security(id)
        .and_then(|security| security.name.as_ref())
    {
        Some(name) => format!("{id} · {name}"),
        None => id.to_owned(),
    }
}

fn write_section(html: &mut Html, title: &dyn Show, blocks: &[Block]) {
    html.out.push_str(r#"<section class="security">"#);
    html.element("h3", title);
    html.blocks(blocks);
    html.out.push_str("</section>");
}
