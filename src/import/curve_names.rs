//! A curve with no name is the rouble's, unless something about it says otherwise.

use super::blocks::Block;
use super::header::words::Phrase;
use super::{Note, Reading};
use crate::diagnostics::{Issue, Place};
use crate::tables::Sheet;
use crate::tables::schema::CURVES;
use crate::tables::schema::curves::{CURVE, RATE_PCT, TENOR};

const FOREIGN_WORDS: [&str; 17] = [
    "usd ",
    "ust ",
    "treasur",
    "sofr ",
    "libor ",
    "долл",
    "eur ",
    "euro ",
    "euribor ",
    "ecb ",
    "евро ",
    "cny ",
    "юан",
    "gbp ",
    "chf ",
    "$ ",
    "€ ",
];
/// A curve that reaches this tenor and stays under this rate is unlike the exchange's rouble curve.
const LONG_TENOR_YEARS: f64 = 10.0;
const LEAST_LONG_ROUBLE_RATE_PCT: f64 = 5.4;
/// A smaller rate was probably typed as a fraction, which has a warning of its own.
const LEAST_PLAUSIBLE_PCT: f64 = 0.5;

pub fn warn_of_foreign(blocks: &[Block], reading: &mut Reading) {
    let is_unnamed = |sheet: &&Sheet| {
        sheet.schema == &CURVES && !sheet.has_column(CURVE) && sheet.has_column(RATE_PCT)
    };
    let mut sources = Vec::new();
    for sheet in reading.sheets.iter().filter(is_unnamed) {
        if has_foreign_rates(sheet) || has_foreign_words(sheet, blocks) {
            sources.push(sheet.source.clone());
        }
    }
    for source in sources {
        reading.remark(Issue::warning(Note::ForeignCurve).at(Place::file(&source)));
    }
}

fn has_foreign_rates(sheet: &Sheet) -> bool {
    let greatest = |column| {
        let numbers = (0..sheet.len()).filter_map(|row| sheet.cell(row, column).as_number());
        numbers.fold(0.0, f64::max)
    };
    greatest(TENOR) >= LONG_TENOR_YEARS
        && (LEAST_PLAUSIBLE_PCT..LEAST_LONG_ROUBLE_RATE_PCT).contains(&greatest(RATE_PCT))
}

/// Whether the name of the file or worksheet, the title or a header names another currency.
fn has_foreign_words(sheet: &Sheet, blocks: &[Block]) -> bool {
    let Some(line) = (0..sheet.len())
        .next()
        .and_then(|row| sheet.row_place(row).row)
    else {
        return false;
    };
    let holds_line = |block: &&Block| {
        let row = block.grid.row_numbered(line);
        block.grid.source == sheet.source
            && row.is_some_and(|row| block.rows.binary_search(&(row as u32)).is_ok())
    };
    let Some(block) = blocks.iter().find(holds_line) else {
        return false;
    };
    let file_name = sheet.source.rsplit(['/', '\\']).next().unwrap_or_default();
    let headers = block.header.iter().map(String::as_str);
    let mut texts = headers
        .chain(block.title.iter().copied())
        .chain([file_name]);
    texts.any(|text| Phrase::new(text).says(&FOREIGN_WORDS))
}
