//! Excel's workbooks, streamed cell by cell.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, Xlsx};
use rustc_hash::FxHashSet;

use super::worksheet::{Address, Shown, Worksheet};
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
    let epoch_1904 = workbook.has_1904_epoch();
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut grids = Vec::new();
    let mut count = 0;
    for name in sheets.iter().map(|sheet| &sheet.name) {
        let mut sheet = Worksheet::new(name, epoch_1904, &grids, reading)?;
        let uncomputed = if has_formulas {
            uncomputed(&mut workbook, name, reading).await?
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
                DataRef::Int(number) => sheet.number(address, *number as f64, shown()),
                DataRef::Float(number) => sheet.number(address, *number, shown()),
                DataRef::DateTime(moment) => sheet.number(address, moment.as_f64(), Shown::Date),
                DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                    sheet.text(address, text)
                }
                DataRef::SharedString(text) => sheet.text(address, text),
                DataRef::Bool(flag) => sheet.text(address, &flag.to_string()),
                DataRef::Error(error) => sheet.text(address, &error.to_string()),
                DataRef::Empty if uncomputed.contains(&address) => sheet.text(address, NO_RESULT),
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
) -> Result<FxHashSet<Address>, Stop> {
    let damaged = |_| reading.refuse(Note::Damaged);
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut found = FxHashSet::default();
    let mut count = 0;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        count += 1;
        reading.pace.every(1024, count, 2 * count).await;
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            let (row, column) = cell.pos;
            found.insert(Address { row, column });
            reading.check(Limit::Rows, found.len())?;
        }
    }
    Ok(found)
}
