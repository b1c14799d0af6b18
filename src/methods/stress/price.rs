//! One bond: its spread at the start, and its price at each quarter end.

use chrono::Datelike;

use super::rates::KeyRates;
use super::scenario::Quarter;
use super::sweep::Sweep;
use super::{CLAUSE, Plan, Scenario, Step};

use crate::diagnostics::{Issue, Trace, Value};
use crate::methods::analytics;
use crate::methods::analytics::Bond;
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Pricing, PricingError};
use crate::model::schedule::{Payment, Right, Schedule};
use crate::model::security::IssuerType;
use crate::model::{Case, Date, Money, Rate, Security, Spread, days_between};

/// A bond on the valuation date.
#[derive(Clone, Debug)]
pub struct Start {
    pub dirty: Money,
    /// To the clause's three rates, and not floored.
    pub spread: Spread,
    /// The nearest put, else maturity.
    pub option_date: Date,
    rates: KeyRates,
    issuer_type: IssuerType,
    payments: Vec<Payment>,
}

/// A bond under every scenario, in the order of [`Scenario::offset`]. NaN marks a price that does not exist.
#[derive(Clone, Debug)]
pub struct Stressed {
    pub start: Start,
    prices: Vec<f64>,
    /// For a position only: by quarter, the price with nothing changed but the date.
    pub(super) aged: Vec<f64>,
    /// For a position only: the price at the scenario's rates and the starting spread.
    pub(super) rerated: Vec<f64>,
}

impl Start {
    /// Solves `P0 = Σ CF / (1 + Z + RF0(n))^(n/365)`, from the bond's own price or from a fair value.
    pub fn solve(
        case: &Case,
        bond: &Security,
        date: Date,
        fair: Option<&FairValue>,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let (option_date, payments, dirty) = match fair {
            Some(fair) => {
                trace.step(
                    CLAUSE,
                    Step::FromFairValue {
                        dirty: fair.dirty,
                        rule: fair.rule,
                    },
                );
                let schedule = Schedule::resolve(bond, case.curves(), date, trace)?;
                let horizon = schedule.nearest(Right::Put, date);
                (
                    horizon.date,
                    schedule.payments(date, horizon, trace)?,
                    fair.dirty,
                )
            }
            None => {
                let priced = Bond::new(case, bond, date, date, trace)?;
                let (horizon, payments) = priced.payments(&analytics::Params::default(), trace)?;
                let dirty = priced.dirty(&payments, trace)?;
                (horizon.date, payments, dirty)
            }
        };
        trace.heading(Step::Spread);
        trace.reading(CLAUSE, Step::DirtyPrices);
        trace.reading(CLAUSE, Step::OptionDate { date: option_date });
        let rates = KeyRates::of(&*case.curves().on(&bond.currency, date, trace)?);
        let [r2, r5, r10] = rates.each();
        trace.step(CLAUSE, Step::StartRates { r2, r5, r10 });
        let pricing = on_key_rates(date, payments, rates);
        let spread = pricing.solve(dirty)?;
        trace.step(CLAUSE, Step::Solved { spread });
        trace.formula(
            r"#0 = \sum_{i} \frac{CF_{i}}{(1 + #1 % + RF_{i})^{n_{i}/365}}",
            &[dirty.into(), in_percent(spread)],
        );
        if trace.is_on() {
            pricing.value(spread, trace)?;
        }
        if spread.0 < 0.0 {
            trace.raise(Issue::note(Step::Floored { spread }));
        }
        Ok(Self {
            dirty,
            spread,
            option_date,
            rates,
            issuer_type: bond.issuer_type,
            payments: pricing.payments,
        })
    }

    /// `max(Z, 0)·Sk`. The factor multiplies the original Z, and is 1 for a government.
    fn stressed_spread(&self, quarter: &Quarter) -> (f64, Spread) {
        let factor = if self.issuer_type == IssuerType::Government {
            1.0
        } else {
            quarter.spread_factor
        };
        (factor, Spread(self.spread.0.max(0.0) * factor))
    }

    /// The first payment after `end`: a flow on a quarter's last day is that quarter's cash.
    fn first_after(&self, end: Date) -> usize {
        self.payments.partition_point(|payment| payment.date <= end)
    }

    /// What the bond pays during a quarter, counted from 0.
    pub fn cash(&self, plan: &Plan, quarter: usize) -> Money {
        let first = quarter
            .checked_sub(1)
            .map_or(0, |before| self.first_after(plan.ends[before]));
        Money(
            self.payments[first..self.first_after(plan.ends[quarter])]
                .iter()
                .fold(0.0, |sum, payment| sum + payment.amount()),
        )
    }

    /// One quarter's price with its working. It is the very number that [`Stressed::price`] holds.
    pub fn explain(
        &self,
        plan: &Plan,
        scenario: &Scenario,
        path: &[Quarter],
        quarter: usize,
        trace: &mut Trace,
    ) -> Result<Money, Issue> {
        let end = plan.ends[quarter];
        trace.heading(Step::Quarter {
            scenario: scenario.name.clone(),
            quarter: quarter + 1,
            date: end,
        });
        trace.reading(CLAUSE, Step::QuarterEnds);
        trace.step(
            CLAUSE,
            Step::Cash {
                cash: self.cash(plan, quarter),
            },
        );
        if end >= self.option_date {
            trace.reading(
                CLAUSE,
                Step::Redeemed {
                    date: self.option_date,
                },
            );
            return Ok(Money(0.0));
        }
        let rates = path[quarter].rates;
        let [r2, r5, r10] = rates.each();
        trace.step(CLAUSE, Step::Rates { r2, r5, r10 });
        match self.issuer_type {
            IssuerType::Government => trace.reading(CLAUSE, Step::GovernmentFactor),
            IssuerType::Municipal => trace.reading(CLAUSE, Step::MunicipalFactor),
            IssuerType::Corporate => {}
        }
        let (factor, stressed) = self.stressed_spread(&path[quarter]);
        trace.step(
            CLAUSE,
            Step::StressedSpread {
                spread: self.spread,
                factor,
                stressed,
            },
        );
        let price = on_key_rates(end, self.payments[self.first_after(end)..].to_vec(), rates)
            .value(stressed, trace)?;
        trace.formula(
            r"P_{k} = \sum_{i} \frac{CF_{i}}{(1 + #0 % + RF_{i})^{n_{i}/365}} = #1",
            &[in_percent(stressed), price.into()],
        );
        Ok(price)
    }
}

fn in_percent(spread: Spread) -> Value {
    Value::Number(spread.0 * 100.0, 4)
}

fn on_key_rates(date: Date, payments: Vec<Payment>, rates: KeyRates) -> Pricing {
    Pricing::with_rates(date, payments, |due| {
        Rate(rates.at(days_between(date, due)))
    })
}

impl Stressed {
    pub fn new(start: Start, bond: &Security, plan: &Plan) -> Result<Self, Issue> {
        let held = bond.position().is_some();
        let mut prices = vec![f64::NAN; plan.prices_per_bond()];
        let (mut aged, mut rerated) = (Vec::new(), if held { prices.clone() } else { Vec::new() });
        let paths = plan.scenarios.iter().filter_map(|scenario| {
            Some((
                scenario.offset,
                scenario.paths.get(&bond.currency)?.as_ref().ok()?,
            ))
        });
        let paths: Vec<(usize, &Vec<Quarter>)> = paths.collect();
        let flows: Vec<_> = start
            .payments
            .iter()
            .map(|payment| (payment.date.num_days_from_ce(), payment.amount()))
            .collect();
        let mut sweep = Sweep::default();
        for (place, &end) in plan.ends.iter().enumerate() {
            sweep.lay_out(&flows[start.first_after(end)..], end.num_days_from_ce());
            if held {
                aged.push(sweep.value(&start.rates, start.spread));
            }
            for (offset, path) in &paths {
                let (at, Some(quarter)) = (offset + place, path.get(place)) else {
                    continue;
                };
                let (_, spread) = start.stressed_spread(quarter);
                prices[at] = sweep.value(&quarter.rates, spread);
                if prices[at] > 1e290 {
                    return Err(Issue::no_solution(PricingError::Overflow));
                }
                if held {
                    rerated[at] = if spread == start.spread {
                        prices[at]
                    } else {
                        sweep.value(&quarter.rates, start.spread)
                    };
                }
            }
        }
        Ok(Self {
            start,
            prices,
            aged,
            rerated,
        })
    }

    /// The price at the end of a quarter, counted from 0.
    pub fn price(&self, scenario: &Scenario, quarter: usize) -> Option<Money> {
        Some(self.prices[scenario.offset + quarter])
            .filter(|price| !price.is_nan())
            .map(Money)
    }
}
