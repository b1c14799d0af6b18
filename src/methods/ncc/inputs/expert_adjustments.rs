//! The table `expert_adjustments`.

use rustc_hash::FxHashMap;

use crate::diagnostics::{Issue, Place};
use crate::model::record::Record;
use crate::model::{Case, Date, Security, Text};
use crate::tables::schema::Domain::Positive;
use crate::tables::schema::{Field, Kind, Schema, columns, shared};

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE;
    PRICE_ADJUSTMENT: f64 =
        Field::new("price_adjustment", Kind::Percent, "Change of price", "Корректировка цены");
    ADJUSTED_PRICE: f64 =
        Field::new("adjusted_price", Kind::Percent, "Adjusted price", "Скорректированная цена")
        .within(Positive);
    ADJUSTMENT_REASON: Text =
        Field::new("adjustment_reason", Kind::Text, "Reason for the adjustment", "Обоснование корректировки")
        .required();
}

pub static TABLE: Schema = Schema {
    name: "expert_adjustments",
    en: "Expert adjustments (NCC)",
    ru: "Экспертные корректировки (НКЦ)",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,price_adjustment,adjusted_price,adjustment_reason\nBOND-1,2026-03-31,-2.5,,Covenant breach",
};

/// What an expert does to a price: in points of clean price for a bond, and in money for a share.
#[derive(Clone, Copy, Debug)]
pub enum Correction {
    /// This is added to the method's price.
    Change(f64),
    /// This replaces the method's price.
    Price(f64),
    /// The row gives both figures, or neither. That is an error only while the row is in force.
    Unclear,
}

/// One row of the table.
#[derive(Clone, Debug)]
pub struct Adjustment {
    pub date: Option<Date>,
    pub correction: Correction,
    pub reason: Text,
    pub place: Place,
    pub date_place: Place,
    pub correction_place: Place,
}

/// The rows of the table, by security.
pub struct Adjustments(FxHashMap<Text, Vec<Adjustment>>);

impl Adjustments {
    pub fn of_security(&self, security: &Security) -> &[Adjustment] {
        self.0.get(&security.id).map_or(&[], Vec::as_slice)
    }
}

pub fn read(case: &Case) -> Result<Adjustments, Issue> {
    let mut by_id: FxHashMap<Text, Vec<Adjustment>> = FxHashMap::default();
    for row in case.records(&TABLE)? {
        if let Some(id) = row.text(ID) {
            by_id.entry(id.clone()).or_default().push(read_row(row));
        }
    }
    Ok(Adjustments(by_id))
}

fn read_row(row: &Record) -> Adjustment {
    let correction = match (row.number(PRICE_ADJUSTMENT), row.number(ADJUSTED_PRICE)) {
        (Some(change), None) => Correction::Change(change),
        (None, Some(price)) => Correction::Price(price),
        (Some(_), Some(_)) | (None, None) => Correction::Unclear,
    };
    Adjustment {
        date: row.date(DATE),
        correction,
        reason: row.text(ADJUSTMENT_REASON).cloned().unwrap_or_default(),
        place: row.place.clone(),
        date_place: row.place_of(DATE),
        correction_place: row.place_of(PRICE_ADJUSTMENT),
    }
}
