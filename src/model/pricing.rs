//! Payments on a base curve: the one way in which every method discounts.

use std::sync::Arc;

use super::curve::Curve;
use super::schedule::Payment;
use super::{Date, Money, Rate, Spread};
use crate::diagnostics::{Discounted, DiscountedRow, Entry, Issue, Trace};
use crate::math::day_count::DayCount;
use crate::math::decimal;
pub use crate::math::discount::Compounding;
use crate::math::discount::{Term, present_value};
use crate::math::root::solve_spread;

/// Discount factors saturate at e^708, so a sum anywhere near that is not a true one.
pub const LARGEST_PRICE: f64 = 1e290;

/// The rate that a spread is added to: the sum of some curves. With none, the spread is a yield.
#[derive(Clone, Debug, Default)]
pub struct Base {
    pub curves: Vec<Arc<Curve>>,
    /// Whether each rate is rounded to 0.01%, as it is published.
    pub rounded: bool,
}

impl Base {
    pub fn from_curve(curve: Arc<Curve>) -> Self {
        Self {
            curves: vec![curve],
            rounded: false,
        }
    }

    pub fn rate(&self, years: f64) -> Rate {
        let sum = self
            .curves
            .iter()
            .fold(0.0, |sum, curve| sum + curve.rate(years).0);
        Rate(if self.rounded {
            decimal::round(sum, 4)
        } else {
            sum
        })
    }
}

/// How a rate and a time make a discount factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    pub compounding: Compounding,
    pub day_count: DayCount,
}

impl Convention {
    /// `1 / (1 + r + z)^(days/365)`
    pub const ANNUAL: Self = Self {
        compounding: Compounding::Annual,
        day_count: DayCount::Act365,
    };
}

#[derive(Debug)]
pub enum PricingError {
    RateBelowMinusOne,
    Overflow,
}

/// Payments ready to be discounted at any spread.
#[derive(Clone, Debug)]
pub struct Pricing {
    pub date: Date,
    pub payments: Vec<Payment>,
    pub base: Base,
    pub convention: Convention,
    terms: Vec<Term>,
}

impl Pricing {
    pub fn new(date: Date, payments: Vec<Payment>, base: Base, convention: Convention) -> Self {
        let term = |payment: &Payment| {
            let count = convention.day_count;
            let years = f64::from(count.days(date, payment.date)) / f64::from(count.year());
            let rate = match convention.compounding {
                Compounding::Annual => base.rate(years).0,
                Compounding::Continuous => base.rate(years).continuous(),
            };
            Term {
                years,
                amount: payment.amount(),
                rate,
            }
        };
        Self {
            terms: payments.iter().map(term).collect(),
            date,
            payments,
            base,
            convention,
        }
    }

    /// Annual compounding on rates that come from a rule, not from a curve.
    pub fn with_rates(date: Date, payments: Vec<Payment>, rate: impl Fn(Date) -> Rate) -> Self {
        let mut pricing = Self::new(date, payments, Base::default(), Convention::ANNUAL);
        for (term, payment) in pricing.terms.iter_mut().zip(&pricing.payments) {
            term.rate = rate(payment.date).0;
        }
        pricing
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// The dirty value, with its rows in the trace.
    pub fn value(&self, spread: Spread, trace: &mut Trace) -> Result<Money, Issue> {
        let compounding = self.convention.compounding;
        if compounding == Compounding::Annual
            && self
                .terms
                .iter()
                .any(|term| 1.0 + term.rate + spread.0 <= 0.0)
        {
            return Err(Issue::no_solution(PricingError::RateBelowMinusOne));
        }
        let recording = trace.is_on();
        let mut factors = Vec::new();
        let sum = present_value(
            self.terms.len(),
            |index| self.terms[index],
            spread.0,
            compounding,
            |_, factor| {
                if recording {
                    factors.push(factor);
                }
            },
        );
        if sum.is_nan() || sum.abs() > LARGEST_PRICE {
            return Err(Issue::no_solution(PricingError::Overflow));
        }
        trace.record(|| Entry::Discounted(self.table(spread, &factors, Money(sum))));
        Ok(Money(sum))
    }

    /// Puts the table of discounted payments into the working, if anyone will read it.
    pub fn show_working(&self, spread: Spread, trace: &mut Trace) -> Result<(), Issue> {
        if trace.is_on() {
            self.value(spread, trace)?;
        }
        Ok(())
    }

    /// The spread at which the payments are worth `dirty`.
    pub fn solve(&self, dirty: Money) -> Result<Spread, Issue> {
        solve_spread(&self.terms, self.convention.compounding, dirty.0)
            .map(Spread)
            .map_err(Issue::no_solution)
    }

    fn table(&self, spread: Spread, factors: &[f64], total: Money) -> Discounted {
        let rows =
            self.payments
                .iter()
                .zip(&self.terms)
                .zip(factors)
                .map(|((payment, term), &factor)| DiscountedRow {
                    date: payment.date,
                    days: self.convention.day_count.days(self.date, payment.date),
                    years: term.years,
                    amount: term.amount,
                    rate: term.rate,
                    factor,
                });
        let at_yield =
            self.base.curves.is_empty() && self.terms.iter().all(|term| term.rate == 0.0);
        Discounted {
            date: self.date,
            compounding: self.convention.compounding,
            day_count: self.convention.day_count,
            spread: spread.0,
            at_yield,
            rows: rows.collect(),
            total: total.0,
        }
    }
}

/// A yield and its sensitivities.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YieldMeasures {
    pub rate: Rate,
    /// Macaulay's, in years of 365 days.
    pub duration: f64,
    pub modified_duration: f64,
    pub convexity: f64,
}

impl YieldMeasures {
    /// The annually compounded yield at which `payments` are worth `dirty` on `date`.
    pub fn solve(date: Date, payments: &[Payment], dirty: Money) -> Result<Self, Issue> {
        let flat = Pricing::new(date, payments.to_vec(), Base::default(), Convention::ANNUAL);
        Ok(Self::at_yield(&flat, Rate(flat.solve(dirty)?.0)))
    }

    /// The measures at a known yield. `flat` has no base curve, and has a value at that yield.
    pub fn at_yield(flat: &Pricing, rate: Rate) -> Self {
        // The first and second derivatives of the value, less their common factors.
        let mut first = 0.0;
        let mut second = 0.0;
        let terms = flat.terms();
        let value = present_value(
            terms.len(),
            |index| terms[index],
            rate.0,
            Compounding::Annual,
            |term, factor| {
                first += term.years * term.amount * factor;
                second += term.years * (term.years + 1.0) * term.amount * factor;
            },
        );
        let growth = 1.0 + rate.0;
        let years = first / value;
        let year_days = f64::from(flat.convention.day_count.year());
        Self {
            rate,
            duration: years * (year_days / 365.0),
            modified_duration: years / growth,
            convexity: second / value / growth / growth,
        }
    }
}
