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
            curve: Nss(Vector6::new(level, 0.0, 0.0, 0.0, params.start_lambda, params.start_eta)),
            covariance: Matrix6::from_diagonal(&Vector6::new(weight, weight, weight, weight, decay, decay)),
        }
    }

    /// A step of time leaves the state alone and adds to its variances.
    pub fn wait(&mut self, years: f64) {
        let (lambda, eta) = (self.curve.0[LAMBDA], self.curve.0[ETA]);
        let size = [years, lambda, eta].into_iter().map(|tenor| self.curve.spread(tenor).abs()).fold(0.0, f64::max);
        for (place, rate) in [size, size, size, size, lambda * lambda, eta * eta].into_iter().enumerate() {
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
            self.curve.0[place] = self.curve.0[place].min(params.most_decay).max(params.least_decay);
        }
    }
}
