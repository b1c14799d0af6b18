//! A bond on one day: its schedule, its horizon, and its price with accrued interest.

use super::CONVENTIONS;
use super::params::{HorizonRule, Params};
use super::steps::Step;
use crate::diagnostics::{Issue, Trace};
use crate::model::market::on_day;
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::schedule::{Horizon, Payment, Right, Schedule};
use crate::model::security::Given;
use crate::model::{Case, CleanPrice, Date, Money, Rate, Security};
use crate::tables::schema::securities;

/// A bond on one day, with the measure that it is priced from.
pub struct PricedBond<'a> {
    case: &'a Case,
    pub security: &'a Security,
    /// The day of the curve and of the price.
    date: Date,
    /// The day from which payments are counted.
    pub settlement: Date,
    pub schedule: Schedule,
    /// Bare amounts have neither.
    pub face_and_accrued: Option<(Money, Money)>,
    pub given: Given,
}

/// The payments up to a horizon. They differ by use only for a linker or a floater.
pub struct Counted {
    pub horizon: Horizon,
    /// As the exchange counts them: a linker's are real, and a floater repeats its last coupon.
    pub for_yield: Vec<Payment>,
    /// Indexed or projected, for discounting on a curve. A linker has none without inflation.
    pub for_models: Result<Vec<Payment>, Issue>,
}

impl Counted {
    pub fn model_payments(&self) -> Result<&[Payment], Issue> {
        self.for_models.as_deref().map_err(Issue::clone)
    }
}

impl<'a> PricedBond<'a> {
    pub fn new(
        case: &'a Case,
        security: &'a Security,
        date: Date,
        settlement: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let schedule = resolve_schedule(case, security, settlement, trace)?;
        schedule.require_model()?;
        Self::with_schedule(case, security, date, settlement, schedule, trace)
    }

    fn with_schedule(
        case: &'a Case,
        security: &'a Security,
        date: Date,
        settlement: Date,
        schedule: Schedule,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let face_and_accrued = if schedule.bare {
            None
        } else {
            Some(schedule.face_and_accrued(settlement, trace)?)
        };
        trace.heading(Step::Price);
        let given = given_measure(case, security, date, trace)?;
        Ok(Self {
            case,
            security,
            date,
            settlement,
            schedule,
            face_and_accrued,
            given,
        })
    }

    /// A bond whose figures stand beside a warning, where a model would refuse it.
    pub fn for_measures(
        case: &'a Case,
        security: &'a Security,
        date: Date,
        settlement: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let mut schedule = resolve_schedule(case, security, settlement, trace)?;
        // A price from a yield or a spread is a model's, which a bond in default never has.
        let is_from_rate = matches!(
            security.given.first(),
            Some(Given::Yield(_) | Given::ZSpread(_))
        );
        if security.terms.defaulted && is_from_rate {
            schedule.require_model()?;
        }
        schedule.keep_figures();
        Self::with_schedule(case, security, date, settlement, schedule, trace)
    }

    /// The horizon that the settings choose, and the payments up to it.
    pub fn payments(&self, params: &Params, trace: &mut Trace) -> Result<Counted, Issue> {
        let horizon = self.horizon(params, trace)?;
        if horizon.right.is_some() && params.accrued_at_option {
            trace.step(CONVENTIONS, Step::AccruedAtOption);
        }
        self.payments_up_to(horizon, trace)
    }

    /// Names the horizon in the working, and gives the payments up to it.
    pub fn payments_up_to(&self, horizon: Horizon, trace: &mut Trace) -> Result<Counted, Issue> {
        let Horizon { date, strike, .. } = horizon;
        let step = match horizon.right {
            None if date < self.schedule.maturity().date => Step::ToLastKnownCoupon { date },
            None => Step::ToMaturity { date },
            Some(Right::Put) => Step::ToPut { date, strike },
            Some(Right::Call) => Step::ToCall { date, strike },
        };
        trace.step(CONVENTIONS, step);
        self.count_payments(horizon, trace)
    }

    fn count_payments(&self, horizon: Horizon, trace: &mut Trace) -> Result<Counted, Issue> {
        let schedule = &self.schedule;
        let for_yield = schedule.payments_for_yield(self.settlement, horizon, trace)?;
        let for_models = if schedule.has_own_payments_for_yield(self.settlement) {
            trace.without_repeating_issues(|trace| {
                schedule.payments(self.settlement, horizon, trace)
            })
        } else {
            Ok(for_yield.clone())
        };
        Ok(Counted {
            horizon,
            for_yield,
            for_models,
        })
    }

    /// Every option to come, in date order, and then maturity.
    pub fn every_horizon(&self, params: &Params) -> impl Iterator<Item = Horizon> {
        let options = self.schedule.options_after(self.settlement);
        let as_set = options.map(|option| with_accrued_as_set(option.into(), params));
        as_set.chain([self.schedule.maturity()])
    }

    fn horizon(&self, params: &Params, trace: &mut Trace) -> Result<Horizon, Issue> {
        match params.horizon {
            // The exchange's horizon may be a call's date, and its yield leaves the interest out.
            HorizonRule::Put => Ok(Horizon {
                with_accrued: params.accrued_at_option,
                ..self.schedule.exchange_horizon(self.settlement)
            }),
            HorizonRule::Call => Ok(self.schedule.nearest(Right::Call, self.settlement)),
            HorizonRule::Maturity => Ok(self.schedule.maturity()),
            HorizonRule::Worst => self.worst_horizon(params, trace),
        }
    }

    /// The horizon with the lowest yield for a given price, or the lowest price for a given rate.
    fn worst_horizon(&self, params: &Params, trace: &mut Trace) -> Result<Horizon, Issue> {
        let mut worst = self.schedule.maturity();
        let mut lowest = f64::INFINITY;
        for horizon in self.every_horizon(params) {
            let counted = self.count_payments(horizon, &mut Trace::off())?;
            let dirty = self.dirty_price(&counted, &mut Trace::off())?;
            let rate = self.yield_from_dirty(&counted.for_yield, dirty)?.rate;
            trace.step(
                CONVENTIONS,
                Step::WorstTried {
                    date: horizon.date,
                    rate,
                    dirty,
                },
            );
            let outcome = match self.given {
                Given::Clean(_) | Given::Dirty(_) => rate.0,
                Given::Yield(_) | Given::ZSpread(_) => dirty.0,
            };
            if outcome < lowest {
                lowest = outcome;
                worst = horizon;
            }
        }
        Ok(worst)
    }

    /// The payments, ready to be discounted to the settlement date.
    pub fn pricing(&self, payments: &[Payment], base: Base) -> Pricing {
        let convention = if base.curves.is_empty() {
            self.schedule.yield_convention()
        } else {
            Convention::ANNUAL
        };
        Pricing::new(self.settlement, payments.to_vec(), base, convention)
    }

    /// The yield at which the payments are worth `dirty`, on the bond's own basis.
    pub fn yield_from_dirty(
        &self,
        payments: &[Payment],
        dirty: Money,
    ) -> Result<YieldMeasures, Issue> {
        let flat = self.pricing(payments, Base::default());
        Ok(YieldMeasures::at_yield(
            &flat,
            Rate::ZERO + flat.solve(dirty)?,
        ))
    }

    /// The curve of the bond's currency.
    pub fn curve(&self, trace: &mut Trace) -> Result<Base, Issue> {
        let curve = self
            .case
            .curves()
            .in_force(&self.security.currency, self.date, trace)?;
        Ok(Base::from_curve(curve))
    }

    /// The price with accrued interest that the given measure means.
    pub fn dirty_price(&self, counted: &Counted, trace: &mut Trace) -> Result<Money, Issue> {
        match self.given {
            Given::Dirty(dirty) => Ok(dirty),
            Given::Clean(price) => self.dirty_from_clean(price, trace),
            Given::Yield(rate) => self
                .pricing(&counted.for_yield, Base::default())
                .value(rate.over_zero(), trace),
            Given::ZSpread(spread) => self
                .pricing(counted.model_payments()?, self.curve(trace)?)
                .value(spread, trace),
        }
    }

    fn dirty_from_clean(&self, price: CleanPrice, trace: &mut Trace) -> Result<Money, Issue> {
        let (face, accrued) = match self.face_and_accrued {
            Some(known) => known,
            // The schedule says why it has none.
            None => self
                .schedule
                .face_and_accrued(self.settlement, &mut Trace::off())?,
        };
        let dirty = price.dirty(accrued, face);
        trace.formula(
            r"P = #0 % × #1 + #2 = #3",
            &[price.into(), face.into(), accrued.into(), dirty.into()],
        );
        Ok(dirty)
    }
}

/// An issuer who calls a bond pays the interest accrued to that day. At a put the setting decides.
fn with_accrued_as_set(horizon: Horizon, params: &Params) -> Horizon {
    Horizon {
        with_accrued: horizon.right == Some(Right::Call) || params.accrued_at_option,
        ..horizon
    }
}

fn resolve_schedule(
    case: &Case,
    security: &Security,
    settlement: Date,
    trace: &mut Trace,
) -> Result<Schedule, Issue> {
    trace.heading(Step::Schedule);
    trace.step(CONVENTIONS, Step::Settles { date: settlement });
    let schedule = Schedule::resolve(security, case, settlement, trace)?;
    schedule.require_flows()?;
    Ok(schedule)
}

/// The first filled of the four price columns, else the day's close.
fn given_measure(
    case: &Case,
    security: &Security,
    date: Date,
    trace: &mut Trace,
) -> Result<Given, Issue> {
    let Some(&given) = security.given.first() else {
        return close_of_day(case, security, date, trace).map(Given::Clean);
    };
    if security.given.len() > 1 {
        trace.raise(Issue::warning(Step::SeveralGiven).at(security.record.place.clone()));
    }
    if let Some(price_date) = security.record.date(securities::PRICE_DATE)
        && price_date != date
        && price_date != case.calendar()?.last_trading_day(date)
    {
        trace.warn(Step::PriceOfAnotherDay { price_date, date });
    }
    let step = match given {
        Given::Clean(price) => Step::GivenClean { price },
        Given::Dirty(dirty) => Step::GivenDirty { dirty },
        Given::Yield(rate) => Step::GivenYield { rate },
        Given::ZSpread(spread) => Step::GivenSpread { spread },
    };
    trace.step(CONVENTIONS, step);
    Ok(given)
}

/// Takes the day's close. A day with no trading takes that of the last trading day.
fn close_of_day(
    case: &Case,
    security: &Security,
    valuation_date: Date,
    trace: &mut Trace,
) -> Result<CleanPrice, Issue> {
    let close_on = |day| on_day(&security.quotes, day).and_then(|quote| quote.close);
    let mut date = case.calendar()?.last_trading_day(valuation_date);
    // A close that the user dated on the closed day itself is better than none.
    if close_on(date).is_none() && close_on(valuation_date).is_some() {
        date = valuation_date;
    }
    let Some(close) = close_on(date) else {
        return Err(Issue::missing(Step::NoPrice { date }));
    };
    if date != valuation_date {
        trace.reading(
            CONVENTIONS,
            Step::MarketClosed {
                date: valuation_date,
            },
        );
    }
    let price = CleanPrice(close);
    trace.step(CONVENTIONS, Step::GivenClose { price, date });
    Ok(price)
}
