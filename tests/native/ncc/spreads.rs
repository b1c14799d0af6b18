//! §8.2.2: ratings, liquid bonds and the spread of each notch.

use proptest::prelude::*;

use super::Book;
use crate::support::{Output, assert_near, seeded};

const NOTCHES: [&str; 17] = [
    "AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-", "BB+", "BB", "BB-", "B+",
    "B", "B-", "CCC+",
];

/// An untraded bond named after each notch, and liquid bonds `P0`, `P1`… with these ratings and Z-spreads.
fn market(peers: &[(&str, f64)]) -> Book {
    let peers = || {
        peers
            .iter()
            .enumerate()
            .map(|(place, &(rating, z))| (format!("P{place}"), rating, z))
    };
    let all = || {
        NOTCHES
            .iter()
            .map(|&notch| (format!("of {notch}"), notch))
            .chain(peers().map(|peer| (peer.0, peer.1)))
    };
    let securities: String = all()
        .map(|(id, _)| format!("\n{id},1000,2027-03-31,0"))
        .collect();
    let ratings: String = all()
        .map(|(id, rating)| format!("\n{id},{rating},Fitch,issuer"))
        .collect();
    let quotes: String = peers()
        .map(|(id, _, z)| format!("\n{id},2026-03-31,2200,{z}"))
        .collect();
    Book::new()
        .table(
            "securities",
            &format!("id,face,maturity,coupon_rate_pct{securities}"),
        )
        .table("ratings", &format!("id,rating,agency,holder{ratings}"))
        .table("quotes", &format!("id,date,turnover,z_spread_bp{quotes}"))
}

#[track_caller]
fn assert_spreads(book: &Book, expected: &[(&str, f64)]) -> Output {
    let output = book.run();
    for (notch, spread) in expected {
        assert_near(
            output.number(&format!("of {notch}"), "spread_bp"),
            *spread,
            1e-7,
        );
    }
    output
}

/// Two liquid BB bonds, whose quotes the test gives.
fn two_peers(quotes: &str) -> Book {
    market(&[("BB", 0.0), ("BB", 0.0)]).table("quotes", quotes)
}

#[test]
fn a_notch_takes_the_median_of_its_liquid_bonds() {
    let peers = [
        ("BB", 900.0),
        ("BB", 100.0),
        ("BB", 200.0),
        ("B", 300.0),
        ("B", 400.0),
    ];
    assert_spreads(&market(&peers), &[("BB", 200.0), ("B", 350.0)]);
}

#[test]
fn empty_notches_lie_on_a_line_and_the_ends_repeat() {
    let expected = [
        ("BBB-", 200.0),
        ("BB+", 200.0),
        ("BB-", 300.0),
        ("B+", 400.0),
        ("B-", 500.0),
    ];
    assert!(
        !assert_spreads(&market(&[("BB", 200.0), ("B", 500.0)]), &expected).has("ncc.not_monotone")
    );
}

#[test]
fn the_cap_is_applied_once() {
    let falling = market(&[("BB+", 300.0), ("BB", 200.0), ("BB-", 100.0)]);
    assert!(
        assert_spreads(&falling, &[("BB+", 200.0), ("BB", 100.0), ("BB-", 100.0)])
            .has("ncc.not_monotone")
    );
    for (worse, capped) in [(199.0, 199.0), (200.0, 200.0), (201.0, 200.0)] {
        let book = market(&[("BB+", 100.0), ("BB", 200.0), ("BB-", worse)]);
        assert!(!assert_spreads(&book, &[("BB", capped)]).has("ncc.not_monotone"));
    }
}

#[test]
fn above_the_sovereign_its_capped_spread_falls_to_zero_at_aaa() {
    let book = market(&[("BBB", 10.0), ("BBB-", 180.0), ("BB+", 90.0)]);
    assert_spreads(
        &book,
        &[("AAA", 0.0), ("AA+", 10.0), ("BBB", 80.0), ("BBB-", 90.0)],
    );
    assert_spreads(
        &book.clone().set("ncc.sovereign_rating", "BBB"),
        &[("AA", 2.5), ("BBB", 10.0)],
    );
    assert_spreads(&book.set("ncc.sovereign_rating", "AAA"), &[("AAA", 10.0)]);
}

#[test]
fn the_worst_rating_ends_the_range() {
    let book = market(&[("BB", 200.0), ("B-", 600.0), ("CCC+", 900.0)]);
    let output = assert_spreads(&book, &[("B-", 600.0), ("CCC+", 600.0)]);
    assert_eq!(output.diagnostic("ncc.below_worst_rating")["id"], "of CCC+");
    assert_spreads(
        &book.clone().set("ncc.worst_rating", "CCC+"),
        &[("CCC+", 900.0)],
    );
    assert_spreads(&book.clone().set("ncc.worst_rating", "B"), &[("B-", 200.0)]);
    assert!(
        book.set("ncc.worst_rating", "BBB")
            .run()
            .has("ncc.range_reversed")
    );
}

#[test]
fn a_liquid_bond_traded_on_the_day() {
    let book = two_peers(
        "id,date,volume,z_spread_bp\nP0,2026-03-31,1,100\nP1,2026-03-30,5,900\nP1,2026-03-31,0,300",
    );
    assert_spreads(&book, &[("BB", 100.0)]);
    assert_spreads(&book.set("ncc.liquid_must_trade", "no"), &[("BB", 200.0)]);
}

#[test]
fn a_liquid_bond_reaches_both_turnovers() {
    // P0's month is 1,100.1 + 1,102.1 over 22 days: 100.1 a day.
    let book = two_peers(
        "id,date,turnover,z_spread_bp\nP0,2026-02-27,90000,\nP0,2026-03-02,1100.1,\nP0,2026-03-31,1102.1,100\n\
         P1,2026-03-31,90000,300",
    );
    let day = [("1102.09", 200.0), ("1102.1", 200.0), ("1102.11", 300.0)];
    for (least, median) in day {
        assert_spreads(
            &book.clone().set("ncc.liquid_day_turnover", least),
            &[("BB", median)],
        );
    }
    for (least, median) in [("100.09", 200.0), ("100.1", 200.0), ("100.11", 300.0)] {
        assert_spreads(
            &book.clone().set("ncc.liquid_average_turnover", least),
            &[("BB", median)],
        );
    }
}

#[test]
fn a_government_bond_is_no_peer_and_takes_no_spread() {
    let book = market(&[("BB", 100.0), ("BB", 300.0)])
        .table("types", "id,issuer_type\nP0,government\nP1,municipal");
    assert_eq!(
        assert_spreads(&book, &[("BB", 300.0)]).number("P0", "spread_bp"),
        0.0
    );
}

#[test]
fn a_missing_z_spread_is_solved_from_the_price() {
    // 80 is 100 / (1.1 + 0.15).
    for column in ["market_price_3", "close", "wap", "last", "settlement_price"] {
        assert_spreads(
            &two_peers(&format!("id,date,volume,{column}\nP0,2026-03-31,1,80")),
            &[("BB", 1500.0)],
        );
    }
    assert_spreads(
        &two_peers("id,date,volume,close,z_spread_bp\nP0,2026-03-31,1,80,70"),
        &[("BB", 70.0)],
    );
    let unpriced = two_peers("id,date,volume\nP0,2026-03-31,1");
    for given in [
        "price_pct\nP0,80",
        "dirty\nP0,800",
        "ytm_pct\nP0,25",
        "z_spread_bp\nP0,1500",
    ] {
        assert_spreads(
            &unpriced
                .clone()
                .table("securities 2", &format!("id,{given}")),
            &[("BB", 1500.0)],
        );
    }
    let old = unpriced
        .table("securities 2", "id,price_pct,price_date\nP0,80,2026-03-30")
        .run();
    assert!(old.has("ncc.no_liquid_bonds"));
}

#[test]
fn a_liquid_bond_with_no_spread_is_left_out_with_a_warning() {
    let book = two_peers("id,date,volume,z_spread_bp\nP0,2026-03-31,1,\nP1,2026-03-31,1,300");
    assert_eq!(
        assert_spreads(&book, &[("BB", 300.0)]).diagnostic("ncc.peer_left_out")["id"],
        "P0"
    );
}

#[test]
fn on_a_closed_day_the_peers_are_the_last_trading_days() {
    let book = two_peers("id,date,volume,z_spread_bp\nP0,2026-05-29,1,100").on("2026-05-31");
    assert_spreads(&book, &[("BB", 100.0)]);
}

fn rated(rows: &str) -> Book {
    let spreads = "rating,credit_spread_bp\nBB+,100\nBa2,200\nBB-,300\nB-,500";
    let ratings = format!("id,rating,agency,date\n{rows}");
    Book::bond(&[("issuer", "I")])
        .table("rating_spreads", spreads)
        .table("ratings", &ratings)
}

#[test]
fn fitch_comes_before_sp_and_sp_before_moodys() {
    let cases = [
        ("I,Ba1,Moody's,\nI,BB,S&P,\nI,BB-,Fitch,", "BB-"),
        ("I,Ba1,Moody's,\nI,BB,S&P,\nI,BB-,,", "BB"),
        ("I,Ba3,Moody's,\nI,BB+,,\nI,BB,,", "BB"),
        ("I,Ba1,Moody's,\nI,ruAAA,,", "BB+"),
        (
            "I,BB,Fitch,2020-01-01\nI,BB+,Fitch,2026-03-31\nI,BB-,Fitch,2026-04-01",
            "BB+",
        ),
        (
            "I,BB,Fitch,2020-01-01\nI,WD,Fitch,2022-03-25\nI,BB-,S&P,",
            "BB-",
        ),
    ];
    for (rows, notch) in cases {
        assert_eq!(rated(rows).run().row("X")["rating"], notch, "{rows}");
    }
}

#[test]
fn an_issuer_with_no_international_rating_takes_the_worst() {
    for (rows, code) in [
        ("I,ruAAA,,", "ncc.unrated"),
        ("X,BB+,Fitch,", "ncc.rating_not_of_issuer"),
    ] {
        let output = rated(rows).run();
        assert_eq!(output.number("X", "spread_bp"), 500.0);
        assert_eq!(output.diagnostic(code)["severity"], "warning");
    }
}

#[test]
fn a_pasted_table_replaces_the_liquid_bonds() {
    let book =
        market(&[("BB", 900.0)]).table("rating_spreads", "rating,credit_spread_bp\nBB,250\nB,240");
    let output = assert_spreads(&book, &[("BB", 250.0), ("B", 240.0)]);
    assert!(output.has("ncc.not_monotone"));
    assert!(output.row("of BB-")["dirty"].is_null() && output.has("ncc.notch_not_pasted"));
}

#[test]
fn the_latest_pasted_table_counts() {
    let pasted = |rows| {
        market(&[("BB", 900.0)]).table(
            "rating_spreads",
            &format!("rating,credit_spread_bp,date\n{rows}"),
        )
    };
    let current = pasted("BB,100,2026-02-28\nBB,200,2026-03-31\nBB,300,2026-04-01\nBB,400,");
    assert!(!assert_spreads(&current, &[("BB", 200.0)]).has("ncc.pasted_spreads_stale"));
    assert!(
        assert_spreads(&pasted("BB,100,2026-03-30"), &[("BB", 100.0)])
            .has("ncc.pasted_spreads_stale")
    );
    assert!(
        assert_spreads(&pasted("BB,100,2026-04-01"), &[("BB", 900.0)])
            .has("ncc.pasted_spreads_later")
    );
}

#[test]
fn a_doubtful_or_missing_table_is_named() {
    let pasted = |rows| {
        Book::bond(&[]).table(
            "rating_spreads",
            &format!("rating,credit_spread_bp\n{rows}"),
        )
    };
    assert!(
        pasted("B-,19.9")
            .run()
            .has("ncc.pasted_spreads_look_like_percent")
    );
    assert!(
        !pasted("B-,20")
            .run()
            .has("ncc.pasted_spreads_look_like_percent")
    );
    pasted("B-,500\nB3,510").fails("ncc.pasted_spreads_conflict");
    pasted("ruB-,500").fails("ncc.not_international_rating");
    Book::bond(&[])
        .without("rating_spreads")
        .fails("ncc.no_liquid_bonds");
}

proptest! {
    #![proptest_config(seeded(24))]

    /// Medians, lines and caps never leave the span of the bonds' own spreads, and no cap raises one.
    #[test]
    fn spreads_stay_within_those_of_the_bonds(picks in prop::collection::btree_map(9..16usize, 1..2000u32, 1..7)) {
        let peers: Vec<(&str, f64)> = picks.iter().map(|(&notch, &z)| (NOTCHES[notch], z.into())).collect();
        let output = market(&peers).run();
        let spread = |notch: &str| output.number(&format!("of {notch}"), "spread_bp");
        let (least, most) = (f64::from(*picks.values().min().unwrap()), f64::from(*picks.values().max().unwrap()));
        for notch in &NOTCHES[9..] {
            prop_assert!((least - 1e-9..most + 1e-9).contains(&spread(notch)));
        }
        for (notch, z) in peers {
            prop_assert!(spread(notch) <= z + 1e-9);
        }
    }
}
