//! A statement's rows as lots, among its headings, totals and rows that only add an ISIN.

use super::Statement;
use super::names::{Names, text_cell};
use super::vocabulary::SHORT;
use crate::import::blocks::Block;
use crate::import::column::{Column, readers};
use crate::import::header::Fit;
use crate::import::header::words::is_among;
use crate::import::mapping::closing_units;
use crate::import::widths::Widths;
use crate::import::{Reading, Stop, table};
use crate::math::decimal;
use crate::model::limits::Limit;
use crate::model::record::AnyColumn;
use crate::tables::schema::POSITIONS;
use crate::tables::schema::positions::{BOOK_VALUE, ID, QUANTITY};
use crate::tables::{Cell, Fault};

/// One row that holds a security.
pub struct Lot {
    pub row: usize,
    pub id: Cell,
    pub quantity: Cell,
    pub value: Cell,
    pub account: Cell,
    pub book_level: Cell,
    pub previous_level: Cell,
}

fn column(block: &Block, index: usize, wanted: impl AnyColumn) -> Option<Column> {
    let field = POSITIONS.field(wanted)?;
    Some(Column {
        index,
        field,
        heading: closing_units(&block.header(index), field),
    })
}

/// Reads the lots of which any pieces are left.
pub async fn lots(
    block: &Block<'_>,
    statement: Statement,
    reading: &mut Reading<'_>,
) -> Result<Vec<Lot>, Stop> {
    let grid = block.grid;
    grid.check(Limit::Rows, block.rows.len())?;
    let mut columns = Vec::from_iter(column(block, statement.quantity, QUANTITY));
    for index in statement.value.into_iter().chain(statement.accrued) {
        columns.extend(column(block, index, BOOK_VALUE));
    }
    let mut fit = Fit::new(&POSITIONS, columns.clone());
    fit.columns.extend(column(block, statement.id, ID));
    table::warn_of_scale_in_title(block, std::slice::from_ref(&fit), reading);
    let mut readers = readers(block, &columns, reading).await?;
    let widths = Widths::measure(block);
    let names = Names::new(block, statement);
    let mut lots = Vec::new();
    for (count, row) in block.row_indices().enumerate() {
        reading.pace.every(256, count, block.rows.len()).await;
        if !names.is_holding(row) || table::only_continues(block, &fit, row) {
            continue;
        }
        let mut cells = readers.iter_mut().map(|reader| reader.cell(row as u32));
        let mut quantity = cells.next().unwrap_or_default();
        let mut value = cells.next().unwrap_or_default();
        let mut accrued = cells.next().unwrap_or_default();
        if table::shares_book_value(block, &fit, row) {
            value = Cell::Number(0.0);
            if !statement.is_accrued_per_piece {
                accrued = Cell::Empty;
            }
        }
        if statement.is_accrued_per_piece
            && let (Some(each), Some(pieces)) = (accrued.as_number(), quantity.as_number())
        {
            accrued = Cell::Number(each * pieces);
        }
        let mut value = sum(value, accrued);
        if statement
            .side
            .is_some_and(|index| is_among(grid.cell(row, index), &SHORT))
        {
            quantity = owed(quantity);
            value = owed(value);
        }
        let is_dash = quantity.is_empty()
            && !grid
                .cell(row, statement.quantity)
                .contains(char::is_alphabetic)
            && !grid.cell(row, statement.quantity).is_empty();
        if let Some(text) = widths.misfit(block, row) {
            quantity = Cell::bad(&text, Fault::RowMisfit);
        } else if is_dash || quantity.as_number() == Some(0.0) {
            continue;
        }
        let id = names.id(row);
        if id.is_empty() && is_sum_of_last(&quantity, &lots) {
            continue;
        }
        let text = |index: Option<usize>| {
            index
                .map(|index| text_cell(grid.cell(row, index)))
                .unwrap_or_default()
        };
        lots.push(Lot {
            row,
            id,
            quantity,
            value,
            account: text(statement.account),
            book_level: text(statement.book_level),
            previous_level: text(statement.previous_level),
        });
    }
    Ok(lots)
}

/// A value with its accrued interest, of which a share has none.
fn sum(value: Cell, accrued: Cell) -> Cell {
    match (&value, &accrued) {
        (Cell::Number(clean), Cell::Number(interest)) => {
            Cell::Number(decimal::sum(&[*clean, *interest]))
        }
        (_, Cell::Bad(_)) => accrued,
        _ => value,
    }
}

/// A short position's figure, which is negative whether or not it is written with its sign.
fn owed(figure: Cell) -> Cell {
    match figure {
        Cell::Number(number) if number > 0.0 => Cell::Number(-number),
        other => other,
    }
}

/// Whether a quantity is the total of the lots just above it, in a row that has no label to say so.
fn is_sum_of_last(quantity: &Cell, lots: &[Lot]) -> bool {
    const LONGEST_SECTION: usize = 1000;
    let mut total = 0.0;
    lots.iter().rev().take(LONGEST_SECTION).any(|lot| {
        total += lot.quantity.as_number().unwrap_or_default();
        quantity.as_number() == Some(total)
    })
}
