//! The search for the `α` of §3.8, which is fitted afresh for each day over that day's window.
//!
//! The likelihood is a sum over days, and a day's part depends on `α` alone. So `α` is sought on a
//! fixed lattice, and each point that is visited keeps running totals by day. Tomorrow's window
//! shares all but a day with today's, and costs little more than that day.

use rustc_hash::FxHashMap;

use super::volume_correction::{LogSum, PastDay};
use crate::model::Date;

/// Point 0 is `α = 0`, and point `n` is `2^(n/1024 − 16)`. Neighbours are 0.07% apart.
type Point = u32;
const POINTS_PER_DOUBLING: f64 = 1024.0;
const LOWEST_POWER: f64 = -16.0;
/// The point of `α = 256`.
const LAST_POINT: Point = 24 * 1024;
/// The scan takes every 256th point, which is a step of 19%.
const SCAN_STRIDE: Point = 256;

fn alpha_at(point: Point) -> f64 {
    if point == 0 {
        return 0.0;
    }
    libm::exp2(f64::from(point) / POINTS_PER_DOUBLING + LOWEST_POWER)
}

/// The totals that one bond's earlier fits have left.
#[derive(Default)]
pub struct AlphaSearch {
    totals: FxHashMap<Point, RunningTotals>,
}

/// One point's `ln L`, day by day.
struct RunningTotals {
    alpha: f64,
    first_day: usize,
    /// `sums[n]` is over the `n` days from `first_day`.
    sums: Vec<LogSum>,
}

/// The days that one fit is over: those of `past_days` from `first_day` on.
struct Window<'a> {
    past_days: &'a [PastDay],
    first_day: usize,
    start: Date,
    floor: f64,
}

#[derive(Clone, Copy)]
struct Candidate {
    point: Point,
    log_likelihood: f64,
}

impl AlphaSearch {
    /// Finds the `α` that minimises `ln L` over the days from `start` on.
    ///
    /// The function is not convex. So it is scanned, and each dip that may hold the minimum is
    /// refined. Between calls, `past_days` may only grow at its end.
    pub fn fit(&mut self, past_days: &[PastDay], start: Date, floor: f64) -> f64 {
        let window = Window {
            past_days,
            first_day: past_days.partition_point(|day| day.date < start),
            start,
            floor,
        };
        let scan = self.scan(&window);
        let lowest = scan.iter().copied().fold(f64::INFINITY, f64::min);
        let mut best = Candidate {
            point: 0,
            log_likelihood: f64::INFINITY,
        };
        for (index, &log_likelihood) in scan.iter().enumerate() {
            if !may_hold_minimum(&scan, index, lowest) {
                continue;
            }
            let dip = Candidate {
                point: index as Point * SCAN_STRIDE,
                log_likelihood,
            };
            let bottom = self.refine(dip, &window);
            if bottom.log_likelihood < best.log_likelihood {
                best = bottom;
            }
        }
        alpha_at(best.point)
    }

    /// Computes `ln L` at each point of the scan, up to where it can only grow.
    fn scan(&mut self, window: &Window) -> Vec<f64> {
        let days = window.past_days[window.first_day..].iter();
        let covering_alpha = days.map(|day| day.covering_alpha).fold(0.0, f64::max);
        let covering = ((libm::log2(covering_alpha) - LOWEST_POWER) * POINTS_PER_DOUBLING) as Point;
        let last_point = covering.saturating_add(SCAN_STRIDE).min(LAST_POINT);
        (0..=last_point / SCAN_STRIDE)
            .map(|index| self.log_likelihood(index * SCAN_STRIDE, window))
            .collect()
    }

    /// Goes down from a point of the scan, halving the step until it is the lattice's own.
    fn refine(&mut self, mut best: Candidate, window: &Window) -> Candidate {
        let mut stride = SCAN_STRIDE / 2;
        while stride > 0 && best.point > 0 {
            for point in [best.point - stride, best.point + stride] {
                let log_likelihood = self.log_likelihood(point, window);
                if log_likelihood < best.log_likelihood {
                    best = Candidate {
                        point,
                        log_likelihood,
                    };
                    break;
                }
            }
            stride /= 2;
        }
        best
    }

    /// Computes `ln L` at a point, as the difference of two of its running totals.
    fn log_likelihood(&mut self, point: Point, window: &Window) -> f64 {
        let totals = self.totals.entry(point).or_insert_with(|| RunningTotals {
            alpha: alpha_at(point),
            first_day: window.first_day,
            sums: Vec::new(),
        });
        let to_end = totals.extend_over(window);
        let mut before_window = totals.sums[window.first_day - totals.first_day];
        // The day-to-day terms begin on the day after the window's start.
        if let Some(first) = window.past_days.get(window.first_day)
            && first.date == window.start
        {
            before_window.add_log_of(first.day_to_day_mass(totals.alpha, window.floor));
        }
        to_end.minus(before_window)
    }
}

impl RunningTotals {
    /// Brings the totals up to the window's last day, and gives the last of them.
    fn extend_over(&mut self, window: &Window) -> LogSum {
        let covered = self.first_day..self.first_day + self.sums.len();
        if !covered.contains(&window.first_day) {
            self.first_day = window.first_day;
            self.sums.clear();
            self.sums
                .reserve(2 * (window.past_days.len() - window.first_day));
            self.sums.push(LogSum::ZERO);
        }
        let days_summed = self.sums.len() - 1;
        let mut sum = self.sums[days_summed];
        for day in &window.past_days[self.first_day + days_summed..] {
            sum = day.add_log_likelihood(sum, self.alpha, window.floor);
            self.sums.push(sum);
        }
        sum
    }
}

/// Whether a point of the scan is a dip that could go as low as `lowest`.
///
/// A dip that is convex between its neighbours falls by no more than they rise.
fn may_hold_minimum(scan: &[f64], index: usize, lowest: f64) -> bool {
    let here = scan[index];
    let before = scan[index.saturating_sub(1)];
    let after = scan.get(index + 1).copied().unwrap_or(here);
    let is_dip = here <= before.min(after);
    let greatest_fall = before.max(after) - here;
    is_dip && here - greatest_fall <= lowest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dates::{add_days, day};
    use crate::methods::nsd::params::Params;
    use crate::model::CleanPrice;
    use crate::model::market::Trade;

    /// One to nine trades, whose scatter grows every ten days.
    fn trades_of_day(date: Date, count: i32) -> Vec<Trade> {
        let wobble = |seed: i32| libm::sin(f64::from(seed * seed));
        let scatter = f64::from(1 + count / 10) * 0.05;
        let trade = |number: i32| Trade {
            date,
            time: None,
            price: CleanPrice(100.0 + scatter * wobble(20 * count + number)),
            quantity: 300.0 + 299.0 * wobble(count + 7 * number),
        };
        (0..=count % 9).map(trade).collect()
    }

    /// The expected `α` is that of a fit that has kept no totals.
    #[test]
    fn totals_kept_from_earlier_windows_change_nothing() {
        let params = Params::default();
        let floor = params.deviation_floor;
        let mut running = AlphaSearch::default();
        let mut days: Vec<PastDay> = Vec::new();
        let mut alphas = Vec::new();
        for count in 0..40 {
            let date = add_days(day("2026-01-01"), 2 * count);
            let trades = trades_of_day(date, count);
            days.push(PastDay::new(&trades, days.last(), &params));
            let start = add_days(date, -20 - count % 2);
            let alpha = running.fit(&days, start, floor);
            assert_eq!(alpha, AlphaSearch::default().fit(&days, start, floor));
            alphas.push(alpha);
        }
        assert!(
            alphas[39] > 2.0 * alphas[9],
            "α must follow the scatter: {alphas:?}"
        );
    }
}
