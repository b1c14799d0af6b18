//! The clause's risk-free rate: three points of the curve, joined by days.

use wide::f64x2;

use crate::model::Rate;
use crate::model::curve::Curve;

pub const TENORS: [u32; 3] = [2, 5, 10];
/// The days from R2 to R5, and from R5 to R10.
const SPANS: [f64; 2] = [1096.0, 1826.0];

/// R2, R5 and R10, as decimals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KeyRates(pub [f64; 3]);

impl KeyRates {
    pub fn of(curve: &Curve) -> Self {
        Self(TENORS.map(|years| curve.rate(years.into()).0))
    }

    pub fn each(self) -> [Rate; 3] {
        self.0.map(Rate)
    }

    pub fn lowest(&self) -> f64 {
        let lower = |a: f64, b: f64| if a < b { a } else { b };
        lower(lower(self.0[0], self.0[1]), self.0[2])
    }

    pub fn shifted(self, shifts: [f64; 3]) -> Self {
        Self(std::array::from_fn(|place| self.0[place] + shifts[place]))
    }

    #[inline(always)]
    pub fn line(&self) -> Line {
        let [r2, r5, r10] = self.0;
        Line {
            start: f64x2::splat(r2),
            slopes: [
                f64x2::splat((r5 - r2) / SPANS[0]),
                f64x2::splat((r10 - r5) / SPANS[1]),
            ],
        }
    }

    /// R2 up to 730 days, linear to R5 at 1,826, linear to R10 at 3,652, then R10.
    pub fn at(self, days: i32) -> f64 {
        self.line().at(ramps(f64x2::splat(days.into()))).to_array()[0]
    }
}

/// The clause's four cases as one formula, for two flows at a time.
pub struct Line {
    pub start: f64x2,
    slopes: [f64x2; 2],
}

impl Line {
    #[inline(always)]
    pub fn at(&self, [first, second]: [f64x2; 2]) -> f64x2 {
        self.start + first * self.slopes[0] + second * self.slopes[1]
    }
}

/// How many of the days lie in each of the two sloped spans.
#[inline(always)]
pub fn ramps(days: f64x2) -> [f64x2; 2] {
    let within = |from: f64, span: f64| {
        (days - f64x2::splat(from))
            .fast_max(f64x2::splat(0.0))
            .fast_min(f64x2::splat(span))
    };
    [within(730.0, SPANS[0]), within(1826.0, SPANS[1])]
}
