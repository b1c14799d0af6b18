//! The exceptions, in the order in which an auditor takes them: not valued, material, then warned.

use rustc_hash::FxHashMap;

use super::words::Paper;
use super::{MOST_ROWS, note_cut_rows};
use crate::diagnostics::{Column, Issue, Lang, Msg, Severity, Show, Table, Text, Value};
use crate::export::Evaluation;
use crate::export::html::Html;
use crate::methods::Summary;

/// The opening pages have room for so many lines of exceptions.
const FIRST_LINES: usize = 10;
/// A line names so many of the securities that it concerns.
const MOST_NAMED: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Finding {
    NotValued,
    /// An error that stopped no one security, such as a refused file.
    Error,
    Material,
    Warning,
}

impl From<Finding> for Value {
    fn from(finding: Finding) -> Self {
        match finding {
            Finding::NotValued => Self::words(Paper::NotValued),
            Finding::Error => Self::words(Severity::Error),
            Finding::Material => Self::words(Paper::Material),
            Finding::Warning => Self::words(Severity::Warning),
        }
    }
}

/// One finding, in the same words for each security that it concerns.
struct Line {
    finding: Finding,
    ids: Vec<Text>,
    particulars: String,
}

pub struct Exceptions {
    lines: Vec<Line>,
    /// Each security, account or deposit that has an exception, the gravest first.
    pub ids: Vec<Text>,
    gravest: FxHashMap<Text, Finding>,
}

impl Exceptions {
    pub fn new(evaluation: &Evaluation, summary: &Summary) -> Self {
        let lines = lines(evaluation, summary);
        let mut ids = Vec::new();
        let mut gravest = FxHashMap::default();
        for line in &lines {
            for id in &line.ids {
                if !gravest.contains_key(id) {
                    gravest.insert(id.clone(), line.finding);
                    ids.push(id.clone());
                }
            }
        }
        Self {
            lines,
            ids,
            gravest,
        }
    }

    pub fn gravest_of(&self, id: &str) -> Option<Finding> {
        self.gravest.get(id).copied()
    }

    /// Writes those that the opening pages have room for.
    pub fn write_first(&self, html: &mut Html) {
        html.element("h2", &Paper::Exceptions);
        let (first, rest) = self.lines.split_at(self.lines.len().min(FIRST_LINES));
        if first.is_empty() {
            html.element("p", &Paper::NoExceptions);
        } else {
            write_table(html, first);
        }
        if !rest.is_empty() {
            html.element("p", &Paper::MoreExceptions { count: rest.len() });
        }
    }

    pub fn write_rest(&self, html: &mut Html) {
        let rest = self.lines.get(FIRST_LINES..).unwrap_or_default();
        if !rest.is_empty() {
            html.element("h2", &Paper::FurtherExceptions);
            write_table(html, &rest[..rest.len().min(MOST_ROWS)]);
            note_cut_rows(html, rest.len());
        }
    }
}

fn lines(evaluation: &Evaluation, summary: &Summary) -> Vec<Line> {
    let lang = evaluation.lang;
    let material = |(id, words): &(Text, Msg)| Line {
        finding: Finding::Material,
        ids: vec![id.clone()],
        particulars: words.show(lang),
    };
    let mut lines: Vec<Line> = summary.material.iter().map(material).collect();
    // The line that each finding and wording was last added to.
    let mut open_lines: FxHashMap<(Finding, String), usize> = FxHashMap::default();
    // That some other method has no price matters less than a doubt about the price that was used.
    let is_aside = |issue: &&Issue| issue.code() == "compare.not_valued";
    let (asides, doubts): (Vec<&Issue>, Vec<&Issue>) = evaluation.issues.iter().partition(is_aside);
    for issue in doubts.into_iter().chain(asides) {
        let Some(finding) = finding(evaluation, issue) else {
            continue;
        };
        let key = (finding, particulars(issue, lang));
        let open = open_lines.get(&key).copied();
        match open.filter(|&index| lines[index].ids.len() < MOST_NAMED) {
            Some(index) => lines[index].ids.extend(issue.id.clone()),
            None => {
                lines.push(Line {
                    finding,
                    ids: issue.id.iter().cloned().collect(),
                    particulars: key.1.clone(),
                });
                open_lines.insert(key, lines.len() - 1);
            }
        }
    }
    lines.sort_by_key(|line| line.finding);
    lines
}

fn finding(evaluation: &Evaluation, issue: &Issue) -> Option<Finding> {
    let security = issue
        .id
        .as_deref()
        .filter(|id| evaluation.case.security(id).is_some());
    let results = evaluation
        .results
        .as_deref()
        .filter(|results| results.is_about_securities());
    let is_unvalued = security
        .zip(results)
        .is_some_and(|(id, results)| !results.is_valued(id));
    match issue.severity {
        Severity::Error if is_unvalued => Some(Finding::NotValued),
        Severity::Error => Some(Finding::Error),
        Severity::Warning => Some(Finding::Warning),
        Severity::Note => None,
    }
}

fn particulars(issue: &Issue, lang: Lang) -> String {
    let place = issue.place.show(lang);
    let message = issue.message.show(lang);
    if place.is_empty() {
        message
    } else {
        format!("{place}: {message}")
    }
}

fn write_table(html: &mut Html, lines: &[Line]) {
    let lang = html.lang;
    let row = |line: &Line| {
        let subject = if line.ids.is_empty() {
            Value::words(Paper::WholeCase)
        } else {
            line.ids.show(lang).as_str().into()
        };
        vec![
            subject,
            line.finding.into(),
            line.particulars.as_str().into(),
        ]
    };
    html.out.push_str(r#"<div class="exceptions untitled">"#);
    html.table(&Table {
        title: Paper::Exceptions.into(),
        columns: vec![
            Column::new("id", Paper::Subject),
            Column::new("finding", Paper::Finding),
            Column::new("particulars", Paper::Particulars),
        ],
        rows: lines.iter().map(row).collect(),
    });
    html.out.push_str("</div>");
}
