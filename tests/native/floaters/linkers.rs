//! Linkers in every method.

use chrono::Days;
use fairbond::Method;

use super::{DATE, bond, day, value_at};
use crate::support::assert_near;

const LINKER: &str = "bond_type=linker;issuer_type=government;face=1250;maturity=2028-03-30;\
                      coupon_rate_pct=2.5;coupon_period_days=365";

/// The linker's two payments, grown by so many percent a year.
fn linker_payments(inflation_pct: f64) -> [(f64, f64); 2] {
    let growth = 1.0 + inflation_pct / 100.0;
    [(365.0, 31.25 * growth), (730.0, 1281.25 * growth * growth)]
}

#[test]
fn a_linker_has_a_real_yield_and_a_breakeven_but_no_spread() {
    let output = bond(
        Method::Analytics,
        &format!("{LINKER};price_pct=100"),
        &[],
        &[],
    );
    assert_near(output.number("B", "ytm_pct"), 2.5, 1e-9);
    let fisher = 100.0 * (1.12 / 1.025 - 1.0);
    assert_near(output.number("B", "breakeven_inflation_pct"), fisher, 1e-9);
    assert!(output.row("B")["z_spread_bp"].is_null() && output.row("B")["g_spread_bp"].is_null());
    assert_eq!(
        output.diagnostic("linker.needs_inflation")["severity"],
        "warning"
    );
}

#[test]
fn with_inflation_a_linkers_spread_is_that_of_its_indexed_payments() {
    let settings = [("linker.inflation_pct", "10")];
    let output = bond(
        Method::Analytics,
        &format!("{LINKER};price_pct=100"),
        &[],
        &settings,
    );
    let spread = 10_000.0 * (1.025 * 1.10 - 1.12);
    assert_near(output.number("B", "ytm_pct"), 2.5, 1e-9);
    assert_near(output.number("B", "z_spread_bp"), spread, 1e-7);
    assert_near(output.number("B", "g_spread_bp"), spread, 1e-7);
    let stress = bond(
        Method::Stress,
        &format!("{LINKER};ytm_pct=2.5"),
        &[],
        &settings,
    );
    assert_near(stress.number("B", "z_spread_bp"), spread, 1e-7);
}

#[test]
fn no_method_models_a_linker_without_inflation() {
    let mut index = "index,date,yield_pct,duration_days".to_owned();
    for back in 0..60 {
        index += &format!("\nRUGBITR3Y,{},12,600", day(DATE) - Days::new(back));
    }
    let files = [("p.csv", "id,quantity\nB,1"), ("i.csv", index.as_str())];
    for (method, price) in [
        (Method::Analytics, "z_spread_bp=0"),
        (Method::Stress, "price_pct=100"),
        (Method::Ncc, "price_pct="),
        (Method::Nav, "price_pct="),
    ] {
        let pairs = format!("{LINKER};{price}");
        let refused = bond(method, &pairs, &files, &[]);
        assert!(refused.row("B")["dirty"].is_null(), "{method:?}");
        let reasons = refused.0["diagnostics"].to_string();
        assert!(
            reasons.contains("linker.inflation_pct"),
            "{method:?}: {reasons}"
        );
        if method != Method::Stress {
            let valued = bond(method, &pairs, &files, &[("linker.inflation_pct", "5")]);
            let expected = value_at(12.0, &linker_payments(5.0));
            assert_near(valued.number("B", "dirty"), expected, 0.005);
        }
    }
}

#[test]
fn a_linker_on_its_face_at_issue_gets_a_warning() {
    let pairs = format!("{LINKER};price_pct=100;face=1000");
    assert!(bond(Method::Analytics, &pairs, &[], &[]).has("linker.face_not_indexed"));
}
