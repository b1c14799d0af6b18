//! What §6, §7 and §8 share: finding a recent price, and holding it within the day's quotes.
//!
//! A price here is in the unit of the quotes: clean percent of face for a bond, money for a share.

use super::context::Context;
use super::explain::{Answer, Question};
use super::words::{Reading, Step, Warning};
use crate::diagnostics::{Clause, Trace, catalogue};
use crate::model::market::{Quote, between, on_day};
use crate::model::{Date, Level, Security};

/// A price that was observed, and not modelled.
#[derive(Clone, Copy, Debug)]
pub struct ObservedPrice {
    pub price: f64,
    pub level: Level,
    pub rule: Clause,
    /// Whether it comes from an active principal market.
    pub active: bool,
}

/// A price column of the quotes.
#[derive(Clone, Copy, Debug)]
pub enum PriceKind {
    MarketPrice3,
    Close,
    WeightedAverage,
    Last,
    Settlement,
}

catalogue!(PriceKind {
    MarketPrice3 => "market price 3", "рыночная цена 3";
    Close => "close", "цена закрытия";
    WeightedAverage => "weighted average price", "средневзвешенная цена";
    Last => "last price", "цена последней сделки";
    Settlement => "settlement price", "расчётная цена";
});

impl PriceKind {
    pub fn price_in(self, quote: &Quote) -> Option<f64> {
        match self {
            Self::MarketPrice3 => quote.market_price_3,
            Self::Close => quote.close,
            Self::WeightedAverage => quote.wap,
            Self::Last => quote.last,
            Self::Settlement => quote.settlement_price,
        }
    }
}

pub fn has_trades(quote: &Quote) -> bool {
    quote.volume.is_some_and(|volume| volume > 0.0)
        || quote.turnover.is_some_and(|turnover| turnover > 0.0)
}

/// A price of the valuation date, or of one of the trading days just before it.
pub struct RecentPrice {
    pub price: f64,
    pub date: Date,
}

/// Finds the latest recent price. Within one day, the first of `kinds` wins.
pub fn recent_price(
    context: &Context,
    security: &Security,
    kinds: &[PriceKind],
    rule: Clause,
    trace: &mut Trace,
) -> Option<RecentPrice> {
    let earliest = context.earliest_price_day.min(context.quote_day());
    let days = context.params.lookback_days;
    let quotes = between(&security.quotes, earliest, context.date);
    for quote in quotes.iter().rev() {
        for &kind in kinds {
            if let Some(price) = kind.price_in(quote) {
                let date = quote.date;
                trace.test(
                    rule,
                    true,
                    Step::RecentPrice {
                        kind,
                        price,
                        date,
                        earliest,
                        days,
                    },
                );
                return Some(RecentPrice { price, date });
            }
        }
    }
    let kinds = kinds.to_vec();
    trace.test(
        rule,
        false,
        Step::NoRecentPrice {
            kinds,
            earliest,
            days,
        },
    );
    None
}

/// Finds the quote that counts as the valuation date's. With none, the result is an empty quote.
pub fn quote_of_the_day(
    context: &Context,
    security: &Security,
    rule: Clause,
    trace: &mut Trace,
) -> Quote {
    if let Some(quote) = on_day(&security.quotes, context.date) {
        return quote.clone();
    }
    let day = context.quote_day();
    if day != context.date {
        trace.step(rule, Step::LastTradingDay { day });
    }
    match on_day(&security.quotes, day) {
        Some(quote) => quote.clone(),
        None => Quote {
            date: day,
            ..Quote::default()
        },
    }
}

/// Gives a warning if the bid is above the offer.
pub fn crossed_quotes(quote: &Quote) -> Option<Warning> {
    let bid = quote.bid?;
    let offer = quote.offer?;
    if bid <= offer {
        return None;
    }
    Some(Warning::CrossedQuotes {
        bid,
        offer,
        date: quote.date,
    })
}

/// §6.1.3, §6.2.2 and §6.2.3: moves a price that is outside the day's quotes to the nearer quote.
pub fn price_within_quotes(
    context: &Context,
    security: &Security,
    price: f64,
    rule: Clause,
    trace: &mut Trace,
) -> f64 {
    let quote = quote_of_the_day(context, security, rule, trace);
    let Quote { bid, offer, .. } = quote;
    if let Some(warning) = crossed_quotes(&quote) {
        trace.warn(warning);
        trace.reading(rule, Reading::CrossedQuotesIgnored);
    } else if let Some(bid) = bid
        && price < bid
    {
        trace.test(rule, false, Step::BelowBid { price, bid });
        trace.decide(Question::RecentPrice, Answer::NearerQuote);
        return bid;
    } else if let Some(offer) = offer
        && price > offer
    {
        trace.test(rule, false, Step::AboveOffer { price, offer });
        trace.decide(Question::RecentPrice, Answer::NearerQuote);
        return offer;
    } else if bid.is_none() && offer.is_none() {
        trace.step(rule, Step::NoQuotes { price });
    } else {
        trace.test(rule, true, Step::WithinQuotes { price, bid, offer });
    }
    trace.decide(Question::RecentPrice, Answer::AsQuoted);
    price
}
