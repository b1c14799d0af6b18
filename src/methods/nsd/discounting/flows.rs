//! §4.9 and §6.1: a bond's payments on one day, their value at a spread, and the spread of a price.

use std::borrow::Cow;

use super::Quotation;
use crate::diagnostics::{Issue, Trace};
use crate::math::root::NoRoot;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::clauses;
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::options::OptionChain;
use crate::methods::nsd::params::Params;
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::pricing::{Base, Pricing};
use crate::model::schedule::{Horizon, Schedule};
use crate::model::{Case, CleanPrice, Date, Money, Spread};
use crate::tables::schema;

/// The search for the spread of a bond with options stops at this relative error in its price.
const PRICE_TOLERANCE: f64 = 1e-12;
const MOST_STEPS: usize = 200;

/// §6.1: finds the nearest put or call after `date`, else maturity.
pub fn nearest_horizon(schedule: &Schedule, date: Date) -> Horizon {
    match schedule.options_after(date).next() {
        Some(option) => Horizon::from(option),
        None => schedule.maturity(),
    }
}

/// A bond's payments after one day, ready to be discounted on that day's base curve.
pub struct CashFlows<'a> {
    schedule: &'a Schedule,
    /// They run to the nearest option, or to maturity where every option is weighed.
    payments: Pricing,
    /// `None` unless the bond has options ahead, and every one is weighed.
    options: Option<OptionChain>,
}

impl<'a> CashFlows<'a> {
    /// Lays out the payments on the valuation date, and says in the working how far they run.
    pub fn on_valuation_date(
        day: BondOnDay,
        schedule: &'a Schedule,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let BondOnDay { bond, date, .. } = day;
        let params = day.params();
        let curves = day.history.case().curves();
        let base =
            Base::from_curve(curves.in_force(bond.edition.base_curve_name(params), date, trace)?);

        let clause = day.cite(clauses::CURVE);
        if !bond.edition.is_rouble() {
            let day_count = bond.edition.convention(params).day_count;
            trace.reading(clause, Reading::DayCount { day_count });
            if bond.weighs_all_options || bond.is_junior {
                trace.reading(clause, Reading::BorrowedOptions);
            }
        }
        if !bond.weighs_all_options {
            trace.step(clause, horizon_step(nearest_horizon(schedule, date)));
        }
        Self::new(bond, schedule, date, base, params, trace)
    }

    /// Lays out the payments on a day of the history.
    ///
    /// Flows that were pasted from a later coupon period on do not cover that day.
    pub fn on_past_day(
        bond: &'a Bond,
        date: Date,
        case: &Case,
        params: &Params,
    ) -> Result<Self, Issue> {
        let first_start = bond.schedule.flows.iter().find_map(|flow| flow.start);
        if let Some(start) = first_start
            && start > date
        {
            return Err(Issue::missing(Notice::BeforeSchedule { start }).needs(&schema::FLOWS));
        }
        let name = bond.edition.base_curve_name(params);
        let base = Base::from_curve(case.curves().find(name, date)?.clone());
        Self::new(bond, &bond.schedule, date, base, params, &mut Trace::off())
    }

    fn new(
        bond: &Bond,
        schedule: &'a Schedule,
        date: Date,
        base: Base,
        params: &Params,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let horizon = if bond.weighs_all_options {
            schedule.maturity()
        } else {
            nearest_horizon(schedule, date)
        };
        let payments = schedule.payments(date, horizon, trace)?;
        let payments = Pricing::new(date, payments, base, bond.edition.convention(params));
        let options = if bond.weighs_all_options {
            OptionChain::new(schedule, &payments)
        } else {
            None
        };
        Ok(Self {
            schedule,
            payments,
            options,
        })
    }

    /// Gives the payments that are made at this spread.
    ///
    /// With rates known, the recursion of §6.2–6.5 ends the bond at one option or at none. So the
    /// bond's value is that of its payments up to there.
    pub fn paid_at(&self, spread: Spread, trace: &mut Trace) -> Result<Cow<'_, Pricing>, Issue> {
        let all = &self.payments;
        let exercised = match &self.options {
            Some(options) => options.first_exercised(all, spread, trace),
            None => None,
        };
        let Some(horizon) = exercised else {
            return Ok(Cow::Borrowed(all));
        };
        let paid = self
            .schedule
            .payments(all.date, horizon, &mut Trace::off())?;
        let paid = Pricing::new(all.date, paid, all.base.clone(), all.convention);
        Ok(Cow::Owned(paid))
    }

    pub fn clean_from_spread(
        &self,
        spread: Spread,
        quotation: Quotation,
    ) -> Result<CleanPrice, Issue> {
        let trace = &mut Trace::off();
        let dirty = self.paid_at(spread, trace)?.value(spread, trace)?;
        Ok(quotation.clean_from_dirty(dirty))
    }

    /// Computes `−dP/dz`: the points of price that a unit of spread is worth.
    pub fn price_duration(&self, spread: Spread, quotation: Quotation) -> Result<f64, Issue> {
        let paid = self.paid_at(spread, &mut Trace::off())?;
        let mut weighted_years = 0.0;
        for term in paid.terms() {
            let factor = libm::exp(-(term.rate + spread.0) * term.years);
            weighted_years += term.years * term.amount * factor;
        }
        Ok(100.0 * weighted_years / quotation.face.0)
    }

    /// Finds the spread at which the bond is worth `dirty`.
    ///
    /// The option that is exercised depends on the spread. So each step solves for the present
    /// choice of option, inside a bracket that keeps the choices from cycling.
    pub fn spread_from_dirty(&self, dirty: Money) -> Result<Spread, Issue> {
        let mut spread = self.payments.solve(dirty)?;
        if self.options.is_none() {
            return Ok(spread);
        }
        let trace = &mut Trace::off();
        let mut low = Spread(f64::NEG_INFINITY);
        let mut high = Spread(f64::INFINITY);
        for _ in 0..MOST_STEPS {
            let paid = self.paid_at(spread, trace)?;
            let excess = paid.value(spread, trace)? / dirty - 1.0;
            if excess.abs() <= PRICE_TOLERANCE {
                return Ok(spread);
            }
            if excess > 0.0 {
                low = spread;
            } else {
                high = spread;
            }
            spread = paid.solve(dirty)?;
            let is_bracketed = low < spread && spread < high;
            if !is_bracketed {
                spread = Spread(low.0.midpoint(high.0));
            }
        }
        Err(Issue::error(NoRoot::RateTooHigh))
    }
}

fn horizon_step(horizon: Horizon) -> Step {
    let Horizon { date, strike, .. } = horizon;
    match horizon.right {
        Some(_) => Step::ToOption { date, strike },
        None => Step::ToMaturity { date },
    }
}
