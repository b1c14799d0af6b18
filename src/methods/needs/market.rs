//! The market data that the securities share: curves, indices and the Bank of Russia's rates.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::addresses::{Code, Days};
use super::holdings::may_need_spread;
use super::run::{Context, Need};
use super::words::Why;
use crate::diagnostics::{Issue, TableName};
use crate::math::dates::{add_days, add_months};
use crate::methods::analytics::grades;
use crate::methods::nsd::indices_of_group;
use crate::methods::{Method, nav};
use crate::model::fixings::{KEY_RATE, RUONIA, index_key};
use crate::model::market::on_day;
use crate::model::portfolio::Portfolio;
use crate::model::security::ROUBLE;
use crate::model::settings::{Parameters, Settings};
use crate::model::{Date, Security, Text};
use crate::tables::schema::{
    CURRENCY, CURVES, EXCHANGE_RATES, FIXINGS, INDICES, KEY_RATES, key_rates,
};

/// A coupon period, or the month behind a market deposit rate, begins within this many months.
const MONTHS_OF_RATES: i32 = 13;
/// The Bank of Russia lists its rates for every working day, so a longer gap is missing data.
const FRESH_RATE_DAYS: i32 = 14;
const ACCOUNTS: TableName = TableName("accounts");
const DEPOSITS: TableName = TableName("deposits");

/// Lists what the models need for these securities.
pub fn for_models(
    context: &Context,
    settings: &Settings,
    securities: &[Arc<Security>],
) -> Result<Vec<Need>, Issue> {
    let nav_params = nav::Params::read(settings)?;
    let first = first_day(context, &nav_params);
    let bonds = || securities.iter().filter(|security| security.is_bond());

    let mut needs = Vec::new();
    let currencies: BTreeSet<&Text> = bonds().map(|bond| &bond.currency).collect();
    for currency in currencies {
        if &**currency == ROUBLE {
            needs.extend(rouble_curves(context, first));
        } else if !context.case.curves().has(currency) {
            let currency = currency.clone();
            needs.push(Need::new(&CURVES, Why::ForeignCurve { currency }, None));
        }
    }
    let mut indices = BTreeSet::new();
    for bond in bonds().filter(|bond| bond.in_roubles() && may_need_spread(context, bond)) {
        indices.extend(indices_of_bond(context, &nav_params, bond)?);
    }
    for index in indices {
        needs.extend(index_history(context, &index, first)?);
    }
    needs.extend(floating_rates(context, securities));
    Ok(needs)
}

/// The first day whose curve and indices the goal's models read.
fn first_day(context: &Context, nav_params: &nav::Params) -> Date {
    let mut first = context.last_trading_day;
    if context.goal.runs(Method::Nav) {
        let window = context
            .calendar
            .back_from(first)
            .take(nav_params.spread_days as usize);
        first = window.last().unwrap_or(first);
    }
    if context.goal.runs(Method::Nsd) {
        first = first.min(context.first_day_for_nsd());
    }
    first
}

/// Asks for each trading day that has no curve of its own. An undated curve serves every day.
fn rouble_curves(context: &Context, first: Date) -> Vec<Need> {
    let mut needs = Vec::new();
    for day in context.trading_days_from(first) {
        let found = context.case.curves().find(ROUBLE, day);
        if !found.is_ok_and(|curve| curve.date.is_none_or(|dated| dated == day)) {
            let download = context.addresses.curve(day);
            let days = Days {
                first: day,
                last: day,
            };
            needs.push(Need::new(&CURVES, Why::RoubleCurve, Some(download)).over(days));
        }
    }
    needs
}

/// Names the trust manager's indices, and those that NSD's table gives the bond's ratings.
fn indices_of_bond(
    context: &Context,
    nav_params: &nav::Params,
    bond: &Security,
) -> Result<Vec<Text>, Issue> {
    let mut names = Vec::new();
    if context.goal.runs(Method::Nav) {
        let name = |index: &String| Text::from(index.to_uppercase().as_str());
        if bond.is_government() {
            names.push(name(&nav_params.government_index));
        } else {
            names.push(name(&nav_params.group_1_index));
            names.push(name(&nav_params.group_2_index));
            names.push(name(&nav_params.group_3_index));
        }
    }
    if context.goal.runs(Method::Nsd) || context.goal.starts_from_own_price() {
        let grades = grades(bond, context.date).into_iter();
        for group in grades.filter_map(|grade| grade.notch.nsd_group(grade.scale)) {
            let indices = indices_of_group(context.case, bond.issuer_type, group)?;
            names.extend([indices.short, indices.medium, indices.long].concat());
        }
    }
    Ok(names)
}

fn index_history(context: &Context, index: &Text, first: Date) -> Result<Vec<Need>, Issue> {
    let history = context.case.index(index)?;
    let missing = context
        .trading_days_from(first)
        .filter(|&day| on_day(history, day).is_none());
    let mut needs = Vec::new();
    for days in Days::spanning(missing).into_iter().flat_map(Days::pages) {
        let download = Code::new(index).map(|code| context.addresses.index(code, days));
        let index = index.clone();
        needs.push(Need::new(&INDICES, Why::Index { index }, download).over(days));
    }
    Ok(needs)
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

fn is_fresh(context: &Context, day: Date) -> bool {
    (add_days(context.date, -FRESH_RATE_DAYS)..=context.date).contains(&day)
}

fn has_fresh_key_rate(context: &Context) -> bool {
    let rows = context.case.records(&KEY_RATES).unwrap_or_default();
    rows.iter()
        .filter_map(|row| row.date(key_rates::DATE))
        .any(|day| is_fresh(context, day))
}

fn lacks_fresh_fixing(context: &Context, bond: &Security) -> bool {
    match &bond.fixings {
        Some(Ok(fixings)) => !fixings.iter().any(|fixing| is_fresh(context, fixing.date)),
        // No download mends a faulty row.
        Some(Err(_)) => false,
        None => true,
    }
}

/// Asks for the key rate and RUONIA, where a coupon or a deposit rests on them.
fn floating_rates(context: &Context, securities: &[Arc<Security>]) -> Vec<Need> {
    let lacks_fixings = |name: &str| {
        securities.iter().any(|bond| {
            let index = bond.terms.floating_index.as_ref();
            index.is_some_and(|index| &*index_key(index) == name)
                && lacks_fresh_fixing(context, bond)
        })
    };
    let deposits_lack_key_rate = has_deposits(context) && !has_fresh_key_rate(context);
    let days = Days {
        first: add_months(context.date, -MONTHS_OF_RATES),
        last: context.date,
    };
    let mut needs = Vec::new();
    if lacks_fixings(KEY_RATE) || deposits_lack_key_rate {
        let download = context.addresses.key_rate(days);
        needs.push(Need::new(&KEY_RATES, Why::KeyRate, Some(download)).over(days));
    }
    if lacks_fixings(RUONIA) {
        let download = context.addresses.ruonia(days);
        needs.push(Need::new(&FIXINGS, Why::Ruonia, Some(download)).over(days));
    }
    needs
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
        let days = Days {
            first: context.date,
            last: context.date,
        };
        needs.push(Need::new(&EXCHANGE_RATES, Why::ExchangeRates, Some(download)).over(days));
    }
    if has_deposits(context) && !has_rows(context, &nav::deposit_rates::TABLE) {
        let download = context.addresses.deposit_rates();
        needs.push(Need::new(
            &nav::deposit_rates::TABLE,
            Why::DepositRates,
            Some(download),
        ));
    }
    needs
}
