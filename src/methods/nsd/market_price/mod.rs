//! §3, method 1: the market price of a day, from its reliable trades.
//!
//! | Clause | Module |
//! |---|---|
//! | 3.1, 3.4, 3.6: enough history, and the window | [`window`] |
//! | 3.7, appendix 4: a price's density | [`density`] |
//! | 3.8: the volume correction `α` | [`volume_correction`], [`alpha_search`] |
//! | 3.9: the robust centre `μ` | [`centre`] |
//! | 3.5, 3.10–3.14: the filter, the price and the corridor | [`filter`] |
//! | 3.11, in both variants | [`second_test`], [`day_to_day`] |
//! | With no tape of trades | [`daily_results`], [`day_result`] |
//! | Ours: what to check | [`warnings`], [`anchor`] |

mod alpha_search;
mod anchor;
mod centre;
mod daily_results;
mod day_result;
mod day_to_day;
mod density;
mod filter;
mod second_test;
mod volume_correction;
mod warnings;
mod window;
mod working;

pub use anchor::pass_on_doubts;
pub use daily_results::DailyResults;
pub use density::normal_half_width;
pub use filter::{TradeFilter, TradeStatus};
pub use window::Tape;

use super::band::Band;
use super::clauses;
use super::discounting::{CashFlows, Quotation};
use super::explain::{Answer, Question};
use super::history::BondOnDay;
use super::params::Params;
use super::words::Step;
use crate::diagnostics::{Issue, Severity, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::schedule::Schedule;
use crate::model::{CleanPrice, Date, Level, Money, Spread, days_between};

/// §3.13–3.14: a day's price by method 1, with its corridor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MarketPrice {
    pub date: Date,
    pub prices: Band<CleanPrice>,
    /// Whether the day was thin, and no recent market price confirmed it.
    pub is_unchecked: bool,
    /// Whether the day was thin, and the trades that set the price lie far apart.
    pub is_scattered: bool,
}

impl MarketPrice {
    /// Whether its thin day had a warning, which a price that rests on it should carry.
    fn is_doubtful(self) -> bool {
        self.is_unchecked || self.is_scattered
    }

    /// §3.11: whether a thin day may still be held to this price.
    fn is_recent_on(self, date: Date, params: &Params) -> bool {
        days_between(self.date, date) <= params.last_price_days as i32
    }
}

/// What method 1 made of a day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Priced(MarketPrice),
    /// The day had trades, and none was reliable.
    Rejected,
    /// The day had no trades, or the bond too little history.
    Untested,
}

/// Applies method 1 to a day's trades, or to its results, with the working.
pub fn verdict(day: BondOnDay, face: Money, trace: &mut Trace) -> Verdict {
    if let Some(results) = DailyResults::standing_in(day.bond, day.date, day.params()) {
        return results.verdict(trace);
    }
    match filter_day(day, face, trace) {
        Some(filter) => filter.verdict(),
        None => Verdict::Untested,
    }
}

/// Filters one day's trades, with the working. `None` if there are none, or too little history.
pub fn filter_day<'a>(
    day: BondOnDay<'a>,
    face: Money,
    trace: &mut Trace,
) -> Option<TradeFilter<'a>> {
    let bond = day.bond;
    let mut tape = Tape::new(&bond.security.trades, bond.edition, day.params());
    let last_price = bond.last_market_price_before(day.date);
    let Some(mut filter) = tape.start_filter(day.date, face, last_price, trace) else {
        trace.decide(Question::Trades, Answer::NoMarketPrice);
        return None;
    };
    trace.decide(Question::Trades, Answer::Filter);
    filter.finish();
    if trace.is_on() {
        working::show(&filter, tape.window_days(), trace);
    }
    warnings::raise(&filter, tape.window_days(), trace);
    Some(filter)
}

/// Turns a market price into a fair value.
///
/// The price stands without a base curve, so a spread that cannot be found is only a warning.
pub fn fair_value(
    day: BondOnDay,
    market: MarketPrice,
    schedule: &Schedule,
    quotation: Quotation,
    trace: &mut Trace,
) -> FairValue {
    trace.decide(Question::Reliable, Answer::MarketPrice);
    let Quotation { face, accrued } = quotation;
    let clean = market.prices.middle;
    let dirty = quotation.dirty_from_clean(clean);
    trace.formula(
        r"P = #0 % × #1 + #2 = #3",
        &[clean.into(), face.into(), accrued.into(), dirty.into()],
    );

    trace.heading(Step::ImpliedSpread);
    let spread = match implied_spread(day, dirty, schedule, trace) {
        Ok(spread) => Some(spread.continuous()),
        Err(error) => {
            trace.raise(error.with_severity(Severity::Warning));
            None
        }
    };
    FairValue {
        level: Level::One,
        rule: day.cite(clauses::MARKET_PRICE),
        clean: Some(clean),
        accrued: Some(accrued),
        face: Some(face),
        dirty,
        spread,
        corridor: Some((market.prices.lower, market.prices.upper)),
        tested_range: None,
        model: None,
    }
}

/// Finds the spread at which §4.9 gives the market price.
fn implied_spread(
    day: BondOnDay,
    dirty: Money,
    schedule: &Schedule,
    trace: &mut Trace,
) -> Result<Spread, Issue> {
    let flows = CashFlows::on_valuation_date(day, schedule, trace)?;
    let spread = flows.spread_from_dirty(dirty)?;
    let clause = day.cite(clauses::METHOD_2_PRICE);
    trace.step(clause, Step::MarketSpread { spread });
    // This puts the discounted payments in the working.
    flows.paid_at(spread, trace)?.value(spread, trace)?;
    Ok(spread)
}
