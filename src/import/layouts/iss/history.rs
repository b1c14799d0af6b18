//! Daily results of bonds, shares and indices.

use super::best::{Best, Standing};
use super::negotiated;
use super::{Part, Parts, accrued, identity};
use crate::import::layouts::output::{NewRow, Output, finish, headed, unheaded};
use crate::import::layouts::source::{CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted};
use crate::import::{Reading, Stop};
use crate::math::decimal::kopecks;
use crate::model::days_between;
use crate::model::security::{BondType, Kind};
use crate::tables::schema::{INDICES, QUOTES, SECURITIES, indices, quotes, securities};
use crate::tables::{Cell, Remark, Sheet};

static WANTED: &Wanted = &[
    (&TEXT, "SECID BOARDID SHORTNAME BONDTYPE BONDSUBTYPE"),
    (&CURRENCY, "FACEUNIT CURRENCYID"),
    (
        &DATE,
        "TRADEDATE MATDATE OFFERDATE BUYBACKDATE PUTOPTIONDATE CALLOPTIONDATE",
    ),
    (
        &NUMBER,
        "CLOSE LEGALCLOSEPRICE LOW HIGH WAPRICE MARKETPRICE3 VOLUME VALUE ZSPREADBP NUMTRADES",
    ),
    (
        &NUMBER,
        "FACEVALUE COUPONPERCENT COUPONVALUE ACCINT YIELD DURATION YIELDATWAP YIELDTOOFFER",
    ),
];
const INDEX_BOARDS: [&str; 3] = ["SNDX", "RTSI", "INAV"];
const QUOTE_COLUMNS: &[Output] = &[
    headed(quotes::ID, "SECID"),
    headed(quotes::DATE, "TRADEDATE"),
    headed(quotes::CLOSE, "CLOSE"),
    headed(quotes::LOW, "LOW"),
    headed(quotes::HIGH, "HIGH"),
    headed(quotes::WAP, "WAPRICE"),
    headed(quotes::MARKET_PRICE_3, "MARKETPRICE3"),
    headed(quotes::VOLUME, "VOLUME"),
    headed(quotes::TURNOVER, "VALUE"),
    headed(quotes::Z_SPREAD_BP, "ZSPREADBP"),
    headed(quotes::TRADES, "NUMTRADES"),
    headed(quotes::PUBLISHED_FACE, "FACEVALUE"),
    headed(quotes::PUBLISHED_ACCRUED, "ACCINT"),
];
const SECURITY_COLUMNS: &[Output] = &[
    headed(securities::ID, "SECID"),
    headed(securities::NAME, "SHORTNAME"),
    unheaded(securities::KIND),
    headed(securities::CURRENCY, "FACEUNIT"),
    unheaded(securities::ISSUER_TYPE),
    headed(securities::BOND_TYPE, "BONDTYPE"),
    headed(securities::FACE, "FACEVALUE"),
    headed(securities::MATURITY, "MATDATE"),
    headed(securities::COUPON_RATE_PCT, "COUPONPERCENT"),
    unheaded(securities::COUPON_PERIOD_DAYS),
    unheaded(securities::PERPETUAL),
    headed(securities::PUT_DATE, "PUTOPTIONDATE"),
    headed(securities::CALL_DATE, "CALLOPTIONDATE"),
    headed(securities::STRUCTURED, "BONDTYPE"),
    headed(securities::COUPONS_KNOWN_UNTIL, "BUYBACKDATE"),
    headed(securities::PUBLISHED_DATE, "TRADEDATE"),
    headed(securities::PUBLISHED_PRICE_PCT, "WAPRICE"),
    headed(securities::PUBLISHED_YTM_PCT, "YIELDATWAP"),
    headed(securities::PUBLISHED_YIELD_DATE, "BUYBACKDATE"),
    headed(securities::PUBLISHED_DURATION_DAYS, "DURATION"),
    headed(securities::PUBLISHED_FACE, "FACEVALUE"),
    headed(securities::PUBLISHED_ACCRUED, "ACCINT"),
];
const INDEX_COLUMNS: &[Output] = &[
    headed(indices::INDEX, "SECID"),
    headed(indices::DATE, "TRADEDATE"),
    headed(indices::CLOSE, "CLOSE"),
    headed(indices::YIELD_PCT, "YIELD"),
    headed(indices::DURATION_DAYS, "DURATION"),
];

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for source in parts.open(Part::History, WANTED, reading).await? {
        let on_index_board = source
            .rows()
            .next()
            .is_some_and(|row| INDEX_BOARDS.contains(&&*row.text("BOARDID")));
        if on_index_board || source.has("CAPITALIZATION") || source.has("DIVISOR") {
            read_indices(&source, reading).await;
        } else {
            read_securities(&source, reading).await;
        }
    }
    Ok(())
}

async fn read_indices(source: &Source<'_>, reading: &mut Reading<'_>) {
    let mut sheet = source.sheet(&INDICES, INDEX_COLUMNS, None);
    sheet.ignored = source.ignored();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let cells = INDEX_COLUMNS
            .iter()
            .map(|output| row.nonzero(output.header));
        sheet.push(row.line(), cells);
    }
    finish(sheet, reading);
}

async fn read_securities(source: &Source<'_>, reading: &mut Reading<'_>) {
    let mut best_of_day = Best::new();
    let mut latest = Best::new();
    // Each bond's latest row with a yield, or else its latest. They come in the order of `latest`.
    let mut to_check = Best::new();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let id = row.text("SECID");
        let date = row.date("TRADEDATE");
        let has_price = !row.nonzero("CLOSE").is_empty();
        let standing = Standing::new(&row.text("BOARDID"), has_price, row.number("VALUE"));
        latest.offer(id.clone(), (date, standing), row);
        let has_yield = yield_headers(&row).is_some() && !negotiated::is_negotiated(&row);
        to_check.offer(id.clone(), (has_yield, date, standing), row);
        if !negotiated::is_negotiated(&row) {
            best_of_day.offer((id, date), standing, row);
        }
    }
    let mut securities = source.sheet(&SECURITIES, SECURITY_COLUMNS, Some(Remark::Archive));
    let rows = latest.into_items().zip(to_check.into_items());
    for (count, (row, to_check)) in rows.enumerate() {
        reading.pace.every(256, count, source.len()).await;
        add_security(&mut securities, &row, &to_check);
    }
    let mut quotes = source.sheet(&QUOTES, QUOTE_COLUMNS, Some(Remark::Archive));
    quotes.ignored = source.ignored();
    let close_header = if source.has("CLOSE") {
        "CLOSE"
    } else {
        "LEGALCLOSEPRICE"
    };
    for (count, row) in best_of_day.into_items().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        quotes.push(row.line(), quote_cells(&row, close_header));
    }
    finish(securities, reading);
    finish(quotes, reading);
    negotiated::read(source, reading).await;
}

/// The cells in the order of `QUOTE_COLUMNS`. A history is long, so they are not set by column.
fn quote_cells(row: &Row, close_header: &str) -> [Cell; QUOTE_COLUMNS.len()] {
    [
        row.cell("SECID"),
        row.cell("TRADEDATE"),
        row.nonzero(close_header),
        row.nonzero("LOW"),
        row.nonzero("HIGH"),
        row.nonzero("WAPRICE"),
        row.nonzero("MARKETPRICE3"),
        row.cell("VOLUME"),
        row.cell("VALUE"),
        identity::credit_spread(row, row),
        row.cell("NUMTRADES"),
        row.nonzero("FACEVALUE"),
        accrued_interest(row),
    ]
}

/// The day's accrued interest in the bond's currency. A zero counts only on a day with trades.
fn accrued_interest(row: &Row) -> Cell {
    if accrued::is_foreign(row) {
        return Cell::Empty;
    }
    if row.nonzero("CLOSE").is_empty() {
        return row.nonzero("ACCINT");
    }
    row.cell("ACCINT")
}

/// The columns of a yield and of the price that it is for.
struct YieldHeaders {
    price: &'static str,
    rate: &'static str,
}

fn horizon(row: &Row) -> Cell {
    row.first(&["BUYBACKDATE", "OFFERDATE"])
}

/// Where the row has its yield: to the offer at the close, or to maturity at the average price.
fn yield_headers(row: &Row) -> Option<YieldHeaders> {
    let headers = if horizon(row).is_empty() {
        YieldHeaders {
            price: "WAPRICE",
            rate: "YIELDATWAP",
        }
    } else {
        YieldHeaders {
            price: "CLOSE",
            rate: "YIELDTOOFFER",
        }
    };
    if row.nonzero(headers.price).is_empty() || row.nonzero(headers.rate).is_empty() {
        return None;
    }
    Some(headers)
}

/// Sets the figures that the terms are checked against.
fn set_published(bond: &mut NewRow, row: &Row) {
    bond.set(securities::PUBLISHED_DATE, row.cell("TRADEDATE"));
    bond.set(securities::PUBLISHED_FACE, row.nonzero("FACEVALUE"));
    bond.set(securities::PUBLISHED_ACCRUED, accrued_interest(row));
    if let Some(headers) = yield_headers(row) {
        bond.set(securities::PUBLISHED_PRICE_PCT, row.cell(headers.price));
        bond.set(securities::PUBLISHED_YTM_PCT, row.cell(headers.rate));
        bond.set(securities::PUBLISHED_YIELD_DATE, horizon(row));
        bond.set(securities::PUBLISHED_DURATION_DAYS, row.nonzero("DURATION"));
    }
}

fn is_perpetual(row: &Row) -> bool {
    let has_coupon = !row.nonzero("COUPONVALUE").is_empty();
    row.text("BONDSUBTYPE").to_lowercase().contains("бессроч")
        || (has_coupon && identity::is_left_blank(row, "MATDATE"))
}

fn add_security(sheet: &mut Sheet, row: &Row, to_check: &Row) {
    let mut security = NewRow::add(sheet, row.line());
    security.set(securities::ID, row.cell("SECID"));
    security.set(securities::NAME, row.cell("SHORTNAME"));
    if identity::is_share(row) {
        security.set_choice(securities::KIND, Some(Kind::Share));
        security.set(securities::CURRENCY, share_currency(row));
        return;
    }
    let bond_type = identity::bond_type(row);
    security.set(securities::CURRENCY, row.cell("FACEUNIT"));
    security.set_choice(securities::ISSUER_TYPE, identity::issuer_type(row));
    security.set_choice(securities::BOND_TYPE, bond_type);
    security.set(securities::FACE, row.nonzero("FACEVALUE"));
    security.set(securities::PUT_DATE, row.cell("PUTOPTIONDATE"));
    security.set(securities::CALL_DATE, row.cell("CALLOPTIONDATE"));
    security.set(securities::COUPONS_KNOWN_UNTIL, row.cell("BUYBACKDATE"));
    if is_perpetual(row) {
        security.set_choice(securities::PERPETUAL, Some(true));
    }
    if identity::is_structured(row) {
        security.set_choice(securities::STRUCTURED, Some(true));
    }
    set_published(&mut security, to_check);
    if bond_type == Some(BondType::Fixed)
        && let Some(days) = coupon_period(row)
    {
        security.set(securities::MATURITY, row.cell("MATDATE"));
        security.set(securities::COUPON_RATE_PCT, row.cell("COUPONPERCENT"));
        security.set(securities::COUPON_PERIOD_DAYS, Cell::Number(days.into()));
    }
}

/// A share's prices are in the currency of its board.
fn share_currency(row: &Row) -> Cell {
    let code = match &*row.text("BOARDID") {
        "TQTD" | "TQBD" => "USD",
        "TQTE" | "TQBE" => "EUR",
        "TQTY" => "CNY",
        _ => return row.cell("CURRENCYID"),
    };
    Cell::Text(code.into())
}

/// The coupon period in days, inferred from the coupon and its rate, since a history has no dates.
///
/// It is trusted only if the bond has no option, and equal periods counted back from maturity give
/// the row's own accrued interest.
fn coupon_period(row: &Row) -> Option<i32> {
    if row.date("OFFERDATE").is_some() || row.date("BUYBACKDATE").is_some() {
        return None;
    }
    let face = row.number("FACEVALUE")?;
    let rate_pct = row.number("COUPONPERCENT")?;
    let coupon = row.number("COUPONVALUE")?;
    let days = (36_500.0 * coupon / (face * rate_pct)).round();
    if !(7.0..=366.0).contains(&days) {
        return None;
    }
    let days = days as i32;
    let to_maturity = days_between(row.date("TRADEDATE")?, row.date("MATDATE")?);
    let elapsed = (-to_maturity).rem_euclid(days);
    let accrued = kopecks(&[coupon, elapsed.into()], days.into());
    let agrees = (accrued - row.number("ACCINT")?).abs() < 0.011;
    if agrees { Some(days) } else { None }
}
