//! One sheet in a saved case. Every version writes it in the same way.

use std::borrow::Cow;

use chrono::Datelike;
use rustc_hash::FxHashSet;
use serde::ser::{SerializeSeq, Serializer};
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};

use super::damaged;
use crate::diagnostics::Issue;
use crate::inputs::words::Refusal;
use crate::methods::table_named;
use crate::model::limits::{Limit, YEARS};
use crate::model::{Date, Text};
use crate::pace::Pace;
use crate::tables::schema::{Field, Kind};
use crate::tables::{Cell, Fault, Remark, Sheet, SheetColumn};

#[derive(Serialize, Deserialize)]
pub struct SavedTable<Row> {
    table: String,
    /// The file, with the worksheet's name if it has several.
    pub source: Text,
    columns: Vec<String>,
    headers: Vec<Text>,
    #[serde(default)]
    ignored: Vec<Text>,
    #[serde(default)]
    remarks: Vec<Remark>,
    rows: Vec<Row>,
}

/// A row, which is written as a list: its number in the source, then its cells.
struct SavedRow<'a> {
    line: u32,
    cells: &'a [Cell],
}

/// A cell that could not be read.
#[derive(Serialize, Deserialize)]
struct SavedFault<'a> {
    text: Cow<'a, str>,
    fault: Fault,
}

impl Serialize for SavedRow<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut row = serializer.serialize_seq(Some(1 + self.cells.len()))?;
        row.serialize_element(&self.line)?;
        for cell in self.cells {
            match cell {
                Cell::Empty => row.serialize_element(&()),
                Cell::Number(number) => match as_whole(*number) {
                    Some(whole) => row.serialize_element(&whole),
                    None => row.serialize_element(number),
                },
                Cell::Date(date) => row.serialize_element(date),
                Cell::Text(text) => row.serialize_element(text),
                Cell::Bad(bad) => row.serialize_element(&SavedFault {
                    text: bad.text.as_str().into(),
                    fault: bad.fault,
                }),
            }?;
        }
        row.end()
    }
}

/// Gives the integer that a number equals bit for bit, so that it is written without a fraction.
fn as_whole(number: f64) -> Option<i32> {
    let whole = number as i32;
    if f64::from(whole).to_bits() == number.to_bits() {
        Some(whole)
    } else {
        None
    }
}

pub async fn write(sheet: &Sheet, pace: &Pace) -> SavedTable<Box<RawValue>> {
    let mut rows = Vec::with_capacity(sheet.len());
    for (index, &line) in sheet.lines.iter().enumerate() {
        pace.every(1024, index, sheet.len()).await;
        let cells = sheet.row(index);
        rows.push(to_raw_value(&SavedRow { line, cells }).expect("every cell has a form in JSON"));
    }
    let columns = sheet.columns.iter();
    SavedTable {
        table: sheet.schema.name.to_owned(),
        source: sheet.source.clone(),
        columns: columns
            .clone()
            .map(|column| column.field.name.to_owned())
            .collect(),
        headers: columns.map(|column| column.header.clone()).collect(),
        ignored: sheet.ignored.clone(),
        remarks: sheet.remarks.clone(),
        rows,
    }
}

pub async fn read(saved: SavedTable<&RawValue>, pace: &Pace) -> Result<Sheet, Issue> {
    Limit::Rows.check(saved.rows.len())?;
    let mut sheet = empty_sheet(&saved)?;
    let mut texts = SharedTexts::default();
    for (index, row) in saved.rows.iter().enumerate() {
        pace.every(512, index, saved.rows.len()).await;
        if read_row(row, &mut sheet, &mut texts).is_none() {
            return Err(damaged(&format!("{}[{index}]", saved.table)));
        }
    }
    Ok(sheet)
}

/// Makes the table's sheet, with its columns but no rows.
fn empty_sheet(saved: &SavedTable<&RawValue>) -> Result<Sheet, Issue> {
    let schema = table_named(&saved.table).ok_or_else(|| unknown(&saved.table))?;
    let mut sheet = Sheet::without_columns(schema, &saved.source);
    sheet.ignored = saved.ignored.clone();
    sheet.remarks = saved.remarks.clone();
    for (index, name) in saved.columns.iter().enumerate() {
        let field = schema.field_from_input(name).ok_or_else(|| unknown(name))?;
        let header = saved
            .headers
            .get(index)
            .ok_or_else(|| damaged(name))?
            .clone();
        if sheet.has_column(field) {
            return Err(damaged(name));
        }
        sheet.columns.push(SheetColumn::new(field, header));
    }
    Ok(sheet)
}

fn unknown(name: &str) -> Issue {
    let name = name.to_owned();
    Issue::error(Refusal::UnknownPart { name })
}

/// Adds a row to the sheet. Gives nothing if the row is damaged.
fn read_row(json: &RawValue, sheet: &mut Sheet, texts: &mut SharedTexts) -> Option<()> {
    let values: Vec<&RawValue> = serde_json::from_str(json.get()).ok()?;
    let (line, cells) = values.split_first()?;
    if cells.len() != sheet.columns.len() {
        return None;
    }
    sheet.lines.push(line.get().parse().ok()?);
    for (column, cell) in sheet.columns.iter().zip(cells) {
        sheet
            .cells
            .push(read_cell(column.field, cell.get(), texts)?);
    }
    Some(())
}

/// Reads a cell. Gives nothing if the value is not of its column's kind.
fn read_cell(field: &Field, json: &str, texts: &mut SharedTexts) -> Option<Cell> {
    if json == "null" {
        return Some(Cell::Empty);
    }
    if json.starts_with('{') {
        let SavedFault { text, fault } = serde_json::from_str(json).ok()?;
        return Some(Cell::bad(&text, fault));
    }
    match field.kind {
        Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor | Kind::Time => {
            let number = json.parse::<f64>().ok();
            number.filter(|number| number.is_finite()).map(Cell::Number)
        }
        Kind::Date => {
            let date = read_string(json)?.parse::<Date>().ok();
            date.filter(|date| YEARS.contains(&date.year()))
                .map(Cell::Date)
        }
        Kind::Choice(choices) => {
            let text = read_string(json)?;
            let choice = choices.iter().find(|choice| choice.name == text)?;
            Some(Cell::Text(texts.share(choice.name)))
        }
        Kind::Text | Kind::Currency | Kind::Rating => {
            Some(Cell::Text(texts.share(&read_string(json)?)))
        }
    }
}

/// Reads a JSON string, and copies it only if it has escapes.
fn read_string(json: &str) -> Option<Cow<'_, str>> {
    match serde_json::from_str(json) {
        Ok(plain) => Some(Cow::Borrowed(plain)),
        Err(_) => serde_json::from_str(json).ok().map(Cow::Owned),
    }
}

/// Keeps one copy of each text, since an id stands in many rows.
#[derive(Default)]
struct SharedTexts(FxHashSet<Text>);

impl SharedTexts {
    fn share(&mut self, text: &str) -> Text {
        if let Some(known) = self.0.get(text) {
            return known.clone();
        }
        let new = Text::from(text);
        self.0.insert(new.clone());
        new
    }
}
