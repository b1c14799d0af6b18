//! One security's position from its rows of the positions table. Each row is a lot, and lots add up.

use rustc_hash::FxHashMap;

use super::levels::stated_level;
use super::rows::{Cells, Row};
use super::{Note, headers};
use crate::diagnostics::{Issue, Severity};
use crate::math::decimal;
use crate::model::Money;
use crate::model::portfolio::{Holding, Position};
use crate::tables::schema::positions::{ACCOUNT, BOOK_LEVEL, BOOK_VALUE, PREVIOUS_LEVEL, QUANTITY};

/// Adds up a security's usable `lots`. If it also has an unreadable one, its quantity is not known.
pub fn holding(
    lots: &[Row],
    has_unreadable_lot: bool,
    currency: &str,
    issues: &mut Vec<Issue>,
) -> Holding {
    let quantities: Vec<f64> = lots.iter().filter_map(|lot| lot.number(QUANTITY)).collect();
    if has_unreadable_lot || quantities.len() < lots.len() {
        return Holding::Unreadable;
    }
    if lots.is_empty() {
        return Holding::NotHeld;
    }
    issues.extend(repeated_lot(lots));
    issues.extend(subtotal(lots));
    Holding::Held(Position {
        quantity: decimal::sum(&quantities),
        book_value: book_value(lots, currency, issues),
        book_level: stated_level(lots, BOOK_LEVEL, issues),
        previous_level: stated_level(lots, PREVIOUS_LEVEL, issues),
    })
}

/// Warns of the first lot that may be an earlier one listed again.
///
/// That is a lot of the same quantity which neither its account nor its book value tells apart.
fn repeated_lot(lots: &[Row]) -> Option<Issue> {
    /// A lot is compared with at most this many earlier ones, which keeps the time linear.
    const MOST_COMPARED: usize = 100;
    let mut by_quantity: FxHashMap<Option<u64>, Vec<&Row>> = FxHashMap::default();
    for lot in lots.iter().filter(|lot| !is_sold_out(lot)) {
        let quantity = lot.number(QUANTITY).map(f64::to_bits);
        let same_quantity = by_quantity.entry(quantity).or_default();
        let mut recent = same_quantity.iter().rev().take(MOST_COMPARED);
        if let Some(earlier) = recent.find(|earlier| !are_told_apart(earlier, lot)) {
            let first = earlier.place(QUANTITY);
            return Some(Issue::warning(Note::RepeatedPosition { first }).at(lot.place(QUANTITY)));
        }
        same_quantity.push(lot);
    }
    None
}

fn is_sold_out(lot: &Row) -> bool {
    lot.number(QUANTITY) == Some(0.0)
}

fn are_told_apart(first: &Row, second: &Row) -> bool {
    // Another book value in another file is more likely a correction than a second purchase.
    let are_two_purchases =
        is_same_sheet(first, second) && differ(first.number(BOOK_VALUE), second.number(BOOK_VALUE));
    are_two_purchases || differ(first.text(ACCOUNT), second.text(ACCOUNT))
}

fn is_same_sheet(first: &Row, second: &Row) -> bool {
    std::ptr::eq(first.sheet, second.sheet)
}

/// Warns of a table whose first or last lot of a security is the sum of two or more others.
fn subtotal(lots: &[Row]) -> Option<Issue> {
    for table in lots
        .chunk_by(is_same_sheet)
        .filter(|table| table.len() >= 3)
    {
        for (suspect, others) in [table.split_last()?, table.split_first()?] {
            if is_sum_of(suspect, others) && !is_sold_out(suspect) {
                return Some(
                    Issue::warning(Note::LotLooksLikeSubtotal).at(suspect.place(QUANTITY)),
                );
            }
        }
    }
    None
}

/// Whether a lot's quantity is the sum of the others', and so is its book value if they all have one.
fn is_sum_of(lot: &Row, others: &[Row]) -> bool {
    let sum = |column| {
        let values: Option<Vec<f64>> = others.iter().map(|other| other.number(column)).collect();
        values.map(|values| decimal::sum(&values))
    };
    lot.number(QUANTITY) == sum(QUANTITY) && !differ(lot.number(BOOK_VALUE), sum(BOOK_VALUE))
}

/// Whether both cells are filled, and with different values.
fn differ<T: PartialEq>(first: Option<T>, second: Option<T>) -> bool {
    first.is_some() && second.is_some() && first != second
}

/// The book value of the whole position, if every lot has one in the security's currency.
///
/// Otherwise the position is left out of the reconciliation, and is still valued.
fn book_value(lots: &[Row], currency: &str, issues: &mut Vec<Issue>) -> Option<Money> {
    if let Some(foreign) = headers::other_currencies(lots, currency).into_iter().next() {
        issues.push(foreign.with_severity(Severity::Warning));
        return None;
    }
    let values: Vec<f64> = lots
        .iter()
        .filter_map(|lot| lot.number(BOOK_VALUE))
        .collect();
    if values.is_empty() {
        return None;
    }
    let lacks_value = |lot: &&Row| lot.number(BOOK_VALUE).is_none() && !is_sold_out(lot);
    if let Some(lot) = lots.iter().find(lacks_value) {
        issues.push(Issue::warning(Note::LotWithoutBookValue).at(lot.place(BOOK_VALUE)));
        return None;
    }
    Some(Money(decimal::sum(&values)))
}
