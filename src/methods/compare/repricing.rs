//! The spread that the reference price implies, and the price at any other spread.
//!
//! Every spread here is on one set of payments, one curve and one compounding. That is why two of
//! them may be subtracted, which the spreads that two methods report may not.

use std::borrow::Cow;

use super::words::{Heading, Step};
use crate::diagnostics::{Issue, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Base, Compounding, Convention, Pricing};
use crate::model::schedule::{Right, Schedule};
use crate::model::{Case, Date, Money, Percent, Security, Spread};

/// A bond's payments, and the spread at which they are worth exactly the reference price.
pub struct Repricing<'a> {
    pub fair: &'a FairValue,
    pricing: Cow<'a, Pricing>,
    spread: Spread,
}

/// The spread that gives some other value on the same payments.
pub struct ImpliedSpread {
    pub spread: Spread,
    /// That spread less the reference price's.
    pub difference: Spread,
}

impl<'a> Repricing<'a> {
    /// Solves on the method's own model. A quoted price has none, and takes the exchange's conventions.
    pub fn new(
        case: &Case,
        date: Date,
        security: &Security,
        fair: &'a FairValue,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        trace.heading(Heading::ImpliedSpread);
        if let Some(model) = &fair.model {
            let spread = model.solve(fair.dirty)?;
            trace.step(fair.rule, Step::SpreadOfModel { spread });
            return Ok(Self {
                fair,
                pricing: Cow::Borrowed(model),
                spread,
            });
        }

        let pricing = payments_to_nearest_put(case, date, security, trace)?;
        let spread = pricing.solve(fair.dirty)?;
        if pricing.base.curves.is_empty() {
            let rate = Percent(spread.pct());
            trace.step(fair.rule, Step::YieldOfQuote { rate });
        } else {
            trace.step(fair.rule, Step::SpreadOfQuote { spread });
        }
        if trace.is_on() {
            // This puts the discounted payments in the working.
            pricing.value(spread, trace)?;
        }
        Ok(Self {
            fair,
            pricing: Cow::Owned(pricing),
            spread,
        })
    }

    pub fn spread_from_dirty(&self, dirty: Money) -> Result<ImpliedSpread, Issue> {
        let spread = self.pricing.solve(dirty)?;
        Ok(ImpliedSpread {
            spread,
            difference: spread - self.spread,
        })
    }

    /// Gives the spread in annual compounding, in which all the methods' spreads can be averaged.
    ///
    /// With no curve there is only a yield, and no spread.
    pub fn annual_spread(&self, date: Date) -> Option<Spread> {
        if let Some(used) = self.fair.spread
            && used.compounding == Compounding::Annual
        {
            return Some(used.size);
        }
        let Pricing { payments, base, .. } = &*self.pricing;
        if base.curves.is_empty() {
            return None;
        }
        let annual = Pricing::new(date, payments.clone(), base.clone(), Convention::ANNUAL);
        annual.solve(self.fair.dirty).ok()
    }

    /// Discounts the same payments with `shift` added to the spread.
    pub fn dirty_after_shift(&self, shift: Spread) -> Result<Money, Issue> {
        self.pricing.value(self.spread + shift, &mut Trace::off())
    }
}

/// Puts the payments to the nearest put or maturity on the currency's curve, if it has one.
fn payments_to_nearest_put(
    case: &Case,
    date: Date,
    security: &Security,
    trace: &mut Trace,
) -> Result<Pricing, Issue> {
    let curves = case.curves();
    let schedule = Schedule::resolve(security, case, date, &mut Trace::off())?;
    let payments = schedule.payments(date, schedule.nearest(Right::Put, date), trace)?;
    let base = if curves.has(&security.currency) {
        Base::from_curve(curves.in_force(&security.currency, date, trace)?)
    } else {
        Base::default()
    };
    Ok(Pricing::new(date, payments, base, Convention::ANNUAL))
}
