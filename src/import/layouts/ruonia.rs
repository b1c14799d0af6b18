//! A history of RUONIA alone, where the rate's header names the index.

use super::output::{finish, headed, unheaded};
use super::source::{DATE, NUMBER, Source, Wanted};
use crate::import::blocks::Block;
use crate::import::{Reading, Stop};
use crate::model::fixings::RUONIA;
use crate::tables::Cell;
use crate::tables::schema::{FIXINGS, fixings};

const DATE_HEADERS: [&str; 2] = ["date", "DT"];
const RATE_HEADERS: [&str; 3] = ["ruonia_pct", "ruonia", "ruo"];
static WANTED: &Wanted = &[(&DATE, "date DT"), (&NUMBER, "ruonia_pct ruonia ruo")];

fn find(header: &[String], names: &[&'static str]) -> Option<&'static str> {
    let is_in_header = |name: &&str| header.iter().any(|cell| cell.eq_ignore_ascii_case(name));
    names.iter().copied().find(is_in_header)
}

pub fn recognise(header: &[String]) -> bool {
    find(header, &DATE_HEADERS).is_some() && find(header, &RATE_HEADERS).is_some()
}

pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let date = find(&block.header, &DATE_HEADERS).unwrap_or_default();
    let rate = find(&block.header, &RATE_HEADERS).unwrap_or_default();
    let columns = [
        unheaded(fixings::INDEX),
        headed(fixings::DATE, date),
        headed(fixings::RATE_PCT, rate),
    ];
    let source = Source::open(block, WANTED, reading).await?;
    let mut sheet = source.sheet(&FIXINGS, &columns, None);
    sheet.ignored = source.ignored();
    let index = Cell::Text(RUONIA.into());
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        sheet.push(row.line(), [index.clone(), row.cell(date), row.cell(rate)]);
    }
    finish(sheet, reading);
    Ok(())
}
