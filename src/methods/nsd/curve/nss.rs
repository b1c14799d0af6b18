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
        Self {
            slope,
            hump,
            slope_change: hump / decay,
            hump_change: (hump - x * (1.0 - lost)) / decay,
        }
    }
}

impl Nss {
    pub fn spread(&self, tenor: f64) -> f64 {
        self.linearised(tenor).0
    }

    /// The spread, and its derivative in each part of the state.
    pub fn linearised(&self, tenor: f64) -> (f64, Vector6<f64>) {
        let [level, slope, curvature, hump, lambda, eta] = self.0.into();
        let (first, second) = (
            Loadings::new(tenor, lambda),
            Loadings::new(tenor, lambda + eta),
        );
        let by_eta = hump * second.hump_change;
        let by_lambda = slope * first.slope_change + curvature * first.hump_change + by_eta;
        (
            level + slope * first.slope + curvature * first.hump + hump * second.hump,
            Vector6::new(1.0, first.slope, first.hump, second.hump, by_lambda, by_eta),
        )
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
        let (f, e) = (
            |k: f64| k / tenor * (1.0 - libm::exp(-tenor / k)),
            |k: f64| libm::exp(-tenor / k),
        );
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
            let (spread, jacobian) = Nss(state).linearised(tenor);
            prop_assert!((spread - printed(state, tenor)).abs() < 1e-12);
            for place in 0..6 {
                let step = Vector6::ith(place, 1e-5);
                let difference = (printed(state + step, tenor) - printed(state - step, tenor)) / 2e-5;
                prop_assert!((jacobian[place] - difference).abs() < 1e-7, "{} {}", jacobian[place], difference);
            }
        }
    }

    /// The limit of §4.4 as τ goes to zero. A 30/360 count can give that tenor.
    #[test]
    fn the_curve_starts_at_level_plus_slope() {
        assert_eq!(
            Nss(Vector6::new(0.5, -0.25, 0.1, 0.2, 2.0, 3.0)).spread(0.0),
            0.25
        );
    }
}
