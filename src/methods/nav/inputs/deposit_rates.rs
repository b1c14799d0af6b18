//! The table `deposit_rates`.

use crate::model::{Date, Text};
use crate::tables::schema::Domain::{Count, NotNegative, Rate};
use crate::tables::schema::{Field, Kind, Measure, Schema, columns, shared};

columns! {
    MONTH: Date = Field::new("month", Kind::Date, "Month", "Месяц").required()
        .measuring(Measure::Month);
    CURRENCY: Text = shared::CURRENCY;
    TERM_FROM_DAYS: f64 =
        Field::new("term_from_days", Kind::Number, "Term from, days", "Срок от, дней")
        .within(NotNegative)
        .measuring(Measure::Days);
    TERM_TO_DAYS: f64 = Field::new("term_to_days", Kind::Number, "Term to, days", "Срок до, дней")
        .within(Count)
        .measuring(Measure::Days);
    DEPOSIT_RATE_PCT: f64 =
        Field::new("deposit_rate_pct", Kind::Percent, "Weighted average rate, %", "Средневзвешенная ставка, %")
        .within(Rate)
        .required()
        .measuring(Measure::MarketRate);
    PUBLISHED: Date = Field::new("published", Kind::Date, "Published on", "Дата публикации");
}

pub static TABLE: Schema = Schema {
    name: "deposit_rates",
    en: "Market deposit rates",
    ru: "Рыночные ставки по вкладам",
    fields: FIELDS,
    key: &[
        MONTH.untyped(),
        CURRENCY.untyped(),
        TERM_FROM_DAYS.untyped(),
        TERM_TO_DAYS.untyped(),
    ],
    example: "month,currency,term_from_days,term_to_days,deposit_rate_pct\n\
              2025-12-01,RUB,91,180,15.1\n\
              2026-01-01,RUB,91,180,14.8",
};
