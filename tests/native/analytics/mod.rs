//! Bond analytics: prices, yields and spreads.
//!
//! Expected values are closed forms unless a test names another origin.

mod coupons;
mod horizons;
mod nominal_yield;
mod totals;

use chrono::{Days, NaiveDate};
use fairbond::Method;
use proptest::prelude::*;

use crate::support::{Output, assert_example_agrees, assert_near, run, seeded};

const DATE: &str = "2026-03-31";
const CURVE: (&str, &str) = (
    "curves.csv",
    "tenor,rate_pct\n0.25,13.21\n1,14.32\n5,13.4\n30,13.7",
);

fn after(days: u64) -> NaiveDate {
    DATE.parse::<NaiveDate>().unwrap() + Days::new(days)
}

/// One bond `B` from its terms, as `column=value` pairs.
fn terms(date: &str, pairs: &str, more: &[(&str, &str)], settings: &[(&str, &str)]) -> Output {
    let (names, values): (Vec<&str>, Vec<&str>) = pairs
        .split(';')
        .map(|pair| pair.split_once('=').unwrap())
        .unzip();
    let securities = format!("id,{}\nB,{}", names.join(","), values.join(","));
    run(
        Method::Analytics,
        date,
        &[&[("securities.csv", securities.as_str()), CURVE], more].concat(),
        settings,
    )
}

fn analytics(files: &[(&str, &str)]) -> Output {
    run(Method::Analytics, DATE, files, &[])
}

/// 100 due in so many days, as a bare amount.
fn single_flow(days: u64, dirty: f64) -> Output {
    terms(
        DATE,
        &format!("dirty={dirty}"),
        &[(
            "flows.csv",
            &format!("id,date,amount\nB,{},100", after(days)),
        )],
        &[],
    )
}

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("analytics");
}

/// The Moscow Exchange's figures for 2026-03-31, which the sample's first bond reproduces.
#[test]
fn ofz_26238_matches_the_exchange() {
    let output = Output::of(&fairbond::Request::new(Method::Analytics));
    assert_eq!(output.number("SU26238RMFS4", "accrued"), 23.15);
    assert_near(output.number("SU26238RMFS4", "ytm_pct"), 13.8826, 1e-4);
    assert_near(output.number("SU26238RMFS4", "z_spread_bp"), -50.0, 0.5);
    assert_near(output.number("SU26238RMFS4", "g_spread_bp"), -73.0, 0.5);
    assert_near(output.number("SU26238RMFS4", "duration_days"), 2726.0, 1.0);
}

#[test]
fn a_deep_discount_that_defeats_newton_reprices() {
    let bond =
        "face=100;maturity=2031-08-15;coupon_rate_pct=9;coupons_per_year=2;day_count=30/360 US";
    let rate =
        terms("2018-04-25", &format!("{bond};price_pct=58.4"), &[], &[]).number("B", "ytm_pct");
    let back = terms("2018-04-25", &format!("{bond};ytm_pct={rate}"), &[], &[]);
    assert_near(back.number("B", "clean_pct"), 58.4, 1e-10);
    assert_eq!(back.number("B", "accrued"), 1.75);
}

#[test]
fn extreme_yields_are_found_or_named() {
    assert_near(
        single_flow(14, 20.0).number("B", "ytm_pct") / 100.0 / (libm::pow(5.0, 365.0 / 14.0) - 1.0),
        1.0,
        1e-11,
    );
    assert_near(
        single_flow(730, 100.401203).number("B", "ytm_pct"),
        -0.2,
        1e-6,
    );
    for (dirty, code) in [(10.0, "solve.rate_too_high"), (200.0, "solve.rate_too_low")] {
        let output = single_flow(1, dirty);
        assert_eq!(output.diagnostic(code)["id"], "B");
        assert!(output.row("B")["ytm_pct"].is_null());
    }
}

#[test]
fn the_spread_does_not_depend_on_the_size_of_the_face() {
    let spread = |face: f64| {
        let flows = format!(
            "id,date,amount\nB,{},{}\nB,{},{}",
            after(200),
            0.125 * face,
            after(565),
            1.125 * face
        );
        terms(
            DATE,
            &format!("dirty={}", 0.96875 * face),
            &[("flows.csv", &flows)],
            &[],
        )
        .number("B", "z_spread_bp")
    };
    assert_near(spread(1.0), spread(1000.0), 1e-8);
    assert_near(spread(1e12), spread(1000.0), 1e-8);
}

const HALF_YEARLY: &str = "face=1000;maturity=2029-06-15;coupon_rate_pct=10;coupons_per_year=2";

#[test]
fn any_one_measure_gives_the_others() {
    let clean = terms(DATE, &format!("{HALF_YEARLY};price_pct=91.5"), &[], &[]);
    for given in ["dirty", "ytm_pct", "z_spread_bp"] {
        let other = terms(
            DATE,
            &format!("{HALF_YEARLY};{given}={}", clean.number("B", given)),
            &[],
            &[],
        );
        for field in [
            "clean_pct",
            "dirty",
            "ytm_pct",
            "z_spread_bp",
            "g_spread_bp",
            "duration_days",
        ] {
            assert_near(other.number("B", field), clean.number("B", field), 1e-8);
        }
    }
    let quoted = terms(
        DATE,
        HALF_YEARLY,
        &[("quotes.csv", "id,date,close\nB,2026-03-31,91.5")],
        &[],
    );
    let mut expected = clean.rows().to_vec();
    expected[0]["price_source"] = "close".into();
    assert_eq!(quoted.rows(), expected);
    assert!(terms(DATE, HALF_YEARLY, &[], &[]).has("analytics.no_price"));
    assert!(
        terms(
            DATE,
            &format!("{HALF_YEARLY};price_pct=91.5;ytm_pct=5"),
            &[],
            &[]
        )
        .has("analytics.several_given")
    );
}

#[test]
fn simple_and_current_yields() {
    let output = terms(
        DATE,
        "face=1000;maturity=2028-03-30;coupon_rate_pct=10;coupon_period_days=365;price_pct=80",
        &[],
        &[],
    );
    assert_near(
        output.number("B", "simple_yield_pct"),
        (1200.0 / 800.0 - 1.0) / 2.0 * 100.0,
        1e-12,
    );
    assert_near(output.number("B", "current_yield_pct"), 12.5, 1e-12);
}

#[test]
fn what_cannot_be_valued_is_refused_by_name() {
    assert!(
        terms(
            DATE,
            &format!("{HALF_YEARLY};bond_type=linker;price_pct=99"),
            &[],
            &[]
        )
        .has("linker.needs_inflation")
    );
    assert!(
        terms(
            "2029-06-15",
            &format!("{HALF_YEARLY};price_pct=99"),
            &[],
            &[]
        )
        .has("schedule.redeemed")
    );
    assert!(
        terms(
            DATE,
            "price_pct=99",
            &[("flows.csv", "id,date,amount\nB,2027-01-01,100")],
            &[]
        )
        .has("schedule.bare_amounts")
    );
    assert!(
        terms(DATE, "face=1000;maturity=2030-01-01;price_pct=99", &[], &[])
            .has("schedule.term_missing")
    );
}

#[test]
fn the_curve_is_the_latest_on_or_before_the_date() {
    let curves = (
        "usd.csv",
        "curve,date,tenor,rate_pct\nUSD,2026-03-20,1,3\nUSD,2026-03-24,1,4\nUSD,2026-04-02,1,9",
    );
    let on = |date| {
        terms(
            date,
            "currency=USD;face=100;maturity=2030-01-01;coupon_rate_pct=0;ytm_pct=5",
            &[curves],
            &[],
        )
    };
    assert_near(on(DATE).number("B", "z_spread_bp"), 100.0, 1e-8);
    assert!(!on(DATE).has("curve.stale") && on("2026-04-01").has("curve.stale"));
    let early = on("2026-03-19");
    assert!(early.has("curve.only_later") && early.row("B")["z_spread_bp"].is_null());
    assert_eq!(early.number("B", "ytm_pct"), 5.0);
}

fn generated(days: u64, rate: u32, given: &str) -> Output {
    terms(
        DATE,
        &format!(
            "face=1000;maturity={};coupon_rate_pct={rate};coupon_period_days=182;{given}",
            after(days)
        ),
        &[],
        &[],
    )
}

/// From one day to 100 years, evenly in the logarithm.
fn any_term() -> impl Strategy<Value = u64> {
    (0.0..10.505).prop_map(|power| libm::exp(power) as u64)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_price_comes_back_through_its_spread(days in any_term(), rate in 0..30u32, dirty in 20.0..3000.0f64) {
        let output = generated(days, rate, &format!("dirty={dirty}"));
        if let Some(spread) = output.row("B")["z_spread_bp"].as_f64() {
            // A spread near −100% has few digits left in which to tell prices apart.
            let tolerance = if spread > -9000.0 { 1e-12 } else { 1e-8 };
            assert_near(generated(days, rate, &format!("z_spread_bp={spread:e}")).row("B")["dirty"].as_f64().unwrap_or_else(|| {
                assert!(spread > 1e18, "{spread} was refused");
                dirty
            }) / dirty, 1.0, tolerance);
        } else {
            prop_assert!(days < 30 && (output.has("solve.rate_too_high") || output.has("solve.rate_too_low")), "{}", output.0);
        }
    }

    #[test]
    fn sensitivities_agree_with_finite_differences(days in any_term(), rate in 0..30u32, ytm in -5.0..80.0f64) {
        let step = 1e-4;
        let [down, middle, up] = [-step, 0.0, step].map(|shift| generated(days, rate, &format!("ytm_pct={}", ytm + 100.0 * shift)));
        let [low, price, high] = [&up, &middle, &down].map(|output| output.number("B", "dirty"));
        let (slope, bend) = ((high - low) / (2.0 * step * price), (high + low - 2.0 * price) / (step * step * price));
        assert_near(middle.number("B", "modified_duration") / slope, 1.0, 1e-4);
        assert_near(middle.number("B", "convexity") / bend, 1.0, 1e-3);
        assert_near(middle.number("B", "pvbp") / ((high - low) / 2.0), 1.0, 1e-4);
    }
}

/// The worked number of docs/methods/analytics.md, from a separate calculation by bisection.
#[test]
fn the_manuals_worked_number() {
    let files = [
        (
            "bond.csv",
            "id,face,maturity,coupon_rate_pct,coupon_period_days,price_pct\nA,1000,2026-12-16,12,182,98",
        ),
        ("curve.csv", "tenor,rate_pct\n1,14"),
    ];
    let output = run(Method::Analytics, "2026-03-31", &files, &[]);
    assert_eq!(output.number("A", "accrued"), 34.19);
    assert_near(output.number("A", "ytm_pct"), 15.5472, 0.00005);
    assert_near(output.number("A", "z_spread_bp"), 154.72, 0.005);
}
