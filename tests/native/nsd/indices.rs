//! Method 3. With an observation's noise at 0.1 bp the curve passes through its one observation a day.

use super::market::{Market, assert_spread, day, has_diagnostic, zero_coupon_price};
use crate::support::{Output, assert_near};

/// In basis points. The update is linearised, so after a jump the curve misses by a little.
const CLOSE: f64 = 0.05;

fn sharp(market: &Market) -> Output {
    market.run_with(&[("nsd.noise_bp", "0.1"), ("nsd.price_noise", "0")])
}

/// With very short decay times a curve is little but its level, so even a large jump is met exactly.
fn sharp_and_level(market: &Market) -> Output {
    market.run_with(&[
        ("nsd.noise_bp", "0.1"),
        ("nsd.price_noise", "0"),
        ("nsd.start_lambda", "0.01"),
        ("nsd.start_eta", "0.01"),
        ("nsd.least_decay", "0.01"),
        ("nsd.start_decay_variance", "0"),
    ])
}

#[test]
fn the_sector_comes_before_the_index() {
    let mut market = Market::new();
    market
        .bond("X", 730, "industry=Retail rating=ruBBB")
        .index("RUCBTRBBBNS", [0], 500.0);
    market
        .bond("CITY", 730, "issuer_type=municipal rating=ruBBB")
        .quote("CITY", [0], 100.0);
    assert_spread(&market.run(), "X", "5.3.2", 500.0, CLOSE);
    let output = market
        .bond("A", 900, "industry=Metals rating=ruBBB")
        .quote("A", [0], 350.0)
        .run();
    assert_spread(&output, "X", "5.3.1", 350.0, CLOSE);
    assert_eq!(output.row("X")["method"], 3);
}

/// Appendix 2, with every index at a spread of its own. A zero-coupon bond's duration is its term.
#[test]
fn rating_and_duration_pick_the_index() {
    let names = "RUCBITR1Y RUCBTR3A3YNS RUCBTR3A5YNS RUCBTRAA3YNS RUCBTRAA5YNS RUCBTRA3YNS RUCBTRBBBNS RUCBTRA5YNS \
                 RUCBTR2B3B RUCBTRB2B RUMBITR1Y RUMBTR3A3YNS RUMBTRAA3YNS RUMBTRA3YNS RUMBTRBBBNS RUMBTR3+NS";
    let spread = |name: &str| {
        100.0 + 10.0 * names.split(' ').position(|other| other == name).unwrap() as f64
    };
    let cases = [
        (
            "corporate",
            "AAA",
            ["RUCBITR1Y", "RUCBTR3A3YNS", "RUCBTR3A5YNS"],
        ),
        (
            "corporate",
            "AA-",
            ["RUCBITR1Y", "RUCBTRAA3YNS", "RUCBTRAA5YNS"],
        ),
        (
            "corporate",
            "A+",
            ["RUCBITR1Y", "RUCBTRA3YNS", "RUCBTRA5YNS"],
        ),
        (
            "corporate",
            "BBB-",
            ["RUCBTRBBBNS", "RUCBTRBBBNS", "RUCBTRA5YNS"],
        ),
        (
            "corporate",
            "BB+",
            ["RUCBTR2B3B", "RUCBTR2B3B", "RUCBTR2B3B"],
        ),
        ("corporate", "C", ["RUCBTRB2B", "RUCBTRB2B", "RUCBTRB2B"]),
        (
            "municipal",
            "AAA",
            ["RUMBITR1Y", "RUMBTR3A3YNS", "RUMBTR3A3YNS"],
        ),
        (
            "municipal",
            "AA+",
            ["RUMBITR1Y", "RUMBTRAA3YNS", "RUMBTRAA3YNS"],
        ),
        (
            "municipal",
            "A-",
            ["RUMBITR1Y", "RUMBTRA3YNS", "RUMBTRA3YNS"],
        ),
        (
            "municipal",
            "BBB+",
            ["RUMBTRBBBNS", "RUMBTRBBBNS", "RUMBTRBBBNS"],
        ),
        (
            "municipal",
            "BB+",
            ["RUMBTRBBBNS", "RUMBTRBBBNS", "RUMBTR3+NS"],
        ),
    ];
    let mut market = Market::new();
    let mut wanted = Vec::new();
    for name in names.split(' ') {
        market.index(name, [0], spread(name));
    }
    for (sector, rating, [short, medium, long]) in cases {
        for (days, name) in [(364, short), (365, medium), (1095, medium), (1096, long)] {
            let id = format!("{sector}{rating}{days}");
            market.bond(
                &id,
                days,
                &format!("issuer_type={sector} rating=ru{rating}"),
            );
            wanted.push((id, spread(name)));
        }
    }
    let output = market.run();
    for (id, spread) in wanted {
        assert_spread(&output, &id, "5.3.2", spread, CLOSE);
    }
}

#[test]
fn a_pasted_table_replaces_the_appendix() {
    let mut market = Market::new();
    market
        .bond("X", 730, "rating=ruBBB")
        .bond("Y", 730, "rating=ruAAA")
        .index("RUCBTR3A3YNS", [0], 90.0);
    market
        .index("MINE", [0], 420.0)
        .index("OURS", [0], 410.0)
        .index("RUCBTRBBBNS", [0], 500.0);
    market
        .line("map", "first_group,last_group,medium_index")
        .line("map", "5,10,\"max(mine, ours)\"");
    let output = market.run();
    assert_spread(&output, "X", "5.3.2", 420.0, CLOSE);
    assert!(has_diagnostic(&output, "Y", "nsd.no_method"));
    for bad in ["10,12,OURS", "12,11,OURS", "12,20,OURS"] {
        assert_eq!(
            market
                .clone()
                .line("map", bad)
                .run()
                .diagnostic("nsd.no_method")["row"],
            3
        );
    }
}

/// The issuer stood 100, 200 and 300 bp over its index: 0.9 × (0.9 × 100 + 0.1 × 200) + 0.1 × 300 = 129.
#[test]
fn the_issuers_spread_to_the_index_is_smoothed() {
    let mut market = Market::new();
    market
        .bond("X", 730, "rating=ruBBB")
        .index("RUCBTRBBBNS", -12..=-10, 300.0)
        .index("RUCBTRBBBNS", -9..=0, 350.0);
    market
        .quote("X", [-12], 400.0)
        .quote("X", [-11], 500.0)
        .quote("X", [-10], 600.0);
    assert_spread(
        &market.run_with(&[
            ("nsd.noise_bp", "0.1"),
            ("nsd.price_noise", "0"),
            ("nsd.tenor_days", "0"),
        ]),
        "X",
        "5.3.2",
        479.0,
        CLOSE,
    );
}

/// The issuer stood 100 bp over its old index. The new one is at 300, and the groups' medians are 150 and 400.
#[test]
fn a_new_rating_shifts_the_issuers_spread_after_a_month_unobserved() {
    let regraded = |unobserved: i32, peers_seen: i32| {
        let mut market = Market::new();
        market
            .bond("X", 730, "industry=Retail")
            .line("ratings", "X,ruAA,,")
            .line("ratings", &format!("X,ruBBB,,{}", day(-5)));
        market
            .index("RUCBTRAA3YNS", -40..=0, 120.0)
            .index("RUCBTRBBBNS", -40..=0, 300.0)
            .quote("X", [-unobserved], 220.0);
        for (id, rating, spread) in [
            ("A", "AA", 150.0),
            ("B", "BBB", 380.0),
            ("C", "BBB", 400.0),
            ("D", "BBB", 900.0),
        ] {
            market
                .bond(id, 730, &format!("industry=Metals rating=ru{rating}"))
                .quote(id, [peers_seen], spread);
        }
        sharp_and_level(&market)
    };
    assert_spread(&regraded(29, -10), "X", "5.3.2", 400.0, CLOSE);
    assert_spread(&regraded(30, -10), "X", "5.3.2", 650.0, CLOSE);
    assert!(has_diagnostic(
        &regraded(30, -35),
        "X",
        "nsd.no_group_medians"
    ));
}

/// The issuer's curve rises by 200 bp from one year to five, and keeps a slope when an index moves it.
#[test]
fn the_last_curve_is_carried_on_and_not_begun_again() {
    let mut market = Market::new();
    market.bond("SHORT", 365, "issuer=Alfa currency=EUR").bond(
        "LONG",
        1825,
        "issuer=Alfa currency=EUR",
    );
    market
        .quote("SHORT", -20..=-1, 200.0)
        .quote("LONG", -20..=-1, 400.0);
    let with_index_at = |spread| sharp(market.clone().index("EUR-CORPORATES", [0], spread));
    let low = with_index_at(270.0);
    let high = with_index_at(320.0);
    assert!(low.number("LONG", "spread_bp") - low.number("SHORT", "spread_bp") > 150.0);
    // The index moves the curve by 50 bp at two years, and the other terms follow most of the way.
    let moved = |id| high.number(id, "spread_bp") - low.number(id, "spread_bp");
    for id in ["SHORT", "LONG"] {
        assert!((25.0..=65.0).contains(&moved(id)), "{id}: {}", moved(id));
    }
}

/// The month's spreads are 280, 320 and 300 bp, whose sample deviation is 20. The quantiles are the tables'.
#[test]
fn the_bounds_are_normal_quantiles_of_the_last_months_spreads() {
    for (terms, name, clause, z) in [
        ("rating=ruBBB", "RUCBTRBBBNS", "5.3.2", 1.959_964),
        ("currency=EUR industry=Banks", "EUR-BANKS", "5.2", 1.644_854),
    ] {
        let mut market = Market::new();
        market
            .bond("X", 730, terms)
            .index(name, [-31], 200.0)
            .index(name, [-30], 280.0)
            .index(name, [-9], 320.0);
        let output = sharp_and_level(market.index(name, [0], 300.0));
        assert_spread(&output, "X", clause, 300.0, CLOSE);
        assert_near(
            output.number("X", "lower_pct"),
            zero_coupon_price(730, 300.0 + 20.0 * z),
            1e-3,
        );
        assert_near(
            output.number("X", "upper_pct"),
            zero_coupon_price(730, 300.0 - 20.0 * z),
            1e-3,
        );
    }
}

#[test]
fn a_eurobond_takes_the_index_of_the_settings_with_no_issuers_spread() {
    let mut market = Market::new();
    market
        .bond("X", 730, "currency=EUR")
        .quote("X", [-40], 700.0)
        .index("IFX", -40..=0, 250.0);
    let output = market.run_with(&[
        ("nsd.eur_corporate_index", "ifx"),
        ("nsd.noise_bp", "0.1"),
        ("nsd.price_noise", "0"),
    ]);
    assert_spread(&output, "X", "5.2", 250.0, CLOSE);
    assert!(has_diagnostic(&output, "X", "nsd.far_from_index"));
}

#[test]
fn a_government_bond_that_was_never_observed_takes_a_spread_of_zero() {
    let output = Market::new().bond("X", 730, "issuer_type=government").run();
    assert_spread(&output, "X", "5.1", 0.0, 0.0);
    assert_near(output.number("X", "clean_pct"), 100.0 / 1.21, 1e-10);
}

#[test]
fn a_late_index_warns_and_a_long_silent_one_is_refused() {
    let seen = |last: i32| {
        Market::new()
            .bond("X", 730, "rating=ruBBB")
            .index("RUCBTRBBBNS", [-200, last], 300.0)
            .run()
    };
    assert_spread(&seen(-7), "X", "5.3.2", 300.0, CLOSE);
    assert!(seen(-7).has("nsd.curve_not_moved") && !seen(0).has("nsd.curve_not_moved"));
    assert!(
        seen(-8).diagnostic("nsd.no_method")["message"]
            .as_str()
            .unwrap()
            .contains("RUCBTRBBBNS")
    );
}
