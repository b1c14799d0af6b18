//! What a chart holds. `export::svg` draws it.

use chrono::Datelike;

use crate::diagnostics::{Msg, Text, Value};
use crate::model::Date;

#[derive(Clone, Debug)]
pub struct Chart {
    pub title: Msg,
    /// Axis labels carry the unit.
    pub x_label: Msg,
    pub y_label: Msg,
    pub x_scale: Scale,
    /// Drawn in this order, so a band goes first. Empty series are left out.
    pub series: Vec<Series>,
}

#[derive(Clone, Debug)]
pub enum Scale {
    Number,
    /// `x` comes from [`day`].
    Date,
    /// `x` is seconds after midnight.
    Time,
    /// `x` is a place in this list.
    Categories(Vec<Value>),
    /// The same, with the names down the side and bars across, so that long names have room.
    Ranking(Vec<Value>),
}

/// A date's place on a [`Scale::Date`].
pub fn day(date: Date) -> f64 {
    date.num_days_from_ce().into()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Line,
    Dashed,
    Dots,
    /// Small dots, for a whole market.
    Specks,
    Rings,
    Crosses,
    Diamonds,
    /// From zero. A later series is drawn over an earlier one.
    Bars,
    /// A part of a bar, from the point's `top` to its `y`.
    Stacked,
    /// The area between each point's `y` and `top`.
    Band,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// The nth colour of the palette. The first is the accent.
    Colour(usize),
    Muted,
    Danger,
}

#[derive(Clone, Debug)]
pub struct Series {
    /// For the legend. `Value::Empty` keeps the series out of it.
    pub name: Value,
    pub mark: Mark,
    pub tone: Tone,
    pub points: Vec<Point>,
}

impl Series {
    pub fn new(
        name: impl Into<Msg>,
        mark: Mark,
        tone: Tone,
        points: impl IntoIterator<Item = Point>,
    ) -> Self {
        Self {
            name: Value::words(name),
            mark,
            tone,
            points: points.into_iter().collect(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    /// The upper edge of a band, or where a stacked bar starts.
    pub top: f64,
    /// What the point is, such as a bond's id.
    pub label: Value,
    /// Whether the label is the id of a security, which a click on the point selects.
    pub is_security: bool,
}

impl Point {
    pub fn new(x: f64, y: f64) -> Self {
        Self::band(x, y, y)
    }

    pub fn band(x: f64, y: f64, top: f64) -> Self {
        Self {
            x,
            y,
            top,
            label: Value::Empty,
            is_security: false,
        }
    }

    /// Makes the point a part of a stacked bar.
    pub fn spanning(self, from: f64, to: f64) -> Self {
        Self {
            y: to,
            top: from,
            ..self
        }
    }

    pub fn of_security(self, id: &Text) -> Self {
        Self {
            is_security: true,
            ..self.labelled(id)
        }
    }

    pub fn labelled(self, label: impl Into<Value>) -> Self {
        Self {
            label: label.into(),
            ..self
        }
    }
}
