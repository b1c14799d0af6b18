//! The spread, or yield, at which flows are worth a given price.

use super::discount::{Compounding, Term, present_value};

/// Why no spread gives the price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoRoot {
    PriceNotPositive,
    NothingToPay,
    /// The rate is beyond 1e300.
    RateTooHigh,
    /// The rate is so near −100% that a double cannot tell them apart.
    RateTooLow,
}

/// The relative price error at which the search stops.
const TOLERANCE: f64 = 1e-14;
/// The relative price error allowed when no double lies nearer to the root, as happens close to −100%.
const LAST_RESORT: f64 = 1e-9;
/// The search runs over `x`, the continuous rate of the lowest-rate flow, inside ± this.
const WIDEST: f64 = 690.0;
/// Below e^−36, `1 + rate + spread` rounds to zero.
const LOWEST_ANNUAL: f64 = -35.0;
const MOST_STEPS: usize = 200;

/// Finds the spread at which the terms are worth `price`.
///
/// This is Newton's method on `ln PV`, which is nearly straight in `x`, kept inside a shrinking
/// bracket. Amounts must not be negative. For a yield, give every term a rate of zero.
pub fn solve_spread(terms: &[Term], compounding: Compounding, price: f64) -> Result<f64, NoRoot> {
    if !(price > 0.0 && price.is_finite()) {
        return Err(NoRoot::PriceNotPositive);
    }
    if !terms
        .iter()
        .any(|term| term.amount > 0.0 && term.years > 0.0)
    {
        return Err(NoRoot::NothingToPay);
    }
    let lowest_rate = terms
        .iter()
        .map(|term| term.rate)
        .fold(f64::INFINITY, f64::min);
    let (mut x, mut low) = match compounding {
        Compounding::Annual => (libm::log1p(lowest_rate.max(-0.5)), LOWEST_ANNUAL),
        Compounding::Continuous => (lowest_rate, -WIDEST),
    };
    let mut high = WIDEST;
    let mut least_error = f64::INFINITY;
    let mut best_spread = 0.0;

    for _ in 0..MOST_STEPS {
        let spread = match compounding {
            Compounding::Annual => libm::expm1(x) - lowest_rate,
            Compounding::Continuous => x - lowest_rate,
        };
        let (value, slope) = value_and_slope(terms, compounding, lowest_rate, spread);
        let error = libm::log(value / price);
        if error.abs() < least_error {
            least_error = error.abs();
            best_spread = spread;
        }
        if error.abs() <= TOLERANCE {
            break;
        }
        if error < 0.0 {
            high = x;
        } else {
            low = x;
        }
        let newton = x + error * value / slope;
        let next = if low < newton && newton < high {
            newton
        } else {
            low.midpoint(high)
        };
        if next == x {
            break;
        }
        x = next;
    }

    if least_error <= LAST_RESORT {
        Ok(best_spread)
    } else if x > 0.0 {
        Err(NoRoot::RateTooHigh)
    } else {
        Err(NoRoot::RateTooLow)
    }
}

/// The present value, and how fast it falls as `x` rises.
fn value_and_slope(
    terms: &[Term],
    compounding: Compounding,
    lowest_rate: f64,
    spread: f64,
) -> (f64, f64) {
    let mut slope = 0.0;
    let add_to_slope = |term: Term, factor: f64| {
        let share = match compounding {
            Compounding::Annual => (1.0 + lowest_rate + spread) / (1.0 + term.rate + spread),
            Compounding::Continuous => 1.0,
        };
        slope += term.amount * factor * term.years * share;
    };
    let value = present_value(
        terms.len(),
        |index| terms[index],
        spread,
        compounding,
        add_to_slope,
    );
    (value, slope)
}
