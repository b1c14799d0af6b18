//! A bond's spread and its bounds, read from a curve (§4.6–4.7, and §5.4 for method 3).

use super::curve::{Band, Nss, Observation, Snapshot, Source, Track};
use super::notes::{Caption, Notice, Reading, Step};
use super::{Bond, Replay};
use crate::diagnostics::{Clause, Column, Table, Trace, Value};
use crate::model::{Date, Level, Spread, days_between};

/// The longest table of observations that the working shows.
const MOST_ROWS: usize = 500;

/// The curve that the cascade chose for a bond on a day.
#[derive(Clone, Copy)]
pub struct Chosen<'a> {
    pub level: Level,
    pub rule: Clause,
    pub track: &'a Track,
    pub today: &'a Snapshot,
    /// What moved it last.
    pub observations: &'a [Observation],
    /// A curve of junior bonds needs no add-on.
    pub is_senior: bool,
}

impl Chosen<'_> {
    pub fn spreads(
        &self,
        replay: &Replay,
        bond: &Bond,
        date: Date,
        trace: &mut Trace,
    ) -> Band<Spread> {
        let (edition, tenor) = (bond.edition, bond.tenor(date, &replay.params));
        self.describe(replay, bond, tenor, trace);
        let add_on = if bond.junior && self.is_senior {
            replay.add_ons.of(replay, bond, date, trace).0
        } else {
            0.0
        };
        let curve = self.today.spreads(tenor);
        let middle = self.blend(replay, bond, date, curve.middle, add_on, trace);

        let (lower, upper) = (curve.lower + add_on, curve.upper + add_on);
        let clause = edition.either("4.7", "4.6");
        trace.step(
            clause,
            Step::Bounds {
                lower: Spread(lower),
                upper: Spread(upper),
            },
        );
        let is_bare = |seen: &Observation| {
            matches!(seen.source, Source::Quote(_)) && seen.spreads.lower == seen.spreads.upper
        };
        if trace.is_on() && self.observations.iter().any(is_bare) {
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
        .map(|&z| Spread(z))
    }

    /// §4.6: the last market spread, moved with the curve, gives way to the curve itself.
    fn blend(
        &self,
        replay: &Replay,
        bond: &Bond,
        date: Date,
        curve: f64,
        add_on: f64,
        trace: &mut Trace,
    ) -> f64 {
        let (params, edition) = (&replay.params, bond.edition);
        let (anchor_days, blend_days) = (params.anchor_days as i32, params.blend_days as i32);
        let last = bond.market_spreads(date).next_back();
        let Some((then, seen)) =
            last.filter(|(then, _)| days_between(*then, date) < anchor_days + blend_days)
        else {
            let (days, spread) = (anchor_days + blend_days, Spread(curve + add_on));
            trace.step(
                edition.either("4.6.2", "4.5.2"),
                Step::CurveAlone { days, spread },
            );
            return spread.0;
        };
        let days = days_between(*then, date);
        let clause = if days <= anchor_days {
            edition.either("4.6.1", "4.5.1")
        } else {
            edition.either("4.6.2", "4.5.2")
        };
        let earlier = self.track.on(*then).unwrap_or_else(|| {
            trace.reading(clause, Reading::CurveBeganLater);
            &self.track.snapshots[0]
        });
        let (market, before) = (seen.spreads.middle, earlier.spread(seen.tenor));
        let anchored = market + curve - before;
        let weight = f64::from((days - anchor_days).max(0)) / f64::from(blend_days);
        let spread = weight * (curve + add_on) + (1.0 - weight) * anchored;

        let bp = |spread: f64| Value::from(Spread(spread));
        trace.step(
            clause,
            Step::Anchored {
                then: *then,
                days,
                market: Spread(market),
                before: Spread(before),
            },
        );
        trace.formula(
            r"z_{A} = #0 + (#1 − #2) = #3",
            &[market, curve, before, anchored].map(bp),
        );
        if weight > 0.0 {
            trace.formula(
                r"u = \frac{#0 − #1}{#2}, z = u × #3 + (1 − u) × #4 = #5",
                &[
                    days.into(),
                    anchor_days.into(),
                    blend_days.into(),
                    bp(curve + add_on),
                    bp(anchored),
                    bp(spread),
                ],
            );
        }
        spread
    }

    fn describe(&self, replay: &Replay, bond: &Bond, tenor: f64, trace: &mut Trace) {
        let (params, edition, today) = (&replay.params, bond.edition, self.today);
        let clause = edition.either("4.4", "4.3");
        trace.table(|| self.observations_table(replay));
        trace.reading(
            edition.appendix(6, 2),
            Reading::Filter {
                lambda: params.start_lambda,
                eta: params.start_eta,
                noise: Spread::from_bp(params.noise_bp),
            },
        );
        trace.table(|| self.states_table());
        let (held, spread) = (today.held(tenor), Spread(today.spread(tenor)));
        if held != tenor {
            trace.reading(
                clause,
                Reading::HeldFlat {
                    days: params.tenor_days,
                    from: today.span.0,
                    to: today.span.1,
                    held,
                },
            );
        }
        trace.step(clause, Step::CurveSpread { tenor, spread });
        if trace.is_on() {
            trace.formula(
                r"f(k) = \frac{k}{τ} (1 − e^{−τ/k}), g(k) = f(k) − e^{−τ/k}, τ = #0",
                &[Value::Number(held, 4)],
            );
            let values: Vec<Value> = state(&today.curves.middle)
                .into_iter()
                .chain([spread.into()])
                .collect();
            trace.formula(
                r"z = #0 + (#1) f(#4) + (#2) g(#4) + (#3) g(#4 + #5) = #6",
                &values,
            );
        }
        let (misfit, most) = (
            Spread(today.misfit),
            Spread::from_bp(params.misfit_warning_bp),
        );
        if misfit > most {
            trace.warn(Notice::CurveMisfit { misfit, most });
        }
    }

    fn observations_table(&self, replay: &Replay) -> Table {
        let columns = vec![
            Column::new("id", Caption::Observation),
            Column::new("source", Caption::Source),
            Column::new("tenor", Caption::Tenor),
            Column::new("lower_bp", Caption::LowerSpread),
            Column::new("spread_bp", Caption::Spread),
            Column::new("upper_bp", Caption::UpperSpread),
            Column::new("curve_bp", Caption::OnCurve),
        ];
        let row = |seen: &Observation| {
            let source = match seen.source {
                Source::Trades(_) => Caption::FromTrades,
                Source::Quote(_) => Caption::FromQuote,
                Source::Index => Caption::FromIndex,
            };
            let Band {
                lower,
                middle,
                upper,
            } = seen.spreads;
            let spreads = [lower, middle, upper, self.today.spread(seen.tenor)]
                .map(|spread| Spread(spread).into());
            let about = [
                replay.id_of(seen.source).into(),
                Value::words(source),
                Value::Number(seen.tenor, 4),
            ];
            about.into_iter().chain(spreads).collect()
        };
        let rows: Vec<_> = self.observations.iter().take(MOST_ROWS).map(row).collect();
        let title = Caption::Observations {
            date: self.today.date,
            shown: rows.len(),
            count: self.observations.len(),
        };
        Table {
            title: title.into(),
            columns,
            rows,
        }
    }

    /// The state before the day and after it, and those of the bounds.
    fn states_table(&self) -> Table {
        let mut columns = vec![
            Column::new("curve", Caption::Curve),
            Column::new("date", Caption::Date),
        ];
        let weights =
            ["l", "s", "c", "h"].map(|name| Column::new(name, Caption::StateWeight { name }));
        let decays = [("lambda", "λ"), ("eta", "η")]
            .map(|(key, name)| Column::new(key, Caption::StateDecay { name }));
        columns.extend(weights.into_iter().chain(decays));
        let (today, before) = (
            self.today,
            self.track.up_to(self.today.date).iter().nth_back(1),
        );
        let states = before
            .map(|before| (Caption::MiddleCurve, before.date, &before.curves.middle))
            .into_iter()
            .chain([
                (Caption::MiddleCurve, today.date, &today.curves.middle),
                (Caption::LowerCurve, today.date, &today.curves.lower),
                (Caption::UpperCurve, today.date, &today.curves.upper),
            ]);
        let rows = states.map(|(name, date, curve)| {
            [Value::words(name), date.into()]
                .into_iter()
                .chain(state(curve))
                .collect()
        });
        Table {
            title: Caption::States.into(),
            columns,
            rows: rows.collect(),
        }
    }
}

/// The weights in basis points, and the decay times in years.
fn state(curve: &Nss) -> [Value; 6] {
    std::array::from_fn(|place| {
        Value::Number(
            if place < 4 {
                Spread(curve.0[place]).bp()
            } else {
                curve.0[place]
            },
            4,
        )
    })
}
