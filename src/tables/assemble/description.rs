//! A security's identity, terms and given price, from its row of the securities table.

use super::Note;
use super::security_list::Entry;
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::schedule::{BondOption, Right};
use crate::model::security::{BondType, Given, IssuerType, Kind, ROUBLE, Terms};
use crate::model::{CleanPrice, Money, Percent, Rate, Security, Spread};
use crate::tables::schema::securities;
use crate::tables::spelling::{federal_type, is_federal};

/// Builds a security that has no flows, quotes, trades or lots yet.
pub fn security_from_record(entry: &Entry, row: Record, issues: &mut Vec<Issue>) -> Security {
    let text = |column| row.text(column).cloned();
    Security {
        id: entry.id.clone(),
        name: text(securities::NAME),
        kind: row.choice(securities::KIND).unwrap_or(Kind::Bond),
        issuer: text(securities::ISSUER).unwrap_or_else(|| entry.id.clone()),
        issuer_type: issuer_type(&entry.id, &row),
        industry: text(securities::INDUSTRY),
        currency: text(securities::CURRENCY).unwrap_or_else(|| ROUBLE.into()),
        eurobond: row.flag(securities::EUROBOND),
        country: text(securities::COUNTRY),
        issue_size: row.number(securities::ISSUE_SIZE),
        terms: terms(&entry.id, &row, issues),
        settlement_date: row.date(securities::SETTLEMENT_DATE),
        given: given_prices(&row),
        ratings: entry.ratings.clone(),
        record: row,
        ..Security::default()
    }
}

/// The stated type. With none, a federal bond's code or name makes the issuer a government.
fn issuer_type(id: &str, row: &Record) -> IssuerType {
    if let Some(stated) = row.choice(securities::ISSUER_TYPE) {
        return stated;
    }
    let name = row.text(securities::NAME);
    if is_federal(id) || starts_with_ofz(id) || name.is_some_and(|name| starts_with_ofz(name)) {
        return IssuerType::Government;
    }
    IssuerType::Corporate
}

fn starts_with_ofz(name: &str) -> bool {
    matches!(name.split([' ', '-']).next(), Some("ОФЗ" | "OFZ"))
}

/// The stated type, else the one that a federal bond's code tells. An index implies a floater.
fn bond_type(id: &str, row: &Record) -> BondType {
    if let Some(known) = row.choice(securities::BOND_TYPE).or(federal_type(id)) {
        return known;
    }
    if row.text(securities::FLOATING_INDEX).is_some() {
        return BondType::Floating;
    }
    BondType::Fixed
}

fn given_prices(row: &Record) -> Vec<Given> {
    let clean = row.number(securities::PRICE_PCT).map(CleanPrice);
    let dirty = row.number(securities::DIRTY).map(Money);
    let yield_rate = row.number(securities::YTM_PCT).map(Rate::from_pct);
    let z_spread = row.number(securities::Z_SPREAD_BP).map(Spread::from_bp);
    let given = [
        clean.map(Given::Clean),
        dirty.map(Given::Dirty),
        yield_rate.map(Given::Yield),
        z_spread.map(Given::ZSpread),
    ];
    given.into_iter().flatten().collect()
}

fn terms(id: &str, row: &Record, issues: &mut Vec<Issue>) -> Terms {
    let count = |column| row.number(column).map(|count| count as u32);
    Terms {
        bond_type: bond_type(id, row),
        face: row.number(securities::FACE).map(Money),
        issue_date: row.date(securities::ISSUE_DATE),
        maturity: row.date(securities::MATURITY),
        perpetual: row.flag(securities::PERPETUAL) == Some(true),
        coupon_rate: row.number(securities::COUPON_RATE_PCT).map(Percent),
        coupons_per_year: count(securities::COUPONS_PER_YEAR),
        coupon_period_days: count(securities::COUPON_PERIOD_DAYS),
        next_coupon_date: row.date(securities::NEXT_COUPON_DATE),
        next_coupon: row.number(securities::NEXT_COUPON).map(Money),
        day_count: row.choice(securities::DAY_COUNT).unwrap_or_default(),
        accrual: row.choice(securities::ACCRUAL),
        floating_index: row.text(securities::FLOATING_INDEX).cloned(),
        margin: row.number(securities::MARGIN_PCT).map(Percent),
        fixing: row.choice(securities::FIXING),
        fixing_lag_days: count(securities::FIXING_LAG_DAYS),
        cap: row.number(securities::CAP_PCT).map(Percent),
        floor: row.number(securities::FLOOR_PCT).map(Percent),
        options: options(row, issues),
    }
}

/// The put and the call. An option with no price is at par, and a price with no date is an error.
fn options(row: &Record, issues: &mut Vec<Issue>) -> Vec<BondOption> {
    let mut options = Vec::new();
    for (right, date_column, price_column) in [
        (Right::Put, securities::PUT_DATE, securities::PUT_PCT),
        (Right::Call, securities::CALL_DATE, securities::CALL_PCT),
    ] {
        let price = row.number(price_column);
        if let Some(date) = row.date(date_column) {
            let strike = Percent(price.unwrap_or(100.0));
            options.push(BondOption {
                date,
                right,
                strike,
            });
        } else if price.is_some() {
            issues.push(Issue::error(Note::OptionWithoutDate).at(row.place_of(date_column)));
        }
    }
    options
}
