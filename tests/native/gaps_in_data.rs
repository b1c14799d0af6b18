//! Old, partial or missing data at a year end. Expected figures are worked by hand.

use fairbond::Method;

use crate::support::{Output, assert_near, run};

const DATE: &str = "2025-12-31";
/// It pays 1,000 in 365 days.
const BOND: (&str, &str) = (
    "securities.csv",
    "id,issuer,face,maturity,coupon_rate_pct,issue_size\nA,Alfa,1000,2026-12-31,0,1000000",
);
const CURVE: (&str, &str) = ("curves.csv", "curve,tenor,rate_pct\nRUB,1,10");
const HELD: (&str, &str) = ("positions.csv", "id,quantity\nA,1000");
const RATING: (&str, &str) = ("ratings.csv", "id,rating\nA,ruAA");
const SPREADS: (&str, &str) = ("spreads.csv", "rating,credit_spread_bp\nruAA,1500");
const EXPERT: (&str, &str) = ("expert.csv", "id,date,expert_spread_bp\nA,2025-12-31,100");
const QUOTED_ON_THE_29TH: (&str, &str) =
    ("quotes.csv", "id,date,close,volume\nA,2025-12-29,88,5000");

fn warned_ids(output: &Output, code: &str) -> Vec<String> {
    let diagnostics = output.diagnostics().iter();
    diagnostics
        .filter(|diagnostic| diagnostic["code"] == code)
        .filter_map(|diagnostic| diagnostic["id"].as_str().map(String::from))
        .collect()
}

#[test]
fn a_history_is_not_carried_across_a_payment() {
    let floater = ("securities.csv", "id,face,bond_type\nA,1000,floating");
    let quotes = (
        "quotes.csv",
        "id,date,close,volume,published_face,published_accrued\nA,2025-12-29,100,5,1000,44.5\nA,2025-12-30,100,5,1000,45",
    );
    for (repaid, left) in [(0.0, 1000.0), (500.0, 500.0)] {
        let flows = format!(
            "id,date,start,coupon,principal\nA,2025-12-31,2025-10-01,45.5,{repaid}\nA,2026-04-01,2025-12-31,,\nA,2026-07-01,2026-04-01,,{left}"
        );
        let output = run(
            Method::Nav,
            DATE,
            &[floater, quotes, ("flows.csv", &flows)],
            &[],
        );
        assert_eq!(output.number("A", "dirty"), left);
    }
}

#[test]
fn a_missing_day_is_named_on_the_position_that_it_moved() {
    let files = [BOND, CURVE, HELD, EXPERT, QUOTED_ON_THE_29TH];
    let output = run(Method::Nav, DATE, &files, &[]);
    assert_eq!(warned_ids(&output, "nav.no_quotes_on_the_day"), ["A"]);
}

#[test]
fn an_unrelated_index_is_no_ground_for_a_zero() {
    let unrated = ("ratings.csv", "id,rating\nAlfa,NR");
    let index = ("indices.csv", "index,date,close\nIMOEX,2020-01-10,3000");
    let output = run(Method::Nav, DATE, &[BOND, CURVE, unrated, index], &[]);
    assert!(output.row("A")["dirty"].is_null());
    assert!(output.has("nav.no_indices_loaded"));
}

#[test]
fn a_model_supports_no_book_value_against_a_level_one_price() {
    let quotes = ("quotes.csv", "id,date,close,volume\nA,2025-12-30,88,1");
    let spreads = ("spreads.csv", "rating,credit_spread_bp\nB-,1500");
    let book = ("positions.csv", "id,quantity,book_value\nA,10,8300");
    // NCC's model gives 8,000, and the close 8,800.
    let output = run(
        Method::Compare,
        DATE,
        &[BOND, CURVE, quotes, spreads, book],
        &[],
    );
    assert_near(output.number("A", "misstatement_rub"), -500.0, 1e-9);
}

#[test]
fn an_issuers_default_outranks_the_issues_rating() {
    let ratings = (
        "ratings.csv",
        "id,rating,date\nA,ruAA,2020-01-01\nAlfa,D(RU),2025-12-01",
    );
    let output = run(
        Method::Analytics,
        DATE,
        &[BOND, CURVE, ratings, SPREADS],
        &[],
    );
    assert!(output.row("A")["dirty"].is_null());
    assert!(output.has("analytics.rated_in_default"));
}

#[test]
fn an_old_spread_gets_a_warning() {
    for (dated, is_old) in [("2019-01-01", true), ("2025-11-30", false)] {
        let spreads = format!("rating,credit_spread_bp,date\nruAA,1500,{dated}");
        let files = [BOND, CURVE, RATING, ("spreads.csv", &spreads)];
        let output = run(Method::Analytics, DATE, &files, &[]);
        assert_near(output.number("A", "dirty"), 800.0, 1e-6);
        assert_eq!(output.has("analytics.old_rating_spread"), is_old);
    }
}

#[test]
fn a_value_from_a_rating_names_a_recent_market_price() {
    let no_close = ("quotes.csv", "id,date,wap\nA,2025-12-30,88");
    for (quotes, day) in [(QUOTED_ON_THE_29TH, "29"), (no_close, "30")] {
        let output = run(
            Method::Analytics,
            DATE,
            &[BOND, CURVE, RATING, SPREADS, quotes],
            &[],
        );
        let warning = output.diagnostic("analytics.market_price_unused");
        let message = warning["message"].as_str().unwrap();
        assert_eq!(warning["severity"], "warning");
        assert!(message.contains("88") && message.contains(day), "{message}");
    }
}

#[test]
fn a_receivable_stands_for_one_coupon_or_for_their_sum() {
    // Each position's coupon is 1,000 × 99.73.
    let bonds = (
        "securities.csv",
        "id,face,maturity,coupon_rate_pct,coupon_period_days\nA,1000,2027-12-29,20,182\nB,1000,2027-12-29,20,182",
    );
    let positions = ("positions.csv", "id,quantity\nA,1000\nB,1000");
    for (balance, warnings) in [(1, 2), (99_730, 1), (199_460, 0)] {
        let owed = format!("account,account_type,balance\nCoupons,receivable,{balance}");
        let output = run(
            Method::Nav,
            DATE,
            &[bonds, positions, ("owed.csv", &owed)],
            &[],
        );
        assert_eq!(warned_ids(&output, "nav.coupon_unpaid").len(), warnings);
    }
}

fn asks_for(table: &str, files: &[(&str, &str)]) -> bool {
    let output = run(Method::Needs, DATE, files, &[("needs.method", "nav")]);
    output.rows().iter().any(|row| row["table"] == table)
}

#[test]
fn the_exchange_rate_of_a_closed_day_is_asked_for() {
    let bond = (
        "securities.csv",
        "id,currency,face,maturity,coupon_rate_pct\nA,USD,1000,2026-12-31,0",
    );
    for (dated, is_asked) in [("2025-12-30", true), (DATE, false)] {
        let rates = format!("currency,date,rate_rub\nUSD,{dated},77");
        assert_eq!(
            asks_for("exchange_rates", &[bond, HELD, ("fx.csv", &rates)]),
            is_asked
        );
    }
}

#[test]
fn an_old_key_rate_is_asked_for_again() {
    let floater = (
        "securities.csv",
        "id,face,maturity,bond_type,floating_index,coupon_period_days\nA,1000,2026-12-31,floating,KEYRATE,91",
    );
    for (dated, is_asked) in [("2024-01-01", true), ("2025-12-30", false)] {
        let rates = format!("date,key_rate_pct\n2023-12-18,16\n{dated},16");
        assert_eq!(
            asks_for("key_rates", &[floater, HELD, ("key.csv", &rates)]),
            is_asked
        );
    }
}
