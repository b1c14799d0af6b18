//! The rows of the shared table `key_rates`.

use super::RowPlace;
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::{Date, Percent};
use crate::tables::schema::key_rates::{DATE, KEY_RATE_PCT};

/// The Bank of Russia's key rate, which is in force from its date until the next one.
pub struct KeyRate {
    pub date: Date,
    pub rate: Percent,
}

pub fn read(row: &Record) -> Result<KeyRate, Issue> {
    let place = RowPlace::new(row);
    Ok(KeyRate {
        date: place.require(row.date(DATE), DATE)?,
        rate: Percent(place.require(row.number(KEY_RATE_PCT), KEY_RATE_PCT)?),
    })
}
