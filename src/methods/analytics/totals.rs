//! The portfolio's value, yield, duration and risk by tenor, in each currency.

use std::collections::BTreeSet;
use std::ops::Add;

use super::measures::Measures;
use super::steps::Step;
use crate::diagnostics::Issue;
use crate::math::decimal::round;
use crate::math::discount::{Compounding, Term};
use crate::math::root::solve_spread;
use crate::methods::Valuations;
use crate::model::curve::PUBLISHED_TENORS;
use crate::model::portfolio::{Contribution, Portfolio, PositionStatus, ValuedPortfolio};
use crate::model::pricing::Pricing;
use crate::model::security::BondType;
use crate::model::{Money, Rate, Text};

/// The value of a basis point at each of the published tenors.
pub type ByTenor = [Money; PUBLISHED_TENORS.len()];

/// What one bond of a position brings to the totals, beyond its measures.
#[derive(Clone, Debug)]
pub struct Exposure {
    pvbp_by_tenor: ByTenor,
    /// The payments that a model counts. A linker has none without inflation.
    terms: Option<Vec<Term>>,
}

/// The bonds held in one currency.
#[derive(Clone, Debug)]
pub struct CurrencyTotal {
    pub currency: Text,
    /// There are no sums if no position has a value.
    pub sums: Option<Sums>,
    /// The rate at which all the positions' payments are worth their value.
    pub yield_rate: Option<Rate>,
    pub complete: bool,
    lacks_more_than_shares: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Sums {
    value: Money,
    value_times_duration: Money,
    pub pvbp: Money,
    pub pvbp_by_tenor: ByTenor,
}

impl Exposure {
    /// Shares out each payment's part of the PVBP between the two tenors around it.
    pub fn new(for_yield: &Pricing, rate: Rate, for_models: Option<&Pricing>) -> Self {
        let mut pvbp_by_tenor = ByTenor::default();
        for term in for_yield.terms() {
            let discounted = term.amount * libm::exp(-rate.continuous() * (term.years + 1.0));
            let pvbp = Money(term.years * discounted / 10_000.0);
            let after = PUBLISHED_TENORS.partition_point(|&tenor| tenor <= term.years);
            let shorter = after.saturating_sub(1);
            let longer = after.min(PUBLISHED_TENORS.len() - 1);
            let mut share_of_longer = 0.0;
            if shorter != longer {
                let distance = PUBLISHED_TENORS[longer] - PUBLISHED_TENORS[shorter];
                share_of_longer = (term.years - PUBLISHED_TENORS[shorter]) / distance;
            }
            pvbp_by_tenor[shorter] += pvbp * (1.0 - share_of_longer);
            pvbp_by_tenor[longer] += pvbp * share_of_longer;
        }
        Self {
            pvbp_by_tenor,
            terms: for_models.map(|pricing| pricing.terms().to_vec()),
        }
    }
}

impl Sums {
    fn of_position(quantity: f64, bond: &Measures) -> Option<Self> {
        let value = bond.dirty * quantity;
        let by_tenor = bond.exposure.as_ref()?.pvbp_by_tenor;
        Some(Self {
            value,
            value_times_duration: value * bond.yields.duration,
            pvbp: Money(bond.pvbp) * quantity,
            pvbp_by_tenor: by_tenor.map(|pvbp| pvbp * quantity),
        })
    }

    pub fn value(&self) -> Money {
        Money(round(self.value.0, 2))
    }

    /// The positions' durations in days, weighted by value.
    pub fn duration_days(&self) -> Option<f64> {
        Some(self.per_unit_of_value(self.value_times_duration)? * 365.0)
    }

    pub fn modified_duration(&self) -> Option<f64> {
        Some(self.per_unit_of_value(self.pvbp)? * 10_000.0)
    }

    fn per_unit_of_value(&self, amount: Money) -> Option<f64> {
        if self.value <= Money::ZERO {
            return None;
        }
        Some(amount / self.value)
    }
}

impl Add for Sums {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let at_tenor = |index: usize| self.pvbp_by_tenor[index] + other.pvbp_by_tenor[index];
        Self {
            value: self.value + other.value,
            value_times_duration: self.value_times_duration + other.value_times_duration,
            pvbp: self.pvbp + other.pvbp,
            pvbp_by_tenor: std::array::from_fn(at_tenor),
        }
    }
}

/// The totals of each currency in which a bond is held.
pub fn totals(portfolio: &Portfolio, bonds: &Valuations<Measures>) -> Vec<CurrencyTotal> {
    let held = portfolio.securities().iter();
    let held_bonds = held.filter(|security| security.is_bond());
    let currencies: BTreeSet<&Text> = held_bonds.map(|bond| &bond.currency).collect();
    let of_currency = |currency| total_in(currency, &portfolio.in_currency(currency), bonds);
    currencies.into_iter().map(of_currency).collect()
}

fn total_in(currency: &Text, portfolio: &Portfolio, bonds: &Valuations<Measures>) -> CurrencyTotal {
    let valued = portfolio.valued(|bond| bonds.get(&bond.id));
    let total = valued
        .total(|_, position, bond| Contribution::from(Sums::of_position(position.quantity, bond)));
    let held = portfolio.securities().iter();
    let shares = held.filter(|security| !security.is_bond()).count();
    CurrencyTotal {
        currency: currency.clone(),
        sums: total.sum(),
        yield_rate: total
            .sum()
            .and_then(|sums| pooled_yield(&valued, sums.value)),
        complete: total.is_complete(),
        lacks_more_than_shares: !total.is_complete_but_for(shares),
    }
}

/// The yield of all the valued positions' payments together. A short position leaves none.
fn pooled_yield(valued: &ValuedPortfolio<&Measures>, value: Money) -> Option<Rate> {
    let mut pooled = Vec::new();
    for (_, status) in valued.positions() {
        let PositionStatus::Valued(position, bond) = status else {
            continue;
        };
        if position.quantity < 0.0 {
            return None;
        }
        for term in bond.exposure.as_ref()?.terms.as_ref()? {
            pooled.push(Term {
                amount: term.amount * position.quantity,
                ..*term
            });
        }
    }
    let rate = solve_spread(&pooled, Compounding::Annual, value.0).ok()?;
    Some(Rate(rate))
}

/// What a reader of the totals must know.
pub fn issues(portfolio: &Portfolio, totals: &[CurrencyTotal]) -> Vec<Issue> {
    let mut issues = Vec::new();
    if totals.is_empty() {
        return issues;
    }
    let held = portfolio.securities();
    if held.iter().any(|security| !security.is_bond()) {
        issues.push(Issue::note(Step::SharesLeftOut));
    }
    let is_indexed = |bond_type| matches!(bond_type, BondType::Floating | BondType::Linker);
    if held.iter().any(|bond| is_indexed(bond.terms.bond_type)) {
        issues.push(Issue::note(Step::RiskOfIndexedBonds));
    }
    for total in totals {
        let currency = || total.currency.clone();
        if total.lacks_more_than_shares {
            issues.push(Issue::warning(Step::Incomplete {
                currency: currency(),
            }));
        }
        if total.sums.is_some() && total.yield_rate.is_none() {
            issues.push(Issue::note(Step::NoPortfolioYield {
                currency: currency(),
            }));
        }
    }
    issues
}
