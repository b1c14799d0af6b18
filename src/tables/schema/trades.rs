//! The table `trades`: single trades, with their time, price and quantity.

use super::Domain::Positive;
use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::{Date, Text};

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE.required();
    TIME: f64 = Field::new("time", Kind::Time, "Time", "Время");
    PRICE_PCT: f64 = shared::PRICE.required();
    QUANTITY: f64 = Field::new("quantity", Kind::Number, "Quantity", "Количество")
        .or(&["qty", "кол-во"])
        .within(Positive)
        .required()
        .measuring(Measure::Pieces);
}

pub static TABLE: Schema = Schema {
    name: "trades",
    en: "Trades",
    ru: "Сделки",
    fields: FIELDS,
    key: &[],
    example: "id,date,time,price_pct,quantity\n\
              BOND-1,2026-03-31,10:15:00,98.7,250\n\
              BOND-1,2026-03-31,14:02:30,98.85,40",
};
