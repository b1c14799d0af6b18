//! Accrued interest, by either rule.

use super::{CONVENTIONS, Fixing, Flow, Note, Schedule, average_face};
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::day_count::Period;
use crate::math::decimal;
use crate::model::security::Terms;
use crate::model::{Date, Money, days_between};

/// How interest accrues through a coupon period.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accrual {
    /// Coupon × elapsed days ÷ the period's days.
    Period,
    /// Face × rate × year fraction.
    Rate,
}

impl Schedule {
    /// The next coupon after `date`.
    pub fn current_coupon(&self, date: Date) -> Option<&Flow> {
        self.after(date)
            .iter()
            .find(|flow| flow.fixing != Fixing::None)
    }

    /// Gives the running coupon's date, if `accrued` is only an estimate at the last known rate.
    pub fn coupon_behind_estimate(&self, date: Date, accrued: Money) -> Option<Date> {
        let coupon = self.current_coupon(date)?;
        if coupon.fixing != Fixing::LastKnown || accrued <= Money::ZERO {
            return None;
        }
        let estimate = self.accrued(date, &mut Trace::off()).ok()?;
        if estimate == accrued {
            Some(coupon.date)
        } else {
            None
        }
    }

    /// A year's coupons at the current coupon's rate.
    pub fn annual_coupon(&self, date: Date) -> Option<Money> {
        let Some(flow) = self.current_coupon(date) else {
            return Some(Money::ZERO);
        };
        let annual = match flow.rate {
            Some(rate) => self.face(date) * rate.0 / 100.0,
            None => Money(flow.coupon) / self.years_of(flow)?,
        };
        if annual.0.is_finite() {
            Some(annual)
        } else {
            None
        }
    }

    /// The accrued interest that a buyer pays on `date`, rounded half up to 0.01.
    ///
    /// It is zero on a coupon date, and negative while the bond trades without its next coupon.
    pub fn accrued(&self, date: Date, trace: &mut Trace) -> Result<Money, Issue> {
        if self.terms.trades_flat {
            trace.step(CONVENTIONS, Note::TradesFlat);
            return Ok(Money::ZERO);
        }
        let earned = self.interest_earned(date, trace)?;
        let Some(flow) = self.coupon_gone_ex(date) else {
            return Ok(earned);
        };
        let accrued = Money(decimal::round(earned.0 - flow.coupon, 10));
        let date = flow.date;
        trace.step(CONVENTIONS, Note::ExCoupon { date, accrued });
        trace.formula(
            r"A = #0 − #1 = #2",
            &[earned.into(), Money(flow.coupon).into(), accrued.into()],
        );
        Ok(accrued)
    }

    /// The next coupon, if it is so near that a buyer on `date` does not receive it.
    pub fn coupon_gone_ex(&self, date: Date) -> Option<&Flow> {
        let flow = self.current_coupon(date)?;
        let days_left = days_between(date, flow.date).unsigned_abs();
        if days_left <= self.terms.ex_coupon_days {
            Some(flow)
        } else {
            None
        }
    }

    /// The interest earned from the start of the running period to `date`.
    pub(super) fn interest_earned(&self, date: Date, trace: &mut Trace) -> Result<Money, Issue> {
        let Some(flow) = self.accruing_coupon(date) else {
            trace.step(CONVENTIONS, Note::NothingAccrued);
            return Ok(Money::ZERO);
        };
        if let Some(accrued) = self.accrued_from_fixings(flow, date, trace) {
            return Ok(accrued);
        }
        if flow.fixing == Fixing::Unknown {
            return Err(self.unknown_coupon(flow));
        }
        let Some(period) = self.period(flow) else {
            return Err(Issue::error(Note::StartUnknown { date: flow.date }));
        };
        let usual = if (self.government && !self.is_linker()) || flow.rate.is_none() {
            Accrual::Period
        } else {
            Accrual::Rate
        };
        match self.terms.accrual.unwrap_or(usual) {
            Accrual::Period => Ok(accrued_by_period(
                &self.terms,
                Money(flow.coupon),
                period,
                date,
                trace,
            )),
            Accrual::Rate => self.accrued_by_rate(flow, period, date, trace),
        }
    }

    /// The coupon whose period has begun, unless it is known to be zero.
    fn accruing_coupon(&self, date: Date) -> Option<&Flow> {
        let flow = self.current_coupon(date)?;
        let has_begun = flow.start.is_none_or(|start| start < date);
        let may_pay = flow.coupon > 0.0 || flow.fixing == Fixing::Unknown;
        if has_begun && may_pay {
            Some(flow)
        } else {
            None
        }
    }

    fn accrued_by_rate(
        &self,
        flow: &Flow,
        period: Period,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Money, Issue> {
        let Some(rate) = flow.rate else {
            return Err(Issue::error(Note::RateUnknown { date: flow.date }));
        };
        let day_count = self.terms.day_count;
        let paid = &self.flows[..self.flows.len() - self.after(date).len()];
        let face = average_face(self.face(date).0, paid, day_count, period, date);
        let years = day_count.fraction(period, date);
        let accrued = Money(self.terms.interest(
            &[face, rate.0, years.over as f64],
            100.0 * years.under as f64,
        ));
        trace.step(
            CONVENTIONS,
            Note::AccruedByRate {
                start: period.start,
                day_count,
                accrued,
            },
        );
        trace.formula(
            r"A = #0 × #1 % × \frac{#2}{#3} = #4",
            &[
                Money(face).into(),
                Value::Number(rate.0, 4),
                Value::Count(years.over),
                Value::Count(years.under),
                accrued.into(),
            ],
        );
        Ok(accrued)
    }
}

fn accrued_by_period(
    terms: &Terms,
    coupon: Money,
    period: Period,
    date: Date,
    trace: &mut Trace,
) -> Money {
    let Period { start, end, .. } = period;
    let elapsed = days_between(start, date);
    let length = days_between(start, end);
    let accrued = Money(terms.interest(&[coupon.0, elapsed.into()], length.into()));
    trace.step(
        CONVENTIONS,
        Note::AccruedByPeriod {
            start,
            end,
            accrued,
        },
    );
    trace.formula(
        r"A = #0 × \frac{#1}{#2} = #3",
        &[coupon.into(), elapsed.into(), length.into(), accrued.into()],
    );
    accrued
}
