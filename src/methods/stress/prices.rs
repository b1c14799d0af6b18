//! Clause 3.4, the second formula: a bond's price at the end of quarter k.
//!
//! `Pk = Σ CF / (1 + max(Z, 0)·Sk + RFk(n))^(n/365)`

use super::CLAUSE;
use super::explain::{Answer, Question};
use super::scenario::{Plan, Quarter, Scenario};
use super::start::{Start, pricing_on_key_rates};
use super::steps::Step;
use crate::diagnostics::{Issue, Trace, Value};
use crate::model::security::IssuerType;
use crate::model::{Date, Money, Spread};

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
    pub fn stressed_spread(&self, quarter: &Quarter) -> Spread {
        self.floored_spread() * self.spread_factor(quarter)
    }

    /// How many payments are made by `end`. One on a quarter's last day is that quarter's cash.
    pub fn paid_by(&self, end: Date) -> usize {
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

    /// One quarter's price with its working. It is the very number that a run holds.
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
