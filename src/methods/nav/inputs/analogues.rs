//! The table `analogues`.

use super::{NamedSecurity, RowPlace};
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::model::record::Record;
use crate::tables::schema::{Field, Kind, Schema, columns, shared};

columns! {
    ID: Text = shared::ID;
    ANALOGUE: Text = Field::new("analogue", Kind::Text, "Analogue", "Аналог")
        .or(&["analog"])
        .required();
}

pub static TABLE: Schema = Schema {
    name: "analogues",
    en: "Analogues",
    ru: "Аналоги",
    fields: FIELDS,
    key: &[ID.untyped(), ANALOGUE.untyped()],
    example: "id,analogue\nBOND-1,BOND-2",
};

/// Reads the analogue that the user chose for the row's security.
pub fn read(row: &Record) -> Result<NamedSecurity, Issue> {
    RowPlace::new(row).require(NamedSecurity::read(row, ANALOGUE), ANALOGUE)
}
