//! From typed tables to a [`Case`]: rows are checked, duplicates merged, and ids matched.

mod checks;
mod curves;
mod description;
mod fixings;
mod floating_terms;
mod flows;
mod headers;
mod indices;
mod isin_pairs;
mod levels;
mod lots;
mod market;
mod merging;
mod notes;
mod offers;
mod plausibility;
mod precedence;
mod published;
mod quotes;
mod ratings;
mod records;
mod rival_curves;
mod rows;
mod security;
mod security_list;
mod similar_names;
mod trades;

use std::sync::Arc;

pub use notes::Note;

use self::fixings::AllFixings;
use self::security_list::{SECURITY_TABLES, SecurityList};
use super::Sheet;
use super::schema::{DATE, FLOWS, securities};
use crate::diagnostics::Issue;
use crate::model::record::{AnyColumn, UntypedColumn};
use crate::model::{Case, Date, Security};
use crate::pace::{Pace, finish};

/// The columns whose cells bear on other securities, or on the case's latest date.
const FAR_REACHING: [UntypedColumn; 8] = [
    securities::ID.untyped(),
    securities::ISIN.untyped(),
    securities::FIGI.untyped(),
    securities::ISSUER.untyped(),
    securities::INDUSTRY.untyped(),
    securities::BORROWER.untyped(),
    securities::GUARANTOR.untyped(),
    securities::PRICE_DATE.untyped(),
];

/// A case, and which rows each of its securities came from.
#[derive(Clone, Debug, Default)]
pub struct Assembly {
    pub case: Case,
    list: Arc<SecurityList>,
    fixings: Arc<AllFixings>,
}

/// Builds the case. It fails only past a limit: anything else that is wrong is among its issues.
pub async fn assemble(sheets: &[Arc<Sheet>], pace: &Pace) -> Result<Assembly, Issue> {
    let mut list = SecurityList::gather(sheets, pace).await?;
    let mut market = market::build(sheets, &mut list, pace).await;
    ratings::attach(sheets, &mut list, &mut market.issues, pace).await?;
    similar_names::report(sheets, &mut market.issues, pace).await;
    let fixings = AllFixings::gather(&market);
    let securities = build_securities(&list, &fixings, sheets, pace).await;
    let last_priced = securities
        .iter()
        .filter_map(|security| last_price_date(security));
    market.latest_date = market.latest_date.max(last_priced.max());
    let case = Case {
        securities,
        index_by_id: list.index_by_id.clone(),
        market: Arc::new(market),
        ..Case::default()
    };
    Ok(Assembly {
        case,
        list: Arc::new(list),
        fixings: Arc::new(fixings),
    })
}

async fn build_securities(
    list: &SecurityList,
    fixings: &AllFixings,
    sheets: &[Arc<Sheet>],
    pace: &Pace,
) -> Vec<Arc<Security>> {
    let mut securities = Vec::with_capacity(list.entries.len());
    let mut rows_since_tick = 0;
    for entry in &list.entries {
        let mut security = security::build(entry, sheets, pace).await;
        fixings.attach(&mut security);
        securities.push(Arc::new(security));
        rows_since_tick += 1 + entry.rows.len();
        if rows_since_tick > 1000 {
            rows_since_tick = 0;
            pace.tick(securities.len(), list.entries.len()).await;
        }
    }
    securities
}

fn last_price_date(security: &Security) -> Option<Date> {
    let quoted = security.quotes.last().map(|quote| quote.date);
    let traded = security.trades.last().map(|trade| trade.date);
    let stated = security.record.date(securities::PRICE_DATE);
    quoted.max(traded).max(stated)
}

impl Assembly {
    /// Follows an edit of one cell by rebuilding one security.
    ///
    /// Returns `false`, with nothing changed, if the edit can reach further. The whole case must
    /// then be assembled again.
    pub fn follow_edit(
        &mut self,
        sheets: &[Arc<Sheet>],
        sheet: usize,
        row: usize,
        column: impl AnyColumn,
    ) -> bool {
        let table = sheets[sheet].schema;
        let moves_latest_date = column.is(DATE) && table != &FLOWS;
        if !SECURITY_TABLES.contains(&table) || column.is_among(&FAR_REACHING) || moves_latest_date
        {
            return false;
        }
        let Some(index) = self.list.owner_of_row(sheets, sheet, row) else {
            return false;
        };
        let entry = &self.list.entries[index];
        let mut rebuilt = finish(security::build(entry, sheets, &Pace::unbroken()));
        self.fixings.attach(&mut rebuilt);
        self.case.securities[index] = Arc::new(rebuilt);
        true
    }
}
