//! A floater's coupon rule: its checks, and what a federal bond's series tells of it.

use super::Note;
use crate::diagnostics::Issue;
use crate::model::fixings::{RUONIA, index_key};
use crate::model::schedule::FixingRule;
use crate::model::security::{BondType, Terms};
use crate::model::{Percent, Security};
use crate::tables::schema::securities;
use crate::tables::spelling::is_federal_name;

/// The longest lag that is believed.
const MOST_LAG_DAYS: f64 = 366.0;

/// Checks the columns of the rule, and fills in those that a federal bond leaves blank.
pub fn complete(security: &mut Security, issues: &mut Vec<Issue>) {
    let row = &security.record;
    if let Some(lag) = row.number(securities::FIXING_LAG_DAYS)
        && (lag.fract() != 0.0 || lag > MOST_LAG_DAYS)
    {
        issues.push(Issue::error(Note::BadLag).at(row.place_of(securities::FIXING_LAG_DAYS)));
    }
    if let Some((floor, cap)) = security.terms.floor.zip(security.terms.cap)
        && floor > cap
    {
        issues.push(Issue::error(Note::FloorAboveCap).at(row.place_of(securities::FLOOR_PCT)));
    }
    let in_name = || federal_number(security.name.as_ref()?);
    if let Some(number) = federal_number(&security.id).or_else(in_name) {
        complete_federal(&mut security.terms, number);
    }
}

/// The five digits of a federal bond's issue, from a code or a name such as “ОФЗ 29021”.
fn federal_number(text: &str) -> Option<u32> {
    if !is_federal_name(text) {
        return None;
    }
    let mut numbers = text.split(|letter: char| !letter.is_ascii_digit());
    numbers.find(|digits| digits.len() == 5)?.parse().ok()
}

fn complete_federal(terms: &mut Terms, number: u32) {
    if terms.bond_type != BondType::Floating {
        return;
    }
    let rule = match number {
        29006..=29010 => FixingRule::PastMean,
        24021 | 29013..=29025 => FixingRule::Average,
        29026..=29999 => FixingRule::Compound,
        _ => return,
    };
    terms.fixing.get_or_insert(rule);
    set_period_of_series(terms, rule);
    let index = terms.floating_index.get_or_insert_with(|| RUONIA.into());
    if &*index_key(index) != RUONIA {
        return;
    }
    terms.margin.get_or_insert(margin_of_series(number));
}

/// The margin over RUONIA that the terms of issue set.
fn margin_of_series(number: u32) -> Percent {
    Percent(match number {
        29006 => 1.2,
        29007 => 1.3,
        29008 => 1.4,
        29009 => 1.5,
        29010 => 1.6,
        _ => 0.0,
    })
}

/// Gives a federal floater the coupon period of its series, whatever its coupons a year suggest.
fn set_period_of_series(terms: &mut Terms, rule: FixingRule) {
    if rule == FixingRule::Compound {
        // These pay on calendar quarters. A board gives the length of the running one only.
        terms.coupon_period_days = None;
        terms.coupons_per_year = Some(4);
    } else if terms.coupon_period_days.is_none() {
        let days = if rule.is_in_arrears() { 91 } else { 182 };
        terms.coupon_period_days = Some(days);
        terms.coupons_per_year = None;
    }
}
