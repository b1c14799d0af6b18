//! One security's position from its rows of the positions table. Each row is a lot, and lots add up.

use rustc_hash::FxHashMap;

use super::rows::{Cells, Row};
use super::{Note, headers};
use crate::diagnostics::{Issue, Severity};
use crate::math::decimal;
use crate::model::Money;
use crate::model::portfolio::{Holding, Position};
use crate::tables::schema::positions::{ACCOUNT, BOOK_VALUE, QUANTITY};

/// Adds up `lots`, which are the readable ones among the security's `row_count` rows.
pub fn holding(lots: &[Row], row_count: usize, currency: &str, issues: &mut Vec<Issue>) -> Holding {
    if row_count == 0 {
        return Holding::NotHeld;
    }
    let quantities: Vec<f64> = lots.iter().filter_map(|lot| lot.number(QUANTITY)).collect();
    if quantities.len() < row_count {
        return Holding::Unreadable;
    }
    issues.extend(repeated_lot(lots));
    Holding::Held(Position {
        quantity: decimal::sum(&quantities),
        book_value: book_value(lots, currency, issues),
    })
}

/// Warns of the first lot that may be an earlier one listed again.
///
/// That is a lot of the same quantity which neither its account nor its book value tells apart.
fn repeated_lot(lots: &[Row]) -> Option<Issue> {
    /// Comparing each lot with so many earlier ones keeps the time linear.
    const MOST_COMPARED: usize = 100;
    let mut by_quantity: FxHashMap<Option<u64>, Vec<&Row>> = FxHashMap::default();
    for lot in lots {
        let earlier = by_quantity
            .entry(lot.number(QUANTITY).map(f64::to_bits))
            .or_default();
        let twin = earlier.iter().rev().take(MOST_COMPARED).find(|earlier| {
            !differ(earlier.text(ACCOUNT), lot.text(ACCOUNT))
                && !differ(earlier.number(BOOK_VALUE), lot.number(BOOK_VALUE))
        });
        if let Some(twin) = twin.filter(|_| lot.number(QUANTITY) != Some(0.0)) {
            let note = Note::RepeatedPosition {
                first: twin.place(QUANTITY),
            };
            return Some(Issue::warning(note).at(lot.place(QUANTITY)));
        }
        earlier.push(lot);
    }
    None
}

/// Whether both cells are filled, and with different values.
fn differ<T: PartialEq>(first: Option<T>, second: Option<T>) -> bool {
    first
        .zip(second)
        .is_some_and(|(first, second)| first != second)
}

/// The book value of the whole position, if every lot has one in the security's currency.
///
/// Otherwise the position is left out of the reconciliation, and is still valued.
fn book_value(lots: &[Row], currency: &str, issues: &mut Vec<Issue>) -> Option<Money> {
    if let Some(foreign) = headers::other_currency(lots, currency).next() {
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
    let lacks_value =
        |lot: &&Row| lot.number(BOOK_VALUE).is_none() && lot.number(QUANTITY) != Some(0.0);
    if let Some(lot) = lots.iter().find(lacks_value) {
        issues.push(Issue::warning(Note::LotWithoutBookValue).at(lot.place(BOOK_VALUE)));
        return None;
    }
    Some(Money(decimal::sum(&values)))
}
