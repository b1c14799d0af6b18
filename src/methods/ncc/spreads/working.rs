//! The working behind one notch's spread. The table is made once, and explained for each bond.

use super::{NotchSpread, Origin, Peer, RULE, SpreadTable};
use crate::diagnostics::{Column, Table, Trace, Value};
use crate::methods::ncc::context::Context;
use crate::methods::ncc::words::{PeerLabel, Reading, Step};
use crate::model::Money;
use crate::model::rating::Notch;

/// Records how a row of the table came by its spread.
pub fn record(table: &SpreadTable, context: &Context, row: &NotchSpread, trace: &mut Trace) {
    if let Origin::Pasted { date } = row.origin {
        trace.step(
            RULE,
            Step::PastedSpread {
                notch: row.notch,
                spread: row.spread,
            },
        );
        if let Some(date) = date {
            trace.step(RULE, Step::PastedSpreadDate { date });
        }
        return;
    }
    record_choice_of_bonds(context, trace);
    let source_notches = if let Origin::AboveSovereign { sovereign } = row.origin
        && let Some(sovereign) = table.row(sovereign)
    {
        let source_notches = record_capped_spread(table, sovereign, trace);
        record_line_to_aaa(row, sovereign, trace);
        source_notches
    } else {
        record_capped_spread(table, row, trace)
    };
    if let Some(inversion) = table.first_inversion() {
        trace.test(RULE, false, inversion);
    }
    record_peers(table, &source_notches, trace);
}

fn record_choice_of_bonds(context: &Context, trace: &mut Trace) {
    let params = &context.params;
    let range = Reading::RatingRange {
        sovereign: params.sovereign_rating,
        worst: params.worst_rating,
    };
    trace.reading(RULE, range);
    let day = context.open_day;
    if day != context.date {
        trace.reading(RULE, Reading::PeersOfLastTradingDay { day });
    }
    let liquid = Step::Liquid {
        date: day,
        must_trade: params.liquid_must_trade,
        day: Money(params.liquid_day_turnover),
        average: Money(params.liquid_average_turnover),
        first: context.month.first,
        last: context.month.last,
    };
    trace.step(RULE, liquid);
}

/// Records a notch's `Z` and its cap, and returns the notches whose bonds gave them.
fn record_capped_spread(table: &SpreadTable, row: &NotchSpread, trace: &mut Trace) -> Vec<Notch> {
    let mut source_notches = record_z(table, row, trace);
    let Some(next) = table.rows.iter().find(|next| next.notch > row.notch) else {
        return source_notches;
    };
    source_notches.extend(record_z(table, next, trace));
    trace.reading(RULE, Reading::CappedOnce);
    let capped = Step::Capped {
        notch: row.notch,
        next: next.notch,
        spread: row.spread,
    };
    trace.step(RULE, capped);
    let values = [row.z.into(), next.z.into(), row.spread.into()];
    trace.formula(r"S = min(#0; #1) = #2", &values);
    source_notches
}

/// Records where a notch's `Z` came from, and returns the notches whose bonds gave it.
fn record_z(table: &SpreadTable, row: &NotchSpread, trace: &mut Trace) -> Vec<Notch> {
    let notch = row.notch;
    let Some(z) = row.z else {
        return Vec::new();
    };
    match row.origin {
        Origin::Median => {
            let count = row.peers.len();
            trace.step(RULE, Step::Median { notch, count, z });
            vec![notch]
        }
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
            let z_of = |notch| table.row(notch).and_then(|row| row.z);
            let values = [
                z_of(better).into(),
                z_of(worse).into(),
                (notch.index() - better.index()).into(),
                (worse.index() - better.index()).into(),
                z.into(),
            ];
            trace.formula(r"Z = #0 + (#1 − #0) × \frac{#2}{#3} = #4", &values);
            vec![better, worse]
        }
        Origin::Repeated { nearest } => {
            trace.reading(RULE, Reading::NearestRepeated { notch, nearest, z });
            vec![nearest]
        }
        Origin::AboveSovereign { .. } | Origin::Pasted { .. } => Vec::new(),
    }
}

fn record_line_to_aaa(row: &NotchSpread, sovereign: &NotchSpread, trace: &mut Trace) {
    let step = Step::AboveSovereign {
        notch: row.notch,
        sovereign: sovereign.notch,
        spread: row.spread,
    };
    trace.step(RULE, step);
    let values = [
        sovereign.spread.into(),
        row.notch.index().into(),
        sovereign.notch.index().into(),
        row.spread.into(),
    ];
    trace.formula(r"S = #0 × \frac{#1}{#2} = #3", &values);
}

/// Lists the liquid bonds of these notches.
fn record_peers(table: &SpreadTable, notches: &[Notch], trace: &mut Trace) {
    let rows = table.rows.iter().filter(|row| notches.contains(&row.notch));
    let peers: Vec<&Peer> = rows.flat_map(|row| &row.peers).collect();
    if peers.iter().any(|peer| peer.solved) {
        trace.reading(RULE, Reading::SolvedSpreads);
    }
    trace.table(|| Table {
        title: PeerLabel::Peers.into(),
        columns: vec![
            Column::new("id", PeerLabel::Security),
            Column::new("rating", PeerLabel::Rating),
            Column::new("z_spread_bp", PeerLabel::ZSpread),
            Column::new("solved", PeerLabel::Solved),
            Column::new("turnover", PeerLabel::DayTurnover),
            Column::new("average_turnover", PeerLabel::AverageTurnover),
        ],
        rows: peers.into_iter().map(peer_row).collect(),
    });
}

fn peer_row(peer: &Peer) -> Vec<Value> {
    vec![
        (&peer.id).into(),
        peer.notch.name().into(),
        peer.z_spread.into(),
        peer.solved.into(),
        peer.day_turnover.into(),
        peer.average_turnover.into(),
    ]
}
