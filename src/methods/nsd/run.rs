//! A run of the method: the replay of the market's history, and then each bond's fair value.

use super::bond::Bond;
use super::cascade::Cascade;
use super::history::{BondOnDay, MarketHistory};
use super::look_back::LookBack;
use super::market_price::{self, Verdict};
use super::params::{Params, Variant};
use super::replay::{RecentlyCarried, replay};
use super::words::Notice;
use super::{inputs, scope};
use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::{
    Calculation, Coverage, EachSecurity, Job, Valuations, Valued, traced,
};
use crate::methods::fair_value::FairValue;
use crate::model::market::on_day;
use crate::model::{Date, Level, Security, Text};
use crate::pace::Pace;
use crate::tables::schema::{self, Schema};

/// How many bonds a warning about the whole case names.
const MOST_NAMED: usize = 5;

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

/// Whether the day has a trade or a price that was dealt at, and method 1 had nothing to test.
fn is_dealt_in_but_untested(day: BondOnDay) -> bool {
    let BondOnDay { bond, date, .. } = day;
    let quote = on_day(&bond.security.quotes, date);
    let is_dealt_in = quote.is_some_and(|quote| quote.close.is_some() || quote.wap.is_some())
        || on_day(&bond.security.trades, date).is_some();
    if !is_dealt_in || bond.market_price_on(date).is_some() {
        return false;
    }
    let face = bond.schedule.face(date);
    market_price::verdict(day, face, &mut Trace::off()) == Verdict::Untested
}

impl Nsd {
    /// Lists what concerns the whole run, and then what concerns each bond.
    pub(super) fn all_issues(&self) -> Vec<Issue> {
        let mut issues = vec![Issue::note(Notice::NotOfficial)];
        if self.history.params.variant == Variant::Robust {
            issues.push(Issue::note(Notice::RobustVariant));
        }
        let count = self.reported().filter(|asset| !asset.is_bond()).count();
        if count > 0 {
            issues.push(Issue::note(Notice::SharesLeftOut { count }));
        }
        issues.extend(self.warn_of_missing_ratings());
        issues.extend(self.note_missing_trades());
        issues.extend(self.history.warnings());
        issues.extend(self.values.issues());
        issues
    }

    /// §1.1: warns once of all the bonds that have no international rating.
    fn warn_of_missing_ratings(&self) -> Option<Issue> {
        let mut ids = self.valued_ids_where(scope::lacks_international_rating);
        let count = ids.len();
        if count == 0 {
            return None;
        }
        ids.truncate(MOST_NAMED);
        let date = self.history.params.rouble_rated_on;
        let warning = Issue::warning(Notice::NotRatedAbroad { date, count, ids });
        Some(warning.needs(&schema::RATINGS))
    }

    /// Says why method 1 did not run for the bonds that were dealt in.
    fn note_missing_trades(&self) -> Option<Issue> {
        let mut ids = self.valued_ids_where(is_dealt_in_but_untested);
        let count = ids.len();
        if count == 0 {
            return None;
        }
        ids.truncate(MOST_NAMED);
        Some(Issue::note(Notice::NoTape { count, ids }).needs(&schema::QUOTES))
    }

    /// Lists the reported bonds that have a value and pass a test on the valuation date.
    fn valued_ids_where(&self, test: fn(BondOnDay) -> bool) -> Vec<Text> {
        let history = &self.history;
        let mut ids = Vec::new();
        for security in self.reported() {
            if self.values.get(&security.id).is_some()
                && let Ok(bond) = accepted_bond(history, security)
                && test(BondOnDay::new(history, bond, history.valuation_date))
            {
                ids.push(security.id.clone());
            }
        }
        ids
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
