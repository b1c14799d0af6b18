//! What a view shows, as data. The page and the printable report draw the same blocks.

use std::collections::BTreeMap;

use super::chart::Chart;
use crate::diagnostics::{Clause, Formula, Issue, Msg, Table, Trace, Value, Verdict};
use crate::model::{Level, Text};

#[derive(Clone, Debug)]
pub enum Block {
    Heading(Msg),
    Paragraph(Msg),
    /// The answer, in large type. The first figure is the main one.
    Figures(Vec<Figure>),
    Alert(Issue),
    Table(Table),
    /// A table whose rows each open to more, such as a statement's lines to their working.
    Lines(Table, Vec<Vec<Block>>),
    Chart(Chart),
    Formula(Formula),
    Working(Trace),
    Route(Route),
    /// Closed until the reader opens it.
    Fold(Msg, Vec<Block>),
    /// Only the page draws these, and only at the top level of a view.
    Control(Control),
}

#[derive(Clone, Debug)]
pub struct Figure {
    /// With the unit.
    pub label: Msg,
    pub value: Value,
}

impl Figure {
    pub fn new(label: impl Into<Msg>, value: impl Into<Value>) -> Self {
        Self {
            label: label.into(),
            value: value.into(),
        }
    }
}

/// The positions of a view's sliders and selectors, by name. An absent knob is at its default.
pub type Knobs = BTreeMap<String, f64>;

#[derive(Clone, Debug)]
pub enum Control {
    /// Sets the knob `name`, which changes what is shown and leaves the case untouched.
    Slider {
        name: &'static str,
        label: Msg,
        least: f64,
        most: f64,
        step: f64,
        value: f64,
        caption: Value,
    },
    /// Sets the knob `name` to an option's place in the list.
    Select {
        name: &'static str,
        label: Msg,
        options: Vec<Value>,
        chosen: usize,
    },
    /// Ticking adds this row to a table of the case, and clearing removes it.
    Tick {
        label: Msg,
        table: &'static str,
        row: Vec<(&'static str, Text)>,
        ticked: bool,
    },
}

/// A document's decisions from first to last, with one security's way through them.
#[derive(Clone, Debug)]
pub struct Route {
    pub title: Msg,
    pub forks: Vec<Fork>,
    /// What stands at the last fork reached: the price, or why there is none.
    pub end: Option<Result<Msg, Msg>>,
}

#[derive(Clone, Debug)]
pub struct Fork {
    pub question: Msg,
    pub clause: Clause,
    /// What the working says of this question.
    pub facts: Vec<(Verdict, Msg)>,
    pub branches: Vec<Branch>,
}

impl Fork {
    pub fn is_reached(&self) -> bool {
        !self.facts.is_empty() || self.branches.iter().any(|branch| branch.taken)
    }
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub answer: Msg,
    /// The level of fair value that it settles.
    pub level: Option<Level>,
    pub taken: bool,
}
