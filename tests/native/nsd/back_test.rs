//! The tested range, on markets whose misses are known.

use super::market::{Market, day, zero_coupon_price};
use crate::support::{Output, assert_near};

const NO_ALLOWANCE: (&str, &str) = ("nsd.tested_allowance", "0");
/// With this setting, bonds of one term have one scale, whatever their spreads.
const ONE_WIDTH: (&str, &str) = ("nsd.tested_spread_share", "0");

/// Each issuer has two bonds of one term, 40 bp apart. So a hidden bond is missed by just that.
fn pairs(issuers: u32) -> Market {
    let mut market = Market::new();
    for issuer in 0..issuers {
        for (name, spread) in [("LOW", 200.0), ("HIGH", 240.0)] {
            let id = format!("{name}{issuer}");
            market
                .bond(&id, 730, &format!("issuer=I{issuer}"))
                .quote(&id, [0], spread);
        }
    }
    market
        .bond("X", 730, "issuer=Alfa")
        .bond("SIBLING", 730, "issuer=Alfa");
    market.quote("SIBLING", [0], 300.0);
    market
}

#[track_caller]
fn assert_range(output: &Output, narrowest: f64, widest: f64) {
    assert_near(
        output.number("X", "tested_lower_pct"),
        zero_coupon_price(730, widest),
        1e-6,
    );
    assert_near(
        output.number("X", "tested_upper_pct"),
        zero_coupon_price(730, narrowest),
        1e-6,
    );
}

/// With 20 bonds hidden, the allowance is 1 + 1/20, so the 40 bp become 42.
#[test]
fn the_range_is_as_wide_as_the_misses_of_hidden_bonds() {
    assert_range(&pairs(10).run_with(&[ONE_WIDTH]), 258.0, 342.0);
    assert_range(
        &pairs(10).run_with(&[ONE_WIDTH, NO_ALLOWANCE]),
        260.0,
        340.0,
    );
}

#[test]
fn too_few_misses_give_no_range() {
    assert!(pairs(9).run().row("X")["tested_lower_pct"].is_null());
    let switched_off = pairs(10).run_with(&[("nsd.back_test", "no")]);
    assert!(switched_off.row("X")["tested_upper_pct"].is_null());
    let fewer_needed = pairs(9).run_with(&[("nsd.tested_least_misses", "18")]);
    assert!(fewer_needed.row("X")["tested_lower_pct"].is_number());
}

/// Forty issuers stand 1 to 40 bp over the index. The 95% point of 40 misses is the 39th.
#[test]
fn a_price_from_the_index_is_tested_against_the_index() {
    let mut market = Market::new();
    for gap in 1..=40 {
        let id = format!("B{gap}");
        market
            .bond(&id, 730, "currency=EUR")
            .quote(&id, [0], 300.0 + f64::from(gap));
    }
    market
        .bond("X", 730, "currency=EUR")
        .index("EUR-CORPORATES", [0], 300.0);
    let run = |share| market.run_with(&[NO_ALLOWANCE, ("nsd.tested_pct", share)]);
    assert_range(&run("95"), 261.0, 339.0);
    assert_range(&run("50"), 279.0, 321.0);
}

/// A bank's 40 bonds lie 1,000 bp apart. That widens its own ranges, and not the other issuers'.
#[test]
fn a_large_issuer_is_tested_on_its_own_bonds() {
    let mut market = pairs(30);
    for number in 0..40 {
        let id = format!("NOTE{number}");
        let spread = if number % 2 == 0 { 0.0 } else { 1000.0 };
        market.bond(&id, 730, "issuer=Bank").quote(&id, [0], spread);
    }
    let output = market.run_with(&[ONE_WIDTH, NO_ALLOWANCE]);
    assert_range(&output, 260.0, 340.0);
    assert!(output.number("NOTE0", "tested_upper_pct") > zero_coupon_price(730, 100.0));
}

/// Ten weak issuers are missed by 400 bp, at ten times the spread of the ten that are missed by 40.
///
/// A two-year bond's noise is √(10² + 5²) bp, and counts twice. The largest miss in scales is 400 bp
/// on a prediction of 2,000, whose scale is √(250 + 200²). At 300 bp the scale is √(250 + 30²).
#[test]
fn the_misses_of_weak_credits_do_not_set_the_range_of_a_strong_one() {
    let mut market = pairs(10);
    for issuer in 0..10 {
        for spread in [2000.0, 2400.0] {
            let id = format!("WEAK{issuer}-{spread}");
            market
                .bond(&id, 730, &format!("issuer=W{issuer}"))
                .quote(&id, [0], spread);
        }
    }
    let half_width = 400.0 * (1150.0_f64 / 40_250.0).sqrt();
    assert_range(
        &market.run_with(&[NO_ALLOWANCE]),
        300.0 - half_width,
        300.0 + half_width,
    );
}

/// With no schedule, a board's row says only how far the coupons are known.
#[test]
fn bonds_with_guessed_coupons_are_tested_apart() {
    let mut market = pairs(10);
    market.line(
        "board",
        "SECID,BOARDID,FACEVALUE,MATDATE,COUPONPERCENT,COUPONPERIOD,NEXTCOUPON,BUYBACKDATE,BUYBACKPRICE,PREVDATE",
    );
    market.line("issuers", "id,issuer");
    for issuer in 0..10 {
        for price in [85, 100] {
            let id = format!("OPEN{issuer}-{price}");
            let row = format!(
                "{id},TQCB,1000,{},12,91,{},{1},100,{}",
                day(728),
                day(91),
                day(-1)
            );
            market
                .line("board", &row)
                .line("issuers", &format!("{id},F{issuer}"))
                .line("quotes", &format!("{id},{},{price},,,,", day(0)));
        }
    }
    let output = market.run_with(&[ONE_WIDTH, NO_ALLOWANCE]);
    assert_range(&output, 260.0, 340.0);
    assert!(output.number("OPEN0-85", "tested_lower_pct") < 85.0);
    assert!(output.number("OPEN0-85", "tested_upper_pct") > 100.0);
}
