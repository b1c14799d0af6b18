//! A draft schedule from a bond's terms, or from the current coupon of an exchange board row.

use super::{CONVENTIONS, Fixing, Flow, Note, Term};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::{add_days, add_months};
use crate::model::limits::Limit;
use crate::model::security::{BondType, Terms};
use crate::model::{Date, Percent, Security, days_between, table_names};

pub const PERPETUAL_MONTHS: i32 = 1200;

/// The distance from one coupon date to the next.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    Months(i32),
    Days(i32),
}

impl Step {
    pub fn of(terms: &Terms) -> Result<Self, Issue> {
        match (terms.coupon_period_days, terms.coupons_per_year) {
            (Some(days), _) => Ok(Self::Days(days as i32)),
            (None, Some(count)) if 12u32.is_multiple_of(count) => {
                Ok(Self::Months(12 / count as i32))
            }
            (None, Some(count)) => Err(Issue::error(Note::BadFrequency { count })),
            (None, None) => Err(missing(Term::CouponsPerYear)),
        }
    }

    /// Always from one anchor, so that a short month does not drag the later dates with it.
    pub fn from(self, anchor: Date, count: i32) -> Date {
        match self {
            Self::Months(months) => add_months(anchor, months.saturating_mul(count)),
            Self::Days(days) => add_days(anchor, days.saturating_mul(count)),
        }
    }
}

pub fn missing(column: Term) -> Issue {
    Issue::error(Note::TermMissing { column })
}

pub fn draft(security: &Security, date: Date, trace: &mut Trace) -> Result<Vec<Flow>, Issue> {
    let terms = &security.terms;
    let floats = terms.floating_index.is_some();
    let refuse = |why| Err(Issue::missing(why).needs(table_names::FLOWS));
    match terms.bond_type {
        BondType::Linker => return refuse(Note::Linker),
        BondType::Amortising | BondType::Mortgage => return refuse(Note::NeedsSchedule),
        BondType::Floating if !floats => return refuse(Note::NeedsSchedule),
        _ if terms.maturity.is_none() && !terms.perpetual => return refuse(Note::NoSchedule),
        _ => {}
    }
    let face = terms.face.ok_or_else(|| missing(Term::Face))?;
    let maturity = match terms.maturity.filter(|_| !terms.perpetual) {
        Some(maturity) => maturity,
        None => perpetual_end(terms, date, trace)?,
    };
    if terms.issue_date.is_some_and(|issued| issued >= maturity) {
        return Err(Issue::error(Note::IssuedAfterMaturity));
    }
    let rate = terms.coupon_rate;
    if rate.is_none() && !floats {
        return Err(missing(Term::CouponRate));
    }
    trace.step(
        CONVENTIONS,
        Note::FromTerms {
            rate: rate.unwrap_or_default(),
            maturity,
            day_count: terms.day_count,
        },
    );
    let mut flows = if rate == Some(Percent(0.0)) && !floats {
        vec![Flow {
            fixing: Fixing::None,
            coupon: 0.0,
            start: None,
            ..coupon(maturity, maturity, None)
        }]
    } else if let Some(next) = terms.next_coupon_date.filter(|_| !terms.perpetual) {
        from_current_coupon(terms, next, maturity, date, trace)?
    } else {
        roll_back(terms, maturity, date)?
    };
    if floats {
        // Only the running period's rate can be known.
        for flow in flows
            .iter_mut()
            .filter(|flow| flow.start > Some(date) || rate.is_none())
        {
            *flow = Flow {
                fixing: Fixing::Unknown,
                coupon: f64::NAN,
                rate: None,
                ..*flow
            };
        }
    }
    if let Some(last) = flows.last_mut() {
        last.principal = face.0;
    }
    Ok(flows)
}

/// A coupon that is still to be sized.
fn coupon(start: Date, end: Date, rate: Option<Percent>) -> Flow {
    Flow {
        date: end,
        start: Some(start),
        coupon: f64::NAN,
        rate,
        fixing: Fixing::Fixed,
        principal: 0.0,
    }
}

/// The last coupon date within 100 years, counted from a date that the terms give.
fn perpetual_end(terms: &Terms, date: Date, trace: &mut Trace) -> Result<Date, Issue> {
    let anchor = terms
        .next_coupon_date
        .or(terms.issue_date)
        .ok_or_else(|| missing(Term::NextCouponDate))?;
    let (step, until) = (Step::of(terms)?, add_months(date, PERPETUAL_MONTHS));
    trace.reading(CONVENTIONS, Note::Perpetual { until });
    Ok((0..)
        .map(|count| step.from(anchor, count))
        .take_while(|&end| end <= until)
        .last()
        .unwrap_or(anchor))
}

/// The periods from the one that holds `date` to `last`. The first is cut short at the issue date.
fn roll_back(terms: &Terms, last: Date, date: Date) -> Result<Vec<Flow>, Issue> {
    let step = Step::of(terms)?;
    let issued = terms.issue_date.unwrap_or(Date::MIN);
    let mut flows = Vec::new();
    for count in 0.. {
        let start = step.from(last, -count - 1).max(issued);
        flows.push(coupon(start, step.from(last, -count), terms.coupon_rate));
        Limit::Flows.check(flows.len())?;
        if start <= date.max(issued) {
            break;
        }
    }
    flows.reverse();
    Ok(flows)
}

/// A board row's coupon and period can belong to an odd first period. The later coupons follow the
/// rate, and divide the time from the next coupon to maturity evenly.
fn from_current_coupon(
    terms: &Terms,
    next: Date,
    maturity: Date,
    date: Date,
    trace: &mut Trace,
) -> Result<Vec<Flow>, Issue> {
    let mut flows = roll_back(terms, next.min(maturity), date.min(add_days(next, -1)))?;
    if let Some((current, size)) = flows
        .last_mut()
        .zip(terms.next_coupon.filter(|size| size.0 > 0.0))
    {
        current.coupon = size.0;
    }
    let span = days_between(next, maturity).max(0);
    let count = later_periods(span, days_between(Step::of(terms)?.from(next, -1), next));
    Limit::Flows.check(count as usize)?;
    let end = |index: i32| {
        add_days(
            next,
            (f64::from(span) * f64::from(index) / f64::from(count)).round() as i32,
        )
    };
    flows.extend((1..=count).map(|index| coupon(end(index - 1), end(index), terms.coupon_rate)));
    trace.step(
        CONVENTIONS,
        Note::FromCurrentCoupon {
            next,
            count: count as usize,
        },
    );
    Ok(flows)
}

/// How many periods fill `span` days: of the current length if that fits, else of the nearest usual one.
fn later_periods(span: i32, current: i32) -> i32 {
    const USUAL: [i32; 4] = [30, 91, 182, 364];
    let fits = |length: &i32| span % length == 0;
    let near = |length: &i32| 2 * length > current && *length < 2 * current;
    let usual = USUAL
        .into_iter()
        .filter(fits)
        .filter(near)
        .min_by_key(|length| (length - current).abs());
    let length = Some(current).filter(fits).or(usual).unwrap_or(current);
    ((f64::from(span) / f64::from(length)).round() as i32).max(span.min(1))
}
