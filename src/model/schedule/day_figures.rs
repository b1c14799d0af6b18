//! A schedule against the face and accrued interest that were published for the day it serves.
//!
//! The check of terms tests one row on its own dates, which may be months from the valuation date.

use super::check_notes::CheckNote;
use super::quotation::{PublishedFaces, pays_between};
use super::resolve::KOPECK_TOLERANCE;
use super::{Schedule, needing_flows, outstanding};
use crate::diagnostics::Trace;
use crate::model::security::{BondType, FaceSource};
use crate::model::{Date, Money, Security};

impl Schedule {
    /// Lets the day's published figures serve a market price where the schedule's own differ, or
    /// are a guess from another day's row. Returns the first figure that differs.
    pub(super) fn defer_to_day(
        &mut self,
        security: &Security,
        date: Date,
        trace: &mut Trace,
    ) -> Option<CheckNote> {
        let face = self.face(date);
        if self.bare || face <= Money::ZERO || overrides_published_face(security, face, date) {
            return None;
        }
        let mut published = PublishedFaces::of_day(security, date, face);
        let mut figures = published.face_and_accrued(date, &self.flows, &mut Trace::off());
        let is_of_another_day = self.is_guessed && day_of_row(security) != Some(date);
        let replaces_guess = is_of_another_day && figures.is_some();
        if figures.is_none()
            && let Some(row_day) = self.stepped_back_from(security, date)
        {
            // A closed day has no row of its own, but the days around it may serve.
            published = PublishedFaces::gather(security, date, date);
            figures = published.face_and_accrued(date, &self.flows, &mut Trace::off());
            if figures.is_none() {
                trace.raise(needing_flows(CheckNote::SteppedBack { row_day, date }));
            }
        }
        let miss = match figures {
            Some((face, accrued)) => self
                .face_miss(face, date)
                .or_else(|| self.accrued_miss(security, accrued, date)),
            None => {
                let face = self.published_face_in_force(security, date)?;
                let miss = self.face_miss(face, date)?;
                self.face_of_day = Some((date, face));
                Some(miss)
            }
        };
        if miss.is_some() || replaces_guess {
            self.published = published;
            self.is_overruled = true;
        }
        miss
    }

    /// The face that was published for `date`, or for an earlier day if nothing was paid since.
    fn published_face_in_force(&self, security: &Security, date: Date) -> Option<Money> {
        let (day, face) = security.last_published_face(date)?;
        if !self.keeps_face(day, date) {
            return None;
        }
        Some(face)
    }

    /// Whether the face of one day is still the face on a later one.
    pub fn keeps_face(&self, from: Date, to: Date) -> bool {
        from == to || !(self.is_linker() || pays_between(&self.flows, from, to))
    }

    /// The day of the row that a guess comes from, if `date` is in an earlier coupon period.
    fn stepped_back_from(&self, security: &Security, date: Date) -> Option<Date> {
        let terms = &security.terms;
        // The series of such a federal bond tells that it never amortised or changed its rate.
        let is_constant = security.is_government()
            && terms.is_type_stated
            && matches!(terms.bond_type, BondType::Fixed | BondType::Linker);
        let row_day = day_of_row(security)?;
        if self.is_guessed && !is_constant && self.current_coupon(date)?.date <= row_day {
            Some(row_day)
        } else {
            None
        }
    }

    fn face_miss(&self, published: Money, date: Date) -> Option<CheckNote> {
        let ours = self.face(date);
        if is_same_money(ours, published) {
            return None;
        }
        Some(CheckNote::FaceMiss {
            ours,
            published,
            date,
        })
    }

    fn accrued_miss(&self, security: &Security, published: Money, date: Date) -> Option<CheckNote> {
        if self.estimates_accrued(date) || self.reproduces_board_of(security, date) {
            return None;
        }
        let ours = self.accrued(date, &mut Trace::off()).ok()?;
        if is_same_money(ours, published) {
            return None;
        }
        Some(CheckNote::AccruedMiss {
            ours,
            published,
            date,
        })
    }

    /// Whether the schedule gives the accrued interest that the day's board has for settlement.
    ///
    /// Bringing that figure back to the trading day is less exact than the bond's own day count.
    fn reproduces_board_of(&self, security: &Security, date: Date) -> bool {
        let mut boards = security.boards();
        let row = boards.find(|row| row.trading_day == Some(date));
        let Some((day, published)) = row.and_then(|row| row.accrued_date.zip(row.accrued)) else {
            return false;
        };
        let is_same_period = self.current_coupon(day) == self.current_coupon(date);
        let ours = self.accrued(day, &mut Trace::off());
        is_same_period && ours.is_ok_and(|ours| is_same_money(ours, published))
    }

    /// The face that a bond in default still owes, which outlives its maturity.
    ///
    /// The exchange's face knows of missed repayments, so it prevails until the next is due.
    pub(super) fn unpaid_face(&self, security: &Security, date: Date, trace: &mut Trace) -> Money {
        let scheduled = self.face_with_final_repayment(date);
        if let Some((day, face)) = security.last_published_face(date)
            && self.face_with_final_repayment(day) == scheduled
            && !overrides_published_face(security, scheduled, day)
        {
            return face;
        }
        let repaid = Money(outstanding(&self.flows)) - scheduled;
        if !is_same_money(repaid, Money::ZERO) {
            trace.warn(CheckNote::RepaymentsTakenAsMade { repaid, date });
        }
        scheduled
    }

    /// The face after `date`, if every repayment but the final one is made when it is due.
    fn face_with_final_repayment(&self, date: Date) -> Money {
        let last = self.flows.iter().rfind(|flow| flow.principal > 0.0);
        let final_repayment = Money(last.map_or(0.0, |flow| flow.principal));
        self.face(date).max(final_repayment)
    }
}

/// The trading day of the exchange's row that gives the terms.
pub(super) fn day_of_row(security: &Security) -> Option<Date> {
    let row = security.board_row().or(security.published.last())?;
    row.trading_day.or(row.accrued_date)
}

/// Whether `face` is one that the user typed in place of the exchange's, as their rows may.
fn overrides_published_face(security: &Security, face: Money, date: Date) -> bool {
    let terms = &security.terms;
    let is_typed = terms.face_source == FaceSource::OwnTerms && terms.face == Some(face);
    let published = security.last_published_face(date);
    is_typed && published.is_some_and(|(_, published)| !is_same_money(published, face))
}

/// Whether two amounts differ by no more than rounding to a kopeck can make them.
pub fn is_same_money(one: Money, other: Money) -> bool {
    (one - other).abs() <= Money(KOPECK_TOLERANCE)
}
