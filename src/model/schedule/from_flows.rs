//! A draft schedule from the flows table.

use chrono::Datelike;

use super::draft::{CouponPeriod, DraftFlow, PERPETUAL_MONTHS, term_missing};
use super::notes::{Note, Term};
use super::{CONVENTIONS, Fixing};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::model::security::{FlowRow, Terms};
use crate::model::{Date, Money, Security, days_between, table_names};

/// Payment dates move over holidays, so dates this many days apart are taken as meeting.
pub const HOLIDAY_DAYS: i32 = 12;

pub fn draft(
    security: &Security,
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Result<Vec<DraftFlow>, Issue> {
    let rows = || security.flows.iter().filter(|row| row.pays());
    let mut flows: Vec<DraftFlow> = rows().map(draft_flow).collect();
    trace.step(CONVENTIONS, Note::FromFlows { count: flows.len() });
    check_amounts(&flows, date, trace)?;

    if rows().any(|row| row.amount.is_some()) {
        if rows().any(|row| row.has_coupon() || row.principal.is_some()) {
            return Err(Issue::error(Note::MixedAmounts));
        }
        return Ok(flows);
    }
    fill_starts(&mut flows, terms, date, trace);
    if terms.perpetual {
        extend_perpetual(&mut flows, terms, date, trace)?;
    } else {
        check_end(&mut flows, terms, date, trace)?;
    }
    Ok(flows)
}

fn draft_flow(row: &FlowRow) -> DraftFlow {
    let principal = row.principal.or(row.amount).unwrap_or(0.0);
    if !row.has_coupon() {
        return DraftFlow::repayment(row.date, principal);
    }
    let is_fixed = row.coupon.is_some() || row.rate.is_some();
    DraftFlow {
        date: row.date,
        start: row.start,
        coupon: row.coupon,
        rate: row.rate,
        fixing: if is_fixed {
            Fixing::Fixed
        } else {
            Fixing::Unknown
        },
        principal,
    }
}

fn coupons(flows: &[DraftFlow]) -> impl DoubleEndedIterator<Item = &DraftFlow> {
    flows.iter().filter(|flow| flow.has_coupon())
}

/// Refuses a negative payment to come, and warns of amounts that are likely to be mistakes.
fn check_amounts(flows: &[DraftFlow], date: Date, trace: &mut Trace) -> Result<(), Issue> {
    let is_negative =
        |flow: &DraftFlow| flow.principal < 0.0 || flow.coupon.is_some_and(|coupon| coupon < 0.0);
    if let Some(flow) = flows
        .iter()
        .find(|flow| flow.date > date && is_negative(flow))
    {
        return Err(Issue::error(Note::NegativeAmount { date: flow.date }));
    }
    if let Some(flow) = flows.iter().find(|flow| flow.principal < 0.0) {
        trace.warn(Note::CostLeftOut {
            date: flow.date,
            cost: Money(-flow.principal),
        });
    }
    // A zero after real coupons usually stands for a coupon that is not yet fixed.
    let is_zero = |flow: &DraftFlow| flow.coupon == Some(0.0);
    let mut from_first_real = coupons(flows).skip_while(|flow| is_zero(flow));
    if let Some(flow) = from_first_real.find(|flow| is_zero(flow) && flow.date > date) {
        trace.warn(Note::ZeroCoupons { from: flow.date });
    }
    Ok(())
}

/// The period between two coupon dates: whole months if they fall on one day of the month.
fn period_between(first: Date, second: Date) -> CouponPeriod {
    let months = 12 * (second.year() - first.year()) + second.month() as i32 - first.month() as i32;
    if add_months(first, months) == second {
        CouponPeriod::Months(months)
    } else {
        CouponPeriod::Days(days_between(first, second))
    }
}

/// Gives each coupon the start of its period, which is where the one before it ended.
fn fill_starts(flows: &mut [DraftFlow], terms: &Terms, date: Date, trace: &mut Trace) {
    let first_two = coupons(flows).next().zip(coupons(flows).nth(1));
    let seen = first_two.map(|(first, second)| period_between(first.date, second.date));
    let period = CouponPeriod::from_terms(terms).ok().or(seen);
    let usual_days = usual_period_days(flows, terms, date);
    let is_issued = terms.issue_date.is_none_or(|issued| issued <= date);

    let mut previous_end: Option<Date> = None;
    for flow in flows.iter_mut().filter(|flow| flow.has_coupon()) {
        match (flow.start, previous_end) {
            (None, None) => flow.start = first_start(flow.date, period, terms, date, trace),
            (None, Some(from)) => {
                flow.start = Some(from);
                // A period of over 1¾ times the usual length suggests a missing row.
                let is_long =
                    usual_days.is_some_and(|usual| 4 * days_between(from, flow.date) > 7 * usual);
                if is_long && flow.date > date {
                    trace.warn(Note::LongPeriod {
                        from,
                        to: flow.date,
                    });
                }
            }
            (Some(start), Some(from))
                if start > date && days_between(from, start) > HOLIDAY_DAYS =>
            {
                trace.warn(Note::CouponGap { from, to: start });
            }
            (Some(start), None) if start > date && is_issued => {
                trace.warn(Note::CouponGap {
                    from: date,
                    to: start,
                });
            }
            (Some(_), _) => {}
        }
        previous_end = Some(flow.date);
    }
}

/// The start of the first listed period: the issue date, else one period back, with a warning.
fn first_start(
    end: Date,
    period: Option<CouponPeriod>,
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Option<Date> {
    // The issue date starts it only if no earlier coupon fits between them.
    if let Some(issued) = terms.issue_date
        && issued < end
        && period.is_none_or(|period| issued > period.shift(end, -2))
    {
        return Some(issued);
    }
    let start = period?.shift(end, -1);
    if end > date {
        trace.warn(Note::StartAssumed { date: end, start });
    }
    Some(start)
}

/// The days in a period by the terms, else the median of the periods between coupons.
///
/// A last period with a smaller coupon is an odd one, and does not count.
fn usual_period_days(flows: &[DraftFlow], terms: &Terms, date: Date) -> Option<i32> {
    let last = coupons(flows).next_back().map(|flow| flow.date);
    let is_odd_last = |before: &DraftFlow, flow: &DraftFlow| {
        Some(flow.date) == last && flow.coupon.is_some() && flow.coupon < before.coupon
    };
    let neighbours = coupons(flows).zip(coupons(flows).skip(1));
    let mut lengths: Vec<i32> = neighbours
        .filter(|(before, flow)| flow.start.is_none() && !is_odd_last(before, flow))
        .map(|(before, flow)| days_between(before.date, flow.date))
        .collect();
    if let Ok(period) = CouponPeriod::from_terms(terms) {
        return Some(days_between(date, period.shift(date, 1)));
    }
    if lengths.is_empty() {
        return None;
    }
    lengths.sort_unstable();
    Some(lengths[(lengths.len() - 1) / 2])
}

/// Checks that the coupons reach maturity, and that something is repaid.
fn check_end(
    flows: &mut [DraftFlow],
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Result<(), Issue> {
    let last_coupon = coupons(flows).next_back().map(|flow| flow.date);
    let last_repayment = flows
        .iter()
        .rfind(|flow| flow.principal > 0.0)
        .map(|flow| flow.date);
    if let Some(last) = last_coupon
        && let Some(maturity) = last_repayment.max(terms.maturity)
        && days_between(last, maturity) > HOLIDAY_DAYS
        && maturity > date
    {
        return Err(
            Issue::missing(Note::CouponsStopShort { last, maturity }).needs(table_names::FLOWS)
        );
    }
    if last_repayment.is_some() {
        return Ok(());
    }
    let Some((last, face)) = flows.last_mut().zip(terms.face) else {
        return Err(Issue::error(Note::NoPrincipal));
    };
    last.principal = face.0;
    trace.warn(Note::FaceAssumed {
        face,
        date: last.date,
    });
    Ok(())
}

/// Repeats a perpetual's last known coupon for 100 years.
fn extend_perpetual(
    flows: &mut Vec<DraftFlow>,
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Result<(), Issue> {
    let face = terms.face.ok_or_else(|| term_missing(Term::Face))?;
    let last = *coupons(flows)
        .next_back()
        .ok_or_else(|| term_missing(Term::CouponRate))?;
    let period = match (CouponPeriod::from_terms(terms), last.start) {
        (Ok(period), _) => period,
        (Err(_), Some(start)) => period_between(start, last.date),
        (Err(issue), None) => return Err(issue),
    };
    let until = add_months(date, PERPETUAL_MONTHS);

    flows.retain(|flow| flow.date <= last.date);
    for count in 1.. {
        let end = period.shift(last.date, count);
        if end > until {
            break;
        }
        let start = Some(period.shift(last.date, count - 1));
        flows.push(DraftFlow {
            date: end,
            start,
            ..last
        });
    }
    for flow in flows.iter_mut() {
        flow.principal = 0.0;
    }
    if let Some(last) = flows.last_mut() {
        last.principal = face.0;
    }
    trace.reading(CONVENTIONS, Note::Perpetual { until });
    Ok(())
}
