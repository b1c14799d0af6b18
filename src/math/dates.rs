//! Arithmetic on dates: days, months and quarters.

use chrono::{Datelike, Months, TimeDelta};

pub type Date = chrono::NaiveDate;

pub fn days_between(from: Date, to: Date) -> i32 {
    to.num_days_from_ce() - from.num_days_from_ce()
}

/// Saturates at the ends of the calendar, which lie far outside the years that input may have.
pub fn add_days(date: Date, days: i32) -> Date {
    let end = if days < 0 { Date::MIN } else { Date::MAX };
    date.checked_add_signed(TimeDelta::days(days.into()))
        .unwrap_or(end)
}

pub fn month_end(date: Date) -> Date {
    date.with_day(date.num_days_in_month().into())
        .unwrap_or(date)
}

/// Moves by whole months. A month end stays a month end.
pub fn add_months(date: Date, months: i32) -> Date {
    let count = Months::new(months.unsigned_abs());
    let moved = if months < 0 {
        date.checked_sub_months(count).unwrap_or(Date::MIN)
    } else {
        date.checked_add_months(count).unwrap_or(Date::MAX)
    };
    if date == month_end(date) {
        month_end(moved)
    } else {
        moved
    }
}

/// The first calendar quarter end after `date`.
pub fn next_quarter_end(date: Date) -> Date {
    let this = add_months(month_end(date), 2 - (date.month0() % 3) as i32);
    if this > date {
        this
    } else {
        add_months(this, 3)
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
}
