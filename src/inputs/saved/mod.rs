//! A saved case: one JSON file that holds everything the user has entered.
//!
//! A part that has a default may be absent, and an unknown part is passed over. An optional part can
//! therefore be added without a new version.

mod issue;
mod layout;
mod table;
mod version_1;

use chrono::Datelike;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use self::issue::SavedIssue;
use self::table::SavedTable;
use super::words::Refusal;
use super::{Inputs, Mapping, Origin, Source};
use crate::diagnostics::Issue;
use crate::import::SAVED_CASE_FORMAT;
use crate::model::Date;
use crate::model::limits::YEARS;
use crate::model::settings::Settings;
use crate::pace::Pace;

const VERSION: u64 = 2;

/// The file. Each `Row` is JSON text, so that the work can pause between rows.
#[derive(Serialize, Deserialize)]
struct SavedCase<Row> {
    format: String,
    version: u64,
    date: Option<Date>,
    #[serde(default)]
    settings: Settings,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    mappings: Vec<Mapping>,
    sources: Vec<SavedSource<Row>>,
}

#[derive(Serialize, Deserialize)]
struct SavedSource<Row> {
    origin: Origin,
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    sha256: Option<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    edited: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    refusal: Option<SavedIssue>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    diagnostics: Vec<SavedIssue>,
    #[serde(default = "Vec::new", skip_serializing_if = "Vec::is_empty")]
    tables: Vec<SavedTable<Row>>,
}

/// Writes a case in the current version.
pub async fn write(inputs: &Inputs, pace: &Pace) -> Vec<u8> {
    let mut sources = Vec::new();
    for source in &inputs.sources {
        sources.push(write_source(source, pace).await);
    }
    layout::to_lines(&SavedCase {
        format: SAVED_CASE_FORMAT.to_owned(),
        version: VERSION,
        date: inputs.given_date.or(inputs.saved_date),
        settings: inputs.settings.clone(),
        mappings: inputs.mappings.clone(),
        sources,
    })
}

async fn write_source(source: &Source, pace: &Pace) -> SavedSource<Box<RawValue>> {
    let mut tables = Vec::new();
    for sheet in &source.sheets {
        tables.push(table::write(sheet, pace).await);
    }
    SavedSource {
        origin: source.origin,
        name: source.name.clone(),
        sha256: source.sha256.clone(),
        edited: source.is_edited(),
        refusal: source.refusal.as_ref().map(SavedIssue::from),
        diagnostics: source.issues.iter().map(SavedIssue::from).collect(),
        tables,
    }
}

/// Reads a case of this version or an earlier one.
pub async fn read(json: &str, pace: &Pace) -> Result<Inputs, Issue> {
    let version = version_of(json)?;
    pace.tick(0, 1).await;
    let saved: SavedCase<&RawValue> = if version == VERSION {
        serde_json::from_str(json).map_err(|_| damaged("sources"))?
    } else {
        version_1::migrate(json)?
    };
    if saved.date.is_some_and(|date| !YEARS.contains(&date.year())) {
        return Err(damaged("date"));
    }
    let mut sources = Vec::new();
    for source in saved.sources {
        sources.push(read_source(source, pace).await?);
    }
    Ok(Inputs {
        sources,
        mappings: saved.mappings,
        settings: saved.settings,
        given_date: None,
        saved_date: saved.date,
    })
}

/// Finds the version, and refuses one that is newer than this program.
fn version_of(json: &str) -> Result<u64, Issue> {
    #[derive(Deserialize)]
    struct Stamp {
        version: u64,
    }
    let Stamp { version } = serde_json::from_str(json).map_err(|_| damaged("version"))?;
    if version > VERSION {
        let known = VERSION;
        return Err(Issue::error(Refusal::NewerVersion { version, known }));
    }
    Ok(version)
}

async fn read_source(saved: SavedSource<&RawValue>, pace: &Pace) -> Result<Source, Issue> {
    let mut sheets = Vec::new();
    for table in saved.tables {
        sheets.push(table::read(table, pace).await?.into());
    }
    let refusal = saved.refusal.map(Issue::from);
    if refusal.as_ref().is_some_and(|refusal| !refusal.is_error()) {
        return Err(damaged("refusal"));
    }
    Ok(Source {
        origin: saved.origin,
        name: saved.name,
        sha256: saved.sha256,
        edits: saved.edited.into(),
        sheets,
        issues: saved.diagnostics.into_iter().map(Issue::from).collect(),
        refusal,
    })
}

fn damaged(part: &str) -> Issue {
    let part = part.to_owned();
    Issue::error(Refusal::Damaged { part })
}
