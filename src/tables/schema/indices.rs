//! The table `indices`: daily values, yields and durations of market indices.

use super::Domain::{NotNegative, Positive, Rate};
use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::{Date, Text};

columns! {
    INDEX: Text = Field::new("index", Kind::Text, "Index", "Индекс").required();
    DATE: Date = shared::DATE.required();
    CLOSE: f64 = Field::new("close", Kind::Number, "Close", "Значение")
        .or(&["цена закрытия"])
        .within(Positive);
    YIELD_PCT: f64 = Field::new("yield_pct", Kind::Percent, "Yield, %", "Доходность, %")
        .within(Rate)
        .measuring(Measure::MarketRate);
    DURATION_DAYS: f64 =
        Field::new("duration_days", Kind::Number, "Duration, days", "Дюрация, дней")
            .within(NotNegative)
            .measuring(Measure::Days);
}

pub static TABLE: Schema = Schema {
    name: "indices",
    en: "Indices",
    ru: "Индексы",
    fields: FIELDS,
    key: &[INDEX.untyped(), DATE.untyped()],
    example: "index,date,close,yield_pct,duration_days\n\
              RUCBTR3A3YNS,2026-03-31,,15.4,560\n\
              IMOEX,2026-03-31,2850.4,,",
};
