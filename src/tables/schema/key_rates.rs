//! The table `key_rates`: the Bank of Russia's key rate from each date.

use super::Domain::Rate;
use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::Date;

columns! {
    DATE: Date = shared::DATE.required();
    KEY_RATE_PCT: f64 =
        Field::new("key_rate_pct", Kind::Percent, "Key rate, %", "Ключевая ставка, %")
            .or(&["rate", "ставка"])
            .within(Rate)
            .required()
            .measuring(Measure::MarketRate);
}

pub static TABLE: Schema = Schema {
    name: "key_rates",
    en: "Key rate",
    ru: "Ключевая ставка",
    fields: FIELDS,
    key: &[DATE.untyped()],
    example: "date,key_rate_pct\n\
              2026-02-16,15.5\n\
              2026-03-23,15",
};
