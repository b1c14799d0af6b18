//! The loss against an unchanged curve, and its split into rates and spread.
//!
//! Clause 3.4 gives only prices. A price also moves with time and with each payment, so a scenario's
//! own effect is measured against the price that the same quarter would have with no shock.

use std::ops::{Add, Mul};

use super::CLAUSE;
use super::rates::KeyRates;
use super::scenario::{Plan, Quarter};
use super::start::{Start, pricing_on_key_rates};
use super::steps::Step;
use crate::diagnostics::Trace;
use crate::model::{Money, Percent, Spread};

/// What a bond or a position is worth at a quarter's end, as the scenario is applied in two steps.
#[derive(Clone, Copy, Debug)]
pub struct Shock {
    /// At the starting rates and `max(Z, 0)`.
    pub unchanged: Money,
    /// At the scenario's rates and `max(Z, 0)`.
    pub at_rates: Money,
    /// At the scenario's rates and `max(Z, 0)·Sk`, which is Pk.
    pub stressed: Money,
    /// What a floater has paid so far beyond its projected coupons.
    pub extra_coupons: Money,
}

/// A loss is positive, and a gain negative. The two parts add up to the total exactly.
#[derive(Clone, Copy, Debug, Default)]
pub struct Loss {
    pub total: Money,
    pub from_rates: Money,
    pub from_spread: Money,
}

impl Shock {
    fn rounded(self) -> Self {
        Self {
            unchanged: self.unchanged.rounded(),
            at_rates: self.at_rates.rounded(),
            stressed: self.stressed.rounded(),
            extra_coupons: self.extra_coupons.rounded(),
        }
    }

    /// Rounds each value to 0.01, and then takes the differences.
    pub fn loss(self) -> Loss {
        let shock = self.rounded();
        Loss::from_parts(
            shock.unchanged - shock.at_rates - shock.extra_coupons,
            shock.at_rates - shock.stressed,
        )
    }
}

impl Add for Shock {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            unchanged: self.unchanged + other.unchanged,
            at_rates: self.at_rates + other.at_rates,
            stressed: self.stressed + other.stressed,
            extra_coupons: self.extra_coupons + other.extra_coupons,
        }
    }
}

impl Mul<f64> for Shock {
    type Output = Self;

    fn mul(self, quantity: f64) -> Self {
        Self {
            unchanged: self.unchanged * quantity,
            at_rates: self.at_rates * quantity,
            stressed: self.stressed * quantity,
            extra_coupons: self.extra_coupons * quantity,
        }
    }
}

impl Loss {
    fn from_parts(from_rates: Money, from_spread: Money) -> Self {
        Self {
            total: (from_rates + from_spread).rounded(),
            from_rates: from_rates.rounded(),
            from_spread: from_spread.rounded(),
        }
    }

    /// What is left of this loss without a part of it.
    pub fn less(self, part: Self) -> Self {
        Self::from_parts(
            self.from_rates - part.from_rates,
            self.from_spread - part.from_spread,
        )
    }

    /// The loss in percent of a starting value, unless that is zero.
    pub fn share_of(self, start: Money) -> Option<Percent> {
        let share = self.total * 100.0 / start.abs();
        share.is_finite().then_some(Percent(share))
    }
}

/// One bond's price at each step from P0 to Pk.
#[derive(Clone, Copy, Debug)]
pub struct PriceSteps {
    /// With nothing changed but the date.
    pub aged: Money,
    /// At the scenario's rates, before a floater's coupons follow them.
    pub before_coupons_move: Money,
    pub shock: Shock,
}

impl Start {
    /// The spread that a scenario's factor multiplies.
    pub fn floored_spread(&self) -> Spread {
        self.spread.max(Spread::ZERO)
    }

    fn price_at(
        &self,
        plan: &Plan,
        quarter: usize,
        rates: KeyRates,
        spread: Spread,
    ) -> Option<Money> {
        let end = plan.quarter_ends[quarter];
        if self.is_redeemed_by(end) {
            return Some(Money::ZERO);
        }
        let remaining = self.payments[self.paid_by(end)..].to_vec();
        let pricing = pricing_on_key_rates(end, remaining, rates);
        pricing.value(spread, &mut Trace::off()).ok()
    }

    /// Prices the bond at each step. A run does not keep these, since only an opened bond shows them.
    pub fn price_steps(&self, plan: &Plan, path: &[Quarter], quarter: usize) -> Option<PriceSteps> {
        let market = path.get(quarter)?;
        let moved = self.along(plan, path);
        let floored = self.floored_spread();
        let extra_in = |quarter| moved.cash(plan, quarter) - self.cash(plan, quarter);
        Some(PriceSteps {
            aged: self.price_at(plan, quarter, self.rates, self.spread)?,
            before_coupons_move: self.price_at(plan, quarter, market.rates, floored)?,
            shock: Shock {
                unchanged: self.price_at(plan, quarter, self.rates, floored)?,
                at_rates: moved.price_at(plan, quarter, market.rates, floored)?,
                stressed: moved.price_at(
                    plan,
                    quarter,
                    market.rates,
                    self.stressed_spread(market),
                )?,
                extra_coupons: (0..=quarter).map(extra_in).sum(),
            },
        })
    }

    /// One bond's loss in a quarter, with its working.
    pub fn loss_with_working(
        &self,
        plan: &Plan,
        path: &[Quarter],
        quarter: usize,
        trace: &mut Trace,
    ) -> Option<Loss> {
        let shock = self.price_steps(plan, path, quarter)?.shock.rounded();
        let Shock {
            unchanged,
            at_rates,
            stressed,
            extra_coupons,
        } = shock;
        let loss = shock.loss();
        trace.reading(CLAUSE, Step::LossAgainstUnchanged);
        trace.step(
            CLAUSE,
            Step::Shocked {
                unchanged,
                at_rates,
                stressed,
            },
        );
        if !self.moving_coupons.is_empty() {
            trace.step(CLAUSE, Step::ExtraCoupons { extra_coupons });
        }
        let Loss {
            total,
            from_rates,
            from_spread,
        } = loss;
        trace.step(
            CLAUSE,
            Step::Loss {
                total,
                from_rates,
                from_spread,
            },
        );
        Some(loss)
    }
}
