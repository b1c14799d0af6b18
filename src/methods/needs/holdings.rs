//! What one security lacks.

use chrono::Datelike;

use super::addresses::{Code, Days};
use super::run::{Context, Need};
use super::words::Why;
use crate::math::dates::{add_days, month_end};
use crate::methods::Method;
use crate::methods::analytics::has_own_price;
use crate::model::market::on_day;
use crate::model::security::{BondType, FlowRow};
use crate::model::{Date, Security};
use crate::tables::schema::securities::{ISIN, ISSUER};
use crate::tables::schema::{FLOWS, QUOTES, RATINGS, SECURITIES};
use crate::tables::spelling::is_federal;

/// Lists what the exchange has. With no well-formed code, the rows have no address.
pub fn downloads(context: &Context, security: &Security) -> Vec<Need> {
    let addresses = &context.addresses;
    let code = exchange_code(security);
    let mut needs = Vec::new();
    if is_only_a_name(security)
        && !is_federal(&security.id)
        && let Some(isin) = code
    {
        needs.push(Need::new(
            &SECURITIES,
            Why::Code,
            Some(addresses.search(isin)),
        ));
    }
    if lacks_description(context, security) {
        let download = code.map(|code| addresses.description(code));
        needs.push(Need::new(&SECURITIES, Why::Description, download));
    }
    if lacks_schedule(security) {
        let download = code.map(|code| addresses.schedule(code));
        needs.push(Need::new(&FLOWS, Why::Schedule, download));
    }
    for days in unquoted_days(context, security)
        .into_iter()
        .flat_map(Days::pages)
    {
        for board in boards(context, security) {
            let download =
                code.map(|code| addresses.history(security.is_bond(), board, code, days));
            let why = Why::History {
                board: board.into(),
            };
            needs.push(Need::new(&QUOTES, why, download).over(days));
        }
    }
    needs
}

/// Takes the id if it can be the exchange's code, or else the ISIN.
fn exchange_code(security: &Security) -> Option<Code<'_>> {
    let names = [Some(&security.id), security.record.text(ISIN)];
    let mut codes = names
        .into_iter()
        .flatten()
        .filter_map(|name| Code::new(name));
    codes.find(|code| code.is_of_bond() || !security.is_bond())
}

/// Whether nothing is known of a bond, not even its currency.
fn is_only_a_name(security: &Security) -> bool {
    security.is_bond()
        && security.flows.is_empty()
        && security.quotes.is_empty()
        && security.terms.face.is_none()
}

fn lacks_description(context: &Context, security: &Security) -> bool {
    if !security.is_bond() || security.issue_size.is_some() {
        return false;
    }
    let terms = &security.terms;
    let lacks_index = terms.bond_type == BondType::Floating && terms.floating_index.is_none();
    is_only_a_name(security) || lacks_index || context.goal.runs(Method::Ncc)
}

fn lacks_schedule(security: &Security) -> bool {
    if !security.is_bond() || security.flows.iter().any(FlowRow::pays) {
        return false;
    }
    let terms = &security.terms;
    let is_described = terms.bond_type == BondType::Fixed
        && terms.coupon_rate.is_some()
        && (terms.maturity.is_some() || terms.perpetual);
    !is_described || security.has_guessed_schedule()
}

/// Spans the trading days that the goal looks at, and on which the security has no quote.
fn unquoted_days(context: &Context, security: &Security) -> Option<Days> {
    if context.goal.starts_from_own_price() && has_own_price(context.case, security, context.date) {
        return None;
    }
    let mut first = context.last_trading_day;
    if context.goal.runs(Method::Ncc) {
        first = first.min(first_of_last_whole_month(context.date));
    }
    if context.goal.runs(Method::Nsd) {
        first = first.min(context.first_day_for_nsd());
    }
    let first_period = security.flows.first().and_then(|flow| flow.start);
    if let Some(issued) = security.terms.issue_date.or(first_period) {
        first = first.max(issued);
    }
    let days = context.trading_days_from(first);
    Days::spanning(days.filter(|&day| on_day(&security.quotes, day).is_none()))
}

fn first_of_last_whole_month(date: Date) -> Date {
    let first_of_month = |day: Date| add_days(day, -(day.day0() as i32));
    if date == month_end(date) {
        return first_of_month(date);
    }
    first_of_month(add_days(first_of_month(date), -1))
}

/// Names the boards to ask. No two of them quote one bond on the same day, as that would conflict.
fn boards(context: &Context, security: &Security) -> Vec<&'static str> {
    if !security.is_bond() {
        return vec!["TQBR"];
    }
    let mut boards = match &*security.currency {
        "RUB" | "CNY" if security.is_government() => vec!["TQOB"],
        "RUB" => vec!["TQCB", "TQRD"],
        "CNY" => vec!["TQOY"],
        "USD" => vec!["TQOD"],
        _ => vec!["TQCB"],
    };
    // NCC adds the volume of negotiated deals.
    if context.goal.runs(Method::Ncc) && security.in_roubles() {
        boards.push("PSOB");
    }
    boards
}

/// Whether the bond may come to be discounted at a spread that its rating gives.
pub fn may_need_spread(context: &Context, security: &Security) -> bool {
    let is_priced =
        context.goal.starts_from_own_price() && has_own_price(context.case, security, context.date);
    security.is_bond() && !is_priced
}

/// Lists what cannot be downloaded.
pub fn facts_to_type(context: &Context, security: &Security) -> Vec<Need> {
    let mut needs = Vec::new();
    if security.is_government() || !may_need_spread(context, security) {
        return needs;
    }
    if security.ratings.is_empty() {
        needs.push(Need::new(&RATINGS, Why::Rating, None));
    }
    if security.record.text(ISSUER).is_none() && !context.goal.starts_from_own_price() {
        needs.push(Need::new(&SECURITIES, Why::Issuer, None));
    }
    if security.industry.is_none() && context.goal.runs(Method::Nsd) {
        needs.push(Need::new(&SECURITIES, Why::Industry, None));
    }
    needs
}
