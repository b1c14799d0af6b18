//! §7.2 and §7.3: the Level 1 price of a security held for clearing, with no test of activity.

use super::clause;
use super::context::Context;
use super::explain::{Answer, Question};
use super::quotes::{ObservedPrice, PriceKind, price_within_quotes, recent_price};
use super::words::{Heading, Reading};
use crate::diagnostics::{Clause, Trace};
use crate::model::{Level, Security};

/// What we take "another exchange price" to be, in order within a day.
const OTHER_EXCHANGE_PRICES: [PriceKind; 3] = [
    PriceKind::Close,
    PriceKind::WeightedAverage,
    PriceKind::Last,
];

pub fn price(context: &Context, security: &Security, trace: &mut Trace) -> Option<ObservedPrice> {
    trace.heading(Heading::LevelOne);
    if security.in_roubles() {
        price_in_roubles(context, security, trace)
    } else {
        price_in_foreign_currency(context, security, trace)
    }
}

/// §7.2: takes the last price of the principal market, or failing that the exchange's price.
fn price_in_foreign_currency(
    context: &Context,
    security: &Security,
    trace: &mut Trace,
) -> Option<ObservedPrice> {
    let rule = clause("7.2.1");
    if let Some(last) = recent_price(context, security, &[PriceKind::Last], rule, trace) {
        trace.decide(Question::RecentPrice, Answer::AsQuoted);
        return Some(ObservedPrice {
            price: last.price,
            level: Level::One,
            rule,
            active: true,
        });
    }

    // The exchange is not this security's principal market, which therefore counts as inactive.
    let rule = clause("7.2.2");
    let price = exchange_price(context, security, rule, trace)?;
    trace.reading(rule, Reading::ExchangePriceIsLevelOne);
    Some(ObservedPrice {
        price,
        level: Level::One,
        rule,
        active: false,
    })
}

/// §7.3: takes the price of the exchange, which is the principal market.
fn price_in_roubles(
    context: &Context,
    security: &Security,
    trace: &mut Trace,
) -> Option<ObservedPrice> {
    let rule = clause("7.3");
    let price = exchange_price(context, security, rule, trace)?;
    Some(ObservedPrice {
        price,
        level: Level::One,
        rule,
        active: true,
    })
}

/// §7.2.2: takes market price 3 within the day's quotes, or failing that another exchange price.
fn exchange_price(
    context: &Context,
    security: &Security,
    rule: Clause,
    trace: &mut Trace,
) -> Option<f64> {
    if let Some(recent) = recent_price(context, security, &[PriceKind::MarketPrice3], rule, trace) {
        return Some(price_within_quotes(
            context,
            security,
            recent.price,
            rule,
            trace,
        ));
    }
    if !context.params.other_exchange_price {
        return None;
    }
    trace.reading(rule, Reading::OtherExchangePrice);
    let other = recent_price(context, security, &OTHER_EXCHANGE_PRICES, rule, trace)?;
    trace.decide(Question::RecentPrice, Answer::AsQuoted);
    Some(other.price)
}
