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

/// Newton's method on `ln PV`, which is nearly straight in `x`, kept inside a shrinking bracket.
/// Amounts must not be negative. For a yield, give every term a rate of zero.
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
    let lowest = terms
        .iter()
        .map(|term| term.rate)
        .fold(f64::INFINITY, f64::min);
    let annual = compounding == Compounding::Annual;
    // Below e^−36, `1 + rate + spread` rounds to zero.
    let (mut low, mut high) = (if annual { -35.0 } else { -WIDEST }, WIDEST);
    let mut x = if annual {
        libm::log1p(lowest.max(-0.5))
    } else {
        lowest
    };
    let mut best = (f64::INFINITY, 0.0);
    for _ in 0..200 {
        let spread = if annual {
            libm::expm1(x) - lowest
        } else {
            x - lowest
        };
        let base = 1.0 + lowest + spread;
        let mut slope = 0.0;
        let value = present_value(
            terms.len(),
            |index| terms[index],
            spread,
            compounding,
            |term, factor| {
                let share = if annual {
                    base / (1.0 + term.rate + spread)
                } else {
                    1.0
                };
                slope += term.amount * factor * term.years * share;
            },
        );
        let error = libm::log(value / price);
        if error.abs() < best.0 {
            best = (error.abs(), spread);
        }
        if error.abs() <= TOLERANCE {
            break;
        }
        *(if error < 0.0 { &mut high } else { &mut low }) = x;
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
    match best {
        (error, spread) if error <= LAST_RESORT => Ok(spread),
        _ if x > 0.0 => Err(NoRoot::RateTooHigh),
        _ => Err(NoRoot::RateTooLow),
    }
}
