//! A floater's coupons and accrued interest, from the fixings of its index.

mod accrued;
mod index;
mod interest;
mod last_coupon;
mod notes;
mod projection;
mod working;

use std::sync::Arc;

pub(super) use index::growth_on_curve;
pub use projection::{IndexSpan, UnfixedCoupon};

use self::index::Index;
use self::notes::FloatingNote;
use self::working::Earned;
use super::draft::CouponPeriod;
use super::{CONVENTIONS, Fixing, Flow, Note, Schedule, average_face};
use crate::diagnostics::{Issue, Trace};
use crate::math::day_count::{DayCount, Period};
use crate::model::curve::Curve;
use crate::model::security::Terms;
use crate::model::{Date, Money, Percent, Security, table_names};

/// Most rouble floaters take the index of this many days earlier.
const USUAL_LAG_DAYS: u32 = 7;
/// A rate from the past mean is set this many working days before its period.
const USUAL_WORKING_DAYS: u32 = 2;

/// How an index's fixings make a coupon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FixingRule {
    /// Each day earns simple interest at that day's index.
    Average,
    /// The index compounds through the period.
    Compound,
    /// One fixing at the start sets the whole period's rate.
    Advance,
    /// The mean of the six months before the start sets the whole period's rate.
    PastMean,
}

impl FixingRule {
    /// Whether the coupon is known only as its period ends.
    pub fn is_in_arrears(self) -> bool {
        matches!(self, Self::Average | Self::Compound)
    }
}

/// A floater's coupon rule, with its index as that is known on the valuation date.
#[derive(Clone, Debug)]
pub struct Floater {
    index: Index,
    rule: FixingRule,
    /// Whether the terms or the federal series give the rule. Otherwise it is the usual one.
    is_rule_known: bool,
    /// In working days under `PastMean`, and else in calendar days.
    lag_days: i32,
    margin: Option<Percent>,
    cap: Option<Percent>,
    floor: Option<Percent>,
    day_count: DayCount,
    /// Whether a day's rate is divided by the days in its own year, 365 or 366.
    counts_calendar_years: bool,
    coupon_period: Option<CouponPeriod>,
    issue_date: Option<Date>,
}

impl Floater {
    /// The rule of a bond that names its index.
    pub fn new(
        security: &Security,
        terms: &Terms,
        curve: Option<Arc<Curve>>,
        date: Date,
    ) -> Option<Self> {
        let name = terms.floating_index.clone()?;
        let rule = terms.fixing.unwrap_or(FixingRule::Average);
        let usual_lag = match rule {
            FixingRule::Average | FixingRule::Compound => USUAL_LAG_DAYS,
            FixingRule::Advance => 0,
            FixingRule::PastMean => USUAL_WORKING_DAYS,
        };
        let is_federal = security.is_government() && security.in_roubles();
        Some(Self {
            index: Index::new(name, security.fixings.clone(), curve, date),
            rule,
            is_rule_known: terms.fixing.is_some(),
            lag_days: terms.fixing_lag_days.unwrap_or(usual_lag) as i32,
            margin: terms.margin,
            cap: terms.cap,
            floor: terms.floor,
            day_count: terms.day_count,
            counts_calendar_years: terms.day_count == DayCount::ActActIsda
                || (is_federal && terms.day_count == DayCount::Act365),
            coupon_period: CouponPeriod::from_terms(terms).ok(),
            issue_date: terms.issue_date,
        })
    }

    pub fn rule(&self) -> FixingRule {
        self.rule
    }

    /// Whether fixings size a period's coupon.
    ///
    /// A period that lies wholly on the curve takes the curve's simple forward rate instead, unless
    /// the bond is known to read its index day by day.
    pub fn sizes(&self, period: Period) -> bool {
        let is_on_curve =
            self.index.curve.is_some() && self.first_day_read(period) > self.index.date;
        let reads_daily = self.is_known_to_earn_daily() || self.rule == FixingRule::PastMean;
        self.index.has_fixings() && (!is_on_curve || reads_daily)
    }

    /// Whether fixings size a coupon although the flows state it.
    ///
    /// The exchange's schedule repeats the running rate for the periods whose mean is not yet known.
    pub fn replaces_stated_coupon(&self, period: Period) -> bool {
        self.rule == FixingRule::PastMean && self.index.has_fixings() && !self.is_fixed(period)
    }

    /// Whether every fixing of a period is known on the valuation date.
    pub fn is_fixed(&self, period: Period) -> bool {
        self.last_day_read(period) <= self.index.date
    }

    fn is_known_to_earn_daily(&self) -> bool {
        self.is_rule_known && self.rule.is_in_arrears()
    }

    /// The warning for fixings that stop before the last day that the interest up to `date` reads.
    fn fixings_end_early(&self, period: Period, date: Date) -> Option<Issue> {
        let last = self.index.end_before(self.last_day_read_by(period, date))?;
        let index = self.index.name.clone();
        let warning = Issue::warning(FloatingNote::FixingsEndEarly { index, last, date });
        Some(self.index.asking_for_rates(warning))
    }

    fn coupon_rate(&self, index: Percent) -> Percent {
        within_limits(
            index + self.margin.unwrap_or_default(),
            self.floor,
            self.cap,
        )
    }

    /// Says by which rule the fixings make the coupons, and what was assumed.
    fn report_rule(&self, trace: &mut Trace) {
        let index = self.index.name.clone();
        let lag = self.lag_days;
        let margin = self.margin.unwrap_or_default();
        let rule = match self.rule {
            FixingRule::Average => FloatingNote::Average { index, lag, margin },
            FixingRule::Compound => FloatingNote::Compound { index, lag, margin },
            FixingRule::Advance => FloatingNote::Advance { index, lag, margin },
            FixingRule::PastMean => FloatingNote::PastMean { index, lag, margin },
        };
        trace.step(CONVENTIONS, rule);
        if self.floor.is_some() || self.cap.is_some() {
            let limits = FloatingNote::Limits {
                floor: self.floor,
                cap: self.cap,
            };
            trace.reading(CONVENTIONS, limits);
        }
        if !self.is_rule_known {
            trace.reading(CONVENTIONS, FloatingNote::RuleAssumed { lag });
            trace.raise(Issue::note(FloatingNote::RuleAssumed { lag }));
        }
        if self.margin.is_none() {
            trace.warn(FloatingNote::NoMargin);
        }
        if let Some(warning) = self.index.old_key_rate() {
            trace.raise(warning);
        }
    }
}

/// The coupon rate that a value of the index gives.
pub(super) fn coupon_rate_from_index(index: Percent, terms: &Terms) -> Percent {
    within_limits(
        index + terms.margin.unwrap_or_default(),
        terms.floor,
        terms.cap,
    )
}

/// Applies the floor and the cap. No bond's coupon is negative, however low its index.
fn within_limits(rate: Percent, floor: Option<Percent>, cap: Option<Percent>) -> Percent {
    let floored = rate.max(floor.unwrap_or_default());
    match cap {
        Some(cap) if floored > cap => cap,
        _ => floored,
    }
}

impl Schedule {
    /// Puts the floater's rule into the working, if fixings size any coupon to come.
    pub(super) fn report_floating_rule(&self, date: Date, trace: &mut Trace) {
        let Some(floater) = &self.floater else {
            return;
        };
        let is_from_fixings =
            |flow: &Flow| matches!(flow.fixing, Fixing::FromFixings | Fixing::Projected);
        if !self.after(date).iter().any(is_from_fixings) {
            return;
        }
        floater.report_rule(trace);
        if !trace.is_on() {
            return;
        }
        for (index, flow) in self.flows.iter().enumerate() {
            // A coupon that reads no known fixing is only the projection, which a step names.
            if flow.date > date
                && is_from_fixings(flow)
                && let Some(period) = self.period(flow)
                && floater.first_day_read(period) <= date
            {
                let outstanding = self.face_before(flow.date).0;
                let earlier = &self.flows[..index];
                let face = average_face(outstanding, earlier, floater.day_count, period, flow.date);
                let earned = Earned {
                    period,
                    to: flow.date,
                    face: Money(face),
                    amount: Money(flow.coupon),
                };
                floater.show_fixings(&earned, &self.terms, trace);
            }
        }
    }

    /// The first day whose index the bond's figures read, unless every fixing from then is loaded.
    pub fn fixings_missing_from(&self, date: Date) -> Option<Date> {
        let floater = self.floater.as_ref()?;
        let mut period = self.period(self.current_coupon(date)?)?;
        let ends_early = floater.fixings_end_early(period, date).is_some();
        // A federal floater's yield repeats the last coupon that was paid.
        if self.government && floater.rule.is_in_arrears() {
            period = floater.period_before(period).unwrap_or(period);
        }
        let first = floater.first_day_read(period);
        if floater.index.is_known_from(first) && !ends_early {
            return None;
        }
        Some(first)
    }

    /// Says how the days that are not yet fixed are projected.
    pub(super) fn report_projection(&self, due: &[Flow], trace: &mut Trace) {
        let first = due.iter().find(|flow| flow.fixing == Fixing::Projected);
        let Some((flow, floater)) = first.zip(self.floater.as_ref()) else {
            return;
        };
        let from = flow.date;
        let index = floater.index.name.clone();
        if floater.index.curve.is_some() {
            trace.reading(CONVENTIONS, FloatingNote::ProjectedOnCurve { from, index });
        } else if let Ok(last) = floater.index.last_fixing() {
            let note = FloatingNote::ProjectedAtLastFixing {
                from,
                index,
                rate: last.rate,
                fixed_on: last.date,
            };
            trace.reading(CONVENTIONS, note.clone());
            trace.raise(Issue::note(note));
        }
    }

    /// The error for a coupon that has no size. A floater's names the fixings that it lacks.
    pub(super) fn unknown_coupon(&self, flow: &Flow) -> Issue {
        if let Some((floater, period)) = self.floater.as_ref().zip(self.period(flow))
            && let Err(why) = floater.interest(period, period.end)
        {
            return why;
        }
        Issue::missing(Note::CouponUnknown { date: flow.date }).needs(table_names::FLOWS)
    }
}
