//! What the filter did with a day's trades, in words, formulas and tables.

use super::{Fate, Pass, Sifted, Tape, centre};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::math::dates::add_days;
use crate::math::stats::median;
use crate::methods::nsd::Quantiles;
use crate::methods::nsd::notes::{Caption, Notice, Reading, Step};
use crate::model::market::up_to;
use crate::model::{CleanPrice, Date, Percent};

/// The longest table of trades or of passes that the working shows.
const MOST_ROWS: usize = 1000;
/// How many dropped trades a diagnostic names.
const MOST_NAMED: usize = 6;

fn fine(number: f64) -> Value {
    Value::Number(number, 6)
}

impl Tape<'_> {
    /// Which trades were dropped, and what to check in a price that stands.
    pub fn warn(&self, sifted: &Sifted, trace: &mut Trace) {
        let (Some(pass), fates) = (sifted.passes.last(), sifted.fates()) else {
            return;
        };
        let dropped = sifted
            .lots
            .iter()
            .filter(|lot| fates[lot.place] != Fate::Reliable);
        let mut prices: Vec<CleanPrice> = dropped.map(|lot| CleanPrice(lot.price)).collect();
        if !prices.is_empty() {
            let (count, distance) = (prices.len(), |price: &CleanPrice| {
                (price.0 - pass.centre.price).abs()
            });
            prices.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
            prices.truncate(MOST_NAMED);
            trace.raise(Issue::note(Notice::TradesDropped {
                count,
                total: fates.len(),
                prices,
            }));
        }
        let Some(price) = sifted.price else { return };
        if pass.thin && pass.anchor.is_none() {
            trace.warn(Notice::ThinDayUnchecked {
                days: self.params.last_price_days,
            });
        }
        // A day of one trade has no scatter to compare with.
        let window = self
            .past
            .since(self.window_start(up_to(self.trades, add_days(price.date, -1)), price.date));
        let sigmas: Vec<f64> = window
            .iter()
            .filter(|day| day.count() > 1)
            .map(|day| day.sigma)
            .collect();
        let usual = median(&sigmas).unwrap_or(self.params.deviation_floor);
        if pass.centre.sigma > self.params.scatter_warning * usual {
            trace.warn(Notice::WideScatter {
                sigma: pass.centre.sigma,
                times: self.params.scatter_warning,
                usual,
            });
        }
    }

    pub(super) fn explain(&self, sifted: &Sifted, start: Date, trace: &mut Trace) {
        let Some(pass) = sifted.passes.last() else {
            return;
        };
        self.explain_alpha(sifted.alpha, start, trace);
        let fates = sifted.fates();
        let count = |fate| fates.iter().filter(|&&other| other == fate).count();
        let sigmas = self.params.outlier_sigmas;
        trace.step(
            self.edition.clause("3.9"),
            Step::Censored {
                sigmas,
                count: count(Fate::Outlier),
            },
        );
        trace.reading(self.edition.clause("3.9"), Reading::RobustCentre);
        self.explain_thinness(sifted, pass, trace);
        trace.table(|| passes_table(sifted));
        trace.table(|| trades_table(sifted, &fates));
        let probability = Percent(self.params.reliable_pct);
        let left = Step::Reliable {
            count: count(Fate::Reliable),
            dropped: count(Fate::Unreliable),
            probability,
        };
        trace.test(self.edition.clause("3.12"), sifted.price.is_some(), left);
        if count(Fate::Reliable) < fates.len() {
            trace.reading(self.edition.clause("3.10"), Reading::QuantityLeft);
        }
        let printed = self.params.quantiles == Quantiles::Printed;
        trace.reading(
            self.edition.appendix(4, 3),
            if printed {
                Reading::PrintedQuantiles
            } else {
                Reading::TrueQuantiles
            },
        );
        self.explain_price(sifted, pass, trace);
    }

    fn explain_alpha(&self, alpha: f64, start: Date, trace: &mut Trace) {
        let clause = self.edition.clause("3.8");
        trace.step(clause, Step::Alpha { alpha });
        trace.formula(
            r"ln L = \sum_{t} \sum_{i} ln(\sqrt{2π w_{i} ς_{t}^{2}} + 2α w_{i}) + \sum_{t} ln(\sqrt{2π} max(0, |μ_{t} − μ_{t−1}| − B_{t}) + 2B_{t})",
            &[],
        );
        trace.formula(
            r"w_{i} = ln(V_{i} + 1), B_{t} = α \sqrt{Δt} ln(V_{t} + 1), α = #0",
            &[fine(alpha)],
        );
        trace.reading(clause, Reading::PastDays);
        trace.reading(
            self.edition.clause("3.7"),
            Reading::Floor {
                floor: self.params.deviation_floor,
            },
        );
        let columns = vec![
            Column::new("date", Caption::Date),
            Column::new("trades", Caption::TradesLeft),
            Column::new("centre", Caption::Centre),
            Column::new("sigma", Caption::Sigma),
        ];
        let days = self.past.since(start).iter();
        let rows = days.map(|day| {
            vec![
                day.date.into(),
                day.count().into(),
                CleanPrice(day.centre).into(),
                fine(day.sigma),
            ]
        });
        trace.table(|| Table {
            title: Caption::WindowDays.into(),
            columns,
            rows: rows.collect(),
        });
    }

    fn explain_thinness(&self, sifted: &Sifted, pass: &Pass, trace: &mut Trace) {
        let (count, value, most) = (pass.centre.kept.len(), pass.value, self.rules.thin_trades);
        let thickness = match self.rules.thin_value {
            Some(most_value) => Step::ThickByValue {
                count,
                most,
                value,
                most_value,
            },
            None => Step::Thick { count, most },
        };
        let clause = self.edition.clause("3.11");
        trace.test(self.edition.clause("3.5"), !pass.thin, thickness);
        if sifted
            .passes
            .iter()
            .any(|pass| pass.centre.kept.len() == most || Some(pass.value) == self.rules.thin_value)
        {
            trace.reading(clause, Reading::ThinAtThreshold);
        }
        match pass.anchor {
            Some(last) => trace.step(
                clause,
                Step::HeldToLastPrice {
                    price: last.price,
                    date: last.date,
                },
            ),
            None if pass.thin => trace.reading(clause, Reading::NoRecentPrice),
            None => {}
        }
    }

    fn explain_price(&self, sifted: &Sifted, pass: &Pass, trace: &mut Trace) {
        let Some(found) = sifted.price else { return };
        let (density, kept) = (pass.density, &sifted.lots[pass.centre.kept.clone()]);
        trace.step(
            self.edition.clause("3.13"),
            Step::MarketPrice { price: found.price },
        );
        let bare = centre::deviation(kept, found.price.0, sifted.alpha);
        if bare == 0.0 && kept.len() > 1 {
            trace.reading(self.edition.clause("3.9"), Reading::Midpoint);
        }
        trace.formula(
            r"ς = max(#0, \sqrt{\frac{\sum_{i} w_{i} max(0, |p_{i} − #1| − α w_{i})^{2}}{\frac{K − 1}{K} \sum_{i} w_{i}}}) = #2",
            &[fine(self.params.deviation_floor), found.price.into(), fine(density.deviation)],
        );
        trace.formula(
            r"b = #0 × ln(#1 + 1) = #2, C = \sqrt{2π} ς + 2b = #3",
            &[
                fine(sifted.alpha),
                Value::Number(pass.quantity, 0),
                fine(density.plateau),
                fine(density.mass()),
            ],
        );
        let probability = self.params.quantiles.probability(self.rules.corridor);
        let source = if density.mass() * probability <= 2.0 * density.plateau {
            r"Δ = \frac{C × #0}{2} = #1"
        } else {
            r"Δ = b + \sqrt{2} ς erfinv(\frac{C × #0 − 2b}{\sqrt{2π} ς}) = #1"
        };
        trace.formula(
            source,
            &[
                Value::Number(probability, 4),
                fine(found.upper.0 - found.price.0),
            ],
        );
        let probability = Percent(100.0 * probability);
        trace.step(
            self.edition.clause("3.14"),
            Step::MarketCorridor {
                probability,
                lower: found.lower,
                upper: found.upper,
            },
        );
    }
}

fn passes_table(sifted: &Sifted) -> Table {
    let columns = vec![
        Column::new("pass", Caption::Pass),
        Column::new("trades", Caption::TradesLeft),
        Column::new("centre", Caption::Centre),
        Column::new("sigma", Caption::Sigma),
        Column::new("deviation", Caption::Deviation),
        Column::new("reach", Caption::Reach),
        Column::new("last_price", Caption::LastPrice),
        Column::new("dropped", Caption::Dropped),
    ];
    let row = |(place, pass): (usize, &Pass)| {
        vec![
            (place + 1).into(),
            pass.centre.kept.len().into(),
            CleanPrice(pass.centre.price).into(),
            fine(pass.centre.sigma),
            fine(pass.density.deviation),
            fine(pass.reach),
            pass.anchor.map(|last| last.price).into(),
            pass.dropped
                .map(|place| CleanPrice(sifted.lots[place].price))
                .into(),
        ]
    };
    let rows = sifted
        .passes
        .iter()
        .enumerate()
        .skip(sifted.passes.len().saturating_sub(MOST_ROWS));
    Table {
        title: Caption::Passes.into(),
        columns,
        rows: rows.map(row).collect(),
    }
}

/// On a very busy day, only the trades that were dropped.
fn trades_table(sifted: &Sifted, fates: &[Fate]) -> Table {
    let columns = vec![
        Column::new("number", Caption::TradeNumber),
        Column::new("price_pct", Caption::Price),
        Column::new("quantity", Caption::Quantity),
        Column::new("weight", Caption::Weight),
        Column::new("fate", Caption::Outcome),
    ];
    let whole = fates.len() <= MOST_ROWS;
    let shown = sifted
        .lots
        .iter()
        .filter(|lot| whole || fates[lot.place] != Fate::Reliable)
        .take(MOST_ROWS);
    let rows = shown.map(|lot| {
        let (price, quantity) = (CleanPrice(lot.price).into(), Value::Number(lot.quantity, 0));
        vec![
            (lot.place + 1).into(),
            price,
            quantity,
            Value::Number(lot.weight, 4),
            Value::words(fates[lot.place]),
        ]
    });
    let title = if whole {
        Caption::Trades
    } else {
        Caption::DroppedTrades { most: MOST_ROWS }
    };
    Table {
        title: title.into(),
        columns,
        rows: rows.collect(),
    }
}
