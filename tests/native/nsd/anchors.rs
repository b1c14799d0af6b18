//! A thin day as the anchor of later prices. The expected prices are those of the honest trades.

use super::market::{Market, day, has_diagnostic};
use crate::support::{Output, assert_near};

const ROBUST: [(&str, &str); 1] = [("nsd.variant", "robust")];

/// A bond with sixty trades at 90 on each of two days, the later of them `last`.
fn steady_until(last: i32) -> Market {
    let mut market = Market::new();
    market.bond("A", 730, "issuer=Alfa");
    for offset in [last - 1, last] {
        market.trades("A", offset, &[90.0; 60], 100.0);
    }
    market
}

fn add_result(market: &mut Market, offset: i32, wap: f64) -> &mut Market {
    let row = format!("A,{},{wap},2", day(offset));
    market.line("results", &row)
}

fn message(output: &Output, code: &str) -> String {
    output.diagnostic(code)["message"].to_string()
}

#[test]
fn a_model_price_carries_the_warnings_of_its_anchor() {
    let after = |trades: &[f64]| {
        let mut market = steady_until(-2);
        market
            .bond("SIBLING", 730, "issuer=Alfa")
            .trades("A", -1, trades, 100.0);
        market
    };
    let market = after(&[90.0, 90.02, 80.0]);
    let output = market.run();
    for id in ["A", "SIBLING"] {
        assert!(has_diagnostic(&output, id, "nsd.doubtful_anchor"), "{id}");
    }
    assert!(message(&output, "nsd.doubtful_anchor").contains("span 10.02 points"));
    assert!(!market.run_with(&ROBUST).has("nsd.doubtful_anchor"));
    assert!(!after(&[90.0]).run().has("nsd.doubtful_anchor"));

    let unchecked = steady_until(-20).trades("A", -1, &[85.0], 1.0).run();
    assert!(message(&unchecked, "nsd.doubtful_anchor").contains("confirms"));
}

#[test]
fn an_unchecked_thin_day_rejects_no_honest_trades() {
    let mut market = steady_until(-20);
    market
        .trades("A", -2, &[85.0], 1.0)
        .trades("A", 0, &[90.0, 90.02], 100.0);
    let output = market.run_with(&ROBUST);
    assert_near(output.number("A", "clean_pct"), 90.01, 1e-9);
    assert!(output.has("nsd.thin_day_unchecked"));

    // As printed, §3.11 holds the day to any market price. The warnings say what happened.
    let printed = market.run();
    assert!(printed.has("nsd.doubtful_anchor"));
    assert!(message(&printed, "nsd.all_rejected").contains("nsd.variant=robust"));
}

#[test]
fn an_unchecked_price_that_a_trade_confirms_still_drops_a_bad_one() {
    let mut market = steady_until(-20);
    market
        .trades("A", -1, &[90.0], 1.0)
        .trades("A", 0, &[90.01, 85.0], 100.0);
    let output = market.run_with(&ROBUST);
    assert_near(output.number("A", "clean_pct"), 90.01, 1e-9);
    assert!(!output.has("nsd.thin_day_unchecked"));
}

#[test]
fn an_unchecked_days_result_rejects_no_later_one() {
    let mut market = steady_until(-20);
    market.line("results", "id,date,wap,trades");
    add_result(&mut market, -2, 85.0);
    let output = add_result(&mut market, 0, 90.0).run();
    assert_eq!(output.number("A", "clean_pct"), 90.0);
    assert!(output.has("nsd.thin_day_unchecked"));
}

#[test]
fn a_thin_days_result_is_held_to_the_tapes_last_price() {
    let run = |wap| {
        let mut market = steady_until(-1);
        add_result(market.line("results", "id,date,wap,trades"), 0, wap).run()
    };
    assert_eq!(run(90.05).row("A")["level"], 1);
    let wrong = run(80.0);
    assert_near(wrong.number("A", "clean_pct"), 90.0, 0.05);
    assert!(wrong.has("nsd.all_rejected"));
}

#[test]
fn the_robust_variant_is_named_only_where_it_differs() {
    let advises_robust =
        |output: &Output, code| message(output, code).contains("nsd.variant=robust");
    let after_trade = |price| steady_until(-1).trades("A", 0, &[price], 1.0).run();
    assert!(advises_robust(&after_trade(90.05), "nsd.all_rejected"));
    assert!(!advises_robust(&after_trade(80.0), "nsd.all_rejected"));

    // Method 2 is the same in both variants.
    let mut market = Market::new();
    for (id, spread) in [("LOW", 200.0), ("HIGH", 600.0)] {
        market.bond(id, 730, "issuer=Alfa").quote(id, [0], spread);
    }
    assert!(!advises_robust(&market.run(), "nsd.far_from_last_price"));

    let mut market = Market::new();
    market
        .bond("X", 730, "currency=EUR")
        .quote("X", [-40], 700.0);
    market.index("EUR-CORPORATES", -40..=0, 250.0);
    assert!(advises_robust(&market.run(), "nsd.far_from_last_price"));
}
