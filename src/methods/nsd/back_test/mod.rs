//! The tested range of a model price. It is ours, and stands beside NSD's corridor.
//!
//! The corridor carries the scatter of observed prices, and nothing for the model's own error. To
//! measure that, observed bonds of the case are hidden and predicted by the same [`Route`].

mod misses;
mod prediction;
mod route;
mod scale;

pub use misses::BackTests;
pub use route::{Route, Start};

use self::scale::Scale;
use super::cascade::ModelSpread;
use super::clauses;
use super::history::BondOnDay;
use super::words::{Reading, Step};
use crate::diagnostics::Trace;
use crate::model::{CleanPrice, Percent, Spread, days_between};

/// The range reaches at least this many standard deviations of a price's noise to either side.
const LEAST_NOISES: f64 = 2.0;

/// The spreads that a back-test leaves possible.
#[derive(Clone, Copy)]
struct SpreadRange {
    narrowest: Spread,
    widest: Spread,
}

/// Finds the lower and upper ends of a model price's tested range.
pub fn tested_range(
    day: BondOnDay,
    model: &ModelSpread,
    robust: Option<&ModelSpread>,
    price_at: impl Fn(Spread) -> Option<CleanPrice>,
    trace: &mut Trace,
) -> Option<(CleanPrice, CleanPrice)> {
    let params = day.params();
    if !params.back_test {
        return None;
    }
    trace.heading(Step::TestedRange);
    let clause = day.cite(clauses::SPREAD_BOUNDS);
    trace.reading(clause, Reading::BackTest);
    let mut spreads = tested_spreads(day, model, trace)?;
    if let Some(robust) = robust {
        let SpreadRange { narrowest, widest } = robust_spreads(day, robust);
        trace.step(clause, Step::TestedWithRobust { narrowest, widest });
        spreads.narrowest = spreads.narrowest.min(narrowest);
        spreads.widest = spreads.widest.max(widest);
    }

    let price = price_at(model.spreads.middle)?.0;
    let least = LEAST_NOISES * params.price_noise;
    let lower = CleanPrice(price_at(spreads.widest)?.0.min(price - least).max(0.0));
    let upper = CleanPrice(price_at(spreads.narrowest)?.0.max(price + least));
    let step = Step::TestedPrices {
        lower,
        upper,
        widest: spreads.widest,
        narrowest: spreads.narrowest,
        least,
    };
    trace.step(clause, step);
    Some((lower, upper))
}

fn tested_spreads(day: BondOnDay, model: &ModelSpread, trace: &mut Trace) -> Option<SpreadRange> {
    let params = day.params();
    let clause = day.cite(clauses::SPREAD_BOUNDS);
    let route = match model.route {
        Some(route) if day.bond.is_ordinary() => route,
        _ => {
            trace.test(clause, false, Step::NoBackTest);
            return None;
        }
    };
    let route = anchored_route(day, route).unwrap_or(route);
    let misses = day.history.back_tests.misses(day, route);
    let step = Step::BackTested {
        start: route.start,
        days: route.carry.map_or(0, |carry| carry.days),
        count: misses.count,
        least: params.tested_least_misses,
    };
    trace.test(clause, misses.percentile.is_some(), step);
    let scales = misses.percentile?;
    if misses.of_guessed_coupons {
        trace.reading(clause, Reading::TestedApart);
    }

    let scale = Scale::of_valued(day, route, model.spreads.middle);
    let step = Step::TestedScale {
        of_bond: scale.of_bond,
        of_curve: scale.of_curve,
        of_level: scale.of_level,
        scale: scale.size(),
    };
    trace.step(clause, step);

    // One bond's misses on different days are alike, so a few bonds say little of the next.
    let allowance = 1.0 + params.tested_allowance / misses.hidden as f64;
    let half_width = scale.size() * scales * allowance;
    let step = Step::TestedSpread {
        share: Percent(params.tested_pct),
        scales,
        hidden: misses.hidden,
        allowance,
        half_width,
    };
    trace.step(clause, step);
    Some(SpreadRange {
        narrowest: model.spreads.middle - half_width,
        widest: model.spreads.middle + half_width,
    })
}

/// Finds the route of a bond that leans on its own market price, if that route can be tested.
fn anchored_route(day: BondOnDay, route: Route) -> Option<Route> {
    let anchor = day
        .bond
        .spreads
        .market_spreads_before(day.date)
        .next_back()?;
    let age = days_between(anchor.date, day.date);
    if route != Route::from(Start::Issuer) || age > day.params().anchor_days as i32 {
        return None;
    }
    let anchored = Route::from(Start::OwnPrice).carried(None, age);
    day.history.back_tests.misses(day, anchored).percentile?;
    Some(anchored)
}

/// Finds the robust variant's range, which the printed method 3's must also cover.
///
/// The premium that is lost is this issuer's own, so other issuers' misses do not measure it.
fn robust_spreads(day: BondOnDay, robust: &ModelSpread) -> SpreadRange {
    let untested = SpreadRange {
        narrowest: robust.spreads.middle,
        widest: robust.spreads.middle,
    };
    tested_spreads(day, robust, &mut Trace::off()).unwrap_or(untested)
}
