//! The history of one index, in a file that has no column to name it.

use super::ruonia_index;
use crate::diagnostics::Issue;
use crate::import::blocks::Block;
use crate::import::column::Column;
use crate::import::header::Fit;
use crate::import::header::words::is_among;
use crate::import::{Note, Question, Reading, Stop, table};
use crate::model::record::UntypedColumn;
use crate::tables::Cell;
use crate::tables::schema::{INDICES, indices};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    /// The table of a bond index on the exchange's site.
    BondIndex,
    /// The Bank of Russia's RUONIA index, beside averages whose headers would pass for tenors.
    RuoniaIndex,
}

const RUONIA_HEADERS: [&str; 5] = ["Дата", "Индекс", "1 месяц", "3 месяца", "6 месяцев"];
const YIELD_HEADER: &str = "Доходность индекса, %";
const COLUMNS: [(UntypedColumn, &[&str]); 4] = [
    (indices::DATE.untyped(), &["date", "дата"]),
    (
        indices::CLOSE.untyped(),
        &["close", "закрытие", "значение", "индекс"],
    ),
    (indices::YIELD_PCT.untyped(), &[YIELD_HEADER]),
    (indices::DURATION_DAYS.untyped(), &["Дюрация индекса, дней"]),
];

pub fn recognise(header: &[String]) -> Option<Series> {
    let has = |name: &str| header.iter().any(|cell| cell == name);
    if RUONIA_HEADERS.into_iter().all(has) {
        Some(Series::RuoniaIndex)
    } else if has(YIELD_HEADER) && !has("Индекс") {
        Some(Series::BondIndex)
    } else {
        None
    }
}

pub async fn read(
    block: &Block<'_>,
    series: Series,
    reading: &mut Reading<'_>,
) -> Result<(), Stop> {
    let name = match series {
        Series::BondIndex => index_name(block, reading)?,
        Series::RuoniaIndex => "RUONIA_INDEX".to_owned(),
    };
    let column = |&(column, names): &(UntypedColumn, &[&str])| {
        let index = block.header.iter().position(|cell| is_among(cell, names))?;
        Some(Column::new(index, INDICES.field(column)?))
    };
    let fit = Fit::new(&INDICES, COLUMNS.iter().filter_map(column).collect());
    let mut sheet = table::sheet(block, &fit, reading).await?;
    sheet.ignored = block.ignored_headers(|index| fit.uses(index));
    if let Some(field) = INDICES.field(indices::INDEX) {
        sheet.add_column(field, &Cell::Text(name.into()));
    }
    if series == Series::RuoniaIndex {
        ruonia_index::add_fixings(&sheet, reading);
    }
    reading.sheets.push(sheet);
    Ok(())
}

/// The index that the user names, or else the one code such as RUGBITR3Y in the title or file name.
fn index_name(block: &Block, reading: &Reading) -> Result<String, Stop> {
    let source = &block.grid.source;
    if let Some(name) = reading.answer::<String>("import.id", source, None) {
        return Ok(name);
    }
    let file_name = source.rsplit(['/', '\\']).next().unwrap_or_default();
    let is_code = |word: &&str| {
        word.len() >= 5 && word.starts_with("RU") && !word.contains(char::is_lowercase)
    };
    let texts = block.title.iter().copied().chain([file_name]);
    let mut codes: Vec<&str> = texts
        .flat_map(|text| text.split(|letter: char| !letter.is_ascii_alphanumeric()))
        .filter(is_code)
        .collect();
    codes.dedup();
    if let [only] = codes[..] {
        return Ok(only.to_owned());
    }
    let issue = Issue::error(Note::WhichIndex).at(block.header_place());
    Err(Stop::Ask(
        issue,
        Question::Security {
            key: format!("import.id:{source}"),
        },
    ))
}
