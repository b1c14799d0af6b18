//! From bytes to typed tables.
//!
//! A format gives grids of text. A grid is cut into blocks at its headers. A block is one of our
//! tables or an outside layout, and its columns are typed one by one.
#![allow(
    clippy::result_large_err,
    reason = "a file stops once, so the size of a `Stop` costs nothing"
)]

pub mod answers;
mod blocks;
mod bundle;
mod cells;
mod column;
mod conventions;
mod curve_names;
mod decode;
mod formats;
mod grid;
mod header;
mod layouts;
pub mod mapping;
mod markup;
mod moments;
mod notes;
mod ratings;
mod reading;
mod results;
mod screens;
mod table;
#[cfg(test)]
mod tests;
mod unused;
mod weak;
mod widths;
mod words;

use std::borrow::Cow;

#[cfg(target_arch = "wasm32")]
pub use bundle::is_system_file;
pub use cells::typed_cell;
pub use notes::Note;
use serde::Deserialize;

use self::formats::{archive, delimited, html, json, workbook, xml};
use self::reading::{Reading, Spent};
use crate::diagnostics::{Issue, Msg};
use crate::model::limits::Limit;
use crate::model::settings::{Parameters, Setting, Settings};
use crate::pace::Pace;
use crate::tables::Sheet;

/// The `format` member by which a saved case is known.
pub const SAVED_CASE_FORMAT: &str = "fairbond-case";

/// What one file or paste turned out to be.
#[derive(Debug)]
pub enum Contents<'a> {
    Tables(Imported),
    /// The text of a saved case, which is not the importer's to read.
    SavedCase(Cow<'a, str>),
}

/// The tables of one file or paste.
#[derive(Debug, Default)]
pub struct Imported {
    pub sheets: Vec<Sheet>,
    /// Remarks on the file that do not stop it from loading.
    pub issues: Vec<Issue>,
}

/// Why a file gave nothing.
#[derive(Debug)]
pub enum Stop {
    Refused(Issue),
    /// The file must be read again with the answer among the settings. Where nobody can be asked,
    /// the issue is the error, and it names the setting.
    Ask(Issue, Question),
}

/// The answer goes into the setting named `key`, or for a mapping into `import.columns`.
#[derive(Debug)]
pub enum Question {
    /// One of the options' values.
    Choice {
        key: String,
        options: Vec<(String, Msg)>,
    },
    /// A security's id.
    Security { key: String },
    /// A table and its columns, with its rows if the importer is not to find them.
    Mapping(Box<mapping::Guess>),
}

/// The `import.*` settings.
pub fn settings() -> Vec<Setting> {
    answers::Answers::settings()
}

/// Reads one file or paste. `answers` are the settings, of which only `import.*` matter here.
pub async fn read<'a>(
    name: &str,
    bytes: &'a [u8],
    answers: &Settings,
    pace: &Pace,
) -> Result<Contents<'a>, Stop> {
    let spent = Spent::default();
    let mut reading = Reading::new(name, answers, pace, &spent);
    reading.check(Limit::FileBytes, bytes.len())?;
    if archive::starts(bytes) {
        let mended = archive::with_agreeing_times(bytes, &reading)?;
        let mut zip = archive::open(&mended, &reading)?;
        if archive::kind(&zip) == archive::Kind::Files {
            bundle::read(&mut zip, &mut reading).await?;
            return Ok(reading.into_contents());
        }
    }
    match read_file(bytes, &mut reading).await? {
        Some(saved_case) => Ok(Contents::SavedCase(saved_case)),
        None => Ok(reading.into_contents()),
    }
}

/// Reads a file's tables into `reading`. If the file is a saved case, returns its text instead.
async fn read_file<'a>(
    bytes: &'a [u8],
    reading: &mut Reading<'_>,
) -> Result<Option<Cow<'a, str>>, Stop> {
    let grids = if let Some(worksheets) = workbook::read(bytes, reading).await? {
        worksheets
    } else {
        let text = decode::text(bytes, reading)?;
        if json::starts(&text) {
            json::check_limits(&text, reading).await?;
            if is_saved_case(&text) {
                return Ok(Some(text));
            }
            if json::is_empty_answer(&text) {
                reading.remark(Issue::note(Note::EmptyAnswer));
                return Ok(None);
            }
            json::read(&text, reading).await?
        } else if !xml::starts(&text) {
            vec![delimited::read(&text, reading).await?]
        } else if workbook::is_xml_2003(&text) {
            workbook::read_xml_2003(&text, reading).await?
        } else if results::is_report(&text) {
            reading.remark(Issue::warning(Note::Results));
            return Ok(None);
        } else if html::has_table(&text) {
            vec![html::read(&text, reading).await?]
        } else {
            xml::read(&text, reading).await?
        }
    };
    let outcome = reading.read_grids(&grids).await;
    outcome.map_err(|stop| mapping::with_worksheets(stop, &grids))?;
    Ok(None)
}

fn is_saved_case(json: &str) -> bool {
    #[derive(Deserialize)]
    struct Stamp {
        format: String,
    }
    // The search spares other large files a pass of the parser.
    json.contains(SAVED_CASE_FORMAT)
        && serde_json::from_str::<Stamp>(json).is_ok_and(|stamp| stamp.format == SAVED_CASE_FORMAT)
}

/// A question where nobody can be asked.
#[derive(Debug)]
pub struct Unanswered {
    pub cause: Msg,
    pub question: Question,
}

impl From<Stop> for Issue {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Refused(issue) => issue,
            Stop::Ask(issue, question) => Self {
                message: Unanswered {
                    cause: issue.message.clone(),
                    question,
                }
                .into(),
                ..issue
            },
        }
    }
}
