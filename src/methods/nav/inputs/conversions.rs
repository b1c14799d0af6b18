//! The table `conversions`.

use crate::model::{Date, Text};
use crate::tables::schema::Domain::{Count, Positive};
use crate::tables::schema::{Choice, Field, Kind, Schema, columns, shared};

const CONVERSION_KINDS: &[Choice] = &[
    Choice::new("par_change", "изменение номинала", &["par change"]),
    Choice::new("rights_change", "изменение прав", &["rights change"]),
    Choice::new(
        "bond_reorganisation",
        "замена облигаций при реорганизации",
        &["reorganisation", "реорганизация"],
    ),
    Choice::new("split", "дробление", &[]),
    Choice::new("convertible", "конвертируемая бумага", &[]),
    Choice::new("consolidation", "консолидация", &[]),
    Choice::new("merger", "слияние", &[]),
    Choice::new("division", "разделение", &[]),
    Choice::new("spin_off", "выделение", &["spin-off"]),
    Choice::new("distribution", "распределение", &[]),
];

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE.or(&["дата конвертации"]).required();
    CONVERTED_FROM: Text =
        Field::new("converted_from", Kind::Text, "Converted from", "Исходная бумага")
        .required();
    CONVERSION: Text =
        Field::new("conversion", Kind::Choice(CONVERSION_KINDS), "Kind of conversion", "Вид конвертации")
        .required();
    RATIO: f64 = Field::new("ratio", Kind::Number, "Ratio", "Коэффициент конвертации")
        .or(&["коэффициент"])
        .within(Positive);
    COMPANIES: f64 = Field::new("companies", Kind::Number, "Companies created", "Создано обществ")
        .within(Count);
    PROPERTY_SHARE_PCT: f64 =
        Field::new("property_share_pct", Kind::Percent, "Share of property, %", "Доля имущества, %")
        .within(Positive);
}

pub static TABLE: Schema = Schema {
    name: "conversions",
    en: "Conversions",
    ru: "Конвертации",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,converted_from,conversion,ratio,companies,property_share_pct\n\
              SHARE-2,2026-03-31,SHARE-1,split,10,,",
};
