//! The method's own tables about securities, sorted by id.

use rustc_hash::FxHashMap;

use super::steps::Price;
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::{Case, Text};
use crate::pace::Pace;

pub const OUTSIDE_PRICES: &crate::tables::schema::Schema =
    &crate::methods::nav::inputs::outside_prices::TABLE;
pub const EXPERT_SPREADS: &crate::tables::schema::Schema =
    &crate::methods::nav::inputs::expert_spreads::TABLE;
pub const ANALOGUES: &crate::tables::schema::Schema =
    &crate::methods::nav::inputs::analogues::TABLE;
pub const CONVERSIONS: &crate::tables::schema::Schema =
    &crate::methods::nav::inputs::conversions::TABLE;

/// For each table, the places of each security's rows.
pub struct Tables(FxHashMap<&'static str, FxHashMap<Text, Vec<usize>>>);

impl Tables {
    pub async fn new(case: &Case, pace: &Pace) -> Self {
        let mut tables = FxHashMap::default();
        for table in [OUTSIDE_PRICES, EXPERT_SPREADS, ANALOGUES, CONVERSIONS] {
            let rows = case.records(table).unwrap_or_default();
            let places: &mut FxHashMap<Text, Vec<usize>> = tables.entry(table.name).or_default();
            for (place, row) in rows.iter().enumerate() {
                pace.every(4096, place, rows.len()).await;
                row.text("id")
                    .inspect(|&id| places.entry(id.clone()).or_default().push(place));
            }
        }
        Self(tables)
    }
}

impl super::Valuer {
    /// One security's rows of a table.
    pub(super) fn rows(
        &self,
        table: &crate::tables::schema::Schema,
        id: &str,
    ) -> Result<impl Iterator<Item = &Record> + use<'_>, Issue> {
        let rows = self.case.records(table)?;
        let places = self
            .tables
            .0
            .get(table.name)
            .and_then(|places| places.get(id));
        Ok(places.into_iter().flatten().map(move |&place| &rows[place]))
    }
}

/// A cell that is optional in the table, but that this row cannot do without.
pub fn needed<T>(
    row: &Record,
    field: &'static str,
    read: fn(&Record, &'static str) -> Option<T>,
) -> Result<T, Issue> {
    read(row, field).ok_or_else(|| Issue::error(Price::CellNeeded).at(row.place_of(field)))
}

/// The English name of a choice, or free text.
pub fn word<'a>(row: &'a Record, field: &str) -> &'a str {
    row.text(field).map_or("", |text| text)
}
