//! A price's density (§3.7) and its quantiles (appendix 4).

use std::f64::consts::{FRAC_2_SQRT_PI, SQRT_2};

use crate::methods::nsd::Quantiles;

/// √(2π).
pub const ROOT_TWO_PI: f64 = 2.506_628_274_631_000_7;

/// Flat within `plateau` of the centre, and Gaussian with this deviation beyond.
#[derive(Clone, Copy, Debug)]
pub struct Density {
    /// `b`
    pub plateau: f64,
    /// `ς`
    pub deviation: f64,
}

impl Density {
    /// `C`
    pub fn mass(self) -> f64 {
        ROOT_TWO_PI * self.deviation + 2.0 * self.plateau
    }

    /// Half the width of the central interval that has this probability.
    pub fn half_width(self, probability: f64) -> f64 {
        let inside = self.mass() * probability;
        if inside <= 2.0 * self.plateau {
            return inside / 2.0;
        }
        self.plateau
            + self.deviation * normal_half_width((inside - 2.0 * self.plateau) / (ROOT_TWO_PI * self.deviation))
    }
}

impl Quantiles {
    /// The probability inside an interval that is meant to hold `central`. The printed algorithm puts
    /// the upper quantile's level in its place.
    pub fn probability(self, central: f64) -> f64 {
        match self {
            Self::True => central,
            Self::Printed => central.midpoint(1.0),
        }
    }
}

/// `√2·erfinv(probability)`: the standard normal's central interval.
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
