//! What a schedule assumes, where nothing that was published could test it.

use super::check::{Check, Finding};
use super::check_notes::CheckNote;
use super::conventions::may_earn_daily;
use super::coupon_dates::{DaysOrMonths, days_or_months};
use super::floating::FixingRule;
use super::resolve::{KOPECK_TOLERANCE, Projection};
use super::{Fixing, Note, Schedule, is_same_money, needing_flows};
use crate::diagnostics::Trace;
use crate::math::decimal::kopecks;
use crate::model::published::Publication;
use crate::model::security::Terms;
use crate::model::{Case, Date, Money, Percent, Security};

impl Schedule {
    /// Warns of what was assumed and could not be checked.
    pub(super) fn warn_of_doubts(
        &self,
        security: &Security,
        case: &Case,
        check: &Check,
        date: Date,
        trace: &mut Trace,
    ) {
        let terms = &security.terms;
        let is_unchecked = matches!(check.finding, Finding::NoEvidence | Finding::AccruedAgrees);
        if is_unchecked && self.is_guessed && !terms.is_type_stated && !terms.structured {
            trace.raise(needing_flows(CheckNote::Unchecked));
        }
        let row = security.row_to_check();
        if row.is_some_and(|row| row.has_foreign_accrued) && !terms.is_day_count_stated {
            trace.warn(CheckNote::AccruedUnchecked);
        }
        if self.terms.trades_flat && row.is_some_and(|row| row.source == Publication::Own) {
            trace.warn(CheckNote::TypedFlat);
        }
        if matches!(check.finding, Finding::NoEvidence) {
            let by_days = self.accrued_both_ways(security, case, date);
            let by_fixings = self.accrued_evenly_or_daily(security, case, date);
            for doubt in by_days.into_iter().chain(by_fixings) {
                trace.warn(doubt);
            }
        }
    }

    /// The accrued interest of a floater's stated coupon, if its fixings would give another.
    fn accrued_evenly_or_daily(
        &self,
        security: &Security,
        case: &Case,
        date: Date,
    ) -> Option<CheckNote> {
        if !may_earn_daily(security) {
            return None;
        }
        let terms = Terms {
            fixing: Some(FixingRule::Average),
            ..security.terms.clone()
        };
        let daily = accrued_by(&terms, security, case, date)?;
        let evenly = self.accrued(date, &mut Trace::off()).ok()?;
        if is_same_money(daily, evenly) {
            return None;
        }
        Some(CheckNote::EvenOrDaily { evenly, daily })
    }

    /// The accrued interest by months and by days, if nothing tells which the bond pays by.
    fn accrued_both_ways(&self, security: &Security, case: &Case, date: Date) -> Option<CheckNote> {
        let DaysOrMonths::Unknown(days) = days_or_months(security) else {
            return None;
        };
        let terms = Terms {
            coupon_period_days: Some(days),
            ..security.terms.clone()
        };
        Some(CheckNote::DaysOrMonths {
            by_months: self.accrued(date, &mut Trace::off()).ok()?,
            days,
            by_days: accrued_by(&terms, security, case, date)?,
        })
    }

    /// Notices a running coupon that is several times off its stated rate.
    ///
    /// Such a coupon is in another unit, most often percent of face.
    pub(super) fn coupon_against_rate(&self, date: Date) -> Option<Note> {
        const TIMES: f64 = 4.0;
        let flow = self.current_coupon(date)?;
        let rate = flow.rate.or(self.terms.coupon_rate)?;
        if flow.fixing != Fixing::Fixed || flow.coupon <= 0.0 || rate <= Percent::ZERO {
            return None;
        }
        let years = self.years_of(flow)?;
        let expected = self.face(date).0 * rate.0 / 100.0 * years;
        let is_equal = (flow.coupon - expected).abs() <= KOPECK_TOLERANCE;
        let is_near = (1.0 / TIMES..TIMES).contains(&(flow.coupon / expected));
        if is_equal || is_near {
            return None;
        }
        Some(Note::CouponAgainstRate {
            coupon: Money(flow.coupon),
            rate,
            expected: Money(kopecks(&[expected], 1.0)),
        })
    }
}

/// The accrued interest under another reading of the bond's terms.
fn accrued_by(terms: &Terms, security: &Security, case: &Case, date: Date) -> Option<Money> {
    let trace = &mut Trace::off();
    let schedule = Schedule::build(security, terms, case, date, Projection::IndexCurve, trace);
    schedule.ok()?.accrued(date, trace).ok()
}
