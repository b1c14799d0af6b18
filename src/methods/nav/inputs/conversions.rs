//! The table `conversions`.

use super::words::InputError;
use super::{NamedSecurity, RowPlace};
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::{Date, Text};
use crate::tables::schema::Domain::{Count, Positive};
use crate::tables::schema::{Field, Kind, Schema, choice_column, columns, shared};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConversionKind {
    ParChange,
    RightsChange,
    BondReorganisation,
    Split,
    Convertible,
    Consolidation,
    Merger,
    Division,
    SpinOff,
    Distribution,
}

choice_column!(CONVERSION_KINDS: ConversionKind {
    ParChange = "par_change", "изменение номинала", ["par change"];
    RightsChange = "rights_change", "изменение прав", ["rights change"];
    BondReorganisation = "bond_reorganisation", "замена облигаций при реорганизации",
        ["reorganisation", "реорганизация"];
    Split = "split", "дробление", [];
    Convertible = "convertible", "конвертируемая бумага", [];
    Consolidation = "consolidation", "консолидация", [];
    Merger = "merger", "слияние", [];
    Division = "division", "разделение", [];
    SpinOff = "spin_off", "выделение", ["spin-off"];
    Distribution = "distribution", "распределение", [];
});

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE.or(&["дата конвертации"]).required();
    CONVERTED_FROM: Text =
        Field::new("converted_from", Kind::Text, "Converted from", "Исходная бумага")
        .required();
    CONVERSION: ConversionKind =
        Field::new("conversion", Kind::Choice(CONVERSION_KINDS), "Kind of conversion", "Вид конвертации")
        .required();
    RATIO: f64 = Field::new("ratio", Kind::Number, "Ratio", "Коэффициент конвертации")
        .or(&["коэффициент"])
        .within(Positive);
    COMPANIES: f64 = Field::new("companies", Kind::Number, "Companies created", "Создано обществ")
        .within(Count);
    PROPERTY_SHARE_PCT: f64 =
        Field::new("property_share_pct", Kind::Percent, "Share of property, %", "Доля имущества, %")
        .within(Positive);
}

pub static TABLE: Schema = Schema {
    name: "conversions",
    en: "Conversions",
    ru: "Конвертации",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,converted_from,conversion,ratio,companies,property_share_pct\n\
              SHARE-2,2026-03-31,SHARE-1,split,10,,",
};

/// The receipt of the row's security in exchange for an old one.
pub struct Conversion {
    pub date: Date,
    pub old: NamedSecurity,
    pub kind: ConversionKind,
    // Each kind needs its own choice of these three, so they are checked when they are asked for.
    ratio: Option<f64>,
    companies: Option<f64>,
    property_share_pct: Option<f64>,
    place: RowPlace,
}

pub fn read(row: &Record) -> Result<Conversion, Issue> {
    let place = RowPlace::new(row);
    Ok(Conversion {
        date: place.require(row.date(DATE), DATE)?,
        old: place.require(NamedSecurity::read(row, CONVERTED_FROM), CONVERTED_FROM)?,
        kind: place.require(row.choice(CONVERSION), CONVERSION)?,
        ratio: row.number(RATIO),
        companies: row.number(COMPANIES),
        property_share_pct: row.number(PROPERTY_SHARE_PCT),
        place,
    })
}

impl Conversion {
    pub fn ratio(&self) -> Result<f64, Issue> {
        self.place.require(self.ratio, RATIO)
    }

    pub fn creates_one_company(&self) -> Result<bool, Issue> {
        Ok(self.place.require(self.companies, COMPANIES)? < 2.0)
    }

    /// The share of the property that is passed on, as a decimal.
    pub fn property_share(&self) -> Result<f64, Issue> {
        let percent = self
            .place
            .require(self.property_share_pct, PROPERTY_SHARE_PCT)?;
        if percent > 100.0 {
            let cell = self.place.cell(PROPERTY_SHARE_PCT);
            return Err(Issue::error(InputError::ShareAboveWhole).at(cell));
        }
        Ok(percent / 100.0)
    }
}
