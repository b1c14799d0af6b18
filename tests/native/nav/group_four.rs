//! Appendix 2: each route to a group IV spread.

use super::{DAY, FLAT_CURVES, daily, how, index, nav, nav_with, zero_price, zeros};
use crate::support::{Output, assert_near};

const DEFAULTS: &str = "year,rating_group,issuers,defaults\n2024,III,100,1\n2025,III,50,1\n2024,IV,30,1\n2025,IV,40,4\n2026,IV,10,9\n";

/// Twenty days of quotes at a yield that depends on the day's place.
fn quoted(id: &str, yield_pct: impl Fn(usize) -> f64) -> String {
    daily("id,date,wap,market_price_3", DAY, 20, |place, day| {
        format!(
            "{id},{day},{:.12},50",
            zero_price(day, "2027-03-31", yield_pct(place))
        )
    })
}

/// `X` is to be valued. `P` and `Q` are 500 and 800 bp over the curve, and group III is 700.
fn with_peers(issuers: [&str; 2], more: &[&str], settings: &[(&str, &str)]) -> Output {
    let bonds = zeros(
        "issuer",
        &[
            "X,Own",
            &format!("P,{}", issuers[0]),
            &format!("Q,{}", issuers[1]),
        ],
    );
    let tables = [
        &bonds,
        FLAT_CURVES,
        &quoted("P", |_| 15.0),
        &quoted("Q", |_| 18.0),
        &index("RUCBTR2B3B", DAY, 17.0),
    ];
    nav_with(DAY, &[&tables, more].concat(), settings)
}

#[track_caller]
fn assert_spread(output: &Output, basis_points: f64, clause: &str) {
    assert_near(output.number("X", "spread_bp"), basis_points, 1e-9);
    assert_near(
        output.number("X", "dirty"),
        1000.0 / (1.1 + basis_points / 10_000.0),
        0.005,
    );
    assert!(
        output.row("X")["rule"].as_str().unwrap().ends_with(clause),
        "{}",
        output.row("X")
    );
}

#[test]
fn an_expert_spread_for_the_day_comes_first() {
    let experts =
        "id,date,expert_spread_bp\nX,2025-12-31,900\nX,2026-03-31,1500\nX,2026-04-01,100\n";
    assert_spread(&with_peers(["Own", "Own"], &[experts], &[]), 1500.0, "2");
}

#[test]
fn an_earlier_expert_spread_keeps_its_gap_over_group_three() {
    let then = index("RUCBTR2B3B", "2025-12-31", 16.0);
    let output = with_peers(
        ["Own", "Own"],
        &["id,date,expert_spread_bp\nX,2025-12-31,1000\n", &then],
        &[],
    );
    assert_spread(&output, 700.0 + 1000.0 - 600.0, "2");
    // The valuation date is itself a quarter end.
    assert!(output.has("nav.expert_spread_is_old"));

    let stated = "id,date,expert_spread_bp,group_3_spread_bp\nX,2025-12-31,1000,650.25\n";
    let output = nav_with(
        "2026-03-30",
        &[
            &zeros("", &["X"]),
            FLAT_CURVES,
            stated,
            &index("RUCBTR2B3B", "2026-03-30", 17.0),
        ],
        &[],
    );
    assert_near(output.number("X", "spread_bp"), 1049.75, 1e-9);
    assert!(!output.has("nav.expert_spread_is_old"));

    assert!(
        with_peers(
            ["Own", "Own"],
            &["id,date,expert_spread_bp\nX,2025-12-31,1000\n"],
            &[]
        )
        .has("nav.no_index")
    );
}

#[test]
fn the_issuers_own_bonds_come_before_close_ratings() {
    let ratings = "id,rating\nX,ruB\nP,ruB\nQ,ruB\n";
    assert_spread(&with_peers(["Own", "Own"], &[ratings], &[]), 650.0, "5.4");
    assert_spread(&with_peers(["Other", "Own"], &[ratings], &[]), 800.0, "5.4");
}

#[test]
fn a_daily_mean_is_rounded_before_the_median() {
    // Unrounded, the median is 500.002 bp. The days round to 500.00 and 500.01, whose midpoint rounds up.
    let peer = quoted("P", |place| [14.999_96, 15.000_08][place % 2]);
    assert_spread(
        &nav(&[&zeros("issuer", &["X,Own", "P,Own"]), FLAT_CURVES, &peer]),
        500.01,
        "5.4",
    );
}

#[test]
fn close_ratings_are_within_one_notch() {
    let with = |ratings: &str, settings| {
        with_peers(
            ["B", "C"],
            &[&format!("id,rating\nX,ruB\n{ratings}\n"), DEFAULTS],
            settings,
        )
    };
    assert_spread(&with("P,ruB+\nQ,B-(RU)", &[]), 650.0, "5.5");
    assert_spread(&with("P,ruB+\nQ,ruBB-", &[]), 500.0, "5.5");
    assert_spread(
        &with("P,ruB+\nQ,ruBB-", &[("nav.close_notches", "2")]),
        650.0,
        "5.5",
    );
    // Another scale is not close, and ΔFD is only for the unrated.
    assert_eq!(how(&with("P,B+\nQ,ruBB-", &[]), "X"), "3 zero");
}

#[test]
fn an_unrated_bond_takes_its_analogue_else_the_default_frequencies() {
    assert_spread(
        &with_peers(["B", "C"], &["id,analogue\nX,Q\n", DEFAULTS], &[]),
        800.0,
        "2",
    );
    // ΔFD = (1/30 + 4/40) / 2 − (1/100 + 1/50) / 2 = 5.16667%. The year 2026 has not ended.
    assert_spread(&with_peers(["B", "C"], &[DEFAULTS], &[]), 1216.67, "5.6");
    let unfit = with_peers(["B", "C"], &["id,analogue\nX,X\n", DEFAULTS], &[]);
    assert_spread(&unfit, 1216.67, "5.6");
    assert!(unfit.has("nav.left_out"));
}

#[test]
fn default_frequencies_that_make_no_sense_are_refused() {
    let with = |rows: &str| {
        with_peers(
            ["B", "C"],
            &[&format!("year,rating_group,issuers,defaults\n{rows}\n")],
            &[],
        )
    };
    assert!(with("2025,IV,40,4").has("nav.no_defaults"));
    assert!(with("2025,III,4,40").has("nav.more_defaults_than_issuers"));
}

#[test]
fn with_no_spread_the_price_is_zero_and_says_so() {
    let output = with_peers(["B", "C"], &["id,rating\nX,NR\n"], &[]);
    assert_eq!(
        ["dirty", "clean_pct", "accrued"].map(|field| output.number("X", field)),
        [0.0; 3]
    );
    assert_eq!(output.diagnostic("nav.zero_price")["severity"], "warning");
}

#[test]
fn a_peer_that_cannot_be_read_is_not_passed_over_in_silence() {
    let broken = "id,date,close\nP,2026-01-05,abc\n";
    let one_left = with_peers(["Own", "Own"], &[broken], &[]);
    assert_spread(&one_left, 800.0, "5.4");
    assert!(one_left.has("nav.left_out"));
    assert_eq!(
        with_peers(["Own", "C"], &[broken], &[]).diagnostic("nav.peer_unusable")["id"],
        "X"
    );
}
