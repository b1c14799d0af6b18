//! The table `default_frequencies`.

use crate::model::Text;
use crate::tables::schema::Domain::{Count, NotNegative};
use crate::tables::schema::{Choice, Field, Kind, Schema, columns};

const GROUPS: &[Choice] = &[
    Choice::new("III", "III", &["3"]),
    Choice::new("IV", "IV", &["4"]),
];

columns! {
    YEAR: f64 = Field::new("year", Kind::Number, "Year", "Год").within(Count).required();
    RATING_GROUP: Text =
        Field::new("rating_group", Kind::Choice(GROUPS), "Rating group", "Рейтинговая группа")
        .required();
    ISSUERS: f64 = Field::new("issuers", Kind::Number, "Issuers", "Число эмитентов")
        .within(Count)
        .required();
    DEFAULTS: f64 = Field::new("defaults", Kind::Number, "Defaults", "Число дефолтов")
        .within(NotNegative)
        .required();
}

pub static TABLE: Schema = Schema {
    name: "default_frequencies",
    en: "Default frequencies",
    ru: "Частота дефолтов",
    fields: FIELDS,
    key: &[YEAR.untyped(), RATING_GROUP.untyped()],
    example: "year,rating_group,issuers,defaults\n2024,III,120,2\n2024,IV,90,5\n2025,III,130,3\n2025,IV,100,8",
};
