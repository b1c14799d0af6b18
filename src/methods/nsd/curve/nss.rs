//! The Nelson–Siegel–Svensson curve of spreads (§4.4).

use nalgebra::Vector6;

/// The state `(l, s, c, h, λ, η)`: four weights as decimals, and two decay times in years.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nss(pub Vector6<f64>);

pub const LAMBDA: usize = 4;
pub const ETA: usize = 5;

/// The two shapes that one decay time `k` gives at a tenor, and their derivatives in `k`.
struct Loadings {
    slope: f64,
    hump: f64,
    slope_change: f64,
    hump_change: f64,
}

impl Loadings {
    fn new(tenor: f64, decay: f64) -> Self {
        let x = tenor / decay;
        let lost = -libm::expm1(-x);
        let slope = if x > 0.0 { lost / x } else { 1.0 };
        let hump = slope - (1.0 - lost);
        Self { slope, hump, slope_change: hump / decay, hump_change: (hump - x * (1.0 - lost)) / decay }
    }
}

impl Nss {
    pub fn spread(&self, tenor: f64) -> f64 {
        self.linearised(tenor).0
    }

    /// The spread, and its derivative in each part of the state.
    pub fn linearised(&self, tenor: f64) -> (f64, Vector6<f64>) {
        let [level, slope, curvature, hump, lambda, eta] = self.0.into();
        let (first, second) = (Loadings::new(tenor, lambda), Loadings::new(tenor, lambda + eta));
        let by_eta = hump * second.hump_change;
        let by_lambda = slope * first.slope_change + curvature * first.hump_change + by_eta;
        (
            level + slope * first.slope + curvature * first.hump + hump * second.hump,
            Vector6::new(1.0, first.slope, first.hump, second.hump, by_lambda, by_eta),
        )
    }
}
