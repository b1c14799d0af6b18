//! One security's quotes from their rows.

use super::merging::group_by_date;
use super::precedence;
use super::rows::{Cells, Row};
use crate::diagnostics::Issue;
use crate::model::market::Quote;
use crate::model::{Date, Money, Spread};
use crate::tables::schema::quotes;

/// One quote for each date, in order of date.
pub fn build(rows: &mut [Row], issues: &mut Vec<Issue>) -> Vec<Quote> {
    let mut quotes = Vec::with_capacity(rows.len());
    for (date, day) in group_by_date(rows) {
        if day.len() == 1 {
            quotes.push(quote(date, day));
        } else {
            quotes.push(quote(date, &precedence::quotes_of_day(day, issues)));
        }
    }
    quotes
}

fn quote(date: Date, day: &[Row]) -> Quote {
    // Exchanges write zero where there was no price.
    let price = |column| day.number(column).filter(|&price| price > 0.0);
    Quote {
        date,
        close: price(quotes::CLOSE),
        bid: price(quotes::BID),
        offer: price(quotes::OFFER),
        low: price(quotes::LOW),
        high: price(quotes::HIGH),
        wap: price(quotes::WAP),
        market_price_3: price(quotes::MARKET_PRICE_3),
        last: price(quotes::LAST),
        settlement_price: price(quotes::SETTLEMENT_PRICE),
        volume: day.number(quotes::VOLUME),
        negotiated_volume: day.number(quotes::NEGOTIATED_VOLUME),
        turnover: day.number(quotes::TURNOVER),
        z_spread: day.number(quotes::Z_SPREAD_BP).map(Spread::from_bp),
        trades: day.number(quotes::TRADES),
        face: day.number(quotes::PUBLISHED_FACE).map(Money),
        accrued: day.number(quotes::PUBLISHED_ACCRUED).map(Money),
    }
}
