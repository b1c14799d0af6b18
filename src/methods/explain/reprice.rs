//! A price's own payments, discounted again at a shifted spread and curve.

use super::subject::Subject;
use super::words::WhatIf;
use crate::diagnostics::{Discounted, Issue, Trace};
use crate::math::discount::{Compounding, Term, present_value};
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::schedule::{Right, Schedule};
use crate::model::{Date, Money, Rate, Spread};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Shift {
    pub spread: Spread,
    /// Of the curve as it is published, with annual compounding.
    pub curve: Spread,
}

pub struct Repricer {
    rows: Discounted,
    /// The rows' total, but for any prescribed rounding or expert adjustment.
    dirty: Money,
    /// Whether the spread follows from the price, and not the price from the spread.
    implied: bool,
}

impl Repricer {
    /// The error says why the price cannot be moved.
    pub fn of(subject: &Subject) -> Result<Self, WhatIf> {
        if !subject.security.is_bond() {
            return Err(WhatIf::NoShiftsShare);
        }
        let (dirty, date) = subject
            .dirty
            .zip(subject.run.date)
            .ok_or(WhatIf::NoShiftsUnpriced)?;
        if dirty.0 == 0.0 {
            return Err(WhatIf::NoShiftsZero);
        }
        let rows = match subject.discounted.last() {
            Some(rows) => Some(rows.clone()),
            None => at_price(subject, date, dirty)
                .map_err(|issue| WhatIf::NoShifts { why: issue.message })?,
        };
        let implied = subject.fair.is_some_and(|fair| fair.model.is_none());
        Ok(Self {
            rows: rows.ok_or(WhatIf::NoShiftsUnpriced)?,
            dirty,
            implied,
        })
    }

    pub fn spread(&self) -> Spread {
        Spread(self.rows.spread)
    }

    pub fn about(&self) -> WhatIf {
        let (spread, last) = (
            self.spread(),
            self.rows.rows.last().map_or(self.rows.date, |row| row.date),
        );
        if self.implied {
            WhatIf::Implied { spread, last }
        } else {
            WhatIf::Modelled { spread, last }
        }
    }

    /// The price with accrued interest. There is none where a rate would reach −100%.
    pub fn price(&self, shift: Shift) -> Option<Money> {
        if shift == Shift::default() {
            return Some(self.dirty);
        }
        let (rows, compounding) = (&self.rows.rows, self.rows.compounding);
        let spread = self.spread().0 + shift.spread.0;
        let rate = |place: usize| match compounding {
            Compounding::Annual => rows[place].rate + shift.curve.0,
            Compounding::Continuous => {
                Rate(Rate::from_continuous(rows[place].rate).0 + shift.curve.0).continuous()
            }
        };
        let terms: Vec<Term> = rows
            .iter()
            .enumerate()
            .map(|(place, row)| Term {
                years: row.years,
                amount: row.amount,
                rate: rate(place),
            })
            .collect();
        if !terms.iter().all(|term| 1.0 + term.rate + spread > 0.0) {
            return None;
        }
        let total = present_value(
            terms.len(),
            |place| terms[place],
            spread,
            compounding,
            |_, _| {},
        );
        Some(Money(self.dirty.0 + total - self.rows.total))
            .filter(|price| (0.0..1e290).contains(&price.0))
    }
}

/// For a price that the method did not discount: the payments to the nearest put, at their Z-spread.
fn at_price(subject: &Subject, date: Date, dirty: Money) -> Result<Option<Discounted>, Issue> {
    let (bond, curves, mut trace) = (subject.security, subject.run.case.curves(), Trace::on());
    let schedule = Schedule::resolve(bond, curves, date, &mut trace)?;
    let payments = schedule.payments(date, schedule.nearest(Right::Put, date), &mut trace)?;
    let pricing = Pricing::new(
        date,
        payments,
        Base::of(curves.find(&bond.currency, date)?.clone()),
        Convention::ANNUAL,
    );
    pricing.value(pricing.solve(dirty)?, &mut trace)?;
    Ok(trace.discounted().last().cloned())
}
