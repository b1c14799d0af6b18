//! Units as types. Percent and basis points exist only at the edges.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

use crate::diagnostics::Value;
use crate::math::decimal;
use crate::math::discount::Compounding;

/// An annually compounded rate, as a decimal.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Rate(pub f64);

impl Rate {
    pub const ZERO: Self = Self(0.0);

    pub fn from_pct(percent: f64) -> Self {
        Self(percent / 100.0)
    }

    pub fn from_continuous(rate: f64) -> Self {
        Self(libm::expm1(rate))
    }

    pub fn pct(self) -> f64 {
        self.0 * 100.0
    }

    /// The rate as a spread over no curve, which is how a yield discounts.
    pub fn over_zero(self) -> Spread {
        Spread(self.0)
    }

    /// The continuously compounded equivalent, `ln(1 + R)`.
    pub fn continuous(self) -> f64 {
        libm::log1p(self.0)
    }
}

/// A difference of rates, as a decimal. It is in the compounding of the rates that it is added to.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Spread(pub f64);

impl Spread {
    pub fn from_bp(basis_points: f64) -> Self {
        Self(basis_points / 10_000.0)
    }

    pub fn bp(self) -> f64 {
        self.0 * 10_000.0
    }

    pub fn pct(self) -> f64 {
        self.0 * 100.0
    }

    /// The spread as one over annually compounded rates.
    pub fn annual(self) -> CompoundedSpread {
        CompoundedSpread {
            size: self,
            compounding: Compounding::Annual,
        }
    }

    /// The spread as one over continuously compounded rates.
    pub fn continuous(self) -> CompoundedSpread {
        CompoundedSpread {
            size: self,
            compounding: Compounding::Continuous,
        }
    }
}

/// A spread that knows its compounding. A method hands its spread to other code in this form,
/// because NSD's is continuous and the others' are annual, and the two cannot be subtracted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CompoundedSpread {
    pub size: Spread,
    pub compounding: Compounding,
}

/// A figure that is stated in percent and is not a compounded rate: a coupon rate, a share of days.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Percent(pub f64);

/// An amount in a security's own currency.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Money(pub f64);

impl Money {
    /// Rounds to 0.01, and never to a negative zero.
    pub fn rounded(self) -> Self {
        Self(decimal::round(self.0, 2) + 0.0)
    }
}

/// A price without accrued interest, in percent of the outstanding face.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct CleanPrice(pub f64);

impl CleanPrice {
    pub fn from_dirty(dirty: Money, accrued: Money, face: Money) -> Self {
        Self((dirty - accrued) * 100.0 / face)
    }

    /// The price in money, with accrued interest.
    pub fn dirty(self, accrued: Money, face: Money) -> Money {
        face * self.0 / 100.0 + accrued
    }
}

/// A level of IFRS 13's hierarchy of fair values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    /// A price quoted on an active market.
    One = 1,
    /// A model on observable inputs.
    Two = 2,
    /// A model on unobservable inputs.
    Three = 3,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::One, Self::Two, Self::Three];

    pub fn number(self) -> u8 {
        self as u8
    }

    pub fn from_number(number: f64) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|level| f64::from(level.number()) == number)
    }
}

/// Gives a unit its arithmetic: amounts add, subtract and scale, and one over another is a number.
macro_rules! arithmetic {
    ($($unit:ident),*) => {$(
        #[allow(dead_code, reason = "every unit has the same arithmetic")]
        impl $unit {
            pub const ZERO: Self = Self(0.0);

            pub fn abs(self) -> Self {
                Self(self.0.abs())
            }

            pub fn max(self, other: Self) -> Self {
                Self(self.0.max(other.0))
            }

            pub fn min(self, other: Self) -> Self {
                Self(self.0.min(other.0))
            }
        }

        impl Add for $unit {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl AddAssign for $unit {
            fn add_assign(&mut self, other: Self) {
                self.0 += other.0;
            }
        }

        impl Sub for $unit {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl Neg for $unit {
            type Output = Self;
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl Mul<f64> for $unit {
            type Output = Self;
            fn mul(self, factor: f64) -> Self {
                Self(self.0 * factor)
            }
        }

        impl Div<f64> for $unit {
            type Output = Self;
            fn div(self, divisor: f64) -> Self {
                Self(self.0 / divisor)
            }
        }

        impl Div for $unit {
            type Output = f64;
            fn div(self, other: Self) -> f64 {
                self.0 / other.0
            }
        }

        impl Sum for $unit {
            fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
                parts.fold(Self::ZERO, Add::add)
            }
        }
    )*};
}

arithmetic!(Money, Spread, Percent, CleanPrice);

impl Add<Spread> for Rate {
    type Output = Self;
    fn add(self, spread: Spread) -> Self {
        Self(self.0 + spread.0)
    }
}

impl Sub for Rate {
    type Output = Spread;
    fn sub(self, other: Self) -> Spread {
        Spread(self.0 - other.0)
    }
}

/// Says how a unit stands in a table: in what scale, and with how many decimals for a reader.
macro_rules! in_tables {
    ($($name:ident: $unit:ty => $value:expr;)*) => {$(
        impl From<$unit> for Value {
            fn from($name: $unit) -> Self {
                $value
            }
        }
    )*};
}

in_tables! {
    rate: Rate => Self::Number(rate.pct(), 4);
    spread: Spread => Self::Number(spread.bp(), 2);
    spread: CompoundedSpread => spread.size.into();
    percent: Percent => Self::Number(percent.0, 2);
    money: Money => Self::Number(money.0, 2);
    price: CleanPrice => Self::Number(price.0, 4);
    level: Level => level.number().into();
}
