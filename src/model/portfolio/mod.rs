//! What is held. The portfolio alone sums, converts to roubles and says whether a total is complete.

mod roubles;
mod total;

use std::collections::BTreeMap;
use std::ops::Add;
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub use roubles::{ExchangeRate, Kopecks, UndatedRate};
pub use total::{Contribution, Total};

use super::security::ROUBLE;
use super::{Case, Date, Level, Money, Security, Text};
use crate::diagnostics::Issue;

/// All the lots of one security, added up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub quantity: f64,
    /// For the whole position, with accrued interest, in the security's currency.
    pub book_value: Option<Money>,
    /// The level of IFRS 13 that the books give it.
    pub book_level: Option<Level>,
    /// Its level at the previous reporting date.
    pub previous_level: Option<Level>,
}

impl Position {
    /// Whether everything was sold, and nothing stands on the books.
    fn is_closed(&self) -> bool {
        self.quantity == 0.0 && self.book_value.unwrap_or_default() == Money::ZERO
    }
}

/// What the positions table says of one security.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Holding {
    /// The security is only market data.
    #[default]
    NotHeld,
    Held(Position),
    /// It has a lot that could not be read, so its quantity is not known.
    Unreadable,
}

impl Holding {
    /// Whether the security belongs in the portfolio.
    pub fn is_held(&self) -> bool {
        match self {
            Self::NotHeld => false,
            Self::Held(position) => !position.is_closed(),
            Self::Unreadable => true,
        }
    }
}

/// The held securities of a case, with the exchange rates of the valuation date.
#[derive(Clone, Debug)]
pub struct Portfolio {
    date: Date,
    held: Vec<Arc<Security>>,
    is_empty: bool,
    every_source_read: bool,
    /// Each currency's latest rate on or before the date, or why the table cannot be used.
    rates: Result<BTreeMap<Text, ExchangeRate>, Issue>,
}

impl Portfolio {
    pub fn new(case: &Case, date: Date) -> Self {
        let held: Vec<_> = case
            .securities
            .iter()
            .filter(|security| security.is_held())
            .cloned()
            .collect();
        // A refused file, or a bad row that belongs to no security, may hold an asset.
        let has_unread_source = case.market.issues.iter().any(Issue::is_error);
        // So may any bad row if no position was found, since the positions may have been misread.
        let may_hide_positions = held.is_empty() && case.issues().any(Issue::is_error);
        Self {
            date,
            is_empty: held.is_empty() && !has_unread_source,
            held,
            every_source_read: !has_unread_source && !may_hide_positions,
            rates: case
                .exchange_rates()
                .map(|rates| latest_rates(rates, &case.market.undated_exchange_rates, date)),
        }
    }

    /// Whether there is nothing to total: no position, and no unread source that may hold one.
    pub fn is_empty(&self) -> bool {
        self.is_empty
    }

    /// The held securities, in the order of the case unless they were sorted.
    pub fn securities(&self) -> &[Arc<Security>] {
        &self.held
    }

    /// The positions in one currency.
    ///
    /// A security with an unreadable row is kept, because that row may name the currency.
    pub fn in_currency(&self, currency: &str) -> Self {
        let mut narrowed = self.clone();
        narrowed
            .held
            .retain(|security| *security.currency == *currency || security.readable().is_err());
        narrowed
    }

    /// The same positions, listed and added up in the order of `securities`.
    pub fn in_order_of(&self, securities: &[Arc<Security>]) -> Self {
        let ids = securities.iter().map(|security| &security.id);
        let rank: FxHashMap<&Text, usize> = ids.zip(0..).collect();
        let mut sorted = self.clone();
        sorted
            .held
            .sort_by_cached_key(|security| rank.get(&security.id).copied());
        sorted
    }

    /// The latest official rate on or before the valuation date, if one was loaded.
    ///
    /// The rouble's own rate is 1, and is dated on the valuation date.
    pub fn exchange_rate(&self, currency: &Text) -> Result<Option<ExchangeRate>, Issue> {
        if &**currency == ROUBLE {
            let currency = currency.clone();
            return Ok(Some(ExchangeRate {
                currency,
                date: self.date,
                roubles: 1.0,
                units: 1.0,
            }));
        }
        let rates = self.rates.as_ref().map_err(Issue::clone)?;
        Ok(rates.get(currency).cloned())
    }

    /// Pairs each position with the value that a method gave its security.
    pub fn valued<'a, V>(
        &'a self,
        value_of: impl Fn(&'a Security) -> Option<V>,
    ) -> ValuedPortfolio<'a, V> {
        let line = |security: &'a Arc<Security>| {
            let status = match (security.position(), value_of(security)) {
                (None, _) => PositionStatus::Unreadable,
                (Some(_), None) => PositionStatus::Unvalued,
                (Some(position), Some(value)) => PositionStatus::Valued(position, value),
            };
            (&**security, status)
        };
        ValuedPortfolio {
            positions: self.held.iter().map(line).collect(),
            every_source_read: self.every_source_read,
        }
    }
}

fn latest_rates(
    rates: &[ExchangeRate],
    undated: &[UndatedRate],
    date: Date,
) -> BTreeMap<Text, ExchangeRate> {
    let mut latest: BTreeMap<Text, ExchangeRate> = BTreeMap::new();
    let undated: Vec<ExchangeRate> = undated.iter().map(|rate| rate.dated(date)).collect();
    for rate in rates
        .iter()
        .chain(&undated)
        .filter(|rate| rate.date <= date)
    {
        let is_later = latest
            .get(&rate.currency)
            .is_none_or(|known| known.date < rate.date);
        if is_later {
            latest.insert(rate.currency.clone(), rate.clone());
        }
    }
    latest
}

/// How far a method got with one position.
#[derive(Clone, Debug)]
pub enum PositionStatus<V> {
    Valued(Position, V),
    /// The method gave its security no value.
    Unvalued,
    /// One of its lots could not be read.
    Unreadable,
}

/// A portfolio with one method's values.
pub struct ValuedPortfolio<'a, V> {
    positions: Vec<(&'a Security, PositionStatus<V>)>,
    every_source_read: bool,
}

impl<'a, V> ValuedPortfolio<'a, V> {
    /// Every position, in the order of the case.
    pub fn positions(&self) -> &[(&'a Security, PositionStatus<V>)] {
        &self.positions
    }

    /// Adds up what the valued positions contribute. Any other position leaves the total incomplete.
    pub fn total<A: Copy + Add<Output = A>>(
        &self,
        contribution: impl Fn(&Security, Position, &V) -> Contribution<A>,
    ) -> Total<A> {
        let mut total = Total::empty(self.every_source_read);
        for (security, status) in &self.positions {
            total = total.plus(match status {
                PositionStatus::Valued(position, value) => contribution(security, *position, value),
                PositionStatus::Unvalued | PositionStatus::Unreadable => Contribution::Unknown,
            });
        }
        total
    }
}
