//! Whether each offer in an exchange's schedule is the holder's put or the issuer's call.

use super::Note;
use super::rows::{Cells, Row};
use crate::diagnostics::Issue;
use crate::model::schedule::Right;
use crate::model::{Percent, Security};
use crate::tables::schema::flows::{CALL_PCT, DATE, FLOW_TYPE, FlowType, PUT_PCT};
use crate::tables::schema::securities;

/// Lets the dates of the bond's put and call decide, and marks a call that nothing confirms.
pub fn decide_rights(security: &mut Security, rows: &[Row], issues: &mut Vec<Issue>) {
    let record = &security.record;
    let is_put_assumed = record.flag(securities::PUT_ASSUMED) == Some(true);
    let put_date = record.date(securities::PUT_DATE);
    let call_date = record.date(securities::CALL_DATE);
    let known_since = security.published.iter().find_map(|row| row.trading_day);

    for row in rows.iter().filter(|row| !row.is_own()) {
        let Some(strike) = row.number(PUT_PCT).or(row.number(CALL_PCT)) else {
            continue;
        };
        let date = row.date(DATE);
        let Some(flow) = security
            .flows
            .iter_mut()
            .find(|flow| Some(flow.date) == date)
        else {
            continue;
        };
        let strike = Some(Percent(strike));
        let is_put = put_date == date && !is_put_assumed;
        let is_call = call_date == date;
        if is_put || is_call {
            flow.put = if is_put { strike } else { None };
            flow.call = if is_call { strike } else { None };
        } else if row.number(CALL_PCT).is_some() {
            let options = &mut security.terms.options;
            options.retain(|option| option.right != Right::Put || option.date != flow.date);
            let is_named = row.choice(FLOW_TYPE) == Some(FlowType::Call);
            if !is_named && known_since.is_none_or(|day| day < flow.date) {
                let assumed = Note::OfferTakenAsCall { date: flow.date };
                issues.push(Issue::warning(assumed).at(row.place(CALL_PCT)));
            }
        }
    }
}
