//! Workbooks. Each worksheet is a grid, with dates and percents as its cells show them.
//!
//! calamine reads xlsx. For the other formats it does not tell which cells are percents, so their
//! cells are read here.

mod biff;
mod ods;
mod parts;
mod worksheet;
mod xls;
mod xls_markup;
mod xlsb;
mod xlsx;
mod xlsx_markup;
mod xml_2003;

pub use worksheet::{Shown, stored_text};

use super::archive::{self, Kind};
use crate::diagnostics::Issue;
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::methods::all_tables;
use crate::tables::CoverSheet;

/// How a compound file starts, which an xls workbook is.
const COMPOUND_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// Reads the worksheets. Returns `None` if the bytes are not a workbook's.
pub async fn read(bytes: &[u8], reading: &mut Reading<'_>) -> Result<Option<Vec<Grid>>, Stop> {
    let grids = if archive::starts(bytes) {
        read_archive(bytes, reading).await?
    } else if bytes.starts_with(COMPOUND_SIGNATURE) {
        xls::read(bytes, reading).await?
    } else {
        return Ok(None);
    };
    Ok(Some(finish(grids, reading).await?))
}

pub fn is_xml_2003(text: &str) -> bool {
    let head = &text[..text.floor_char_boundary(2000)];
    head.contains("urn:schemas-microsoft-com:office:spreadsheet")
        && head.contains("Workbook")
        && !head.contains("<html")
}

pub async fn read_xml_2003(text: &str, reading: &mut Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let grids = xml_2003::read(text, reading).await?;
    finish(grids, reading).await
}

async fn finish(mut worksheets: Vec<Grid>, reading: &mut Reading<'_>) -> Result<Vec<Grid>, Stop> {
    if is_our_export(&worksheets) {
        worksheets.retain(is_named_as_a_table);
        reading.remark(Issue::note(Note::OnlyInputsOfExport));
    }
    if let [only] = &mut worksheets[..] {
        only.source = reading.file.into();
    }
    let mut grids: Vec<Grid> = Vec::new();
    for mut worksheet in worksheets {
        worksheet.spent = grids.last().map_or(0, Grid::size);
        grids.push(worksheet.with_merges_carried(reading.pace).await?);
    }
    Ok(grids)
}

async fn read_archive(bytes: &[u8], reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let bytes = archive::with_agreeing_times(bytes, reading)?;
    let mut zip = archive::open(&bytes, reading)?;
    let features = archive::inspect(&mut zip, reading).await?;
    match archive::kind(&zip) {
        Kind::Xlsx => xlsx::read(&bytes, features, reading).await,
        Kind::Xlsb => xlsb::read(&mut zip, reading).await,
        Kind::Ods => ods::read(&mut zip, reading).await,
        Kind::OtherDocument => Err(reading.refuse(Note::UnknownFormat)),
        // A zip of files comes here only from inside another.
        Kind::Files => Err(reading.refuse(Note::NestedArchive)),
    }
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
