//! Whether the totals are complete. `X` is at Level 2 and `QUOTED` at Level 1, and each is worth 800.

use fairbond::Method;
use serde_json::{Value, json};

use super::{DATE, MARKET, reconcile};
use crate::support::{Output, assert_near, run};

const TWO_LEVELS: &str = "X,10,8100\nQUOTED,10,7700";

/// The first bytes of a workbook and nothing more, which the importer refuses.
const BROKEN_WORKBOOK: (&str, &str) = ("more.xlsx", "PK\x03\x04");

/// One field of each row of the totals.
fn column(output: &Output, field: &str) -> Value {
    let rows = output.0["totals"].as_array().unwrap();
    rows.iter().map(|row| row[field].clone()).collect()
}

fn against_ncc(more_files: &[(&str, &str)]) -> Output {
    let files = [&MARKET[..], more_files].concat();
    run(
        Method::Compare,
        DATE,
        &files,
        &[("compare.reference", "ncc")],
    )
}

#[test]
fn a_fault_in_what_is_not_held_leaves_every_total_complete() {
    let output = reconcile(TWO_LEVELS, &[]);
    assert!(output.row("EMPTY")["reference"].is_null());
    assert_eq!(column(&output, "complete"), json!([true, true, true]));
}

#[test]
fn an_unreadable_or_unvalued_position_could_be_of_any_level() {
    for third in ["SETTLED,many,8000", "EMPTY,1,800"] {
        let output = reconcile(&format!("{TWO_LEVELS}\n{third}"), &[]);
        assert_eq!(column(&output, "level"), json!(["all", 1, 2]));
        assert_eq!(column(&output, "positions"), json!([3, 1, 1]));
        assert_eq!(column(&output, "complete"), json!([false, false, false]));
        let fair_value = output.0["totals"][0]["fair_value_rub"].as_f64().unwrap();
        assert_near(fair_value, 16_000.0, 1e-6);
    }
}

#[test]
fn a_position_with_no_exchange_rate_leaves_the_other_levels_complete() {
    let output = reconcile(&format!("{TWO_LEVELS}\nYUAN,1,800"), &[]);
    assert_eq!(column(&output, "complete"), json!([false, true, false]));
}

#[test]
fn a_refused_file_leaves_every_total_incomplete() {
    let positions = format!("id,quantity,book_value\n{TWO_LEVELS}");
    let output = against_ncc(&[("positions.csv", &positions), BROKEN_WORKBOOK]);
    assert_eq!(column(&output, "complete"), json!([false, false, false]));
}

#[test]
fn a_total_with_nothing_in_it_has_no_figure_and_says_that_it_is_incomplete() {
    for output in [
        reconcile("X,many,8000", &[]),
        against_ncc(&[BROKEN_WORKBOOK]),
    ] {
        assert_eq!(column(&output, "level"), json!(["all"]));
        assert_eq!(column(&output, "fair_value_rub"), json!([null]));
        assert_eq!(column(&output, "complete"), json!([false]));
    }
}

#[test]
fn with_nothing_held_there_is_no_total() {
    assert!(against_ncc(&[]).0["totals"][0].is_null());
}
