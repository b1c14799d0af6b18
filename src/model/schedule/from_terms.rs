//! A draft schedule from a bond's terms, or from the current coupon of an exchange board row.

use super::coupon_dates::coupon_periods;
use super::draft::{CouponPeriod, DraftFlow, PERPETUAL_MONTHS, term_missing};
use super::notes::{Note, Term};
use super::{CONVENTIONS, Fixing, FixingRule};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::{add_days, add_months};
use crate::model::limits::Limit;
use crate::model::security::{BondType, Origin, Terms};
use crate::model::{Date, Money, Percent, days_between, table_names};

pub fn draft(terms: &Terms, date: Date, trace: &mut Trace) -> Result<Vec<DraftFlow>, Issue> {
    if let Some(why) = why_flows_are_needed(terms) {
        return Err(Issue::missing(why).needs(table_names::FLOWS));
    }
    let face = terms.face.ok_or_else(|| term_missing(Term::Face))?;
    let maturity = match terms.maturity {
        Some(maturity) if !terms.perpetual => maturity,
        _ => perpetual_end(terms, date, trace)?,
    };
    if terms.issue_date.is_some_and(|issued| issued >= maturity) {
        return Err(Issue::error(Note::IssuedAfterMaturity));
    }
    let floats = terms.floating_index.is_some() || terms.bond_type == BondType::Floating;
    if terms.coupon_rate.is_none() && !floats {
        return Err(term_missing(Term::CouponRate));
    }
    let rate = terms.coupon_rate.unwrap_or_default();
    let day_count = terms.day_count;
    let origin = if floats {
        Note::FromFloatingTerms {
            maturity,
            day_count,
        }
    } else {
        Note::FromTerms {
            rate,
            maturity,
            day_count,
        }
    };
    trace.step(CONVENTIONS, origin);
    if terms.has_small_face {
        trace.step(CONVENTIONS, Note::SmallFace);
    }
    if rate == Percent::ZERO && !floats {
        return Ok(vec![DraftFlow::repayment(maturity, face.0)]);
    }

    let mut flows = match terms.next_coupon_date {
        Some(next) if is_board_row(terms) => {
            from_current_coupon(terms, next, maturity, date, trace)?
        }
        _ => {
            trace.step(CONVENTIONS, period_step(terms)?);
            let flows = periods_up_to(terms, maturity, date)?;
            warn_of_first_period(terms, &flows, trace);
            flows
        }
    };
    if floats {
        reopen_later_coupons(&mut flows, terms, date);
    }
    if let Some(last) = flows.last_mut() {
        last.principal = face.0;
    }
    Ok(flows)
}

/// Why the terms alone cannot give this bond's schedule, if they cannot.
fn why_flows_are_needed(terms: &Terms) -> Option<Note> {
    match terms.bond_type {
        BondType::Linker if terms.face.is_none() || terms.maturity.is_none() => Some(Note::Linker),
        BondType::Amortising | BondType::Mortgage => Some(Note::NeedsSchedule),
        BondType::Floating if !has_floating_rate(terms) => Some(Note::NeedsSchedule),
        BondType::Fixed | BondType::Floating if terms.maturity.is_none() && !terms.perpetual => {
            Some(Note::NoSchedule)
        }
        BondType::Fixed | BondType::Floating | BondType::Linker => None,
    }
}

/// Whether a floater names its index, or at least states its running coupon.
fn has_floating_rate(terms: &Terms) -> bool {
    terms.floating_index.is_some()
        || terms.coupon_rate > Some(Percent::ZERO)
        || terms.next_coupon > Some(Money::ZERO)
}

/// Only the running period of a floater can have a known coupon, or a rate fixed in advance.
fn reopen_later_coupons(flows: &mut [DraftFlow], terms: &Terms, date: Date) {
    let is_in_arrears = terms.fixing.is_some_and(FixingRule::is_in_arrears);
    for flow in flows {
        let is_known = flow.coupon.is_some() || (flow.rate.is_some() && !is_in_arrears);
        if flow.start > Some(date) || !is_known {
            flow.fixing = Fixing::Unknown;
            flow.coupon = None;
            flow.rate = None;
        }
    }
}

/// The last coupon date within 100 years, counted from a date that the terms give.
fn perpetual_end(terms: &Terms, date: Date, trace: &mut Trace) -> Result<Date, Issue> {
    let anchor = terms
        .next_coupon_date
        .or(terms.first_coupon_date)
        .or(terms.issue_date);
    let anchor = anchor.ok_or_else(|| term_missing(Term::NextCouponDate))?;
    let period = CouponPeriod::from_terms(terms)?;
    let until = add_months(date, PERPETUAL_MONTHS);
    trace.reading(CONVENTIONS, Note::Perpetual { until });
    let coupon_dates = (0..).map(|count| period.shift(anchor, count));
    Ok(coupon_dates
        .take_while(|&end| end <= until)
        .last()
        .unwrap_or(anchor))
}

/// The periods from the one that holds `date` to `last`, with the next coupon as it is stated.
fn periods_up_to(terms: &Terms, last: Date, date: Date) -> Result<Vec<DraftFlow>, Issue> {
    let mut flows = coupon_periods(terms, last, date)?;
    if let Some(next) = terms.next_coupon_date
        && let Some(size) = terms.next_coupon
        && size > Money::ZERO
        && let Some(flow) = flows.iter_mut().find(|flow| flow.date == next.min(last))
    {
        flow.coupon = Some(size.0);
    }
    Ok(flows)
}

/// Warns if the running period is the first, and the terms leave its start in doubt.
fn warn_of_first_period(terms: &Terms, flows: &[DraftFlow], trace: &mut Trace) {
    let Some(&DraftFlow {
        date,
        start: Some(start),
        ..
    }) = flows.first()
    else {
        return;
    };
    if terms.first_coupon_date == Some(date) && terms.issue_date.is_none() {
        trace.warn(Note::StartAssumed { date, start });
    }
}

/// Whether the terms are a board's running coupon, and nothing more is known of the dates.
fn is_board_row(terms: &Terms) -> bool {
    terms.origin == Origin::Board
        && terms.coupon_period_days.is_some()
        && terms.first_coupon_date.is_none()
        && terms.penultimate_coupon_date.is_none()
        && !terms.perpetual
}

fn period_step(terms: &Terms) -> Result<Note, Issue> {
    Ok(match CouponPeriod::from_terms(terms)? {
        CouponPeriod::Days(days) => Note::PeriodInDays { days },
        CouponPeriod::Months(months) => Note::PeriodInMonths { months },
    })
}

/// The coupons of a board row, which states only the current one.
///
/// Its size and period can be those of an odd first period. So the later coupons follow the rate,
/// and divide the time from the next coupon to maturity evenly.
fn from_current_coupon(
    terms: &Terms,
    next: Date,
    maturity: Date,
    date: Date,
    trace: &mut Trace,
) -> Result<Vec<DraftFlow>, Issue> {
    let day_in_period = date.min(add_days(next, -1));
    let mut flows = periods_up_to(terms, next.min(maturity), day_in_period)?;

    let current_start = CouponPeriod::from_terms(terms)?.shift(next, -1);
    let days_left = days_between(next, maturity).max(0);
    let count = count_later_periods(days_left, days_between(current_start, next));
    Limit::Flows.check(count as usize)?;
    let end_of = |period: i32| {
        let days = f64::from(days_left) * f64::from(period) / f64::from(count);
        add_days(next, days.round() as i32)
    };
    for period in 1..=count {
        flows.push(DraftFlow::coupon_at_rate(
            end_of(period - 1),
            end_of(period),
            terms.coupon_rate,
        ));
    }
    trace.step(
        CONVENTIONS,
        Note::FromCurrentCoupon {
            next,
            count: count as usize,
        },
    );
    Ok(flows)
}

/// How many periods fill `days`: of the current length if that fits, else of the nearest usual one.
fn count_later_periods(days: i32, current_length: i32) -> i32 {
    const USUAL_LENGTHS: [i32; 4] = [30, 91, 182, 364];
    if days == 0 {
        return 0;
    }
    let fits = |length: i32| days % length == 0;
    let is_near = |length: i32| 2 * length > current_length && length < 2 * current_length;
    let length = if fits(current_length) {
        current_length
    } else {
        let usual = USUAL_LENGTHS
            .into_iter()
            .filter(|&length| fits(length) && is_near(length));
        usual
            .min_by_key(|length| (length - current_length).abs())
            .unwrap_or(current_length)
    };
    let count = (f64::from(days) / f64::from(length)).round() as i32;
    count.max(1)
}
