//! Which of a statement's columns hold the security, its closing quantity and its value.

use super::headers::{Header, closing, headers, is_ledger, names_quantity};
use super::vocabulary::{ACCOUNT, CODE, LONG, QUANTITY, SHORT, SIDE, VALUE};
use crate::import::cells::{is_currency_code, is_figure, isin};
use crate::import::grid::Grid;
use crate::import::header::words::{is_among, meanings};
use crate::import::header::{self, Fit};
use crate::model::record::AnyColumn;
use crate::tables::schema::{ID, POSITIONS, SECURITIES, positions, securities};

/// How many rows are looked at to tell what a column holds.
const SAMPLE_ROWS: usize = 30;

/// The indices of a statement's columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Statement {
    pub id: usize,
    pub quantity: usize,
    pub value: Option<usize>,
    /// The position's accrued interest, where `value` is without it.
    pub accrued: Option<usize>,
    /// Whether `accrued` is for one bond, and so must be multiplied by the quantity.
    pub is_accrued_per_piece: bool,
    /// A column of accrued interest, where nothing tells whether `value` includes it.
    pub doubtful_accrued: Option<usize>,
    /// Whether `accrued` is taken for the whole position, though its figures may be for one bond.
    pub may_accrued_be_per_piece: bool,
    /// A column that may be the value, where none is taken.
    pub doubtful_value: Option<usize>,
    /// The column that says whether each position is long or short.
    pub side: Option<usize>,
    /// Whether the quantity's header says of which moment it is, as a mere list's does not.
    pub has_balances: bool,
    pub book_level: Option<usize>,
    pub previous_level: Option<usize>,
    /// The currency of the value.
    pub currency: Option<usize>,
    pub account: Option<usize>,
}

/// The first column that is headed as this one of the table of positions.
fn headed_as(texts: &[String], wanted: impl AnyColumn) -> Option<usize> {
    texts.iter().position(|text| {
        meanings(text)
            .iter()
            .any(|meaning| meaning.table == &POSITIONS && meaning.field.is(wanted))
    })
}

impl Statement {
    /// Recognises a statement, unless `fits`, the tables that the header is known as, say enough.
    pub fn find(texts: &[String], fits: &[Fit], grid: &Grid, body_row: usize) -> Option<Self> {
        if !names_quantity(texts) || is_ledger(texts) {
            return None;
        }
        let headers = headers(texts);
        let [quantity] = closing(&headers, Header::is_of_holdings)[..] else {
            return None;
        };
        let may_be_later = |rival: &Header| {
            rival.index != quantity.index
                && rival.is_of_holdings()
                && rival.may_be_closing()
                && !quantity.is_surely_after(rival)
        };
        // A eurobond's quantity may be stated as its total face.
        if headers.iter().any(may_be_later) || quantity.says(&["номинал", "face ", "nominal "])
        {
            return None;
        }
        let sample = sample_rows(grid, body_row);
        let id = id_column(&headers, texts, quantity, grid, &sample)?;
        let column = |words: &[&str]| {
            closing(&headers, |header| {
                header.says(words) && !header.says(&VALUE)
            })
            .first()
            .map(|header| header.index)
        };
        let mut statement = Self {
            id,
            quantity: quantity.index,
            value: None,
            accrued: None,
            is_accrued_per_piece: false,
            doubtful_accrued: None,
            may_accrued_be_per_piece: false,
            doubtful_value: None,
            side: side_column(&headers, grid, &sample),
            has_balances: quantity.is_of_balance(),
            book_level: headed_as(texts, positions::BOOK_LEVEL),
            previous_level: headed_as(texts, positions::PREVIOUS_LEVEL),
            currency: column(&["валюта ", "currency "]),
            account: column(&ACCOUNT),
        };
        statement.find_value(&headers, quantity, grid, &sample);
        if !prevails(quantity, fits, grid, &sample) && !statement.adds_to(fits) {
            return None;
        }
        Some(statement)
    }

    /// Whether it reads all that a plain table of positions does, and a value or a side too.
    fn adds_to(self, fits: &[Fit]) -> bool {
        let [fit] = fits else {
            return false;
        };
        let mut extras = self.value.into_iter().chain(self.side);
        self.agrees_with(fit)
            && fit.columns.iter().all(|column| self.uses(column.index))
            && extras.any(|index| !fit.uses(index))
    }

    /// Whether a table of positions has its securities and quantities in the same columns.
    pub fn agrees_with(self, fit: &Fit) -> bool {
        fit.table == &POSITIONS
            && fit.column(ID).is_some_and(|id| id.index == self.id)
            && fit
                .column(positions::QUANTITY)
                .is_some_and(|quantity| quantity.index == self.quantity)
    }

    pub fn uses(self, index: usize) -> bool {
        let optional = [
            self.value,
            self.accrued,
            self.side,
            self.currency,
            self.account,
            self.book_level,
            self.previous_level,
        ];
        index == self.id || index == self.quantity || optional.contains(&Some(index))
    }
}

/// Whether reading a table as a statement gives what its known headers do not.
fn prevails(quantity: &Header, fits: &[Fit], grid: &Grid, sample: &[usize]) -> bool {
    let positions = fits.iter().find(|fit| fit.table == &POSITIONS);
    let is_read_as_quantity = positions
        .and_then(|fit| fit.column(positions::QUANTITY))
        .is_some_and(|column| column.index == quantity.index);
    if header::is_used(fits, quantity.index) && !is_read_as_quantity {
        return false;
    }
    if quantity.is_of_balance() {
        return true;
    }
    let is_list = |fit: &Fit| {
        fit.table == &POSITIONS || (fit.table == &SECURITIES && !fit.has(securities::MATURITY))
    };
    let id = match positions.and_then(|fit| fit.column(ID)) {
        Some(id) if is_read_as_quantity => id,
        _ => return fits.iter().all(is_list),
    };
    let has_isin_inside = |&row: &usize| {
        let text = grid.cell(row, id.index);
        isin::find(text).is_some_and(|isin| isin != text)
    };
    fits.len() == 1 && sample.iter().any(has_isin_inside)
}

/// The first rows of the body, up to the next row of several words and no figures.
fn sample_rows(grid: &Grid, body_row: usize) -> Vec<usize> {
    let is_in_body = |&row: &usize| {
        grid.filled(row).nth(2).is_none()
            || grid
                .filled(row)
                .any(|text| is_figure(text) || isin::find(text).is_some())
    };
    (body_row..grid.len().min(body_row + SAMPLE_ROWS))
        .take_while(is_in_body)
        .collect()
}

/// The column that is headed as a position's side, and says “long” or “short”.
fn side_column(headers: &[Header], grid: &Grid, sample: &[usize]) -> Option<usize> {
    let has_sides = |&index: &usize| {
        let mut cells = sample.iter().map(|&row| grid.cell(row, index));
        cells.any(|text| is_among(text, &LONG) || is_among(text, &SHORT))
    };
    let headed = headers.iter().filter(|header| header.says(&SIDE));
    headed.map(|header| header.index).find(has_sides)
}

/// The column with the most ISINs, or else the one that is headed as a code.
fn id_column(
    headers: &[Header],
    texts: &[String],
    quantity: &Header,
    grid: &Grid,
    sample: &[usize],
) -> Option<usize> {
    let count = |index: usize| {
        sample
            .iter()
            .filter(|&&row| isin::find(grid.cell(row, index)).is_some())
            .count()
    };
    let width = sample.iter().map(|&row| grid.width(row)).max().unwrap_or(0);
    let says_isin = |index: usize| {
        headers
            .iter()
            .any(|header| header.index == index && header.says(&["isin "]))
    };
    let richest = (0..width)
        .rev()
        .max_by_key(|&index| (count(index), says_isin(index)));
    if let Some(index) = richest
        && count(index) > 0
    {
        return Some(index);
    }
    // A balance beside a mere code may as well be one of money.
    if !quantity.is_of_balance() && !quantity.says(&QUANTITY) {
        return None;
    }
    let is_code = |header: &&Header| {
        let is_id = meanings(&texts[header.index])
            .iter()
            .any(|meaning| meaning.table == &POSITIONS && meaning.field.is(ID));
        is_id || header.says(&CODE)
    };
    let code = headers.iter().find(is_code)?;
    let holds_currencies = sample
        .iter()
        .any(|&row| ["RUB", "RUR"].contains(&grid.cell(row, code.index)))
        && sample.iter().all(|&row| {
            grid.filled(row).nth(1).is_none() || is_currency_code(grid.cell(row, code.index))
        });
    if holds_currencies {
        None
    } else {
        Some(code.index)
    }
}
