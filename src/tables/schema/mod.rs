//! The input tables and their columns. The English names are a public promise.

pub mod calendar;
pub mod curves;
pub mod exchange_rates;
mod field;
pub mod fixings;
pub mod flows;
pub mod indices;
pub mod key_rates;
pub mod outside_prices;
pub mod positions;
pub mod quotes;
pub mod ratings;
pub mod scenarios;
pub mod securities;
pub mod shared;
pub mod trades;
mod typed;

pub use calendar::TABLE as CALENDAR;
pub use curves::TABLE as CURVES;
pub use exchange_rates::TABLE as EXCHANGE_RATES;
pub use field::{Choice, Domain, Field, Kind, Measure};
pub use fixings::TABLE as FIXINGS;
pub use flows::TABLE as FLOWS;
pub use indices::TABLE as INDICES;
pub use key_rates::TABLE as KEY_RATES;
pub use positions::TABLE as POSITIONS;
pub use quotes::TABLE as QUOTES;
pub use ratings::TABLE as RATINGS;
pub use scenarios::TABLE as SCENARIOS;
pub use securities::TABLE as SECURITIES;
pub use trades::TABLE as TRADES;
pub use typed::{BALANCE, CURRENCY, DATE, ID, typed};
pub(crate) use typed::{choice_column, columns};

use crate::diagnostics::{Lang, Message, TableName};
use crate::model::record::{AnyColumn, UntypedColumn};

/// The id of the one security of a case that names none.
pub const UNNAMED_ID: &str = "1";

/// The tables that no one method owns, in the order that the page lists them.
pub static COMMON: &[&Schema] = &[
    &SECURITIES,
    &FLOWS,
    &CURVES,
    &RATINGS,
    &QUOTES,
    &TRADES,
    &INDICES,
    &SCENARIOS,
    &POSITIONS,
    &CALENDAR,
    &EXCHANGE_RATES,
    &KEY_RATES,
    &FIXINGS,
];

/// One input table: its names, its columns and its template.
#[derive(Debug)]
pub struct Schema {
    pub name: &'static str,
    pub en: &'static str,
    pub ru: &'static str,
    pub fields: &'static [Field],
    /// Rows that agree in these columns describe one thing: they are merged, and must not conflict.
    pub key: &'static [UntypedColumn],
    /// The template: CSV under English column names, with ISO dates and decimal points.
    pub example: &'static str,
}

impl PartialEq for Schema {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Schema {
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.fields.iter()
    }

    /// The description of a column, if this table has it.
    pub fn field(&self, column: impl AnyColumn) -> Option<&'static Field> {
        self.fields().find(|field| field.is(column))
    }

    /// The `id` column, if each row is about a security or an issuer.
    pub fn id_field(&self) -> Option<&'static Field> {
        self.field(ID).filter(|field| field.required)
    }

    /// Looks up a column's name that came from outside: from a user, the page or a saved file.
    pub fn field_from_input(&self, name: &str) -> Option<&'static Field> {
        self.fields().find(|field| field.name == name)
    }
}

impl From<&Schema> for TableName {
    fn from(table: &Schema) -> Self {
        Self(table.name)
    }
}

impl Message for &'static Schema {
    fn words(&self, lang: Lang) -> String {
        lang.pick(self.en, self.ru).to_owned()
    }
}
