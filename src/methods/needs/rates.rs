//! The Bank of Russia's rates: the key rate, RUONIA, exchange rates and deposit rates.

use std::sync::Arc;

use chrono::Datelike;

use super::addresses::Days;
use super::run::{Context, Need};
use super::words::Why;
use crate::diagnostics::{TableName, Trace};
use crate::math::dates::{add_days, add_months};
use crate::methods::{Method, nav};
use crate::model::fixings::{KEY_RATE, RUONIA, index_key};
use crate::model::portfolio::Portfolio;
use crate::model::schedule::Schedule;
use crate::model::security::ROUBLE;
use crate::model::{Date, Security, Text};
use crate::tables::schema::{CURRENCY, EXCHANGE_RATES, FIXINGS, KEY_RATES, key_rates};

/// A request goes back at least this many months, which serves a schedule that is still to come.
const MONTHS_OF_RATES: i32 = 13;
/// The Bank of Russia lists its rates for every working day, so a longer gap is missing data.
const FRESH_RATE_DAYS: i32 = 14;
const ACCOUNTS: TableName = TableName("accounts");
const DEPOSITS: TableName = TableName("deposits");

/// Asks for the key rate and RUONIA, where a coupon or a deposit rests on them.
pub fn for_interest(context: &Context, securities: &[Arc<Security>]) -> Vec<Need> {
    let missing_from = |name: &str| {
        let follows = |bond: &&Arc<Security>| {
            let index = bond.terms.floating_index.as_ref();
            index.is_some_and(|index| &*index_key(index) == name)
        };
        let floaters = securities.iter().filter(follows);
        floaters
            .filter_map(|bond| fixings_missing_from(context, bond))
            .min()
    };
    let mut needs = Vec::new();
    let for_key_rate = [missing_from(KEY_RATE), key_rate_missing_from(context)];
    if let Some(first) = for_key_rate.into_iter().flatten().min() {
        let days = days_to_request(context, first);
        let download = context.addresses.key_rate(days);
        needs.push(Need::new(&KEY_RATES, Why::KeyRate, Some(download)).over(days));
    }
    if let Some(first) = missing_from(RUONIA) {
        let days = days_to_request(context, first);
        let download = context.addresses.ruonia(days);
        needs.push(Need::new(&FIXINGS, Why::Ruonia, Some(download)).over(days));
    }
    needs
}

/// The rate in force on `first` may have been listed before a run of holidays.
fn days_to_request(context: &Context, first: Date) -> Days {
    let usual_first = add_months(context.date, -MONTHS_OF_RATES);
    Days {
        first: add_days(first, -FRESH_RATE_DAYS).min(usual_first),
        last: context.date,
    }
}

/// The first day whose index a floater needs, unless its fixings reach from then to the date.
fn fixings_missing_from(context: &Context, bond: &Security) -> Option<Date> {
    let fixings = match &bond.fixings {
        Some(Ok(fixings)) => &fixings[..],
        // No download mends a faulty row.
        Some(Err(_)) => return None,
        None => &[],
    };
    if let Ok(schedule) = Schedule::resolve(bond, context.case, context.date, &mut Trace::off())
        && let Some(first) = schedule.fixings_missing_from(context.date)
    {
        return Some(first);
    }
    if fixings.iter().any(|fixing| is_fresh(context, fixing.date)) {
        return None;
    }
    Some(context.date)
}

/// The first day whose key rate a deposit needs, unless the rates reach from then to the date.
fn key_rate_missing_from(context: &Context) -> Option<Date> {
    if !has_deposits(context) {
        return None;
    }
    // A market deposit rate is moved by the key rate's change since the last month that was published.
    let first = latest_month_of_deposit_rates(context)
        .and_then(|month_end| month_end.with_day(1))
        .unwrap_or(context.date);
    let rows = context.case.records(&KEY_RATES).unwrap_or_default();
    let days = || rows.iter().filter_map(|row| row.date(key_rates::DATE));
    if days().any(|day| day <= first) && days().any(|day| is_fresh(context, day)) {
        return None;
    }
    Some(first)
}

/// The last day of the latest month whose deposit rates were known on the date.
fn latest_month_of_deposit_rates(context: &Context) -> Option<Date> {
    let rows = context.case.records(&nav::deposit_rates::TABLE).ok()?;
    let rates = rows.iter().flat_map(nav::deposit_rates::read);
    let known =
        rates.filter(|rate| rate.month_end < context.date && rate.published <= Some(context.date));
    known.map(|rate| rate.month_end).max()
}

fn is_fresh(context: &Context, day: Date) -> bool {
    (add_days(context.date, -FRESH_RATE_DAYS)..=context.date).contains(&day)
}

fn has_rows(context: &Context, table: impl Into<TableName>) -> bool {
    context
        .case
        .records(table)
        .is_ok_and(|rows| !rows.is_empty())
}

fn has_deposits(context: &Context) -> bool {
    context.goal.runs(Method::Nav) && has_rows(context, DEPOSITS)
}

/// Whether net assets have accounts or deposits to value.
pub fn has_cash(context: &Context) -> bool {
    has_deposits(context) || (context.goal.runs(Method::Nav) && has_rows(context, ACCOUNTS))
}

/// Lists what a total in roubles needs, whatever the level of the prices.
pub fn for_totals(context: &Context, held: &[Arc<Security>]) -> Vec<Need> {
    let mut needs = Vec::new();
    let portfolio = Portfolio::new(context.case, context.date);
    // A rate is set on a working day, and is dated on the day after.
    let set_on = context
        .calendar
        .last_trading_day(add_days(context.date, -1));
    let lacks_rate = |currency: &Text| match portfolio.exchange_rate(currency) {
        Ok(Some(rate)) => &**currency != ROUBLE && rate.date <= set_on,
        Ok(None) | Err(_) => true,
    };
    let sums_in_roubles = context.goal.runs(Method::Nav) || context.goal.runs(Method::Ncc);
    let mut currencies: Vec<&Text> = held.iter().map(|security| &security.currency).collect();
    for table in [ACCOUNTS, DEPOSITS] {
        let rows = context.case.records(table).unwrap_or_default();
        currencies.extend(rows.iter().filter_map(|row| row.text(CURRENCY)));
    }
    if sums_in_roubles && currencies.into_iter().any(lacks_rate) {
        let download = context.addresses.exchange_rates(context.date);
        let days = Days::one(context.date);
        needs.push(Need::new(&EXCHANGE_RATES, Why::ExchangeRates, Some(download)).over(days));
    }
    let latest_month = latest_month_of_deposit_rates(context);
    let is_old = |month_end| nav::deposit_rates::is_out_of_date(month_end, context.date);
    if has_deposits(context) && latest_month.is_none_or(is_old) {
        let download = context.addresses.deposit_rates();
        needs.push(Need::new(
            &nav::deposit_rates::TABLE,
            Why::DepositRates,
            Some(download),
        ));
    }
    needs
}
