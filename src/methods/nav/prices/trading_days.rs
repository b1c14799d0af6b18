//! Which days are trading days.

use std::collections::BTreeSet;

use super::words::PriceStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_days;
use crate::methods::nav::clauses::MAIN_TEXT;
use crate::model::market::{on_day, up_to};
use crate::model::{Calendar, Case, Date};
use crate::tables::schema;

/// The most weekdays in a row that the exchange closes for, as it does at New Year. A longer gap in
/// an index's history is missing data.
const LONGEST_HOLIDAY: usize = 3;

pub struct TradingDays {
    calendar: Calendar,
    /// The valuation date, or the last trading day before it.
    pub last: Date,
    /// The exceptions to Monday to Friday that were taken from the market data, in date order.
    inferred: Vec<Date>,
    /// Whether there are quotes before `last`, but no quote or index on it.
    last_may_be_holiday: bool,
}

impl TradingDays {
    pub fn from_calendar(case: &Case, date: Date, calendar: Calendar) -> Self {
        let last = calendar.back_from(date).next().unwrap_or(date);
        let has_history = case
            .securities
            .iter()
            .any(|security| !up_to(&security.quotes, last).is_empty());
        Self {
            calendar,
            last,
            inferred: Vec::new(),
            last_may_be_holiday: has_history
                && !has_index_on(case, last)
                && !has_quote_on(case, last),
        }
    }

    /// Takes Monday to Friday, except that these weekdays are closed and these weekend days open.
    pub fn from_exceptions(case: &Case, date: Date, mut exceptions: Vec<Date>) -> Self {
        exceptions.sort_unstable();
        let marks: Vec<_> = exceptions
            .iter()
            .map(|&day| (day, Some(is_weekend(day))))
            .collect();
        Self {
            inferred: exceptions,
            ..Self::from_calendar(case, date, Calendar::new(&marks))
        }
    }

    /// The last `count` trading days on or before `end`, in date order.
    pub fn ending(&self, end: Date, count: u32) -> Vec<Date> {
        let mut days: Vec<Date> = self.calendar.back_from(end).take(count as usize).collect();
        days.reverse();
        days
    }

    /// The `count` trading days before `day`, in date order.
    pub fn before(&self, day: Date, count: u32) -> Vec<Date> {
        self.ending(add_days(day, -1), count)
    }

    /// Names in the working the days within `window` whose status was taken from the market data.
    pub fn explain(&self, window: &[Date], trace: &mut Trace) {
        if !trace.is_on() {
            return;
        }
        let (Some(&first), Some(&last)) = (window.first(), window.last()) else {
            return;
        };
        let mut days = self.inferred.clone();
        days.retain(|day| (first..=last).contains(day));
        if !days.is_empty() {
            trace.reading(MAIN_TEXT, PriceStep::DaysInferred { days });
        }
    }

    /// Warns if the last trading day has no market data.
    ///
    /// A weekday holiday, such as 31 December, would otherwise move everything off Level 1 unseen.
    pub fn holiday_warning(&self) -> Option<Issue> {
        if !self.last_may_be_holiday {
            return None;
        }
        Some(
            Issue::warning(PriceStep::NoQuotesOnTheDay { date: self.last })
                .needs(&schema::CALENDAR),
        )
    }
}

/// Finds the weekend days with trading: those with an index value, and a quoted valuation date.
pub fn weekend_sessions(case: &Case, date: Date, index_days: &BTreeSet<Date>) -> Vec<Date> {
    let mut sessions: Vec<Date> = index_days
        .iter()
        .copied()
        .filter(|&day| is_weekend(day))
        .collect();
    if is_weekend(date) && !index_days.contains(&date) && has_quote_on(case, date) {
        sessions.push(date);
    }
    sessions
}

/// Finds the holidays between two successive days of the indices: the weekdays with no quote.
pub fn holidays_between(case: &Case, before: Date, after: Date) -> Vec<Date> {
    let mut weekdays: Vec<Date> = Calendar::default()
        .between(add_days(before, 1), add_days(after, -1))
        .take(LONGEST_HOLIDAY + 1)
        .collect();
    if weekdays.len() > LONGEST_HOLIDAY {
        return Vec::new();
    }
    weekdays.retain(|&day| !has_quote_on(case, day));
    weekdays
}

fn is_weekend(day: Date) -> bool {
    !Calendar::default().is_trading(day)
}

fn has_quote_on(case: &Case, day: Date) -> bool {
    case.securities
        .iter()
        .any(|security| on_day(&security.quotes, day).is_some())
}

fn has_index_on(case: &Case, day: Date) -> bool {
    let mut histories = case.market.indices.values().flatten();
    histories.any(|history| on_day(history, day).is_some())
}
