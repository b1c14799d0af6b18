//! The choice of the price that a book value is tested against.

use super::params::Reference;
use super::source::{Prices, Source};
use super::words::{Heading, Refusal, Step, Warning};
use crate::diagnostics::{Issue, Severity, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::{Level, Money, Security};

/// The order in which the methods are tried when none is asked for by name.
const PREFERENCE: [Source; 3] = [Source::Nsd, Source::Ncc, Source::Nav];

#[derive(Clone, Copy)]
pub struct ReferencePrice<'a> {
    pub source: Source,
    pub fair: &'a FairValue,
}

/// States the three prices, and chooses the reference among them.
pub fn reference_price<'a>(
    setting: Reference,
    is_market_closed: bool,
    security: &Security,
    prices: &Prices<'a>,
    trace: &mut Trace,
) -> Option<ReferencePrice<'a>> {
    let asked_for = named_source(setting);
    trace.heading(Heading::Prices);
    for (source, price) in prices.iter() {
        match price {
            Ok(fair) => {
                let step = Step::Price {
                    source,
                    dirty: fair.dirty,
                    level: fair.level,
                };
                trace.step(fair.rule, step);
            }
            Err(refusal) => trace.raise(missing_price(source, asked_for, security, refusal)),
        }
    }
    let source = match asked_for {
        Some(source) => source,
        None if is_market_closed => first_on_closed_day(prices, trace)?,
        None => first_above_zero(prices, trace)?,
    };
    let fair = prices.fair_value(source)?;
    trace.step(fair.rule, Step::Reference { source });
    Some(ReferencePrice { source, fair })
}

fn named_source(setting: Reference) -> Option<Source> {
    match setting {
        Reference::First => None,
        Reference::Ncc => Some(Source::Ncc),
        Reference::Nsd => Some(Source::Nsd),
        Reference::Nav => Some(Source::Nav),
    }
}

/// Prefers a Level 1 price, because NSD's method has only a model for a day with no trading.
fn first_on_closed_day(prices: &Prices, trace: &mut Trace) -> Option<Source> {
    for source in PREFERENCE {
        if let Some(fair) = prices.fair_value(source)
            && fair.level == Level::One
        {
            trace.reading(fair.rule, Step::LevelOneOnClosedDay);
            return Some(source);
        }
    }
    first_above_zero(prices, trace)
}

/// Finds the first method that gives a value above zero.
///
/// The trust manager's zero stands for "no spread", so it is the reference only if asked for by name.
fn first_above_zero(prices: &Prices, trace: &mut Trace) -> Option<Source> {
    for source in PREFERENCE {
        if let Some(fair) = prices.fair_value(source)
            && fair.dirty > Money::ZERO
        {
            return Some(source);
        }
    }
    trace.raise(Issue::error(Refusal::NoPrice));
    None
}

/// Passes on why a method has no price. That is an error only if the method is the chosen reference.
fn missing_price(
    source: Source,
    asked_for: Option<Source>,
    security: &Security,
    refusal: &Issue,
) -> Issue {
    let issue = refusal.clone();
    if asked_for == Some(source) {
        return issue
            .with_severity(Severity::Error)
            .reworded(|why| Refusal::NoReferencePrice { source, why }.into());
    }
    // NSD's method does not cover shares, floaters or linkers, so nothing is amiss there.
    let is_covered = security.is_bond() && !matches!(refusal.code(), "nsd.floater" | "nsd.linker");
    let severity = if source == Source::Nsd && !is_covered {
        Severity::Note
    } else {
        Severity::Warning
    };
    issue
        .with_severity(severity)
        .reworded(|why| Warning::NotValued { source, why }.into())
}
