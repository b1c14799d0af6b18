//! The table `exchange_rates`: official rates of currencies to the rouble.

use super::Domain::Positive;
use super::{Field, Kind, Schema, columns, shared};
use crate::model::record::AnyColumn;
use crate::model::{Date, Text};

columns! {
    CURRENCY: Text = shared::CURRENCY.or(&["ccy", "букв. код", "код валюты"]).required();
    DATE: Date = shared::DATE.required();
    RATE_RUB: f64 = Field::new("rate_rub", Kind::Number, "Rate, RUB", "Курс, руб.")
        .or(&["exchange rate"])
        .within(Positive)
        .required();
    UNITS: f64 = Field::new("units", Kind::Number, "Units", "Единиц")
        .or(&["номинал"])
        .within(Positive);
}

/// Whether a sheet may lack this required column of its table. A table that is copied from the
/// Bank of Russia's page has no dates.
pub fn may_be_absent(table: &'static Schema, field: &Field) -> bool {
    table == &TABLE && field.is(DATE)
}

pub static TABLE: Schema = Schema {
    name: "exchange_rates",
    en: "Exchange rates",
    ru: "Курсы валют",
    fields: FIELDS,
    key: &[CURRENCY.untyped(), DATE.untyped()],
    example: "currency,date,rate_rub,units\n\
              USD,2026-03-31,81.25,1",
};
