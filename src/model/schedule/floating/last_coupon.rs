//! The exchange's way with a floater's yield: it repeats the last known coupon.

use super::working::Earned;
use super::{Floater, FloatingNote};
use crate::diagnostics::Trace;
use crate::math::dates::add_days;
use crate::math::day_count::Period;
use crate::model::schedule::{CONVENTIONS, Fixing, Flow, Schedule};
use crate::model::security::Terms;
use crate::model::{Date, Money, days_between};

/// Periods on calendar months differ by up to this many days, and still take the same coupon.
const SAME_LENGTH_DAYS: i32 = 3;

/// A coupon whose size is known, and what earned it.
struct KnownCoupon {
    period: Period,
    face: Money,
    coupon: f64,
    /// Whether the schedule has it. Otherwise it was computed from the fixings for this purpose.
    is_listed: bool,
}

impl Schedule {
    /// Whether the exchange's yield counts other payments than a model does.
    pub fn has_own_payments_for_yield(&self, date: Date) -> bool {
        self.is_linker()
            || self
                .repeating_last_coupon(date, &mut Trace::off())
                .is_some()
    }

    /// The schedule with the last known coupon in place of those that are projected at a fixing.
    ///
    /// It is `None` if no coupon is projected so, or none is known yet. Nor is one repeated for a
    /// company's bond that earns day by day: the exchange's own yield of such a bond does not.
    pub(in crate::model::schedule) fn repeating_last_coupon(
        &self,
        date: Date,
        trace: &mut Trace,
    ) -> Option<Self> {
        let floater = self.floater.as_ref()?;
        let is_projected = |flow: &Flow| flow.fixing == Fixing::Projected;
        if floater.index.curve.is_some() || !self.after(date).iter().any(is_projected) {
            return None;
        }
        if !self.government && floater.earns_daily(self.current_coupon(date)?) {
            return None;
        }
        let Some(last) = self.last_known_coupon(floater, date) else {
            trace.reading(CONVENTIONS, FloatingNote::NoCouponToRepeat);
            return None;
        };
        let repeated = FloatingNote::LastCouponRepeated {
            coupon: Money(last.coupon),
            date: last.period.end,
        };
        trace.reading(CONVENTIONS, repeated);
        if !last.is_listed {
            let earned = Earned {
                period: last.period,
                to: last.period.end,
                face: last.face,
                amount: Money(last.coupon),
            };
            floater.show_fixings(&earned, &self.terms, trace);
        }

        let mut schedule = Self {
            floater: None,
            ..self.clone()
        };
        for flow in &mut schedule.flows {
            if flow.date > last.period.end
                && (flow.fixing != Fixing::Fixed || flow.start <= Some(date))
                && let Some(period) = self.period(flow)
            {
                flow.coupon = last.scaled_to(period, self.face_before(flow.date), &self.terms);
                flow.rate = None;
                flow.fixing = Fixing::Fixed;
            }
        }
        Some(schedule)
    }

    /// The latest coupon that is fixed in advance. Of a bond that earns day by day, the last paid.
    fn last_known_coupon(&self, floater: &Floater, date: Date) -> Option<KnownCoupon> {
        let running = self.current_coupon(date)?;
        let is_known = |flow: &&Flow| matches!(flow.fixing, Fixing::Fixed | Fixing::FromFixings);
        let counts = |flow: &&Flow| flow.date != running.date || !floater.earns_daily(flow);
        let listed = self.flows.iter().filter(is_known).rfind(counts);
        if let Some(flow) = listed
            && Some(flow.date) >= running.start
        {
            return Some(KnownCoupon {
                period: self.period(flow)?,
                face: self.face_before(flow.date),
                coupon: flow.coupon,
                is_listed: true,
            });
        }
        floater.coupon_before(self.period(running)?, self.face(date), &self.terms)
    }

    pub(super) fn face_before(&self, date: Date) -> Money {
        self.face(add_days(date, -1))
    }
}

impl Floater {
    /// Whether a coupon builds up day by day. A stated one does so only if the rule is known.
    fn earns_daily(&self, flow: &Flow) -> bool {
        if flow.fixing == Fixing::Fixed {
            return self.is_known_to_earn_daily();
        }
        self.rule.is_in_arrears()
    }

    /// The coupon period before `running`, if the bond had one.
    pub(super) fn period_before(&self, running: Period) -> Option<Period> {
        let start = self.coupon_period?.shift(running.start, -1);
        if self.issue_date.is_some_and(|issued| issued > start) {
            return None;
        }
        Some(Period {
            start,
            end: running.start,
            ..running
        })
    }

    /// The coupon of the period before `running`, if the bond had one and its fixings are given.
    fn coupon_before(&self, running: Period, face: Money, terms: &Terms) -> Option<KnownCoupon> {
        let period = self.period_before(running)?;
        if !self.is_fixed(period) {
            return None;
        }
        let interest = self.interest(period, period.end).ok()?;
        Some(KnownCoupon {
            period,
            face,
            coupon: terms.interest(&[face.0, interest.0], 100.0),
            is_listed: false,
        })
    }
}

impl KnownCoupon {
    /// The same coupon on another face, and over another length if that period is an odd one.
    fn scaled_to(&self, period: Period, face: Money, terms: &Terms) -> f64 {
        let own_days = days_between(self.period.start, self.period.end);
        let mut days = days_between(period.start, period.end);
        if (days - own_days).abs() <= SAME_LENGTH_DAYS {
            days = own_days;
        }
        if days == own_days && face == self.face {
            return self.coupon;
        }
        terms.interest(
            &[self.coupon, face.0, days.into()],
            self.face.0 * f64::from(own_days),
        )
    }
}
