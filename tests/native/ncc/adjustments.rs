//! §8.2.5 and §9: expert adjustments and the liquidity adjustment.

use super::{Book, MODEL_PRICE};
use crate::support::assert_near;

/// Rows of date, change and adjusted price.
fn adjusted(book: Book, rows: &[&str]) -> Book {
    let rows: String = rows
        .iter()
        .map(|row| format!("\nX,{row},Covenant breach"))
        .collect();
    book.table(
        "expert_adjustments",
        &format!("id,date,price_adjustment,adjusted_price,adjustment_reason{rows}"),
    )
}

fn level_one() -> Book {
    Book::bond(&[("clearing", "yes")]).quotes("market_price_3", &["03-31,99"])
}

#[test]
fn an_expert_adjustment_makes_level_3() {
    let output = adjusted(Book::bond(&[]), &[",-2.5,"]).gives(3, "8.2.5", MODEL_PRICE - 2.5);
    assert_near(
        output.number("X", "dirty"),
        10.0 * (MODEL_PRICE - 2.5),
        1e-9,
    );
    assert!(!output.has("ncc.level_one_adjusted"));
    adjusted(Book::bond(&[]), &[",,40"]).gives(3, "8.2.5", 40.0);
    assert!(
        adjusted(level_one(), &[",-1,"])
            .gives(3, "8.2.5", 98.0)
            .has("ncc.level_one_adjusted")
    );
}

#[test]
fn only_an_adjusted_price_stands_where_the_method_gives_none() {
    let unpriced = || Book::bond(&[]).without("rating_spreads");
    adjusted(unpriced(), &[",,40"]).gives(3, "8.2.5", 40.0);
    adjusted(unpriced(), &[",-1,"]).fails("ncc.no_liquid_bonds");
    assert_eq!(
        adjusted(Book::security(&[("kind", "share")]), &[",,512.5"])
            .run()
            .number("X", "dirty"),
        512.5
    );
}

#[test]
fn a_dated_adjustment_holds_until_the_next_month_end() {
    let rows = [",,30", "2026-03-01,,40", "2026-03-31,,50", "2026-04-01,,60"];
    adjusted(Book::bond(&[]), &rows).gives(3, "8.2.5", 50.0);
    adjusted(Book::bond(&[]), &["2026-04-01,,60"]).gives(2, "8.2.3", MODEL_PRICE);
    let of_february = adjusted(Book::bond(&[]), &["2026-02-28,,40"]);
    of_february.clone().on("2026-03-30").gives(3, "8.2.5", 40.0);
    assert!(
        of_february
            .gives(2, "8.2.3", MODEL_PRICE)
            .has("ncc.adjustment_lapsed")
    );
}

#[test]
fn an_adjustment_needs_one_figure_and_a_reason_and_leaves_a_price() {
    adjusted(Book::bond(&[]), &[",-1,40"]).fails("ncc.adjustment_unclear");
    adjusted(Book::bond(&[]), &[",,"]).fails("ncc.adjustment_unclear");
    adjusted(level_one(), &[",-99,"]).fails("ncc.adjusted_below_zero");
    adjusted(level_one(), &[",-98.5,"]).gives(3, "8.2.5", 0.5);
    Book::bond(&[])
        .table(
            "expert_adjustments",
            "id,adjusted_price,adjustment_reason\nX,40,",
        )
        .fails("input.required");
}

/// Worth 730, of which 2% × 14 / 365 is 0.56.
fn inactive(currency: &str) -> Book {
    Book::bond(&[("currency", currency)]).quotes("settlement_price", &["03-31,73"])
}

#[test]
fn the_liquidity_adjustment_stands_beside_an_inactive_price() {
    let amount = |book: Book| {
        book.gives(2, "8.2.1", 73.0)
            .number("X", "liquidity_adjustment")
    };
    assert_near(amount(inactive("RUB")), 0.56, 1e-12);
    assert_near(
        amount(inactive("RUB").set("ncc.corridor_pct", "3")),
        0.84,
        1e-12,
    );
    assert_near(
        amount(inactive("RUB").set("ncc.liquidation_days", "7")),
        0.28,
        1e-12,
    );
    assert_near(
        adjusted(inactive("RUB"), &[",,36.5"])
            .run()
            .number("X", "liquidity_adjustment"),
        0.28,
        1e-12,
    );
    assert!(level_one().run().row("X")["liquidity_adjustment"].is_null());
}

#[test]
fn a_position_shows_the_adjustment_in_roubles() {
    let held = |currency| inactive(currency).table("positions", "id,quantity\nX,100");
    let output = held("RUB").run();
    assert_near(output.number("X", "liquidity_adjustment_rub"), 56.0, 1e-9);
    assert_eq!(output.0["totals"][0]["complete"], true);

    let with_rates = |rows| {
        held("USD")
            .table(
                "exchange_rates",
                &format!("currency,date,rate_rub,units\n{rows}"),
            )
            .run()
    };
    let output = with_rates("USD,2026-03-17,800,10\nUSD,2026-03-02,70,1\nUSD,2026-04-01,90,1");
    assert_near(
        output.0["totals"][0]["liquidity_adjustment_rub"]
            .as_f64()
            .unwrap(),
        4480.0,
        1e-9,
    );
    assert!(!output.has("ncc.stale_exchange_rate"));
    assert!(with_rates("USD,2026-03-16,80,").has("ncc.stale_exchange_rate"));

    let output = held("USD").gives(2, "8.2.1", 73.0);
    assert_eq!(
        output.diagnostic("ncc.no_exchange_rate")["severity"],
        "warning"
    );
    assert_eq!(output.0["totals"][0]["complete"], false);
}
