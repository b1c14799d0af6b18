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

/// A date taken apart. Its column decides the order of day and month, and the epoch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Day {
    Known {
        year: i32,
        month: u32,
        day: u32,
    },
    /// A date such as 01/02/2026, in which either number may be the day.
    Open {
        year: i32,
        first: u32,
        second: u32,
    },
    /// A spreadsheet's count of days.
    Serial(f64),
}

/// What one date tells of its column's order of day and month.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OrderEvidence {
    /// The order makes no difference to this date.
    Nothing,
    Sure(Order),
    /// Each order gives a different valid date.
    Doubtful,
}

impl Day {
    pub fn parse(text: &str) -> Option<Self> {
        // The exchange's pages of indices write 13 05 22.
        if let [_, _, b' ', _, _, b' ', _, _] = text.as_bytes()
            && text.bytes().filter(u8::is_ascii_digit).count() == 6
        {
            return Self::parse(&text.replace(' ', "."));
        }
        let (text, _time) = split_time(text);
        let mut pieces = text.split(['-', '.', '/']);
        let parts: [&str; 3] = std::array::from_fn(|_| pieces.next().unwrap_or(""));
        let numbers = parts.map(whole);
        if let [Some(first), Some(second), Some(third)] = numbers
            && pieces.next().is_none()
        {
            let separator = text.as_bytes()[parts[0].len()];
            return match (parts[0].len(), parts[2].len(), separator) {
                (4, 1 | 2, _) => Some(Self::known(first as i32, second, third)),
                // 26-03-31 may start or end with its year.
                (_, 2, b'-') => None,
                (1 | 2, _, b'.') => Some(Self::known(year(parts[2])?, second, first)),
                (1 | 2, ..) => Some(Self::Open {
                    year: year(parts[2])?,
                    first,
                    second,
                }),
                _ => None,
            };
        }
        if let Some(packed) = numbers[0]
            && text.len() == 8
            && parts[0].len() == 8
        {
            return Some(Self::known(
                packed as i32 / 10_000,
                packed / 100 % 100,
                packed % 100,
            ));
        }
        if text.contains(|letter: char| letter.is_alphabetic() || !letter.is_ascii()) {
            return Self::from_words(text);
        }
        let whole_days = parts[0].split(',').next()?;
        if whole_days.len() < 5 {
            return None;
        }
        let serial = Written::parse(text)?.ungrouped()?;
        if serial < LEAST_SERIAL {
            return None;
        }
        Some(Self::Serial(serial))
    }

    fn known(year: i32, month: u32, day: u32) -> Self {
        Self::Known { year, month, day }
    }

    /// Reads “31 марта 2026 г.”, “31-Mar-26”, “March 31st, 2026” or “31.03.2026 г.”.
    fn from_words(text: &str) -> Option<Self> {
        if text.len() > 64 {
            return None;
        }
        let lower = text.to_lowercase().replace(['‐', '‑', '–', '−'], "-");
        // “Value as of 31 March 2026” is a header or a title.
        if lower.contains(" на ") || lower.contains(" as of ") {
            return None;
        }
        let plain = ["года", "г.", "г"]
            .iter()
            .find_map(|word| lower.strip_suffix(word))
            .unwrap_or(&lower);
        let plain = plain.trim_matches(is_blank);
        if plain.is_ascii() && !plain.contains(char::is_alphabetic) {
            return Self::parse(plain);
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
            .split(|letter: char| !letter.is_ascii_digit())
            .filter(|part| !part.is_empty())
            .collect();
        match numbers[..] {
            [first, day] if first.len() == 4 => Some(Self::known(year(first)?, month, whole(day)?)),
            [day, last] => Some(Self::known(year(last)?, month, whole(day)?)),
            _ => None,
        }
    }

    pub fn evidence(self) -> OrderEvidence {
        let Self::Open { first, second, .. } = self else {
            return OrderEvidence::Nothing;
        };
        match (first, second) {
            (13..=31, 1..=12) => OrderEvidence::Sure(Order::DayFirst),
            (1..=12, 13..=31) => OrderEvidence::Sure(Order::MonthFirst),
            (1..=12, 1..=12) if first != second => OrderEvidence::Doubtful,
            _ => OrderEvidence::Nothing,
        }
    }

    pub fn date(self, order: Order, epoch_1904: bool) -> Result<Date, Fault> {
        let date = match self {
            Self::Known { year, month, day } => Date::from_ymd_opt(year, month, day),
            Self::Open {
                year,
                first,
                second,
            } => match order {
                Order::DayFirst => Date::from_ymd_opt(year, second, first),
                Order::MonthFirst => Date::from_ymd_opt(year, first, second),
            },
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

/// The day that a spreadsheet's serial number stands for.
pub fn from_serial(serial: f64, epoch_1904: bool) -> Option<Date> {
    let day_zero = if epoch_1904 {
        Date::from_ymd_opt(1904, 1, 1)
    } else if serial < 60.0 {
        Date::from_ymd_opt(1899, 12, 31)
    } else {
        // Spreadsheets count a 29 February 1900, which did not exist.
        Date::from_ymd_opt(1899, 12, 30)
    };
    // A computed midnight may be a rounding error below the whole number.
    Some(add_days(day_zero?, (serial + 1e-7).floor() as i32))
}

/// Reads one to eight digits, and nothing else.
fn whole(text: &str) -> Option<u32> {
    if !(1..=8).contains(&text.len()) || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(
        text.bytes()
            .fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0')),
    )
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

/// Reads a time as seconds after midnight, whatever its time zone.
///
/// It may be written as 14:02, as 2:02:30 PM, after a date, or as a fraction of a day.
pub fn seconds(text: &str) -> Option<u32> {
    let (_date, clock) = split_time(text);
    if clock.is_empty() {
        return seconds_from_fraction(text);
    }
    let end = clock
        .find(|letter: char| !letter.is_ascii_digit() && letter != ':')
        .unwrap_or(clock.len());
    let mut parts = clock[..end].split(':');
    let hours = whole(parts.next()?)?;
    let minutes = whole(parts.next()?)?;
    let seconds = parts.next().map_or(Some(0), whole)?;
    let hours = match clock[end..].to_ascii_lowercase() {
        rest if rest.ends_with("pm") => hours % 12 + 12,
        rest if rest.ends_with("am") => hours % 12,
        _ => hours,
    };
    if hours >= 24 || minutes >= 60 || seconds >= 60 {
        return None;
    }
    Some(hours * 3600 + minutes * 60 + seconds)
}

/// Reads a spreadsheet's time: a fraction of a day, alone or added to a date's serial number.
fn seconds_from_fraction(text: &str) -> Option<u32> {
    let mark = if text.contains(',') {
        Mark::Comma
    } else {
        Mark::Point
    };
    let days = Written::parse(text)?.value(mark)?;
    let is_time = (0.0..1.0).contains(&days) || (days >= LEAST_SERIAL && days.fract() > 0.0);
    if !is_time {
        return None;
    }
    Some(((days.fract() * 86_400.0).round() as u32).min(86_399))
}
