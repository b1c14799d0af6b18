//! §8.2.5: expert adjustments, which make a result Level 3.

use super::clause;
use super::explain::{Answer, Question};
use super::inputs::expert_adjustments::{Adjustment, Correction};
use super::price_unit::{PriceUnit, price_from_value};
use super::words::{Heading, Reading, Refusal, Step, Warning};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::math::dates::{add_days, month_end};
use crate::methods::fair_value::FairValue;
use crate::model::{Date, Level};

const RULE: Clause = clause("8.2.5");

/// Finds the latest adjustment on or before `date`. An undated one ranks before every dated one.
///
/// A dated adjustment lapses at the next month end, as the value of an inactive bond does in §7.1.
pub fn adjustment_in_force<'a>(
    adjustments: &'a [Adjustment],
    date: Date,
    trace: &mut Trace,
) -> Option<&'a Adjustment> {
    let latest = adjustments
        .iter()
        .filter(|adjustment| adjustment.date.is_none_or(|made| made <= date))
        .max_by_key(|adjustment| adjustment.date)?;
    let Some(made) = latest.date else {
        return Some(latest);
    };
    let end = month_end(add_days(made, 1));
    if date < end {
        return Some(latest);
    }
    trace.reading(RULE, Reading::AdjustmentLapses);
    let lapsed = Issue::warning(Warning::AdjustmentLapsed { made, end });
    trace.raise(lapsed.at(latest.date_place.clone()));
    None
}

/// Applies an adjustment to the method's own value.
pub fn adjusted_value(
    adjustment: &Adjustment,
    unadjusted: Result<FairValue, Issue>,
    unit: PriceUnit,
    trace: &mut Trace,
) -> Result<FairValue, Issue> {
    trace.heading(Heading::Expert);
    let price = adjusted_price(adjustment, &unadjusted)?;
    if let Err(issue) = &unadjusted {
        let why = issue.message.clone();
        trace.step(RULE, Step::NoPriceToAdjust { why });
    }
    let step = Step::Adjusted {
        before: unadjusted.as_ref().ok().map(price_from_value),
        price,
        reason: adjustment.reason.clone(),
    };
    trace.step(RULE, step);
    trace.decide(Question::Expert, Answer::Adjusted);

    let mut adjusted = unit.value_from_price(price, Level::Three, RULE, trace);
    if let Ok(unadjusted) = unadjusted {
        if unadjusted.level == Level::One {
            trace.raise(Issue::warning(Warning::LevelOneAdjusted).at(adjustment.place.clone()));
        }
        adjusted.spread = unadjusted.spread;
        adjusted.model = unadjusted.model;
    }
    Ok(adjusted)
}

/// Works out the expert's price. One that is given outright stands even where the method gave none.
fn adjusted_price(
    adjustment: &Adjustment,
    unadjusted: &Result<FairValue, Issue>,
) -> Result<f64, Issue> {
    let refuse = |refusal: Refusal| Issue::error(refusal).at(adjustment.correction_place.clone());
    let price = match adjustment.correction {
        Correction::Change(change) => {
            let fair = unadjusted.as_ref().map_err(Issue::clone)?;
            price_from_value(fair) + change
        }
        Correction::Price(price) => price,
        Correction::Unclear => return Err(refuse(Refusal::AdjustmentUnclear)),
    };
    if price <= 0.0 {
        return Err(refuse(Refusal::AdjustedBelowZero { price }));
    }
    Ok(price)
}
