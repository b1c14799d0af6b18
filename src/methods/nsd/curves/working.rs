//! The working of a curve: its observations, its filters' states, and its value at a bond's term.

use super::nss::Nss;
use super::{ChosenCurve, Observation, Source};
use crate::diagnostics::{Column, Table, Trace, Value};
use crate::methods::nsd::clauses;
use crate::methods::nsd::history::{BondOnDay, MarketHistory};
use crate::methods::nsd::words::{Caption, Reading, Step};
use crate::model::{Date, Spread};

/// The longest table of observations that the working shows.
const MOST_ROWS: usize = 500;

pub fn show_curve(day: BondOnDay, curve: &ChosenCurve, tenor: f64, trace: &mut Trace) {
    let params = day.params();
    let today = curve.today;
    if !curve.observations.is_empty() {
        trace.table(|| observations_table(curve, day.history));
    }
    let settings = Reading::Filter {
        lambda: params.start_lambda,
        eta: params.start_eta,
        noise: Spread::from_bp(params.noise_bp),
        price_noise: params.price_noise,
    };
    trace.reading(day.cite(clauses::KALMAN_FILTER), settings);
    trace.table(|| states_table(curve));

    let clause = day.cite(clauses::CURVE);
    let read_at = today.span.nearest_to(tenor);
    if read_at != tenor {
        let held_flat = Reading::HeldFlat {
            days: params.tenor_days,
            from: today.span.shortest,
            to: today.span.longest,
            held: read_at,
        };
        trace.reading(clause, held_flat);
    }
    let spread = today.spread(tenor);
    trace.step(clause, Step::CurveSpread { tenor, spread });
    trace.formula(
        r"f(k) = \frac{k}{τ} (1 − e^{−τ/k}), g(k) = f(k) − e^{−τ/k}, τ = #0",
        &[Value::Number(read_at, 4)],
    );
    let mut values = state_cells(&today.curves.middle);
    values.push(spread.into());
    trace.formula(
        r"z = #0 + (#1) f(#4) + (#2) g(#4) + (#3) g(#4 + #5) = #6",
        &values,
    );
}

fn observations_table(curve: &ChosenCurve, history: &MarketHistory) -> Table {
    let row = |observation: &Observation| {
        let source = match observation.source {
            Source::Trades { .. } => Caption::FromTrades,
            Source::Quote { .. } => Caption::FromQuote,
            Source::Index => Caption::FromIndex,
        };
        vec![
            history.id_of(observation.source).into(),
            Value::words(source),
            Value::Number(observation.tenor, 4),
            observation.spreads.lower.into(),
            observation.spreads.middle.into(),
            observation.spreads.upper.into(),
            curve.today.spread(observation.tenor).into(),
            observation.noise.into(),
        ]
    };
    let rows: Vec<_> = curve.observations.iter().take(MOST_ROWS).map(row).collect();
    let title = Caption::Observations {
        date: curve.today.date,
        shown: rows.len(),
        count: curve.observations.len(),
    };
    Table {
        title: title.into(),
        columns: vec![
            Column::new("id", Caption::Observation),
            Column::new("source", Caption::Source),
            Column::new("tenor", Caption::Tenor),
            Column::new("lower_bp", Caption::LowerSpread),
            Column::new("spread_bp", Caption::Spread),
            Column::new("upper_bp", Caption::UpperSpread),
            Column::new("curve_bp", Caption::OnCurve),
            Column::new("noise_bp", Caption::Noise),
        ],
        rows,
    }
}

/// Lists the main curve's state before the day and after it, and the states of its bounds.
fn states_table(curve: &ChosenCurve) -> Table {
    let row = |name: Caption, date: Date, state: &Nss| {
        let mut cells = vec![Value::words(name), date.into()];
        cells.extend(state_cells(state));
        cells
    };
    let today = curve.today;
    let mut rows = Vec::new();
    if let [.., before, _] = curve.past.up_to(today.date) {
        let state = &before.curves.middle;
        rows.push(row(Caption::MiddleCurve, before.date, state));
    }
    rows.push(row(Caption::MiddleCurve, today.date, &today.curves.middle));
    rows.push(row(Caption::LowerCurve, today.date, &today.curves.lower));
    rows.push(row(Caption::UpperCurve, today.date, &today.curves.upper));
    Table {
        title: Caption::States.into(),
        columns: vec![
            Column::new("curve", Caption::Curve),
            Column::new("date", Caption::Date),
            Column::new("l", Caption::StateWeight { name: "l" }),
            Column::new("s", Caption::StateWeight { name: "s" }),
            Column::new("c", Caption::StateWeight { name: "c" }),
            Column::new("h", Caption::StateWeight { name: "h" }),
            Column::new("lambda", Caption::StateDecay { name: "λ" }),
            Column::new("eta", Caption::StateDecay { name: "η" }),
        ],
        rows,
    }
}

/// Gives the four weights in basis points, and the two decay times in years.
fn state_cells(curve: &Nss) -> Vec<Value> {
    let [level, slope, curvature, hump, lambda, eta] = curve.state.into();
    let weights = [level, slope, curvature, hump].map(|weight| Spread(weight).bp());
    let numbers = weights.into_iter().chain([lambda, eta]);
    numbers.map(|number| Value::Number(number, 4)).collect()
}
