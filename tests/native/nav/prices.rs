//! Appendix 1: the order of prices.

use super::{DAY, FLAT_CURVES, daily, how, index, nav, nav_with, zeros};
use super::{SOME_INDEX, UNRATED_A};

const QUOTES: &str = "id,date,low,high,bid,offer,wap,close,volume,turnover,market_price_3";
const OUTSIDE: &str = "id,date,source,level,price_pct,unit_value";

#[test]
fn level_one_takes_the_first_price_that_passes_its_test() {
    let cases = [
        ("90,92,90,93,91,91.5,5,,91.7", "1 bid", 90.0),
        ("90,92,92,93,91,91.5,5,,91.7", "1 bid", 92.0),
        ("90,92,89,91,91,91.5,5,,91.7", "1 wap", 91.0),
        (",,89,93,91,91.5,5,,91.7", "1 wap", 91.0),
        ("90,92,89,,91,91.5,5,,91.7", "1 close", 91.5),
        (",,,,,91.5,,4575,91.7", "1 close", 91.5),
        ("90,92,89,90,91,91.5,0,,91.7", "1 market_price_3", 91.7),
        (",,,,,91.5,,,91.7", "1 market_price_3", 91.7),
        (",,,,,0,5,,91.7", "1 market_price_3", 91.7),
        (",,89,93,,91.5,0,,", "3 zero", 0.0),
    ];
    for (quote, expected, price) in cases {
        let output = nav(&[
            &zeros("", &["A"]),
            &format!("{QUOTES}\nA,{DAY},{quote}\n"),
            UNRATED_A,
            SOME_INDEX,
        ]);
        assert_eq!(
            (how(&output, "A").as_str(), output.number("A", "clean_pct")),
            (expected, price),
            "{quote}"
        );
    }
}

#[test]
fn a_non_trading_day_takes_the_last_prices_and_its_own_accrued_interest() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupon_period_days\nA,1000,2027-03-01,36.5,365\nB,1000,2027-03-01,36.5,365\n";
    let quotes = "id,date,market_price_3\nA,2026-03-27,99\n";
    let outside = format!("{OUTSIDE}\nB,2026-03-27,nsd,2,98,\n");
    // The coupon is a rouble a day from 1 March.
    let sunday = nav_with("2026-03-29", &[bonds, quotes, &outside], &[]);
    assert_eq!(
        (sunday.number("A", "dirty"), sunday.number("B", "dirty")),
        (1018.0, 1008.0)
    );
    let monday = nav_with(
        "2026-03-30",
        &[bonds, quotes, &outside, UNRATED_A, SOME_INDEX],
        &[],
    );
    assert_eq!([how(&monday, "A"), how(&monday, "B")], ["3 zero", "3 zero"]);
    assert!(monday.has("nav.no_quotes_on_the_day"));
    let holiday = nav_with(
        "2026-03-30",
        &[bonds, quotes, &outside, "date,trading\n2026-03-30,no\n"],
        &[],
    );
    assert_eq!(
        (holiday.number("A", "dirty"), holiday.number("B", "dirty")),
        (1019.0, 1009.0)
    );
}

#[test]
fn a_saturday_with_a_quote_is_no_trading_day() {
    let quotes = "id,date,market_price_3\nA,2026-03-27,90\nA,2026-03-28,91\n";
    assert_eq!(
        nav_with("2026-03-28", &[&zeros("", &["A"]), quotes], &[]).number("A", "clean_pct"),
        90.0
    );
}

#[test]
fn a_bond_takes_nsd_then_the_model_then_an_appraiser_then_zero() {
    let bonds = zeros(
        "active_market",
        &[
            "TWO,no", "ONE,", "THREE,", "MODEL,", "REPORT,", "OLD,", "LATER,",
        ],
    );
    let outside = format!(
        "{OUTSIDE}\nTWO,{DAY},nsd,3,80,\nTWO,{DAY},nsd,2,81,\nONE,{DAY},nsd,1,,820\nTHREE,{DAY},nsd,3,83,\n\
         MODEL,2026-03-30,nsd,2,84,\nMODEL,{DAY},appraiser,,85,\nREPORT,2025-09-30,appraiser,,86,\n\
         OLD,2025-09-29,appraiser,,87,\nLATER,2026-04-01,appraiser,,88,\n"
    );
    let quotes = format!("id,date,market_price_3\nTWO,{DAY},99\n");
    let ratings = "id,rating\nTHREE,ruAAA\nMODEL,ruAAA\n";
    let tables = [
        &bonds,
        &outside,
        &quotes,
        ratings,
        FLAT_CURVES,
        &index("RUCBTR3A3YNS", DAY, 25.0),
    ];
    let output = nav(&tables);
    let expected = [
        ("TWO", "2 nsd", 810.0),
        ("ONE", "2 nsd", 820.0),
        ("THREE", "3 nsd", 830.0),
        ("MODEL", "3 model", 800.0),
        ("REPORT", "3 appraiser", 860.0),
        ("OLD", "3 zero", 0.0),
        ("LATER", "3 zero", 0.0),
    ];
    for (id, source, dirty) in expected {
        assert_eq!(
            (how(&output, id).as_str(), output.number(id, "dirty")),
            (source, dirty),
            "{id}"
        );
    }
    assert_eq!(output.diagnostic("nav.zero_price")["id"], "OLD");
    assert_eq!(
        nav_with(DAY, &tables, &[("nav.appraisal_months", "7")]).number("OLD", "dirty"),
        870.0
    );
}

#[test]
fn a_report_that_stands_in_for_missing_data_is_flagged() {
    let tables = [
        &zeros("", &["A", "B"]),
        "id,rating\nA,ruAAA\nB,ruAAA\n",
        FLAT_CURVES,
    ];
    let output = nav(&[
        &tables[..],
        &[&format!("{OUTSIDE}\nA,{DAY},appraiser,,85,\n")],
    ]
    .concat());
    assert_eq!(
        [how(&output, "A"), how(&output, "B")],
        ["3 appraiser", "null unvalued"]
    );
    assert_eq!(output.diagnostic("nav.model_passed_over")["id"], "A");
    assert_eq!(output.diagnostic("nav.no_index")["id"], "B");
}

#[test]
fn a_report_never_stands_in_for_faulty_input() {
    let bond = zeros("", &["A"]);
    let report = format!("{OUTSIDE}\nA,{DAY},appraiser,,85,\n");
    let with = |table: &str| nav(&[&bond, &report, FLAT_CURVES, table]);
    let frequencies = |row: &str| format!("year,rating_group,issuers,defaults\n{row}\n");

    // Group III's row is missing.
    let missing = with(&frequencies("2025,IV,10,1"));
    assert_eq!(how(&missing, "A"), "3 appraiser");
    assert!(missing.has("nav.model_passed_over"));

    let faults = [
        (
            frequencies("2025,IV,10,11"),
            "nav.more_defaults_than_issuers",
        ),
        ("id,analogue\nA,ABSENT\n".to_owned(), "nav.unknown_security"),
    ];
    for (table, code) in faults {
        let output = with(&table);
        assert_eq!(how(&output, "A"), "null unvalued");
        assert_eq!(output.diagnostic(code)["id"], "A");
    }
}

#[test]
fn a_russian_sovereign_eurobond_has_no_level_one_and_no_model() {
    let rows = [
        "NSD,government,USD,RU",
        "REPORT,government,USD,",
        "BARE,government,USD,Россия",
        "UST,government,USD,US",
    ];
    let bonds = zeros("issuer_type,currency,country", &rows);
    let quotes = daily("id,date,market_price_3", DAY, 1, |_, day| {
        format!("NSD,{day},99\nBARE,{day},99\nUST,{day},99")
    });
    let outside = format!("{OUTSIDE}\nNSD,{DAY},nsd,2,70,\nREPORT,{DAY},appraiser,,60,\n");
    let output = nav(&[&bonds, &quotes, &outside, FLAT_CURVES]);
    let found = ["NSD", "REPORT", "BARE", "UST"].map(|id| how(&output, id));
    assert_eq!(
        found,
        ["2 nsd", "3 appraiser", "null unvalued", "1 market_price_3"]
    );
    assert_eq!(output.diagnostic("nav.sovereign_unpriced")["id"], "BARE");
}

#[test]
fn an_outside_price_that_is_unclear_is_refused() {
    let cases = [
        ("nsd,,80,", "nav.cell_needed"),
        ("nsd,4,80,", "nav.no_such_level"),
        ("nsd,2,80,800", "nav.one_price_needed"),
    ];
    for (cells, code) in cases {
        let output = nav(&[&zeros("", &["A"]), &format!("{OUTSIDE}\nA,{DAY},{cells}\n")]);
        assert_eq!(
            (&output.diagnostic(code)["row"], how(&output, "A").as_str()),
            (&2.into(), "null unvalued")
        );
    }
}
