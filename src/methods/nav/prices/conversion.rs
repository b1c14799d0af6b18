//! Appendix 1: a security on the day that it is received in a conversion.

use super::bond::BondOnDate;
use super::other_security;
use super::words::ActionStep;
use crate::diagnostics::{Issue, Trace, Value};
use crate::methods::nav::clauses::APPENDIX_1;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::inputs::conversions::{Conversion, ConversionKind};
use crate::methods::nav::valuation::{Grounds, Price, Source, Valuation};
use crate::methods::nav::valuer::Valuer;
use crate::model::{Level, Money, Security};

/// How the new value follows from the old one.
struct Adjustment {
    multiplier: f64,
    divisor: f64,
    step: ActionStep,
}

/// Gives the document's rule for each kind. Distributed shares have none, and are worth zero.
fn adjustment(conversion: &Conversion) -> Result<Option<Adjustment>, Issue> {
    use ConversionKind::*;
    Ok(Some(match conversion.kind {
        ParChange | RightsChange | BondReorganisation => Adjustment {
            multiplier: 1.0,
            divisor: 1.0,
            step: ActionStep::Unchanged,
        },
        Split | Convertible => Adjustment {
            multiplier: 1.0,
            divisor: conversion.ratio()?,
            step: ActionStep::Divided,
        },
        Consolidation | Merger => Adjustment {
            multiplier: conversion.ratio()?,
            divisor: 1.0,
            step: ActionStep::Multiplied,
        },
        Division | SpinOff if conversion.creates_one_company()? => Adjustment {
            multiplier: 1.0,
            divisor: conversion.ratio()?,
            step: ActionStep::OneCompany,
        },
        Division | SpinOff => Adjustment {
            multiplier: conversion.property_share()?,
            divisor: conversion.ratio()?,
            step: ActionStep::SeveralCompanies,
        },
        Distribution => return Ok(None),
    }))
}

/// Values a security from the old one, if it was converted on the valuation date.
pub fn value(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    let conversions = valuer.tables.conversions.rows_of(&security.id)?;
    let Some(conversion) = conversions.iter().find(|row| row.date == valuer.date) else {
        return Ok(None);
    };
    let Some(Adjustment {
        multiplier,
        divisor,
        step,
    }) = adjustment(conversion)?
    else {
        trace.step(APPENDIX_1, ActionStep::Distributed);
        trace.warn(ActionStep::Distributed);
        return valued_at(valuer, security, Money::ZERO, Level::Three, trace).map(Some);
    };

    let old = other_security::value(valuer, security, &conversion.old, depth, trace)?;
    let new = old.dirty * multiplier / divisor;
    trace.step(APPENDIX_1, step);
    let values = [old.dirty.0, multiplier, divisor, new.0].map(|number| Value::Number(number, 6));
    trace.formula(r"P = \frac{#0 × #1}{#2} = #3", &values);

    // Only after a spin-off does the old security live on.
    let old_security = conversion.old.find(&valuer.case)?;
    if has_quantity(old_security)
        && has_quantity(security)
        && conversion.kind != ConversionKind::SpinOff
    {
        let id = old_security.id.clone();
        trace.warn(ActionStep::BothHeld { id });
    }
    valued_at(valuer, security, new, old.level, trace).map(Some)
}

fn valued_at(
    valuer: &Valuer,
    security: &Security,
    dirty: Money,
    level: Level,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    trace.decide(Question::Conversion, Answer::Converted);
    let grounds = Grounds {
        source: Source::Conversion,
        rule: APPENDIX_1,
        level,
    };
    if !security.is_bond() {
        return Ok(Valuation::in_money(dirty, grounds));
    }
    let bond = BondOnDate::new(valuer, security, valuer.date, trace)?;
    bond.valued_at(Price::Whole(dirty), grounds, trace)
}

fn has_quantity(security: &Security) -> bool {
    security
        .position()
        .is_some_and(|position| position.quantity != 0.0)
}
