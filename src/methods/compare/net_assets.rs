//! The net assets that differences are measured against.

use super::params::Params;
use super::totals::Totals;
use crate::math::decimal;
use crate::methods::fair_value::BorrowedValues;
use crate::model::{Money, Percent};

/// Net assets, which are above zero, and the share of them that matters.
#[derive(Clone, Copy)]
pub struct Benchmark {
    pub net_assets: Money,
    pub threshold: Percent,
    /// Whether the figure is the user's, and not our own sum.
    pub is_given: bool,
}

impl Benchmark {
    /// Takes the setting, or else adds the accounts and deposits to the positions' fair value.
    ///
    /// An incomplete sum would misstate every share, so it gives no benchmark.
    pub fn new(params: &Params, totals: &Totals, statement: &BorrowedValues) -> Option<Self> {
        let net_assets = match params.net_assets_rub {
            Some(given) => Money(given),
            None => complete_sum(totals, statement)?,
        };
        if net_assets <= Money::ZERO {
            return None;
        }
        Some(Self {
            net_assets,
            threshold: Percent(params.nav_threshold_pct),
            is_given: params.net_assets_rub.is_some(),
        })
    }

    pub fn share(self, roubles: Money) -> Percent {
        Percent(roubles * 100.0 / self.net_assets)
    }

    /// Whether an amount of either sign is past the threshold. One that is exactly on it is not.
    pub fn is_past_threshold(self, roubles: Money) -> bool {
        Percent(decimal::round(self.share(roubles).abs().0, 9)) > self.threshold
    }
}

fn complete_sum(totals: &Totals, statement: &BorrowedValues) -> Option<Money> {
    let mut total = totals.all.fair_value;
    for item in statement.other_items()? {
        total = total.plus(item);
    }
    if total.is_complete() {
        total.sum()
    } else {
        None
    }
}
