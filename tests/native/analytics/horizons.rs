//! Puts, calls and maturity as horizons. Expected values are closed forms.

use super::{DATE, HALF_YEARLY, analytics, terms};
use crate::support::assert_near;

#[test]
fn the_horizon_setting_chooses_the_flows() {
    let flows = "id,date,start,coupon,principal,put_pct,call_pct\n\
                 B,2027-03-31,2026-03-31,100,,,102\nB,2028-03-30,2027-03-31,100,,,\nB,2028-06-11,,,,99,\nB,2029-03-30,2028-03-30,100,1000,,";
    let at_zero = |settings: &[(&str, &str)]| {
        let output = terms(DATE, "ytm_pct=0", &[("flows.csv", flows)], settings);
        (
            output.row("B")["horizon"].as_str().unwrap().to_owned(),
            output.number("B", "dirty"),
        )
    };
    assert_eq!(at_zero(&[]), ("2028-06-11".into(), 1190.0));
    assert_eq!(
        at_zero(&[("analytics.accrued_at_option", "yes")]),
        ("2028-06-11".into(), 1210.0)
    );
    assert_eq!(
        at_zero(&[("analytics.horizon", "maturity")]),
        ("2029-03-30".into(), 1300.0)
    );
    assert_eq!(
        at_zero(&[("analytics.horizon", "call")]),
        ("2027-03-31".into(), 1120.0)
    );
    assert_eq!(
        at_zero(&[("analytics.horizon", "worst")]),
        ("2027-03-31".into(), 1120.0)
    );
    // At par the call yields 12%, maturity 10%, and the put at 99 without its accrued interest least.
    let at_par = terms(
        DATE,
        "price_pct=100",
        &[("flows.csv", flows)],
        &[("analytics.horizon", "worst")],
    );
    assert_eq!(at_par.row("B")["horizon"], "2028-06-11");
}

#[test]
fn bare_amounts_cannot_be_cut_at_a_put() {
    let flows = (
        "flows.csv",
        "id,date,amount\nB,2027-03-31,100\nB,2028-03-30,1100",
    );
    assert!(
        terms(DATE, "dirty=1000;put_date=2027-03-31", &[flows], &[])
            .has("schedule.bare_amounts_with_option")
    );
}

#[test]
fn a_put_among_the_terms_counts_unless_the_flows_have_one_to_come() {
    let horizon = |put: &str| {
        let flows = format!("id,date,put_pct\nB,{put},100");
        terms(
            DATE,
            &format!("{HALF_YEARLY};price_pct=95;put_date=2027-06-15"),
            &[("flows.csv", &flows)],
            &[],
        )
        .row("B")["horizon"]
            .clone()
    };
    assert_eq!(horizon("2025-06-15"), "2027-06-15");
    assert_eq!(horizon("2027-12-15"), "2027-12-15");
}

#[test]
fn much_interest_left_out_at_a_put_is_a_warning() {
    let warns = |put: &str| {
        terms(
            DATE,
            &format!("{HALF_YEARLY};price_pct=95;put_date={put}"),
            &[],
            &[],
        )
        .has("schedule.accrued_left_out")
    };
    assert!(warns("2027-06-10") && !warns("2027-06-20") && !warns("2027-06-15"));
}

/// A discount bond at 80 that is repaid 365, 730 or 1,095 days on.
#[test]
fn every_option_and_maturity_has_its_yield() {
    let bond = "id,face,maturity,coupon_rate_pct,put_date,call_date,call_pct,price_pct\n\
                B,1000,2029-03-30,0,2027-03-31,2028-03-30,88,80";
    let output = analytics(&[("securities.csv", bond)]);
    let over = |growth: f64, years: f64| 100.0 * (libm::pow(growth, 1.0 / years) - 1.0);
    for (field, expected) in [
        ("yield_to_put_pct", 25.0),
        ("yield_to_call_pct", over(1.1, 2.0)),
        ("yield_to_maturity_pct", over(1.25, 3.0)),
        ("yield_to_worst_pct", over(1.1, 2.0)),
    ] {
        assert_near(output.number("B", field), expected, 1e-9);
    }
}

/// At par with 10% a year, 300 days of interest are bought, and the call 60 days on repays 360.
#[test]
fn a_call_just_before_a_coupon_pays_the_interest_accrued_to_it() {
    let bond = "face=365;maturity=2027-06-04;coupon_rate_pct=10;coupon_period_days=365;\
                price_pct=100;call_date=2026-05-30";
    let expected = 100.0 * (libm::pow(401.0 / 395.0, 365.0 / 60.0) - 1.0);
    let output = terms(DATE, bond, &[], &[]);
    assert_near(output.number("B", "yield_to_call_pct"), expected, 1e-9);
    assert!(output.number("B", "yield_to_worst_pct") > 9.0);
    let to_call = terms(DATE, bond, &[], &[("analytics.horizon", "call")]);
    assert_near(to_call.number("B", "ytm_pct"), expected, 1e-9);
}
