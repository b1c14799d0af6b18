//! Tables that only look like ours. A document's cash ledger has dates and amounts, as flows do.

mod quantities;
mod repeats;
mod rows;

pub use repeats::warn_of_repeats;
pub use rows::keep_holdings;
use rustc_hash::FxHashSet;

use self::quantities::{has_sales, has_wrong_ids, is_not_the_balance, is_summary, lists_trades};
use super::blocks::{Block, Shape};
use super::cells::{is_figure, isin};
use super::grid::Grid;
use super::header::words::Phrase;
use super::header::{self, Fit};
use super::layouts::{self, Layout};
use crate::model::record::AnyColumn;
use crate::tables::schema::{ID, POSITIONS, SECURITIES, securities};

/// How a document says that it lists holdings.
const STATEMENT_TITLES: [&str; 12] = [
    "отчет брокера",
    "отчет доверительного управляющего",
    "отчет управляющего",
    "брокерский отчет",
    "отчет о сделках и операциях",
    "broker report",
    "brokerage report",
    "0420502",
    "справка о стоимости чистых активов",
    "об остатках ценных бумаг",
    "движение по ценным бумагам",
    "счету депо",
];
const LEDGER_TITLES: [&str; 4] = [
    "движение денежных",
    "операции с денежными",
    "денежные операции",
    "cash movement",
];
/// How many of a grid's or a block's first rows are looked at.
const SAMPLE_ROWS: usize = 30;

pub fn is_statement(block: &Block) -> bool {
    matches!(block.shape, Shape::Layout(Layout::Statement(_)))
}

fn fits<'b>(block: &'b Block) -> &'b [Fit] {
    match &block.shape {
        Shape::Tables(fits) => fits,
        Shape::Layout(_) | Shape::Unknown => &[],
    }
}

pub fn has_positions(block: &Block) -> bool {
    is_statement(block) || fits(block).iter().any(|fit| fit.table == &POSITIONS)
}

/// The headers that none of the block's tables reads.
fn unused_headers(block: &Block) -> Vec<String> {
    let is_unused = |(index, cell): &(usize, &String)| {
        !cell.is_empty() && !header::is_used(fits(block), *index)
    };
    block
        .header
        .iter()
        .enumerate()
        .filter(is_unused)
        .map(|(_, cell)| cell.clone())
        .collect()
}

fn has_ledger_title(block: &Block) -> bool {
    block
        .title
        .iter()
        .any(|line| Phrase::new(line).says(&LEDGER_TITLES))
}

/// Whether a block was recognised on too little to be loaded from among other tables.
pub fn is_weak(block: &Block) -> bool {
    if is_statement(block) {
        return lists_trades(block) || is_not_the_balance(block);
    }
    if let Shape::Layout(Layout::Quarters) = block.shape {
        return !layouts::has_series(block);
    }
    let [best, others @ ..] = fits(block) else {
        return false;
    };
    if block.is_mapped {
        return false;
    }
    let unused = unused_headers(block);
    let names_no_security = best.table.id_field().is_some() && !best.has(ID);
    if names_no_security {
        return unused.len() > 1 || has_ledger_title(block) || layouts::is_ledger(&unused);
    }
    if best.table == &POSITIONS {
        return lists_trades(block) || is_not_the_balance(block);
    }
    best.table == &SECURITIES && others.is_empty() && holds_labels(block, best)
}

/// Whether a block's own recognition is open to doubt, so that a general answer may be about it.
pub fn may_be_set_aside(block: &Block, is_among_several: bool) -> bool {
    (is_among_several && is_weak(block)) || is_doubtful_even_alone(block)
}

fn is_doubtful_even_alone(block: &Block) -> bool {
    let is_misread =
        !block.is_mapped && has_positions(block) && (has_sales(block) || has_wrong_ids(block));
    is_misread || has_unread_balances(block)
}

/// Whether a table of securities has only names, and those are phrases rather than codes.
fn holds_labels(block: &Block, fit: &Fit) -> bool {
    let naming = [securities::ID, securities::NAME, securities::CURRENCY];
    let Some(id) = fit.column(ID) else {
        return false;
    };
    let is_phrase = |&row: &usize| block.grid.cell(row, id.index).contains(' ');
    fit.columns
        .iter()
        .all(|column| column.field.is_among(&naming))
        && 2 * block.row_indices().filter(is_phrase).count() > block.rows.len()
}

/// Makes unknown the blocks that fit only weakly, so that they are reported or asked about.
pub fn set_aside(blocks: &mut [Block], grids: &[Grid]) {
    let is_document = is_titled_as_statement(blocks, grids);
    let mut headers = blocks
        .iter()
        .map(|block| &block.header)
        .filter(|header| !header.is_empty());
    let first_header = headers.next();
    let has_several = is_document
        || headers.any(|header| Some(header) != first_header)
        || blocks
            .iter()
            .any(|block| has_positions(block) && !is_weak(block));
    for block in blocks.iter_mut() {
        if has_several && is_weak(block) {
            block.shape = Shape::Unknown;
        }
    }
    if blocks
        .iter()
        .any(|block| has_positions(block) && !is_summary(block))
    {
        for block in blocks.iter_mut() {
            if !block.is_mapped && has_positions(block) && is_summary(block) {
                block.shape = Shape::Unknown;
            }
        }
    }
    let statements = blocks.iter().filter(|block| is_statement(block));
    let statement_sources: FxHashSet<_> =
        statements.map(|block| block.grid.source.clone()).collect();
    for block in blocks
        .iter_mut()
        .filter(|block| !block.is_mapped && !fits(block).is_empty())
    {
        let is_beside_statement = statement_sources.contains(&block.grid.source);
        let is_section = is_beside_statement || (is_document && !has_positions(block));
        let is_partly_read = block.header.is_empty() || !unused_headers(block).is_empty();
        let may_repeat_statement = is_beside_statement && has_positions(block);
        if may_repeat_statement || (is_section && is_partly_read) || is_doubtful_even_alone(block) {
            block.shape = Shape::Unknown;
        }
    }
}

fn is_titled_as_statement(blocks: &[Block], grids: &[Grid]) -> bool {
    let says_so = |text: &str| Phrase::new(text).says(&STATEMENT_TITLES);
    let opens_so = |grid: &Grid| {
        let is_lone = |&row: &usize| grid.filled(row).nth(1).is_none();
        let mut lines = (0..grid.len().min(SAMPLE_ROWS))
            .filter(is_lone)
            .flat_map(|row| grid.filled(row));
        says_so(&grid.name) || says_so(&grid.markup.prose) || lines.any(says_so)
    };
    grids.iter().any(opens_so)
        || blocks
            .iter()
            .flat_map(|block| &block.title)
            .any(|line| says_so(line))
}

/// Whether a block lists securities with opening or closing balances, and gave no positions.
fn has_unread_balances(block: &Block) -> bool {
    !matches!(block.shape, Shape::Layout(_))
        && !block.is_mapped
        && !has_positions(block)
        && layouts::names_balance(&unused_headers(block))
        && may_hold_positions(block)
}

/// Whether a block has ISINs beside figures, and is not a list of trades.
pub fn may_hold_positions(block: &Block) -> bool {
    let is_holding = |row: usize| {
        let cells = || block.grid.filled(row);
        cells().any(|text| isin::find(text).is_some()) && cells().any(is_figure)
    };
    block.row_indices().take(SAMPLE_ROWS).any(is_holding) && !lists_trades(block)
}

/// The block to ask about, if the file is a statement of holdings and none were found in it.
pub fn unread_holdings<'b, 'a>(blocks: &'b [Block<'a>], grids: &[Grid]) -> Option<&'b Block<'a>> {
    if blocks
        .iter()
        .any(|block| block.is_mapped || has_positions(block))
    {
        return None;
    }
    let unknown = || {
        blocks
            .iter()
            .filter(|block| matches!(block.shape, Shape::Unknown))
    };
    if let Some(block) = unknown().find(|block| has_unread_balances(block)) {
        return Some(block);
    }
    if !is_titled_as_statement(blocks, grids) {
        return None;
    }
    let is_table = |block: &&Block| !block.header.is_empty() || may_hold_positions(block);
    unknown()
        .filter(is_table)
        .rev()
        .max_by_key(|block| (may_hold_positions(block), block.rows.len()))
}
