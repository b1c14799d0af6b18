//! One bond's schedule, price, yield and Z-spread, from numbers and dates.
//!
//! The checks, the conventions and the digits are those of [`Method::Analytics`](crate::Method).
//! Yields and curves compound annually over days / 365. A name that ends in `_pct` is in percent,
//! one that ends in `_bp` is in basis points, and any other amount is money for one bond.
//!
//! ```
//! use fairbond::bond::{Bond, Curve, Quote};
//!
//! let date = "2026-03-31".parse()?;
//! let bond = Bond::zero_coupon(1000.0, "2027-03-31".parse()?);
//! let curve = Curve::from_points([(1.0, 15.0), (10.0, 15.0)]);
//!
//! // 1000 / 800 − 1 = 25%, which is 1,000 bp over the curve.
//! let ytm_pct = bond.ytm_pct_from_price(date, Quote::CleanPct(80.0))?.value;
//! let z_spread_bp = bond.z_spread_bp_from_price(date, Quote::CleanPct(80.0), &curve)?.value;
//! assert!((ytm_pct - 25.0).abs() < 1e-9 && (z_spread_bp - 1000.0).abs() < 1e-7);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod description;
mod outcome;
mod sheets;

pub use description::{Bond, Curve, DayCount, Flow, Frequency, Quote};
pub use outcome::{Computed, Error, Payment, Price};

use chrono::NaiveDate;

use self::sheets::Stated;
use crate::diagnostics::{Issue, Trace};
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::schedule::{self, Right, Schedule};
use crate::model::security::ROUBLE;
use crate::model::{CleanPrice, Money, Rate, Spread};

/// Each calculation takes the settlement date. A payment on that date is no longer the holder's.
impl Bond {
    /// Lists what is paid after `date`, up to the nearest put, or else to maturity.
    ///
    /// ```
    /// use fairbond::bond::{Bond, Frequency};
    ///
    /// let bond = Bond::fixed(1000.0, "2027-03-31".parse()?, 10.0, Frequency::PerYear(1));
    /// let payments = bond.schedule("2026-06-12".parse()?)?.value;
    /// assert_eq!((payments[0].coupon, payments[0].principal), (100.0, 1000.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn schedule(&self, date: NaiveDate) -> Result<Computed<Vec<Payment>>, Error> {
        self.compute(date, None, None, |bond, trace| {
            Ok(bond.payments(trace)?.iter().map(Payment::new).collect())
        })
    }

    /// Computes the interest accrued by `date`, rounded to 0.01.
    pub fn accrued(&self, date: NaiveDate) -> Result<Computed<f64>, Error> {
        self.compute(date, None, None, |bond, trace| {
            let (_, accrued) = bond.schedule.face_and_accrued(date, trace)?;
            Ok(accrued.0)
        })
    }

    /// Discounts the payments at a yield.
    pub fn price_from_ytm(&self, date: NaiveDate, ytm_pct: f64) -> Result<Computed<Price>, Error> {
        self.compute(date, Some(Stated::YtmPct(ytm_pct)), None, |bond, trace| {
            // With no curve under it, the spread is the whole yield.
            bond.price_from_spread(Rate::from_pct(ytm_pct) - Rate::default(), trace)
        })
    }

    /// Discounts the payments at the curve's rates plus a Z-spread.
    pub fn price_from_z_spread(
        &self,
        date: NaiveDate,
        z_spread_bp: f64,
        curve: &Curve,
    ) -> Result<Computed<Price>, Error> {
        let stated = Stated::ZSpreadBp(z_spread_bp);
        self.compute(date, Some(stated), Some(curve), |bond, trace| {
            bond.price_from_spread(Spread::from_bp(z_spread_bp), trace)
        })
    }

    /// Finds the yield at which the payments are worth the price.
    pub fn ytm_pct_from_price(
        &self,
        date: NaiveDate,
        price: Quote,
    ) -> Result<Computed<f64>, Error> {
        self.compute(date, Some(Stated::Price(price)), None, |bond, trace| {
            Ok(bond.spread_from_price(price, trace)?.pct())
        })
    }

    /// Finds the spread over the curve's rates at which the payments are worth the price.
    pub fn z_spread_bp_from_price(
        &self,
        date: NaiveDate,
        price: Quote,
        curve: &Curve,
    ) -> Result<Computed<f64>, Error> {
        let stated = Stated::Price(price);
        self.compute(date, Some(stated), Some(curve), |bond, trace| {
            Ok(bond.spread_from_price(price, trace)?.bp())
        })
    }

    /// Checks the input, runs one calculation on it, and gathers the warnings of both.
    fn compute<T>(
        &self,
        date: NaiveDate,
        stated: Option<Stated>,
        curve: Option<&Curve>,
        calculate: impl FnOnce(&Resolved, &mut Trace) -> Result<T, Issue>,
    ) -> Result<Computed<T>, Error> {
        let mut trace = Trace::off();
        let outcome = Resolved::new(self, date, stated, curve, &mut trace)
            .and_then(|bond| calculate(&bond, &mut trace));
        outcome::with_warnings(outcome, &trace.issues, self.lang)
    }
}

/// A bond whose input has passed its checks, on its settlement date.
struct Resolved {
    date: NaiveDate,
    schedule: Schedule,
    base: Base,
}

impl Resolved {
    fn new(
        bond: &Bond,
        date: NaiveDate,
        stated: Option<Stated>,
        curve: Option<&Curve>,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let case = sheets::checked_case(bond, date, stated, curve, trace)?;
        // The case is built from one row of securities, whose id is always readable.
        let security = &case.securities[0];
        let schedule = Schedule::resolve(security, &case, date, trace)?;
        let base = match curve {
            Some(_) => Base::from_curve(case.curves().in_force(ROUBLE, date, trace)?),
            None => Base::default(),
        };
        Ok(Self {
            date,
            schedule,
            base,
        })
    }

    fn payments(&self, trace: &mut Trace) -> Result<Vec<schedule::Payment>, Issue> {
        let horizon = self
            .schedule
            .nearest(Right::Put, self.date)
            .without_accrued();
        self.schedule.payments(self.date, horizon, trace)
    }

    fn pricing(&self, trace: &mut Trace) -> Result<Pricing, Issue> {
        let payments = self.payments(trace)?;
        let base = self.base.clone();
        Ok(Pricing::new(self.date, payments, base, Convention::ANNUAL))
    }

    fn price_from_spread(&self, spread: Spread, trace: &mut Trace) -> Result<Price, Issue> {
        let dirty = self.pricing(trace)?.value(spread, trace)?;
        if self.schedule.bare {
            return Ok(Price {
                dirty: dirty.0,
                accrued: None,
                clean_pct: None,
            });
        }
        let (face, accrued) = self.schedule.face_and_accrued(self.date, trace)?;
        Ok(Price {
            dirty: dirty.0,
            accrued: Some(accrued.0),
            clean_pct: Some(CleanPrice::from_dirty(dirty, accrued, face).0),
        })
    }

    fn spread_from_price(&self, price: Quote, trace: &mut Trace) -> Result<Spread, Issue> {
        let dirty = match price {
            Quote::Dirty(dirty) => Money(dirty),
            Quote::CleanPct(clean_pct) => {
                let (face, accrued) = self.schedule.face_and_accrued(self.date, trace)?;
                CleanPrice(clean_pct).dirty(accrued, face)
            }
        };
        self.pricing(trace)?.solve(dirty)
    }
}
