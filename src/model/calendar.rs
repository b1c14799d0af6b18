//! Trading days.

use std::collections::BTreeMap;

use chrono::{Datelike, Weekday};

use super::Date;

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

    pub fn is_pasted(&self) -> bool {
        !self.marked.is_empty()
    }

    pub fn is_trading(&self, date: Date) -> bool {
        self.marked.get(&date).copied().unwrap_or_else(|| {
            let in_list = self
                .listed
                .is_some_and(|(first, last)| (first..=last).contains(&date));
            !in_list && !matches!(date.weekday(), Weekday::Sat | Weekday::Sun)
        })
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
