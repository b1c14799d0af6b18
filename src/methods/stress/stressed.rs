//! One bond's prices under every scenario, as a run keeps them.

use chrono::Datelike;

use super::loss::Shock;
use super::scenario::{Plan, Quarter, Scenario};
use super::start::Start;
use super::sweep::{DayAmount, Sweep};
use crate::diagnostics::Issue;
use crate::model::pricing::{LARGEST_PRICE, PricingError};
use crate::model::{Money, Percent, Security, Spread};

/// A dense row of prices, some of which may not exist.
///
/// A run holds up to 50 million, so a missing one is stored as NaN. No NaN leaves this type.
#[derive(Clone, Debug, Default)]
struct PriceRow(Vec<f64>);

impl PriceRow {
    fn blank(length: usize) -> Self {
        Self(vec![f64::NAN; length])
    }

    fn set(&mut self, index: usize, price: Option<f64>) {
        self.0[index] = price.unwrap_or(f64::NAN);
    }

    fn get(&self, index: usize) -> Option<Money> {
        self.0
            .get(index)
            .copied()
            .filter(|price| price.is_finite())
            .map(Money)
    }
}

/// A bond under every scenario.
#[derive(Clone, Debug)]
pub struct Stressed {
    pub start: Start,
    /// In the order of [`Scenario::offset`].
    prices: PriceRow,
    /// Only a floater whose coupons follow the scenarios has this.
    moved_cash: PriceRow,
    // Only a held bond has the next two, which split a portfolio's change into its causes.
    aged: PriceRow,
    rerated: PriceRow,
    /// The aged prices at a spread of zero. Only a held bond whose Z is below zero has them.
    floored: PriceRow,
}

/// The lowest that a price plus the cash received so far falls.
pub struct WorstResult {
    /// Against the starting price.
    pub result: Percent,
    /// An index in [`Plan::scenarios`].
    pub scenario: usize,
    pub quarter: usize,
}

impl Stressed {
    pub fn new(start: Start, bond: &Security, plan: &Plan) -> Result<Self, Issue> {
        let mut stressed = Self {
            start: start.clone(),
            prices: PriceRow::blank(plan.prices_per_bond()),
            moved_cash: PriceRow::default(),
            aged: PriceRow::default(),
            rerated: PriceRow::default(),
            floored: PriceRow::default(),
        };
        if bond.is_held() {
            stressed.aged = PriceRow::blank(plan.quarter_ends.len());
            stressed.rerated = stressed.prices.clone();
            if start.spread < Spread::ZERO {
                stressed.floored = stressed.aged.clone();
            }
        }
        let paths: Vec<_> = plan.paths_in(&bond.currency).collect();
        if start.moving_coupons.is_empty() {
            stressed.sweep(&start, bond, plan, &paths)?;
            return Ok(stressed);
        }
        stressed.moved_cash = PriceRow::blank(plan.prices_per_bond());
        for &(scenario, path) in &paths {
            let moved = start.along(plan, path);
            stressed.sweep(&moved, bond, plan, &[(scenario, path)])?;
            for quarter in 0..path.len() {
                let Money(cash) = moved.cash(plan, quarter);
                stressed
                    .moved_cash
                    .set(scenario.offset + quarter, Some(cash));
            }
        }
        // The passing of time alone moves no coupon, so the aged prices come from the projected ones.
        stressed.sweep(&start, bond, plan, &[])?;
        Ok(stressed)
    }

    /// Prices one list of payments in every quarter of these scenarios.
    fn sweep(
        &mut self,
        start: &Start,
        bond: &Security,
        plan: &Plan,
        paths: &[(&Scenario, &[Quarter])],
    ) -> Result<(), Issue> {
        let is_held = bond.is_held();
        let payments: Vec<DayAmount> = start
            .payments
            .iter()
            .map(|payment| DayAmount {
                day: payment.date.num_days_from_ce(),
                amount: payment.amount(),
            })
            .collect();

        let mut sweep = Sweep::default();
        for (index, &end) in plan.quarter_ends.iter().enumerate() {
            sweep.lay_out(&payments[start.paid_by(end)..], end.num_days_from_ce());
            if is_held {
                self.aged
                    .set(index, sweep.value(&start.rates, start.spread));
            }
            if is_held && start.spread < Spread::ZERO {
                self.floored
                    .set(index, sweep.value(&start.rates, Spread::ZERO));
            }
            for (scenario, path) in paths {
                let Some(quarter) = path.get(index) else {
                    continue;
                };
                let spread = start.stressed_spread(quarter);
                let price = sweep.value(&quarter.rates, spread);
                if price > Some(LARGEST_PRICE) {
                    return Err(Issue::no_solution(PricingError::Overflow));
                }
                self.prices.set(scenario.offset + index, price);
                if is_held && spread == start.spread {
                    self.rerated.set(scenario.offset + index, price);
                } else if is_held {
                    self.rerated.set(
                        scenario.offset + index,
                        sweep.value(&quarter.rates, start.spread),
                    );
                }
            }
        }
        Ok(())
    }

    /// What the bond pays during a quarter of a scenario.
    pub fn cash(&self, plan: &Plan, scenario: &Scenario, quarter: usize) -> Money {
        self.moved_cash(scenario, quarter)
            .unwrap_or_else(|| self.start.cash(plan, quarter))
    }

    /// That cash, if the scenario moves the bond's coupons.
    pub fn moved_cash(&self, scenario: &Scenario, quarter: usize) -> Option<Money> {
        self.moved_cash.get(scenario.offset + quarter)
    }

    /// Pk.
    pub fn price(&self, scenario: &Scenario, quarter: usize) -> Option<Money> {
        self.prices.get(scenario.offset + quarter)
    }

    /// A held bond's price at a quarter's end, with nothing changed but the date.
    pub fn aged_price(&self, quarter: usize) -> Option<Money> {
        self.aged.get(quarter)
    }

    /// A held bond's price at the scenario's rates and the starting spread.
    pub fn rerated_price(&self, scenario: &Scenario, quarter: usize) -> Option<Money> {
        self.rerated.get(scenario.offset + quarter)
    }

    /// A held bond's values under a scenario, from the prices that the run has kept.
    pub fn shock(&self, plan: &Plan, scenario: &Scenario, quarter: usize) -> Option<Shock> {
        let stressed = self.price(scenario, quarter)?;
        // The floor leaves a negative Z no spread for the scenario to multiply.
        let (unchanged, at_rates) = if self.start.spread < Spread::ZERO {
            (self.floored.get(quarter)?, stressed)
        } else {
            (
                self.aged_price(quarter)?,
                self.rerated_price(scenario, quarter)?,
            )
        };
        let extra_in =
            |quarter| Some(self.moved_cash(scenario, quarter)? - self.start.cash(plan, quarter));
        Some(Shock {
            unchanged,
            at_rates,
            stressed,
            extra_coupons: (0..=quarter).map_while(extra_in).sum(),
        })
    }

    pub fn worst_result(&self, plan: &Plan) -> Option<WorstResult> {
        let mut worst: Option<WorstResult> = None;
        let mut cash_to_date = vec![Money::ZERO; plan.scenarios.len()];
        for quarter in 0..plan.quarter_ends.len() {
            for (index, scenario) in plan.scenarios.iter().enumerate() {
                if quarter >= scenario.quarters {
                    continue;
                }
                cash_to_date[index] += self.cash(plan, scenario, quarter);
                let Some(price) = self.price(scenario, quarter) else {
                    continue;
                };
                let result =
                    Percent(100.0 * ((price + cash_to_date[index]) / self.start.dirty - 1.0));
                if worst.as_ref().is_none_or(|worst| result < worst.result) {
                    worst = Some(WorstResult {
                        result,
                        scenario: index,
                        quarter,
                    });
                }
            }
        }
        worst
    }
}
