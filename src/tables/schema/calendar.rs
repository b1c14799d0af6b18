//! The table `calendar`: the trading days, or the exceptions to the built-in calendar.

use super::{Field, Kind, Schema, columns, shared};
use crate::model::Date;

columns! {
    DATE: Date = shared::DATE.required();
    TRADING: bool = Field::new("trading", Kind::FLAG, "Trading day", "Торговый день");
}

pub static TABLE: Schema = Schema {
    name: "calendar",
    en: "Trading calendar",
    ru: "Торговый календарь",
    fields: FIELDS,
    key: &[DATE.untyped()],
    example: "date,trading\n\
              2026-02-23,no\n\
              2026-03-09,no",
};
