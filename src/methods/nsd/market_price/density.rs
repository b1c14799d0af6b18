//! §3.7 and appendix 4: a price's density and its quantiles.

use std::f64::consts::{FRAC_2_SQRT_PI, SQRT_2};

use crate::methods::nsd::params::Quantiles;

/// √(2π).
pub const ROOT_TWO_PI: f64 = 2.506_628_274_631_000_7;

/// A density that is flat within `plateau` of its centre, and Gaussian beyond.
#[derive(Clone, Copy, Debug)]
pub struct Density {
    /// `b = α·ln(V + 1)`, in points of price.
    pub plateau: f64,
    /// `ς`, in points of price.
    pub deviation: f64,
}

impl Density {
    /// Computes `C = √(2π)·ς + 2b`, the area under the density before it is scaled to 1.
    pub fn mass(self) -> f64 {
        ROOT_TWO_PI * self.deviation + 2.0 * self.plateau
    }

    /// Finds half the width of the central interval that has this probability.
    pub fn half_width(self, probability: f64) -> f64 {
        let inside = self.mass() * probability;
        if inside <= 2.0 * self.plateau {
            return inside / 2.0;
        }
        let share_of_tails = (inside - 2.0 * self.plateau) / (ROOT_TWO_PI * self.deviation);
        self.plateau + self.deviation * normal_half_width(share_of_tails)
    }
}

impl Quantiles {
    /// Gives the probability inside an interval that is meant to hold `central`.
    ///
    /// The printed algorithm puts the upper quantile's level in its place, so 95% becomes 97.5%.
    pub fn probability(self, central: f64) -> f64 {
        match self {
            Self::Exact => central,
            Self::Printed => central.midpoint(1.0),
        }
    }
}

/// Computes `√2·erfinv(probability)`, half the width of the standard normal's central interval.
///
/// `statrs` calls the platform's logarithm, whose last digit varies. So its answer is cut to sixteen
/// binary places, and Newton's method on `libm`'s `erf` supplies the rest.
pub fn normal_half_width(probability: f64) -> f64 {
    let mut root = (statrs::function::erf::erf_inv(probability) * 65_536.0).round() / 65_536.0;
    for _ in 0..2 {
        root -= (libm::erf(root) - probability) / (FRAC_2_SQRT_PI * libm::exp(-root * root));
    }
    SQRT_2 * root
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The density of §3.7, unscaled, from `from` to `to` by Simpson's rule.
    fn integral(density: Density, from: f64, to: f64) -> f64 {
        let height = |x: f64| {
            libm::exp(-0.5 * libm::pow((x - density.plateau).max(0.0) / density.deviation, 2.0))
        };
        let step = (to - from) / 2000.0;
        let piece = |left: f64| {
            step / 6.0 * (height(left) + 4.0 * height(left + step / 2.0) + height(left + step))
        };
        (0..2000)
            .map(|index| piece(from + f64::from(index) * step))
            .sum()
    }

    #[test]
    fn quantiles_agree_with_numerical_integration() {
        for (plateau, deviation) in [(0.0, 0.3), (0.02, 0.3), (0.4, 0.1), (0.5, 0.005)] {
            let density = Density { plateau, deviation };
            let up_to = |x: f64| {
                integral(density, 0.0, x.min(plateau)) + integral(density, plateau, x.max(plateau))
            };
            for probability in [0.01, 0.5, 0.9, 0.95, 0.98, 0.9999] {
                let held =
                    up_to(density.half_width(probability)) / up_to(plateau + 12.0 * deviation);
                assert!(
                    (held - probability).abs() < 1e-10,
                    "{density:?} holds {held}, not {probability}"
                );
            }
        }
    }

    /// The standard normal's 97.5% and 95% points, from Wichura's algorithm AS 241.
    #[test]
    fn normal_quantiles_are_right_to_the_last_digits() {
        assert!((normal_half_width(0.95) - 1.959_963_984_540_054).abs() < 2e-15);
        assert!((normal_half_width(0.90) - 1.644_853_626_951_472).abs() < 2e-15);
    }
}
