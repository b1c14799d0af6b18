//! §7.2.3, §8.2.1 and §8.2.4 а: the Level 2 prices that can be observed on an inactive market.

use super::clause;
use super::context::Context;
use super::explain::{Answer, Question};
use super::principal_market::{Market, has_foreign_country, is_domestic};
use super::quotes::{ObservedPrice, crossed_quotes, quote_of_the_day};
use super::words::{Heading, Reading, Step};
use crate::diagnostics::{Clause, Trace};
use crate::model::market::Quote;
use crate::model::{Level, Security};

const EUROBOND_QUOTES: Clause = clause("8.2.4a");

/// Takes the settlement price, or failing that a eurobond's quotes. What is left goes to the model.
pub fn price(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> Option<ObservedPrice> {
    trace.heading(Heading::LevelTwo);
    let inactive_by = if market == Market::Clearing {
        "7.2.3"
    } else {
        "8.1"
    };
    trace.step(clause(inactive_by), Step::Inactive);
    if !context.is_month_end() {
        trace.reading(clause("7.1"), Reading::BetweenMonthEnds);
    }

    let rule = clause(if is_foreign_share(security) {
        "7.2.3"
    } else {
        "8.2.1"
    });
    let quote = quote_of_the_day(context, security, rule, trace);
    if let Some(price) = settlement_price(&quote, rule, trace) {
        return Some(level_two(price, rule));
    }
    if security.is_bond() && !is_domestic(security) {
        let price = eurobond_price(&quote, trace)?;
        return Some(level_two(price, EUROBOND_QUOTES));
    }
    None
}

fn level_two(price: f64, rule: Clause) -> ObservedPrice {
    ObservedPrice {
        price,
        level: Level::Two,
        rule,
        active: false,
    }
}

fn is_foreign_share(security: &Security) -> bool {
    !security.is_bond() && (!security.in_roubles() || has_foreign_country(security))
}

/// §7.2.3 and §8.2.1: takes NCC's own settlement price of the day.
fn settlement_price(quote: &Quote, rule: Clause, trace: &mut Trace) -> Option<f64> {
    let date = quote.date;
    let Some(price) = quote.settlement_price else {
        trace.test(rule, false, Step::NoSettlementPrice { date });
        return None;
    };
    trace.test(rule, true, Step::SettlementPrice { price, date });
    trace.decide(Question::Settlement, Answer::Settlement);
    Some(price)
}

/// §8.2.4 а: takes a eurobond's price from the day's bid, offer and last price.
fn eurobond_price(quote: &Quote, trace: &mut Trace) -> Option<f64> {
    if let Some(warning) = crossed_quotes(quote) {
        trace.warn(warning);
    }
    let Quote {
        bid, offer, last, ..
    } = *quote;
    let Some(price) = median_of_quotes(quote, trace) else {
        trace.test(EUROBOND_QUOTES, false, Step::NoMiddle { bid, offer });
        return None;
    };
    trace.test(
        EUROBOND_QUOTES,
        true,
        Step::Middle {
            bid,
            offer,
            last,
            price,
        },
    );
    trace.decide(Question::EurobondQuotes, Answer::Middle);
    Some(price)
}

/// Finds the median of bid, offer and last. The document gives the first three cases.
fn median_of_quotes(quote: &Quote, trace: &mut Trace) -> Option<f64> {
    match (quote.bid, quote.offer, quote.last) {
        (Some(bid), Some(offer), Some(last)) => Some(last.clamp(bid.min(offer), bid.max(offer))),
        (None, Some(offer), Some(last)) => Some(last.min(offer)),
        (Some(bid), None, Some(last)) => Some(last.max(bid)),
        (Some(bid), Some(offer), None) => {
            trace.reading(EUROBOND_QUOTES, Reading::Midpoint);
            Some(bid.midpoint(offer))
        }
        (None, None, Some(last)) => {
            trace.reading(EUROBOND_QUOTES, Reading::LastAlone);
            Some(last)
        }
        (Some(_), None, None) | (None, Some(_), None) => {
            trace.reading(EUROBOND_QUOTES, Reading::OneQuoteAlone);
            None
        }
        (None, None, None) => None,
    }
}
