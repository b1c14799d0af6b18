//! The table `analogues`.

use crate::model::Text;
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
