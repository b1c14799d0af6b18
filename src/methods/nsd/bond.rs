//! A bond as the method sees it: its terms, its credit standing, and its own past prices.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::curves::{
    Industry, OwnSpreads, PeerGroup, Pool, RatingGroup, Sector, Standing, Standings,
};
use super::discounting::nearest_horizon;
use super::edition::Edition;
use super::inputs::SecurityColumns;
use super::market_price::MarketPrice;
use super::params::Params;
use super::scope;
use crate::diagnostics::{Issue, Trace};
use crate::model::schedule::Schedule;
use crate::model::security::names_russia;
use crate::model::{Case, Date, Security};
use crate::tables::spelling;

#[derive(Debug)]
pub struct Bond {
    pub security: Arc<Security>,
    /// Its index among the case's securities.
    pub index: usize,
    pub edition: Edition,
    pub industry: Option<Industry>,
    /// The schedule as it was known on the first day of the history.
    pub schedule: Schedule,
    /// §6.1: whether every option is weighed, and not only the nearest.
    pub weighs_all_options: bool,
    /// §6.7: whether it is perpetual or subordinated.
    pub is_junior: bool,
    /// Whether it feeds only the curve of its issuer's junior bonds.
    pub is_kept_apart: bool,
    /// §4.5.1: its issuer's bonds, or for a eurobond its borrower's.
    pub issuer_pool: Pool,
    /// The same issuer's junior bonds.
    pub junior_pool: Pool,
    standings: Standings,
    /// Its prices by method 1, in date order. The replay fills them in.
    pub market_prices: Vec<MarketPrice>,
    /// The spreads that it shows to the curves. The replay fills them in.
    pub spreads: OwnSpreads,
}

impl Bond {
    /// Reads the security at `index`, for a history over `period`. It has no prices yet.
    pub fn new(
        case: &Case,
        index: usize,
        period: RangeInclusive<Date>,
        params: &Params,
    ) -> Result<Self, Issue> {
        let security = &case.securities[index];
        security.readable()?;
        let edition = scope::edition_for(security)?;
        let schedule = Schedule::resolve(security, case, *period.start(), &mut Trace::off())?;
        let columns = SecurityColumns::read(security);
        let is_junior = security.terms.perpetual || columns.subordinated;
        let name = match columns.borrower {
            Some(borrower) if !edition.is_rouble() => borrower,
            _ => security.issuer.clone(),
        };
        let own_group = if is_federal(security) {
            PeerGroup::Federal
        } else if security.terms.structured {
            PeerGroup::StructuredNotes { name: name.clone() }
        } else {
            PeerGroup::Issuer { name: name.clone() }
        };
        Ok(Self {
            security: security.clone(),
            index,
            edition,
            industry: Industry::of_issuer(security),
            schedule,
            weighs_all_options: security.terms.perpetual || columns.all_options,
            is_junior,
            is_kept_apart: is_junior && !params.subordinated_in_curves,
            issuer_pool: Pool::new(edition, own_group),
            junior_pool: Pool::new(edition, PeerGroup::JuniorBonds { name }),
            standings: Standings::over(period, security, edition, columns.defaulted),
            market_prices: Vec::new(),
            spreads: OwnSpreads::default(),
        })
    }

    pub fn standing(&self, date: Date) -> &Standing {
        self.standings.on(date)
    }

    /// Whether other bonds can stand for it in a back-test: it is neither junior nor structured.
    pub fn is_ordinary(&self) -> bool {
        !self.is_junior && !self.security.terms.structured
    }

    /// Whether a coupon up to its horizon is a guess, as those of an unmarked floater are.
    pub fn has_guessed_coupons(&self, date: Date) -> bool {
        let schedule = &self.schedule;
        let horizon = nearest_horizon(schedule, date).date;
        let mut latest_first = schedule.after(date).iter().rev();
        let last_due = latest_first.find(|flow| flow.date <= horizon);
        last_due.is_some_and(|flow| schedule.known_coupons_end_before(flow).is_some())
    }

    pub fn is_bank(&self) -> bool {
        self.industry.as_ref().is_some_and(Industry::is_banks)
    }

    /// §5.3.1: the bonds of its kind of issuer in a rating group.
    pub fn sector_pool(&self, group: RatingGroup) -> Pool {
        let sector = Sector(self.security.issuer_type);
        Pool::new(self.edition, PeerGroup::Sector { sector, group })
    }

    /// Lists the pools that its spreads join while it has this standing.
    pub fn pools_joined(&self, standing: &Standing) -> Vec<Pool> {
        if self.is_kept_apart {
            return vec![self.junior_pool.clone()];
        }
        let mut pools = vec![self.issuer_pool.clone()];
        if self.security.terms.structured {
            return pools;
        }
        if let Some(peers) = &standing.peer_pool {
            pools.push(peers.clone());
        }
        if let Some(group) = standing.rating_group() {
            pools.push(self.sector_pool(group));
        }
        pools
    }

    /// §4.4: `τ`, the years to the nearest option or to maturity.
    pub fn tenor(&self, date: Date, params: &Params) -> f64 {
        let day_count = self.edition.convention(params).day_count;
        let horizon = nearest_horizon(&self.schedule, date);
        let years = f64::from(day_count.days(date, horizon.date)) / f64::from(day_count.year());
        years.max(0.0)
    }

    pub fn market_price_on(&self, date: Date) -> Option<MarketPrice> {
        let prices = &self.market_prices;
        let found = prices.binary_search_by_key(&date, |price| price.date);
        Some(prices[found.ok()?])
    }

    pub fn last_market_price_before(&self, date: Date) -> Option<MarketPrice> {
        let prices = &self.market_prices;
        let earlier = prices.partition_point(|price| price.date < date);
        prices[..earlier].last().copied()
    }
}

/// Whether a bond is a government's, in roubles, and nothing shows it to be another country's.
///
/// The exchange gives no country, so a bond that has a name must be an OFZ by that or by its code.
fn is_federal(security: &Security) -> bool {
    let names_ofz = |name: &str| {
        let name = name.to_uppercase();
        name.contains("ОФЗ") || name.contains("OFZ")
    };
    let may_be_ofz =
        spelling::is_federal(&security.id) || security.name.as_deref().is_none_or(names_ofz);
    security.is_government()
        && security.in_roubles()
        && security.country.as_deref().is_none_or(names_russia)
        && may_be_ofz
}
