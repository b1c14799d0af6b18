//! The market's history up to the valuation date, gone through once.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::sync::Arc;

use super::add_on::AddOns;
use super::curve::{Snapshot, Source, Track};
use super::edition::Edition;
use super::index::Indices;
use super::notes::Notice;
use super::pool::{Circle, Pool, PoolDay, PoolDays};
use super::{Bond, Params};
use crate::diagnostics::Issue;
use crate::model::market::up_to;
use crate::model::{Case, Date, Text, days_between};
use crate::pace::Pace;
use crate::tables::schema;

/// Everything that one bond's value on any day may need of the others.
pub struct Replay {
    pub case: Case,
    pub date: Date,
    pub params: Params,
    /// The days with a trade, a quote or an index value, and last the valuation date.
    pub days: Vec<Date>,
    /// One for each security of the case. A share has none.
    pub bonds: Vec<Option<Result<Rc<Bond>, Issue>>>,
    pools: BTreeMap<Pool, (PoolDays, Track)>,
    pub(super) indices: Indices,
    pub(super) add_ons: AddOns,
}

impl Replay {
    /// `earlier` is a replay for the same date and parameters. Bonds that no edit touched are taken from it.
    pub async fn run(
        case: &Case,
        date: Date,
        params: Params,
        earlier: Option<&Self>,
        pace: &Pace,
    ) -> Self {
        let indices = Indices::new(case, date, &params, pace).await;
        let days = market_days(case, &indices, date, pace).await;
        let earlier = earlier
            .filter(|old| Arc::ptr_eq(&old.case.market, &case.market) && old.days[0] == days[0]);
        let mut bonds = Vec::with_capacity(case.securities.len());
        for (place, security) in case.securities.iter().enumerate() {
            pace.every(16, place, case.securities.len()).await;
            let kept = earlier.and_then(|old| old.bonds.get(place)?.as_ref()?.as_ref().ok());
            bonds.push(
                match kept.filter(|bond| Arc::ptr_eq(&bond.security, security)) {
                    Some(bond) => Some(Ok(bond.clone())),
                    None if !security.is_bond() => None,
                    None => Some(
                        Bond::replay(case, place, (days[0], date), &params, pace)
                            .await
                            .map(Rc::new),
                    ),
                },
            );
        }
        let (pools, add_ons) = Default::default();
        let mut replay = Self {
            case: case.clone(),
            date,
            params,
            days,
            bonds,
            pools,
            indices,
            add_ons,
        };
        replay.pools = replay.carry_curves(pace).await;
        replay.add_ons = AddOns::new(&replay, pace).await;
        replay
    }

    async fn carry_curves(&self, pace: &Pace) -> BTreeMap<Pool, (PoolDays, Track)> {
        let mut pools: BTreeMap<Pool, (PoolDays, Track)> = BTreeMap::new();
        for (place, bond) in self.valid_bonds() {
            pace.every(8, place, self.bonds.len()).await;
            for period in bond
                .observations
                .chunk_by(|a, b| bond.standing(a.0).from == bond.standing(b.0).from)
            {
                for pool in bond.feeds(bond.standing(period[0].0)) {
                    let (days, _) = pools.entry(pool).or_default();
                    for &(date, observation) in period {
                        days.entry(date).or_default().observations.push(observation);
                    }
                }
            }
        }
        for (pool, (days, track)) in &mut pools {
            if !matches!(pool.circle, Circle::Sector { .. }) {
                *track = Track::of(days, &self.params, pace).await;
            }
        }
        pools
    }

    /// The bonds that the method covers, each with its place among the securities.
    pub(super) fn valid_bonds(&self) -> impl Iterator<Item = (usize, &Bond)> {
        self.bonds
            .iter()
            .enumerate()
            .filter_map(|(place, bond)| Some((place, &**bond.as_ref()?.as_ref().ok()?)))
    }

    /// The bond that an observation is of.
    pub fn id_of(&self, source: Source) -> Option<&Text> {
        match source {
            Source::Trades(place) | Source::Quote(place) => Some(&self.case.securities[place].id),
            Source::Index => None,
        }
    }

    pub(super) fn pool(&self, pool: &Pool) -> Option<&(PoolDays, Track)> {
        self.pools.get(pool)
    }

    pub(super) fn observed(&self, pool: &Pool, date: Date) -> Option<&PoolDay> {
        self.pool(pool)?.0.get(&date)
    }

    pub(super) fn count(&self, pool: &Pool, date: Date) -> usize {
        self.observed(pool, date)
            .map_or(0, |day| day.observations.len())
    }

    /// The curves that §4.5 tries for a bond, in order, each with the observations that it needs.
    /// The curve of junior bonds is among them only if `with_junior`.
    pub(super) fn candidates<'a>(
        &self,
        bond: &'a Bond,
        date: Date,
        with_junior: bool,
    ) -> impl Iterator<Item = (&'a Pool, usize)> + use<'a> {
        let apart = (bond.is_apart && with_junior).then_some((&bond.juniors, 1));
        let peers = bond
            .standing(date)
            .peers
            .as_ref()
            .map(|pool| (pool, bond.edition.rules(&self.params).min_peers));
        [Some((&bond.issuer, 1)), apart, peers]
            .into_iter()
            .flatten()
    }

    /// The curve of ordinary bonds that method 2 has for a bond on a day.
    pub(super) fn senior_curve<'a>(
        &'a self,
        bond: &'a Bond,
        date: Date,
    ) -> Option<(&'a Pool, &'a Snapshot)> {
        let (pool, _) = self
            .candidates(bond, date, false)
            .find(|&(pool, least)| self.count(pool, date) >= least)?;
        Some((pool, self.pool(pool)?.1.on(date)?))
    }

    /// The median spread of a rating group, on the last day within a month on which it was observed.
    pub(super) fn group_median(&self, bond: &Bond, group: u8, date: Date) -> Option<f64> {
        let (&last, day) = self
            .pool(&bond.sector(group))?
            .0
            .range(..=date)
            .next_back()?;
        (days_between(last, date) <= self.params.month_days as i32).then(|| day.median())
    }

    /// What may have moved the curves, and so any bond's price.
    pub fn issues(&self) -> Vec<Issue> {
        let mut issues = vec![Issue::note(Notice::NotOfficial)];
        let shares = self.bonds.iter().filter(|bond| bond.is_none()).count();
        if shares > 0 {
            issues.push(Issue::note(Notice::SharesLeftOut { count: shares }));
        }
        let refused = self
            .case
            .securities
            .iter()
            .zip(&self.bonds)
            .filter(|(_, bond)| matches!(bond, Some(Err(_))));
        let priced = refused.filter(|(security, _)| {
            !up_to(&security.trades, self.date).is_empty()
                || !up_to(&security.quotes, self.date).is_empty()
        });
        let count = priced.count();
        if count > 0 && self.valid_bonds().next().is_some() {
            issues.push(Issue::warning(Notice::BondsLeftOut { count }));
        }
        issues.extend(
            Edition::ALL
                .into_iter()
                .filter_map(|edition| self.stale_base(edition)),
        );
        issues
    }

    /// Past spreads over an old base curve hold the change in rates since.
    fn stale_base(&self, edition: Edition) -> Option<Issue> {
        let (name, most) = (edition.base_curve(&self.params), self.params.stale_days);
        let dated = |day: Date| self.case.curves().find(name, day).ok()?.date;
        let is_stale = |day: &&Date| {
            dated(**day).is_some_and(|dated| days_between(dated, **day) > most as i32)
        };
        let is_used = |day: &&Date| {
            self.pools
                .iter()
                .any(|(pool, (days, _))| pool.edition == edition && days.contains_key(day))
        };
        let first = *self
            .days
            .iter()
            .filter(|&&day| day < self.date)
            .filter(is_stale)
            .find(is_used)?;
        Some(
            Issue::warning(Notice::StaleHistory {
                name: Text::from(name),
                first,
                most,
            })
            .needs(&schema::CURVES),
        )
    }
}

async fn market_days(case: &Case, indices: &Indices, date: Date, pace: &Pace) -> Vec<Date> {
    let mut days: BTreeSet<Date> = indices.dates().chain([date]).collect();
    for (done, bond) in case.bonds().enumerate() {
        pace.every(16, done, case.securities.len()).await;
        days.extend(
            up_to(&bond.trades, date)
                .chunk_by(|a, b| a.date == b.date)
                .map(|day| day[0].date),
        );
        days.extend(up_to(&bond.quotes, date).iter().map(|quote| quote.date));
    }
    days.into_iter().collect()
}
