//! Appendix 2: a day's spread over the government curve, and the median of the daily spreads.

use super::words::ModelStep;
use crate::diagnostics::{Clause, Column, Issue, Table, Trace, Value};
use crate::math::{decimal, stats};
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::explain::words::Answer;
use crate::methods::nav::valuation::{DailySpread, Evidence};
use crate::methods::nav::valuer::Valuer;
use crate::methods::nav::words::Head;
use crate::model::curve::Curve;
use crate::model::security::ROUBLE;
use crate::model::{Date, Rate, Spread, Text};
use crate::tables::schema;

/// The spread that the model discounts at.
pub struct CreditSpread {
    pub spread: Spread,
    pub rule: Clause,
    /// Which of the document's ways gave the spread.
    pub origin: Answer,
    pub evidence: Option<Evidence>,
}

/// A yield against the government curve, on one day.
#[derive(Clone, Copy, Debug)]
pub struct Observation {
    date: Date,
    yield_rate: Rate,
    /// The term at which the curve was read.
    term_days: f64,
    curve_rate: Rate,
    uses_earlier_curve: bool,
}

impl Observation {
    /// Reads the curve at a term. A past day that no curve is early enough for gives `None`.
    pub fn new(
        valuer: &Valuer,
        currency: &str,
        date: Date,
        yield_rate: Rate,
        term_days: f64,
    ) -> Result<Option<Self>, Issue> {
        let curve = match valuer.case.curves().find(currency, date) {
            Ok(curve) => curve,
            Err(issue) if issue.is_missing_data() && date < valuer.days.last => return Ok(None),
            Err(issue) => return Err(issue),
        };
        let years = term_days / 365.0;
        let curve_rate = if currency == ROUBLE {
            published_rate(curve, years)
        } else {
            curve.rate(years)
        };
        let uses_earlier_curve = curve.date.is_some_and(|dated| dated != date);
        Ok(Some(Self {
            date,
            yield_rate,
            term_days,
            curve_rate,
            uses_earlier_curve,
        }))
    }

    pub fn daily_spread(&self) -> DailySpread {
        DailySpread {
            date: self.date,
            spread: self.yield_rate - self.curve_rate,
        }
    }

    pub fn columns() -> Vec<Column> {
        vec![
            Column::new("date", Head::Date),
            Column::new("yield_pct", Head::Yield),
            Column::new("term_days", Head::Term),
            Column::new("rate_pct", Head::CurveRate),
            Column::new("spread_bp", Head::Spread),
        ]
    }

    pub fn row(&self) -> Vec<Value> {
        vec![
            self.date.into(),
            self.yield_rate.into(),
            Value::Number(self.term_days, 1),
            self.curve_rate.into(),
            self.daily_spread().spread.into(),
        ]
    }
}

/// One bond's observations, in date order.
pub struct SpreadHistory {
    pub id: Text,
    pub observations: Vec<Observation>,
}

/// Lays out every day of every one of `histories`.
pub fn histories_table<'a>(histories: impl IntoIterator<Item = &'a SpreadHistory>) -> Table {
    let mut columns = vec![Column::new("id", Head::Security)];
    columns.extend(Observation::columns());
    let mut rows = Vec::new();
    for history in histories {
        for observation in &history.observations {
            let mut row = vec![Value::from(&history.id)];
            row.extend(observation.row());
            rows.push(row);
        }
    }
    Table {
        title: Head::BondSpreads.into(),
        columns,
        rows,
    }
}

/// Reads the exchange's rate as it is published, to 0.01%.
pub fn published_rate(curve: &Curve, years: f64) -> Rate {
    Rate(decimal::round(curve.rate(years).0, 4))
}

/// Rounds a spread to 0.01 bp.
pub fn rounded(spread: Spread) -> Spread {
    // The first rounding clears the error that a binary subtraction leaves around an exact half.
    let basis_points = decimal::round(spread.bp(), 8);
    Spread::from_bp(decimal::round(basis_points, 2))
}

pub fn count_earlier_curves(observations: &[Observation]) -> usize {
    observations
        .iter()
        .filter(|observation| observation.uses_earlier_curve)
        .count()
}

pub fn warn_of_earlier_curves(count: usize, trace: &mut Trace) {
    if count > 0 {
        trace.raise(Issue::warning(ModelStep::EarlierCurves { count }).needs(&schema::CURVES));
    }
}

/// Takes the median of the spreads of the trading days up to `end`. They come in date order.
pub fn median(
    valuer: &Valuer,
    daily: &[DailySpread],
    end: Date,
    rule: Clause,
    origin: Answer,
    trace: &mut Trace,
) -> Option<CreditSpread> {
    let spreads: Vec<f64> = daily.iter().map(|day| day.spread.0).collect();
    let spread = rounded(Spread(stats::median(&spreads)?));

    let days = valuer.params.spread_days;
    let days_observed = daily
        .chunk_by(|first, second| first.date == second.date)
        .count();
    if days_observed < days as usize {
        trace.warn(ModelStep::FewDays {
            count: days_observed,
            days,
            end,
        });
    }

    let mut evidence = None;
    if trace.is_on() {
        evidence = Some(Evidence::Spreads {
            daily: daily.to_vec(),
            median: spread,
        });
    }
    trace.reading(APPENDIX_2, ModelStep::WindowIncludesTheDay { days });
    let count = daily.len();
    trace.step(rule, ModelStep::Median { count, spread });
    Some(CreditSpread {
        spread,
        rule,
        origin,
        evidence,
    })
}
