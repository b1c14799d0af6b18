//! Curves, laid out: one row for each curve, day and published tenor.

use std::sync::Arc;

use super::words::CurveText;
use super::{CurveRates, charts};
use crate::diagnostics::{Clause, Column, Issue, Publisher, Table, Trace, Value};
use crate::document::{Block, Control, Figure, KEY_TENORS, Knobs, Label, Rows, key_rate_columns};
use crate::methods::Results;
use crate::model::Security;
use crate::model::curve::{Curve, GCurve, PUBLISHED_TENORS, Shape};
use crate::model::security::ROUBLE;

const CONVENTIONS: Clause = Publisher::Exchange.clause("");
/// The index, in a curve's history, of the day that it is compared with.
const DAY_KNOB: &str = "day";

impl Rows for CurveRates {
    fn columns(&self) -> Vec<Column> {
        vec![
            Column::new("curve", Label::Curve),
            Column::new("date", Label::Date),
            Column::new("tenor", Label::Tenor),
            Column::new("rate_pct", Label::Rate),
        ]
    }

    fn count(&self) -> usize {
        self.listed.len() * PUBLISHED_TENORS.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let curve = &self.listed[index / PUBLISHED_TENORS.len()];
        let tenor = PUBLISHED_TENORS[index % PUBLISHED_TENORS.len()];
        vec![
            (&curve.name).into(),
            curve.date.into(),
            Value::Number(tenor, 2),
            curve.rate(tenor).into(),
        ]
    }
}

impl Results for CurveRates {
    fn securities(&self) -> &[Arc<Security>] {
        &[]
    }

    fn is_about_securities(&self) -> bool {
        false
    }

    fn issues(&self) -> Vec<Issue> {
        self.issues.clone()
    }

    /// Each curve's latest day, with the rouble's first.
    fn listing(&self) -> Option<Box<dyn Rows + '_>> {
        let histories = self
            .listed
            .chunk_by(|first, second| first.name == second.name);
        let mut latest: Vec<_> = histories.filter_map(|days| days.last()).collect();
        latest.sort_by_key(|curve| &*curve.name != ROUBLE);
        let mut columns = vec![
            Column::new("curve", Label::Curve),
            Column::new("date", Label::Date),
        ];
        columns.extend(key_rate_columns());
        let row = |curve: &Arc<Curve>| {
            let mut row = vec![(&curve.name).into(), curve.date.into()];
            row.extend(KEY_TENORS.map(|years| curve.rate(years).into()));
            row
        };
        let rows = latest.into_iter().map(row).collect();
        Some(Box::new(Table {
            title: Label::Curve.into(),
            columns,
            rows,
        }))
    }

    fn trace(&self, name: &str) -> Trace {
        let mut trace = Trace::on();
        let Some(curve) = self.latest(name) else {
            return trace;
        };
        match &curve.shape {
            Shape::Points(points) => trace.step(
                CONVENTIONS,
                CurveText::Points {
                    count: points.len(),
                },
            ),
            Shape::Exchange(parameters) => write_out(parameters, &mut trace),
        }
        let row = |tenor| vec![Value::Number(tenor, 2), curve.rate(tenor).into()];
        trace.table(|| Table {
            title: CurveText::PublishedTenors.into(),
            columns: vec![
                Column::new("tenor", Label::Tenor),
                Column::new("rate_pct", Label::Rate),
            ],
            rows: PUBLISHED_TENORS.map(row).to_vec(),
        });
        trace
    }

    fn detail(&self, name: &str, knobs: &Knobs) -> Vec<Block> {
        let Some((curve, history)) = self.latest(name).zip(self.all.history(name)) else {
            return Vec::new();
        };
        let days: Vec<&Curve> = history.values().flatten().map(|day| &**day).collect();
        let own_day = days
            .iter()
            .position(|day| day.date == curve.date)
            .unwrap_or(0);
        let chosen_day = knobs
            .get(DAY_KNOB)
            .map_or(own_day, |&index| (index as usize).min(days.len() - 1));
        let other = if chosen_day == own_day {
            None
        } else {
            Some(days[chosen_day])
        };

        let figures =
            KEY_TENORS.map(|years| Figure::new(Label::RateAt { years }, curve.rate(years)));
        let mut blocks = vec![
            Block::Figures(figures.to_vec()),
            Block::Chart(charts::shape(curve, other)),
        ];
        if days.len() > 1 {
            blocks.push(Block::Control(Control::Slider {
                name: DAY_KNOB,
                label: CurveText::CompareWith.into(),
                least: 0.0,
                most: (days.len() - 1) as f64,
                step: 1.0,
                value: chosen_day as f64,
                caption: days[chosen_day].date.into(),
            }));
            blocks.push(Block::Chart(charts::history(&days)));
        }
        blocks
    }
}

/// Writes the exchange's formula and its parameters into the working.
fn write_out(parameters: &GCurve, trace: &mut Trace) {
    let shown = |number| Value::Number(number, 6);
    trace.step(
        CONVENTIONS,
        CurveText::Parameters {
            bumps: parameters.g.map(shown).to_vec(),
        },
    );
    trace.formula(r"G(t) = B_{1} + (B_{2} + B_{3}) \frac{T_{1}}{t} (1 − e^{−t/T_{1}}) − B_{3} e^{−t/T_{1}} + \sum_{i} G_{i} e^{−((t − a_{i})/b_{i})^{2}}", &[]);
    let values = [parameters.b1, parameters.b2, parameters.b3, parameters.t1].map(shown);
    trace.formula(r"B_{1} = #0; B_{2} = #1; B_{3} = #2; T_{1} = #3", &values);
    trace.formula(r"R(t) = e^{G(t)/10000} − 1", &[]);
}
