//! A run of the method: the replay of the market's history, and then each bond's fair value.

use super::bond::Bond;
use super::cascade::Cascade;
use super::history::{BondOnDay, MarketHistory};
use super::inputs;
use super::look_back::LookBack;
use super::params::Params;
use super::replay::{RecentlyCarried, replay};
use super::words::Notice;
use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::{
    Calculation, Coverage, EachSecurity, Job, Valuations, Valued, traced,
};
use crate::methods::fair_value::FairValue;
use crate::model::{Date, Level, Security};
use crate::pace::Pace;
use crate::tables::schema::Schema;

/// The fair value of each bond, with the history that it rests on.
pub struct Nsd {
    pub(super) history: MarketHistory,
    pub(super) values: Valuations<FairValue>,
}

impl Calculation for Nsd {
    type Params = Params;
    const TABLES: &'static [&'static Schema] = inputs::TABLES;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let history = replay(job, params, earlier.map(|earlier| &earlier.history)).await;
        let each_bond = EachSecurity {
            job,
            coverage: Coverage::Bonds,
            stride: 1,
            // An edit of one bond moves the curves that value the others.
            reusable: None,
        };
        let mut recent = RecentlyCarried::default();
        let value = async |security: &Security| {
            let cascade = prepare_cascade(&history, security, &mut recent, job.pace).await;
            Valued::compute(security, |trace| cascade?.fair_value(trace))
        };
        let values = each_bond.value_slowly(value).await;
        Ok(Self { history, values })
    }
}

/// Does ahead, with pauses, the one long part of a bond's valuation: carrying a curve by method 3.
async fn prepare_cascade<'a>(
    history: &'a MarketHistory,
    security: &Security,
    recent: &mut RecentlyCarried,
    pace: &Pace,
) -> Result<Cascade<'a>, Issue> {
    let bond = accepted_bond(history, security)?;
    let mut cascade = Cascade::new(history, bond);
    if cascade.reaches_method_3() {
        let day = BondOnDay::new(history, bond, history.valuation_date);
        cascade.use_carried(recent.carry(day, pace).await);
    }
    Ok(cascade)
}

/// Finds a security's bond in the history, or the reason that the method refuses it.
fn accepted_bond<'a>(history: &'a MarketHistory, security: &Security) -> Result<&'a Bond, Issue> {
    match history.bonds.get(&security.id) {
        Some(replayed) => replayed.as_ref().map_err(Issue::clone),
        None => Err(Issue::error(Notice::SharesLeftOut { count: 1 })),
    }
}

impl Nsd {
    /// Lists what concerns the whole run, and then what concerns each bond.
    pub(super) fn all_issues(&self) -> Vec<Issue> {
        let mut issues = vec![Issue::note(Notice::NotOfficial)];
        let count = self.reported().filter(|asset| !asset.is_bond()).count();
        if count > 0 {
            issues.push(Issue::note(Notice::SharesLeftOut { count }));
        }
        issues.extend(self.history.warnings());
        issues.extend(self.values.issues());
        issues
    }

    /// Counts the bonds valued at a level, or with `None` those that have no value.
    pub(super) fn count_at(&self, level: Option<Level>) -> usize {
        let level_of = |bond: &Security| self.values.get(&bond.id).map(|value| value.level);
        self.reported()
            .filter(|security| security.is_bond() && level_of(security) == level)
            .count()
    }

    /// The securities that the run's counts are about: the held ones, or with no positions all.
    fn reported(&self) -> impl Iterator<Item = &Security> {
        let case = self.history.case();
        let has_positions = case.has_positions();
        let securities = case.securities.iter().map(|security| &**security);
        securities.filter(move |security| security.is_held() || !has_positions)
    }

    /// Repeats one bond's valuation with the trace on.
    pub(super) fn working(&self, id: &str) -> Trace {
        let security = self.history.case().security(id);
        let Some(security) = security.filter(|security| security.is_bond()) else {
            return Trace::on();
        };
        let (_, trace) = traced(security, |trace| {
            let bond = accepted_bond(&self.history, security)?;
            Cascade::new(&self.history, bond).fair_value(trace)
        });
        trace
    }

    /// Finds a bond's trades and curve on `date`, and its prices on each of `days`.
    pub(super) fn look_back(&self, id: &str, date: Date, days: &[Date]) -> Option<LookBack<'_>> {
        let bond = self.history.bonds.get(id)?.as_ref().ok()?;
        let day = BondOnDay::new(&self.history, bond, date);
        Some(LookBack::new(day, days))
    }
}
