//! Daily results of bonds, shares and indices.

use super::identity::Best;
use super::{Part, Parts, identity};
use crate::import::layouts::source::{
    CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted, finish, word,
};
use crate::import::{Reading, Stop};
use crate::math::decimal::kopecks;
use crate::model::days_between;
use crate::tables::schema::{INDICES, QUOTES, SECURITIES};
use crate::tables::{Cell, Remark};

static WANTED: &Wanted = &[
    (&TEXT, "SECID BOARDID SHORTNAME BONDTYPE"),
    (&CURRENCY, "FACEUNIT CURRENCYID"),
    (&DATE, "TRADEDATE MATDATE OFFERDATE BUYBACKDATE"),
    (
        &NUMBER,
        "CLOSE LEGALCLOSEPRICE LOW HIGH WAPRICE MARKETPRICE3 VOLUME VALUE ZSPREADBP",
    ),
    (
        &NUMBER,
        "FACEVALUE COUPONPERCENT COUPONVALUE ACCINT YIELD DURATION",
    ),
];
const INDEX_BOARDS: [&str; 3] = ["SNDX", "RTSI", "INAV"];
const QUOTE_COLUMNS: &str = "id:SECID date:TRADEDATE close:CLOSE low:LOW high:HIGH wap:WAPRICE market_price_3:MARKETPRICE3 \
    volume:VOLUME turnover:VALUE z_spread_bp:ZSPREADBP";
const SECURITY_COLUMNS: &str = "id:SECID name:SHORTNAME kind currency:FACEUNIT issuer_type bond_type:BONDTYPE face:FACEVALUE \
    maturity:MATDATE coupon_rate_pct:COUPONPERCENT coupon_period_days";
const INDEX_COLUMNS: &str =
    "index:SECID date:TRADEDATE close:CLOSE yield_pct:YIELD duration_days:DURATION";

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for source in parts.open(Part::History, WANTED, reading).await? {
        let on_index_board = source
            .rows()
            .next()
            .is_some_and(|row| INDEX_BOARDS.contains(&&*row.text("BOARDID")));
        if on_index_board || source.has("CAPITALIZATION") || source.has("DIVISOR") {
            indices(&source, reading).await;
        } else {
            securities(&source, reading).await;
        }
    }
    Ok(())
}

async fn indices(source: &Source<'_>, reading: &mut Reading<'_>) {
    let mut sheet = source.sheet(&INDICES, INDEX_COLUMNS, None);
    sheet.ignored = source.ignored();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        sheet.push(
            row.line(),
            ["SECID", "TRADEDATE", "CLOSE", "YIELD", "DURATION"].map(|name| row.nonzero(name)),
        );
    }
    finish(sheet, reading);
}

async fn securities(source: &Source<'_>, reading: &mut Reading<'_>) {
    let (mut days, mut latest) = (Best::new(), Best::new());
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let (id, date) = (row.text("SECID"), row.date("TRADEDATE"));
        let standing = identity::standing(
            &row.text("BOARDID"),
            !row.nonzero("CLOSE").is_empty(),
            row.number("VALUE"),
        );
        latest.offer(id.clone(), (date, standing), row);
        days.offer((id, date), standing, row);
    }
    let mut securities = source.sheet(&SECURITIES, SECURITY_COLUMNS, Some(Remark::Archive));
    for (count, row) in latest.into_items().enumerate() {
        reading.pace.every(256, count, source.len()).await;
        securities.push(row.line(), security(&row));
    }
    let mut quotes = source.sheet(&QUOTES, QUOTE_COLUMNS, Some(Remark::Archive));
    quotes.ignored = source.ignored();
    for (count, row) in days.into_items().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let close = row.nonzero(if source.has("CLOSE") {
            "CLOSE"
        } else {
            "LEGALCLOSEPRICE"
        });
        let prices = ["LOW", "HIGH", "WAPRICE", "MARKETPRICE3"].map(|name| row.nonzero(name));
        let others = ["VOLUME", "VALUE", "ZSPREADBP"].map(|name| row.cell(name));
        quotes.push(
            row.line(),
            [row.cell("SECID"), row.cell("TRADEDATE"), close]
                .into_iter()
                .chain(prices)
                .chain(others),
        );
    }
    finish(securities, reading);
    finish(quotes, reading);
}

fn security(row: &Row) -> Vec<Cell> {
    let mut cells = vec![row.cell("SECID"), row.cell("SHORTNAME")];
    if identity::is_share(row) {
        let by_board = match &*row.text("BOARDID") {
            "TQTD" | "TQBD" => word(Some("USD")),
            "TQTE" | "TQBE" => word(Some("EUR")),
            "TQTY" => word(Some("CNY")),
            _ => row.cell("CURRENCYID"),
        };
        cells.extend([word(Some("share")), by_board]);
        return cells;
    }
    let bond_type = identity::bond_type(row);
    cells.extend([
        Cell::Empty,
        row.cell("FACEUNIT"),
        identity::issuer_type(row),
        word(bond_type),
        row.nonzero("FACEVALUE"),
    ]);
    if let Some(days) = coupon_period(row).filter(|_| bond_type == Some("fixed")) {
        cells.extend([
            row.cell("MATDATE"),
            row.cell("COUPONPERCENT"),
            Cell::Number(days.into()),
        ]);
    }
    cells
}

/// A history row has no coupon dates. The period follows from the coupon and its rate, and is trusted
/// only if equal periods counted back from maturity give the row's own accrued interest.
fn coupon_period(row: &Row) -> Option<i32> {
    let [face, rate, coupon, accrued] =
        ["FACEVALUE", "COUPONPERCENT", "COUPONVALUE", "ACCINT"].map(|name| row.number(name));
    let days = Some((36_500.0 * coupon? / (face? * rate?)).round())
        .filter(|days| (7.0..=366.0).contains(days))? as i32;
    let elapsed = (-days_between(row.date("TRADEDATE")?, row.date("MATDATE")?)).rem_euclid(days);
    let expected = kopecks(&[coupon?, elapsed.into()], days.into());
    let has_option = row.date("OFFERDATE").or(row.date("BUYBACKDATE")).is_some();
    ((expected - accrued?).abs() < 0.011 && !has_option).then_some(days)
}
