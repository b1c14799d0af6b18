//! §4.4: the Nelson–Siegel–Svensson curve of spreads.
//!
//! ```text
//! z(τ) = l + s·f(λ) + c·g(λ) + h·g(λ + η)
//! f(k) = (k/τ)·(1 − e^(−τ/k)),   g(k) = f(k) − e^(−τ/k)
//! ```

use nalgebra::Vector6;

use crate::model::Spread;

/// The indices of `l`, `λ` and `η` in the state.
const LEVEL: usize = 0;
pub const LAMBDA: usize = 4;
pub const ETA: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nss {
    /// `(l, s, c, h, λ, η)`: four weights as decimals, and two decay times in years.
    pub state: Vector6<f64>,
}

/// The curve's spread at a tenor, and its derivative in each part of the state.
pub struct Linearised {
    pub spread: Spread,
    pub jacobian: Vector6<f64>,
}

/// `f(k)` and `g(k)` at one tenor, and their derivatives in the decay time `k`.
struct Loadings {
    f: f64,
    g: f64,
    f_derivative: f64,
    g_derivative: f64,
}

impl Loadings {
    fn new(tenor: f64, decay: f64) -> Self {
        let ratio = tenor / decay;
        let decayed = -libm::expm1(-ratio);
        let remaining = 1.0 - decayed;
        let f = if ratio > 0.0 { decayed / ratio } else { 1.0 };
        let g = f - remaining;
        Self {
            f,
            g,
            f_derivative: g / decay,
            g_derivative: (g - ratio * remaining) / decay,
        }
    }
}

impl Nss {
    /// The same curve, higher by `change` at every tenor.
    pub fn shifted(mut self, change: Spread) -> Self {
        self.state[LEVEL] += change.0;
        self
    }

    pub fn spread(&self, tenor: f64) -> Spread {
        self.linearised(tenor).spread
    }

    pub fn linearised(&self, tenor: f64) -> Linearised {
        let [level, slope, curvature, hump, lambda, eta] = self.state.into();
        let near = Loadings::new(tenor, lambda);
        let far = Loadings::new(tenor, lambda + eta);
        let by_eta = hump * far.g_derivative;
        let by_lambda = slope * near.f_derivative + curvature * near.g_derivative + by_eta;
        Linearised {
            spread: Spread(level + slope * near.f + curvature * near.g + hump * far.g),
            jacobian: Vector6::new(1.0, near.f, near.g, far.g, by_lambda, by_eta),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// §4.4 as it is printed.
    fn printed(state: Vector6<f64>, tenor: f64) -> f64 {
        let [l, s, c, h, lambda, eta] = state.into();
        let e = |k: f64| libm::exp(-tenor / k);
        let f = |k: f64| k / tenor * (1.0 - e(k));
        l + s * f(lambda) + c * (f(lambda) - e(lambda)) + h * (f(lambda + eta) - e(lambda + eta))
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn the_jacobian_agrees_with_finite_differences(
            [l, s, c, h] in prop::array::uniform4(-0.1..0.1),
            [lambda, eta] in prop::array::uniform2(0.1..30.0),
            tenor in 0.01..40.0,
        ) {
            let state = Vector6::new(l, s, c, h, lambda, eta);
            let Linearised { spread, jacobian } = Nss { state }.linearised(tenor);
            prop_assert!((spread.0 - printed(state, tenor)).abs() < 1e-12);
            for index in 0..6 {
                let step = Vector6::ith(index, 1e-5);
                let difference = (printed(state + step, tenor) - printed(state - step, tenor)) / 2e-5;
                prop_assert!((jacobian[index] - difference).abs() < 1e-7, "{} {}", jacobian[index], difference);
            }
        }
    }

    /// The limit of §4.4 as τ goes to zero. A 30/360 count can give that tenor.
    #[test]
    fn the_curve_starts_at_level_plus_slope() {
        let state = Vector6::new(0.5, -0.25, 0.1, 0.2, 2.0, 3.0);
        assert_eq!(Nss { state }.spread(0.0), Spread(0.25));
    }
}
