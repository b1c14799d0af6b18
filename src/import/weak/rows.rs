//! Rows among positions that count money and not securities.

use super::{SAMPLE_ROWS, has_positions};
use crate::diagnostics::Issue;
use crate::import::Note;
use crate::import::blocks::Block;

/// How a ledger from 1C marks a security's row of money, and its row of pieces.
const MONEY_MARK: &str = "БУ";
const PIECES_MARK: &str = "Кол.";

/// Leaves the rows of money out of the tables of positions, and says so.
pub fn keep_holdings(blocks: &mut [Block]) -> Vec<Issue> {
    let mut issues = Vec::new();
    for block in blocks.iter_mut().filter(|block| has_positions(block)) {
        let notes = [drop_ledger_money(block), drop_currencies(block)];
        let warning = |note: Note| Issue::warning(note).at(block.header_place());
        issues.extend(notes.into_iter().flatten().map(warning));
    }
    issues
}

/// Keeps the rows of pieces, where a ledger has money and pieces in the same columns.
fn drop_ledger_money(block: &mut Block) -> Option<Note> {
    let grid = block.grid;
    let column_of = |mark: &str| {
        let mut rows = block.row_indices().take(SAMPLE_ROWS);
        rows.find_map(|row| grid.row(row).position(|text| text == mark))
    };
    let index = column_of(MONEY_MARK)?;
    if column_of(PIECES_MARK) != Some(index) {
        return None;
    }
    block
        .rows
        .retain(|&row| grid.cell(row as usize, index) == PIECES_MARK);
    Some(Note::OnlyRowsOfPieces { mark: PIECES_MARK })
}

/// Drops the cash that T-Invest lists among a portfolio's positions.
fn drop_currencies(block: &mut Block) -> Option<Note> {
    let grid = block.grid;
    let index = block.find("instrumentType")?;
    let is_cash = |row: &mut u32| grid.cell(*row as usize, index) == "currency";
    let count = block.rows.extract_if(.., is_cash).count();
    (count > 0).then_some(Note::CashRows { count })
}
