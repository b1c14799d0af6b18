//! The Moscow Exchange's trading days.
//!
//! They were inferred from the days on which the exchange published data, and are not its official
//! calendar. A day is written as its month and its day: 1231 is 31 December.

use chrono::{Datelike, Weekday};

use crate::model::Date;

/// One year's exceptions to Monday to Friday.
struct Year {
    number: i32,
    closed: &'static [u32],
    open: &'static [u32],
}

const fn year(number: i32, closed: &'static [u32], open: &'static [u32]) -> Year {
    Year {
        number,
        closed,
        open,
    }
}

#[rustfmt::skip]
const YEARS: &[Year] = &[
    //   Year  Weekdays with no trading, then Saturdays with trading
    year(2014, &[101, 102, 103, 107, 310, 501, 509, 612, 613, 1104, 1231], &[]),
    year(2015, &[101, 102, 107, 223, 309, 501, 504, 511, 612, 1104, 1231], &[]),
    year(2016, &[101, 107, 108, 223, 308, 502, 503, 509, 613, 1104], &[220]),
    year(2017, &[102, 223, 308, 501, 508, 509, 612, 1106], &[]),
    year(2018, &[101, 102, 108, 223, 308, 501, 509, 612, 1105, 1231], &[428, 609, 1229]),
    year(2019, &[101, 102, 107, 308, 501, 509, 612, 1104, 1231], &[]),
    year(2020, &[101, 102, 107, 224, 309, 501, 511, 612, 624, 701, 1104, 1231], &[]),
    year(2021, &[101, 107, 223, 308, 503, 1104, 1231], &[220]),
    year(2022, &[107, 223, 228, 301, 302, 303, 304, 307, 308, 309, 310, 311,
                 314, 315, 316, 317, 318, 502, 503, 509, 510, 613, 1104], &[]),
    year(2023, &[102, 223, 308, 501, 509, 612], &[]),
    year(2024, &[101, 102, 223, 308, 501, 509, 612, 1104, 1231], &[427, 1102, 1228]),
    year(2025, &[101, 102, 107, 501, 509, 612, 1104, 1231], &[1101]),
    year(2026, &[101, 102, 107, 223, 501, 612, 1104, 1231], &[]),
];

/// What is assumed of any other year: the fixed public holidays, and 31 December.
///
/// Of the New Year holidays only 1, 2 and 7 January are here, since the exchange trades on the rest.
const FIXED_HOLIDAYS: [u32; 10] = [101, 102, 107, 223, 308, 501, 509, 612, 1104, 1231];

fn year_of(date: Date) -> Option<&'static Year> {
    YEARS.iter().find(|year| year.number == date.year())
}

/// Whether the day's status is known, and not assumed.
pub fn covers(date: Date) -> bool {
    year_of(date).is_some()
}

pub fn is_trading(date: Date) -> bool {
    let day = date.month() * 100 + date.day();
    let is_weekend = matches!(date.weekday(), Weekday::Sat | Weekday::Sun);
    match year_of(date) {
        Some(year) if is_weekend => year.open.contains(&day),
        Some(year) => !year.closed.contains(&day),
        None => !is_weekend && !FIXED_HOLIDAYS.contains(&day),
    }
}
