//! Appendix 2: a credit spread as the median of daily spreads, and an index's daily spread.

use super::steps::{Head, Model};
use super::{APPENDIX_2, Evidence, Valuer};
use crate::diagnostics::{Clause, Column, Issue, Table, Trace, Value};
use crate::math::{decimal, stats};
use crate::model::curve::Curve;
use crate::model::market::on_day;
use crate::model::security::ROUBLE;
use crate::model::{Date, Rate, Spread};
use crate::tables::schema;

/// The spread that the model discounts at.
pub struct Credit {
    pub spread: Spread,
    pub rule: Clause,
    pub evidence: Option<Evidence>,
}

/// A yield against the government curve, on one day.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub date: Date,
    pub yield_rate: Rate,
    /// The term at which the curve was read.
    pub days: f64,
    pub rate: Rate,
    /// Whether the curve was an earlier day's.
    pub stale: bool,
}

impl Gap {
    /// `None` if there is no curve so early.
    pub fn new(
        valuer: &Valuer,
        currency: &str,
        date: Date,
        yield_rate: Rate,
        days: f64,
    ) -> Result<Option<Self>, Issue> {
        let curve = match valuer.case.curves().find(currency, date) {
            Ok(curve) => curve,
            Err(missing) if missing.is_missing_data() && date < valuer.days.last => {
                return Ok(None);
            }
            Err(issue) => return Err(issue),
        };
        let years = days / 365.0;
        let rate = if currency == ROUBLE {
            published(curve, years)
        } else {
            curve.rate(years)
        };
        Ok(Some(Self {
            date,
            yield_rate,
            days,
            rate,
            stale: curve.date.is_some_and(|day| day != date),
        }))
    }

    pub fn spread(&self) -> Spread {
        Spread(self.yield_rate.0 - self.rate.0)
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
            Value::Number(self.days, 1),
            self.rate.into(),
            self.spread().into(),
        ]
    }
}

/// The exchange's rate as it is published, to 0.01%.
pub fn published(curve: &Curve, years: f64) -> Rate {
    Rate(decimal::round(curve.rate(years).0, 4))
}

/// To 0.01 bp. The first rounding clears the dust that a binary subtraction leaves around an exact half.
pub fn rounded(spread: Spread) -> Spread {
    Spread::from_bp(decimal::round(decimal::round(spread.bp(), 8), 2))
}

pub fn warn_of_stale_curves(stale: usize, trace: &mut Trace) {
    if stale > 0 {
        trace.raise(Issue::warning(Model::EarlierCurves { count: stale }).needs(&schema::CURVES));
    }
}

/// The median of the spreads of the trading days that end at `end`. They come in date order.
pub fn median(
    valuer: &Valuer,
    daily: &[(Date, Spread)],
    end: Date,
    rule: Clause,
    trace: &mut Trace,
) -> Option<Credit> {
    let values: Vec<f64> = daily.iter().map(|(_, spread)| spread.0).collect();
    let spread = rounded(Spread(stats::median(&values)?));
    let (count, days) = (
        daily.chunk_by(|a, b| a.0 == b.0).count(),
        valuer.params.spread_days,
    );
    if count < days as usize {
        trace.warn(Model::FewDays { count, days, end });
    }
    if trace.is_on() {
        valuer.days.explain(&valuer.days.ending(end, days), trace);
    }
    trace.reading(APPENDIX_2, Model::WindowIncludesTheDay { days });
    trace.step(
        rule,
        Model::Median {
            count: values.len(),
            spread,
        },
    );
    let evidence = trace.is_on().then(|| Evidence::Spreads {
        daily: daily.to_vec(),
        median: spread,
    });
    Some(Credit {
        spread,
        rule,
        evidence,
    })
}

/// A group's spread on `end`: its index's yield less the curve's rate at the index's duration.
pub fn of_index(
    valuer: &Valuer,
    index: &str,
    end: Date,
    trace: &mut Trace,
) -> Result<Credit, Issue> {
    let history = valuer.case.index(index)?;
    let mut gaps = Vec::new();
    for date in valuer.days.ending(end, valuer.params.spread_days) {
        // The exchange writes zeros where an index has no yield.
        let known = on_day(history, date).and_then(|day| {
            day.yield_rate
                .zip(day.duration_days.filter(|&days| days > 0.0))
        });
        if let Some((yield_rate, days)) = known {
            gaps.extend(Gap::new(valuer, ROUBLE, date, yield_rate, days)?);
        }
    }
    trace.step(
        APPENDIX_2,
        Model::IndexSpread {
            index: index.to_owned(),
        },
    );
    if !gaps.is_empty() {
        let rows = || gaps.iter().map(Gap::row).collect();
        trace.table(|| Table {
            title: Head::DailySpreads.into(),
            columns: Gap::columns(),
            rows: rows(),
        });
    }
    warn_of_stale_curves(gaps.iter().filter(|gap| gap.stale).count(), trace);
    let daily: Vec<_> = gaps.iter().map(|gap| (gap.date, gap.spread())).collect();
    median(valuer, &daily, end, APPENDIX_2, trace).ok_or_else(|| {
        Issue::missing(Model::NoIndex {
            index: index.to_owned(),
            days: valuer.params.spread_days,
            end,
        })
        .needs(&schema::INDICES)
    })
}
