//! The table `rating_spreads`.

use crate::model::{Date, Text};
use crate::tables::schema::{Field, Kind, Measure, Schema, columns, shared};

columns! {
    RATING: Text = Field::new("rating", Kind::Rating, "Rating", "Рейтинг")
        .or(&["рейтинговая категория"])
        .required();
    CREDIT_SPREAD_BP: f64 =
        Field::new("credit_spread_bp", Kind::BasisPoints, "Credit spread, bp", "Кредитный спред, б. п.")
        .or(&["spread", "спред"])
        .required()
        .measuring(Measure::CreditSpread);
    DATE: Date = shared::DATE;
}

pub static TABLE: Schema = Schema {
    name: "rating_spreads",
    en: "Spreads by rating (NCC)",
    ru: "Спреды по рейтингам (НКЦ)",
    fields: FIELDS,
    key: &[RATING.untyped(), DATE.untyped()],
    example: "rating,credit_spread_bp\nBBB-,90\nBB+,130\nBB,180\nBB-,240\nB+,320\nB,410\nB-,520",
};
