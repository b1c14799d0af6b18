//! Trading days.

mod exchange;

use std::collections::BTreeMap;

use chrono::Datelike;

use super::{Date, table_names};
use crate::diagnostics::{Issue, phrases};

phrases!(CalendarNote {
    Assumed { date: Date } = "calendar.assumed" =>
        "The built-in trading calendar does not reach {date}. The exchange is assumed to close at weekends, on the fixed public holidays and on 31 December. Paste that year’s calendar to allow for moved days off.",
        "Встроенный торговый календарь не охватывает {date}. Принято, что торгов нет в выходные, в праздники с фиксированной датой и 31 декабря. Чтобы учесть переносы выходных, вставьте календарь на этот год.";
});

/// Trading days: a pasted calendar where it speaks, else the exchange's, which is built in.
#[derive(Clone, Debug, Default)]
pub struct Calendar {
    marked: BTreeMap<Date, bool>,
    /// The span of a plain list of trading days. Inside it, a day that is not listed is closed.
    listed: Option<(Date, Date)>,
}

impl Calendar {
    /// A day with no mark is an entry of a plain list of trading days. A marked day is an exception.
    pub fn new(days: &[(Date, Option<bool>)]) -> Self {
        let listed = || {
            days.iter()
                .filter(|(_, mark)| mark.is_none())
                .map(|&(date, _)| date)
        };
        Self {
            marked: days
                .iter()
                .map(|&(date, mark)| (date, mark.unwrap_or(true)))
                .collect(),
            listed: listed().min().zip(listed().max()),
        }
    }

    /// Makes trading days of these days.
    pub fn open(&mut self, days: impl Iterator<Item = Date>) {
        for day in days {
            if !self.is_trading(day) {
                self.marked.insert(day, true);
            }
        }
    }

    pub fn is_pasted(&self) -> bool {
        !self.marked.is_empty()
    }

    pub fn is_trading(&self, date: Date) -> bool {
        self.marked.get(&date).copied().unwrap_or_else(|| {
            let in_list = self
                .listed
                .is_some_and(|(first, last)| (first..=last).contains(&date));
            !in_list && exchange::is_trading(date)
        })
    }

    /// Whether neither the built-in calendar nor the pasted one says anything of the day's year.
    pub fn is_assumed(&self, date: Date) -> bool {
        !exchange::covers(date) && self.marked.keys().all(|day| day.year() != date.year())
    }

    /// Warns if the trading days around `date` are only assumed.
    pub fn assumption_warning(&self, date: Date) -> Option<Issue> {
        if !self.is_assumed(date) {
            return None;
        }
        Some(Issue::warning(CalendarNote::Assumed { date }).needs(table_names::CALENDAR))
    }

    /// Finds `date` itself if it is a trading day, or else the last trading day before it.
    pub fn last_trading_day(&self, date: Date) -> Date {
        self.back_from(date).next().unwrap_or(date)
    }

    /// The trading days from `first` to `last`, both included.
    pub fn between(&self, first: Date, last: Date) -> impl Iterator<Item = Date> {
        first
            .iter_days()
            .take_while(move |&day| day <= last)
            .filter(|&day| self.is_trading(day))
    }

    /// The trading days on or before `date`, latest first.
    pub fn back_from(&self, date: Date) -> impl Iterator<Item = Date> {
        std::iter::successors(Some(date), Date::pred_opt).filter(|&day| self.is_trading(day))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dates::day;

    /// The exchange published on Saturday 28 December 2024, and not on the 31st.
    #[test]
    fn the_exchanges_days_are_built_in_and_a_pasted_day_prevails() {
        let built_in = Calendar::default();
        assert_eq!(
            built_in.last_trading_day(day("2024-12-29")),
            day("2024-12-28")
        );
        assert_eq!(
            built_in.last_trading_day(day("2025-01-02")),
            day("2024-12-30")
        );
        let pasted = Calendar::new(&[(day("2024-12-31"), Some(true))]);
        assert_eq!(
            pasted.last_trading_day(day("2025-01-02")),
            day("2024-12-31")
        );
    }

    #[test]
    fn another_year_is_assumed_until_it_is_pasted() {
        let eve = day("2027-12-31");
        assert_eq!(Calendar::default().last_trading_day(eve), day("2027-12-30"));
        assert!(Calendar::default().is_assumed(eve));
        assert!(!Calendar::new(&[(eve, Some(false))]).is_assumed(eve));
    }

    #[test]
    fn a_calendar_is_a_list_of_days_or_of_exceptions() {
        let week = |calendar: Calendar| {
            calendar
                .between(day("2026-03-02"), day("2026-03-08"))
                .count()
        };
        assert_eq!(week(Calendar::default()), 5);
        assert_eq!(week(Calendar::new(&[(day("2026-03-03"), Some(false))])), 4);
        assert_eq!(week(Calendar::new(&[(day("2026-03-07"), Some(true))])), 6);
        assert_eq!(
            week(Calendar::new(&[
                (day("2026-03-02"), None),
                (day("2026-03-06"), None)
            ])),
            2
        );
    }
}
