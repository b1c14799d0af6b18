//! Accrued interest, by either rule.

use super::{CONVENTIONS, Fixing, Flow, Note, Schedule};
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::decimal::kopecks;
use crate::model::{Date, Money, days_between, table_names};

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

    /// A year's coupons at the current coupon's rate.
    pub fn annual_coupon(&self, date: Date) -> Option<Money> {
        let Some(flow) = self.current_coupon(date) else {
            return Some(Money(0.0));
        };
        let by_rate = flow.rate.map(|rate| self.face(date).0 * rate.0 / 100.0);
        let by_size = || {
            Some(
                flow.coupon
                    / self
                        .day_count
                        .fraction(self.period(flow)?, flow.date)
                        .value(),
            )
        };
        by_rate
            .or_else(by_size)
            .filter(|coupon| coupon.is_finite())
            .map(Money)
    }

    /// Rounded half up to 0.01. It is zero on a coupon date.
    pub fn accrued(&self, date: Date, trace: &mut Trace) -> Result<Money, Issue> {
        let running = self
            .current_coupon(date)
            .filter(|flow| flow.start < Some(date));
        let Some(flow) = running.filter(|flow| flow.coupon > 0.0 || flow.fixing == Fixing::Unknown)
        else {
            trace.step(CONVENTIONS, Note::NothingAccrued);
            return Ok(Money(0.0));
        };
        if flow.fixing == Fixing::Unknown {
            return Err(
                Issue::missing(Note::CouponUnknown { date: flow.date }).needs(table_names::FLOWS)
            );
        }
        let period = self
            .period(flow)
            .ok_or_else(|| Issue::error(Note::StartUnknown { date: flow.date }))?;
        let usual = if self.government || flow.rate.is_none() {
            Accrual::Period
        } else {
            Accrual::Rate
        };
        let start = period.start;
        match self.accrual.unwrap_or(usual) {
            Accrual::Period => {
                let (elapsed, length) = (days_between(start, date), days_between(start, flow.date));
                let accrued = Money(kopecks(&[flow.coupon, elapsed.into()], length.into()));
                trace.step(
                    CONVENTIONS,
                    Note::AccruedByPeriod {
                        start,
                        end: flow.date,
                        accrued,
                    },
                );
                let values = [
                    Money(flow.coupon).into(),
                    elapsed.into(),
                    length.into(),
                    accrued.into(),
                ];
                trace.formula(r"A = #0 × \frac{#1}{#2} = #3", &values);
                Ok(accrued)
            }
            Accrual::Rate => {
                let rate = flow
                    .rate
                    .ok_or_else(|| Issue::error(Note::RateUnknown { date: flow.date }))?;
                let earlier = &self.flows[..self.flows.len() - self.after(date).len()];
                let face = Money(self.average_face(self.face(date).0, earlier, period, date));
                let part = self.day_count.fraction(period, date);
                let accrued = Money(kopecks(
                    &[face.0, rate.0, part.over as f64],
                    100.0 * part.under as f64,
                ));
                trace.step(
                    CONVENTIONS,
                    Note::AccruedByRate {
                        start,
                        day_count: self.day_count,
                        accrued,
                    },
                );
                let (over, under) = (Value::Count(part.over), Value::Count(part.under));
                let values = [
                    face.into(),
                    Value::Number(rate.0, 4),
                    over,
                    under,
                    accrued.into(),
                ];
                trace.formula(r"A = #0 × #1 % × \frac{#2}{#3} = #4", &values);
                Ok(accrued)
            }
        }
    }
}
