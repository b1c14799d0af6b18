//! One security's rows on a board, as a row of securities and a row of quotes.

use super::best::Standing;
use super::identity;
use crate::import::layouts::output::{NewRow, Output, headed, unheaded};
use crate::import::layouts::source::Row;
use crate::model::Date;
use crate::model::security::{BondType, Kind};
use crate::tables::schema::{quotes, securities};
use crate::tables::{Cell, Sheet};

pub const SECURITY_COLUMNS: &[Output] = &[
    headed(securities::ID, "SECID"),
    headed(securities::ISIN, "ISIN"),
    headed(securities::NAME, "SHORTNAME"),
    unheaded(securities::KIND),
    headed(securities::CURRENCY, "FACEUNIT"),
    headed(securities::ISSUE_SIZE, "ISSUESIZEPLACED"),
    headed(securities::ISSUER_TYPE, "SECTYPE"),
    headed(securities::BOND_TYPE, "BONDTYPE"),
    headed(securities::FACE, "FACEVALUE"),
    headed(securities::MATURITY, "MATDATE"),
    unheaded(securities::PERPETUAL),
    headed(securities::COUPON_RATE_PCT, "COUPONPERCENT"),
    headed(securities::COUPON_PERIOD_DAYS, "COUPONPERIOD"),
    headed(securities::NEXT_COUPON_DATE, "NEXTCOUPON"),
    headed(securities::NEXT_COUPON, "COUPONVALUE"),
    headed(securities::PUT_DATE, "OFFERDATE"),
    headed(securities::PUT_PCT, "BUYBACKPRICE"),
    headed(securities::CALL_DATE, "CALLOPTIONDATE"),
    headed(securities::SETTLEMENT_DATE, "SETTLEDATE"),
    headed(securities::PRICE_PCT, "PRICE"),
    headed(securities::PRICE_DATE, "TRADEMOMENT"),
    headed(securities::PUBLISHED_YTM_PCT, "EFFECTIVEYIELD"),
];
pub const QUOTE_COLUMNS: &[Output] = &[
    headed(quotes::ID, "SECID"),
    headed(quotes::DATE, "SYSTIME"),
    headed(quotes::CLOSE, "CLOSEPRICE"),
    headed(quotes::BID, "BID"),
    headed(quotes::OFFER, "OFFER"),
    headed(quotes::LOW, "LOW"),
    headed(quotes::HIGH, "HIGH"),
    headed(quotes::WAP, "WAPRICE"),
    headed(quotes::MARKET_PRICE_3, "MARKETPRICETODAY"),
    headed(quotes::LAST, "LAST"),
    headed(quotes::VOLUME, "VOLTODAY"),
    headed(quotes::TURNOVER, "VALTODAY"),
    headed(quotes::Z_SPREAD_BP, "ZSPREADBP"),
    headed(quotes::TRADES, "NUMTRADES"),
];

/// One security on one board, in each of the three blocks.
#[derive(Clone, Copy)]
pub struct Listing<'s, 'a> {
    pub terms: Row<'s, 'a>,
    pub market: Option<Row<'s, 'a>>,
    pub yields: Option<Row<'s, 'a>>,
    /// The board's trading day.
    pub day: Option<Date>,
}

struct Price {
    clean: Cell,
    date: Cell,
    /// The yield that the exchange published for this price.
    published_yield: Cell,
}

impl<'s, 'a> Listing<'s, 'a> {
    pub fn standing(&self) -> Standing {
        let turnover = self
            .market
            .and_then(|row| row.number("VALTODAY_RUR").or(row.number("VALTODAY")));
        Standing::new(
            &self.terms.text("BOARDID"),
            self.price().is_some(),
            turnover,
        )
    }

    /// The price behind the published yield, else the last price, else the previous day's.
    fn price(&self) -> Option<Price> {
        let today = self.day.map_or(Cell::Empty, Cell::Date);
        let published = self.yields.map(|row| Price {
            clean: row.nonzero("PRICE"),
            date: row.date("TRADEMOMENT").map_or(today.clone(), Cell::Date),
            published_yield: row.nonzero("EFFECTIVEYIELD"),
        });
        let last = self.market.map(|row| Price {
            clean: row.nonzero("LAST"),
            date: today,
            published_yield: Cell::Empty,
        });
        let previous = Price {
            clean: self.terms.nonzero("PREVPRICE"),
            date: self.terms.cell("PREVDATE"),
            published_yield: Cell::Empty,
        };
        let mut in_order = [published, last, Some(previous)].into_iter().flatten();
        in_order.find(|price| !price.clean.is_empty())
    }

    pub fn add_security(&self, sheet: &mut Sheet) {
        let row = &self.terms;
        let mut security = NewRow::add(sheet, row.line());
        security.set(securities::ID, identity::id(row));
        security.set(securities::ISIN, identity::isin(row));
        security.set(securities::NAME, row.cell("SHORTNAME"));
        security.set(
            securities::ISSUE_SIZE,
            row.first(&["ISSUESIZEPLACED", "ISSUESIZE"]),
        );
        if identity::is_share(row) {
            security.set_choice(securities::KIND, Some(Kind::Share));
            // A share's prices are in the currency of its board.
            security.set(securities::CURRENCY, row.cell("CURRENCYID"));
            return;
        }
        self.set_terms(&mut security);
        self.set_options(&mut security);
        security.set(securities::SETTLEMENT_DATE, row.cell("SETTLEDATE"));
        if let Some(price) = self.price() {
            security.set(securities::PRICE_PCT, price.clean);
            security.set(securities::PRICE_DATE, price.date);
            security.set(securities::PUBLISHED_YTM_PCT, price.published_yield);
        }
    }

    fn set_terms(&self, bond: &mut NewRow) {
        let row = &self.terms;
        bond.set(securities::CURRENCY, row.cell("FACEUNIT"));
        bond.set_choice(securities::ISSUER_TYPE, identity::issuer_type(row));
        bond.set_choice(securities::BOND_TYPE, self.bond_type());
        bond.set(
            securities::FACE,
            row.first(&["FACEVALUEONSETTLEDATE", "FACEVALUE"]),
        );
        bond.set(securities::MATURITY, row.cell("MATDATE"));
        if is_left_blank(row, "MATDATE") && row.date("NEXTCOUPON").is_some() {
            bond.set_choice(securities::PERPETUAL, Some(true));
        }
        bond.set(securities::COUPON_RATE_PCT, row.cell("COUPONPERCENT"));
        bond.set(securities::COUPON_PERIOD_DAYS, row.nonzero("COUPONPERIOD"));
        bond.set(securities::NEXT_COUPON_DATE, row.cell("NEXTCOUPON"));
        bond.set(securities::NEXT_COUPON, row.nonzero("COUPONVALUE"));
    }

    fn bond_type(&self) -> Option<BondType> {
        if self.yields_to("MBS").is_some() {
            return Some(BondType::Mortgage);
        }
        let row = &self.terms;
        if let Some(described) = identity::bond_type(row) {
            return Some(described);
        }
        let has_coupons =
            row.date("NEXTCOUPON") != row.date("MATDATE") || !row.nonzero("COUPONVALUE").is_empty();
        if has_coupons && is_left_blank(row, "COUPONPERCENT") {
            return Some(BondType::Floating);
        }
        None
    }

    /// The row of yields, if the exchange computed them to this kind of date.
    fn yields_to(&self, date_type: &str) -> Option<Row<'s, 'a>> {
        self.yields
            .filter(|row| *row.text("YIELDDATETYPE") == *date_type)
    }

    /// The exchange's “offer” is a put, unless it falls on the date of the call.
    fn set_options(&self, bond: &mut NewRow) {
        let row = &self.terms;
        let call_date = row.cell("CALLOPTIONDATE");
        let offer_date = match self.yields_to("OFFER") {
            Some(yields) => yields.cell("YIELDDATE"),
            None => row.cell("OFFERDATE"),
        };
        let put_date = if offer_date.is_empty() || offer_date == call_date {
            row.cell("PUTOPTIONDATE")
        } else {
            offer_date
        };
        if !put_date.is_empty() {
            bond.set(securities::PUT_DATE, put_date);
            bond.set(securities::PUT_PCT, row.nonzero("BUYBACKPRICE"));
        }
        bond.set(securities::CALL_DATE, call_date);
    }

    /// Adds the day's quote, if the board has market data and a date.
    pub fn add_quote(&self, sheet: &mut Sheet) {
        let (Some(market), Some(day)) = (self.market, self.day) else {
            return;
        };
        let mut quote = NewRow::add(sheet, market.line());
        quote.set(quotes::ID, identity::id(&market));
        quote.set(quotes::DATE, Cell::Date(day));
        quote.set(quotes::CLOSE, market.first(&["CLOSEPRICE", "LCLOSEPRICE"]));
        quote.set(quotes::BID, market.nonzero("BID"));
        quote.set(quotes::OFFER, market.nonzero("OFFER"));
        quote.set(quotes::LOW, market.nonzero("LOW"));
        quote.set(quotes::HIGH, market.nonzero("HIGH"));
        quote.set(quotes::WAP, market.nonzero("WAPRICE"));
        quote.set(quotes::MARKET_PRICE_3, market.nonzero("MARKETPRICETODAY"));
        quote.set(quotes::LAST, market.nonzero("LAST"));
        quote.set(quotes::VOLUME, market.cell("VOLTODAY"));
        quote.set(quotes::TURNOVER, market.cell("VALTODAY"));
        quote.set(quotes::TRADES, market.cell("NUMTRADES"));
        // The board keeps showing the spread of an earlier day's trade, which is not this day's.
        if let Some(yields) = self.yields
            && yields
                .date("TRADEMOMENT")
                .is_none_or(|traded| traded == day)
        {
            quote.set(
                quotes::Z_SPREAD_BP,
                identity::credit_spread(&self.terms, &yields),
            );
        }
    }
}

/// Whether the block has the column, and this row has nothing in it.
fn is_left_blank(row: &Row, header: &str) -> bool {
    row.source.has(header) && row.cell(header).is_empty()
}
