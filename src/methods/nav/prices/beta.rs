//! Appendix 1 §2: a share's β against the market index.

use super::capm::LEVEL_2;
use super::share_index::ShareIndex;
use super::words::CapmStep;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::math::{decimal, stats};
use crate::methods::nav::valuation::DailyReturn;
use crate::methods::nav::valuer::Valuer;
use crate::methods::nav::words::Head;
use crate::model::market::on_day;
use crate::model::{Date, Rate, Security};
use crate::tables::schema;

/// A variance no larger than this is rounding error, not movement of the index.
const NEGLIGIBLE_VARIANCE: f64 = 1e-24;

/// The closes of the share and of the index on one day.
struct DailyClose {
    date: Date,
    share: f64,
    index: f64,
}

pub struct Regression {
    /// The day that β is for. The closes are those of the days before it.
    date: Date,
    closes: Vec<DailyClose>,
    pub returns: Vec<DailyReturn>,
    covariance: f64,
    variance: f64,
    pub beta: f64,
}

impl Regression {
    /// Finds β for `date`: the covariance of the two returns over the variance of the index's.
    pub fn new(
        valuer: &Valuer,
        share: &Security,
        index: &ShareIndex,
        date: Date,
    ) -> Result<Self, Issue> {
        let window = valuer.days.before(date, valuer.params.beta_days);
        let closes: Vec<DailyClose> = window
            .into_iter()
            .filter_map(|day| close_on(share, index, day))
            .collect();
        let returns = returns_from_closes(&closes);

        let of_share: Vec<f64> = returns.iter().map(|day| day.share).collect();
        let of_index: Vec<f64> = returns.iter().map(|day| day.index).collect();
        match (
            covariance(&of_index, &of_share),
            covariance(&of_index, &of_index),
        ) {
            (Some(covariance), Some(variance)) if variance > NEGLIGIBLE_VARIANCE => Ok(Self {
                date,
                closes,
                returns,
                covariance,
                variance,
                beta: decimal::round(covariance / variance, 5),
            }),
            _ => {
                let count = closes.len();
                Err(Issue::missing(CapmStep::NoBeta { date, count }).needs(&schema::QUOTES))
            }
        }
    }

    /// Writes the working, and warns if fewer than half of the days have a close.
    pub fn record(&self, valuer: &Valuer, trace: &mut Trace) {
        let Self { date, beta, .. } = *self;
        let count = self.closes.len();
        let days = valuer.params.beta_days;
        if 2 * count < days as usize {
            trace.raise(Issue::warning(CapmStep::FewCloses { count, days }).needs(&schema::QUOTES));
        }
        trace.step(
            LEVEL_2,
            CapmStep::Beta {
                date,
                count,
                days,
                beta,
            },
        );
        trace.reading(LEVEL_2, CapmStep::ReturnsWithinWindow);
        trace.formula(
            r"β = \frac{cov(R_{a}, R_{m})}{var(R_{m})} = \frac{#0}{#1} = #2",
            &[
                Value::Number(self.covariance, 12),
                Value::Number(self.variance, 12),
                Value::Number(beta, 5),
            ],
        );
        trace.table(|| self.table());
    }

    fn table(&self) -> Table {
        // The first close has no return.
        let returns = std::iter::once(None).chain(self.returns.iter().map(Some));
        let row = |(close, change): (&DailyClose, Option<&DailyReturn>)| {
            vec![
                close.date.into(),
                Value::Number(close.share, 4),
                Value::Number(close.index, 2),
                change.map(|change| Rate(change.share)).into(),
                change.map(|change| Rate(change.index)).into(),
            ]
        };
        Table {
            title: Head::Regression.into(),
            columns: vec![
                Column::new("date", Head::Date),
                Column::new("close", Head::Close),
                Column::new("index", Head::Index),
                Column::new("share_return_pct", Head::ShareReturn),
                Column::new("index_return_pct", Head::IndexReturn),
            ],
            rows: self.closes.iter().zip(returns).map(row).collect(),
        }
    }
}

/// A day with no close of the share is skipped. A day with no index takes the last known value.
fn close_on(share: &Security, index: &ShareIndex, date: Date) -> Option<DailyClose> {
    Some(DailyClose {
        date,
        share: on_day(&share.quotes, date)?.close?,
        index: index.last_known(date)?,
    })
}

fn returns_from_closes(closes: &[DailyClose]) -> Vec<DailyReturn> {
    let pairs = closes.iter().zip(closes.iter().skip(1));
    pairs
        .map(|(earlier, later)| DailyReturn {
            date: later.date,
            share: later.share / earlier.share - 1.0,
            index: later.index / earlier.index - 1.0,
        })
        .collect()
}

fn covariance(first: &[f64], second: &[f64]) -> Option<f64> {
    Some(stats::co_moment(first, second)? / first.len() as f64)
}
