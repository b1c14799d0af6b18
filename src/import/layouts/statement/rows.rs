//! A statement's rows as positions, among its headings, totals and rows that only add an ISIN.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{Statement, terms};
use crate::diagnostics::Issue;
use crate::import::blocks::{Block, Shape, says_total};
use crate::import::cells::{self, Style, is_figure, is_nothing, isin};
use crate::import::column::{Column, readers};
use crate::import::header::Fit;
use crate::import::header::words::Phrase;
use crate::import::layouts::Layout;
use crate::import::mapping::closing_units;
use crate::import::widths::Widths;
use crate::import::{Note, Reading, Stop, table};
use crate::math::decimal;
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::record::AnyColumn;
use crate::model::security::ROUBLE;
use crate::tables::schema::POSITIONS;
use crate::tables::schema::positions::{
    ACCOUNT, BOOK_LEVEL, BOOK_VALUE, ID, PREVIOUS_LEVEL, QUANTITY,
};
use crate::tables::{Cell, Fault, Sheet, SheetColumn};

struct Lot {
    row: usize,
    id: Cell,
    quantity: Cell,
    value: Cell,
    account: Cell,
    book_level: Cell,
    previous_level: Cell,
}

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
    if !columns.is_empty() {
        reading.remark(Issue::note(Note::StatementValue { columns }).at(block.header_place()));
    }
}

fn column(block: &Block, index: usize, wanted: impl AnyColumn) -> Option<Column> {
    let field = POSITIONS.field(wanted)?;
    Some(Column {
        index,
        field,
        heading: closing_units(&block.header(index), field),
    })
}

async fn lots(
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
        let value = sum(value, accrued);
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

fn text_cell(text: &str) -> Cell {
    match POSITIONS.field(ID) {
        Some(field) => cells::read(field, text, Style::default()),
        None => Cell::Empty,
    }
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

/// Whether a quantity is the total of the lots just above it, in a row that has no label to say so.
fn is_sum_of_last(quantity: &Cell, lots: &[Lot]) -> bool {
    const LONGEST_SECTION: usize = 1000;
    let mut total = 0.0;
    lots.iter().rev().take(LONGEST_SECTION).any(|lot| {
        total += lot.quantity.as_number().unwrap_or_default();
        quantity.as_number() == Some(total)
    })
}

/// Finds each row's security, whose ISIN may be in the row, in a heading above it or in the next row.
struct Names<'a> {
    block: &'a Block<'a>,
    statement: Statement,
    /// The rows that have an ISIN and no figures, with that ISIN.
    lone_isins: BTreeMap<usize, &'a str>,
    /// Whether such rows stand above the rows that they name.
    are_headings: bool,
}

impl<'a> Names<'a> {
    fn new(block: &'a Block<'a>, statement: Statement) -> Self {
        let grid = block.grid;
        let first = block.header_row.map_or(0, |row| row + 1);
        let end = block
            .row_indices()
            .last()
            .map_or(0, |row| grid.len().min(row + 2));
        let lone_isin = |row: usize| {
            if grid.filled(row).any(is_figure) {
                return None;
            }
            Some((row, grid.filled(row).find_map(isin::find)?))
        };
        let lone_isins: BTreeMap<usize, &str> = (first..end).filter_map(lone_isin).collect();
        let first_quantity = block
            .row_indices()
            .find(|&row| is_figure(grid.cell(row, statement.quantity)));
        let are_headings = lone_isins
            .keys()
            .next()
            .is_some_and(|&row| Some(row) < first_quantity);
        Self {
            block,
            statement,
            lone_isins,
            are_headings,
        }
    }

    /// Whether a row is about a holding. One with an ISIN and figures is, even if it has no quantity.
    fn is_holding(&self, row: usize) -> bool {
        let grid = self.block.grid;
        let has_isin = isin::find(grid.cell(row, self.statement.id)).is_some();
        let has_quantity = !grid.cell(row, self.statement.quantity).is_empty();
        if has_isin && !grid.is_carried(row, self.statement.id) {
            return has_quantity || !self.lone_isins.contains_key(&row);
        }
        has_quantity && !grid.filled(row).take(2).any(says_total)
    }

    fn id(&self, row: usize) -> Cell {
        let grid = self.block.grid;
        let own = grid.cell(row, self.statement.id);
        let beside = if self.are_headings {
            self.heading_isin(row)
        } else {
            self.lone_isins.get(&(row + 1)).copied()
        };
        if let Some(isin) = isin::find(own).or(beside) {
            return Cell::Text(isin.into());
        }
        // A security with no code goes by its name, so that it is reported and not lost.
        text_cell(self.name(row))
    }

    /// The ISIN of the heading above, which names the first row under it and rows of the same name.
    fn heading_isin(&self, row: usize) -> Option<&'a str> {
        let (&heading, &isin) = self.lone_isins.range(..row).next_back()?;
        let has_quantity = |&below: &usize| {
            !self
                .block
                .grid
                .cell(below, self.statement.quantity)
                .is_empty()
        };
        let first = (heading + 1..row).find(has_quantity).unwrap_or(row);
        if self.name(first) != self.name(row) {
            return None;
        }
        Some(isin)
    }

    fn name(&self, row: usize) -> &'a str {
        let grid = self.block.grid;
        let own = grid.cell(row, self.statement.id);
        if !is_nothing(own) {
            return own;
        }
        let is_name = |text: &&str| !is_nothing(text) && !is_figure(text);
        grid.filled(row).find(is_name).unwrap_or_default()
    }
}

/// A sheet for each currency of the values, since a header is what states a book value's currency.
fn sheets(block: &Block, statement: Statement, lots: Vec<Lot>) -> Vec<Sheet> {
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
