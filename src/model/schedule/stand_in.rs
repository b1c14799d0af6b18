//! What serves a market price where the data gives no schedule.

use super::draft::PERPETUAL_MONTHS;
use super::quotation::{PublishedFaces, SoundPeriod};
use super::resolve::Projection;
use super::{Fixing, Flow, Schedule};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::model::security::{BondType, FlowRow, Terms};
use crate::model::{Case, Date, Security};

impl Schedule {
    /// A stand-in for a schedule that the data does not give, where a market price needs none.
    ///
    /// It never covers up faulty input.
    pub(super) fn for_market_prices(
        security: &Security,
        case: &Case,
        published: PublishedFaces,
        date: Date,
        why: Issue,
    ) -> Result<Self, Issue> {
        if let Some(running) = Self::for_running_period(security, case, date) {
            return Ok(Self {
                published,
                missing_flows: Some(why),
                ..running
            });
        }
        let terms = &security.terms;
        let has_no_flows = !security.flows.iter().any(FlowRow::pays);
        let has_period = terms.coupon_period_days.is_some() || terms.coupons_per_year.is_some();
        let has_own_terms = !terms.rests_on_exchange_row && has_period;
        let is_undescribed = has_no_flows && (!has_own_terms || terms.defaulted);
        let lacks_data = why.is_missing_data() || is_undescribed;
        let has_accrued = !published.is_empty() || terms.defaulted;
        let quoted_face = || security.quotes.iter().rev().find_map(|quote| quote.face);
        let Some(face) = terms.face.or_else(quoted_face) else {
            return Err(why);
        };
        if !lacks_data || !has_accrued {
            return Err(why);
        }
        let repayment = Flow {
            date: terms.maturity.unwrap_or(add_months(date, PERPETUAL_MONTHS)),
            start: None,
            coupon: 0.0,
            rate: None,
            fixing: Fixing::None,
            principal: face.0,
        };
        Ok(Self {
            published,
            missing_flows: Some(why),
            ..Self::new(security, terms.clone(), vec![repayment], date)
        })
    }

    /// The running coupon period of a typed amortising or mortgage bond with no repayments.
    ///
    /// The face and the rate hold until the next coupon, which is all that a market price needs.
    fn for_running_period(security: &Security, case: &Case, date: Date) -> Option<Self> {
        let repays_early = matches!(
            security.terms.bond_type,
            BondType::Amortising | BondType::Mortgage
        );
        let has_flows = security.flows.iter().any(FlowRow::pays);
        if !repays_early || has_flows || security.terms.rests_on_exchange_row {
            return None;
        }
        let next = security.terms.next_coupon_date?;
        let terms = Terms {
            bond_type: BondType::Fixed,
            ..security.terms.clone()
        };
        let trace = &mut Trace::off();
        let bullet = Self::build(security, &terms, case, date, Projection::LastKnown, trace);
        let mut schedule = bullet.ok()?;
        if schedule.current_coupon(date)?.date != next {
            return None;
        }
        let is_needed = |flow: &Flow| flow.date == next || flow.principal > 0.0;
        schedule.flows.retain(is_needed);
        schedule.sound_period = SoundPeriod::Holding(date);
        Some(schedule)
    }
}
