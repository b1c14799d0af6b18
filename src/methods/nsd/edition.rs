//! What differs between the two editions. The bond's currency picks one.

use super::clauses::Citation;
use super::params::{Params, YearBasis};
use crate::diagnostics::Clause;
use crate::math::day_count::DayCount;
use crate::model::Money;
use crate::model::pricing::{Compounding, Convention};
use crate::model::security::ROUBLE;

/// An edition and its currency. Dollars and euros share the eurobond edition, but not its curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Edition {
    Rouble,
    Dollar,
    Euro,
}

/// The settings that each edition has a value of its own for.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// §3.4: the earlier trades that method 1 needs, and the days since the first of them.
    pub min_trades: usize,
    pub min_days: i32,
    /// §3.5: a day is thin at or below `S` trades, or at or below a value of `Sv`.
    pub thin_trades: usize,
    pub thin_value: Option<Money>,
    /// §3.14 and §5.5: the probability between the corridor's ends.
    pub corridor_probability: f64,
    /// §4.5.2: the peers that must be observed on the day.
    pub min_peers: usize,
}

impl Edition {
    pub const ALL: [Self; 3] = [Self::Rouble, Self::Dollar, Self::Euro];

    pub fn for_currency(currency: &str) -> Option<Self> {
        match currency {
            ROUBLE => Some(Self::Rouble),
            "USD" => Some(Self::Dollar),
            "EUR" => Some(Self::Euro),
            _ => None,
        }
    }

    pub fn is_rouble(self) -> bool {
        self == Self::Rouble
    }

    pub fn cite(self, citation: Citation) -> Clause {
        match self {
            Self::Rouble => citation.rouble,
            Self::Dollar | Self::Euro => citation.eurobond,
        }
    }

    pub fn thresholds(self, params: &Params) -> Thresholds {
        match self {
            Self::Rouble => Thresholds {
                min_trades: params.rouble_min_trades as usize,
                min_days: params.rouble_min_days as i32,
                thin_trades: params.rouble_thin_trades as usize,
                thin_value: Some(Money(params.rouble_thin_value)),
                corridor_probability: params.rouble_corridor_pct / 100.0,
                min_peers: params.rouble_min_peers as usize,
            },
            Self::Dollar | Self::Euro => Thresholds {
                min_trades: params.eurobond_min_trades as usize,
                min_days: params.eurobond_min_days as i32,
                thin_trades: params.eurobond_thin_trades as usize,
                thin_value: None,
                corridor_probability: params.eurobond_corridor_pct / 100.0,
                min_peers: params.eurobond_min_peers as usize,
            },
        }
    }

    pub fn base_curve_name(self, params: &Params) -> &str {
        match self {
            Self::Rouble => ROUBLE,
            Self::Dollar => &params.usd_curve,
            Self::Euro => &params.eur_curve,
        }
    }

    /// §4.9 and the footnote to §4.4: continuous compounding, in the currency's day count.
    pub fn convention(self, params: &Params) -> Convention {
        let basis = match self {
            Self::Rouble => YearBasis::Actual365,
            Self::Dollar => params.usd_day_count,
            Self::Euro => params.eur_day_count,
        };
        let day_count = match basis {
            YearBasis::Actual365 => DayCount::Act365,
            YearBasis::Actual360 => DayCount::Act360,
            YearBasis::Thirty360 => DayCount::Thirty360Bond,
        };
        Convention {
            compounding: Compounding::Continuous,
            day_count,
        }
    }
}
