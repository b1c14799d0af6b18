//! The input tables and their columns. The English names are a public promise.

pub mod market;
pub mod nav;
pub mod ncc;
pub mod nsd;
pub mod securities;

use crate::model::{Lang, Message};

pub use market::{CALENDAR, CURVES, FX_RATES, INDICES, POLICY_RATES, QUOTES, RATINGS, SCENARIOS, TRADES};
pub use securities::{FLOWS, POSITIONS, SECURITIES};

static COMMON: [&Schema; 12] = [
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
    &FX_RATES,
    &POLICY_RATES,
];

/// Every table, in the order that the page lists them.
pub fn all() -> impl Iterator<Item = &'static Schema> {
    COMMON.iter().chain(ncc::TABLES).chain(nsd::TABLES).chain(nav::TABLES).copied()
}

pub fn named(name: &str) -> Option<&'static Schema> {
    all().find(|schema| schema.name == name)
}

#[derive(Debug)]
pub struct Schema {
    pub name: &'static str,
    pub en: &'static str,
    pub ru: &'static str,
    /// In groups, so that a method can add columns of its own.
    pub groups: &'static [&'static [Field]],
    /// Rows that agree in these columns describe one thing: they are merged, and must not conflict.
    pub key: &'static [&'static str],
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
        self.groups.iter().copied().flatten()
    }

    pub fn field(&self, name: &str) -> Option<&'static Field> {
        self.fields().find(|field| field.name == name)
    }
}

impl Message for &'static Schema {
    fn code(&self) -> String {
        self.name.to_owned()
    }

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
        if let Self::Choice(choices) = self { choices } else { &[] }
    }
}

#[derive(Debug, PartialEq)]
pub struct Choice {
    pub name: &'static str,
    pub ru: &'static str,
    pub aliases: &'static [&'static str],
}

impl Choice {
    pub const fn new(name: &'static str, ru: &'static str, aliases: &'static [&'static str]) -> Self {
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
        Self { name, kind, en, ru, aliases: &[], required: false, domain: Domain::Any }
    }

    pub const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub const fn or(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub const fn within(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }
}

impl Message for &'static Field {
    fn code(&self) -> String {
        self.name.to_owned()
    }

    fn words(&self, lang: Lang) -> String {
        lang.pick(self.en, self.ru).to_owned()
    }
}

/// The security that a row is about. With one security in the case, the column may be left out.
pub const ID: Field = Field::new("id", Kind::Text, "Security", "Код бумаги")
    .or(&[
        "secid",
        "security id",
        "bond id",
        "isin",
        "isin код",
        "код isin",
        "ticker",
        "code",
        "bond",
        "instrument",
        "код",
        "код инструмента",
        "код ценной бумаги",
        "тикер",
        "идентификатор",
        "бумага",
        "ценная бумага",
        "облигация",
        "инструмент",
        "выпуск",
    ])
    .required();

pub const DATE: Field = Field::new("date", Kind::Date, "Date", "Дата").or(&["tradedate", "дата торгов", "дата сделки"]);

pub const CURRENCY: Field =
    Field::new("currency", Kind::Currency, "Currency", "Валюта").or(&["ccy", "валюта номинала"]);
