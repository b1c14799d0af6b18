//! One route's back-test: the observed bonds that it predicts, and the size of its misses.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use super::prediction::predict;
use super::route::Route;
use super::scale::Scale;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::curves::{ObservedDay, Pool};
use crate::methods::nsd::edition::Edition;
use crate::methods::nsd::history::{BondOnDay, MarketHistory};
use crate::model::days_between;

/// A bond is predicted on every fifth of its latest observed days, twelve times at the most.
const DAY_STRIDE: usize = 5;
const MOST_DAYS: usize = 12;
/// An observation that is more days old than this is not predicted.
const OLDEST_DAYS: i32 = 180;
/// A large market is sampled evenly, until there are this many misses.
const ENOUGH_MISSES: usize = 200;
/// An issuer with this many bonds observed on the day is tested on its own bonds.
const LARGE_ISSUER: usize = 20;

/// The back-tests of a history. Each is run when a bond first needs it.
#[derive(Default)]
pub struct BackTests(RefCell<BTreeMap<BackTest, Misses>>);

/// A route, and the kind of bonds that it is tried on.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct BackTest {
    edition: Edition,
    of_governments: bool,
    of_guessed_coupons: bool,
    /// `None` for the bonds of every issuer.
    issuer: Option<Pool>,
    route: Route,
}

/// What a back-test found.
#[derive(Clone, Copy)]
pub struct Misses {
    pub count: usize,
    /// The different bonds that were hidden, or issuers where the route hides them whole.
    pub hidden: usize,
    /// Whether the hidden bonds were those whose coupons are guessed.
    pub of_guessed_coupons: bool,
    /// The percentile of the misses' sizes, in scales. `None` if they are too few.
    pub percentile: Option<f64>,
}

struct Target<'a> {
    bond: &'a Bond,
    observed: &'a ObservedDay,
}

struct Miss<'a> {
    bond: &'a Bond,
    /// In units of its bond's [`Scale`].
    size: f64,
}

impl BackTests {
    /// Gives the misses of a route among the bonds of this one's kind.
    ///
    /// A large issuer's curve is tested on its own bonds, which may be more alike than others', or less.
    /// Bonds with guessed coupons are tested apart, if there are enough of them.
    pub fn misses(&self, day: BondOnDay, route: Route) -> Misses {
        let BondOnDay {
            history,
            bond,
            date,
        } = day;
        let of_market = BackTest {
            edition: bond.edition,
            of_governments: bond.security.is_government(),
            of_guessed_coupons: bond.has_guessed_coupons(date),
            issuer: None,
            route,
        };
        let is_large = history.observations(&bond.issuer_pool, date).len() >= LARGE_ISSUER;
        if is_large && route.start.is_own_issuer() {
            let of_issuer = BackTest {
                issuer: Some(bond.issuer_pool.clone()),
                ..of_market.clone()
            };
            let misses = self.run_once(of_issuer, history);
            if misses.percentile.is_some() {
                return misses;
            }
        }
        let misses = self.run_once(of_market.clone(), history);
        if misses.percentile.is_some() {
            return misses;
        }
        let of_known_coupons = BackTest {
            of_guessed_coupons: false,
            ..of_market
        };
        self.run_once(of_known_coupons, history)
    }

    fn run_once(&self, test: BackTest, history: &MarketHistory) -> Misses {
        let mut known = self.0.borrow_mut();
        *known
            .entry(test)
            .or_insert_with_key(|test| test.run(history))
    }
}

impl BackTest {
    fn run(&self, history: &MarketHistory) -> Misses {
        let targets = self.targets(history);
        let route = self.route_within(history);
        let stride = targets.len().div_ceil(ENOUGH_MISSES);
        let mut misses = Vec::new();
        for offset in 0..stride {
            let sample = targets.iter().skip(offset).step_by(stride);
            misses.extend(sample.filter_map(|target| miss(history, target, route)));
            if misses.len() >= ENOUGH_MISSES {
                break;
            }
        }
        Misses {
            count: misses.len(),
            hidden: self.count_hidden(&misses),
            of_guessed_coupons: self.of_guessed_coupons,
            percentile: percentile(&misses, history),
        }
    }

    fn bonds<'a>(&self, history: &'a MarketHistory) -> impl Iterator<Item = &'a Bond> {
        history.accepted_bonds().filter(move |bond| {
            bond.edition == self.edition
                && bond.security.is_government() == self.of_governments
                && self
                    .issuer
                    .as_ref()
                    .is_none_or(|issuer| *issuer == bond.issuer_pool)
                && bond.is_ordinary()
                && bond.has_guessed_coupons(history.valuation_date) == self.of_guessed_coupons
        })
    }

    fn targets<'a>(&self, history: &'a MarketHistory) -> Vec<Target<'a>> {
        let serves = |observed: &&ObservedDay| {
            days_between(observed.date, history.valuation_date) <= OLDEST_DAYS
                && observed.observation.tells_its_spread(&history.params)
        };
        let mut targets = Vec::new();
        for bond in self.bonds(history) {
            let latest_first = bond.spreads.days.iter().rev();
            let days = latest_first.step_by(DAY_STRIDE).take(MOST_DAYS);
            targets.extend(
                days.filter(serves)
                    .map(|observed| Target { bond, observed }),
            );
        }
        targets
    }

    /// Shortens the route's carry to the days that the bonds' history has.
    fn route_within(&self, history: &MarketHistory) -> Route {
        let mut route = self.route;
        let first_days = self
            .bonds(history)
            .filter_map(|bond| bond.spreads.days.first());
        if let Some(carry) = &mut route.carry
            && let Some(first) = first_days.map(|observed| observed.date).min()
        {
            carry.days = carry.days.min(days_between(first, history.valuation_date));
        }
        route
    }

    fn count_hidden(&self, misses: &[Miss]) -> usize {
        let bonds = misses.iter().map(|miss| miss.bond);
        if self.route.start.is_own_issuer() {
            bonds.map(|bond| bond.index).collect::<BTreeSet<_>>().len()
        } else {
            let issuers = bonds.map(|bond| &bond.issuer_pool);
            issuers.collect::<BTreeSet<_>>().len()
        }
    }
}

fn miss<'a>(history: &MarketHistory, target: &Target<'a>, route: Route) -> Option<Miss<'a>> {
    let Target { bond, observed } = *target;
    let day = BondOnDay::new(history, bond, observed.date);
    let predicted = predict(day, route)?;
    let scale = Scale::of_hidden(day, route, predicted).size();
    let size = (observed.observation.spreads.middle - predicted).abs().0 / scale.0;
    if !size.is_finite() {
        return None;
    }
    Some(Miss { bond, size })
}

/// Finds the size that one more miss would stay within, with the probability of the setting.
///
/// Each issuer weighs the same, so that one bank's many bonds do not set every range.
fn percentile(misses: &[Miss], history: &MarketHistory) -> Option<f64> {
    let params = &history.params;
    if misses.len() < params.tested_least_misses as usize {
        return None;
    }
    let mut count_by_issuer: BTreeMap<&Pool, f64> = BTreeMap::new();
    for miss in misses {
        *count_by_issuer.entry(&miss.bond.issuer_pool).or_default() += 1.0;
    }
    let with_one_more = 1.0 + 1.0 / misses.len() as f64;
    let wanted = params.tested_pct / 100.0 * with_one_more * count_by_issuer.len() as f64;

    let mut by_size: Vec<&Miss> = misses.iter().collect();
    by_size.sort_by(|a, b| a.size.total_cmp(&b.size));
    let mut weight = 0.0;
    for miss in &by_size {
        weight += 1.0 / count_by_issuer[&miss.bond.issuer_pool];
        if weight >= wanted {
            return Some(miss.size);
        }
    }
    Some(by_size.last()?.size)
}
