//! The clause's risk-free rate RF: three points of the curve, joined by days.

use wide::f64x2;

use crate::model::curve::Curve;
use crate::model::{Rate, Spread};

/// The tenors of R2, R5 and R10, in years.
pub const TENORS: [u32; 3] = [2, 5, 10];

/// The days at which RF reaches R2, R5 and R10.
const R2_DAYS: f64 = 730.0;
const R5_DAYS: f64 = 1826.0;
const R10_DAYS: f64 = 3652.0;

/// R2, R5 and R10.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KeyRates(pub [Rate; 3]);

impl KeyRates {
    pub fn from_curve(curve: &Curve) -> Self {
        Self(TENORS.map(|years| curve.rate(years.into())))
    }

    pub fn lowest(&self) -> Rate {
        let lower = |first: Rate, second: Rate| if first < second { first } else { second };
        let [r2, r5, r10] = self.0;
        lower(lower(r2, r5), r10)
    }

    pub fn shifted(self, shifts: [Spread; 3]) -> Self {
        Self(std::array::from_fn(|tenor| self.0[tenor] + shifts[tenor]))
    }

    /// How far each rate has moved since `earlier`.
    pub fn change_since(self, earlier: Self) -> [Spread; 3] {
        std::array::from_fn(|tenor| self.0[tenor] - earlier.0[tenor])
    }

    /// RF for a payment so many days ahead.
    ///
    /// It is R2 up to 730 days, linear to R5 at 1,826, linear to R10 at 3,652, and then R10.
    pub fn risk_free(self, days: i32) -> Rate {
        let slopes = SlopeDays::new(f64x2::splat(days.into()));
        Rate(self.line().rate(slopes).to_array()[0])
    }

    #[inline(always)]
    pub fn line(&self) -> RateLine {
        let [Rate(r2), Rate(r5), Rate(r10)] = self.0;
        RateLine {
            r2: f64x2::splat(r2),
            daily_rise_to_r5: f64x2::splat((r5 - r2) / (R5_DAYS - R2_DAYS)),
            daily_rise_to_r10: f64x2::splat((r10 - r5) / (R10_DAYS - R5_DAYS)),
        }
    }
}

/// The clause's four cases as one formula, for two payments at a time.
pub struct RateLine {
    pub r2: f64x2,
    daily_rise_to_r5: f64x2,
    daily_rise_to_r10: f64x2,
}

impl RateLine {
    #[inline(always)]
    pub fn rate(&self, days: SlopeDays) -> f64x2 {
        self.r2 + days.to_r5 * self.daily_rise_to_r5 + days.to_r10 * self.daily_rise_to_r10
    }
}

/// How many of the days to a payment lie on each of the two slopes.
#[derive(Clone, Copy)]
pub struct SlopeDays {
    pub to_r5: f64x2,
    to_r10: f64x2,
}

impl SlopeDays {
    #[inline(always)]
    pub fn new(days: f64x2) -> Self {
        let between = |from: f64, to: f64| {
            let beyond = (days - f64x2::splat(from)).fast_max(f64x2::splat(0.0));
            beyond.fast_min(f64x2::splat(to - from))
        };
        Self {
            to_r5: between(R2_DAYS, R5_DAYS),
            to_r10: between(R5_DAYS, R10_DAYS),
        }
    }
}
