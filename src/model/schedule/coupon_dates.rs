//! The coupon periods that a bond's terms give, with an odd first or last one.

use super::draft::{CouponPeriod, DraftFlow};
use super::notes::Note;
use crate::diagnostics::{Issue, Trace};
use crate::math::day_count::DayCount;
use crate::model::limits::Limit;
use crate::model::security::{Origin, Terms};
use crate::model::{Date, Percent, Security, days_between};

/// A board's maturity this many days after a coupon date is that date, moved over holidays.
const MOVED_MATURITY_DAYS: i32 = 6;

/// The periods from the one that holds `date` to maturity.
pub fn coupon_periods(terms: &Terms, maturity: Date, date: Date) -> Result<Vec<DraftFlow>, Issue> {
    let period = CouponPeriod::from_terms(terms)?;
    let anchor = anchor(terms, period, maturity)?;
    let issued = terms.issue_date.unwrap_or(Date::MIN);
    let mut count = last_regular_count(terms, period, anchor, maturity);

    let mut flows = Vec::new();
    let mut end = maturity;
    loop {
        let regular_start = period.shift(anchor, count);
        let start = if terms.first_coupon_date == Some(end) {
            terms.issue_date.unwrap_or(regular_start)
        } else {
            regular_start.max(issued)
        };
        flows.push(DraftFlow::coupon_at_rate(start, end, terms.coupon_rate));
        Limit::Flows.check(flows.len())?;
        if start <= date.max(issued) || terms.first_coupon_date == Some(end) {
            break;
        }
        end = start;
        count -= 1;
    }
    flows.reverse();
    Ok(flows)
}

/// Makes the stated next coupon the first, if regular periods would put a first one before it that
/// is still to come on the valuation date.
pub fn with_long_first_period(terms: &Terms, valuation_date: Date, trace: &mut Trace) -> Terms {
    let mut terms = terms.clone();
    if terms.origin == Origin::Stated
        && terms.first_coupon_date.is_none()
        && let (Some(issued), Some(next)) = (terms.issue_date, terms.next_coupon_date)
        && let Some(maturity) = terms.maturity
        && let Ok(periods) = coupon_periods(&terms, maturity, issued)
        && let [first, second, ..] = periods.as_slice()
        && first.date > valuation_date
        && second.date == next
    {
        let date = first.date;
        trace.warn(Note::FirstPeriodLong { date, next });
        terms.first_coupon_date = Some(next);
    }
    if let Some(doubt) = coupon_before_stated_next(&terms, valuation_date) {
        trace.warn(doubt);
    }
    terms
}

/// Notices a regular coupon before the stated next one, where a long first period would have none.
///
/// There is no doubt once the issue date shows that a first coupon is already due.
fn coupon_before_stated_next(terms: &Terms, valuation_date: Date) -> Option<Note> {
    if terms.origin != Origin::Stated || terms.first_coupon_date.is_some() {
        return None;
    }
    let next = terms.next_coupon_date?;
    let periods = coupon_periods(terms, terms.maturity?, valuation_date).ok()?;
    let running = periods.first()?;
    let may_be_first = terms.issue_date.is_none() || running.start == terms.issue_date;
    if !may_be_first || running.date >= next || terms.coupon_rate == Some(Percent::ZERO) {
        return None;
    }
    let date = running.date;
    Some(Note::CouponAssumed { date, next })
}

/// The date that regular periods are counted from: maturity, unless a stated coupon date is off
/// its steps.
fn anchor(terms: &Terms, period: CouponPeriod, maturity: Date) -> Result<Date, Issue> {
    let stated = stated_coupon_dates(terms, maturity);
    for date in [terms.first_coupon_date, terms.penultimate_coupon_date] {
        if let Some(date) = date
            && (date > maturity || terms.issue_date.is_some_and(|issued| date <= issued))
        {
            return Err(Issue::error(Note::CouponOutsideLife { date }));
        }
    }
    if terms.penultimate_coupon_date.is_some()
        && terms.penultimate_coupon_date < terms.first_coupon_date
    {
        return Err(Issue::error(Note::PenultimateBeforeFirst));
    }
    let fits = |anchor: Date| stated.iter().all(|&date| period.reaches(anchor, date));
    let mut candidates = std::iter::once(maturity).chain(stated.iter().copied());
    candidates.find(|&anchor| fits(anchor)).ok_or_else(|| {
        Issue::error(Note::CouponDatesApart {
            first: stated[0],
            second: stated[stated.len() - 1],
        })
    })
}

/// The coupon dates before maturity that the terms state.
fn stated_coupon_dates(terms: &Terms, maturity: Date) -> Vec<Date> {
    let all = [
        terms.first_coupon_date,
        terms.next_coupon_date,
        terms.penultimate_coupon_date,
    ];
    let stated = all.into_iter().flatten();
    stated.filter(|&date| date < maturity).collect()
}

/// How many periods after the anchor the last period starts.
fn last_regular_count(terms: &Terms, period: CouponPeriod, anchor: Date, maturity: Date) -> i32 {
    if let Some(penultimate) = terms.penultimate_coupon_date
        && penultimate < maturity
    {
        return period.count_up_to(anchor, penultimate);
    }
    let count = period.count_up_to(anchor, maturity);
    let days_left = days_between(period.shift(anchor, count), maturity);
    let is_moved = terms.origin == Origin::Board && count > 0 && days_left <= MOVED_MATURITY_DAYS;
    if days_left == 0 || is_moved {
        count - 1
    } else {
        count
    }
}

/// The period in days that a rouble bond with only its coupons a year may have in place of months.
pub fn days_in_place_of_months(security: &Security) -> Option<u32> {
    let terms = &security.terms;
    let is_open = security.in_roubles()
        && !security.is_government()
        && terms.coupon_period_days.is_none()
        && terms.day_count == DayCount::Act365
        && terms.coupon_rate != Some(Percent::ZERO)
        && !security.has_listed_coupons();
    if !is_open {
        return None;
    }
    usual_period_days(terms.coupons_per_year?)
}

/// The days that Russian issuers take for a year, a half, a quarter or a month.
pub fn usual_period_days(coupons_per_year: u32) -> Option<u32> {
    match coupons_per_year {
        1 | 2 | 4 => Some(364 / coupons_per_year),
        12 => Some(30),
        _ => None,
    }
}

/// What a bond's dates tell of a period that is given only as coupons a year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DaysOrMonths {
    Days(u32),
    Months,
    /// No date tells, so months are kept. The days are the other possibility.
    Unknown(u32),
}

/// Lets the issue date or a coupon date decide. Months win when both fit or neither does.
pub fn days_or_months(security: &Security) -> DaysOrMonths {
    let terms = &security.terms;
    let (Some(days), Some(maturity), Ok(months)) = (
        days_in_place_of_months(security),
        security.last_date(),
        CouponPeriod::from_terms(terms),
    ) else {
        return DaysOrMonths::Months;
    };
    let mut dates = stated_coupon_dates(terms, maturity);
    if terms.first_coupon_date.is_none() {
        dates.extend(terms.issue_date);
    }
    if dates.is_empty() {
        return DaysOrMonths::Unknown(days);
    }
    let in_days = CouponPeriod::Days(days as i32);
    // The last period may be odd, so two coupon dates tell more than maturity does.
    let anchor = match stated_coupon_dates(terms, maturity)[..] {
        [first, .., last] if first != last => last,
        _ => maturity,
    };
    let mut spans: Vec<(Date, Date)> = dates.into_iter().map(|date| (anchor, date)).collect();
    if terms.first_coupon_date.is_none() {
        // With an odd last period, only the span from issue to the next coupon is whole.
        spans.extend(terms.next_coupon_date.zip(terms.issue_date));
    }
    for (anchor, date) in spans {
        match (months.reaches(anchor, date), in_days.reaches(anchor, date)) {
            (true, false) => return DaysOrMonths::Months,
            (false, true) => return DaysOrMonths::Days(days),
            (true, true) | (false, false) => {}
        }
    }
    DaysOrMonths::Months
}
