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
use crate::model::{Case, Date, Security, Text};
use crate::tables::schema::securities::{ISIN, ISSUER};
use crate::tables::schema::{FLOWS, QUOTES, RATINGS, SECURITIES};
use crate::tables::spelling::is_federal;

/// Lists what the exchange has. With no well-formed code, the rows have no address.
pub fn downloads(context: &Context, security: &Security) -> Vec<Need> {
    let addresses = &context.addresses;
    let code = exchange_code(context, security);
    let mut needs = Vec::new();
    if let Some(isin) = code.filter(|&code| may_have_another_code(security, code)) {
        needs.push(Need::new(
            &SECURITIES,
            Why::Code,
            Some(addresses.search(isin)),
        ));
        // The exchange keeps no share's history under its ISIN.
        if is_share(security) {
            return needs;
        }
    }
    needs.extend(terms(context, security));
    for days in unquoted_days(context, security)
        .into_iter()
        .flat_map(Days::pages)
    {
        for board in boards(context, security) {
            let download =
                code.map(|code| addresses.history(!is_share(security), board, code, days));
            let why = Why::History {
                board: board.into(),
            };
            needs.push(Need::new(&QUOTES, why, download).over(days));
        }
    }
    needs
}

/// Lists the description and the schedule, if the bond lacks them.
pub fn terms(context: &Context, security: &Security) -> Vec<Need> {
    let addresses = &context.addresses;
    let code = exchange_code(context, security);
    let mut needs = Vec::new();
    if lacks_description(context, security) {
        let download = code.map(|code| addresses.description(code));
        needs.push(Need::new(&SECURITIES, Why::Description, download));
    }
    if lacks_schedule(security) {
        let download = code.map(|code| addresses.schedule(code));
        needs.push(Need::new(&FLOWS, Why::Schedule, download));
    }
    needs
}

/// Takes the code that the exchange's files pair with an ISIN, or else the id, or else the ISIN.
fn exchange_code<'a>(context: &Context<'a>, security: &'a Security) -> Option<Code<'a>> {
    let isin = security.record.text(ISIN);
    let mut paired_code = None;
    if isin == Some(&security.id) {
        paired_code = other_name(context.case, &security.id);
    }
    let names = [paired_code, Some(&security.id), isin];
    let mut codes = names
        .into_iter()
        .flatten()
        .filter_map(|name| Code::new(name));
    codes.find(|code| code.is_of_bond() || is_share(security))
}

/// The second name under which the case knows a security.
fn other_name<'a>(case: &'a Case, id: &Text) -> Option<&'a Text> {
    let own_index = case.index_by_id.get(id)?;
    let mut names = case.index_by_id.iter();
    let (name, _) = names.find(|&(name, index)| index == own_index && name != id)?;
    Some(name)
}

/// Whether the code may be only an ISIN, which the exchange does not list the security under.
fn may_have_another_code(security: &Security, code: Code) -> bool {
    if is_share(security) {
        return code.is_of_bond() && security.quotes.is_empty();
    }
    is_only_a_name(security) && !is_federal(&security.id)
}

/// Whether it is a share. In a bare list that is told by its code alone.
pub fn is_share(security: &Security) -> bool {
    let has_ticker = Code::new(&security.id).is_some_and(Code::is_ticker);
    let has_isin = security.record.text(ISIN).is_some();
    !security.is_bond() || (is_only_a_name(security) && has_ticker && !has_isin)
}

/// Whether net assets may have to carry a share's price forward from an earlier day.
pub fn may_need_capm(context: &Context, security: &Security) -> bool {
    let quote = on_day(&security.quotes, context.last_trading_day);
    let has_close = quote.is_some_and(|quote| quote.close.is_some());
    context.goal.runs(Method::Nav) && is_share(security) && !has_close
}

/// Whether nothing is known of a bond, not even its currency.
fn is_only_a_name(security: &Security) -> bool {
    security.is_bond()
        && security.flows.is_empty()
        && security.quotes.is_empty()
        && security.terms.face.is_none()
}

fn lacks_description(context: &Context, security: &Security) -> bool {
    if is_share(security) || security.issue_size.is_some() {
        return false;
    }
    let terms = &security.terms;
    let lacks_index = terms.bond_type == BondType::Floating && terms.floating_index.is_none();
    is_only_a_name(security) || lacks_index || context.goal.runs(Method::Ncc)
}

fn lacks_schedule(security: &Security) -> bool {
    if is_share(security) || security.flows.iter().any(FlowRow::pays) {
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
    if may_need_capm(context, security) {
        first = first.min(context.first_day_of_beta());
    }
    if context.case.has_positions() && !security.is_held() {
        first = first.min(context.first_day_of_spreads());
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

/// Names the boards whose history to ask for.
fn boards(context: &Context, security: &Security) -> Vec<&'static str> {
    if is_share(security) {
        return vec!["TQBR"];
    }
    let mut boards = main_boards(security).to_vec();
    // NCC adds the volume of negotiated deals.
    if context.goal.runs(Method::Ncc) && security.in_roubles() {
        boards.push("PSOB");
    }
    boards
}

/// No two of a bond's main boards quote it on the same day, as that would conflict.
fn main_boards(bond: &Security) -> &'static [&'static str] {
    match &*bond.currency {
        "RUB" | "CNY" if bond.is_government() => &["TQOB"],
        "RUB" => &["TQCB", "TQRD"],
        "CNY" => &["TQOY"],
        "USD" => &["TQOD"],
        _ => &["TQCB"],
    }
}

/// Names the boards whose list may have a bond. One of which nothing is known may be on any.
pub fn boards_to_look_on(bond: &Security) -> &'static [&'static str] {
    if is_only_a_name(bond) && !bond.is_government() {
        return &["TQOB", "TQCB", "TQOD", "TQOY", "TQRD"];
    }
    main_boards(bond)
}

/// Whether the bond may come to be discounted at a spread that its rating gives.
pub fn may_need_spread(context: &Context, security: &Security) -> bool {
    let is_priced =
        context.goal.starts_from_own_price() && has_own_price(context.case, security, context.date);
    !is_share(security) && !is_priced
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
