//! A history of RUONIA alone, where the rate's header names the index.

use crate::import::blocks::Block;
use crate::import::column::Column;
use crate::import::header::Fit;
use crate::import::header::words::is_among;
use crate::import::{Reading, Stop, table};
use crate::model::fixings::RUONIA;
use crate::model::record::UntypedColumn;
use crate::tables::Cell;
use crate::tables::schema::{FIXINGS, fixings};

const DATE_HEADERS: &[&str] = &["date", "DT", "Дата", "Дата ставки", "Date of rate"];
const RATE_HEADERS: &[&str] = &[
    "ruonia_pct",
    "ruo",
    "RUONIA",
    "RUONIA, %",
    "Ставка RUONIA",
    "Ставка RUONIA, %",
    "Ставка RUONIA, % годовых",
];
const COLUMNS: [(UntypedColumn, &[&str]); 2] = [
    (fixings::DATE.untyped(), DATE_HEADERS),
    (fixings::RATE_PCT.untyped(), RATE_HEADERS),
];

pub fn recognise(header: &[String]) -> bool {
    // Most headers are told apart by this, which is much cheaper than comparing their words.
    let may_name_ruonia =
        |cell: &String| cell.contains("ruo") || cell.contains("RUO") || cell.contains("Ruo");
    let has = |names| header.iter().any(|cell| is_among(cell, names));
    header.iter().any(may_name_ruonia) && has(RATE_HEADERS) && has(DATE_HEADERS)
}

pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let mut fit = Fit::new(&FIXINGS, Vec::new());
    for (column, names) in COLUMNS {
        let found = block.header.iter().position(|cell| is_among(cell, names));
        if let Some((index, field)) = found.zip(FIXINGS.field(column)) {
            fit.columns.push(Column::new(index, field));
        }
    }
    let mut history = table::sheet(block, &fit, reading).await?;
    history.ignored = block.ignored_headers(|index| fit.uses(index));
    if let Some(field) = FIXINGS.field(fixings::INDEX) {
        history.add_column(field, &Cell::Text(RUONIA.into()));
    }
    reading.sheets.push(history);
    Ok(())
}
