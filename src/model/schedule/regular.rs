//! A schedule as a spreadsheet sees it: a frequency, a day count and, if it is plain, one rate.

use super::{Fixing, Horizon, Schedule};
use crate::math::day_count::DayCount;
use crate::model::{Date, Percent, days_between};

impl Schedule {
    pub fn coupon_day_count(&self) -> DayCount {
        self.terms.day_count
    }

    /// The coupons in a year, as stated or by the median period to come. A discount bond has none.
    pub fn coupon_frequency(&self, date: Date) -> Option<u32> {
        if self.terms.coupons_per_year.is_some() {
            return self.terms.coupons_per_year;
        }
        let periods = self.after(date).iter().filter_map(|flow| self.period(flow));
        let mut lengths: Vec<i32> = periods
            .map(|period| days_between(period.start, period.end))
            .collect();
        lengths.sort_unstable();
        let usual = lengths.get(lengths.len() / 2)?;
        Some((365.0 / f64::from(*usual.max(&1))).round().max(1.0) as u32)
    }

    /// Whether a coupon period up to the horizon is half as long again as `frequency` makes one.
    pub fn has_long_period(&self, date: Date, horizon: Horizon, frequency: u32) -> bool {
        let longest_days = 1.5 * 365.0 / f64::from(frequency);
        let periods = self.after(date).iter().filter_map(|flow| self.period(flow));
        periods
            .take_while(|period| period.start < horizon.date)
            .any(|period| f64::from(days_between(period.start, period.end)) > longest_days)
    }

    /// The coupon rate, if it is the same up to the horizon and all the face is repaid there.
    pub fn single_rate(&self, date: Date, horizon: Horizon) -> Option<Percent> {
        if self.bare || (self.perpetual && horizon.right.is_none()) {
            return None;
        }
        let mut single = None;
        let due = self.after(date).iter();
        for flow in due.take_while(|flow| flow.date <= horizon.date) {
            if flow.principal != 0.0 && flow.date < horizon.date {
                return None;
            }
            match flow.fixing {
                Fixing::None => continue,
                Fixing::Fixed | Fixing::LastKnown => {}
                Fixing::FromFixings | Fixing::Projected | Fixing::Forward | Fixing::Unknown => {
                    return None;
                }
            }
            if *single.get_or_insert(flow.rate?) != flow.rate? {
                return None;
            }
        }
        if self.current_coupon(date).is_none() {
            return Some(Percent::ZERO);
        }
        single
    }

    /// The years between two dates of one coupon period, in the bond's day count.
    pub fn years_within_period(&self, from: Date, to: Date) -> f64 {
        match self.current_coupon(from).and_then(|flow| self.period(flow)) {
            Some(period) if period.start <= from && to <= period.end => {
                let years_to = |day| self.terms.day_count.fraction(period, day).value();
                years_to(to) - years_to(from)
            }
            _ => {
                f64::from(self.terms.day_count.days(from, to))
                    / f64::from(self.terms.day_count.year())
            }
        }
    }
}
