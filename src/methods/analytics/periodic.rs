//! Payments that are timed in coupon periods, and the nominal yield that prices them.

use super::words::Heading;
use crate::diagnostics::{Column, LiveCell, LiveTable, Value};
use crate::document::Label;
use crate::math::discount::{Compounding, Term};
use crate::math::root::solve_spread;
use crate::model::{Date, Percent};

pub struct PeriodicPayments {
    pub settlement: Date,
    /// Each term's `years` are coupon periods.
    pub terms: Vec<Term>,
    pub frequency: u32,
    /// The price with accrued interest, in the unit of the payments.
    pub dirty: f64,
}

impl PeriodicPayments {
    /// The annual nominal rate at which the payments are worth the price.
    pub fn nominal_yield(&self) -> Option<Percent> {
        let per_period = match &self.terms[..] {
            [last] => (last.amount / self.dirty - 1.0) / last.years,
            terms => solve_spread(terms, Compounding::Annual, self.dirty).ok()?,
        };
        if !per_period.is_finite() {
            return None;
        }
        Some(Percent(per_period * f64::from(self.frequency) * 100.0))
    }

    /// The payments discounted at their nominal yield. `total` names their sum.
    pub fn table(&self, nominal: Percent, total: Heading) -> LiveTable {
        let row = |term: &Term| {
            let (factor, formula) = self.factor(term.years, nominal);
            vec![
                LiveCell::given(Value::Number(term.years, 6)),
                LiveCell::given(Value::Number(term.amount, 4)),
                LiveCell::computed(factor, 8, formula),
                LiveCell::computed(term.amount * factor, 4, "{payment}*{factor}"),
            ]
        };
        let sum = LiveCell::computed(self.dirty, 6, "SUM({present_value:})");
        LiveTable {
            title: Heading::NominalTable.into(),
            above: vec![
                LiveCell::given(Value::Number(nominal.0, 6)).named("yield", Heading::NominalYield),
                LiveCell::given(self.frequency as usize).named("frequency", Heading::Frequency),
            ],
            columns: vec![
                Column::new("periods", Heading::Periods),
                Column::new("payment", Label::Payment),
                Column::new("factor", Heading::Factor),
                Column::new("present_value", Label::PresentValue),
            ],
            rows: self.terms.iter().map(row).collect(),
            below: vec![sum.named("total", total)],
            date: self.settlement,
        }
    }

    /// A discount factor and its formula. Interest is simple in the last period.
    fn factor(&self, periods: f64, nominal: Percent) -> (f64, &'static str) {
        let per_period = nominal.0 / 100.0 / f64::from(self.frequency);
        if self.terms.len() == 1 {
            let factor = 1.0 / (1.0 + per_period * periods);
            return (factor, "1/(1+{yield}/100/{frequency}*{periods})");
        }
        let factor = libm::pow(1.0 + per_period, -periods);
        (factor, "1/(1+{yield}/100/{frequency})^{periods}")
    }
}
