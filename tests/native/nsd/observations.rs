//! What the curves may observe, and what they must not. The expected spreads are those put in.

use super::market::{Market, assert_spread, day, has_diagnostic};
use crate::support::assert_near;

/// A fifth of a point on a bond with a week to run is over 1,000 bp.
#[test]
fn a_bond_near_its_end_does_not_move_its_long_sibling() {
    let mut market = Market::new();
    market
        .bond("SHORT", 7, "issuer=Alfa")
        .bond("LONG", 1825, "issuer=Alfa");
    let alone = market.clone().quote("SHORT", [0], 1300.0).run();
    assert!(has_diagnostic(&alone, "LONG", "nsd.curve_too_short"));

    let one_day = market
        .clone()
        .quote("SHORT", [0], 1300.0)
        .quote("LONG", [0], 200.0)
        .run();
    assert_spread(&one_day, "LONG", "4.5.1", 200.0, 2.0);

    market
        .quote("SHORT", -30..=-1, 200.0)
        .quote("SHORT", [0], 1300.0);
    let output = market.deal("LONG", -30..=-1, 200.0).run();
    assert_spread(&output, "LONG", "4.5.1", 200.0, 5.0);
    assert!(!output.has("nsd.curve_misfit"));
}

/// 20,000 bp on a bond with a week to run is nearly four points, which is no noise.
#[test]
fn a_bond_near_its_end_is_a_misfit_only_if_its_price_is_far_out() {
    let output = Market::new()
        .bond("SHORT", 7, "issuer=Alfa")
        .bond("LONG", 1825, "issuer=Alfa")
        .quote("LONG", -30..=-1, 200.0)
        .quote("SHORT", [0], 20_000.0)
        .run();
    assert!(has_diagnostic(&output, "LONG", "nsd.curve_misfit"));
}

#[test]
fn a_government_bond_that_was_never_observed_is_warned_of() {
    let mut market = Market::new();
    let output = market.bond("G", 3650, "issuer_type=government").run();
    assert_spread(&output, "G", "5.1", 0.0, 1e-9);
    assert!(has_diagnostic(&output, "G", "nsd.no_government_spread"));
    assert!(
        !market
            .quote("G", [-1], 20.0)
            .run()
            .has("nsd.no_government_spread")
    );
}

#[test]
fn a_rejected_trade_does_not_return_as_the_close() {
    let mut market = Market::new();
    market
        .bond("A", 730, "")
        .deal("A", [-2, -1], 200.0)
        .trades("A", 0, &[70.0], 1.0);
    let close_alone = format!("A,{},70,,,70,70", day(0));
    let output = market.clone().line("quotes", &close_alone).run();
    assert_spread(&output, "A", "5.3", 200.0, 1e-6);
    assert!(has_diagnostic(&output, "A", "nsd.all_rejected"));

    let price = market.price("A", 0, 200.0);
    let two_sided = format!("A,{},70,{},{},70,70", day(0), price - 0.5, price + 0.5);
    let output = market.line("quotes", &two_sided).run();
    assert_spread(&output, "A", "4.5.1", 200.0, 1e-6);
}

#[test]
fn a_wide_or_crossed_quote_is_no_observation() {
    let run = |bid_and_offer: &str, widest: &str| {
        Market::new()
            .bond("A", 365, "")
            .line("quotes", &format!("A,{},,{bid_and_offer},,", day(0)))
            .run_with(&[("nsd.widest_quote", widest)])
    };
    assert_near(run("85.1,90.1", "5").number("A", "clean_pct"), 87.6, 1e-9);
    assert_near(run("80,90", "10").number("A", "clean_pct"), 85.0, 1e-9);
    for unused in ["85,90.01", "91,90"] {
        let output = run(unused, "5");
        assert!(output.row("A")["clean_pct"].is_null());
        assert!(has_diagnostic(&output, "A", "nsd.quote_unused"));
    }
}

#[test]
fn a_government_bond_keeps_its_last_spread() {
    for (age, is_old) in [(1, false), (40, true)] {
        let output = Market::new()
            .bond("TRADED", 3650, "issuer_type=government")
            .deal("TRADED", [-age - 1, -age], -250.0)
            .bond("OTHER", 3650, "issuer_type=government issuer=Minfin")
            .run();
        for id in ["TRADED", "OTHER"] {
            assert_spread(&output, id, "5.1", -250.0, 1e-6);
        }
        assert_eq!(output.has("nsd.old_government_spread"), is_old);
        assert!(!output.has("nsd.not_rated_abroad"));
    }
}

#[test]
fn an_international_rating_on_either_date_meets_the_scope() {
    let is_warned = |ratings: &[&str]| {
        let mut market = Market::new();
        market.bond("A", 730, "").quote("A", [0], 200.0);
        for rating in ratings {
            market.line("ratings", rating);
        }
        market.run().has("nsd.not_rated_abroad")
    };
    assert!(!is_warned(&["A,BB,,2021-01-01", "A,WD,,2022-04-01"]));
    assert!(!is_warned(&["A,BB,,2025-01-01"]));
    assert!(is_warned(&["A,BB,,2023-01-01", "A,WD,,2024-01-01"]));
}

#[test]
fn doubtful_ratings_and_editions_are_warned_of() {
    let mut market = Market::new();
    for (id, terms) in [
        ("STALE", "rating=ruAA"),
        ("KEPT-UP", "rating=ruAA"),
        ("UNDATED", "rating=BB"),
        ("SINGLE-B", "rating=B"),
        ("RU000A105A95", "currency=USD"),
        ("XS0000000001", "currency=USD"),
    ] {
        market.bond(id, 730, terms).quote(id, [0], 200.0);
    }
    market
        .line("ratings", "STALE,BB,,2021-06-01")
        .line("ratings", "UNDATED,ruAA,,2025-06-01")
        .line("ratings", "KEPT-UP,BB,,2025-06-01");
    let output = market.run();
    assert!(has_diagnostic(&output, "STALE", "nsd.stale_rating"));
    assert!(!has_diagnostic(&output, "KEPT-UP", "nsd.stale_rating"));
    assert!(has_diagnostic(&output, "UNDATED", "nsd.undated_rating"));
    assert!(!has_diagnostic(&output, "SINGLE-B", "nsd.undated_rating"));
    assert!(has_diagnostic(&output, "SINGLE-B", "nsd.misprinted_rating"));
    assert!(has_diagnostic(
        &output,
        "RU000A105A95",
        "nsd.domestic_issue"
    ));
    assert!(!has_diagnostic(
        &output,
        "XS0000000001",
        "nsd.domestic_issue"
    ));
}

#[test]
fn a_structured_note_stays_out_of_its_issuers_curve() {
    let mut market = Market::new();
    market.line("more", "id,structured\nNOTE,yes");
    for (id, spread) in [("PLAIN", 200.0), ("NOTE", -900.0)] {
        market.bond(id, 730, "issuer=Bank").quote(id, [0], spread);
    }
    let output = market.run();
    assert_spread(&output, "PLAIN", "4.5.1", 200.0, 1e-6);
    assert_spread(&output, "NOTE", "4.5.1", -900.0, 1e-6);
}

/// The exchange lists Kazakhstan's rouble bonds as a government's, with no country.
#[test]
fn another_countrys_bond_stays_out_of_the_federal_curve() {
    let mut market = Market::new();
    market.line("more", "id,name\nOURS,ОФЗ 26238\nTHEIRS,Казахст11");
    for (id, spread) in [("OURS", 10.0), ("THEIRS", 170.0)] {
        market
            .bond(id, 730, "issuer_type=government")
            .quote(id, [0], spread);
    }
    let output = market.bond("X", 730, "issuer_type=government").run();
    assert_spread(&output, "X", "4.5.1", 10.0, 1e-6);
}
