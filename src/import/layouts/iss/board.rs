//! A board at one moment: each security's terms and price, and the day's figures.

use rustc_hash::FxHashMap;

use super::identity::Best;
use super::{Part, Parts, identity};
use crate::import::layouts::source::{
    CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted, finish, word,
};
use crate::import::{Reading, Stop};
use crate::model::{Date, Text};
use crate::tables::schema::{QUOTES, SECURITIES};
use crate::tables::{Cell, Remark};

static TERMS: &Wanted = &[
    (&TEXT, "SECID BOARDID ISIN SHORTNAME SECTYPE BONDTYPE"),
    (&CURRENCY, "FACEUNIT CURRENCYID"),
    (
        &DATE,
        "MATDATE NEXTCOUPON OFFERDATE PUTOPTIONDATE CALLOPTIONDATE SETTLEDATE PREVDATE",
    ),
    (
        &NUMBER,
        "FACEVALUE FACEVALUEONSETTLEDATE COUPONPERCENT COUPONVALUE COUPONPERIOD BUYBACKPRICE",
    ),
    (&NUMBER, "ISSUESIZE ISSUESIZEPLACED PREVPRICE"),
];
static MARKET: &Wanted = &[
    (&TEXT, "SECID BOARDID"),
    (&DATE, "SYSTIME"),
    (
        &NUMBER,
        "BID OFFER LOW HIGH LAST WAPRICE CLOSEPRICE LCLOSEPRICE MARKETPRICETODAY VOLTODAY VALTODAY VALTODAY_RUR",
    ),
];
static YIELDS: &Wanted = &[
    (&TEXT, "SECID BOARDID YIELDDATETYPE"),
    (&DATE, "YIELDDATE TRADEMOMENT SYSTIME"),
    (&NUMBER, "PRICE EFFECTIVEYIELD ZSPREADBP"),
];

const SECURITY_COLUMNS: &str = "id:SECID isin:ISIN name:SHORTNAME kind currency:FACEUNIT issue_size:ISSUESIZEPLACED \
    issuer_type:SECTYPE bond_type:BONDTYPE face:FACEVALUE maturity:MATDATE perpetual coupon_rate_pct:COUPONPERCENT \
    coupon_period_days:COUPONPERIOD next_coupon_date:NEXTCOUPON next_coupon:COUPONVALUE put_date:OFFERDATE \
    put_pct:BUYBACKPRICE call_date:CALLOPTIONDATE settlement_date:SETTLEDATE price_pct:PRICE price_date:TRADEMOMENT \
    published_ytm_pct:EFFECTIVEYIELD";
const QUOTE_COLUMNS: &str = "id:SECID date:SYSTIME close:CLOSEPRICE bid:BID offer:OFFER low:LOW high:HIGH wap:WAPRICE \
    market_price_3:MARKETPRICETODAY last:LAST volume:VOLTODAY turnover:VALTODAY z_spread_bp:ZSPREADBP";

/// One security on one board, in each of the three blocks.
#[derive(Clone, Copy)]
struct Listing<'s, 'a> {
    terms: Row<'s, 'a>,
    market: Option<Row<'s, 'a>>,
    yields: Option<Row<'s, 'a>>,
    day: Option<Date>,
}

fn key(row: &Row, with_board: bool) -> (Text, Text) {
    (
        row.text("SECID"),
        if with_board {
            row.text("BOARDID")
        } else {
            Text::default()
        },
    )
}

async fn by_key<'s, 'a>(
    sources: &'s [Source<'a>],
    with_board: bool,
    reading: &Reading<'_>,
) -> FxHashMap<(Text, Text), Row<'s, 'a>> {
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
    let (markets, all_yields) = (
        by_key(&market, with_board, reading).await,
        by_key(&yields, with_board, reading).await,
    );
    let stated_day = versions
        .iter()
        .flat_map(Source::rows)
        .find_map(|row| row.date("trade_date"));

    let mut best = Best::new();
    for (count, row) in leading.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(256, count, row.source.len()).await;
        let key = key(&row, with_board);
        let (market, yields) = (markets.get(&key).copied(), all_yields.get(&key).copied());
        let day = stated_day.or_else(|| market.or(yields)?.date("SYSTIME"));
        let listing = Listing {
            terms: row,
            market,
            yields,
            day,
        };
        let turnover = market.and_then(|row| row.number("VALTODAY_RUR").or(row.number("VALTODAY")));
        best.offer(
            key.0,
            identity::standing(
                &row.text("BOARDID"),
                !listing.price()[0].is_empty(),
                turnover,
            ),
            listing,
        );
    }

    let mut securities = leading[0].sheet(&SECURITIES, SECURITY_COLUMNS, Some(Remark::Snapshot));
    let mut quotes = leading[0].sheet(&QUOTES, QUOTE_COLUMNS, Some(Remark::Snapshot));
    securities.ignored = leading[0].ignored();
    quotes.ignored = market.first().map(Source::ignored).unwrap_or_default();
    let listings = best.into_items();
    let total = listings.len();
    for (count, listing) in listings.enumerate() {
        reading.pace.every(128, count, total).await;
        securities.push(listing.terms.line(), listing.security());
        if let Some((market, day)) = listing.market.zip(listing.day) {
            quotes.push(market.line(), listing.quote(&market, day));
        }
    }
    finish(securities, reading);
    finish(quotes, reading);
    Ok(())
}

impl Listing<'_, '_> {
    /// The price, its day, and the yield that the exchange published for it.
    fn price(&self) -> [Cell; 3] {
        let today = self.day.map_or(Cell::Empty, Cell::Date);
        let published = self.yields.map(|row| {
            let traded = row.date("TRADEMOMENT").map_or(today.clone(), Cell::Date);
            [row.nonzero("PRICE"), traded, row.nonzero("EFFECTIVEYIELD")]
        });
        let last = self
            .market
            .map(|row| [row.nonzero("LAST"), today, Cell::Empty]);
        let previous = [
            self.terms.nonzero("PREVPRICE"),
            self.terms.cell("PREVDATE"),
            Cell::Empty,
        ];
        [published, last, Some(previous)]
            .into_iter()
            .flatten()
            .find(|[price, ..]| !price.is_empty())
            .unwrap_or_default()
    }

    fn security(&self) -> Vec<Cell> {
        let row = &self.terms;
        let is_share = identity::is_share(row);
        let mut cells = vec![
            identity::id(row),
            identity::isin(row),
            row.cell("SHORTNAME"),
            word(is_share.then_some("share")),
            // A share's prices are in the currency of its board.
            row.cell(if is_share { "CURRENCYID" } else { "FACEUNIT" }),
            row.first(&["ISSUESIZEPLACED", "ISSUESIZE"]),
        ];
        if is_share {
            return cells;
        }
        let yield_to = self
            .yields
            .map(|row| row.text("YIELDDATETYPE"))
            .unwrap_or_default();
        let rate_is_open = row.source.has("COUPONPERCENT") && row.cell("COUPONPERCENT").is_empty();
        let has_coupons =
            row.date("NEXTCOUPON") != row.date("MATDATE") || !row.nonzero("COUPONVALUE").is_empty();
        let bond_type = match identity::bond_type(row) {
            _ if &*yield_to == "MBS" => Some("mortgage"),
            None if rate_is_open && has_coupons => Some("floating"),
            bond_type => bond_type,
        };
        let is_perpetual = row.source.has("MATDATE")
            && row.cell("MATDATE").is_empty()
            && row.date("NEXTCOUPON").is_some();
        cells.extend([
            identity::issuer_type(row),
            word(bond_type),
            row.first(&["FACEVALUEONSETTLEDATE", "FACEVALUE"]),
            row.cell("MATDATE"),
            word(is_perpetual.then_some("yes")),
            row.cell("COUPONPERCENT"),
            row.nonzero("COUPONPERIOD"),
            row.cell("NEXTCOUPON"),
            row.nonzero("COUPONVALUE"),
        ]);
        let call = row.cell("CALLOPTIONDATE");
        let offer = self
            .yields
            .filter(|_| &*yield_to == "OFFER")
            .map_or_else(|| row.cell("OFFERDATE"), |row| row.cell("YIELDDATE"));
        let put = if offer.is_empty() || offer == call {
            row.cell("PUTOPTIONDATE")
        } else {
            offer
        };
        let strike = if put.is_empty() {
            Cell::Empty
        } else {
            row.nonzero("BUYBACKPRICE")
        };
        cells.extend([put, strike, call, row.cell("SETTLEDATE")]);
        cells.extend(self.price());
        cells
    }

    fn quote(&self, market: &Row, day: Date) -> Vec<Cell> {
        let mut cells = vec![
            identity::id(market),
            Cell::Date(day),
            market.first(&["CLOSEPRICE", "LCLOSEPRICE"]),
        ];
        cells.extend(
            [
                "BID",
                "OFFER",
                "LOW",
                "HIGH",
                "WAPRICE",
                "MARKETPRICETODAY",
                "LAST",
            ]
            .map(|name| market.nonzero(name)),
        );
        cells.extend(["VOLTODAY", "VALTODAY"].map(|name| market.cell(name)));
        // A spread that is left from an earlier day's trade is not this day's.
        let fresh = self
            .yields
            .filter(|row| row.date("TRADEMOMENT").is_none_or(|traded| traded == day));
        cells.extend(fresh.map(|row| row.cell("ZSPREADBP")));
        cells
    }
}
