//! The table `nsd_index_map`, which replaces appendix 2 whole.

use std::ops::RangeInclusive;

use crate::diagnostics::Issue;
use crate::methods::nsd::curves::{RatingGroup, WORST_GROUP};
use crate::methods::nsd::indices::ByDuration;
use crate::methods::nsd::words::Notice;
use crate::model::record::Record;
use crate::model::security::IssuerType;
use crate::model::{Case, Text};
use crate::tables::schema::Domain::Count;
use crate::tables::schema::{Field, Kind, Schema, choice_column, columns};

/// The sectors that have indices. Government bonds have none.
#[derive(Clone, Copy, Debug)]
pub enum IndexedSector {
    Corporate,
    Municipal,
}

choice_column!(SECTORS: IndexedSector {
    Corporate = "corporate", "корпоративный", ["корпоративные"];
    Municipal = "municipal", "муниципальный", ["муниципальные"];
});

columns! {
    SECTOR: IndexedSector = Field::new("sector", Kind::Choice(SECTORS), "Sector", "Сектор");
    FIRST_GROUP: f64 =
        Field::new("first_group", Kind::Number, "First rating group", "Первая рейтинговая группа")
        .within(Count)
        .required();
    LAST_GROUP: f64 =
        Field::new("last_group", Kind::Number, "Last rating group", "Последняя рейтинговая группа")
        .within(Count);
    SHORT_INDEX: Text =
        Field::new("short_index", Kind::Text, "Index for short bonds", "Индекс для короткой дюрации");
    MEDIUM_INDEX: Text =
        Field::new("medium_index", Kind::Text, "Index for medium bonds", "Индекс для средней дюрации");
    LONG_INDEX: Text =
        Field::new("long_index", Kind::Text, "Index for long bonds", "Индекс для длинной дюрации");
}

pub static TABLE: Schema = Schema {
    name: "nsd_index_map",
    en: "NSD: indices by rating group",
    ru: "НРД: индексы по рейтинговым группам",
    fields: FIELDS,
    key: &[SECTOR.untyped(), FIRST_GROUP.untyped()],
    example: "sector,first_group,last_group,short_index,medium_index,long_index\n\
              corporate,1,7,RUCBITR1Y,RUCBTRAA3YNS,RUCBTRAA5YNS\n\
              corporate,8,19,RUCBTRBBBNS,RUCBTRBBBNS,\"max(RUCBTRBBBNS, RUCBTRA5YNS)\"\n\
              municipal,1,19,RUMBITR1Y,RUMBTRA3YNS,RUMBTRA3YNS",
};

/// The indices for one sector's bonds in some rating groups.
#[derive(Debug)]
pub struct IndexMapRow {
    pub sector: IssuerType,
    pub groups: RangeInclusive<RatingGroup>,
    /// Of several indices in one cell, the one with the widest spread counts.
    pub indices: ByDuration<Vec<Text>>,
}

impl IndexMapRow {
    fn overlaps(&self, other: &Self) -> bool {
        self.sector == other.sector
            && self.groups.start() <= other.groups.end()
            && other.groups.start() <= self.groups.end()
    }
}

/// Reads the user's rows. No two of them may cover one rating group of a sector.
pub fn read(case: &Case) -> Result<Vec<IndexMapRow>, Issue> {
    let mut rows: Vec<IndexMapRow> = Vec::new();
    for record in case.records(&TABLE)? {
        let row = read_row(record)?;
        if rows.iter().any(|earlier| earlier.overlaps(&row)) {
            return Err(Issue::error(Notice::GroupsOverlap).at(record.place_of(FIRST_GROUP)));
        }
        rows.push(row);
    }
    Ok(rows)
}

fn read_row(record: &Record) -> Result<IndexMapRow, Issue> {
    let first = record.number(FIRST_GROUP).unwrap_or_default();
    let last = record.number(LAST_GROUP).unwrap_or(first);
    if first > last || last > f64::from(WORST_GROUP) {
        let error = Issue::error(Notice::BadGroups { worst: WORST_GROUP });
        return Err(error.at(record.place_of(FIRST_GROUP)));
    }
    let sector = match record.choice(SECTOR) {
        Some(IndexedSector::Municipal) => IssuerType::Municipal,
        Some(IndexedSector::Corporate) | None => IssuerType::Corporate,
    };
    let names_in = |cell: Option<&Text>| cell.map(|cell| index_names(cell)).unwrap_or_default();
    Ok(IndexMapRow {
        sector,
        groups: first as RatingGroup..=last as RatingGroup,
        indices: ByDuration {
            short: names_in(record.text(SHORT_INDEX)),
            medium: names_in(record.text(MEDIUM_INDEX)),
            long: names_in(record.text(LONG_INDEX)),
        },
    })
}

/// Splits a cell into names in upper case. It holds one name, or several as `max(A, B)` or `A; B`.
pub fn index_names(cell: &str) -> Vec<Text> {
    let cell = cell.trim().to_uppercase();
    let list = arguments_of_max(&cell).unwrap_or(&cell);
    list.split([',', ';'])
        .map(str::trim)
        .filter(|name| !name.is_empty())
        .map(Text::from)
        .collect()
}

fn arguments_of_max(cell: &str) -> Option<&str> {
    let call = cell.strip_prefix("MAX").or(cell.strip_prefix("МАКС"))?;
    call.trim().strip_prefix('(')?.strip_suffix(')')
}
