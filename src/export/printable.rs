//! The report: one self-contained page that prints on A4.

use rustc_hash::FxHashSet;

use super::html::{Html, Medium, escape, put};
use super::selection::{self, Wanted};
use super::words::Word;
use super::{Evaluation, provenance};
use crate::diagnostics::{Column, Entry, Issue, Show, Table, Text, Trace, Value, Verdict};
use crate::document::{Block, Knobs, Label, Rows};
use crate::methods::Results;
use crate::model::Case;
use crate::pace::Pace;

const STYLE: &str = concat!(
    include_str!("../../www/document.css"),
    include_str!("../../www/report.css")
);
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";

/// Paper has room for so many result rows, and for so many remarks.
const MOST_ROWS: usize = 2000;
/// Paper has room for so many securities' working.
const MOST_WORKINGS: usize = 50;
/// A wider table is printed in parts, each of which repeats the first column.
const MOST_COLUMNS: usize = 9;

pub async fn write(evaluation: &Evaluation, pace: &Pace) -> String {
    let mut html = Html::new(evaluation.lang, Medium::Paper);
    let results = evaluation.results.as_deref();
    open_page(&mut html, &evaluation.title());
    if let Some(results) = results {
        write_results(&mut html, results);
    }
    write_remarks(&mut html, &evaluation.issues);
    let wanted = selection::wanted(evaluation, pace).await;
    if let Some(results) = results {
        write_readings(&mut html, results, &wanted.ids, pace).await;
    }
    write_settings(&mut html, evaluation);
    html.table(&provenance::sources(&evaluation.inputs, pace).await);
    if let Some(results) = results {
        write_workings(&mut html, &evaluation.case, results, &wanted, pace).await;
    }
    html.out + "</main></body></html>\n"
}

fn open_page(html: &mut Html, title: &str) {
    let title = escape(title);
    let lang = html.lang.pick("en", "ru");
    let out = &mut html.out;
    put!(
        out,
        r#"<!doctype html><html lang="{lang}"><head><meta charset="utf-8">"#
    );
    out.push_str(r#"<meta name="viewport" content="width=device-width">"#);
    put!(
        out,
        r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#
    );
    put!(out, "<title>{title}</title><style>{STYLE}</style></head>");
    put!(out, r#"<body><main class="fairbond"><h1>{title}</h1>"#);
    html.element("p", &provenance::VERSION);
}

fn write_results(html: &mut Html, results: &(dyn Results + 'static)) {
    html.element("h2", &Word::Results);
    html.blocks(&results.overview(&Knobs::new()));
    let list = results.list();
    let columns = list.columns();
    let shown = list.count().min(MOST_ROWS);
    let rows: Vec<Vec<Value>> = (0..shown).map(|index| list.row(index)).collect();
    for part in column_parts(columns.len()) {
        html.table(&Table {
            title: Word::Results.into(),
            columns: picked(&columns, &part),
            rows: rows.iter().map(|row| picked(row, &part)).collect(),
        });
    }
    note_cut_rows(html, list.count());
}

/// Splits the indices of a table's columns into even parts, each led by the first column.
fn column_parts(column_count: usize) -> Vec<Vec<usize>> {
    let others: Vec<usize> = (1..column_count).collect();
    let part_count = others.len().div_ceil(MOST_COLUMNS - 1).max(1);
    let part_length = others.len().div_ceil(part_count).max(1);
    let parts = others.chunks(part_length);
    parts.map(|part| [&[0], part].concat()).collect()
}

fn picked<T: Clone>(items: &[T], indices: &[usize]) -> Vec<T> {
    indices.iter().map(|&index| items[index].clone()).collect()
}

fn note_cut_rows(html: &mut Html, all: usize) {
    if all > MOST_ROWS {
        let shown = MOST_ROWS;
        html.element("p", &Word::RowsCut { shown, all });
    }
}

fn write_remarks(html: &mut Html, issues: &[Issue]) {
    html.element("h2", &Word::Remarks);
    if issues.is_empty() {
        html.element("p", &Word::NoRemarks);
    }
    let mut gravest_first: Vec<&Issue> = issues.iter().collect();
    gravest_first.sort_by_key(|issue| issue.severity);
    for issue in gravest_first.iter().take(MOST_ROWS) {
        html.alert(issue);
    }
    note_cut_rows(html, issues.len());
}

/// Lists each reading once, in the words of the first security that it affected.
async fn write_readings(html: &mut Html, results: &dyn Results, ids: &[Text], pace: &Pace) {
    let mut seen = FxHashSet::default();
    let mut rows = Vec::new();
    let mut add_readings = |id: &Text, trace: Trace| {
        for entry in trace.entries {
            if let Entry::Step {
                clause,
                verdict: Verdict::Reading,
                message,
            } = entry
                && seen.insert(message.kind())
            {
                rows.push(vec![clause.into(), Value::Words(message), id.into()]);
            }
        }
    };
    for (index, id) in ids.iter().enumerate() {
        pace.tick(index, ids.len()).await;
        // A whole trace is slow to make, so it is made only for the securities that are printed.
        if index < MOST_WORKINGS {
            add_readings(id, results.whole_trace(id));
        } else {
            add_readings(id, results.trace(id));
        }
    }
    for line in selection::line_traces(results, html.lang) {
        add_readings(&line.name, line.trace);
    }

    html.element("h2", &Word::Readings);
    html.element("p", &Word::AboutReadings);
    if rows.is_empty() {
        html.element("p", &Word::NoRemarks);
        return;
    }
    html.table(&Table {
        title: Word::Readings.into(),
        columns: vec![
            Column::new("clause", Word::Clause),
            Column::new("reading", Verdict::Reading),
            Column::new("id", Word::FirstApplied),
        ],
        rows,
    });
}

fn write_settings(html: &mut Html, evaluation: &Evaluation) {
    html.element("h2", &Word::Settings);
    let changed = provenance::changed_settings(evaluation);
    if changed.rows.is_empty() {
        html.element("p", &Word::AllDefault);
    } else {
        html.table(&changed);
    }
}

async fn write_workings(
    html: &mut Html,
    case: &Case,
    results: &dyn Results,
    wanted: &Wanted,
    pace: &Pace,
) {
    html.element("h2", &Label::Working);
    let shown = wanted.ids.len().min(MOST_WORKINGS);
    let all = wanted.listed_count;
    if shown < all {
        html.element("p", &Word::WorkingCut { shown, all });
    }
    for (index, id) in wanted.ids[..shown].iter().enumerate() {
        pace.tick(index, shown).await;
        let mut blocks = results.detail(id, &Knobs::new());
        // Twenty quarters' flows for every bond would bury the report, so only the workbook has
        // the whole trace.
        blocks.push(Block::Working(results.trace(id)));
        write_section(html, &id_and_name(case, id), &blocks);
    }
    for line in selection::overview_lines(results, html.lang) {
        write_section(html, &line.name, &line.inside);
    }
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
