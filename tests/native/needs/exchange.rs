//! A mock of the exchange and of the Bank of Russia on loopback. Its bonds are invented.
//!
//! Like the exchange, it cuts a schedule at 20 rows unless asked for all, and a history at 100.

use std::io::{BufRead, BufReader, Cursor, Write};
use std::net::TcpListener;

use chrono::{Datelike, Days, NaiveDate};
use serde_json::{Value, json};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::bank;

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

/// The shares are ALFA and BETA. This is the ISIN of the second.
const SHARE_ISIN: &str = "RU0009029540";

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
                "HTTP/1.1 200 OK\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
            )
            .unwrap();
            stream.write_all(&body).unwrap();
        }
    });
    address
}

fn answer(target: &str) -> Vec<u8> {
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
    };
    let of_bank = |page: fn(&str, &str) -> String| {
        page(
            argument("UniDbQuery.From").unwrap(),
            argument("UniDbQuery.To").unwrap(),
        )
        .into()
    };
    let blocks = match parts[..] {
        ["scripts", "XML_daily.asp"] => {
            return bank::exchange_rates(argument("date_req").unwrap()).into();
        }
        ["hd_base", "KeyRate", ""] => return of_bank(bank::key_rate),
        ["hd_base", "ruonia", "dynamics", ""] => return of_bank(bank::ruonia),
        ["downloads", .., "dynamic.csv.zip"] => return curve_archive(),
        ["engines", .., "boards", name, "securities"] => board(name),
        ["securities"] => search(argument("q").unwrap()),
        ["securities", code] => description(by_code(code)),
        [.., "bondization", name] => match by_either(name) {
            Some(bond) => schedule(bond, argument("limit") == Some("unlimited")),
            None => json!({ "coupons": block("isin secid coupondate value", Vec::new()) }),
        },
        ["history", .., "TQBR", "securities", code] => share(code, day("from"), day("till")),
        ["history", .., "boards", board, "securities", code] => history(
            by_code(code).filter(|bond| bond.board == board),
            day("from"),
            day("till"),
        ),
        ["history", .., "index", "securities", code] => index(code, day("from"), day("till")),
        [.., "zcyc"] => curve(day("date")),
        _ => panic!("the exchange has no {target}"),
    };
    blocks.to_string().into()
}

fn block(columns: &str, rows: Vec<Value>) -> Value {
    json!({ "columns": columns.split(' ').collect::<Vec<_>>(), "data": rows })
}

/// Packs files into a zip.
pub fn zip(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, bytes) in files {
        archive.start_file(name, stored).unwrap();
        archive.write_all(&bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn search(isin: &str) -> Value {
    const COLUMNS: &str = "secid shortname isin is_traded emitent_title type group primary_boardid";
    let mut rows = Vec::new();
    if let Some(bond) = BONDS.iter().find(|bond| bond.isin == isin) {
        let kind = if bond.board == "TQOB" {
            "ofz_bond"
        } else {
            "exchange_bond"
        };
        rows.push(json!([
            bond.code,
            "",
            isin,
            1,
            null,
            kind,
            "stock_bonds",
            bond.board
        ]));
    }
    if isin == SHARE_ISIN {
        rows.push(json!([
            "BETA",
            "",
            isin,
            1,
            "Beta",
            "common_share",
            "stock_shares",
            "TQBR"
        ]));
    }
    json!({ "securities": block(COLUMNS, rows) })
}

fn description(bond: Option<&Bond>) -> Value {
    let mut properties = Vec::new();
    if let Some(bond) = bond {
        properties.extend([
            ("SECID", bond.code),
            ("ISIN", bond.isin),
            ("FACEUNIT", bond.currency),
            ("HASDEFAULT", "0"),
            ("ISSUESIZE", "1000000"),
            ("GROUP", "stock_bonds"),
        ]);
        if bond.kind == FLOATING {
            properties.push(("COUPON_BENCHMARK", "RREFKEYR"));
            properties.push(("COUPON_BENCHMARK_SPREAD", "1.00"));
        }
    }
    let row = |(name, value)| json!([name, "", value, "string", 1, 0, null]);
    let rows = properties.into_iter().map(row).collect();
    json!({ "description": block("name title value type sort_order is_hidden precision", rows) })
}

/// A board on the evening of 2025-12-30. Its trades settle 12 days into a coupon period.
fn board(name: &str) -> Value {
    let listed = || BONDS.iter().filter(|bond| bond.board == name);
    let terms = |bond: &Bond| {
        json!([
            bond.code,
            name,
            72.8,
            "2026-06-24",
            4.8,
            1000,
            "2037-06-10",
            182,
            bond.currency,
            14.6,
            "2026-01-05",
            bond.kind
        ])
    };
    let market = |bond: &Bond| {
        json!([
            bond.code,
            name,
            98.9,
            99.1,
            98,
            100,
            99,
            500,
            "2025-12-30 23:55:00"
        ])
    };
    json!({
        "securities": block(
            "SECID BOARDID COUPONVALUE NEXTCOUPON ACCRUEDINT FACEVALUE MATDATE COUPONPERIOD FACEUNIT \
             COUPONPERCENT SETTLEDATE BONDTYPE",
            listed().map(terms).collect(),
        ),
        "marketdata": block(
            "SECID BOARDID BID OFFER LOW HIGH LAST VOLTODAY SYSTIME",
            listed().map(market).collect(),
        ),
    })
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
    // 1 November was a working Saturday.
    let is_working =
        |day: &NaiveDate| day.weekday().number_from_monday() <= 5 || day.ordinal() == 305;
    days.filter(move |day| is_working(day) && day.ordinal() != 365)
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

fn share(code: &str, from: NaiveDate, till: NaiveDate) -> Value {
    let row = |day: NaiveDate| json!(["TQBR", day.to_string(), code, 250, 250, 250, 900, 225_000]);
    let columns = "BOARDID TRADEDATE SECID CLOSE WAPRICE MARKETPRICE3 VOLUME VALUE";
    json!({ "history": block(columns, trading_days(from, till).map(row).collect()) })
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

/// The parameters of a flat curve on each day since October.
fn curve_archive() -> Vec<u8> {
    let mut text =
        "params\n\ntradedate;tradetime;B1;B2;B3;T1;G1;G2;G3;G4;G5;G6;G7;G8;G9".to_owned();
    for day in trading_days("2025-10-01".parse().unwrap(), "2025-12-31".parse().unwrap()) {
        let day = day.format("%d.%m.%Y");
        text += &format!("\n{day};18:50:00;1310,282624;0;0;1;0;0;0;0;0;0;0;0;0");
    }
    zip([("dynamic.csv".to_owned(), text.into())])
}
