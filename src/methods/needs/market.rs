//! The exchange's data that the securities share: curves, indices and the day's boards.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::addresses::{Code, Days};
use super::holdings::{boards_to_look_on, is_share, may_need_capm, may_need_spread};
use super::run::{Context, Need};
use super::words::Why;
use crate::diagnostics::Issue;
use crate::methods::Method;
use crate::methods::analytics::grades;
use crate::methods::nsd::indices_of_group;
use crate::model::market::on_day;
use crate::model::security::ROUBLE;
use crate::model::{Date, Security, Text};
use crate::tables::schema::{CURVES, INDICES, QUOTES};

/// With more days than this missing, the archive of every day's curve is asked for in their place.
const MOST_SINGLE_CURVES: usize = 5;

/// Lists what the models need for these securities.
pub fn for_models(context: &Context, securities: &[Arc<Security>]) -> Result<Vec<Need>, Issue> {
    let first = context.first_day_of_spreads();
    let bonds = || securities.iter().filter(|security| !is_share(security));
    let has_capm = securities.iter().any(|share| may_need_capm(context, share));

    let mut needs = Vec::new();
    let currencies: BTreeSet<&Text> = bonds().map(|bond| &bond.currency).collect();
    if has_capm {
        let first_of_capm = context.trading_days_back(context.nav.capm_days);
        needs.extend(rouble_curves(context, first.min(first_of_capm)));
        let index = context.nav.share_index.to_uppercase().into();
        needs.extend(index_history(context, &index, context.first_day_of_beta())?);
    } else if bonds().any(|bond| bond.in_roubles()) {
        needs.extend(rouble_curves(context, first));
    }
    for currency in currencies {
        if &**currency != ROUBLE && !context.case.curves().has(currency) {
            let currency = currency.clone();
            needs.push(Need::new(&CURVES, Why::ForeignCurve { currency }, None));
        }
    }
    let mut indices = BTreeSet::new();
    for bond in bonds().filter(|bond| bond.in_roubles() && may_need_spread(context, bond)) {
        indices.extend(indices_of_bond(context, bond)?);
    }
    for index in indices {
        needs.extend(index_history(context, &index, first)?);
    }
    Ok(needs)
}

/// Asks for the boards of the bonds that have no board row of the last trading day.
///
/// A board has the closing bid, which a history lacks, and the other bonds that may serve as peers.
pub fn boards_of_the_day(context: &Context, securities: &[Arc<Security>]) -> Vec<Need> {
    let day = context.last_trading_day;
    let mut boards = BTreeSet::new();
    for bond in securities.iter().filter(|security| !is_share(security)) {
        if !bond.boards().any(|row| row.trading_day == Some(day)) {
            boards.extend(boards_to_look_on(bond));
        }
    }
    let need = |board: &str| {
        let download = context.addresses.board(board, day);
        let board = board.into();
        Need::new(&QUOTES, Why::Board { board }, Some(download)).over(Days::one(day))
    };
    boards.into_iter().map(need).collect()
}

/// Asks for each trading day that has no curve of its own. An undated curve serves every day.
fn rouble_curves(context: &Context, first: Date) -> Vec<Need> {
    let curves = context.case.curves();
    let has_curve = |day| {
        let found = curves.find(ROUBLE, day);
        found.is_ok_and(|curve| curve.date.is_none_or(|dated| dated == day))
    };
    let days = context.trading_days_from(first);
    let missing: Vec<Date> = days.filter(|&day| !has_curve(day)).collect();
    // An earlier curve may be the archive's, and asking for that again would add nothing.
    if missing.len() > MOST_SINGLE_CURVES
        && curves.find(ROUBLE, first).is_err()
        && let Some(days) = Days::spanning(missing.iter().copied())
    {
        let download = context.addresses.curve_archive();
        return vec![Need::new(&CURVES, Why::CurveArchive, Some(download)).over(days)];
    }
    let need = |day| {
        let download = context.addresses.curve(day);
        Need::new(&CURVES, Why::RoubleCurve, Some(download)).over(Days::one(day))
    };
    missing.into_iter().map(need).collect()
}

/// Names the trust manager's indices, and those that NSD's table gives the bond's ratings.
fn indices_of_bond(context: &Context, bond: &Security) -> Result<Vec<Text>, Issue> {
    let mut names = Vec::new();
    if context.goal.runs(Method::Nav) {
        let name = |index: &String| Text::from(index.to_uppercase().as_str());
        if bond.is_government() {
            names.push(name(&context.nav.government_index));
        } else {
            names.push(name(&context.nav.group_1_index));
            names.push(name(&context.nav.group_2_index));
            names.push(name(&context.nav.group_3_index));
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
