//! Stress prices: Bank of Russia Ordinance 4060-U, annex, clause 3.4.

mod explain;
mod price;
mod rates;
mod scenario;
mod sweep;
mod totals;
pub mod view;
pub mod words;

pub use explain::WALKTHROUGH;
pub use price::{Start, Stressed};
pub use scenario::{Builtin, Name, Plan, Scenario};
pub use totals::{Total, totals};
pub use view::Stress;

use crate::diagnostics::{Clause, Publisher};
use crate::model::settings::{choices, parameters};
use crate::model::{Date, Money, Rate, Spread, Text};

pub const CLAUSE: Clause = Publisher::BankOfRussia.clause("3.4");

choices! {
    /// Where a bond's starting price comes from.
    StartPrice {
        Given = "given",
        Ncc = "ncc",
        Nsd = "nsd",
        Nav = "nav",
    }
}

choices! {
    /// When the built-in scenarios run.
    Builtins {
        WithoutOwn = "auto",
        Always = "always",
    }
}

parameters! {
    Params, keys Key, prefix "stress" {
        start: StartPrice = StartPrice::Given;
        builtins: Builtins = Builtins::WithoutOwn;
        /// The length of the built-in scenarios.
        quarters: u32 = 20, 1.0..=200.0;
        /// With both set, that span of the curve history becomes a scenario.
        replay_from: Option<Date> = None;
        replay_to: Option<Date> = None;
    }
}

#[derive(Debug)]
pub enum Step {
    Spread,
    Quarter {
        scenario: Name,
        quarter: usize,
        date: Date,
    },
    FromFairValue {
        dirty: Money,
        rule: Clause,
    },
    DirtyPrices,
    OptionDate {
        date: Date,
    },
    StartRates {
        r2: Rate,
        r5: Rate,
        r10: Rate,
    },
    Solved {
        spread: Spread,
    },
    QuarterEnds,
    Rates {
        r2: Rate,
        r5: Rate,
        r10: Rate,
    },
    StressedSpread {
        spread: Spread,
        factor: f64,
        stressed: Spread,
    },
    GovernmentFactor,
    MunicipalFactor,
    Redeemed {
        date: Date,
    },
    Cash {
        cash: Money,
    },
    Floored {
        spread: Spread,
    },
    SharesLeftOut,
    NoFairValue {
        method: StartPrice,
    },
    MissingQuarter {
        scenario: Name,
        currency: Text,
        quarter: usize,
    },
    MissingCurrency {
        scenario: Name,
        currency: Text,
    },
    OneFormEach {
        scenario: Name,
        years: u32,
    },
    RateTooLow {
        scenario: Name,
        quarter: usize,
    },
    ReplayNeedsSpan,
    ReplayNeedsHistory {
        currency: Text,
    },
    Incomplete {
        currency: Text,
    },
}
