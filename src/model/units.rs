//! Units as types. Percent and basis points exist only at the edges.

/// An annually compounded rate, as a decimal.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Rate(pub f64);

impl Rate {
    pub fn from_pct(percent: f64) -> Self {
        Self(percent / 100.0)
    }

    pub fn from_continuous(rate: f64) -> Self {
        Self(libm::expm1(rate))
    }

    pub fn pct(self) -> f64 {
        self.0 * 100.0
    }

    /// The continuously compounded equivalent, `ln(1 + R)`.
    pub fn continuous(self) -> f64 {
        libm::log1p(self.0)
    }
}

/// A difference of rates, as a decimal.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Spread(pub f64);

impl Spread {
    pub fn from_bp(basis_points: f64) -> Self {
        Self(basis_points / 10_000.0)
    }

    pub fn bp(self) -> f64 {
        self.0 * 10_000.0
    }
}

/// A figure that is stated in percent and is not a compounded rate: a coupon rate, a share of days.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Percent(pub f64);

/// An amount in a security's own currency.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Money(pub f64);

/// A price without accrued interest, in percent of the outstanding face.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct CleanPrice(pub f64);

impl CleanPrice {
    pub fn from_dirty(dirty: Money, accrued: Money, face: Money) -> Self {
        Self(100.0 * (dirty.0 - accrued.0) / face.0)
    }

    pub fn dirty(self, accrued: Money, face: Money) -> Money {
        Money(self.0 * face.0 / 100.0 + accrued.0)
    }
}
