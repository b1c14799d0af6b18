//! §9: the liquidity adjustment of all positions, and whether that total is complete.
//!
//! `X` and `Y` are each worth 730, of which 2% × 14 / 365 is 0.56. Nothing values `UNPRICED`.

use serde_json::{Value, json};

use super::Book;
use crate::support::assert_near;

/// The first bytes of a workbook and nothing more, which the importer refuses.
const BROKEN_WORKBOOK: &str = "PK\x03\x04";

fn market() -> Book {
    let securities = "id,kind,face,maturity,coupon_rate_pct
X,,1000,2027-03-31,0
Y,,1000,2027-03-31,0
UNPRICED,share,,,";
    let quotes = "id,date,settlement_price\nX,2026-03-31,73\nY,2026-03-31,73";
    Book::new()
        .table("securities", securities)
        .table("quotes", quotes)
}

fn holding(positions: &str) -> Book {
    market().table("positions", &format!("id,quantity\n{positions}"))
}

fn total(book: Book) -> Value {
    book.run().0["totals"][0].clone()
}

#[track_caller]
fn assert_total(book: Book, roubles: f64, complete: bool) {
    let total = total(book);
    assert_near(
        total["liquidity_adjustment_rub"].as_f64().unwrap(),
        roubles,
        1e-9,
    );
    assert_eq!(total["complete"], complete);
}

#[test]
fn lots_add_up_and_a_fault_in_what_is_not_held_leaves_the_total_complete() {
    assert_total(holding("X,60\nX,40\nY,50"), 84.0, true);
}

#[test]
fn an_unreadable_or_unvalued_position_leaves_the_total_incomplete() {
    assert_total(holding("X,100\nY,many"), 56.0, false);
    assert_total(holding("X,100\nUNPRICED,1"), 56.0, false);
}

#[test]
fn a_refused_file_leaves_the_total_incomplete() {
    assert_total(holding("X,100").table("more", BROKEN_WORKBOOK), 56.0, false);
}

#[test]
fn a_total_with_nothing_in_it_has_no_figure_and_says_that_it_is_incomplete() {
    let empty = json!({"liquidity_adjustment_rub": null, "complete": false});
    assert_eq!(total(holding("X,many")), empty);
    assert_eq!(total(holding("UNPRICED,1")), empty);
    assert_eq!(total(market().table("positions", BROKEN_WORKBOOK)), empty);
}

#[test]
fn with_nothing_held_there_is_no_total() {
    assert!(total(market()).is_null());
}
