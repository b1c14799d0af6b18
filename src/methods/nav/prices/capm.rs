//! Appendix 1 §2: a share's last exchange price, carried forward by CAPM.

use super::beta::Regression;
use super::level_one;
use super::share_index::ShareIndex;
use super::words::CapmStep;
use crate::diagnostics::{Clause, Column, Issue, Table, Trace, Value};
use crate::methods::nav::bond_model::spread::published_rate;
use crate::methods::nav::clauses::appendix_1;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::inputs::securities::{CountryOfRisk, country_of_risk};
use crate::methods::nav::valuation::{Evidence, Grounds, Source, Valuation};
use crate::methods::nav::valuer::Valuer;
use crate::methods::nav::words::Head;
use crate::model::security::ROUBLE;
use crate::model::{Date, Level, Money, Rate, Security, days_between};

pub const LEVEL_2: Clause = appendix_1("2");

/// Values a share by CAPM. It gives `None` where the model does not apply.
pub fn value(
    valuer: &Valuer,
    share: &Security,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    trace.heading(CapmStep::Heading);
    if country_of_risk(share) == CountryOfRisk::Other || !share.in_roubles() {
        trace.test(LEVEL_2, false, CapmStep::Foreign);
        return Ok(None);
    }

    let most = valuer.params.capm_days;
    let mut days = valuer.days.ending(valuer.days.last, most + 1);
    let Some((date, price)) = last_exchange_price(share, &days) else {
        trace.test(LEVEL_2, false, CapmStep::TooLong { most });
        return Ok(None);
    };
    days.retain(|&day| day > date);
    let count = days.len();
    trace.test(
        LEVEL_2,
        true,
        CapmStep::Since {
            date,
            price,
            count,
            most,
        },
    );
    trace.reading(LEVEL_2, CapmStep::ByTradingDays);

    let index = ShareIndex::new(valuer)?;
    let start = DayEnd {
        date,
        price,
        index: index
            .last_known(date)
            .ok_or_else(|| index.missing_on(date))?,
    };
    let valuation = carry_forward(valuer, share, &index, start, &days, trace)?;
    trace.decide(Question::Capm, Answer::Capm);
    Ok(Some(valuation))
}

fn last_exchange_price(share: &Security, days: &[Date]) -> Option<(Date, Money)> {
    days.iter().rev().find_map(|&day| {
        let quoted = level_one::price_on(share, day, &mut Trace::off())?;
        Some((day, Money(quoted.price)))
    })
}

/// Moves the price through each of `days`. The working shows the last day's move in full.
fn carry_forward(
    valuer: &Valuer,
    share: &Security,
    index: &ShareIndex,
    start: DayEnd,
    days: &[Date],
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    let curves = valuer.case.curves();
    let mut latest = start;
    let mut moves = Vec::new();
    let mut evidence = None;
    for &date in days {
        let is_last = days.last() == Some(&date);
        let regression = Regression::new(valuer, share, index, date)?;
        let beta = regression.beta;
        let index_value = index.close_or_mean(date, trace)?;
        let curve = if is_last {
            &curves.in_force(ROUBLE, date, trace)?
        } else {
            curves.find(ROUBLE, date)?
        };
        let day = DailyMove {
            previous: latest,
            date,
            index: index_value,
            one_year_rate: published_rate(curve, 1.0),
            beta,
        };
        latest = day.end()?;
        if is_last {
            regression.record(valuer, trace);
            day.record(trace);
        }
        if is_last && trace.is_on() {
            let returns = regression.returns;
            evidence = Some(Evidence::Regression { returns, beta });
        }
        moves.push(day);
    }
    trace.table(|| table(&moves));
    let grounds = Grounds {
        source: Source::Capm,
        rule: LEVEL_2,
        level: Level::Two,
    };
    Ok(Valuation {
        evidence,
        ..Valuation::in_money(latest.price, grounds)
    })
}

/// The share's fair value and the index at the end of a day.
#[derive(Clone, Copy)]
struct DayEnd {
    date: Date,
    price: Money,
    index: f64,
}

/// What moves the price on one trading day.
struct DailyMove {
    previous: DayEnd,
    date: Date,
    index: f64,
    one_year_rate: Rate,
    beta: f64,
}

impl DailyMove {
    /// `P1 = P0 × (1 + rf + β × (Rm − rf))`
    fn price(&self) -> Money {
        let risk_free = self.risk_free_return();
        self.previous.price * (1.0 + risk_free + self.beta * (self.market_return() - risk_free))
    }

    /// `rf = R × days / D`
    fn risk_free_return(&self) -> f64 {
        self.one_year_rate.0 * f64::from(self.days()) / f64::from(self.days_in_year())
    }

    /// `Rm = index1 / index0 − 1`
    fn market_return(&self) -> f64 {
        self.index / self.previous.index - 1.0
    }

    fn days(&self) -> i32 {
        days_between(self.previous.date, self.date)
    }

    fn days_in_year(&self) -> i32 {
        if self.date.leap_year() { 366 } else { 365 }
    }

    fn end(&self) -> Result<DayEnd, Issue> {
        let Self { date, index, .. } = *self;
        let price = self.price();
        if price > Money::ZERO && price.0.is_finite() {
            Ok(DayEnd { date, price, index })
        } else {
            Err(Issue::no_solution(CapmStep::NotPositive { date }))
        }
    }

    fn record(&self, trace: &mut Trace) {
        let risk_free = Value::Number(self.risk_free_return(), 8);
        let market = Value::Number(self.market_return(), 8);
        trace.formula(
            r"r_{f} = #0 % × \frac{#1}{#2} = #3",
            &[
                self.one_year_rate.into(),
                self.days().into(),
                self.days_in_year().into(),
                risk_free.clone(),
            ],
        );
        trace.formula(
            r"R_{m} = \frac{#0}{#1} − 1 = #2",
            &[
                Value::Number(self.index, 2),
                Value::Number(self.previous.index, 2),
                market.clone(),
            ],
        );
        trace.formula(
            r"P_{1} = #0 × (1 + #1 + #2 × (#3 − #1)) = #4",
            &[
                Value::Number(self.previous.price.0, 4),
                risk_free,
                Value::Number(self.beta, 5),
                market,
                Value::Number(self.price().0, 4),
            ],
        );
    }
}

fn table(moves: &[DailyMove]) -> Table {
    let row = |day: &DailyMove| {
        vec![
            day.date.into(),
            Value::Number(day.index, 2),
            Rate(day.market_return()).into(),
            Value::Number(day.one_year_rate.pct(), 2),
            Value::Number(day.risk_free_return() * 100.0, 6),
            Value::Number(day.beta, 5),
            Value::Number(day.price().0, 4),
        ]
    };
    Table {
        title: Head::Chain.into(),
        columns: vec![
            Column::new("date", Head::Date),
            Column::new("index", Head::Index),
            Column::new("index_return_pct", Head::IndexReturn),
            Column::new("rate_pct", Head::YearRate),
            Column::new("risk_free_pct", Head::RiskFree),
            Column::new("beta", Head::Beta),
            Column::new("price", Head::FairPrice),
        ],
        rows: moves.iter().map(row).collect(),
    }
}
