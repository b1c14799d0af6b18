//! The inner loop of the stress test: one bond's flows, laid out once for a quarter and then priced
//! under each scenario. It does the same arithmetic in the same order as `Pricing::value`, so a price
//! equals its working to the last bit.

use wide::f64x2;

use super::rates::{KeyRates, ramps};
use crate::math::discount::{annual_force, factor};
use crate::model::Spread;

/// Two flows. An odd one out is paired with an amount of zero.
#[derive(Clone, Copy)]
struct Pair {
    years: f64x2,
    amount: f64x2,
    ramps: [f64x2; 2],
    /// Scratch space for `ln(1 + rate + spread)`.
    force: f64x2,
}

#[derive(Default)]
pub struct Sweep {
    pairs: Vec<Pair>,
    /// So many pairs at the start lie where the rate is flat, and share one logarithm.
    flat: usize,
}

impl Sweep {
    /// `flows` are day numbers and amounts, in order and all after `today`.
    pub fn lay_out(&mut self, flows: &[(i32, f64)], today: i32) {
        self.pairs.clear();
        self.flat = 0;
        for two in flows.chunks(2) {
            let (first, second) = (
                two[0],
                if let [_, second] = *two {
                    second
                } else {
                    (two[0].0, 0.0)
                },
            );
            let days = f64x2::from_array([f64::from(first.0 - today), f64::from(second.0 - today)]);
            let ramps = ramps(days);
            self.flat += usize::from(ramps[0].to_array()[1] == 0.0);
            let amount = f64x2::from_array([first.1, second.1]);
            self.pairs.push(Pair {
                years: days / f64x2::splat(365.0),
                amount,
                ramps,
                force: days,
            });
        }
    }

    /// NaN if a discount rate is −100% or lower.
    pub fn value(&mut self, rates: &KeyRates, spread: Spread) -> f64 {
        if self.pairs.is_empty() {
            return 0.0;
        } else if 1.0 + rates.lowest() + spread.0 <= 0.0 {
            return f64::NAN;
        }
        // Logarithms first and exponentials after: two short loops keep the processor busier than one long one.
        let (line, spread) = (rates.line(), f64x2::splat(spread.0));
        let (flat, sloped) = self.pairs.split_at_mut(self.flat);
        let shared = annual_force(line.start, spread);
        for pair in flat {
            pair.force = shared;
        }
        for pair in sloped {
            pair.force = annual_force(line.at(pair.ramps), spread);
        }
        let mut sum = 0.0;
        for pair in &self.pairs {
            let [first, second] = (pair.amount * factor(pair.force, pair.years)).to_array();
            sum = sum + first + second;
        }
        sum
    }
}
