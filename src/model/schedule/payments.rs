//! What a holder receives between a date and a horizon.

use super::check_notes::CheckNote;
use super::from_flows::HOLIDAY_DAYS;
use super::linker::LinkerNote;
use super::needing_flows;
use super::{CONVENTIONS, Fixing, Flow, Horizon, Note, Payment, Schedule, outstanding};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_days;
use crate::model::{Date, Money, table_names};

/// An option usually falls a few days after a coupon. Where the interest that it leaves out is over
/// this share of the face, that needs a warning.
const USUAL_SHARE_LEFT_OUT: f64 = 0.005;

impl Schedule {
    /// What is paid after `date`, up to and including the horizon, with the remaining face there.
    ///
    /// These are the payments that a model discounts: a floater's are projected, and a linker's are
    /// indexed. A linker has none until [`Schedule::with_inflation`] gives it a rate.
    pub fn payments(
        &self,
        date: Date,
        horizon: Horizon,
        trace: &mut Trace,
    ) -> Result<Vec<Payment>, Issue> {
        let on_todays_face = self.payments_on_todays_face(date, horizon, trace)?;
        self.indexed(on_todays_face, date, trace)
    }

    /// The payments that the exchange's yield and duration count.
    ///
    /// A linker's are real, and a floater with no index curve repeats its last known coupon.
    pub fn payments_for_yield(
        &self,
        date: Date,
        horizon: Horizon,
        trace: &mut Trace,
    ) -> Result<Vec<Payment>, Issue> {
        if self.is_linker() {
            trace.step(CONVENTIONS, LinkerNote::Real);
        }
        match self.repeating_last_coupon(date, trace) {
            Some(repeating) => repeating.payments_on_todays_face(date, horizon, trace),
            None => self.payments_on_todays_face(date, horizon, trace),
        }
    }

    fn payments_on_todays_face(
        &self,
        date: Date,
        horizon: Horizon,
        trace: &mut Trace,
    ) -> Result<Vec<Payment>, Issue> {
        self.require_model()?;
        let future = self.after(date);
        let (due, beyond) =
            future.split_at(future.partition_point(|flow| flow.date <= horizon.date));
        self.report_estimates(due, trace)?;
        self.warn_past_known_coupons(due, trace);
        let gone_ex = self.coupon_gone_ex(date).map(|flow| flow.date);

        let mut payments = Vec::with_capacity(due.len() + 1);
        for flow in due {
            payments.push(Payment {
                date: flow.date,
                coupon: if gone_ex == Some(flow.date) {
                    0.0
                } else {
                    flow.coupon
                },
                principal: flow.principal,
            });
        }
        if !beyond.is_empty() {
            let early = self.early_repayment(date, horizon, beyond, trace)?;
            add_to(&mut payments, early);
        } else if self.perpetual
            && let Some(last) = payments.last_mut()
        {
            last.principal = 0.0;
        }

        payments.retain(|payment| payment.amount() > 0.0);
        if payments.is_empty() {
            return Err(self.redeemed(date));
        }
        Ok(payments)
    }

    /// What an option pays in place of the flows beyond it.
    fn early_repayment(
        &self,
        bought: Date,
        horizon: Horizon,
        beyond: &[Flow],
        trace: &mut Trace,
    ) -> Result<Payment, Issue> {
        if self.bare {
            return Err(Issue::missing(Note::BareAmountsWithOption).needs(table_names::FLOWS));
        }
        let date = horizon.date;
        let principal = outstanding(beyond) * horizon.strike.0 / 100.0;
        let accrued = self.interest_to_buyer(bought, date);
        if horizon.with_accrued {
            let accrued = accrued?;
            if accrued > Money::ZERO {
                trace.reading(CONVENTIONS, Note::AccruedPaidAtOption { date, accrued });
            } else if accrued < Money::ZERO {
                trace.reading(CONVENTIONS, Note::ExCouponAtOption { date, accrued });
            }
            return Ok(Payment {
                date,
                coupon: accrued.0,
                principal,
            });
        }
        if let Ok(accrued) = accrued
            && accrued > Money::ZERO
        {
            trace.reading(CONVENTIONS, Note::AccruedLeftOut { date, accrued });
            if accrued > Money(USUAL_SHARE_LEFT_OUT * principal) {
                trace.warn(Note::AccruedLeftOut { date, accrued });
            }
        }
        Ok(Payment {
            date,
            coupon: 0.0,
            principal,
        })
    }

    /// The interest that an option on `date` pays with its strike, to one who buys on `bought`.
    pub fn interest_at_option(&self, bought: Date, date: Date) -> Money {
        // Where it is not known, `payments` gives the error.
        self.interest_to_buyer(bought, date).unwrap_or(Money::ZERO)
    }

    /// The interest earned by `date`, less the running coupon if that goes to the seller.
    fn interest_to_buyer(&self, bought: Date, date: Date) -> Result<Money, Issue> {
        let trace = &mut Trace::off();
        match self.coupon_gone_ex(bought) {
            Some(coupon) if date < coupon.date => self.accrued(date, trace),
            _ => self.interest_earned(date, trace),
        }
    }

    /// Warns if a guessed schedule counts a coupon whose period starts after the known ones end.
    fn warn_past_known_coupons(&self, due: &[Flow], trace: &mut Trace) {
        if let Some(until) = due
            .last()
            .and_then(|flow| self.known_coupons_end_before(flow))
        {
            trace.raise(needing_flows(CheckNote::PastKnownCoupons { until }));
        }
    }

    /// The day on which the known coupons end, if this flow's coupon is a guess beyond it.
    pub fn known_coupons_end_before(&self, flow: &Flow) -> Option<Date> {
        let until = self.terms.coupons_known_until.filter(|_| self.is_guessed)?;
        let is_beyond = flow.start >= Some(add_days(until, -HOLIDAY_DAYS)) && flow.date > until;
        is_beyond.then_some(until)
    }

    /// Says which of the coupons that count are estimates, and refuses one that has no estimate.
    fn report_estimates(&self, due: &[Flow], trace: &mut Trace) -> Result<(), Issue> {
        let first = |fixing| due.iter().find(|flow| flow.fixing == fixing);
        if let Some(flow) = first(Fixing::Unknown) {
            return Err(self.unknown_coupon(flow));
        }
        self.report_projection(due, trace);
        if let Some((flow, index)) = first(Fixing::Forward).zip(self.terms.floating_index.clone()) {
            trace.reading(
                CONVENTIONS,
                Note::ForwardCoupons {
                    from: flow.date,
                    index,
                },
            );
        }
        if let Some(flow) = first(Fixing::LastKnown) {
            trace.warn(Note::LastKnownRate {
                from: flow.date,
                rate: flow.rate.unwrap_or_default(),
            });
        }
        Ok(())
    }
}

/// Appends a payment, or adds it to the last one if that is on the same day.
fn add_to(payments: &mut Vec<Payment>, more: Payment) {
    match payments.last_mut() {
        Some(last) if last.date == more.date => {
            last.principal += more.principal;
            last.coupon += more.coupon;
        }
        _ => payments.push(more),
    }
}
