//! The days that the method looks at.

use chrono::Datelike;

use super::activity::has_trades;
use super::{Params, Step};
use crate::diagnostics::Issue;
use crate::math::dates::{add_days, month_end};
use crate::model::market::{Quote, between, on_day};
use crate::model::{Calendar, Case, Date, Security};

/// Calendar days from `first` to `last`, both included.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub first: Date,
    pub last: Date,
    pub trading_days: usize,
}

impl Window {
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

pub struct Context {
    pub case: Case,
    pub date: Date,
    pub params: Params,
    pub(super) calendar: Calendar,
    /// The calendar month that ends on the valuation date, or last ended before it.
    pub(super) month: Window,
    /// The valuation date, unless the market was closed: then the last trading day before it.
    pub open_day: Date,
    /// The earliest day from which a price may be carried forward.
    pub(super) earliest: Date,
}

impl Context {
    pub fn new(case: &Case, date: Date, params: Params) -> Result<Self, Issue> {
        let (sovereign, worst) = (params.sovereign_rating, params.worst_rating);
        if sovereign > worst {
            return Err(Issue::error(Step::RangeReversed { sovereign, worst }));
        }
        let calendar = case.calendar()?;
        let last = if date == month_end(date) {
            date
        } else {
            add_days(date, -(date.day() as i32))
        };
        let month = Window::new(&calendar, add_days(last, -(last.day0() as i32)), last);
        let traded = || {
            case.securities
                .iter()
                .any(|security| on_day(&security.quotes, date).is_some_and(has_trades))
        };
        let open_day = calendar
            .back_from(date)
            .next()
            .filter(|&day| day == date || !traded())
            .unwrap_or(date);
        let earliest = calendar
            .back_from(add_days(date, -1))
            .take(params.lookback_days as usize)
            .last();
        Ok(Self {
            case: case.clone(),
            date,
            params,
            calendar,
            month,
            open_day,
            earliest: earliest.unwrap_or(date),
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
