//! One security from its rows.

use std::sync::Arc;

use super::rows::{Cells, Row};
use super::security_list::Entry;
use super::{
    description, floating_terms, flows, headers, lots, offers, plausibility, precedence, published,
    quotes, trades,
};
use crate::diagnostics::Issue;
use crate::model::Security;
use crate::model::security::{BondType, FaceSource};
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{CURRENCY, FLOWS, POSITIONS, QUOTES, SECURITIES, TRADES, securities};

/// One security's usable rows, by table.
#[derive(Default)]
pub struct SecurityRows<'a> {
    pub description: Vec<Row<'a>>,
    pub flows: Vec<Row<'a>>,
    pub quotes: Vec<Row<'a>>,
    pub trades: Vec<Row<'a>>,
    lots: Vec<Row<'a>>,
    has_unreadable_lot: bool,
}

pub async fn build(entry: &Entry, sheets: &[Arc<Sheet>], pace: &Pace) -> Security {
    let mut issues = entry.issues.clone();
    let mut rows = usable_rows(entry, sheets, &mut issues, pace).await;
    let record = precedence::description(&rows.description, &mut issues);
    let mut security = description::security_from_record(entry, record, &mut issues);
    apply_headers(&mut security, &rows, &mut issues);
    floating_terms::complete(&mut security, &mut issues);
    security.published = published::build(&security, &rows.description);
    security.earlier_boards = published::earlier_boards(&security, &rows.description);
    security.flows = flows::build(&mut rows.flows, &mut issues);
    flows::repayments_from_shares(&mut security, &rows.flows, &mut issues);
    offers::decide_rights(&mut security, &rows.flows, &mut issues);
    security.terms.origin = published::origin_of_terms(&rows.description);
    security.terms.rests_on_exchange_row = published::rests_on_exchange_row(&rows.description);
    security.terms.face_source = face_source(&security, &rows);
    description::complete_terms(&mut security);
    if security.terms.bond_type == BondType::Floating {
        flows::reopen_repeated_coupons(&mut security.flows, &rows.flows);
    }
    security.quotes = quotes::build(&mut rows.quotes, &mut issues);
    security.trades = trades::build(&rows.trades, pace).await;
    security.holding = lots::holding(
        &rows.lots,
        rows.has_unreadable_lot,
        &security.currency,
        &mut issues,
    );
    plausibility::check_bond(&security, &rows, &mut issues, pace).await;
    security.issues = issues
        .into_iter()
        .map(|issue| issue.about(&entry.id))
        .collect();
    let rating_faults = entry.rating_faults.iter().cloned();
    security.rating_faults = rating_faults.map(|fault| fault.about(&entry.id)).collect();
    security
}

/// Checks each row, and sorts the usable ones by table.
async fn usable_rows<'a>(
    entry: &Entry,
    sheets: &'a [Arc<Sheet>],
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> SecurityRows<'a> {
    let mut rows = SecurityRows::default();
    for (count, reference) in entry.rows.iter().enumerate() {
        pace.every(2048, count + 1, entry.rows.len()).await;
        let row = reference.get(sheets);
        let is_usable = row.check(issues);
        if row.is_in(&SECURITIES) {
            // Even a faulty row is kept here, because its other cells still name the security.
            rows.description.push(row);
        } else if !is_usable {
            rows.has_unreadable_lot |= row.is_in(&POSITIONS);
        } else if row.is_in(&FLOWS) {
            rows.flows.push(row);
        } else if row.is_in(&QUOTES) {
            rows.quotes.push(row);
        } else if row.is_in(&TRADES) {
            rows.trades.push(row);
        } else {
            rows.lots.push(row);
        }
    }
    rows
}

fn face_source(security: &Security, rows: &SecurityRows) -> FaceSource {
    let repays = security
        .flows
        .iter()
        .any(|flow| flow.principal.or(flow.amount).is_some());
    if repays && rows.flows.iter().all(Row::is_own) {
        return FaceSource::OwnFlows;
    }
    let states_face = |row: &Row| row.is_own() && row.number(securities::FACE).is_some();
    if rows.description.iter().any(states_face) {
        return FaceSource::OwnTerms;
    }
    FaceSource::Exchange
}

/// Takes the currency from the headers if no cell gives it, and reports the headers that disagree.
fn apply_headers(security: &mut Security, rows: &SecurityRows, issues: &mut Vec<Issue>) {
    if security.record.text(CURRENCY).is_none() {
        let headed =
            headers::currency(&rows.description).or_else(|| headers::currency(&rows.flows));
        if let Some(currency) = headed {
            security.currency = currency;
        }
    }
    for of_table in [&rows.description, &rows.flows, &rows.quotes] {
        issues.extend(headers::other_currencies(of_table, &security.currency));
        headers::check_percents(security, of_table, issues);
    }
}
