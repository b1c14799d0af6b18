//! The range of values that the methods support, and how far a book value lies outside it.
//!
//! A difference from one estimate is not yet a misstatement, since another method may support it.

use super::book::BookPosition;
use super::reference::ReferencePrice;
use super::source::Prices;
use super::words::Step;
use crate::diagnostics::Trace;
use crate::math::decimal;
use crate::methods::fair_value::FairValue;
use crate::model::{Level, Money};

/// The values of a whole position that the methods support, in the security's currency.
#[derive(Clone, Copy, Debug)]
pub struct SupportedRange {
    pub lowest: Money,
    pub highest: Money,
}

impl SupportedRange {
    /// Spans every method's value and range, or only those at Level 1 if there are any.
    ///
    /// The trust manager's zero stands for "no spread", so it counts only as the reference price.
    pub fn of_position(prices: &Prices, reference: ReferencePrice, quantity: f64) -> Self {
        let mut values = prices.known().map(|(_, fair)| fair);
        let quoted = values.find(|fair| fair.level == Level::One);
        let start = quoted.unwrap_or(reference.fair).dirty * quantity;
        let mut range = Self {
            lowest: start,
            highest: start,
        };
        for (_, fair) in prices.known().filter(|(_, fair)| fair.dirty > Money::ZERO) {
            if quoted.is_some() && fair.level != Level::One {
                continue;
            }
            for dirty in supported_values(fair) {
                range.lowest = range.lowest.min(dirty * quantity);
                range.highest = range.highest.max(dirty * quantity);
            }
        }
        range
    }

    /// Measures the book value from the nearer end, to 0.01. An overstatement is positive.
    pub fn misstatement(
        self,
        position: BookPosition,
        reference: ReferencePrice,
        trace: &mut Trace,
    ) -> Money {
        let Self { lowest, highest } = self;
        let book = position.book_value;
        let nearest = book.max(lowest).min(highest);
        // Adding zero turns a negative zero into a plain one.
        let misstatement = Money(decimal::round((book - nearest).0, 2)) + Money::ZERO;
        let step = Step::Misstatement {
            lowest,
            highest,
            book,
            misstatement,
        };
        trace.check(reference.fair.rule, misstatement == Money::ZERO, step);
        misstatement
    }
}

/// Lists a method's value of one security and the ends of its range, with accrued interest.
///
/// A model price's corridor allows nothing for the model's error, so its tested range comes first.
fn supported_values(fair: &FairValue) -> Vec<Money> {
    let mut values = vec![fair.dirty];
    if let Some((lower, upper)) = fair.tested_range.or(fair.corridor)
        && let Some(face) = fair.face
        && let Some(accrued) = fair.accrued
    {
        values.push(lower.dirty(accrued, face));
        values.push(upper.dirty(accrued, face));
    }
    values
}
