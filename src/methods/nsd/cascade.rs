//! §2: the three methods in turn. The first that has data values the bond.

use std::rc::Rc;

use super::back_test::Route;
use super::band::Band;
use super::bond::Bond;
use super::clauses;
use super::curves::{self, ChosenCurve};
use super::discounting::{self, Quotation};
use super::history::{BondOnDay, MarketHistory};
use super::indices::{self, CarriedCurve, CarryPlan, MovedCurve};
use super::market_price::{self, Verdict};
use super::params::Variant;
use super::scope;
use super::words::{Notice, Reading, Step};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::schedule::Schedule;
use crate::model::{Date, Level, Spread};

/// The spread that method 2 or method 3 gives a bond, with its bounds.
pub struct ModelSpread {
    pub level: Level,
    pub rule: Clause,
    /// `None` if no observed bond can be predicted in the same way.
    pub route: Option<Route>,
    pub spreads: Band<Spread>,
}

impl ModelSpread {
    pub fn from_curve(day: BondOnDay, curve: &ChosenCurve, trace: &mut Trace) -> Self {
        Self {
            level: curve.level,
            rule: curve.rule,
            route: Some(curve.route),
            spreads: curves::bond_spreads(day, curve, trace),
        }
    }

    /// Finds the robust variant's spread, where the printed method 3 has let go of the last curve.
    pub fn robust_alternative(&self, day: BondOnDay) -> Option<Self> {
        let is_pulled_to_level = self.level == Level::Three && self.route?.carry.is_none();
        if day.params().variant == Variant::Robust || !is_pulled_to_level {
            return None;
        }
        let trace = &mut Trace::off();
        let moved = MovedCurve::new(day, trace)?;
        Some(Self::from_curve(day, &moved.curve_on(day)?, trace))
    }
}

/// Values one bond on any day of the history.
pub struct Cascade<'a> {
    history: &'a MarketHistory,
    bond: &'a Bond,
    /// The curve that method 3 last carried. It is slow to make, and serves many days.
    carried: Option<Rc<CarriedCurve>>,
    /// The curve that the robust variant last moved.
    moved: Option<MovedCurve>,
}

impl<'a> Cascade<'a> {
    pub fn new(history: &'a MarketHistory, bond: &'a Bond) -> Self {
        Self {
            history,
            bond,
            carried: None,
            moved: None,
        }
    }

    /// Finds the fair value on the valuation date.
    pub fn fair_value(&mut self, trace: &mut Trace) -> Result<FairValue, Issue> {
        let day = self.day(self.history.valuation_date);
        trace.heading(Step::Bond);
        scope::state_edition(day, trace);
        self.bond.spreads.warn_of_unused_prices(trace);
        curves::state_rating(day, trace);
        let case = self.history.case();
        let mut schedule = Schedule::resolve(&self.bond.security, case, day.date, trace)?;
        let quotation = Quotation::on(&schedule, day.date, trace)?;

        trace.heading(Step::MarketPrices);
        let verdict = market_price::verdict(day, quotation.face, trace);
        if let Verdict::Priced(price) = verdict {
            if self.bond.security.terms.defaulted {
                // The spread that a market price implies is no model price.
                schedule.keep_figures();
            }
            let value = market_price::fair_value(day, price, &schedule, quotation, trace);
            return Ok(value);
        }
        curves::state_own_quote(day, verdict, trace);

        if !day.standing().is_defaulted {
            schedule.require_model()?;
        }
        let model = self.model_spread(day.date, trace)?;
        trace.heading(Step::Discounting);
        discounting::fair_value(day, &model, &schedule, quotation, trace)
    }

    /// Finds the spread of method 2, else that of method 3.
    pub fn model_spread(&mut self, date: Date, trace: &mut Trace) -> Result<ModelSpread, Issue> {
        let day = self.day(date);
        let Some(curve) = self.choose_curve(date, trace)? else {
            return Ok(indices::government_spread(day, trace));
        };
        Ok(ModelSpread::from_curve(day, &curve, trace))
    }

    /// Finds the curve of method 2, else that of method 3, where a government bond has none.
    pub fn choose_curve(
        &mut self,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Option<ChosenCurve<'_>>, Issue> {
        let day = self.day(date);
        if day.standing().is_defaulted {
            return Err(Issue::error(Notice::Defaulted));
        }
        // With no base curve nothing was observed, so the missing curve is the error to report.
        day.base_curve()?;

        trace.heading(Step::Curves);
        if let Some(curve) = curves::choose_curve(day, trace) {
            return Ok(Some(curve));
        }

        trace.heading(Step::Indices);
        if self.bond.security.is_government() {
            return Ok(None);
        }
        if day.params().variant == Variant::Robust {
            self.moved = MovedCurve::new(day, trace);
            if self.moved.is_some() {
                return Ok(self.moved.as_ref().and_then(|moved| moved.curve_on(day)));
            }
            trace.reading(day.cite(clauses::CARRIED_CURVE), Reading::NothingToMove);
        }
        let curve = self.carried_to(day).curve_on(day, trace)?;
        Ok(Some(curve))
    }

    /// Whether methods 1 and 2 both lack data on the valuation date.
    pub fn reaches_method_3(&self) -> bool {
        let day = self.day(self.history.valuation_date);
        self.bond.market_price_on(day.date).is_none()
            && curves::choose_curve(day, &mut Trace::off()).is_none()
    }

    /// Takes a curve of method 3 that was carried ahead of time.
    pub fn use_carried(&mut self, carried: Rc<CarriedCurve>) {
        self.carried = Some(carried);
    }

    fn carried_to(&mut self, day: BondOnDay) -> &CarriedCurve {
        self.carried.take_if(|carried| !carried.covers(day.date));
        self.carried
            .get_or_insert_with(|| Rc::new(CarryPlan::new(day).carry_out(day.history)))
    }

    fn day(&self, date: Date) -> BondOnDay<'a> {
        BondOnDay::new(self.history, self.bond, date)
    }
}
