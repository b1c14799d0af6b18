//! Which days are trading days.

use std::collections::BTreeSet;

use super::MAIN_TEXT;
use super::steps::Price;
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_days;
use crate::model::market::{on_day, up_to};
use crate::model::{Calendar, Case, Date};
use crate::pace::Pace;
use crate::tables::schema;

/// The most weekdays in a row that the exchange closes for, as it does at New Year. A longer gap in
/// an index's history is missing data.
const LONGEST_HOLIDAY: usize = 3;

pub struct TradingDays {
    calendar: Calendar,
    /// The valuation date, or the last trading day before it.
    pub last: Date,
    /// The days on which we depart from Monday to Friday with no pasted calendar, in order.
    inferred: Vec<Date>,
    /// Whether there are quotes before `last` and none on it.
    silent: bool,
}

impl TradingDays {
    /// A pasted calendar. Else Monday to Friday, corrected by the market data up to `date`.
    pub async fn new(case: &Case, date: Date, pace: &Pace) -> Result<Self, Issue> {
        let mut calendar = case.calendar()?;
        let mut inferred = Vec::new();
        let quoted = |day: Date| {
            case.securities
                .iter()
                .any(|security| on_day(&security.quotes, day).is_some())
        };
        if !calendar.is_pasted() {
            let mut open = BTreeSet::new();
            for days in case.market.indices.values().flatten() {
                pace.tick(0, 1).await;
                open.extend(up_to(days, date).iter().map(|day| day.date));
            }
            let mut marks = Vec::new();
            for (&before, &after) in open.iter().zip(open.iter().skip(1)) {
                let gap = || calendar.between(add_days(before, 1), add_days(after, -1));
                if (1..=LONGEST_HOLIDAY).contains(&gap().take(LONGEST_HOLIDAY + 1).count()) {
                    pace.tick(0, 1).await;
                    marks.extend(
                        gap()
                            .filter(|&day| !quoted(day))
                            .map(|day| (day, Some(false))),
                    );
                }
            }
            open.extend(quoted(date).then_some(date));
            marks.extend(
                open.into_iter()
                    .filter(|&day| !calendar.is_trading(day))
                    .map(|day| (day, Some(true))),
            );
            marks.sort_unstable();
            inferred = marks.iter().map(|&(day, _)| day).collect();
            calendar = Calendar::new(&marks);
        }
        let last = calendar.back_from(date).next().unwrap_or(date);
        let has_history = case
            .securities
            .iter()
            .any(|security| !up_to(&security.quotes, last).is_empty());
        let has_index = case
            .market
            .indices
            .values()
            .flatten()
            .any(|days| on_day(days, last).is_some());
        Ok(Self {
            calendar,
            last,
            inferred,
            silent: has_history && !has_index && !quoted(last),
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

    /// Names the days within `window` whose status we took from the market data.
    pub fn explain(&self, window: &[Date], trace: &mut Trace) {
        let Some((first, last)) = window.first().zip(window.last()).filter(|_| trace.is_on())
        else {
            return;
        };
        let days: Vec<Date> = self
            .inferred
            .iter()
            .copied()
            .filter(|day| (first..=last).contains(&day))
            .collect();
        if !days.is_empty() {
            trace.reading(MAIN_TEXT, Price::DaysInferred { days });
        }
    }

    /// A weekday holiday, such as 31 December, would otherwise move everything off Level 1 unseen.
    pub fn doubt(&self) -> Option<Issue> {
        self.silent.then(|| {
            Issue::warning(Price::NoQuotesOnTheDay { date: self.last }).needs(&schema::CALENDAR)
        })
    }
}
