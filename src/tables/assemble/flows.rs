//! One security's flows from their rows.

use super::Note;
use super::merging::{check_agreement, conflict, group_by_date};
use super::rows::{Cells, Row, in_same_sheet, rows_where};
use crate::diagnostics::Issue;
use crate::math::decimal;
use crate::model::limits::Limit;
use crate::model::record::UntypedColumn;
use crate::model::security::FlowRow;
use crate::model::{Date, Percent, Security};
use crate::tables::Remark;
use crate::tables::schema::FLOWS;
use crate::tables::schema::flows::{
    AMOUNT, CALL_PCT, COUPON, COUPON_RATE_PCT, DATE, FLOW_TYPE, FlowType, ID, PRINCIPAL,
    PRINCIPAL_PCT, PUT_PCT, START,
};

/// The columns in which the rows of one date may differ.
const MAY_DIFFER: [UntypedColumn; 3] = [ID.untyped(), AMOUNT.untyped(), FLOW_TYPE.untyped()];

/// One flow for each date, in order of date. The rows are left in that order too.
pub fn build(rows: &mut [Row], issues: &mut Vec<Issue>) -> Vec<FlowRow> {
    let mut flows = Vec::with_capacity(rows.len());
    for (date, day) in group_by_date(rows) {
        if let Err(conflict) = check_agreement(day, &MAY_DIFFER) {
            issues.push(conflict);
            continue;
        }
        let flow = flow_from_rows(date, day, issues);
        issues.extend(fault_in(&flow, &day[0]));
        flows.push(flow);
    }
    issues.extend(repayments_cut_short(rows));
    if let Err(issue) = Limit::Flows.check(flows.len()) {
        issues.push(issue.at(rows[0].place(ID)));
    }
    flows
}

fn flow_from_rows(date: Date, day: &[Row], issues: &mut Vec<Issue>) -> FlowRow {
    let mut flow = FlowRow {
        date,
        start: day.date(START),
        amount: day.number(AMOUNT),
        coupon: day.number(COUPON),
        rate: day.number(COUPON_RATE_PCT).map(Percent),
        principal: day.number(PRINCIPAL),
        principal_share: day.number(PRINCIPAL_PCT).map(Percent),
        put: day.number(PUT_PCT).map(Percent),
        call: day.number(CALL_PCT).map(Percent),
    };
    if day.len() > 1 || day.choice(FLOW_TYPE).is_some() {
        assign_amounts(&mut flow, day, issues);
    }
    flow
}

fn fault_in(flow: &FlowRow, row: &Row) -> Option<Issue> {
    if flow.start.is_some_and(|start| start >= flow.date) {
        return Some(Issue::error(Note::StartNotBeforeEnd).at(row.place(START)));
    }
    let empty = FlowRow {
        date: flow.date,
        ..FlowRow::default()
    };
    if *flow != empty {
        return None;
    }
    let column = if row.sheet.has_column(AMOUNT) {
        AMOUNT
    } else {
        COUPON
    };
    Some(Issue::error(Note::EmptyFlow).at(row.place(column)))
}

/// An error if the last repayment is known only from lists that were cut short.
fn repayments_cut_short(rows_by_date: &[Row]) -> Option<Issue> {
    let mut latest_first = rows_by_date
        .iter()
        .rev()
        .filter(|row| row.number(PRINCIPAL).is_some());
    let last = latest_first.next()?;
    let mut same_day = latest_first.take_while(|row| row.date(DATE) == last.date(DATE));
    let is_cut_short = |row: &Row| row.has_remark(Remark::CutShort);
    if !is_cut_short(last) || !same_day.all(is_cut_short) {
        return None;
    }
    let issue = Issue::missing(Note::RepaymentsCutShort).needs(&FLOWS);
    Some(issue.at(last.place(PRINCIPAL)))
}

/// Makes each amount a coupon or principal by its row's type. An option's amount is not a payment.
fn assign_amounts(flow: &mut FlowRow, day: &[Row], issues: &mut Vec<Issue>) {
    let of_type = |flow_type| rows_where(day, |row| row.choice(FLOW_TYPE) == flow_type);
    flow.amount = total_amount(flow.date, &of_type(None), issues);
    let coupon = total_amount(flow.date, &of_type(Some(FlowType::Coupon)), issues);
    flow.coupon = flow.coupon.or(coupon);
    let principal = total_amount(flow.date, &of_type(Some(FlowType::Principal)), issues);
    flow.principal = flow.principal.or(principal);
    for (flow_type, strike) in [
        (FlowType::Put, &mut flow.put),
        (FlowType::Call, &mut flow.call),
    ] {
        if strike.is_none()
            && let Some(row) = of_type(Some(flow_type)).first()
        {
            *strike = Some(Percent(100.0));
            issues.push(Issue::warning(Note::OptionAtPar).at(row.place(FLOW_TYPE)));
        }
    }
}

/// The total of one date's amounts. Sheets that cover the same date must give the same total.
fn total_amount(date: Date, day: &[Row], issues: &mut Vec<Issue>) -> Option<f64> {
    let mut first: Option<(f64, &Row)> = None;
    for rows in day.chunk_by(in_same_sheet) {
        let Some(total) = total_in_sheet(date, rows, issues) else {
            continue;
        };
        let (first_total, first_row) = *first.get_or_insert((total, &rows[0]));
        if (first_total - total).abs() > 1e-12 * total.abs() {
            issues.push(conflict(first_row.place(AMOUNT), rows[0].place(AMOUNT)));
        }
    }
    first.map(|(total, _)| total)
}

/// Adds up different amounts, such as a last coupon and the face. A repeated amount counts once.
fn total_in_sheet(date: Date, rows: &[Row], issues: &mut Vec<Issue>) -> Option<f64> {
    let mut amounts: Vec<f64> = rows.iter().filter_map(|row| row.number(AMOUNT)).collect();
    if amounts.is_empty() {
        return None;
    }
    let count = amounts.len();
    amounts.sort_by(f64::total_cmp);
    amounts.dedup();
    if amounts.len() < count {
        issues.push(Issue::warning(Note::RepeatedFlow { date }).at(rows[1].place(AMOUNT)));
    }
    Some(amounts.iter().sum())
}

/// Turns each repayment that is given in percent of the original face into money.
pub fn repayments_from_shares(security: &mut Security, rows: &[Row], issues: &mut Vec<Issue>) {
    let Some(row) = rows.iter().find(|row| row.number(PRINCIPAL_PCT).is_some()) else {
        return;
    };
    let total_by = |date: Date| -> f64 {
        let earlier = security.flows.iter().filter(|flow| flow.date <= date);
        let shares = earlier.filter_map(|flow| flow.principal_share);
        decimal::round(shares.map(|share| share.0).sum(), 8)
    };
    // An exchange's face is what the repayments up to its date have left.
    let left_pct = 100.0 - security.date_of_face().map_or(0.0, total_by);
    let total = total_by(Date::MAX);
    if total > 100.0 || left_pct <= 0.0 {
        let note = Note::SharesOverWhole { total };
        issues.push(Issue::error(note).at(row.place(PRINCIPAL_PCT)));
        return;
    }
    let Some(face) = security.terms.face else {
        if security
            .flows
            .iter()
            .any(|flow| flow.principal_share.is_some() && flow.principal.is_none())
        {
            issues.push(Issue::error(Note::SharesWithoutFace).at(row.place(PRINCIPAL_PCT)));
        }
        return;
    };
    for flow in &mut security.flows {
        if let Some(share) = flow.principal_share {
            let amount = decimal::round(face.0 * share.0 / left_pct, 8);
            flow.principal.get_or_insert(amount);
        }
    }
}

/// Marks as not yet fixed the last coupons of a floater that only repeat the rate before them.
///
/// An exchange's schedule may repeat the current coupon to maturity. Coupons that the user's own
/// rows state are kept.
pub fn reopen_repeated_coupons(flows: &mut [FlowRow], rows: &[Row]) {
    let states_coupon = |row: &&Row| {
        row.is_own() && (row.number(COUPON).is_some() || row.number(COUPON_RATE_PCT).is_some())
    };
    let stated = rows.iter().filter(states_coupon);
    let last_stated = stated.filter_map(|row| row.date(DATE)).max();
    let coupons = flows.iter_mut().filter(|flow| flow.start.is_some());
    let mut latest_first = coupons.rev().peekable();
    while let Some(flow) = latest_first.next() {
        let earlier_rate = latest_first.peek().and_then(|earlier| earlier.rate);
        let repeats_rate = flow.rate.is_some() && flow.rate == earlier_rate;
        let is_stated = last_stated.is_some_and(|last| flow.date <= last);
        if is_stated || !repeats_rate {
            break;
        }
        flow.coupon = None;
        flow.rate = None;
    }
}
