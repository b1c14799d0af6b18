//! §3 and §4.1: which market is a security's principal one.

use super::clause;
use super::explain::{Answer, Question};
use super::inputs::securities::is_held_for_clearing;
use super::words::{Heading, Reading, Step};
use crate::diagnostics::{Issue, Trace};
use crate::model::Security;
use crate::model::security::names_russia;

/// Which rules give a security its price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Market {
    Exchange,
    OverTheCounter,
    Clearing,
}

/// Chooses the market by §4.1.1, unless the security falls under §7.2 or §7.3.
pub fn principal_market(security: &Security, trace: &mut Trace) -> Market {
    trace.heading(Heading::Market);
    if is_held_for_clearing(security) {
        let rule = clause(if security.in_roubles() { "7.3" } else { "7.2" });
        trace.step(rule, Step::HeldForClearing);
        trace.decide(Question::Market, Answer::Clearing);
        return Market::Clearing;
    }
    if !security.is_bond() {
        trace.reading(clause("3"), Reading::ShareAsClearing);
        trace.raise(Issue::note(Reading::ShareAsClearing));
        trace.decide(Question::Market, Answer::Clearing);
        return Market::Clearing;
    }
    if is_domestic(security) {
        trace.step(clause("4.1.1.1"), Step::Domestic);
        trace.decide(Question::Market, Answer::Exchange);
        return Market::Exchange;
    }
    let country_decided = security.in_roubles() && security.eurobond.is_none();
    if country_decided && let Some(country) = security.country.clone() {
        trace.reading(clause("3"), Reading::ForeignCountry { country });
    }
    trace.step(clause("4.1.1.2"), Step::Eurobond);
    trace.decide(Question::Market, Answer::OverTheCounter);
    Market::OverTheCounter
}

/// §3: whether a bond is in roubles and issued in Russia. If `eurobond` is blank, the country decides.
pub fn is_domestic(security: &Security) -> bool {
    if !security.in_roubles() {
        return false;
    }
    match security.eurobond {
        Some(is_eurobond) => !is_eurobond,
        None => !has_foreign_country(security),
    }
}

pub fn has_foreign_country(security: &Security) -> bool {
    let Some(country) = &security.country else {
        return false;
    };
    !names_russia(country)
}
