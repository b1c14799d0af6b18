//! The chart of a bond's payments, which several methods show.

use super::Label;
use super::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::diagnostics::Discounted;

/// Each payment with its present value drawn over it.
pub fn flows_chart(table: &Discounted) -> Chart {
    let bars = |height: fn(f64, f64) -> f64| {
        table
            .rows
            .iter()
            .map(move |row| Point::new(day(row.date), height(row.amount, row.factor)))
    };
    Chart {
        title: Label::FlowsChart.into(),
        x_label: Label::Date.into(),
        y_label: Label::PerBond.into(),
        x_scale: Scale::Date,
        series: vec![
            Series::new(
                Label::Payment,
                Mark::Bars,
                Tone::Muted,
                bars(|amount, _| amount),
            ),
            Series::new(
                Label::PresentValue,
                Mark::Bars,
                Tone::Colour(0),
                bars(|amount, factor| amount * factor),
            ),
        ],
    }
}
