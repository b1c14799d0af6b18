//! A draft schedule from pasted flows.

use chrono::Datelike;

use super::from_terms::{PERPETUAL_MONTHS, Step, missing};
use super::{CONVENTIONS, Fixing, Flow, Note, Term};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::model::security::{FlowRow, Terms};
use crate::model::{Date, Money, Security, days_between, table_names};

/// Payment dates move over holidays, so dates this many days apart are taken as meeting.
const HOLIDAY_DAYS: i32 = 12;

/// Whether the row is more than an option.
pub fn pays(row: &FlowRow) -> bool {
    has_coupon(row) || row.amount.is_some() || row.principal.is_some()
}

fn has_coupon(row: &FlowRow) -> bool {
    row.coupon.is_some() || row.rate.is_some() || row.start.is_some()
}

pub fn draft(security: &Security, date: Date, trace: &mut Trace) -> Result<Vec<Flow>, Issue> {
    let rows = || security.flows.iter().filter(|row| pays(row));
    trace.step(
        CONVENTIONS,
        Note::FromFlows {
            count: rows().count(),
        },
    );
    let mut flows: Vec<Flow> = rows().map(flow).collect();
    if let Some(flow) = flows
        .iter()
        .find(|flow| flow.date > date && (flow.coupon < 0.0 || flow.principal < 0.0))
    {
        return Err(Issue::error(Note::NegativeAmount { date: flow.date }));
    }
    if let Some(flow) = flows.iter().find(|flow| flow.principal < 0.0) {
        trace.warn(Note::CostLeftOut {
            date: flow.date,
            cost: Money(-flow.principal),
        });
    }
    if let Some(flow) = coupons(&flows)
        .skip_while(|flow| flow.coupon == 0.0)
        .find(|flow| flow.coupon == 0.0 && flow.date > date)
    {
        trace.warn(Note::ZeroCoupons { from: flow.date });
    }
    if rows().any(|row| row.amount.is_some()) {
        let mixed = rows().any(|row| has_coupon(row) || row.principal.is_some());
        return if mixed {
            Err(Issue::error(Note::MixedAmounts))
        } else {
            Ok(flows)
        };
    }
    let terms = &security.terms;
    fill_starts(&mut flows, terms, date, trace);
    if terms.perpetual {
        run_on(&mut flows, terms, date, trace)?;
    } else {
        check_end(&mut flows, terms, date, trace)?;
    }
    Ok(flows)
}

fn flow(row: &FlowRow) -> Flow {
    let (fixing, coupon) = match (row.coupon, row.rate, row.start) {
        (None, None, None) => (Fixing::None, 0.0),
        (None, None, Some(_)) => (Fixing::Unknown, f64::NAN),
        (coupon, ..) => (Fixing::Fixed, coupon.unwrap_or(f64::NAN)),
    };
    let principal = row.principal.or(row.amount).unwrap_or(0.0);
    Flow {
        date: row.date,
        start: row.start,
        coupon,
        rate: row.rate,
        fixing,
        principal,
    }
}

fn coupons(flows: &[Flow]) -> impl DoubleEndedIterator<Item = &Flow> {
    flows.iter().filter(|flow| flow.fixing != Fixing::None)
}

/// The step between two coupon dates: whole months if they fall on one day of the month.
fn step_between(first: Date, second: Date) -> Step {
    let months = 12 * (second.year() - first.year()) + second.month() as i32 - first.month() as i32;
    if add_months(first, months) == second {
        Step::Months(months)
    } else {
        Step::Days(days_between(first, second))
    }
}

/// A period starts where the one before it ended. The first may have to be assumed, with a warning.
fn fill_starts(flows: &mut [Flow], terms: &Terms, date: Date, trace: &mut Trace) {
    let dates: Vec<Date> = coupons(flows).take(2).map(|flow| flow.date).collect();
    let seen = if let [first, second] = dates[..] {
        Some(step_between(first, second))
    } else {
        None
    };
    let step = Step::of(terms).ok().or(seen);
    let usual = usual_days(flows, terms, date);
    let mut previous: Option<Date> = None;
    for flow in flows.iter_mut().filter(|flow| flow.fixing != Fixing::None) {
        match (flow.start, previous) {
            (None, Some(from)) => {
                flow.start = previous;
                if flow.date > date
                    && usual.is_some_and(|usual| 4 * days_between(from, flow.date) > 7 * usual)
                {
                    trace.warn(Note::LongPeriod {
                        from,
                        to: flow.date,
                    });
                }
            }
            (None, None) => {
                let rolled = step.map(|step| step.from(flow.date, -1));
                // The issue date starts the first period only if no earlier coupon fits between them.
                let issued = terms.issue_date.filter(|&issued| {
                    issued < flow.date && step.is_none_or(|step| issued > step.from(flow.date, -2))
                });
                flow.start = issued.or(rolled);
                if let Some(start) = rolled.filter(|_| issued.is_none() && flow.date > date) {
                    trace.warn(Note::StartAssumed {
                        date: flow.date,
                        start,
                    });
                }
            }
            (Some(start), Some(from))
                if start > date && days_between(from, start) > HOLIDAY_DAYS =>
            {
                trace.warn(Note::CouponGap { from, to: start });
            }
            (Some(start), None)
                if start > date && terms.issue_date.is_none_or(|issued| issued <= date) =>
            {
                trace.warn(Note::CouponGap {
                    from: date,
                    to: start,
                });
            }
            (Some(_), _) => {}
        }
        previous = Some(flow.date);
    }
}

/// The days in a period by the terms, else in the middle one of those that have no start of their own.
fn usual_days(flows: &[Flow], terms: &Terms, date: Date) -> Option<i32> {
    let pairs = coupons(flows)
        .zip(coupons(flows).skip(1))
        .filter(|(_, flow)| flow.start.is_none());
    let mut lengths: Vec<i32> = pairs
        .map(|(before, flow)| days_between(before.date, flow.date))
        .collect();
    lengths.sort_unstable();
    let middle = *lengths.get(lengths.len().checked_sub(1)? / 2)?;
    Some(Step::of(terms).map_or(middle, |step| days_between(date, step.from(date, 1))))
}

/// The coupons must reach maturity, and something must be repaid.
fn check_end(
    flows: &mut [Flow],
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Result<(), Issue> {
    let last_coupon = coupons(flows).next_back().map(|flow| flow.date);
    let repaid = flows
        .iter()
        .rev()
        .find(|flow| flow.principal > 0.0)
        .map(|flow| flow.date);
    if let Some((last, maturity)) = last_coupon.zip(repaid.max(terms.maturity))
        && days_between(last, maturity) > HOLIDAY_DAYS
        && maturity > date
    {
        return Err(
            Issue::missing(Note::CouponsStopShort { last, maturity }).needs(table_names::FLOWS)
        );
    }
    if repaid.is_none() {
        let (last, face) = flows
            .last_mut()
            .zip(terms.face)
            .ok_or_else(|| Issue::error(Note::NoPrincipal))?;
        last.principal = face.0;
        trace.warn(Note::FaceAssumed {
            face,
            date: last.date,
        });
    }
    Ok(())
}

/// A perpetual's last known coupon runs on for 100 years.
fn run_on(
    flows: &mut Vec<Flow>,
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Result<(), Issue> {
    let face = terms.face.ok_or_else(|| missing(Term::Face))?;
    let last = *coupons(flows)
        .next_back()
        .ok_or_else(|| missing(Term::CouponRate))?;
    let seen = last.start.map(|start| step_between(start, last.date));
    let step = Step::of(terms).or_else(|issue| seen.ok_or(issue))?;
    let until = add_months(date, PERPETUAL_MONTHS);
    flows.retain(|flow| flow.date <= last.date);
    for flow in flows.iter_mut() {
        flow.principal = 0.0;
    }
    let periods = (1..).map(|count| (step.from(last.date, count - 1), step.from(last.date, count)));
    let more = periods.take_while(|&(_, end)| end <= until);
    flows.extend(more.map(|(start, end)| Flow {
        date: end,
        start: Some(start),
        principal: 0.0,
        ..last
    }));
    if let Some(last) = flows.last_mut() {
        last.principal = face.0;
    }
    trace.reading(CONVENTIONS, Note::Perpetual { until });
    Ok(())
}
