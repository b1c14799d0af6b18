//! Money in roubles, at the Bank of Russia's official rate.

use std::iter::Sum;
use std::ops::{Add, Neg};

use crate::diagnostics::Value;
use crate::math::decimal::kopecks;
use crate::model::{Date, Money, Text, days_between};

/// Beyond this many roubles, a double cannot carry every kopeck through decimal arithmetic.
const LARGEST_EXACT_AMOUNT: f64 = 1e13;

/// A rate older than this many days deserves a warning. The New Year holidays fit within it.
const FRESH_DAYS: i32 = 14;

/// An official rate: so many `roubles` for so many `units` of a currency.
///
/// The two are kept apart, so that money can be converted in decimal arithmetic.
#[derive(Clone, Debug)]
pub struct ExchangeRate {
    pub currency: Text,
    pub date: Date,
    pub roubles: f64,
    pub units: f64,
}

/// A rate from a table that has no dates. It serves any day that has no rate of its own.
#[derive(Clone, Debug)]
pub struct UndatedRate {
    pub currency: Text,
    pub roubles: f64,
    pub units: f64,
}

impl UndatedRate {
    pub fn dated(&self, date: Date) -> ExchangeRate {
        ExchangeRate {
            currency: self.currency.clone(),
            date,
            roubles: self.roubles,
            units: self.units,
        }
    }
}

impl ExchangeRate {
    /// The roubles that one unit of the currency is worth.
    pub fn per_unit(&self) -> f64 {
        self.roubles / self.units
    }

    /// Whether the rate is too old to be used on `date` without a warning.
    pub fn is_stale_on(&self, date: Date) -> bool {
        days_between(self.date, date) > FRESH_DAYS
    }

    /// Converts an amount to roubles, with no rounding.
    pub fn to_roubles(&self, amount: Money) -> Money {
        amount * self.per_unit()
    }

    /// Converts `quantity` times `price` to roubles, rounded once. `None` if that is too large to be exact.
    pub fn to_kopecks(&self, quantity: f64, price: Money) -> Option<Kopecks> {
        let roubles = kopecks(&[quantity, price.0, self.roubles], self.units);
        if roubles.abs() < LARGEST_EXACT_AMOUNT {
            Some(Kopecks((roubles * 100.0).round() as i128))
        } else {
            None
        }
    }
}

/// Whole kopecks, so that the lines of a statement add up to its total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Kopecks(i128);

impl Kopecks {
    pub fn roubles(self) -> Money {
        Money(self.0 as f64 / 100.0)
    }
}

impl Add for Kopecks {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Neg for Kopecks {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Sum for Kopecks {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}

impl From<Kopecks> for Value {
    fn from(kopecks: Kopecks) -> Self {
        kopecks.roubles().into()
    }
}
