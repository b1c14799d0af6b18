//! The volume correction `α` (§3.8), fitted afresh for each day over that day's window.
//!
//! The likelihood is a sum over days, and a day's part depends on `α` alone. So `α` is sought on a
//! fixed lattice, and each point that is visited keeps running totals by day. Tomorrow's window shares
//! all but a day with today's, and costs little more than that day.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::centre;
use super::centre::{Lot, positive};
use super::density::ROOT_TWO_PI;
use crate::methods::nsd::Params;
use crate::model::{Date, days_between};

/// Point 0 is `α = 0`, and point `n` is `2^(n/1024 − 16)`: neighbours are 0.07% apart.
type Point = u32;
const POINTS_PER_DOUBLING: f64 = 1024.0;
const LOWEST_POWER: f64 = -16.0;
/// `α = 256`.
const LAST_POINT: Point = 24 * 1024;
/// The scan takes every 256th point, which is a step of 19%.
const SCAN_STRIDE: Point = 256;

/// A sum of logarithms, kept as a product for as long as a double can hold it.
#[derive(Clone, Copy)]
struct LogSum {
    taken: f64,
    product: f64,
}

impl LogSum {
    const ZERO: Self = Self {
        taken: 0.0,
        product: 1.0,
    };

    #[inline(always)]
    fn add_log_of(&mut self, factor: f64) {
        self.product *= factor;
        if !(self.product > 1e-100 && self.product < 1e100) {
            *self = Self {
                taken: self.taken + libm::log(self.product),
                product: 1.0,
            };
        }
    }

    fn less(self, other: Self) -> f64 {
        self.taken - other.taken + libm::log(self.product / other.product)
    }
}

/// A past day as the fit sees it: its robust centre and its trades with `α = 0`.
#[derive(Debug)]
pub struct PastDay {
    pub date: Date,
    pub centre: f64,
    pub sigma: f64,
    /// `|p − μ|`, `w` and `√w` of each trade that was kept.
    trades: Vec<[f64; 3]>,
    /// `1 / ((K − 1)/K · Σ w)`, or zero for one trade.
    scale: f64,
    /// `|μ − μprev|` and `√Δt·ln(V + 1)`.
    step: Option<(f64, f64)>,
    /// From this `α` on, the plateaus cover everything and the day's part only grows.
    reach: f64,
}

impl PastDay {
    pub fn count(&self) -> usize {
        self.trades.len()
    }

    /// The argument of the day-to-day term's logarithm.
    fn step_mass(&self, alpha: f64, floor: f64) -> f64 {
        self.step.map_or(1.0, |(change, width)| {
            ROOT_TWO_PI * (floor + positive(change - alpha * width - floor)) + 2.0 * alpha * width
        })
    }

    /// Adds the day's part of `ln L`.
    fn add_cost(&self, mut sum: LogSum, alpha: f64, floor: f64) -> LogSum {
        let mut squares = 0.0;
        for &[distance, weight, _] in &self.trades {
            let beyond = positive(distance - alpha * weight);
            squares += weight * beyond * beyond;
        }
        let tails = ROOT_TWO_PI * (floor + positive((squares * self.scale).sqrt() - floor));
        sum.add_log_of(self.step_mass(alpha, floor));
        for &[_, weight, root] in &self.trades {
            sum.add_log_of(tails * root + 2.0 * alpha * weight);
        }
        sum
    }
}

/// One point's totals: `sums[n]` is the cost of the `n` days from `first`.
struct Totals {
    alpha: f64,
    first: usize,
    sums: Vec<LogSum>,
}

/// One bond's past days, in date order.
#[derive(Default)]
pub struct Past {
    days: Vec<PastDay>,
    totals: FxHashMap<Point, Totals>,
}

impl Past {
    pub fn push(&mut self, date: Date, lots: &[Lot], params: &Params) {
        let centre = centre::robust(lots, 0..lots.len(), 0.0, params);
        let kept = &lots[centre.kept];
        let trades: Vec<_> = kept
            .iter()
            .map(|lot| {
                [
                    (lot.price - centre.price).abs(),
                    lot.weight,
                    lot.weight.sqrt(),
                ]
            })
            .collect();
        let (count, weights) = (
            kept.len() as f64,
            kept.iter().map(|lot| lot.weight).sum::<f64>(),
        );
        let volume = libm::log1p(kept.iter().map(|lot| lot.quantity).sum());
        let step = self.days.last().map(|before| {
            (
                (centre.price - before.centre).abs(),
                f64::from(days_between(before.date, date)).sqrt() * volume,
            )
        });
        let reaches = trades
            .iter()
            .map(|&[distance, weight, _]| (distance, weight))
            .chain(step);
        self.days.push(PastDay {
            date,
            centre: centre.price,
            sigma: centre.sigma,
            scale: if kept.len() < 2 {
                0.0
            } else {
                count / ((count - 1.0) * weights)
            },
            reach: reaches
                .map(|(distance, width)| distance / width)
                .fold(0.0, f64::max),
            trades,
            step,
        });
    }

    /// The days from `start` on.
    pub fn since(&self, start: Date) -> &[PastDay] {
        &self.days[self.days.partition_point(|day| day.date < start)..]
    }

    /// The `α` that minimises `ln L` over the days from `start` on. The function is not convex, so it is
    /// scanned, and each dip that may hold the minimum is refined by halving the step.
    pub fn fit(&mut self, start: Date, floor: f64) -> f64 {
        let reach = self
            .since(start)
            .iter()
            .map(|day| day.reach)
            .fold(0.0, f64::max);
        let window = self.days.len() - self.since(start).len()..self.days.len();
        let mut cost = |point| self.cost(point, window.clone(), start, floor);

        let beyond = ((libm::log2(reach) - LOWEST_POWER) * POINTS_PER_DOUBLING) as Point;
        let last = beyond.saturating_add(SCAN_STRIDE).min(LAST_POINT) / SCAN_STRIDE;
        let scan: Vec<f64> = (0..=last).map(|place| cost(place * SCAN_STRIDE)).collect();
        let lowest = scan.iter().copied().fold(f64::INFINITY, f64::min);

        let mut best = (f64::INFINITY, 0);
        for (place, &here) in scan.iter().enumerate() {
            let (before, after) = (
                scan[place.saturating_sub(1)],
                scan.get(place + 1).copied().unwrap_or(here),
            );
            // A dip that is convex between its neighbours falls by no more than they rise.
            if here <= before.min(after) && here - (before.max(after) - here) <= lowest {
                let found = refine((here, place as Point * SCAN_STRIDE), &mut cost);
                best = if found.0 < best.0 { found } else { best };
            }
        }
        alpha_at(best.1)
    }

    /// `ln L` at a point. The day-to-day terms begin the day after `start`.
    fn cost(&mut self, point: Point, window: Range<usize>, start: Date, floor: f64) -> f64 {
        let fresh = || Totals {
            alpha: alpha_at(point),
            first: window.start,
            sums: Vec::new(),
        };
        let Totals { alpha, first, sums } = self.totals.entry(point).or_insert_with(fresh);
        if !(*first..*first + sums.len()).contains(&window.start) {
            *first = window.start;
            sums.clear();
            sums.reserve(2 * window.len());
            sums.push(LogSum::ZERO);
        }
        let mut sum = sums[sums.len() - 1];
        for day in &self.days[*first + sums.len() - 1..] {
            sum = day.add_cost(sum, *alpha, floor);
            sums.push(sum);
        }
        let mut left_out = sums[window.start - *first];
        if let Some(opening) = self.days.get(window.start).filter(|day| day.date == start) {
            left_out.add_log_of(opening.step_mass(*alpha, floor));
        }
        sum.less(left_out)
    }
}

/// From a point of the scan and its cost, down to the lattice's own step.
fn refine(mut best: (f64, Point), cost: &mut impl FnMut(Point) -> f64) -> (f64, Point) {
    let mut stride = SCAN_STRIDE / 2;
    while stride > 0 && best.1 > 0 {
        let mut sides = [best.1 - stride, best.1 + stride]
            .into_iter()
            .map(|point| (cost(point), point));
        best = sides.find(|side| side.0 < best.0).unwrap_or(best);
        stride /= 2;
    }
    best
}

fn alpha_at(point: Point) -> f64 {
    if point == 0 {
        0.0
    } else {
        libm::exp2(f64::from(point) / POINTS_PER_DOUBLING + LOWEST_POWER)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dates::{add_days, day};
    use crate::model::CleanPrice;
    use crate::model::market::Trade;

    /// The expected `α` is that of a fit that has kept no totals.
    #[test]
    fn totals_kept_from_earlier_windows_change_nothing() {
        let (params, first) = (Params::default(), day("2026-01-01"));
        let push = |past: &mut Past, count: i32| {
            let (date, wobble) = (add_days(first, 2 * count), |seed: i32| {
                libm::sin(f64::from(seed * seed))
            });
            let trade = |number: i32| Trade {
                date,
                time: None,
                price: CleanPrice(
                    100.0 + f64::from(1 + count / 10) * 0.05 * wobble(20 * count + number),
                ),
                quantity: 300.0 + 299.0 * wobble(count + 7 * number),
            };
            past.push(
                date,
                &centre::lots(&(0..=count % 9).map(trade).collect::<Vec<_>>()),
                &params,
            );
        };
        let (mut running, mut alphas) = (Past::default(), Vec::new());
        for count in 0..40 {
            push(&mut running, count);
            let mut fresh = Past::default();
            (0..=count).for_each(|count| push(&mut fresh, count));
            let start = add_days(first, 2 * count - 20 - count % 2);
            alphas.push(running.fit(start, params.deviation_floor));
            assert_eq!(
                alphas.last(),
                Some(&fresh.fit(start, params.deviation_floor))
            );
        }
        assert!(
            alphas[39] > 2.0 * alphas[9],
            "α must follow the scatter: {alphas:?}"
        );
    }
}
