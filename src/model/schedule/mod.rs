//! A bond's resolved schedule: every coupon, repayment and option, as of a date.

mod accrued;
mod check;
mod check_notes;
mod conventions;
mod coupon_dates;
mod day_figures;
mod doubts;
mod draft;
mod floating;
mod from_flows;
mod from_terms;
mod linker;
mod notes;
mod payments;
mod quotation;
mod regular;
mod repayments;
mod resolve;
mod sizing;
mod stand_in;
mod trial;

pub use accrued::Accrual;
pub use check::{Strictness, TermsParams, TermsStatus, early_yield_day};
pub use coupon_dates::{DaysOrMonths, days_or_months, usual_period_days};
pub use day_figures::is_same_money;
pub use floating::{FixingRule, IndexSpan, UnfixedCoupon};
pub use notes::Note;
pub use repayments::complete_the_terms as repayments_complete_terms;

use self::check_notes::CheckNote;
use self::floating::Floater;
use self::linker::Indexation;
use self::quotation::{PublishedFaces, SoundPeriod};
use super::pricing::Convention;
use super::security::{Terms, YieldBasis};
use super::{Date, Money, Percent, table_names};
use crate::diagnostics::{Clause, Issue, Publisher};
use crate::math::day_count::{DayCount, Period};
use crate::math::decimal;

const CONVENTIONS: Clause = Publisher::Exchange.clause("");

/// Where a coupon's size came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixing {
    /// The date has no coupon.
    None,
    Fixed,
    /// From fixings that are all known.
    FromFixings,
    /// From the fixings so far, and a projection of the index for the other days.
    Projected,
    /// From the index curve's forward rate plus the margin.
    Forward,
    /// From the last known rate.
    LastKnown,
    /// Not fixed, with nothing to estimate it from.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flow {
    pub date: Date,
    /// The start of the coupon's period.
    pub start: Option<Date>,
    pub coupon: f64,
    pub rate: Option<Percent>,
    pub fixing: Fixing,
    pub principal: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Right {
    Put,
    Call,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BondOption {
    pub date: Date,
    pub right: Right,
    /// In percent of the face then outstanding.
    pub strike: Percent,
}

/// The date at which the remaining face is taken to be repaid, and at what price.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Horizon {
    pub date: Date,
    pub strike: Percent,
    /// `None` at maturity.
    pub right: Option<Right>,
    /// Whether interest accrued since the last coupon is paid as well.
    pub with_accrued: bool,
}

impl Horizon {
    /// Repayment of the remaining face at par on `date`.
    pub fn at_par(date: Date) -> Self {
        Self {
            date,
            strike: Percent(100.0),
            right: None,
            with_accrued: false,
        }
    }

    /// The same horizon as the exchange's yields take it, with no interest since the last coupon.
    pub fn without_accrued(self) -> Self {
        Self {
            with_accrued: false,
            ..self
        }
    }
}

impl From<&BondOption> for Horizon {
    fn from(option: &BondOption) -> Self {
        Self {
            strike: option.strike,
            right: Some(option.right),
            date: option.date,
            // Terms of issue pay it.
            with_accrued: true,
        }
    }
}

/// What a holder receives on one date.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Payment {
    pub date: Date,
    pub coupon: f64,
    pub principal: f64,
}

impl Payment {
    pub fn amount(&self) -> f64 {
        self.coupon + self.principal
    }
}

#[derive(Clone, Debug)]
pub struct Schedule {
    /// In date order, one a date. Never empty.
    pub flows: Vec<Flow>,
    /// In date order.
    pub options: Vec<BondOption>,
    /// Bare amounts, held as principal. They have no face, accrued interest or clean price.
    pub bare: bool,
    /// A perpetual's face stands on its last flow, 100 years on, and is not paid there.
    pub perpetual: bool,
    /// The security's terms, under the conventions that the check found.
    terms: Terms,
    government: bool,
    floater: Option<Floater>,
    indexation: Indexation,
    is_guessed: bool,
    /// Whether published figures stand in for the schedule's own, which differ from them.
    is_overruled: bool,
    /// The only coupon period in which a market price may take the schedule's own figures.
    sound_period: SoundPeriod,
    /// Empty unless a market price should take them in place of the schedule's own.
    published: PublishedFaces,
    /// A day's published face that differs from the schedule's, and came with no accrued interest.
    face_of_day: Option<(Date, Money)>,
    defaulted_face: Option<Money>,
    /// The check's warning, if the figure that it missed is the yield.
    pub yield_miss: Option<Issue>,
    /// Why the flows are only a stand-in, if they are.
    missing_flows: Option<Issue>,
    /// Why no model may discount the flows, if none may.
    model_refusal: Option<Issue>,
}

impl Schedule {
    /// The flows after `date`. A flow on that date is no longer the holder's.
    pub fn after(&self, date: Date) -> &[Flow] {
        &self.flows[self.flows.partition_point(|flow| flow.date <= date)..]
    }

    /// The principal still to be paid after `date`.
    pub fn face(&self, date: Date) -> Money {
        Money(outstanding(self.after(date)))
    }

    /// Fails if the bond's flows are not known, so that only a market price applies.
    pub fn require_flows(&self) -> Result<(), Issue> {
        self.missing_flows.clone().map_or(Ok(()), Err)
    }

    /// Fails if no model may discount the flows. [`Schedule::payments`] fails in the same way.
    pub fn require_model(&self) -> Result<(), Issue> {
        self.model_refusal.clone().map_or(Ok(()), Err)?;
        self.require_flows()
    }

    /// Fails if the bond's price may not stand for others: it is in default, or its guessed
    /// schedule is contradicted.
    pub fn require_fit_for_peer(&self) -> Result<(), Issue> {
        self.model_refusal.clone().map_or(Ok(()), Err)
    }

    /// Lets bond analytics give its figures beside the warning, where a model would refuse.
    ///
    /// They are the schedule's own, even where the exchange's row has other accrued interest.
    pub fn keep_figures(&mut self) {
        if self.is_overruled {
            self.published = PublishedFaces::default();
            self.sound_period = SoundPeriod::Every;
        }
        self.face_of_day = None;
        self.model_refusal = None;
    }

    pub fn maturity(&self) -> Horizon {
        Horizon::at_par(self.flows.last().map_or(Date::MIN, |flow| flow.date))
    }

    /// The options after `date` and before maturity, nearest first.
    pub fn options_after(&self, date: Date) -> impl Iterator<Item = &BondOption> {
        let maturity = self.maturity().date;
        self.options
            .iter()
            .filter(move |option| date < option.date && option.date < maturity)
    }

    /// The nearest put or call after `date`, else maturity.
    pub fn nearest(&self, right: Right, date: Date) -> Horizon {
        self.options_after(date)
            .find(|option| option.right == right)
            .map_or(self.maturity(), Horizon::from)
    }

    /// The exchange's horizon: the nearest put, or the row's own date if that comes first.
    pub fn exchange_horizon(&self, date: Date) -> Horizon {
        let put = self.nearest(Right::Put, date).without_accrued();
        match self.terms.exchange_horizon {
            Some(end) if date < end && end < put.date && !self.perpetual => self.horizon_on(end),
            _ => put,
        }
    }

    /// Repayment on a date, as the exchange takes it: by the option of that date, or else at par.
    fn horizon_on(&self, date: Date) -> Horizon {
        if date >= self.maturity().date {
            return self.maturity();
        }
        match self.options.iter().find(|option| option.date == date) {
            Some(option) => Horizon::from(option).without_accrued(),
            None => Horizon::at_par(date),
        }
    }

    /// How the bond's yield counts time. A curve is always read on days ÷ 365.
    pub fn yield_convention(&self) -> Convention {
        match self.terms.yield_basis {
            Some(YieldBasis::Days360) => Convention {
                day_count: DayCount::Act360,
                ..Convention::ANNUAL
            },
            Some(YieldBasis::Days365) | None => Convention::ANNUAL,
        }
    }

    fn redeemed(&self, date: Date) -> Issue {
        Issue::error(Note::Redeemed {
            date,
            last: self.maturity().date,
        })
    }

    fn period(&self, flow: &Flow) -> Option<Period> {
        Some(self.terms.period(flow.start?, flow.date))
    }

    /// The length of a coupon's period, by the day count.
    fn years_of(&self, flow: &Flow) -> Option<f64> {
        let years = self.terms.day_count.fraction(self.period(flow)?, flow.date);
        Some(years.value())
    }
}

/// A warning that the bond's own schedule would settle.
fn needing_flows(note: CheckNote) -> Issue {
    Issue::warning(note).needs(table_names::FLOWS)
}

/// The principal that these flows repay.
fn outstanding(flows: &[Flow]) -> f64 {
    sum_of_repayments(flows.iter().map(|flow| flow.principal))
}

/// Adds repayments as the decimals that they are: 333.33 and 666.67 make exactly 1,000.
fn sum_of_repayments(repayments: impl Iterator<Item = f64>) -> f64 {
    let sum = repayments.fold(0.0, |sum, repayment| sum + repayment);
    if sum.fract() == 0.0 {
        sum
    } else {
        decimal::round(sum, 10)
    }
}

/// The face that earned interest from the period's start to `to`.
///
/// That is the face outstanding at `to`, plus each `earlier` repayment for its share of the time.
fn average_face(
    outstanding: f64,
    earlier: &[Flow],
    day_count: DayCount,
    period: Period,
    to: Date,
) -> f64 {
    let years_to = |date| day_count.fraction(period, date).value();
    let mut face = outstanding;
    for flow in earlier
        .iter()
        .rev()
        .take_while(|flow| flow.date > period.start)
    {
        if years_to(to) > 0.0 {
            face += flow.principal * years_to(flow.date) / years_to(to);
        }
    }
    face
}
