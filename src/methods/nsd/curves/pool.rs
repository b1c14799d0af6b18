//! §4.5 and §5.3.1: the groups of bonds whose spreads are taken together.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::{CurveHistory, Industry, Observation, RatingGroup};
use crate::math::stats::median;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::edition::Edition;
use crate::methods::nsd::words::ScaleName;
use crate::model::rating::Notch;
use crate::model::security::IssuerType;
use crate::model::{Date, Spread, Text};

/// §5.1: government, municipal or corporate bonds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sector(pub IssuerType);

/// What the bonds of a pool have in common.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PeerGroup {
    /// §4.5.1: one issuer's bonds. For eurobonds, one borrower's.
    Issuer { name: Text },
    /// §4.5.1: the federal bonds, which have one issuer however it is named.
    Federal,
    /// An issuer's perpetual and subordinated bonds, which are kept out of the other curves.
    JuniorBonds { name: Text },
    /// An issuer's structured notes. Their listed payments are not all, so their spreads are not its.
    StructuredNotes { name: Text },
    /// §4.5.2: one industry's bonds in a rating group.
    Industry {
        industry: Industry,
        group: RatingGroup,
    },
    /// E4.4.2: banks' eurobonds of one rating.
    Banks { scale: ScaleName, notch: Notch },
    /// E4.4.2: other companies' eurobonds of one rating.
    Companies { scale: ScaleName, notch: Notch },
    /// §5.3.1: one sector's bonds in a rating group.
    Sector { sector: Sector, group: RatingGroup },
}

impl PeerGroup {
    /// Whether the group is one issuer's own bonds.
    pub fn is_one_issuer(&self) -> bool {
        matches!(
            self,
            Self::Issuer { .. }
                | Self::Federal
                | Self::StructuredNotes { .. }
                | Self::JuniorBonds { .. }
        )
    }

    /// Whether a curve is fitted to the group. A sector's spreads only carry other curves on.
    pub fn has_curve(&self) -> bool {
        !matches!(self, Self::Sector { .. })
    }
}

/// A peer group's bonds in one currency. Spreads over different base curves are never mixed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pool {
    pub edition: Edition,
    pub peer_group: PeerGroup,
}

impl Pool {
    pub fn new(edition: Edition, peer_group: PeerGroup) -> Self {
        Self {
            edition,
            peer_group,
        }
    }
}

/// What was observed of a pool, and the curves that were fitted to it.
#[derive(Debug, Default)]
pub struct PoolHistory {
    pub days: PoolDays,
    pub curves: CurveHistory,
}

pub type PoolDays = BTreeMap<Date, PoolDay>;

#[derive(Debug, Default)]
pub struct PoolDay {
    /// One for each bond that was observed. There is at least one.
    pub observations: Vec<Observation>,
    median_spread: OnceCell<Spread>,
}

impl PoolDay {
    pub fn median_spread(&self) -> Spread {
        *self.median_spread.get_or_init(|| {
            let observations = self.observations.iter();
            median_spread(observations.map(|observation| observation.spreads.middle))
        })
    }
}

/// Finds the median of one or more spreads.
pub fn median_spread(spreads: impl Iterator<Item = Spread>) -> Spread {
    let numbers: Vec<f64> = spreads.map(|spread| spread.0).collect();
    Spread(median(&numbers).unwrap_or_default())
}

/// Adds each of a bond's observations to the pools that the bond was in on that day.
pub fn join_pools(bond: &Bond, pools: &mut BTreeMap<Pool, PoolHistory>) {
    let periods = bond
        .spreads
        .days
        .chunk_by(|a, b| bond.standing(a.date).since == bond.standing(b.date).since);
    for period in periods {
        for pool in bond.pools_joined(bond.standing(period[0].date)) {
            let pool_days = &mut pools.entry(pool).or_default().days;
            for day in period {
                let pool_day = pool_days.entry(day.date).or_default();
                pool_day.observations.push(day.observation);
            }
        }
    }
}
