//! Faults that show only when files meet, or when a method runs on them.

use fairbond::{Method, Request};

use super::{ZERO, analytics};
use crate::support::{assert_near, run};

#[test]
fn a_bad_rating_stops_only_the_methods_that_read_ratings() {
    let bond = format!("{ZERO}80");
    let files = [
        ("bond", &*bond),
        ("ratings", "id,rating\nA,excellent"),
        ("curve", "tenor,rate_pct\n1,15"),
    ];
    // 1,000 in a year for 800.
    assert_near(analytics(&files).number("A", "ytm_pct"), 25.0, 1e-9);
    for method in [Method::Ncc, Method::Nav] {
        let quote = ("quotes", "id,date,close,volume\nA,2026-03-31,80,10");
        let output = run(method, "2026-03-31", &[&files[..], &[quote]].concat(), &[]);
        assert!(output.has("input.bad_cell"));
        assert!(output.rows().iter().all(|row| row["clean_pct"].is_null()));
    }
}

#[test]
fn one_cut_schedule_leaves_the_files_other_bond_valued() {
    let header = "secid,amortdate,value,facevalue,initialfacevalue,data_source\n";
    let mut file = format!("{header}A,2027-03-31,1000,1000,1000,maturity\n\n{header}");
    for year in 2027..2047 {
        file += &format!("B,{year}-03-31,10,1000,1000,amortization\n");
    }
    let output = analytics(&[("schedules", &file), ("prices", "id,price_pct\nA,80\nB,80")]);
    assert_near(output.number("A", "ytm_pct"), 25.0, 1e-9);
    assert_eq!(output.diagnostic("input.repayments_cut_short")["id"], "B");
}

#[test]
fn pages_are_warned_of_only_while_one_is_missing() {
    let page = |id: &str, index: u32| {
        format!(
            r#"[{{"charsetinfo": {{"name": "utf-8"}}}},
            {{"history": [{{"BOARDID": "TQBR", "TRADEDATE": "2026-03-3{index}", "SECID": "{id}", "CLOSE": 300}}],
            "history.cursor": [{{"INDEX": {index}, "TOTAL": 2, "PAGESIZE": 1}}]}}]"#
        )
    };
    let whole = analytics(&[("second", &page("A", 1)), ("first", &page("A", 0))]);
    assert!(!whole.has("import.one_page") && !whole.has("import.unknown_rows"));
    assert!(
        analytics(&[("first", &page("A", 0)), ("other", &page("B", 1))]).has("import.one_page")
    );
}

#[test]
fn an_unnamed_curve_that_replaces_a_very_different_one_is_doubted() {
    let roubles = ("roubles", "date,tenor,rate_pct\n2026-03-30,2,14");
    let doubts = |curve| analytics(&[roubles, ("other", curve)]).has("input.unlike_other_curve");
    assert!(doubts("date,tenor,rate_pct\n2026-03-31,2,7"));
    assert!(!doubts("date,tenor,rate_pct\n2026-03-31,2,14.2"));
    assert!(!doubts("curve,date,tenor,rate_pct\nUSD,2026-03-31,2,7"));
}

#[test]
fn exchange_rates_with_no_date_serve_the_valuation_date_with_a_warning() {
    let files = [
        (
            "rates",
            "Букв. код;Единиц;Валюта;Курс\nUSD;1;Доллар США;81,2500",
        ),
        (
            "cash",
            "account,account_type,currency,balance\nA,cash,USD,1000",
        ),
    ];
    let output = run(Method::Nav, "2026-03-31", &files, &[]);
    let totals = output.0["totals"].as_array().unwrap();
    let net_assets = totals
        .iter()
        .find(|total| total["item"] == "net_assets")
        .unwrap();
    assert_eq!(net_assets["value_rub"].as_f64(), Some(81_250.0));
    assert!(output.has("input.undated_exchange_rates"));
}

#[test]
fn a_vendors_prices_join_its_coupons_by_the_isin_in_their_title() {
    let coupons = "Россия, 26207 (SU26207RMFS9) (RU000A0JS3W6)\n\n\
        Окончание купона;Фактическая выплата;Купон, %;Сумма купона RUB;Погашение RUB\n\
        31.03.2026;31.03.2026;10;100;\n31.03.2027;31.03.2027;10;100;1000";
    let prices = "Дата;Bid;Indicative;YTM Indicative;ISIN\n31.03.2026;87;88;25;RU000A0JS3W6";
    let output = analytics(&[("coupons", coupons), ("prices", prices)]);
    // 1,100 in a year for 880.
    assert_near(output.number("SU26207RMFS9", "ytm_pct"), 25.0, 1e-9);
    assert!(output.has("import.indicative_prices"));
}

#[test]
fn a_comma_that_may_part_thousands_is_refused_in_money_and_counts() {
    let is_taken = |key, value| Request::new(Method::Compare).set(key, value).is_ok();
    assert!(!is_taken("compare.materiality_rub", "500,000"));
    assert!(!is_taken("nsd.rouble_min_trades", "1,000"));
    assert!(is_taken("compare.materiality_rub", "500 000,50"));
    assert!(is_taken("ncc.min_volume_pct", "2,795"));
}
