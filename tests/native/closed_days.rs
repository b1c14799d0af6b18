//! Days with no trading, and trading days with no data. Expected figures are worked by hand.
//!
//! `A` pays 99.73 every 182 days, and one such day is 31 December 2025. `B` is 7 days into a period.

use fairbond::Method;

use crate::support::{Output, assert_near, run};

const EVE: &str = "2025-12-31";
const SECURITIES: (&str, &str) = (
    "securities.csv",
    "id,face,maturity,coupon_rate_pct,coupon_period_days,issue_size
A,1000,2027-12-29,20,182,1000000
B,1000,2027-12-22,36.5,182,1000000
M,1000,2025-12-31,20,182,1000000",
);
const QUOTES: (&str, &str) = (
    "quotes.csv",
    "id,date,close,volume\nA,2025-12-30,100,10\nB,2025-12-30,90,10",
);
const CURVE: (&str, &str) = ("curves.csv", "curve,tenor,rate_pct\nRUB,1,14");

fn on_the_eve(method: Method, more: &[(&str, &str)]) -> Output {
    run(
        method,
        EVE,
        &[&[SECURITIES, QUOTES, CURVE], more].concat(),
        &[],
    )
}

fn message<'a>(output: &'a Output, code: &str) -> &'a str {
    output.diagnostic(code)["message"].as_str().unwrap()
}

#[test]
fn new_years_eve_takes_the_last_close_and_its_own_accrued_interest() {
    for method in [Method::Analytics, Method::Nav] {
        assert_near(on_the_eve(method, &[]).number("B", "dirty"), 907.0, 1e-9);
    }
    let stress = on_the_eve(Method::Stress, &[("positions.csv", "id,quantity\nB,10")]);
    assert_near(
        stress.0["totals"][0]["start_value"].as_f64().unwrap(),
        9070.0,
        1e-9,
    );
    assert!(!stress.has("stress.short_first_quarter"));
}

#[test]
fn a_closed_day_is_reconciled_at_level_one_where_there_is_one() {
    let output = on_the_eve(Method::Compare, &[("positions.csv", "id,quantity\nB,10")]);
    assert_eq!(output.row("B")["level"], 1);
    assert_near(output.number("B", "fair_value"), 9070.0, 1e-9);
}

#[test]
fn one_quote_does_not_make_a_trading_day() {
    let stray = [("stray.csv", "id,date,close,volume\nA,2025-12-31,101,1")];
    assert_eq!(on_the_eve(Method::Nav, &stray).row("B")["level"], 1);
    assert!(on_the_eve(Method::Ncc, &stray).has("ncc.market_closed"));
}

#[test]
fn a_trading_day_takes_no_earlier_close() {
    let open = [("calendar.csv", "date,trading\n2025-12-31,yes")];
    assert!(on_the_eve(Method::Analytics, &open).row("B")["dirty"].is_null());
    assert!(on_the_eve(Method::Nav, &open).has("nav.no_quotes_on_the_day"));
}

#[test]
fn a_first_quarter_of_one_day_gets_a_warning() {
    let output = run(
        Method::Stress,
        "2025-12-30",
        &[SECURITIES, QUOTES, CURVE],
        &[],
    );
    assert!(output.has("stress.short_first_quarter"));
}

#[test]
fn a_year_outside_the_calendar_gets_a_warning() {
    let output = run(Method::Analytics, "2027-03-31", &[SECURITIES, QUOTES], &[]);
    assert!(output.has("calendar.assumed"));
    assert!(!on_the_eve(Method::Analytics, &[]).has("calendar.assumed"));
}

#[test]
fn one_loaded_day_is_not_a_month_without_trades() {
    // December 2025 has 23 weekdays, and the 31st is closed.
    let output = on_the_eve(Method::Ncc, &[]);
    assert!(message(&output, "ncc.days_missing").contains("1 of the 22"));
}

#[test]
fn a_payment_due_on_a_closed_day_is_a_receivable() {
    let positions = ("positions.csv", "id,quantity\nA,1000");
    let output = on_the_eve(Method::Nav, &[positions]);
    assert!(message(&output, "nav.coupon_unpaid").contains("99,730.00"));

    let owed = (
        "owed.csv",
        "account,account_type,balance\nCoupon,receivable,99730",
    );
    let output = on_the_eve(Method::Nav, &[positions, owed]);
    assert!(!output.has("nav.coupon_unpaid"));
    assert_eq!(output.0["totals"][1]["item"], "receivables");
    assert_eq!(output.0["totals"][2]["value_rub"], 1_099_730.0);

    let output = on_the_eve(Method::Nav, &[("positions.csv", "id,quantity\nM,10")]);
    assert!(message(&output, "nav.redemption_unpaid").contains("10,997.30"));
}

#[test]
fn a_redemption_may_be_booked_apart_from_its_coupon() {
    // Ten of `M` pay 997.30 and 10,000.
    let positions = ("positions.csv", "id,quantity\nM,10");
    let warns = |accounts: &str| {
        let owed = format!("account,account_type,balance\n{accounts}");
        on_the_eve(Method::Nav, &[positions, ("owed.csv", &owed)]).has("nav.redemption_unpaid")
    };
    assert!(!warns("Coupon,receivable,997.3\nFace,receivable,10000"));
    assert!(warns("Face,receivable,10000"));
}

#[test]
fn a_coupon_that_has_gone_ex_is_a_receivable_and_one_in_default_is_not() {
    let positions = ("positions.csv", "id,quantity\nA,1000");
    let quotes = ("quotes.csv", "id,date,close,volume\nA,2025-12-29,100,10");
    let ex = ("ex.csv", "id,ex_coupon_days\nA,5");
    let output = run(
        Method::Nav,
        "2025-12-29",
        &[SECURITIES, quotes, ex, positions],
        &[],
    );
    assert!(message(&output, "nav.coupon_gone_ex").contains("99,730.00"));

    let in_default = ("default.csv", "id,defaulted\nA,yes");
    assert!(!on_the_eve(Method::Nav, &[positions, in_default]).has("nav.coupon_unpaid"));
}
