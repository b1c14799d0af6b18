//! The positions added up by currency, scenario and quarter.

use std::collections::BTreeSet;
use std::ops::Add;

use super::loss::{Loss, Shock};
use super::scenario::{Plan, Scenario};
use super::stressed::Stressed;
use crate::methods::Valuations;
use crate::model::portfolio::{Portfolio, Position};
use crate::model::{Money, Text};

/// The portfolio in one currency, at the end of one quarter of one scenario.
#[derive(Clone, Debug)]
pub struct QuarterTotal {
    pub currency: Text,
    /// An index in [`Plan::scenarios`].
    pub scenario: usize,
    /// Counted from 0.
    pub quarter: usize,
    /// There are no amounts if no position has a price.
    pub amounts: Option<Amounts>,
    pub complete: bool,
    /// Whether it lacks anything but shares, which the clause does not value.
    pub lacks_more_than_shares: bool,
}

/// Each sum is rounded to 0.01 before differences are taken, so the three parts add up to the change.
#[derive(Clone, Copy, Debug)]
pub struct Amounts {
    pub start: Money,
    pub value: Money,
    pub cash: Money,
    pub cash_to_date: Money,
    pub change: Money,
    /// Only the date moves, so this holds the pull to par and the payments that were made.
    pub from_time: Money,
    pub from_rates: Money,
    /// The effect of the scenario's factor, and of the floor at zero.
    pub from_spread: Money,
    /// Against the same quarter on an unchanged curve.
    pub loss: Loss,
}

impl Amounts {
    /// The gain or loss since the start, with the cash received.
    pub fn result(&self) -> Money {
        self.change + self.cash_to_date
    }
}

/// A position's value at each step from the starting price to the stressed one.
#[derive(Clone, Copy)]
struct Values {
    start: Money,
    aged: Money,
    rerated: Money,
    shock: Shock,
    cash: Money,
}

impl Add for Values {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            start: self.start + other.start,
            aged: self.aged + other.aged,
            rerated: self.rerated + other.rerated,
            shock: self.shock + other.shock,
            cash: self.cash + other.cash,
        }
    }
}

/// A held bond's prices, with its cash by quarter worked out once for all scenarios.
struct HeldBond<'a> {
    stressed: &'a Stressed,
    cash: Vec<Money>,
}

impl<'a> HeldBond<'a> {
    fn new(stressed: &'a Stressed, plan: &Plan) -> Self {
        let quarters = 0..plan.quarter_ends.len();
        Self {
            stressed,
            cash: quarters
                .map(|quarter| stressed.start.cash(plan, quarter))
                .collect(),
        }
    }

    fn values(
        &self,
        plan: &Plan,
        position: Position,
        scenario: &Scenario,
        quarter: usize,
    ) -> Option<Values> {
        let quantity = position.quantity;
        let moved_cash = self.stressed.moved_cash(scenario, quarter);
        Some(Values {
            start: self.stressed.start.dirty * quantity,
            aged: self.stressed.aged_price(quarter)? * quantity,
            rerated: self.stressed.rerated_price(scenario, quarter)? * quantity,
            shock: self.stressed.shock(plan, scenario, quarter)? * quantity,
            cash: moved_cash.unwrap_or(self.cash[quarter]) * quantity,
        })
    }
}

/// The totals of each currency in which a bond is held.
pub fn totals(
    portfolio: &Portfolio,
    plan: &Plan,
    bonds: &Valuations<Stressed>,
) -> Vec<QuarterTotal> {
    let held_bonds = portfolio
        .securities()
        .iter()
        .filter(|security| security.is_bond());
    let currencies: BTreeSet<&Text> = held_bonds.map(|bond| &bond.currency).collect();
    let of_currency = |currency| totals_in(currency, &portfolio.in_currency(currency), plan, bonds);
    currencies.into_iter().flat_map(of_currency).collect()
}

fn totals_in(
    currency: &Text,
    portfolio: &Portfolio,
    plan: &Plan,
    bonds: &Valuations<Stressed>,
) -> Vec<QuarterTotal> {
    let valued = portfolio.valued(|bond| Some(HeldBond::new(bonds.get(&bond.id)?, plan)));
    let shares = portfolio
        .securities()
        .iter()
        .filter(|security| !security.is_bond())
        .count();
    let mut totals = Vec::new();
    for (index, scenario) in plan.scenarios.iter().enumerate() {
        let mut cash_before = Money::ZERO;
        for quarter in 0..scenario.quarters {
            let total = valued
                .total(|_, position, bond| bond.values(plan, position, scenario, quarter).into());
            let amounts = total.sum().map(|sum| amounts(sum, cash_before));
            if let Some(amounts) = amounts {
                cash_before = amounts.cash_to_date;
            }
            totals.push(QuarterTotal {
                currency: currency.clone(),
                scenario: index,
                quarter,
                amounts,
                complete: total.is_complete(),
                lacks_more_than_shares: !total.is_complete_but_for(shares),
            });
        }
    }
    totals
}

fn amounts(sum: Values, cash_before: Money) -> Amounts {
    let start = sum.start.rounded();
    let aged = sum.aged.rounded();
    let rerated = sum.rerated.rounded();
    let value = sum.shock.stressed.rounded();
    let cash = sum.cash.rounded();
    Amounts {
        start,
        value,
        cash,
        cash_to_date: (cash_before + cash).rounded(),
        change: (value - start).rounded(),
        from_time: (aged - start).rounded(),
        from_rates: (rerated - aged).rounded(),
        from_spread: (value - rerated).rounded(),
        loss: sum.shock.loss(),
    }
}
