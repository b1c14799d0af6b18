//! §3.11: the second interval that a thin day's trades must lie in, as printed or robust.

use std::ops::RangeInclusive;

use super::MarketPrice;
use super::centre::WeightedTrade;
use super::day_to_day::allowed_move;
use super::density::Density;
use super::filter::TradingDay;
use crate::math::stats::median;
use crate::methods::nsd::params::Params;
use crate::model::days_between;

/// The counts of trades that have a majority, but are too few for their scatter to show a wrong one.
const SMALL_DAY: RangeInclusive<usize> = 3..=10;

/// The prices within `half_width` points of `centre`.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub centre: f64,
    pub half_width: f64,
}

impl Interval {
    /// Measures how far a price lies outside. It is negative inside.
    pub fn excess(self, price: f64) -> f64 {
        (price - self.centre).abs() - self.half_width
    }
}

/// What a pass holds the trades to, besides their own centre.
pub struct SecondTest {
    /// The last market price, if the interval lies around it.
    pub held_to: Option<MarketPrice>,
    pub interval: Option<Interval>,
}

impl SecondTest {
    fn around(last: MarketPrice, half_width: f64) -> Self {
        let centre = last.prices.middle.0;
        Self {
            held_to: Some(last),
            interval: Some(Interval { centre, half_width }),
        }
    }

    fn admits(&self, trade: &WeightedTrade) -> bool {
        self.interval
            .is_none_or(|interval| interval.excess(trade.price) <= 0.0)
    }
}

impl TradingDay<'_> {
    /// The last market price, unless it has expired.
    pub(super) fn recent_price(&self, params: &Params) -> Option<MarketPrice> {
        self.last_price
            .filter(|last| last.is_recent_on(self.date, params))
    }

    /// Finds the second test of a pass, whose own interval has this `density` and `half_width`.
    pub(super) fn second_test(
        &self,
        kept: &[WeightedTrade],
        is_thin: bool,
        density: Density,
        half_width: f64,
        params: &Params,
    ) -> SecondTest {
        let last = self.recent_price(params).filter(|_| is_thin);
        if let Some(deviation) = self.daily_deviation {
            let daily = Density {
                deviation,
                ..density
            };
            return self.robust_test(kept, last, daily, params);
        }
        match last {
            Some(last) => SecondTest::around(last, half_width),
            None => SecondTest {
                held_to: None,
                interval: None,
            },
        }
    }

    /// Finds the robust variant's test from `daily`, the density of one day's move.
    ///
    /// An unchecked price may itself be wrong, so it counts only if some trade agrees with it.
    /// A small day that is not held to a last price is held to its own median.
    fn robust_test(
        &self,
        kept: &[WeightedTrade],
        last: Option<MarketPrice>,
        daily: Density,
        params: &Params,
    ) -> SecondTest {
        if let Some(last) = last {
            let days = days_between(last.date, self.date);
            let test = SecondTest::around(last, allowed_move(daily, days, params));
            if !last.is_unchecked || kept.iter().any(|trade| test.admits(trade)) {
                return test;
            }
        }
        SecondTest {
            held_to: None,
            interval: around_median(kept, daily, params),
        }
    }
}

fn around_median(kept: &[WeightedTrade], daily: Density, params: &Params) -> Option<Interval> {
    if !SMALL_DAY.contains(&kept.len()) {
        return None;
    }
    let prices: Vec<f64> = kept.iter().map(|trade| trade.price).collect();
    Some(Interval {
        centre: median(&prices)?,
        half_width: allowed_move(daily, 1, params),
    })
}
