//! Comparison and reconciliation.
//!
//! Bond `X` pays 1,000 in 365 days. On a flat 10% and a pasted 1,500 bp, NCC's model makes it worth
//! 1,000 / 1.25 = 800, and every expected figure follows from that by hand.

mod conclusion;
mod methods;
mod nsd;
mod totals;

use fairbond::Method;
use serde_json::json;

use crate::support::{Output, assert_near, run};

const DATE: &str = "2026-03-31";
const SECURITIES: &str =
    "id,kind,currency,country,clearing,face,maturity,coupon_rate_pct,coupons_per_year
X,,,,,1000,2027-03-31,0,
QUOTED,,,,yes,1000,2027-03-31,0,
SETTLED,,,,,1000,2027-03-31,0,
COUPON,,,,yes,1000,2026-12-31,14.6,1
DOLLAR,,USD,RU,,1000,2027-03-31,0,
YUAN,,CNY,RU,,1000,2027-03-31,0,
SHARE,share,,,yes,,,,
EMPTY,,,,,1000,,,";
const QUOTES: &str = "id,date,market_price_3,settlement_price
QUOTED,2026-03-31,80,
SETTLED,2026-03-31,,80
COUPON,2026-03-31,100,
YUAN,2026-03-31,,80
SHARE,2026-03-31,250,";
const MARKET: [(&str, &str); 5] = [
    ("securities.csv", SECURITIES),
    ("quotes.csv", QUOTES),
    (
        "curves.csv",
        "curve,tenor,rate_pct\nRUB,1,10\nUSD,1,8\nCDS:RU,1,2",
    ),
    ("spreads.csv", "rating,credit_spread_bp\nB-,1500"),
    ("rates.csv", "currency,date,rate_rub\nUSD,2026-03-31,80"),
];

/// Reconciles rows of id, quantity and book value against NCC.
fn reconcile(positions: &str, settings: &[(&str, &str)]) -> Output {
    let positions = format!("id,quantity,book_value\n{positions}");
    let files = [&MARKET[..], &[("positions.csv", &positions)]].concat();
    run(
        Method::Compare,
        DATE,
        &files,
        &[&[("compare.reference", "ncc")], settings].concat(),
    )
}

/// The codes of the diagnostics about one security, with this severity.
fn codes<'a>(output: &'a Output, id: &str, severity: &str) -> Vec<&'a str> {
    let own = output
        .diagnostics()
        .iter()
        .filter(|found| found["id"] == id && found["severity"] == severity);
    own.map(|found| found["code"].as_str().unwrap()).collect()
}

#[test]
fn a_difference_is_shown_in_money_percent_and_basis_points() {
    // 1,000 / 1.28 is 781.25: 300 bp wider. A quoted price has the same flows and curve here.
    for id in ["X", "QUOTED", "YUAN"] {
        let output = reconcile(&format!("{id},10,7812.5"), &[]);
        let expected = [
            ("fair_value", 8000.0),
            ("book_pct", 78.125),
            ("difference", -187.5),
            ("difference_pct", -2.34375),
            ("difference_bp", 300.0),
        ];
        for (field, value) in expected {
            assert_near(output.number(id, field), value, 1e-8);
        }
        assert_eq!(output.row(id)["reference"], "ncc");
    }
}

#[test]
fn a_share_has_money_and_no_spread() {
    let output = reconcile("SHARE,4,1010", &[]);
    let row = output.row("SHARE");
    assert_eq!(
        [
            &row["ncc_dirty"],
            &row["difference"],
            &row["difference_pct"]
        ],
        [250.0, 10.0, 1.0]
    );
    assert!(
        ["ncc_pct", "book_pct", "difference_bp", "spread_up"]
            .iter()
            .all(|field| row[field].is_null())
    );
}

#[test]
fn a_short_position_that_is_overstated_has_a_positive_difference() {
    let output = reconcile("X,-10,-7812.5", &[]);
    assert_near(output.number("X", "difference_pct"), 2.34375, 1e-9);
    assert_near(output.number("X", "difference_bp"), 300.0, 1e-8);
    assert!(output.number("X", "spread_up") > 0.0);
}

#[test]
fn a_difference_is_material_past_either_threshold() {
    let material =
        |position: &str, settings| reconcile(position, settings).rows()[0]["material"].clone();
    for (book, past) in [
        ("8079.99", false),
        ("8080", false),
        ("8080.01", true),
        ("7920", false),
        ("7919.99", true),
    ] {
        assert_eq!(material(&format!("X,10,{book}"), &[]), past, "{book}");
    }
    assert_eq!(
        material("X,10,8080", &[("compare.materiality_pct", "0.5")]),
        true
    );
    let amount = &[("compare.materiality_rub", "800")];
    for (book, past) in [("8009.99", false), ("8010", false), ("8010.01", true)] {
        assert_eq!(
            material(&format!("DOLLAR,10,{book}"), amount),
            past,
            "{book}"
        );
    }
    assert_eq!(material("X,10,8100", amount), true);
    assert_eq!(material("YUAN,10,8100", amount), true);
    assert!(material("YUAN,10,8010", amount).is_null());
}

#[test]
fn a_book_value_for_nothing_held_is_material() {
    let output = reconcile("X,0,500", &[]);
    assert_eq!(
        (
            output.number("X", "difference"),
            &output.row("X")["material"]
        ),
        (500.0, &json!(true))
    );
    assert!(output.row("X")["difference_pct"].is_null() && output.row("X")["book_pct"].is_null());
    assert_eq!(reconcile("X,0,0", &[]).row("X")["material"], false);
}

#[test]
fn a_book_value_that_no_spread_gives_keeps_its_difference() {
    let output = reconcile("X,10,0", &[]);
    assert_near(output.number("X", "difference_pct"), -100.0, 1e-9);
    assert!(output.row("X")["difference_bp"].is_null() && output.has("compare.no_book_spread"));
}

#[test]
fn the_largest_difference_in_roubles_comes_first() {
    let output = reconcile(
        "X,10,8100\nQUOTED,10,7700\nDOLLAR,10,8002\nYUAN,10,9000\nSETTLED,10,",
        &[],
    );
    let ids: Vec<_> = output
        .rows()
        .iter()
        .map(|row| row["id"].as_str().unwrap())
        .collect();
    assert_eq!(ids[..4], ["QUOTED", "DOLLAR", "X", "YUAN"]);
    assert_near(output.number("DOLLAR", "difference_rub"), 160.0, 1e-7);
    assert!(codes(&output, "YUAN", "warning").contains(&"compare.no_exchange_rate"));
}

#[test]
fn levels_2_and_3_are_repriced_at_a_shifted_spread() {
    for id in ["X", "SETTLED"] {
        let output = reconcile(&format!("{id},10,"), &[]);
        assert_near(
            output.number(id, "spread_up"),
            10_000.0 / 1.26 - 8000.0,
            1e-8,
        );
        assert_near(
            output.number(id, "spread_down"),
            10_000.0 / 1.24 - 8000.0,
            1e-8,
        );
        assert_near(
            output.number(id, "spread_up_pct"),
            100.0 * (1.25 / 1.26 - 1.0),
            1e-9,
        );
    }
    let output = reconcile("QUOTED,10,8000", &[("compare.shift_bp", "500")]);
    assert_near(
        output.number("X", "spread_down_pct"),
        100.0 * (1.25 / 1.2 - 1.0),
        1e-9,
    );
    assert!(
        output.row("X")["spread_down"].is_null() && output.row("QUOTED")["spread_up_pct"].is_null()
    );
}

#[test]
fn an_adjusted_price_is_shifted_from_its_own_spread() {
    // The expert's 50 is 1,000 / 2.
    let expert = [(
        "expert.csv",
        "id,adjusted_price,adjustment_reason\nX,50,Default",
    )];
    let output = run(
        Method::Compare,
        DATE,
        &[&MARKET[..], &expert].concat(),
        &[("compare.reference", "ncc")],
    );
    assert_eq!(output.row("X")["ncc_level"], 3);
    assert_near(
        output.number("X", "spread_up_pct"),
        100.0 * (2.0 / 2.01 - 1.0),
        1e-9,
    );
}

#[test]
fn a_book_value_in_the_wrong_unit_is_a_warning() {
    // COUPON has accrued 90 days at 14.6%, which is 36 a bond.
    let cases = [
        ("X,50,81", Some("compare.book_looks_like_price")),
        ("X,50,810", Some("compare.book_looks_per_security")),
        ("X,5000,4050", Some("compare.book_looks_like_thousands")),
        ("X,-50,40000", Some("compare.book_has_other_sign")),
        ("DOLLAR,50,3200000", Some("compare.book_looks_like_roubles")),
        ("COUPON,10,10000", Some("compare.book_lacks_accrued")),
        ("COUPON,10,10100", None),
        ("X,1,810", None),
        ("X,50,20000", None),
    ];
    for (position, code) in cases {
        let output = reconcile(position, &[]);
        let mut found = output
            .diagnostics()
            .iter()
            .filter_map(|found| found["code"].as_str());
        assert_eq!(
            found.find(|code| code.starts_with("compare.book_")),
            code,
            "{position}"
        );
    }
}

#[test]
fn totals_are_in_roubles_by_level_and_say_if_they_are_incomplete() {
    let output = reconcile("X,10,8100\nQUOTED,10,7700\nDOLLAR,1,801", &[]);
    let totals = output.0["totals"].as_array().unwrap();
    assert_eq!(
        totals
            .iter()
            .map(|row| row["level"].clone())
            .collect::<Vec<_>>(),
        [json!("all"), json!(1), json!(2)]
    );
    let expected = [
        ("fair_value_rub", 80_000.0),
        ("book_value_rub", 79_880.0),
        ("difference_rub", -120.0),
    ];
    for (field, value) in expected
        .into_iter()
        .chain([("spread_up_rub", 90.0 * (1000.0 / 1.26 - 800.0))])
    {
        assert_near(totals[0][field].as_f64().unwrap(), value, 1e-6);
    }
    assert_eq!(totals[0]["complete"], true);
    for other in ["YUAN,1,800", "EMPTY,1,800", "QUOTED,1,"] {
        assert_eq!(
            reconcile(&format!("X,10,8100\n{other}"), &[]).0["totals"][0]["complete"],
            false,
            "{other}"
        );
    }
}

#[test]
fn only_a_missing_reference_price_is_an_error() {
    let output = reconcile("SHARE,4,1000", &[]);
    assert!(output.row("SHARE")["nsd_dirty"].is_null());
    assert!(codes(&output, "SHARE", "note").contains(&"compare.not_valued"));
    assert!(codes(&output, "SHARE", "error").is_empty());
    assert_eq!(
        codes(&output, "EMPTY", "error"),
        ["compare.no_reference_price"]
    );
    let message = output.diagnostic("compare.no_reference_price")["message"]
        .as_str()
        .unwrap();
    assert!(
        message.starts_with("NCC: no price") && message.contains("neither flows nor a maturity"),
        "{message}"
    );

    let against_nsd = run(
        Method::Compare,
        DATE,
        &MARKET,
        &[("compare.reference", "nsd")],
    );
    assert_eq!(
        codes(&against_nsd, "SHARE", "error"),
        ["compare.no_reference_price"]
    );
    assert_eq!(against_nsd.number("SHARE", "ncc_dirty"), 250.0);

    let against_any = run(Method::Compare, DATE, &MARKET, &[]);
    assert_eq!(against_any.row("SHARE")["reference"], "ncc");
    assert_eq!(codes(&against_any, "EMPTY", "error"), ["compare.no_price"]);
}

#[test]
fn a_methods_warning_keeps_its_code_and_names_the_method() {
    let output = reconcile("X,1,800", &[]);
    assert!(
        output.diagnostic("ncc.unrated")["message"]
            .as_str()
            .unwrap()
            .starts_with("NCC: The issuer")
    );
}

#[test]
fn an_unreadable_row_is_reported_once() {
    let output = reconcile("X,ten,8000", &[]);
    assert!(output.row("X")["ncc_dirty"].is_null());
    assert_eq!(codes(&output, "X", "error"), ["input.bad_cell"]);
    assert!(codes(&output, "X", "warning").is_empty());
}

#[test]
fn the_trust_managers_zero_is_no_reference_unless_it_is_asked_for() {
    let files = [
        MARKET[0],
        MARKET[2],
        ("ratings.csv", "id,rating\nX,NR"),
        ("indices.csv", "index,date,close\nRUCBTR2B3B,2026-03-27,100"),
        ("positions.csv", "id,quantity,book_value\nX,10,8000"),
    ];
    let output = run(Method::Compare, DATE, &files, &[]);
    assert!(
        codes(&output, "X", "error") == ["compare.no_price"]
            && output.0["totals"][0]["complete"] == false
    );
    assert_eq!(
        run(
            Method::Compare,
            DATE,
            &files,
            &[("compare.reference", "nav")]
        )
        .number("X", "difference"),
        8000.0
    );
}
