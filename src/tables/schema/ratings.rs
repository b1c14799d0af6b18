//! The table `ratings`: credit ratings of issues and of the parties behind them.

use super::{Field, Kind, Schema, choice_column, columns, shared};
use crate::model::rating::{Agency, Holder};
use crate::model::{Date, Text};

choice_column! {
    AGENCIES: Agency {
        Fitch = Agency::Fitch.name(), "Fitch", ["fitch ratings", "фитч"];
        StandardAndPoors = Agency::StandardAndPoors.name(), "S&P",
            ["sp", "standard & poor's", "s&p global"];
        Moodys = Agency::Moodys.name(), "Moody's", ["moodys", "мудис"];
        Acra = Agency::Acra.name(), "АКРА", ["akra"];
        ExpertRa = Agency::ExpertRa.name(), "Эксперт РА", ["raex", "эксперт"];
        Ncr = Agency::Ncr.name(), "НКР", ["nkr"];
        Nra = Agency::Nra.name(), "НРА", [];
    }
}

choice_column! {
    HOLDERS: Holder {
        Issue = "issue", "выпуск", [];
        Borrower = "borrower", "заёмщик", [];
        Issuer = "issuer", "эмитент", [];
        Guarantor = "guarantor", "поручитель", ["гарант"];
    }
}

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
    AGENCY: Agency = Field::new("agency", Kind::Choice(AGENCIES), "Agency", "Агентство")
        .or(&["rating agency", "рейтинговое агентство"]);
    HOLDER: Holder = Field::new("holder", Kind::Choice(HOLDERS), "Holder", "Объект рейтинга");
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
    example: "id,rating,agency,holder,date\n\
              Alfa,BB+,Fitch,issuer,2021-11-15\n\
              BOND-1,ruAA-,Expert RA,issue,2025-09-01",
};
