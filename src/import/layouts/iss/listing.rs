//! One security's rows on a board, as a row of securities and a row of quotes.

use super::accrued::ImpliedRates;
use super::best::Standing;
use super::identity::{self, is_left_blank};
use crate::import::layouts::output::{NewRow, Output, headed, unheaded};
use crate::import::layouts::source::Row;
use crate::math::dates::add_days;
use crate::model::security::{BondType, Kind};
use crate::model::{Calendar, Date};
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
    headed(securities::STRUCTURED, "BONDTYPE"),
    headed(securities::COUPONS_KNOWN_UNTIL, "BUYBACKDATE"),
    unheaded(securities::PUT_ASSUMED),
    unheaded(securities::PUBLISHED_DATE),
    headed(securities::PUBLISHED_PRICE_PCT, "PRICE"),
    headed(securities::PUBLISHED_YIELD_DATE, "YIELDDATE"),
    headed(securities::PUBLISHED_DURATION_DAYS, "DURATION"),
    headed(securities::PUBLISHED_FACE, "FACEVALUE"),
    headed(securities::PUBLISHED_ACCRUED, "ACCRUEDINT"),
    headed(securities::PUBLISHED_ACCRUED_CURRENCY, "CURRENCYID"),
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
}

/// A yield that the exchange published, with the price that it is for.
struct QuotedYield {
    price: Cell,
    rate: Cell,
    duration: Cell,
    horizon: Cell,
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
        });
        let last = self.market.map(|row| Price {
            clean: row.nonzero("LAST"),
            date: today,
        });
        let previous = Price {
            clean: self.terms.nonzero("PREVPRICE"),
            date: self.terms.cell("PREVDATE"),
        };
        let mut in_order = [published, last, Some(previous)].into_iter().flatten();
        in_order.find(|price| !price.clean.is_empty())
    }

    pub fn add_security(&self, sheet: &mut Sheet, rates: &ImpliedRates) {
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
        self.set_published(&mut security, rates);
        security.set(securities::SETTLEMENT_DATE, self.settlement_date());
        if let Some(price) = self.price() {
            security.set(securities::PRICE_PCT, price.clean);
            security.set(securities::PRICE_DATE, price.date);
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
        if self.is_discount() {
            bond.set(securities::COUPON_RATE_PCT, Cell::Number(0.0));
        }
        if identity::is_structured(row) {
            bond.set_choice(securities::STRUCTURED, Some(true));
        }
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
        if has_coupons && is_left_blank(row, "COUPONPERCENT") && !self.is_discount() {
            return Some(BondType::Floating);
        }
        None
    }

    /// The row of yields, if the exchange computed them to this kind of date.
    fn yields_to(&self, date_type: &str) -> Option<Row<'s, 'a>> {
        self.yields
            .filter(|row| *row.text("YIELDDATETYPE") == *date_type)
    }

    /// The dates of the put and the call decide. Any other “offer” is taken as a put.
    fn set_options(&self, bond: &mut NewRow) {
        let row = &self.terms;
        let call_date = row.cell("CALLOPTIONDATE");
        let stated_put = row.cell("PUTOPTIONDATE");
        let offer_date = match self.yields_to("OFFER") {
            Some(yields) => yields.cell("YIELDDATE"),
            None => row.cell("OFFERDATE"),
        };
        let is_assumed = stated_put.is_empty() && !offer_date.is_empty() && offer_date != call_date;
        if is_assumed {
            bond.set_choice(securities::PUT_ASSUMED, Some(true));
        }
        let put_date = if is_assumed { offer_date } else { stated_put };
        if !put_date.is_empty() {
            bond.set(securities::PUT_DATE, put_date);
            bond.set(securities::PUT_PCT, row.nonzero("BUYBACKPRICE"));
        }
        bond.set(securities::CALL_DATE, call_date);
        bond.set(securities::COUPONS_KNOWN_UNTIL, row.cell("BUYBACKDATE"));
    }

    /// A night's board has no settlement date, and its figures are for the next trading day.
    fn settlement_date(&self) -> Cell {
        let Some(day) = self
            .day
            .filter(|_| is_left_blank(&self.terms, "SETTLEDATE"))
        else {
            return self.terms.cell("SETTLEDATE");
        };
        let next = Calendar::default()
            .between(add_days(day, 1), add_days(day, 31))
            .next();
        next.map_or(Cell::Empty, Cell::Date)
    }

    /// The effective yield at its price, else the yield of the last trade.
    fn quoted_yield(&self) -> Option<QuotedYield> {
        let effective = self.yields.map(|row| QuotedYield {
            price: row.nonzero("PRICE"),
            rate: row.nonzero("EFFECTIVEYIELD"),
            duration: row.nonzero("DURATION"),
            horizon: row.cell("YIELDDATE"),
        });
        let of_last_trade = self.market.map(|row| QuotedYield {
            price: row.nonzero("LAST"),
            rate: row.nonzero("YIELD"),
            duration: Cell::Empty,
            horizon: self.terms.cell("BUYBACKDATE"),
        });
        let mut in_order = [effective, of_last_trade].into_iter().flatten();
        in_order.find(|quoted| !quoted.price.is_empty() && !quoted.rate.is_empty())
    }

    /// Sets the figures that the terms are checked against.
    fn set_published(&self, bond: &mut NewRow, rates: &ImpliedRates) {
        let row = &self.terms;
        bond.set(
            securities::PUBLISHED_DATE,
            self.day.map_or(Cell::Empty, Cell::Date),
        );
        rates.set_accrued(row, bond);
        if row.first(&["FACEVALUEONSETTLEDATE", "FACEVALUE"]) != row.cell("FACEVALUE") {
            bond.set(securities::PUBLISHED_FACE, row.nonzero("FACEVALUE"));
        }
        let Some(quoted) = self.quoted_yield() else {
            let stated = self.yields.and_then(|yields| yields.date("YIELDDATE"));
            let horizon = stated.map_or(row.cell("BUYBACKDATE"), Cell::Date);
            bond.set(securities::PUBLISHED_YIELD_DATE, horizon);
            return;
        };
        bond.set(securities::PUBLISHED_PRICE_PCT, quoted.price);
        bond.set(securities::PUBLISHED_YTM_PCT, quoted.rate);
        bond.set(securities::PUBLISHED_DURATION_DAYS, quoted.duration);
        bond.set(securities::PUBLISHED_YIELD_DATE, quoted.horizon);
    }

    /// Whether the row has no coupon at all, and a yield by which to check that.
    fn is_discount(&self) -> bool {
        let row = &self.terms;
        is_left_blank(row, "NEXTCOUPON")
            && row.nonzero("COUPONVALUE").is_empty()
            && row.cell("COUPONPERCENT").is_empty()
            && self.quoted_yield().is_some()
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
