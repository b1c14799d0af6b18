//! Appendix 2: rating groups, index spreads and the model price.

use super::{DAY, FLAT_CURVES, daily, index, nav, nav_with, zeros};
use crate::support::{Output, assert_near};

const INDEX: &str = "index,date,yield_pct,duration_days";
const TOP_RATED: &str = "id,rating\nA,ruAAA\n";

/// Spreads of 10, 100, 300 and 800 bp.
fn rated(bond: &str, ratings: &str, settings: &[(&str, &str)]) -> Output {
    let yields = [
        ("RUGBITR3Y", 10.1),
        ("RUCBTR3A3YNS", 11.0),
        ("RUCBTRA2A3Y", 13.0),
        ("RUCBTR2B3B", 18.0),
    ];
    let [a, b, c, d] = yields.map(|(name, yield_pct)| index(name, DAY, yield_pct));
    let bonds = zeros(
        "issuer,guarantor,borrower,full_guarantee,issuer_type",
        &[bond],
    );
    nav_with(
        DAY,
        &[
            &bonds,
            &format!("id,rating,date\n{ratings}\n"),
            FLAT_CURVES,
            &a,
            &b,
            &c,
            &d,
        ],
        settings,
    )
}

#[test]
fn each_group_takes_its_own_index() {
    let cases = [
        ("ruAAA", "I", 100.0),
        ("AA+(RU)", "II", 300.0),
        ("A-.ru", "II", 300.0),
        ("BBB+|ru|", "III", 800.0),
        ("ruBB+", "III", 800.0),
    ];
    for (rating, group, spread) in cases {
        let output = rated("A,I,G,B,,", &format!("A,{rating},"), &[]);
        assert_eq!(output.row("A")["group"], group);
        assert_near(output.number("A", "spread_bp"), spread, 1e-9);
        assert_near(
            output.number("A", "dirty"),
            1000.0 / (1.1 + spread / 10_000.0),
            0.005,
        );
    }
    assert_eq!(rated("A,I,G,B,,", "A,ruBB,", &[]).row("A")["group"], "IV");
    assert_near(
        rated("A,I,G,B,,government", "A,ruBB,", &[]).number("A", "spread_bp"),
        10.0,
        1e-9,
    );
}

#[test]
fn each_index_is_a_setting() {
    let cases = [
        ("government", "ruAAA", "government"),
        ("", "ruAAA", "group_1"),
        ("", "ruA", "group_2"),
        ("", "ruBBB", "group_3"),
    ];
    for (issuer_type, rating, key) in cases {
        let output = rated(
            &format!("A,I,G,B,,{issuer_type}"),
            &format!("A,{rating},"),
            &[(&format!("nav.{key}_index"), "OTHER")],
        );
        assert!(
            output.diagnostic("nav.no_index")["message"]
                .as_str()
                .unwrap()
                .contains("OTHER")
        );
    }
}

#[test]
fn the_most_recent_rating_of_the_first_holder_counts() {
    let cases = [
        (
            "",
            "A,ruBBB,2024-01-01\nI,ruAAA,2025-01-01\nG,ruA,2026-01-01",
            "III",
        ),
        ("", "I,ruAAA,2025-01-01\nG,ruA,2026-01-01", "I"),
        ("", "B,ruAAA,2025-01-01\nG,ruA,2026-01-01", "I"),
        ("", "G,ruA,2026-01-01", "II"),
        (
            "",
            "A,ruBBB,2024-01-01\nA,AAA(RU),2025-01-01\nA,A.ru,2026-04-01",
            "I",
        ),
        ("", "A,ruA,2025-01-01\nA,AAA(RU),2025-01-01", "II"),
        (
            "",
            "A,ruA,2025-01-01\nA,WD,2025-06-01\nI,ruBBB,2020-01-01",
            "III",
        ),
        (
            "yes",
            "A,ruBBB,2024-01-01\nI,ruAAA,2026-02-01\nG,ruA,2026-01-01",
            "II",
        ),
        ("yes", "A,ruBBB,2026-02-01\nG,ruA,2026-01-01", "III"),
        ("yes", "I,ruAAA,2026-02-01", "I"),
    ];
    for (guarantee, ratings, group) in cases {
        assert_eq!(
            rated(&format!("A,I,G,B,{guarantee},"), ratings, &[]).row("A")["group"],
            group,
            "{ratings}"
        );
    }
    let output = rated("A,I,G,B,,", "A,BBB,", &[]);
    assert!(output.row("A")["group"] == "IV" && output.has("nav.only_international"));
}

#[test]
fn the_spread_is_the_median_of_twenty_days_that_include_the_day() {
    // Spreads of 0, 10, … 290 bp. The last twenty run from 100 to 290.
    let history = daily(INDEX, DAY, 30, |place, day| {
        format!("RUCBTR3A3YNS,{day},{},365", 10.0 + place as f64 / 10.0)
    });
    let tables = [&zeros("", &["A"]), TOP_RATED, FLAT_CURVES, &history];
    let output = nav(&tables);
    assert_near(output.number("A", "spread_bp"), 195.0, 1e-9);
    assert!(!output.has("nav.few_days"));
    assert_near(
        nav_with(DAY, &tables, &[("nav.spread_days", "3")]).number("A", "spread_bp"),
        280.0,
        1e-9,
    );
    let short = nav_with(DAY, &tables, &[("nav.spread_days", "31")]);
    assert_near(short.number("A", "spread_bp"), 145.0, 1e-9);
    assert!(short.has("nav.few_days"));
}

#[test]
fn a_day_that_no_market_data_has_is_missing_unless_the_calendar_closes_it() {
    let row = |place, day: chrono::NaiveDate| match day.to_string().as_str() {
        "2026-03-09" => ",,,".to_owned(),
        _ => format!("RUCBTR3A3YNS,{day},{},365", 10.0 + place as f64 / 10.0),
    };
    let history = daily(INDEX, DAY, 21, row).replace(",,,\n", "");
    let tables = [&zeros("", &["A"]), TOP_RATED, FLAT_CURVES, &history];
    assert!(nav(&tables).has("nav.few_days"));
    let output = nav(&[&tables[..], &["date,trading\n2026-03-09,no\n"]].concat());
    assert_near(output.number("A", "spread_bp"), 105.0, 1e-9);
    assert!(!output.has("nav.few_days"));
}

#[test]
fn rates_the_spread_and_the_price_are_each_rounded_half_up() {
    // R is 10.005% at a year and 12.004% at two, which are published as 10.01% and 12%.
    let curve = "tenor,rate_pct\n1,10.005\n2,12.004\n";
    let history = daily(INDEX, DAY, 20, |place, day| {
        format!(
            "RUCBTR3A3YNS,{day},{},730",
            ["13.2345", "13.2346"][place % 2]
        )
    });
    let output = nav(&[&zeros("", &["A"]), TOP_RATED, curve, &history]);
    assert_near(output.number("A", "spread_bp"), 123.46, 1e-9);
    // 1,000 / 1.112446 = 898.92003
    assert_eq!(output.number("A", "dirty"), 898.92);
}

#[test]
fn each_day_is_set_against_its_own_curve() {
    let curves = daily("date,tenor,rate_pct", DAY, 20, |place, day| {
        format!("{day},1,{}", if place < 19 { 8 } else { 10 })
    });
    let tables = [
        &zeros("", &["A"]),
        TOP_RATED,
        &index("RUCBTR3A3YNS", DAY, 11.0),
    ];
    assert_near(
        nav(&[&tables[..], &[&curves]].concat()).number("A", "spread_bp"),
        300.0,
        1e-9,
    );
    assert!(
        nav(&[&tables[..], &["date,tenor,rate_pct\n2026-03-02,1,8\n"]].concat())
            .has("nav.earlier_curves")
    );
    assert!(
        nav(&[&tables[..], &["date,tenor,rate_pct\n2026-03-31,1,8\n"]].concat())
            .has("nav.few_days")
    );
}

#[test]
fn flows_run_to_the_nearest_put_and_past_a_call() {
    let flows = "id,date,start,coupon,principal,put_pct,call_pct\nA,2027-03-31,2026-03-31,100,,,100\n\
                 A,2028-03-30,2027-03-31,100,,101,\nA,2029-03-30,2028-03-30,100,1000,,\n";
    let output = nav(&[
        flows,
        TOP_RATED,
        FLAT_CURVES,
        &index("RUCBTR3A3YNS", DAY, 25.0),
    ]);
    // 100 / 1.25 + 1,110 / 1.25²
    assert_eq!(output.number("A", "dirty"), 790.4);
}
