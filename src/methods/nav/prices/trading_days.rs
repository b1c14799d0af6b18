//! Which days are trading days.

use super::words::PriceStep;
use crate::diagnostics::Issue;
use crate::math::dates::add_days;
use crate::model::{Calendar, Case, Date};
use crate::tables::schema;

pub struct TradingDays {
    calendar: Calendar,
    /// The valuation date, or the last trading day before it.
    pub last: Date,
    /// Whether quotes were loaded, but none for `last` or for the valuation date.
    last_is_missing: bool,
}

impl TradingDays {
    pub fn new(case: &Case, date: Date) -> Result<Self, Issue> {
        let mut calendar = case.calendar()?;
        let last = calendar.last_trading_day(date);
        if !calendar.is_pasted() {
            // An index's earlier value shows a session that the built-in calendar lacks.
            let index_days = case.market.indices.values().flatten().flatten();
            calendar.open(index_days.map(|day| day.date).filter(|&day| day < last));
        }
        let is_loaded = case.has_quotes_on(last) || case.has_quotes_on(date);
        Ok(Self {
            calendar,
            last,
            last_is_missing: case.has_quotes() && !is_loaded,
        })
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

    /// Warns if the last trading day has no quotes, which would move everything off Level 1 unseen.
    pub fn missing_day_warning(&self) -> Option<Issue> {
        if !self.last_is_missing {
            return None;
        }
        let warning = PriceStep::NoQuotesOnTheDay { date: self.last };
        Some(Issue::warning(warning).needs(&schema::QUOTES))
    }
}
