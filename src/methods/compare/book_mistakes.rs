//! Book values that look like something other than the whole position with accrued interest.

use super::book::BookPosition;
use super::words::Warning;
use crate::methods::fair_value::FairValue;
use crate::model::Money;
use crate::model::portfolio::ExchangeRate;

/// A book value within this share of some figure is taken to be that figure.
const NEAR: f64 = 0.25;

/// A shortfall within this share of the accrued interest is taken to be that interest.
const NEAR_ACCRUED: f64 = 0.01;

/// Says what the book value looks like, if it seems to be in the wrong unit. It is still used as given.
pub fn likely_mistake(
    position: BookPosition,
    fair: &FairValue,
    exchange_rate: Option<&ExchangeRate>,
) -> Option<Warning> {
    let book = position.book_value;
    let value = fair.dirty * position.quantity;
    let is_near = |figure: Money| (book / figure - 1.0).abs() <= NEAR;
    if is_near(value) {
        let accrued = fair.accrued? * position.quantity;
        return accrued_left_out(book, value, accrued);
    }
    if let Some(clean) = fair.clean
        && is_near(Money(clean.0))
    {
        return Some(Warning::BookLooksLikePrice { book });
    }
    if is_near(fair.dirty) {
        return Some(Warning::BookLooksPerSecurity { book });
    }
    if is_near(value / 1000.0) {
        return Some(Warning::BookLooksLikeThousands { book });
    }
    if is_near(-value) {
        return Some(Warning::BookHasOtherSign { book });
    }
    if let Some(rate) = exchange_rate
        && is_near(rate.to_roubles(value))
    {
        let currency = rate.currency.clone();
        return Some(Warning::BookLooksLikeRoubles { book, currency });
    }
    None
}

/// Warns if the book value is short of the fair value by just the position's accrued interest.
fn accrued_left_out(book: Money, value: Money, accrued: Money) -> Option<Warning> {
    let unexplained = book + accrued - value;
    if accrued != Money::ZERO && unexplained.abs() <= accrued.abs() * NEAR_ACCRUED {
        return Some(Warning::BookLacksAccrued { accrued });
    }
    None
}
