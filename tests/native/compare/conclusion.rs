//! The auditor's conclusion. Every expected figure is worked by hand from the inputs.

use fairbond::{Format, Method, Request, evaluate};
use serde_json::json;

use super::DATE;
use crate::support::{Output, assert_near, run};

/// Each bond pays 1,000 in 365 days. NCC values it at 1,000 / 1.25 = 800, and the trust manager at
/// 1,000 / 1.28 = 781.25 for `A` and `B`, and at 1,000 / 1.6 = 625 for `C`.
const FILES: [(&str, &str); 5] = [
    (
        "securities.csv",
        "id,face,maturity,coupon_rate_pct\nA,1000,2027-03-31,0\nB,1000,2027-03-31,0\nC,1000,2027-03-31,0",
    ),
    ("curves.csv", "curve,tenor,rate_pct\nRUB,1,10"),
    ("spreads.csv", "rating,credit_spread_bp\nB-,1500"),
    (
        "expert.csv",
        "id,date,expert_spread_bp\nA,2026-03-31,1800\nB,2026-03-31,1800\nC,2026-03-31,5000",
    ),
    (
        "accounts.csv",
        "account,account_type,balance\nBank,cash,76000",
    ),
];
const POSITIONS: &str = "id,quantity,book_value,book_level,previous_level
A,10,8300,2,Уровень 1
B,10,7900,I,2
C,10,6200,,";

fn conclude(positions: &str, settings: &[(&str, &str)]) -> Output {
    let files = [&FILES[..], &[("positions.csv", positions)]].concat();
    run(Method::Compare, DATE, &files, settings)
}

#[test]
fn a_misstatement_is_the_distance_to_the_nearer_end_of_the_range() {
    let output = conclude(POSITIONS, &[]);
    assert_near(output.number("A", "supported_from"), 7812.5, 1e-9);
    assert_near(output.number("A", "supported_to"), 8000.0, 1e-9);
    for (id, misstatement) in [("A", 300.0), ("B", 0.0), ("C", -50.0)] {
        assert_eq!(output.number(id, "misstatement_rub"), misstatement);
    }
    let all = &output.0["totals"][0];
    assert_eq!(all["misstatement_rub"], 250.0);
    assert_eq!(all["overstatements"], 1);
    assert_eq!(all["overstated_rub"], 300.0);
    assert_eq!(all["understatements"], 1);
    assert_eq!(all["understated_rub"], -50.0);
}

#[test]
fn a_short_position_is_measured_from_its_own_ends() {
    let output = conclude("id,quantity,book_value\nA,-10,-7800", &[]);
    assert_eq!(output.number("A", "misstatement_rub"), 12.5);
}

#[test]
fn differences_are_measured_against_net_assets() {
    // Three positions of 8,000 and cash of 76,000 make 100,000. `B` is exactly on the threshold.
    let output = conclude(POSITIONS, &[]);
    assert_near(output.number("A", "difference_nav_pct"), 0.3, 1e-9);
    assert_eq!(output.row("A")["past_nav_threshold"], true);
    assert_eq!(output.row("B")["past_nav_threshold"], false);
    let share = output.0["totals"][0]["difference_nav_pct"]
        .as_f64()
        .unwrap();
    assert_near(share, -1.6, 1e-9);
}

#[test]
fn incomplete_net_assets_give_no_shares_until_the_figure_is_given() {
    let positions = "id,quantity,book_value\nA,10,8300\nUNKNOWN,1,1";
    let output = conclude(positions, &[]);
    assert!(output.row("A")["difference_nav_pct"].is_null());
    assert!(output.has("compare.no_net_assets"));
    let output = conclude(positions, &[("compare.net_assets_rub", "1000000")]);
    assert_near(output.number("A", "misstatement_nav_pct"), 0.03, 1e-9);
}

#[test]
fn levels_are_disputed_and_transfers_are_summed() {
    let output = conclude(POSITIONS, &[]);
    let flags = |field: &str| json!(["A", "B", "C"].map(|id| &output.row(id)[field]));
    assert_eq!(flags("level_disputed"), json!([false, true, null]));
    assert_eq!(flags("level_transfer"), json!([true, false, null]));
    let totals = &output.0["totals"];
    assert_eq!(totals[1]["level"], 1);
    assert_near(
        totals[1]["transfers_out_rub"].as_f64().unwrap(),
        8000.0,
        1e-9,
    );
    assert_near(
        totals[2]["transfers_in_rub"].as_f64().unwrap(),
        8000.0,
        1e-9,
    );
}

#[test]
fn a_bad_level_leaves_the_position_standing() {
    let positions = "id,quantity,book_value,book_level\nA,10,8300,4\nB,1,800,1\nB,2,1600,2";
    let output = conclude(positions, &[]);
    assert_eq!(output.diagnostic("input.not_a_level")["id"], "A");
    assert_eq!(output.diagnostic("input.levels_differ")["id"], "B");
    assert_eq!(output.0["totals"][0]["complete"], true);
}

#[test]
fn level_three_spreads_are_weighted_by_fair_value() {
    let output = conclude(POSITIONS, &[("compare.reference", "nav")]);
    let figure = |field: &str| output.0["totals"][0][field].as_f64().unwrap();
    assert_near(figure("level_3_lowest_bp"), 1800.0, 1e-9);
    assert_near(figure("level_3_highest_bp"), 5000.0, 1e-9);
    let mean = (15_625.0 * 1800.0 + 6250.0 * 5000.0) / 21_875.0;
    assert_near(figure("level_3_mean_bp"), mean, 1e-9);
}

#[test]
fn the_report_prints_the_conclusion() {
    let mut request = Request::new(Method::Compare).date(DATE).unwrap();
    for (name, text) in FILES {
        request = request.file(name, text);
    }
    let mut html = Vec::new();
    let report = evaluate(&request.file("positions.csv", POSITIONS));
    report.write(Format::Html, &mut html).unwrap();
    let html = String::from_utf8(html).unwrap();
    for title in [
        "Net misstatement",
        "Levels that we dispute",
        "Transfers between levels",
    ] {
        assert!(html.contains(title), "{title}");
    }
}
