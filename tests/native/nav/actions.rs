//! Appendix 1: additional issues and conversions.

use super::{DAY, how, nav, zeros};
use crate::support::{Output, assert_near};

const CONVERSIONS: &str = "id,date,converted_from,conversion,ratio,companies,property_share_pct";

/// `OLD` is worth 120.
fn converted(date: &str, cells: &str, more: &[&str]) -> Output {
    let tables = [
        "id,kind\nOLD,share\nNEW,share\n",
        "id,date,market_price_3\nOLD,2026-03-31,120\nNEW,2026-03-31,5\n",
    ];
    nav(&[
        &tables[..],
        &[&format!("{CONVERSIONS}\nNEW,{date},{cells}\n")],
        more,
    ]
    .concat())
}

#[test]
fn each_kind_of_conversion_adjusts_the_old_value() {
    let cases = [
        ("par_change,4,,", 120.0),
        ("rights_change,,,", 120.0),
        ("split,4,,", 30.0),
        ("convertible,4,,", 30.0),
        ("consolidation,4,,", 480.0),
        ("merger,0.5,,", 60.0),
        ("spin_off,4,1,25", 30.0),
        ("spin_off,4,2,25", 7.5),
        ("division,2,3,40", 24.0),
        ("distribution,,,", 0.0),
    ];
    for (cells, price) in cases {
        let output = converted(DAY, &format!("OLD,{cells}"), &[]);
        assert_near(output.number("NEW", "price"), price, 1e-12);
        assert_eq!(
            how(&output, "NEW"),
            if price > 0.0 {
                "2 conversion"
            } else {
                "3 conversion"
            }
        );
    }
    assert!(converted(DAY, "OLD,distribution,,,", &[]).has("nav.distributed"));
}

#[test]
fn from_the_next_day_the_usual_order_applies() {
    assert_eq!(
        converted("2026-03-30", "OLD,split,4,,", &[]).number("NEW", "price"),
        5.0
    );
}

#[test]
fn a_bond_keeps_its_whole_value_in_a_reorganisation() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupon_period_days\nOLD,1000,2027-03-01,36.5,365\nNEW,1000,2027-03-21,36.5,365\n";
    let conversion = format!("{CONVERSIONS}\nNEW,{DAY},OLD,bond_reorganisation,,,\n");
    let output = nav(&[
        bonds,
        "id,date,market_price_3\nOLD,2026-03-31,95\n",
        &conversion,
    ]);
    // The old bond has accrued 30, and the new one 10.
    assert_eq!(
        ["dirty", "accrued", "clean_pct"].map(|field| output.number("NEW", field)),
        [980.0, 10.0, 97.0]
    );
}

#[test]
fn a_conversion_that_is_unclear_is_refused() {
    let cases = [
        ("OLD,split,,,", "nav.cell_needed"),
        ("OLD,division,2,,40", "nav.cell_needed"),
        ("OLD,division,2,2,", "nav.cell_needed"),
        ("OLD,division,2,2,140", "nav.share_above_whole"),
        ("GONE,split,2,,", "nav.unknown_security"),
        ("NEW,split,2,,", "nav.loop"),
    ];
    for (cells, code) in cases {
        let output = converted(DAY, cells, &[]);
        assert!(
            output.has(code) && how(&output, "NEW") == "null unvalued",
            "{cells}"
        );
    }
    assert!(
        converted(DAY, "OLD,split,4,,", &["id,quantity\nOLD,10\nNEW,40\n"]).has("nav.both_held")
    );
}

#[test]
fn an_additional_issue_takes_the_main_price_until_it_has_its_own() {
    let bonds = zeros("main_issue", &["MAIN,", "EXTRA,MAIN", "LISTED,MAIN"]) + "BARE,MAIN,,,\n";
    let shares = "id,kind,main_issue\nS,share,\nS2,share,S\nMIXED,share,MAIN\n";
    let quotes =
        "id,date,market_price_3\nMAIN,2026-03-31,91\nLISTED,2026-03-31,92\nS,2026-03-31,15\n";
    let output = nav(&[&bonds, shares, quotes]);
    let expected = [
        ("EXTRA", "2 main_issue", 910.0),
        ("BARE", "2 main_issue", 910.0),
        ("LISTED", "1 market_price_3", 920.0),
        ("S2", "2 main_issue", 15.0),
    ];
    for (id, source, dirty) in expected {
        assert_eq!(
            (how(&output, id).as_str(), output.number(id, "dirty")),
            (source, dirty),
            "{id}"
        );
    }
    assert_eq!(output.diagnostic("nav.kinds_differ")["id"], "MIXED");
}

#[test]
fn issues_that_name_each_other_are_refused() {
    let output = nav(&["id,kind,main_issue,currency\nA,share,B,\nB,share,A,\nC,share,A,USD\n"]);
    assert_eq!([how(&output, "A"), how(&output, "B")], ["null unvalued"; 2]);
    assert!(output.has("nav.other_unvalued") && output.has("nav.currencies_differ"));
}

#[test]
fn a_doubt_about_the_main_issues_terms_follows_them_to_the_held_bond() {
    let files = [
        (
            "bonds.csv",
            "id,face,maturity,coupon_rate_pct,coupon_period_days,main_issue\nMAIN,1000,2029-06-20,0.13,182,\nMORE,,,,,MAIN",
        ),
        ("quotes.csv", "id,date,close,volume\nMAIN,2026-03-31,98,10"),
        ("positions.csv", "id,quantity\nMORE,10"),
    ];
    let output = crate::support::run(
        fairbond::Method::Nav,
        "2026-03-31",
        &files,
        &[("export.scope", "held")],
    );
    assert_eq!(
        output.diagnostic("input.rate_looks_like_fraction")["id"],
        "MORE"
    );
}
