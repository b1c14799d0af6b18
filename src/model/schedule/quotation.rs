//! The face and accrued interest that turn a market price into money.
//!
//! They come from the schedule if it is sound, and otherwise from the exchange's own row.

use super::check_notes::CheckNote;
use super::{CONVENTIONS, Fixing, Flow, Note, Schedule, needing_flows};
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal::{self, kopecks};
use crate::model::market::{Dated, on_day, up_to};
use crate::model::published::{Publication, Published, RunningCoupon};
use crate::model::{Date, Money, Security, days_between, table_names};

/// The longest run of days with no trading that a history's figures are carried over.
const MOST_CLOSED_DAYS: i32 = 14;

/// The coupon periods in which a schedule's own face and accrued interest can be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SoundPeriod {
    Every,
    /// Only the one that holds this day.
    Holding(Date),
}

/// The face and accrued interest that were published for a bond.
#[derive(Clone, Debug, Default)]
pub struct PublishedFaces {
    /// From its quotes, in date order.
    days: Vec<PublishedDay>,
    rows: Vec<Published>,
}

#[derive(Clone, Copy, Debug)]
struct PublishedDay {
    date: Date,
    face: Money,
    accrued: Money,
}

impl PublishedDay {
    /// Whether a later day shows no sign of a coupon or a repayment since this one.
    fn is_in_period_of(&self, later: &Self) -> bool {
        later.face == self.face
            && later.accrued >= self.accrued
            && days_between(self.date, later.date) <= MOST_CLOSED_DAYS
    }
}

/// The earliest day in the last one's coupon period, if there is another.
fn first_of_period(days: &[PublishedDay]) -> Option<&PublishedDay> {
    let pairs = days.windows(2).rev();
    let in_period = pairs.take_while(|pair| pair[0].is_in_period_of(&pair[1]));
    in_period.last()?.first()
}

impl Dated for PublishedDay {
    fn date(&self) -> Date {
        self.date
    }
}

impl PublishedFaces {
    /// Gathers them, the rows nearest to `date` first. An undated row is for the valuation date.
    pub fn gather(security: &Security, date: Date, valuation_date: Date) -> Self {
        let days = security.quotes.iter().filter_map(|quote| {
            Some(PublishedDay {
                date: quote.date,
                face: quote.face.or(security.terms.face)?,
                accrued: quote.accrued?,
            })
        });
        let mut rows = [security.published.as_slice(), &security.earlier_boards].concat();
        rows.retain(|row| row.face.is_some() && row.accrued.is_some());
        for row in &mut rows {
            row.accrued_date.get_or_insert(valuation_date);
        }
        rows.sort_by_key(|row| {
            let day = row.trading_day.or(row.accrued_date).unwrap_or(date);
            (
                row.source != Publication::Own,
                days_between(day, date).abs(),
            )
        });
        Self {
            days: days.collect(),
            rows,
        }
    }

    /// Gathers only the quote and the board of one trading day. `face` serves a quote with none.
    pub fn of_day(security: &Security, date: Date, face: Money) -> Self {
        let quote = on_day(&security.quotes, date);
        let day = quote.and_then(|quote| {
            Some(PublishedDay {
                date,
                face: security.published_face(date).unwrap_or(face),
                accrued: quote.accrued?,
            })
        });
        let boards = security.boards();
        let of_day = boards.filter(|row| row.trading_day == Some(date));
        Self {
            days: day.into_iter().collect(),
            rows: of_day.cloned().collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.days.is_empty() && self.rows.is_empty()
    }

    /// Finds the figures for `date`. A history is never carried across a payment of `flows`.
    pub fn face_and_accrued(
        &self,
        date: Date,
        flows: &[Flow],
        trace: &mut Trace,
    ) -> Option<(Money, Money)> {
        if let Some(&PublishedDay { face, accrued, .. }) = on_day(&self.days, date) {
            return Some(as_published(face, accrued, date, trace));
        }
        let of_row = self.rows.iter().find_map(|row| from_row(row, date, trace));
        of_row.or_else(|| self.carried_over_closed_days(date, flows, trace))
    }

    /// Carries the last published day to `date`, at the pace at which interest was accruing.
    fn carried_over_closed_days(
        &self,
        date: Date,
        flows: &[Flow],
        trace: &mut Trace,
    ) -> Option<(Money, Money)> {
        let earlier = up_to(&self.days, date);
        let last = earlier.last()?;
        let days_on = days_between(last.date, date);
        if days_on > MOST_CLOSED_DAYS || pays_between(flows, last.date, date) {
            return None;
        }
        let other = match self.days.get(earlier.len()) {
            Some(next) if last.is_in_period_of(next) => next,
            // A coupon or a repayment fell between the two days, and nothing says when.
            Some(_) => return None,
            None => first_of_period(earlier)?,
        };
        let daily = (other.accrued - last.accrued) / f64::from(days_between(last.date, other.date));
        let accrued = Money(decimal::round(
            (last.accrued + daily * f64::from(days_on)).0,
            2,
        ));
        let estimate = CheckNote::Carried {
            face: last.face,
            from: last.date,
            accrued,
        };
        trace.step(CONVENTIONS, estimate.clone());
        trace.raise(needing_flows(estimate));
        Some((last.face, accrued))
    }
}

impl Schedule {
    /// The face and the accrued interest, which turn a clean price into money and back.
    ///
    /// They are the published ones if the schedule is missing, is a contradicted guess, differs
    /// from the day's own figures, or only estimates the running coupon.
    pub fn face_and_accrued(&self, date: Date, trace: &mut Trace) -> Result<(Money, Money), Issue> {
        if self.bare {
            return Err(Issue::error(Note::BareAmounts));
        }
        if let Some(face) = self.defaulted_face {
            trace.reading(CONVENTIONS, CheckNote::DefaultedFace { face });
            return Ok((face, Money::ZERO));
        }
        if let Some(published) = self.published.face_and_accrued(date, &self.flows, trace) {
            return Ok(published);
        }
        self.require_sound_period(date)?;
        let face = self.face(date);
        if face <= Money::ZERO {
            return Err(self.redeemed(date));
        }
        if let Some((day, published)) = self.face_of_day
            && day == date
        {
            return self.on_published_face(published, date, trace);
        }
        trace.step(CONVENTIONS, Note::Face { face, date });
        Ok((face, self.accrued(date, trace)?))
    }

    /// Brings the schedule's accrued interest to a face that was published without any.
    fn on_published_face(
        &self,
        face: Money,
        date: Date,
        trace: &mut Trace,
    ) -> Result<(Money, Money), Issue> {
        let own_face = self.face(date);
        let own_accrued = self.accrued(date, trace)?;
        let accrued = Money(self.terms.interest(&[own_accrued.0, face.0], own_face.0));
        let estimate = CheckNote::ScaledToFace {
            face,
            own_face,
            accrued,
        };
        trace.step(CONVENTIONS, estimate.clone());
        trace.raise(needing_flows(estimate));
        Ok((face, accrued))
    }

    /// Fails if the schedule's own face and accrued interest cannot be believed on `date`.
    fn require_sound_period(&self, date: Date) -> Result<(), Issue> {
        let SoundPeriod::Holding(day) = self.sound_period else {
            return self.require_flows();
        };
        let holds_day = |coupon: &Flow| coupon.start <= Some(day.min(date)) && day < coupon.date;
        if self.current_coupon(date).is_none_or(holds_day) {
            return Ok(());
        }
        self.require_flows()?;
        Err(Issue::missing(CheckNote::OutsidePeriod { date }).needs(table_names::FLOWS))
    }

    /// Whether the interest that is accruing on `date` is only an estimate, or has none.
    pub(super) fn estimates_accrued(&self, date: Date) -> bool {
        self.current_coupon(date).is_some_and(|flow| {
            let is_open = matches!(
                flow.fixing,
                Fixing::Forward | Fixing::LastKnown | Fixing::Unknown
            );
            is_open || self.lacks_daily_fixings(flow, date)
        })
    }
}

/// Whether a payment falls, or a coupon period begins, later than `after` and no later than `until`.
pub(super) fn pays_between(flows: &[Flow], after: Date, until: Date) -> bool {
    let is_between = |day: Date| after < day && day <= until;
    flows
        .iter()
        .any(|flow| is_between(flow.date) || flow.start.is_some_and(is_between))
}

fn as_published(face: Money, accrued: Money, date: Date, trace: &mut Trace) -> (Money, Money) {
    let step = CheckNote::FromRow {
        face,
        accrued,
        date,
    };
    trace.step(CONVENTIONS, step);
    (face, accrued)
}

/// Brings a row's figures to `date`. `None` if that is outside the row's running coupon period.
fn from_row(row: &Published, date: Date, trace: &mut Trace) -> Option<(Money, Money)> {
    let from = row.accrued_date?;
    let published = row.accrued?;
    let face = if date < from {
        row.face?
    } else {
        row.settlement_face.or(row.face)?
    };
    if date == from {
        return Some(as_published(face, published, date, trace));
    }
    let Some(coupon) = row.running_coupon else {
        // A discount bond has no coupon, and nothing accrues on it.
        let is_of_the_day = row.trading_day == Some(date) && published == Money::ZERO;
        if !is_of_the_day {
            return None;
        }
        return Some(as_published(face, published, date, trace));
    };
    if !(coupon.start..coupon.end).contains(&date) {
        return None;
    }
    let is_mid_period = coupon.start < from && from < coupon.end;
    if is_mid_period && published == Money::ZERO {
        trace.step(CONVENTIONS, CheckNote::Flat);
        return Some(as_published(face, published, from, trace));
    }
    if let Some(amount) = coupon.amount {
        let accrued = moved_by_coupon(published, from, date, coupon, amount);
        let step = CheckNote::MovedByCoupon {
            face,
            from,
            accrued,
        };
        trace.step(CONVENTIONS, step);
        return Some((face, accrued));
    }
    if !is_mid_period {
        return None;
    }
    let elapsed_by = |day| f64::from(days_between(coupon.start, day));
    let accrued = Money(kopecks(&[published.0, elapsed_by(date)], elapsed_by(from)));
    let estimate = CheckNote::MovedByDays {
        face,
        from,
        accrued,
    };
    trace.step(CONVENTIONS, estimate.clone());
    trace.raise(needing_flows(estimate));
    Some((face, accrued))
}

/// Moves the accrued interest published for `from` by the coupon's share of the days between.
fn moved_by_coupon(
    published: Money,
    from: Date,
    date: Date,
    coupon: RunningCoupon,
    amount: Money,
) -> Money {
    let length = f64::from(days_between(coupon.start, coupon.end));
    let share_by = |day| {
        let elapsed = days_between(coupon.start, day);
        Money(kopecks(&[amount.0, elapsed.into()], length))
    };
    // A figure for the coupon date or later belongs to the next period.
    if from >= coupon.end {
        return share_by(date);
    }
    let moved = published + share_by(date) - share_by(from);
    Money(decimal::round(moved.0, 2)).max(Money::ZERO)
}
