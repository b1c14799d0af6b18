//! What the report was made from: each source with its tables and its hash, and the changed settings.

use super::words::Paper;
use crate::diagnostics::{Column, Lang, Message, Show, Table, Value};
use crate::export::html::Html;
use crate::export::words::Word;
use crate::export::{Evaluation, provenance};
use crate::inputs::Source;
use crate::inputs::words::SourceName;
use crate::pace::Pace;

/// The opening pages have room for so many sources.
const FIRST_SOURCES: usize = 6;

pub struct Sources {
    /// These end with the hash of the whole case, which covers the rest too.
    first: Vec<Vec<Value>>,
    rest: Vec<Vec<Value>>,
}

impl Sources {
    pub async fn new(evaluation: &Evaluation, pace: &Pace) -> Self {
        let sources = evaluation.inputs.sources.iter();
        let mut first: Vec<_> = sources.map(|source| row(source, evaluation.lang)).collect();
        let rest = first.split_off(first.len().min(FIRST_SOURCES));
        let hash = provenance::case_hash(&evaluation.inputs, pace).await;
        first.push(vec![
            Value::words(Paper::WholeCase),
            Value::words(Word::CaseHash),
            hash.as_str().into(),
        ]);
        Self { first, rest }
    }

    pub fn write_first(&self, html: &mut Html, evaluation: &Evaluation) {
        html.element("h2", &Paper::Sources);
        write_table(html, &self.first);
        if !self.rest.is_empty() {
            html.element(
                "p",
                &Paper::MoreSources {
                    count: self.rest.len(),
                },
            );
        }
        let changed = provenance::changed_settings(evaluation);
        if changed.rows.is_empty() {
            html.element("p", &Word::AllDefault);
        } else {
            html.table(&changed);
        }
    }

    pub fn write_rest(&self, html: &mut Html) {
        if !self.rest.is_empty() {
            html.element("h2", &Paper::FurtherSources);
            write_table(html, &self.rest);
        }
    }
}

fn row(source: &Source, lang: Lang) -> Vec<Value> {
    let name = source
        .origin
        .label(lang)
        .unwrap_or_else(|| source.name.clone());
    let name = source.marked_if_edited(name, lang);
    let tables = match source.refusal {
        Some(_) => SourceName::NotRead.words(lang),
        None => tables(source, lang),
    };
    vec![
        name.as_str().into(),
        tables.as_str().into(),
        source.sha256.as_deref().into(),
    ]
}

/// Names each table that a source gave, with its number of rows.
fn tables(source: &Source, lang: Lang) -> String {
    let mut counts: Vec<(String, usize)> = Vec::new();
    for sheet in &source.sheets {
        let title = sheet.schema.words(lang);
        match counts.iter_mut().find(|(known, _)| *known == title) {
            Some((_, rows)) => *rows += sheet.len(),
            None => counts.push((title, sheet.len())),
        }
    }
    let named = counts
        .iter()
        .map(|(title, rows)| format!("{title}\u{a0}({})", rows.show(lang)));
    named.collect::<Vec<_>>().join(", ")
}

fn write_table(html: &mut Html, rows: &[Vec<Value>]) {
    html.out.push_str(r#"<div class="sources untitled">"#);
    html.table(&Table {
        title: Word::Sources.into(),
        columns: vec![
            Column::new("source", Paper::Source),
            Column::new("tables", Paper::Tables),
            Column::new("sha256", Word::Sha256),
        ],
        rows: rows.to_vec(),
    });
    html.out.push_str("</div>");
}
