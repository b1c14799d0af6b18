//! §8.2.2: from the Z-spreads of liquid bonds to the spread of each rating.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{LiquidBonds, NotchSpread, Origin, Peer, SpreadTable};
use crate::math::stats;
use crate::methods::ncc::context::Context;
use crate::model::Spread;
use crate::model::rating::Notch;

impl SpreadTable {
    /// Takes each notch's median, fills the empty notches, caps them, and draws the line up to AAA.
    pub fn from_liquid_bonds(context: &Context, bonds: LiquidBonds) -> Self {
        let range = context.params.sovereign_rating..=context.params.worst_rating;
        let mut rows_in_range = uncapped_rows(bonds.by_notch, range);
        cap_by_next_notch(&mut rows_in_range);
        let mut rows = match rows_in_range.first() {
            Some(sovereign) => rows_above(sovereign),
            None => Vec::new(),
        };
        rows.extend(rows_in_range);
        Self::new(rows, bonds.left_out)
    }
}

/// Gives each notch of the range its `Z`. With no liquid bonds at all there are no rows.
fn uncapped_rows(
    mut peers_by_notch: BTreeMap<Notch, Vec<Peer>>,
    range: RangeInclusive<Notch>,
) -> Vec<NotchSpread> {
    let medians: BTreeMap<Notch, Spread> = peers_by_notch
        .iter()
        .filter_map(|(&notch, peers)| Some((notch, median_z_spread(peers)?)))
        .collect();
    let mut rows = Vec::new();
    for notch in Notch::all().filter(|notch| range.contains(notch)) {
        let Some((origin, z)) = median_or_filling(&medians, notch) else {
            continue;
        };
        let mut peers = peers_by_notch.remove(&notch).unwrap_or_default();
        peers.sort_by(|a, b| a.z_spread.0.total_cmp(&b.z_spread.0));
        rows.push(NotchSpread {
            notch,
            origin,
            peers,
            z: Some(z),
            spread: z,
        });
    }
    rows
}

fn median_z_spread(peers: &[Peer]) -> Option<Spread> {
    let spreads: Vec<f64> = peers.iter().map(|peer| peer.z_spread.0).collect();
    stats::median(&spreads).map(Spread)
}

/// Takes a notch's own median, or else the line between its neighbours', or else the nearest one.
fn median_or_filling(medians: &BTreeMap<Notch, Spread>, notch: Notch) -> Option<(Origin, Spread)> {
    if let Some(&median) = medians.get(&notch) {
        return Some((Origin::Median, median));
    }
    let nearest_better = medians.range(..notch).next_back();
    let nearest_worse = medians.range(notch..).next();
    match (nearest_better, nearest_worse) {
        (Some((&better, &better_z)), Some((&worse, &worse_z))) => {
            let steps = (notch.index() - better.index()) as f64;
            let all_steps = (worse.index() - better.index()) as f64;
            let z = better_z + (worse_z - better_z) * (steps / all_steps);
            Some((Origin::Interpolated { better, worse }, z))
        }
        (Some((&nearest, &z)), None) | (None, Some((&nearest, &z))) => {
            Some((Origin::Repeated { nearest }, z))
        }
        (None, None) => None,
    }
}

/// Applies `S = min(Z, Z of the next worse notch)`.
fn cap_by_next_notch(rows: &mut [NotchSpread]) {
    // The loop goes from the best notch down, so the next notch's spread is still its `Z`.
    for next in 1..rows.len() {
        let cap = rows[next].spread;
        let row = &mut rows[next - 1];
        row.spread = row.spread.min(cap);
    }
}

/// Puts the notches above the sovereign on the line from its spread to zero at AAA.
fn rows_above(sovereign: &NotchSpread) -> Vec<NotchSpread> {
    let steps_from_aaa = sovereign.notch.index();
    let row = |notch: Notch| NotchSpread {
        notch,
        origin: Origin::AboveSovereign {
            sovereign: sovereign.notch,
        },
        peers: Vec::new(),
        z: None,
        spread: sovereign.spread * notch.index() as f64 / steps_from_aaa as f64,
    };
    Notch::all().take(steps_from_aaa).map(row).collect()
}
