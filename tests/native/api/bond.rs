//! One bond from numbers and dates. Expected values are closed forms unless a test says otherwise.

use chrono::Days;
use fairbond::bond::{Bond, Computed, Curve, DayCount, Error, Flow, Frequency, Quote};
use fairbond::{Cause, Diagnostic, Lang, Method, NaiveDate};
use proptest::prelude::*;

use super::day;
use crate::support::{assert_near, run, seeded};

const DATE: &str = "2026-03-31";
const PAR: Quote = Quote::CleanPct(100.0);

fn zero() -> Bond {
    Bond::zero_coupon(1000.0, day("2027-03-31"))
}

fn codes(diagnostics: &[Diagnostic]) -> Vec<&str> {
    diagnostics.iter().map(|found| &*found.code).collect()
}

/// The value of a call that has nothing to warn of.
#[track_caller]
fn sound<T>(outcome: Result<Computed<T>, Error>) -> T {
    let computed = outcome.unwrap();
    assert_eq!(computed.warnings, []);
    computed.value
}

/// The Moscow Exchange's figures for 2026-03-30, settled on the next day.
#[test]
fn ofz_26238_matches_the_exchange() {
    let bond = Bond::fixed(1000.0, day("2041-05-15"), 7.1, Frequency::EveryDays(182)).government();
    assert_eq!(sound(bond.accrued(day(DATE))), 22.95);
    let ytm_pct = sound(bond.ytm_pct_from_price(day(DATE), Quote::CleanPct(59.469)));
    assert_near(ytm_pct, 13.872, 1e-4);
    let schedule = sound(bond.schedule(day(DATE)));
    assert_eq!(schedule.len(), 31);
    assert_eq!(schedule[0].date, day("2026-06-03"));
    assert!(schedule.iter().all(|payment| payment.coupon == 35.4));
}

/// The example in Microsoft's documentation of XIRR, whose result is 0.373362535.
#[test]
fn dated_amounts_give_excels_xirr() {
    let bond = Bond::from_amounts([
        (day("2008-03-01"), 2750.0),
        (day("2008-10-30"), 4250.0),
        (day("2009-02-15"), 3250.0),
        (day("2009-04-01"), 2750.0),
    ]);
    let date = day("2008-01-01");
    let ytm_pct = sound(bond.ytm_pct_from_price(date, Quote::Dirty(10_000.0)));
    assert_near(ytm_pct, 37.336_253_5, 1e-6);
    let price = sound(bond.price_from_ytm(date, ytm_pct));
    assert_near(price.dirty, 10_000.0, 1e-8);
    assert_eq!((price.accrued, price.clean_pct), (None, None));
    let error = bond.ytm_pct_from_price(date, PAR).unwrap_err();
    assert_eq!(error.code(), "schedule.bare_amounts");
}

#[test]
fn a_z_spread_is_added_to_the_rate_between_the_curves_points() {
    let curve = Curve::from_points([(0.5, 10.0), (1.5, 20.0)]);
    let price = sound(zero().price_from_z_spread(day(DATE), 1000.0, &curve));
    assert_near(price.dirty, 1000.0 / 1.25, 1e-9);
    assert_near(price.clean_pct.unwrap(), 80.0, 1e-10);
    let spread_bp = sound(zero().z_spread_bp_from_price(day(DATE), Quote::Dirty(800.0), &curve));
    assert_near(spread_bp, 1000.0, 1e-8);
}

#[test]
fn a_put_ends_the_schedule_at_its_strike() {
    let bond = Bond::zero_coupon(1000.0, day("2030-03-31")).put(day("2027-03-31"), 90.0);
    let schedule = sound(bond.schedule(day(DATE)));
    assert_eq!((schedule.len(), schedule[0].principal), (1, 900.0));
    assert_near(
        sound(bond.price_from_ytm(day(DATE), 20.0)).dirty,
        750.0,
        1e-9,
    );
}

#[test]
fn a_clean_price_is_in_percent_of_the_face_that_is_left() {
    let flow = |date| Flow::on(day(date)).coupon_rate_pct(10.0).principal(500.0);
    let first = flow(DATE).period_start(day("2025-03-31"));
    let bond = Bond::from_flows([flow("2027-03-31"), first]);
    let price = sound(bond.price_from_ytm(day(DATE), 10.0));
    assert_near(price.dirty, 550.0 / 1.1, 1e-9);
    assert_near(price.clean_pct.unwrap(), 100.0, 1e-10);
}

#[test]
fn the_first_period_starts_on_the_issue_date() {
    let bond = Bond::fixed(1000.0, day("2027-06-30"), 12.0, Frequency::PerYear(2))
        .day_count(DayCount::Thirty360E)
        .issue_date(day("2026-02-15"));
    // Forty-five days of 360, at 12% on 1,000.
    assert_eq!(sound(bond.accrued(day(DATE))), 15.0);
}

#[test]
fn a_wrong_number_is_refused_by_its_column() {
    let fixed = |face, rate_pct, per_year| {
        Bond::fixed(
            face,
            day("2027-03-31"),
            rate_pct,
            Frequency::PerYear(per_year),
        )
    };
    let repays = |principal| Bond::from_flows([Flow::on(day("2027-03-31")).principal(principal)]);
    for (bond, code, column) in [
        (fixed(f64::NAN, 10.0, 2), "input.bad_cell", "face"),
        (fixed(-1000.0, 10.0, 2), "input.not_positive", "face"),
        (fixed(1e300, 10.0, 2), "input.too_large", "face"),
        (fixed(1000.0, -1.0, 2), "input.negative", "coupon_rate_pct"),
        (
            fixed(1000.0, 10.0, 0),
            "input.not_count",
            "coupons_per_year",
        ),
        (repays(f64::INFINITY), "input.bad_cell", "principal"),
        (
            zero().issue_date(NaiveDate::MIN),
            "input.bad_cell",
            "issue_date",
        ),
        (
            zero().put(day("2026-12-31"), 0.0),
            "input.not_positive",
            "put_pct",
        ),
    ] {
        let error = bond.schedule(day(DATE)).unwrap_err();
        assert_eq!((error.cause(), error.code()), (Cause::Unusable, code));
        assert_eq!(error.diagnostic().column.as_deref(), Some(column));
    }
    let error = zero().price_from_ytm(day(DATE), -100.0).unwrap_err();
    assert_eq!(error.code(), "input.rate_too_low");
    assert!(zero().accrued(NaiveDate::MAX).is_err());
}

#[test]
fn a_wrong_curve_is_refused_by_its_point() {
    let error = |points: &[(f64, f64)]| {
        let curve = Curve::from_points(points.iter().copied());
        let outcome = zero().z_spread_bp_from_price(day(DATE), PAR, &curve);
        outcome.unwrap_err()
    };
    assert_eq!(error(&[]).code(), "call.empty_curve");
    for (second, code) in [
        ((0.5, 15.0), "call.unsorted_curve"),
        ((1.0, 15.0), "call.unsorted_curve"),
        ((f64::NAN, 15.0), "input.bad_cell"),
        ((2.0, f64::NAN), "input.bad_cell"),
        ((2.0, -100.0), "input.rate_too_low"),
    ] {
        let error = error(&[(1.0, 15.0), second]);
        assert_eq!((error.code(), error.diagnostic().row), (code, Some(2)));
    }
}

#[test]
fn each_cause_can_be_matched() {
    let cause = |bond: Bond, price| {
        bond.ytm_pct_from_price(day(DATE), price)
            .unwrap_err()
            .cause()
    };
    assert_eq!(cause(Bond::from_flows([]), PAR), Cause::MissingData);
    assert_eq!(
        cause(Bond::zero_coupon(1000.0, day(DATE)), PAR),
        Cause::Unusable
    );
    let daily = Bond::fixed(1000.0, day("2046-03-31"), 10.0, Frequency::EveryDays(1));
    assert_eq!(cause(daily, PAR), Cause::OverLimit);
    let due_tomorrow = Bond::zero_coupon(1000.0, day("2026-04-01"));
    assert_eq!(
        cause(due_tomorrow, Quote::CleanPct(10.0)),
        Cause::NoSolution
    );
}

#[test]
fn warnings_come_with_a_figure_and_with_an_error() {
    let price = zero().price_from_ytm(day(DATE), 0.25).unwrap();
    assert_eq!(codes(&price.warnings), ["input.rate_looks_like_fraction"]);

    let coupon = |date| Flow::on(day(date)).coupon(50.0);
    let bond = Bond::from_flows([coupon("2026-06-30"), coupon("2026-12-31").principal(1000.0)]);
    let accrued = bond.accrued(day(DATE)).unwrap();
    assert_eq!(codes(&accrued.warnings), ["schedule.start_assumed"]);

    let due_tomorrow = Bond::zero_coupon(1000.0, day("2026-04-01"));
    let outcome = due_tomorrow.ytm_pct_from_price(day(DATE), Quote::CleanPct(0.99));
    let error = outcome.unwrap_err();
    assert_eq!(codes(error.warnings()), ["input.price_looks_like_fraction"]);
}

#[test]
fn an_error_names_its_place_in_the_language_asked_for() {
    let bond = Bond::from_flows([Flow::on(day("2027-03-31")).principal(-1.0)]);
    let message = |lang| {
        bond.clone()
            .lang(lang)
            .schedule(day(DATE))
            .unwrap_err()
            .to_string()
    };
    assert!(message(Lang::En).starts_with("flows, row 1, column “principal”: This cannot"));
    assert!(message(Lang::Ru).contains("не может быть отрицательным"));
}

fn day_counts() -> impl Strategy<Value = DayCount> {
    use DayCount::{Act360, Act365, ActActIcma, Thirty360Bond, Thirty360E, Thirty360Us};
    prop::sample::select(&[
        Act365,
        Act360,
        ActActIcma,
        Thirty360Us,
        Thirty360Bond,
        Thirty360E,
    ])
}

fn any_number() -> impl Strategy<Value = f64> {
    prop_oneof![1 => prop::num::f64::ANY, 1 => -200.0..1e18, 4 => 0.0..200.0]
}

fn any_date() -> impl Strategy<Value = NaiveDate> {
    let near = (0..9000_u64).prop_map(|days| day("2024-01-01") + Days::new(days));
    let ends = vec![
        NaiveDate::MIN,
        day("1900-01-01"),
        day("2200-12-31"),
        NaiveDate::MAX,
    ];
    prop_oneof![6 => near, 1 => prop::sample::select(ends)]
}

proptest! {
    #![proptest_config(seeded(64))]

    /// The reference here is `evaluate`, since the promise is that both give the same digits.
    #[test]
    fn every_digit_is_that_of_analytics(
        days in 30..5000_u64,
        rate_pct in 1.0..25.0_f64,
        count in day_counts(),
        is_government: bool,
        price_pct in 60.0..120.0_f64,
    ) {
        let date = day(DATE);
        let maturity = date + Days::new(days);
        let put = date + Days::new(400);
        let mut bond = Bond::fixed(1000.0, maturity, rate_pct, Frequency::PerYear(4))
            .day_count(count)
            .put(put, 101.0);
        let mut issuer = "corporate";
        if is_government {
            bond = bond.government();
            issuer = "government";
        }
        let curve = Curve::from_points([(0.25, 13.21), (5.0, 14.4)]);
        let analytics = |column: &str, value: f64| {
            let count = serde_json::json!(count);
            let securities = format!(
                "id,issuer_type,face,maturity,coupon_rate_pct,coupons_per_year,day_count,put_date,put_pct,{column}\n\
                 B,{issuer},1000,{maturity},{rate_pct},4,{count},{put},101,{value}"
            );
            let curves = "tenor,rate_pct\n0.25,13.21\n5,14.4";
            run(Method::Analytics, DATE, &[("s.csv", &securities), ("c.csv", curves)], &[])
        };

        let output = analytics("price_pct", price_pct);
        let quote = Quote::CleanPct(price_pct);
        prop_assert_eq!(bond.accrued(date)?.value, output.number("B", "accrued"));
        prop_assert_eq!(bond.ytm_pct_from_price(date, quote)?.value, output.number("B", "ytm_pct"));
        let spread_bp = bond.z_spread_bp_from_price(date, quote, &curve)?.value;
        prop_assert_eq!(spread_bp, output.number("B", "z_spread_bp"));

        for (price, output) in [
            (bond.price_from_ytm(date, 17.3)?.value, analytics("ytm_pct", 17.3)),
            (bond.price_from_z_spread(date, 215.0, &curve)?.value, analytics("z_spread_bp", 215.0)),
        ] {
            prop_assert_eq!(price.dirty, output.number("B", "dirty"));
            prop_assert_eq!(price.clean_pct, Some(output.number("B", "clean_pct")));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_input_gives_a_finite_figure_or_an_error(
        [face, coupon, given, tenor, rate] in prop::array::uniform5(any_number()),
        [date, start, maturity] in prop::array::uniform3(any_date()),
        period in prop_oneof![0..400_u32, any::<u32>()],
        count in day_counts(),
    ) {
        let curve = Curve::from_points([(0.0, 10.0), (tenor, rate)]);
        let flow = Flow::on(maturity).period_start(start).principal(face);
        for bond in [
            Bond::fixed(face, maturity, coupon, Frequency::EveryDays(period)).issue_date(start),
            Bond::fixed(face, maturity, coupon, Frequency::PerYear(period % 13)).put(start, rate),
            Bond::from_flows([flow.coupon(coupon)]),
            Bond::from_flows([flow.coupon_rate_pct(coupon)]),
            Bond::from_amounts([(start, coupon), (maturity, face)]),
        ] {
            let bond = bond.day_count(count);
            let figures = [
                bond.accrued(date),
                bond.ytm_pct_from_price(date, Quote::CleanPct(given)),
                bond.z_spread_bp_from_price(date, Quote::Dirty(given), &curve),
            ];
            for figure in figures.into_iter().flatten() {
                prop_assert!(figure.value.is_finite());
            }
            let prices = [bond.price_from_ytm(date, given), bond.price_from_z_spread(date, given, &curve)];
            for Computed { value: price, .. } in prices.into_iter().flatten() {
                prop_assert!(price.dirty.is_finite() && price.clean_pct.is_none_or(f64::is_finite));
            }
        }
    }
}
