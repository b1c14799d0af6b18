//! Whose working an exported file holds.

use rustc_hash::FxHashSet;

use super::Evaluation;
use crate::diagnostics::{Lang, Show, Text, Trace, Value};
use crate::document::{Block, Knobs, Rows};
use crate::inputs::settings::ExportParams;
use crate::methods::Results;
use crate::model::settings::Parameters;
use crate::pace::Pace;

/// A line of an overview is named by so many of its first cells.
const NAMING_CELLS: usize = 3;

/// The securities whose working is wanted.
#[derive(Default)]
pub struct Wanted {
    pub ids: Vec<Text>,
    /// How many ids the results have, wanted or not.
    pub listed_count: usize,
    /// Whether the user asked for these, by a filter or by the setting.
    pub is_chosen: bool,
}

/// Takes the ids that the page's filter chose, else those of `export.working`, else all of them.
pub async fn wanted(evaluation: &Evaluation, pace: &Pace) -> Wanted {
    let Some(results) = evaluation.results.as_deref() else {
        return Wanted::default();
    };
    let list = results.list();
    let listed_count = list.count();
    if let Some(chosen) = &evaluation.chosen {
        let ids = chosen.clone();
        return Wanted {
            ids,
            listed_count,
            is_chosen: true,
        };
    }
    let named = Named::new(evaluation);
    let mut ids = Vec::new();
    for index in 0..listed_count {
        pace.every(256, index, listed_count).await;
        if let Some(id) = list.id(index)
            && (named.0.is_empty() || named.includes(&id))
        {
            ids.push(id);
        }
    }
    Wanted {
        ids,
        listed_count,
        is_chosen: !named.0.is_empty(),
    }
}

/// What the setting `export.working` names.
pub struct Named(FxHashSet<String>);

impl Named {
    pub fn new(evaluation: &Evaluation) -> Self {
        let params = ExportParams::read(&evaluation.inputs.settings).unwrap_or_default();
        let names = params.working.split(';').map(str::trim);
        Self(
            names
                .filter(|name| !name.is_empty())
                .map(str::to_owned)
                .collect(),
        )
    }

    pub fn includes(&self, id: &str) -> bool {
        self.0.contains(id) || self.0.contains("*")
    }
}

/// A line of an overview that opens to more, such as a deposit in the statement of net assets.
pub struct Line {
    pub name: Text,
    /// The account or the deposit that the line is about, if it is about one.
    pub item: Option<Text>,
    pub inside: Vec<Block>,
}

/// Lists the lines of the results' overview that open to more.
pub fn overview_lines(results: &dyn Results, lang: Lang) -> Vec<Line> {
    let mut lines = Vec::new();
    for block in results.overview(&Knobs::new()) {
        let Block::Lines(table, insides) = block else {
            continue;
        };
        for (row, inside) in table.rows.iter().zip(insides) {
            if !inside.is_empty() {
                let name = line_name(row, lang);
                let item = row.iter().find_map(|cell| match cell {
                    Value::Text(item) => Some(item.clone()),
                    _ => None,
                });
                lines.push(Line { name, item, inside });
            }
        }
    }
    lines
}

fn line_name(row: &[Value], lang: Lang) -> Text {
    let first_cells = row.iter().take(NAMING_CELLS);
    let filled = first_cells.filter(|value| !matches!(value, Value::Empty));
    let parts: Vec<String> = filled.map(|value| value.show(lang)).collect();
    parts.join(" · ").into()
}

/// The working of a line of an overview.
pub struct LineTrace {
    pub name: Text,
    pub trace: Trace,
}

/// Lists the workings that the [`overview_lines`] open to.
pub fn line_traces(results: &dyn Results, lang: Lang) -> Vec<LineTrace> {
    let mut traces = Vec::new();
    for line in overview_lines(results, lang) {
        for block in line.inside {
            if let Block::Working(trace) = block {
                let name = line.name.clone();
                traces.push(LineTrace { name, trace });
            }
        }
    }
    traces
}
