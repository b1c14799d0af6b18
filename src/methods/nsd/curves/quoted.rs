//! §4.2 and §4.7: the price and the bounds of a quote, on a day with no market price.

use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::band::Band;
use crate::methods::nsd::clauses;
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::market_price::Verdict;
use crate::methods::nsd::params::Params;
use crate::methods::nsd::words::{Notice, Reading};
use crate::model::CleanPrice;
use crate::model::market::{Quote, on_day};

/// Takes the price that was dealt at, else the middle of bid and offer.
pub fn quoted_prices(quote: &Quote, verdict: Verdict, params: &Params) -> Option<Band<CleanPrice>> {
    let two_sided = bid_and_offer(quote, params);
    let Some(dealt) = dealt_price(quote, verdict, params) else {
        return two_sided;
    };
    if quote.low.is_none()
        && quote.high.is_none()
        && let Some(two_sided) = two_sided
    {
        return Some(Band {
            lower: CleanPrice(two_sided.lower.0.min(dealt)),
            middle: CleanPrice(dealt),
            upper: CleanPrice(two_sided.upper.0.max(dealt)),
        });
    }
    Some(Band {
        lower: CleanPrice(quote.low.unwrap_or(dealt)),
        middle: CleanPrice(dealt),
        upper: CleanPrice(quote.high.unwrap_or(dealt)),
    })
}

/// Gives the close, else the weighted price. Both come from trades, so a rejected day has neither.
fn dealt_price(quote: &Quote, verdict: Verdict, params: &Params) -> Option<f64> {
    // On a day with no trades the exchange repeats the last close.
    let had_no_trades = quote.trades == Some(0.0);
    if verdict == Verdict::Rejected || had_no_trades {
        return None;
    }
    if params.daily_results {
        quote.close.or(quote.wap)
    } else {
        quote.close
    }
}

/// Gives the bid, the offer and their middle, unless they are crossed or too far apart.
fn bid_and_offer(quote: &Quote, params: &Params) -> Option<Band<CleanPrice>> {
    let bid = quote.bid?;
    let offer = quote.offer?;
    // Prices are decimals, so a width at the limit must not fail by its last binary digit.
    let width = ((offer - bid) * 1e9).round() / 1e9;
    if !(0.0..=params.widest_quote).contains(&width) {
        return None;
    }
    Some(Band {
        lower: CleanPrice(bid),
        middle: CleanPrice(bid.midpoint(offer)),
        upper: CleanPrice(offer),
    })
}

/// Says in the working which parts of the bond's own quote were not used.
pub fn state_own_quote(day: BondOnDay, verdict: Verdict, trace: &mut Trace) {
    let Some(quote) = on_day(&day.bond.security.quotes, day.date) else {
        return;
    };
    let params = day.params();
    let clause = day.cite(clauses::SPREAD_BOUNDS);
    if verdict == Verdict::Rejected {
        trace.reading(clause, Reading::RejectedClose);
    }
    if dealt_price(quote, verdict, params).is_some() {
        return;
    }
    let (Some(bid), Some(offer)) = (quote.bid, quote.offer) else {
        return;
    };
    let most = params.widest_quote;
    trace.reading(clause, Reading::BidAndOffer { most });
    if bid_and_offer(quote, params).is_none() {
        trace.raise(Issue::note(Notice::QuoteUnused {
            bid: CleanPrice(bid),
            offer: CleanPrice(offer),
            most,
        }));
    }
}
