//! The inner loop of the stress test.
//!
//! One bond's payments are laid out once for a quarter, and then priced under each scenario. The
//! arithmetic and its order are those of `Pricing::value`, so a price equals its working to the last bit.

use wide::f64x2;

use super::rates::{KeyRates, SlopeDays};
use crate::math::discount::{annual_force, factor};
use crate::model::Spread;

/// A payment, with its date as a day number.
#[derive(Clone, Copy)]
pub struct DayAmount {
    pub day: i32,
    pub amount: f64,
}

/// Two payments. An odd one out is paired with an amount of zero.
#[derive(Clone, Copy)]
struct Pair {
    years: f64x2,
    amount: f64x2,
    slope_days: SlopeDays,
    /// Scratch space for `ln(1 + rate + spread)`.
    force: f64x2,
}

#[derive(Default)]
pub struct Sweep {
    pairs: Vec<Pair>,
    /// How many pairs at the start lie where the rate is flat. They share one logarithm.
    flat_pairs: usize,
}

impl Sweep {
    /// Takes the payments to price, which are in date order and all after `today`.
    pub fn lay_out(&mut self, payments: &[DayAmount], today: i32) {
        self.pairs.clear();
        self.flat_pairs = 0;
        for two in payments.chunks(2) {
            let first = two[0];
            let second = two.get(1).copied().unwrap_or(DayAmount {
                amount: 0.0,
                ..first
            });
            let days =
                f64x2::from_array([f64::from(first.day - today), f64::from(second.day - today)]);
            let slope_days = SlopeDays::new(days);
            if slope_days.to_r5.to_array()[1] == 0.0 {
                self.flat_pairs += 1;
            }
            self.pairs.push(Pair {
                years: days / f64x2::splat(365.0),
                amount: f64x2::from_array([first.amount, second.amount]),
                slope_days,
                force: days,
            });
        }
    }

    /// The value of the payments. There is none if a discount rate is −100% or lower.
    pub fn value(&mut self, rates: &KeyRates, spread: Spread) -> Option<f64> {
        if self.pairs.is_empty() {
            return Some(0.0);
        }
        if 1.0 + rates.lowest().0 + spread.0 <= 0.0 {
            return None;
        }
        // The logarithms come first and the exponentials after them, because two short loops keep
        // the processor busier than one long one.
        let line = rates.line();
        let spread = f64x2::splat(spread.0);
        let (flat, sloped) = self.pairs.split_at_mut(self.flat_pairs);
        let flat_force = annual_force(line.r2, spread);
        for pair in flat {
            pair.force = flat_force;
        }
        for pair in sloped {
            pair.force = annual_force(line.rate(pair.slope_days), spread);
        }
        let mut sum = 0.0;
        for pair in &self.pairs {
            let [first, second] = (pair.amount * factor(pair.force, pair.years)).to_array();
            sum = sum + first + second;
        }
        Some(sum)
    }
}
