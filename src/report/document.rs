//! What a view shows, as data. The page and the printable report draw the same blocks.

use super::chart::Chart;
use crate::model::trace::Formula;
use crate::model::{Issue, Msg, Table, Text, Trace, Value};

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
        Self { label: label.into(), value: value.into() }
    }
}

#[derive(Clone, Debug)]
pub enum Control {
    /// Sets the knob `name`, which changes what is shown and leaves the case untouched.
    Slider { name: &'static str, label: Msg, least: f64, most: f64, step: f64, value: f64, caption: Value },
    /// Sets the knob `name` to an option's place in the list.
    Select { name: &'static str, label: Msg, options: Vec<Value>, chosen: usize },
    /// Ticking adds this row to a table of the case, and clearing removes it.
    Tick { label: Msg, table: &'static str, row: Vec<(&'static str, Text)>, ticked: bool },
}
