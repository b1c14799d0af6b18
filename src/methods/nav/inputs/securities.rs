//! The columns of the table `securities` that this method reads.

use super::NamedSecurity;
use crate::model::security::IssuerType;
use crate::model::security::names_russia;
use crate::model::{Security, Text};
use crate::tables::schema::securities::{
    ACTIVE_MARKET, BORROWER, COUNTRY_OF_RISK, FULL_GUARANTEE, ISSUER, MAIN_ISSUE, OVER_THE_COUNTER,
    SECTOR, Sector,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CountryOfRisk {
    Russia,
    Other,
    NotGiven,
}

/// Reads the country of risk, or else the country.
pub fn country_of_risk(security: &Security) -> CountryOfRisk {
    let stated = security.record.text(COUNTRY_OF_RISK);
    let Some(country) = stated.or(security.country.as_ref()) else {
        return CountryOfRisk::NotGiven;
    };
    if names_russia(country) {
        CountryOfRisk::Russia
    } else {
        CountryOfRisk::Other
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum PrincipalMarket {
    Exchange,
    OverTheCounter,
}

pub fn principal_market(bond: &Security) -> PrincipalMarket {
    if bond.record.flag(OVER_THE_COUNTER) == Some(true) {
        PrincipalMarket::OverTheCounter
    } else {
        PrincipalMarket::Exchange
    }
}

/// Whether it is a eurobond. A bond in foreign currency is one unless its row says otherwise.
///
/// The exception is a federal bond in yuan, since Russia issues those at home.
pub fn is_eurobond(security: &Security) -> bool {
    let is_federal_in_yuan = security.is_government()
        && &*security.currency == "CNY"
        && country_of_risk(security) != CountryOfRisk::Other;
    let by_currency = !security.in_roubles() && !is_federal_in_yuan;
    security.is_bond() && security.eurobond.unwrap_or(by_currency)
}

/// Whether it is a bond of Russia's external loans, which has a table of its own in Appendix 1.
pub fn is_sovereign_eurobond(security: &Security) -> bool {
    security.is_government()
        && is_eurobond(security)
        && country_of_risk(security) != CountryOfRisk::Other
}

pub fn is_marked_inactive(security: &Security) -> bool {
    security.record.flag(ACTIVE_MARKET) == Some(false)
}

pub fn has_full_guarantee(bond: &Security) -> bool {
    bond.record.flag(FULL_GUARANTEE) == Some(true)
}

pub fn named_borrower(bond: &Security) -> Option<&Text> {
    bond.record.text(BORROWER)
}

pub fn named_issuer(bond: &Security) -> Option<&Text> {
    bond.record.text(ISSUER)
}

/// Reads the sector, or else takes the one that goes with the type of issuer.
pub fn sector(bond: &Security) -> Sector {
    bond.record
        .choice(SECTOR)
        .unwrap_or(match bond.issuer_type {
            IssuerType::Government => Sector::Government,
            IssuerType::Municipal => Sector::Regional,
            IssuerType::Corporate => Sector::Corporate,
        })
}

/// The main issue that an additional issue names.
pub fn main_issue(security: &Security) -> Option<NamedSecurity> {
    NamedSecurity::read(&security.record, MAIN_ISSUE)
}
