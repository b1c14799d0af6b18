//! Method 2. A curve that has only ever seen one spread is flat at it, which gives the closed forms.

use super::literal;
use super::market::{BASE, Market, assert_spread, day, has_diagnostic, zero_coupon_price};
use crate::support::assert_near;

const EXACT: f64 = 1e-6;

/// Sloped, humped and moving spreads, with a gap of two months, against the filter of `literal`.
#[test]
fn the_curve_and_its_bounds_agree_with_the_literal_filter() {
    let mut market = Market::new();
    let bonds = [("S", 300), ("M", 1200), ("L", 3000)];
    for (id, days) in bonds.into_iter().chain([("X", 730)]) {
        market.bond(id, days, "issuer=Alfa");
    }
    let offsets = || (-100..=0).filter(|offset| offset % 7 != -3 && !(-80..-20).contains(offset));
    let spread = |offset: i32, days: i32, side: f64| {
        let time = f64::from(offset);
        let years = f64::from(days - offset) / 365.0;
        250.0
            + time
            + (90.0 + 0.5 * time) * libm::sin(years / 3.0)
            + 8.0 * libm::sin(time * years)
            + side * (9.0 + years)
    };
    for offset in offsets() {
        for (id, days) in bonds {
            let [close, low, high] = [0.0, 1.0, -1.0]
                .map(|side| zero_coupon_price(days - offset, spread(offset, days, side)));
            market.line(
                "quotes",
                &format!("{id},{},{close:.12},,,{low:.12},{high:.12}", day(offset)),
            );
        }
    }
    let output = market.run();
    for (field, side) in [("clean_pct", 0.0), ("lower_pct", 1.0), ("upper_pct", -1.0)] {
        let seen = |offset, side| {
            bonds.map(|(_, days)| {
                (
                    f64::from(days - offset) / 365.0,
                    spread(offset, days, side) / 1e4,
                )
            })
        };
        let state = literal::filter(
            &offsets()
                .map(|offset| (offset, seen(offset, side)))
                .collect::<Vec<_>>(),
            |offset| seen(offset, 0.0),
        );
        assert!((state[3] - 2.0).abs() > 0.01, "λ must have moved");
        assert_near(
            output.number("X", field),
            zero_coupon_price(730, 1e4 * literal::nss(&state, 2.0)),
            1e-6,
        );
    }
}

#[test]
fn the_issuer_comes_before_the_peers_and_only_on_the_day() {
    let mut market = Market::new();
    market.bond("X", 700, "issuer=Alfa industry=Transport rating=ruAA");
    market
        .bond("OWN", 900, "issuer=Alfa")
        .quote("OWN", [-1], 100.0);
    market
        .bond("PEER", 500, "industry=транспорт rating=AA(RU)")
        .quote("PEER", [-1, 0], 300.0);
    market
        .bond("OTHER-TRADE", 500, "industry=Retail rating=ruAA")
        .quote("OTHER-TRADE", [0], 900.0);
    market
        .bond("OTHER-GROUP", 500, "industry=Transport rating=ruAA-")
        .quote("OTHER-GROUP", [0], 900.0);
    market
        .bond("DOLLARS", 500, "issuer=Alfa currency=USD")
        .quote("DOLLARS", [0], 900.0);
    assert_spread(&market.run(), "X", "4.5.2", 300.0, EXACT);
    let output = market.quote("OWN", [0], 100.0).run();
    assert_spread(&output, "X", "4.5.1", 100.0, EXACT);
    assert_near(
        output.number("X", "clean_pct"),
        zero_coupon_price(700, 100.0),
        1e-9,
    );
    assert_eq!(
        (&output.row("X")["method"], &output.row("X")["level"]),
        (&2.into(), &2.into())
    );
}

#[test]
fn a_eurobond_needs_three_peers_of_its_rating_and_segment() {
    let mut market = Market::new();
    market.bond("X", 700, "currency=EUR industry=Retail rating=BBB");
    for (id, terms) in [
        ("A", "Metals rating=BBB"),
        ("B", "Mining rating=Baa2"),
        ("C", "Banks rating=BBB"),
        ("D", "Metals rating=A"),
    ] {
        market
            .bond(id, 900, &format!("currency=EUR industry={terms}"))
            .quote(id, [0], 200.0);
    }
    assert!(has_diagnostic(&market.run(), "X", "nsd.no_method"));
    market
        .bond("E", 400, "currency=EUR industry=Metals rating=BBB")
        .quote("E", [0], 200.0);
    assert_spread(&market.run(), "X", "4.4.2", 200.0, EXACT);
}

/// From 31 March 2026 to 31 March 2028 is two years by 30/360, and 731 days.
#[test]
fn a_dollar_bond_follows_its_borrower_and_counts_30_360() {
    let mut market = Market::new();
    market
        .bond("X", 731, "currency=USD issuer=One borrower=Alfa")
        .bond("A", 365, "currency=USD issuer=Two borrower=Alfa");
    let output = market.quote("A", [0], 200.0).run();
    assert_spread(&output, "X", "4.4.1", 200.0, EXACT);
    assert_near(
        output.number("X", "clean_pct"),
        100.0 * libm::exp(-2.0 * (BASE + 0.02)),
        1e-9,
    );
    assert_near(
        market
            .run_with(&[("nsd.usd_day_count", "act/365")])
            .number("X", "clean_pct"),
        zero_coupon_price(731, 200.0),
        1e-9,
    );
}

#[test]
fn a_quote_with_no_close_gives_the_middle_of_bid_and_offer() {
    let mut market = Market::new();
    let output = market
        .bond("A", 365, "")
        .line("quotes", &format!("A,{},0,88,89,87.5,90", day(0)))
        .run();
    for (field, price) in [
        ("clean_pct", 88.5),
        ("lower_pct", 88.0),
        ("upper_pct", 89.0),
    ] {
        assert_near(output.number("A", field), price, 1e-9);
    }
}

#[test]
fn the_curve_is_flat_outside_the_tenors_of_the_last_thirty_days() {
    let run = |seen_long: i32| {
        let mut market = Market::new();
        for (id, days) in [
            ("SHORT", 91),
            ("A", 730),
            ("B", 803),
            ("LONG", 3650),
            ("SEEN", 4000),
        ] {
            market.bond(id, days, "issuer=Alfa");
        }
        market
            .quote("SEEN", [seen_long], 300.0)
            .quote("A", -40..=0, 200.0)
            .quote("B", -40..=0, 240.0)
            .run()
    };
    let output = run(-31);
    assert_eq!(
        output.number("SHORT", "spread_bp"),
        output.number("A", "spread_bp")
    );
    assert_eq!(
        output.number("LONG", "spread_bp"),
        output.number("SEEN", "spread_bp")
    );
    assert_near(output.number("LONG", "spread_bp"), 240.0, 20.0);
    let output = run(-30);
    assert_ne!(
        output.number("LONG", "spread_bp"),
        output.number("SEEN", "spread_bp")
    );
}

/// X last traded at 500 bp, outside its issuer's curve, which has since gone from 200 to 230 bp.
/// By §4.6 its spread is 530 for 14 days and 230 from the 30th.
#[test]
fn the_last_market_spread_moves_with_the_curve_and_fades_into_it() {
    for (age, weight) in [
        (1, 0.0),
        (14, 0.0),
        (15, 1.0 / 16.0),
        (22, 0.5),
        (29, 15.0 / 16.0),
        (30, 1.0),
        (200, 1.0),
    ] {
        let mut market = Market::new();
        market
            .bond("X", 730, "issuer=Alfa subordinated=yes")
            .bond("A", 730, "issuer=Alfa");
        // The first market price is 300 bp below the curve and the second 300 above, so the add-on is nil.
        market
            .deal("X", [-age - 2, -age - 1], -100.0)
            .deal("X", [-age], 500.0);
        let output = market
            .quote("A", [-age - 1, -age], 200.0)
            .quote("A", [0], 230.0)
            .run_with(&[("nsd.noise_bp", "0.1"), ("nsd.price_noise", "0")]);
        assert_spread(
            &output,
            "X",
            "4.5.1",
            weight * 230.0 + (1.0 - weight) * 530.0,
            0.01,
        );
        // The curves of the bounds know nothing of the anchor, so the corridor is widened to the price.
        assert_near(
            output.number("X", "lower_pct"),
            output.number("X", "clean_pct"),
            1e-3,
        );
        assert_near(
            output.number("X", "upper_pct"),
            zero_coupon_price(730, 230.0),
            1e-3,
        );
    }
}

#[test]
fn a_curve_that_cannot_meet_its_observations_warns() {
    let mut market = Market::new();
    market
        .bond("A", 730, "issuer=Alfa")
        .bond("B", 730, "issuer=Alfa")
        .quote("A", [0], 200.0);
    assert!(
        !market
            .clone()
            .quote("B", [0], 380.0)
            .run()
            .has("nsd.curve_misfit")
    );
    assert!(has_diagnostic(
        &market.quote("B", [0], 420.0).run(),
        "A",
        "nsd.curve_misfit"
    ));
}

/// Each group has one peer, quoted at 100 bp times its number, so the spread names the group.
#[test]
fn the_rating_that_counts_picks_the_group() {
    let national = "AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC CC C";
    let mut market = Market::new();
    for (group, letters) in (1..).zip(national.split(' ')) {
        let id = format!("G{group}");
        market
            .bond(&id, 500, &format!("industry=Retail rating=ru{letters}"))
            .quote(&id, [0], f64::from(100 * group));
    }
    let international =
        "A:1 BBB-:1 BB+:3 BB:5 BB-:7 B+:9 B:11 B-:13 CCC+:15 CCC:16 CCC-:17 CC:18 C:19";
    let plain = international
        .split(' ')
        .filter_map(|pair| pair.split_once(':'));
    let mut cases: Vec<_> = plain
        .map(|(letters, group)| (format!("{letters},issue,"), group.parse().unwrap()))
        .collect();
    cases.extend(
        [
            ("AA(RU),issue, ruA,issue, ruB,issuer,", 6.0),
            ("ruAAA,issue, BB,guarantor,", 5.0),
            ("Ba1,issuer, B,guarantor, CCC,borrower,", 3.0),
            ("ruA,issue, BB+,issuer,2021-01-01 WD,issuer,2022-04-15", 6.0),
            ("ruA,issue,2020-01-01 ruB,issue,2026-04-01", 6.0),
        ]
        .map(|(ratings, group)| (ratings.to_owned(), group)),
    );
    for (index, (ratings, _)) in cases.iter().enumerate() {
        market.bond(&format!("X{index}"), 500, "industry=Retail");
        for rating in ratings.split(' ') {
            market.line("ratings", &format!("X{index},{rating}"));
        }
    }
    let output = market.run();
    for (index, (_, group)) in cases.iter().enumerate() {
        assert_spread(&output, &format!("X{index}"), "4.5.2", 100.0 * group, EXACT);
    }
    // The 19 peers, and the two cases that have national ratings alone.
    let unrated = output.diagnostic("nsd.not_rated_abroad")["message"].as_str();
    assert!(
        unrated.unwrap().starts_with("21 rouble bonds"),
        "{unrated:?}"
    );
}

#[test]
fn a_eurobond_takes_its_borrowers_rating_before_its_issuers() {
    let mut market = Market::new();
    market
        .bond("X", 700, "currency=EUR")
        .line("ratings", "X,BB,borrower,")
        .line("ratings", "X,B,issuer,");
    for (id, rating, spread) in [("A", "BB", 200.0), ("B", "B", 600.0)] {
        market
            .bond(id, 900, &format!("currency=EUR rating={rating}"))
            .quote(id, [0], spread);
    }
    assert_spread(
        &market.run_with(&[("nsd.eurobond_min_peers", "1")]),
        "X",
        "4.4.2",
        200.0,
        EXACT,
    );
}
