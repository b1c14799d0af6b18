//! The check of terms. The rows' figures are those that the Moscow Exchange published.

use fairbond::Method;
use serde_json::{Value, json};

use super::{CURVE, SCENARIO, analytics, iss};
use crate::support::{Output, assert_near, run};

const DAY: &str = "2024-02-15";
const ID: &str = "RU000A105P07";

/// A bond on the board of 2024-02-15. It repays 50 the next day, and more later on.
fn amortising_board() -> Value {
    json!({
        "securities": {"SECID": ID, "BOARDID": "TQIR", "FACEUNIT": "SUR", "FACEVALUE": 900,
            "FACEVALUEONSETTLEDATE": 850, "COUPONPERCENT": 14.5, "COUPONVALUE": 10.73,
            "COUPONPERIOD": 30, "NEXTCOUPON": "2024-02-16", "MATDATE": "2025-12-07",
            "ACCRUEDINT": 0, "SETTLEDATE": "2024-02-16"},
        "marketdata_yields": {"SECID": ID, "BOARDID": "TQIR", "PRICE": 98.55,
            "EFFECTIVEYIELD": 15.6567, "DURATION": 459, "YIELDDATE": "2025-12-07",
            "SYSTIME": "2024-02-15 18:00:00"},
    })
}

/// Runs a method on a held bond of a board, with all that NCC's model needs.
fn value(
    method: Method,
    board: &Value,
    more: &[(&str, &str)],
    settings: &[(&str, &str)],
) -> Output {
    let board = iss(board);
    let files = [
        ("board.json", board.as_str()),
        ("positions.csv", "id,quantity\nRU000A105P07,10"),
        (
            "ratings.csv",
            "id,rating,agency,holder\nRU000A105P07,BB,Fitch,issuer",
        ),
        ("rating_spreads.csv", "rating,credit_spread_bp\nBB,338"),
        CURVE,
        SCENARIO,
    ];
    run(method, DAY, &[&files, more].concat(), settings)
}

#[test]
fn no_model_prices_a_contradicted_guess() {
    for method in [Method::Ncc, Method::Nsd, Method::Nav, Method::Stress] {
        let output = value(method, &amortising_board(), &[], &[]);
        assert_eq!(output.row(ID)["terms"], "contradicted", "{method:?}");
        assert!(output.row(ID)["dirty"].is_null(), "{method:?}");
        assert_eq!(
            output.diagnostic("terms.needs_schedule")["severity"],
            "error"
        );
    }
}

#[test]
fn analytics_and_the_setting_keep_the_figures_beside_the_warning() {
    let warn = [("terms.check", "warn")];
    for (method, settings, code) in [
        (
            Method::Analytics,
            &[][..],
            "analytics.misses_published_yield",
        ),
        (Method::Ncc, &warn, "terms.contradicted"),
        (Method::Stress, &warn, "terms.contradicted"),
    ] {
        let output = value(method, &amortising_board(), &[], settings);
        assert!(output.row(ID)["dirty"].is_number(), "{method:?}");
        assert_eq!(output.diagnostic(code)["severity"], "warning");
    }
}

#[test]
fn analytics_warns_once_of_a_missed_yield() {
    let output = value(Method::Analytics, &amortising_board(), &[], &[]);
    assert_eq!(output.row(ID)["terms"], "contradicted");
    assert!(output.has("analytics.misses_published_yield"));
    assert!(!output.has("terms.contradicted"));
}

#[test]
fn a_typed_price_does_not_escape_the_check() {
    let price = [("price.csv", "id,price_pct\nRU000A105P07,97")];
    let output = value(Method::Stress, &amortising_board(), &price, &[]);
    assert!(output.has("terms.needs_schedule"));
}

#[test]
fn a_market_price_takes_the_rows_own_face_and_accrued_interest() {
    let quotes = [(
        "quotes.csv",
        "id,date,market_price_3,volume\nRU000A105P07,2024-02-15,98,5",
    )];
    let mut with_no_schedule = amortising_board();
    with_no_schedule["securities"]["BONDTYPE"] = json!("Амортизируемая облигация");
    for board in [amortising_board(), with_no_schedule] {
        let output = value(Method::Nav, &board, &quotes, &[]);
        // 98% of the trading day's 900, and 10.73 × 29 / 30.
        assert_near(output.number(ID, "dirty"), 882.0 + 10.37, 1e-9);
    }
}

#[test]
fn an_open_coupon_is_brought_back_in_proportion_to_days() {
    let board = json!({"securities": {"SECID": ID, "BOARDID": "TQCB", "FACEVALUE": 1000,
        "COUPONPERCENT": null, "COUPONVALUE": 0, "COUPONPERIOD": 30, "NEXTCOUPON": "2024-02-26",
        "MATDATE": "2025-12-07", "ACCRUEDINT": 10, "SETTLEDATE": "2024-02-16"}});
    let quotes = [(
        "quotes.csv",
        "id,date,market_price_3,volume\nRU000A105P07,2024-02-15,100,5",
    )];
    let output = value(Method::Nav, &board, &quotes, &[]);
    // 10 × 19 / 20.
    assert_eq!(output.number(ID, "accrued"), 9.5);
    assert!(output.has("terms.accrued_estimated"));
}

#[test]
fn a_row_with_no_yield_and_no_type_is_unchecked_and_says_so() {
    let mut board = amortising_board();
    board.as_object_mut().unwrap().remove("marketdata_yields");
    let output = value(Method::Ncc, &board, &[], &[]);
    assert_eq!(output.row(ID)["terms"], "unchecked");
    assert!(output.has("terms.unchecked"));
    board["securities"]["BONDTYPE"] = json!("Фикс с известным купоном");
    assert!(!value(Method::Ncc, &board, &[], &[]).has("terms.unchecked"));
}

/// Russia's 4.25% dollar bond of 2027, on 2024-02-15.
fn dollar_board(currency: &str, accrued: f64) -> String {
    iss(&json!({
        "securities": {"SECID": "RU000A0JXTS9", "BOARDID": "TQCB", "SECTYPE": "3", "FACEUNIT": "USD",
            "CURRENCYID": currency, "FACEVALUE": 200_000, "COUPONPERCENT": 4.25, "COUPONVALUE": 4250,
            "COUPONPERIOD": 183, "NEXTCOUPON": "2024-06-23", "MATDATE": "2027-06-23",
            "ACCRUEDINT": accrued, "SETTLEDATE": "2024-02-16"},
        "marketdata_yields": {"SECID": "RU000A0JXTS9", "BOARDID": "TQCB", "PRICE": 99.9,
            "EFFECTIVEYIELD": 4.2689, "DURATION": 1145, "YIELDDATE": "2027-06-23"},
    }))
}

#[test]
fn a_currency_bond_is_found_to_count_30_360_with_its_yield_on_360() {
    let output = analytics(DAY, &[("board.json", &dollar_board("USD", 1251.39))]);
    assert_eq!(output.row("RU000A0JXTS9")["terms"], "confirmed");
    assert_eq!(output.number("RU000A0JXTS9", "accrued"), 1251.39);
    assert_near(output.number("RU000A0JXTS9", "ytm_pct"), 4.2689, 0.0001);
    assert!(!output.has("terms.accrued_unchecked"));

    let in_roubles = analytics(
        DAY,
        &[("board.json", &dollar_board("SUR", 114_416.589_924))],
    );
    assert!(in_roubles.has("terms.accrued_unchecked"));
}

#[test]
fn a_note_trades_flat_and_always_has_a_warning() {
    let board = iss(&json!({
        "securities": {"SECID": "RU000A101HG4", "BOARDID": "TQCB", "FACEVALUE": 1000, "REMARKS": "S",
            "COUPONPERCENT": 0.946, "COUPONVALUE": 47.5, "COUPONPERIOD": 1832, "ACCRUEDINT": 0,
            "NEXTCOUPON": "2025-03-11", "MATDATE": "2025-03-11", "SETTLEDATE": "2024-02-16"},
        "marketdata_yields": {"SECID": "RU000A101HG4", "BOARDID": "TQCB", "PRICE": 127.2,
            "EFFECTIVEYIELD": -16.6568, "DURATION": 388, "YIELDDATE": "2025-03-11"},
    }));
    let output = analytics(DAY, &[("board.json", &board)]);
    assert_eq!(output.row("RU000A101HG4")["terms"], "confirmed");
    assert_eq!(output.number("RU000A101HG4", "accrued"), 0.0);
    assert!(output.has("terms.structured"));
}

#[test]
fn a_yuan_bond_has_its_yield_for_the_next_day_and_its_accrued_interest_for_settlement() {
    let board = iss(&json!({
        "securities": {"SECID": "RU000A105GS2", "BOARDID": "TQOY", "FACEUNIT": "CNY", "FACEVALUE": 1000,
            "COUPONPERCENT": 3.95, "COUPONVALUE": 19.7, "COUPONPERIOD": 182, "ACCRUEDINT": 9.74,
            "NEXTCOUPON": "2024-05-21", "MATDATE": "2024-11-19", "SETTLEDATE": "2024-02-19"},
        "marketdata_yields": {"SECID": "RU000A105GS2", "BOARDID": "TQOY", "PRICE": 98.2099,
            "EFFECTIVEYIELD": 6.4962, "DURATION": 273, "YIELDDATE": "2024-11-19",
            "SYSTIME": "2024-02-15 18:00:00"},
    }));
    let output = analytics(DAY, &[("board.json", &board)]);
    assert_eq!(output.row("RU000A105GS2")["terms"], "confirmed");
    assert_near(output.number("RU000A105GS2", "ytm_pct"), 6.4962, 0.001);
    assert_eq!(output.number("RU000A105GS2", "accrued"), 9.74);
}

#[test]
fn a_board_with_no_settlement_date_settles_on_the_next_trading_day() {
    let board = iss(&json!({
        "securities": {"SECID": "SU26207RMFS9", "BOARDID": "TQOB", "FACEVALUE": 1000,
            "COUPONPERCENT": 8.15, "COUPONVALUE": 40.64, "COUPONPERIOD": 182, "ACCRUEDINT": 24.56,
            "NEXTCOUPON": "2026-08-05", "MATDATE": "2027-02-03", "SETTLEDATE": null},
        "marketdata_yields": {"SECID": "SU26207RMFS9", "BOARDID": "TQOB", "PRICE": 96.88,
            "EFFECTIVEYIELD": 13.3544, "DURATION": 246, "SYSTIME": "2026-05-22 06:23:11"},
    }));
    let output = analytics("2026-05-22", &[("board.json", &board)]);
    assert_eq!(output.row("SU26207RMFS9")["terms"], "confirmed");
    assert_eq!(output.number("SU26207RMFS9", "accrued"), 24.56);
}

#[test]
fn a_vendors_yield_is_checked_to_its_own_rounding() {
    // The worked number of the analytics page: its yield is 15.5472%.
    let bonds = "id,face,maturity,coupon_rate_pct,coupon_period_days,price_pct,published_ytm_pct\n\
        COARSE,1000,2026-12-16,12,182,98,15.5\nWRONG,1000,2026-12-16,12,182,98,15.51";
    let files = [("bonds.csv", bonds), CURVE, SCENARIO];
    let output = run(Method::Stress, "2026-03-31", &files, &[]);
    assert_eq!(output.row("COARSE")["terms"], "confirmed");
    assert_eq!(output.row("WRONG")["terms"], "contradicted");
    // Terms that the user stated are no guess, so they are still priced.
    assert!(output.row("WRONG")["dirty"].is_number());
    assert_eq!(output.diagnostic("terms.contradicted")["id"], "WRONG");
}

#[test]
fn a_history_alone_serves_its_own_days_and_the_weekend_after() {
    // An invented perpetual that accrues 0.40 a day.
    let history = "SECID;BOARDID;TRADEDATE;CLOSE;MARKETPRICE3;VOLUME;ACCINT;FACEVALUE;COUPONVALUE;MATDATE\n\
        RU000A000001;TQCB;2024-03-28;99;99;10;20;1000;72.8;\n\
        RU000A000001;TQCB;2024-03-29;99;99;10;20.4;1000;72.8;";
    let on = |date| run(Method::Nav, date, &[("history.csv", history)], &[]);
    let friday = on("2024-03-29");
    assert_eq!(friday.number("RU000A000001", "dirty"), 1010.4);
    assert!(!friday.has("terms.accrued_carried"));
    let sunday = on("2024-03-31");
    assert_eq!(sunday.number("RU000A000001", "accrued"), 21.2);
    assert!(sunday.has("terms.accrued_carried"));
}

#[test]
fn a_contradicted_guess_is_no_peer_even_with_a_published_spread() {
    let mut board = amortising_board();
    board["marketdata"] = json!({"SECID": ID, "BOARDID": "TQIR", "LAST": 98.55, "VOLTODAY": 10,
        "VALTODAY": 9000, "SYSTIME": "2024-02-15 18:00:00"});
    board["marketdata_yields"]["ZSPREADBP"] = json!(200);
    let board = iss(&board);
    let ratings = "id,rating,agency,holder\nRU000A105P07,BB,Fitch,issuer";
    let files = [
        ("board.json", board.as_str()),
        ("ratings.csv", ratings),
        CURVE,
    ];
    let is_left_out = |strictness| {
        let settings = [
            ("ncc.liquid_day_turnover", "0"),
            ("ncc.liquid_average_turnover", "0"),
            ("terms.check", strictness),
        ];
        run(Method::Ncc, DAY, &files, &settings).has("ncc.peer_left_out")
    };
    assert!(is_left_out("refuse"));
    assert!(!is_left_out("warn"));
}
