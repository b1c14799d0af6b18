//! What the comparison has to say: its headings, steps, warnings and errors.

use super::Source;
use crate::diagnostics::Msg;
use crate::math::day_count::DayCount;
use crate::model::pricing::{Compounding, Pricing};
use crate::model::{CleanPrice, Date, Level, Money, Percent, Spread, Text};

#[derive(Debug)]
pub enum Step {
    // Headings.
    Prices,
    ImpliedSpread,
    Sensitivity,
    BookValue,
    Gap {
        from: Source,
        to: Source,
    },
    Flows {
        source: Source,
    },

    // The reference price and the book value.
    Price {
        source: Source,
        dirty: Money,
        level: Level,
    },
    Reference {
        source: Source,
    },
    ExchangeRate {
        currency: Text,
        rate: f64,
        date: Date,
    },
    SpreadOfModel {
        spread: Spread,
    },
    SpreadOfQuote {
        spread: Spread,
    },
    YieldOfQuote {
        rate: Percent,
    },
    Shifted {
        shift: Spread,
        wider: Money,
        narrower: Money,
    },
    PositionShifted {
        quantity: f64,
        wider: Money,
        narrower: Money,
    },
    Difference {
        book: Money,
        value: Money,
        difference: Money,
    },
    BookSpread {
        each: Money,
        implied: Spread,
        difference: Spread,
    },
    MaterialShare {
        size: Option<Percent>,
        most: Percent,
    },
    MaterialAmount {
        size: Money,
        most: Money,
    },
    Corridor {
        price: CleanPrice,
        lower: CleanPrice,
        upper: CleanPrice,
    },

    // The gap between two models.
    GapStart {
        value: Money,
    },
    GapHorizon {
        from: Option<Date>,
        to: Option<Date>,
        value: Money,
    },
    GapCurve {
        from: Vec<Text>,
        to: Vec<Text>,
        value: Money,
    },
    GapSpread {
        from: Spread,
        to: Spread,
        value: Money,
    },
    GapConvention {
        from: Msg,
        to: Msg,
        value: Money,
    },
    GapAdjustment {
        from: Money,
        to: Money,
        adjustment: Money,
    },
    Annual {
        day_count: DayCount,
    },
    AnnualRounded {
        day_count: DayCount,
    },
    Continuous {
        day_count: DayCount,
    },

    // Warnings.
    NotValued {
        source: Source,
        why: Msg,
    },
    NotCovered,
    NoExchangeRate {
        currency: Text,
        date: Date,
    },
    StaleExchangeRate {
        currency: Text,
        date: Date,
    },
    NoSpread {
        why: Msg,
    },
    NoSensitivity {
        why: Msg,
    },
    NoBookSpread {
        why: Msg,
    },
    NoSplit {
        from: Source,
        to: Source,
        why: Msg,
    },
    BookLacksAccrued {
        accrued: Money,
    },
    BookLooksLikePrice {
        book: Money,
    },
    BookLooksPerSecurity {
        book: Money,
    },
    BookLooksLikeThousands {
        book: Money,
    },
    BookLooksLikeRoubles {
        book: Money,
        currency: Text,
    },
    BookHasOtherSign {
        book: Money,
    },

    // Errors.
    NoReferencePrice {
        source: Source,
        why: Msg,
    },
    NoPrice,
}

impl Step {
    /// How a model turns a rate into a discount factor.
    pub(super) fn convention(pricing: &Pricing) -> Msg {
        let day_count = pricing.convention.day_count;
        Msg::from(match pricing.convention.compounding {
            Compounding::Continuous => Self::Continuous { day_count },
            Compounding::Annual if pricing.base.rounded => Self::AnnualRounded { day_count },
            Compounding::Annual => Self::Annual { day_count },
        })
    }
}
