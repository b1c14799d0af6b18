//! One bond tried against one published row, under each convention in turn.

use super::check::{Check, Finding};
use super::check_notes::CheckNote;
use super::conventions::Conventions;
use super::resolve::Projection;
use super::{Horizon, Right, Schedule};
use crate::diagnostics::Trace;
use crate::math::dates::add_days;
use crate::model::pricing::{Base, Pricing, YieldMeasures};
use crate::model::published::{Publication, Published, PublishedYield};
use crate::model::security::{BondType, Terms};
use crate::model::{Case, Date, Money, Rate, Security};

/// One kopeck or cent, with room for binary error.
const ACCRUED_TOLERANCE: Money = Money(0.010_001);
const YIELD_TOLERANCE_PCT: f64 = 0.01;
const DURATION_TOLERANCE_DAYS: u32 = 1;

/// Whether a figure was reproduced. `Untested` means that there was nothing to compare.
enum Outcome {
    Untested,
    Agrees,
    Misses(CheckNote),
}

/// One bond against one published row.
pub struct Trial<'a> {
    pub security: &'a Security,
    pub case: &'a Case,
    pub row: &'a Published,
    pub accrued_date: Date,
}

impl Trial<'_> {
    /// Takes the first conventions that reproduce everything, or else the accrued interest.
    pub fn best_conventions(&self) -> Check {
        let mut first_accrued_miss = None;
        let mut first_yield_miss = None;
        for conventions in Conventions::candidates(self.security, self.row) {
            let terms = conventions.applied_to(self.security);
            let Some(schedule) = self.schedule(&terms, self.accrued_date) else {
                continue;
            };
            let without_yield = match self.test_accrued(&schedule) {
                Outcome::Untested => Finding::NoEvidence,
                Outcome::Agrees => Finding::AccruedAgrees,
                Outcome::Misses(miss) => {
                    first_accrued_miss.get_or_insert(miss);
                    continue;
                }
            };
            let finding = self.test_yield(&terms, &schedule).unwrap_or(without_yield);
            let check = Check {
                early_yield_day: self.early_yield_day(&finding),
                finding,
                conventions,
            };
            if !matches!(check.finding, Finding::Contradicted(_)) {
                return check;
            }
            first_yield_miss.get_or_insert(check);
        }
        if let Some(check) = first_yield_miss {
            return check;
        }
        Check {
            finding: first_accrued_miss.map_or(Finding::NoEvidence, Finding::Contradicted),
            ..Check::default()
        }
    }

    /// The schedule as the exchange sees it on a day. `None` if it cannot be tested on that day.
    fn schedule(&self, terms: &Terms, day: Date) -> Option<Schedule> {
        let projection = Projection::LastKnown;
        let trace = &mut Trace::off();
        let schedule = Schedule::build(self.security, terms, self.case, day, projection, trace);
        let schedule = schedule.ok()?;
        let first_start = schedule.flows.iter().find_map(|flow| flow.start);
        let has_begun = first_start.is_none_or(|start| start <= day);
        let is_covered = has_begun && !schedule.after(day).is_empty();
        // An estimated running coupon would miss through no fault of the terms.
        if schedule.bare || !is_covered || schedule.estimates_accrued(day) {
            return None;
        }
        Some(schedule)
    }

    fn test_accrued(&self, schedule: &Schedule) -> Outcome {
        let date = self.accrued_date;
        let Some(published) = self.row.accrued else {
            return Outcome::Untested;
        };
        let Ok(ours) = schedule.accrued(date, &mut Trace::off()) else {
            return Outcome::Untested;
        };
        if (ours - published).abs() <= ACCRUED_TOLERANCE.max(self.row.accrued_rounding) {
            return Outcome::Agrees;
        }
        Outcome::Misses(CheckNote::AccruedMiss {
            ours,
            published,
            date,
        })
    }

    /// Tries the yield on each day and to each horizon that it may be for.
    ///
    /// `None` if no yield was published, or if it is no evidence.
    fn test_yield(&self, terms: &Terms, at_accrued_date: &Schedule) -> Option<Finding> {
        let quoted = self.row.quoted_yield?;
        let mut first_miss = None;
        for yield_day in self.yield_days() {
            let rebuilt;
            let schedule = if yield_day == self.accrued_date {
                at_accrued_date
            } else {
                rebuilt = self.schedule(terms, yield_day)?;
                &rebuilt
            };
            if is_current_yield(schedule, quoted, yield_day) {
                return Some(Finding::Confirmed { quoted, yield_day });
            }
            for horizon in self.horizons(schedule, yield_day) {
                match compare_yield(schedule, quoted, yield_day, horizon) {
                    Outcome::Untested => {}
                    Outcome::Agrees => return Some(Finding::Confirmed { quoted, yield_day }),
                    Outcome::Misses(miss) => first_miss = first_miss.or(Some(miss)),
                }
            }
        }
        // The exchange has taken a corporate floater's open coupons as zero.
        if terms.bond_type == BondType::Floating && !self.security.is_government() {
            return None;
        }
        first_miss.map(Finding::Contradicted)
    }

    /// The days that the yield may be for, the usual one first.
    fn yield_days(&self) -> Vec<Date> {
        let next_trading_day = self.row.trading_day.and_then(|day| {
            let calendar = self.case.calendar().ok()?;
            calendar.between(add_days(day, 1), add_days(day, 31)).next()
        });
        let mut days = vec![self.accrued_date];
        match (self.row.source, next_trading_day) {
            (Publication::History, Some(next)) => days.insert(0, next),
            (Publication::Board, Some(next)) if next < self.accrued_date => days.push(next),
            _ => {}
        }
        days
    }

    fn early_yield_day(&self, finding: &Finding) -> Option<Date> {
        match *finding {
            Finding::Confirmed { yield_day, .. } if yield_day < self.accrued_date => {
                Some(yield_day)
            }
            _ => None,
        }
    }

    /// The row's own horizon. A yield that names none may run to the put or to maturity.
    fn horizons(&self, schedule: &Schedule, day: Date) -> Vec<Horizon> {
        match self.row.horizon {
            Some(date) if date > day => vec![schedule.horizon_on(date)],
            _ => vec![
                schedule.nearest(Right::Put, day).without_accrued(),
                schedule.maturity(),
            ],
        }
    }
}

fn tolerance_pct(quoted: PublishedYield) -> f64 {
    YIELD_TOLERANCE_PCT.max(quoted.rate_rounding.0)
}

/// Whether the bond is perpetual and the figure is its current yield, as the exchange gives it.
fn is_current_yield(schedule: &Schedule, quoted: PublishedYield, day: Date) -> bool {
    if !schedule.perpetual {
        return false;
    }
    let Some(coupons) = schedule.annual_coupon(day) else {
        return false;
    };
    let ours = Rate(coupons / quoted.price.dirty(Money::ZERO, schedule.face(day)));
    (ours.pct() - quoted.rate.pct()).abs() <= tolerance_pct(quoted)
}

fn compare_yield(
    schedule: &Schedule,
    quoted: PublishedYield,
    day: Date,
    horizon: Horizon,
) -> Outcome {
    let Some(ours) = yield_at_price(schedule, quoted, day, horizon) else {
        return Outcome::Untested;
    };
    // Near its horizon, the last digit of a rounded price moves the yield by more than the tolerance.
    let of_price = 100.0 * quoted.price_rounding.0 / quoted.price.0 / ours.modified_duration;
    let tolerance = tolerance_pct(quoted).max(quoted.rate_rounding.0 + of_price);
    if (ours.rate.pct() - quoted.rate.pct()).abs() > tolerance {
        return Outcome::Misses(CheckNote::YieldMiss {
            ours: ours.rate,
            published: quoted.rate,
        });
    }
    let ours = (ours.duration * 365.0) as i32;
    // The exchange's duration of a long linker is a few days over that of its real payments.
    if !schedule.is_linker()
        && let Some(published) = quoted.duration_days.map(|days| days as i32)
        && ours.abs_diff(published) > DURATION_TOLERANCE_DAYS
    {
        return Outcome::Misses(CheckNote::DurationMiss { ours, published });
    }
    Outcome::Agrees
}

fn yield_at_price(
    schedule: &Schedule,
    quoted: PublishedYield,
    day: Date,
    horizon: Horizon,
) -> Option<YieldMeasures> {
    let trace = &mut Trace::off();
    let (face, accrued) = schedule.face_and_accrued(day, trace).ok()?;
    let payments = schedule.payments_for_yield(day, horizon, trace).ok()?;
    let flat = Pricing::new(day, payments, Base::default(), schedule.yield_convention());
    let rate = Rate::ZERO + flat.solve(quoted.price.dirty(accrued, face)).ok()?;
    Some(YieldMeasures::at_yield(&flat, rate))
}
