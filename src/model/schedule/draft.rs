//! A schedule whose dates are settled, but whose coupons may not yet have a size.

use chrono::Datelike;

use super::Fixing;
use super::notes::{Note, Term};
use crate::diagnostics::Issue;
use crate::math::dates::{add_days, add_months};
use crate::model::security::Terms;
use crate::model::{Date, Percent, days_between};

/// A perpetual's coupons are counted for 100 years.
pub const PERPETUAL_MONTHS: i32 = 1200;

#[derive(Clone, Copy, Debug)]
pub struct DraftFlow {
    pub date: Date,
    /// The start of the coupon's period.
    pub start: Option<Date>,
    /// The coupon in money, if it was stated.
    pub coupon: Option<f64>,
    pub rate: Option<Percent>,
    pub fixing: Fixing,
    pub principal: f64,
}

impl DraftFlow {
    /// A payment with no coupon.
    pub fn repayment(date: Date, principal: f64) -> Self {
        Self {
            date,
            start: None,
            coupon: Some(0.0),
            rate: None,
            fixing: Fixing::None,
            principal,
        }
    }

    /// A coupon whose size will follow from its rate.
    pub fn coupon_at_rate(start: Date, end: Date, rate: Option<Percent>) -> Self {
        Self {
            date: end,
            start: Some(start),
            coupon: None,
            rate,
            fixing: Fixing::Fixed,
            principal: 0.0,
        }
    }

    pub fn has_coupon(&self) -> bool {
        self.fixing != Fixing::None
    }
}

/// The distance from one coupon date to the next.
#[derive(Clone, Copy, Debug)]
pub enum CouponPeriod {
    Months(i32),
    Days(i32),
}

impl CouponPeriod {
    pub fn from_terms(terms: &Terms) -> Result<Self, Issue> {
        match (terms.coupon_period_days, terms.coupons_per_year) {
            (Some(days), _) => Ok(Self::Days(days as i32)),
            (None, Some(count)) if 12u32.is_multiple_of(count) => {
                Ok(Self::Months(12 / count as i32))
            }
            (None, Some(count)) => Err(Issue::error(Note::BadFrequency { count })),
            (None, None) => Err(term_missing(Term::CouponsPerYear)),
        }
    }

    /// The date so many periods after `anchor`, or before it.
    ///
    /// Every date is counted from one anchor, so that a short month does not drag the later ones.
    pub fn shift(self, anchor: Date, periods: i32) -> Date {
        match self {
            Self::Months(months) => add_months(anchor, months.saturating_mul(periods)),
            Self::Days(days) => add_days(anchor, days.saturating_mul(periods)),
        }
    }

    /// The most periods after `anchor` that do not pass `date`. It is negative for an earlier date.
    pub fn count_up_to(self, anchor: Date, date: Date) -> i32 {
        let count = match self {
            Self::Days(days) => days_between(anchor, date).div_euclid(days),
            Self::Months(months) => {
                let month_number = |day: Date| 12 * day.year() + day.month() as i32;
                (month_number(date) - month_number(anchor)).div_euclid(months)
            }
        };
        if self.shift(anchor, count) > date {
            count - 1
        } else {
            count
        }
    }

    /// Whether a whole number of periods leads from `anchor` to `date`.
    pub fn reaches(self, anchor: Date, date: Date) -> bool {
        self.shift(anchor, self.count_up_to(anchor, date)) == date
    }
}

pub fn term_missing(column: Term) -> Issue {
    Issue::error(Note::TermMissing { column })
}
