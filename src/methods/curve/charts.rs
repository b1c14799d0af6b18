//! A curve's two charts: its shape on a day, and its history.

use super::words::CurveText;
use crate::diagnostics::Value;
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{KEY_TENORS, Label};
use crate::model::curve::{Curve, PUBLISHED_TENORS, Shape};

/// A line is drawn through a point for each quarter of 30 years.
const QUARTERS_DRAWN: u32 = 120;

/// The curve against tenor, and another day's dashed beside it.
pub fn shape(curve: &Curve, other: Option<&Curve>) -> Chart {
    let dots = Series {
        name: Value::Empty,
        mark: Mark::Dots,
        tone: Tone::Colour(0),
        points: points(curve, &knots(curve)),
    };
    let mut series = vec![line(curve, Mark::Line, Tone::Colour(0)), dots];
    if let Some(other) = other {
        series.push(line(other, Mark::Dashed, Tone::Colour(1)));
    }
    Chart {
        title: CurveText::Shape.into(),
        x_label: Label::Tenor.into(),
        y_label: Label::Rate.into(),
        x_scale: Scale::Number,
        series,
    }
}

/// The tenors at which the curve was given or is published.
fn knots(curve: &Curve) -> Vec<f64> {
    match &curve.shape {
        Shape::Points(points) => points.iter().map(|&(tenor, _)| tenor).collect(),
        Shape::Exchange(_) => PUBLISHED_TENORS.to_vec(),
    }
}

fn points(curve: &Curve, tenors: &[f64]) -> Vec<Point> {
    tenors
        .iter()
        .map(|&tenor| Point::new(tenor, curve.rate(tenor).pct()))
        .collect()
}

fn line(curve: &Curve, mark: Mark, tone: Tone) -> Series {
    let mut tenors: Vec<f64> = (1..=QUARTERS_DRAWN)
        .map(|quarter| f64::from(quarter) / 4.0)
        .collect();
    tenors.extend(knots(curve));
    tenors.sort_by(f64::total_cmp);
    let name = match curve.date {
        Some(date) => date.into(),
        None => (&curve.name).into(),
    };
    Series {
        name,
        mark,
        tone,
        points: points(curve, &tenors),
    }
}

/// The key rates, day by day.
pub fn history(days: &[&Curve]) -> Chart {
    let line = |(colour, years): (usize, f64)| {
        let point = |curve: &&Curve| Some(Point::new(day(curve.date?), curve.rate(years).pct()));
        Series::new(
            Label::RateAt { years },
            Mark::Line,
            Tone::Colour(colour),
            days.iter().filter_map(point),
        )
    };
    Chart {
        title: CurveText::History.into(),
        x_label: Label::Date.into(),
        y_label: Label::Rate.into(),
        x_scale: Scale::Date,
        series: KEY_TENORS.into_iter().enumerate().map(line).collect(),
    }
}
