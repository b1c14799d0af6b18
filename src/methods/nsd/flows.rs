//! A bond's payments on one day: discounting (§4.9), and the recursion over its options (§6).

use std::borrow::Cow;

use super::notes::{Caption, Reading, Step};
use crate::diagnostics::{Column, Issue, Publisher, Table, Trace, Value};
use crate::math::root::NoRoot;
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::schedule::{BondOption, Horizon, Payment, Right, Schedule};
use crate::model::{Date, Money, Spread};

/// §6.1: the nearest put or call, else maturity.
pub fn nearest(schedule: &Schedule, date: Date) -> Horizon {
    schedule
        .options_after(date)
        .next()
        .map_or(schedule.maturity(), Horizon::from)
}

pub fn years(convention: Convention, from: Date, to: Date) -> f64 {
    f64::from(convention.day_count.days(from, to)) / f64::from(convention.day_count.year())
}

pub struct Flows<'a> {
    schedule: &'a Schedule,
    /// To the nearest option, or to the very end where every option is weighed.
    whole: Pricing,
    /// The options to weigh, each with its strike in money as a payment.
    options: Option<(Vec<BondOption>, Pricing)>,
}

impl<'a> Flows<'a> {
    pub fn new(
        schedule: &'a Schedule,
        all_options: bool,
        date: Date,
        base: Base,
        convention: Convention,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let horizon = if all_options {
            schedule.maturity()
        } else {
            nearest(schedule, date)
        };
        let options = all_options.then(|| {
            let options: Vec<BondOption> = schedule.options_after(date).copied().collect();
            let strike = |option: &BondOption| Payment {
                date: option.date,
                coupon: 0.0,
                principal: schedule.face(option.date).0 * option.strike.0 / 100.0,
            };
            let strikes = Pricing::new(
                date,
                options.iter().map(strike).collect(),
                base.clone(),
                convention,
            );
            (options, strikes)
        });
        let whole = Pricing::new(
            date,
            schedule.payments(date, horizon, trace)?,
            base,
            convention,
        );
        Ok(Self {
            schedule,
            whole,
            options: options.filter(|(options, _)| !options.is_empty()),
        })
    }

    /// The payments that are made at this spread. With rates known, the recursion of §6.2–6.5 ends
    /// the bond at one option or at none, so its value is that of the payments up to there.
    pub fn pricing(&self, spread: Spread, trace: &mut Trace) -> Result<Cow<'_, Pricing>, Issue> {
        let Some(horizon) = self.exercised(spread, trace) else {
            return Ok(Cow::Borrowed(&self.whole));
        };
        let Pricing {
            date,
            base,
            convention,
            ..
        } = &self.whole;
        let payments = self.schedule.payments(*date, horizon, &mut Trace::off())?;
        Ok(Cow::Owned(Pricing::new(
            *date,
            payments,
            base.clone(),
            *convention,
        )))
    }

    pub fn value(&self, spread: Spread) -> Result<Money, Issue> {
        self.pricing(spread, &mut Trace::off())?
            .value(spread, &mut Trace::off())
    }

    /// §6.2–6.4: back from the last option. Gives the earliest one that is exercised.
    fn exercised(&self, spread: Spread, trace: &mut Trace) -> Option<Horizon> {
        let (options, strikes) = self.options.as_ref()?;
        let mut flows = self
            .whole
            .payments
            .iter()
            .zip(self.whole.terms())
            .rev()
            .peekable();
        // The value at the next option, and minus the logarithm of its discount factor.
        let mut next: Option<(f64, f64)> = None;
        let (mut earliest, mut rows) = (None, Vec::new());
        for (option, strike) in options.iter().zip(strikes.terms()).rev() {
            let here = (strike.rate + spread.0) * strike.years;
            let mut held = next.map_or(0.0, |(value, there)| value * libm::exp(here - there));
            while let Some((_, flow)) = flows.next_if(|(payment, _)| payment.date > option.date) {
                held += flow.amount * libm::exp(here - (flow.rate + spread.0) * flow.years);
            }
            let taken = if option.right == Right::Call {
                strike.amount < held
            } else {
                strike.amount > held
            };
            let value = if taken { strike.amount } else { held };
            next = Some((value, here));
            earliest = if taken { Some(option) } else { earliest };
            if trace.is_on() {
                let right = Value::words(if option.right == Right::Call {
                    Caption::Call
                } else {
                    Caption::Put
                });
                let [held, strike, value] =
                    [held, strike.amount, value].map(|money| Money(money).into());
                rows.push(vec![
                    option.date.into(),
                    right,
                    held,
                    strike,
                    value,
                    taken.into(),
                ]);
            }
        }
        trace.step(
            Publisher::NsdRouble.clause("6.2"),
            Step::OptionsWeighed {
                count: options.len(),
            },
        );
        trace.reading(Publisher::NsdRouble.clause("6.3"), Reading::CouponAtOption);
        trace.table(|| options_table(rows));
        let outcome = earliest.map_or(Step::NoneExercised, |option| Step::Exercised {
            date: option.date,
        });
        trace.step(Publisher::NsdRouble.clause("6.5"), outcome);
        earliest.map(Horizon::from)
    }

    /// The spread at which the bond is worth `dirty`. The option exercised depends on the spread, so
    /// each step solves for the present choice, inside a bracket that keeps the choices from cycling.
    pub fn solve(&self, dirty: Money) -> Result<Spread, Issue> {
        let mut spread = self.whole.solve(dirty)?;
        if self.options.is_none() {
            return Ok(spread);
        }
        let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
        for _ in 0..200 {
            let pricing = self.pricing(spread, &mut Trace::off())?;
            let excess = pricing.value(spread, &mut Trace::off())?.0 / dirty.0 - 1.0;
            if excess.abs() <= 1e-12 {
                return Ok(spread);
            }
            *(if excess > 0.0 { &mut low } else { &mut high }) = spread.0;
            let next = pricing.solve(dirty)?.0;
            spread = Spread(if low < next && next < high {
                next
            } else {
                low.midpoint(high)
            });
        }
        Err(Issue::error(NoRoot::RateTooHigh))
    }
}

fn options_table(rows: Vec<Vec<Value>>) -> Table {
    let columns = vec![
        Column::new("date", Caption::Date),
        Column::new("right", Caption::Right),
        Column::new("held", Caption::Held),
        Column::new("strike", Caption::Strike),
        Column::new("value", Caption::OptionValue),
        Column::new("exercised", Caption::IsExercised),
    ];
    Table {
        title: Caption::Options.into(),
        columns,
        rows,
    }
}
