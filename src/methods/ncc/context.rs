//! The case, the settings and the days that the method looks at.

use chrono::Datelike;

use super::params::Params;
use super::quotes::has_trades;
use super::words::Refusal;
use crate::diagnostics::Issue;
use crate::math::dates::{add_days, month_end};
use crate::model::market::{Quote, between, on_day};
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
        Ok(Self {
            case: case.clone(),
            date,
            month: last_whole_month(&calendar, date),
            open_day: last_open_day(case, &calendar, date),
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

/// Finds the last day with trading. A trade shows that a day was open, whatever the calendar says.
fn last_open_day(case: &Case, calendar: &Calendar, date: Date) -> Date {
    let last_trading_day = calendar.back_from(date).next().unwrap_or(date);
    if last_trading_day == date {
        return date;
    }
    let traded = |security: &Security| on_day(&security.quotes, date).is_some_and(has_trades);
    if case.securities.iter().any(|security| traded(security)) {
        date
    } else {
        last_trading_day
    }
}

fn trading_days_before(calendar: &Calendar, date: Date, count: u32) -> Date {
    let earlier_days = calendar.back_from(add_days(date, -1));
    earlier_days.take(count as usize).last().unwrap_or(date)
}
