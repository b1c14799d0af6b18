//! The table `expert_adjustments`.

use crate::model::{Date, Text};
use crate::tables::schema::Domain::Positive;
use crate::tables::schema::{Field, Kind, Schema, columns, shared};

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE;
    PRICE_ADJUSTMENT: f64 =
        Field::new("price_adjustment", Kind::Percent, "Change of price", "Корректировка цены");
    ADJUSTED_PRICE: f64 =
        Field::new("adjusted_price", Kind::Percent, "Adjusted price", "Скорректированная цена")
        .within(Positive);
    ADJUSTMENT_REASON: Text =
        Field::new("adjustment_reason", Kind::Text, "Reason for the adjustment", "Обоснование корректировки")
        .required();
}

pub static TABLE: Schema = Schema {
    name: "expert_adjustments",
    en: "Expert adjustments (NCC)",
    ru: "Экспертные корректировки (НКЦ)",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,price_adjustment,adjusted_price,adjustment_reason\nBOND-1,2026-03-31,-2.5,,Covenant breach",
};
