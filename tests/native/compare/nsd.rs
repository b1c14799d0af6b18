//! What the comparison takes from NSD besides its price: the tested range and the official feed.

use fairbond::Method;

use super::DATE;
use crate::support::{Output, assert_near, run};

/// Ten issuers each have two one-year zeros, at 80 and 82. So a hidden one is missed by ln(82/80).
/// `X` is valued at its sibling's 85, and is held.
fn compare(extra: &[(&str, &str)], settings: &[(&str, &str)]) -> Output {
    let mut securities = "id,isin,issuer,face,maturity,coupon_rate_pct\n".to_owned();
    let mut quotes = "id,date,close\n".to_owned();
    for issuer in 0..10 {
        for price in [80, 82] {
            securities += &format!("B{issuer}-{price},,I{issuer},1000,2027-03-31,0\n");
            quotes += &format!("B{issuer}-{price},{DATE},{price}\n");
        }
    }
    securities += "X,RU000A1038V6,Alfa,1000,2027-03-31,0\nSIBLING,,Alfa,1000,2027-03-31,0\n";
    quotes += &format!("SIBLING,{DATE},85\n");
    let files = [
        ("securities.csv", securities.as_str()),
        ("quotes.csv", quotes.as_str()),
        ("curves.csv", "curve,tenor,rate_pct\nRUB,1,10"),
        ("positions.csv", "id,quantity,book_value\nX,10,9000"),
    ];
    run(Method::Compare, DATE, &[&files, extra].concat(), settings)
}

#[test]
fn a_model_prices_misstatement_is_measured_from_its_tested_range() {
    let one_width = [
        ("nsd.tested_allowance", "0"),
        ("nsd.tested_spread_share", "0"),
    ];
    let output = compare(&[], &one_width);
    assert_near(
        output.number("X", "nsd_tested_upper_pct"),
        85.0 * 82.0 / 80.0,
        1e-6,
    );
    assert_eq!(output.number("X", "misstatement_rub"), 287.5);
    let untested = compare(&[], &[("nsd.back_test", "no")]);
    assert_eq!(untested.number("X", "misstatement_rub"), 500.0);
}

#[test]
fn the_official_feed_stands_beside_our_price() {
    for newer_fields in ["", r#","method_number":2,"acc_int":0,"yield":18.3"#] {
        let row = |isin: &str, date: &str, rate: f64| {
            format!(
                r#"{{"val_date":"{date}","isin":"{isin}","nominal":1000,"rate":{rate},"rate_lbound":80,"rate_ubound":90{newer_fields}}}"#
            )
        };
        let rows = [
            row("RU000A1038V6", DATE, 84.5),
            row("RU000A1038V6", "2026-03-30", 83.0),
            row("RU000A0JT6B2", DATE, 99.0),
        ];
        let output = compare(&[("feed.json", &format!("[{}]", rows.join(",")))], &[]);
        assert_eq!(output.number("X", "nsd_official_pct"), 84.5);
        assert_near(output.number("X", "nsd_less_official_pct"), 0.5, 1e-9);
        // The feed covers the whole market, and its other bonds are passed over in silence.
        assert!(!output.0.to_string().contains("RU000A0JT6B2"));
    }
}

fn feed(isin: &str, date: &str, nominal: f64) -> String {
    format!(
        r#"[{{"val_date":"{date}","isin":"{isin}","nominal":{nominal},"rate":84.5,"rate_lbound":83.25,"rate_ubound":86,"acc_int":1.23,"yield":18.37}}]"#
    )
}

#[test]
fn the_feeds_own_bounds_are_shown_and_its_face_is_checked() {
    let run = |nominal| compare(&[("feed.json", &feed("RU000A1038V6", DATE, nominal))], &[]);
    let output = run(1000.0);
    assert_eq!(output.number("X", "nsd_official_lower_pct"), 83.25);
    assert_eq!(output.number("X", "nsd_official_upper_pct"), 86.0);
    assert!(!output.0.to_string().contains("compare.official_face"));
    assert_eq!(run(750.0).diagnostic("compare.official_face")["id"], "X");
}

#[test]
fn a_feed_that_matches_no_bond_or_no_date_says_so() {
    let remarks = |isin, date| {
        let output = compare(&[("feed.json", &feed(isin, date, 1000.0))], &[]);
        ["compare.no_official_match", "compare.no_official_date"].map(|code| output.has(code))
    };
    assert_eq!(remarks("RU000A1038V6", DATE), [false, false]);
    assert_eq!(remarks("RU000A0JT6B2", DATE), [true, false]);
    assert_eq!(remarks("RU000A1038V6", "2026-03-30"), [false, true]);
    assert!(!compare(&[], &[]).has("compare.no_official_date"));
}

#[test]
fn on_a_closed_day_the_official_price_is_the_last_trading_days() {
    let bond = "id,isin,face,maturity,coupon_rate_pct\nX,RU000A1038V6,1000,2027-03-31,0";
    let files = [
        ("securities.csv", bond),
        ("quotes.csv", "id,date,close,volume\nX,2025-12-30,85,1"),
        ("feed.json", &feed("RU000A1038V6", "2025-12-30", 1000.0)),
    ];
    let output = run(Method::Compare, "2025-12-31", &files, &[]);
    assert_eq!(output.number("X", "nsd_official_pct"), 84.5);
    assert!(output.has("compare.official_last_trading_day"));
}
