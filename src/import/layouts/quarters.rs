//! A scenario with its quarters across the header, and a row for each rate and for the spread factor.

use crate::import::blocks::{Block, Shape};
use crate::import::grid::Grid;
use crate::import::header::words::{is_among, meanings};
use crate::import::widths::Widths;
use crate::import::{Note, Reading, Stop, blocks, table};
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

/// The column of series: the one before the quarters that is neither the scenario nor the currency.
fn series_column(header: &[String]) -> Option<usize> {
    let labels = header.iter().take_while(|cell| quarter(cell).is_none());
    let mut others = labels
        .enumerate()
        .filter(|(_, cell)| !is_key(cell))
        .map(|(index, _)| index);
    let first = others.next()?;
    if others.next().is_none() {
        Some(first)
    } else {
        None
    }
}

/// A quick test that spares rows of data the full one: the last two cells are ascending quarters.
pub fn may_head<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut before = "";
    let mut last = "";
    for cell in cells {
        before = std::mem::replace(&mut last, cell);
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
    let quarters = || {
        header
            .iter()
            .skip_while(|cell| quarter(cell).is_none())
            .filter(|cell| !cell.is_empty())
    };
    let has_quarters = quarters().count() >= 2 && quarters().all(|cell| quarter(cell).is_some());
    if !has_quarters || series_column(header).is_none() {
        return false;
    }
    // Bare numbers could be tenors, so they need another header that tells.
    header.iter().any(|cell| is_telling(cell))
        || quarters().all(|cell| cell.contains(char::is_alphabetic))
}

/// Turns the block into an ordinary table of scenarios, and reads that.
///
/// Units and decimal marks are thus settled series by series, and a bad cell keeps its row's number.
pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let keys: Vec<usize> = (0..block.header.len())
        .filter(|&index| is_key(&block.header[index]))
        .collect();
    let long = row_for_each_cell(block, &keys, reading).await?;
    let series = &long.header[keys.len() + 1..];
    let found = blocks::find(&long, reading.pace).await?;
    if let [only] = &found[..]
        && let Shape::Tables(fits) = &only.shape
        && series.iter().any(|name| field(name).is_some())
    {
        return table::read(only, fits, reading).await;
    }
    Err(block.grid.refuse(Note::NoSeries))
}

/// A grid with a row for each cell. Its columns are the `keys`, the quarter, and then each series.
async fn row_for_each_cell(
    block: &Block<'_>,
    keys: &[usize],
    reading: &Reading<'_>,
) -> Result<Grid, Stop> {
    let grid = block.grid;
    let widths = Widths::measure(block);
    let series_index = series_column(&block.header).unwrap_or_default();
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
            grid.cell(row, series_index),
        );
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
