//! Method 1.

use proptest::prelude::*;

use super::literal::{self, Trade};
use super::market::{Market, has_diagnostic};
use crate::support::{Output, assert_near, seeded};

fn half_width(output: &Output) -> f64 {
    output.number("A", "upper_pct") - output.number("A", "clean_pct")
}

fn is_at_market(output: &Output) -> bool {
    output.row("A")["method"] == 1
}

/// A bond whose every trade so far was at 90, so that α is zero and ς is at its floor of 0.005.
/// Its last market price is so many days old.
fn steady(terms: &str, age: i32) -> Market {
    let mut market = Market::new();
    market
        .bond("A", 400, terms)
        .trades("A", -60, &[90.0; 100], 100.0)
        .trades("A", -age, &[90.0; 6], 100.0);
    market
}

/// Up to `most` trades around a level, one in twenty of them far out.
fn a_day(most: usize) -> impl Strategy<Value = Vec<Trade>> {
    let error = prop_oneof![19 => -0.15..0.15, 1 => -3.0..3.0];
    let trades = prop::collection::vec((error, 1u32..2000), 1..=most);
    (94.9..95.1, trades).prop_map(|(level, trades): (f64, Vec<(f64, u32)>)| {
        trades
            .into_iter()
            .map(|(error, quantity)| (level + error, quantity.into()))
            .collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(24) })]

    /// Yesterday's price is the literal one too, so both days' windows and the thin-day rule are compared.
    #[test]
    fn the_fast_fit_agrees_with_the_literal_method(
        history in prop::collection::vec(a_day(14), 24),
        today in a_day(12),
        gap in 1..4i32,
    ) {
        let mut days: Vec<(i32, Vec<Trade>)> = (0..24).map(|index| -1 - gap * (23 - index)).zip(history).collect();
        let mut market = Market::new();
        market.bond("A", 400, "");
        for (offset, trades) in days.iter().chain([&(0, today.clone())]) {
            for &(price, quantity) in trades {
                market.trades("A", *offset, &[price], quantity);
            }
        }
        let alpha = literal::alpha(&days);
        let (_, yesterday) = days.pop().unwrap();
        for (offset, _) in &mut days {
            *offset += 1;
        }
        // After a gap, yesterday has no price to be held to, and today is held to yesterday's.
        // With no gap every price would depend on the one before, so prices expire at once.
        let (last, expiry_days) = if gap > 1 {
            (literal::market_price(yesterday, literal::alpha(&days), None), "1")
        } else {
            (None, "0")
        };
        let output = market.run_with(&[("nsd.last_price_days", expiry_days)]);
        match literal::market_price(today, alpha, last.map(|(price, _)| price)) {
            None => prop_assert!(!is_at_market(&output)),
            Some((price, half)) => {
                assert_near(output.number("A", "clean_pct"), price, 2e-4);
                assert_near(half_width(&output) / half, 1.0, 2e-3);
            }
        }
    }
}

/// With α = 0 the density is normal, and its quantiles are those of any table.
#[test]
fn equal_prices_give_the_floor_and_each_edition_its_corridor() {
    for (terms, quantiles, z) in [
        ("", "exact", 1.959_964),
        ("currency=USD", "exact", 1.644_854),
        ("", "printed", 2.241_403),
        ("currency=USD", "printed", 1.959_964),
    ] {
        let output = steady(terms, 1)
            .trades("A", 0, &[91.0; 8], 100.0)
            .run_with(&[("nsd.quantiles", quantiles)]);
        assert_eq!(output.number("A", "clean_pct"), 91.0);
        assert_near(half_width(&output), 0.005 * z, 1e-8);
        assert_near(output.number("A", "lower_pct"), 91.0 - 0.005 * z, 1e-8);
    }
}

/// With α = 0, μ is the mean weighted by ln(V + 1): here by 1 and 3 times ln 10. The median would be 90.
#[test]
fn the_price_is_weighted_by_the_logarithm_of_quantity() {
    let output = steady("", 1)
        .trades("A", 0, &[90.0; 6], 9.0)
        .trades("A", 0, &[90.3; 4], 999.0)
        .run();
    assert_near(output.number("A", "clean_pct"), 90.2, 1e-12);
}

#[test]
fn an_outlier_is_dropped_and_named() {
    let output = steady("", 1)
        .trades("A", 0, &[89.9, 90.1].repeat(8), 100.0)
        .trades("A", 0, &[81.0], 100.0)
        .run();
    assert_near(output.number("A", "clean_pct"), 90.0, 1e-12);
    assert!(
        output.diagnostic("nsd.trades_dropped")["message"]
            .as_str()
            .unwrap()
            .contains("81.00%")
    );
}

#[test]
fn history_must_reach_the_editions_minimum_before_the_day() {
    let priced = |terms: &str, count: usize, age: i32| {
        let mut market = Market::new();
        market
            .bond("A", 400, terms)
            .trades("A", -age, &vec![90.0; count], 100.0)
            .trades("A", 0, &[90.0; 200], 100.0);
        is_at_market(&market.run())
    };
    assert!(priced("", 50, 1) && !priced("", 49, 100));
    assert!(
        priced("currency=EUR", 100, 30)
            && !priced("currency=EUR", 99, 30)
            && !priced("currency=EUR", 100, 29)
    );
}

#[test]
fn a_thin_day_is_held_to_the_last_price() {
    let priced = |terms: &str, count: usize, quantity: f64| {
        is_at_market(
            &steady(terms, 1)
                .trades("A", 0, &vec![100.0; count], quantity)
                .run(),
        )
    };
    assert!(priced("", 6, 1000.0) && !priced("", 5, 1000.0));
    // Ten trades of 50 bonds at par are exactly RUB 500,000.
    assert!(priced("", 10, 51.0) && !priced("", 10, 50.0));
    assert!(priced("currency=USD", 4, 1.0) && !priced("currency=USD", 3, 1e6));
}

/// The trade at 92 makes the day thick, and when it is dropped the five that are left are a thin day.
#[test]
fn thinness_is_judged_on_the_trades_that_are_left() {
    let priced = |count: usize| {
        is_at_market(
            &steady("", 1)
                .trades("A", 0, &vec![91.0; count], 1e6)
                .trades("A", 0, &[92.0], 1.0)
                .run(),
        )
    };
    assert!(priced(6) && !priced(5));
}

#[test]
fn one_trade_passes_with_a_warning_once_the_last_price_has_expired() {
    assert!(!is_at_market(
        &steady("", 14).trades("A", 0, &[95.0], 1.0).run()
    ));
    let output = steady("", 15).trades("A", 0, &[95.0], 1.0).run();
    assert_eq!(output.number("A", "clean_pct"), 95.0);
    assert!(has_diagnostic(&output, "A", "nsd.thin_day_unchecked"));
}

#[test]
fn a_wrong_trade_among_three_passes_with_a_warning() {
    let output = steady("", 1)
        .trades("A", 0, &[90.0, 90.0, 93.0], 100.0)
        .run();
    assert_near(output.number("A", "clean_pct"), 91.0, 1e-12);
    assert!(has_diagnostic(&output, "A", "nsd.wide_scatter"));
    assert!(
        !steady("", 1)
            .trades("A", 0, &[90.0, 90.0, 90.01], 100.0)
            .run()
            .has("nsd.wide_scatter")
    );
}

#[test]
fn a_market_price_stands_without_a_base_curve() {
    let output = steady("", 1)
        .trades("A", 0, &[90.0; 8], 100.0)
        .without("curves")
        .run();
    assert_eq!(output.number("A", "dirty"), 900.0);
    assert!(output.row("A")["spread_bp"].is_null());
    assert_eq!(output.diagnostic("curve.missing")["severity"], "warning");
}
