//! Dates of six digits, which Finam writes with either the year or the day first.

use crate::model::Date;

/// Years from this one are of the 1900s.
const CENTURY_PIVOT: u32 = 80;
/// No price history has a longer gap between two rows.
const LONGEST_GAP_DAYS: i64 = 300;

#[derive(Clone, Copy, Debug)]
pub enum SixDigits {
    YearFirst,
    DayFirst,
}

impl SixDigits {
    /// The one order in which all the texts are dates, and each is near the one before.
    pub fn of_column<'a>(texts: impl Iterator<Item = &'a str> + Clone) -> Option<Self> {
        let fits = |order: &Self| {
            let dates: Option<Vec<Date>> = texts.clone().map(|text| order.date(text)).collect();
            let is_near = |pair: &[Date]| (pair[1] - pair[0]).num_days().abs() <= LONGEST_GAP_DAYS;
            dates.is_some_and(|dates| dates.windows(2).all(is_near))
        };
        let mut orders = [Self::YearFirst, Self::DayFirst].into_iter().filter(fits);
        match (orders.next(), orders.next()) {
            (Some(only), None) => Some(only),
            _ => None,
        }
    }

    pub fn date(self, text: &str) -> Option<Date> {
        if text.len() != 6 {
            return None;
        }
        let digits: u32 = text.parse().ok()?;
        let (year, day) = match self {
            Self::YearFirst => (digits / 10_000, digits % 100),
            Self::DayFirst => (digits % 100, digits / 10_000),
        };
        let century = if year < CENTURY_PIVOT { 2000 } else { 1900 };
        Date::from_ymd_opt(century + year as i32, digits / 100 % 100, day)
    }
}
