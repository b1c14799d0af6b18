//! An index's rate on each day: its fixing up to the valuation date, and a projection after it.

use std::sync::Arc;

use chrono::Datelike;

use super::FloatingNote;
use crate::diagnostics::Issue;
use crate::math::dates::add_days;
use crate::model::curve::Curve;
use crate::model::fixings::{FixedRate, KEY_RATE, index_key};
use crate::model::market::{on_day, up_to};
use crate::model::{Date, Percent, Text, days_between, table_names};

/// A daily fixing holds for at most this many days, which covers the New Year holidays.
const FRESH_DAYS: i32 = 14;

#[derive(Clone, Debug)]
pub struct Index {
    pub name: Text,
    /// The key rate is a list of changes, so a long time between two rows is no gap.
    pub is_key_rate: bool,
    pub curve: Option<Arc<Curve>>,
    /// The valuation date. Later fixings are not yet known, and are never read.
    pub date: Date,
    fixings: Option<Result<Arc<[FixedRate]>, Issue>>,
}

/// The index on one day.
#[derive(Clone, Copy, Debug)]
pub struct DayRate {
    pub rate: Percent,
    /// The date of the fixing. A projected rate has none.
    pub fixed_on: Option<Date>,
}

impl Index {
    pub fn new(
        name: Text,
        fixings: Option<Result<Arc<[FixedRate]>, Issue>>,
        curve: Option<Arc<Curve>>,
        date: Date,
    ) -> Self {
        Self {
            is_key_rate: &*index_key(&name) == KEY_RATE,
            name,
            curve,
            date,
            fixings,
        }
    }

    pub fn has_fixings(&self) -> bool {
        self.fixings.is_some()
    }

    /// The rate of a day, as simple interest over a year of `year_days`.
    pub fn on_day(&self, day: Date, year_days: f64) -> Result<DayRate, Issue> {
        if day <= self.date {
            let fixing = self.fixing_in_force(day)?;
            return Ok(DayRate {
                rate: fixing.rate,
                fixed_on: Some(fixing.date),
            });
        }
        let rate = match &self.curve {
            Some(curve) => {
                let growth = growth_on_curve(curve, self.date, day, add_days(day, 1));
                Percent(growth * year_days * 100.0)
            }
            None => self.last_fixing()?.rate,
        };
        Ok(DayRate {
            rate,
            fixed_on: None,
        })
    }

    pub fn last_fixing(&self) -> Result<FixedRate, Issue> {
        self.fixing_in_force(self.date)
    }

    /// Whether a fixing is in force on every day from `first` to the valuation date.
    pub fn is_known_from(&self, first: Date) -> bool {
        let mut days = first.iter_days().take_while(|&day| day <= self.date);
        days.all(|day| self.fixing_in_force(day).is_ok())
    }

    /// The date of a daily index's last fixing, if the list stops short of a weekday up to `day`.
    ///
    /// The last two days before the valuation date may be holidays, or not yet published.
    pub fn end_before(&self, day: Date) -> Option<Date> {
        let last = self.fixings.as_ref()?.as_ref().ok()?.last()?.date;
        let needed = day.min(add_days(self.date, -2));
        let later_days = last.iter_days().skip(1);
        let mut unlisted = later_days.take_while(|&day| day <= needed);
        if self.is_key_rate || !unlisted.any(|day| self.is_working_day(day)) {
            return None;
        }
        Some(last)
    }

    /// The day that is so many working days before `day`.
    pub fn working_days_before(&self, day: Date, count: i32) -> Date {
        let earlier = (1..).map(|back| add_days(day, -back));
        let working = earlier.filter(|&day| self.is_working_day(day));
        working.take(count as usize).last().unwrap_or(day)
    }

    /// A daily index is fixed on every working day. Beyond its known fixings, weekdays are taken.
    fn is_working_day(&self, day: Date) -> bool {
        if let Some(Ok(fixings)) = &self.fixings
            && !self.is_key_rate
            && let [first, .., last] = up_to(fixings, self.date)
            && (first.date..=last.date).contains(&day)
        {
            return on_day(fixings, day).is_some();
        }
        day.weekday().number_from_monday() <= 5
    }

    /// The warning for a key rate whose last change is old enough to have been followed by another.
    pub fn old_key_rate(&self) -> Option<Issue> {
        let last = self.last_fixing().ok()?;
        if !self.is_key_rate || days_between(last.date, self.date) <= FRESH_DAYS {
            return None;
        }
        let note = FloatingNote::OldKeyRate {
            last: last.date,
            rate: last.rate,
            date: self.date,
        };
        Some(Issue::warning(note).needs(table_names::KEY_RATES))
    }

    fn fixing_in_force(&self, day: Date) -> Result<FixedRate, Issue> {
        let fixings = match &self.fixings {
            Some(fixings) => fixings.as_deref().map_err(Issue::clone)?,
            None => &[],
        };
        let Some(&fixing) = up_to(fixings, day).last() else {
            let index = self.name.clone();
            return Err(
                self.asking_for_rates(Issue::missing(FloatingNote::NoFixing { index, day }))
            );
        };
        if !self.is_key_rate && days_between(fixing.date, day) > FRESH_DAYS {
            return Err(
                self.asking_for_rates(Issue::missing(FloatingNote::StaleFixings {
                    index: self.name.clone(),
                    last: fixing.date,
                    date: self.date,
                })),
            );
        }
        Ok(fixing)
    }

    /// Points an issue at the table that this index's rates belong in.
    pub fn asking_for_rates(&self, issue: Issue) -> Issue {
        if self.is_key_rate {
            return issue.needs(table_names::KEY_RATES);
        }
        issue.needs(table_names::FIXINGS)
    }
}

/// What one unit earns from `from` to `to` on the curve of `date`.
pub fn growth_on_curve(curve: &Curve, date: Date, from: Date, to: Date) -> f64 {
    let log_growth_to = |day: Date| {
        let years = f64::from(days_between(date, day)) / 365.0;
        curve.rate(years).continuous() * years
    };
    libm::expm1(log_growth_to(to) - log_growth_to(from))
}
