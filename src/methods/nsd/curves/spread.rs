//! §4.6–4.7: a bond's spread and its bounds, read from a curve. By §5.4, method 3 does the same.

use super::observation::MarketSpread;
use super::{ChosenCurve, Observation, Source, working};
use crate::diagnostics::{Clause, Trace};
use crate::methods::nsd::band::Band;
use crate::methods::nsd::explain::{Answer, Question};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::methods::nsd::{clauses, options};
use crate::model::{Spread, days_between};

/// Reads the bond's spread and its bounds from the chosen curve.
pub fn bond_spreads(day: BondOnDay, curve: &ChosenCurve, trace: &mut Trace) -> Band<Spread> {
    let tenor = day.tenor();
    if trace.is_on() {
        working::show_curve(day, curve, tenor, trace);
    }
    let misfit = curve.today.misfit;
    let most = Spread::from_bp(day.params().misfit_warning_bp);
    if misfit > most {
        trace.warn(Notice::CurveMisfit { misfit, most });
    }
    warn_of_short_observations(day, curve, tenor, trace);

    let add_on = if day.bond.is_junior && !curve.is_of_junior_bonds() {
        options::add_on(day, trace)
    } else {
        Spread::ZERO
    };
    let on_curve = curve.today.spreads(tenor);
    let unwidened = Band {
        lower: on_curve.lower + add_on,
        middle: final_spread(day, curve, on_curve.middle, add_on, trace),
        upper: on_curve.upper + add_on,
    };
    bounds(day, curve, unwidened, trace)
}

/// Warns when the noise in the price of the curve's longest bond is a wide gap in this one's.
fn warn_of_short_observations(day: BondOnDay, curve: &ChosenCurve, tenor: f64, trace: &mut Trace) {
    let params = day.params();
    let longest = curve.today.span.longest;
    if tenor > longest && params.price_noise * tenor > params.gap_warning * longest {
        trace.warn(Notice::CurveTooShort { longest, tenor });
    }
}

/// §4.6: the last market spread, moved with the curve, gives way to the curve itself as it ages.
fn final_spread(
    day: BondOnDay,
    curve: &ChosenCurve,
    on_curve: Spread,
    add_on: Spread,
    trace: &mut Trace,
) -> Spread {
    let anchor_days = day.params().anchor_days as i32;
    let blend_days = day.params().blend_days as i32;
    let curve_alone = on_curve + add_on;
    let Some(last) = last_market_spread(day, anchor_days + blend_days) else {
        let step = Step::CurveAlone {
            days: anchor_days + blend_days,
            spread: curve_alone,
        };
        trace.step(day.cite(clauses::NO_RECENT_MARKET_PRICE), step);
        trace.decide(Question::LastMarketPrice, Answer::CurveAlone);
        return curve_alone;
    };

    // §4.6.1.
    let age = days_between(last.date, day.date);
    if age <= anchor_days {
        trace.decide(Question::LastMarketPrice, Answer::Anchored);
        let clause = day.cite(clauses::RECENT_MARKET_PRICE);
        return moved_with_curve(last, age, curve, on_curve, clause, trace);
    }

    // §4.6.2.
    trace.decide(Question::LastMarketPrice, Answer::Blended);
    let clause = day.cite(clauses::NO_RECENT_MARKET_PRICE);
    let moved = moved_with_curve(last, age, curve, on_curve, clause, trace);
    let curve_weight = f64::from(age - anchor_days) / f64::from(blend_days);
    let spread = curve_alone * curve_weight + moved * (1.0 - curve_weight);
    trace.formula(
        r"u = \frac{#0 − #1}{#2}, z = u × #3 + (1 − u) × #4 = #5",
        &[
            age.into(),
            anchor_days.into(),
            blend_days.into(),
            curve_alone.into(),
            moved.into(),
            spread.into(),
        ],
    );
    spread
}

/// Finds the spread of the bond's last market price, if that is under `expiry_days` old.
fn last_market_spread(day: BondOnDay, expiry_days: i32) -> Option<MarketSpread> {
    let last = day.bond.spreads.market_spreads_before(day.date).next_back();
    last.filter(|last| days_between(last.date, day.date) < expiry_days)
}

/// §4.6.1: `z = z₁ + (z(today) − z(then))`. Both values of the curve come from today's curve's past.
fn moved_with_curve(
    last: MarketSpread,
    age: i32,
    curve: &ChosenCurve,
    on_curve_today: Spread,
    clause: Clause,
    trace: &mut Trace,
) -> Spread {
    let curve_then = match curve.past.on(last.date) {
        Some(curve_then) => curve_then,
        None => {
            trace.reading(clause, Reading::CurveBeganLater);
            curve.past.first().unwrap_or(curve.today)
        }
    };
    let on_curve_then = curve_then.spread(last.tenor);
    let moved = last.spread + on_curve_today - on_curve_then;
    let step = Step::Anchored {
        then: last.date,
        days: age,
        market: last.spread,
        before: on_curve_then,
    };
    trace.step(clause, step);
    trace.formula(
        r"z_{A} = #0 + (#1 − #2) = #3",
        &[last.spread, on_curve_today, on_curve_then, moved].map(Spread::into),
    );
    moved
}

/// §4.7: the bounds come from the lower and upper curves. We widen them to contain the spread.
fn bounds(
    day: BondOnDay,
    curve: &ChosenCurve,
    spreads: Band<Spread>,
    trace: &mut Trace,
) -> Band<Spread> {
    let Band {
        lower,
        middle,
        upper,
    } = spreads;
    let clause = day.cite(clauses::SPREAD_BOUNDS);
    trace.step(clause, Step::Bounds { lower, upper });
    if trace.is_on() && curve.observations.iter().any(is_quote_without_range) {
        trace.reading(clause, Reading::NoHighAndLow);
    }
    if !(lower..=upper).contains(&middle) {
        trace.reading(clause, Reading::Widened);
    }
    Band {
        lower: lower.min(upper).min(middle),
        middle,
        upper: upper.max(lower).max(middle),
    }
}

fn is_quote_without_range(observation: &Observation) -> bool {
    matches!(observation.source, Source::Quote { .. })
        && observation.spreads.lower == observation.spreads.upper
}
