//! The description of one column: what it holds, what it is called, and what values it allows.

use crate::diagnostics::{Lang, Message};
use crate::model::record::AnyColumn;

/// How a column's text is read.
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

/// One of the values that a column of choices allows.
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

/// What a column measures, where its `Kind` does not say.
///
/// The importer takes from this the units that a header or a cell may state, and the assembly
/// takes the checks that a figure is in the right unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Unstated,
    /// Money in the currency of the row's security, account or deposit.
    Money,
    Pieces,
    Days,
    /// A calendar month, which may be written without a day.
    Month,
    /// An annual rate at the market's level. A very small one was probably typed as a fraction.
    MarketRate,
    /// A credit spread. A very small one was probably typed in percent.
    CreditSpread,
    /// A bond's price in percent of its face. A very large one was probably typed in money.
    BondPrice,
}

/// One column of a table.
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
    pub measure: Measure,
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
            measure: Measure::Unstated,
        }
    }

    pub const fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }

    /// Sets the other headers that mean this column.
    pub const fn or(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub const fn within(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }

    pub const fn measuring(self, measure: Measure) -> Self {
        Self { measure, ..self }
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

impl Message for &'static Choice {
    fn words(&self, lang: Lang) -> String {
        lang.pick(self.name, self.ru).to_owned()
    }
}
