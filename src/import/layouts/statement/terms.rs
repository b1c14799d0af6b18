//! A statement's other known columns, such as terms and prices: read, or reported as unused.

use super::Statement;
use crate::diagnostics::Issue;
use crate::import::blocks::Block;
use crate::import::cells::isin;
use crate::import::header::words::meanings;
use crate::import::header::{self, Fit};
use crate::import::{Note, Reading, Stop, table};
use crate::model::record::AnyColumn;
use crate::tables::schema::{ID, POSITIONS, RATINGS, SECURITIES, securities};

/// Reads the terms too, if the table describes its bonds in full or is a plain list of them.
///
/// A broker's report is neither, and the columns that we know in it are reported as unused.
pub async fn read(
    block: &Block<'_>,
    statement: Statement,
    is_holding: impl Fn(usize) -> bool,
    reading: &mut Reading<'_>,
) -> Result<(), Stop> {
    let mut fits = header::recognise(&block.header, SECURITIES.name);
    fits.retain(|fit| fit.table != &POSITIONS);
    let is_list = fits.iter().any(|fit| is_plain_list(block, statement, fit));
    if !is_list && !fits.iter().any(describes_bonds) {
        warn_of_unused(block, &fits, |index| statement.uses(index), reading);
        return Ok(());
    }
    let is_read = |index| statement.uses(index) || header::is_used(&fits, index);
    warn_of_unused(block, &fits, is_read, reading);
    let has_id = |row: usize| !block.grid.cell(row, statement.id).is_empty();
    let mut holdings = block.clone();
    holdings
        .rows
        .retain(|&row| is_holding(row as usize) || (is_list && has_id(row as usize)));
    // The statement's own columns are not to be reported as unused.
    holdings.is_mapped = true;
    table::read(&holdings, &fits, reading).await
}

fn describes_bonds(fit: &Fit) -> bool {
    let has_period =
        fit.has(securities::COUPONS_PER_YEAR) || fit.has(securities::COUPON_PERIOD_DAYS);
    fit.table == &SECURITIES && fit.has(ID) && fit.has(securities::MATURITY) && has_period
}

/// Whether the table is one of securities by their bare codes, with a quantity among its columns.
fn is_plain_list(block: &Block, statement: Statement, fit: &Fit) -> bool {
    let has_isin_inside = |row: usize| {
        let text = block.grid.cell(row, statement.id);
        isin::find(text).is_some_and(|isin| isin != text)
    };
    let naming = [
        securities::ID,
        securities::ISIN,
        securities::NAME,
        securities::CURRENCY,
    ];
    !statement.has_balances
        && fit.table == &SECURITIES
        && fit.column(ID).is_some_and(|id| id.index == statement.id)
        && fit
            .columns
            .iter()
            .any(|column| !column.field.is_among(&naming))
        && !block.row_indices().any(has_isin_inside)
}

/// Warns of the known columns that are not read, other than those that only name the security.
fn warn_of_unused(
    block: &Block,
    fits: &[Fit],
    is_read: impl Fn(usize) -> bool,
    reading: &mut Reading,
) {
    let naming = [securities::ID, securities::ISIN, securities::NAME];
    let is_lost = |index: usize| {
        let meanings = meanings(&block.header[index]);
        let is_name = meanings
            .iter()
            .any(|meaning| meaning.field.is_among(&naming));
        let is_known = meanings
            .iter()
            .any(|meaning| [&SECURITIES, &POSITIONS, &RATINGS].contains(&meaning.table));
        !is_read(index) && !is_name && (is_known || header::is_used(fits, index))
    };
    let columns = block.ignored_headers(|index| !is_lost(index));
    if !columns.is_empty() {
        reading.remark(Issue::warning(Note::StatementUnused { columns }).at(block.header_place()));
    }
}
