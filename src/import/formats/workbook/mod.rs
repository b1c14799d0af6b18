//! Workbooks. Each worksheet is a grid, with dates and percents as its cells show them.
//!
//! calamine reads xlsx. For xls and ods it does not tell which cells are percents, so their cells are
//! read here.

mod archive;
mod biff;
mod ods;
mod worksheet;
mod xls;
mod xlsx;

use crate::diagnostics::Issue;
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::methods::all_tables;
use crate::tables::CoverSheet;

/// How a zip archive starts, which an xlsx or ods workbook is.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// How a compound file starts, which an xls workbook is.
const COMPOUND_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// Reads the worksheets. Returns `None` if the bytes are not a workbook's.
pub async fn read(bytes: &[u8], reading: &mut Reading<'_>) -> Result<Option<Vec<Grid>>, Stop> {
    let mut grids = if bytes.starts_with(ZIP_SIGNATURE) {
        read_archive(bytes, reading).await?
    } else if bytes.starts_with(COMPOUND_SIGNATURE) {
        xls::read(bytes, reading).await?
    } else {
        return Ok(None);
    };
    if is_our_export(&grids) {
        grids.retain(is_named_as_a_table);
        reading.remark(Issue::note(Note::OnlyInputsOfExport));
    }
    if let [only] = &mut grids[..] {
        only.source = reading.file.into();
    }
    Ok(Some(grids))
}

async fn read_archive(bytes: &[u8], reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let mut contents = archive::inspect(bytes, reading).await?;
    if contents.zip.index_for_name("content.xml").is_some() {
        return ods::read(&mut contents.zip, reading).await;
    }
    let mut names = contents.zip.file_names().flatten();
    if !names.any(|name| name.to_lowercase().ends_with("workbook.xml")) {
        return Err(reading.refuse(Note::UnknownFormat));
    }
    xlsx::read(bytes, contents.has_formulas, reading).await
}

/// Whether this is our own workbook, whose worksheets of results must not be taken for input.
fn is_our_export(grids: &[Grid]) -> bool {
    grids.first().is_some_and(|cover| {
        CoverSheet::is_named(&cover.name)
            && (0..cover.len().min(3)).any(|row| cover.cell(row, 0).contains("Fairbond"))
    })
}

/// Whether a worksheet has the name of an input table.
///
/// Its name has lost the signs that Excel forbids, and anything past 31 letters.
fn is_named_as_a_table(grid: &Grid) -> bool {
    let letters = |name: &str| {
        name.chars()
            .filter(|letter| letter.is_alphanumeric())
            .collect::<String>()
    };
    let name = letters(&grid.name);
    let is_cut = grid.name.chars().count() >= 30;
    all_tables()
        .flat_map(|table| [table.en, table.ru])
        .map(letters)
        .any(|full| full == name || (is_cut && full.starts_with(&name)))
}
