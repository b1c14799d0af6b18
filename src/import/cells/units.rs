//! The units that a header or a cell may state, and their conversion to a column's own.

use crate::model::record::AnyColumn;
use crate::tables::schema::{Field, Kind, Measure, QUOTES, indices};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Percent,
    BasisPoints,
    Money,
    Pieces,
    Days,
    Weeks,
    Months,
    Years,
}

/// The unit that a word in lower case names.
pub fn unit(word: &str) -> Option<Unit> {
    Some(match word {
        "%" | "pct" | "percent" | "проц" | "процентов" | "процентах" | "пп" => {
            Unit::Percent
        }
        "bp" | "bps" | "бп" => Unit::BasisPoints,
        "₽" | "$" | "€" | "£" | "¥" | "р" | "руб" | "рублей" | "рублях" | "rub" | "rur" | "usd"
        | "eur" | "cny" | "chf" | "gbp" | "долл" | "евро" => Unit::Money,
        "шт" | "штук" | "штуках" | "pieces" | "pcs" => Unit::Pieces,
        "d" | "day" | "days" | "д" | "дн" | "день" | "дня" | "дней" | "дни" | "днях" => {
            Unit::Days
        }
        "w" | "wk" | "week" | "weeks" | "н" | "нед" | "неделя" | "недели" | "недель" => {
            Unit::Weeks
        }
        "m" | "mo" | "mos" | "month" | "months" | "м" | "мес" | "месяц" | "месяца" | "месяцев"
        | "месяцах" => Unit::Months,
        "y" | "yr" | "yrs" | "year" | "years" | "г" | "л" | "год" | "года" | "лет" | "годы"
        | "годах" => Unit::Years,
        _ => return None,
    })
}

/// The power of ten that a word in lower case names.
pub fn magnitude(word: &str) -> Option<i32> {
    match word {
        "k" | "тыс" | "thousand" | "thousands" => Some(3),
        "млн" | "mn" | "mln" | "million" | "millions" => Some(6),
        "b" | "млрд" | "bn" | "billion" => Some(9),
        _ => None,
    }
}

/// The unit and the power of ten that a header gives its numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Heading {
    pub unit: Option<Unit>,
    pub exponent: i32,
}

/// Whether a column of prices in percent may also hold the prices of shares, which are money.
pub fn holds_share_prices(field: &Field) -> bool {
    field.kind == Kind::Percent && QUOTES.field(field).is_some()
}

/// How a number in some unit becomes one in its column's own.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    /// A power of ten. It is applied to the written digits, so that nothing is rounded twice.
    pub exponent: i32,
    factor: f64,
    divisor: f64,
}

impl Conversion {
    const NONE: Self = Self::ratio(1.0, 1.0);

    const fn ratio(factor: f64, divisor: f64) -> Self {
        Self {
            exponent: 0,
            factor,
            divisor,
        }
    }

    const fn power_of_ten(exponent: i32) -> Self {
        Self {
            exponent,
            ..Self::NONE
        }
    }

    /// The conversion from `unit`, or `None` if the column cannot take that unit.
    pub fn find(field: &Field, unit: Option<Unit>) -> Option<Self> {
        let Some(unit) = unit else {
            return Some(Self::NONE);
        };
        let in_days = field.measure == Measure::Days;
        let in_pieces = field.measure == Measure::Pieces;
        Some(match (field.kind, unit) {
            (Kind::Percent, Unit::Percent) => Self::NONE,
            (Kind::Percent, Unit::BasisPoints) => Self::power_of_ten(-2),
            (Kind::Percent, Unit::Money) if holds_share_prices(field) => Self::NONE,
            (Kind::BasisPoints, Unit::BasisPoints) => Self::NONE,
            (Kind::BasisPoints, Unit::Percent) => Self::power_of_ten(2),
            (Kind::Tenor, Unit::Years) => Self::NONE,
            (Kind::Tenor, Unit::Days) => Self::ratio(1.0, 365.0),
            (Kind::Tenor, Unit::Weeks) => Self::ratio(7.0, 365.0),
            (Kind::Tenor, Unit::Months) => Self::ratio(1.0, 12.0),
            (Kind::Number, Unit::Days) if in_days => Self::NONE,
            (Kind::Number, Unit::Years) if field.is(indices::DURATION_DAYS) => {
                Self::ratio(365.0, 1.0)
            }
            (Kind::Number, Unit::Pieces) if in_pieces => Self::NONE,
            (Kind::Number, Unit::Money) if !in_days && !in_pieces => Self::NONE,
            _ => return None,
        })
    }

    /// Applies the factor and the divisor, but not the exponent.
    pub fn scale(self, value: f64) -> f64 {
        value * self.factor / self.divisor
    }
}
