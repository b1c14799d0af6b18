//! The accrued interest of a floater that earns day by day.

use super::interest::Run;
use super::notes::Heading;
use super::{FixingRule, Floater, FloatingNote};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::math::day_count::Period;
use crate::model::schedule::{CONVENTIONS, Fixing, Flow, Schedule, average_face};
use crate::model::{Date, Money};

impl Schedule {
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
            if matches!(flow.fixing, Fixing::Forward | Fixing::LastKnown) {
                let index = floater.index.name.clone();
                let warning = Issue::warning(FloatingNote::AccruedWithoutFixings { index });
                trace.raise(floater.index.asking_for_rates(warning));
            }
            return None;
        };
        let paid = &self.flows[..self.flows.len() - self.after(date).len()];
        let face = average_face(self.face(date).0, paid, self.terms.day_count, period, date);
        let accrued = Money(self.terms.interest(&[face, interest.0], 100.0));
        let start = period.start;
        trace.step(CONVENTIONS, FloatingNote::Accrued { start, accrued });
        trace.table(|| floater.table_of_fixings(period, date));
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

impl Floater {
    fn table_of_fixings(&self, period: Period, to: Date) -> Table {
        let mut columns = vec![
            Column::new("first_day", Heading::FirstDay),
            Column::new("days", Heading::Days),
            Column::new("fixed_on", Heading::FixedOn),
            Column::new("index_pct", Heading::Index),
            Column::new("year_days", Heading::YearDays),
        ];
        let has_daily_rate = self.rule == FixingRule::Average;
        if has_daily_rate {
            columns.push(Column::new("coupon_rate_pct", Heading::CouponRate));
        }
        let row = |run: &Run| {
            let mut cells = vec![
                run.first_day.into(),
                run.days.into(),
                run.index.fixed_on.into(),
                run.index.rate.into(),
                Value::Number(run.year_days, 0),
            ];
            if has_daily_rate {
                cells.push(self.coupon_rate(run.index.rate).into());
            }
            cells
        };
        Table {
            title: Heading::Fixings.into(),
            columns,
            rows: self.runs(period, to).iter().flatten().map(row).collect(),
        }
    }
}
