//! The Bank of Russia's official exchange rates.

use std::collections::BTreeMap;

use super::{Case, Date, Issue, Text};

pub const TABLE: &str = "exchange_rates";

/// So many `roubles` for so many `units`, kept apart so that money can be converted in decimal.
#[derive(Clone, Copy, Debug)]
pub struct Official {
    pub date: Date,
    pub roubles: f64,
    pub units: f64,
}

/// Each currency's latest rate on or before a date.
pub struct OfficialRates(Result<BTreeMap<Text, Official>, Issue>);

impl OfficialRates {
    pub fn new(case: &Case, last: Date) -> Self {
        Self(case.records(TABLE).map(|rows| {
            let mut latest: BTreeMap<Text, Official> = BTreeMap::new();
            for row in rows {
                if let (Some(currency), Some(date), Some(roubles)) =
                    (row.text("currency"), row.date("date"), row.number("rate_rub"))
                    && date <= last
                    && latest.get(currency).is_none_or(|known| known.date < date)
                {
                    latest.insert(
                        currency.clone(),
                        Official { date, roubles, units: row.number("units").unwrap_or(1.0) },
                    );
                }
            }
            latest
        }))
    }

    pub fn get(&self, currency: &str) -> Result<Option<Official>, Issue> {
        Ok(self.0.as_ref().map_err(Issue::clone)?.get(currency).copied())
    }
}
