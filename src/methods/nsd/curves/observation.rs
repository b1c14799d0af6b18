//! §4.2 and §4.7: the spread that a bond shows to the curves on a day, with its bounds.

use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::band::Band;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::discounting::{CashFlows, Quotation};
use crate::methods::nsd::market_price::MarketPrice;
use crate::methods::nsd::params::Params;
use crate::methods::nsd::words::Notice;
use crate::model::market::{Quote, on_day};
use crate::model::{Case, CleanPrice, Date, Spread};

/// One point that a curve is fitted to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub source: Source,
    /// In years.
    pub tenor: f64,
    /// Continuously compounded.
    pub spreads: Band<Spread>,
}

/// Where an observation came from. `bond` is an index among the case's securities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Trades { bond: usize },
    Quote { bond: usize },
    Index,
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
pub fn observe_bond(
    bond: &mut Bond,
    date: Date,
    market_price: Option<MarketPrice>,
    case: &Case,
    params: &Params,
) {
    let Some((source, prices)) = observed_prices(bond, date, market_price) else {
        return;
    };
    if bond.standing(date).is_defaulted {
        return;
    }
    match spreads_from_prices(bond, date, prices, case, params) {
        Ok(spreads) => {
            let observation = Observation {
                source,
                tenor: bond.tenor(date, params),
                spreads,
            };
            bond.spreads.days.push(ObservedDay { date, observation });
        }
        Err(reason) => bond.spreads.count_unused_price(date, reason),
    }
}

fn observed_prices(
    bond: &Bond,
    date: Date,
    market_price: Option<MarketPrice>,
) -> Option<(Source, Band<CleanPrice>)> {
    if let Some(market) = market_price {
        return Some((Source::Trades { bond: bond.index }, market.prices));
    }
    let quote = on_day(&bond.security.quotes, date)?;
    Some((Source::Quote { bond: bond.index }, quoted_prices(quote)?))
}

/// Takes the close, else the middle of bid and offer, with the day's low and high as its bounds.
fn quoted_prices(quote: &Quote) -> Option<Band<CleanPrice>> {
    // A zero is no price.
    let given = |price: Option<f64>| price.filter(|&price| price > 0.0);
    let middle = match given(quote.close) {
        Some(close) => close,
        None => given(quote.bid)?.midpoint(given(quote.offer)?),
    };
    Some(Band {
        lower: CleanPrice(given(quote.low).unwrap_or(middle)),
        middle: CleanPrice(middle),
        upper: CleanPrice(given(quote.high).unwrap_or(middle)),
    })
}

fn spreads_from_prices(
    bond: &Bond,
    date: Date,
    prices: Band<CleanPrice>,
    case: &Case,
    params: &Params,
) -> Result<Band<Spread>, Issue> {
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
    Ok(Band {
        lower: spread_of_bound(prices.upper)?,
        middle,
        upper: spread_of_bound(prices.lower)?,
    })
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

    pub fn market_spread_on(&self, date: Date) -> Option<Spread> {
        let day = self.days.iter().find(|day| day.date == date)?;
        Some(day.market_spread()?.spread)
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
