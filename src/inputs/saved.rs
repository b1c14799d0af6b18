//! A saved case: one JSON file that holds everything the user has entered.

use std::borrow::Cow;
use std::sync::Arc;

use chrono::Datelike;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{Inputs, Source};
use crate::diagnostics::Issue;
use crate::import::SAVED_CASE_FORMAT;
use crate::methods::table_named;
use crate::model::limits::{Limit, YEARS};
use crate::model::settings::Settings;
use crate::model::{Date, Text};
use crate::pace::Pace;
use crate::tables::schema::{Field, Kind};
use crate::tables::{Cell, Fault, Remark, Sheet, SheetColumn};

pub const VERSION: u64 = 1;

#[derive(Debug)]
pub enum Refusal {
    NewerVersion { version: u64, known: u64 },
    UnknownPart { name: String },
    Damaged { part: String },
}

#[derive(Deserialize)]
struct Stamp {
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct SavedCase<Tables> {
    format: String,
    version: u64,
    date: Option<Date>,
    #[serde(default)]
    settings: Settings,
    #[serde(default)]
    sources: Vec<Source>,
    tables: Tables,
}

#[derive(Serialize, Deserialize)]
struct SavedTable<Rows> {
    table: String,
    source: Text,
    columns: Vec<String>,
    headers: Vec<Text>,
    #[serde(default)]
    ignored: Vec<Text>,
    #[serde(default)]
    remarks: Vec<Remark>,
    /// Each is its number in the source, then its cells.
    rows: Rows,
}

#[derive(Serialize, Deserialize)]
struct SavedFault<'a> {
    text: Cow<'a, str>,
    fault: Fault,
}

fn put(out: &mut Vec<u8>, value: &impl Serialize) {
    // Writing to memory cannot fail, and every map here has text for its keys.
    let _ = serde_json::to_writer(out, value);
}

/// Writes an object whose last member is an empty list, and leaves that list open.
fn open(out: &mut Vec<u8>, object: &impl Serialize) {
    put(out, object);
    out.truncate(out.len() - "]}".len());
}

/// A table's rows stand one to a line, so that two versions of a case can be compared as text.
pub async fn write(inputs: &Inputs, pace: &Pace) -> Vec<u8> {
    let mut out = Vec::new();
    let Inputs {
        sheets,
        settings,
        date,
        sources,
    } = inputs.clone();
    open(
        &mut out,
        &SavedCase {
            format: SAVED_CASE_FORMAT.into(),
            version: VERSION,
            date,
            settings,
            sources,
            tables: [(); 0],
        },
    );
    for (count, sheet) in sheets.iter().enumerate() {
        out.extend(if count == 0 { "\n" } else { ",\n" }.bytes());
        let table = SavedTable {
            table: sheet.schema.name.into(),
            source: sheet.source.clone(),
            columns: sheet
                .columns
                .iter()
                .map(|column| column.field.name.into())
                .collect(),
            headers: sheet
                .columns
                .iter()
                .map(|column| column.header.clone())
                .collect(),
            ignored: sheet.ignored.clone(),
            remarks: sheet.remarks.clone(),
            rows: [(); 0],
        };
        open(&mut out, &table);
        for (row, line) in sheet.lines.iter().enumerate() {
            pace.every(1024, row, sheet.len()).await;
            out.extend(if row == 0 { "\n[" } else { ",\n[" }.bytes());
            put(&mut out, line);
            for cell in sheet.row(row) {
                out.push(b',');
                match cell {
                    Cell::Empty => put(&mut out, &()),
                    Cell::Number(number)
                        if f64::from(*number as i32).to_bits() == number.to_bits() =>
                    {
                        put(&mut out, &(*number as i32))
                    }
                    Cell::Number(number) => put(&mut out, number),
                    Cell::Date(date) => put(&mut out, date),
                    Cell::Text(text) => put(&mut out, text),
                    Cell::Bad(bad) => put(
                        &mut out,
                        &SavedFault {
                            text: bad.text.as_str().into(),
                            fault: bad.fault,
                        },
                    ),
                }
            }
            out.push(b']');
        }
        out.extend(b"]}");
    }
    out.extend(b"\n]}\n");
    out
}

fn damaged(part: &str) -> Issue {
    Issue::error(Refusal::Damaged {
        part: part.to_owned(),
    })
}

fn unknown(name: &str) -> Issue {
    Issue::error(Refusal::UnknownPart {
        name: name.to_owned(),
    })
}

pub async fn read(json: &str, pace: &Pace) -> Result<Inputs, Issue> {
    let Stamp { version } = serde_json::from_str(json).map_err(|_| damaged("version"))?;
    if version > VERSION {
        return Err(Issue::error(Refusal::NewerVersion {
            version,
            known: VERSION,
        }));
    }
    read_case(json, pace).await
}

async fn read_case(json: &str, pace: &Pace) -> Result<Inputs, Issue> {
    pace.tick(0, 1).await;
    let saved: SavedCase<Vec<SavedTable<Vec<&RawValue>>>> =
        serde_json::from_str(json).map_err(|_| damaged("tables"))?;
    if saved.date.is_some_and(|date| !YEARS.contains(&date.year())) {
        return Err(damaged("date"));
    }
    let mut sheets = Vec::new();
    for table in saved.tables {
        sheets.push(Arc::new(read_table(table, pace).await?));
    }
    Ok(Inputs {
        sheets,
        settings: saved.settings,
        date: saved.date,
        sources: saved.sources,
    })
}

async fn read_table(saved: SavedTable<Vec<&RawValue>>, pace: &Pace) -> Result<Sheet, Issue> {
    Limit::Rows.check(saved.rows.len())?;
    let schema = table_named(&saved.table).ok_or_else(|| unknown(&saved.table))?;
    let mut sheet = Sheet {
        ignored: saved.ignored,
        remarks: saved.remarks,
        ..Sheet::without_columns(schema, &saved.source)
    };
    for (at, name) in saved.columns.iter().enumerate() {
        let field = schema.field_from_input(name).ok_or_else(|| unknown(name))?;
        let header = saved
            .headers
            .get(at)
            .filter(|_| sheet.column(field).is_none())
            .ok_or_else(|| damaged(name))?;
        sheet.columns.push(SheetColumn::new(field, header.clone()));
    }
    let mut texts = FxHashSet::default();
    for (count, row) in saved.rows.iter().enumerate() {
        pace.every(512, count, saved.rows.len()).await;
        let cells: Vec<&RawValue> = serde_json::from_str(row.get()).unwrap_or_default();
        let broken = || damaged(&format!("{}[{count}]", saved.table));
        let (line, cells) = cells
            .split_first()
            .filter(|(_, cells)| cells.len() == sheet.columns.len())
            .ok_or_else(broken)?;
        sheet.lines.push(line.get().parse().map_err(|_| broken())?);
        for (column, json) in sheet.columns.iter().zip(cells) {
            sheet
                .cells
                .push(read_cell(column.field, json.get(), &mut texts).ok_or_else(broken)?);
        }
    }
    Ok(sheet)
}

/// Nothing if the value is not of its column's kind.
fn read_cell(field: &Field, json: &str, texts: &mut FxHashSet<Text>) -> Option<Cell> {
    if json == "null" {
        return Some(Cell::Empty);
    } else if json.starts_with('{') {
        return serde_json::from_str(json)
            .ok()
            .map(|SavedFault { text, fault }| Cell::bad(&text, fault));
    }
    let text = || {
        serde_json::from_str::<&str>(json)
            .map(Cow::from)
            .or_else(|_| serde_json::from_str(json))
            .ok()
    };
    match field.kind {
        Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor | Kind::Time => json
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite())
            .map(Cell::Number),
        Kind::Date => text()?
            .parse()
            .ok()
            .filter(|date: &Date| YEARS.contains(&date.year()))
            .map(Cell::Date),
        Kind::Choice(choices)
            if choices
                .iter()
                .all(|choice| Some(choice.name) != text().as_deref()) =>
        {
            None
        }
        Kind::Text | Kind::Currency | Kind::Rating | Kind::Choice(_) => {
            let text = text()?;
            let shared = texts
                .get(&*text)
                .cloned()
                .unwrap_or_else(|| Text::from(&*text));
            texts.insert(shared.clone());
            Some(Cell::Text(shared))
        }
    }
}
