//! A scenario that repeats a span of the pasted curve history.

use super::Quarter;
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::methods::stress::rates::KeyRates;
use crate::methods::stress::steps::Step;
use crate::model::curve::Curves;
use crate::model::{Date, Text};
use crate::tables::schema::CURVES;

/// The span of history to repeat.
#[derive(Clone, Copy)]
pub struct Span {
    pub from: Date,
    pub to: Date,
}

impl Span {
    /// How many quarters it takes to cover the span.
    pub fn quarters(self) -> usize {
        (1..)
            .find(|&count| self.end_of_quarter(count) == self.to)
            .unwrap_or(1)
    }

    fn end_of_quarter(self, count: usize) -> Date {
        add_months(self.from, 3 * count as i32).min(self.to)
    }

    /// Quarter `k` moves today's rates as the history moved in the `3k` months from the span's start.
    pub fn path(
        self,
        curves: &Curves,
        currency: &Text,
        start: KeyRates,
        trace: &mut Trace,
    ) -> Result<Vec<Quarter>, Issue> {
        let first = rates_on(self.from, curves, currency, trace)?;
        let mut path = Vec::new();
        for count in 1..=self.quarters() {
            let later = rates_on(self.end_of_quarter(count), curves, currency, trace)?;
            path.push(Quarter {
                rates: start.shifted(later.change_since(first)),
                spread_factor: 1.0,
            });
        }
        Ok(path)
    }
}

fn rates_on(
    day: Date,
    curves: &Curves,
    currency: &Text,
    trace: &mut Trace,
) -> Result<KeyRates, Issue> {
    let curve = curves.in_force(currency, day, trace)?;
    if curve.date.is_none() {
        let currency = currency.clone();
        return Err(Issue::missing(Step::ReplayNeedsHistory { currency }).needs(&CURVES));
    }
    Ok(KeyRates::from_curve(&curve))
}
