//! The case, the settings and the days that the method looks at.

use chrono::Datelike;

use super::params::Params;
use super::words::Refusal;
use crate::diagnostics::Issue;
use crate::math::dates::{add_days, month_end};
use crate::model::market::{Quote, between};
use crate::model::{Calendar, Case, Date, Security};

/// Calendar days from `first` to `last`, both included.
#[derive(Clone, Copy, Debug)]
pub struct Period {
    pub first: Date,
    pub last: Date,
    pub trading_days: usize,
}

impl Period {
    pub fn new(calendar: &Calendar, first: Date, last: Date) -> Self {
        Self {
            first,
            last,
            trading_days: calendar.between(first, last).count(),
        }
    }

    pub fn quotes(self, security: &Security) -> &[Quote] {
        between(&security.quotes, self.first, self.last)
    }
}

/// What every clause may look at.
pub struct Context {
    pub case: Case,
    pub date: Date,
    pub params: Params,
    pub calendar: Calendar,
    /// The calendar month that ends on the valuation date, or last ended before it.
    pub month: Period,
    /// The valuation date, or the last trading day before it if the market was closed.
    pub open_day: Date,
    /// The earliest day from which a price may be carried forward.
    pub earliest_price_day: Date,
    /// The trading days, from the month's first to the valuation date, on which nothing is quoted.
    ///
    /// They are missing data, and not days without trades. A case with no quotes at all has none.
    pub missing_days: Vec<Date>,
}

impl Context {
    pub fn new(case: &Case, date: Date, params: Params) -> Result<Self, Issue> {
        // A greater notch is a worse rating.
        if params.sovereign_rating > params.worst_rating {
            return Err(Issue::error(Refusal::RangeReversed {
                sovereign: params.sovereign_rating,
                worst: params.worst_rating,
            }));
        }
        let calendar = case.calendar()?;
        let month = last_whole_month(&calendar, date);
        let mut missing_days = Vec::new();
        if case.has_quotes() {
            missing_days.extend(calendar.between(month.first, date));
            missing_days.retain(|&day| !case.has_quotes_on(day));
        }
        Ok(Self {
            case: case.clone(),
            date,
            month,
            missing_days,
            open_day: calendar.last_trading_day(date),
            earliest_price_day: trading_days_before(&calendar, date, params.lookback_days),
            params,
            calendar,
        })
    }

    pub fn is_month_end(&self) -> bool {
        self.date == self.month.last
    }

    /// The day whose bid, offer, last and settlement prices count as the valuation date's.
    pub fn quote_day(&self) -> Date {
        if self.params.use_last_trading_day {
            self.open_day
        } else {
            self.date
        }
    }
}

fn last_whole_month(calendar: &Calendar, date: Date) -> Period {
    let last = if date == month_end(date) {
        date
    } else {
        add_days(date, -(date.day() as i32))
    };
    let first = add_days(last, -(last.day0() as i32));
    Period::new(calendar, first, last)
}

fn trading_days_before(calendar: &Calendar, date: Date, count: u32) -> Date {
    let earlier_days = calendar.back_from(add_days(date, -1));
    earlier_days.take(count as usize).last().unwrap_or(date)
}
