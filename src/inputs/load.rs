//! From a file's bytes to inputs.

use std::sync::Arc;

use sha2::{Digest, Sha256};

use super::{Inputs, Source, saved};
use crate::diagnostics::{Issue, Place};
use crate::import::{self, Contents, Stop};
use crate::model::settings::Settings;
use crate::pace::Pace;

/// What one file or paste gave.
#[derive(Debug, Default)]
pub struct Imported {
    pub inputs: Inputs,
    pub is_saved_case: bool,
    pub issues: Vec<Issue>,
}

pub async fn read(
    name: &str,
    bytes: &[u8],
    answers: &Settings,
    pace: &Pace,
) -> Result<Imported, Stop> {
    match import::read(name, bytes, answers, pace).await? {
        Contents::SavedCase(text) => {
            let inputs = saved::read(&text, pace).await;
            Ok(Imported {
                inputs: inputs.map_err(|issue| Stop::Refused(issue.at(Place::file(name))))?,
                is_saved_case: true,
                issues: Vec::new(),
            })
        }
        Contents::Tables(tables) => Ok(Imported {
            inputs: Inputs {
                sheets: tables.sheets.into_iter().map(Arc::new).collect(),
                sources: vec![Source {
                    name: name.to_owned(),
                    sha256: sha256(bytes, pace).await,
                }],
                ..Inputs::default()
            },
            is_saved_case: false,
            issues: tables.issues,
        }),
    }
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
