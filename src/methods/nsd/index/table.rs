//! Which index stands for a rouble bond (§5.2 and appendix 2).

use crate::diagnostics::Issue;
use crate::methods::nsd::Sector;
use crate::methods::nsd::notes::Notice;
use crate::methods::nsd::rating::WORST_GROUP;
use crate::model::record::Record;
use crate::model::security::IssuerType;
use crate::model::security::IssuerType::{Corporate, Municipal};
use crate::model::{Case, Text};

/// The user's table, which replaces the appendix whole.
pub const TABLE: &crate::tables::schema::Schema =
    &crate::methods::nsd::inputs::nsd_index_map::TABLE;
const CELLS: [&str; 3] = ["short_index", "medium_index", "long_index"];

const APPENDIX: [(IssuerType, u8, u8, [&str; 3]); 11] = [
    (
        Corporate,
        1,
        1,
        ["RUCBITR1Y", "RUCBTR3A3YNS", "RUCBTR3A5YNS"],
    ),
    (
        Corporate,
        2,
        4,
        ["RUCBITR1Y", "RUCBTRAA3YNS", "RUCBTRAA5YNS"],
    ),
    (Corporate, 5, 7, ["RUCBITR1Y", "RUCBTRA3YNS", "RUCBTRA5YNS"]),
    (
        Corporate,
        8,
        10,
        [
            "RUCBTRBBBNS",
            "RUCBTRBBBNS",
            "max(RUCBTRBBBNS, RUCBTRA5YNS)",
        ],
    ),
    (
        Corporate,
        11,
        11,
        ["RUCBTR2B3B", "RUCBTR2B3B", "max(RUCBTR2B3B, RUCBTRA5YNS)"],
    ),
    (
        Corporate,
        12,
        19,
        ["RUCBTRB2B", "RUCBTRB2B", "max(RUCBTRB2B, RUCBTRA5YNS)"],
    ),
    (
        Municipal,
        1,
        1,
        ["RUMBITR1Y", "RUMBTR3A3YNS", "RUMBTR3A3YNS"],
    ),
    (
        Municipal,
        2,
        4,
        ["RUMBITR1Y", "RUMBTRAA3YNS", "RUMBTRAA3YNS"],
    ),
    (Municipal, 5, 7, ["RUMBITR1Y", "RUMBTRA3YNS", "RUMBTRA3YNS"]),
    (
        Municipal,
        8,
        10,
        ["RUMBTRBBBNS", "RUMBTRBBBNS", "RUMBTRBBBNS"],
    ),
    (
        Municipal,
        11,
        19,
        [
            "max(RUMBITR1Y, RUMBTRBBBNS)",
            "max(RUMBTRA3YNS, RUMBTRBBBNS)",
            "max(RUMBTR3+NS, RUMBTRBBBNS)",
        ],
    ),
];

#[derive(Debug)]
struct Row {
    sector: IssuerType,
    groups: std::ops::RangeInclusive<u8>,
    /// For short, medium and long bonds. Of several indices, the widest spread counts.
    cells: [Vec<Text>; 3],
}

#[derive(Debug)]
pub struct IndexTable(Vec<Row>);

impl IndexTable {
    pub fn of(case: &Case) -> Result<Self, Issue> {
        let records = case.records(TABLE)?;
        if records.is_empty() {
            let rows = APPENDIX.map(|(sector, from, to, cells)| Row {
                sector,
                groups: from..=to,
                cells: cells.map(names),
            });
            return Ok(Self(rows.into()));
        }
        let mut rows: Vec<Row> = Vec::new();
        for record in records {
            let row = read(record)?;
            let overlaps = |old: &Row| {
                old.sector == row.sector
                    && old.groups.clone().any(|group| row.groups.contains(&group))
            };
            if rows.iter().any(overlaps) {
                return Err(Issue::error(Notice::GroupsOverlap).at(record.place_of("first_group")));
            }
            rows.push(row);
        }
        Ok(Self(rows))
    }

    /// `bucket` is 0, 1 or 2, for a short, medium or long bond.
    pub fn cell(&self, sector: IssuerType, group: u8, bucket: usize) -> Result<&[Text], Issue> {
        let row = self
            .0
            .iter()
            .find(|row| row.sector == sector && row.groups.contains(&group));
        let cell = row
            .map(|row| &*row.cells[bucket])
            .filter(|cell| !cell.is_empty());
        cell.ok_or_else(|| {
            Issue::missing(Notice::NoMappedIndex {
                sector: Sector(sector),
                group,
            })
            .needs(TABLE)
        })
    }

    pub fn names(&self) -> impl Iterator<Item = &Text> {
        self.0.iter().flat_map(|row| &row.cells).flatten()
    }
}

fn read(record: &Record) -> Result<Row, Issue> {
    let first = record.number("first_group").unwrap_or_default();
    let last = record.number("last_group").unwrap_or(first);
    if first > last || last > WORST_GROUP.into() {
        return Err(Issue::error(Notice::BadGroups { worst: WORST_GROUP })
            .at(record.place_of("first_group")));
    }
    Ok(Row {
        sector: if record
            .text("sector")
            .is_some_and(|sector| &**sector == "municipal")
        {
            Municipal
        } else {
            Corporate
        },
        groups: first as u8..=last as u8,
        cells: CELLS.map(|column| {
            record
                .text(column)
                .map(|cell| names(cell))
                .unwrap_or_default()
        }),
    })
}

/// One name, or several as `max(A, B)` or `A; B`.
fn names(cell: &str) -> Vec<Text> {
    let cell = cell.trim().to_uppercase();
    let wrapped = ["MAX", "МАКС"].iter().find_map(|word| {
        cell.strip_prefix(word)?
            .trim()
            .strip_prefix('(')?
            .strip_suffix(')')
    });
    wrapped
        .unwrap_or(&cell)
        .split([',', ';'])
        .map(str::trim)
        .filter(|name| !name.is_empty())
        .map(Text::from)
        .collect()
}
