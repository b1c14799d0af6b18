//! The interest that a floater earns day by day.

use super::index::DayRate;
use super::{FixingRule, Floater};
use crate::diagnostics::Issue;
use crate::math::dates::add_days;
use crate::math::day_count::{DayCount, Period};
use crate::model::{Date, Percent, days_between};

/// Days in a row that earn at one rate.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The first of the days on which the index is read.
    pub first_day: Date,
    pub days: i32,
    pub index: DayRate,
    pub year_days: f64,
}

impl Run {
    /// Simple interest at a rate over these days, in percent of face.
    fn interest_at(&self, rate: Percent) -> Percent {
        rate * f64::from(self.days) / self.year_days
    }
}

impl Floater {
    /// The interest from the period's start to `to`, in percent of face.
    pub fn interest(&self, period: Period, to: Date) -> Result<Percent, Issue> {
        let years = self.day_count.fraction(period, to).value();
        if self.rule == FixingRule::Advance {
            return Ok(self.rate_in_advance(period)? * years);
        }
        let runs = self.runs(period, to)?;
        let years_by_day: f64 = runs
            .iter()
            .map(|run| f64::from(run.days) / run.year_days)
            .sum();
        if runs.is_empty() {
            return Ok(Percent::ZERO);
        }
        let rate = if self.rule == FixingRule::Compound {
            self.coupon_rate(self.compounded(&runs) / years_by_day)
        } else {
            let by_run = |run: &Run| run.interest_at(self.coupon_rate(run.index.rate));
            runs.iter().map(by_run).sum::<Percent>() / years_by_day
        };
        if self.counts_calendar_years {
            return Ok(rate * years_by_day);
        }
        Ok(rate * years)
    }

    /// The coupon rate that one fixing before the period's start sets for all of it.
    pub fn rate_in_advance(&self, period: Period) -> Result<Percent, Issue> {
        let day = self.first_day_read(period);
        let index = self.index.on_day(day, self.year_days(day))?;
        Ok(self.coupon_rate(index.rate))
    }

    /// The first day whose index counts for a period.
    ///
    /// An average is over the days after the start. A compounded index grows from the start itself.
    pub fn first_day_read(&self, period: Period) -> Date {
        let lagged_start = add_days(period.start, -self.lag_days);
        match self.rule {
            FixingRule::Average => add_days(lagged_start, 1),
            FixingRule::Compound | FixingRule::Advance => lagged_start,
        }
    }

    /// The last day whose index counts for a period.
    pub fn last_day_read(&self, period: Period) -> Date {
        let first = self.first_day_read(period);
        if self.rule == FixingRule::Advance {
            return first;
        }
        add_days(first, days_between(period.start, period.end) - 1)
    }

    /// The index over the days that count up to `to`.
    pub fn runs(&self, period: Period, to: Date) -> Result<Vec<Run>, Issue> {
        let first = self.first_day_read(period);
        let mut runs: Vec<Run> = Vec::new();
        for count in 0..days_between(period.start, to) {
            let day = add_days(first, count);
            let year_days = self.year_days(day);
            let index = self.index.on_day(day, year_days)?;
            match runs.last_mut() {
                Some(run)
                    if run.index.fixed_on == index.fixed_on
                        && run.index.rate == index.rate
                        && run.year_days == year_days =>
                {
                    run.days += 1;
                }
                _ => runs.push(Run {
                    first_day: day,
                    days: 1,
                    index,
                    year_days,
                }),
            }
        }
        Ok(runs)
    }

    /// The growth of the compounded index, in percent.
    ///
    /// It compounds at each fixing, and grows simply between two. The key rate and a projected rate
    /// have no days of fixing, so they compound daily.
    fn compounded(&self, runs: &[Run]) -> Percent {
        let mut growth = 1.0;
        for run in runs {
            let daily = run.index.rate.0 / 100.0 / run.year_days;
            let days = f64::from(run.days);
            growth *= match run.index.fixed_on {
                Some(fixed_on) if !self.index.is_key_rate => {
                    let years_before = self.years_between(fixed_on, run.first_day);
                    let before = 1.0 + run.index.rate.0 / 100.0 * years_before;
                    (before + daily * days) / before
                }
                _ => libm::pow(1.0 + daily, days),
            };
        }
        Percent((growth - 1.0) * 100.0)
    }

    fn years_between(&self, from: Date, to: Date) -> f64 {
        (0..days_between(from, to))
            .map(|count| 1.0 / self.year_days(add_days(from, count)))
            .sum()
    }

    /// The days in the year that a day's rate is divided by.
    fn year_days(&self, day: Date) -> f64 {
        if self.counts_calendar_years && day.leap_year() {
            return 366.0;
        }
        if self.day_count == DayCount::Act360 {
            return 360.0;
        }
        365.0
    }
}
