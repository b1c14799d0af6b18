//! Method 1 and the Kalman filter as the originals print them: slow, and sharing no code with the library.

use std::f64::consts::TAU;

use libm::{exp, log};
use nalgebra::{Matrix3, Matrix3x6, Matrix6, Vector3, Vector6};

use super::market::BASE;

/// A price and a quantity.
pub type Trade = (f64, f64);
const FLOOR: f64 = 0.005;

fn sigma(trades: &[Trade], mu: f64, alpha: f64) -> f64 {
    let count = trades.len() as f64;
    let mut squares = 0.0;
    let mut weights = 0.0;
    for &(price, quantity) in trades {
        let weight = log(quantity + 1.0);
        let beyond = ((price - mu).abs() - alpha * weight).max(0.0);
        squares += weight * beyond * beyond;
        weights += weight;
    }
    if trades.len() == 1 {
        0.0
    } else {
        (squares / ((count - 1.0) / count * weights)).sqrt()
    }
}

/// The point in `low..high` at which `is_past` turns true.
fn bisect(mut low: f64, mut high: f64, is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..50 {
        let middle = low.midpoint(high);
        if is_past(middle) {
            high = middle;
        } else {
            low = middle;
        }
    }
    low
}

/// §3.9: the middle of the range on which the slope of ς² is zero, with its footnote's censoring.
fn robust(trades: &mut Vec<Trade>, alpha: f64) -> f64 {
    loop {
        let slope = |mu: f64| -> f64 {
            let pull = |gap: f64, weight: f64| {
                weight * (gap.abs() - alpha * weight).max(0.0).copysign(gap)
            };
            trades
                .iter()
                .map(|&(price, quantity)| pull(mu - price, log(quantity + 1.0)))
                .sum()
        };
        let mu = bisect(0.0, 200.0, |mu| slope(mu) >= 0.0)
            .midpoint(bisect(0.0, 200.0, |mu| slope(mu) > 0.0));
        let limit = 2.795 * sigma(trades, mu, 0.0).max(FLOOR);
        let count = trades.len();
        trades.retain(|(price, _)| (price - mu).abs() <= limit);
        if trades.len() == count {
            return mu;
        }
    }
}

fn volume(trades: &[Trade]) -> f64 {
    log(trades.iter().map(|trade| trade.1).sum::<f64>() + 1.0)
}

/// §3.8 for the day 0, from every earlier day: a scan in steps of 3%, then one in steps of 0.03%.
pub fn alpha(history: &[(i32, Vec<Trade>)]) -> f64 {
    let count = |k: i32| {
        history
            .iter()
            .filter(|(day, _)| *day >= -k)
            .map(|(_, trades)| trades.len())
            .sum::<usize>()
    };
    let available = -history[0].0;
    let k = (30..available)
        .find(|&k| count(k) >= 100)
        .unwrap_or(available);
    let mut days: Vec<_> = history
        .iter()
        .cloned()
        .map(|(day, trades)| (day, 0.0, trades))
        .collect();
    for (_, mu, trades) in &mut days {
        *mu = robust(trades, 0.0);
    }
    let likelihood = |alpha: f64| {
        let mut sum = 0.0;
        for (index, (day, mu, trades)) in days.iter().enumerate().filter(|(_, day)| day.0 >= -k) {
            let sigma = sigma(trades, *mu, alpha).max(FLOOR);
            for weight in trades.iter().map(|trade| log(trade.1 + 1.0)) {
                sum += log((TAU * weight).sqrt() * sigma + 2.0 * alpha * weight);
            }
            if *day > -k && index > 0 {
                let (before, mu_before, _) = days[index - 1];
                let plateau = alpha * f64::from(day - before).sqrt() * volume(trades);
                sum +=
                    log(TAU.sqrt() * ((mu - mu_before).abs() - plateau).max(FLOOR) + 2.0 * plateau);
            }
        }
        sum
    };
    let best = |alphas: Vec<f64>| {
        let scored = alphas.into_iter().map(|alpha| (likelihood(alpha), alpha));
        let (_, alpha) = scored.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        alpha
    };
    let coarse = (0..300).map(|step| 1e-4 * exp(0.03 * f64::from(step)));
    let rough = best(coarse.chain([0.0]).collect());
    let fine = (-100..=100).map(|step| rough * exp(0.0003 * f64::from(step)));
    best(fine.collect())
}

/// §3.9–3.14 for a rouble bond of face 1,000: the price and the corridor's half-width.
pub fn market_price(mut trades: Vec<Trade>, alpha: f64, last: Option<f64>) -> Option<(f64, f64)> {
    while !trades.is_empty() {
        let mu = robust(&mut trades, alpha);
        let sigma = sigma(&trades, mu, alpha).max(FLOOR);
        let plateau = alpha * volume(&trades);
        let tails =
            |x: f64| TAU.sqrt() * sigma * libm::erf((x - plateau).max(0.0) / sigma / 2f64.sqrt());
        let mass = |x: f64| 2.0 * x.min(plateau) + tails(x);
        let half_width =
            |probability: f64| bisect(0.0, 100.0, |x| mass(x) > probability * mass(1e9));
        let value: f64 = trades
            .iter()
            .map(|(price, quantity)| 10.0 * price * quantity)
            .sum();
        let is_thin = trades.len() <= 5 || value <= 500_000.0;
        let anchor = if is_thin { last.unwrap_or(mu) } else { mu };
        let distance = |index: usize| {
            (trades[index].0 - mu)
                .abs()
                .max((trades[index].0 - anchor).abs())
        };
        let furthest = (0..trades.len()).max_by(|&a, &b| distance(a).total_cmp(&distance(b)))?;
        if distance(furthest) <= half_width(0.98) {
            return Some((mu, half_width(0.95)));
        }
        trades.remove(furthest);
    }
    None
}

/// §4.4, with the state in the order `l, s, c, λ, h, η`.
pub fn nss(state: &Vector6<f64>, tenor: f64) -> f64 {
    let [l, s, c, lambda, h, eta] = (*state).into();
    let e = |k: f64| exp(-tenor / k);
    let f = |k: f64| k / tenor * (1.0 - e(k));
    l + s * f(lambda) + c * (f(lambda) - e(lambda)) + h * (f(lambda + eta) - e(lambda + eta))
}

/// Appendix 6 on three `(tenor, spread)` pairs a day, taken at once, with a numerical Jacobian.
///
/// `middle` has the main curve's pairs, whose prices set the noise of all three curves.
pub fn filter(
    days: &[(i32, [(f64, f64); 3])],
    middle: impl Fn(i32) -> [(f64, f64); 3],
) -> Vector6<f64> {
    let mut first = days[0].1.map(|(_, spread)| spread);
    first.sort_by(f64::total_cmp);
    let mut state = Vector6::new(first[1], 0.0, 0.0, 2.0, 0.0, 3.0);
    let mut covariance = Matrix6::from_diagonal(&Vector6::new(1e-4, 1e-4, 1e-4, 1.0, 1e-4, 1.0));
    let mut last = days[0].0;
    for &(day, seen) in days {
        // A zero-coupon bond's price duration is its term times its price.
        let variances = middle(day).map(|(tenor, spread)| {
            let price_duration = tenor * 100.0 * exp(-(BASE + spread) * tenor);
            1e-6 + (0.1 / price_duration) * (0.1 / price_duration)
        });
        let noise = Matrix3::from_diagonal(&variances.into());
        let delta = f64::from(day - last) / 365.0;
        let [_, _, _, lambda, _, eta] = state.into();
        if day > last {
            let z = nss(&state, delta)
                .abs()
                .max(nss(&state, lambda).abs())
                .max(nss(&state, eta).abs());
            // With spreads in percent the variance grows by 100·z, which is z/100 in decimals.
            let z = z / 100.0;
            covariance +=
                Matrix6::from_diagonal(&Vector6::new(z, z, z, lambda * lambda, z, eta * eta))
                    * delta;
        }
        let jacobian = Matrix3x6::from_fn(|row, column| {
            let step = Vector6::ith(column, 1e-5);
            (nss(&(state + step), seen[row].0) - nss(&(state - step), seen[row].0)) / 2e-5
        });
        let inverse = (jacobian * covariance * jacobian.transpose() + noise)
            .try_inverse()
            .unwrap();
        let gain = covariance * jacobian.transpose() * inverse;
        state += gain * Vector3::from_fn(|row, _| seen[row].1 - nss(&state, seen[row].0));
        let rest = Matrix6::identity() - gain * jacobian;
        covariance = rest * covariance * rest.transpose() + gain * noise * gain.transpose();
        state[3] = state[3].clamp(0.1, 30.0);
        state[5] = state[5].clamp(0.1, 30.0);
        last = day;
    }
    state
}
