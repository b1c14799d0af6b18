//! The robust variant, and the warnings that name it where the printed method is weak.

use super::market::{Market, assert_spread, day, has_diagnostic};
use crate::support::{Output, assert_near};

fn robust(market: &Market) -> Output {
    market.run_with(&[("nsd.variant", "robust")])
}

/// A bond whose price goes up and down by 0.2 a day, and is at 90 yesterday.
fn swinging() -> Market {
    let mut market = Market::new();
    market.bond("A", 730, "");
    for offset in -21..=-1 {
        let price = if offset % 2 == 0 { 90.2 } else { 90.0 };
        market.trades("A", offset, &[price; 10], 1000.0);
    }
    market
}

#[test]
fn a_bad_trade_among_three_is_dropped() {
    let mut market = swinging();
    market.trades("A", 0, &[90.0, 90.02, 80.0], 100.0);
    let output = robust(&market);
    assert_near(output.number("A", "clean_pct"), 90.01, 1e-9);
    assert_eq!(output.row("A")["variant"], "robust");
    assert!(output.has("nsd.robust_variant"));

    let printed = market.run();
    assert_near(printed.number("A", "clean_pct"), 260.02 / 3.0, 1e-9);
    let warning = printed.diagnostic("nsd.wide_thin_day")["message"].as_str();
    assert!(warning.unwrap().contains("nsd.variant=robust"));
    assert!(!printed.has("nsd.robust_variant"));
}

/// Seven trades are no thin day, so the price may jump, but one of them may not stand apart.
#[test]
fn a_bad_trade_among_seven_is_dropped_even_on_a_day_of_news() {
    let mut market = swinging();
    market
        .trades("A", 0, &[85.0; 6], 1000.0)
        .trades("A", 0, &[88.0], 1000.0);
    assert_near(robust(&market).number("A", "clean_pct"), 85.0, 1e-9);
    assert_near(market.run().number("A", "clean_pct"), 598.0 / 7.0, 1e-9);
}

/// With α = 0 the limit is the normal 99% point times ς: 2.326348 × 0.2 / 0.6745 = 0.6898.
#[test]
fn a_thin_day_may_move_as_far_as_the_usual_day() {
    let method = |price| robust(swinging().trades("A", 0, &[price], 100.0)).number("A", "method");
    assert_eq!(method(90.68), 1.0);
    assert_eq!(method(90.70), 3.0);
    assert!(
        swinging()
            .trades("A", 0, &[90.2], 100.0)
            .run()
            .has("nsd.all_rejected")
    );
}

/// Prices that never moved take the floor: 2.326348 × 0.05 × √4 = 0.2326 after four days.
#[test]
fn the_allowed_move_grows_with_the_root_of_the_days() {
    let method = |price| {
        let mut market = Market::new();
        market.bond("A", 730, "");
        for offset in [-5, -4] {
            market.trades("A", offset, &[90.0; 60], 100.0);
        }
        robust(market.trades("A", 0, &[price], 100.0)).number("A", "method")
    };
    assert_eq!(method(90.23), 1.0);
    assert_eq!(method(90.24), 3.0);
}

#[test]
fn the_last_curve_moves_by_the_change_in_the_index() {
    let mut market = Market::new();
    market
        .bond("X", 730, "currency=EUR")
        .quote("X", [-40], 700.0);
    market.index("EUR-CORPORATES", -40..=-1, 250.0);
    let late = robust(&market);
    assert_spread(&late, "X", "5.2", 700.0, 1e-6);
    assert!(has_diagnostic(&late, "X", "nsd.curve_not_moved"));

    market.index("EUR-CORPORATES", [0], 280.0);
    assert_spread(&robust(&market), "X", "5.2", 730.0, 1e-6);
    assert!(has_diagnostic(
        &market.run(),
        "X",
        "nsd.far_from_last_price"
    ));
}

/// A bond that joins the sector at 900 bp changes its level, and is no move of the market.
#[test]
fn the_last_curve_moves_by_the_change_in_the_sectors_same_bonds() {
    let mut market = Market::new();
    for (id, industry) in [("X", "Retail"), ("OLD", "Metals"), ("NEW", "Mining")] {
        market.bond(id, 730, &format!("industry={industry} rating=ruA"));
    }
    market.quote("X", [-10], 500.0).quote("NEW", [0], 900.0);
    market.quote("OLD", [-10], 200.0).quote("OLD", [0], 215.0);
    assert_spread(&robust(&market), "X", "5.3.1", 515.0, 1e-6);
}

#[test]
fn a_curve_from_before_a_downgrade_is_not_kept() {
    let mut market = Market::new();
    market
        .bond("X", 730, "rating=ruAAA")
        .quote("X", [-40], 100.0);
    market.line("ratings", &format!("X,ruBBB,,{}", day(-30)));
    market.index("RUCBTRBBBNS", -40..=0, 600.0);
    assert_eq!(
        robust(&market).number("X", "spread_bp"),
        market.run().number("X", "spread_bp")
    );
}

#[test]
fn a_jump_in_an_indexs_yield_is_warned_of() {
    let has_jump = |before: f64| {
        let mut market = Market::new();
        market.bond("X", 730, "rating=ruBBB");
        market
            .index("RUCBTRBBBNS", -9..=-3, before)
            .index("RUCBTRBBBNS", -2..=0, 300.0);
        has_diagnostic(&market.run(), "X", "nsd.index_jump")
    };
    assert!(has_jump(1400.0));
    assert!(!has_jump(350.0));
}

#[test]
fn an_old_jump_is_warned_of_for_as_long_as_it_sets_the_price() {
    let has_jump = |last_quote: i32, spike_ends: i32| {
        let mut market = Market::new();
        market
            .bond("X", 730, "rating=ruBBB")
            .quote("X", -120..=last_quote, 400.0);
        market
            .index("RUCBTRBBBNS", (-120..=-61).chain(spike_ends + 1..=0), 300.0)
            .index("RUCBTRBBBNS", -60..=spike_ends, 1400.0);
        has_diagnostic(&market.run(), "X", "nsd.index_jump")
    };
    assert!(has_jump(-70, 0));
    // The issuer's spread to the index has been measured anew since the jump.
    assert!(!has_jump(-5, 0));
    // The jump was reversed long ago.
    assert!(!has_jump(-70, -55));
}
