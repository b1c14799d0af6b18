//! Appendix 1, Level 1: the order of exchange prices.

use super::steps::{Price, Source};
use super::{Valuer, appendix_1, is_sovereign_eurobond};
use crate::diagnostics::{Clause, Trace};
use crate::model::market::on_day;
use crate::model::{Date, Security};

const LEVEL_1: Clause = appendix_1("1");

/// Percent of face for a bond, and money for a share.
#[derive(Clone, Copy)]
pub struct Quoted {
    pub price: f64,
    pub rule: Clause,
    pub source: Source,
}

/// The Level 1 price for the valuation date.
pub fn today(valuer: &Valuer, security: &Security, trace: &mut Trace) -> Option<Quoted> {
    trace.heading(Price::LevelOne);
    if valuer.days.last != valuer.date {
        trace.step(
            LEVEL_1,
            Price::LastTradingDay {
                date: valuer.date,
                last: valuer.days.last,
            },
        );
    }
    valuer.days.explain(&[valuer.days.last, valuer.date], trace);
    on(security, valuer.days.last, trace)
        .inspect(|_| trace.reading(LEVEL_1, Price::AnyPriceIsActive))
}

pub fn exists(valuer: &Valuer, security: &Security) -> bool {
    on(security, valuer.days.last, &mut Trace::off()).is_some()
}

/// The first price of the day that passes its test.
pub fn on(security: &Security, date: Date, trace: &mut Trace) -> Option<Quoted> {
    let mut refuse = |why: Price| {
        trace.test(LEVEL_1, false, why);
        None
    };
    if is_sovereign_eurobond(security) {
        return refuse(Price::SovereignHasNoLevelOne);
    } else if security.record.flag("active_market") == Some(false) {
        return refuse(Price::MarkedInactive);
    }
    let Some(quote) = on_day(&security.quotes, date) else {
        return refuse(Price::NoQuote { date });
    };

    let within = |price: Option<f64>, least: Option<f64>, most: Option<f64>| {
        price.filter(|price| {
            least
                .zip(most)
                .is_some_and(|(least, most)| (least..=most).contains(price))
        })
    };
    let (bid, offer, low, high, wap, close) = (
        quote.bid,
        quote.offer,
        quote.low,
        quote.high,
        quote.wap,
        quote.close,
    );
    // The original asks for the day's volume without saying whether in pieces or in money.
    let volume = quote.volume.or(quote.turnover);
    let traded = close.filter(|_| volume > Some(0.0));
    let order = [
        (
            "1(a)",
            Source::Bid,
            within(bid, low, high),
            Price::BidTest { bid, low, high },
        ),
        (
            "1(b)",
            Source::Wap,
            within(wap, bid, offer),
            Price::WapTest { wap, bid, offer },
        ),
        (
            "1(c)",
            Source::Close,
            traded,
            Price::CloseTest { close, volume },
        ),
        (
            "1(d)",
            Source::MarketPrice3,
            quote.market_price_3,
            Price::MarketPriceTest {
                price: quote.market_price_3,
            },
        ),
    ];
    order.into_iter().find_map(|(row, source, price, test)| {
        let rule = appendix_1(row);
        trace.test(rule, price.is_some(), test);
        Some(Quoted {
            price: price?,
            rule,
            source,
        })
    })
}
