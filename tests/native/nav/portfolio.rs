//! Which positions enter net assets. Every share here is quoted at 5 roubles.

use super::statement::{lines, total};
use super::{DAY, nav};
use crate::support::Output;

/// Values shares A and B with some further tables.
fn shares(tables: &[&str]) -> Output {
    let quotes = format!("id,date,market_price_3\nA,{DAY},5\nB,{DAY},5\n");
    nav(&[&["id,kind\nA,share\nB,share\n", &quotes], tables].concat())
}

#[test]
fn lots_add_up_within_a_file_and_across_files() {
    let one_file = shares(&["id,quantity,book_value\nA,1000,5100\nA,500,2400\n"]);
    assert_eq!(one_file.number("A", "quantity"), 1500.0);
    assert_eq!(total(&one_file), (Some(7500.0), true));

    let two_brokers = shares(&["id,quantity\nA,1000\n", "id,quantity\nA,1000\nB,5\n"]);
    assert_eq!(two_brokers.number("A", "quantity"), 2000.0);
    assert_eq!(total(&two_brokers), (Some(10_025.0), true));
    assert!(two_brokers.has("input.repeated_position"));
}

#[test]
fn a_security_with_an_unreadable_lot_is_a_line_with_no_value() {
    let output = shares(&["id,quantity\nA,10\nB,20\nB,many\n"]);
    let [valued, unvalued, _] = lines(&output) else {
        panic!("{:#}", output.0)
    };
    assert!(valued["value_rub"] == 50.0 && valued["complete"] == false);
    assert!(unvalued["item"] == "shares" && unvalued["value_rub"].is_null());
    assert_eq!(unvalued["complete"], false);
    // The lot that was read does not count either.
    assert_eq!(total(&output), (Some(50.0), false));
    assert!(output.row("B")["quantity"].is_null());
    let message = output.diagnostic("nav.incomplete")["message"].as_str();
    assert!(message.unwrap().contains("leave out 1 item that"));
}

#[test]
fn an_unreadable_security_spoils_the_total_only_if_it_is_held() {
    let bad_quote = "id,date,close\nB,2026-03-30,dear\n";
    let not_held = shares(&[bad_quote, "id,quantity\nA,10\n"]);
    assert_eq!(not_held.diagnostic("input.bad_cell")["id"], "B");
    assert_eq!(total(&not_held), (Some(50.0), true));
    assert_eq!(lines(&not_held).len(), 2);

    let held = shares(&[bad_quote, "id,quantity\nA,10\nB,1\n"]);
    assert_eq!(total(&held), (Some(50.0), false));
}

#[test]
fn a_position_that_is_sold_out_needs_no_price() {
    let positions = "id,quantity,book_value\nA,10,50\nUNQUOTED,0,300\n";
    let output = shares(&["id,kind\nUNQUOTED,share\n", positions]);
    assert_eq!(total(&output), (Some(50.0), true));
    assert_eq!(lines(&output).len(), 2);
}
