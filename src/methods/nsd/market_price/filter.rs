//! §3.5 and §3.10–3.14: unreliable trades are dropped one by one, and those left give the price.

use std::ops::Range;

use super::centre::{self, Centre, WeightedTrade};
use super::density::Density;
use super::second_test::{Interval, SecondTest};
use super::{MarketPrice, Verdict};
use crate::methods::nsd::band::Band;
use crate::methods::nsd::edition::{Edition, Thresholds};
use crate::methods::nsd::params::Params;
use crate::model::market::Trade;
use crate::model::{CleanPrice, Date, Money};

/// A day's trades, with what the filter needs to know of the bond.
#[derive(Clone, Copy)]
pub struct TradingDay<'a> {
    pub date: Date,
    /// There is at least one.
    pub trades: &'a [Trade],
    pub face: Money,
    /// The latest earlier market price, however old.
    pub last_price: Option<MarketPrice>,
    /// In the robust variant, the `ς` of one day's move in the price.
    pub daily_deviation: Option<f64>,
}

/// What the filter made of a trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TradeStatus {
    Reliable,
    /// Dropped by the footnote to §3.9.
    Outlier,
    /// Dropped by §3.12.
    Unreliable,
}

/// One round of §3.9–3.12.
#[derive(Clone, Debug)]
pub(super) struct Pass {
    pub centre: Centre,
    pub density: Density,
    /// The total quantity and value of the trades that the centre kept.
    pub quantity: f64,
    pub value: Money,
    pub is_thin: bool,
    /// §3.11: the last market price, if the trades were held to it as well.
    pub held_to: Option<MarketPrice>,
    /// Half the width of the reliable interval, in points.
    pub half_width: f64,
    /// The second interval that the trades must lie in, if there is one.
    pub second_interval: Option<Interval>,
    /// The index among the sorted trades of the one that was dropped. `None` if all are reliable.
    pub dropped: Option<usize>,
}

/// The filter at work on one day. Run its passes until it is finished, and then read the price.
pub struct TradeFilter<'a> {
    pub(super) day: TradingDay<'a>,
    pub(super) edition: Edition,
    pub(super) thresholds: Thresholds,
    pub(super) params: &'a Params,
    pub(super) alpha: f64,
    /// The day's trades, by price.
    pub(super) sorted: Vec<WeightedTrade>,
    /// The range of `sorted` that no pass has dropped.
    remaining: Range<usize>,
    pub(super) passes: Vec<Pass>,
}

impl<'a> TradeFilter<'a> {
    pub(super) fn new(
        day: TradingDay<'a>,
        alpha: f64,
        edition: Edition,
        params: &'a Params,
    ) -> Self {
        Self {
            day,
            edition,
            thresholds: edition.thresholds(params),
            params,
            alpha,
            sorted: centre::sorted_by_price(day.trades),
            remaining: 0..day.trades.len(),
            passes: Vec::new(),
        }
    }

    /// §3.12: the filter stops when every trade that is left is reliable, or when none is left.
    pub fn is_finished(&self) -> bool {
        self.remaining.is_empty() || self.final_pass().is_some()
    }

    pub fn finish(&mut self) {
        while !self.is_finished() {
            self.run_pass();
        }
    }

    /// §3.9–3.12: finds the centre of the remaining trades, and drops the least reliable one.
    pub fn run_pass(&mut self) {
        let params = self.params;
        // §3.9.
        let centre =
            centre::robust_centre(&self.sorted, self.remaining.clone(), self.alpha, params);
        let kept = &self.sorted[centre.kept.clone()];
        let quantity = kept.iter().map(|trade| trade.quantity).sum();
        let points: f64 = kept.iter().map(|trade| trade.price * trade.quantity).sum();
        let value = self.day.face * points / 100.0;

        // §3.10: a reliable trade lies between the density's 1% and 99% quantiles.
        let deviation = centre::deviation(kept, centre.price, self.alpha);
        let density = Density {
            plateau: self.alpha * libm::log1p(quantity),
            deviation: deviation.max(params.deviation_floor),
        };
        let probability = params.quantiles.probability(params.reliable_pct / 100.0);
        let half_width = density.half_width(probability);

        // §3.11: on a thin day it also lies in the same interval around the last market price.
        let is_thin = self.is_thin(kept.len(), value);
        let SecondTest {
            held_to,
            interval: second_interval,
        } = self
            .day
            .second_test(kept, is_thin, density, half_width, params);

        // §3.12.
        let own_interval = Interval {
            centre: centre.price,
            half_width,
        };
        let dropped = self.furthest_outside(&centre, own_interval, second_interval);
        self.remaining = centre.kept.clone();
        match dropped {
            Some(index) if index == self.remaining.start => self.remaining.start += 1,
            Some(_) => self.remaining.end -= 1,
            None => {}
        }
        self.passes.push(Pass {
            centre,
            density,
            quantity,
            value,
            is_thin,
            held_to,
            half_width,
            second_interval,
            dropped,
        });
    }

    /// §3.5: a day is thin with `S` trades or fewer, or with a value of `Sv` or less.
    fn is_thin(&self, count: usize, value: Money) -> bool {
        let has_few_trades = count <= self.thresholds.thin_trades;
        let has_small_value = self.thresholds.thin_value.is_some_and(|most| value <= most);
        has_few_trades || has_small_value
    }

    /// §3.12: finds the trade furthest outside the intervals. It is the cheapest or the dearest.
    fn furthest_outside(
        &self,
        centre: &Centre,
        own: Interval,
        second: Option<Interval>,
    ) -> Option<usize> {
        let excess = |index: usize| {
            let price = self.sorted[index].price;
            match second {
                Some(second) => own.excess(price).max(second.excess(price)),
                None => own.excess(price),
            }
        };
        let cheapest = centre.kept.start;
        let dearest = centre.kept.end - 1;
        let furthest = if excess(dearest) > excess(cheapest) {
            dearest
        } else {
            cheapest
        };
        if excess(furthest) > 0.0 {
            Some(furthest)
        } else {
            None
        }
    }

    /// The pass that found all its trades reliable, if one did.
    fn final_pass(&self) -> Option<&Pass> {
        self.passes.last().filter(|pass| pass.dropped.is_none())
    }

    /// §3.13–3.14: the price and its corridor. `None` if no trade was reliable.
    ///
    /// The price is the density's median. The density is symmetric, so that is `μ`.
    pub fn market_price(&self) -> Option<MarketPrice> {
        let pass = self.final_pass()?;
        let half_width = pass.density.half_width(self.corridor_probability());
        let prices = Band {
            lower: pass.centre.price - half_width,
            middle: pass.centre.price,
            upper: pass.centre.price + half_width,
        };
        if !prices.lower.is_finite() || !prices.upper.is_finite() {
            return None;
        }
        Some(MarketPrice {
            date: self.day.date,
            prices: prices.map(|&price| CleanPrice(price)),
            is_unchecked: pass.is_thin && pass.held_to.is_none(),
            is_scattered: pass.is_thin && self.span(pass) > self.params.gap_warning,
        })
    }

    /// Measures the points from the cheapest trade that a pass kept to the dearest.
    pub(super) fn span(&self, pass: &Pass) -> f64 {
        let kept = &pass.centre.kept;
        self.sorted[kept.end - 1].price - self.sorted[kept.start].price
    }

    pub fn verdict(&self) -> Verdict {
        match self.market_price() {
            Some(price) => Verdict::Priced(price),
            None => Verdict::Rejected,
        }
    }

    pub(super) fn corridor_probability(&self) -> f64 {
        let nominal = self.thresholds.corridor_probability;
        self.params.quantiles.probability(nominal)
    }

    /// Gives each trade's status, in the order that the day's trades were given.
    pub fn statuses(&self) -> Vec<TradeStatus> {
        let mut statuses = vec![TradeStatus::Outlier; self.trade_count()];
        for trade in &self.sorted[self.remaining.clone()] {
            statuses[trade.index_in_day] = TradeStatus::Reliable;
        }
        for dropped in self.passes.iter().filter_map(|pass| pass.dropped) {
            statuses[self.sorted[dropped].index_in_day] = TradeStatus::Unreliable;
        }
        statuses
    }

    pub fn pass_count(&self) -> usize {
        self.passes.len()
    }

    pub fn trade_count(&self) -> usize {
        self.sorted.len()
    }
}
