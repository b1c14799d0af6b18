//! The spread that a route would have given an observed bond, had it not been observed.

use super::route::{Carry, Route, Start};
use crate::diagnostics::Trace;
use crate::math::dates::add_days;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::curves::{Observation, Pool, refitted_spread};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::indices::{Guide, index_change, index_for, sector_change};
use crate::model::{Date, Spread, days_between};

/// A curve is fitted again over at most this many days. The filter remembers little of older ones.
const REFITTED_DAYS: usize = 15;

/// Predicts a bond's spread on a day. `None` if the route has no data for it.
pub fn predict(day: BondOnDay, route: Route) -> Option<Spread> {
    let tenor = day.tenor();
    match route.carry {
        Some(carry) => carried_spread(day, route.start, carry, tenor),
        None => starting_spread(day, route.start, tenor),
    }
}

fn carried_spread(day: BondOnDay, start: Start, carry: Carry, tenor: f64) -> Option<Spread> {
    let since = *day
        .history
        .days_up_to(add_days(day.date, -carry.days))
        .last()?;
    if start == Start::OwnPrice {
        return anchored_spread(day, since, tenor);
    }
    let then = day.with_date(since);
    let spread = match starting_spread(then, start, tenor) {
        Some(spread) => spread,
        None if start == Start::Issuer => own_curve_spread(then, tenor)?,
        None => return None,
    };
    let trace = &mut Trace::off();
    let change = match carry.guide {
        Some(Guide::Sector) => sector_change(day, since, trace)?,
        Some(Guide::Index) => index_change(day, since, spread, trace).ok()?,
        None => Spread::ZERO,
    };
    Some(spread + change)
}

/// §4.6.1, with the bond hidden after the day `since`.
fn anchored_spread(day: BondOnDay, since: Date, tenor: f64) -> Option<Spread> {
    let BondOnDay { history, bond, .. } = day;
    let anchor = bond
        .spreads
        .market_spreads_before(add_days(since, 1))
        .next_back()?;
    if days_between(anchor.date, since) > day.params().stale_days as i32 {
        return None;
    }
    let curve_then = history.curves(&bond.issuer_pool)?.on(anchor.date)?;
    let is_hidden = |other: &Bond, date| other.index == bond.index && date > since;
    let on_curve = spread_without(day, &bond.issuer_pool, 1, is_hidden, tenor)?;
    Some(anchor.spread + on_curve - curve_then.spread(anchor.tenor))
}

/// Reads the issuer's recent curve, for a bond that was alone in it. Only the days after are hidden.
fn own_curve_spread(day: BondOnDay, tenor: f64) -> Option<Spread> {
    let curve = day.history.curves(&day.bond.issuer_pool)?.on(day.date)?;
    if days_between(curve.date, day.date) > day.params().stale_days as i32 {
        return None;
    }
    Some(curve.spread(tenor))
}

/// The bond is hidden from its issuer's curve, and its whole issuer from any other.
fn starting_spread(day: BondOnDay, start: Start, tenor: f64) -> Option<Spread> {
    let bond = day.bond;
    let is_itself = |other: &Bond, _| other.index == bond.index;
    let is_of_its_issuer = |other: &Bond, _| other.issuer_pool == bond.issuer_pool;
    match start {
        Start::OwnPrice | Start::Issuer => {
            spread_without(day, &bond.issuer_pool, 1, is_itself, tenor)
        }
        Start::Peers => {
            let peers = day.standing().peer_pool.as_ref()?;
            let least = bond.edition.thresholds(day.params()).min_peers;
            spread_without(day, peers, least, is_of_its_issuer, tenor)
        }
        Start::Sector => {
            let sector = bond.sector_pool(day.standing().rating_group()?);
            spread_without(day, &sector, 1, is_of_its_issuer, tenor)
        }
        Start::Index => {
            let index = index_for(day, Spread::ZERO, &mut Trace::off()).ok()?;
            Some(index.spread)
        }
    }
}

/// Fits a pool's curve without the hidden bonds, if at least `least` others were observed that day.
fn spread_without(
    day: BondOnDay,
    pool: &Pool,
    least: usize,
    is_hidden: impl Fn(&Bond, Date) -> bool,
    tenor: f64,
) -> Option<Spread> {
    let history = day.history;
    let shown_on = |date: Date| -> Vec<Observation> {
        let sample = history.sampled_observations(pool, date).copied();
        sample
            .filter(|seen| {
                !history
                    .bond_of(seen.source)
                    .is_some_and(|other| is_hidden(other, date))
            })
            .collect()
    };
    if shown_on(day.date).len() < least {
        return None;
    }
    let first = add_days(day.date, -(day.params().tenor_days as i32));
    let recent = history.pools.get(pool)?.days.range(first..=day.date);
    let mut days = Vec::new();
    for (&date, _) in recent.rev().take(REFITTED_DAYS) {
        let shown = shown_on(date);
        if !shown.is_empty() {
            days.push((date, shown));
        }
    }
    days.reverse();
    refitted_spread(&days, tenor, day.params())
}
