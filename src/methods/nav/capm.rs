//! Appendix 1, Level 2: a share's last exchange price, carried forward by CAPM.

use super::steps::{Capm, Head, Source};
use super::{Evidence, Valuation, Valuer, appendix_1, is_russian, level_one, spread};
use crate::diagnostics::{Clause, Column, Issue, Table, Trace, Value};
use crate::math::{decimal, stats};
use crate::model::market::{IndexDay, on_day, up_to};
use crate::model::security::ROUBLE;
use crate::model::{Date, Level, Money, Rate, Security, days_between};
use crate::tables::schema;

const LEVEL_2: Clause = appendix_1("2");

/// A day, with a figure of the share's and one of the index's.
type Pair = (Date, f64, f64);

/// One day's move from the previous fair value.
struct Link {
    date: Date,
    index: f64,
    market_return: f64,
    rate: Rate,
    risk_free: f64,
    beta: f64,
    price: f64,
}

struct Regression {
    /// Each day's close of the share and value of the index.
    closes: Vec<Pair>,
    /// Each day's return of the index and of the share.
    returns: Vec<Pair>,
    covariance: f64,
    variance: f64,
    beta: f64,
}

struct Model<'a> {
    valuer: &'a Valuer,
    share: &'a Security,
    index: &'a [IndexDay],
}

/// `None` where the model does not apply.
pub fn value(
    valuer: &Valuer,
    share: &Security,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    trace.heading(Capm::Heading);
    if is_russian(share) == Some(false) || !share.in_roubles() {
        trace.test(LEVEL_2, false, Capm::Foreign);
        return Ok(None);
    }
    let most = valuer.params.capm_days;
    let days = valuer.days.ending(valuer.days.last, most + 1);
    valuer.days.explain(&days, trace);
    let quoted = |(place, &day)| Some((place, level_one::on(share, day, &mut Trace::off())?.price));
    let Some((start, price)) = days.iter().enumerate().rev().find_map(quoted) else {
        trace.test(LEVEL_2, false, Capm::TooLong { most });
        return Ok(None);
    };
    let count = days.len() - 1 - start;
    trace.test(
        LEVEL_2,
        true,
        Capm::Since {
            date: days[start],
            price: Money(price),
            count,
            most,
        },
    );
    trace.reading(LEVEL_2, Capm::ByTradingDays);
    let model = Model {
        valuer,
        share,
        index: valuer.case.index(&valuer.params.share_index)?,
    };
    model.chain(&days[start..], price, trace).map(Some)
}

impl Model<'_> {
    /// From `price` on the first of `days`, through each of the others.
    fn chain(&self, days: &[Date], mut price: f64, trace: &mut Trace) -> Result<Valuation, Issue> {
        let mut index_before = self
            .last_known(days[0])
            .ok_or_else(|| self.no_index(days[0]))?;
        let (mut links, mut evidence) = (Vec::new(), None);
        for (&before, &date) in days.iter().zip(&days[1..]) {
            let is_last = days.last() == Some(&date);
            let regression = self.regression(date)?;
            let beta = regression.beta;
            let index = self.index_on(date, trace)?;
            let curves = self.valuer.case.curves();
            let curve = if is_last {
                &curves.on(ROUBLE, date, trace)?
            } else {
                curves.find(ROUBLE, date)?
            };
            let rate = spread::published(curve, 1.0);
            let (elapsed, year) = (
                days_between(before, date),
                if date.leap_year() { 366 } else { 365 },
            );
            let risk_free = rate.0 * f64::from(elapsed) / f64::from(year);
            let market_return = index / index_before - 1.0;
            let next = price * (1.0 + risk_free + beta * (market_return - risk_free));
            if !(next > 0.0 && next.is_finite()) {
                return Err(Issue::error(Capm::NotPositive { date }));
            }
            if is_last {
                self.show(&regression, date, trace);
                let (rf, rm) = (Value::Number(risk_free, 8), Value::Number(market_return, 8));
                trace.formula(
                    r"r_{f} = #0 % × \frac{#1}{#2} = #3",
                    &[rate.into(), elapsed.into(), year.into(), rf.clone()],
                );
                let values = [Money(index).into(), Money(index_before).into(), rm.clone()];
                trace.formula(r"R_{m} = \frac{#0}{#1} − 1 = #2", &values);
                let values = [
                    Value::Number(price, 4),
                    rf,
                    Value::Number(beta, 5),
                    rm,
                    Value::Number(next, 4),
                ];
                trace.formula(r"P_{1} = #0 × (1 + #1 + #2 × (#3 − #1)) = #4", &values);
                evidence = trace.is_on().then_some(Evidence::Regression {
                    returns: regression.returns,
                    beta,
                });
            }
            links.push(Link {
                date,
                index,
                market_return,
                rate,
                risk_free,
                beta,
                price: next,
            });
            (price, index_before) = (next, index);
        }
        trace.table(|| chain_table(&links));
        Ok(Valuation {
            evidence,
            ..Valuation::of(Money(price), Level::Two, LEVEL_2, Source::Capm)
        })
    }

    fn last_known(&self, date: Date) -> Option<f64> {
        up_to(self.index, date)
            .iter()
            .rev()
            .find_map(|day| day.close)
    }

    fn no_index(&self, date: Date) -> Issue {
        Issue::missing(Capm::NoShareIndex {
            index: self.valuer.params.share_index.clone(),
            date,
        })
        .needs(&schema::INDICES)
    }

    /// The index on a day that is being valued, else its mean over the trading days before.
    fn index_on(&self, date: Date, trace: &mut Trace) -> Result<f64, Issue> {
        let close = |day: Date| on_day(self.index, day)?.close;
        if let Some(close) = close(date) {
            return Ok(close);
        }
        let days = self
            .valuer
            .days
            .before(date, self.valuer.params.index_mean_days);
        let closes: Vec<f64> = days.into_iter().filter_map(close).collect();
        let mean = stats::mean(&closes).ok_or_else(|| self.no_index(date))?;
        let index = self.valuer.params.share_index.clone();
        trace.raise(
            Issue::warning(Capm::IndexMean {
                index,
                date,
                count: closes.len(),
                mean,
            })
            .needs(&schema::INDICES),
        );
        Ok(mean)
    }

    /// β for `date`, from the trading days before it. A day with no close is skipped.
    fn regression(&self, date: Date) -> Result<Regression, Issue> {
        let pair = |day: Date| {
            Some((
                day,
                on_day(&self.share.quotes, day)?.close?,
                self.last_known(day)?,
            ))
        };
        let days = self.valuer.days.before(date, self.valuer.params.beta_days);
        let closes: Vec<_> = days.into_iter().filter_map(pair).collect();
        let moves = closes.iter().zip(closes.iter().skip(1));
        let returns: Vec<_> = moves
            .map(|(was, now)| (now.0, now.2 / was.2 - 1.0, now.1 / was.1 - 1.0))
            .collect();
        let (market, own): (Vec<f64>, Vec<f64>) = returns
            .iter()
            .map(|&(_, market, own)| (market, own))
            .unzip();
        let moment = |other: &[f64]| Some(stats::co_moment(&market, other)? / returns.len() as f64);
        // A variance this small is rounding dust, not movement.
        let moments = moment(&own).zip(moment(&market).filter(|&variance| variance > 1e-24));
        let (covariance, variance) = moments.ok_or_else(|| {
            Issue::missing(Capm::NoBeta {
                date,
                count: closes.len(),
            })
            .needs(&schema::QUOTES)
        })?;
        Ok(Regression {
            closes,
            returns,
            covariance,
            variance,
            beta: decimal::round(covariance / variance, 5),
        })
    }

    fn show(&self, regression: &Regression, date: Date, trace: &mut Trace) {
        let Regression {
            closes,
            returns,
            covariance,
            variance,
            beta,
        } = regression;
        let (count, days) = (closes.len(), self.valuer.params.beta_days);
        if 2 * count < days as usize {
            trace.raise(Issue::warning(Capm::FewCloses { count, days }).needs(&schema::QUOTES));
        }
        self.valuer
            .days
            .explain(&self.valuer.days.before(date, days), trace);
        trace.step(
            LEVEL_2,
            Capm::Beta {
                date,
                count,
                days,
                beta: *beta,
            },
        );
        trace.reading(LEVEL_2, Capm::ReturnsWithinWindow);
        let values = [
            Value::Number(*covariance, 12),
            Value::Number(*variance, 12),
            Value::Number(*beta, 5),
        ];
        trace.formula(
            r"β = \frac{cov(R_{a}, R_{m})}{var(R_{m})} = \frac{#0}{#1} = #2",
            &values,
        );
        trace.table(|| {
            let returns = std::iter::once(None).chain(returns.iter().map(Some));
            let row = |(&(date, close, index), change): (&Pair, Option<&Pair>)| {
                let (market, own) = change
                    .map(|&(_, market, own)| (Rate(market), Rate(own)))
                    .unzip();
                vec![
                    date.into(),
                    Value::Number(close, 4),
                    Money(index).into(),
                    own.into(),
                    market.into(),
                ]
            };
            let columns = vec![
                Column::new("date", Head::Date),
                Column::new("close", Head::Close),
                Column::new("index", Head::Index),
                Column::new("share_return_pct", Head::ShareReturn),
                Column::new("index_return_pct", Head::IndexReturn),
            ];
            Table {
                title: Head::Regression.into(),
                columns,
                rows: closes.iter().zip(returns).map(row).collect(),
            }
        });
    }
}

fn chain_table(links: &[Link]) -> Table {
    let columns = vec![
        Column::new("date", Head::Date),
        Column::new("index", Head::Index),
        Column::new("index_return_pct", Head::IndexReturn),
        Column::new("rate_pct", Head::YearRate),
        Column::new("risk_free_pct", Head::RiskFree),
        Column::new("beta", Head::Beta),
        Column::new("price", Head::FairPrice),
    ];
    let row = |link: &Link| {
        vec![
            link.date.into(),
            Money(link.index).into(),
            Rate(link.market_return).into(),
            Value::Number(link.rate.pct(), 2),
            Value::Number(link.risk_free * 100.0, 6),
            Value::Number(link.beta, 5),
            Value::Number(link.price, 4),
        ]
    };
    Table {
        title: Head::Chain.into(),
        columns,
        rows: links.iter().map(row).collect(),
    }
}
