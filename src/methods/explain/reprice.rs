//! A price's own payments, discounted again at a shifted spread and curve.

use super::Subject;
use super::words::WhatIf;
use crate::diagnostics::{Discounted, DiscountedRow, Issue, Trace};
use crate::math::discount::{Compounding, Term, present_value};
use crate::model::pricing::{Base, Convention, LARGEST_PRICE, Pricing};
use crate::model::schedule::{Right, Schedule};
use crate::model::{Date, Money, Rate, Spread};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Shift {
    pub spread: Spread,
    /// A shift of the curve as it is published, with annual compounding.
    pub curve: Spread,
}

pub struct Repricer {
    table: Discounted,
    /// The table's total, but for any prescribed rounding or expert adjustment.
    dirty: Money,
    /// Whether the spread follows from the price, and not the price from the spread.
    is_implied: bool,
}

impl Repricer {
    /// Takes the payments behind a price. The error says why the price cannot be moved.
    pub fn new(subject: &Subject) -> Result<Self, WhatIf> {
        if !subject.security.is_bond() {
            return Err(WhatIf::NoShiftsShare);
        }
        let (Some(dirty), Some(date)) = (subject.dirty, subject.run.date) else {
            return Err(WhatIf::NoShiftsUnpriced);
        };
        if dirty == Money::ZERO {
            return Err(WhatIf::NoShiftsZero);
        }
        let table = match subject.discounted.last() {
            Some(table) => Some(table.clone()),
            None => implied_table(subject, date, dirty)
                .map_err(|issue| WhatIf::NoShifts { why: issue.message })?,
        };
        Ok(Self {
            table: table.ok_or(WhatIf::NoShiftsUnpriced)?,
            dirty,
            is_implied: subject.fair.is_some_and(|fair| fair.model.is_none()),
        })
    }

    pub fn spread(&self) -> Spread {
        Spread(self.table.spread)
    }

    /// Says what the sliders move.
    pub fn description(&self) -> WhatIf {
        let spread = self.spread();
        let last = self
            .table
            .rows
            .last()
            .map_or(self.table.date, |row| row.date);
        if self.is_implied {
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
        let Spread(spread) = self.spread() + shift.spread;
        let terms: Vec<Term> = self
            .table
            .rows
            .iter()
            .map(|row| self.shifted_term(row, shift.curve))
            .collect();
        if terms.iter().any(|term| 1.0 + term.rate + spread <= 0.0) {
            return None;
        }
        let total = present_value(
            terms.len(),
            |index| terms[index],
            spread,
            self.table.compounding,
            |_, _| {},
        );
        let price = self.dirty.0 + total - self.table.total;
        if (0.0..LARGEST_PRICE).contains(&price) {
            Some(Money(price))
        } else {
            None
        }
    }

    fn shifted_term(&self, row: &DiscountedRow, shift: Spread) -> Term {
        let rate = match self.table.compounding {
            Compounding::Annual => row.rate + shift.0,
            Compounding::Continuous => (Rate::from_continuous(row.rate) + shift).continuous(),
        };
        Term {
            years: row.years,
            amount: row.amount,
            rate,
        }
    }
}

/// For a price that the method did not discount: the payments to the nearest put, at their Z-spread.
fn implied_table(subject: &Subject, date: Date, dirty: Money) -> Result<Option<Discounted>, Issue> {
    let bond = subject.security;
    let curves = subject.run.case.curves();
    let mut trace = Trace::on();
    let schedule = Schedule::resolve(bond, subject.run.case, date, &mut trace)?
        .with_inflation(subject.run.inflation);
    let payments = schedule.payments(date, schedule.nearest(Right::Put, date), &mut trace)?;
    let curve = curves.find(&bond.currency, date)?.clone();
    let pricing = Pricing::new(date, payments, Base::from_curve(curve), Convention::ANNUAL);
    pricing.value(pricing.solve(dirty)?, &mut trace)?;
    Ok(trace.discounted().last().cloned())
}
