//! §1.1–1.2: the bonds that the method is meant for.

use super::clauses;
use super::curves::Ratings;
use super::edition::Edition;
use super::history::BondOnDay;
use super::words::{Notice, Step};
use crate::diagnostics::{Issue, Trace};
use crate::model::Security;
use crate::model::security::{BondType, IssuerType};
use crate::tables::schema;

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
        let date = day.params().rouble_rated_on;
        if !Ratings::in_force(&security.ratings, date).has_international() {
            trace.raise(Issue::warning(Notice::NotRatedAbroad { date }).needs(&schema::RATINGS));
        }
    } else {
        let currency = security.currency.clone();
        trace.step(clause, Step::EurobondEdition { currency });
        if security.issuer_type != IssuerType::Corporate {
            trace.warn(Notice::NotCorporate);
        }
    }
}
