//! The input tables and their columns. The English names are a public promise.

pub mod calendar;
pub mod curves;
pub mod exchange_rates;
pub mod flows;
pub mod indices;
pub mod key_rates;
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
pub use flows::TABLE as FLOWS;
pub use indices::TABLE as INDICES;
pub use key_rates::TABLE as KEY_RATES;
pub use positions::TABLE as POSITIONS;
pub use quotes::TABLE as QUOTES;
pub use ratings::TABLE as RATINGS;
pub use scenarios::TABLE as SCENARIOS;
pub use securities::TABLE as SECURITIES;
pub use trades::TABLE as TRADES;
pub use typed::{CURRENCY, DATE, ID, typed};
pub(crate) use typed::{choice_column, columns};

use crate::diagnostics::{Lang, Message, TableName};
use crate::model::record::{AnyColumn, UntypedColumn};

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
];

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Text,
    Date,
    Time,
    Number,
    /// A number in percent: a workbook cell that shows 14.25% is read as 14.25.
    Percent,
    BasisPoints,
    /// Years, or a term such as `3M`.
    Tenor,
    /// A three-letter code in upper case.
    Currency,
    Rating,
    Choice(&'static [Choice]),
}

impl Kind {
    pub const FLAG: Self = Self::Choice(&[
        Choice::new("yes", "да", &["true", "1", "y", "истина", "+"]),
        Choice::new("no", "нет", &["false", "0", "n", "ложь"]),
    ]);

    pub fn choices(self) -> &'static [Choice] {
        if let Self::Choice(choices) = self {
            choices
        } else {
            &[]
        }
    }
}

#[derive(Debug, PartialEq)]
pub struct Choice {
    pub name: &'static str,
    pub ru: &'static str,
    pub aliases: &'static [&'static str],
}

impl Choice {
    pub const fn new(
        name: &'static str,
        ru: &'static str,
        aliases: &'static [&'static str],
    ) -> Self {
        Self { name, ru, aliases }
    }
}

/// The numbers that make sense in a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Any,
    Positive,
    NotNegative,
    /// A whole number from 1 to 100,000.
    Count,
    /// Above −100%.
    Rate,
}

#[derive(Debug, PartialEq)]
pub struct Field {
    pub name: &'static str,
    pub kind: Kind,
    /// The heading in each language, with its unit. Both are also accepted as headers.
    pub en: &'static str,
    pub ru: &'static str,
    /// Other headers that mean this column.
    pub aliases: &'static [&'static str],
    pub required: bool,
    pub domain: Domain,
}

impl Field {
    pub const fn new(name: &'static str, kind: Kind, en: &'static str, ru: &'static str) -> Self {
        Self {
            name,
            kind,
            en,
            ru,
            aliases: &[],
            required: false,
            domain: Domain::Any,
        }
    }

    pub const fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }

    pub const fn or(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub const fn within(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }
}

impl AnyColumn for &Field {
    fn column_name(&self) -> &str {
        self.name
    }
}

impl Message for &'static Field {
    fn words(&self, lang: Lang) -> String {
        lang.pick(self.en, self.ru).to_owned()
    }
}
