//! §3.9 and its footnote: the robust centre of one day's trades.
//!
//! Prices here are bare numbers, in points of face, because these are the replay's inner loops.

use std::ops::Range;

use crate::methods::nsd::params::Params;
use crate::model::market::Trade;

/// The search for `μ` stops when a step is this small a part of it.
const RELATIVE_TOLERANCE: f64 = 1e-14;
const MOST_STEPS: usize = 100;

#[derive(Clone, Copy, Debug)]
pub struct WeightedTrade {
    pub price: f64,
    pub quantity: f64,
    /// `w = ln(V + 1)`
    pub weight: f64,
    /// Its index among the day's trades, as they were given.
    pub index_in_day: usize,
}

impl WeightedTrade {
    /// `|p − μ| − α·w`: how far the centre lies outside the trade's plateau.
    #[inline(always)]
    fn distance_beyond_plateau(&self, centre: f64, alpha: f64) -> f64 {
        (self.price - centre).abs() - alpha * self.weight
    }
}

/// Weighs a day's trades and sorts them by price.
///
/// Every test drops trades from the two ends, so those that are left are always one range.
pub fn sorted_by_price(trades: &[Trade]) -> Vec<WeightedTrade> {
    let weigh = |(index_in_day, trade): (usize, &Trade)| WeightedTrade {
        price: trade.price.0,
        quantity: trade.quantity,
        weight: libm::log1p(trade.quantity),
        index_in_day,
    };
    let mut sorted: Vec<WeightedTrade> = trades.iter().enumerate().map(weigh).collect();
    sorted.sort_by(|a, b| {
        let by_price = a.price.total_cmp(&b.price);
        by_price.then(a.quantity.total_cmp(&b.quantity))
    });
    sorted
}

/// Computes `max(0, x)` with no branch and no call.
#[inline(always)]
pub fn positive_part(number: f64) -> f64 {
    0.5 * (number + number.abs())
}

/// Computes `ς` before its floor, where `ς² = Σ w·max(0, |p − μ| − α·w)² / ((K − 1)/K · Σ w)`.
pub fn deviation(trades: &[WeightedTrade], centre: f64, alpha: f64) -> f64 {
    if trades.len() < 2 {
        return 0.0;
    }
    let mut squares = 0.0;
    let mut weights = 0.0;
    for trade in trades {
        let beyond = positive_part(trade.distance_beyond_plateau(centre, alpha));
        squares += trade.weight * beyond * beyond;
        weights += trade.weight;
    }
    let count = trades.len() as f64;
    (squares * count / ((count - 1.0) * weights)).sqrt()
}

/// The centre of the trades that are not outliers.
#[derive(Clone, Debug)]
pub struct Centre {
    /// `μ`
    pub price: f64,
    /// `σ`, which is `ς` with `α = 0`, floored.
    pub sigma: f64,
    /// The range of the sorted trades that are not outliers. It is never empty.
    pub kept: Range<usize>,
}

/// The footnote to §3.9: finds `μ` and drops the trades too many `σ` from it, until none drops.
pub fn robust_centre(
    sorted: &[WeightedTrade],
    mut kept: Range<usize>,
    alpha: f64,
    params: &Params,
) -> Centre {
    loop {
        let trades = &sorted[kept.clone()];
        let price = price_of_least_deviation(trades, alpha);
        let sigma = deviation(trades, price, 0.0).max(params.deviation_floor);
        let limit = params.outlier_sigmas * sigma;
        let first_within = trades.partition_point(|trade| price - trade.price > limit);
        let first_above = trades.partition_point(|trade| trade.price - price <= limit);
        let within = first_above.saturating_sub(first_within);
        if within == 0 || within == trades.len() {
            return Centre { price, sigma, kept };
        }
        kept = kept.start + first_within..kept.start + first_above;
    }
}

/// §3.9: finds the `μ` that minimises `ς²`.
///
/// `ς²` is convex and made of parabolas. Each step goes to the vertex of the present parabola, or
/// halves the bracket if the vertex is outside it.
fn price_of_least_deviation(trades: &[WeightedTrade], alpha: f64) -> f64 {
    // The minimum lies between the lowest top of a plateau and the highest bottom of one.
    let mut low = f64::INFINITY;
    let mut high = f64::NEG_INFINITY;
    for trade in trades {
        low = low.min(trade.price + alpha * trade.weight);
        high = high.max(trade.price - alpha * trade.weight);
    }
    let mut centre = low.midpoint(high);
    // Every trade's plateau covers the range from `high` to `low`, and ς² is zero all over it.
    if high <= low {
        return centre;
    }
    for _ in 0..MOST_STEPS {
        let mut pull = 0.0;
        let mut weights = 0.0;
        for trade in trades {
            let beyond = trade.distance_beyond_plateau(centre, alpha);
            if beyond >= 0.0 {
                pull += trade.weight * beyond.copysign(trade.price - centre);
                weights += trade.weight;
            }
        }
        let vertex = centre + pull / weights;
        if (vertex - centre).abs() <= RELATIVE_TOLERANCE * centre {
            break;
        }
        if pull > 0.0 {
            low = centre;
        } else {
            high = centre;
        }
        centre = if low < vertex && vertex < high {
            vertex
        } else {
            low.midpoint(high)
        };
    }
    centre
}
