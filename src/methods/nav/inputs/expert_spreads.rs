//! The table `expert_spreads`.

use crate::model::{Date, Text};
use crate::tables::schema::{Field, Kind, Measure, Schema, columns, shared};

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE.required();
    EXPERT_SPREAD_BP: f64 =
        Field::new("expert_spread_bp", Kind::BasisPoints, "Expert spread, bp", "Экспертный спред, б. п.")
        .required()
        .measuring(Measure::CreditSpread);
    GROUP_3_SPREAD_BP: f64 =
        Field::new("group_3_spread_bp", Kind::BasisPoints, "Group III spread, bp", "Спред группы III, б. п.");
}

pub static TABLE: Schema = Schema {
    name: "expert_spreads",
    en: "Expert spreads",
    ru: "Экспертные спреды",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,expert_spread_bp,group_3_spread_bp\nBOND-1,2025-12-31,1250,810.5",
};
