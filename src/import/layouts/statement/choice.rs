//! Which of a statement's columns of money is the value of the closing quantity.

use super::headers::{Header, closing};
use super::vocabulary::{
    ACCRUED, BALANCE, BOOK_VALUE, MARKET, NOT_THE_BALANCE, NOT_THE_VALUE, PER_PIECE, ROUBLES,
    VALUE, WITH_ACCRUED, WITHOUT_ACCRUED,
};
use crate::import::cells::{is_date, rough_number};
use crate::import::grid::Grid;

/// Two prices of one security, at any two moments, are taken to differ by less than this factor.
const PRICE_FACTOR: f64 = 2.0;

/// What the value is chosen by.
pub struct Choice<'a> {
    pub headers: &'a [Header],
    /// The header of the closing quantity.
    pub quantity: &'a Header,
    pub grid: &'a Grid,
    pub sample: &'a [usize],
}

pub fn is_value(header: &Header) -> bool {
    let is_book_value = header.says(&BOOK_VALUE) && !header.says(&["цена ", "ставка ", "дата "]);
    let is_balance_in_money = header.says(&BALANCE)
        && header.is_of_balance()
        && header.says(&ROUBLES)
        && !header.says(&ACCRUED)
        && !header.says(&["денежн", "купон", "долг", "цена "]);
    header.says(&VALUE) || is_book_value || is_balance_in_money
}

/// How well a header names the book value. An earlier member outweighs all the later ones.
fn merit(header: &Header) -> [bool; 6] {
    let is_clean = header.says(&WITHOUT_ACCRUED);
    [
        header.says(&BOOK_VALUE),
        !is_clean,
        !is_clean && header.says(&WITH_ACCRUED),
        header.says(&VALUE),
        !header.says(&ROUBLES),
        header.says(&MARKET),
    ]
}

fn are_near(price: f64, other: f64) -> bool {
    (1.0 / PRICE_FACTOR..PRICE_FACTOR).contains(&(price / other))
}

impl<'a> Choice<'a> {
    /// The columns whose headers name the closing value best, and equally well.
    pub fn best_headed(&self) -> Vec<&'a Header> {
        let mut values = closing(self.headers, |header| {
            is_value(header)
                && !header.says(&NOT_THE_VALUE)
                && !header.says(&PER_PIECE)
                && !header.counts_pieces()
        });
        let best = values.iter().map(|header| merit(header)).max();
        values.retain(|header| Some(merit(header)) == best);
        values
    }

    /// Picks the value by the candidates' places and figures, unless those leave it open.
    pub fn settle(&self, candidates: &[&'a Header]) -> Option<&'a Header> {
        let value = match *candidates {
            [only] if self.follows_other_quantity(only) => return None,
            [only] => only,
            [first, ..] if candidates.iter().all(|other| self.are_equal(first, other)) => first,
            [first, ..] if candidates.iter().all(|other| first.is_worded_as(other)) => {
                self.paired(candidates)?
            }
            [first, second] if self.is_price_of(first, second) => second,
            [first, second] if self.is_price_of(second, first) => first,
            _ => return None,
        };
        // Dates under a header are the rest of it, and the other date's column has no header.
        let is_over_date = |&row: &usize| {
            let text = self.grid.cell(row, value.index);
            is_date(text) && rough_number(text).is_none()
        };
        if value.differs_in_date(self.quantity) || self.sample.first().is_some_and(is_over_date) {
            return None;
        }
        Some(value)
    }

    /// The columns of the quantities held at each moment, from left to right.
    fn quantities(&self) -> Vec<&'a Header> {
        let is_held = |header: &&Header| header.is_of_holdings() && !header.says(&NOT_THE_BALANCE);
        self.headers.iter().filter(is_held).collect()
    }

    /// Whether a value of no stated moment stands after another quantity and before the closing one.
    fn follows_other_quantity(&self, value: &Header) -> bool {
        !value.is_of_balance()
            && value.index < self.quantity.index
            && self
                .quantities()
                .iter()
                .any(|other| other.index < value.index)
    }

    /// Of one value for each quantity, the closing quantity's, if all the pairs give like prices.
    fn paired(&self, values: &[&'a Header]) -> Option<&'a Header> {
        let quantities = self.quantities();
        if quantities.len() != values.len() {
            return None;
        }
        let is_closing = |other: &&Header| other.index == self.quantity.index;
        let value = values[quantities.iter().position(is_closing)?];
        let has_like_prices = |&row: &usize| {
            let Some(closing) = self.price(row, value, self.quantity) else {
                return true;
            };
            let pairs = values.iter().zip(&quantities);
            let mut prices = pairs.filter_map(|(value, quantity)| self.price(row, value, quantity));
            prices.all(|price| are_near(price, closing))
        };
        self.sample.iter().all(has_like_prices).then_some(value)
    }

    /// Whether one column is about the other divided by the quantity, and so is for one security.
    fn is_price_of(&self, price: &Header, value: &Header) -> bool {
        let is_so = |&row: &usize| {
            self.number(row, self.quantity)
                .filter(|pieces| *pieces > PRICE_FACTOR)?;
            Some(are_near(
                self.number(row, price)?,
                self.price(row, value, self.quantity)?,
            ))
        };
        let verdicts: Vec<bool> = self.sample.iter().filter_map(is_so).collect();
        !verdicts.is_empty() && !verdicts.contains(&false)
    }

    fn are_equal(&self, one: &Header, other: &Header) -> bool {
        let mut rows = self.sample.iter();
        rows.all(|&row| self.grid.cell(row, one.index) == self.grid.cell(row, other.index))
    }

    fn price(&self, row: usize, value: &Header, quantity: &Header) -> Option<f64> {
        Some(self.number(row, value)? / self.number(row, quantity)?)
    }

    /// A cell's number, unless it is zero.
    fn number(&self, row: usize, column: &Header) -> Option<f64> {
        rough_number(self.grid.cell(row, column.index)).filter(|number| *number != 0.0)
    }
}
