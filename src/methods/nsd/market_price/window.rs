//! §3.1, §3.4 and §3.6: whether method 1 applies on a day, and the window that `α` is fitted over.

use super::MarketPrice;
use super::alpha_search::AlphaSearch;
use super::day_to_day::daily_deviation_of_tape;
use super::filter::{TradeFilter, TradingDay};
use super::volume_correction::PastDay;
use crate::diagnostics::Trace;
use crate::math::dates::add_days;
use crate::methods::nsd::clauses;
use crate::methods::nsd::edition::{Edition, Thresholds};
use crate::methods::nsd::params::{Params, Variant};
use crate::methods::nsd::words::Step;
use crate::model::market::{Trade, between, up_to};
use crate::model::{Date, Money, days_between};

/// One bond's trades, read forwards. Days must be asked for in date order, and any may be skipped.
pub struct Tape<'a> {
    trades: &'a [Trade],
    edition: Edition,
    params: &'a Params,
    /// The days that have been in a window so far, each with the day before that window.
    past_days: Vec<PastDay>,
    /// How many of the trades are in `past_days`, or were passed over.
    trades_read: usize,
    /// The first day of the latest window.
    window_start: Date,
    alpha_search: AlphaSearch,
}

impl<'a> Tape<'a> {
    pub fn new(trades: &'a [Trade], edition: Edition, params: &'a Params) -> Self {
        Self {
            trades,
            edition,
            params,
            past_days: Vec::new(),
            trades_read: 0,
            window_start: Date::MIN,
            alpha_search: AlphaSearch::default(),
        }
    }

    /// Fits `α` and readies the day's filter. `None` if there are no trades, or too little history.
    ///
    /// `last_price` is the latest earlier market price, however old.
    pub fn start_filter(
        &mut self,
        date: Date,
        face: Money,
        last_price: Option<MarketPrice>,
        trace: &mut Trace,
    ) -> Option<TradeFilter<'a>> {
        let trades = between(self.trades, date, date);
        let count = trades.len();
        let clause = self.edition.cite(clauses::TRADES_TODAY);
        if !trace.test(clause, count > 0, Step::TradesToday { date, count }) {
            return None;
        }
        let earlier = up_to(self.trades, add_days(date, -1));
        if !self.has_enough_history(earlier, date, trace) {
            return None;
        }
        self.move_window(earlier, date, trace);
        let floor = self.params.deviation_floor;
        let alpha = self
            .alpha_search
            .fit(&self.past_days, self.window_start, floor);
        let day = TradingDay {
            date,
            trades,
            face,
            last_price,
            daily_deviation: self.daily_deviation(),
        };
        Some(TradeFilter::new(day, alpha, self.edition, self.params))
    }

    /// §3.4: whether the trades before `date` are enough for method 1.
    pub fn is_long_enough_on(&self, date: Date) -> bool {
        let earlier = up_to(self.trades, add_days(date, -1));
        self.has_enough_history(earlier, date, &mut Trace::off())
    }

    /// In the robust variant, estimates the `ς` of one day's move over the latest window.
    fn daily_deviation(&self) -> Option<f64> {
        if self.params.variant == Variant::Printed {
            return None;
        }
        Some(daily_deviation_of_tape(self.window_days(), self.params))
    }

    /// The trading days of the latest window.
    pub fn window_days(&self) -> &[PastDay] {
        let days = &self.past_days;
        &days[days.partition_point(|day| day.date < self.window_start)..]
    }

    /// §3.4: method 1 needs so many earlier trades, the first of them so many days ago.
    fn has_enough_history(&self, earlier: &[Trade], date: Date, trace: &mut Trace) -> bool {
        let Thresholds {
            min_trades,
            min_days,
            ..
        } = self.edition.thresholds(self.params);
        let count = earlier.len();
        let days = match earlier.first() {
            Some(first) => days_between(first.date, date),
            None => 0,
        };
        let step = Step::History {
            count,
            days,
            min_trades,
            min_days,
        };
        let clause = self.edition.cite(clauses::ENOUGH_HISTORY);
        trace.test(clause, count >= min_trades && days >= min_days, step)
    }

    /// §3.6: sets the window that ends the day before `date`, and reads the days that are new to it.
    fn move_window(&mut self, earlier: &[Trade], date: Date, trace: &mut Trace) {
        let start = window_start(earlier, date, self.params);
        let end = add_days(date, -1);
        let count = between(earlier, start, end).len();
        let clause = self.edition.cite(clauses::WINDOW);
        trace.step(clause, Step::Window { start, end, count });
        self.window_start = start;

        // The window's first day-to-day term may need the trading day before it.
        let day_before = earlier[(earlier.len() - count).saturating_sub(1)].date;
        let first_needed = earlier.partition_point(|trade| trade.date < day_before);
        let unread = &earlier[self.trades_read.max(first_needed)..];
        for trades in unread.chunk_by(|a, b| a.date == b.date) {
            let day = PastDay::new(trades, self.past_days.last(), self.params);
            self.past_days.push(day);
        }
        self.trades_read = earlier.len();
    }
}

/// §3.6: the window is the shortest with both `Nmax` trades and `kmax` days, else all the history.
fn window_start(earlier: &[Trade], date: Date, params: &Params) -> Date {
    let oldest_trade = earlier.len().saturating_sub(params.window_trades as usize);
    let with_enough_trades = earlier[oldest_trade].date;
    let with_enough_days = add_days(date, -(params.window_days as i32));
    let with_both = with_enough_trades.min(with_enough_days);
    with_both.max(earlier[0].date)
}
