//! NSD's official prices, which the comparison sets beside our re-performance of its method.

use rustc_hash::FxHashMap;

use crate::model::record::Record;
use crate::model::{Case, CleanPrice, Date, Text};
use crate::tables::schema::outside_prices::{self, Provider};

/// The clean prices that NSD published for one day.
pub struct OfficialPrices(FxHashMap<Text, CleanPrice>);

impl OfficialPrices {
    /// Reads that very day's rows. Of several for one bond, it takes the one with the best level.
    pub fn on(case: &Case, date: Date) -> Self {
        // If the table could not be read, the case's own issues say why.
        let rows = case.records(&outside_prices::TABLE).unwrap_or_default();
        let is_official = |row: &&Record| {
            row.choice(outside_prices::SOURCE) == Some(Provider::Nsd)
                && row.date(outside_prices::DATE) == Some(date)
        };
        let level = |row: &Record| row.number(outside_prices::LEVEL).unwrap_or(f64::INFINITY);
        let mut rows: Vec<&Record> = rows.iter().filter(is_official).collect();
        rows.sort_by(|a, b| level(a).total_cmp(&level(b)));

        let mut prices = FxHashMap::default();
        for row in rows {
            if let Some(id) = row.text(outside_prices::ID)
                && let Some(price) = row.number(outside_prices::PRICE_PCT)
            {
                prices.entry(id.clone()).or_insert(CleanPrice(price));
            }
        }
        Self(prices)
    }

    pub fn get(&self, id: &str) -> Option<CleanPrice> {
        self.0.get(id).copied()
    }
}
