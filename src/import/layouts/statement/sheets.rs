//! A statement's lots as sheets of positions.

use std::collections::BTreeMap;

use super::Statement;
use super::rows::Lot;
use crate::import::blocks::Block;
use crate::import::cells;
use crate::import::header::words::Phrase;
use crate::model::security::ROUBLE;
use crate::tables::schema::POSITIONS;
use crate::tables::schema::positions::{
    ACCOUNT, BOOK_LEVEL, BOOK_VALUE, ID, PREVIOUS_LEVEL, QUANTITY,
};
use crate::tables::{Sheet, SheetColumn};

/// A sheet for each currency of the values, since a header is what states a book value's currency.
pub fn sheets(block: &Block, statement: Statement, lots: Vec<Lot>) -> Vec<Sheet> {
    let mut by_currency: BTreeMap<Option<String>, Sheet> = BTreeMap::new();
    for lot in lots {
        let currency = currency_of_value(block, statement, lot.row);
        let sheet = by_currency
            .entry(currency)
            .or_insert_with_key(|currency| empty_sheet(block, statement, currency.as_deref()));
        let line = block.grid.line(lot.row).number;
        sheet.push(
            line,
            [
                lot.id,
                lot.quantity,
                lot.value,
                lot.account,
                lot.book_level,
                lot.previous_level,
            ],
        );
    }
    let mut sheets: Vec<Sheet> = by_currency.into_values().collect();
    for sheet in &mut sheets {
        sheet.drop_empty_columns();
    }
    if let Some(first) = sheets.first_mut() {
        first.ignored = block.ignored_headers(|index| statement.uses(index));
    }
    sheets
}

/// The currency of a row's value, unless the value's header names one itself or nothing does.
fn currency_of_value(block: &Block, statement: Statement, row: usize) -> Option<String> {
    let header = block.header(statement.value?);
    if SheetColumn::new(POSITIONS.field(BOOK_VALUE)?, header.as_str().into())
        .stated_currency()
        .is_some()
    {
        return None;
    }
    // Form 0420502 values every asset in roubles, whatever its own currency.
    if Phrase::new(&header).says(&["стоимость актива"]) {
        return Some(ROUBLE.to_owned());
    }
    cells::currency(block.grid.cell(row, statement.currency?))
}

fn empty_sheet(block: &Block, statement: Statement, currency: Option<&str>) -> Sheet {
    let header = |index: Option<usize>| index.map(|index| block.header(index)).unwrap_or_default();
    let mut value_header = header(statement.value);
    if let Some(currency) = currency {
        value_header = format!("{value_header}, {currency}");
    }
    let columns = [
        (ID.untyped(), block.header(statement.id)),
        (QUANTITY.untyped(), block.header(statement.quantity)),
        (BOOK_VALUE.untyped(), value_header),
        (ACCOUNT.untyped(), header(statement.account)),
        (BOOK_LEVEL.untyped(), header(statement.book_level)),
        (PREVIOUS_LEVEL.untyped(), header(statement.previous_level)),
    ];
    let mut sheet = Sheet::without_columns(&POSITIONS, &block.grid.source);
    let sheet_column = |(column, header): (_, String)| {
        Some(SheetColumn::new(POSITIONS.field(column)?, header.into()))
    };
    sheet.columns = columns.into_iter().filter_map(sheet_column).collect();
    sheet
}
