//! A bond's resolved schedule: every coupon, repayment and option, as of a date.

mod accrued;
mod draft;
mod floating;
mod from_flows;
mod from_terms;
mod linker;
mod notes;
mod payments;
mod regular;
mod resolve;
mod sizing;

pub use accrued::Accrual;
pub use floating::{FixingRule, IndexSpan, UnfixedCoupon};
pub use notes::Note;

use self::floating::Floater;
use self::linker::Indexation;
use super::{Date, Money, Percent, Text};
use crate::diagnostics::{Clause, Issue, Publisher, Trace};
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
}

impl From<&BondOption> for Horizon {
    fn from(option: &BondOption) -> Self {
        Self {
            strike: option.strike,
            right: Some(option.right),
            ..Self::at_par(option.date)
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
    day_count: DayCount,
    per_year: Option<u32>,
    accrual: Option<Accrual>,
    government: bool,
    index: Option<Text>,
    floater: Option<Floater>,
    indexation: Indexation,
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

    /// The face and the accrued interest, which turn a clean price into money and back.
    pub fn face_and_accrued(&self, date: Date, trace: &mut Trace) -> Result<(Money, Money), Issue> {
        let face = self.face(date);
        if self.bare {
            return Err(Issue::error(Note::BareAmounts));
        }
        if face <= Money::ZERO {
            return Err(self.redeemed(date));
        }
        trace.step(CONVENTIONS, Note::Face { face, date });
        Ok((face, self.accrued(date, trace)?))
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

    fn redeemed(&self, date: Date) -> Issue {
        Issue::error(Note::Redeemed {
            date,
            last: self.maturity().date,
        })
    }

    fn period(&self, flow: &Flow) -> Option<Period> {
        Some(Period {
            start: flow.start?,
            end: flow.date,
            per_year: self.per_year,
        })
    }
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
