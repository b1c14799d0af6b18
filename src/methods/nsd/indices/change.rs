//! The robust variant of §5.3.1–5.3.2: how far a bond's sector, or its index, has moved since a day.

use super::feed::{index_for, show_index, warn_of_jump};
use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::clauses;
use crate::methods::nsd::curves::{Observation, median_spread};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::Step;
use crate::model::{Date, Spread, days_between};

/// What a curve moves with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Guide {
    Sector,
    Index,
}

/// Finds the median change in spread of the sector's other issuers' bonds.
///
/// Only a bond that was observed at both ends counts, so that a change of bonds moves nothing.
pub fn sector_change(day: BondOnDay, since: Date, trace: &mut Trace) -> Option<Spread> {
    let BondOnDay { history, bond, .. } = day;
    if !bond.edition.is_rouble() {
        return None;
    }
    let params = day.params();
    let change_of = |today: &Observation| {
        let other = history.bond_of(today.source)?;
        if other.issuer_pool == bond.issuer_pool || !today.tells_its_spread(params) {
            return None;
        }
        let then = other.spreads.up_to(since).last()?;
        if days_between(then.date, since) > params.stale_days as i32 {
            return None;
        }
        Some(today.spreads.middle - then.observation.spreads.middle)
    };
    let sector = bond.sector_pool(day.standing().rating_group()?);
    let observations = history.sampled_observations(&sector, day.date);
    let changes: Vec<Spread> = observations.filter_map(change_of).collect();
    if changes.is_empty() {
        return None;
    }
    let count = changes.len();
    let change = median_spread(changes.into_iter());
    let step = Step::SectorChange {
        peer_group: sector.peer_group.clone(),
        since,
        count,
        change,
    };
    trace.step(day.cite(clauses::BY_SECTOR), step);
    Some(change)
}

/// Finds the change in the spread of the bond's index.
pub fn index_change(
    day: BondOnDay,
    since: Date,
    last_spread: Spread,
    trace: &mut Trace,
) -> Result<Spread, Issue> {
    let today = index_for(day, last_spread, trace)?;
    let most_days = day.params().stale_days as i32;
    let indices = &day.history.indices;
    let then = indices.latest_spread(day.bond.edition, &today.name, since, most_days)?;
    show_index(day, then, trace);
    show_index(day, today, trace);
    warn_of_jump(today, then.date, trace);
    Ok(today.spread - then.spread)
}
