//! Excel's workbooks, streamed cell by cell.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, Xlsx};
use rustc_hash::FxHashSet;

use super::{Shown, Worksheet};
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

/// Stands for a formula that was saved without its result, which must not pass for an empty cell.
const NO_RESULT: &str = "#FORMULA!";

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub async fn read(
    bytes: &[u8],
    has_formulas: bool,
    reading: &Reading<'_>,
) -> Result<Vec<Grid>, Stop> {
    let damaged = |_| reading.refuse(Note::Damaged);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (epoch_1904, sheets) = (
        workbook.has_1904_epoch(),
        workbook.sheets_metadata().to_vec(),
    );
    let (mut grids, mut count) = (Vec::new(), 0);
    for name in sheets
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .map(|sheet| &sheet.name)
    {
        let mut sheet = Worksheet::new(name, epoch_1904, &grids, reading)?;
        let uncomputed = if has_formulas {
            uncomputed(&mut workbook, name, reading).await?
        } else {
            FxHashSet::default()
        };
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let last_row = cells.dimensions().end.0 as usize;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let at = cell.get_position();
            count += 1;
            if count % 1024 == 0 {
                // Many worksheets may point at one large part.
                reading.check(Limit::UnpackedBytes, 4 * count)?;
                reading
                    .pace
                    .tick(at.0 as usize, last_row.max(at.0 as usize))
                    .await;
            }
            let shown = || {
                let format = cells
                    .styles()
                    .get(style)
                    .and_then(|style| style.number_format.as_ref());
                Some(Shown::by_code(&format?.format_code)).filter(|&shown| shown == Shown::Percent)
            };
            match cell.get_value() {
                DataRef::Int(number) => {
                    sheet.number(at, *number as f64, shown().unwrap_or_default())
                }
                DataRef::Float(number) => sheet.number(at, *number, shown().unwrap_or_default()),
                DataRef::DateTime(moment) => sheet.number(at, moment.as_f64(), Shown::Date),
                DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                    sheet.text(at, text)
                }
                DataRef::SharedString(text) => sheet.text(at, text),
                DataRef::Bool(flag) => sheet.text(at, &flag.to_string()),
                DataRef::Error(error) => sheet.text(at, &error.to_string()),
                DataRef::Empty if uncomputed.contains(&at) => sheet.text(at, NO_RESULT),
                DataRef::Empty => Ok(()),
            }?;
        }
        grids.push(sheet.finish()?);
    }
    Ok(grids)
}

/// The cells that have a formula and no result.
async fn uncomputed(
    workbook: &mut Workbook<'_>,
    name: &str,
    reading: &Reading<'_>,
) -> Result<FxHashSet<(u32, u32)>, Stop> {
    let damaged = |_| reading.refuse(Note::Damaged);
    let (mut cells, mut found, mut count) = (
        workbook.worksheet_cells_reader(name).map_err(damaged)?,
        FxHashSet::default(),
        0,
    );
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        count += 1;
        reading.pace.every(1024, count, 2 * count).await;
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            found.insert(cell.pos);
            reading.check(Limit::Rows, found.len())?;
        }
    }
    Ok(found)
}
