//! Method 1 for a bond with no tape of trades. A day's results stand in for its trades.

use super::day_result::{DayResult, first_trading_day, results_back_from};
use super::day_to_day::{self, PastPrice};
use super::density::Density;
use super::window::Tape;
use super::working::why_unchecked;
use super::{MarketPrice, Verdict};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_days;
use crate::math::stats::median;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::clauses::{self, Citation};
use crate::methods::nsd::explain::{Answer, Question};
use crate::methods::nsd::params::Params;
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::market::{between, on_day};
use crate::model::{Date, Money, days_between};

/// One bond's results on a day, with its past.
pub struct DailyResults<'a> {
    bond: &'a Bond,
    today: DayResult,
    params: &'a Params,
}

impl<'a> DailyResults<'a> {
    /// Finds the day's results, unless method 1 can use the bond's tape on that day.
    pub fn standing_in(bond: &'a Bond, date: Date, params: &'a Params) -> Option<Self> {
        if !params.daily_results {
            return None;
        }
        let today = DayResult::from_quote(on_day(&bond.security.quotes, date)?)?;
        let trades = &bond.security.trades;
        let is_on_tape = on_day(trades, date).is_some();
        if is_on_tape && Tape::new(trades, bond.edition, params).is_long_enough_on(date) {
            return None;
        }
        Some(Self {
            bond,
            today,
            params,
        })
    }

    /// Applies §3.4, §3.5 and the robust test of a thin day.
    pub fn verdict(&self, trace: &mut Trace) -> Verdict {
        let DayResult { date, prices, .. } = self.today;
        let cite = |citation: Citation| self.bond.edition.cite(citation);
        trace.reading(cite(clauses::TRADES_TODAY), Reading::DailyResults);
        let count = self.today.trade_count;
        trace.test(
            cite(clauses::TRADES_TODAY),
            true,
            Step::TradesToday { date, count },
        );
        if !self.has_enough_trades(trace) {
            trace.decide(Question::Trades, Answer::NoMarketPrice);
            return Verdict::Untested;
        }
        trace.decide(Question::Trades, Answer::Filter);
        self.note_unused_tape(trace);
        let mut price = MarketPrice {
            date,
            prices,
            is_unchecked: false,
            is_scattered: false,
        };
        if self.is_thin(trace) {
            let advice = || Notice::CheckPrices.into();
            match self.agrees_with_last_price(trace) {
                Some(true) => {}
                Some(false) => {
                    trace.warn(Notice::AllRejected {
                        count,
                        advice: advice(),
                    });
                    return Verdict::Rejected;
                }
                None => {
                    price.is_unchecked = true;
                    let days = self.params.last_price_days;
                    trace.warn(Notice::ThinDayUnchecked { days });
                }
            }
            let span = self.today.range();
            if span > self.params.gap_warning {
                price.is_scattered = true;
                trace.warn(Notice::WideThinDay {
                    span,
                    advice: advice(),
                });
            }
        } else {
            self.warn_of_wide_range(trace);
        }
        if self.today.contradicts_itself {
            trace.warn(Notice::WapOutsideRange { wap: prices.middle });
        }
        let step = Step::DailyPrice {
            price: prices.middle,
            lower: prices.lower,
            upper: prices.upper,
        };
        trace.step(cite(clauses::MARKET_PRICE), step);
        Verdict::Priced(price)
    }

    /// Says so if the day has single trades, which were passed over for want of history.
    fn note_unused_tape(&self, trace: &mut Trace) {
        let date = self.today.date;
        let count = between(&self.bond.security.trades, date, date).len();
        if count > 0 {
            trace.raise(Issue::note(Notice::ShortTape { count }));
        }
    }

    /// Warns when the day's range is far wider than the window's, since no trade was filtered.
    fn warn_of_wide_range(&self, trace: &mut Trace) {
        let span = self.today.range();
        if span <= self.params.gap_warning {
            return;
        }
        let window = self.window();
        let with_a_range = window.iter().filter(|day| day.trade_count > 1);
        let ranges: Vec<f64> = with_a_range.map(DayResult::range).collect();
        let usual = median(&ranges).unwrap_or(self.params.gap_warning);
        if span > self.params.scatter_warning * usual {
            trace.warn(Notice::WideRange { span });
        }
    }

    /// Gives the results of the earlier days, the latest first.
    fn earlier(&self) -> impl Iterator<Item = DayResult> {
        results_back_from(&self.bond.security, add_days(self.today.date, -1))
    }

    /// §3.4. No `α` is fitted to the history here, so a day with enough trades needs none.
    fn has_enough_trades(&self, trace: &mut Trace) -> bool {
        let clause = self.bond.edition.cite(clauses::ENOUGH_HISTORY);
        let thresholds = self.bond.edition.thresholds(self.params);
        let min_trades = thresholds.min_trades;
        if self.today.trade_count >= min_trades {
            trace.reading(clause, Reading::DayAlone { min_trades });
            return true;
        }
        let mut count: usize = 0;
        for day in self.earlier() {
            count = count.saturating_add(day.trade_count);
            // Only the working needs the whole count.
            if count >= min_trades && !trace.is_on() {
                break;
            }
        }
        let date = self.today.date;
        let days = days_between(first_trading_day(&self.bond.security).unwrap_or(date), date);
        let min_days = thresholds.min_days;
        let step = Step::History {
            count,
            days,
            min_trades,
            min_days,
        };
        trace.test(clause, count >= min_trades && days >= min_days, step)
    }

    /// §3.5. With neither a turnover nor a volume, the count alone decides.
    fn is_thin(&self, trace: &mut Trace) -> bool {
        let thresholds = self.bond.edition.thresholds(self.params);
        let count = self.today.trade_count;
        let most = thresholds.thin_trades;
        let mut is_thin = count <= most;
        let mut step = Step::NotThin { count, most };
        if let Some(most_value) = thresholds.thin_value
            && let Some(value) = self.value_traded()
        {
            is_thin |= value <= most_value;
            step = Step::NotThinByValue {
                count,
                most,
                value,
                most_value,
            };
        }
        trace.test(self.bond.edition.cite(clauses::THIN_DAY), !is_thin, step);
        is_thin
    }

    fn value_traded(&self) -> Option<Money> {
        let today = self.today;
        if today.turnover.is_some() {
            return today.turnover;
        }
        let face = self.bond.schedule.face(today.date);
        Some(face * today.volume? * today.prices.middle.0 / 100.0)
    }

    /// §3.11, by the robust test. `None` if there is no recent market price to hold the day to.
    ///
    /// An unchecked price may itself be wrong, so it can confirm a day but not reject one.
    fn agrees_with_last_price(&self, trace: &mut Trace) -> Option<bool> {
        let date = self.today.date;
        let clause = self.bond.edition.cite(clauses::THIN_DAY_TEST);
        let last = self.bond.last_market_price_before(date);
        let Some(last) = last.filter(|last| last.is_recent_on(date, self.params)) else {
            trace.reading(clause, why_unchecked(None));
            return None;
        };
        let daily = self.daily_density();
        let days = days_between(last.date, date);
        let allowed = day_to_day::allowed_move(daily, days, self.params);
        let step = Step::HeldByDailyMoves {
            allowed,
            price: last.prices.middle,
            date: last.date,
            plateau: daily.plateau,
            deviation: daily.deviation,
        };
        let moved = (self.today.prices.middle - last.prices.middle).0.abs();
        let agrees = trace.test(clause, moved <= allowed, step);
        if !agrees && last.is_unchecked {
            trace.reading(clause, why_unchecked(Some(last)));
            return None;
        }
        Some(agrees)
    }

    /// Estimates the density of one day's move. Half the usual range of a day stands for `b`.
    fn daily_density(&self) -> Density {
        let window = self.window();
        let ranges: Vec<f64> = window.iter().map(DayResult::range).collect();
        let past_price = |day: &DayResult| PastPrice {
            date: day.date,
            price: day.prices.middle.0,
        };
        let prices: Vec<PastPrice> = window.iter().map(past_price).collect();
        Density {
            plateau: median(&ranges).unwrap_or(0.0) / 2.0,
            deviation: day_to_day::daily_deviation(&prices, self.params),
        }
    }

    /// §3.6: lists the days of the shortest window with both `Nmax` trades and `kmax` days.
    fn window(&self) -> Vec<DayResult> {
        let with_enough_days = add_days(self.today.date, -(self.params.window_days as i32));
        let mut window = Vec::new();
        let mut count: usize = 0;
        for day in self.earlier() {
            if day.date < with_enough_days && count >= self.params.window_trades as usize {
                break;
            }
            count = count.saturating_add(day.trade_count);
            window.push(day);
        }
        window.reverse();
        window
    }
}
