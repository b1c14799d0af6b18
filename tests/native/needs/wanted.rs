//! What is asked for beyond the holdings' own files: shares, peers, boards, curves and rates.

use fairbond::Method;
use serde_json::Value;

use super::{Audit, DATE};
use crate::support::{Output, assert_near, run};

const NAV: (&str, &str) = ("needs.method", "nav");

fn needs(files: &[(&str, &str)]) -> Output {
    run(Method::Needs, DATE, files, &[NAV])
}

fn asking_for<'a>(needs: &'a Output, part_of_address: &str) -> Vec<&'a Value> {
    let has_part = |url: &str| url.contains(part_of_address);
    let rows = needs.rows().iter();
    rows.filter(|row| row["url"].as_str().is_some_and(has_part))
        .collect()
}

/// The mock's shares close at 250.
#[test]
fn shares_in_a_bare_list_are_found_by_code_or_by_isin() {
    let mut audit = Audit::new("shares", &[NAV]);
    audit.type_in("positions.csv", "id,quantity\nALFA,10\nRU0009029540,4");
    audit.download();
    audit.download();
    let valued = Output::of(&audit.request(Method::Nav));
    for code in ["ALFA", "BETA"] {
        assert_eq!(valued.number(code, "dirty"), 250.0);
    }
    assert!(audit.needs().rows().is_empty(), "{:#}", audit.needs().0);
}

#[test]
fn a_share_with_no_close_is_asked_for_with_what_capm_reads() {
    let needs = needs(&[("positions.csv", "id,quantity\nALFA,1")]);
    // Of the 55 trading days to 2025-12-30, December has 22 and November has 20.
    for address in [
        "shares/boards/TQBR/securities/ALFA",
        "index/securities/IMOEX",
    ] {
        assert_eq!(asking_for(&needs, address)[0]["from"], "2025-10-15");
    }
    assert!(asking_for(&needs, "bondization").is_empty());
    assert!(needs.0["totals"].as_array().is_none_or(Vec::is_empty));
}

#[test]
fn a_security_that_the_user_names_by_isin_is_asked_for_by_its_code() {
    let mut audit = Audit::new("own-name", &[NAV]);
    audit.type_in(
        "positions.csv",
        "id,quantity\nRU000A1038V6,1\nRU0009029540,1",
    );
    audit.type_in("own.csv", "id,kind\nRU000A1038V6,bond\nRU0009029540,share");
    audit.download();
    let needs = audit.needs();
    assert_eq!(asking_for(&needs, "TQOB/securities/SU26238RMFS4").len(), 1);
    assert_eq!(asking_for(&needs, "TQBR/securities/BETA").len(), 1);
}

#[test]
fn the_closest_ten_peers_are_asked_for_over_the_window_of_spreads() {
    let mut bonds =
        "id,issuer,industry,rating\nRU000A101GD3,Alfa,Oil,ruAA\nRU000SIBLING,Alfa,Oil,NR\n\
                     RU000UNLIKE0,Beta,Oil,ruB\nRU000CHOSEN0,Beta,Oil,ruB"
            .to_owned();
    for number in 10..30 {
        bonds += &format!("\nRU000RATED{number},Gamma,Banks,ruAA");
    }
    let needs = needs(&[
        ("positions.csv", "id,quantity\nRU000A101GD3,1"),
        ("bonds.csv", &bonds),
        ("analogues.csv", "id,analogue\nRU000A101GD3,RU000CHOSEN0"),
    ]);
    let histories = asking_for(&needs, "TQCB/securities/");
    let ids: Vec<&Value> = histories.iter().map(|row| &row["id"]).collect();
    assert_eq!(ids.len(), 11);
    assert_eq!(ids[..3], ["RU000A101GD3", "RU000CHOSEN0", "RU000SIBLING"]);
    assert!(asking_for(&needs, "UNLIKE").is_empty());
    // Twenty trading days end on 2025-12-30.
    assert_eq!(histories[1]["from"], "2025-12-03");
    assert_eq!(asking_for(&needs, "bondization/RU000SIBLING").len(), 1);
}

#[test]
fn the_boards_are_asked_for_only_on_the_day_itself() {
    let positions = "id,quantity\nRU000A101GD3,1";
    assert!(asking_for(&needs(&[("p.csv", positions)]), "TQCB/securities.json").is_empty());

    let mut audit = Audit::new("boards", &[("needs.same_day", "yes")]);
    audit.type_in("positions.csv", positions);
    let boards = |audit: &Audit| {
        asking_for(&audit.needs(), "stock/markets/bonds/boards/TQ")
            .into_iter()
            .filter(|row| row["id"].is_null())
            .count()
    };
    assert_eq!(boards(&audit), 5);
    audit.download();
    assert_eq!(boards(&audit), 0);
    // The board's bid of 98.90 comes before the history's prices.
    let valued = Output::of(&audit.request(Method::Nav));
    assert_near(valued.number("RU000A101GD3", "dirty"), 989.0 + 2.8, 1e-9);
}

#[test]
fn many_curves_come_as_one_archive_and_a_few_day_by_day() {
    let positions = ("positions.csv", "id,quantity\nSU26238RMFS4,1");
    let bare = needs(&[positions]);
    let archive = "https://moex.com/iss/downloads/engines/stock/zcyc/dynamic.csv.zip";
    assert_eq!(asking_for(&bare, "zcyc").len(), 1);
    assert_eq!(asking_for(&bare, "zcyc")[0]["url"], archive);

    let one_day = run(
        Method::Needs,
        DATE,
        &[positions],
        &[("needs.method", "stress")],
    );
    assert_eq!(asking_for(&one_day, "zcyc.json?date=2025-12-30").len(), 1);
    let older = needs(&[positions, ("c.csv", "date,tenor,rate_pct\n2025-11-03,1,14")]);
    assert_eq!(asking_for(&older, "zcyc.json").len(), 20);
}

/// The running period began on 2025-10-02, so its first day reads the index of 2025-09-26.
#[test]
fn a_rate_that_is_recent_but_does_not_go_back_is_asked_for() {
    let floater = |index: &str| {
        format!(
            "id,face,maturity,coupon_period_days,floating_index,margin_pct,price_pct\n\
             RU000FLOATER,1000,2026-04-02,182,{index},1,100"
        )
    };
    let asks = |first: &str| {
        let rates = format!("date,key_rate_pct\n{first},17\n2025-12-22,16");
        let needs = needs(&[("b.csv", &floater("KEYRATE")), ("k.csv", &rates)]);
        !asking_for(&needs, "KeyRate").is_empty()
    };
    assert!(asks("2025-09-27") && !asks("2025-09-26"));

    // The mock's RUONIA is 14.6%, and 90 days have accrued.
    let mut audit = Audit::new("ruonia", &[("needs.method", "analytics")]);
    audit.type_in("b.csv", &floater("RUONIA"));
    audit.type_in("r.csv", "date,RUONIA\n2025-09-01,14.6\n2025-12-30,14.6");
    assert_eq!(asking_for(&audit.needs(), "ruonia").len(), 1);
    audit.download();
    assert!(asking_for(&audit.needs(), "ruonia").is_empty());
    let valued = Output::of(&audit.request(Method::Analytics));
    assert_eq!(valued.number("RU000FLOATER", "accrued"), 38.47);
}

#[test]
fn a_deposit_needs_the_key_rate_of_the_month_of_its_market_rate() {
    let deposit =
        "deposit,balance,contract_rate_pct,start_date,end_date\nD,100,15,2025-12-01,2026-06-01";
    let market =
        "month,currency,term_from_days,term_to_days,deposit_rate_pct\n2025-10-01,RUB,91,180,15";
    let asks = |first: &str| {
        let rates = format!("date,key_rate_pct\n{first},17\n2025-12-22,16");
        let needs = needs(&[
            ("p.csv", "id,quantity\nALFA,1"),
            ("d.csv", deposit),
            ("m.csv", market),
            ("k.csv", &rates),
        ]);
        !asking_for(&needs, "KeyRate").is_empty()
    };
    assert!(asks("2025-10-02") && !asks("2025-10-01"));
}

#[test]
fn a_description_that_tells_of_a_default_warns() {
    let description = r#"{"description": {"columns": ["name", "title", "value", "type"], "data": [
        ["SECID", "Код ценной бумаги", "RU000A101GD3", "string"],
        ["HASDEFAULT", "Допущен дефолт", "1", "boolean"]]}}"#;
    assert!(needs(&[("d.json", description)]).has("import.has_defaulted"));
    let sound = description.replace(r#""1""#, r#""0""#);
    assert!(!needs(&[("d.json", &sound)]).has("import.has_defaulted"));
}

#[test]
fn a_bond_at_level_one_whose_interest_is_an_estimate_is_asked_for_its_schedule() {
    let history = "SECID;BOARDID;TRADEDATE;CLOSE;VOLUME;ACCINT;FACEVALUE\n\
                   RU000A107DS5;TQCB;2025-12-29;100;10;24.39;500\n\
                   RU000A107DS5;TQCB;2025-12-30;100;10;24.66;500";
    let positions = ("positions.csv", "id,quantity\nRU000A107DS5,1");
    let needs = needs(&[positions, ("history.csv", history)]);
    assert_eq!(asking_for(&needs, "bondization").len(), 1);
    assert_eq!(needs.rows().len(), 1, "{:#}", needs.0);
}

#[test]
fn deposits_alone_are_asked_for_rates_that_are_not_out_of_date() {
    let deposits = "deposit,balance,contract_rate_pct,start_date,end_date\n\
                    D,1000000,15,2025-06-01,2026-06-01";
    let asks = |month: &str| {
        let rates = format!("month,deposit_rate_pct\n{month},10");
        let needs = needs(&[("deposits.csv", deposits), ("rates.csv", &rates)]);
        let mut tables = needs.rows().iter().map(|row| &row["table"]);
        tables.any(|table| table == "deposit_rates")
    };
    assert!(asks("2024-01-01"));
    assert!(!asks("2025-10-01"));
}
