//! §4.2 and §4.7: the spread that a bond shows to the curves on a day, with its bounds.

use super::kalman::Measurement;
use super::pool::median_spread;
use super::quoted::quoted_prices;
use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::band::{Band, Side};
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::discounting::{CashFlows, Quotation};
use crate::methods::nsd::market_price::Verdict;
use crate::methods::nsd::params::Params;
use crate::methods::nsd::words::Notice;
use crate::model::market::on_day;
use crate::model::{Case, CleanPrice, Date, Spread};

/// An observation is precise if its noise is within this many times the least of its day.
const PRECISE_NOISE_RATIO: f64 = 3.0;
/// The price duration of a bond at par with a third of a year to run.
pub const TELLING_PRICE_DURATION: f64 = 100.0 / 3.0;
/// A floor that keeps the noise finite. It is far below the price duration of a one-day bond.
const LEAST_PRICE_DURATION: f64 = 1e-6;

/// One point that a curve is fitted to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub source: Source,
    /// In years.
    pub tenor: f64,
    /// Continuously compounded.
    pub spreads: Band<Spread>,
    /// The standard deviation of a spread's error.
    pub noise: Spread,
}

impl Observation {
    pub(super) fn measurement(&self, side: Side) -> Measurement {
        Measurement {
            tenor: self.tenor,
            spread: *self.spreads.side(side),
            noise: self.noise,
        }
    }

    /// Whether its bond is long enough for a price to tell its spread.
    pub fn tells_its_spread(&self, params: &Params) -> bool {
        self.noise <= spread_noise(TELLING_PRICE_DURATION, params)
    }
}

/// Leaves out the observations that are much noisier than the best of their day.
pub(super) fn precise(observations: &[Observation]) -> impl Iterator<Item = &Observation> {
    let noises = observations.iter().map(|observation| observation.noise.0);
    let most = Spread(PRECISE_NOISE_RATIO * noises.fold(f64::INFINITY, f64::min));
    observations.iter().filter(move |seen| seen.noise <= most)
}

/// Finds the level of a new curve: the median of its first day's precise spreads.
pub(super) fn starting_level(observations: &[Observation], side: Side) -> Spread {
    median_spread(precise(observations).map(|seen| *seen.spreads.side(side)))
}

/// Where an observation came from. `bond` is an index among the case's securities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Trades { bond: usize },
    Quote { bond: usize },
    Index,
}

impl Source {
    pub fn is_of(self, other: &Bond) -> bool {
        matches!(self, Self::Trades { bond } | Self::Quote { bond } if bond == other.index)
    }
}

/// One bond's observations.
#[derive(Debug, Default)]
pub struct OwnSpreads {
    /// In date order, at most one a day.
    pub days: Vec<ObservedDay>,
    unused: Option<UnusedPrices>,
}

#[derive(Debug)]
pub struct ObservedDay {
    pub date: Date,
    pub observation: Observation,
}

/// The spread of a price by method 1.
#[derive(Clone, Copy, Debug)]
pub struct MarketSpread {
    pub date: Date,
    pub tenor: f64,
    pub spread: Spread,
}

/// The days whose price gave no spread.
#[derive(Debug)]
struct UnusedPrices {
    count: usize,
    first_date: Date,
    first_reason: Issue,
}

/// Records the bond's spread on a day: that of its market price, else that of its quote.
///
/// A bond in default shows none. Days come in date order.
pub fn observe_bond(bond: &mut Bond, date: Date, verdict: Verdict, case: &Case, params: &Params) {
    let Some((source, prices)) = observed_prices(bond, date, verdict, params) else {
        return;
    };
    if bond.standing(date).is_defaulted {
        return;
    }
    match observation_from_prices(bond, date, source, prices, case, params) {
        Ok(observation) => bond.spreads.days.push(ObservedDay { date, observation }),
        Err(reason) => bond.spreads.count_unused_price(date, reason),
    }
}

fn observed_prices(
    bond: &Bond,
    date: Date,
    verdict: Verdict,
    params: &Params,
) -> Option<(Source, Band<CleanPrice>)> {
    if let Verdict::Priced(market) = verdict {
        return Some((Source::Trades { bond: bond.index }, market.prices));
    }
    let quote = on_day(&bond.security.quotes, date)?;
    let prices = quoted_prices(quote, verdict, params)?;
    Some((Source::Quote { bond: bond.index }, prices))
}

fn observation_from_prices(
    bond: &Bond,
    date: Date,
    source: Source,
    prices: Band<CleanPrice>,
    case: &Case,
    params: &Params,
) -> Result<Observation, Issue> {
    let flows = CashFlows::on_past_day(bond, date, case, params)?;
    let quotation = Quotation::on(&bond.schedule, date, &mut Trace::off())?;
    let spread_of = |price| flows.spread_from_dirty(quotation.dirty_from_clean(price));
    let middle = spread_of(prices.middle)?;
    let spread_of_bound = |price| {
        if price == prices.middle {
            return Ok(middle);
        }
        spread_of(price)
    };
    Ok(Observation {
        source,
        tenor: bond.tenor(date, params),
        spreads: Band {
            lower: spread_of_bound(prices.upper)?,
            middle,
            upper: spread_of_bound(prices.lower)?,
        },
        noise: spread_noise(flows.price_duration(middle, quotation)?, params),
    })
}

/// Joins the noise of a spread with that of a price, which weighs the more the shorter the bond.
pub fn spread_noise(price_duration: f64, params: &Params) -> Spread {
    let of_spread = Spread::from_bp(params.noise_bp).0;
    let of_price = params.price_noise / price_duration.max(LEAST_PRICE_DURATION);
    Spread((of_spread * of_spread + of_price * of_price).sqrt())
}

impl ObservedDay {
    fn market_spread(&self) -> Option<MarketSpread> {
        match self.observation.source {
            Source::Trades { .. } => Some(MarketSpread {
                date: self.date,
                tenor: self.observation.tenor,
                spread: self.observation.spreads.middle,
            }),
            Source::Quote { .. } | Source::Index => None,
        }
    }
}

impl OwnSpreads {
    /// Gives the spreads of its prices by method 1 before `date`, in date order.
    pub fn market_spreads_before(
        &self,
        date: Date,
    ) -> impl DoubleEndedIterator<Item = MarketSpread> {
        let earlier = &self.days[..self.days.partition_point(|day| day.date < date)];
        earlier.iter().filter_map(ObservedDay::market_spread)
    }

    /// The spread of its price by method 1 on that very day, with the corridor's.
    pub fn market_spreads_on(&self, date: Date) -> Option<Band<Spread>> {
        let day = self.up_to(date).last()?;
        if day.date < date || day.market_spread().is_none() {
            return None;
        }
        Some(day.observation.spreads)
    }

    pub fn up_to(&self, date: Date) -> &[ObservedDay] {
        &self.days[..self.days.partition_point(|day| day.date <= date)]
    }

    fn count_unused_price(&mut self, date: Date, reason: Issue) {
        match &mut self.unused {
            Some(unused) => unused.count += 1,
            None => {
                self.unused = Some(UnusedPrices {
                    count: 1,
                    first_date: date,
                    first_reason: reason,
                });
            }
        }
    }

    pub fn warn_of_unused_prices(&self, trace: &mut Trace) {
        let Some(unused) = &self.unused else {
            return;
        };
        let mut warning = Issue::warning(Notice::PricesUnused {
            count: unused.count,
            first: unused.first_date,
            why: unused.first_reason.message.clone(),
        });
        warning.remedy = unused.first_reason.remedy;
        trace.raise(warning);
    }
}
