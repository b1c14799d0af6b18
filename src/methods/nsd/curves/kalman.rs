//! Appendix 6: the extended Kalman filter that carries a curve from day to day.

use nalgebra::{Matrix6, Vector6};

use super::nss::{ETA, LAMBDA, Linearised, Nss};
use crate::methods::nsd::params::Params;
use crate::model::Spread;

#[derive(Clone, Debug)]
pub struct KalmanFilter {
    pub curve: Nss,
    covariance: Matrix6<f64>,
}

/// A spread that was observed at a tenor.
#[derive(Clone, Copy, Debug)]
pub struct Measurement {
    pub tenor: f64,
    pub spread: Spread,
    /// The standard deviation of its error.
    pub noise: Spread,
}

/// One percent squared, as a variance of decimals.
const PERCENT_SQUARED: f64 = 1e-4;

impl KalmanFilter {
    /// Starts from a flat curve at `level`.
    pub fn new(level: Spread, params: &Params) -> Self {
        let lambda = params.start_lambda;
        let eta = params.start_eta;
        let state = Vector6::new(level.0, 0.0, 0.0, 0.0, lambda, eta);
        let mut variances = Vector6::repeat(params.start_variance);
        variances[LAMBDA] = params.start_decay_variance;
        variances[ETA] = params.start_decay_variance;
        Self {
            curve: Nss { state },
            covariance: Matrix6::from_diagonal(&variances),
        }
    }

    /// Lets `δ` years pass. The state stays as it is, and its variances grow.
    ///
    /// Each weight's grows by `δ·max(|z(δ)|, |z(λ)|, |z(η)|)`, and the others by `δ·λ²` and `δ·η²`.
    /// That rule is read with spreads in percent. With decimals the filter would have no memory.
    pub fn predict(&mut self, years: f64) {
        let lambda = self.curve.state[LAMBDA];
        let eta = self.curve.state[ETA];
        let sizes = [years, lambda, eta].map(|tenor| self.curve.spread(tenor).abs());
        let largest = sizes.into_iter().fold(Spread::ZERO, Spread::max);
        let mut yearly_growth = Vector6::repeat(largest.pct() * PERCENT_SQUARED);
        yearly_growth[LAMBDA] = lambda * lambda;
        yearly_growth[ETA] = eta * eta;
        for (index, growth) in yearly_growth.iter().enumerate() {
            self.covariance[(index, index)] += years * growth;
        }
    }

    /// Takes in one day's measurements.
    ///
    /// All are linearised at the state before the day. So taking them one by one equals the update
    /// by the whole vector, and their order does not matter.
    pub fn update(&mut self, measurements: impl Iterator<Item = Measurement>, params: &Params) {
        let mut correction = Vector6::zeros();
        for measured in measurements {
            let noise_variance = measured.noise.0 * measured.noise.0;
            let Linearised { spread, jacobian } = self.curve.linearised(measured.tenor);
            let innovation = (measured.spread - spread).0 - jacobian.dot(&correction);
            let cross_covariance = self.covariance * jacobian;
            let gain = cross_covariance / (jacobian.dot(&cross_covariance) + noise_variance);
            correction += gain * innovation;
            // Joseph's form, (I − KH)·P·(I − KH)ᵀ + K·R·Kᵀ, as two updates of rank one.
            self.covariance.ger(-1.0, &gain, &cross_covariance, 1.0);
            let remainder = gain * noise_variance - self.covariance * jacobian;
            self.covariance.ger(1.0, &remainder, &gain, 1.0);
        }
        self.covariance = (self.covariance + self.covariance.transpose()) / 2.0;
        self.curve.state += correction;
        for index in [LAMBDA, ETA] {
            let decay = &mut self.curve.state[index];
            *decay = decay.min(params.most_decay).max(params.least_decay);
        }
    }
}

#[cfg(test)]
mod tests {
    use nalgebra::{Matrix3, Matrix3x4, Matrix4, Vector3, Vector4};

    use super::*;

    /// An irregular number from −1 to 1.
    fn wobble(seed: u32) -> f64 {
        libm::sin(f64::from(seed) * f64::from(seed) * 0.7)
    }

    /// The loadings of the four weights, with `λ = 2` and `η = 3`.
    fn loadings(tenor: f64) -> Vector4<f64> {
        let e = |k: f64| libm::exp(-tenor / k);
        let f = |k: f64| k / tenor * (1.0 - e(k));
        Vector4::new(1.0, f(2.0), f(2.0) - e(2.0), f(5.0) - e(5.0))
    }

    /// The textbook filter, with a matrix inverse, on the four weights alone.
    #[test]
    fn with_fixed_decays_it_is_the_linear_kalman_filter() {
        let params = Params {
            start_decay_variance: 0.0,
            ..Params::default()
        };
        let mut filter = KalmanFilter::new(Spread(0.02), &params);
        let mut state = Vector4::new(0.02, 0.0, 0.0, 0.0);
        let mut covariance = Matrix4::identity() * 1e-4;
        for day in 0..100 {
            let years = f64::from(1 + day % 3) / 365.0;
            let tenors = Vector3::new(0.5, 3.0, 8.0).add_scalar(0.4 * wobble(day));
            let spreads = Vector3::from_fn(|row, _| {
                0.01 + 0.003 * tenors[row] + 0.002 * wobble(3 * day + row as u32)
            });
            filter.predict(years);
            for index in [LAMBDA, ETA] {
                filter.covariance[(index, index)] = 0.0;
            }
            let measurement = |row: usize| Measurement {
                tenor: tenors[row],
                spread: Spread(spreads[row]),
                noise: Spread(0.001),
            };
            filter.update((0..3).map(measurement), &params);

            let sizes = [years, 2.0, 3.0].map(|tenor| loadings(tenor).dot(&state).abs());
            let largest = sizes.into_iter().fold(0.0, f64::max);
            covariance += Matrix4::identity() * years * largest / 100.0;
            let design = Matrix3x4::from_fn(|row, column| loadings(tenors[row])[column]);
            let innovation = design * covariance * design.transpose() + Matrix3::identity() * 1e-6;
            let gain = covariance * design.transpose() * innovation.try_inverse().unwrap();
            state += gain * (spreads - design * state);
            covariance -= gain * design * covariance;
            covariance = (covariance + covariance.transpose()) / 2.0;

            let state_error = filter.curve.state.fixed_rows::<4>(0) - state;
            let covariance_error = filter.covariance.fixed_view::<4, 4>(0, 0) - covariance;
            assert!(state_error.amax() < 1e-10, "day {day}");
            assert!(covariance_error.amax() < 1e-12, "day {day}");
            assert_eq!(filter.curve.state[LAMBDA], 2.0);
            assert_eq!(filter.curve.state[ETA], 3.0);
        }
    }

    /// A matrix has a Cholesky factor only if it is positive definite.
    #[test]
    fn the_covariance_stays_symmetric_and_positive_for_ten_years() {
        let params = Params::default();
        let mut filter = KalmanFilter::new(Spread(0.02), &params);
        let mut level = 0.02;
        let mut slope = 0.002;
        for day in 0..2520 {
            level += 0.0003 * wobble(day);
            slope += 0.000_05 * wobble(day + 9000);
            filter.predict(if day % 500 == 499 { 0.5 } else { 1.0 / 252.0 });
            let measurement = |bond: u32| {
                let tenor = 5.1 + 5.0 * wobble(bond + 7 * (day / 250) + 1);
                let spread = Spread(level + slope * tenor.sqrt() + 0.001 * wobble(5 * day + bond));
                Measurement {
                    tenor,
                    spread,
                    noise: Spread(0.001),
                }
            };
            filter.update((0..=day % 4).map(measurement), &params);
            let covariance = filter.covariance;
            assert_eq!(covariance, covariance.transpose());
            assert!(covariance.cholesky().is_some(), "day {day}: {covariance}");
            for index in [LAMBDA, ETA] {
                assert!((0.1..=30.0).contains(&filter.curve.state[index]));
            }
        }
    }
}
