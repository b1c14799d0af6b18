//! §8.2.3 and §8.2.4 б: the model price.

use super::clause;
use super::context::Context;
use super::explain::{Answer, Question};
use super::inputs::securities::place_of_country;
use super::price_unit::PriceUnit;
use super::principal_market::is_domestic;
use super::spreads::{BondRating, SpreadTable, bond_rating};
use super::words::{Heading, Reading, Refusal, Step};
use crate::diagnostics::{Clause, Issue, Trace, Value};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::rating::Notch;
use crate::model::schedule::{Fixing, Horizon, Right, Schedule};
use crate::model::security::BondType;
use crate::model::{Case, Date, Level, Percent, Security, Spread};
use crate::tables::schema;

const PAR: Percent = Percent(100.0);

const ROUBLE_FORMULA: &str = r"P = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + #0 %)^{t_{i}}} = #1";
const FOREIGN_FORMULA: &str =
    r"P = \sum_{i} \frac{CF_{i}}{(1 + R_{f}(t_{i}) + CDS(t_{i}) + #0 %)^{t_{i}}} = #1";

pub struct ModelPrice {
    pub fair: FairValue,
    /// The rating whose spread it took. A government bond takes none.
    pub notch: Option<Notch>,
}

/// The spread that a bond is discounted at.
struct CreditSpread {
    spread: Spread,
    /// A government bond has none.
    rating: Option<BondRating>,
}

/// Discounts a bond's payments on the base curve plus its rating's spread.
pub fn price(
    context: &Context,
    spreads: &Result<SpreadTable, Issue>,
    security: &Security,
    schedule: &Schedule,
    unit: PriceUnit,
    trace: &mut Trace,
) -> Result<ModelPrice, Issue> {
    schedule.require_model()?;
    let rule = model_clause(security);
    let CreditSpread { spread, rating } = credit_spread(context, spreads, security, trace)?;

    trace.heading(Heading::Model);
    let pricing = payments_on_curve(&context.case, security, schedule, context.date, trace)?;
    trace.reading(rule, Reading::DamagedFormula);
    let dirty = pricing.value(spread, trace)?;
    let formula = if security.in_roubles() {
        ROUBLE_FORMULA
    } else {
        FOREIGN_FORMULA
    };
    trace.formula(formula, &[Value::Number(spread.pct(), 4), dirty.into()]);

    let fair = FairValue {
        spread: Some(spread.annual()),
        model: Some(pricing),
        ..unit.value_from_dirty(dirty, Level::Two, rule)
    };
    if let PriceUnit::PercentOfFace { face, accrued } = unit {
        let values = [dirty.into(), accrued.into(), face.into(), fair.clean.into()];
        trace.formula(r"100 × \frac{#0 − #1}{#2} = #3", &values);
    }
    trace.reading(clause("3"), Reading::Unrounded);

    let answer = match rating {
        None => Answer::NoSpread,
        Some(BondRating::Own(_)) => Answer::OfRating,
        Some(BondRating::WorstAllowed(_)) => Answer::OfWorstRating,
    };
    trace.decide(Question::RatingSpread, answer);
    Ok(ModelPrice {
        fair,
        notch: rating.map(BondRating::notch),
    })
}

fn model_clause(security: &Security) -> Clause {
    if is_domestic(security) {
        clause("8.2.3")
    } else {
        clause("8.2.4b")
    }
}

fn credit_spread(
    context: &Context,
    spreads: &Result<SpreadTable, Issue>,
    security: &Security,
    trace: &mut Trace,
) -> Result<CreditSpread, Issue> {
    trace.heading(Heading::Spread);
    if security.is_government() {
        trace.step(model_clause(security), Step::Government);
        return Ok(CreditSpread {
            spread: Spread::ZERO,
            rating: None,
        });
    }
    let rating = bond_rating(context, security, trace);
    let table = spreads.as_ref().map_err(Issue::clone)?;
    let spread = table.spread_of(context, rating.notch(), trace)?;
    Ok(CreditSpread {
        spread,
        rating: Some(rating),
    })
}

/// Puts the payments up to the horizon on the currency's base curve, ready for any spread.
pub fn payments_on_curve(
    case: &Case,
    security: &Security,
    schedule: &Schedule,
    date: Date,
    trace: &mut Trace,
) -> Result<Pricing, Issue> {
    let horizon = horizon(case, security, schedule, date, trace)?;
    let payments = schedule.payments(date, horizon, trace)?;
    let base = base_curve(case, security, date, trace)?;
    Ok(Pricing::new(date, payments, base, Convention::ANNUAL))
}

/// Finds where the payments stop: at the nearest put or call, or else at maturity.
fn horizon(
    case: &Case,
    security: &Security,
    schedule: &Schedule,
    date: Date,
    trace: &mut Trace,
) -> Result<Horizon, Issue> {
    let rule = model_clause(security);
    let option = schedule.options_after(date).next();
    let end = option.map_or(schedule.maturity().date, |option| option.date);

    // A floater whose coupons cannot be forecast stops at its nearest coupon.
    if is_floater(security, schedule, date, end)
        && !has_index_curve(case, security)
        && let Some(coupon) = schedule.current_coupon(date)
        && coupon.date <= end
    {
        if matches!(coupon.fixing, Fixing::LastKnown | Fixing::Unknown) {
            let refusal = Refusal::NoKnownCoupon { date: coupon.date };
            return Err(Issue::missing(refusal).needs(&schema::CURVES));
        }
        if coupon.date < end {
            let step = Step::ToKnownCoupon { date: coupon.date };
            trace.step(rule, step.clone());
            trace.raise(Issue::warning(step).needs(&schema::CURVES));
            return Ok(Horizon::at_par(coupon.date));
        }
    }

    let Some(option) = option else {
        trace.step(rule, Step::ToMaturity { date: end });
        return Ok(schedule.maturity());
    };
    match option.right {
        Right::Put => trace.step(rule, Step::ToPut { date: end }),
        Right::Call => trace.step(rule, Step::ToCall { date: end }),
    }
    if option.strike != PAR {
        trace.step(
            rule,
            Step::StrikeIgnored {
                strike: option.strike,
            },
        );
    }
    Ok(Horizon::at_par(end))
}

/// Whether the bond's terms say that it floats, or some coupon up to `end` is not fixed.
fn is_floater(security: &Security, schedule: &Schedule, date: Date, end: Date) -> bool {
    let terms = &security.terms;
    if terms.bond_type == BondType::Floating || terms.floating_index.is_some() {
        return true;
    }
    schedule
        .after(date)
        .iter()
        .take_while(|flow| flow.date <= end)
        .any(|flow| matches!(flow.fixing, Fixing::LastKnown | Fixing::Unknown))
}

fn has_index_curve(case: &Case, security: &Security) -> bool {
    let index = security.terms.floating_index.as_ref();
    index.is_some_and(|index| case.curves().has(index))
}

/// Takes the currency's government curve. Outside roubles, the country's CDS is added to it.
fn base_curve(
    case: &Case,
    security: &Security,
    date: Date,
    trace: &mut Trace,
) -> Result<Base, Issue> {
    let mut base = Base::from_curve(case.curves().in_force(&security.currency, date, trace)?);
    if security.in_roubles() {
        return Ok(base);
    }
    let Some(country) = &security.country else {
        return Err(Issue::missing(Refusal::NoCountry)
            .at(place_of_country(security))
            .needs(&schema::SECURITIES));
    };
    let cds = case
        .curves()
        .in_force(&format!("CDS:{country}"), date, trace)?;
    base.curves.push(cds);
    let step = Step::WithCds {
        currency: security.currency.clone(),
        country: country.clone(),
    };
    trace.step(model_clause(security), step);
    Ok(base)
}
