//! The main text: simple interest that accrues daily.

use chrono::Datelike;

use crate::diagnostics::{Trace, Value};
use crate::math::dates::add_days;
use crate::math::decimal;
use crate::methods::nav::inputs::deposits::InterestYear;
use crate::model::{Date, Money, Percent, days_between};

/// Interest on a balance for the days after `from`, up to and including `to`.
pub struct Accrual {
    pub balance: Money,
    pub rate: Percent,
    pub from: Date,
    pub to: Date,
    pub year: InterestYear,
}

impl Accrual {
    /// Works out the interest, rounded to 0.01.
    pub fn interest(&self, trace: &mut Trace) -> Money {
        let days = days_between(self.from, self.to);
        let leap_days = self.days_in_leap_years();
        match self.year {
            InterestYear::Days360 => self.over_one_length_of_year(days, 360, trace),
            InterestYear::Days365 => self.over_one_length_of_year(days, 365, trace),
            InterestYear::Actual if leap_days == 0 => {
                self.over_one_length_of_year(days, 365, trace)
            }
            InterestYear::Actual if leap_days == days => {
                self.over_one_length_of_year(days, 366, trace)
            }
            InterestYear::Actual => {
                self.over_both_lengths_of_year(days - leap_days, leap_days, trace)
            }
        }
    }

    fn over_one_length_of_year(&self, days: i32, days_in_year: i32, trace: &mut Trace) -> Money {
        let interest = self.for_fraction_of_year(days, days_in_year);
        trace.formula(
            r"I = #0 × #1 % × \frac{#2}{#3} = #4",
            &[
                self.balance.into(),
                Value::Number(self.rate.0, 4),
                days.into(),
                days_in_year.into(),
                interest.into(),
            ],
        );
        interest
    }

    fn over_both_lengths_of_year(
        &self,
        common_days: i32,
        leap_days: i32,
        trace: &mut Trace,
    ) -> Money {
        // The two fractions are brought to one denominator, so that the sum is rounded once.
        let interest = self.for_fraction_of_year(common_days * 366 + leap_days * 365, 365 * 366);
        trace.formula(
            r"I = #0 × #1 % × (\frac{#2}{365} + \frac{#3}{366}) = #4",
            &[
                self.balance.into(),
                Value::Number(self.rate.0, 4),
                common_days.into(),
                leap_days.into(),
                interest.into(),
            ],
        );
        interest
    }

    fn for_fraction_of_year(&self, numerator: i32, denominator: i32) -> Money {
        let factors = [self.balance.0, self.rate.0, f64::from(numerator)];
        Money(decimal::kopecks(&factors, 100.0 * f64::from(denominator)))
    }

    fn days_in_leap_years(&self) -> i32 {
        let years = self.from.year()..=self.to.year();
        let year_ends = years.filter_map(|year| Date::from_ymd_opt(year, 12, 31));
        let mut days = 0;
        for year_end in year_ends.filter(Date::leap_year) {
            let from = self.from.max(add_days(year_end, -366));
            let to = self.to.min(year_end);
            days += days_between(from, to).max(0);
        }
        days
    }
}

/// Rounds an amount to 0.01 of its currency.
pub fn rounded(amount: Money) -> Money {
    Money(decimal::round(amount.0, 2))
}
