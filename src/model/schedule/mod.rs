//! A bond's resolved schedule: every coupon, repayment and option, as of a date.

mod accrued;
mod from_flows;
mod from_terms;
mod notes;
mod resolve;
mod words;

pub use accrued::Accrual;
pub use notes::{Note, Term};

use super::{Date, Money, Percent, Text, table_names};
use crate::diagnostics::{Clause, Issue, Publisher, Trace};
use crate::math::day_count::{DayCount, Period};

const CONVENTIONS: Clause = Publisher::Exchange.clause("");

/// Where a coupon's size came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixing {
    /// The date has no coupon.
    None,
    Fixed,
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
        } else if face.0 <= 0.0 {
            return Err(Issue::error(Note::Redeemed {
                date,
                last: self.maturity().date,
            }));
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

    /// What is paid after `date`, up to and including the horizon, with the remaining face there.
    pub fn payments(
        &self,
        date: Date,
        horizon: Horizon,
        trace: &mut Trace,
    ) -> Result<Vec<Payment>, Issue> {
        let future = self.after(date);
        let (due, beyond) =
            future.split_at(future.partition_point(|flow| flow.date <= horizon.date));
        self.report_fixings(due, trace)?;
        let mut payments = Vec::with_capacity(due.len() + 1);
        payments.extend(due.iter().map(|flow| Payment {
            date: flow.date,
            coupon: flow.coupon,
            principal: flow.principal,
        }));
        if beyond.is_empty() {
            if let Some(last) = payments.last_mut().filter(|_| self.perpetual) {
                last.principal = 0.0;
            }
        } else if self.bare {
            return Err(Issue::missing(Note::BareAmountsWithOption).needs(table_names::FLOWS));
        } else {
            let principal = outstanding(beyond) * horizon.strike.0 / 100.0;
            let coupon = self.interest_at_option(horizon, principal, trace)?;
            match payments.last_mut().filter(|last| last.date == horizon.date) {
                Some(last) => {
                    (last.principal, last.coupon) =
                        (last.principal + principal, last.coupon + coupon)
                }
                None => payments.push(Payment {
                    date: horizon.date,
                    coupon,
                    principal,
                }),
            }
        }
        payments.retain(|payment| payment.amount() > 0.0);
        if payments.is_empty() {
            return Err(Issue::error(Note::Redeemed {
                date,
                last: self.maturity().date,
            }));
        }
        Ok(payments)
    }

    /// The interest since the last coupon, if the horizon pays it. If not, says how much is left out.
    fn interest_at_option(
        &self,
        horizon: Horizon,
        principal: f64,
        trace: &mut Trace,
    ) -> Result<f64, Issue> {
        /// An offer usually falls a few days after a coupon. Past this share of the face, the loss needs a warning.
        const USUAL_SHARE: f64 = 0.005;
        let accrued = self.accrued(horizon.date, &mut Trace::off());
        if horizon.with_accrued {
            return Ok(accrued?.0);
        }
        if let Some(accrued) = accrued.ok().filter(|accrued| accrued.0 > 0.0) {
            let note = || Note::AccruedLeftOut {
                date: horizon.date,
                accrued,
            };
            trace.reading(CONVENTIONS, note());
            if accrued.0 > USUAL_SHARE * principal {
                trace.warn(note());
            }
        }
        Ok(0.0)
    }

    /// The face that earned interest from the period's start to `to`: `face`, which is outstanding at `to`,
    /// plus each of the `earlier` repayments for its share of that time.
    fn average_face(&self, face: f64, earlier: &[Flow], period: Period, to: Date) -> f64 {
        let part = |date| self.day_count.fraction(period, date).value();
        let repaid = earlier
            .iter()
            .rev()
            .take_while(|flow| flow.date > period.start)
            .filter(|_| part(to) > 0.0);
        repaid.fold(face, |face, flow| {
            face + flow.principal * part(flow.date) / part(to)
        })
    }

    /// Says which of the coupons that count are estimates.
    fn report_fixings(&self, due: &[Flow], trace: &mut Trace) -> Result<(), Issue> {
        let first = |fixing| due.iter().find(|flow| flow.fixing == fixing);
        if let Some(flow) = first(Fixing::Unknown) {
            return Err(
                Issue::missing(Note::CouponUnknown { date: flow.date }).needs(table_names::FLOWS)
            );
        }
        if let Some((flow, index)) = first(Fixing::Forward).zip(self.index.clone()) {
            trace.reading(
                CONVENTIONS,
                Note::ForwardCoupons {
                    from: flow.date,
                    index,
                },
            );
        }
        if let Some(flow) = first(Fixing::LastKnown) {
            trace.warn(Note::LastKnownRate {
                from: flow.date,
                rate: flow.rate.unwrap_or_default(),
            });
        }
        Ok(())
    }

    fn period(&self, flow: &Flow) -> Option<Period> {
        Some(Period {
            start: flow.start?,
            end: flow.date,
            per_year: self.per_year,
        })
    }
}

/// Repayments are decimals, so their sum is freed of binary dust: 333.33 + 666.67 is 1,000.
fn outstanding(flows: &[Flow]) -> f64 {
    let sum = flows.iter().fold(0.0, |sum, flow| sum + flow.principal);
    if sum.fract() == 0.0 {
        sum
    } else {
        crate::math::decimal::round(sum, 10)
    }
}
