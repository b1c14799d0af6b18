//! A scenario with its quarters across the header, and a row for each rate and for the spread factor.

use std::ops::Range;

use crate::import::blocks::{Block, Shape};
use crate::import::grid::Grid;
use crate::import::header::words::{heading, is_among, meanings, words};
use crate::import::widths::Widths;
use crate::import::{Note, Reading, Stop, blocks, table};
use crate::model::limits::Limit;
use crate::model::record::AnyColumn;
use crate::tables::schema::scenarios::{CURRENCY, QUARTER, SCENARIO};
use crate::tables::schema::{Field, SCENARIOS};

/// Headers of the column that names each row's series.
const SERIES: [&str; 6] = [
    "series",
    "indicator",
    "variable",
    "показатель",
    "параметр",
    "ряд",
];

/// How many rows are looked at to tell what a column holds.
const SAMPLE_ROWS: usize = 100;

/// The quarter that a header names: `3`, `Q3`, `3 кв.`, `Квартал 3`.
fn quarter(header: &str) -> Option<u32> {
    let number = header
        .trim_matches(|letter: char| letter.is_alphabetic() || " .".contains(letter))
        .parse()
        .ok()?;
    let word: String = header
        .chars()
        .filter(|letter| letter.is_alphabetic())
        .flat_map(char::to_lowercase)
        .collect();
    let is_quarter = ["", "q", "quarter", "кв", "квартал"].contains(&word.as_str());
    if is_quarter { Some(number) } else { None }
}

/// The column of the scenarios table that a header names.
fn field(header: &str) -> Option<&'static Field> {
    meanings(header)
        .into_iter()
        .find(|meaning| meaning.table == &SCENARIOS)
        .map(|meaning| meaning.field)
}

fn is_key(header: &str) -> bool {
    field(header).is_some_and(|field| field.is(SCENARIO) || field.is(CURRENCY))
}

/// Whether a header can only be a scenario's. A currency's could also be a curve's.
fn is_telling(header: &str) -> bool {
    is_among(header, &SERIES)
        || field(header).is_some_and(|field| field.is(SCENARIO) || field.is(QUARTER))
}

/// The columns of the run of quarters, which other columns may precede and follow.
fn quarter_columns(header: &[String]) -> Range<usize> {
    let is_quarter = |cell: &String| quarter(cell).is_some();
    let start = header.iter().position(is_quarter).unwrap_or(header.len());
    let end = header
        .iter()
        .rposition(is_quarter)
        .map_or(start, |last| last + 1);
    start..end
}

/// The columns before the quarters that are neither the scenario nor the currency.
fn label_columns(header: &[String]) -> Vec<usize> {
    let before = 0..quarter_columns(header).start;
    before.filter(|&index| !is_key(&header[index])).collect()
}

/// The column of series: the label that most often names a column of the table of scenarios.
fn series_column(block: &Block) -> Option<usize> {
    let count = |index: usize| {
        let rows = block.row_indices().take(SAMPLE_ROWS);
        rows.filter(|&row| field(block.grid.cell(row, index)).is_some())
            .count()
    };
    let labels = label_columns(&block.header).into_iter();
    labels
        .rev()
        .max_by_key(|&index| count(index))
        .filter(|&index| count(index) > 0)
}

/// Whether any row under the quarters is named as a scenario's rate or factor.
pub fn has_series(block: &Block) -> bool {
    series_column(block).is_some()
}

/// A quick test that spares rows of data the full one: they end in ascending quarters, or have 1 and 2.
pub fn may_head<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut before = "";
    let mut last = "";
    for cell in cells {
        before = std::mem::replace(&mut last, cell);
        if (before, last) == ("1", "2") {
            return true;
        }
    }
    if last.len() > 20 {
        return false;
    }
    let Some(last) = quarter(last) else {
        return false;
    };
    last <= 1000 && quarter(before).is_some_and(|before| before < last)
}

pub fn recognise(header: &[String]) -> bool {
    let run = &header[quarter_columns(header)];
    let quarters = || run.iter().filter(|cell| !cell.is_empty());
    let has_quarters = quarters().count() >= 2 && quarters().all(|cell| quarter(cell).is_some());
    if !has_quarters {
        return false;
    }
    let is_told = header.iter().any(|cell| is_telling(cell));
    // Bare numbers could be tenors, and other labels anything, so they need a header that tells.
    match label_columns(header).len() {
        0 => false,
        1 => is_told || quarters().all(|cell| cell.contains(char::is_alphabetic)),
        _ => is_told,
    }
}

/// Turns the block into an ordinary table of scenarios, and reads that.
///
/// Units and decimal marks are thus settled series by series, and a bad cell keeps its row's number.
pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let keys: Vec<usize> = (0..block.header.len())
        .filter(|&index| is_key(&block.header[index]))
        .collect();
    let Some(series_index) = series_column(block) else {
        return Err(block.grid.refuse(Note::NoSeries));
    };
    let long = row_for_each_cell(block, &keys, series_index, reading).await?;
    warn_of_other_columns(block, &keys, series_index, reading);
    let found = blocks::find(&long, reading.pace).await?;
    if let [only] = &found[..]
        && let Shape::Tables(fits) = &only.shape
    {
        return table::read(only, fits, reading).await;
    }
    Err(block.grid.refuse(Note::NoSeries))
}

fn is_unit(text: &str) -> bool {
    heading(&words(text)).is_some_and(|heading| heading.unit.is_some())
}

fn warn_of_other_columns(
    block: &Block,
    keys: &[usize],
    series_index: usize,
    reading: &mut Reading,
) {
    let quarters = quarter_columns(&block.header);
    let has_units = |index: usize| {
        let mut rows = block.row_indices().take(SAMPLE_ROWS);
        index < quarters.start && rows.any(|row| is_unit(block.grid.cell(row, index)))
    };
    let ignored = block.ignored_headers(|index| {
        index == series_index
            || keys.contains(&index)
            || quarters.contains(&index)
            || has_units(index)
    });
    table::warn_of_ignored_columns(block, &ignored, reading);
}

/// A row's series, with the unit that another of its labels gives it.
fn series_name(grid: &Grid, row: usize, series_index: usize, labels: &[usize]) -> String {
    let series = grid.cell(row, series_index);
    let others = labels.iter().filter(|&&index| index != series_index);
    match others
        .map(|&index| grid.cell(row, index))
        .find(|text| is_unit(text))
    {
        Some(unit) => format!("{series}, {unit}"),
        None => series.to_owned(),
    }
}

/// A grid with a row for each cell. Its columns are the `keys`, the quarter, and then each series.
async fn row_for_each_cell(
    block: &Block<'_>,
    keys: &[usize],
    series_index: usize,
    reading: &Reading<'_>,
) -> Result<Grid, Stop> {
    let grid = block.grid;
    let widths = Widths::measure(block);
    let labels = label_columns(&block.header);
    let headers = block.header.iter().enumerate();
    let quarters: Vec<(usize, u32)> = headers
        .filter_map(|(index, cell)| Some((index, quarter(cell)?)))
        .collect();
    let mut long = Grid::new(&grid.source, SCENARIOS.name);
    long.spent = grid.size();
    long.header = keys
        .iter()
        .map(|&index| block.header[index].clone())
        .collect();
    long.header.push(QUARTER.name().to_owned());
    for (count, row) in block.row_indices().enumerate() {
        reading.pace.every(16, count, block.rows.len()).await;
        let line = grid.line(row).number;
        if widths.misfit(block, row).is_some() {
            return Err(grid.refuse(Note::QuartersMisfit { row: line }));
        }
        let column = find_or_add(
            &mut long.header,
            keys.len() + 1,
            &series_name(grid, row, series_index, &labels),
        );
        grid.check(Limit::Columns, column + 1)?;
        for &(index, quarter) in &quarters {
            let (text, is_stored_number) = grid.typed_cell(row, index);
            if text.is_empty() {
                continue;
            }
            long.put_all(keys.iter().map(|&key| grid.cell(row, key)))?;
            long.put_number(keys.len(), &quarter.to_string())?;
            if is_stored_number {
                long.put_number(column, text)?;
            } else {
                long.put(column, text)?;
            }
            long.end_numbered_row(line)?;
        }
    }
    Ok(long)
}

/// The index of a series among the headers from `first` on. A new one is added at the end.
fn find_or_add(header: &mut Vec<String>, first: usize, series: &str) -> usize {
    if let Some(index) = (first..header.len()).find(|&index| header[index] == series) {
        return index;
    }
    header.push(series.to_owned());
    header.len() - 1
}
