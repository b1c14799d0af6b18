//! Blocks as HTML. Every piece of text passes through [`escape`], so a user's text stays text.

mod route;
mod table;
mod working;

use super::mathml::mathml;
use super::svg;
use crate::diagnostics::{Formula, Issue, Lang, Show, Value};
use crate::document::{Block, Figure};

/// Appends formatted text to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {
        $out.push_str(&format!($($format)*))
    };
}

pub(crate) use put;

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Where the HTML will be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// Long parts start folded, and tables can be copied.
    Screen,
    Paper,
}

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

    /// Words or a figure, escaped.
    pub fn say(&self, what: &dyn Show) -> String {
        escape(&what.show(self.lang))
    }

    pub fn element(&mut self, tag: &str, content: &dyn Show) {
        put!(self.out, "<{tag}>{}</{tag}>", self.say(content));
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
                Block::Chart(chart) => svg::write(&mut self.out, chart, self.lang),
                Block::Formula(formula) => self.formula(formula),
                Block::Working(trace) => self.working(trace),
                Block::Route(route) => self.route(route),
                Block::Fold(title, inside) => self.fold(title, false, |html| html.blocks(inside)),
                Block::Control(_) => {}
            }
        }
    }

    fn fold(&mut self, title: &dyn Show, open: bool, inside: impl FnOnce(&mut Self)) {
        let open = if open || self.medium == Medium::Paper {
            " open"
        } else {
            ""
        };
        put!(
            self.out,
            "<details{open}><summary>{}</summary>",
            self.say(title)
        );
        inside(self);
        self.out.push_str("</details>");
    }

    fn figures(&mut self, figures: &[Figure]) {
        self.out.push_str(r#"<dl class="figures">"#);
        for Figure { label, value } in figures {
            let class =
                if value.number().is_some() || matches!(value, Value::Empty | Value::Date(_)) {
                    ""
                } else {
                    "words"
                };
            put!(
                self.out,
                r#"<div><dt>{}</dt><dd class="{class}">{}</dd></div>"#,
                self.say(label),
                self.say(value)
            );
        }
        self.out.push_str("</dl>");
    }

    pub fn alert(&mut self, issue: &Issue) {
        let class = format!("{:?}", issue.severity).to_lowercase();
        let about: Vec<String> = issue
            .id
            .iter()
            .map(|id| escape(id))
            .chain([self.say(&issue.place)])
            .filter(|part| !part.is_empty())
            .collect();
        let about = if about.is_empty() {
            String::new()
        } else {
            about.join(", ") + ": "
        };
        put!(
            self.out,
            r#"<p class="remark {class}"><b>{}.</b> {about}{}</p>"#,
            self.say(&issue.severity),
            self.say(&issue.message)
        );
    }

    fn formula(&mut self, formula: &Formula) {
        put!(
            self.out,
            r#"<div class="formula" tabindex="0">{}</div>"#,
            mathml(formula, self.lang)
        );
    }
}
