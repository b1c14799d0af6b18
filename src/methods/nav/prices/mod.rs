//! Appendix 1: the order in which a security's prices are tried.

mod additional_issue;
mod appraisal;
mod beta;
pub mod bond;
mod capm;
mod conversion;
pub mod level_one;
pub mod nsd_price;
mod other_security;
mod share_index;
pub mod trading_days;
pub mod words;

use self::bond::BondOnDate;
use self::words::PriceStep;
use super::bond_model::words::ModelStep;
use super::bond_model::{self, groups};
use super::clauses::APPENDIX_2;
use super::explain::words::{Answer, Question};
use super::inputs::{expert_spreads, outside_prices};
use super::valuation::{Grounds, Price, Source, Valuation};
use super::valuer::Valuer;
use crate::diagnostics::{Issue, Trace};
use crate::model::market::on_day;
use crate::model::{CleanPrice, Level, Money, Security};
use crate::tables::schema;

/// Values one security. `depth` counts the securities that are waiting for this one's price.
pub fn value(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    if let Some(converted) = conversion::value(valuer, security, depth, trace)? {
        return Ok(converted);
    }
    if security.is_bond() {
        value_bond(valuer, security, depth, trace)
    } else {
        value_share(valuer, security, depth, trace)
    }
}

/// Tries an exchange price (§1), CAPM (§2), the main issue's price, and an appraiser (§3).
fn value_share(
    valuer: &Valuer,
    share: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    if let Some(quoted) = level_one::price(valuer, share, trace) {
        return Ok(Valuation::in_money(Money(quoted.price), quoted.grounds));
    }
    let missing_for_capm = match capm::value(valuer, share, trace) {
        Ok(Some(valuation)) => return Ok(valuation),
        Ok(None) => None,
        Err(issue) if issue.is_missing_data() => Some(issue),
        Err(issue) => return Err(issue),
    };
    if let Some(main) = additional_issue::main_issue_price(valuer, share, depth, trace)? {
        return Ok(Valuation::in_money(main.dirty, main.grounds));
    }
    let Some(report) = appraisal::valid_report(valuer, share, trace)? else {
        let unpriced = Issue::missing(PriceStep::ShareUnpriced).needs(&outside_prices::TABLE);
        return Err(missing_for_capm.unwrap_or(unpriced));
    };
    if let Some(missing) = missing_for_capm {
        appraisal::warn_that_model_lacks_data(missing, trace);
    }
    Ok(Valuation::in_money(
        report.row.share_price()?,
        report.grounds,
    ))
}

/// Tries an exchange price (§1), NSD's price (§2.1, §3.1), the main issue's price, and the model.
fn value_bond(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    let bond = BondOnDate::new(valuer, security, valuer.date, trace)?;
    bond.warn_of_estimated_interest(trace);
    if let Some(quoted) = level_one::price(valuer, security, trace) {
        return bond.valued_at(
            Price::Clean(CleanPrice(quoted.price)),
            quoted.grounds,
            trace,
        );
    }
    if let Some(nsd) = nsd_price::accepted_price(valuer, security, trace)? {
        if let Some((day, face)) = nsd.face {
            bond.check_nsd_face(day, face, trace);
        }
        return bond.valued_at(nsd.price, nsd.grounds, trace);
    }
    if let Some(main) = additional_issue::main_issue_price(valuer, security, depth, trace)? {
        return bond.valued_at(main.bond_price(), main.grounds, trace);
    }
    model_or_appraisal(valuer, &bond, trace)
}

/// Tries the model of Appendix 2, and then an appraiser (§3.2).
///
/// An appraiser stands in where the model does not apply or lacks data, and never for faulty input.
fn model_or_appraisal(
    valuer: &Valuer,
    bond: &BondOnDate,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    trace.heading(ModelStep::Heading);
    if let Some(reason) = bond_model::why_not_covered(bond.security) {
        trace.test(APPENDIX_2, false, reason.clone());
        let Some(report) = appraisal::valid_report(valuer, bond.security, trace)? else {
            return Err(Issue::missing(reason).needs(&outside_prices::TABLE));
        };
        return report.bond_value(valuer, bond, trace);
    }
    let group = groups::rating_group(bond.security, valuer.date, trace);
    let mut valuation = match bond_model::value(valuer, bond, group, trace) {
        Ok(Some(valuation)) => valuation,
        Ok(None) => appraisal_or_zero(valuer, bond, trace)?,
        Err(missing) if missing.is_missing_data() => {
            let Some(report) = appraisal::valid_report(valuer, bond.security, trace)? else {
                return Err(missing);
            };
            appraisal::warn_that_model_lacks_data(missing, trace);
            report.bond_value(valuer, bond, trace)?
        }
        Err(issue) => return Err(issue),
    };
    valuation.group = Some(group);
    Ok(valuation)
}

/// Values a group IV bond that has no spread, by footnote 1 of Appendix 2.
fn appraisal_or_zero(
    valuer: &Valuer,
    bond: &BondOnDate,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    if let Some(report) = appraisal::valid_report(valuer, bond.security, trace)? {
        trace.reading(APPENDIX_2, ModelStep::AppraisalBeforeZero);
        return report.bond_value(valuer, bond, trace);
    }
    require_grounds_for_zero(valuer, bond.security, trace)?;
    trace.step(APPENDIX_2, ModelStep::ZeroPrice);
    trace.decide(Question::Appraisal, Answer::Zero);
    let remedy = if bond.security.in_roubles() {
        &expert_spreads::TABLE
    } else {
        &outside_prices::TABLE
    };
    trace.raise(Issue::warning(ModelStep::ZeroPrice).needs(remedy));
    let grounds = Grounds {
        source: Source::Zero,
        rule: APPENDIX_2,
        level: Level::Three,
    };
    bond.valued_at(Price::Whole(Money::ZERO), grounds, trace)
}

/// Whether the index of group I, II or III has a value on a day that a spread is taken over.
fn has_group_index(valuer: &Valuer) -> Result<bool, Issue> {
    let params = &valuer.params;
    let window = valuer.spread_window(valuer.date);
    for index in [
        &params.group_1_index,
        &params.group_2_index,
        &params.group_3_index,
    ] {
        let history = valuer.case.index(index)?;
        if window.iter().any(|&day| on_day(history, day).is_some()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Refuses the zero if the bond may lack a spread only because data was never loaded.
fn require_grounds_for_zero(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<(), Issue> {
    trace.reading(APPENDIX_2, ModelStep::ZeroNeedsData);
    if !valuer.has_ratings {
        return Err(Issue::missing(ModelStep::NoRatingsLoaded).needs(&schema::RATINGS));
    }
    // No index bears on a eurobond's spread.
    if bond.in_roubles() && !has_group_index(valuer)? {
        return Err(Issue::missing(ModelStep::NoIndicesLoaded).needs(&schema::INDICES));
    }
    Ok(())
}
