//! §3 and §4: the principal market and the three tests of activity.

use super::Book;

/// Two holidays leave March with 20 trading days, of which three are exactly 15%.
const TWENTY_DAYS: &str = "date,trading\n2026-03-02,no\n2026-03-09,no";
const DAYS: [&str; 5] = ["03-31", "03-30", "03-27", "03-26", "03-25"];

fn traded(issue: &str, volumes: &[&str]) -> Book {
    let rows: Vec<String> = DAYS
        .iter()
        .zip(volumes)
        .map(|(day, volume)| format!("{day},{volume},99"))
        .collect();
    Book::bond(&[("issue_size", issue)]).quotes("volume,market_price_3", &rows)
}

/// Bids and offers on the last days of March, with both Level 1 prices.
fn quoted(columns: &[(&str, &str)], pairs: &[&str]) -> Book {
    let rows: Vec<String> = DAYS
        .iter()
        .zip(pairs)
        .map(|(day, pair)| format!("{day},{pair},99.2,99.4"))
        .collect();
    Book::bond(columns).quotes("bid,offer,close,market_price_3", &rows)
}

const EUROBOND: &[(&str, &str)] = &[("eurobond", "yes")];
const NARROW: [&str; 4] = ["99,100"; 4];

#[test]
fn only_a_rouble_bond_issued_in_russia_is_domestic() {
    let domestic: [&[(&str, &str)]; 3] = [
        &[],
        &[("country", "Россия")],
        &[("country", "KZ"), ("eurobond", "no")],
    ];
    for columns in domestic {
        quoted(columns, &NARROW).gives(1, "6.2.2", 99.4);
    }
    let foreign: [&[(&str, &str)]; 4] = [
        EUROBOND,
        &[("currency", "USD")],
        &[("currency", "USD"), ("eurobond", "no")],
        &[("country", "KZ")],
    ];
    for columns in foreign {
        quoted(columns, &NARROW).gives(1, "6.1.3", 99.2);
    }
}

#[test]
fn volume_must_reach_its_share_of_the_issue() {
    let with_last = |volume| traded("1000000", &["100", "100", "100", volume]);
    assert!(!with_last("199").is_active());
    assert!(with_last("200").is_active());
    assert!(with_last("201").is_active());
    assert!(
        !with_last("200")
            .set("ncc.min_volume_pct", "0.051")
            .is_active()
    );
    // In binary, 0.07 / 100 × 1,000,000 is above 700.
    assert!(
        with_last("400")
            .set("ncc.min_volume_pct", "0.07")
            .is_active()
    );
}

#[test]
fn days_with_trades_must_reach_their_share_of_the_month() {
    let on_days = |count| traded("1000", &["10"; 5][..count]).table("calendar", TWENTY_DAYS);
    assert!(!on_days(2).is_active());
    assert!(on_days(3).is_active());
    assert!(on_days(4).is_active());
    assert!(!on_days(3).without("calendar").is_active());
    assert!(on_days(2).set("ncc.min_traded_days_pct", "10").is_active());
    assert!(!traded("1000", &["10", "10", "10", "0"]).is_active());
}

#[test]
fn a_day_that_is_not_a_trading_day_does_not_count() {
    let rows = ["03-27,10,99", "03-28,10,99", "03-30,10,99", "03-31,10,99"];
    let book = Book::bond(&[("issue_size", "1000")]).quotes("volume,market_price_3", &rows);
    assert!(!book.is_active());
    assert!(
        book.table("calendar", "date,trading\n2026-03-28,yes")
            .is_active()
    );
}

#[test]
fn the_month_is_the_last_whole_one() {
    let book = traded("1000", &["10"; 5]);
    assert!(!book.clone().on("2026-03-30").is_active());
    assert!(book.clone().on("2026-03-31").is_active());
    assert!(book.on("2026-04-01").is_active());
}

#[test]
fn quotes_stand_in_only_where_volume_or_issue_size_is_missing() {
    assert!(quoted(&[], &NARROW).is_active());
    assert!(quoted(&[("issue_size", "1000")], &NARROW).is_active());
    let rows = DAYS.map(|day| format!("{day},0,99,100,99.5"));
    assert!(
        !Book::bond(&[("issue_size", "1000")])
            .quotes("volume,bid,offer,market_price_3", &rows)
            .is_active()
    );
}

#[test]
fn a_price_that_is_passed_over_for_want_of_data_is_a_warning() {
    let output = traded("", &["10"; 5]).run();
    assert_eq!(output.row("X")["level"], 2);
    assert!(output.has("ncc.activity_unproven"));
    assert!(!Book::bond(&[]).run().has("ncc.activity_unproven"));
}

#[test]
fn the_median_of_offer_less_bid_may_be_150_bp_and_no_more() {
    // In binary, 64.01 − 62.51 is above 1.5.
    assert!(quoted(EUROBOND, &["62.51,64.01"; 4]).is_active());
    assert!(quoted(EUROBOND, &["62.51,64.009"; 4]).is_active());
    assert!(!quoted(EUROBOND, &["62.51,64.011"; 4]).is_active());
    assert!(quoted(EUROBOND, &["99,100", "99,100.4", "99,100.6", "90,110"]).is_active());
    assert!(!quoted(EUROBOND, &["99,100", "99,100.4", "99,100.7", "99,101"]).is_active());
    assert!(
        !quoted(EUROBOND, &NARROW)
            .set("ncc.max_bid_offer_bp", "99")
            .is_active()
    );
}

#[test]
fn days_with_both_quotes_must_reach_their_share_of_the_month() {
    let on_days = |count| quoted(EUROBOND, &NARROW[..count]).table("calendar", TWENTY_DAYS);
    assert!(!on_days(2).is_active());
    assert!(on_days(3).is_active());
    assert!(on_days(4).is_active());
    assert!(on_days(2).set("ncc.min_quoted_days_pct", "10").is_active());
    assert!(!quoted(EUROBOND, &["99,100", "99,100", "99,100", "99,", ",100"]).is_active());
    assert!(
        !quoted(EUROBOND, &["99,"])
            .set("ncc.min_quoted_days_pct", "0")
            .is_active()
    );
}

#[test]
fn crossed_days_are_a_warning() {
    assert!(
        quoted(EUROBOND, &["99,100", "100,99", "99,100", "99,100"])
            .run()
            .has("ncc.crossed_days")
    );
    assert!(
        !quoted(EUROBOND, &["99,99"; 4])
            .run()
            .has("ncc.crossed_days")
    );
}

fn bought(date: &str, venue: &str, days: usize) -> Book {
    quoted(
        &[("purchase_date", date), ("purchase_venue", venue)],
        &NARROW[..days],
    )
}

#[test]
fn a_recent_purchase_is_tested_from_its_date() {
    // From 4 March there are 20 weekdays, from the 3rd 21 and from the 5th 19.
    assert!(!bought("2026-03-03", "otc", 3).is_active());
    assert!(bought("2026-03-04", "otc", 3).is_active());
    assert!(bought("2026-03-05", "placement", 3).is_active());
    assert!(!bought("2026-03-05", "exchange", 3).is_active());
}

#[test]
fn a_recent_purchase_is_judged_by_quotes_whatever_its_volume() {
    let rows = DAYS.map(|day| format!("{day},10,99"));
    let book = |date| {
        Book::bond(&[
            ("issue_size", "1000"),
            ("purchase_date", date),
            ("purchase_venue", "placement"),
        ])
        .quotes("volume,market_price_3", &rows)
    };
    assert!(book("2026-02-28").is_active());
    assert!(!book("2026-03-01").is_active());
    assert!(!book("2026-03-31").is_active());
    assert!(book("2026-04-01").is_active());
}

#[test]
fn a_purchase_with_no_venue_was_on_the_principal_market() {
    let domestic = bought("2026-03-30", "", 1);
    assert!(!domestic.is_active());
    assert!(domestic.run().has("ncc.venue_unknown"));
    assert!(
        quoted(
            &[("eurobond", "yes"), ("purchase_date", "2026-03-30")],
            &NARROW[..1]
        )
        .is_active()
    );
}

#[test]
fn a_purchase_since_the_month_end_is_tested_to_the_valuation_date() {
    let book = Book::bond(&[
        ("purchase_date", "2026-04-06"),
        ("purchase_venue", "placement"),
    ]);
    book.quotes("bid,offer,market_price_3", &["04-08,99,100,99.5"])
        .on("2026-04-08")
        .gives(1, "6.2.2", 99.5);
}
