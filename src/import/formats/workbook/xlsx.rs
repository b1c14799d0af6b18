//! Excel's workbooks, streamed cell by cell.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use rustc_hash::FxHashSet;

use super::worksheet::{Address, NO_RESULT, Shown, Worksheet};
use super::xlsx_markup::Package;
use crate::import::formats::archive::Features;
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub async fn read(
    bytes: &[u8],
    features: Features,
    reading: &Reading<'_>,
) -> Result<Vec<Grid>, Stop> {
    let damaged = |_| reading.refuse(Note::Damaged);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let epoch_1904 = workbook.has_1904_epoch();
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut grids = Vec::new();
    let mut count = 0;
    let mut package = Package::open(bytes, reading).await?;
    for entry in &sheets {
        let name = &entry.name;
        let mut sheet = Worksheet::new(name, epoch_1904, &grids, reading)?;
        sheet.grid.markup.is_hidden = entry.visible != SheetVisible::Visible;
        if features.merged_or_hidden {
            package.mark(name, &mut sheet, reading).await?;
        }
        let uncomputed = if features.formulas {
            uncomputed(&mut workbook, name, package.awaits_calculation, reading).await?
        } else {
            FxHashSet::default()
        };
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let last_row = cells.dimensions().end.0 as usize;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let address = Address { row, column };
            count += 1;
            if count % 1024 == 0 {
                // Many worksheets may point at one large part.
                reading.check(Limit::UnpackedBytes, 4 * count)?;
                reading
                    .pace
                    .tick(row as usize, last_row.max(row as usize))
                    .await;
            }
            // calamine knows dates by itself, so only percents are looked for here.
            let shown = || {
                let style = cells.styles().get(style);
                match style.and_then(|style| style.number_format.as_ref()) {
                    Some(format) if Shown::from_code(&format.format_code) == Shown::Percent => {
                        Shown::Percent
                    }
                    _ => Shown::Number,
                }
            };
            match cell.get_value() {
                _ if uncomputed.contains(&address) => sheet.text(address, NO_RESULT),
                DataRef::Int(number) => sheet.number(address, *number as f64, shown()),
                DataRef::Float(number) => sheet.number(address, *number, shown()),
                DataRef::DateTime(moment) => sheet.number(address, moment.as_f64(), Shown::Date),
                DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                    sheet.text(address, text)
                }
                DataRef::SharedString(text) => sheet.text(address, text),
                DataRef::Bool(flag) => sheet.text(address, &flag.to_string()),
                DataRef::Error(error) => sheet.text(address, &error.to_string()),
                DataRef::Empty => Ok(()),
            }?;
        }
        grids.push(sheet.finish()?);
    }
    Ok(grids)
}

/// The cells that have a formula and no result.
///
/// A library that cannot compute may write 0 for every formula, and leave the rest to Excel.
async fn uncomputed(
    workbook: &mut Workbook<'_>,
    name: &str,
    awaits_calculation: bool,
    reading: &Reading<'_>,
) -> Result<FxHashSet<Address>, Stop> {
    let damaged = |_| reading.refuse(Note::Damaged);
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut found = FxHashSet::default();
    let mut zeros = Vec::new();
    let mut has_result = false;
    let mut count = 0;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        count += 1;
        reading.pace.every(1024, count, 2 * count).await;
        if cell.formula.is_none() {
            continue;
        }
        let (row, column) = cell.pos;
        let address = Address { row, column };
        match cell.value {
            DataRef::Empty => {
                found.insert(address);
            }
            DataRef::Int(0) | DataRef::Float(0.0) => zeros.push(address),
            DataRef::DateTime(moment) if moment.as_f64() == 0.0 => zeros.push(address),
            _ => has_result = true,
        }
        reading.check(Limit::Rows, found.len())?;
    }
    if awaits_calculation && !has_result {
        found.extend(zeros);
    }
    Ok(found)
}
