//! Between the reference price and a spread: a book value's difference in basis points, and the
//! sensitivity that IFRS 13 asks to be disclosed.

use std::borrow::Cow;

use super::{Comparer, Step};
use crate::diagnostics::{Issue, Trace, Value};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::schedule::{Right, Schedule};
use crate::model::{Money, Percent, Security, Spread};

/// What a shift of the spread does to the reference price: wider first, then narrower.
#[derive(Clone, Copy, Debug)]
pub struct Sensitivity {
    /// In percent of the fair value with accrued interest.
    pub share: [Percent; 2],
    /// For the whole position, in the security's currency.
    pub position: Option<[Money; 2]>,
}

/// Payments, and the spread at which they are worth exactly the reference price.
pub struct Repricing<'a> {
    fair: &'a FairValue,
    pricing: Cow<'a, Pricing>,
    pub spread: Spread,
}

impl<'a> Repricing<'a> {
    /// The method's own model. A quoted price has none, and takes the exchange's conventions.
    pub fn new(
        comparer: &Comparer,
        security: &Security,
        fair: &'a FairValue,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        trace.heading(Step::ImpliedSpread);
        let pricing = match &fair.model {
            Some(model) => Cow::Borrowed(model),
            None => {
                let (curves, date) = (comparer.case.curves(), comparer.date);
                let schedule = Schedule::resolve(security, curves, date, &mut Trace::off())?;
                let payments =
                    schedule.payments(date, schedule.nearest(Right::Put, date), trace)?;
                let base = match curves.has(&security.currency) {
                    true => Base::of(curves.on(&security.currency, date, trace)?),
                    false => Base::default(),
                };
                Cow::Owned(Pricing::new(date, payments, base, Convention::ANNUAL))
            }
        };
        let spread = pricing.solve(fair.dirty)?;
        let step = match &fair.model {
            Some(_) => Step::SpreadOfModel { spread },
            None if pricing.base.curves.is_empty() => Step::YieldOfQuote {
                rate: Percent(100.0 * spread.0),
            },
            None => Step::SpreadOfQuote { spread },
        };
        trace.step(fair.rule, step);
        if trace.is_on() && fair.model.is_none() {
            pricing.value(spread, trace)?;
        }
        Ok(Self {
            fair,
            pricing,
            spread,
        })
    }

    pub fn spread_at(&self, dirty: Money) -> Result<Spread, Issue> {
        self.pricing.solve(dirty)
    }

    /// A full repricing each way, with the payments and their horizon held.
    pub fn sensitivity(
        &self,
        shift: Spread,
        quantity: Option<f64>,
        trace: &mut Trace,
    ) -> Result<Sensitivity, Issue> {
        let (rule, dirty) = (self.fair.rule, self.fair.dirty);
        let at = |sign: f64| {
            self.pricing
                .value(Spread(self.spread.0 + sign * shift.0), &mut Trace::off())
        };
        let (wider, narrower) = (at(1.0)?, at(-1.0)?);
        trace.heading(Step::Sensitivity);
        trace.step(
            rule,
            Step::Shifted {
                shift,
                wider,
                narrower,
            },
        );
        let share = [wider, narrower].map(|shifted| {
            let share = Percent(100.0 * (shifted.0 - dirty.0) / dirty.0);
            let values = [shifted.0, dirty.0, share.0].map(|number| Value::Number(number, 4));
            trace.formula(r"\frac{#0 − #1}{#1} = #2 %", &values);
            share
        });
        let position = quantity.map(|quantity| {
            let [wider, narrower] =
                [wider, narrower].map(|shifted| Money(quantity * (shifted.0 - dirty.0)));
            trace.step(
                rule,
                Step::PositionShifted {
                    quantity,
                    wider,
                    narrower,
                },
            );
            [wider, narrower]
        });
        Ok(Sensitivity { share, position })
    }
}
