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
mod cells;
mod column;
mod decode;
mod formats;
mod grid;
mod header;
mod layouts;
mod notes;
mod reading;
mod table;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

pub use cells::typed_cell;
pub use notes::Note;
use sha2::{Digest, Sha256};

use self::formats::{delimited, html, json, workbook, xml};
use self::reading::Reading;
use crate::diagnostics::{Issue, Msg, Place};
use crate::inputs::{Inputs, Source, saved};
use crate::model::limits::Limit;
use crate::model::settings::{Parameters, Setting, Settings};
use crate::pace::Pace;
use crate::tables::schema::{Field, Schema};

/// What one file or paste gave.
#[derive(Debug, Default)]
pub struct Imported {
    /// Its sheets and its name and hash. A saved case also brings its date and settings.
    pub inputs: Inputs,
    pub is_saved_case: bool,
    /// Remarks on the file that do not stop it from loading.
    pub issues: Vec<Issue>,
}

/// Why a file gave nothing.
#[derive(Debug)]
pub enum Stop {
    Refused(Issue),
    /// Read it again with the answer among the settings. Where nobody can be asked, the issue is the
    /// error, and names the setting.
    Ask(Issue, Question),
}

/// The answer goes into the setting named `key`.
#[derive(Debug)]
pub enum Question {
    /// One of the options' values.
    Choice {
        key: String,
        options: Vec<(String, Msg)>,
    },
    /// A security's id.
    Security { key: String },
    /// `table:field,,field`, with one field or a blank for each column.
    Mapping {
        key: String,
        header: Vec<String>,
        preview: Vec<Vec<String>>,
        table: &'static Schema,
        fields: Vec<Option<&'static Field>>,
    },
}

/// The `import.*` settings.
pub fn settings() -> Vec<Setting> {
    answers::Answers::settings()
}

/// Reads one file or paste. `answers` are the settings, of which only `import.*` matter here.
pub async fn read(
    name: &str,
    bytes: &[u8],
    answers: &Settings,
    pace: &Pace,
) -> Result<Imported, Stop> {
    let mut reading = Reading::new(name, answers, pace);
    reading.check(Limit::FileBytes, bytes.len())?;
    let grids = if let Some(worksheets) = workbook::read(bytes, &mut reading).await? {
        worksheets
    } else {
        let text = decode::text(bytes, &mut reading)?;
        if json::starts(&text) {
            json::check_limits(&text, &reading).await?;
            if let Some(case) = saved::read(&text, pace).await {
                let inputs = case.map_err(|issue| Stop::Refused(issue.at(Place::file(name))))?;
                return Ok(Imported {
                    inputs,
                    is_saved_case: true,
                    issues: Vec::new(),
                });
            }
            json::read(&text, &reading).await?
        } else if !xml::starts(&text) {
            vec![delimited::read(&text, &reading).await?]
        } else if html::has_table(&text) {
            vec![html::read(&text, &reading).await?]
        } else {
            xml::read(&text, &reading).await?
        }
    };
    reading.read_grids(&grids).await?;
    let sources = vec![Source {
        name: name.to_owned(),
        sha256: sha256(bytes, pace).await,
    }];
    let inputs = Inputs {
        sheets: reading.sheets.into_iter().map(Arc::new).collect(),
        sources,
        ..Inputs::default()
    };
    Ok(Imported {
        inputs,
        is_saved_case: false,
        issues: reading.issues,
    })
}

async fn sha256(bytes: &[u8], pace: &Pace) -> String {
    const CHUNK: usize = 1 << 18;
    let mut hash = Sha256::new();
    for (count, chunk) in bytes.chunks(CHUNK).enumerate() {
        pace.tick(count * CHUNK, bytes.len()).await;
        hash.update(chunk);
    }
    format!("{:x}", hash.finalize())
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
