//! The accrued interest of a floater that earns day by day.

use super::FloatingNote;
use super::working::Earned;
use crate::diagnostics::{Issue, Trace, Value};
use crate::model::schedule::{CONVENTIONS, Fixing, Flow, Schedule, average_face};
use crate::model::{Date, Money};

impl Schedule {
    /// Whether a coupon is known to be earned day by day, at fixings that are not given.
    pub(in crate::model::schedule) fn lacks_daily_fixings(&self, flow: &Flow, date: Date) -> bool {
        let Some((floater, period)) = self.floater.as_ref().zip(self.period(flow)) else {
            return false;
        };
        floater.is_known_to_earn_daily() && floater.interest(period, date).is_err()
    }

    /// The interest accrued by the fixings, or `None` if the coupon accrues evenly.
    pub(in crate::model::schedule) fn accrued_from_fixings(
        &self,
        flow: &Flow,
        date: Date,
        trace: &mut Trace,
    ) -> Option<Money> {
        let floater = self.floater.as_ref()?;
        let period = self.period(flow)?;
        let is_from_fixings = matches!(flow.fixing, Fixing::FromFixings | Fixing::Projected);
        let earns_daily = is_from_fixings && floater.rule.is_in_arrears();
        if !earns_daily && !floater.is_known_to_earn_daily() {
            return None;
        }
        let Ok(interest) = floater.interest(period, date) else {
            if flow.fixing != Fixing::Unknown && date > period.start {
                let index = floater.index.name.clone();
                let warning = Issue::warning(FloatingNote::AccruedWithoutFixings { index });
                trace.raise(floater.index.asking_for_rates(warning));
            }
            return None;
        };
        if let Some(warning) = floater.fixings_end_early(period, date) {
            trace.raise(warning);
        }
        let paid = &self.flows[..self.flows.len() - self.after(date).len()];
        let face = average_face(self.face(date).0, paid, self.terms.day_count, period, date);
        let accrued = Money(self.terms.interest(&[face, interest.0], 100.0));
        let start = period.start;
        trace.step(CONVENTIONS, FloatingNote::Accrued { start, accrued });
        let earned = Earned {
            period,
            to: date,
            face: Money(face),
            amount: accrued,
        };
        floater.show_fixings(&earned, &self.terms, trace);
        trace.formula(
            r"A = #0 × #1 % = #2",
            &[
                Money(face).into(),
                Value::Number(interest.0, 6),
                accrued.into(),
            ],
        );
        Some(accrued)
    }
}
