//! A mock of the exchange and of the Bank of Russia on loopback. Its bonds are invented.
//!
//! Like the exchange, it cuts a schedule at 20 rows unless asked for all, and a history at 100.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;

use chrono::{Datelike, Days, NaiveDate};
use serde_json::{Value, json};

pub struct Bond {
    pub isin: &'static str,
    pub code: &'static str,
    board: &'static str,
    currency: &'static str,
    kind: &'static str,
}

const FLOATING: &str = "Флоатер";
const AMORTISING: &str = "Амортизируемые облигации";
const INDEXED: &str = "Линкер";

#[rustfmt::skip]
pub const BONDS: [Bond; 5] = [
    Bond { isin: "RU000A1038V6", code: "SU26238RMFS4", board: "TQOB", currency: "SUR", kind: "Фикс с известным купоном" },
    Bond { isin: "RU000A105XV1", code: "SU52005RMFS4", board: "TQOB", currency: "SUR", kind: INDEXED },
    Bond { isin: "RU000A101PG7", code: "RU000A101PG7", board: "TQCB", currency: "SUR", kind: FLOATING },
    Bond { isin: "RU000A101GD3", code: "RU000A101GD3", board: "TQCB", currency: "SUR", kind: AMORTISING },
    Bond { isin: "RU000A1056U0", code: "RU000A1056U0", board: "TQOD", currency: "USD", kind: "Валютные облигации" },
];

/// Every bond pays 14.6% on 1,000, which is 0.40 a day, for 24 periods of 182 days from this day.
const ISSUED: NaiveDate = NaiveDate::from_ymd_opt(2025, 6, 25).unwrap();
const PERIODS: u64 = 24;

/// Starts the mock, and returns its address. It ends with the tests.
pub fn start() -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}/", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let lines = BufReader::new(&stream).lines().map(Result::unwrap);
            let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
            let body = answer(head[0].split(' ').nth(1).unwrap());
            let length = body.len();
            write!(
                stream,
                "HTTP/1.1 200 OK\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n{body}"
            )
            .unwrap();
        }
    });
    address
}

fn answer(target: &str) -> String {
    let (path, query) = target.split_once('?').unwrap_or((target, ""));
    let argument = |name: &str| {
        query
            .split('&')
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    };
    let day = |name| argument(name).unwrap().parse::<NaiveDate>().unwrap();
    let parts: Vec<&str> = path.trim_end_matches(".json").split('/').skip(1).collect();
    let by_code = |code: &str| BONDS.iter().find(|bond| bond.code == code);
    let by_either = |name: &str| {
        BONDS
            .iter()
            .find(|bond| bond.isin == name)
            .or(by_code(name))
            .unwrap()
    };
    let blocks = match parts[..] {
        ["scripts", "XML_daily.asp"] => return exchange_rates(argument("date_req").unwrap()),
        ["securities"] => search(by_either(argument("q").unwrap())),
        ["securities", code] => description(by_code(code)),
        [.., "bondization", name] => {
            schedule(by_either(name), argument("limit") == Some("unlimited"))
        }
        ["history", .., "boards", board, "securities", code] => history(
            by_code(code).filter(|bond| bond.board == board),
            day("from"),
            day("till"),
        ),
        ["history", .., "index", "securities", code] => index(code, day("from"), day("till")),
        [.., "zcyc"] => curve(day("date")),
        _ => panic!("the exchange has no {target}"),
    };
    blocks.to_string()
}

fn block(columns: &str, rows: Vec<Value>) -> Value {
    json!({ "columns": columns.split(' ').collect::<Vec<_>>(), "data": rows })
}

fn exchange_rates(date: &str) -> String {
    let date = date.replace('/', ".");
    format!(
        r#"<?xml version="1.0"?><ValCurs Date="{date}" name="Foreign Currency Market"><Valute ID="R01235"><NumCode>840</NumCode><CharCode>USD</CharCode><Nominal>1</Nominal><Name>Dollar</Name><Value>80,0000</Value></Valute></ValCurs>"#
    )
}

fn search(bond: &Bond) -> Value {
    let kind = if bond.board == "TQOB" {
        "ofz_bond"
    } else {
        "exchange_bond"
    };
    let row = json!([bond.code, bond.isin, null, kind, bond.board]);
    json!({ "securities": block("secid isin emitent_title type primary_boardid", vec![row]) })
}

fn description(bond: Option<&Bond>) -> Value {
    let mut rows = Vec::new();
    if let Some(bond) = bond {
        rows.push(json!(["SECID", "Код ценной бумаги", bond.code, "string"]));
        rows.push(json!(["ISIN", "ISIN код", bond.isin, "string"]));
        rows.push(json!([
            "FACEUNIT",
            "Валюта номинала",
            bond.currency,
            "string"
        ]));
        rows.push(json!(["ISSUESIZE", "Объем выпуска", "1000000", "number"]));
        rows.push(json!([
            "GROUP",
            "Код типа инструмента",
            "stock_bonds",
            "string"
        ]));
    }
    json!({ "description": block("name title value type", rows) })
}

fn schedule(bond: &Bond, is_unlimited: bool) -> Value {
    let end_of = |period: u64| (ISSUED + Days::new(182 * period)).to_string();
    let mut coupons = Vec::new();
    for period in 1..=if is_unlimited { PERIODS } else { 20 } {
        let coupon = match bond.kind {
            FLOATING | INDEXED if period > 2 => None,
            AMORTISING if period > 12 => Some(36.4),
            _ => Some(72.8),
        };
        let rate = if bond.kind == FLOATING {
            coupon.and(Some(14.6))
        } else {
            Some(14.6)
        };
        coupons.push(json!([
            bond.isin,
            bond.code,
            end_of(period),
            end_of(period - 1),
            1000,
            bond.currency,
            coupon,
            rate
        ]));
    }
    let repayment = |period, value: u32| {
        json!([
            bond.isin,
            bond.code,
            end_of(period),
            1000,
            bond.currency,
            value
        ])
    };
    let repayments = match bond.kind {
        AMORTISING => vec![repayment(12, 500), repayment(PERIODS, 500)],
        _ => vec![repayment(PERIODS, 1000)],
    };
    json!({
        "coupons": block("isin secid coupondate startdate facevalue faceunit value valueprc", coupons),
        "amortizations": block("isin secid amortdate facevalue faceunit value", repayments),
    })
}

/// The first page of the trading days of late 2025.
fn trading_days(from: NaiveDate, till: NaiveDate) -> impl Iterator<Item = NaiveDate> {
    let days = from.iter_days().take_while(move |&day| day <= till);
    days.filter(|day| day.weekday().number_from_monday() <= 5 && day.ordinal() != 365)
        .take(100)
}

fn history(bond: Option<&Bond>, from: NaiveDate, till: NaiveDate) -> Value {
    let mut rows = Vec::new();
    if let Some(bond) = bond {
        for day in trading_days(from, till) {
            let accrued = ((day - ISSUED).num_days() % 182 * 4) as f64 / 10.0;
            rows.push(json!([
                bond.board,
                day.to_string(),
                bond.code,
                99,
                99,
                99,
                500,
                495_000,
                accrued,
                1000,
                bond.currency,
                bond.kind
            ]));
        }
    }
    let columns = "BOARDID TRADEDATE SECID CLOSE WAPRICE MARKETPRICE3 VOLUME VALUE ACCINT FACEVALUE FACEUNIT BONDTYPE";
    json!({ "history": block(columns, rows) })
}

fn index(code: &str, from: NaiveDate, till: NaiveDate) -> Value {
    let row = |day: NaiveDate| json!(["RTSI", code, day.to_string(), 100, 16, 600]);
    let rows = trading_days(from, till).map(row).collect();
    json!({ "history": block("BOARDID SECID TRADEDATE CLOSE YIELD DURATION", rows) })
}

fn curve(day: NaiveDate) -> Value {
    let rows = [1, 10].map(|years| json!([day.to_string(), "18:50:00", years, 14]));
    json!({ "yearyields": block("tradedate tradetime period value", rows.to_vec()) })
}
