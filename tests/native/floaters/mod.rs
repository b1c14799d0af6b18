//! Floaters and linkers in every method. Expected values are closed forms, written out in each test.

mod linkers;
mod ruonia;

use chrono::{Datelike, NaiveDate};
use fairbond::{Method, Request};

use crate::support::{Output, assert_near, run};

/// 30 days into a period of 91 that began on 2026-03-01.
const DATE: &str = "2026-03-31";
const CURVE: (&str, &str) = ("curves.csv", "tenor,rate_pct\n1,12\n10,12");
const FLOATER: &str =
    "face=1000;maturity=2026-11-29;coupon_period_days=91;floating_index=RUONIA;margin_pct=2";

fn day(iso: &str) -> NaiveDate {
    iso.parse().unwrap()
}

/// RUONIA on every weekday from November to `last`: 10% until 2026-03-09, and 16% from then.
pub fn fixings_to(last: &str) -> String {
    let mut text = "index,date,rate_pct".to_owned();
    let days = day("2025-11-03").iter_days();
    for date in days.take_while(|&date| date <= day(last)) {
        let rate = if date < day("2026-03-09") { 10 } else { 16 };
        if date.weekday().number_from_monday() <= 5 {
            text += &format!("\nRUONIA,{date},{rate}");
        }
    }
    text
}

/// Runs a method on one bond `B`, given as `column=value` pairs. A later pair replaces an earlier one.
fn bond(method: Method, pairs: &str, more: &[(&str, &str)], settings: &[(&str, &str)]) -> Output {
    let cells: std::collections::BTreeMap<&str, &str> = pairs
        .split(';')
        .map(|pair| pair.split_once('=').unwrap())
        .collect();
    let names: Vec<&str> = cells.keys().copied().collect();
    let values: Vec<&str> = cells.values().copied().collect();
    let securities = format!("id,{}\nB,{}", names.join(","), values.join(","));
    let files = [&[("securities.csv", securities.as_str()), CURVE], more].concat();
    run(method, DATE, &files, settings)
}

fn floater(method: Method, pairs: &str, settings: &[(&str, &str)]) -> Output {
    let pairs = format!("{FLOATER};price_pct=100;{pairs}");
    bond(method, &pairs, &[("f.csv", &fixings_to(DATE))], settings)
}

fn accrued(pairs: &str) -> f64 {
    floater(Method::Analytics, pairs, &[]).number("B", "accrued")
}

fn kopecks(amount: f64) -> f64 {
    (amount * 100.0).round() / 100.0
}

/// The value of `(days, amount)` payments at an annual rate.
fn value_at(percent: f64, payments: &[(f64, f64)]) -> f64 {
    let discounted =
        |&(days, amount): &(f64, f64)| amount / libm::pow(1.0 + percent / 100.0, days / 365.0);
    payments.iter().map(discounted).sum()
}

/// The floater's payments with RUONIA held at 16%. The first 14 days of its period read 10%.
fn projected_payments() -> [(f64, f64); 3] {
    let running = kopecks(10.0 * (14.0 * 12.0 + 77.0 * 18.0) / 365.0);
    let later = kopecks(10.0 * 91.0 * 18.0 / 365.0);
    [(61.0, running), (152.0, later), (243.0, 1000.0 + later)]
}

#[test]
fn each_day_earns_the_lagged_index_plus_the_margin() {
    let by_days = |low: f64, high: f64| kopecks(10.0 * (low * 12.0 + high * 18.0) / 365.0);
    assert_eq!(accrued("fixing=average"), by_days(14.0, 16.0));
    assert_eq!(
        accrued("fixing=average;fixing_lag_days=0"),
        by_days(7.0, 23.0)
    );
    assert_eq!(
        accrued("fixing=average;day_count=ACT/360"),
        kopecks(10.0 * (14.0 * 12.0 + 16.0 * 18.0) / 360.0)
    );
}

#[test]
fn a_missing_rule_or_margin_is_assumed_aloud() {
    let output = floater(Method::Analytics, "margin_pct=", &[]);
    assert!(output.has("floater.rule_assumed") && output.has("floater.no_margin"));
    let expected = kopecks(10.0 * (14.0 * 10.0 + 16.0 * 16.0) / 365.0);
    assert_eq!(output.number("B", "accrued"), expected);
}

#[test]
fn the_cap_and_the_floor_bind_each_days_rate() {
    let expected = kopecks(10.0 * (14.0 * 13.0 + 16.0 * 15.0) / 365.0);
    assert_eq!(accrued("fixing=average;floor_pct=13;cap_pct=15"), expected);
}

#[test]
fn a_rate_in_advance_holds_for_its_whole_period() {
    assert_eq!(
        accrued("fixing=advance"),
        kopecks(10.0 * 12.0 * 30.0 / 365.0)
    );
}

/// With no lag the period starts on a Sunday, which is the third day of Friday's fixing.
#[test]
fn a_compounded_index_grows_simply_between_fixings() {
    let simple = |rate: f64, days: f64| 1.0 + rate * days / 365.0;
    let week = |rate: f64| libm::pow(simple(rate, 1.0), 4.0) * simple(rate, 3.0);
    let sunday = simple(0.10, 3.0) / simple(0.10, 2.0);
    let growth = sunday * week(0.10) * libm::pow(week(0.16), 3.0) * simple(0.16, 1.0);
    let expected = kopecks(1000.0 * (growth - 1.0 + 0.02 * 30.0 / 365.0));
    assert_eq!(accrued("fixing=compound;fixing_lag_days=0"), expected);
}

#[test]
fn a_companys_yield_counts_the_projected_coupons() {
    let output = floater(Method::Analytics, "fixing=average", &[]);
    let value = value_at(output.number("B", "ytm_pct"), &projected_payments());
    assert_near(value, output.number("B", "dirty"), 1e-8);
}

#[test]
fn a_federal_yield_repeats_the_last_coupon_and_the_spread_projects_the_last_fixing() {
    let pairs = "fixing=average;issuer_type=government";
    let output = floater(Method::Analytics, pairs, &[]);
    let dirty = output.number("B", "dirty");
    let last = kopecks(10.0 * 12.0 * 91.0 / 365.0);
    let repeated = [(61.0, last), (152.0, last), (243.0, 1000.0 + last)];
    let field = |name| output.number("B", name);
    assert_near(value_at(field("ytm_pct"), &repeated), dirty, 1e-8);
    let projected = projected_payments();
    assert_near(
        value_at(field("projected_yield_pct"), &projected),
        dirty,
        1e-8,
    );
    let on_curve = 12.0 + field("z_spread_bp") / 100.0;
    assert_near(value_at(on_curve, &projected), dirty, 1e-8);
    assert_eq!(output.diagnostic("floater.projected")["severity"], "note");

    let rate = 0.16 + field("discount_margin_bp") / 10_000.0;
    let mut factor = 1.0;
    let mut value = 0.0;
    for (days, (_, amount)) in [61.0, 91.0, 91.0].into_iter().zip(projected) {
        factor /= 1.0 + rate * days / 365.0;
        value += amount * factor;
    }
    assert_near(value, dirty, 1e-8);
}

/// On a coupon date at par, each period earns what it is discounted at. A large face hides rounding.
#[test]
fn at_par_the_discount_margin_is_the_margin_on_any_curve() {
    let curve = "curve,tenor,rate_pct\nRUONIA,0.25,16\nRUONIA,3,11";
    let fixings = fixings_to(DATE);
    for rule in ["", "average", "compound", "advance"] {
        let pairs =
            format!("{FLOATER};face=1000000;maturity=2028-03-28;price_pct=100;fixing={rule}");
        let files = [("f.csv", fixings.as_str()), ("index.csv", curve)];
        let output = bond(Method::Analytics, &pairs, &files, &[]);
        assert_near(output.number("B", "discount_margin_bp"), 200.0, 1e-3);
        let projected = output.number("B", "projected_yield_pct");
        assert_near(output.number("B", "ytm_pct"), projected, 1e-9);
    }
}

#[test]
fn fixings_after_the_valuation_date_are_not_read() {
    let later = fixings_to(DATE) + "\nRUONIA,2026-04-01,50";
    let pairs = format!("{FLOATER};price_pct=100;fixing=average");
    let output = bond(Method::Analytics, &pairs, &[("f.csv", &later)], &[]);
    let known = floater(Method::Analytics, "fixing=average", &[]);
    assert_eq!(output.row("B"), known.row("B"));
}

#[test]
fn daily_fixings_that_stop_over_14_days_short_are_an_error() {
    let pairs = format!("{FLOATER};price_pct=100;fixing=average");
    let with = |fixings: &str| bond(Method::Analytics, &pairs, &[("f.csv", fixings)], &[]);
    assert!(with(&fixings_to("2026-03-17")).row("B")["ytm_pct"].is_number());
    let stale = with(&fixings_to("2026-03-16"));
    assert_eq!(
        stale.diagnostic("floater.stale_fixings")["severity"],
        "error"
    );
    assert!(stale.row("B")["ytm_pct"].is_null());
    assert!(with("index,date,rate_pct\nRUONIA,2026-03-30,16").has("floater.no_fixing"));
    assert!(with("index,date,rate_pct\nOTHER,2026-03-30,16").has("floater.no_fixing"));
}

#[test]
fn the_key_rate_is_a_list_of_changes_and_only_warns() {
    let changes = "date,key_rate_pct\n2025-01-01,10\n2026-03-09,16";
    let pairs = format!("{FLOATER};price_pct=100;fixing=average;floating_index=Ключевая ставка");
    let with = |rates: &str| bond(Method::Analytics, &pairs, &[("k.csv", rates)], &[]);
    let output = with(changes);
    assert_eq!(output.number("B", "accrued"), accrued("fixing=average"));
    assert_eq!(
        output.diagnostic("floater.old_key_rate")["severity"],
        "warning"
    );
    assert!(!with(&format!("{changes}\n{DATE},16")).has("floater.old_key_rate"));
}

#[test]
fn impossible_rules_name_their_cell() {
    for (pairs, code, column) in [
        (
            "fixing_lag_days=2.5",
            "input.bad_fixing_lag",
            "fixing_lag_days",
        ),
        (
            "floor_pct=15;cap_pct=10",
            "input.floor_above_cap",
            "floor_pct",
        ),
    ] {
        let output = floater(Method::Analytics, pairs, &[]);
        assert_eq!(output.diagnostic(code)["column"], column);
        assert!(output.row("B")["dirty"].is_null());
    }
}

#[test]
fn a_history_of_ruonia_alone_loads_as_fixings() {
    let rows = fixings_to(DATE).replace("RUONIA,", "");
    let pairs = format!("{FLOATER};price_pct=100;fixing=average");
    for header in [
        "date,ruonia_pct",
        "DT,ruo",
        "Дата ставки,\"Ставка RUONIA, %\"",
        "Дата ставки,\"Ставка RUONIA, % годовых\"",
    ] {
        let history = rows.replace("index,date,rate_pct", header);
        let output = bond(Method::Analytics, &pairs, &[("r.csv", &history)], &[]);
        assert_eq!(output.number("B", "accrued"), accrued("fixing=average"));
    }
}

#[test]
fn a_federal_floaters_name_gives_its_rule() {
    let pairs = "name=ОФЗ 29021;face=1000;maturity=2026-11-29;price_pct=100";
    let output = bond(
        Method::Analytics,
        pairs,
        &[("f.csv", &fixings_to(DATE))],
        &[],
    );
    let expected = kopecks(10.0 * (14.0 * 10.0 + 16.0 * 16.0) / 365.0);
    assert_eq!(output.number("B", "accrued"), expected);
}

/// A floater that follows the scenarios and an indexed linker, for the test of the workbook.
pub fn floater_and_linker(method: Method) -> Request {
    let securities = "id,bond_type,face,maturity,coupon_period_days,floating_index,margin_pct,\
                      coupon_rate_pct,price_pct\n\
                      F,floating,1000,2026-11-29,91,RUONIA,2,,100\n\
                      L,linker,1250,2028-03-30,365,,,2.5,90";
    Request::new(method)
        .file("securities.csv", securities)
        .file("fixings.csv", fixings_to(DATE))
        .file(CURVE.0, CURVE.1)
        .date(DATE)
        .and_then(|request| request.set("linker.inflation_pct", "5"))
        .and_then(|request| request.set("stress.floaters", "follow"))
        .unwrap()
}

/// §8.2.3 c: with no index curve, NCC stops at the nearest coupon. NSD does not cover floaters.
#[test]
fn ncc_stops_at_the_running_coupon_and_nsd_refuses() {
    let pairs = "fixing=average;issuer_type=government;price_pct=";
    let [(days, running), ..] = projected_payments();
    let expected = value_at(12.0, &[(days, 1000.0 + running)]);
    assert_near(
        floater(Method::Ncc, pairs, &[]).number("B", "dirty"),
        expected,
        1e-8,
    );
    assert!(floater(Method::Nsd, pairs, &[]).has("nsd.floater"));
}

#[test]
fn under_stress_coupons_stay_with_a_warning_or_follow_the_two_year_rate() {
    let scenario = "scenario,quarter,r2_pct,r5_pct,r10_pct\nS,1,13,13,13\nS,2,15,15,15";
    let fixings = fixings_to(DATE);
    let stress = |more: &str, rule| {
        let pairs = format!("{FLOATER};price_pct=100;fixing=average;{more}");
        let files = [
            ("f.csv", fixings.as_str()),
            ("s.csv", scenario),
            ("p.csv", "id,quantity\nB,1"),
        ];
        bond(Method::Stress, &pairs, &files, &[("stress.floaters", rule)])
    };
    let [(_, running), (_, later), _] = projected_payments();
    let check = |output: &Output, first_move: f64, later_move: f64| {
        // The running coupon has 54 days whose index, 7 days earlier, is still to come.
        let cash = running + 10.0 * first_move * 54.0 / 365.0;
        assert_near(output.number("B", "cash_received"), cash, 1e-9);
        let total = output.0["totals"][0]["cash_received"].as_f64().unwrap();
        assert_near(total, kopecks(cash), 1e-9);
        let coupon = later + 10.0 * later_move * 91.0 / 365.0;
        let rate = 13.0 + output.number("B", "z_spread_bp") / 100.0;
        let price = value_at(rate, &[(61.0, coupon), (152.0, 1000.0 + coupon)]);
        assert_near(output.number("B", "dirty"), price, 1e-8);
    };
    let staying = stress("cap_pct=", "projected");
    check(&staying, 0.0, 0.0);
    assert!(staying.has("stress.floater_coupons_stay"));
    let following = stress("cap_pct=", "follow");
    check(&following, 1.0, 3.0);
    assert!(!following.has("stress.floater_coupons_stay"));
    assert!(following.has("stress.floater_coupons_ahead"));
    assert!(!staying.has("stress.floater_coupons_ahead"));
    check(&stress("cap_pct=20", "follow"), 1.0, 2.0);
}

/// The running coupon is stated, as in a schedule that was downloaded after it was paid.
const STATED_COUPON: (&str, &str) = (
    "flows.csv",
    "id,start,date,coupon,principal\nB,2026-03-01,2026-05-31,42.41,1000",
);

#[test]
fn a_stated_coupon_accrues_by_the_fixings_if_the_published_interest_does() {
    // With the lag of 7 days, 14 days earn 10 + 2 and 16 days earn 16 + 2.
    let daily = kopecks(1000.0 * (14.0 * 0.12 + 16.0 * 0.18) / 365.0);
    let fixings = fixings_to(DATE);
    let analyse = |more: &str| {
        let pairs = format!("floating_index=RUONIA;margin_pct=2;price_pct=100{more}");
        let files = [STATED_COUPON, ("f.csv", &fixings)];
        bond(Method::Analytics, &pairs, &files, &[])
    };
    let checked = analyse(&format!(";published_accrued={daily}"));
    assert_eq!(checked.number("B", "accrued"), daily);
    assert!(!checked.has("terms.contradicted") && !checked.has("terms.even_or_daily"));

    let unchecked = analyse("");
    assert_eq!(
        unchecked.number("B", "accrued"),
        kopecks(42.41 * 30.0 / 91.0)
    );
    assert!(unchecked.has("terms.even_or_daily"));
}

#[test]
fn a_daily_floater_with_a_stated_coupon_and_no_fixings_says_that_it_estimates() {
    let pairs = "floating_index=RUONIA;margin_pct=2;fixing=average;price_pct=100";
    let output = bond(Method::Analytics, pairs, &[STATED_COUPON], &[]);
    assert!(output.has("floater.accrued_without_fixings"));
}

#[test]
fn fixings_that_stop_before_the_days_that_accrue_get_a_warning() {
    let warns = |last: &str| {
        let pairs = format!("{FLOATER};price_pct=100");
        let output = bond(
            Method::Analytics,
            &pairs,
            &[("f.csv", &fixings_to(last))],
            &[],
        );
        output.has("floater.fixings_end_early")
    };
    // The interest up to 31 March reads the index up to the 24th.
    assert!(warns("2026-03-23"));
    assert!(!warns("2026-03-24"));
}
