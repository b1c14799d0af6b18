//! Positions that are told from the closing ones only by their dates.

use std::collections::{BTreeMap, BTreeSet};

use super::captions::{self, Caption, plain_date};
use super::keep_rows;
use crate::diagnostics::Issue;
use crate::import::Note;
use crate::import::blocks::{Block, Shape};
use crate::import::header::words::is_among;
use crate::import::layouts::Layout;
use crate::import::weak::has_positions;
use crate::model::Date;

/// Headers of a column that dates each row's balance. A bare “Date” may be that of a purchase.
const BALANCE_DATES: [&str; 10] = [
    "отчётная дата",
    "дата отчёта",
    "на дату",
    "по состоянию на",
    "дата остатка",
    "дата позиции",
    "as of",
    "as of date",
    "report date",
    "position date",
];

/// A table of positions that has a date.
struct Dated {
    date: Date,
    title: String,
    /// Its captions without their dates: as far as the dated one, and then with each further one.
    wordings: Vec<String>,
}

/// The index of the caption that dates a table. The worksheet's name, which is first, counts last.
fn dating(captions: &[Caption], date_of: fn(&Caption) -> Option<Date>) -> Option<(usize, Date)> {
    let mut indices = (1..captions.len()).chain([0]);
    indices.find_map(|index| Some((index, date_of(&captions[index])?)))
}

fn dated(block: &Block) -> Option<Dated> {
    if block.is_mapped || !has_positions(block) {
        return None;
    }
    let captions = captions::of(block);
    let (index, date) =
        dating(&captions, Caption::balance_date).or_else(|| dating(&captions, Caption::date))?;
    let mut wording = String::new();
    let mut wordings = Vec::new();
    for caption in &captions {
        wording = format!("{wording}{}\n", caption.wording);
        wordings.push(wording.clone());
    }
    Some(Dated {
        date,
        title: captions[index].text.clone(),
        wordings: wordings.split_off(index),
    })
}

/// Drops each table whose captions are those of a later one but for the date, with a warning.
///
/// One of the two may have more captions above, since the first table has the document's title.
pub fn drop_earlier_tables(blocks: &mut Vec<Block>) -> Vec<Issue> {
    let tables: Vec<Option<Dated>> = blocks.iter().map(dated).collect();
    // The latest date of the tables whose captions start with a wording, and are just that wording.
    let mut latest_starting: BTreeMap<&str, Date> = BTreeMap::new();
    let mut latest_whole: BTreeMap<&str, Date> = BTreeMap::new();
    for table in tables.iter().flatten() {
        for wording in &table.wordings {
            raise(&mut latest_starting, wording, table.date);
        }
        if let Some(whole) = table.wordings.last() {
            raise(&mut latest_whole, whole, table.date);
        }
    }
    let replacement = |table: &Dated| {
        let shorter = table
            .wordings
            .iter()
            .filter_map(|wording| latest_whole.get(&**wording));
        let longer = latest_starting.get(&**table.wordings.last()?);
        shorter
            .chain(longer)
            .copied()
            .max()
            .filter(|&date| date > table.date)
    };
    let mut issues = Vec::new();
    for (block, table) in std::mem::take(blocks).into_iter().zip(&tables) {
        if let Some(table) = table
            && let Some(date) = replacement(table)
        {
            let title = table.title.clone();
            issues
                .push(Issue::warning(Note::EarlierTable { title, date }).at(block.header_place()));
        } else {
            blocks.push(block);
        }
    }
    issues
}

fn raise<'a>(latest: &mut BTreeMap<&'a str, Date>, key: &'a str, date: Date) {
    let known = latest.entry(key).or_insert(date);
    *known = date.max(*known);
}

/// The column that dates each row's balance, and the column of ids if each security has its own dates.
fn dating_columns(block: &Block) -> Option<(usize, Option<usize>)> {
    let headed = |names: &[&str]| {
        block
            .header
            .iter()
            .position(|header| is_among(header, names))
    };
    if let Some(index) = headed(&BALANCE_DATES) {
        return Some((index, None));
    }
    match block.shape {
        // A list of daily balances may have a security only on the days when it moved.
        Shape::Layout(Layout::Statement(statement)) if statement.has_balances => {
            Some((headed(&["дата", "date"])?, Some(statement.id)))
        }
        _ => None,
    }
}

/// Keeps only the latest date's rows, in a table of positions that dates each balance.
pub fn drop_earlier_rows(block: &mut Block) -> Option<Issue> {
    if !has_positions(block) {
        return None;
    }
    let (date_index, id_index) = dating_columns(block)?;
    let grid = block.grid;
    let date_in = |row: usize| plain_date(grid.cell(row, date_index));
    let id_in = |row: usize| id_index.map_or("", |index| grid.cell(row, index));
    let mut latest = BTreeMap::new();
    for row in block.row_indices() {
        if let Some(date) = date_in(row) {
            raise(&mut latest, id_in(row), date);
        }
    }
    let is_latest = |row: usize| date_in(row).is_none_or(|date| date == latest[id_in(row)]);
    keep_rows(block, &block.header(date_index), is_latest)
}

/// Notes each date that the file says its positions are of.
pub fn state_dates(blocks: &[Block]) -> Vec<Issue> {
    let mut seen = BTreeSet::new();
    let mut notes = Vec::new();
    for (count, block) in blocks
        .iter()
        .filter(|block| has_positions(block))
        .enumerate()
    {
        let own = dating(&captions::of(block), Caption::balance_date).map(|(_, date)| date);
        let date = match own {
            None if count == 0 => captions::end_of_period(block.grid),
            own => own,
        };
        if let Some(date) = date
            && seen.insert(date)
        {
            notes.push(Issue::note(Note::PositionsDate { date }).at(block.header_place()));
        }
    }
    notes
}
