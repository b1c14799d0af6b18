//! The volume of the boards of negotiated deals, whose prices are not the market's.

use rustc_hash::FxHashMap;

use super::best::Best;
use crate::import::Reading;
use crate::import::layouts::output::{NewRow, Output, finish, headed};
use crate::import::layouts::source::{Row, Source};
use crate::tables::schema::{QUOTES, quotes};
use crate::tables::{Cell, Remark};

/// The boards of bonds, without a central counterparty and with one. Repo and placements are not here.
const BOARDS: [&str; 14] = [
    "PSOB", "PSEU", "PSEO", "PSYO", "PSDB", "PSIR", "PSUD", "PTOB", "PTOD", "PTOE", "PTOY", "PTDB",
    "PTIR", "PTUD",
];
const COLUMNS: &[Output] = &[
    headed(quotes::ID, "SECID"),
    headed(quotes::DATE, "TRADEDATE"),
    headed(quotes::NEGOTIATED_VOLUME, "VOLUME"),
];

pub fn is_negotiated(row: &Row) -> bool {
    BOARDS.contains(&&*row.text("BOARDID"))
}

/// Adds up each bond's day over those boards.
pub async fn read(source: &Source<'_>, reading: &mut Reading<'_>) {
    let day_of = |row: &Row| (row.text("SECID"), row.date("TRADEDATE"));
    let mut of_each_board = Best::new();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        if is_negotiated(&row) {
            of_each_board.offer((day_of(&row), row.text("BOARDID")), (), row);
        }
    }
    let mut volumes: FxHashMap<_, f64> = FxHashMap::default();
    let mut of_each_day = Best::new();
    for row in of_each_board.into_items() {
        *volumes.entry(day_of(&row)).or_default() += row.number("VOLUME").unwrap_or(0.0);
        of_each_day.offer(day_of(&row), (), row);
    }
    if volumes.is_empty() {
        return;
    }
    let mut sheet = source.sheet(&QUOTES, COLUMNS, Some(Remark::Archive));
    for row in of_each_day.into_items() {
        let mut quote = NewRow::add(&mut sheet, row.line());
        quote.set(quotes::ID, row.cell("SECID"));
        quote.set(quotes::DATE, row.cell("TRADEDATE"));
        let volume = volumes[&day_of(&row)];
        if volume > 0.0 {
            quote.set(quotes::NEGOTIATED_VOLUME, Cell::Number(volume));
        }
    }
    finish(sheet, reading);
}
