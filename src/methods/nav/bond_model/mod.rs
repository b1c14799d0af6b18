//! Appendix 2: a bond's payments, discounted on the government curve plus a credit spread.

pub mod analogues;
mod default_frequency;
mod expert_spread;
mod group_four;
pub mod groups;
mod index_spread;
pub mod peers;
pub mod spread;
pub mod words;

use self::groups::Group;
use self::spread::CreditSpread;
use self::words::ModelStep;
use super::clauses::APPENDIX_2;
use super::explain::words::Question;
use super::inputs::securities::{
    CountryOfRisk, country_of_risk, is_eurobond, is_sovereign_eurobond, named_borrower,
    named_issuer,
};
use super::prices::bond::BondOnDate;
use super::valuation::{Grounds, Price, Source, Valuation};
use super::valuer::Valuer;
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::decimal;
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::{Level, Money, Security};

/// Says why the model does not cover a bond, if it does not.
pub fn why_not_covered(bond: &Security) -> Option<ModelStep> {
    if bond.terms.defaulted {
        Some(ModelStep::InDefault)
    } else if is_sovereign_eurobond(bond) {
        Some(ModelStep::SovereignUnpriced)
    } else if bond.in_roubles() {
        None
    } else if !is_eurobond(bond) {
        Some(ModelStep::DomesticInForeignCurrency)
    } else if named_borrower(bond).is_none() && named_issuer(bond).is_none() {
        Some(ModelStep::BorrowerUnknown)
    } else if country_of_risk(bond) != CountryOfRisk::Russia {
        Some(ModelStep::RiskNotRussian)
    } else {
        None
    }
}

/// Values a bond by the model. It gives `None` for a group IV bond with no spread.
pub fn value(
    valuer: &Valuer,
    bond: &BondOnDate,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    bond.require_model()?;
    let Some(credit) = credit_spread(valuer, bond, group, trace)? else {
        return Ok(None);
    };

    trace.heading(ModelStep::Discounting);
    let base = government_curve(valuer, bond.security, trace)?;
    let pricing = Pricing::new(valuer.date, bond.payments(trace)?, base, Convention::ANNUAL);
    let unrounded = pricing.value(credit.spread, trace)?;
    let dirty = Money(decimal::round(unrounded.0, 2));
    trace.formula(
        r"P = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + #0 %)^{t_{i}}} = #1",
        &[Value::Number(credit.spread.pct(), 4), dirty.into()],
    );
    trace.step(APPENDIX_2, ModelStep::PriceRounded { dirty });
    trace.decide(Question::Model, credit.origin);

    let grounds = Grounds {
        source: Source::Model,
        rule: credit.rule,
        level: Level::Three,
    };
    let mut valuation = bond.valued_at(Price::Whole(dirty), grounds, trace)?;
    valuation.value.spread = Some(credit.spread.annual());
    valuation.value.model = Some(pricing);
    valuation.evidence = credit.evidence;
    Ok(Some(valuation))
}

fn credit_spread(
    valuer: &Valuer,
    bond: &BondOnDate,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    if !bond.security.in_roubles() {
        return analogues::spread(valuer, bond, group, trace);
    }
    match group.index(&valuer.params) {
        Some(index) => index_spread::spread(valuer, index, valuer.date, trace).map(Some),
        None => group_four::spread(valuer, bond.security, trace),
    }
}

/// Takes the curve of the bond's currency. Only the rouble curve's rates are rounded.
fn government_curve(valuer: &Valuer, bond: &Security, trace: &mut Trace) -> Result<Base, Issue> {
    let curve = valuer
        .case
        .curves()
        .in_force(&bond.currency, valuer.date, trace)?;
    let rounded = bond.in_roubles();
    if rounded {
        trace.reading(APPENDIX_2, ModelStep::RatesRounded);
    } else {
        trace.reading(APPENDIX_2, ModelStep::ForeignCurve);
    }
    Ok(Base {
        rounded,
        ..Base::from_curve(curve)
    })
}
