//! A bond's yields, sensitivities and spreads, from its price with accrued interest.

use super::floater::{FloaterMeasures, floater_measures};
use super::from_rating::PriceSource;
use super::horizons::HorizonYields;
use super::linker::breakeven_inflation;
use super::nominal_yield::nominal_yield;
use super::priced_bond::Counted;
use super::steps::Step;
use super::totals::Exposure;
use super::{CONVENTIONS, Params, PricedBond};
use crate::diagnostics::{Issue, Severity, Trace, Value};
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::published::Publication;
use crate::model::schedule::{Payment, early_yield_day};
use crate::model::security::Given;
use crate::model::{Case, CleanPrice, Date, Money, Percent, Rate, Security, Spread, days_between};
use crate::tables::schema::FLOWS;

/// How far, in percentage points, our yield may be from a published one without a warning.
const PUBLISHED_YIELD_TOLERANCE: f64 = 0.011;

#[derive(Clone, Debug)]
pub struct Measures {
    /// The run sets it, since a spread from a rating arrives here as a given one.
    pub price_source: PriceSource,
    pub horizon: Date,
    /// Bare amounts have no face, accrued interest, clean price or current yield.
    pub face: Option<Money>,
    pub accrued: Option<Money>,
    pub clean: Option<CleanPrice>,
    pub dirty: Money,
    pub yields: YieldMeasures,
    pub simple_yield: Percent,
    pub current_yield: Option<Percent>,
    /// The change in the dirty price for one basis point of yield.
    pub pvbp: f64,
    /// With no curve there are no spreads.
    pub spreads: Option<Spreads>,
    pub nominal_yield: Option<Percent>,
    pub to_each_horizon: HorizonYields,
    pub floater: Option<FloaterMeasures>,
    pub breakeven_inflation: Option<Rate>,
    /// Only a held bond has one.
    pub exposure: Option<Box<Exposure>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Spreads {
    pub z_spread: Spread,
    pub g_spread: Spread,
}

/// Every measure of one bond.
pub fn measure(
    case: &Case,
    security: &Security,
    date: Date,
    params: &Params,
    trace: &mut Trace,
) -> Result<Measures, Issue> {
    let settlement = security.settlement_date.unwrap_or(date);
    let yield_day = early_yield_day(security, case, date).unwrap_or(settlement);
    let bond = PricedBond::for_measures(case, security, date, yield_day, trace)?;
    let mut measures = measure_priced(&bond, params, trace)?;
    if yield_day != settlement
        && let Some(clean) = measures.clean
    {
        trace.step(CONVENTIONS, Step::PaidOnSettlement { date: settlement });
        let (face, accrued) = bond.schedule.face_and_accrued(settlement, trace)?;
        measures.face = Some(face);
        measures.accrued = Some(accrued);
        measures.dirty = clean.dirty(accrued, face);
    }
    Ok(measures)
}

fn measure_priced(
    bond: &PricedBond,
    params: &Params,
    trace: &mut Trace,
) -> Result<Measures, Issue> {
    let settlement = bond.settlement;
    let counted = bond.payments(params, trace)?;
    let horizon = counted.horizon;
    let payments = &counted.for_yield;
    let dirty = bond.dirty_price(&counted, trace)?;

    let yields = yield_measures(bond, payments, dirty, trace)?;
    let pvbp = yields.modified_duration * dirty.0 / 10_000.0;
    let sensitivities = Step::Sensitivities {
        days: yields.duration * 365.0,
        modified: yields.modified_duration,
        convexity: yields.convexity,
        pvbp,
    };
    trace.step(CONVENTIONS, sensitivities);

    let simple_yield = simple_yield(payments, dirty, days_between(settlement, horizon.date));
    let current_yield = current_yield(bond, dirty);
    trace.step(
        CONVENTIONS,
        Step::OtherYields {
            simple: simple_yield,
            current: current_yield,
        },
    );

    let nominal_yield = nominal_yield(bond, &counted, dirty, trace);
    let to_each_horizon = HorizonYields::solve(bond, horizon, yields, dirty, params, trace);

    let mut floater = None;
    if let Ok(projected) = &counted.for_models {
        floater = beside_the_yield(trace, |trace| {
            floater_measures(bond, projected, dirty, trace)
        })
        .flatten();
    }
    let mut breakeven = None;
    if bond.schedule.is_linker() {
        breakeven = beside_the_yield(trace, |trace| {
            breakeven_inflation(bond, payments, dirty, trace)
        });
    }
    let spreads = beside_the_yield(trace, |trace| {
        spreads(bond, &counted, dirty, &yields, trace)
    });
    let (face, accrued) = bond.face_and_accrued.unzip();
    Ok(Measures {
        price_source: PriceSource::Given,
        horizon: horizon.date,
        face,
        accrued,
        clean: clean_price(bond, dirty),
        dirty,
        yields,
        simple_yield,
        current_yield,
        pvbp,
        spreads,
        nominal_yield,
        to_each_horizon,
        floater,
        breakeven_inflation: breakeven,
        exposure: exposure(bond, &counted, yields.rate),
    })
}

/// Computes a measure that the yield can stand without, so that missing data is only a warning.
fn beside_the_yield<T>(
    trace: &mut Trace,
    compute: impl FnOnce(&mut Trace) -> Result<T, Issue>,
) -> Option<T> {
    trace.without_repeating_issues(|trace| match compute(trace) {
        Err(issue) if issue.is_missing_data() => {
            trace.raise(issue.with_severity(Severity::Warning));
            None
        }
        outcome => trace.keep_error(outcome),
    })
}

fn exposure(bond: &PricedBond, counted: &Counted, rate: Rate) -> Option<Box<Exposure>> {
    if !bond.security.is_held() {
        return None;
    }
    // Positions share one yield, so their time is counted alike, whatever each one's own basis.
    let on_365_days = |payments| {
        Pricing::new(
            bond.settlement,
            payments,
            Base::default(),
            Convention::ANNUAL,
        )
    };
    let for_models = counted.for_models.clone().ok().map(on_365_days);
    let for_yield = bond.pricing(&counted.for_yield, Base::default());
    Some(Box::new(Exposure::new(
        &for_yield,
        rate,
        for_models.as_ref(),
    )))
}

fn clean_price(bond: &PricedBond, dirty: Money) -> Option<CleanPrice> {
    if let Given::Clean(price) = bond.given {
        return Some(price);
    }
    let (face, accrued) = bond.face_and_accrued?;
    Some(CleanPrice::from_dirty(dirty, accrued, face))
}

/// The effective yield, with its duration and convexity.
fn yield_measures(
    bond: &PricedBond,
    payments: &[Payment],
    dirty: Money,
    trace: &mut Trace,
) -> Result<YieldMeasures, Issue> {
    trace.heading(Step::Yield);
    let flat = bond.pricing(payments, Base::default());
    let rate = match bond.given {
        Given::Yield(rate) => rate,
        Given::Clean(_) | Given::Dirty(_) | Given::ZSpread(_) => Rate::ZERO + flat.solve(dirty)?,
    };
    trace.step(CONVENTIONS, Step::YieldIs { rate });
    trace.formula(
        r"#0 = \sum_{i} \frac{CF_{i}}{(1 + #1 %)^{t_{i}}}",
        &[dirty.into(), rate.into()],
    );
    // A given yield's table is already in the working, under the price.
    if !matches!(bond.given, Given::Yield(_)) {
        flat.show_working(rate.over_zero(), trace)?;
    }
    check_published_yield(bond, rate, trace);
    Ok(YieldMeasures::at_yield(&flat, rate))
}

/// Warns if the yield is not the one that was published for the same price.
fn check_published_yield(bond: &PricedBond, ours: Rate, trace: &mut Trace) {
    let Some(row) = bond.security.row_to_check() else {
        return;
    };
    let Some(quoted) = row.quoted_yield else {
        return;
    };
    let is_same_day = row.accrued_date.is_none_or(|day| day == bond.settlement);
    // A history's yield is for a later day, and a perpetual's is its current yield.
    let is_comparable = row.source != Publication::History && !bond.schedule.perpetual;
    if bond.given != Given::Clean(quoted.price) || !is_same_day || !is_comparable {
        return;
    }
    let published = quoted.rate;
    if (published.pct() - ours.pct()).abs() > PUBLISHED_YIELD_TOLERANCE.max(quoted.rate_rounding.0)
    {
        if let Some(same_miss) = &bond.schedule.yield_miss {
            trace.withdraw(same_miss);
        }
        trace.raise(Issue::warning(Step::MissesPublishedYield { ours, published }).needs(&FLOWS));
    }
}

/// `(Σ CF / P − 1) / t`
fn simple_yield(payments: &[Payment], dirty: Money, days: i32) -> Percent {
    let received = Money(payments.iter().map(Payment::amount).sum());
    let years = f64::from(days) / 365.0;
    Percent(100.0 * (received / dirty - 1.0) / years)
}

/// A year's coupons over the clean price in money.
fn current_yield(bond: &PricedBond, dirty: Money) -> Option<Percent> {
    let (_, accrued) = bond.face_and_accrued?;
    let clean = dirty - accrued;
    if clean <= Money::ZERO {
        return None;
    }
    let coupons = bond.schedule.annual_coupon(bond.settlement)?;
    Some(Percent(coupons * 100.0 / clean))
}

fn spreads(
    bond: &PricedBond,
    counted: &Counted,
    dirty: Money,
    yields: &YieldMeasures,
    trace: &mut Trace,
) -> Result<Spreads, Issue> {
    let payments = counted.model_payments()?;
    // A real yield cannot be set against a nominal curve, so a linker's is that of its indexed payments.
    let mut yields = *yields;
    if bond.schedule.is_linker() {
        yields = YieldMeasures::solve(bond.settlement, payments, dirty)?;
    }
    trace.heading(Step::ZSpread);
    // A given spread's curve and table are already in the working, under the price.
    let is_given = matches!(bond.given, Given::ZSpread(_));
    let curve = if is_given {
        bond.curve(&mut Trace::off())?
    } else {
        bond.curve(trace)?
    };
    let rate_at_duration = curve.rate(yields.duration);
    let pricing = bond.pricing(payments, curve);

    let z_spread = match bond.given {
        Given::ZSpread(spread) => spread,
        Given::Clean(_) | Given::Dirty(_) | Given::Yield(_) => pricing.solve(dirty)?,
    };
    trace.step(CONVENTIONS, Step::SpreadIs { spread: z_spread });
    trace.formula(
        r"#0 = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + #1 %)^{t_{i}}}",
        &[dirty.into(), Value::Number(z_spread.pct(), 4)],
    );
    if !is_given {
        pricing.show_working(z_spread, trace)?;
    }

    let g_spread = yields.rate - rate_at_duration;
    trace.step(
        CONVENTIONS,
        Step::GSpreadIs {
            spread: g_spread,
            rate: rate_at_duration,
        },
    );
    Ok(Spreads { z_spread, g_spread })
}
