//! §6, §7, §8.2.1 and §8.2.4 а: prices that are observed, and not modelled.

use super::activity::{Market, has_foreign_country, is_domestic};
use super::{Context, Heading, PriceKind, Reading, Step, clause};
use crate::diagnostics::{Clause, Trace};
use crate::model::market::{Quote, between, on_day};
use crate::model::{Date, Level, Security};

/// A price in the unit of the quotes: clean percent of face for a bond, money for a share.
#[derive(Clone, Copy, Debug)]
pub struct Quoted {
    pub price: f64,
    pub level: Level,
    pub rule: Clause,
    /// Whether it comes from an active principal market.
    pub active: bool,
}

impl PriceKind {
    pub(super) fn of(self, quote: &Quote) -> Option<f64> {
        match self {
            Self::MarketPrice3 => quote.market_price_3,
            Self::Close => quote.close,
            Self::WeightedAverage => quote.wap,
            Self::Last => quote.last,
            Self::Settlement => quote.settlement_price,
        }
    }
}

/// The latest price of the day or the trading days before it. On one day, the first of `kinds` wins.
fn recent(
    context: &Context,
    security: &Security,
    kinds: &[PriceKind],
    rule: Clause,
    trace: &mut Trace,
) -> Option<(f64, Date)> {
    let (earliest, days) = (
        context.earliest.min(context.quote_day()),
        context.params.lookback_days,
    );
    let priced = |quote: &Quote| {
        kinds
            .iter()
            .find_map(|&kind| Some((kind, kind.of(quote)?, quote.date)))
    };
    let found = between(&security.quotes, earliest, context.date)
        .iter()
        .rev()
        .find_map(priced);
    let step = match found {
        Some((kind, price, date)) => Step::RecentPrice {
            kind,
            price,
            date,
            earliest,
            days,
        },
        None => Step::NoRecentPrice {
            kinds: kinds.to_vec(),
            earliest,
            days,
        },
    };
    trace.test(rule, found.is_some(), step);
    found.map(|(_, price, date)| (price, date))
}

fn days_quote(context: &Context, security: &Security, rule: Clause, trace: &mut Trace) -> Quote {
    let date = context.quote_day();
    let found = on_day(&security.quotes, context.date).or_else(|| on_day(&security.quotes, date));
    let quote = found.cloned().unwrap_or(Quote {
        date,
        ..Quote::default()
    });
    if quote.date != context.date {
        trace.step(rule, Step::LastTradingDay { day: date });
    }
    quote
}

fn is_crossed(quote: &Quote, trace: &mut Trace) -> bool {
    let crossed = quote
        .bid
        .zip(quote.offer)
        .filter(|(bid, offer)| bid > offer);
    crossed
        .inspect(|&(bid, offer)| {
            trace.warn(Step::CrossedQuotes {
                bid,
                offer,
                date: quote.date,
            })
        })
        .is_some()
}

/// §6.1.3, §6.2.2–6.2.3: a price outside the day's quotes moves to the nearer quote.
fn within_quotes(
    context: &Context,
    security: &Security,
    price: f64,
    rule: Clause,
    trace: &mut Trace,
) -> f64 {
    let quote = days_quote(context, security, rule, trace);
    if is_crossed(&quote, trace) {
        trace.reading(rule, Reading::CrossedQuotesIgnored);
        return price;
    }
    let (moved, step) = match (quote.bid, quote.offer) {
        (None, None) => {
            trace.step(rule, Step::NoQuotes { price });
            return price;
        }
        (Some(bid), _) if price < bid => (bid, Step::BelowBid { price, bid }),
        (_, Some(offer)) if price > offer => (offer, Step::AboveOffer { price, offer }),
        (bid, offer) => (price, Step::WithinQuotes { price, bid, offer }),
    };
    trace.test(rule, moved == price, step);
    moved
}

/// §6. With no recent price, the market is inactive after all.
pub fn on_active_market(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> Option<Quoted> {
    trace.heading(Heading::LevelOne);
    let (kind, [as_quoted, moved, carried]) = match market {
        Market::Exchange => (
            PriceKind::MarketPrice3,
            ["6.2.2", "6.2.3", "6.2.4"].map(clause),
        ),
        _ => (PriceKind::Close, ["6.1.3", "6.1.3", "6.1.4"].map(clause)),
    };
    let (found, date) = recent(context, security, &[kind], carried, trace)?;
    let price = within_quotes(context, security, found, moved, trace);
    let unmoved = if date == context.date {
        as_quoted
    } else {
        carried
    };
    Some(Quoted {
        price,
        level: Level::One,
        rule: if price == found { unmoved } else { moved },
        active: true,
    })
}

/// §7.2.1–7.2.2 and §7.3, which have no test of activity.
pub fn for_clearing(context: &Context, security: &Security, trace: &mut Trace) -> Option<Quoted> {
    trace.heading(Heading::LevelOne);
    // The exchange is the principal market of rouble securities alone.
    let active = security.in_roubles();
    if !active
        && let Some((price, _)) = recent(
            context,
            security,
            &[PriceKind::Last],
            clause("7.2.1"),
            trace,
        )
    {
        return Some(Quoted {
            price,
            level: Level::One,
            rule: clause("7.2.1"),
            active: true,
        });
    }
    let rule = clause(if active { "7.3" } else { "7.2.2" });
    let price = match recent(context, security, &[PriceKind::MarketPrice3], rule, trace) {
        Some((price, _)) => within_quotes(context, security, price, rule, trace),
        None if context.params.other_exchange_price => {
            trace.reading(rule, Reading::OtherExchangePrice);
            recent(
                context,
                security,
                &[
                    PriceKind::Close,
                    PriceKind::WeightedAverage,
                    PriceKind::Last,
                ],
                rule,
                trace,
            )?
            .0
        }
        None => return None,
    };
    if !active {
        trace.reading(rule, Reading::ExchangePriceIsLevelOne);
    }
    Some(Quoted {
        price,
        level: Level::One,
        rule,
        active,
    })
}

/// §7.2.3, §8.2.1 and §8.2.4 а. What is left goes to the model.
pub fn on_inactive_market(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> Option<Quoted> {
    trace.heading(Heading::LevelTwo);
    trace.step(
        clause(if market == Market::Clearing {
            "7.2.3"
        } else {
            "8.1"
        }),
        Step::Inactive,
    );
    if !context.is_month_end() {
        trace.reading(clause("7.1"), Reading::BetweenMonthEnds);
    }
    let foreign_share =
        !security.is_bond() && (!security.in_roubles() || has_foreign_country(security));
    let rule = clause(if foreign_share { "7.2.3" } else { "8.2.1" });
    let quote = days_quote(context, security, rule, trace);
    let date = quote.date;
    let step = quote
        .settlement_price
        .map_or(Step::NoSettlementPrice { date }, |price| {
            Step::SettlementPrice { price, date }
        });
    trace.test(rule, quote.settlement_price.is_some(), step);
    let (price, rule) = match quote.settlement_price {
        Some(price) => (price, rule),
        None if security.is_bond() && !is_domestic(security) => {
            (middle(&quote, trace)?, clause("8.2.4a"))
        }
        None => return None,
    };
    Some(Quoted {
        price,
        level: Level::Two,
        rule,
        active: false,
    })
}

/// §8.2.4 а: the median of bid, offer and last.
fn middle(quote: &Quote, trace: &mut Trace) -> Option<f64> {
    let (
        rule,
        &Quote {
            bid, offer, last, ..
        },
    ) = (clause("8.2.4a"), quote);
    is_crossed(quote, trace);
    let (price, reading) = match (bid, offer, last) {
        (Some(bid), Some(offer), Some(last)) => {
            (Some(last.clamp(bid.min(offer), bid.max(offer))), None)
        }
        (None, Some(offer), Some(last)) => (Some(last.min(offer)), None),
        (Some(bid), None, Some(last)) => (Some(last.max(bid)), None),
        (Some(bid), Some(offer), None) => (Some(bid.midpoint(offer)), Some(Reading::Midpoint)),
        (None, None, Some(last)) => (Some(last), Some(Reading::LastAlone)),
        (None, None, None) => (None, None),
        (_, _, None) => (None, Some(Reading::OneQuoteAlone)),
    };
    if let Some(reading) = reading {
        trace.reading(rule, reading);
    }
    let step = match price {
        Some(price) => Step::Middle {
            bid,
            offer,
            last,
            price,
        },
        None => Step::NoMiddle { bid, offer },
    };
    trace.test(rule, price.is_some(), step);
    price
}
