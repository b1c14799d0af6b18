//! A bond on one date: its payments, and the step between a price and money.

use super::additional_issue;
use super::words::PriceStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal;
use crate::methods::nav::bond_model::words::ModelStep;
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::valuation::{Grounds, Price, Valuation};
use crate::methods::nav::valuer::Valuer;
use crate::model::pricing::YieldMeasures;
use crate::model::schedule::{Payment, Right, Schedule, is_same_money};
use crate::model::{CleanPrice, Date, Money, Security};
use crate::tables::schema;

pub struct BondOnDate<'a> {
    pub security: &'a Security,
    date: Date,
    schedule: Schedule,
    /// A schedule of bare amounts has no face and no accrued interest.
    face_and_accrued: Option<(Money, Money)>,
}

/// A bond's yield at some price.
pub struct BondYield {
    pub measures: YieldMeasures,
    /// The date of the last payment that the yield counts.
    pub horizon: Date,
}

impl BondYield {
    pub fn duration_days(&self) -> f64 {
        self.measures.duration * 365.0
    }
}

impl<'a> BondOnDate<'a> {
    pub fn new(
        valuer: &Valuer,
        security: &'a Security,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        trace.heading(PriceStep::Schedule);
        let with_terms = additional_issue::source_of_terms(&valuer.case, security, trace);
        let schedule = Schedule::resolve(with_terms, &valuer.case, date, trace)?;
        let face_and_accrued = if schedule.bare {
            None
        } else {
            Some(schedule.face_and_accrued(date, trace)?)
        };
        Ok(Self {
            security,
            date,
            schedule,
            face_and_accrued,
        })
    }

    /// Fails if the bond has no schedule that a model may use.
    pub fn require_model(&self) -> Result<(), Issue> {
        self.schedule.require_model()
    }

    pub fn face(&self) -> Option<Money> {
        self.face_and_accrued.map(|(face, _)| face)
    }

    /// Finds the clean price in an amount, if the date's coupon period is known and it is positive.
    pub fn clean_from_dirty(&self, dirty: Money) -> Option<CleanPrice> {
        let (face, accrued) = self.face_and_accrued?;
        let coupon = self.schedule.current_coupon(self.date);
        let starts_later = coupon.is_some_and(|coupon| coupon.start > Some(self.date));
        if starts_later || dirty <= accrued {
            return None;
        }
        Some(CleanPrice::from_dirty(dirty, accrued, face))
    }

    /// Warns if accrued interest is our estimate from the last known rate, and not a published figure.
    pub fn warn_of_estimated_interest(&self, trace: &mut Trace) {
        let Some((_, accrued)) = self.face_and_accrued else {
            return;
        };
        if let Some(date) = self.schedule.coupon_behind_estimate(self.date, accrued) {
            trace.raise(Issue::warning(PriceStep::AccruedEstimated { date }).needs(&schema::FLOWS));
        }
    }

    /// Warns if NSD's price of `day` is in percent of another face than ours.
    pub fn check_nsd_face(&self, day: Date, official: Money, trace: &mut Trace) {
        if let Some(ours) = self.face()
            && self.schedule.keeps_face(day, self.date)
            && !is_same_money(official, ours)
        {
            let warning = Issue::warning(PriceStep::NsdFaceDiffers { official, ours });
            trace.raise(warning.needs(&schema::FLOWS));
        }
    }

    /// Lists the payments up to the nearest put, or else to maturity, as Appendix 2 counts them.
    pub fn payments(&self, trace: &mut Trace) -> Result<Vec<Payment>, Issue> {
        let horizon = self.schedule.nearest(Right::Put, self.date);
        let date = horizon.date;
        if horizon.right.is_some() {
            let strike = horizon.strike;
            trace.step(APPENDIX_2, ModelStep::ToPut { date, strike });
        } else {
            trace.step(APPENDIX_2, ModelStep::ToMaturity { date });
        }
        self.schedule.payments(self.date, horizon, trace)
    }

    pub fn yield_from_price(&self, price: Price) -> Result<BondYield, Issue> {
        let payments = self.payments(&mut Trace::off())?;
        let dirty = self.dirty_from_price(price, &mut Trace::off())?;
        Ok(BondYield {
            measures: YieldMeasures::solve(self.date, &payments, dirty)?,
            horizon: payments.last().map_or(self.date, |payment| payment.date),
        })
    }

    /// Values the bond at a price, with the accrued interest of its date.
    pub fn valued_at(
        &self,
        price: Price,
        grounds: Grounds,
        trace: &mut Trace,
    ) -> Result<Valuation, Issue> {
        let dirty = self.dirty_from_price(price, trace)?;
        let mut valuation = Valuation::in_money(dirty, grounds);
        let Some((face, accrued)) = self.face_and_accrued else {
            return Ok(valuation);
        };
        // A bond that is worth nothing has no accrued interest either.
        let accrued = if valuation.is_zero() {
            Money::ZERO
        } else {
            accrued
        };
        let clean = match price {
            Price::Clean(clean) => clean,
            Price::Whole(_) => CleanPrice::from_dirty(dirty, accrued, face),
        };
        valuation.value.face = Some(face);
        valuation.value.accrued = Some(accrued);
        valuation.value.clean = Some(clean);
        Ok(valuation)
    }

    fn dirty_from_price(&self, price: Price, trace: &mut Trace) -> Result<Money, Issue> {
        let clean = match price {
            Price::Whole(money) => return Ok(money),
            Price::Clean(clean) => clean,
        };
        let (face, accrued) = match self.face_and_accrued {
            Some(known) => known,
            // The schedule gives the error that says why bare amounts cannot take a clean price.
            None => self
                .schedule
                .face_and_accrued(self.date, &mut Trace::off())?,
        };
        // Rounding clears the binary error in a sum of decimals, which could tip a half kopeck.
        let dirty = Money(decimal::round(clean.dirty(accrued, face).0, 10));
        trace.formula(
            r"P = #0 % × #1 + #2 = #3",
            &[clean.into(), face.into(), accrued.into(), dirty.into()],
        );
        Ok(dirty)
    }
}
