//! Looking up one notch's spread, with the working behind it.

use super::{NotchSpread, Origin, Peer, SpreadTable};
use crate::diagnostics::{Clause, Column, Issue, Table, Trace, Value};
use crate::methods::ncc::{Context, Heading, Reading, Step, clause};
use crate::model::rating::Notch;
use crate::model::{Money, Spread};

const RULE: Clause = clause("8.2.2");

impl SpreadTable {
    pub fn spread(
        &self,
        context: &Context,
        notch: Notch,
        trace: &mut Trace,
    ) -> Result<Spread, Issue> {
        let Some(row) = self.row(notch) else {
            let (sovereign, worst) = (context.params.sovereign_rating, context.params.worst_rating);
            let why = match self.rows.is_empty() {
                true => Step::NoLiquidBonds {
                    date: context.open_day,
                    sovereign,
                    worst,
                },
                false => Step::NotchNotPasted { notch },
            };
            return Err(
                Issue::missing(why).needs(&crate::methods::ncc::inputs::rating_spreads::TABLE)
            );
        };
        if trace.is_on() {
            self.explain(context, row, trace);
        }
        Ok(row.spread)
    }

    fn explain(&self, context: &Context, row: &NotchSpread, trace: &mut Trace) {
        let (notch, spread) = (row.notch, row.spread);
        if let Origin::Pasted { date } = row.origin {
            trace.step(RULE, Step::PastedSpread { notch, spread });
            date.inspect(|&date| trace.step(RULE, Step::PastedSpreadDate { date }));
            return;
        }
        explain_selection(context, trace);
        let in_range = if let Origin::AboveSovereign { sovereign } = row.origin {
            self.row(sovereign)
        } else {
            None
        };
        let own = in_range.unwrap_or(row);
        let next = self.rows.iter().find(|next| next.notch > own.notch);
        let mut sources = self.explain_z(own, trace);
        if let Some(next) = next {
            sources.extend(self.explain_z(next, trace));
            trace.reading(RULE, Reading::CappedOnce);
            trace.step(
                RULE,
                Step::Capped {
                    notch: own.notch,
                    next: next.notch,
                    spread: own.spread,
                },
            );
            trace.formula(
                r"S = min(#0; #1) = #2",
                &[own.z.into(), next.z.into(), own.spread.into()],
            );
        }
        if let Some(sovereign) = in_range {
            trace.step(
                RULE,
                Step::AboveSovereign {
                    notch,
                    sovereign: sovereign.notch,
                    spread,
                },
            );
            let values = [
                sovereign.spread.into(),
                notch.index().into(),
                sovereign.notch.index().into(),
                spread.into(),
            ];
            trace.formula(r"S = #0 × \frac{#1}{#2} = #3", &values);
        }
        if let Some(inversion) = self.inversion() {
            trace.test(RULE, false, inversion);
        }
        let peers = || {
            self.rows
                .iter()
                .filter(|row| sources.contains(&row.notch))
                .flat_map(|row| &row.peers)
        };
        if peers().any(|peer| peer.solved) {
            trace.reading(RULE, Reading::SolvedSpreads);
        }
        trace.table(|| peers_table(peers()));
    }

    /// Says where a notch's `Z` came from, and returns the notches whose bonds gave it.
    fn explain_z(&self, row: &NotchSpread, trace: &mut Trace) -> Vec<Notch> {
        let (notch, z) = (row.notch, row.z.unwrap_or(row.spread));
        match row.origin {
            Origin::Interpolated { better, worse } => {
                trace.step(
                    RULE,
                    Step::Interpolated {
                        notch,
                        better,
                        worse,
                        z,
                    },
                );
                let [from, to] =
                    [better, worse].map(|known| Value::from(self.row(known).and_then(|row| row.z)));
                let [part, whole] =
                    [notch, worse].map(|end| Value::from(end.index() - better.index()));
                trace.formula(
                    r"Z = #0 + (#1 − #0) × \frac{#2}{#3} = #4",
                    &[from, to, part, whole, z.into()],
                );
                vec![better, worse]
            }
            Origin::Repeated { nearest } => {
                trace.reading(RULE, Reading::NearestRepeated { notch, nearest, z });
                vec![nearest]
            }
            _ => {
                trace.step(
                    RULE,
                    Step::Median {
                        notch,
                        count: row.peers.len(),
                        z,
                    },
                );
                vec![notch]
            }
        }
    }
}

fn explain_selection(context: &Context, trace: &mut Trace) {
    let params = &context.params;
    trace.reading(
        RULE,
        Reading::RatingRange {
            sovereign: params.sovereign_rating,
            worst: params.worst_rating,
        },
    );
    if context.open_day != context.date {
        trace.reading(
            RULE,
            Reading::PeersOfLastTradingDay {
                day: context.open_day,
            },
        );
    }
    let liquid = Step::Liquid {
        date: context.open_day,
        must_trade: params.liquid_must_trade,
        day: Money(params.liquid_day_turnover),
        average: Money(params.liquid_average_turnover),
        first: context.month.first,
        last: context.month.last,
    };
    trace.step(RULE, liquid);
}

fn peers_table<'a>(peers: impl Iterator<Item = &'a Peer>) -> Table {
    let columns = [
        ("id", Heading::Security),
        ("rating", Heading::Rating),
        ("z_spread_bp", Heading::ZSpread),
        ("solved", Heading::Solved),
        ("turnover", Heading::DayTurnover),
        ("average_turnover", Heading::AverageTurnover),
    ];
    let row = |peer: &Peer| {
        let (day, average) = (peer.day_turnover.map(Money), Money(peer.average_turnover));
        let rating = peer.notch.name();
        vec![
            (&peer.id).into(),
            rating.into(),
            peer.z_spread.into(),
            peer.solved.into(),
            day.into(),
            average.into(),
        ]
    };
    Table {
        title: Heading::Peers.into(),
        columns: columns
            .into_iter()
            .map(|(key, label)| Column::new(key, label))
            .collect(),
        rows: peers.map(row).collect(),
    }
}
