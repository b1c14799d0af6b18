//! A floater's coupons under stress. Clause 3.4 does not say how they move.

use std::borrow::Cow;

use super::CLAUSE;
use super::params::Floaters;
use super::scenario::{Plan, Quarter};
use super::start::Start;
use super::steps::Step;
use crate::diagnostics::{Issue, Trace};
use crate::model::schedule::UnfixedCoupon;
use crate::model::{Percent, Text};

/// The coupons that the scenarios move, which by default is none of them.
pub fn moving_coupons(
    unfixed: Vec<UnfixedCoupon>,
    rule: Floaters,
    trace: &mut Trace,
) -> Vec<UnfixedCoupon> {
    if unfixed.is_empty() {
        return unfixed;
    }
    match rule {
        Floaters::Projected => {
            trace.reading(CLAUSE, Step::CouponsStay);
            trace.raise(Issue::warning(Step::CouponsStay));
            Vec::new()
        }
        Floaters::Follow => {
            trace.reading(CLAUSE, Step::CouponsFollow);
            unfixed
        }
    }
}

impl Start {
    /// Warns if some quarter's price counts a coupon that a later quarter moves by another change.
    pub fn warn_of_later_changes(&self, plan: &Plan, currency: &Text, trace: &mut Trace) {
        let Some(last_coupon) = self.moving_coupons.last() else {
            return;
        };
        let ends = &plan.quarter_ends;
        let last_quarter = ends.partition_point(|&end| end < last_coupon.date);
        let two_year_change = |quarter: &Quarter| {
            let [change, ..] = quarter.rates.change_since(self.rates);
            change
        };
        let varies = |path: &[Quarter]| {
            let mut pairs = path.windows(2).take(last_quarter);
            pairs.any(|pair| two_year_change(&pair[0]) != two_year_change(&pair[1]))
        };
        if plan.paths_in(currency).any(|(_, path)| varies(path)) {
            trace.warn(Step::CouponsAhead);
        }
    }

    /// The bond with the payments that it makes along one scenario's path.
    ///
    /// Each moving coupon takes the change in the 2-year rate from the start to the quarter in which
    /// it is paid. After the scenario's end, the last quarter's rate holds.
    pub fn along(&self, plan: &Plan, path: &[Quarter]) -> Cow<'_, Self> {
        let Some(last_quarter) = path.last() else {
            return Cow::Borrowed(self);
        };
        if self.moving_coupons.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut moved = self.clone();
        for coupon in std::mem::take(&mut moved.moving_coupons) {
            let index = plan.quarter_ends.partition_point(|&end| end < coupon.date);
            let quarter = path.get(index).unwrap_or(last_quarter);
            let [two_year_change, ..] = quarter.rates.change_since(self.rates);
            let change = coupon.change(Percent(two_year_change.pct()));
            let payments = &mut moved.payments;
            if let Ok(found) = payments.binary_search_by_key(&coupon.date, |payment| payment.date) {
                payments[found].coupon = (payments[found].coupon + change.0).max(0.0);
            }
        }
        Cow::Owned(moved)
    }
}
