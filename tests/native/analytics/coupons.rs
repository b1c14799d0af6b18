//! The face, the coupons and the accrued interest that a schedule gives. Expected values are closed forms.

use super::{DATE, terms};
use crate::support::assert_near;

#[test]
fn a_price_is_in_percent_of_the_outstanding_face() {
    let flows = "id,date,start,coupon,principal\nB,2026-03-01,2025-09-01,50,950\nB,2026-08-28,2026-03-01,3,50";
    let output = terms(DATE, "face=1000;price_pct=99", &[("flows.csv", flows)], &[]);
    assert_eq!(output.number("B", "face"), 50.0);
    assert_near(output.number("B", "dirty"), 49.5 + 0.5, 1e-12);
}

#[test]
fn a_coupon_is_counted_once_around_its_date() {
    let flows = "id,date,start,coupon,principal\nB,2026-04-01,2025-10-01,91,\nB,2026-09-30,2026-04-01,91,1000";
    for (date, accrued, paid) in [
        ("2026-03-31", 90.5, 1182.0),
        ("2026-04-01", 0.0, 1091.0),
        ("2026-04-02", 0.5, 1091.0),
    ] {
        let output = terms(date, "ytm_pct=0", &[("flows.csv", flows)], &[]);
        assert_eq!(
            (output.number("B", "accrued"), output.number("B", "dirty")),
            (accrued, paid),
            "{date}"
        );
    }
}

#[test]
fn accrued_interest_rounds_half_up_in_decimal() {
    let flows = "id,date,start,coupon,principal\nB,2026-09-16,2026-03-18,77.49,1000";
    assert_eq!(
        terms(DATE, "price_pct=100", &[("flows.csv", flows)], &[]).number("B", "accrued"),
        5.54
    );
}

#[test]
fn each_day_count_and_accrual_rule_has_its_own_answer() {
    let accrued = |more: &str| {
        let bond = format!(
            "face=360000;maturity=2024-08-31;coupon_rate_pct=10;coupons_per_year=2;price_pct=100;{more}"
        );
        terms("2023-03-31", &bond, &[], &[]).number("B", "accrued")
    };
    // From 2023-02-28, in a period of 184 days.
    for (count, expected) in [
        ("30/360 US", 3000.0),
        ("30/360 bond basis", 3300.0),
        ("30E/360", 3200.0),
        ("ACT/360", 3100.0),
        ("ACT/365", 3057.53),
        ("ACT/ACT ICMA", 3032.61),
    ] {
        assert_eq!(accrued(&format!("day_count={count}")), expected, "{count}");
    }
    // The coupon is 18,000, of which 31/184 has run.
    assert_eq!(accrued("day_count=30/360 US;accrual=period"), 3032.61);
    assert_eq!(
        accrued("day_count=30/360 US;issuer_type=government"),
        3032.61
    );
    assert_eq!(
        accrued("day_count=30/360 US;issuer_type=government;accrual=rate"),
        3000.0
    );
}

#[test]
fn month_ends_roll_to_month_ends() {
    let bond =
        "face=1000;maturity=2026-06-30;coupon_rate_pct=36.5;coupons_per_year=2;price_pct=100";
    assert_eq!(
        terms("2024-12-30", bond, &[], &[]).number("B", "accrued"),
        183.0
    );
    assert_eq!(
        terms("2024-12-31", bond, &[], &[]).number("B", "accrued"),
        0.0
    );
}

#[test]
fn a_floater_takes_forward_rates_or_else_its_last_rate() {
    let flows = (
        "flows.csv",
        "id,date,start,coupon,principal\nB,2027-03-31,2026-03-31,90,\nB,2028-03-30,2027-03-31,,1000",
    );
    let index = (
        "index.csv",
        "curve,tenor,rate_pct\nRUONIA,1,10\nRUONIA,2,12",
    );
    let bond = "floating_index=RUONIA;margin_pct=1.5;ytm_pct=0";
    // 1.12² / 1.10 − 1 = 14.0364%, plus the margin.
    assert_near(
        terms(DATE, bond, &[flows, index], &[]).number("B", "dirty"),
        1090.0 + 155.36,
        1e-9,
    );
    let without = terms(DATE, bond, &[flows], &[]);
    assert_near(without.number("B", "dirty"), 1180.0, 1e-9);
    assert_eq!(
        without.diagnostic("schedule.last_known_rate")["severity"],
        "warning"
    );
}

#[test]
fn the_securitys_rate_accrues_only_in_a_period_whose_coupon_it_gives() {
    let flows = (
        "flows.csv",
        "id,date,start,coupon,principal\nB,2026-04-01,2025-10-01,75,1000",
    );
    let accrued = |rate: f64| {
        terms(
            DATE,
            &format!("coupon_rate_pct={rate};price_pct=100"),
            &[flows],
            &[],
        )
        .number("B", "accrued")
    };
    // 1000 × 15% × 181 / 365, and 75 × 181 / 182.
    assert_eq!((accrued(15.0), accrued(15.5)), (74.38, 74.59));
}

#[test]
fn a_repayment_inside_a_period_earns_interest_until_it_is_made() {
    let flows = "id,date,start,coupon_rate_pct,principal\nB,2026-02-28,,,500\nB,2026-06-30,2025-12-31,10,500";
    let output = terms(DATE, "ytm_pct=0", &[("flows.csv", flows)], &[]);
    // 10% of 1000 for 59 days and of 500 for 31 days, and for the whole coupon 122 days.
    assert_eq!(output.number("B", "accrued"), 20.41);
    assert_near(output.number("B", "dirty"), 532.88, 1e-9);
}

#[test]
fn a_missing_coupon_row_is_noticed() {
    let flows = (
        "flows.csv",
        "id,date,coupon,principal\nB,2025-12-31,50,\nB,2026-12-31,50,\nB,2027-06-30,50,1000",
    );
    assert!(terms(DATE, "price_pct=100", &[flows], &[]).has("schedule.long_period"));
}
