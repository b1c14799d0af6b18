//! The table `curves`: zero curves, as points or as the exchange's parameters.

use super::Domain::{NotNegative, Positive, Rate};
use super::{Field, Kind, Schema, columns, shared};
use crate::model::record::InputColumn;
use crate::model::{Date, Text};

const fn parameter(name: &'static str) -> Field {
    Field::new(name, Kind::Number, name, name)
}

columns! {
    CURVE: Text = Field::new("curve", Kind::Text, "Curve", "Кривая");
    DATE: Date = shared::DATE;
    TENOR: f64 = Field::new("tenor", Kind::Tenor, "Tenor, years", "Срок, лет")
        .or(&["term", "maturity", "period", "срок до погашения", "term to maturity"])
        .within(NotNegative);
    RATE_PCT: f64 = Field::new("rate_pct", Kind::Percent, "Rate, %", "Ставка, %")
        .within(Rate)
        .or(&["yield", "zero rate", "доходность", "бескупонная доходность"]);
    B1: f64 = parameter("B1");
    B2: f64 = parameter("B2");
    B3: f64 = parameter("B3");
    T1: f64 = parameter("T1").within(Positive);
    G1: f64 = parameter("G1");
    G2: f64 = parameter("G2");
    G3: f64 = parameter("G3");
    G4: f64 = parameter("G4");
    G5: f64 = parameter("G5");
    G6: f64 = parameter("G6");
    G7: f64 = parameter("G7");
    G8: f64 = parameter("G8");
    G9: f64 = parameter("G9");
}

/// The parameters of the exchange's curve, in the order that it publishes them.
pub const PARAMETERS: [InputColumn<f64>; 13] = [B1, B2, B3, T1, G1, G2, G3, G4, G5, G6, G7, G8, G9];

pub static TABLE: Schema = Schema {
    name: "curves",
    en: "Curves",
    ru: "Кривые",
    fields: FIELDS,
    key: &[CURVE.untyped(), DATE.untyped(), TENOR.untyped()],
    example: "curve,date,tenor,rate_pct\n\
              RUB,2026-03-31,1,13.1\n\
              RUB,2026-03-31,2,13.8\n\
              RUB,2026-03-31,5,14.5\n\
              RUB,2026-03-31,10,14.6",
};
