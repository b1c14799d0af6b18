//! Positions added up by currency, scenario and quarter.

use std::collections::BTreeMap;

use super::{Plan, Stressed};
use crate::math::decimal::round;
use crate::model::{Money, Security, Text};

/// Every figure is rounded to 0.01 before differences are taken, so the three parts add up to the change.
#[derive(Clone, Debug)]
pub struct Total {
    pub currency: Text,
    /// A place in [`Plan::scenarios`].
    pub scenario: usize,
    /// Counted from 0.
    pub quarter: usize,
    pub start: Money,
    pub value: Money,
    pub cash: Money,
    pub cash_to_date: Money,
    pub change: Money,
    /// The date alone moves, so this holds the pull to par and the flows that were paid out.
    pub time: Money,
    pub rates: Money,
    /// The scenario's factor, and the floor at zero.
    pub spread: Money,
    /// Whether every position in the currency is in it.
    pub complete: bool,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    start: f64,
    aged: f64,
    rerated: f64,
    value: f64,
    cash: f64,
    missing: bool,
}

pub fn totals<'a>(
    plan: &Plan,
    bonds: impl Iterator<Item = (&'a Security, Option<&'a Stressed>)>,
) -> Vec<Total> {
    let mut by_currency: BTreeMap<&Text, Vec<Sums>> = BTreeMap::new();
    let mut cash = Vec::new();
    for (bond, stressed) in bonds {
        let Some(position) = bond.position() else {
            continue;
        };
        let sums = by_currency
            .entry(&bond.currency)
            .or_insert_with(|| vec![Sums::default(); plan.prices_per_bond()]);
        cash.clear();
        cash.extend(stressed.iter().flat_map(|stressed| {
            (0..plan.ends.len()).map(|quarter| stressed.start.cash(plan, quarter).0)
        }));
        for scenario in &plan.scenarios {
            for (quarter, sum) in sums[scenario.offset..][..scenario.quarters]
                .iter_mut()
                .enumerate()
            {
                let rerated = stressed.map_or(f64::NAN, |stressed| {
                    stressed.rerated[scenario.offset + quarter]
                });
                let priced = stressed
                    .and_then(|stressed| Some((stressed, stressed.price(scenario, quarter)?)));
                let Some((stressed, price)) =
                    priced.filter(|(stressed, _)| (rerated + stressed.aged[quarter]).is_finite())
                else {
                    sum.missing = true;
                    continue;
                };
                sum.start += position.quantity * stressed.start.dirty.0;
                sum.aged += position.quantity * stressed.aged[quarter];
                sum.rerated += position.quantity * rerated;
                sum.value += position.quantity * price.0;
                sum.cash += position.quantity * cash[quarter];
            }
        }
    }
    by_currency
        .into_iter()
        .flat_map(|(currency, sums)| rounded(plan, currency, &sums))
        .collect()
}

fn rounded(plan: &Plan, currency: &Text, sums: &[Sums]) -> Vec<Total> {
    let money = |amount| Money(round(amount, 2));
    let mut totals = Vec::new();
    for (place, scenario) in plan.scenarios.iter().enumerate() {
        let mut cash_to_date = Money(0.0);
        for (quarter, sum) in sums[scenario.offset..][..scenario.quarters]
            .iter()
            .enumerate()
        {
            let [start, aged, rerated, value, cash] =
                [sum.start, sum.aged, sum.rerated, sum.value, sum.cash].map(money);
            cash_to_date = money(cash_to_date.0 + cash.0);
            totals.push(Total {
                currency: currency.clone(),
                scenario: place,
                quarter,
                start,
                value,
                cash,
                cash_to_date,
                change: money(value.0 - start.0),
                time: money(aged.0 - start.0),
                rates: money(rerated.0 - aged.0),
                spread: money(value.0 - rerated.0),
                complete: !sum.missing,
            });
        }
    }
    totals
}
