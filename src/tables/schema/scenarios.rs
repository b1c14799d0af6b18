//! The table `scenarios`: each quarter's rates and spread factor in a stress test.

use super::Domain::{Count, NotNegative, Rate};
use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::Text;

columns! {
    SCENARIO: Text = Field::new("scenario", Kind::Text, "Scenario", "Сценарий");
    QUARTER: f64 = Field::new("quarter", Kind::Number, "Quarter", "Квартал")
        .within(Count)
        .required();
    CURRENCY: Text = shared::CURRENCY;
    R2_PCT: f64 = Field::new("r2_pct", Kind::Percent, "2-year rate, %", "Ставка на 2 года, %")
        .within(Rate)
        .measuring(Measure::MarketRate);
    R5_PCT: f64 = Field::new("r5_pct", Kind::Percent, "5-year rate, %", "Ставка на 5 лет, %")
        .within(Rate)
        .measuring(Measure::MarketRate);
    R10_PCT: f64 = Field::new("r10_pct", Kind::Percent, "10-year rate, %", "Ставка на 10 лет, %")
        .within(Rate)
        .measuring(Measure::MarketRate);
    R2_CHANGE_PCT: f64 = Field::new(
        "r2_change_pct", Kind::Percent,
        "2-year rate change, %", "Изменение ставки на 2 года, %",
    );
    R5_CHANGE_PCT: f64 = Field::new(
        "r5_change_pct", Kind::Percent,
        "5-year rate change, %", "Изменение ставки на 5 лет, %",
    );
    R10_CHANGE_PCT: f64 = Field::new(
        "r10_change_pct", Kind::Percent,
        "10-year rate change, %", "Изменение ставки на 10 лет, %",
    );
    R2_SHIFT_BP: f64 = Field::new(
        "r2_shift_bp", Kind::BasisPoints,
        "2-year rate shift, bp", "Сдвиг ставки на 2 года, б. п.",
    );
    R5_SHIFT_BP: f64 = Field::new(
        "r5_shift_bp", Kind::BasisPoints,
        "5-year rate shift, bp", "Сдвиг ставки на 5 лет, б. п.",
    );
    R10_SHIFT_BP: f64 = Field::new(
        "r10_shift_bp", Kind::BasisPoints,
        "10-year rate shift, bp", "Сдвиг ставки на 10 лет, б. п.",
    );
    SPREAD_FACTOR: f64 =
        Field::new("spread_factor", Kind::Number, "Spread factor", "Коэффициент спреда")
            .within(NotNegative);
}

pub static TABLE: Schema = Schema {
    name: "scenarios",
    en: "Scenarios",
    ru: "Сценарии",
    fields: FIELDS,
    key: &[SCENARIO.untyped(), QUARTER.untyped(), CURRENCY.untyped()],
    example: "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\n\
              S1,1,17.5,16.8,16.1,1.5\n\
              S1,2,19,17.6,16.4,2",
};
