//! A checked row of one of the methods' own tables, read by column name.

use super::{Date, Place, Text};

/// A value that was read without fault.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Number(f64),
    Date(Date),
    Text(Text),
}

/// Only the filled cells are kept. Required columns are always filled.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    /// The file and row. The column is left open.
    pub place: Place,
    pub values: Vec<(&'static str, Datum)>,
}

impl Record {
    fn get(&self, field: &str) -> Option<&Datum> {
        self.values.iter().find(|(name, _)| *name == field).map(|(_, datum)| datum)
    }

    pub fn number(&self, field: &str) -> Option<f64> {
        if let Datum::Number(number) = self.get(field)? { Some(*number) } else { None }
    }

    pub fn date(&self, field: &str) -> Option<Date> {
        if let Datum::Date(date) = self.get(field)? { Some(*date) } else { None }
    }

    /// Free text, or the English name of a choice.
    pub fn text(&self, field: &str) -> Option<&Text> {
        if let Datum::Text(text) = self.get(field)? { Some(text) } else { None }
    }

    pub fn flag(&self, field: &str) -> Option<bool> {
        self.text(field).map(|text| &**text == "yes")
    }

    pub fn place_of(&self, field: &str) -> Place {
        Place { column: Some(field.into()), ..self.place.clone() }
    }
}
