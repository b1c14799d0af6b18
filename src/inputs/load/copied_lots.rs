//! Positions that come twice: in two files, or in a file and in our own workbook made from it.
//!
//! Lots add up, so a copy that went unnoticed would double the portfolio.

use rustc_hash::FxHashMap;

use crate::diagnostics::{Issue, Lang};
use crate::import::Note;
use crate::inputs::Source;
use crate::tables::Sheet;
use crate::tables::schema::POSITIONS;

/// A row's cells in the schema's order, whatever the order and the headers of its file.
type Lot = Vec<String>;

/// How many times each lot stands in a table.
type LotCounts = FxHashMap<Lot, usize>;

pub fn holds_lots(sheet: &Sheet) -> bool {
    sheet.schema == &POSITIONS && !sheet.is_empty()
}

fn lot(sheet: &Sheet, row: usize) -> Lot {
    let cells = POSITIONS
        .fields()
        .map(|field| sheet.cell(row, field).print(field, Lang::En));
    cells.collect()
}

fn count_lots(sheet: &Sheet) -> LotCounts {
    let mut counts = LotCounts::default();
    for row in 0..sheet.len() {
        *counts.entry(lot(sheet, row)).or_default() += 1;
    }
    counts
}

/// Whether every lot of `part` is among those of `whole`.
fn is_part_of(part: &Sheet, whole: &Sheet) -> bool {
    if part.len() > whole.len() {
        return false;
    }
    let in_whole = count_lots(whole);
    count_lots(part)
        .iter()
        .all(|(lot, count)| in_whole.get(lot) >= Some(count))
}

/// Whether a source is a workbook that we exported. Its one table of positions joins all its files'.
fn is_our_workbook(source: &Source) -> bool {
    let mark = Issue::note(Note::OnlyInputsOfExport);
    source
        .issues
        .iter()
        .any(|issue| issue.code() == mark.code())
}

/// Whether an earlier source already has all of a new table's lots, as the same holdings.
pub fn has_all_lots(earlier: &Source, sheet: &Sheet) -> bool {
    let mut tables = earlier.sheets.iter().filter(|old| holds_lots(old));
    tables
        .any(|old| (old.len() == sheet.len() || is_our_workbook(earlier)) && is_part_of(sheet, old))
}

/// Whether an earlier source has at least half of a new table's lots, as it would a corrected copy's.
pub fn has_most_lots(earlier: &Source, sheet: &Sheet) -> bool {
    let mut tables = earlier.sheets.iter().filter(|old| holds_lots(old));
    tables.any(|old| {
        let known = count_lots(old);
        let repeated = (0..sheet.len()).filter(|&row| known.contains_key(&lot(sheet, row)));
        2 * repeated.count() >= sheet.len()
    })
}

/// Takes out of our own workbook the lots of each earlier file that it was made from.
///
/// Returns the indices of those files.
pub fn remove_lots_of_originals(workbook: &mut Source, earlier: &[Source]) -> Vec<usize> {
    let mut originals = Vec::new();
    if !is_our_workbook(workbook) {
        return originals;
    }
    for sheet in workbook.sheets.iter_mut().filter(|sheet| holds_lots(sheet)) {
        for (index, source) in earlier.iter().enumerate() {
            for old in source.sheets.iter().filter(|old| holds_lots(old)) {
                if is_part_of(old, sheet) {
                    *sheet = without_lots(sheet, count_lots(old)).into();
                    originals.push(index);
                }
            }
        }
    }
    workbook
        .sheets
        .retain(|sheet| sheet.schema != &POSITIONS || !sheet.is_empty());
    originals
}

fn without_lots(sheet: &Sheet, mut unwanted: LotCounts) -> Sheet {
    let mut rest = Sheet {
        cells: Vec::new(),
        lines: Vec::new(),
        ..sheet.clone()
    };
    for row in 0..sheet.len() {
        match unwanted.get_mut(&lot(sheet, row)) {
            Some(count) if *count > 0 => *count -= 1,
            _ => rest.push(sheet.lines[row], sheet.row(row).iter().cloned()),
        }
    }
    rest
}
