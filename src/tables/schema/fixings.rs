//! The table `fixings`: the past rates of the indices that floaters follow.

use super::Domain::Rate;
use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::{Date, Text};

columns! {
    INDEX: Text = Field::new("index", Kind::Text, "Index", "Индекс").required();
    DATE: Date = shared::DATE.required();
    RATE_PCT: f64 = Field::new("rate_pct", Kind::Percent, "Rate, %", "Ставка, %")
        .or(&["fixing", "фиксинг"])
        .within(Rate)
        .required()
        .measuring(Measure::MarketRate);
}

pub static TABLE: Schema = Schema {
    name: "fixings",
    en: "Index fixings",
    ru: "Фиксинги ставок",
    fields: FIELDS,
    key: &[INDEX.untyped(), DATE.untyped()],
    example: "index,date,rate_pct\n\
              RUONIA,2026-03-30,14.9\n\
              RUONIA,2026-03-31,15.1",
};
