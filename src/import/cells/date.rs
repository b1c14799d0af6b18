//! Dates and times as people write them.

use chrono::Datelike;

use super::number::Written;
use crate::import::answers::{Mark, Order};
use crate::import::grid::is_blank;
use crate::math::dates::add_days;
use crate::model::Date;
use crate::model::limits::YEARS;
use crate::tables::Fault;

/// Two-digit years below this are of the 2000s: bonds mature decades ahead.
const CENTURY_PIVOT: i32 = 80;
/// A smaller number in a column of dates is a stray amount, not a day before 1927.
const LEAST_SERIAL: f64 = 10_000.0;

const MONTHS: [&[&str]; 12] = [
    &["january", "январь", "января"],
    &["february", "февраль", "февраля"],
    &["march", "марта"],
    &["april", "апрель", "апреля"],
    &["may", "май", "мая"],
    &["june", "июнь", "июня"],
    &["july", "июль", "июля"],
    &["august", "августа"],
    &["september", "сентябрь", "сентября"],
    &["october", "октябрь", "октября"],
    &["november", "ноябрь", "ноября"],
    &["december", "декабрь", "декабря"],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Day {
    /// Year, month and day.
    Known(i32, u32, u32),
    /// The year, and two numbers whose order the column decides.
    Open(i32, u32, u32),
    /// A spreadsheet's count of days.
    Serial(f64),
}

impl Day {
    pub fn of(text: &str) -> Option<Self> {
        let text = split_time(text).0;
        let mut parts = [""; 3];
        let mut pieces = text.split(['-', '.', '/']);
        parts.fill_with(|| pieces.next().unwrap_or(""));
        let numbers = parts.map(whole);
        match (numbers, pieces.next()) {
            ([Some(first), Some(second), Some(third)], None) => {
                let separator = text.as_bytes()[parts[0].len()];
                match (parts[0].len(), parts[2].len(), separator) {
                    (4, 1 | 2, _) => Some(Self::Known(first as i32, second, third)),
                    // 26-03-31 may start or end with its year.
                    (_, 2, b'-') => None,
                    (1 | 2, _, b'.') => Some(Self::Known(year(parts[2])?, second, first)),
                    (1 | 2, ..) => Some(Self::Open(year(parts[2])?, first, second)),
                    _ => None,
                }
            }
            ([Some(packed), ..], _) if text.len() == 8 && parts[0].len() == 8 => Some(Self::Known(
                packed as i32 / 10_000,
                packed / 100 % 100,
                packed % 100,
            )),
            _ if text.contains(|letter: char| letter.is_alphabetic() || !letter.is_ascii()) => {
                Self::worded(text)
            }
            _ if parts[0].split(',').next()?.len() >= 5 => Written::of(text)?
                .ungrouped()
                .filter(|&serial| serial >= LEAST_SERIAL)
                .map(Self::Serial),
            _ => None,
        }
    }

    /// 31 марта 2026 г., 31-Mar-26, March 31st, 2026, 31.03.2026 г.
    fn worded(text: &str) -> Option<Self> {
        if text.len() > 64 {
            return None;
        }
        let lower = text.to_lowercase().replace(['‐', '‑', '–', '−'], "-");
        let plain = ["года", "г.", "г"]
            .iter()
            .find_map(|word| lower.strip_suffix(word))
            .unwrap_or(&lower);
        let plain = plain.trim_matches(is_blank);
        if plain.is_ascii() && !plain.contains(char::is_alphabetic) {
            return Self::of(plain);
        }
        let words = plain
            .split(|letter: char| !letter.is_alphabetic())
            .filter(|word| word.chars().count() >= 3);
        let named = |word: &str| {
            MONTHS
                .iter()
                .position(|names| names.iter().any(|name| name.starts_with(word)))
        };
        let month = words.filter_map(named).next()? as u32 + 1;
        let numbers: Vec<&str> = plain
            .split(|c: char| !c.is_ascii_digit())
            .filter(|part| !part.is_empty())
            .collect();
        match numbers[..] {
            [first, day] if first.len() == 4 => Some(Self::Known(year(first)?, month, whole(day)?)),
            [day, last] => Some(Self::Known(year(last)?, month, whole(day)?)),
            _ => None,
        }
    }

    /// The order that this date alone allows. `None` if it does not matter, `Some(None)` if it does and is open.
    pub fn evidence(self) -> Option<Option<Order>> {
        match self {
            Self::Open(_, 13..=31, 1..=12) => Some(Some(Order::DayFirst)),
            Self::Open(_, 1..=12, 13..=31) => Some(Some(Order::MonthFirst)),
            Self::Open(_, first @ 1..=12, second @ 1..=12) if first != second => Some(None),
            _ => None,
        }
    }

    pub fn date(self, order: Order, epoch_1904: bool) -> Result<Date, Fault> {
        let date = match self {
            Self::Open(year, day, month) if order == Order::DayFirst => {
                Date::from_ymd_opt(year, month, day)
            }
            Self::Known(year, month, day) | Self::Open(year, month, day) => {
                Date::from_ymd_opt(year, month, day)
            }
            Self::Serial(serial) => from_serial(serial, epoch_1904),
        };
        let date = date.ok_or(Fault::NotDate)?;
        if YEARS.contains(&date.year()) {
            Ok(date)
        } else {
            Err(Fault::YearOutOfRange)
        }
    }
}

/// The day of a serial. Those of 1900 count a 29 February that never was.
pub fn from_serial(serial: f64, epoch_1904: bool) -> Option<Date> {
    let (year, month, day) = if epoch_1904 {
        (1904, 1, 1)
    } else {
        (1899, 12, if serial < 60.0 { 31 } else { 30 })
    };
    // A midnight that was computed may fall a hair short.
    Some(add_days(
        Date::from_ymd_opt(year, month, day)?,
        (serial + 1e-7).floor() as i32,
    ))
}

fn whole(text: &str) -> Option<u32> {
    let fits = (1..=8).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    fits.then(|| {
        text.bytes()
            .fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0'))
    })
}

fn year(text: &str) -> Option<i32> {
    let year = whole(text)? as i32;
    match text.len() {
        2 => Some(year + if year < CENTURY_PIVOT { 2000 } else { 1900 }),
        4 => Some(year),
        _ => None,
    }
}

/// The date and the time of a cell that may hold both.
pub fn split_time(text: &str) -> (&str, &str) {
    let Some(colon) = text.bytes().position(|byte| byte == b':') else {
        return (text, "");
    };
    let hours = text[..colon]
        .bytes()
        .rev()
        .take(2)
        .take_while(u8::is_ascii_digit)
        .count();
    let (date, time) = text.split_at(colon - hours);
    (
        date.trim_end_matches(|letter| is_blank(letter) || letter == 'T' || letter == ','),
        time,
    )
}

/// Seconds after midnight, on the clock as written: 14:02, 2:02:30 PM, a date with a time, or a part of a day.
pub fn seconds(text: &str) -> Option<u32> {
    let clock = split_time(text).1;
    if clock.is_empty() {
        let days = Written::of(text)?.value(if text.contains(',') {
            Mark::Comma
        } else {
            Mark::Point
        })?;
        let is_time = (0.0..1.0).contains(&days) || (days >= LEAST_SERIAL && days.fract() > 0.0);
        return is_time.then(|| ((days.fract() * 86_400.0).round() as u32).min(86_399));
    }
    let end = clock
        .find(|letter: char| !letter.is_ascii_digit() && letter != ':')
        .unwrap_or(clock.len());
    let mut parts = clock[..end].split(':');
    let (hours, minutes) = (whole(parts.next()?)?, whole(parts.next()?)?);
    let seconds = parts.next().map_or(Some(0), whole)?;
    let hours = match clock[end..].to_ascii_lowercase() {
        rest if rest.ends_with("pm") => hours % 12 + 12,
        rest if rest.ends_with("am") => hours % 12,
        _ => hours,
    };
    (hours < 24 && minutes < 60 && seconds < 60).then(|| hours * 3600 + minutes * 60 + seconds)
}
