//! Which of a statement's columns hold the security, its closing quantity and its value.

use super::vocabulary::{
    ACCOUNT, ACCRUED, BALANCE, BOOK_VALUE, CLOSING, CODE, HELD, LEDGER, MOMENT, MONEY,
    NOT_THE_BALANCE, NOT_THE_VALUE, OPENING, PER_PIECE, PIECES, PLAIN, QUANTITY, VALUE,
    WITHOUT_ACCRUED,
};
use crate::import::cells::date::Day;
use crate::import::cells::{is_currency_code, is_figure, isin};
use crate::import::grid::Grid;
use crate::import::header::words::{Phrase, meanings};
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
    /// Whether the quantity's header says of which moment it is, as a mere list's does not.
    pub has_balances: bool,
    pub book_level: Option<usize>,
    pub previous_level: Option<usize>,
    /// The currency of the value.
    pub currency: Option<usize>,
    pub account: Option<usize>,
}

/// One header, to be searched for words.
struct Header {
    index: usize,
    phrase: Phrase,
    /// The year, month and day in a header such as “Количество на 31.03.2026”.
    date: Option<(i32, u32, u32)>,
}

fn headers(texts: &[String]) -> Vec<Header> {
    let date = |word: &str| match Day::parse(
        word.trim_matches(|letter: char| !letter.is_ascii_digit()),
    )? {
        Day::Known { year, month, day } => Some((year, month, day)),
        Day::Open { .. } | Day::Serial(_) => None,
    };
    let header = |(index, text): (usize, &String)| Header {
        index,
        phrase: Phrase::new(text),
        date: text.split_whitespace().filter_map(date).max(),
    };
    texts
        .iter()
        .enumerate()
        .filter(|(_, text)| !text.is_empty())
        .map(header)
        .collect()
}

impl Header {
    fn says(&self, starts: &[&str]) -> bool {
        self.phrase.says(starts)
    }

    fn counts_pieces(&self) -> bool {
        let is_quantity = self.says(&QUANTITY) && !self.says(&VALUE);
        let is_balance = self.says(&BALANCE) || (self.says(&PIECES) && self.is_of_balance());
        is_quantity || (is_balance && !self.says(&MONEY))
    }

    /// Whether it says of which moment or of whose holding it is.
    fn is_of_balance(&self) -> bool {
        self.says(&OPENING) || self.says(&CLOSING) || self.says(&HELD) || self.date.is_some()
    }

    fn names_year(&self) -> bool {
        let is_year = |word: &str| matches!(word.parse::<u32>(), Ok(1990..=2099));
        self.date.is_some() || self.phrase.words().any(is_year)
    }

    /// Whether nothing in the two headers leaves it open that `rival` is the later one.
    fn is_surely_after(&self, rival: &Self) -> bool {
        match (self.date, rival.date) {
            (Some(own), Some(other)) => own >= other,
            _ => !self.names_year() && !rival.names_year(),
        }
    }

    fn may_be_closing(&self) -> bool {
        !self.says(&NOT_THE_BALANCE) && !self.says(&OPENING)
    }

    fn is_only_a_moment(&self) -> bool {
        self.phrase.words().all(|word| MOMENT.contains(&word))
    }

    /// Whether it has no word that may make it a quantity of something else, such as trades.
    fn is_plain(&self) -> bool {
        self.phrase
            .words()
            .skip(1)
            .all(|word| PLAIN.contains(&word))
    }
}

/// Of the headers that pass a test, those of the period's end, or all if none says when it is.
fn closing(headers: &[Header], test: impl Fn(&Header) -> bool) -> Vec<&Header> {
    let is_candidate = |header: &&Header| test(header) && header.may_be_closing();
    let mut found: Vec<&Header> = headers.iter().filter(is_candidate).collect();
    if found.iter().any(|header| header.says(&CLOSING)) {
        found.retain(|header| header.says(&CLOSING));
    }
    let latest = found.iter().filter_map(|header| header.date).max();
    found.retain(|header| header.date == latest);
    found
}

/// The first column that is headed as this one of the table of positions.
fn headed_as(texts: &[String], wanted: impl AnyColumn) -> Option<usize> {
    texts.iter().position(|text| {
        meanings(text)
            .iter()
            .any(|meaning| meaning.table == &POSITIONS && meaning.field.is(wanted))
    })
}

/// A quick test of whether a row may head a statement.
pub fn names_quantity(texts: &[String]) -> bool {
    let has_word = |text: &String| {
        let lower = text.to_lowercase();
        QUANTITY
            .iter()
            .chain(&BALANCE)
            .chain(&PIECES)
            .any(|word| lower.contains(word.split(' ').next().unwrap_or(word)))
    };
    texts.len() > 1 && texts.iter().any(has_word)
}

/// Whether any of the headers is of an opening or a closing quantity.
pub fn names_balance(texts: &[String]) -> bool {
    headers(texts).iter().any(|header| {
        header.is_of_balance() && (header.counts_pieces() || header.is_only_a_moment())
    })
}

/// Whether the headers are those of a list of trades or of movements.
pub fn is_ledger(texts: &[String]) -> bool {
    headers(texts).iter().any(|header| header.says(&LEDGER)) && !names_balance(texts)
}

impl Statement {
    /// Recognises a statement, unless `fits`, the tables that the header is known as, say enough.
    pub fn find(texts: &[String], fits: &[Fit], grid: &Grid, body_row: usize) -> Option<Self> {
        if !names_quantity(texts) || is_ledger(texts) {
            return None;
        }
        let headers = headers(texts);
        let is_quantity = |header: &Header| {
            header.counts_pieces() && (header.is_of_balance() || header.is_plain())
        };
        let [quantity] = closing(&headers, is_quantity)[..] else {
            return None;
        };
        let may_be_later = |rival: &Header| {
            rival.index != quantity.index
                && is_quantity(rival)
                && rival.may_be_closing()
                && !quantity.is_surely_after(rival)
        };
        if headers.iter().any(may_be_later) {
            return None;
        }
        let sample = sample_rows(grid, body_row);
        let id = id_column(&headers, texts, quantity, grid, &sample)?;
        if !prevails(quantity, fits, grid, &sample) {
            return None;
        }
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
            has_balances: quantity.is_of_balance(),
            book_level: headed_as(texts, positions::BOOK_LEVEL),
            previous_level: headed_as(texts, positions::PREVIOUS_LEVEL),
            currency: column(&["валюта ", "currency "]),
            account: column(&ACCOUNT),
        };
        statement.find_value(&headers);
        Some(statement)
    }

    pub fn uses(self, index: usize) -> bool {
        let optional = [
            self.value,
            self.accrued,
            self.currency,
            self.account,
            self.book_level,
            self.previous_level,
        ];
        index == self.id || index == self.quantity || optional.contains(&Some(index))
    }

    /// Takes the book value, or else the market value. One without accrued interest needs its column.
    fn find_value(&mut self, headers: &[Header]) {
        let is_value = |header: &Header| header.says(&VALUE) || header.says(&BOOK_VALUE);
        let values = closing(headers, |header| {
            is_value(header)
                && !header.says(&NOT_THE_VALUE)
                && !header.says(&PER_PIECE)
                && !header.counts_pieces()
        });
        let merit = |header: &&&Header| {
            (
                header.says(&BOOK_VALUE),
                !header.says(&WITHOUT_ACCRUED),
                !header.says(&["руб", "rub ", "rur "]),
            )
        };
        let Some(value) = values.iter().rev().max_by_key(merit) else {
            return;
        };
        if value.says(&WITHOUT_ACCRUED) {
            let is_accrued = |header: &Header| {
                header.says(&ACCRUED) && !is_value(header) && !header.says(&NOT_THE_VALUE)
            };
            let mut found = closing(headers, is_accrued);
            if found.iter().any(|header| !header.says(&PER_PIECE)) {
                found.retain(|header| !header.says(&PER_PIECE));
            }
            let [accrued] = found[..] else {
                return;
            };
            self.is_accrued_per_piece = accrued.says(&PER_PIECE);
            self.accrued = Some(accrued.index);
        }
        self.value = Some(value.index);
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
