//! Which of a statement's columns make up a position's value with its accrued interest.

use super::Statement;
use super::headers::{Header, closing};
use super::vocabulary::{
    ACCRUED, BOOK_VALUE, NOT_THE_VALUE, PER_PIECE, VALUE, WITH_ACCRUED, WITHOUT_ACCRUED,
};
use crate::import::cells::rough_number;
use crate::import::grid::Grid;

/// The face of nearly every rouble bond, which a statement seldom gives.
const USUAL_FACE: f64 = 1000.0;
/// How far a value may be from the product of its rounded price, as a share of it.
const TOLERANCE: f64 = 1e-5;
/// How many of a row's cells are tried as its price and its face.
const MOST_FACTORS: usize = 50;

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
        let has_accrued = |&row: &usize| rough_number(grid.cell(row, accrued.index)) > Some(0.0);
        let bonds: Vec<usize> = sample.iter().copied().filter(has_accrued).collect();
        let is_proved_clean = |&row: &usize| self.is_clean(grid, row, accrued.index) == Some(true);
        if says_clean || (!bonds.is_empty() && bonds.iter().all(is_proved_clean)) {
            self.accrued = Some(accrued.index);
        } else {
            self.is_accrued_per_piece = false;
            self.doubtful_accrued = Some(accrued.index).filter(|_| !bonds.is_empty());
        }
    }

    /// Whether a row's value is its quantity at a price in percent of the face, and so is clean.
    ///
    /// Its accrued interest must also be whole kopecks for each bond, or it may be for only one.
    fn is_clean(&self, grid: &Grid, row: usize, accrued_index: usize) -> Option<bool> {
        let number = |index: usize| rough_number(grid.cell(row, index));
        let Some(quantity) = number(self.quantity).filter(|&quantity| quantity != 0.0) else {
            // A total or a sold bond speaks for neither side.
            return Some(true);
        };
        let each = number(self.value?)? / quantity;
        let kopecks_each = 100.0 * number(accrued_index)? / quantity;
        let is_total = (kopecks_each - kopecks_each.round()).abs() < TOLERANCE;
        let is_other = |&index: &usize| index != self.quantity && Some(index) != self.value;
        let others = (0..grid.width(row)).filter(is_other);
        let factors: Vec<f64> = others.filter_map(number).take(MOST_FACTORS).collect();
        let gives_value = |price_pct: &f64| {
            let mut faces = factors.iter().chain(&[USUAL_FACE]);
            faces.any(|face| (price_pct * face / 100.0 / each - 1.0).abs() < TOLERANCE)
        };
        Some((self.is_accrued_per_piece || is_total) && factors.iter().any(gives_value))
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
