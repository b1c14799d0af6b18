//! The report: one self-contained page that prints on A4.

use rustc_hash::FxHashSet;

use super::html::{Html, Medium, escape, put};
use super::selection;
use super::words::Word;
use crate::diagnostics::{Column, Entry, Show, Table, Value, Verdict};
use crate::document::Label;
use crate::document::{Block, Knobs, Rows};
use crate::export::Evaluation;
use crate::methods::Results;
use crate::model::Text;
use crate::pace::Pace;

const STYLE: &str = concat!(
    include_str!("../../www/document.css"),
    include_str!("../../www/report.css")
);
/// Paper has room for so many result rows and remarks, and for so many securities' working.
const MOST_ROWS: usize = 2000;
const MOST_WORKINGS: usize = 50;
/// A wider table is printed in parts, each of which repeats the first column.
const MOST_COLUMNS: usize = 9;

pub async fn write(report: &Evaluation, pace: &Pace) -> String {
    let mut html = Html::new(report.lang, Medium::Paper);
    let (title, lang) = (escape(&report.title()), report.lang.pick("en", "ru"));
    put!(
        html.out,
        r#"<!doctype html><html lang="{lang}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">"#
    );
    html.out.push_str(
        r#"<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"#,
    );
    put!(
        html.out,
        r#"<title>{title}</title><style>{STYLE}</style></head><body><main class="fairbond"><h1>{title}</h1>"#
    );
    html.element("p", &selection::version());
    if let Some(results) = report.results.as_deref() {
        summary(&mut html, results);
    }
    remarks(&mut html, report);
    let (ids, all) = selection::ids(report, pace).await;
    if let Some(results) = report.results.as_deref() {
        readings(&mut html, results, &ids, pace).await;
    }
    html.element("h2", &Word::Settings);
    match selection::settings(report, true) {
        table if table.rows.is_empty() => html.element("p", &Word::AllDefault),
        table => html.table(&table),
    }
    html.table(&selection::sources(report, pace).await);
    if let Some(results) = report.results.as_deref() {
        workings(
            &mut html,
            report,
            results,
            &ids[..ids.len().min(MOST_WORKINGS)],
            all,
            pace,
        )
        .await;
    }
    html.out + "</main></body></html>\n"
}

fn summary(html: &mut Html, results: &(dyn Results + 'static)) {
    html.element("h2", &Word::Results);
    html.blocks(&results.overview(&Knobs::new()));
    let list = results.list();
    let (columns, shown) = (list.columns(), list.count().min(MOST_ROWS));
    let rows: Vec<Vec<Value>> = (0..shown).map(|index| list.row(index)).collect();
    let others: Vec<usize> = (1..columns.len()).collect();
    let parts = others.len().div_ceil(MOST_COLUMNS - 1).max(1);
    for part in others.chunks(others.len().div_ceil(parts).max(1)) {
        let places = || std::iter::once(&0).chain(part);
        html.table(&Table {
            title: Word::Results.into(),
            columns: places().map(|&place| columns[place].clone()).collect(),
            rows: rows
                .iter()
                .map(|row| places().map(|&place| row[place].clone()).collect())
                .collect(),
        });
    }
    if shown < list.count() {
        html.element(
            "p",
            &Word::RowsCut {
                shown,
                all: list.count(),
            },
        );
    }
}

fn remarks(html: &mut Html, report: &Evaluation) {
    html.element("h2", &Word::Remarks);
    let mut issues: Vec<_> = report.issues.iter().collect();
    issues.sort_by_key(|issue| issue.severity);
    for issue in issues.iter().take(MOST_ROWS) {
        html.alert(issue);
    }
    match issues.len() {
        0 => html.element("p", &Word::NoRemarks),
        all if all > MOST_ROWS => html.element(
            "p",
            &Word::RowsCut {
                shown: MOST_ROWS,
                all,
            },
        ),
        _ => {}
    }
}

/// Each reading once, in the words of the first security that it affected.
async fn readings(html: &mut Html, results: &dyn Results, ids: &[Text], pace: &Pace) {
    let (mut seen, mut rows) = (FxHashSet::default(), Vec::new());
    let traced = |(place, id): (usize, &Text)| {
        (
            id.clone(),
            if place < MOST_WORKINGS {
                results.whole_trace(id)
            } else {
                results.trace(id)
            },
        )
    };
    let traces = ids
        .iter()
        .enumerate()
        .map(traced)
        .chain(selection::line_traces(results, html.lang));
    for (place, (id, trace)) in traces.enumerate() {
        pace.tick(place, ids.len()).await;
        for entry in trace.entries {
            if let Entry::Step {
                clause,
                verdict: Verdict::Reading,
                message,
            } = entry
                && seen.insert(message.kind())
            {
                rows.push(vec![clause.into(), Value::Words(message), (&id).into()]);
            }
        }
    }
    html.element("h2", &Word::Readings);
    html.element("p", &Word::AboutReadings);
    let columns = vec![
        Column::new("clause", Word::Clause),
        Column::new("reading", Verdict::Reading),
        Column::new("id", Word::FirstApplied),
    ];
    if rows.is_empty() {
        html.element("p", &Word::NoRemarks);
    } else {
        html.table(&Table {
            title: Word::Readings.into(),
            columns,
            rows,
        });
    }
}

async fn workings(
    html: &mut Html,
    report: &Evaluation,
    results: &dyn Results,
    ids: &[Text],
    all: usize,
    pace: &Pace,
) {
    html.element("h2", &Label::Working);
    if ids.len() < all {
        html.element(
            "p",
            &Word::WorkingCut {
                shown: ids.len(),
                all,
            },
        );
    }
    for (place, id) in ids.iter().enumerate() {
        pace.tick(place, ids.len()).await;
        let name = report
            .case
            .security(id)
            .and_then(|security| security.name.as_ref());
        let title = name.map_or_else(|| id.to_string(), |name| format!("{id} · {name}"));
        // Twenty quarters' flows for every bond would bury the report, so their lines stay closed. The workbook has them.
        section(
            html,
            &title,
            &[
                results.detail(id, &Knobs::new()),
                vec![Block::Working(results.trace(id))],
            ]
            .concat(),
        );
    }
    for (title, inside) in selection::lines(results.overview(&Knobs::new()), html.lang) {
        section(html, &title, &inside);
    }
}

fn section(html: &mut Html, title: &dyn Show, blocks: &[Block]) {
    html.out.push_str(r#"<section class="security">"#);
    html.element("h3", title);
    html.blocks(blocks);
    html.out.push_str("</section>");
}
