//! The projected index behind a floater's coupons, for its discount margin and for stress.

use super::{FixingRule, Floater, growth_on_curve, within_limits};
use crate::math::day_count::Period;
use crate::model::schedule::{Fixing, Flow, Schedule};
use crate::model::security::Terms;
use crate::model::{Date, Money, Percent, days_between};

/// A stretch of time at one simple rate of the index.
#[derive(Clone, Copy, Debug)]
pub struct IndexSpan {
    pub end: Date,
    /// In the bond's day count.
    pub years: f64,
    pub rate: Percent,
}

/// A coupon that a move of the index would still change.
#[derive(Clone, Copy, Debug)]
pub struct UnfixedCoupon {
    pub date: Date,
    /// What one percent a year earns over the days that are not yet fixed.
    per_percent: Money,
    /// The projected index plus the margin, before the limits.
    rate: Percent,
    floor: Option<Percent>,
    cap: Option<Percent>,
}

impl UnfixedCoupon {
    /// How much the coupon changes when the index moves, within its floor and its cap.
    pub fn change(&self, shift: Percent) -> Money {
        let limited = |rate| within_limits(rate, self.floor, self.cap);
        self.per_percent * (limited(self.rate + shift) - limited(self.rate)).0
    }
}

impl Floater {
    /// The index alone over a part of a period, as a simple annual rate.
    fn index_span(&self, period: Period, from: Date, to: Date) -> Option<IndexSpan> {
        let years_to = |day| self.day_count.fraction(period, day).value();
        let years = years_to(to) - years_to(from);
        let span = |rate| IndexSpan {
            end: to,
            years,
            rate,
        };
        if years <= 0.0 {
            return Some(span(Percent::ZERO));
        }
        let index_alone = Self {
            margin: None,
            cap: None,
            floor: Some(Percent(f64::NEG_INFINITY)),
            ..self.clone()
        };
        if self.sizes(period)
            && let Ok(before) = index_alone.interest(period, from)
            && let Ok(after) = index_alone.interest(period, to)
        {
            // What was earned before is part of the price, and so is the base of what follows.
            let base = match self.rule {
                FixingRule::Compound => 1.0 + before.0 / 100.0,
                FixingRule::Average | FixingRule::Advance | FixingRule::PastMean => 1.0,
            };
            return Some(span((after - before) / base / years));
        }
        if let Some(curve) = &self.index.curve {
            let growth = growth_on_curve(curve, self.index.date, from, to);
            return Some(span(Percent(growth / years * 100.0)));
        }
        Some(span(self.index.last_fixing().ok()?.rate))
    }

    /// The share of a period's days whose index is not yet known.
    fn unfixed_share(&self, period: Period) -> f64 {
        let days_read = days_between(self.first_day_read(period), self.last_day_read(period)) + 1;
        let unfixed_days = days_between(self.index.date, self.last_day_read(period));
        f64::from(unfixed_days.clamp(0, days_read)) / f64::from(days_read)
    }
}

impl Schedule {
    /// The projected index from `date` to `end`, cut at every flow.
    ///
    /// It is `None` unless the bond names an index that has a curve or fixings.
    pub fn projected_index(&self, date: Date, end: Date) -> Option<Vec<IndexSpan>> {
        let floater = self.floater.as_ref()?;
        let mut spans = Vec::new();
        let mut from = date;
        for flow in self.after(date) {
            if from >= end {
                break;
            }
            let to = flow.date.min(end);
            // A repayment may fall outside every coupon period.
            let own_period = Period {
                start: from,
                end: to,
                per_year: self.terms.coupons_per_year,
                is_last: false,
            };
            let period = self.current_coupon(from).and_then(|flow| self.period(flow));
            let period = period.filter(|period| period.start <= from);
            spans.push(floater.index_span(period.unwrap_or(own_period), from, to)?);
            from = to;
        }
        Some(spans)
    }

    /// The coupons after `date`, up to `end`, that are not wholly fixed.
    pub fn unfixed_coupons(&self, terms: &Terms, date: Date, end: Date) -> Vec<UnfixedCoupon> {
        let due = self.after(date).iter().take_while(|flow| flow.date <= end);
        due.filter_map(|flow| self.unfixed_coupon(flow, terms))
            .collect()
    }

    fn unfixed_coupon(&self, flow: &Flow, terms: &Terms) -> Option<UnfixedCoupon> {
        let period = self.period(flow)?;
        let mut rate = flow.rate?;
        let mut share = 1.0;
        match flow.fixing {
            Fixing::None | Fixing::Fixed | Fixing::FromFixings | Fixing::Unknown => return None,
            Fixing::LastKnown => {}
            Fixing::Forward | Fixing::Projected => {
                let floater = self.floater.as_ref()?;
                let from = period.start.max(floater.index.date);
                let index = floater.index_span(period, from, period.end)?;
                rate = index.rate + terms.margin.unwrap_or_default();
                if flow.fixing == Fixing::Projected {
                    share = floater.unfixed_share(period);
                }
            }
        }
        let years = self.terms.day_count.fraction(period, period.end).value();
        Some(UnfixedCoupon {
            date: flow.date,
            per_percent: self.face_before(flow.date) * (years * share / 100.0),
            rate,
            floor: terms.floor,
            cap: terms.cap,
        })
    }
}
