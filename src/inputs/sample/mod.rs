//! The sample: one small fund on 2026-03-31. The page opens on it, and a call with no files runs it.
//!
//! OFZ 26238's terms and last price, and the rouble curve of that day, are the Moscow Exchange's. The
//! key rates are the Bank of Russia's. Everything else is invented, that bond's trades and quotes
//! included. The tables of the day are files, and their history is generated.

mod history;
mod make_way;
mod profiles;
mod random;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use make_way::{drop_assumptions, make_way};

use super::sheets::{filter_rows, translate_headers};
use super::{Inputs, Origin, Source};
use crate::diagnostics::Lang;
use crate::import::{self, Contents};
use crate::methods::all_tables;
use crate::model::Date;
use crate::model::security::ROUBLE;
use crate::model::settings::Settings;
use crate::pace::{Pace, finish};
use crate::tables::schema::{CURVES, Field, Schema, curves};
use crate::tables::{Cell, Sheet};

const DAY: Date = day_of_2026(3, 31);

/// What the sample assumes for its linker and its floater. These settings leave with the sample.
const SETTINGS: [(&str, &str); 2] = [
    ("linker.inflation_pct", "5.5"),
    ("stress.floaters", "follow"),
];

macro_rules! files {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../www/sample/", $name)))),*]
    };
}

const FILES: &[(&str, &str)] = files![
    "securities.csv",
    "flows.csv",
    "curves.csv",
    "foreign_curves.csv",
    "ratings.csv",
    "positions.csv",
    "calendar.csv",
    "exchange_rates.csv",
    "key_rates.csv",
    "expert_adjustments.csv",
    "outside_prices.csv",
    "analogues.csv",
    "accounts.csv",
    "deposits.csv",
    "deposit_rates.csv",
];

const fn day_of_2026(month: u32, day: u32) -> Date {
    Date::from_ymd_opt(2026, month, day).expect("checked at compile time")
}

/// Builds the sample, with one sheet for each table, named and headed in the reader's language.
pub fn inputs(lang: Lang) -> Inputs {
    let mut parts = read_files();
    parts.extend(history::behind(&parts));
    let mut source = Source::labelled(Origin::Sample, lang);
    for table in all_tables() {
        // A curve's parameters and its points have no columns in common, so each has its own sheet.
        let (parameters, others): (Vec<&Sheet>, Vec<&Sheet>) = parts
            .iter()
            .filter(|part| part.schema == table)
            .partition(|part| part.has_column(curves::B1));
        for group in [parameters, others]
            .iter()
            .filter(|group| !group.is_empty())
        {
            let mut sheet = join(table, group, &source.name);
            translate_headers(&mut sheet, lang);
            source.sheets.push(Arc::new(sheet));
        }
    }
    Inputs {
        sources: vec![source],
        settings: SETTINGS
            .map(|(key, value)| (key.to_owned(), value.to_owned()))
            .into(),
        saved_date: Some(DAY),
        ..Inputs::default()
    }
}

/// Takes the sample's one real curve: the exchange's, on the sample's date.
pub fn real_curve(lang: Lang) -> Source {
    let mut source = Source::labelled(Origin::SampleCurve, lang);
    for sheet in inputs(lang)
        .each_sheet()
        .filter(|sheet| sheet.schema == &CURVES)
    {
        let mut real = filter_rows(sheet, |row| {
            curve_name(sheet, row) == ROUBLE && *sheet.cell(row, curves::DATE) == Cell::Date(DAY)
        });
        real.source = source.name.as_str().into();
        if !real.is_empty() {
            source.sheets.push(Arc::new(real));
        }
    }
    source
}

fn read_files() -> Vec<Sheet> {
    let mut sheets = Vec::new();
    for (name, text) in FILES {
        let answers = Settings::new();
        let contents = finish(import::read(
            name,
            text.as_bytes(),
            &answers,
            &Pace::unbroken(),
        ));
        if let Ok(Contents::Tables(tables)) = contents {
            sheets.extend(tables.sheets);
        }
    }
    sheets
}

/// Puts the rows of several sheets of one table into one sheet, and numbers them afresh.
fn join(table: &'static Schema, parts: &[&Sheet], source_name: &str) -> Sheet {
    let is_used = |field: &&Field| parts.iter().any(|part| part.has_column(*field));
    let fields: Vec<&Field> = table.fields().filter(is_used).collect();
    let mut sheet = Sheet::new(table, source_name, &fields);
    for part in parts {
        for row in 0..part.len() {
            let line = sheet.len() as u32 + 1;
            sheet.push(
                line,
                fields.iter().map(|&field| part.cell(row, field).clone()),
            );
        }
    }
    sheet
}

/// Names the curve that a row belongs to, in upper case. A row with no name is the rouble curve's.
fn curve_name(sheet: &Sheet, row: usize) -> String {
    match sheet.cell(row, curves::CURVE) {
        Cell::Text(name) => name.to_uppercase(),
        _ => ROUBLE.to_owned(),
    }
}
