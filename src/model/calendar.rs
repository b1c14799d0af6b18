//! Dates, month arithmetic and trading days.

use std::collections::BTreeMap;

use chrono::{Datelike, Months, TimeDelta, Weekday};

pub type Date = chrono::NaiveDate;

pub fn days_between(from: Date, to: Date) -> i32 {
    to.num_days_from_ce() - from.num_days_from_ce()
}

/// Saturates at the ends of the calendar, which lie far outside the years that input may have.
pub fn add_days(date: Date, days: i32) -> Date {
    let end = if days < 0 { Date::MIN } else { Date::MAX };
    date.checked_add_signed(TimeDelta::days(days.into())).unwrap_or(end)
}

pub fn month_end(date: Date) -> Date {
    date.with_day(date.num_days_in_month().into()).unwrap_or(date)
}

/// Moves by whole months. A month end stays a month end.
pub fn add_months(date: Date, months: i32) -> Date {
    let count = Months::new(months.unsigned_abs());
    let moved = if months < 0 {
        date.checked_sub_months(count).unwrap_or(Date::MIN)
    } else {
        date.checked_add_months(count).unwrap_or(Date::MAX)
    };
    if date == month_end(date) { month_end(moved) } else { moved }
}

/// The first calendar quarter end after `date`.
pub fn next_quarter_end(date: Date) -> Date {
    let this = add_months(month_end(date), 2 - (date.month0() % 3) as i32);
    if this > date { this } else { add_months(this, 3) }
}

/// Trading days: a pasted calendar where it speaks, else Monday to Friday.
#[derive(Clone, Debug, Default)]
pub struct Calendar {
    marked: BTreeMap<Date, bool>,
    /// The span of a plain list of trading days. Inside it, a day that is not listed is closed.
    listed: Option<(Date, Date)>,
}

impl Calendar {
    /// A day with no mark is an entry of a plain list of trading days. A marked day is an exception.
    pub fn new(days: &[(Date, Option<bool>)]) -> Self {
        let listed = || days.iter().filter(|(_, mark)| mark.is_none()).map(|&(date, _)| date);
        Self {
            marked: days.iter().map(|&(date, mark)| (date, mark.unwrap_or(true))).collect(),
            listed: listed().min().zip(listed().max()),
        }
    }

    pub fn is_pasted(&self) -> bool {
        !self.marked.is_empty()
    }

    pub fn is_trading(&self, date: Date) -> bool {
        self.marked.get(&date).copied().unwrap_or_else(|| {
            let in_list = self.listed.is_some_and(|(first, last)| (first..=last).contains(&date));
            !in_list && !matches!(date.weekday(), Weekday::Sat | Weekday::Sun)
        })
    }

    /// The trading days from `first` to `last`, both included.
    pub fn between(&self, first: Date, last: Date) -> impl Iterator<Item = Date> {
        first.iter_days().take_while(move |&day| day <= last).filter(|&day| self.is_trading(day))
    }

    /// The trading days on or before `date`, latest first.
    pub fn back_from(&self, date: Date) -> impl Iterator<Item = Date> {
        std::iter::successors(Some(date), Date::pred_opt).filter(|&day| self.is_trading(day))
    }
}

#[cfg(test)]
pub(crate) fn day(iso: &str) -> Date {
    iso.parse().unwrap()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn month_ends_stay_month_ends() {
        assert_eq!(add_months(day("2024-06-30"), 6), day("2024-12-31"));
        assert_eq!(add_months(day("2024-08-31"), -6), day("2024-02-29"));
        assert_eq!(add_months(day("2024-08-30"), -3), day("2024-05-30"));
    }

    #[test]
    fn the_first_quarter_ends_strictly_after_the_date() {
        assert_eq!(next_quarter_end(day("2026-03-30")), day("2026-03-31"));
        assert_eq!(next_quarter_end(day("2026-03-31")), day("2026-06-30"));
        assert_eq!(next_quarter_end(day("2026-11-01")), day("2026-12-31"));
    }

    #[test]
    fn a_calendar_is_a_list_of_days_or_of_exceptions() {
        let week = |calendar: Calendar| calendar.between(day("2026-03-02"), day("2026-03-08")).count();
        assert_eq!(week(Calendar::default()), 5);
        assert_eq!(week(Calendar::new(&[(day("2026-03-03"), Some(false))])), 4);
        assert_eq!(week(Calendar::new(&[(day("2026-03-07"), Some(true))])), 6);
        assert_eq!(week(Calendar::new(&[(day("2026-03-02"), None), (day("2026-03-06"), None)])), 2);
    }
}
