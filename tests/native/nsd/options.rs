//! Options, perpetuals and subordinated bonds. The issuer's curve is flat at 200 bp.

use proptest::prelude::*;

use super::market::{BASE, Market, assert_spread, day, has_diagnostic};
use crate::support::{assert_near, seeded};

fn issuer() -> Market {
    let mut market = Market::new();
    market
        .bond("A", 730, "issuer=Alfa")
        .quote("A", [-50, -40, 0], 200.0);
    market
}

/// X pays a coupon every 365 days from today. Each year may have a put and a call.
fn with_options(all: &str, coupon: f64, options: &[(Option<f64>, Option<f64>)]) -> Market {
    let mut market = Market::new();
    market
        .line("more", "id,face,issuer,all_options")
        .line("more", &format!("X,1000,Alfa,{all}"));
    market.line("flows", "id,date,start,coupon,principal,put_pct,call_pct");
    for (year, &(put, call)) in (1..).zip(options.iter().chain([&(None, None)])) {
        let [put, call] =
            [put, call].map(|strike| strike.map(|strike| strike.to_string()).unwrap_or_default());
        let principal = if year as usize > options.len() {
            1000
        } else {
            0
        };
        market.line(
            "flows",
            &format!(
                "X,{},{},{coupon},{principal},{put},{call}",
                day(365 * year),
                day(365 * year - 365)
            ),
        );
    }
    market
}

proptest! {
    #![proptest_config(seeded(40))]

    /// §6.3–6.5 year by year. Then the price is quoted back, and must give the same spread.
    #[test]
    fn the_recursion_agrees_with_the_printed_one(
        coupon in 60.0..180.0f64,
        options in prop::collection::vec((prop::option::of(90.0..101.0), prop::option::of(101.0..106.0)), 1..6),
    ) {
        let factor = libm::exp(-(BASE + 0.02));
        let step = |next: f64, &(put, call): &(Option<f64>, Option<f64>)| {
            ((coupon + next) * factor).min(10.0 * call.unwrap_or(f64::INFINITY)).max(10.0 * put.unwrap_or(0.0))
        };
        let dirty = (coupon + options.iter().rev().fold(1000.0, step)) * factor;
        let mut market = with_options("yes", coupon, &options);
        let output = market.clone().bond("A", 730, "issuer=Alfa").quote("A", [0], 200.0).run();
        assert_near(output.number("X", "dirty"), dirty, 1e-7);
        let output = market.line("quotes", &format!("X,{},{:.12},,,,", day(0), dirty / 10.0)).run();
        assert_spread(&output, "X", "4.5.1", 200.0, 1e-5);
    }
}

/// Even a call that would never be exercised ends the flows (§6.1).
#[test]
fn an_ordinary_bond_runs_to_its_nearest_option() {
    let mut market = with_options("no", 50.0, &[(None, Some(105.0)), (Some(100.0), None)]);
    let output = market
        .bond("A", 730, "issuer=Alfa")
        .quote("A", [0], 200.0)
        .run();
    assert_near(
        output.number("X", "dirty"),
        1100.0 * libm::exp(-(BASE + 0.02)),
        1e-8,
    );
}

/// A geometric series of 100 coupons. The face is never repaid.
#[test]
fn a_perpetuals_coupon_runs_for_a_hundred_years() {
    let mut market = issuer();
    market.line(
        "more",
        "id,face,issuer,perpetual,coupon_rate_pct,coupon_period_days,issue_date",
    );
    let output = market
        .line("more", &format!("X,1000,Alfa,yes,12,365,{}", day(-365)))
        .run();
    let factor = libm::exp(-(BASE + 0.02));
    assert_near(
        output.number("X", "dirty"),
        120.0 * factor * (1.0 - libm::pow(factor, 100.0)) / (1.0 - factor),
        1e-7,
    );
    assert!(has_diagnostic(&output, "X", "nsd.no_add_on"));
}

#[test]
fn the_add_on_is_the_past_excess_else_the_gap_of_ratings_else_the_markets_mean() {
    let mut market = issuer();
    // 100 and 200 bp over the curve.
    market
        .bond("TRADED", 900, "issuer=Alfa subordinated=yes")
        .deal("TRADED", [-51, -50], 300.0)
        .deal("TRADED", [-40], 400.0);
    // The group stands 350 bp over the issuer's.
    market
        .bond("RATED", 900, "issuer=Alfa subordinated=yes rating=ruBBB")
        .line("ratings", "Alfa,ruAA,,");
    market.bond("B", 500, "rating=ruBBB").quote("B", [0], 550.0);
    let output = market
        .bond("NEITHER", 900, "issuer=Alfa subordinated=yes")
        .run();
    for (id, add_on) in [
        ("A", 0.0),
        ("TRADED", 150.0),
        ("RATED", 350.0),
        ("NEITHER", 250.0),
    ] {
        assert_spread(&output, id, "4.5.1", 200.0 + add_on, 1e-5);
        assert_near(
            output.number(id, "upper_pct"),
            market.price(id, 0, 200.0 + add_on),
            1e-6,
        );
    }
}

#[test]
fn subordinated_bonds_stay_out_of_the_ordinary_curves() {
    let mut market = Market::new();
    market
        .bond("X", 730, "issuer=Alfa subordinated=yes")
        .quote("X", [0], 600.0)
        .bond("A", 730, "issuer=Alfa");
    assert_spread(&market.run(), "X", "4.5.1", 600.0, 1e-5);
    market.quote("A", [0], 200.0);
    assert_spread(&market.run(), "A", "4.5.1", 200.0, 1e-5);
    assert_spread(
        &market.run_with(&[
            ("nsd.subordinated_in_curves", "yes"),
            ("nsd.price_noise", "0"),
        ]),
        "A",
        "4.5.1",
        400.0,
        1e-5,
    );
}
