//! §1.1–1.2: the bonds that the method is meant for.

use super::clauses;
use super::curves::Ratings;
use super::edition::Edition;
use super::history::BondOnDay;
use super::params::Variant;
use super::words::{Notice, Step};
use crate::diagnostics::{Issue, Trace};
use crate::model::Security;
use crate::model::security::{BondType, IssuerType};
use crate::tables::schema::securities;

/// Finds the edition that covers a bond. Only plain bonds in roubles, dollars or euros have one.
pub fn edition_for(security: &Security) -> Result<Edition, Issue> {
    match security.terms.bond_type {
        BondType::Linker => return Err(Issue::error(Notice::Linker)),
        BondType::Mortgage => return Err(Issue::error(Notice::Mortgage)),
        BondType::Floating => return Err(Issue::error(Notice::Floater)),
        BondType::Fixed | BondType::Amortising => {}
    }
    if security.terms.floating_index.is_some() {
        return Err(Issue::error(Notice::Floater));
    }
    Edition::for_currency(&security.currency).ok_or_else(|| {
        let currency = security.currency.clone();
        Issue::error(Notice::Currency { currency })
    })
}

/// States the edition, and warns of a bond that is valued although §1.1 is not meant for it.
pub fn state_edition(day: BondOnDay, trace: &mut Trace) {
    let security = &day.bond.security;
    let clause = day.cite(clauses::SCOPE);
    if day.bond.edition.is_rouble() {
        trace.step(clause, Step::RoubleEdition);
        if lacks_international_rating(day) {
            let date = day.params().rouble_rated_on;
            trace.step(clause, Step::NotRatedAbroad { date });
        }
    } else {
        let currency = security.currency.clone();
        trace.step(clause, Step::EurobondEdition { currency });
        if security.issuer_type != IssuerType::Corporate {
            trace.warn(Notice::NotCorporate);
        }
        if is_domestic_issue(security) {
            trace.warn(Notice::DomesticIssue);
        }
    }
    if day.params().variant == Variant::Robust {
        trace.reading(clause, Notice::RobustVariant);
    }
}

/// §1.1: whether a rouble bond had no international rating on the fixed date, and has none today.
///
/// A government bond needs none.
pub fn lacks_international_rating(day: BondOnDay) -> bool {
    let security = &day.bond.security;
    if !day.bond.edition.is_rouble() || security.is_government() {
        return false;
    }
    let is_rated_on = |date| Ratings::in_force(&security.ratings, date).has_international();
    !is_rated_on(day.params().rouble_rated_on.min(day.date)) && !is_rated_on(day.date)
}

/// Whether a bond in a foreign currency was issued in Russia, as a replacement bond is.
fn is_domestic_issue(security: &Security) -> bool {
    if let Some(is_eurobond) = security.eurobond {
        return !is_eurobond;
    }
    let isin = security.record.text(securities::ISIN);
    isin.unwrap_or(&security.id).starts_with("RU000")
}
