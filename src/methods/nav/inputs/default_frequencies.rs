//! The table `default_frequencies`.

use super::RowPlace;
use super::words::InputError;
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::tables::schema::Domain::{Count, NotNegative};
use crate::tables::schema::{Field, Kind, Schema, choice_column, columns};

/// The two rating groups whose defaults formula 5.6 compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ComparedGroup {
    Third,
    Fourth,
}

choice_column!(GROUPS: ComparedGroup {
    Third = "III", "III", ["3"];
    Fourth = "IV", "IV", ["4"];
});

columns! {
    YEAR: f64 = Field::new("year", Kind::Number, "Year", "Год").within(Count).required();
    RATING_GROUP: ComparedGroup =
        Field::new("rating_group", Kind::Choice(GROUPS), "Rating group", "Рейтинговая группа")
        .required();
    ISSUERS: f64 = Field::new("issuers", Kind::Number, "Issuers", "Число эмитентов")
        .within(Count)
        .required();
    DEFAULTS: f64 = Field::new("defaults", Kind::Number, "Defaults", "Число дефолтов")
        .within(NotNegative)
        .required();
}

pub static TABLE: Schema = Schema {
    name: "default_frequencies",
    en: "Default frequencies",
    ru: "Частота дефолтов",
    fields: FIELDS,
    key: &[YEAR.untyped(), RATING_GROUP.untyped()],
    example: "year,rating_group,issuers,defaults\n2024,III,120,2\n2024,IV,90,5\n2025,III,130,3\n2025,IV,100,8",
};

/// How many of a rating group's issuers defaulted in one year.
pub struct DefaultYear {
    pub group: ComparedGroup,
    pub year: i32,
    pub issuers: f64,
    pub defaults: f64,
}

impl DefaultYear {
    pub fn frequency(&self) -> f64 {
        self.defaults / self.issuers
    }
}

pub fn read(row: &Record) -> Result<DefaultYear, Issue> {
    let place = RowPlace::new(row);
    let issuers = place.require(row.number(ISSUERS), ISSUERS)?;
    let defaults = place.require(row.number(DEFAULTS), DEFAULTS)?;
    if defaults > issuers {
        return Err(Issue::error(InputError::MoreDefaultsThanIssuers).at(place.cell(DEFAULTS)));
    }
    Ok(DefaultYear {
        group: place.require(row.choice(RATING_GROUP), RATING_GROUP)?,
        year: place.require(row.number(YEAR), YEAR)? as i32,
        issuers,
        defaults,
    })
}
