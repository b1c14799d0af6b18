//! Clause 3.4, the second formula: a bond's price at the end of quarter k.
//!
//! `Pk = Σ CF / (1 + max(Z, 0)·Sk + RFk(n))^(n/365)`

use chrono::Datelike;

use super::CLAUSE;
use super::explain::{Answer, Question};
use super::scenario::{Plan, Quarter, Scenario};
use super::start::{Start, pricing_on_key_rates};
use super::steps::Step;
use super::sweep::{DayAmount, Sweep};
use crate::diagnostics::{Issue, Trace, Value};
use crate::model::pricing::{LARGEST_PRICE, PricingError};
use crate::model::security::IssuerType;
use crate::model::{Date, Money, Percent, Security, Spread};

// Quarters are counted from 0 here, and from 1 wherever a reader sees them.
impl Start {
    /// Sk, which is 1 for a government.
    fn spread_factor(&self, quarter: &Quarter) -> f64 {
        match self.issuer_type {
            IssuerType::Government => 1.0,
            IssuerType::Municipal | IssuerType::Corporate => quarter.spread_factor,
        }
    }

    /// `max(Z, 0)·Sk`. The factor multiplies the original Z, not the last quarter's spread.
    fn stressed_spread(&self, quarter: &Quarter) -> Spread {
        self.spread.max(Spread::ZERO) * self.spread_factor(quarter)
    }

    /// How many payments are made by `end`. One on a quarter's last day is that quarter's cash.
    fn paid_by(&self, end: Date) -> usize {
        self.payments.partition_point(|payment| payment.date <= end)
    }

    pub fn is_redeemed_by(&self, end: Date) -> bool {
        end >= self.option_date
    }

    /// What the bond pays during a quarter.
    pub fn cash(&self, plan: &Plan, quarter: usize) -> Money {
        let paid_before = match quarter {
            0 => 0,
            _ => self.paid_by(plan.quarter_ends[quarter - 1]),
        };
        let during = &self.payments[paid_before..self.paid_by(plan.quarter_ends[quarter])];
        during.iter().map(|payment| Money(payment.amount())).sum()
    }

    /// One quarter's price with its working. It is the very number that [`Stressed::price`] holds.
    pub fn price_with_working(
        &self,
        plan: &Plan,
        scenario: &Scenario,
        path: &[Quarter],
        quarter: usize,
        trace: &mut Trace,
    ) -> Result<Money, Issue> {
        let end = plan.quarter_ends[quarter];
        let moved = self.along(plan, path);
        trace.heading(Step::Quarter {
            scenario: scenario.name.clone(),
            quarter: quarter + 1,
            date: end,
        });
        trace.reading(CLAUSE, Step::QuarterEnds);
        if !self.moving_coupons.is_empty() {
            trace.reading(CLAUSE, Step::CouponsFollow);
        }
        trace.step(
            CLAUSE,
            Step::Cash {
                cash: moved.cash(plan, quarter),
            },
        );
        if self.is_redeemed_by(end) {
            trace.decide(Question::Outstanding, Answer::Redeemed);
            trace.reading(
                CLAUSE,
                Step::Redeemed {
                    date: self.option_date,
                },
            );
            return Ok(Money::ZERO);
        }
        trace.decide(Question::Outstanding, Answer::Outstanding);

        let quarter = &path[quarter];
        let [r2, r5, r10] = quarter.rates.0;
        trace.step(CLAUSE, Step::Rates { r2, r5, r10 });
        let stressed = self.stressed_spread_with_working(quarter, trace);

        let remaining = moved.payments[self.paid_by(end)..].to_vec();
        let price = pricing_on_key_rates(end, remaining, quarter.rates).value(stressed, trace)?;
        trace.formula(
            r"P_{k} = \sum_{i} \frac{CF_{i}}{(1 + #0 % + RF_{i})^{n_{i}/365}} = #1",
            &[Value::Number(stressed.pct(), 4), price.into()],
        );
        Ok(price)
    }

    fn stressed_spread_with_working(&self, quarter: &Quarter, trace: &mut Trace) -> Spread {
        match self.issuer_type {
            IssuerType::Government => {
                trace.decide(Question::Issuer, Answer::SpreadUnchanged);
                trace.reading(CLAUSE, Step::GovernmentFactor);
            }
            IssuerType::Municipal => {
                trace.decide(Question::Issuer, Answer::SpreadMultiplied);
                trace.reading(CLAUSE, Step::MunicipalFactor);
            }
            IssuerType::Corporate => trace.decide(Question::Issuer, Answer::SpreadMultiplied),
        }
        let stressed = self.stressed_spread(quarter);
        let factor = self.spread_factor(quarter);
        trace.step(
            CLAUSE,
            Step::StressedSpread {
                spread: self.spread,
                factor,
                stressed,
            },
        );
        stressed
    }
}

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
        };
        if bond.is_held() {
            stressed.aged = PriceRow::blank(plan.quarter_ends.len());
            stressed.rerated = stressed.prices.clone();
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
