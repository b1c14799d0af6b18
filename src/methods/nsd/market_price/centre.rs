//! The robust centre of one day's trades (§3.9 and its footnote).

use std::ops::Range;

use crate::methods::nsd::Params;
use crate::model::market::Trade;

/// A trade with its weight.
#[derive(Clone, Copy, Debug)]
pub struct Lot {
    pub price: f64,
    pub quantity: f64,
    /// `w = ln(V + 1)`
    pub weight: f64,
    /// Its place among the day's trades, as they were given.
    pub place: usize,
}

/// A day's trades by price. Every filter drops from the ends, so what is left is always a range.
pub fn lots(trades: &[Trade]) -> Vec<Lot> {
    let lot = |(place, trade): (usize, &Trade)| Lot {
        price: trade.price.0,
        quantity: trade.quantity,
        weight: libm::log1p(trade.quantity),
        place,
    };
    let mut lots: Vec<Lot> = trades.iter().enumerate().map(lot).collect();
    lots.sort_by(|a, b| {
        a.price
            .total_cmp(&b.price)
            .then(a.quantity.total_cmp(&b.quantity))
    });
    lots
}

/// `ς(μ)`, before its floor. One trade has none.
pub fn deviation(lots: &[Lot], centre: f64, alpha: f64) -> f64 {
    let (mut squares, mut weights) = (0.0, 0.0);
    for lot in lots {
        let beyond = positive((lot.price - centre).abs() - alpha * lot.weight);
        squares += lot.weight * beyond * beyond;
        weights += lot.weight;
    }
    let count = lots.len() as f64;
    if lots.len() < 2 {
        0.0
    } else {
        (squares * count / ((count - 1.0) * weights)).sqrt()
    }
}

/// `max(0, x)` with no branch and no call, for the innermost loops.
#[inline(always)]
pub fn positive(number: f64) -> f64 {
    0.5 * (number + number.abs())
}

/// The `μ` that minimises `ς²`, which is convex and made of parabolas.
pub fn least_squares(lots: &[Lot], alpha: f64) -> f64 {
    let mut high = lots
        .iter()
        .map(|lot| lot.price - alpha * lot.weight)
        .fold(f64::NEG_INFINITY, f64::max);
    let mut low = lots
        .iter()
        .map(|lot| lot.price + alpha * lot.weight)
        .fold(f64::INFINITY, f64::min);
    let mut centre = low.midpoint(high);
    // Every trade's plateau covers the range from `high` to `low`, and ς² is zero all over it.
    if high <= low {
        return centre;
    }
    for _ in 0..100 {
        let (mut pull, mut weights) = (0.0, 0.0);
        for lot in lots {
            let beyond = (lot.price - centre).abs() - alpha * lot.weight;
            if beyond >= 0.0 {
                pull += lot.weight * beyond.copysign(lot.price - centre);
                weights += lot.weight;
            }
        }
        let vertex = centre + pull / weights;
        if (vertex - centre).abs() <= 1e-14 * centre {
            break;
        }
        *(if pull > 0.0 { &mut low } else { &mut high }) = centre;
        centre = if low < vertex && vertex < high {
            vertex
        } else {
            low.midpoint(high)
        };
    }
    centre
}

#[derive(Clone, Debug)]
pub struct Centre {
    /// `μ`
    pub price: f64,
    /// `ς` with `α = 0`, floored.
    pub sigma: f64,
    /// Never empty.
    pub kept: Range<usize>,
}

/// Drops the trades too many `σ` from `μ`, until none drops.
pub fn robust(lots: &[Lot], mut kept: Range<usize>, alpha: f64, params: &Params) -> Centre {
    loop {
        let left = &lots[kept.clone()];
        let price = least_squares(left, alpha);
        let sigma = deviation(left, price, 0.0).max(params.deviation_floor);
        let limit = params.outlier_sigmas * sigma;
        let below = left.partition_point(|lot| price - lot.price > limit);
        let within = left.partition_point(|lot| lot.price - price <= limit);
        if within <= below || within - below == left.len() {
            return Centre { price, sigma, kept };
        }
        kept = kept.start + below..kept.start + within;
    }
}
