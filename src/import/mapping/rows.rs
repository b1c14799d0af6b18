//! A mapping that also says where its table is, as in `positions@5,6-20:id=ISIN,quantity=7`.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::question::{ask_about_rows, worksheet_name};
use super::{SETTING, fits_from_answer};
use crate::import::blocks::{Block, Shape};
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};

/// Where a table is, by the rows' numbers in the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RowRange {
    /// The header's top row, if there is a header.
    pub header: Option<u32>,
    pub first: u32,
    /// With none, the table goes on to the end of the sheet.
    pub last: Option<u32>,
}

impl RowRange {
    /// Reads `5,6-20`, `5,6-` or `6-20`.
    fn parse(text: &str) -> Option<Self> {
        let optional = |text: &str| match text.trim() {
            "" => Some(None),
            number => number.parse().ok().map(Some),
        };
        let (header, data) = text.split_once(',').unwrap_or(("", text));
        let (first, last) = data.split_once('-')?;
        Some(Self {
            header: optional(header)?,
            first: optional(first)??,
            last: optional(last)?,
        })
    }

    fn print(self) -> String {
        let header = self.header.map(|row| format!("{row},")).unwrap_or_default();
        let last = self.last.map(|row| row.to_string()).unwrap_or_default();
        format!("{header}{}-{last}", self.first)
    }

    pub fn contains(self, number: u32) -> bool {
        self.first <= number && self.last.is_none_or(|last| number <= last)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.contains(other.first) || other.contains(self.first)
    }

    /// Finds the indices of the rows of data in a grid. There are none above the header.
    fn indices(self, grid: &Grid) -> Range<usize> {
        let is_data = |&row: &usize| {
            let number = grid.line(row).number;
            self.contains(number) && Some(number) > self.header
        };
        let first = (0..grid.len()).find(is_data).unwrap_or(grid.len());
        first..first + (first..grid.len()).take_while(is_data).count()
    }
}

/// Writes one table's answer. With no table, the answer asks for a guess at these rows' columns.
pub fn answer_with_rows(table: &str, rows: RowRange, fields: &[String]) -> String {
    format!("{table}@{}:{}", rows.print(), fields.join(","))
}

/// Whether an answer says where its table is.
pub fn chooses_rows(answer: &str) -> bool {
    answer.split(':').next().unwrap_or_default().contains('@')
}

/// Puts the tables whose rows the user has chosen among a grid's blocks. Each has a line of the answer.
pub async fn take_chosen_rows<'a>(
    grid: &'a Grid,
    blocks: &mut Vec<Block<'a>>,
    reading: &Reading<'_>,
) -> Result<(), Stop> {
    let worksheet = worksheet_name(grid);
    let answer = reading.answer::<String>(SETTING, &worksheet, None);
    let Some(answer) = answer.filter(|answer| chooses_rows(answer)) else {
        return Ok(());
    };
    // Only an answer that names this file may override a header that was understood.
    let is_unknown = |block: &Block| matches!(block.shape, Shape::Unknown);
    if reading.narrowed(SETTING, &worksheet).is_none() && !blocks.iter().all(is_unknown) {
        return Ok(());
    }
    for line in answer.lines() {
        let (block, taken) = chosen_block(grid, line, reading).await?;
        let others = std::mem::take(blocks).into_iter();
        blocks.extend(others.flat_map(|other| other.without_rows(&taken)));
        let above = |other: &&Block| other.row_indices().next() < Some(taken.start);
        blocks.insert(blocks.iter().filter(above).count(), block);
    }
    Ok(())
}

/// Reads one table's answer. Returns its block, and the grid's rows that it takes with its header.
async fn chosen_block<'a>(
    grid: &'a Grid,
    answer: &str,
    reading: &Reading<'_>,
) -> Result<(Block<'a>, Range<usize>), Stop> {
    let (place, columns) = answer.split_once(':').unwrap_or((answer, ""));
    let (table, written_rows) = place.split_once('@').unwrap_or((place, ""));
    let parsed = RowRange::parse(written_rows);
    let range = parsed.unwrap_or_default();
    let rows = range.indices(grid);
    let header_row = range.header.and_then(|number| grid.row_numbered(number));
    let mut block = Block::chosen(grid, header_row, rows.clone());
    let lacks_header = range.header.is_some() && header_row.is_none();
    if parsed.is_none() || rows.is_empty() || lacks_header {
        let rows = written_rows.to_owned();
        block.rows.clear();
        return Err(ask_about_rows(&block, range, Note::BadRows { rows }));
    }
    if table.trim().is_empty() {
        let columns = block.header.clone();
        return Err(ask_about_rows(
            &block,
            range,
            Note::UnknownHeader { columns },
        ));
    }
    let fits = fits_from_answer(&block, &format!("{table}:{columns}"))?;
    block.map(fits, rows.clone(), reading.pace).await;
    Ok((block, header_row.unwrap_or(rows.start)..rows.end))
}
