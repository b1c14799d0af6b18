//! Each real layout loads as it is. The expected values are read from the files by eye.

use fairbond::{Method, Request};

use crate::proofs::request;
use crate::support::{Output, assert_near};

fn analytics(paths: &[&str], date: &str, own: &str) -> Output {
    Output::of(
        &request(Method::Analytics, paths)
            .date(date)
            .unwrap()
            .file("own", own),
    )
}

/// Shows what a file holds where no result does: a clean row with its values is no contradiction, and
/// with the last of them changed it is.
#[track_caller]
fn assert_holds(request: Request, clean: &str) {
    let contradicts = |text: String| {
        let output = Output::of(&request.clone().file("own", text));
        output.has("input.conflict") || output.has("input.overrides")
    };
    assert!(!contradicts(clean.to_owned()), "{clean}");
    assert!(contradicts(format!("{clean}1")), "{clean}");
}

#[test]
fn curves_have_their_published_rates() {
    let cases = [
        (
            "curve/cbr_page_text_2024-04-19.txt",
            "2024-04-19",
            "RUB",
            0.25,
            15.26,
        ),
        (
            "curve/cbr_page_text_2024-01-23_unsorted.txt",
            "2024-01-23",
            "RUB",
            0.25,
            13.30,
        ),
        (
            "curve/cbr_page_text_2024-01-23_unsorted.txt",
            "2024-01-23",
            "RUB",
            30.0,
            12.93,
        ),
        (
            "curve/moex_zcyc_yields_2014-2025.csv",
            "2014-01-06",
            "RUB",
            30.0,
            8.72,
        ),
        ("other/ust_daily_2024.csv", "2024-01-02", "USD", 10.0, 3.95),
        (
            "other/ecb_aaa_PAR_2026-10-20.csv",
            "2026-10-20",
            "EUR",
            0.25,
            2.5968069068,
        ),
    ];
    for (path, date, curve, tenor, rate) in cases {
        let output = Output::of(&request(Method::Curve, &[path]).date(date).unwrap());
        let row = output
            .rows()
            .iter()
            .find(|row| row["curve"] == curve && row["tenor"].as_f64() == Some(tenor));
        assert_near(
            row.unwrap_or_else(|| panic!("{path}"))["rate_pct"]
                .as_f64()
                .unwrap(),
            rate,
            1e-9,
        );
        assert_eq!(output.has("input.par_yields"), curve != "RUB");
    }
}

#[test]
fn histories_and_rates_have_their_published_values() {
    let cases = [
        (
            "history/index_IMOEX_cp1251.csv",
            "index,date,close\nIMOEX,2018-10-19,2344.79",
        ),
        (
            "history/index_RUCBTRNS_cp1251.csv",
            "index,date,close,duration_days,yield_pct\nRUCBTRNS,2024-01-05,146.39,706,13.53",
        ),
        (
            "history/shares_history_2020-08-14.xml",
            "id,date,low,volume,turnover,close\nABRD,2020-08-14,222,38150,8695625,229.5",
        ),
        (
            "bonds/2026-10-20/history_RU000A0JT6B2.json",
            "id,date,close,wap,volume,market_price_3\nRU000A0JT6B2,2026-10-20,99.7,99.92,16,99.76",
        ),
        (
            "boards/TQOB_2026-03-30_evening.json",
            "id,date,bid,offer,volume,z_spread_bp\nSU26238RMFS4,2026-03-30,59.466,59.469,2826458,-43",
        ),
        (
            "other/cbr_XML_daily_2022-03-15.xml",
            "currency,date,units,rate_rub\nJPY,2022-03-15,100,99.4486",
        ),
        (
            "other/cbr_key_rate_table_fragment.html",
            "date,key_rate_pct\n2026-10-05,14",
        ),
    ];
    for (path, clean) in cases {
        assert_holds(request(Method::Analytics, &[path]), clean);
    }
    assert!(
        Output::of(&request(
            Method::Analytics,
            &["history/shares_history_2020-08-14.xml"]
        ))
        .has("import.one_page")
    );
}

#[test]
fn a_vendor_s_prices_ask_for_their_security() {
    let prices = request(Method::Analytics, &["history/investing_style_SBER.csv"])
        .file("share", "id,kind\nSBER,share");
    assert!(Output::of(&prices).has("import.which_security"));
    assert_holds(
        prices.set("import.id", "SBER").unwrap(),
        "id,date,high,low,volume,close\nSBER,2024-12-30,279.49,273.7,52630000,279.43",
    );
}

#[test]
fn a_share_s_tape_is_not_taken_for_a_bond_s() {
    let output = Output::of(&request(
        Method::Analytics,
        &["history/trades_GAZP_SHARE_2024-02-16.json"],
    ));
    assert!(output.0["date"] == "2024-02-16" && output.rows().is_empty());
    // The file has exactly 5,000 trades, so it is only the start of the day.
    let diagnostics = output.diagnostics().iter();
    let raised = diagnostics.filter(|note| note["severity"] != "note");
    let codes: Vec<_> = raised.map(|note| &note["code"]).collect();
    assert_eq!(codes, ["import.tape_cut"]);
}

#[test]
fn the_descriptions_of_columns_are_said_to_hold_no_data() {
    assert!(
        Output::of(&request(
            Method::Analytics,
            &["boards/iss_bond_column_descriptions.json"]
        ))
        .has("import.only_descriptions")
    );
}

#[test]
fn a_schedule_cut_at_20_coupons_says_how_to_get_the_rest() {
    for path in [
        "26233_with_metadata",
        "amortizing_offer_gtlk_1p16",
        "fixed_ofz_26238",
    ] {
        let output = analytics(
            &[&format!("bonds/bondization_{path}.json")],
            "2024-02-16",
            "price_pct\n90",
        );
        assert!(
            output.diagnostic("schedule.coupons_stop_short")["message"]
                .as_str()
                .unwrap()
                .contains("limit=unlimited")
        );
    }
}

#[test]
fn an_amortised_bond_has_the_face_that_is_left() {
    let output = analytics(
        &["bonds/2026-10-20/bondization_SU46012RMFS9.json"],
        "2026-10-20",
        "ytm_pct\n0",
    );
    assert_eq!(output.number("SU46012RMFS9", "face"), 825.0);
    assert_near(
        output.number("SU46012RMFS9", "dirty"),
        825.0 + 1.16 + 62.1 + 13.02,
        1e-9,
    );
}

#[test]
fn a_floater_s_future_coupons_are_estimates_whether_null_or_repeated() {
    for id in ["SU29008RMFS8", "SU29013RMFS8"] {
        let output = analytics(
            &[&format!("bonds/2026-10-20/bondization_{id}.json")],
            "2026-10-20",
            "price_pct\n100",
        );
        assert_eq!(output.diagnostic("schedule.last_known_rate")["id"], id);
    }
}

#[test]
fn a_history_row_alone_values_a_bond_whose_coupon_dates_it_proves() {
    let output = analytics(
        &["bonds/2026-10-20/history_SU26238RMFS4.json"],
        "2026-10-20",
        "settlement_date\n2026-10-21",
    );
    assert_near(output.number("SU26238RMFS4", "ytm_pct"), 16.23, 0.005);
}

#[test]
fn a_vendor_s_schedule_gives_the_exchange_s_figures() {
    let output = analytics(
        &["history/cbonds_style_26207_coupons.xlsx"],
        "2026-03-31",
        "price_pct\n96.49",
    );
    assert_eq!(output.number("SU26207RMFS9", "accrued"), 12.28);
    assert_near(output.number("SU26207RMFS9", "ytm_pct"), 13.0167, 0.0001);
}

#[test]
fn the_published_rates_and_histories_of_the_whole_market_have_their_values() {
    let holds = |path: &str, clean| {
        let path = format!("../whole-market/{path}");
        assert_holds(request(Method::Curve, &[&path]), clean);
    };
    holds(
        "rates/deposits_2014-01_2025-10.xlsx",
        "month,currency,term_from_days,term_to_days,deposit_rate_pct\n2014-01-01,RUB,91,180,7.03",
    );
    holds(
        "rates/deposits_2014-01_2025-10.xlsx",
        "month,currency,term_from_days,term_to_days,deposit_rate_pct\n2014-01-01,EUR,31,90,0.66",
    );
    holds(
        "rates/key_rate_changes.csv",
        "date,key_rate_pct\n2014-04-28,7.5",
    );
    holds(
        "rates/ruonia_index_download.xlsx",
        "index,date,close\nRUONIA_INDEX,2026-03-31,4.21001699365864",
    );
    holds(
        "other/RUGBITR3Y_2013-2022_site_layout.csv",
        "index,date,duration_days,yield_pct\nRUGBITR3Y,2022-05-13,616,10.22",
    );
    holds(
        "other/history_SU26207RMFS9.csv",
        "id,date,close\nSU26207RMFS9,2016-01-05,91.9995",
    );
}
