//! What to check in a day's market price. These checks are ours, and change no figure.

use super::filter::{Pass, TradeFilter, TradeStatus};
use super::volume_correction::PastDay;
use crate::diagnostics::{Issue, Msg, Trace};
use crate::math::stats::median;
use crate::methods::nsd::params::Params;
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
    let advice = Notice::advice(filter.params.variant);
    if filter.market_price().is_none() {
        let count = filter.trade_count();
        trace.warn(Notice::AllRejected { count, advice });
        return;
    }
    if last_pass.is_thin {
        let kept = &filter.sorted[last_pass.centre.kept.clone()];
        let span = kept[kept.len() - 1].price - kept[0].price;
        warn_of_wide_thin_day(span, advice, filter.params, trace);
    }
    if last_pass.is_thin && last_pass.held_to.is_none() {
        let days = filter.params.last_price_days;
        trace.warn(Notice::ThinDayUnchecked { days });
    }
    warn_of_wide_scatter(last_pass.centre.sigma, window, filter.params, trace);
}

/// Warns when the trades that a thin day kept lie far apart. `span` is in points.
pub fn warn_of_wide_thin_day(span: f64, advice: Msg, params: &Params, trace: &mut Trace) {
    if span > params.gap_warning {
        trace.warn(Notice::WideThinDay { span, advice });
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
