//! A security's identity, terms and given price, from its row of the securities table.

use super::Note;
use super::security_list::Entry;
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::schedule::{
    BondOption, DaysOrMonths, FixingRule, Right, days_or_months, usual_period_days,
};
use crate::model::security::{BondType, Given, IssuerType, Kind, Origin, ROUBLE, Terms};
use crate::model::{CleanPrice, Money, Percent, Rate, Security, Spread};
use crate::tables::schema::securities;
use crate::tables::spelling::{federal_type, is_federal_name};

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
    if is_named_federal(id, row) {
        return IssuerType::Government;
    }
    IssuerType::Corporate
}

/// The security's id, and its name if it has one.
fn names<'a>(id: &'a str, row: &'a Record) -> impl Iterator<Item = &'a str> {
    let name = row.text(securities::NAME).map(|name| &**name);
    std::iter::once(id).chain(name)
}

fn is_named_federal(id: &str, row: &Record) -> bool {
    names(id, row).any(|name| is_federal_name(name) || starts_with_ofz(name))
}

/// The type that is stated, or that a federal bond's series tells.
fn known_type(id: &str, row: &Record) -> Option<BondType> {
    let of_series = || names(id, row).find_map(federal_type);
    row.choice(securities::BOND_TYPE).or_else(of_series)
}

fn starts_with_ofz(name: &str) -> bool {
    matches!(name.split([' ', '-']).next(), Some("ОФЗ" | "OFZ"))
}

/// The stated type, else the one that a federal bond's code tells. An index implies a floater.
fn bond_type(id: &str, row: &Record) -> BondType {
    if let Some(known) = known_type(id, row) {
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
        is_type_stated: known_type(id, row).is_some(),
        is_day_count_stated: row.choice(securities::DAY_COUNT).is_some(),
        first_coupon_date: row.date(securities::FIRST_COUPON_DATE),
        penultimate_coupon_date: row.date(securities::PENULTIMATE_COUPON_DATE),
        ex_coupon_days: ex_coupon_days(row, issues),
        yield_basis: row.choice(securities::YIELD_BASIS),
        structured: row.flag(securities::STRUCTURED) == Some(true),
        defaulted: row.flag(securities::DEFAULTED) == Some(true),
        coupons_known_until: row.date(securities::COUPONS_KNOWN_UNTIL),
        ..Terms::default()
    }
}

fn ex_coupon_days(row: &Record, issues: &mut Vec<Issue>) -> u32 {
    const MOST_DAYS: f64 = 27.0;
    let days = row.number(securities::EX_COUPON_DAYS).unwrap_or(0.0);
    if days.fract() != 0.0 || days > MOST_DAYS {
        let place = row.place_of(securities::EX_COUPON_DAYS);
        issues.push(Issue::error(Note::BadExCouponDays { most: MOST_DAYS }).at(place));
    }
    days as u32
}

/// Settles the terms that depend on more than the security's own row.
pub fn complete_terms(security: &mut Security) {
    // An older history may name a date that the board has since left behind.
    let board_day = security.board_row().and_then(|row| row.trading_day);
    let known_until = &mut security.terms.coupons_known_until;
    known_until.take_if(|until| Some(*until) < board_day);
    let of_board = security.board_row().and_then(|row| row.horizon);
    security.terms.exchange_horizon = of_board.or(security.terms.coupons_known_until);
    security.terms.has_small_face = has_small_face(security);
    if security.terms.coupon_period_days.is_none() {
        security.terms.coupon_period_days = implied_period_days(security);
    }
}

/// Whether the face was under 100 from the start. An exchange's rouble face may only have amortised.
fn has_small_face(security: &Security) -> bool {
    const LEAST_ROUNDED_FACE: Money = Money(100.0);
    if security.terms.origin != Origin::Stated && security.in_roubles() {
        return false;
    }
    let repaid = security.listed_repayments();
    repaid.max(security.terms.face.unwrap_or_default()) < LEAST_ROUNDED_FACE
}

/// The period in days of a rouble bond that gives only its coupons a year, if it pays by days.
fn implied_period_days(security: &Security) -> Option<u32> {
    if security.in_roubles() && is_named_federal(&security.id, &security.record) {
        // Those that compound RUONIA pay on calendar quarters.
        if security.terms.fixing == Some(FixingRule::Compound) {
            return None;
        }
        return usual_period_days(security.terms.coupons_per_year?);
    }
    match days_or_months(security) {
        DaysOrMonths::Days(days) => Some(days),
        DaysOrMonths::Months | DaysOrMonths::Unknown(_) => None,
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
