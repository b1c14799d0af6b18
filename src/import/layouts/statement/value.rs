//! Which of a statement's columns make up a position's value with its accrued interest.

use super::Statement;
use super::choice::{Choice, is_value};
use super::headers::{Header, closing};
use super::vocabulary::{
    ACCRUED, BOOK_VALUE, COUPON_INCOME, NOT_THE_VALUE, PER_PIECE, WITH_ACCRUED, WITHOUT_ACCRUED,
};
use crate::import::blocks::says_total;
use crate::import::cells::rough_number;
use crate::import::grid::Grid;

/// The face of nearly every rouble bond, which a statement seldom gives.
const USUAL_FACE: f64 = 1000.0;
/// How far a value may be from the product of its rounded price, as a share of it.
const TOLERANCE: f64 = 1e-5;
/// Accrued interest as a share of the value: a day's at 7% a year, and half a year's at 30%.
const LEAST_ACCRUED: f64 = 0.0002;
const MOST_ACCRUED: f64 = 0.15;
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
    pub(super) fn find_value(
        &mut self,
        headers: &[Header],
        quantity: &Header,
        grid: &Grid,
        sample: &[usize],
    ) {
        let choice = Choice {
            headers,
            quantity,
            grid,
            sample,
        };
        let candidates = choice.best_headed();
        let Some(value) = choice.settle(&candidates) else {
            self.doubtful_value = candidates.first().map(|header| header.index);
            return;
        };
        let accrued = accrued_header(headers);
        let says_clean = value.says(&WITHOUT_ACCRUED);
        if says_clean && accrued.is_none() {
            return;
        }
        self.value = Some(value.index);
        if !says_clean && value.says(&WITH_ACCRUED) {
            return;
        }
        let is_book_value = value.says(&BOOK_VALUE);
        let Some(accrued) = accrued else {
            let is_income = |header: &Header| header.says(&COUPON_INCOME) && !is_value(header);
            if !is_book_value {
                self.doubtful_accrued = closing(headers, is_income)
                    .first()
                    .map(|header| header.index);
            }
            return;
        };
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
            if !self.is_accrued_per_piece {
                self.weigh_accrued(grid, &bonds);
            }
            return;
        }
        if !is_book_value && !bonds.is_empty() && !all_are(Basis::Dirty) {
            self.doubtful_accrued = Some(accrued.index);
        }
        self.is_accrued_per_piece = false;
    }

    /// Tells from its figures whether accrued interest is for one bond, where its header does not.
    ///
    /// A position's interest is whole kopecks for each bond, and seldom less than a day's.
    fn weigh_accrued(&mut self, grid: &Grid, bonds: &[usize]) {
        let mut is_any_broken = false;
        let mut too_small = 0;
        for &row in bonds {
            let number = |index: Option<usize>| rough_number(grid.cell(row, index?));
            let figures = [Some(self.quantity), self.value, self.accrued].map(number);
            let [Some(quantity), Some(value), Some(accrued)] = figures else {
                continue;
            };
            if accrued * quantity > MOST_ACCRUED * value {
                return;
            }
            if !is_whole_kopecks(accrued / quantity) {
                is_any_broken = true;
                too_small += usize::from(accrued < LEAST_ACCRUED * value);
            }
        }
        self.is_accrued_per_piece = too_small > 1;
        self.may_accrued_be_per_piece = is_any_broken && !self.is_accrued_per_piece;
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
        let is_total = is_whole_kopecks(accrued / quantity);
        if is_price(each) && (self.is_accrued_per_piece || is_total) {
            Some(Basis::Clean)
        } else if is_price(each - accrued) || is_price(each - accrued / quantity) {
            Some(Basis::Dirty)
        } else {
            None
        }
    }
}

fn is_whole_kopecks(money: f64) -> bool {
    let kopecks = 100.0 * money;
    (kopecks - kopecks.round()).abs() < TOLERANCE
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
