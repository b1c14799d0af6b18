//! The extended Kalman filter that carries a curve from day to day (appendix 6).

use nalgebra::{Matrix6, Vector6};

use super::nss::{ETA, LAMBDA, Nss};
use crate::methods::nsd::Params;
use crate::model::Spread;

#[derive(Clone, Debug)]
pub struct Filter {
    pub curve: Nss,
    pub covariance: Matrix6<f64>,
}

impl Filter {
    /// A flat curve at `level`.
    pub fn start(level: f64, params: &Params) -> Self {
        let (weight, decay) = (params.start_variance, params.start_decay_variance);
        Self {
            curve: Nss(Vector6::new(
                level,
                0.0,
                0.0,
                0.0,
                params.start_lambda,
                params.start_eta,
            )),
            covariance: Matrix6::from_diagonal(&Vector6::new(
                weight, weight, weight, weight, decay, decay,
            )),
        }
    }

    /// A step of time leaves the state alone and adds to its variances.
    pub fn wait(&mut self, years: f64) {
        let (lambda, eta) = (self.curve.0[LAMBDA], self.curve.0[ETA]);
        let size = [years, lambda, eta]
            .into_iter()
            .map(|tenor| self.curve.spread(tenor).abs())
            .fold(0.0, f64::max);
        for (place, rate) in [size, size, size, size, lambda * lambda, eta * eta]
            .into_iter()
            .enumerate()
        {
            self.covariance[(place, place)] += years * rate;
        }
    }

    /// Takes in one day's `(tenor, spread)` pairs. All are linearised at the state before the day, so
    /// taking them one by one equals the update by the whole vector, and their order does not matter.
    pub fn observe(&mut self, observations: impl Iterator<Item = (f64, f64)>, params: &Params) {
        let noise = Spread::from_bp(params.noise_bp).0;
        let (variance, prior) = (noise * noise, self.curve);
        let mut shift = Vector6::zeros();
        for (tenor, spread) in observations {
            let (expected, jacobian) = prior.linearised(tenor);
            let cross = self.covariance * jacobian;
            let gain = cross / (jacobian.dot(&cross) + variance);
            shift += gain * (spread - expected - jacobian.dot(&shift));
            // Joseph's form, (I − KH)·P·(I − KH)ᵀ + K·R·Kᵀ, as two updates of rank one.
            self.covariance.ger(-1.0, &gain, &cross, 1.0);
            let rest = gain * variance - self.covariance * jacobian;
            self.covariance.ger(1.0, &rest, &gain, 1.0);
        }
        self.covariance = (self.covariance + self.covariance.transpose()) / 2.0;
        self.curve.0 += shift;
        for place in [LAMBDA, ETA] {
            self.curve.0[place] = self.curve.0[place]
                .min(params.most_decay)
                .max(params.least_decay);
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

    /// The textbook filter, with a matrix inverse, on the four weights alone.
    #[test]
    fn with_fixed_decays_it_is_the_linear_kalman_filter() {
        let params = Params {
            start_decay_variance: 0.0,
            ..Params::default()
        };
        let loadings = |tenor: f64| {
            let (f, e) = (
                |k: f64| k / tenor * (1.0 - libm::exp(-tenor / k)),
                |k: f64| libm::exp(-tenor / k),
            );
            Vector4::new(1.0, f(2.0), f(2.0) - e(2.0), f(5.0) - e(5.0))
        };
        let mut filter = Filter::start(0.02, &params);
        let (mut state, mut covariance) = (
            Vector4::new(0.02, 0.0, 0.0, 0.0),
            Matrix4::identity() * 1e-4,
        );
        for day in 0..100 {
            let years = f64::from(1 + day % 3) / 365.0;
            let tenors = Vector3::new(0.5, 3.0, 8.0).add_scalar(0.4 * wobble(day));
            let spreads = Vector3::from_fn(|row, _| {
                0.01 + 0.003 * tenors[row] + 0.002 * wobble(3 * day + row as u32)
            });
            filter.wait(years);
            for place in [LAMBDA, ETA] {
                filter.covariance[(place, place)] = 0.0;
            }
            filter.observe(tenors.iter().copied().zip(spreads.iter().copied()), &params);

            let size = [years, 2.0, 3.0]
                .map(|tenor| loadings(tenor).dot(&state).abs())
                .into_iter()
                .fold(0.0, f64::max);
            covariance += Matrix4::identity() * years * size;
            let design = Matrix3x4::from_fn(|row, column| loadings(tenors[row])[column]);
            let innovation = design * covariance * design.transpose() + Matrix3::identity() * 1e-6;
            let gain = covariance * design.transpose() * innovation.try_inverse().unwrap();
            state += gain * (spreads - design * state);
            covariance -= gain * design * covariance;
            covariance = (covariance + covariance.transpose()) / 2.0;

            assert!(
                (filter.curve.0.fixed_rows::<4>(0) - state).amax() < 1e-10,
                "day {day}"
            );
            assert!(
                (filter.covariance.fixed_view::<4, 4>(0, 0) - covariance).amax() < 1e-12,
                "day {day}"
            );
            assert_eq!((filter.curve.0[LAMBDA], filter.curve.0[ETA]), (2.0, 3.0));
        }
    }

    /// A matrix has a Cholesky factor only if it is positive definite.
    #[test]
    fn the_covariance_stays_symmetric_and_positive_for_ten_years() {
        let params = Params::default();
        let (mut filter, mut level, mut slope) = (Filter::start(0.02, &params), 0.02, 0.002);
        for day in 0..2520 {
            (level, slope) = (
                level + 0.0003 * wobble(day),
                slope + 0.000_05 * wobble(day + 9000),
            );
            filter.wait(if day % 500 == 499 { 0.5 } else { 1.0 / 252.0 });
            let seen = |bond: u32| {
                let tenor = 5.1 + 5.0 * wobble(bond + 7 * (day / 250) + 1);
                (
                    tenor,
                    level + slope * tenor.sqrt() + 0.001 * wobble(5 * day + bond),
                )
            };
            filter.observe((0..=day % 4).map(seen), &params);
            assert_eq!(filter.covariance, filter.covariance.transpose());
            assert!(
                filter.covariance.cholesky().is_some(),
                "day {day}: {}",
                filter.covariance
            );
            assert!(
                [LAMBDA, ETA]
                    .iter()
                    .all(|&place| (0.1..=30.0).contains(&filter.curve.0[place]))
            );
        }
    }
}
