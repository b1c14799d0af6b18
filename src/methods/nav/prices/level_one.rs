//! Appendix 1 §1: the order of exchange prices.

use super::words::PriceStep;
use crate::diagnostics::{Clause, Issue, Trace};
use crate::methods::nav::clauses::appendix_1;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::inputs::securities::{is_marked_inactive, is_sovereign_eurobond};
use crate::methods::nav::valuation::{Grounds, Source};
use crate::methods::nav::valuer::Valuer;
use crate::model::market::{Quote, on_day};
use crate::model::{Date, Level, Security};

const LEVEL_1: Clause = appendix_1("1");

#[derive(Clone, Copy)]
pub struct Quoted {
    /// Percent of face for a bond, and money for a share.
    pub price: f64,
    pub grounds: Grounds,
}

/// One row of the document's table.
struct TableRow {
    rule: Clause,
    source: Source,
    answer: Answer,
    /// The price, if it passes the test.
    price: Option<f64>,
    test: PriceStep,
}

fn table(quote: &Quote) -> [TableRow; 4] {
    let Quote {
        bid,
        offer,
        low,
        high,
        wap,
        close,
        market_price_3,
        ..
    } = *quote;
    // The original asks for the day's volume without saying whether in pieces or in money.
    let volume = quote.volume.or(quote.turnover);
    [
        TableRow {
            rule: appendix_1("1(a)"),
            source: Source::Bid,
            answer: Answer::Bid,
            price: if_within(bid, low, high),
            test: PriceStep::BidTest { bid, low, high },
        },
        TableRow {
            rule: appendix_1("1(b)"),
            source: Source::Wap,
            answer: Answer::Wap,
            price: if_within(wap, bid, offer),
            test: PriceStep::WapTest { wap, bid, offer },
        },
        TableRow {
            rule: appendix_1("1(c)"),
            source: Source::Close,
            answer: Answer::Close,
            price: if volume > Some(0.0) { close } else { None },
            test: PriceStep::CloseTest { close, volume },
        },
        TableRow {
            rule: appendix_1("1(d)"),
            source: Source::MarketPrice3,
            answer: Answer::MarketPrice3,
            price: market_price_3,
            test: PriceStep::MarketPriceTest {
                price: market_price_3,
            },
        },
    ]
}

fn if_within(price: Option<f64>, least: Option<f64>, most: Option<f64>) -> Option<f64> {
    let range = least?..=most?;
    price.filter(|price| range.contains(price))
}

/// Finds the Level 1 price for the valuation date, which is that of the last trading day.
pub fn price(valuer: &Valuer, security: &Security, trace: &mut Trace) -> Option<Quoted> {
    trace.heading(PriceStep::LevelOne);
    let date = valuer.date;
    let last = valuer.days.last;
    let day = quote_day(valuer, security);
    if day != last {
        trace.reading(LEVEL_1, PriceStep::QuoteOfClosedDay { date, last });
    } else if last != date {
        trace.step(LEVEL_1, PriceStep::LastTradingDay { date, last });
    }
    let quoted = price_on(security, day, trace)?;
    if on_day(&security.quotes, day).is_some_and(lacks_only_bid) {
        trace.raise(Issue::note(PriceStep::NoBid { date: day }));
    }
    trace.reading(LEVEL_1, PriceStep::AnyPriceIsActive);
    Some(quoted)
}

/// Whether the quote has the prices that §1(a) or §1(b) would test a bid against, and no bid.
fn lacks_only_bid(quote: &Quote) -> bool {
    quote.bid.is_none() && (quote.low.is_some() || quote.wap.is_some())
}

/// Takes the last trading day, unless the security's only quote since is dated on the valuation date.
fn quote_day(valuer: &Valuer, security: &Security) -> Date {
    let is_quoted = |day| on_day(&security.quotes, day).is_some();
    if !is_quoted(valuer.days.last) && is_quoted(valuer.date) {
        valuer.date
    } else {
        valuer.days.last
    }
}

/// Whether the security has a Level 1 price for the valuation date.
pub fn has_price(valuer: &Valuer, security: &Security) -> bool {
    price_on(security, quote_day(valuer, security), &mut Trace::off()).is_some()
}

/// Warns on a lately quoted security if the last trading day's quotes were never loaded.
pub fn warn_of_missing_day(valuer: &Valuer, security: &Security, trace: &mut Trace) {
    let Some(warning) = valuer.days.missing_day_warning() else {
        return;
    };
    let had_price = |day| price_on(security, day, &mut Trace::off()).is_some();
    if valuer.spread_window(valuer.date).into_iter().any(had_price) {
        trace.raise(warning);
    }
}

/// Finds the first price of the day that passes its test.
pub fn price_on(security: &Security, date: Date, trace: &mut Trace) -> Option<Quoted> {
    if is_sovereign_eurobond(security) {
        trace.test(LEVEL_1, false, PriceStep::SovereignHasNoLevelOne);
        return None;
    }
    if is_marked_inactive(security) {
        trace.test(LEVEL_1, false, PriceStep::MarkedInactive);
        return None;
    }
    let Some(quote) = on_day(&security.quotes, date) else {
        trace.test(LEVEL_1, false, PriceStep::NoQuote { date });
        return None;
    };
    for row in table(quote) {
        trace.test(row.rule, row.price.is_some(), row.test);
        if let Some(price) = row.price {
            trace.decide(Question::Exchange, row.answer);
            let grounds = Grounds {
                source: row.source,
                rule: row.rule,
                level: Level::One,
            };
            return Some(Quoted { price, grounds });
        }
    }
    None
}
