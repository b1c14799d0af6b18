//! The run's long loops over bonds and days, with their pauses for the page.
//!
//! Each loop hands one step at a time to a clause's code, which never pauses.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use super::back_test::BackTests;
use super::bond::Bond;
use super::curves::{self, CurveFitter, CurveHistory, Pool, PoolDays, PoolHistory};
use super::history::{BondOnDay, Bonds, MarketHistory};
use super::indices::{CarriedCurve, CarryPlan, Indices};
use super::market_price::{DailyResults, Tape, TradeFilter, Verdict};
use super::options::AddOns;
use super::params::Params;
use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::{Coverage, EachSecurity, Job, Valued};
use crate::model::market::up_to;
use crate::model::{Date, Security};
use crate::pace::Pace;

/// A day with this many trades or observations is long enough to pause after.
const BUSY_DAY: usize = 64;

/// Goes through the market's history once.
///
/// `earlier` is a history for the same date and settings. Bonds that no edit touched are reused.
pub async fn replay(
    job: Job<'_>,
    params: Params,
    earlier: Option<&MarketHistory>,
) -> MarketHistory {
    let indices = index_spreads(job, &params).await;
    let days = market_days(job, &indices).await;
    let bonds = replay_bonds(job, days[0], &params, earlier).await;
    let mut history = MarketHistory {
        valuation_date: job.date,
        params,
        days,
        bonds,
        pools: BTreeMap::new(),
        indices,
        add_ons: AddOns::default(),
        back_tests: BackTests::default(),
    };
    history.pools = fit_pools(&history, job.pace).await;
    history.add_ons = add_ons(&history, job.pace).await;
    history
}

async fn index_spreads(job: Job<'_>, params: &Params) -> Indices {
    let mut indices = Indices::new(job.case, params);
    for index in indices.wanted() {
        job.pace.tick(0, 1).await;
        indices.load(index, job.case, job.date, params);
    }
    indices
}

/// Lists the days with a trade, a quote or an index value, and the valuation date.
async fn market_days(job: Job<'_>, indices: &Indices) -> Vec<Date> {
    let mut days: BTreeSet<Date> = indices.dates().collect();
    days.insert(job.date);
    for (done, bond) in job.case.bonds().enumerate() {
        job.pace.every(16, done, job.case.securities.len()).await;
        days.extend(days_with_prices(bond, job.date));
    }
    days.into_iter().collect()
}

/// Gives a security's days with trades, and then its days with quotes, up to `last`.
fn days_with_prices(security: &Security, last: Date) -> impl Iterator<Item = Date> {
    let trading_days = up_to(&security.trades, last).chunk_by(|a, b| a.date == b.date);
    let quoted_days = up_to(&security.quotes, last).iter().map(|quote| quote.date);
    trading_days.map(|trades| trades[0].date).chain(quoted_days)
}

async fn replay_bonds(
    job: Job<'_>,
    first_day: Date,
    params: &Params,
    earlier: Option<&MarketHistory>,
) -> Bonds {
    let reusable = earlier
        .filter(|earlier| earlier.bonds.has_market_of(job.case) && earlier.days[0] == first_day);
    let each_bond = EachSecurity {
        job,
        coverage: Coverage::Bonds,
        stride: 16,
        reusable: reusable.map(|earlier| &earlier.bonds),
    };
    let replayed = async |security: &Security| Valued {
        result: Some(replay_bond(job, security, first_day, params).await),
        issues: Vec::new(),
    };
    each_bond.value_slowly(replayed).await
}

/// Finds one bond's market price and its spread on each day that it has a trade or a quote.
async fn replay_bond(
    job: Job<'_>,
    security: &Security,
    first_day: Date,
    params: &Params,
) -> Result<Bond, Issue> {
    let Job { case, pace, .. } = job;
    let index = case.index_by_id[&security.id];
    let mut bond = Bond::new(case, index, first_day..=job.date, params)?;
    let mut dates: Vec<Date> = days_with_prices(security, job.date).collect();
    dates.sort();
    dates.dedup();

    let trades = up_to(&security.trades, job.date);
    let is_busy = trades.len() > BUSY_DAY * dates.len();
    let stride = if is_busy { 1 } else { 8 };
    let mut tape = Tape::new(trades, bond.edition, params);
    for (done, date) in dates.into_iter().enumerate() {
        if done.is_multiple_of(stride) {
            pace.tick(index, case.securities.len()).await;
        }
        let face = bond.schedule.face(date);
        let last_price = bond.market_prices.last().copied();
        let trace = &mut Trace::off();
        let verdict = if let Some(results) = DailyResults::standing_in(&bond, date, params) {
            results.verdict(trace)
        } else if let Some(filter) = tape.start_filter(date, face, last_price, trace) {
            filter_trades(filter, pace).await
        } else {
            Verdict::Untested
        };
        if let Verdict::Priced(price) = verdict {
            bond.market_prices.push(price);
        }
        if face.0 > 0.0 {
            curves::observe_bond(&mut bond, date, verdict, case, params);
        }
    }
    Ok(bond)
}

/// Runs the filter to its end. It drops one trade a pass, so a busy day can take many passes.
async fn filter_trades(mut filter: TradeFilter<'_>, pace: &Pace) -> Verdict {
    while !filter.is_finished() {
        filter.run_pass();
        pace.every(16, filter.pass_count(), filter.trade_count())
            .await;
    }
    filter.verdict()
}

/// Gathers the bonds' spreads into their pools, and fits each pool's curves.
async fn fit_pools(history: &MarketHistory, pace: &Pace) -> BTreeMap<Pool, PoolHistory> {
    let mut pools = BTreeMap::new();
    let count = history.case().securities.len();
    for bond in history.accepted_bonds() {
        pace.every(8, bond.index, count).await;
        curves::join_pools(bond, &mut pools);
    }
    for (pool, past) in &mut pools {
        if pool.peer_group.has_curve() {
            past.curves = fit_curves(&past.days, &history.params, pace).await;
        }
    }
    pools
}

async fn fit_curves(days: &PoolDays, params: &Params, pace: &Pace) -> CurveHistory {
    let mut fitter = CurveFitter::default();
    for (done, (&date, day)) in days.iter().enumerate() {
        let is_busy = day.observations.len() >= BUSY_DAY;
        let stride = if is_busy { 1 } else { 32 };
        pace.every(stride, done, days.len()).await;
        fitter.observe(date, &day.observations, params);
        fitter.keep_checkpoint_if_due();
    }
    fitter.into_history()
}

async fn add_ons(history: &MarketHistory, pace: &Pace) -> AddOns {
    let mut add_ons = AddOns::default();
    for bond in history.accepted_bonds().filter(|bond| bond.is_junior) {
        pace.tick(bond.index, history.case().securities.len()).await;
        add_ons.include(history, bond);
    }
    add_ons
}

/// The curves that method 3 has lately carried. Many bonds share a last curve and its observations.
#[derive(Default)]
pub struct RecentlyCarried(VecDeque<Rc<CarriedCurve>>);

impl RecentlyCarried {
    const CAPACITY: usize = 64;

    /// Carries a bond's last curve on to the day, unless the same work was lately done for another.
    pub async fn carry(&mut self, day: BondOnDay<'_>, pace: &Pace) -> Rc<CarriedCurve> {
        let plan = CarryPlan::new(day);
        if let Some(same) = self.0.iter().find(|recent| recent.follows(&plan)) {
            return Rc::new(same.shared_with(plan));
        }
        let mut fitter = plan.start(day.history);
        for (done, feed) in plan.feeds.iter().enumerate() {
            pace.every(8, done, plan.feeds.len()).await;
            feed.update(&mut fitter, day.history);
        }
        let carried = Rc::new(CarriedCurve::new(plan, fitter));
        self.0.truncate(Self::CAPACITY - 1);
        self.0.push_front(carried.clone());
        carried
    }
}
