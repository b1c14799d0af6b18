//! What the cascade refuses, and what it must not look at.

use super::market::{Market, assert_spread, day, has_diagnostic};
use crate::support::{Output, example};

#[test]
fn data_after_the_valuation_date_changes_nothing() {
    let (request, _) = example("nsd");
    let trades = "id,date,price_pct,quantity\n".to_owned()
        + &"TRADED,2026-04-01,50,900\nINDEXED,2026-04-02,60,9\n".repeat(99);
    let later = [
        trades.as_str(),
        "id,date,close\nQUOTED-1,2026-04-01,70\nINDEXED,2026-04-01,70\n",
        "index,date,yield_pct,duration_days\nRUCBTRBBBNS,2026-04-01,40,300\n",
        "curve,date,tenor,rate_pct\nRUB,2026-04-01,1,30\n",
        "id,agency,rating,date\nINDEXED,Expert RA,ruD,2026-04-01\nSAME-PEERS,Fitch,B,2026-04-01\n",
    ];
    let with_later = (0..)
        .zip(later)
        .fold(request.clone(), |all, (index, text)| {
            all.file(&format!("{index}.csv"), text)
        });
    assert_eq!(Output::of(&with_later).0, Output::of(&request).0);
}

#[test]
fn what_the_method_does_not_cover_is_refused_by_name_and_feeds_no_curve() {
    let refused = [
        ("bond_type=floating", "nsd.floater"),
        ("floating_index=RUONIA", "nsd.floater"),
        ("bond_type=linker", "nsd.linker"),
        ("bond_type=mortgage", "nsd.mortgage"),
        ("currency=CNY", "nsd.currency"),
        ("defaulted=yes", "nsd.defaulted"),
        ("rating=ruD", "nsd.defaulted"),
    ];
    let mut market = Market::new();
    market
        .bond("A", 730, "issuer=Alfa")
        .quote("A", [0], 200.0)
        .bond("SHARE", 730, "kind=share");
    for (terms, _) in refused {
        market
            .bond(terms, 730, &format!("issuer=Alfa {terms}"))
            .quote(terms, [0], 900.0);
    }
    let output = market.run();
    for (id, code) in refused {
        assert!(
            has_diagnostic(&output, id, code) && output.row(id)["clean_pct"].is_null(),
            "{id}"
        );
    }
    assert_spread(&output, "A", "4.5.1", 200.0, 1e-6);
    assert_eq!(output.rows().len(), 1 + refused.len());
    assert!(
        output.has("nsd.shares_left_out")
            && output.has("nsd.bonds_left_out")
            && output.has("nsd.not_official")
    );
}

#[test]
fn a_defaulted_bond_may_still_have_a_market_price() {
    let output = Market::new()
        .bond("X", 730, "defaulted=yes")
        .deal("X", [-1, 0], 5000.0)
        .run();
    assert_spread(&output, "X", "3.13", 5000.0, 1e-6);
}

#[test]
fn gaps_of_months_give_a_result_or_a_reason() {
    let mut market = Market::new();
    market
        .bond("TRADED", 730, "")
        .deal("TRADED", [-400, -200, 0], 300.0);
    market
        .bond("QUOTED", 730, "")
        .quote("QUOTED", [-400, -200, 0], 300.0);
    let output = market
        .bond("LAPSED", 730, "")
        .deal("LAPSED", [-400, -200], 300.0)
        .run();
    assert_spread(&output, "TRADED", "3.13", 300.0, 1e-6);
    assert_spread(&output, "QUOTED", "4.5.1", 300.0, 1e-6);
    assert!(
        output.diagnostic("nsd.no_method")["message"]
            .as_str()
            .unwrap()
            .contains("no rating")
    );
}

#[test]
fn past_days_with_no_base_curve_or_an_old_one_are_named() {
    let with_curves = |first: i32| {
        let mut market = Market::new();
        market
            .without("curves")
            .line("curves", "curve,date,tenor,rate_pct");
        market.line(
            "curves",
            &format!("RUB,{},1,10\nRUB,{},1,10", day(first), day(0)),
        );
        market.bond("A", 730, "").quote("A", [-10, 0], 200.0).run()
    };
    assert!(has_diagnostic(&with_curves(-5), "A", "nsd.prices_unused"));
    assert!(with_curves(-18).has("nsd.stale_history"));
    assert!(
        !with_curves(-17).has("nsd.stale_history") && !with_curves(-17).has("nsd.prices_unused")
    );
}

/// The flows begin 30 days ago, so an older price would be set against too few coupons.
#[test]
fn a_price_from_before_the_pasted_flows_is_not_used() {
    let mut market = Market::new();
    market
        .line("more", "id,face\nX,1000")
        .line("flows", "id,date,start,coupon,principal");
    market.line("flows", &format!("X,{},{},100,1000", day(335), day(-30)));
    let alone = market.line("quotes", &format!("X,{},98,,,,", day(0))).run();
    let output = market
        .line("quotes", &format!("X,{},90,,,,", day(-31)))
        .run();
    assert_eq!(output.rows(), alone.rows());
    assert!(has_diagnostic(&output, "X", "nsd.prices_unused"));
}

#[test]
fn absurd_prices_give_a_finite_result_or_an_error() {
    for (price, quantity) in [
        ("1e300", "1e300"),
        ("1e-300", "1e-300"),
        ("1e-6", "1"),
        ("1e9", "1e15"),
    ] {
        let mut market = Market::new();
        market
            .bond("A", 1, "issuer=Alfa")
            .bond("B", 9000, "issuer=Alfa")
            .bond("C", 700, "issuer=Alfa");
        for (id, offset) in [("A", -1), ("B", -1), ("A", 0), ("B", 0)] {
            market.deal(id, [offset - 2], 200.0).line(
                "trades",
                &format!("{id},{},{price},{quantity}", day(offset)),
            );
            market.line("trades", &format!("{id},{},90,5", day(offset)));
            market.line("quotes", &format!("{id},{},{price},,,,", day(offset)));
        }
        let output = market.run();
        for row in output.rows() {
            let failed = output
                .diagnostics()
                .iter()
                .any(|issue| issue["id"] == row["id"] && issue["severity"] == "error");
            assert!(
                ["clean_pct", "lower_pct", "upper_pct"]
                    .iter()
                    .all(|field| row[field].is_null() == failed),
                "{row}"
            );
        }
    }
}
