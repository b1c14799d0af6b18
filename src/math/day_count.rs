//! Day counts. Year fractions are kept as ratios of whole numbers, so that rounding can be exact.

use chrono::Datelike;

use super::dates::{Date, add_months, days_between, month_end};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DayCount {
    #[default]
    Act365,
    Act360,
    ActActIcma,
    ActActIsda,
    Thirty360Us,
    Thirty360Bond,
    Thirty360E,
}

/// A part of a year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub over: i64,
    pub under: i64,
}

impl Fraction {
    pub fn new(over: i32, under: i32) -> Self {
        Self {
            over: over.into(),
            under: under.into(),
        }
    }

    pub fn value(self) -> f64 {
        self.over as f64 / self.under as f64
    }
}

/// The coupon period that a span of days lies in. Only ACT/ACT ICMA looks at it.
#[derive(Clone, Copy, Debug)]
pub struct Period {
    pub start: Date,
    pub end: Date,
    pub per_year: Option<u32>,
    /// Whether it is a bond's last period, which has regular ones before it and none after.
    pub is_last: bool,
}

impl DayCount {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Act365 => "ACT/365",
            Self::Act360 => "ACT/360",
            Self::ActActIcma => "ACT/ACT ICMA",
            Self::ActActIsda => "ACT/ACT ISDA",
            Self::Thirty360Us => "30/360 US",
            Self::Thirty360Bond => "30/360 bond basis",
            Self::Thirty360E => "30E/360",
        }
    }

    /// The days that the convention counts.
    pub fn days(self, from: Date, to: Date) -> i32 {
        let ends_february = |date: Date| date.month() == 2 && date == month_end(date);
        let mut first = from.day().min(30);
        let mut last = to.day();
        match self {
            Self::Act365 | Self::Act360 | Self::ActActIcma | Self::ActActIsda => {
                return days_between(from, to);
            }
            Self::Thirty360E => last = last.min(30),
            Self::Thirty360Us if ends_february(from) => {
                first = 30;
                last = if ends_february(to) { 30 } else { last.min(30) };
            }
            Self::Thirty360Us | Self::Thirty360Bond if first == 30 => last = last.min(30),
            Self::Thirty360Us | Self::Thirty360Bond => {}
        }
        let months = 12 * (to.year() - from.year()) + to.month() as i32 - from.month() as i32;
        30 * months + last as i32 - first as i32
    }

    /// The days in the convention's year. ACT/ACT has no one length, and takes 365.
    pub fn year(self) -> i32 {
        if matches!(self, Self::Act365 | Self::ActActIcma | Self::ActActIsda) {
            365
        } else {
            360
        }
    }

    /// The part of a year from the period's start to `to`.
    pub fn fraction(self, period: Period, to: Date) -> Fraction {
        match self {
            Self::ActActIcma => icma(period, to),
            Self::ActActIsda => isda(period.start, to),
            _ => Fraction::new(self.days(period.start, to), self.year()),
        }
    }
}

/// Each day counts as a part of its own calendar year.
fn isda(from: Date, to: Date) -> Fraction {
    let mut over = 0;
    for year in from.year()..=to.year() {
        let first_day = |year| Date::from_yo_opt(year, 1).unwrap_or(Date::MAX);
        let days = days_between(from.max(first_day(year)), to.min(first_day(year + 1)));
        let other_length = if first_day(year).leap_year() {
            365
        } else {
            366
        };
        over += i64::from(days) * other_length;
    }
    Fraction {
        over,
        under: 365 * 366,
    }
}

/// ICMA rule 251. An odd period is measured against notional regular ones: those that end on its
/// end, or for a last period those that start on its start.
fn icma(period: Period, to: Date) -> Fraction {
    /// How far a period may be from 365.25 days ÷ coupons a year and still be regular.
    const SLACK_DAYS: f64 = 4.0;
    let length = days_between(period.start, period.end).max(1);
    let implied = (365.25 / f64::from(length)).round().max(1.0) as i32;
    let per_year = period.per_year.map_or(implied, |count| count as i32);
    if 12 % per_year != 0 || (f64::from(length) - 365.25 / f64::from(per_year)).abs() <= SLACK_DAYS
    {
        return Fraction::new(days_between(period.start, to), length * per_year);
    }
    // Whole regular periods count as one each, so at most two parts have a denominator of their own.
    let mut sum = Fraction::new(0, 1);
    let months = 12 / per_year;
    for count in 0.. {
        let (anchor, first) = if period.is_last {
            (period.start, count)
        } else {
            (period.end, -count - 1)
        };
        let start = add_months(anchor, first * months);
        let end = add_months(anchor, (first + 1) * months);
        let inside = i64::from(days_between(start.max(period.start), end.min(to)));
        let whole = i64::from(days_between(start, end));
        if inside == whole {
            sum.over += sum.under;
        } else if inside > 0 {
            sum = Fraction {
                over: sum.over * whole + inside * sum.under,
                under: sum.under * whole,
            };
        }
        let is_covered = if period.is_last {
            end >= period.end
        } else {
            start <= period.start
        };
        if is_covered {
            break;
        }
    }
    Fraction {
        under: sum.under * i64::from(per_year),
        ..sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dates::day;

    #[test]
    fn the_end_of_february_differs_by_convention() {
        let days = |count: DayCount| count.days(day("2023-02-28"), day("2023-03-31"));
        assert_eq!(days(DayCount::Thirty360Us), 30);
        assert_eq!(days(DayCount::Thirty360Bond), 33);
        assert_eq!(days(DayCount::Thirty360E), 32);
        assert_eq!(days(DayCount::Act360), 31);
    }

    /// The closed forms of ICMA rule 251 for a regular, a short first and a long first period.
    #[test]
    fn icma_measures_odd_periods_against_regular_ones() {
        let whole = |start, end, per_year| {
            let period = Period {
                start: day(start),
                end: day(end),
                per_year: Some(per_year),
                is_last: false,
            };
            DayCount::ActActIcma.fraction(period, period.end).value()
        };
        assert_eq!(whole("2003-11-01", "2004-05-01", 2), 0.5);
        assert_eq!(whole("1999-02-01", "1999-07-01", 1), 150.0 / 365.0);
        assert!((whole("2002-08-15", "2003-07-15", 2) - (0.5 + 153.0 / 368.0)).abs() < 1e-15);
    }
}
