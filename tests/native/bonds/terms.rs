//! Schedules from terms. Each expected figure is the exchange's, or a closed form that is shown.

use super::analytics;
use crate::support::assert_near;

#[test]
fn a_federal_bond_pays_every_182_days_under_any_of_its_names() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupons_per_year,price_pct\n\
        SU26247RMFS5,1000,2039-05-11,12.25,2,88.2\n\
        ОФЗ 26247,1000,2039-05-11,12.25,2,88.2\n\
        \"Россия, 26247 (SU26247RMFS5)\",1000,2039-05-11,12.25,2,88.2\n\
        \"Россия, 46023 (ОФЗ-АД, SU46023RMFS6)\",1000,2026-07-23,8.16,2,92";
    let output = analytics("2026-05-25", &[("bonds.csv", bonds)]);
    // The exchange's accrued interest of that day.
    for id in ["SU26247RMFS5", "ОФЗ 26247", "Россия, 26247 (SU26247RMFS5)"] {
        assert_eq!(output.number(id, "accrued"), 60.41);
    }
    let refusal = output.diagnostic("schedule.needs_schedule");
    assert_eq!(refusal["id"], "Россия, 46023 (ОФЗ-АД, SU46023RMFS6)");
}

#[test]
fn a_date_decides_between_days_and_months() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupons_per_year,issue_date,next_coupon_date,price_pct\n\
        DAYS,1000,2028-12-13,10,2,,2026-06-17,100\n\
        ISSUED,1000,2028-12-13,10,2,2025-12-17,,100\n\
        MONTHS,1000,2028-12-13,10,2,,2026-06-13,100\n\
        OPEN,1000,2028-12-13,10,2,,,100";
    let output = analytics("2026-03-31", &[("bonds.csv", bonds)]);
    // 100 × 104 / 365 from 17 December, and 100 × 108 / 365 from the 13th.
    for (id, accrued) in [
        ("DAYS", 28.49),
        ("ISSUED", 28.49),
        ("MONTHS", 29.59),
        ("OPEN", 29.59),
    ] {
        assert_eq!(output.number(id, "accrued"), accrued, "{id}");
    }
    assert_eq!(output.diagnostics().len(), 1);
    let warning = output.diagnostic("terms.days_or_months");
    assert_eq!(warning["id"], "OPEN");
    let message = warning["message"].as_str().unwrap();
    assert!(
        message.contains("29.59") && message.contains("28.49"),
        "{message}"
    );
}

#[test]
fn a_next_coupon_date_leaves_the_last_period_odd() {
    let terms = "id,face,maturity,coupon_rate_pct,coupon_period_days,next_coupon_date,price_pct\n\
        TERMS,1000,2027-05-31,20,182,2026-09-01,100\nFLOWS,,,,,,100";
    let flows = "id,date,start,coupon,principal\nFLOWS,2026-09-01,2026-03-03,99.73,\n\
        FLOWS,2027-03-02,,99.73,\nFLOWS,2027-05-31,,49.32,1000";
    let output = analytics("2026-06-30", &[("terms.csv", terms), ("flows.csv", flows)]);
    // The root of 1,065.21 = 99.73 v^63 + 99.73 v^245 + 1,049.32 v^335, by a separate calculation.
    for id in ["TERMS", "FLOWS"] {
        assert_near(output.number(id, "ytm_pct"), 20.9924, 0.001);
    }
    assert!(!output.has("schedule.long_period"));
}

#[test]
fn repayments_alone_join_the_coupons_of_the_terms() {
    let terms = "id,bond_type,face,maturity,coupon_rate_pct,coupons_per_year,day_count,ytm_pct\n\
        MONEY,amortising,1000,2028-03-31,10,1,30E/360,0\n\
        SHARE,,1000,2028-03-31,10,1,30E/360,0\n\
        OVER,,1000,2028-03-31,10,1,30E/360,0";
    let flows = "id,date,principal,principal_pct\nMONEY,2025-03-31,200,\nMONEY,2027-03-31,300,\n\
        SHARE,2025-03-31,,20\nSHARE,2027-03-31,,30\nSHARE,2028-03-31,,50\nOVER,2027-03-31,,120";
    let output = analytics("2026-09-30", &[("terms.csv", terms), ("flows.csv", flows)]);
    // 800 is left. It earns 80 and then 50, and half of the 80 has accrued.
    for id in ["MONEY", "SHARE"] {
        assert_eq!(output.number(id, "face"), 800.0);
        assert_eq!(output.number(id, "accrued"), 40.0);
        assert_near(output.number(id, "dirty"), 930.0, 1e-9);
    }
    assert_eq!(output.diagnostic("input.shares_over_whole")["id"], "OVER");
    assert!(!output.has("input.principal_mismatch"));
}

#[test]
fn a_small_face_is_not_rounded() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupons_per_year,day_count,price_pct\n\
        ONE,1,2031-08-15,9,2,30/360 US,58.4";
    let output = analytics("2018-04-25", &[("bonds.csv", bonds)]);
    assert_near(output.number("ONE", "accrued"), 0.09 * 70.0 / 360.0, 1e-15);
}

#[test]
fn coupon_dates_that_cannot_be_true_are_refused() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupon_period_days,first_coupon_date,next_coupon_date,price_pct\n\
        APART,1000,2028-12-13,10,182,2025-06-01,2026-06-17,100\n\
        LATE,1000,2028-12-13,10,182,2029-06-01,,100";
    let output = analytics("2026-03-31", &[("bonds.csv", bonds)]);
    assert_eq!(
        output.diagnostic("schedule.coupon_dates_apart")["id"],
        "APART"
    );
    assert_eq!(
        output.diagnostic("schedule.coupon_outside_life")["id"],
        "LATE"
    );
}

#[test]
fn a_first_period_in_doubt_gets_a_warning() {
    let bonds = "id,face,issue_date,maturity,coupon_rate_pct,coupon_period_days,first_coupon_date,next_coupon_date,price_pct\n\
        NO-START,1000,,2028-12-13,10,182,2026-06-17,,100\n\
        LONG,1000,2026-03-01,2028-12-13,10,182,,2026-12-16,100";
    let output = analytics("2026-03-31", &[("bonds.csv", bonds)]);
    assert_eq!(
        output.diagnostic("schedule.start_assumed")["id"],
        "NO-START"
    );
    assert_eq!(
        output.diagnostic("schedule.coupon_before_next")["id"],
        "LONG"
    );
    // The stated next coupon is the first, so the yield is that of a stated long first period.
    let stated = bonds.replace(",,2026-12-16,", ",2026-12-16,,");
    let stated = analytics("2026-03-31", &[("bonds.csv", &stated)]);
    let yield_pct = stated.number("LONG", "ytm_pct");
    assert_eq!(output.number("LONG", "ytm_pct"), yield_pct);
}

#[test]
fn ex_coupon_days_are_a_few_whole_days() {
    for days in ["2.5", "400"] {
        let bond = format!(
            "id,face,maturity,coupon_rate_pct,coupon_period_days,ex_coupon_days,price_pct\n\
             B,1000,2028-12-13,10,182,{days},100"
        );
        let output = analytics("2026-03-31", &[("bond.csv", &bond)]);
        assert!(output.has("input.bad_ex_coupon_days"), "{days}");
    }
}

#[test]
fn a_federal_floater_pays_by_its_series_whatever_its_coupons_a_year() {
    let bonds = "id,face,maturity,coupon_rate_pct,coupons_per_year,price_pct\n\
        ОФЗ 29021,1000,2026-08-26,14.6,2,100\nОФЗ 29007,1000,2026-08-26,14.6,4,100";
    let fixings = "index,date,rate_pct\nRUONIA,2026-05-15,14.6\nRUONIA,2026-05-25,14.6\nRUONIA,2026-06-04,14.6";
    let files = [("bonds.csv", bonds), ("fixings.csv", fixings)];
    let output = analytics("2026-06-05", &files);
    // Both accrue 0.40 a day, and have 82 days left of 91 and of 182.
    assert_eq!(output.number("ОФЗ 29021", "accrued"), 3.6);
    assert_eq!(output.number("ОФЗ 29007", "accrued"), 40.0);
}

#[test]
fn whole_periods_from_issue_to_the_next_coupon_decide_for_days() {
    let bond = "id,face,issue_date,next_coupon_date,maturity,coupon_rate_pct,coupons_per_year,price_pct\n\
        B,1000,2025-09-02,2026-09-01,2027-05-31,20,2,100";
    // 28 days since 2026-03-03, at 20% a year.
    let output = analytics("2026-03-31", &[("bond.csv", bond)]);
    assert_eq!(output.number("B", "accrued"), 15.34);
}

#[test]
fn a_vendors_accrued_interest_is_checked_to_its_rounding_and_a_zero_is_questioned() {
    // 90 days at 16% are 39.45.
    let bonds = "id,face,maturity,coupon_rate_pct,coupon_period_days,price_pct,published_accrued\n\
        COARSE,1000,2029-12-26,16,182,100,39.5\nWRONG,1000,2029-12-26,16,182,100,39.48\n\
        ZERO,1000,2029-12-26,16,182,100,0";
    let output = analytics("2026-03-31", &[("bonds.csv", bonds)]);
    assert_eq!(output.row("COARSE")["terms"], "unchecked");
    assert_eq!(output.row("WRONG")["terms"], "contradicted");
    assert_eq!(output.diagnostic("terms.taken_as_flat")["id"], "ZERO");
}

#[test]
fn a_coupon_before_the_stated_next_is_assumed_only_with_a_warning() {
    let warns = |issue_date: &str, next: &str| {
        let bond = format!(
            "id,face,issue_date,maturity,coupon_rate_pct,coupon_period_days,next_coupon_date,price_pct\n\
             A,1000,{issue_date},2028-12-13,10,182,{next},100"
        );
        analytics("2026-03-31", &[("bond.csv", &bond)]).has("schedule.coupon_assumed")
    };
    assert!(warns("", "2026-12-16"));
    assert!(warns("2026-03-01", "2027-06-16"));
    assert!(!warns("", "2026-06-17"));
    // Terms that were copied later, of a bond that has paid coupons before.
    assert!(!warns("2024-12-18", "2026-12-16"));
}
