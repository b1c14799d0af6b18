//! Ratings as people lay them out: a column for each agency, and several ratings in one cell.

use super::blocks::Block;
use super::cells::{self, Style};
use super::header::Fit;
use super::header::words::Phrase;
use super::{Reading, Stop};
use crate::model::limits::Limit;
use crate::model::rating::{Agency, Holder};
use crate::tables::schema::RATINGS;
use crate::tables::schema::ratings::{AGENCY, HOLDER, ID, RATING};
use crate::tables::{Cell, Sheet, spelling};

/// The words that tell each agency, in its short name or its legal one.
const AGENCY_WORDS: [(Agency, &[&str]); 7] = [
    (Agency::Acra, &["акра ", "acra ", "аналитическое кредитное"]),
    (
        Agency::ExpertRa,
        &["эксперт ра ", "expert ra ", "raex ", "ра эксперт "],
    ),
    (Agency::Ncr, &["нкр ", "ncr ", "национальные кредитные"]),
    (Agency::Nra, &["нра ", "nra ", "национальное рейтинговое"]),
    (Agency::Fitch, &["fitch ", "фитч "]),
    (Agency::Moodys, &["moody ", "moodys ", "мудис "]),
    (Agency::StandardAndPoors, &["s p ", "standard poor"]),
];
/// Words of a header that is about a rating, and does not hold the one in force.
const NOT_A_RATING: [&str; 9] = [
    "дата",
    "date",
    "прогноз",
    "outlook",
    "предыдущ",
    "previous",
    "индекс",
    "index",
    "esg",
];
/// No header of an agency's column, and no agency's name, is longer than this many bytes.
const LONGEST: usize = 300;

/// A column that holds one agency's ratings.
#[derive(Clone, Copy, Debug)]
pub struct AgencyColumn {
    pub index: usize,
    agency: Agency,
    holder: Option<Holder>,
}

/// The one agency that the text names.
pub fn agency_in(text: &str) -> Option<Agency> {
    if text.len() > LONGEST {
        return None;
    }
    let phrase = Phrase::new(text);
    let mut named = AGENCY_WORDS.iter().filter(|(_, words)| phrase.says(words));
    match (named.next(), named.next()) {
        (Some(&(agency, _)), None) => Some(agency),
        _ => None,
    }
}

/// The agency whose ratings a header announces, as in “АКРА” or “Рейтинг эмитента АКРА”.
pub fn agency_of_header(header: &str) -> Option<Agency> {
    let agency = agency_in(header)?;
    let phrase = Phrase::new(header);
    let is_name_alone =
        phrase.words().count() <= 2 && !header.contains(|letter: char| letter.is_ascii_digit());
    if phrase.says(&NOT_A_RATING) || !(is_name_alone || phrase.says(&["рейтинг", "rating"]))
    {
        return None;
    }
    Some(agency)
}

pub fn agency_columns(header: &[String]) -> Vec<AgencyColumn> {
    let column = |(index, cell): (usize, &String)| {
        let agency = agency_of_header(cell)?;
        Some(AgencyColumn {
            index,
            agency,
            holder: holder_of_header(cell),
        })
    };
    header.iter().enumerate().filter_map(column).collect()
}

fn holder_of_header(header: &str) -> Option<Holder> {
    let phrase = Phrase::new(header);
    if phrase.says(&["эмитент", "issuer"]) {
        Some(Holder::Issuer)
    } else if phrase.says(&["поручител", "гарант", "guarantor"]) {
        Some(Holder::Guarantor)
    } else if phrase.says(&["заемщик", "borrower"]) {
        Some(Holder::Borrower)
    } else {
        None
    }
}

/// A row for each filled cell of the agencies' columns.
pub async fn from_agency_columns(
    block: &Block<'_>,
    fit: &Fit,
    reading: &Reading<'_>,
) -> Result<Sheet, Stop> {
    block
        .grid
        .check(Limit::Rows, block.rows.len() * fit.agencies.len())?;
    let columns = [
        ID.untyped(),
        RATING.untyped(),
        AGENCY.untyped(),
        HOLDER.untyped(),
    ];
    let mut sheet = Sheet::new(&RATINGS, &block.grid.source, &columns);
    let (Some(id), Some(rating_field)) = (fit.column(ID), RATINGS.field(RATING)) else {
        return Ok(sheet);
    };
    for (count, row) in block.row_indices().enumerate() {
        reading.pace.every(128, count, block.rows.len()).await;
        let read = |field, index| cells::read(field, block.grid.cell(row, index), Style::default());
        for column in &fit.agencies {
            let rating = read(rating_field, column.index);
            if rating.is_empty() {
                continue;
            }
            let holder = column.holder.map(Cell::from_choice).unwrap_or_default();
            let cells = [
                read(id.field, id.index),
                rating,
                Cell::from_choice(column.agency),
                holder,
            ];
            sheet.push(block.grid.line(row).number, cells);
        }
    }
    sheet.drop_empty_columns();
    Ok(sheet)
}

/// The ratings of a cell such as “ruA+, A(RU)”, if it holds more than one.
pub fn several_in(text: &str) -> Vec<&str> {
    const SEPARATORS: [char; 4] = [',', ';', '/', '\n'];
    if !text.contains(SEPARATORS) || text.len() > LONGEST {
        return Vec::new();
    }
    // “BBB/B” is one agency's long and short rating, so each part must show its own agency.
    let agency = |part: &str| {
        spelling::rating(part)
            .filter(|rating| rating.notch.is_some())?
            .agency
    };
    let parts: Vec<&str> = text
        .split(SEPARATORS)
        .map(str::trim)
        .filter(|part| agency(part).is_some())
        .collect();
    let has_two_agencies = parts.iter().any(|part| agency(part) != agency(parts[0]));
    if has_two_agencies { parts } else { Vec::new() }
}
