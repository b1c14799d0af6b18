//! The clause's risk-free rate: three points of the curve, joined by days.

use crate::model::Rate;
use crate::model::curve::Curve;

pub const TENORS: [u32; 3] = [2, 5, 10];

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

    pub fn lowest(self) -> f64 {
        self.0.into_iter().fold(f64::INFINITY, f64::min)
    }

    pub fn shifted(self, shifts: [f64; 3]) -> Self {
        Self(std::array::from_fn(|place| self.0[place] + shifts[place]))
    }

    /// R2 up to 730 days, linear to R5 at 1,826, linear to R10 at 3,652, then R10.
    #[inline(always)]
    pub fn at(self, days: i32) -> f64 {
        let [r2, r5, r10] = self.0;
        match days {
            ..=730 => r2,
            731..=1826 => r2 + f64::from(days - 730) * ((r5 - r2) / 1096.0),
            1827..=3652 => r5 + f64::from(days - 1826) * ((r10 - r5) / 1826.0),
            3653.. => r10,
        }
    }
}
