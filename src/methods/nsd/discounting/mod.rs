//! §4.9–4.10 and §5.6–5.7: the price and the corridor at a model's spread.
//!
//! `P = Σ CF·exp(−(r(τ) + z)·τ) − A`, where `r` is the continuous base rate.

mod anchors;
mod flows;
mod warnings;

pub use flows::{CashFlows, nearest_horizon};

use super::cascade::ModelSpread;
use super::history::BondOnDay;
use super::words::Step;
use super::{back_test, clauses};
use crate::diagnostics::{Issue, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::schedule::Schedule;
use crate::model::{CleanPrice, Date, Level, Money};

/// The face and the accrued interest of a day, which turn a clean price into money and back.
#[derive(Clone, Copy, Debug)]
pub struct Quotation {
    pub face: Money,
    pub accrued: Money,
}

impl Quotation {
    pub fn on(schedule: &Schedule, date: Date, trace: &mut Trace) -> Result<Self, Issue> {
        let (face, accrued) = schedule.face_and_accrued(date, trace)?;
        Ok(Self { face, accrued })
    }

    pub fn clean_from_dirty(self, dirty: Money) -> CleanPrice {
        CleanPrice::from_dirty(dirty, self.accrued, self.face)
    }

    pub fn dirty_from_clean(self, clean: CleanPrice) -> Money {
        clean.dirty(self.accrued, self.face)
    }
}

/// Discounts the bond's payments at the model's spread, and at its two bounds.
pub fn fair_value(
    day: BondOnDay,
    model: &ModelSpread,
    schedule: &Schedule,
    quotation: Quotation,
    trace: &mut Trace,
) -> Result<FairValue, Issue> {
    let Quotation { face, accrued } = quotation;
    let spreads = model.spreads;
    let flows = CashFlows::on_valuation_date(day, schedule, trace)?;
    let pricing = flows.paid_at(spreads.middle, trace)?;
    let dirty = pricing.value(spreads.middle, trace)?;
    let clean = quotation.clean_from_dirty(dirty);
    let lower = flows.clean_from_spread(spreads.upper, quotation)?;
    let upper = flows.clean_from_spread(spreads.lower, quotation)?;

    let (price_clause, corridor_clause) = if model.level == Level::Two {
        (clauses::METHOD_2_PRICE, clauses::METHOD_2_CORRIDOR)
    } else {
        (clauses::METHOD_3_PRICE, clauses::METHOD_3_CORRIDOR)
    };
    let price = Step::ModelPrice {
        spread: spreads.middle,
        price: clean,
    };
    trace.step(day.cite(price_clause), price);
    trace.formula(
        r"P = \frac{\sum_{i} CF_{i} e^{−(r(τ_{i}) + z) τ_{i}} − A}{N} = \frac{#0 − #1}{#2} = #3 %",
        &[dirty.into(), accrued.into(), face.into(), clean.into()],
    );
    let corridor = Step::ModelCorridor {
        lower,
        widest: spreads.upper,
        upper,
        narrowest: spreads.lower,
    };
    trace.step(day.cite(corridor_clause), corridor);
    let price_at = |spread| flows.clean_from_spread(spread, quotation).ok();
    let robust = model.robust_alternative(day);
    let robust_price = robust
        .as_ref()
        .and_then(|robust| price_at(robust.spreads.middle));
    warnings::raise(day, clean, spreads.middle, robust_price, price_at, trace);
    anchors::warn_of_doubtful_anchors(day, model, trace);
    let tested_range = back_test::tested_range(day, model, robust.as_ref(), price_at, trace);

    Ok(FairValue {
        level: model.level,
        rule: model.rule,
        clean: Some(clean),
        accrued: Some(accrued),
        face: Some(face),
        dirty,
        spread: Some(spreads.middle.continuous()),
        corridor: Some((lower, upper)),
        tested_range,
        model: Some(pricing.into_owned()),
    })
}
