//! The market's history up to the valuation date, as the replay leaves it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::back_test::BackTests;
use super::bond::Bond;
use super::clauses::Citation;
use super::curves::{CurveHistory, Observation, Pool, PoolHistory, RatingGroup, Source, Standing};
use super::edition::Edition;
use super::indices::Indices;
use super::options::AddOns;
use super::params::Params;
use super::words::Notice;
use crate::diagnostics::{Clause, Issue};
use crate::methods::driver::Valuations;
use crate::model::curve::Curve;
use crate::model::market::up_to;
use crate::model::{Case, Date, Security, Spread, Text, days_between};
use crate::tables::schema;

/// The size of a sample of one day's observations.
const MOST_SAMPLED: usize = 64;

/// Each bond with its own past, or the reason that the method refuses it.
pub type Bonds = Valuations<Result<Bond, Issue>>;

/// Everything that one bond's value on any day may need of the others.
pub struct MarketHistory {
    pub valuation_date: Date,
    pub params: Params,
    /// The days with a trade, a quote or an index value. The last is the valuation date.
    pub days: Vec<Date>,
    pub bonds: Bonds,
    pub pools: BTreeMap<Pool, PoolHistory>,
    pub indices: Indices,
    pub add_ons: AddOns,
    pub back_tests: BackTests,
}

impl MarketHistory {
    pub fn case(&self) -> &Case {
        self.bonds.case()
    }

    /// The bonds that the method covers.
    pub fn accepted_bonds(&self) -> impl Iterator<Item = &Bond> {
        self.bonds
            .rows()
            .filter_map(|(_, bond)| bond?.as_ref().ok())
    }

    /// The id of the bond that an observation is of.
    pub fn id_of(&self, source: Source) -> Option<&Text> {
        match source {
            Source::Trades { bond } | Source::Quote { bond } => {
                Some(&self.case().securities[bond].id)
            }
            Source::Index => None,
        }
    }

    /// The bond that an observation is of.
    pub fn bond_of(&self, source: Source) -> Option<&Bond> {
        self.bonds.get(self.id_of(source)?)?.as_ref().ok()
    }

    pub fn days_up_to(&self, date: Date) -> &[Date] {
        &self.days[..self.days.partition_point(|&day| day <= date)]
    }

    pub fn curves(&self, pool: &Pool) -> Option<&CurveHistory> {
        Some(&self.pools.get(pool)?.curves)
    }

    /// What was observed of a pool on that very day.
    pub fn observations(&self, pool: &Pool, date: Date) -> &[Observation] {
        let day = self.pools.get(pool).and_then(|pool| pool.days.get(&date));
        day.map_or(&[], |day| &day.observations)
    }

    /// Gives an even sample of what was observed of a pool on a day, for work that is done often.
    pub fn sampled_observations(
        &self,
        pool: &Pool,
        date: Date,
    ) -> impl Iterator<Item = &Observation> {
        let observations = self.observations(pool, date);
        let stride = observations.len().div_ceil(MOST_SAMPLED).max(1);
        observations.iter().step_by(stride)
    }

    /// Warns of gaps in the history that may have moved the curves, and so any bond's price.
    pub fn warnings(&self) -> Vec<Issue> {
        let mut warnings = Vec::new();
        let count = self.count_refused_bonds_with_prices();
        if count > 0 && self.accepted_bonds().next().is_some() {
            warnings.push(Issue::warning(Notice::BondsLeftOut { count }));
        }
        for edition in Edition::ALL {
            if let Some(first) = self.first_day_on_stale_base(edition) {
                let stale = Notice::StaleHistory {
                    name: edition.base_curve_name(&self.params).into(),
                    first,
                    most: self.params.stale_days,
                };
                warnings.push(Issue::warning(stale).needs(&schema::CURVES));
            }
        }
        warnings
    }

    fn count_refused_bonds_with_prices(&self) -> usize {
        let has_prices = |security: &Security| {
            !up_to(&security.trades, self.valuation_date).is_empty()
                || !up_to(&security.quotes, self.valuation_date).is_empty()
        };
        // A floater or a linker has no place on a curve of fixed bonds, so its absence is no gap.
        let is_gap = |why: &Issue| {
            let notice = why.message.downcast();
            !matches!(notice, Some(Notice::Floater | Notice::Linker))
        };
        self.bonds
            .rows()
            .filter(|(_, bond)| matches!(bond, Some(Err(why)) if is_gap(why)))
            .filter(|(security, _)| has_prices(security))
            .count()
    }

    /// Finds the first past day whose spreads were measured over an old base curve.
    ///
    /// Such spreads include the change in rates since that curve's date.
    fn first_day_on_stale_base(&self, edition: Edition) -> Option<Date> {
        let name = edition.base_curve_name(&self.params);
        let is_stale = |day: Date| {
            let curve = self.case().curves().find(name, day).ok();
            let dated = curve.and_then(|curve| curve.date);
            dated.is_some_and(|dated| days_between(dated, day) > self.params.stale_days as i32)
        };
        let has_spreads = |day: Date| {
            let mut pools = self.pools.iter();
            pools.any(|(pool, past)| pool.edition == edition && past.days.contains_key(&day))
        };
        let mut days = self.days.iter().copied();
        days.find(|&day| day < self.valuation_date && is_stale(day) && has_spreads(day))
    }
}

/// One bond on one day of the history. The clauses of methods 2 and 3 take this.
#[derive(Clone, Copy)]
pub struct BondOnDay<'a> {
    pub history: &'a MarketHistory,
    pub bond: &'a Bond,
    pub date: Date,
}

impl<'a> BondOnDay<'a> {
    pub fn new(history: &'a MarketHistory, bond: &'a Bond, date: Date) -> Self {
        Self {
            history,
            bond,
            date,
        }
    }

    /// The same bond on another day.
    pub fn with_date(self, date: Date) -> Self {
        Self { date, ..self }
    }

    pub fn params(self) -> &'a Params {
        &self.history.params
    }

    pub fn cite(self, citation: Citation) -> Clause {
        self.bond.edition.cite(citation)
    }

    pub fn standing(self) -> &'a Standing {
        self.bond.standing(self.date)
    }

    pub fn tenor(self) -> f64 {
        self.bond.tenor(self.date, self.params())
    }

    pub fn base_curve(self) -> Result<&'a Arc<Curve>, Issue> {
        let name = self.bond.edition.base_curve_name(self.params());
        self.history.case().curves().find(name, self.date)
    }

    /// §4.3 and §6.7.2: the median spread of a rating group in the bond's sector.
    ///
    /// It is that of the last day on which the group was observed, if that is within a month.
    pub fn group_median(self, group: RatingGroup) -> Option<Spread> {
        let sector = self.history.pools.get(&self.bond.sector_pool(group))?;
        let (&last_date, last_day) = sector.days.range(..=self.date).next_back()?;
        if days_between(last_date, self.date) > self.params().month_days as i32 {
            return None;
        }
        Some(last_day.median_spread())
    }
}
