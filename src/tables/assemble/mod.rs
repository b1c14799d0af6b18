//! From typed tables to a [`Case`]: rows are checked, duplicates merged, and ids matched.

mod curves;
mod flows;
mod headers;
mod lots;
mod market;
mod notes;
mod precedence;
mod ratings;
mod roster;
mod rows;
mod security;
mod slips;
mod twins;

use std::sync::Arc;

pub use notes::Note;

use self::roster::Roster;
use super::Sheet;
use super::schema::{FLOWS, POSITIONS, QUOTES, SECURITIES, TRADES};
use crate::diagnostics::Issue;
use crate::model::Case;
use crate::pace::{Pace, finish};

/// A case, and which rows each of its securities came from.
#[derive(Clone, Debug, Default)]
pub struct Assembly {
    pub case: Case,
    roster: Arc<Roster>,
}

/// Fails only past a limit. Anything else that is wrong is among the case's issues.
pub async fn assemble(sheets: &[Arc<Sheet>], pace: &Pace) -> Result<Assembly, Issue> {
    let mut roster = Roster::gather(sheets, pace).await?;
    let mut market = market::build(sheets, &mut roster, pace).await;
    ratings::attach(sheets, &mut roster, &mut market.issues, pace).await?;
    twins::report(sheets, &mut market.issues, pace).await;
    let mut securities = Vec::with_capacity(roster.members.len());
    let mut rows_since_tick = 0;
    for member in &roster.members {
        securities.push(Arc::new(security::build(member, sheets, pace).await));
        rows_since_tick += 1 + member.rows.len();
        if rows_since_tick > 1000 {
            rows_since_tick = 0;
            pace.tick(securities.len(), roster.members.len()).await;
        }
    }
    let last_days = securities.iter().flat_map(|security| {
        [
            security.quotes.last().map(|quote| quote.date),
            security.trades.last().map(|trade| trade.date),
            security.record.date("price_date"),
        ]
    });
    market.latest_date = last_days.fold(market.latest_date, Option::max);
    let case = Case {
        securities,
        index_by_id: roster.index_by_id.clone(),
        market: Arc::new(market),
    };
    Ok(Assembly {
        case,
        roster: Arc::new(roster),
    })
}

impl Assembly {
    /// Follows an edit of one cell by rebuilding one security. Returns `false`, with nothing changed,
    /// if the edit can reach further, and the whole case must be assembled again.
    pub fn follow_edit(
        &mut self,
        sheets: &[Arc<Sheet>],
        sheet: usize,
        row: usize,
        field: &str,
    ) -> bool {
        let schema = sheets[sheet].schema;
        let own_table = [&SECURITIES, &FLOWS, &QUOTES, &TRADES, &POSITIONS].contains(&schema);
        let links = [
            "id",
            "isin",
            "issuer",
            "industry",
            "borrower",
            "guarantor",
            "price_date",
        ]
        .contains(&field);
        let moves_latest_date = field == "date" && schema != &FLOWS;
        match self
            .roster
            .owner(sheets, sheet, row)
            .filter(|_| own_table && !links && !moves_latest_date)
        {
            Some(place) => {
                self.case.securities[place] = Arc::new(finish(security::build(
                    &self.roster.members[place],
                    sheets,
                    &Pace::unbroken(),
                )));
                true
            }
            None => false,
        }
    }
}
