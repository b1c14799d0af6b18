//! A scenario with its quarters across the header, and a row for each rate and for the spread factor.

use crate::import::blocks::{Block, Shape};
use crate::import::grid::Grid;
use crate::import::header::words::{is_among, meanings};
use crate::import::table::Widths;
use crate::import::{Note, Reading, Stop, blocks, table};
use crate::tables::schema::SCENARIOS;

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
    ["", "q", "quarter", "кв", "квартал"]
        .contains(&word.as_str())
        .then_some(number)
}

/// The column of the scenarios table that a header names.
fn field(header: &str) -> Option<&'static str> {
    meanings(header)
        .into_iter()
        .find(|meaning| meaning.table == &SCENARIOS)
        .map(|meaning| meaning.field.name)
}

fn is_key(header: &str) -> bool {
    matches!(field(header), Some("scenario" | "currency"))
}

/// Whether a header can belong only to a scenario, where a currency could also head a curve.
fn is_telling(header: &str) -> bool {
    is_among(header, &SERIES) || matches!(field(header), Some("scenario" | "quarter"))
}

/// The column of series: the one before the quarters that is neither the scenario nor the currency.
fn series_column(header: &[String]) -> Option<usize> {
    let labels = header.iter().take_while(|cell| quarter(cell).is_none());
    let mut others = labels
        .enumerate()
        .filter(|(_, cell)| !is_key(cell))
        .map(|(at, _)| at);
    others.next().filter(|_| others.next().is_none())
}

/// A quick test that spares rows of data the full one: the last two cells are ascending quarters.
pub fn may_head<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let (before, last) = cells.fold(("", ""), |(_, last), cell| (last, cell));
    last.len() <= 20
        && quarter(last)
            .is_some_and(|last| quarter(before).is_some_and(|before| before < last && last <= 1000))
}

pub fn recognise(header: &[String]) -> bool {
    let rest = || {
        header
            .iter()
            .skip_while(|cell| quarter(cell).is_none())
            .filter(|cell| !cell.is_empty())
    };
    rest().count() >= 2
        && rest().all(|cell| quarter(cell).is_some())
        && series_column(header).is_some()
        && (header.iter().any(|cell| is_telling(cell))
            || rest().all(|cell| cell.contains(char::is_alphabetic)))
}

/// Each cell becomes a row of its own under its series, and that table is read like any other. So units
/// and decimal marks are settled series by series, and a bad cell keeps its row's number.
pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let (grid, widths) = (block.grid, Widths::of(block));
    let series_at = series_column(&block.header).unwrap_or_default();
    let keys: Vec<usize> = (0..block.header.len())
        .filter(|&at| is_key(&block.header[at]))
        .collect();
    let quarters: Vec<(usize, u32)> = block
        .header
        .iter()
        .enumerate()
        .filter_map(|(at, cell)| Some((at, quarter(cell)?)))
        .collect();
    let mut long = Grid::new(&grid.source, SCENARIOS.name);
    long.spent = grid.size();
    long.header = keys
        .iter()
        .map(|&at| block.header[at].clone())
        .chain(["quarter".to_owned()])
        .collect();
    for (count, row) in block.rows.iter().map(|&row| row as usize).enumerate() {
        reading.pace.every(16, count, block.rows.len()).await;
        let series = grid.cell(row, series_at);
        let column = long
            .header
            .iter()
            .skip(keys.len() + 1)
            .position(|known| known == series)
            .map(|place| place + keys.len() + 1);
        let column = column.unwrap_or_else(|| {
            long.header.push(series.to_owned());
            long.header.len() - 1
        });
        if widths.misfit(block, row).is_some() {
            return Err(grid.refuse(Note::QuartersMisfit {
                row: grid.line(row).number,
            }));
        }
        for &(at, quarter) in quarters
            .iter()
            .filter(|(at, _)| !grid.cell(row, *at).is_empty())
        {
            keys.iter()
                .enumerate()
                .try_for_each(|(place, &key)| long.put(place, grid.cell(row, key)))?;
            long.put_number(keys.len(), &quarter.to_string())?;
            match grid.typed_cell(row, at) {
                (text, true) => long.put_number(column, text)?,
                (text, false) => long.put(column, text)?,
            }
            long.end_numbered_row(grid.line(row).number)?;
        }
    }
    match &blocks::find(&long, reading.pace).await?[..] {
        [
            found @ Block {
                shape: Shape::Tables(fits),
                ..
            },
        ] if long
            .header
            .iter()
            .skip(keys.len() + 1)
            .any(|series| field(series).is_some()) =>
        {
            table::read(found, fits, reading).await
        }
        _ => Err(grid.refuse(Note::NoSeries)),
    }
}
