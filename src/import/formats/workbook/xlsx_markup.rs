//! What calamine does not tell of an xlsx workbook while it streams: merged cells and what is hidden.

use rustc_hash::FxHashMap;

use super::parts::{paths_by_id, visit_tags};
use super::worksheet::{Address, Worksheet};
use crate::import::formats::archive::{self, Zip};
use crate::import::formats::xml::{attribute, is_set};
use crate::import::{Reading, Stop};
use crate::model::limits::Limit;

pub struct Package<'a> {
    zip: Zip<'a>,
    paths_by_sheet_name: FxHashMap<String, String>,
    /// Whether the writer asked for every formula to be computed on opening, as libraries do.
    pub awaits_calculation: bool,
    /// Many worksheets may point at one large part, so the tags that were visited are counted.
    tags_visited: usize,
}

impl<'a> Package<'a> {
    pub async fn open(bytes: &'a [u8], reading: &Reading<'_>) -> Result<Self, Stop> {
        let mut zip = archive::open(bytes, reading)?;
        let paths = paths_by_id(&mut zip, "workbook.xml", reading).await?;
        let mut paths_by_sheet_name = FxHashMap::default();
        let mut awaits_calculation = false;
        visit_tags(&mut zip, "xl/workbook.xml", reading, |tag| {
            awaits_calculation |= is_set(tag, "fullCalcOnLoad");
            if tag.local_name().as_ref() == "sheet"
                && let Some(name) = attribute(tag, "name")
                && let Some(path) = attribute(tag, "id").and_then(|id| paths.get(&id))
            {
                paths_by_sheet_name.insert(name, path.clone());
            }
            Ok(())
        })
        .await?;
        Ok(Self {
            zip,
            paths_by_sheet_name,
            awaits_calculation,
            tags_visited: 0,
        })
    }

    /// Records a worksheet's merged cells, and its hidden rows and columns.
    pub async fn mark(
        &mut self,
        name: &str,
        sheet: &mut Worksheet,
        reading: &Reading<'_>,
    ) -> Result<(), Stop> {
        let Some(path) = self.paths_by_sheet_name.get(name) else {
            return Ok(());
        };
        let mut row_number = 0u32;
        visit_tags(&mut self.zip, path, reading, |tag| {
            self.tags_visited += 1;
            reading.check(Limit::UnpackedBytes, 4 * self.tags_visited)?;
            match tag.local_name().as_ref() {
                "row" => {
                    let stated = attribute(tag, "r").and_then(|digits| digits.parse().ok());
                    row_number = stated.unwrap_or(row_number.saturating_add(1));
                    if is_set(tag, "hidden") {
                        sheet.hide_rows(row_number.saturating_sub(1), 1)?;
                    }
                }
                "col" if is_set(tag, "hidden") => {
                    let index = |name| attribute(tag, name)?.parse::<u32>().ok()?.checked_sub(1);
                    if let Some((first, last)) = index("min").zip(index("max")) {
                        sheet.hide_columns(first, last);
                    }
                }
                "mergeCell" => {
                    let range = attribute(tag, "ref").unwrap_or_default();
                    if let Some((first, last)) = range.split_once(':')
                        && let Some(first) = address(first)
                        && let Some(last) = address(last)
                    {
                        sheet.merge(first, last.row)?;
                    }
                }
                _ => {}
            }
            Ok(())
        })
        .await
    }
}

/// Reads a cell's name, such as `AB12`.
fn address(name: &str) -> Option<Address> {
    let (letters, digits) = name.split_at(name.find(|letter: char| !letter.is_ascii_uppercase())?);
    if letters.len() > 3 {
        return None;
    }
    let column = letters.bytes().fold(0, |column, letter| {
        26 * column + u32::from(letter - b'A') + 1
    });
    Some(Address {
        row: digits.parse::<u32>().ok()?.checked_sub(1)?,
        column: column.checked_sub(1)?,
    })
}
