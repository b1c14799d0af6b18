//! The one check of a schedule against the figures that were published with it.

use super::check_notes::CheckNote;
use super::conventions::Conventions;
use super::resolve::Projection;
use super::{CONVENTIONS, Horizon, Right, Schedule};
use crate::diagnostics::{Trace, Value, catalogue};
use crate::math::dates::add_days;
use crate::model::pricing::{Base, Pricing, YieldMeasures};
use crate::model::published::{Publication, Published, PublishedYield};
use crate::model::security::{BondType, Terms};
use crate::model::settings::{choices, parameters};
use crate::model::{Case, Date, Money, Rate, Security, days_between};

/// One kopeck or cent, with room for binary error.
const ACCRUED_TOLERANCE: Money = Money(0.010_001);
const YIELD_TOLERANCE_PCT: f64 = 0.01;
const DURATION_TOLERANCE_DAYS: u32 = 1;

choices! {
    /// What becomes of a guessed schedule that contradicts its row.
    Strictness {
        Refuse = "refuse",
        Warn = "warn",
    }
}

impl Default for Strictness {
    fn default() -> Self {
        TermsParams::default().check
    }
}

catalogue!(Strictness {
    Refuse => "No model may use it", "Не использовать в моделях";
    Warn => "Use it, with a warning", "Использовать с предупреждением";
});

parameters! {
    TermsParams, keys TermsKey, prefix "terms" {
        check: Strictness = Strictness::Refuse;
    }
}

catalogue!(TermsKey {
    check => "A guessed schedule that contradicts the exchange’s figures", "Восстановленный график, противоречащий данным биржи";
});

/// The result field `terms`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermsStatus {
    Confirmed,
    Unchecked,
    Contradicted,
}

catalogue!(TermsStatus {
    Confirmed => "Confirmed", "Подтверждены";
    Unchecked => "Unchecked", "Не проверены";
    Contradicted => "Contradicted", "Есть расхождение";
});

impl TermsStatus {
    /// Checks a bond's terms, as every method does before it uses them.
    pub fn of_bond(security: &Security, case: &Case, date: Date) -> Self {
        match check(security, case, date).finding {
            Finding::Confirmed { .. } => Self::Confirmed,
            Finding::NoEvidence | Finding::AccruedAgrees => Self::Unchecked,
            Finding::Contradicted(_) => Self::Contradicted,
        }
    }
}

impl From<TermsStatus> for Value {
    fn from(status: TermsStatus) -> Self {
        let name = match status {
            TermsStatus::Confirmed => "confirmed",
            TermsStatus::Unchecked => "unchecked",
            TermsStatus::Contradicted => "contradicted",
        };
        Self::Named(name, status.into())
    }
}

#[derive(Clone, Debug, Default)]
pub enum Finding {
    #[default]
    NoEvidence,
    AccruedAgrees,
    Confirmed {
        quoted: PublishedYield,
        yield_day: Date,
    },
    /// It holds the first figure that was missed.
    Contradicted(CheckNote),
}

#[derive(Clone, Debug, Default)]
pub struct Check {
    pub finding: Finding,
    /// Those that reproduce the most: everything, or else the accrued interest.
    pub conventions: Conventions,
    /// The day of a board's yield, where that is not its settlement date.
    pub early_yield_day: Option<Date>,
}

impl Check {
    /// Puts the conventions and the finding in the working, and warns of a contradiction.
    pub fn state(&self, trace: &mut Trace) {
        self.conventions.state(trace);
        if let Some(date) = self.early_yield_day {
            trace.step(CONVENTIONS, CheckNote::YieldOnDay { date });
        }
        match &self.finding {
            Finding::NoEvidence => {}
            Finding::AccruedAgrees => trace.step(CONVENTIONS, CheckNote::AccruedAgrees),
            Finding::Confirmed { quoted, yield_day } => {
                let confirmed = CheckNote::Confirmed {
                    rate: quoted.rate,
                    price: quoted.price,
                    date: *yield_day,
                };
                trace.step(CONVENTIONS, confirmed);
            }
            Finding::Contradicted(miss) => {
                let miss = miss.clone().into();
                let contradicted = CheckNote::Contradicted { miss };
                trace.step(CONVENTIONS, contradicted.clone());
                trace.raise(super::needing_flows(contradicted));
            }
        }
    }
}

/// Tests the bond against the first of its rows that has a yield, or else the first of all.
///
/// The test is made on the row's own dates, so every method gets the same finding. `date` serves a
/// row that has none.
pub fn check(security: &Security, case: &Case, date: Date) -> Check {
    let Some(row) = security.row_to_check() else {
        return Check::default();
    };
    if security.terms.defaulted || security.readable().is_err() {
        return Check::default();
    }
    let trial = Trial {
        security,
        case,
        row,
        accrued_date: row.accrued_date.or(case.valuation_date).unwrap_or(date),
    };
    trial.best_conventions()
}

/// The day that a board's yield is for, where that is before the bond's settlement date.
pub fn early_yield_day(security: &Security, case: &Case, date: Date) -> Option<Date> {
    let row = security.board_row()?;
    let settles_late = days_between(row.trading_day?, row.accrued_date?) > 1;
    if !settles_late || security.settlement_date != row.accrued_date {
        return None;
    }
    check(security, case, date).early_yield_day
}

/// Whether a figure was reproduced. `Untested` means that there was nothing to compare.
enum Outcome {
    Untested,
    Agrees,
    Misses(CheckNote),
}

/// One bond against one published row.
struct Trial<'a> {
    security: &'a Security,
    case: &'a Case,
    row: &'a Published,
    accrued_date: Date,
}

impl Trial<'_> {
    fn best_conventions(&self) -> Check {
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
        if (ours - published).abs() <= ACCRUED_TOLERANCE {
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
