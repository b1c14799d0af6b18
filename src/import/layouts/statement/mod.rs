//! Statements of holdings: brokers' reports, a depositary's statement, a fund's form 0420502.
//!
//! No one layout is known. Columns are told by their distinctive words and by what they hold.

mod choice;
mod columns;
mod headers;
mod names;
mod rows;
mod sheets;
mod terms;
mod value;
mod vocabulary;

pub use columns::Statement;
pub use headers::{is_ledger, names_balance, names_quantity};
use rustc_hash::FxHashMap;

use self::names::Names;
use self::rows::{Lot, lots};
use self::sheets::sheets;
use self::vocabulary::CASH;
use super::Layout;
use crate::diagnostics::Issue;
use crate::import::blocks::{Block, Shape};
use crate::import::cells::currency;
use crate::import::{Note, Reading, Stop};
use crate::model::Text;

/// Reads those of a file's blocks that are statements.
pub async fn read(blocks: &[Block<'_>], reading: &mut Reading<'_>) -> Result<(), Stop> {
    // The header of the table that first listed each security.
    let mut first_headers: FxHashMap<Text, &[String]> = FxHashMap::default();
    let mut statements = Vec::new();
    for block in blocks {
        if let Shape::Layout(Layout::Statement(statement)) = block.shape {
            statements.push((block, statement));
        }
    }
    // Of two tables that list a security, the one that also values it is taken.
    statements.sort_by_key(|(_, statement)| statement.value.is_none());
    for (block, statement) in statements {
        let mut lots = lots(block, statement, reading).await?;
        drop_cash(&mut lots, block, reading);
        // Under the same header it is another account's lot, and under another a second view of one.
        let all = lots.len();
        lots.retain(|lot| {
            let first = lot
                .id
                .as_text()
                .map(|id| *first_headers.entry(id.clone()).or_insert(&block.header));
            first.is_none_or(|header| header == block.header)
        });
        if lots.len() < all {
            let count = all - lots.len();
            reading.remark(Issue::warning(Note::ListedAgain { count }).at(block.header_place()));
        }
        say_what_was_taken(block, statement, reading);
        reading.sheets.extend(sheets(block, statement, lots));
        let names = Names::new(block, statement);
        terms::read(block, statement, |row| names.is_holding(row), reading).await?;
    }
    Ok(())
}

/// Drops the rows of money that a broker lists among the securities, with a warning.
fn drop_cash(lots: &mut Vec<Lot>, block: &Block, reading: &mut Reading) {
    let is_cash = |lot: &Lot| {
        let code = lot.id.as_text().and_then(|id| currency(id));
        code.is_some_and(|code| CASH.contains(&code.as_str()))
    };
    let count = lots.extract_if(.., |lot| is_cash(lot)).count();
    if count > 0 {
        reading.remark(Issue::warning(Note::CashRows { count }).at(block.header_place()));
    }
}

fn say_what_was_taken(block: &Block, statement: Statement, reading: &mut Reading) {
    let column = block.header(statement.quantity);
    reading.remark(Issue::note(Note::StatementQuantity { column }).at(block.header_place()));
    let indices = statement.value.into_iter().chain(statement.accrued);
    let mut columns: Vec<String> = indices.map(|index| block.header(index)).collect();
    if statement.is_accrued_per_piece
        && let Some(accrued) = columns.last_mut()
    {
        *accrued = format!("{accrued} × {}", block.header(statement.quantity));
    }
    if let Some(index) = statement.doubtful_value {
        let column = block.header(index);
        reading.remark(Issue::warning(Note::ValueUnclear { column }).at(block.header_place()));
    }
    if let Some(index) = statement.accrued
        && statement.may_accrued_be_per_piece
    {
        let column = block.header(index);
        reading.remark(Issue::warning(Note::AccruedUnclear { column }).at(block.header_place()));
    }
    if let Some((value, accrued)) = statement.value.zip(statement.doubtful_accrued) {
        let note = Note::AccruedBeside {
            value: block.header(value),
            accrued: block.header(accrued),
        };
        reading.remark(Issue::warning(note).at(block.header_place()));
    } else if !columns.is_empty() {
        reading.remark(Issue::note(Note::StatementValue { columns }).at(block.header_place()));
    }
}
