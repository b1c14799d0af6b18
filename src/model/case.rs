//! Everything that a method may look at.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::curve::Curves;
use super::market::{IndexDay, on_day};
use super::portfolio::ExchangeRate;
use super::portfolio::UndatedRate;
use super::record::Record;
use super::schedule::Strictness;
use super::{Calendar, Date, Rate, Security, Text};
use crate::diagnostics::{Issue, TableName};

/// What does not belong to any one security. A part whose rows could not be read holds the reason.
#[derive(Clone, Debug, Default)]
pub struct Market {
    pub curves: Curves,
    /// By name in upper case, each in date order.
    pub indices: BTreeMap<Text, Result<Vec<IndexDay>, Issue>>,
    pub calendar: Option<Result<Calendar, Issue>>,
    pub exchange_rates: Option<Result<Vec<ExchangeRate>, Issue>>,
    pub undated_exchange_rates: Vec<UndatedRate>,
    /// The methods' own tables, by name.
    pub records: BTreeMap<&'static str, Result<Vec<Record>, Issue>>,
    /// The latest date of any curve, quote, trade or index.
    pub latest_date: Option<Date>,
    pub issues: Vec<Issue>,
}

/// The securities and the market data, checked and ready for a method. It is cheap to copy.
///
/// Unchanged securities keep their `Arc` through an edit, so their cached results are reused.
#[derive(Clone, Debug, Default)]
pub struct Case {
    pub securities: Vec<Arc<Security>>,
    pub index_by_id: Arc<FxHashMap<Text, usize>>,
    pub market: Arc<Market>,
    /// The inflation that the settings expect for linkers. The driver sets it for each run.
    pub inflation: Option<Rate>,
    /// The driver sets these two for a run, because the check of terms needs them in every method.
    pub valuation_date: Option<Date>,
    pub terms_check: Strictness,
}

impl Case {
    pub fn security(&self, id: &str) -> Option<&Arc<Security>> {
        self.securities.get(*self.index_by_id.get(id)?)
    }

    pub fn bonds(&self) -> impl Iterator<Item = &Arc<Security>> {
        self.securities.iter().filter(|security| security.is_bond())
    }

    pub fn curves(&self) -> &Curves {
        &self.market.curves
    }

    /// An index's history, which is empty if none was pasted.
    pub fn index(&self, name: &str) -> Result<&[IndexDay], Issue> {
        let found = self.market.indices.get(name.to_uppercase().as_str());
        found.map_or(Ok(&[]), |days| days.as_deref().map_err(Issue::clone))
    }

    pub fn calendar(&self) -> Result<Calendar, Issue> {
        self.market
            .calendar
            .clone()
            .unwrap_or_else(|| Ok(Calendar::default()))
    }

    pub fn has_quotes(&self) -> bool {
        self.securities
            .iter()
            .any(|security| !security.quotes.is_empty())
    }

    /// Whether any security has a quote on a day. A trading day with none is missing data.
    pub fn has_quotes_on(&self, day: Date) -> bool {
        let mut securities = self.securities.iter();
        securities.any(|security| on_day(&security.quotes, day).is_some())
    }

    /// Warns if the choice of quotes for `date` rests on a calendar that is only assumed.
    pub fn calendar_warning(&self, date: Date) -> Option<Issue> {
        if !self.has_quotes() {
            return None;
        }
        self.calendar().ok()?.assumption_warning(date)
    }

    pub fn exchange_rates(&self) -> Result<&[ExchangeRate], Issue> {
        match &self.market.exchange_rates {
            Some(rates) => rates.as_deref().map_err(Issue::clone),
            None => Ok(&[]),
        }
    }

    /// Whether any security is held. If so, the others are market data.
    pub fn has_positions(&self) -> bool {
        self.securities.iter().any(|security| security.is_held())
    }

    /// The rows of a method's own table, with duplicates merged. An unreadable row that names a
    /// security stops that security; any other unreadable row is an error here.
    pub fn records(&self, table: impl Into<TableName>) -> Result<&[Record], Issue> {
        self.market
            .records
            .get(table.into().0)
            .map_or(Ok(&[]), |rows| rows.as_deref().map_err(Issue::clone))
    }

    /// What is wrong with the input, whatever the method.
    pub fn issues(&self) -> impl Iterator<Item = &Issue> {
        self.market.issues.iter().chain(
            self.securities
                .iter()
                .flat_map(|security| security.issues.iter().chain(&security.rating_faults)),
        )
    }
}
