//! A value from flows, a curve and a rating.
//!
//! `X` pays 1,000 in 365 days, so on a flat 10% it is worth 1,000 / (1.1 + spread).

use fairbond::Method;

use crate::support::{Output, assert_near, run};

const DATE: &str = "2026-03-31";
const BOND: [(&str, &str); 4] = [
    ("flows.csv", "id,date,principal\nX,2027-03-31,1000"),
    ("curve.csv", "tenor,rate_pct\n1,10\n10,10"),
    ("ratings.csv", "id,rating\nX,ruAA-"),
    ("positions.csv", "id,quantity\nX,1"),
];
const SPREADS: (&str, &str) = (
    "spreads.csv",
    "rating,credit_spread_bp\nAA-,40\nAA-(RU),1500",
);
const INDEX: (&str, &str) = (
    "indices.csv",
    "index,date,yield_pct,duration_days\nRUCBTRAA3YNS,2026-03-30,12,700\nRUCBITR1Y,2026-03-30,30,200",
);
/// Their yields are 25%, 60% and 100%, as published.
const PEERS: [(&str, &str); 2] = [
    (
        "peers.csv",
        "id,issuer,face,maturity,coupon_rate_pct,price_pct,published_ytm_pct
P1,Peer,1000,2027-03-31,0,80,25
P2,Peer,1000,2027-03-31,0,62.5,60
P3,Peer,1000,2027-03-31,0,50,100",
    ),
    ("peer_ratings.csv", "id,rating\nPeer,ruAA-"),
];

fn value(method: Method, more: &[(&str, &str)]) -> Output {
    run(method, DATE, &[&BOND[..], more].concat(), &[])
}

#[test]
fn the_table_comes_first_then_the_index_then_the_peers() {
    let files = [SPREADS, INDEX, PEERS[0], PEERS[1]];
    let expected = [("rating_spread", 0.15), ("index", 0.02), ("peers", 0.5)];
    for (left_out, (source, spread)) in expected.into_iter().enumerate() {
        let output = value(Method::Analytics, &files[left_out..]);
        assert_near(output.number("X", "dirty"), 1000.0 / (1.1 + spread), 1e-6);
        assert_eq!(output.row("X")["price_source"], source);
    }
}

#[test]
fn a_peer_with_unconfirmed_terms_leaves_too_few() {
    let peers = PEERS[0].1.replace(",50,100", ",50,");
    let output = value(Method::Analytics, &[("peers.csv", &peers), PEERS[1]]);
    assert!(output.row("X")["dirty"].is_null());
    assert_eq!(output.diagnostic("analytics.no_price")["severity"], "error");
}

#[test]
fn a_peer_priced_on_another_day_leaves_too_few() {
    let dates = ("dates.csv", "id,face,price_date\nP3,1000,2026-03-30");
    // Over 366 days, doubling is a yield of 99.62%.
    let peers = PEERS[0].1.replace(",50,100", ",50,99.62");
    let output = value(Method::Analytics, &[("peers.csv", &peers), PEERS[1], dates]);
    assert_eq!(output.row("P3")["terms"], "confirmed");
    assert!(output.row("X")["dirty"].is_null());
}

#[test]
fn a_close_comes_before_the_rating() {
    let quotes = ("quotes.csv", "id,date,close\nX,2026-03-31,90");
    let output = value(Method::Analytics, &[SPREADS, quotes]);
    assert_eq!(output.number("X", "dirty"), 900.0);
    assert_eq!(output.row("X")["price_source"], "close");
}

#[test]
fn stress_starts_from_that_value() {
    let output = value(Method::Stress, &[SPREADS]);
    assert_near(
        output.0["totals"][0]["start_value"].as_f64().unwrap(),
        800.0,
        1e-9,
    );
}

#[test]
fn with_no_spread_the_report_shows_the_value_at_four() {
    let mut request = fairbond::Request::new(Method::Analytics)
        .date(DATE)
        .unwrap();
    for (name, text) in BOND {
        request = request.file(name, text);
    }
    let mut html = Vec::new();
    fairbond::evaluate(&request)
        .write(fairbond::Format::Html, &mut html)
        .unwrap();
    let html = String::from_utf8(html).unwrap();
    for dirty in ["909.09", "900.90", "892.86", "869.57"] {
        assert!(html.contains(dirty), "{dirty}");
    }
}
