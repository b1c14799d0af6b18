//! The robust test of a thin day: how far a price may honestly move between two days.
//!
//! §3.11 tests that move against one day's scatter. This takes the day-to-day density of §3.7.

use super::density::Density;
use super::volume_correction::PastDay;
use crate::math::stats::median;
use crate::methods::nsd::params::Params;
use crate::model::{Date, days_between};

/// The median of the absolute value of a standard normal variable.
const MEDIAN_ABSOLUTE_NORMAL: f64 = 0.6745;

/// A past day's price, in points.
#[derive(Clone, Copy)]
pub struct PastPrice {
    pub date: Date,
    pub price: f64,
}

/// Estimates the `ς` of one day's move from the centres of a tape's days.
pub fn daily_deviation_of_tape(window: &[PastDay], params: &Params) -> f64 {
    let past_price = |day: &PastDay| PastPrice {
        date: day.date,
        price: day.centre,
    };
    let prices: Vec<PastPrice> = window.iter().map(past_price).collect();
    daily_deviation(&prices, params)
}

/// Estimates the `ς` of one day's move from the median move between the window's days.
pub fn daily_deviation(window: &[PastPrice], params: &Params) -> f64 {
    let daily_move = |pair: &[PastPrice]| {
        let days = f64::from(days_between(pair[0].date, pair[1].date));
        (pair[1].price - pair[0].price).abs() / days.sqrt()
    };
    let moves: Vec<f64> = window.windows(2).map(daily_move).collect();
    let deviation = median(&moves).unwrap_or(0.0) / MEDIAN_ABSOLUTE_NORMAL;
    deviation.max(params.move_floor)
}

/// Finds how far from the last market price a reliable one may lie, `days` later.
pub fn allowed_move(daily: Density, days: i32, params: &Params) -> f64 {
    let root_days = f64::from(days).sqrt();
    let density = Density {
        plateau: daily.plateau * root_days,
        deviation: daily.deviation * root_days,
    };
    density.half_width(params.quantiles.probability(params.reliable_pct / 100.0))
}
