//! Bonds in default, calls and puts, and perpetuals.

use fairbond::Method;
use serde_json::json;

use super::{CURVE, SCENARIO, analytics, iss};
use crate::support::{assert_near, run};

const DAY: &str = "2026-03-31";
const DEFAULTED: (&str, &str) = (
    "bonds.csv",
    "id,issuer_type,face,maturity,coupon_rate_pct,coupon_period_days,defaulted,price_pct\n\
     DEF,government,1000,2028-06-21,18,182,yes,12\nOVERDUE,government,1000,2026-02-18,18,182,yes,12",
);

#[test]
fn a_bond_in_default_takes_a_market_price_with_no_interest_even_after_maturity() {
    let quotes = "id,date,volume,market_price_3\nDEF,2026-03-31,10,12\nOVERDUE,2026-03-31,10,12";
    let output = run(
        Method::Nav,
        DAY,
        &[DEFAULTED, ("quotes.csv", quotes), CURVE],
        &[],
    );
    for id in ["DEF", "OVERDUE"] {
        assert_eq!(output.number(id, "dirty"), 120.0);
    }
    assert!(output.has("terms.in_default"));
}

#[test]
fn no_model_prices_a_bond_in_default() {
    for method in [Method::Ncc, Method::Nsd, Method::Nav, Method::Stress] {
        let files = [DEFAULTED, CURVE, SCENARIO];
        let output = run(method, DAY, &files, &[("terms.check", "warn")]);
        assert!(output.row("DEF")["dirty"].is_null(), "{method:?}");
        assert!(output.has("terms.in_default"), "{method:?}");
    }
}

#[test]
fn a_put_inside_a_period_pays_its_interest_except_by_ncc() {
    let bond = "id,issuer_type,face,maturity,coupon_rate_pct,coupon_period_days,put_date\n\
        PUT,government,1000,2029-12-26,16,182,2026-06-30";
    let factor = libm::pow(1.14, -91.0 / 365.0);
    let dirty = |method| run(method, DAY, &[("bond.csv", bond), CURVE], &[]).number("PUT", "dirty");
    // The period has run for 181 of its 182 days: 79.78 × 181 / 182 = 79.34.
    assert_near(dirty(Method::Nsd), 1079.34 * factor, 0.005);
    assert_near(dirty(Method::Ncc), 1000.0 * factor, 0.005);
}

/// A schedule of one coupon and an offer before it.
fn schedule_with_offer(offer_type: &str) -> String {
    iss(&json!({
        "coupons": {"secid": "B", "coupondate": "2027-03-31", "startdate": "2026-03-31",
            "value": 100, "valueprc": 10},
        "amortizations": {"secid": "B", "amortdate": "2027-03-31", "facevalue": 1000, "value": 1000},
        "offers": {"secid": "B", "offerdate": "2026-09-30", "price": 100, "offertype": offer_type},
    }))
}

#[test]
fn the_stated_dates_decide_between_call_and_put_and_else_the_offers_name() {
    for (offer_type, column, horizon, is_assumed) in [
        ("Оферта", "issue_date", "2026-09-30", false),
        ("Оферта/Погашение", "issue_date", "2027-03-31", true),
        ("Оферта/Погашение", "put_date", "2026-09-30", false),
        ("Оферта", "call_date", "2027-03-31", false),
    ] {
        let date = if column == "issue_date" {
            DAY
        } else {
            "2026-09-30"
        };
        let bond = format!("id,price_pct,{column}\nB,100,{date}");
        let schedule = schedule_with_offer(offer_type);
        let output = analytics(DAY, &[("bond.csv", &bond), ("schedule.json", &schedule)]);
        assert_eq!(output.row("B")["horizon"], horizon, "{offer_type} {column}");
        assert_eq!(output.has("input.offer_taken_as_call"), is_assumed);
    }
}

#[test]
fn a_perpetual_outlives_its_listed_coupons_and_is_checked_by_its_current_yield() {
    // The exchange's figures for RU000A0ZZE87 on 2026-10-15.
    let history = iss(
        &json!({"history": {"SECID": "RU000A0ZZE87", "BOARDID": "TQCB",
        "TRADEDATE": "2026-10-15", "CLOSE": 96.99, "WAPRICE": 96.99, "YIELDATWAP": 15.47,
        "ACCINT": 38.22, "FACEVALUE": 1000, "COUPONPERCENT": 15, "COUPONVALUE": 74.79,
        "MATDATE": null}}),
    );
    let schedule = iss(
        &json!({"coupons": {"secid": "RU000A0ZZE87", "startdate": "2026-07-14",
        "coupondate": "2027-01-12", "value": 74.79, "valueprc": 15}}),
    );
    let files = [
        ("history.json", history.as_str()),
        ("schedule.json", schedule.as_str()),
    ];
    let output = analytics("2026-10-15", &files);
    let row = output.row("RU000A0ZZE87");
    assert_eq!(row["terms"], "confirmed");
    assert!(row["horizon"].as_str().unwrap() > "2126");
}

#[test]
fn a_spread_gives_a_bond_in_default_no_price() {
    let bond = "id,face,maturity,coupon_rate_pct,coupon_period_days,defaulted,z_spread_bp\n\
        DEF,1000,2028-06-21,18,182,yes,500";
    let output = analytics(DAY, &[("bond.csv", bond)]);
    assert!(output.row("DEF")["dirty"].is_null());
    assert!(output.has("terms.no_model_in_default"));
}
