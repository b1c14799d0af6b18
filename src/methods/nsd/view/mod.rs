//! The results laid out: one row for each bond, which opens to its charts.

mod charts;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::words::View;
use super::Nsd;
use super::params::Variant;
use super::words::Notice;
use crate::diagnostics::{Column, Issue, Trace, Value};
use crate::document::{Block, Control, Figure, Knobs, Rows};
use crate::methods::fair_value::{FairValue, view as fair_value};
use crate::methods::{Results, Summary};
use crate::model::{Date, Level, Security};

/// The slider's knob. It is 0 on the valuation date, and −1 on the market's day before that.
const DAY_KNOB: &str = "nsd.day";
/// The charts go back this many of the market's days, which is about two years.
const MOST_DAYS: usize = 500;

impl Rows for Nsd {
    fn columns(&self) -> Vec<Column> {
        let mut columns = fair_value::columns();
        columns.push(Column::new("method", View::Method));
        columns.push(Column::new("lower_pct", View::Lower));
        columns.push(Column::new("upper_pct", View::Upper));
        columns.push(Column::new("tested_lower_pct", View::TestedLower));
        columns.push(Column::new("tested_upper_pct", View::TestedUpper));
        columns.push(Column::new("variant", View::Variant));
        columns
    }

    fn count(&self) -> usize {
        self.values.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (security, value) = self.values.row(index);
        let (lower, upper) = value.and_then(|value| value.corridor).unzip();
        let mut row = fair_value::row(&security.id, value);
        // A method's number is its level.
        row.push(value.map(|value| value.level).into());
        row.push(lower.into());
        row.push(upper.into());
        let (tested_lower, tested_upper) = value.and_then(|value| value.tested_range).unzip();
        row.push(tested_lower.into());
        row.push(tested_upper.into());
        row.push(variant_cell(self.history.params.variant));
        row
    }
}

impl Results for Nsd {
    fn securities(&self) -> &[Arc<Security>] {
        self.values.securities()
    }

    fn issues(&self) -> Vec<Issue> {
        self.all_issues()
    }

    fn summary(&self) -> Summary {
        Summary {
            columns: &[
                "level",
                "rule",
                "clean_pct",
                "lower_pct",
                "upper_pct",
                "tested_lower_pct",
                "tested_upper_pct",
                "accrued",
                "dirty",
                "spread_bp",
                "terms",
            ],
            ..Summary::default()
        }
    }

    fn trace(&self, id: &str) -> Trace {
        self.working(id)
    }

    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block> {
        let days = &self.history.days;
        let days = &days[days.len().saturating_sub(MOST_DAYS)..];
        let most_back = days.len() - 1;
        let knob = knobs.get(DAY_KNOB).copied().unwrap_or(0.0);
        let days_back = (-knob.round() as usize).min(most_back);
        let date = days[most_back - days_back];
        let Some(past) = self.look_back(id, date, days) else {
            return Vec::new();
        };

        let mut blocks = Vec::new();
        if let Some(value) = self.values.get(id) {
            blocks.push(figures(value));
            blocks.push(Block::Paragraph(about_ranges(value).into()));
        }
        blocks.extend(self.variant_label());
        if most_back > 0 {
            blocks.push(day_slider(date, days_back, most_back));
        }
        if past.has_daily_results && past.trades.is_empty() {
            blocks.push(Block::Paragraph(View::DailyResultsOnly { date }.into()));
        } else {
            blocks.push(charts::trades(past.trades, past.filter.as_ref(), date));
        }
        blocks.push(charts::curve(past.curve, &self.history, date));
        if let Some(chart) = charts::price_history(&past.prices, date) {
            blocks.push(chart);
        }
        blocks
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        let counts = vec![
            Figure::new(View::ByMarket, self.count_at(Some(Level::One))),
            Figure::new(View::ByCurve, self.count_at(Some(Level::Two))),
            Figure::new(View::ByIndex, self.count_at(Some(Level::Three))),
            Figure::new(View::NotValued, self.count_at(None)),
        ];
        let mut blocks = vec![
            Block::Figures(counts),
            Block::Paragraph(Notice::NotOfficial.into()),
        ];
        blocks.extend(self.variant_label());
        blocks.push(Block::Paragraph(View::TwoRanges.into()));
        blocks
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        self.values.get(id)
    }
}

impl Nsd {
    /// Says that the results are not the printed method's, if they are not.
    fn variant_label(&self) -> Option<Block> {
        match self.history.params.variant {
            Variant::Printed => None,
            Variant::Robust => Some(Block::Paragraph(Notice::RobustVariant.into())),
        }
    }
}

fn variant_cell(variant: Variant) -> Value {
    match variant {
        Variant::Printed => Value::Named("printed", variant.into()),
        Variant::Robust => Value::Named("robust", variant.into()),
    }
}

/// Chooses the words that say what a price's ranges mean.
fn about_ranges(value: &FairValue) -> View {
    if value.level == Level::One {
        View::MarketCorridor
    } else if value.tested_range.is_some() {
        View::TwoRanges
    } else {
        View::NoTestedRange
    }
}

/// Lays out the headline figures, with the ranges next to the price.
fn figures(value: &FairValue) -> Block {
    let mut figures = fair_value::figures(value);
    if let Some((lower, upper)) = value.tested_range {
        figures.insert(1, Figure::new(View::TestedLower, lower));
        figures.insert(2, Figure::new(View::TestedUpper, upper));
    }
    if let Some((lower, upper)) = value.corridor {
        figures.insert(1, Figure::new(View::Lower, lower));
        figures.insert(2, Figure::new(View::Upper, upper));
    }
    Block::Figures(figures)
}

fn day_slider(date: Date, days_back: usize, most_back: usize) -> Block {
    Block::Control(Control::Slider {
        name: DAY_KNOB,
        label: View::Day.into(),
        least: -(most_back as f64),
        most: 0.0,
        step: 1.0,
        // Subtracting from zero gives 0 on the valuation date, where negating would give −0.
        value: 0.0 - days_back as f64,
        caption: date.into(),
    })
}
