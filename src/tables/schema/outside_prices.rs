//! The table `outside_prices`: NSD's official prices, and appraisers'.

use super::Domain::{Count, NotNegative};
use super::{Field, Kind, Measure, Schema, choice_column, columns, shared};
use crate::model::{Date, Text};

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
    LOWER_PCT: f64 = Field::new("lower_pct", Kind::Percent, "Lower bound, %", "Нижняя граница, %");
    UPPER_PCT: f64 = Field::new("upper_pct", Kind::Percent, "Upper bound, %", "Верхняя граница, %");
    PUBLISHED_FACE: f64 = shared::PUBLISHED_FACE;
    PUBLISHED_ACCRUED: f64 = shared::PUBLISHED_ACCRUED;
    YIELD_PCT: f64 = Field::new("yield_pct", Kind::Percent, "Yield, %", "Доходность, %");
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
