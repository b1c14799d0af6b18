//! §6, §7, §8.2.1 and §8.2.4 а: observed prices.

use super::{Book, MODEL_PRICE};

/// Narrow quotes early in March make the market active. `rows` are bid, offer, close and market price 3.
fn active(columns: &[(&str, &str)], rows: &[&str]) -> Book {
    let early = [
        "03-02,99,100,,",
        "03-03,99,100,,",
        "03-04,99,100,,",
        "03-05,99,100,,",
    ];
    Book::bond(columns).quotes("bid,offer,close,market_price_3", &[&early, rows].concat())
}

const EUROBOND: &[(&str, &str)] = &[("eurobond", "yes")];

#[test]
fn a_price_outside_the_quotes_moves_to_the_nearer_one() {
    let cases = [
        ("99,100", 98.99, 99.0),
        ("99,100", 99.0, 99.0),
        ("99,100", 99.5, 99.5),
        ("99,100", 100.0, 100.0),
        ("99,100", 100.01, 100.0),
        ("99,", 98.0, 99.0),
        ("99,", 101.0, 101.0),
        (",100", 98.0, 98.0),
        (",100", 101.0, 100.0),
        (",", 101.0, 101.0),
        ("99,99", 101.0, 99.0),
    ];
    for (quotes, price, expected) in cases {
        let clause = if price == expected { "6.2.2" } else { "6.2.3" };
        active(&[], &[&format!("03-31,{quotes},50,{price}")]).gives(1, clause, expected);
        active(EUROBOND, &[&format!("03-31,{quotes},{price},50")]).gives(1, "6.1.3", expected);
    }
}

#[test]
fn crossed_quotes_move_nothing() {
    assert!(
        active(&[], &["03-31,100,99,,98"])
            .gives(1, "6.2.2", 98.0)
            .has("ncc.crossed_quotes")
    );
}

#[test]
fn a_price_serves_for_five_trading_days() {
    active(&[], &["03-25,,,,97"]).gives(1, "6.2.4", 97.0);
    active(&[], &["03-24,,,,97"]).gives(1, "6.2.4", 97.0);
    active(&[], &["03-23,,,,97"]).gives(2, "8.2.3", MODEL_PRICE);
    active(EUROBOND, &["03-24,,,97,"]).gives(1, "6.1.4", 97.0);
    active(EUROBOND, &["03-23,,,97,"]).gives(2, "8.2.4b", MODEL_PRICE);
    active(&[], &["03-23,,,,97"])
        .table("calendar", "date,trading\n2026-03-26,no")
        .gives(1, "6.2.4", 97.0);
    active(&[], &["03-23,,,,97"])
        .set("ncc.lookback_days", "6")
        .gives(1, "6.2.4", 97.0);
    assert!(
        !active(&[], &["03-30,,,,97"])
            .set("ncc.lookback_days", "0")
            .is_active()
    );
}

#[test]
fn an_earlier_price_is_the_latest_and_meets_the_valuation_days_quotes() {
    active(&[], &["03-26,,,,96", "03-27,98,99,,97", "04-01,,,,95"]).gives(1, "6.2.4", 97.0);
    active(&[], &["03-27,,,,97", "03-31,98,99,,"]).gives(1, "6.2.3", 98.0);
}

#[test]
fn a_quoted_price_is_of_the_outstanding_face_and_takes_accrued_interest() {
    // Half of the face is repaid, and 30 of the coupon's 90 days have run: 500 × 99% + 10.
    let flows = "id,date,start,coupon,principal\nX,2026-03-01,2025-12-01,60,500\nX,2026-05-30,2026-03-01,30,500";
    let book = active(&[], &["03-31,,,,99"])
        .table("securities", "id,face\nX,1000")
        .table("flows", flows);
    let output = book.gives(1, "6.2.2", 99.0);
    assert_eq!(
        (output.number("X", "accrued"), output.number("X", "dirty")),
        (10.0, 505.0)
    );
    assert!(output.row("X")["spread_bp"].is_null());
}

#[test]
fn accrued_interest_on_an_unfixed_coupon_is_a_warning() {
    let flows = "id,date,start,coupon,principal\nX,2026-03-01,2025-12-01,30,\nX,2026-05-30,2026-03-01,,1000";
    let book = active(&[], &["03-31,,,,99"])
        .table("securities", "id,face\nX,1000")
        .table("flows", flows);
    assert!(book.gives(1, "6.2.2", 99.0).has("ncc.accrued_estimated"));
}

/// `rows` are last, market price 3, bid, close, weighted average and settlement price.
fn clearing(currency: &str, rows: &[&str]) -> Book {
    Book::bond(&[
        ("clearing", "yes"),
        ("currency", currency),
        ("country", "RU"),
    ])
    .quotes("last,market_price_3,bid,close,wap,settlement_price", rows)
}

#[test]
fn clearing_in_foreign_currency_takes_last_then_the_exchanges_prices() {
    let unclamped = clearing("USD", &["03-24,91,,,,,", "03-31,,92,93,94,95,96"]);
    assert_eq!(unclamped.gives(1, "7.2.1", 91.0).row("X")["active"], true);
    let output =
        clearing("USD", &["03-23,91,,,,,", "03-31,,92,93,94,95,96"]).gives(1, "7.2.2", 93.0);
    assert_eq!(output.row("X")["active"], false);
    assert!(output.number("X", "liquidity_adjustment") > 0.0);
    clearing("USD", &["03-31,,,,94,95,96"]).gives(1, "7.2.2", 94.0);
    clearing("USD", &["03-31,,,,,,96"]).gives(2, "8.2.1", 96.0);
    clearing("USD", &["03-23,91,92,,94,95,96"]).gives(2, "8.2.4b", 100.0 / 1.11);
}

#[test]
fn clearing_in_roubles_takes_market_price_3_then_another_price() {
    assert_eq!(
        clearing("RUB", &["03-31,91,92,,94,95,96"])
            .gives(1, "7.3", 92.0)
            .row("X")["active"],
        true
    );
    clearing("RUB", &["03-24,,92,,,,", "03-31,91,,93,94,95,96"]).gives(1, "7.3", 93.0);
    clearing("RUB", &["03-23,,92,,,,", "03-31,91,,99,94,95,96"]).gives(1, "7.3", 94.0);
    clearing("RUB", &["03-30,,,,94,,", "03-31,91,,,,95,"]).gives(1, "7.3", 95.0);
    clearing("RUB", &["03-24,91,,,,,"]).gives(1, "7.3", 91.0);
    clearing("RUB", &["03-23,91,,,,,"]).gives(2, "8.2.3", MODEL_PRICE);
    clearing("RUB", &["03-31,91,,,94,95,96"])
        .set("ncc.other_exchange_price", "no")
        .gives(2, "8.2.1", 96.0);
}

#[test]
fn a_share_follows_the_clearing_rules_in_money() {
    let cases = [
        ("RUB", "310,305.5,300", 1, "7.3", 305.5),
        ("RUB", ",,300", 2, "8.2.1", 300.0),
        ("USD", "310,305.5,300", 1, "7.2.1", 310.0),
        ("USD", ",,300", 2, "7.2.3", 300.0),
    ];
    for (currency, prices, level, clause, price) in cases {
        let book = Book::security(&[
            ("kind", "share"),
            ("clearing", "yes"),
            ("currency", currency),
        ]);
        let output = book
            .quotes(
                "last,market_price_3,settlement_price",
                &[format!("03-31,{prices}")],
            )
            .run();
        let row = output.row("X");
        assert_eq!(
            (&row["level"], &row["rule"]),
            (&level.into(), &format!("NCC §{clause}").into())
        );
        assert_eq!(row["dirty"], price);
        assert!(row["clean_pct"].is_null() && !output.has("ncc.share_as_clearing"));
    }
    assert!(
        Book::security(&[("kind", "share")])
            .fails("ncc.share_without_price")
            .has("ncc.share_as_clearing")
    );
}

#[test]
fn the_days_settlement_price_comes_first_on_an_inactive_market() {
    Book::bond(&[])
        .quotes("settlement_price", &["03-31,96"])
        .gives(2, "8.2.1", 96.0);
    Book::bond(&[])
        .quotes("settlement_price", &["03-30,96"])
        .gives(2, "8.2.3", MODEL_PRICE);
    Book::bond(EUROBOND)
        .quotes("settlement_price,last", &["03-31,96,97"])
        .gives(2, "8.2.1", 96.0);
}

#[test]
fn an_inactive_eurobond_takes_the_median_of_its_quotes() {
    let day = |columns, prices| {
        Book::bond(columns).quotes("bid,offer,last", &[format!("03-31,{prices}")])
    };
    let medians = [
        ("90,94,93", 93.0),
        ("90,94,89", 90.0),
        ("90,94,95", 94.0),
        ("94,90,93", 93.0),
    ];
    let one_sided = [
        (",94,93", 93.0),
        (",94,95", 94.0),
        ("90,,93", 93.0),
        ("90,,89", 90.0),
    ];
    for (prices, expected) in medians
        .into_iter()
        .chain(one_sided)
        .chain([("90,94,", 92.0), (",,93", 93.0)])
    {
        let output = day(EUROBOND, prices).gives(2, "8.2.4a", expected);
        assert_eq!(output.has("ncc.crossed_quotes"), prices.starts_with("94"));
    }
    day(EUROBOND, "90,,").gives(2, "8.2.4b", MODEL_PRICE);
    day(EUROBOND, ",94,").gives(2, "8.2.4b", MODEL_PRICE);
    day(&[], "90,94,93").gives(2, "8.2.3", MODEL_PRICE);
}

#[test]
fn a_closed_day_takes_the_last_trading_days_quotes_only_by_the_setting() {
    let sunday = Book::bond(&[])
        .quotes("settlement_price", &["05-29,96"])
        .on("2026-05-31");
    let output = sunday.run();
    assert_eq!(output.row("X")["rule"], "NCC §8.2.3");
    assert!(output.has("ncc.market_closed"));
    assert!(
        !sunday
            .set("ncc.use_last_trading_day", "yes")
            .gives(2, "8.2.1", 96.0)
            .has("ncc.market_closed")
    );
}

#[test]
fn a_revaluation_between_month_ends_says_so() {
    assert!(
        Book::bond(&[])
            .on("2026-04-01")
            .run()
            .has("ncc.between_month_ends")
    );
    assert!(!Book::bond(&[]).run().has("ncc.between_month_ends"));
}
