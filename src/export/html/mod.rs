//! Blocks as HTML. Every piece of text passes through [`escape`], so a user's text stays text.

mod route;
mod table;
mod working;

use super::mathml::mathml;
use super::svg;
use crate::diagnostics::{Formula, Issue, Lang, Severity, Show, Value, Verdict};
use crate::document::{Block, Figure};

/// Appends formatted text to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {
        $out.push_str(&format!($($format)*))
    };
}

pub(crate) use put;

/// Makes text safe inside an element or a double-quoted attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn severity_class(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    }
}

fn verdict_class(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Stated => "stated",
        Verdict::Passed | Verdict::Within => "passed",
        Verdict::Failed | Verdict::Exception => "failed",
        Verdict::Reading => "reading",
    }
}

/// Where the HTML will be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// Long parts start folded, and tables can be copied.
    Screen,
    /// Everything is unfolded, and there are no buttons.
    Paper,
}

/// HTML that is being written.
pub struct Html {
    pub lang: Lang,
    pub medium: Medium,
    pub out: String,
}

impl Html {
    pub fn new(lang: Lang, medium: Medium) -> Self {
        Self {
            lang,
            medium,
            out: String::new(),
        }
    }

    /// Returns words or a figure in the reader's language, escaped.
    pub fn escaped(&self, what: &dyn Show) -> String {
        escape(&what.show(self.lang))
    }

    pub fn element(&mut self, tag: &str, content: &dyn Show) {
        put!(self.out, "<{tag}>{}</{tag}>", self.escaped(content));
    }

    pub fn blocks(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Heading(text) => self.element("h3", text),
                Block::Paragraph(text) => self.element("p", text),
                Block::Figures(figures) => self.figures(figures),
                Block::Alert(issue) => self.alert(issue),
                Block::Table(table) => self.table(table),
                Block::Lines(table, inside) => self.lines(table, inside),
                Block::Chart(chart) => svg::write(&mut self.out, chart, self.lang, self.medium),
                Block::Formula(formula) => self.formula(formula),
                Block::Working(trace) => self.working(trace),
                Block::Route(route) => self.route(route),
                Block::Fold(title, inside) => match (self.medium, inside.first()) {
                    (Medium::Screen, _) => self.fold(title, |html| html.blocks(inside)),
                    // These have captions of their own.
                    (Medium::Paper, Some(Block::Table(_) | Block::Chart(_))) => self.blocks(inside),
                    (Medium::Paper, _) => {
                        self.element("h4", title);
                        self.blocks(inside);
                    }
                },
                // The page draws its controls itself.
                Block::Control(_) => {}
            }
        }
    }

    fn fold(&mut self, title: &dyn Show, write_inside: impl FnOnce(&mut Self)) {
        let title = self.escaped(title);
        put!(self.out, "<details><summary>{title}</summary>");
        write_inside(self);
        self.out.push_str("</details>");
    }

    fn figures(&mut self, figures: &[Figure]) {
        self.out.push_str(r#"<dl class="figures">"#);
        for Figure { label, value } in figures {
            let is_short =
                value.number().is_some() || matches!(value, Value::Empty | Value::Date(_));
            let class = if is_short { "" } else { "words" };
            let label = self.escaped(label);
            let value = self.escaped(value);
            put!(
                self.out,
                r#"<div><dt>{label}</dt><dd class="{class}">{value}</dd></div>"#
            );
        }
        self.out.push_str("</dl>");
    }

    pub fn alert(&mut self, issue: &Issue) {
        let class = severity_class(issue.severity);
        let severity = self.escaped(&issue.severity);
        put!(self.out, r#"<p class="remark {class}"><b>{severity}.</b> "#);
        let id = issue.id.as_deref().unwrap_or_default();
        let mut subjects = vec![escape(id), self.escaped(&issue.place)];
        subjects.retain(|subject| !subject.is_empty());
        if !subjects.is_empty() {
            put!(self.out, "{}: ", subjects.join(", "));
        }
        put!(self.out, "{}</p>", self.escaped(&issue.message));
    }

    fn formula(&mut self, formula: &Formula) {
        let math = mathml(formula, self.lang);
        put!(
            self.out,
            r#"<div class="formula" tabindex="0">{math}</div>"#
        );
    }
}
