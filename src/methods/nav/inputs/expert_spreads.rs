//! The table `expert_spreads`.

use super::RowPlace;
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::{Date, Spread, Text};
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

/// The spread that an expert set for a group IV bond on one date.
pub struct ExpertSpread {
    pub date: Date,
    pub spread: Spread,
    /// Group III's spread on that date, if the row states it.
    pub group_three: Option<Spread>,
    pub place: RowPlace,
}

pub fn read(row: &Record) -> Result<ExpertSpread, Issue> {
    let place = RowPlace::new(row);
    Ok(ExpertSpread {
        date: place.require(row.date(DATE), DATE)?,
        spread: Spread::from_bp(place.require(row.number(EXPERT_SPREAD_BP), EXPERT_SPREAD_BP)?),
        group_three: row.number(GROUP_3_SPREAD_BP).map(Spread::from_bp),
        place,
    })
}
