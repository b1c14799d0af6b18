//! Method 1 from the exchange's daily results.

use super::market::{Market, assert_spread, day, has_diagnostic};
use crate::support::assert_near;

fn market() -> Market {
    let mut market = Market::new();
    market
        .bond("A", 730, "issuer=Alfa")
        .line("results", "id,date,wap,low,high,trades,turnover");
    market
}

fn result(market: &mut Market, offset: i32, wap: f64, trades: u32, turnover: f64) {
    let prices = format!("{wap},{},{}", wap - 0.1, wap + 0.1);
    market.line(
        "results",
        &format!("A,{},{prices},{trades},{turnover}", day(offset)),
    );
}

#[test]
fn the_weighted_price_is_the_price_once_there_are_trades_enough() {
    let run = |earlier: u32, today: u32, settings: &[(&str, &str)]| {
        let mut market = market();
        result(&mut market, -1, 80.0, earlier, 1e7);
        result(&mut market, 0, 81.0, today, 1e7);
        market.run_with(settings)
    };
    let output = run(50, 6, &[]);
    for (field, value) in [
        ("level", 1.0),
        ("clean_pct", 81.0),
        ("lower_pct", 80.9),
        ("upper_pct", 81.1),
    ] {
        assert_near(output.number("A", field), value, 1e-9);
    }
    assert!(!output.has("nsd.no_tape"));
    assert_eq!(run(0, 50, &[]).row("A")["level"], 1);

    let too_few = run(49, 49, &[]);
    assert_eq!(too_few.row("A")["level"], 2);
    assert!(too_few.has("nsd.no_tape"));
    assert_ne!(
        run(50, 50, &[("nsd.daily_results", "no")]).row("A")["level"],
        1
    );
}

#[test]
fn a_thin_day_is_held_to_the_last_price() {
    let run = |wap: f64, trades: u32, turnover: f64| {
        let mut market = market();
        for offset in -9..=-1 {
            result(&mut market, offset, 80.0, 40, 1e7);
        }
        result(&mut market, 0, wap, trades, turnover);
        market.run()
    };
    assert_eq!(run(80.1, 1, 800.0).row("A")["level"], 1);
    for rejected in [run(75.0, 5, 1e7), run(75.0, 40, 5e5)] {
        assert_near(rejected.number("A", "clean_pct"), 80.0, 0.1);
        assert!(has_diagnostic(&rejected, "A", "nsd.all_rejected"));
    }
    assert_eq!(run(75.0, 6, 1e7).number("A", "clean_pct"), 75.0);
}

/// A subordinated bond is kept out of its issuer's curve, which goes from 200 to 230 bp.
#[test]
fn a_days_result_anchors_the_next_quiet_day() {
    let mut market = Market::new();
    market
        .bond("A", 730, "issuer=Alfa subordinated=yes")
        .bond("SENIOR", 730, "issuer=Alfa")
        .quote("SENIOR", [-1], 200.0)
        .quote("SENIOR", [0], 230.0)
        .line("results", "id,date,wap,low,high,trades,turnover");
    let wap = market.price("A", -1, 500.0);
    result(&mut market, -1, wap, 60, 1e7);
    let output = market.run_with(&[("nsd.noise_bp", "0.1"), ("nsd.price_noise", "0")]);
    assert_spread(&output, "A", "4.5.1", 530.0, 0.05);
    assert!(output.row("A")["tested_lower_pct"].is_null());
}

#[test]
fn a_tape_with_history_comes_before_the_days_results() {
    let mut market = market();
    result(&mut market, 0, 70.0, 60, 1e7);
    assert_eq!(
        market.deal("A", [0], 200.0).run().number("A", "clean_pct"),
        70.0
    );
    assert_spread(
        &market.deal("A", [-1], 200.0).run(),
        "A",
        "3.13",
        200.0,
        1e-6,
    );
}

/// Nine days of 40 trades at 80, the last of them `last` days from the valuation date.
fn steady_until(last: i32) -> Market {
    let mut market = market();
    for offset in last - 8..=last {
        result(&mut market, offset, 80.0, 40, 1e7);
    }
    market
}

#[test]
fn the_days_results_stand_in_after_the_tape_ends() {
    let mut market = market();
    market.deal("A", [-12, -11, -10], 200.0);
    result(&mut market, 0, 70.0, 400, 1e7);
    let output = market.run();
    assert_eq!(output.row("A")["level"], 1);
    assert_eq!(output.number("A", "clean_pct"), 70.0);
}

#[test]
fn a_day_that_is_too_wide_or_contradicts_itself_is_warned_of() {
    let run = |wap_low_high: &str| {
        let row = format!("A,{},{wap_low_high},7,1e7", day(0));
        steady_until(-1).line("results", &row).run()
    };
    assert!(run("75,50,80.1").has("nsd.wide_range"));
    assert!(run("70,79.9,80.1").has("nsd.wap_outside_range"));
    let usual = run("80,79.8,80.3");
    assert!(!usual.has("nsd.wide_range") && !usual.has("nsd.wap_outside_range"));
}

#[test]
fn a_fall_that_was_rejected_on_an_earlier_day_is_warned_of() {
    let run = |wap: f64| {
        let mut market = steady_until(-2);
        result(&mut market, -1, wap, 5, 1e7);
        market.run()
    };
    assert!(run(60.0).has("nsd.far_from_unused_trades"));
    assert!(!run(80.0).has("nsd.far_from_unused_trades"));
}

#[test]
fn a_close_that_is_repeated_on_a_day_with_no_trades_is_no_observation() {
    let output = steady_until(-1)
        .line("closes", "id,date,close,trades")
        .line("closes", &format!("A,{},60,0", day(0)))
        .run();
    assert_near(output.number("A", "clean_pct"), 80.0, 0.1);
}

#[test]
fn a_model_price_outside_a_wide_bid_and_offer_is_warned_of() {
    let run = |bid_offer: &str| {
        steady_until(-1)
            .line("book", "id,date,bid,offer")
            .line("book", &format!("A,{},{bid_offer}", day(0)))
            .run()
    };
    assert!(run("60,66").has("nsd.outside_bid_and_offer"));
    assert!(!run("76,84").has("nsd.outside_bid_and_offer"));
}

#[test]
fn a_model_spread_far_below_the_government_curve_is_warned_of() {
    let run = |spread_bp: f64| market().quote("A", [0], spread_bp).run();
    assert!(run(-3000.0).has("nsd.implausible_spread"));
    assert!(!run(-900.0).has("nsd.implausible_spread"));
}

#[test]
fn a_tape_that_is_too_short_is_not_passed_over_in_silence() {
    let mut market = market();
    market
        .deal("A", [0], 200.0)
        .bond("SIBLING", 730, "issuer=Alfa")
        .quote("SIBLING", [-1], 200.0);
    assert!(market.run().has("nsd.no_tape"));
    result(&mut market, 0, 70.0, 60, 1e7);
    assert!(has_diagnostic(&market.run(), "A", "nsd.short_tape"));
    assert!(!market.deal("A", [-1], 200.0).run().has("nsd.short_tape"));
}
