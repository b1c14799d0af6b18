//! Appendix 1: additional issues and conversions, which take their value from another security.

use super::bond::Bond;
use super::outside::Amount;
use super::steps::{Action, Source};
use super::tables::{CONVERSIONS, needed, word};
use super::{APPENDIX_1, Valuation, Valuer};
use crate::diagnostics::{Issue, Trace, Value};
use crate::model::record::Record;
use crate::model::{Level, Money, Security};

/// A longer chain of securities that each take the next one's value is a loop.
const LONGEST_CHAIN: usize = 8;

/// The security that a cell names.
pub fn named<'a>(
    valuer: &'a Valuer,
    row: &Record,
    field: &'static str,
) -> Result<&'a Security, Issue> {
    let id = word(row, field);
    let unknown =
        || Issue::error(Action::UnknownSecurity { id: id.into() }).at(row.place_of(field));
    valuer
        .case
        .security(id)
        .map(|security| &**security)
        .ok_or_else(unknown)
}

/// An additional issue with no terms of its own has the main issue's.
pub fn described_by<'a>(valuer: &'a Valuer, bond: &'a Security, trace: &mut Trace) -> &'a Security {
    let has_terms = !bond.flows.is_empty() || bond.terms.maturity.is_some() || bond.terms.perpetual;
    let main = bond
        .record
        .text("main_issue")
        .filter(|_| !has_terms)
        .and_then(|id| valuer.case.security(id));
    main.inspect(|main| {
        trace.step(
            APPENDIX_1,
            Action::TermsOfMainIssue {
                id: main.id.clone(),
            },
        )
    })
    .map_or(bond, |main| main)
}

/// The value of the security that `field` names. Another security's price is never better than Level 2.
fn borrow(
    valuer: &Valuer,
    security: &Security,
    row: &Record,
    field: &'static str,
    depth: usize,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    let other = named(valuer, row, field)?;
    let refuse = |why: Action| Err(Issue::error(why).at(row.place_of(field)));
    let id = other.id.clone();
    if depth >= LONGEST_CHAIN || other.id == security.id {
        return refuse(Action::Loop { id });
    } else if other.currency != security.currency {
        return refuse(Action::CurrenciesDiffer { id });
    }
    trace.heading(Action::ValueOf { id: id.clone() });
    let mut valuation = other
        .readable()
        .and_then(|()| trace.of_another_security(|trace| valuer.value(other, depth + 1, trace)))
        .map_err(|issue| match depth {
            0 => Issue {
                message: Action::OtherUnvalued {
                    id,
                    why: issue.message.clone(),
                }
                .into(),
                ..issue
            },
            _ => issue,
        })?;
    trace.heading(Action::ValueOf {
        id: security.id.clone(),
    });
    if valuation.value.level == Level::One {
        trace.reading(APPENDIX_1, Action::LevelTwo);
        valuation.value.level = Level::Two;
    }
    Ok(valuation)
}

/// The main issue's price, for an additional issue that has none of its own.
pub fn main_issue(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    let (row, field) = (&security.record, "main_issue");
    let Some(id) = row.text(field).cloned() else {
        return Ok(None);
    };
    if named(valuer, row, field)?.kind != security.kind {
        return Err(Issue::error(Action::KindsDiffer { id }).at(row.place_of(field)));
    }
    let main = borrow(valuer, security, row, field, depth, trace)?.value;
    trace.step(APPENDIX_1, Action::AdditionalIssue { id });
    let mut valuation = Valuation::of(main.dirty, main.level, APPENDIX_1, Source::MainIssue);
    valuation.value.clean = main.clean;
    Ok(Some(valuation))
}

/// On the day of a conversion, the old security's value, adjusted by the ratio.
pub fn conversion(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    let Some(row) = valuer
        .rows(CONVERSIONS, &security.id)?
        .find(|row| row.date("date") == Some(valuer.date))
    else {
        return Ok(None);
    };
    let (money, level) = if word(row, "conversion") == "distribution" {
        trace.step(APPENDIX_1, Action::Distributed);
        trace.warn(Action::Distributed);
        (Money(0.0), Level::Three)
    } else {
        let (step, times, over) = factors(row)?;
        let old = borrow(valuer, security, row, "converted_from", depth, trace)?.value;
        let money = Money(old.dirty.0 * times / over);
        trace.step(APPENDIX_1, step);
        let values = [old.dirty.0, times, over, money.0].map(|number| Value::Number(number, 6));
        trace.formula(r"P = \frac{#0 × #1}{#2} = #3", &values);
        warn_if_both_are_held(named(valuer, row, "converted_from")?, security, row, trace);
        (money, old.level)
    };
    if !security.is_bond() {
        return Ok(Some(Valuation::of(
            money,
            level,
            APPENDIX_1,
            Source::Conversion,
        )));
    }
    let bond = Bond::on(valuer, security, valuer.date, trace)?;
    bond.at(
        Amount::Whole(money),
        level,
        APPENDIX_1,
        Source::Conversion,
        trace,
    )
    .map(Some)
}

/// What the old value is multiplied by, and what it is divided by.
fn factors(row: &Record) -> Result<(Action, f64, f64), Issue> {
    let cell = |field| needed(row, field, Record::number);
    Ok(match word(row, "conversion") {
        "split" | "convertible" => (Action::Divided, 1.0, cell("ratio")?),
        "consolidation" | "merger" => (Action::Multiplied, cell("ratio")?, 1.0),
        "division" | "spin_off" if cell("companies")? < 2.0 => {
            (Action::OneCompany, 1.0, cell("ratio")?)
        }
        "division" | "spin_off" => {
            let share = cell("property_share_pct")?;
            if share > 100.0 {
                return Err(
                    Issue::error(Action::ShareAboveWhole).at(row.place_of("property_share_pct"))
                );
            }
            (Action::SeveralCompanies, share / 100.0, cell("ratio")?)
        }
        _ => (Action::Unchanged, 1.0, 1.0),
    })
}

/// Only after a spin-off does the old security live on.
fn warn_if_both_are_held(old: &Security, new: &Security, row: &Record, trace: &mut Trace) {
    let held = |security: &Security| {
        security
            .position()
            .is_some_and(|position| position.quantity != 0.0)
    };
    if held(old) && held(new) && word(row, "conversion") != "spin_off" {
        trace.warn(Action::BothHeld { id: old.id.clone() });
    }
}
