//! A board at one moment: each security's terms and price, and the day's figures.

use rustc_hash::FxHashMap;

use super::accrued::ImpliedRates;
use super::best::Best;
use super::listing::{Listing, QUOTE_COLUMNS, SECURITY_COLUMNS};
use super::{Part, Parts};
use crate::import::layouts::output::finish;
use crate::import::layouts::source::{CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted};
use crate::import::{Reading, Stop};
use crate::model::Text;
use crate::tables::Remark;
use crate::tables::schema::{QUOTES, SECURITIES};

static TERMS: &Wanted = &[
    (
        &TEXT,
        "SECID BOARDID ISIN SHORTNAME SECTYPE BONDTYPE REMARKS",
    ),
    (&CURRENCY, "FACEUNIT CURRENCYID"),
    (
        &DATE,
        "MATDATE NEXTCOUPON OFFERDATE PUTOPTIONDATE CALLOPTIONDATE SETTLEDATE PREVDATE BUYBACKDATE",
    ),
    (
        &NUMBER,
        "FACEVALUE FACEVALUEONSETTLEDATE COUPONPERCENT COUPONVALUE COUPONPERIOD BUYBACKPRICE",
    ),
    (&NUMBER, "ISSUESIZE ISSUESIZEPLACED PREVPRICE ACCRUEDINT"),
];
static MARKET: &Wanted = &[
    (&TEXT, "SECID BOARDID"),
    (&DATE, "SYSTIME"),
    (
        &NUMBER,
        "BID OFFER LOW HIGH LAST WAPRICE CLOSEPRICE LCLOSEPRICE MARKETPRICETODAY VOLTODAY VALTODAY VALTODAY_RUR NUMTRADES YIELD",
    ),
];
static YIELDS: &Wanted = &[
    (&TEXT, "SECID BOARDID YIELDDATETYPE"),
    (&DATE, "YIELDDATE TRADEMOMENT SYSTIME"),
    (&NUMBER, "PRICE EFFECTIVEYIELD DURATION ZSPREADBP"),
];

/// What joins the rows of the three blocks. The board is left empty unless they all have one.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    id: Text,
    board: Text,
}

fn key(row: &Row, with_board: bool) -> Key {
    Key {
        id: row.text("SECID"),
        board: if with_board {
            row.text("BOARDID")
        } else {
            Text::default()
        },
    }
}

async fn by_key<'s, 'a>(
    sources: &'s [Source<'a>],
    with_board: bool,
    reading: &Reading<'_>,
) -> FxHashMap<Key, Row<'s, 'a>> {
    let mut rows = FxHashMap::default();
    for (count, row) in sources.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(1024, count, row.source.len()).await;
        rows.insert(key(&row, with_board), row);
    }
    rows
}

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let terms = parts.open(Part::Board, TERMS, reading).await?;
    let market = parts.open(Part::MarketData, MARKET, reading).await?;
    let yields = parts.open(Part::Yields, YIELDS, reading).await?;
    let versions = parts
        .open(Part::Version, &[(&DATE, "trade_date")], reading)
        .await?;
    // A download may lack any of the blocks. The first that it has lists the securities.
    let Some(leading) = [&terms, &market, &yields]
        .into_iter()
        .find(|sources| !sources.is_empty())
    else {
        return Ok(());
    };
    let with_board = terms
        .iter()
        .chain(&market)
        .chain(&yields)
        .all(|source| source.has("BOARDID"));
    let market_by_key = by_key(&market, with_board, reading).await;
    let yields_by_key = by_key(&yields, with_board, reading).await;
    let stated_day = versions
        .iter()
        .flat_map(Source::rows)
        .find_map(|row| row.date("trade_date"));

    let mut best = Best::new();
    for (count, row) in leading.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(256, count, row.source.len()).await;
        let key = key(&row, with_board);
        let market = market_by_key.get(&key).copied();
        let yields = yields_by_key.get(&key).copied();
        let day = stated_day.or_else(|| market.or(yields)?.date("SYSTIME"));
        let listing = Listing {
            terms: row,
            market,
            yields,
            day,
        };
        best.offer(key.id, listing.standing(), listing);
    }

    let mut securities = leading[0].sheet(&SECURITIES, SECURITY_COLUMNS, Some(Remark::Snapshot));
    let mut quotes = leading[0].sheet(&QUOTES, QUOTE_COLUMNS, Some(Remark::Snapshot));
    securities.ignored = leading[0].ignored();
    quotes.ignored = market.first().map(Source::ignored).unwrap_or_default();
    let rates = ImpliedRates::from_board(&terms);
    let listings = best.into_items();
    let total = listings.len();
    for (count, listing) in listings.enumerate() {
        reading.pace.every(128, count, total).await;
        listing.add_security(&mut securities, &rates);
        listing.add_quote(&mut quotes);
    }
    finish(securities, reading);
    finish(quotes, reading);
    Ok(())
}
