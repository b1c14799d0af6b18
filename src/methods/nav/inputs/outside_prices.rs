//! The table `outside_prices`.

use super::RowPlace;
use super::words::InputError;
use crate::diagnostics::Issue;
use crate::methods::nav::valuation::Price;
use crate::model::record::Record;
use crate::model::{CleanPrice, Date, Level, Money, Text};
use crate::tables::schema::Domain::{Count, NotNegative};
use crate::tables::schema::{Field, Kind, Measure, Schema, choice_column, columns, shared};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provider {
    Nsd,
    Appraiser,
}

choice_column!(SOURCES: Provider {
    Nsd = "nsd", "НРД", ["ценовой центр"];
    Appraiser = "appraiser", "оценщик", ["отчёт оценщика"];
});

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE.required();
    SOURCE: Provider = Field::new("source", Kind::Choice(SOURCES), "Price source", "Источник цены")
        .or(&["источник"])
        .required();
    LEVEL: f64 = Field::new("level", Kind::Number, "Level", "Уровень").within(Count);
    PRICE_PCT: f64 = Field::new("price_pct", Kind::Percent, "Clean price, %", "Чистая цена, %")
        .within(NotNegative)
        .measuring(Measure::BondPrice);
    UNIT_VALUE: f64 =
        Field::new("unit_value", Kind::Number, "Value of one security", "Стоимость одной бумаги")
        .within(NotNegative)
        .measuring(Measure::Money);
}

pub static TABLE: Schema = Schema {
    name: "outside_prices",
    en: "NSD’s and appraisers’ prices",
    ru: "Цены НРД и оценщиков",
    fields: FIELDS,
    key: &[
        ID.untyped(),
        DATE.untyped(),
        SOURCE.untyped(),
        LEVEL.untyped(),
    ],
    example: "id,date,source,level,price_pct,unit_value\n\
              BOND-1,2026-03-31,nsd,2,98.64,\n\
              SHARE-1,2025-12-31,appraiser,,,412.5",
};

/// A price from NSD or from an appraiser.
pub struct OutsidePrice {
    pub date: Date,
    pub provider: Provider,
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
