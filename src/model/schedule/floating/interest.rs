//! The interest that a floater earns by its fixings.

use chrono::Months;

use super::index::DayRate;
use super::{FixingRule, Floater};
use crate::diagnostics::Issue;
use crate::math::dates::add_days;
use crate::math::day_count::{DayCount, Period};
use crate::math::decimal;
use crate::model::{Date, Percent, days_between};

/// The rule `PastMean` averages the index over this many months.
const MONTHS_IN_MEAN: u32 = 6;

/// Days in a row that earn at one rate.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The first of the days on which the index is read.
    pub first_day: Date,
    pub days: i32,
    pub index: DayRate,
    pub year_days: f64,
}

/// The length of some runs, with each day over the days in its own year.
pub fn years_by_day(runs: &[Run]) -> f64 {
    runs.iter()
        .map(|run| f64::from(run.days) / run.year_days)
        .sum()
}

impl Floater {
    /// The interest from the period's start to `to`, in percent of face.
    pub fn interest(&self, period: Period, to: Date) -> Result<Percent, Issue> {
        let runs = self.runs(period, to)?;
        if runs.is_empty() {
            return Ok(Percent::ZERO);
        }
        let years = if self.counts_years_by_day() {
            years_by_day(&runs)
        } else {
            self.day_count.fraction(period, to).value()
        };
        Ok(self.annual_rate(&runs) * years)
    }

    /// Whether time is counted by the days on which the index is read, and not by the day count.
    pub fn counts_years_by_day(&self) -> bool {
        self.counts_calendar_years && self.rule.is_in_arrears()
    }

    /// The coupon rate that is set before the period's start for all of it.
    pub fn rate_in_advance(&self, period: Period) -> Result<Percent, Issue> {
        Ok(self.annual_rate(&self.runs(period, period.end)?))
    }

    /// The coupon rate over some runs. An average is limited day by day, and any other rate once.
    pub fn annual_rate(&self, runs: &[Run]) -> Percent {
        if self.rule != FixingRule::Average {
            return self.coupon_rate(self.index_of_period(runs));
        }
        let interest =
            |run: &Run| self.coupon_rate(run.index.rate) * f64::from(run.days) / run.year_days;
        runs.iter().map(interest).sum::<Percent>() / years_by_day(runs)
    }

    /// The index over some runs, as one simple annual rate.
    pub fn index_of_period(&self, runs: &[Run]) -> Percent {
        if self.rule == FixingRule::Compound {
            let growth: f64 = runs.iter().map(|run| self.growth(run)).product();
            return Percent((growth - 1.0) * 100.0) / years_by_day(runs);
        }
        let days: i32 = runs.iter().map(|run| run.days).sum();
        let weighted = runs.iter().map(|run| run.index.rate * f64::from(run.days));
        let mean = weighted.sum::<Percent>() / f64::from(days);
        if self.rule == FixingRule::PastMean {
            return Percent(decimal::round(mean.0, 2));
        }
        mean
    }

    /// The first day whose index counts for a period.
    ///
    /// An average is over the days after the start. A compounded index grows from the start itself.
    pub fn first_day_read(&self, period: Period) -> Date {
        let lagged_start = self.lagged_start(period);
        match self.rule {
            FixingRule::Average => add_days(lagged_start, 1),
            FixingRule::Compound | FixingRule::Advance => lagged_start,
            FixingRule::PastMean => lagged_start - Months::new(MONTHS_IN_MEAN),
        }
    }

    /// The last day whose index counts for a period.
    pub fn last_day_read(&self, period: Period) -> Date {
        self.last_day_read_by(period, period.end)
    }

    /// The last day whose index counts for the interest up to `to`.
    pub fn last_day_read_by(&self, period: Period, to: Date) -> Date {
        match self.rule {
            FixingRule::Average => add_days(to, -self.lag_days),
            FixingRule::Compound => add_days(to, -self.lag_days - 1),
            FixingRule::Advance => self.lagged_start(period),
            FixingRule::PastMean => add_days(self.lagged_start(period), -1),
        }
    }

    fn lagged_start(&self, period: Period) -> Date {
        if self.rule == FixingRule::PastMean {
            return self.index.working_days_before(period.start, self.lag_days);
        }
        add_days(period.start, -self.lag_days)
    }

    /// The index over the days that count up to `to`.
    pub fn runs(&self, period: Period, to: Date) -> Result<Vec<Run>, Issue> {
        let first = self.first_day_read(period);
        let last = self.last_day_read_by(period, to);
        let mut runs: Vec<Run> = Vec::new();
        for day in first.iter_days().take_while(|&day| day <= last) {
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

    /// What one unit of the compounded index grows to over a run.
    ///
    /// It compounds at each fixing, and grows simply between two. The key rate and a projected rate
    /// have no days of fixing, so they compound daily.
    pub fn growth(&self, run: &Run) -> f64 {
        let daily = run.index.rate.0 / 100.0 / run.year_days;
        let days = f64::from(run.days);
        match self.years_since_fixing(run) {
            Some(years) => {
                let before = 1.0 + run.index.rate.0 / 100.0 * years;
                (before + daily * days) / before
            }
            None => libm::pow(1.0 + daily, days),
        }
    }

    /// The time from a run's fixing to its first day, if the index grows simply from that fixing.
    pub fn years_since_fixing(&self, run: &Run) -> Option<f64> {
        let fixed_on = run.index.fixed_on.filter(|_| !self.index.is_key_rate)?;
        Some(self.years_between(fixed_on, run.first_day))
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
