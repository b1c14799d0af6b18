//! §6: the Level 1 price of a bond whose principal market is active.

use super::clause;
use super::context::Context;
use super::principal_market::Market;
use super::quotes::{ObservedPrice, PriceKind, price_within_quotes, recent_price};
use super::words::Heading;
use crate::diagnostics::{Clause, Trace};
use crate::model::{Level, Security};

/// The price that one market takes, and the clause for each way in which it may be taken.
struct Rules {
    kind: PriceKind,
    /// The day's price stands.
    as_quoted: Clause,
    /// The price is moved to the day's bid or offer.
    moved: Clause,
    /// An earlier day's price stands.
    carried_forward: Clause,
}

/// §6.1.
const OVER_THE_COUNTER: Rules = Rules {
    kind: PriceKind::Close,
    as_quoted: clause("6.1.3"),
    moved: clause("6.1.3"),
    carried_forward: clause("6.1.4"),
};

/// §6.2.
const EXCHANGE: Rules = Rules {
    kind: PriceKind::MarketPrice3,
    as_quoted: clause("6.2.2"),
    moved: clause("6.2.3"),
    carried_forward: clause("6.2.4"),
};

/// Finds the Level 1 price. With no recent price, the market is inactive after all.
pub fn price(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> Option<ObservedPrice> {
    trace.heading(Heading::LevelOne);
    let rules = if market == Market::Exchange {
        EXCHANGE
    } else {
        OVER_THE_COUNTER
    };
    let recent = recent_price(
        context,
        security,
        &[rules.kind],
        rules.carried_forward,
        trace,
    )?;
    let price = price_within_quotes(context, security, recent.price, rules.moved, trace);
    let rule = if price != recent.price {
        rules.moved
    } else if recent.date == context.date {
        rules.as_quoted
    } else {
        rules.carried_forward
    };
    Some(ObservedPrice {
        price,
        level: Level::One,
        rule,
        active: true,
    })
}
