//! §3.8: the likelihood whose minimum is the volume correction `α`.
//!
//! ```text
//! ln L = Σ trades ln(√(2π·w)·ς + 2α·w) + Σ days ln(√(2π)·max(0, |μ − μprev| − B) + 2B)
//! B = α·√Δt·ln(V + 1)
//! ```

use super::centre::{self, positive_part};
use super::density::ROOT_TWO_PI;
use crate::methods::nsd::params::Params;
use crate::model::market::Trade;
use crate::model::{Date, days_between};

/// A past day as the fit sees it: its robust centre with `α = 0`, and the trades that this keeps.
#[derive(Debug)]
pub struct PastDay {
    pub date: Date,
    /// `μ`
    pub centre: f64,
    pub sigma: f64,
    /// From this `α` on, the plateaus cover every price, and the day's part of `ln L` only grows.
    pub covering_alpha: f64,
    trades: Vec<PastTrade>,
    /// `1 / ((K − 1)/K · Σ w)`, or zero for one trade.
    variance_scale: f64,
    /// `None` for the first day that was read.
    day_to_day: Option<DayToDayMove>,
}

#[derive(Debug)]
struct PastTrade {
    /// `|p − μ|`
    distance: f64,
    /// `w`
    weight: f64,
    /// `√w`
    root_weight: f64,
}

#[derive(Clone, Copy, Debug)]
struct DayToDayMove {
    /// `|μ − μprev|`
    distance: f64,
    /// `√Δt·ln(V + 1)`, so that `B` is `α` times this.
    weight: f64,
}

impl PastDay {
    /// Reads one day's trades, of which there is at least one.
    pub fn new(trades: &[Trade], previous: Option<&Self>, params: &Params) -> Self {
        let date = trades[0].date;
        let sorted = centre::sorted_by_price(trades);
        let centre = centre::robust_centre(&sorted, 0..sorted.len(), 0.0, params);
        let kept = &sorted[centre.kept];
        let trades: Vec<PastTrade> = kept
            .iter()
            .map(|trade| PastTrade {
                distance: (trade.price - centre.price).abs(),
                weight: trade.weight,
                root_weight: trade.weight.sqrt(),
            })
            .collect();

        let count = kept.len() as f64;
        let weights: f64 = kept.iter().map(|trade| trade.weight).sum();
        let variance_scale = if kept.len() < 2 {
            0.0
        } else {
            count / ((count - 1.0) * weights)
        };
        let quantity: f64 = kept.iter().map(|trade| trade.quantity).sum();
        let day_to_day = previous.map(|previous| DayToDayMove {
            distance: (centre.price - previous.centre).abs(),
            weight: f64::from(days_between(previous.date, date)).sqrt() * libm::log1p(quantity),
        });
        Self {
            date,
            centre: centre.price,
            sigma: centre.sigma,
            covering_alpha: covering_alpha(&trades, day_to_day),
            trades,
            variance_scale,
            day_to_day,
        }
    }

    pub fn trade_count(&self) -> usize {
        self.trades.len()
    }

    /// Adds the day's part of `ln L` to `sum`. `floor` is the least `ς`.
    pub fn add_log_likelihood(&self, mut sum: LogSum, alpha: f64, floor: f64) -> LogSum {
        let mut squares = 0.0;
        for trade in &self.trades {
            let beyond = positive_part(trade.distance - alpha * trade.weight);
            squares += trade.weight * beyond * beyond;
        }
        let deviation = at_least(floor, (squares * self.variance_scale).sqrt());
        let tails = ROOT_TWO_PI * deviation;
        sum.add_log_of(self.day_to_day_mass(alpha, floor));
        for trade in &self.trades {
            sum.add_log_of(tails * trade.root_weight + 2.0 * alpha * trade.weight);
        }
        sum
    }

    /// Computes the argument of the day-to-day term's logarithm. With no day before, it is 1.
    pub fn day_to_day_mass(&self, alpha: f64, floor: f64) -> f64 {
        let Some(DayToDayMove { distance, weight }) = self.day_to_day else {
            return 1.0;
        };
        ROOT_TWO_PI * at_least(floor, distance - alpha * weight) + 2.0 * alpha * weight
    }
}

fn covering_alpha(trades: &[PastTrade], day_to_day: Option<DayToDayMove>) -> f64 {
    let for_each_trade = trades.iter().map(|trade| trade.distance / trade.weight);
    let for_trades = for_each_trade.fold(0.0, f64::max);
    match day_to_day {
        Some(moved) => for_trades.max(moved.distance / moved.weight),
        None => for_trades,
    }
}

/// Computes `max(floor, x)` with no branch and no call.
#[inline(always)]
fn at_least(floor: f64, number: f64) -> f64 {
    floor + positive_part(number - floor)
}

/// A sum of logarithms. It is kept as a product for as long as a double can hold that.
#[derive(Clone, Copy)]
pub struct LogSum {
    logarithms: f64,
    /// The factors whose logarithm is not yet in `logarithms`.
    product: f64,
}

impl LogSum {
    pub const ZERO: Self = Self {
        logarithms: 0.0,
        product: 1.0,
    };

    #[inline(always)]
    pub fn add_log_of(&mut self, factor: f64) {
        self.product *= factor;
        let is_in_range = self.product > 1e-100 && self.product < 1e100;
        if !is_in_range {
            self.logarithms += libm::log(self.product);
            self.product = 1.0;
        }
    }

    pub fn minus(self, other: Self) -> f64 {
        self.logarithms - other.logarithms + libm::log(self.product / other.product)
    }
}
