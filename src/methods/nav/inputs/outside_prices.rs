//! The rows of the table `outside_prices`.

use super::RowPlace;
use super::words::InputError;
use crate::diagnostics::Issue;
use crate::methods::nav::valuation::Price;
use crate::model::record::Record;
use crate::model::{CleanPrice, Date, Level, Money};
use crate::tables::schema::outside_prices::{
    DATE, LEVEL, PRICE_PCT, PUBLISHED_FACE, SOURCE, UNIT_VALUE,
};
pub use crate::tables::schema::outside_prices::{Provider, TABLE};

/// A price from NSD or from an appraiser.
pub struct OutsidePrice {
    pub date: Date,
    pub provider: Provider,
    /// The face that the provider's price is in percent of.
    pub face: Option<Money>,
    pub place: RowPlace,
    // These are checked when they are asked for, so that a fault in an unused row stops nothing.
    level: Option<f64>,
    clean: Option<CleanPrice>,
    unit_value: Option<Money>,
}

pub fn read(row: &Record) -> Result<OutsidePrice, Issue> {
    let place = RowPlace::new(row);
    Ok(OutsidePrice {
        date: place.require(row.date(DATE), DATE)?,
        provider: place.require(row.choice(SOURCE), SOURCE)?,
        face: row.number(PUBLISHED_FACE).map(Money),
        place,
        level: row.number(LEVEL),
        clean: row.number(PRICE_PCT).map(CleanPrice),
        unit_value: row.number(UNIT_VALUE).map(Money),
    })
}

impl OutsidePrice {
    /// The level that NSD gave its price.
    pub fn level(&self) -> Result<Level, Issue> {
        let level = self.place.require(self.level, LEVEL)?;
        Level::from_number(level).ok_or_else(|| {
            Issue::error(InputError::NoSuchLevel { level }).at(self.place.cell(LEVEL))
        })
    }

    pub fn price(&self) -> Result<Price, Issue> {
        match (self.clean, self.unit_value) {
            (Some(clean), None) => Ok(Price::Clean(clean)),
            (None, Some(money)) => Ok(Price::Whole(money)),
            _ => Err(Issue::error(InputError::OnePriceNeeded).at(self.place.cell(PRICE_PCT))),
        }
    }

    /// The price of a share, which has no face and so must be given in money.
    pub fn share_price(&self) -> Result<Money, Issue> {
        match self.price()? {
            Price::Whole(money) => Ok(money),
            Price::Clean(_) => {
                Err(Issue::error(InputError::ShareInPercent).at(self.place.cell(PRICE_PCT)))
            }
        }
    }
}
