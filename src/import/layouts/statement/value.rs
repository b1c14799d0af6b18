//! Which of a statement's columns make up a position's value with its accrued interest.

use super::Statement;
use super::headers::{Header, closing};
use super::vocabulary::{
    ACCRUED, BOOK_VALUE, NOT_THE_VALUE, PER_PIECE, VALUE, WITH_ACCRUED, WITHOUT_ACCRUED,
};
use crate::import::blocks::says_total;
use crate::import::cells::rough_number;
use crate::import::grid::Grid;

/// The face of nearly every rouble bond, which a statement seldom gives.
const USUAL_FACE: f64 = 1000.0;
/// How far a value may be from the product of its rounded price, as a share of it.
const TOLERANCE: f64 = 1e-5;
/// How many of a row's cells are tried as its price and its face.
const MOST_FACTORS: usize = 50;

/// Whether a value is without or with its accrued interest.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Basis {
    Clean,
    Dirty,
}

impl Statement {
    /// Takes the book value, or else the market value. One without accrued interest needs its column.
    pub(super) fn find_value(&mut self, headers: &[Header], grid: &Grid, sample: &[usize]) {
        let Some(value) = value_header(headers) else {
            return;
        };
        let accrued = accrued_header(headers);
        if value.says(&WITHOUT_ACCRUED) && accrued.is_none() {
            return;
        }
        self.value = Some(value.index);
        let Some(accrued) = accrued else {
            return;
        };
        let says_clean = value.says(&WITHOUT_ACCRUED);
        if !says_clean && (value.says(&WITH_ACCRUED) || value.says(&BOOK_VALUE)) {
            return;
        }
        self.is_accrued_per_piece = accrued.says(&PER_PIECE);
        let has_accrued = |&row: &usize| {
            let is_positive = |index: usize| rough_number(grid.cell(row, index)) > Some(0.0);
            is_positive(self.quantity)
                && is_positive(accrued.index)
                && !grid.filled(row).any(says_total)
        };
        let bonds: Vec<usize> = sample.iter().copied().filter(has_accrued).collect();
        let all_are = |basis: Basis| {
            let has_basis = |&row: &usize| self.basis(grid, row, accrued.index) == Some(basis);
            !bonds.is_empty() && bonds.iter().all(has_basis)
        };
        if says_clean || all_are(Basis::Clean) {
            self.accrued = Some(accrued.index);
            return;
        }
        if !bonds.is_empty() && !all_are(Basis::Dirty) {
            self.doubtful_accrued = Some(accrued.index);
        }
        self.is_accrued_per_piece = false;
    }

    /// Tells whether a row's value has its accrued interest, from a price in percent of the face.
    ///
    /// The interest of a clean value must be whole kopecks for each bond, or it may be for only one.
    fn basis(&self, grid: &Grid, row: usize, accrued_index: usize) -> Option<Basis> {
        let number = |index: usize| rough_number(grid.cell(row, index));
        let quantity = number(self.quantity)?;
        let each = number(self.value?)? / quantity;
        let accrued = number(accrued_index)?;
        let is_other = |&index: &usize| index != self.quantity && Some(index) != self.value;
        let others = (0..grid.width(row)).filter(is_other);
        let factors: Vec<f64> = others.filter_map(number).take(MOST_FACTORS).collect();
        let is_price = |money: f64| {
            let gives_money = |price_pct: &f64| {
                let mut faces = factors.iter().chain(&[USUAL_FACE]);
                faces.any(|face| (price_pct * face / 100.0 / money - 1.0).abs() < TOLERANCE)
            };
            factors.iter().any(gives_money)
        };
        let kopecks_each = 100.0 * accrued / quantity;
        let is_total = (kopecks_each - kopecks_each.round()).abs() < TOLERANCE;
        if is_price(each) && (self.is_accrued_per_piece || is_total) {
            Some(Basis::Clean)
        } else if is_price(each - accrued) || is_price(each - accrued / quantity) {
            Some(Basis::Dirty)
        } else {
            None
        }
    }
}

fn is_value(header: &Header) -> bool {
    header.says(&VALUE) || header.says(&BOOK_VALUE)
}

fn value_header(headers: &[Header]) -> Option<&Header> {
    let values = closing(headers, |header| {
        is_value(header)
            && !header.says(&NOT_THE_VALUE)
            && !header.says(&PER_PIECE)
            && !header.counts_pieces()
    });
    let merit = |header: &&Header| {
        (
            header.says(&BOOK_VALUE),
            !header.says(&WITHOUT_ACCRUED),
            header.says(&WITH_ACCRUED),
            !header.says(&["руб", "rub ", "rur "]),
        )
    };
    values.into_iter().rev().max_by_key(merit)
}

/// The one column of accrued interest. That for the whole position comes before that for one bond.
fn accrued_header(headers: &[Header]) -> Option<&Header> {
    let mut found = closing(headers, |header| {
        header.says(&ACCRUED)
            && !is_value(header)
            && !header.says(&NOT_THE_VALUE)
            && !header.says(&WITHOUT_ACCRUED)
            && !header.says(&WITH_ACCRUED)
    });
    if found.iter().any(|header| !header.says(&PER_PIECE)) {
        found.retain(|header| !header.says(&PER_PIECE));
    }
    match found[..] {
        [only] => Some(only),
        _ => None,
    }
}
