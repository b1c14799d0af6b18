//! Clause 3.4, the first formula: a bond's spread Z on the valuation date.
//!
//! `P0 = Σ CF / (1 + Z + RF0(n))^(n/365)`

use super::CLAUSE;
use super::explain::{Answer, Question};
use super::floaters::moving_coupons;
use super::params::Floaters;
use super::rates::KeyRates;
use super::steps::Step;
use crate::diagnostics::{Issue, Trace, Value};
use crate::methods::FairValue;
use crate::methods::analytics::PricedBond;
use crate::model::pricing::Pricing;
use crate::model::schedule::{Payment, Right, Schedule, UnfixedCoupon};
use crate::model::security::{BondType, IssuerType};
use crate::model::{Case, Date, Money, Security, Spread, days_between};

/// A bond on the valuation date.
#[derive(Clone, Debug)]
pub struct Start {
    /// P0, with accrued interest.
    pub dirty: Money,
    /// Z, over the clause's three rates. It is not floored.
    pub spread: Spread,
    /// The nearest put, else maturity.
    pub option_date: Date,
    pub rates: KeyRates,
    pub issuer_type: IssuerType,
    /// Up to the option date.
    pub payments: Vec<Payment>,
    /// The coupons among them that follow a scenario's rates.
    pub moving_coupons: Vec<UnfixedCoupon>,
}

/// P0, and the payments that it is the price of.
pub struct StartingPrice {
    dirty: Money,
    option_date: Date,
    payments: Vec<Payment>,
    unfixed_coupons: Vec<UnfixedCoupon>,
}

impl StartingPrice {
    /// The price that the bond was given, in any of its measures.
    pub fn given(
        case: &Case,
        bond: &Security,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let priced = PricedBond::new(case, bond, date, date, trace)?;
        let horizon = priced.schedule.nearest(Right::Put, date);
        let counted = priced.payments_up_to(horizon, trace)?;
        let dirty = priced.dirty_price(&counted, trace)?;
        let payments = counted.for_models?;
        trace.decide(Question::StartPrice, Answer::OwnPrice);
        Ok(Self {
            dirty,
            option_date: horizon.date,
            payments,
            unfixed_coupons: unfixed_coupons(bond, &priced.schedule, date, horizon.date),
        })
    }

    pub fn from_fair_value(
        fair: &FairValue,
        case: &Case,
        bond: &Security,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        trace.step(
            CLAUSE,
            Step::FromFairValue {
                dirty: fair.dirty,
                rule: fair.rule,
            },
        );
        trace.decide(Question::StartPrice, Answer::FairValue);
        let schedule = Schedule::resolve(bond, case, date, trace)?;
        let horizon = schedule.nearest(Right::Put, date);
        let payments = schedule.payments(date, horizon, trace)?;
        Ok(Self {
            dirty: fair.dirty,
            option_date: horizon.date,
            payments,
            unfixed_coupons: unfixed_coupons(bond, &schedule, date, horizon.date),
        })
    }
}

/// A floater's open coupons. Those of a fixed bond after a reset follow no index.
fn unfixed_coupons(
    bond: &Security,
    schedule: &Schedule,
    date: Date,
    end: Date,
) -> Vec<UnfixedCoupon> {
    let terms = &bond.terms;
    if terms.bond_type != BondType::Floating && terms.floating_index.is_none() {
        return Vec::new();
    }
    schedule.unfixed_coupons(terms, date, end)
}

impl Start {
    /// Solves the formula for Z.
    pub fn solve(
        price: StartingPrice,
        floaters: Floaters,
        case: &Case,
        bond: &Security,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let StartingPrice {
            dirty,
            option_date,
            payments,
            unfixed_coupons,
        } = price;
        trace.heading(Step::Spread);
        trace.reading(CLAUSE, Step::DirtyPrices);
        trace.reading(CLAUSE, Step::OptionDate { date: option_date });

        let curve = case.curves().in_force(&bond.currency, date, trace)?;
        let rates = KeyRates::from_curve(&curve);
        let [r2, r5, r10] = rates.0;
        trace.step(CLAUSE, Step::StartRates { r2, r5, r10 });

        let pricing = pricing_on_key_rates(date, payments, rates);
        let spread = pricing.solve(dirty)?;
        trace.step(CLAUSE, Step::Solved { spread });
        trace.formula(
            r"#0 = \sum_{i} \frac{CF_{i}}{(1 + #1 % + RF_{i})^{n_{i}/365}}",
            &[dirty.into(), Value::Number(spread.pct(), 4)],
        );
        pricing.show_working(spread, trace)?;

        if spread < Spread::ZERO {
            trace.decide(Question::SpreadSign, Answer::SpreadFloored);
            trace.raise(Issue::note(Step::Floored { spread }));
        } else {
            trace.decide(Question::SpreadSign, Answer::SpreadKept);
        }
        Ok(Self {
            dirty,
            spread,
            option_date,
            rates,
            issuer_type: bond.issuer_type,
            payments: pricing.payments,
            moving_coupons: moving_coupons(unfixed_coupons, floaters, trace),
        })
    }
}

/// The payments, ready to be discounted to `date` at RF plus a spread.
pub fn pricing_on_key_rates(date: Date, payments: Vec<Payment>, rates: KeyRates) -> Pricing {
    Pricing::with_rates(date, payments, |due| {
        rates.risk_free(days_between(date, due))
    })
}
