//! From a security's description to its schedule.

use super::floating::Floater;
use super::linker::{self, Indexation};
use super::sizing::Sizing;
use super::{BondOption, Fixing, Note, Right, Schedule, from_flows, from_terms};
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal::kopecks;
use crate::model::curve::Curves;
use crate::model::limits::Limit;
use crate::model::security::{BondType, FlowRow, Terms};
use crate::model::{Date, Money, Percent, Security};

/// A coupon within this much of a figure is that figure, rounded to a kopeck.
pub(super) const KOPECK_TOLERANCE: f64 = 0.011;

impl Schedule {
    /// The schedule as it is known on `date`. It covers that date and every later one.
    ///
    /// The flows table prevails over the terms.
    pub fn resolve(
        security: &Security,
        curves: &Curves,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        security.readable()?;
        let terms = &security.terms;
        let mut draft = if security.flows.iter().any(FlowRow::pays) {
            from_flows::draft(security, date, trace)?
        } else {
            from_terms::draft(terms, date, trace)?
        };
        Limit::Flows.check(draft.len())?;
        let mut indexation = Indexation::None;
        if terms.bond_type == BondType::Linker {
            linker::restate(&mut draft, terms, date, trace);
            indexation = Indexation::Unknown;
        }
        let index_curve = match &terms.floating_index {
            Some(name) if curves.has(name) => Some(curves.in_force(name, date, trace)?),
            _ => None,
        };
        let floater = Floater::new(security, index_curve.clone(), date);
        let sizing = Sizing::new(terms, index_curve.as_deref(), floater.as_ref(), date);
        let schedule = Self {
            flows: sizing.size_coupons(&draft),
            options: options(security, date),
            bare: security.flows.iter().any(|row| row.amount.is_some()),
            perpetual: terms.perpetual,
            day_count: terms.day_count,
            per_year: terms.coupons_per_year,
            accrual: terms.accrual,
            government: security.is_government(),
            index: terms.floating_index.clone(),
            floater,
            indexation,
        };
        schedule.report_floating_rule(date, trace);
        if let Some(doubt) = schedule.coupon_against_rate(terms, date) {
            trace.warn(doubt);
        }
        Ok(schedule)
    }

    /// Notices a running coupon that is several times off its stated rate.
    ///
    /// Such a coupon is in another unit, most often percent of face.
    fn coupon_against_rate(&self, terms: &Terms, date: Date) -> Option<Note> {
        const TIMES: f64 = 4.0;
        let flow = self.current_coupon(date)?;
        let rate = flow.rate.or(terms.coupon_rate)?;
        if flow.fixing != Fixing::Fixed || flow.coupon <= 0.0 || rate <= Percent::ZERO {
            return None;
        }
        let years = self
            .day_count
            .fraction(self.period(flow)?, flow.date)
            .value();
        let expected = self.face(date).0 * rate.0 / 100.0 * years;
        let is_equal = (flow.coupon - expected).abs() <= KOPECK_TOLERANCE;
        let is_near = (1.0 / TIMES..TIMES).contains(&(flow.coupon / expected));
        if is_equal || is_near {
            return None;
        }
        Some(Note::CouponAgainstRate {
            coupon: Money(flow.coupon),
            rate,
            expected: Money(kopecks(&[expected], 1.0)),
        })
    }
}

/// The bond's options, in date order.
///
/// A put or call among the terms counts unless the flows table has one of its kind still to come.
fn options(security: &Security, date: Date) -> Vec<BondOption> {
    let mut options = Vec::new();
    for row in &security.flows {
        for (right, strike) in [(Right::Put, row.put), (Right::Call, row.call)] {
            if let Some(strike) = strike {
                options.push(BondOption {
                    date: row.date,
                    right,
                    strike,
                });
            }
        }
    }
    for option in &security.terms.options {
        let is_superseded = options
            .iter()
            .any(|listed| listed.right == option.right && listed.date > date);
        if !is_superseded {
            options.push(*option);
        }
    }
    options.sort_by_key(|option| (option.date, option.right));
    options
}
