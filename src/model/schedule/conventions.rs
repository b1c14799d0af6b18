//! The exchange's conventions that a row does not state, in the order that they are tried.

use super::check_notes::CheckNote;
use super::coupon_dates::days_in_place_of_months;
use super::floating::FixingRule;
use super::{Accrual, CONVENTIONS, is_same_money};
use crate::diagnostics::Trace;
use crate::math::day_count::DayCount;
use crate::model::published::Published;
use crate::model::security::{Origin, Terms, YieldBasis};
use crate::model::{Money, Security};

/// How coupon dates and accrued interest are counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Counting {
    #[default]
    AsGiven,
    /// Calendar months and 30/360, as most currency bonds have.
    Thirty360,
    CalendarMonths,
    /// Calendar months, with equal coupons that accrue by the period's actual days.
    EqualCoupons,
    /// A period in days, for a rouble bond that gives only its coupons a year.
    EqualDays,
    /// Interest by each day's fixing, for a floater that does not give its rule.
    DailyFixings,
}

/// One way to read a bond's terms. The default is to take them as they are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conventions {
    counting: Counting,
    trades_flat: bool,
    yield_on_360: bool,
}

impl Conventions {
    /// Lists those that the bond may follow. None of them overrides what the user stated.
    pub fn candidates(security: &Security, row: &Published) -> Vec<Self> {
        let may_trade_flat = row.accrued == Some(Money::ZERO);
        let may_use_360 = !security.in_roubles() && security.terms.yield_basis.is_none();
        let mut candidates = Vec::new();
        for counting in countings(security) {
            for trades_flat in [false, true] {
                for yield_on_360 in [false, true] {
                    if (trades_flat && !may_trade_flat) || (yield_on_360 && !may_use_360) {
                        continue;
                    }
                    candidates.push(Self {
                        counting,
                        trades_flat,
                        yield_on_360,
                    });
                }
            }
        }
        candidates
    }

    pub fn applied_to(self, security: &Security) -> Terms {
        let mut terms = security.terms.clone();
        match self.counting {
            Counting::AsGiven => {}
            Counting::Thirty360 => {
                terms.day_count = DayCount::Thirty360Bond;
                if terms.coupon_rate.is_some() || security.has_listed_coupons() {
                    terms.accrual.get_or_insert(Accrual::Rate);
                }
                let months = months_of_even_coupon(&terms).or(months_of_period(&terms));
                step_by_months(&mut terms, months);
            }
            Counting::CalendarMonths => {
                let months = months_of_period(&terms);
                step_by_months(&mut terms, months);
            }
            Counting::EqualCoupons => {
                terms.day_count = DayCount::ActActIcma;
                let months = months_of_period(&terms);
                step_by_months(&mut terms, months);
            }
            Counting::EqualDays => terms.coupon_period_days = days_in_place_of_months(security),
            Counting::DailyFixings => terms.fixing = Some(FixingRule::Average),
        }
        terms.trades_flat |= self.trades_flat;
        if self.yield_on_360 {
            terms.yield_basis = Some(YieldBasis::Days360);
        }
        terms
    }

    /// Names each convention in the working.
    pub fn state(self, trace: &mut Trace) {
        match self.counting {
            Counting::AsGiven => {}
            Counting::Thirty360 => trace.step(CONVENTIONS, CheckNote::Thirty360),
            Counting::CalendarMonths => trace.step(CONVENTIONS, CheckNote::CalendarMonths),
            Counting::EqualCoupons => trace.step(CONVENTIONS, CheckNote::EqualCoupons),
            Counting::EqualDays => trace.step(CONVENTIONS, CheckNote::EqualDays),
            Counting::DailyFixings => trace.step(CONVENTIONS, CheckNote::DailyFixings),
        }
        if self.trades_flat {
            trace.step(CONVENTIONS, CheckNote::Flat);
        }
        if self.yield_on_360 {
            trace.step(CONVENTIONS, CheckNote::YieldOn360);
        }
    }
}

fn countings(security: &Security) -> Vec<Counting> {
    let terms = &security.terms;
    let mut countings = vec![Counting::AsGiven];
    let has_even_coupon = months_of_even_coupon(terms).is_some();
    if !security.in_roubles() && !terms.is_day_count_stated {
        // A coupon that is an even share of the year's interest is itself a sign of 30/360.
        let index = if has_even_coupon { 0 } else { 1 };
        countings.insert(index, Counting::Thirty360);
    }
    if terms.origin == Origin::Board && !security.has_listed_coupons() {
        countings.push(Counting::CalendarMonths);
    }
    if has_even_coupon && !terms.is_day_count_stated {
        countings.push(Counting::EqualCoupons);
        if security.in_roubles() {
            countings.push(Counting::Thirty360);
        }
    }
    if days_in_place_of_months(security).is_some() {
        countings.push(Counting::EqualDays);
    }
    if may_earn_daily(security) {
        countings.push(Counting::DailyFixings);
    }
    countings
}

/// Whether a floater has all that daily interest needs, but does not say that it earns so.
pub fn may_earn_daily(security: &Security) -> bool {
    let terms = &security.terms;
    terms.fixing.is_none() && terms.margin.is_some() && security.fixings.is_some()
}

const USUAL_MONTHS: [u32; 4] = [1, 3, 6, 12];

/// The months whose share of a year's interest is the running coupon, if there are such.
fn months_of_even_coupon(terms: &Terms) -> Option<u32> {
    let annual = terms.face? * terms.coupon_rate?.0 / 100.0;
    let coupon = terms.next_coupon?;
    let gives_coupon = |&months: &u32| is_same_money(annual * f64::from(months) / 12.0, coupon);
    USUAL_MONTHS.into_iter().find(gives_coupon)
}

/// The usual number of months that is nearest to the running period.
fn months_of_period(terms: &Terms) -> Option<u32> {
    let days = terms.coupon_period_days?;
    USUAL_MONTHS
        .into_iter()
        .min_by_key(|months| (months * 365 / 12).abs_diff(days))
}

/// Replaces the period in days that a board gives. The user's own period stays.
fn step_by_months(terms: &mut Terms, months: Option<u32>) {
    if let Some(months) = months
        && terms.origin == Origin::Board
    {
        terms.coupon_period_days = None;
        terms.coupons_per_year = Some(12 / months);
    }
}
