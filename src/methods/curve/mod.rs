//! Curves at the twelve published tenors.

mod words;

use std::sync::Arc;

use self::words::CurveText;
use super::driver::UndatedRun;
use super::{Calculation, Job, Results};
use crate::diagnostics::{Column, Issue, Publisher, Table, Trace, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Control, Figure, Knobs, Label, Rows};
use crate::model::curve::{Curve, CurveNote, PUBLISHED_TENORS, Shape};
use crate::model::security::ROUBLE;
use crate::model::{Case, Date};
use crate::tables::schema;

/// The tenors that the stress test reads, which are also the headline figures.
const KEY_TENORS: [f64; 3] = [2.0, 5.0, 10.0];

pub struct CurveRates {
    case: Case,
    curves: Vec<Arc<Curve>>,
    /// The latest of `curves` for each name.
    listing: Table,
    issues: Vec<Issue>,
}

impl Calculation for CurveRates {
    type Params = ();
    const NEEDS_SECURITIES: bool = false;
    const RUN_UNDATED: Option<UndatedRun<Self>> = Some(|case| select(case, None));

    async fn run(job: Job<'_>, (): (), _: Option<&Self>) -> Result<Self, Issue> {
        select(job.case, Some(job.date))
    }
}

/// Each curve as it stands on `date`, or with no date every day of every curve.
fn select(case: &Case, date: Option<Date>) -> Result<CurveRates, Issue> {
    if case.curves().0.is_empty() {
        return Err(Issue::missing(CurveNote::Missing {
            name: ROUBLE.into(),
        })
        .needs(&schema::CURVES));
    }
    let (mut trace, mut curves) = (Trace::off(), Vec::new());
    for (name, history) in &case.curves().0 {
        match date {
            Some(date) => curves.extend(
                case.curves()
                    .on(name, date, &mut trace)
                    .map_err(|issue| trace.raise(issue)),
            ),
            None => curves.extend(history.values().flatten().cloned()),
        }
    }
    let mut latest: Vec<_> = curves
        .chunk_by(|a, b| a.name == b.name)
        .filter_map(<[_]>::last)
        .collect();
    latest.sort_by_key(|curve| &*curve.name != ROUBLE);
    let mut columns = vec![
        Column::new("curve", Label::Curve),
        Column::new("date", Label::Date),
    ];
    columns.extend(key_rate_columns());
    let row = |curve: &Arc<Curve>| {
        [(&curve.name).into(), curve.date.into()]
            .into_iter()
            .chain(KEY_TENORS.map(|years| curve.rate(years).into()))
            .collect()
    };
    let listing = Table {
        title: Label::Curve.into(),
        columns,
        rows: latest.into_iter().map(row).collect(),
    };
    Ok(CurveRates {
        case: case.clone(),
        curves,
        listing,
        issues: trace.issues,
    })
}

pub fn key_rate_columns() -> impl Iterator<Item = Column> {
    ["r2_pct", "r5_pct", "r10_pct"]
        .into_iter()
        .zip(KEY_TENORS)
        .map(|(key, years)| Column::new(key, CurveText::RateAt { years }))
}

impl Rows for CurveRates {
    fn columns(&self) -> Vec<Column> {
        let all = [
            ("curve", Label::Curve),
            ("date", Label::Date),
            ("tenor", Label::Tenor),
            ("rate_pct", Label::Rate),
        ];
        all.into_iter()
            .map(|(key, label)| Column::new(key, label))
            .collect()
    }

    fn count(&self) -> usize {
        self.curves.len() * PUBLISHED_TENORS.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (curve, tenor) = (
            &self.curves[index / PUBLISHED_TENORS.len()],
            PUBLISHED_TENORS[index % PUBLISHED_TENORS.len()],
        );
        vec![
            (&curve.name).into(),
            curve.date.into(),
            Value::Number(tenor, 2),
            curve.rate(tenor).into(),
        ]
    }
}

impl CurveRates {
    fn current(&self, name: &str) -> Option<&Arc<Curve>> {
        self.curves.iter().rfind(|curve| &*curve.name == name)
    }
}

impl Results for CurveRates {
    fn securities(&self) -> &[Arc<crate::model::Security>] {
        &[]
    }

    fn is_about_securities(&self) -> bool {
        false
    }

    fn issues(&self) -> Vec<Issue> {
        self.issues.clone()
    }

    fn listing(&self) -> Option<&dyn Rows> {
        Some(&self.listing)
    }

    fn trace(&self, name: &str) -> Trace {
        let (mut trace, clause) = (Trace::on(), Publisher::Exchange.clause(""));
        let Some(curve) = self.current(name) else {
            return trace;
        };
        match &curve.shape {
            Shape::Points(points) => trace.step(
                clause,
                CurveText::Points {
                    count: points.len(),
                },
            ),
            Shape::Exchange(shape) => {
                trace.step(
                    clause,
                    CurveText::Parameters {
                        bumps: shape.g.map(|g| Value::Number(g, 6)).to_vec(),
                    },
                );
                trace.formula(r"G(t) = B_{1} + (B_{2} + B_{3}) \frac{T_{1}}{t} (1 − e^{−t/T_{1}}) − B_{3} e^{−t/T_{1}} + \sum_{i} G_{i} e^{−((t − a_{i})/b_{i})^{2}}", &[]);
                let values =
                    [shape.b1, shape.b2, shape.b3, shape.t1].map(|number| Value::Number(number, 6));
                trace.formula(r"B_{1} = #0; B_{2} = #1; B_{3} = #2; T_{1} = #3", &values);
                trace.formula(r"R(t) = e^{G(t)/10000} − 1", &[]);
            }
        }
        trace.table(|| Table {
            title: CurveText::PublishedTenors.into(),
            columns: vec![
                Column::new("tenor", Label::Tenor),
                Column::new("rate_pct", Label::Rate),
            ],
            rows: PUBLISHED_TENORS
                .map(|tenor| vec![Value::Number(tenor, 2), curve.rate(tenor).into()])
                .to_vec(),
        });
        trace
    }

    fn detail(&self, name: &str, knobs: &Knobs) -> Vec<Block> {
        let Some(curve) = self.current(name) else {
            return Vec::new();
        };
        let history: Vec<&Arc<Curve>> = self
            .case
            .curves()
            .history(name)
            .into_iter()
            .flat_map(|days| days.values().flatten())
            .collect();
        let figures =
            KEY_TENORS.map(|years| Figure::new(CurveText::RateAt { years }, curve.rate(years)));
        let mut blocks = vec![Block::Figures(figures.to_vec())];
        let own = history
            .iter()
            .position(|other| other.date == curve.date)
            .unwrap_or(0);
        let place = knobs
            .get("day")
            .map_or(own, |&place| (place as usize).min(history.len() - 1));
        blocks.push(Block::Chart(shape_chart(
            curve,
            (place != own).then(|| &**history[place]),
        )));
        if history.len() > 1 {
            let (most, caption) = ((history.len() - 1) as f64, history[place].date.into());
            let label = CurveText::CompareWith.into();
            blocks.push(Block::Control(Control::Slider {
                name: "day",
                label,
                least: 0.0,
                most,
                step: 1.0,
                value: place as f64,
                caption,
            }));
            blocks.push(Block::Chart(history_chart(&history)));
        }
        blocks
    }
}

fn shape_chart(curve: &Curve, other: Option<&Curve>) -> Chart {
    let knots = |curve: &Curve| match &curve.shape {
        Shape::Points(points) => points.iter().map(|&(tenor, _)| tenor).collect(),
        Shape::Exchange(_) => PUBLISHED_TENORS.to_vec(),
    };
    let series = |curve: &Curve, tenors: &[f64], mark, tone| Series {
        name: if mark == Mark::Dots {
            Value::Empty
        } else {
            curve.date.map_or((&curve.name).into(), Value::from)
        },
        mark,
        tone,
        points: tenors
            .iter()
            .map(|&tenor| Point::new(tenor, curve.rate(tenor).pct()))
            .collect(),
    };
    let line = |curve: &Curve, mark, tone| {
        let mut tenors: Vec<f64> = (1..=120)
            .map(|quarter| f64::from(quarter) / 4.0)
            .chain(knots(curve))
            .collect();
        tenors.sort_by(f64::total_cmp);
        series(curve, &tenors, mark, tone)
    };
    let own = [
        line(curve, Mark::Line, Tone::Colour(0)),
        series(curve, &knots(curve), Mark::Dots, Tone::Colour(0)),
    ];
    Chart {
        title: CurveText::Shape.into(),
        x_label: Label::Tenor.into(),
        y_label: Label::Rate.into(),
        x_scale: Scale::Number,
        series: own
            .into_iter()
            .chain(other.map(|other| line(other, Mark::Dashed, Tone::Colour(1))))
            .collect(),
    }
}

fn history_chart(history: &[&Arc<Curve>]) -> Chart {
    let line = |(colour, years): (usize, f64)| {
        let points = history
            .iter()
            .filter_map(|curve| Some(Point::new(day(curve.date?), curve.rate(years).pct())));
        Series::new(
            CurveText::RateAt { years },
            Mark::Line,
            Tone::Colour(colour),
            points,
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
