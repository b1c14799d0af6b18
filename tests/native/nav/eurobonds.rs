//! Appendix 2: eurobonds and their analogues.

use super::{DAY, FLAT_CURVES, daily, how, nav, nav_with, zero_price, zeros};
use crate::support::{Output, assert_near};

/// An id, then its issuer, currency, country of risk, sector and size; its maturity, rating and yield.
type Analogue = (&'static str, &'static str, &'static str, &'static str, f64);

const OWN: Analogue = ("OWN", "Own,USD,RU,,", "2027-05-30", "BB-", 7.0);
const NEAR: Analogue = ("NEAR", "B,USD,RU,,", "2027-02-01", "BB+", 9.0);
const SHORT: Analogue = ("SHORT", "B,USD,RU,,1000", "2026-10-01", "BB", 6.0);
const LONG: Analogue = ("LONG", "C,USD,RU,,1000", "2027-10-01", "BB", 8.0);

/// `X` is a BB dollar bond due in a year. The Treasury curve is flat at 4%.
fn valued(analogues: &[Analogue], chosen: &[&str], settings: &[(&str, &str)]) -> Output {
    let mut bonds = "id,issuer,currency,country_of_risk,sector,issue_size,maturity,face,coupon_rate_pct\nX,Own,USD,RU,,,2027-03-31,1000,0\n".to_owned();
    let mut tables = vec![FLAT_CURVES.to_owned(), "id,rating\nX,BB\n".to_owned()];
    for &(id, cells, maturity, rating, yield_pct) in analogues {
        bonds += &format!("{id},{cells},{maturity},1000,0\n");
        tables[1] += &format!("{id},{rating}\n");
        let quote = |_, day| format!("{id},{day},{:.12},5", zero_price(day, maturity, yield_pct));
        tables.push(daily("id,date,close,volume", DAY, 20, quote));
    }
    tables.extend(
        chosen
            .iter()
            .map(|id| format!("id,analogue\nX,{id}\n"))
            .chain([bonds]),
    );
    nav_with(
        DAY,
        &tables.iter().map(String::as_str).collect::<Vec<_>>(),
        settings,
    )
}

#[track_caller]
fn assert_proposed(output: &Output, ids: &str) {
    let message = output.diagnostic("nav.choose_analogues")["message"]
        .as_str()
        .unwrap();
    assert!(message.ends_with(&format!(": {ids}.")), "{message}");
    assert_eq!(how(output, "X"), "null unvalued");
}

#[test]
fn analogues_are_proposed_by_issuer_then_sector_then_any_duration() {
    assert_proposed(&valued(&[OWN, NEAR, SHORT, LONG], &[], &[]), "OWN");
    assert_proposed(&valued(&[NEAR, SHORT, LONG], &[], &[]), "NEAR");
    assert_proposed(&valued(&[SHORT, LONG], &[], &[]), "SHORT, LONG");
    assert_proposed(
        &valued(&[OWN, NEAR], &[], &[("nav.analogue_days", "59")]),
        "NEAR",
    );
}

#[test]
fn the_chosen_spread_is_added_to_the_currencys_curve() {
    let output = valued(&[OWN, NEAR], &["OWN"], &[]);
    assert_near(output.number("X", "spread_bp"), 300.0, 1e-9);
    // 1,000 / 1.07
    assert_eq!(
        (how(&output, "X").as_str(), output.number("X", "dirty")),
        ("3 model", 934.58)
    );
}

#[test]
fn one_median_is_taken_over_all_the_analogues() {
    let (second, third) = (
        ("N2", "B,USD,RU,,", "2027-03-01", "BB", 9.5),
        ("N3", "C,USD,RU,,", "2027-04-01", "BB", 20.0),
    );
    assert_near(
        valued(&[NEAR, second, third], &["NEAR", "N2", "N3"], &[]).number("X", "spread_bp"),
        550.0,
        1e-9,
    );
}

#[test]
fn an_analogue_that_fails_a_condition_is_left_out() {
    let unfit = [
        ("BAD", "Own,EUR,RU,,", "2027-03-31", "BB", 30.0),
        ("BAD", "Own,USD,RU,,", "2027-03-31", "BBB-", 30.0),
        ("BAD", "Own,USD,RU,,", "2027-03-31", "B+", 30.0),
        ("BAD", "B,USD,KZ,,", "2027-03-31", "BB", 30.0),
        ("BAD", "B,USD,RU,financial,", "2027-03-31", "BB", 30.0),
        ("BAD", "B,USD,RU,,", "2027-06-30", "BB", 30.0),
    ];
    for bad in unfit {
        let output = valued(&[NEAR, bad], &["NEAR", "BAD"], &[]);
        assert_near(output.number("X", "spread_bp"), 500.0, 1e-9);
        assert!(output.has("nav.left_out"), "{bad:?}");
    }
    assert_proposed(&valued(&[OWN, NEAR], &["NEAR"], &[]), "OWN");
    assert!(valued(&[NEAR], &["ABSENT"], &[]).has("nav.unknown_security"));
}

#[test]
fn with_none_near_the_sets_weighted_duration_must_be() {
    assert_near(
        valued(&[SHORT, LONG], &["SHORT", "LONG"], &[]).number("X", "spread_bp"),
        300.0,
        1e-9,
    );
    assert!(valued(&[SHORT, LONG], &["LONG"], &[]).has("nav.mean_duration"));
    let heavy = ("LONG", "C,USD,RU,,9000", "2027-10-01", "BB", 8.0);
    assert!(valued(&[SHORT, heavy], &["SHORT", "LONG"], &[]).has("nav.mean_duration"));
}

#[test]
fn over_the_counter_an_analogue_needs_a_level_two_price() {
    let bonds = zeros(
        "issuer,currency,country,over_the_counter",
        &["X,Own,USD,RU,yes", "A,Own,USD,RU,"],
    );
    let with = |level: u8| {
        let row = |_, day| {
            format!(
                "A,{day},nsd,{level},{:.12}",
                zero_price(day, "2027-03-31", 10.0)
            )
        };
        nav(&[
            &bonds,
            FLAT_CURVES,
            "id,analogue\nX,A\n",
            &daily("id,date,source,level,price_pct", DAY, 20, row),
        ])
    };
    assert_near(with(2).number("X", "spread_bp"), 600.0, 1e-9);
    assert!(with(3).has("nav.no_analogues"));
}

#[test]
fn the_model_needs_a_known_borrower_whose_risk_is_russia() {
    let rows = [
        "NAMELESS,,USD,RU,",
        "FOREIGN,B,USD,KZ,",
        "DOMESTIC,C,USD,RU,no",
        "UNRATED,D,USD,RU,",
    ];
    let output = nav(&[
        &zeros("issuer,currency,country,eurobond", &rows),
        "id,rating\nD,NR\n",
        FLAT_CURVES,
    ]);
    let codes = [
        "borrower_unknown",
        "risk_not_russian",
        "domestic_in_foreign_currency",
        "zero_price",
    ];
    assert_eq!(
        codes.map(|code| output.diagnostic(&format!("nav.{code}"))["id"].clone()),
        ["NAMELESS", "FOREIGN", "DOMESTIC", "UNRATED"]
    );
    assert!(valued(&[], &[], &[]).has("nav.no_analogues"));
}
