//! The table `ratings`.

use super::{Choice, Field, Kind, Schema, columns, shared};
use crate::model::rating::Agency;
use crate::model::{Date, Text};

const AGENCIES: &[Choice] = &[
    Choice::new(Agency::Fitch.name(), "Fitch", &["fitch ratings", "фитч"]),
    Choice::new(
        Agency::StandardAndPoors.name(),
        "S&P",
        &["sp", "standard & poor's", "s&p global"],
    ),
    Choice::new(Agency::Moodys.name(), "Moody's", &["moodys", "мудис"]),
    Choice::new(Agency::Acra.name(), "АКРА", &["akra"]),
    Choice::new(Agency::ExpertRa.name(), "Эксперт РА", &["raex", "эксперт"]),
    Choice::new(Agency::Ncr.name(), "НКР", &["nkr"]),
    Choice::new(Agency::Nra.name(), "НРА", &[]),
];

const HOLDERS: &[Choice] = &[
    Choice::new("issue", "выпуск", &[]),
    Choice::new("borrower", "заёмщик", &[]),
    Choice::new("issuer", "эмитент", &[]),
    Choice::new("guarantor", "поручитель", &["гарант"]),
];

columns! {
    ID: Text = Field::new("id", Kind::Text, "Security or issuer", "Бумага или эмитент")
        .or(&[
            "security", "код бумаги", "secid", "isin", "ticker", "bond", "код", "бумага",
            "ценная бумага", "облигация", "тикер", "issuer", "эмитент",
        ])
        .required();
    RATING: Text = Field::new("rating", Kind::Rating, "Rating", "Рейтинг")
        .or(&["credit rating", "кредитный рейтинг"])
        .required();
    AGENCY: Text = Field::new("agency", Kind::Choice(AGENCIES), "Agency", "Агентство")
        .or(&["rating agency", "рейтинговое агентство"]);
    HOLDER: Text = Field::new("holder", Kind::Choice(HOLDERS), "Holder", "Объект рейтинга");
    DATE: Date = shared::DATE.or(&["rating date", "дата рейтинга", "дата присвоения"]);
}

pub static TABLE: Schema = Schema {
    name: "ratings",
    en: "Ratings",
    ru: "Рейтинги",
    fields: FIELDS,
    key: &[
        ID.untyped(),
        HOLDER.untyped(),
        AGENCY.untyped(),
        DATE.untyped(),
    ],
    example: "id,rating,agency,holder,date\nAlfa,BB+,Fitch,issuer,2021-11-15\nBOND-1,ruAA-,Expert RA,issue,2025-09-01",
};
