//! What differs between the two editions. The bond's currency picks one.

use super::{Params, YearBasis};
use crate::diagnostics::{Clause, Publisher};
use crate::math::day_count::DayCount;
use crate::model::Money;
use crate::model::pricing::{Compounding, Convention};
use crate::model::security::ROUBLE;

/// Dollars and euros share an edition, but not their curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Edition {
    Rouble,
    Dollar,
    Euro,
}

/// One edition's thresholds.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub min_trades: usize,
    pub min_days: i32,
    pub thin_trades: usize,
    pub thin_value: Option<Money>,
    /// The probability between the corridor's ends.
    pub corridor: f64,
    pub min_peers: usize,
}

impl Edition {
    pub const ALL: [Self; 3] = [Self::Rouble, Self::Dollar, Self::Euro];

    pub fn of(currency: &str) -> Option<Self> {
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

    pub fn rules(self, params: &Params) -> Rules {
        let pick = |rouble: u32, eurobond: u32| if self.is_rouble() { rouble } else { eurobond };
        let corridor_pct = if self.is_rouble() {
            params.rouble_corridor_pct
        } else {
            params.eurobond_corridor_pct
        };
        Rules {
            min_trades: pick(params.rouble_min_trades, params.eurobond_min_trades) as usize,
            min_days: pick(params.rouble_min_days, params.eurobond_min_days) as i32,
            thin_trades: pick(params.rouble_thin_trades, params.eurobond_thin_trades) as usize,
            thin_value: self.is_rouble().then_some(Money(params.rouble_thin_value)),
            corridor: corridor_pct / 100.0,
            min_peers: pick(params.rouble_min_peers, params.eurobond_min_peers) as usize,
        }
    }

    pub fn base_curve(self, params: &Params) -> &str {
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

    /// A clause that has one number in both editions, as all of chapter 3 does.
    pub fn clause(self, number: &'static str) -> Clause {
        self.either(number, number)
    }

    pub fn either(self, rouble: &'static str, eurobond: &'static str) -> Clause {
        if self.is_rouble() {
            Publisher::NsdRouble.clause(rouble)
        } else {
            Publisher::NsdEurobond.clause(eurobond)
        }
    }

    pub fn appendix(self, rouble: u8, eurobond: u8) -> Clause {
        Clause {
            appendix: Some(if self.is_rouble() { rouble } else { eurobond }),
            ..self.clause("")
        }
    }
}
