//! The path of one security through the document, from its principal market to its fair value.

use super::context::Context;
use super::inputs::expert_adjustments::Adjustments;
use super::price_unit::PriceUnit;
use super::principal_market::{Market, principal_market};
use super::quotes::ObservedPrice;
use super::spreads::SpreadTable;
use super::words::{Heading, Refusal};
use super::{active_market, activity, clearing, expert, inactive_market, liquidity, model};
use crate::diagnostics::{Issue, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::portfolio::Portfolio;
use crate::model::rating::Notch;
use crate::model::schedule::Schedule;
use crate::model::{Money, Security};
use crate::tables::schema;

/// What the method gives for one security.
#[derive(Clone, Debug)]
pub struct Valuation {
    pub fair: FairValue,
    /// Whether the principal market is active and has a recent price.
    pub active: bool,
    /// The rating whose spread the model took.
    pub notch: Option<Notch>,
    /// §9, for one security in its own currency. It stands beside the fair value.
    pub liquidity_adjustment: Option<Money>,
    /// The same for the whole position, in roubles.
    pub position_adjustment: Option<Money>,
}

/// The method on one date, with everything that its securities share.
pub struct Valuer {
    pub context: Context,
    /// An error here stops only the bonds that need a spread.
    pub spreads: Result<SpreadTable, Issue>,
    pub adjustments: Adjustments,
    pub portfolio: Portfolio,
}

impl Valuer {
    pub fn value(&self, security: &Security, trace: &mut Trace) -> Result<Valuation, Issue> {
        security.readable()?;
        let context = &self.context;

        // §4 to §8.2.1: a price that can be observed.
        let observed = self.observed_price(security, trace);
        let active = observed.is_some_and(|observed| observed.active);
        let schedule = self.schedule(security, trace)?;
        let unit = match &schedule {
            // Bare amounts have no face, so their model price is in money.
            Some(schedule) if schedule.bare && observed.is_none() => PriceUnit::Money,
            Some(schedule) => PriceUnit::percent_of_face(schedule, context.date, trace)?,
            None => PriceUnit::Money,
        };

        // §8.2.2 to §8.2.4: failing that, the model's price.
        let mut notch = None;
        let unadjusted = if let Some(observed) = observed {
            Ok(unit.value_from_price(observed.price, observed.level, observed.rule, trace))
        } else if let Some(schedule) = &schedule {
            let modelled = model::price(context, &self.spreads, security, schedule, unit, trace);
            notch = modelled.as_ref().ok().and_then(|modelled| modelled.notch);
            modelled.map(|modelled| modelled.fair)
        } else {
            let refusal = Refusal::ShareWithoutPrice { date: context.date };
            Err(Issue::missing(refusal).needs(&schema::QUOTES))
        };

        // §8.2.5: an expert's adjustment.
        let adjustments = self.adjustments.of_security(security);
        let fair = match expert::adjustment_in_force(adjustments, context.date, trace) {
            Some(adjustment) => expert::adjusted_value(adjustment, unadjusted, unit, trace)?,
            None => unadjusted?,
        };

        // §9: the liquidity adjustment.
        let mut liquidity_adjustment = None;
        let mut position_adjustment = None;
        if !active {
            let each = liquidity::adjustment_of_one(&context.params, fair.dirty, trace);
            liquidity_adjustment = Some(each);
            position_adjustment =
                liquidity::adjustment_of_position(context, &self.portfolio, security, each, trace);
        }
        Ok(Valuation {
            fair,
            active,
            notch,
            liquidity_adjustment,
            position_adjustment,
        })
    }

    /// Looks for a Level 1 price, and then for the prices of an inactive market.
    fn observed_price(&self, security: &Security, trace: &mut Trace) -> Option<ObservedPrice> {
        let context = &self.context;
        let market = principal_market(security, trace);
        let level_one = if market == Market::Clearing {
            clearing::price(context, security, trace)
        } else if activity::is_active(context, security, market, trace) {
            active_market::price(context, security, market, trace)
        } else {
            None
        };
        level_one.or_else(|| inactive_market::price(context, security, market, trace))
    }

    /// Resolves a bond's schedule, which even a quoted price needs for its accrued interest.
    fn schedule(&self, security: &Security, trace: &mut Trace) -> Result<Option<Schedule>, Issue> {
        if !security.is_bond() {
            return Ok(None);
        }
        trace.heading(Heading::Schedule);
        Schedule::resolve(security, &self.context.case, self.context.date, trace).map(Some)
    }
}
