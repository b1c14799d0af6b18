//! What to check in a day's market price. These checks are ours, and change no figure.

use super::day_to_day::daily_deviation_of_tape;
use super::filter::{Pass, TradeFilter, TradeStatus, TradingDay};
use super::volume_correction::PastDay;
use crate::diagnostics::{Issue, Trace};
use crate::math::stats::median;
use crate::methods::nsd::params::{Params, Variant};
use crate::methods::nsd::words::Notice;
use crate::model::CleanPrice;

/// How many dropped trades a note names.
const MOST_NAMED: usize = 6;

/// Names the dropped trades, and warns of a price that stands on weak ground.
pub fn raise(filter: &TradeFilter, window: &[PastDay], trace: &mut Trace) {
    let Some(last_pass) = filter.passes.last() else {
        return;
    };
    note_dropped_trades(filter, last_pass, trace);
    let advice = || Notice::advice(robust_differs(filter, window));
    let Some(price) = filter.market_price() else {
        let count = filter.trade_count();
        trace.warn(Notice::AllRejected {
            count,
            advice: advice(),
        });
        return;
    };
    if price.is_scattered {
        let span = filter.span(last_pass);
        trace.warn(Notice::WideThinDay {
            span,
            advice: advice(),
        });
    }
    if price.is_unchecked {
        let days = filter.params.last_price_days;
        trace.warn(Notice::ThinDayUnchecked { days });
    }
    warn_of_wide_scatter(last_pass.centre.sigma, window, filter.params, trace);
}

/// Whether the robust variant would make something else of a day that the printed method filtered.
///
/// The day is filtered again from the same last price. If that price came from scattered trades,
/// the robust variant would not have had it.
fn robust_differs(printed: &TradeFilter, window: &[PastDay]) -> bool {
    let params = printed.params;
    if params.variant == Variant::Robust {
        return false;
    }
    if printed
        .day
        .recent_price(params)
        .is_some_and(|last| last.is_scattered)
    {
        return true;
    }
    let day = TradingDay {
        daily_deviation: Some(daily_deviation_of_tape(window, params)),
        ..printed.day
    };
    let mut robust = TradeFilter::new(day, printed.alpha, printed.edition, params);
    robust.finish();
    match (printed.market_price(), robust.market_price()) {
        (Some(printed), Some(robust)) => {
            params.tells_apart(printed.prices.middle, robust.prices.middle)
        }
        (printed, robust) => printed.is_some() != robust.is_some(),
    }
}

fn note_dropped_trades(filter: &TradeFilter, last_pass: &Pass, trace: &mut Trace) {
    let statuses = filter.statuses();
    let mut prices: Vec<CleanPrice> = filter
        .sorted
        .iter()
        .filter(|trade| statuses[trade.index_in_day] != TradeStatus::Reliable)
        .map(|trade| CleanPrice(trade.price))
        .collect();
    let count = prices.len();
    if count == 0 {
        return;
    }
    let distance = |price: &CleanPrice| (price.0 - last_pass.centre.price).abs();
    prices.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
    prices.truncate(MOST_NAMED);
    trace.raise(Issue::note(Notice::TradesDropped {
        count,
        total: statuses.len(),
        prices,
    }));
}

/// Compares the day's `σ` with the window's median. A day of one trade has no scatter to count.
fn warn_of_wide_scatter(sigma: f64, window: &[PastDay], params: &Params, trace: &mut Trace) {
    let scattered = window.iter().filter(|day| day.trade_count() > 1);
    let sigmas: Vec<f64> = scattered.map(|day| day.sigma).collect();
    let usual = median(&sigmas).unwrap_or(params.deviation_floor);
    let times = params.scatter_warning;
    if sigma > times * usual {
        trace.warn(Notice::WideScatter {
            sigma,
            times,
            usual,
        });
    }
}
