//! What to check in a model price. These checks are ours, and change no figure.

use crate::diagnostics::Trace;
use crate::math::dates::add_days;
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::Notice;
use crate::model::market::{on_day, up_to};
use crate::model::{CleanPrice, Date, Security, Spread};

/// A spread below this comes from a wrong price or face. A linker's is about half of it.
const LOWEST_PLAUSIBLE_BP: f64 = -2000.0;

/// Warns of a model price that the bond's own prices contradict.
///
/// `robust_price` is given where the robust variant comes to the price by another rule.
pub fn raise(
    day: BondOnDay,
    price: CleanPrice,
    spread: Spread,
    robust_price: Option<CleanPrice>,
    price_at: impl Fn(Spread) -> Option<CleanPrice>,
    trace: &mut Trace,
) {
    let robust_differs = robust_price.is_some_and(|robust| day.params().tells_apart(price, robust));
    warn_of_drift(day, price, robust_differs, price_at, trace);
    warn_of_unused_trades(day, price, trace);
    warn_of_bid_and_offer(day, price, trace);
    if spread.bp() < LOWEST_PLAUSIBLE_BP {
        trace.warn(Notice::ImplausibleSpread { spread });
    }
}

/// Warns when a model price is far from the bond's last observed one, moved with the base curve.
fn warn_of_drift(
    day: BondOnDay,
    price: CleanPrice,
    robust_differs: bool,
    price_at: impl Fn(Spread) -> Option<CleanPrice>,
    trace: &mut Trace,
) {
    let Some(last) = day.bond.spreads.up_to(day.date).last() else {
        return;
    };
    let Some(at_last_spread) = price_at(last.observation.spreads.middle) else {
        return;
    };
    let params = day.params();
    if (price - at_last_spread).0.abs() > params.gap_warning {
        trace.warn(Notice::FarFromLastPrice {
            price,
            date: last.date,
            at_last_spread,
            advice: Notice::advice(robust_differs),
        });
    }
}

/// Warns when the bond was dealt in since its last observation, and far from the model price.
///
/// Method 1 itself warns of the valuation date's trades.
fn warn_of_unused_trades(day: BondOnDay, price: CleanPrice, trace: &mut Trace) {
    let Some(deal) = last_deal_up_to(&day.bond.security, add_days(day.date, -1)) else {
        return;
    };
    let Some(observed) = day.bond.spreads.up_to(day.date).last() else {
        return;
    };
    let is_far = (price - deal.price).0.abs() > day.params().gap_warning;
    if deal.date > observed.date && is_far {
        trace.warn(Notice::FarFromUnusedTrades {
            price,
            date: deal.date,
            dealt: deal.price,
        });
    }
}

struct Deal {
    date: Date,
    price: CleanPrice,
}

/// Finds the later of the tape's last trade and the last weighted price.
fn last_deal_up_to(security: &Security, date: Date) -> Option<Deal> {
    let on_tape = up_to(&security.trades, date).last().map(|trade| Deal {
        date: trade.date,
        price: trade.price,
    });
    let quotes = up_to(&security.quotes, date).iter().rev();
    let in_results = quotes
        .filter(|quote| quote.trades.is_some_and(|count| count >= 1.0))
        .find_map(|quote| {
            Some(Deal {
                date: quote.date,
                price: CleanPrice(quote.wap?),
            })
        });
    let deals = on_tape.into_iter().chain(in_results);
    deals.max_by_key(|deal| deal.date)
}

/// Warns when the model price is well outside a bid and offer that were too wide to be observed.
fn warn_of_bid_and_offer(day: BondOnDay, price: CleanPrice, trace: &mut Trace) {
    let Some(quote) = on_day(&day.bond.security.quotes, day.date) else {
        return;
    };
    let (Some(bid), Some(offer)) = (quote.bid, quote.offer) else {
        return;
    };
    let params = day.params();
    let was_too_wide = offer - bid > params.widest_quote;
    let is_outside = price.0 < bid - params.gap_warning || price.0 > offer + params.gap_warning;
    if was_too_wide && is_outside {
        trace.warn(Notice::OutsideBidAndOffer {
            price,
            bid: CleanPrice(bid),
            offer: CleanPrice(offer),
        });
    }
}
