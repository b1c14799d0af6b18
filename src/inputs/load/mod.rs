//! The one loader, which takes files into a case for the page and for `evaluate`.

mod copied_lots;
mod merge;
mod pages;
mod position_dates;

use std::sync::Arc;

pub use merge::Outcome;
use sha2::{Digest, Sha256};

use super::settings::is_import_key;
use super::{Inputs, Origin, Source, sample, saved};
use crate::diagnostics::{Issue, Lang, Place};
use crate::import::{self, Contents, Question, Stop};
use crate::model::settings::Settings;
use crate::pace::Pace;
use crate::tables::Sheet;

/// Files that were given together. They are read one by one, and then join a case all at once.
#[derive(Default)]
pub struct Loader {
    /// The `import.*` settings, which answer what a file leaves open.
    pub answers: Settings,
    /// The other settings, which override a saved case's.
    settings: Settings,
    files: Vec<ReadFile>,
    refused: Vec<Source>,
}

enum ReadFile {
    Tables(Source),
    SavedCase { name: String, inputs: Inputs },
}

/// What must be answered before a file can be read.
pub struct OpenQuestion {
    pub issue: Issue,
    pub question: Question,
}

/// The inputs with the files in them, and what became of each file.
#[derive(Default)]
pub struct Loaded {
    pub inputs: Inputs,
    pub files: Vec<LoadedFile>,
    /// Whether the case is any different for the files.
    pub has_changed: bool,
    pub sample_removed: bool,
}

pub struct LoadedFile {
    pub name: String,
    pub outcome: Outcome,
}

impl Loader {
    pub fn new(settings: Settings) -> Self {
        let (answers, settings) = settings
            .into_iter()
            .partition(|(key, _)| is_import_key(key));
        Self {
            answers,
            settings,
            ..Self::default()
        }
    }

    /// Reads a file, or refuses it. After a question, add the answer and read the file again.
    pub async fn read(&mut self, name: &str, bytes: &[u8], pace: &Pace) -> Option<OpenQuestion> {
        match import::read(name, bytes, &self.answers, pace).await {
            Ok(Contents::Tables(tables)) => self.files.push(ReadFile::Tables(Source {
                sha256: Some(sha256(bytes, pace).await),
                sheets: tables.sheets.into_iter().map(Arc::new).collect(),
                issues: tables.issues,
                ..Source::new(Origin::File, name)
            })),
            Ok(Contents::SavedCase(text)) => match saved::read(&text, pace).await {
                Ok(inputs) => self.files.push(ReadFile::SavedCase {
                    name: name.to_owned(),
                    inputs,
                }),
                Err(issue) => self.refuse(name, issue.at(Place::file(name))),
            },
            Err(Stop::Refused(issue)) => self.refuse(name, issue),
            Err(Stop::Ask(issue, question)) => return Some(OpenQuestion { issue, question }),
        }
        None
    }

    /// Reads a file where nobody can be asked. A question refuses it, and names the setting to give.
    pub async fn read_unattended(&mut self, name: &str, bytes: &[u8], pace: &Pace) {
        if let Some(OpenQuestion { issue, question }) = self.read(name, bytes, pace).await {
            self.refuse(name, Stop::Ask(issue, question).into());
        }
    }

    fn refuse(&mut self, name: &str, issue: Issue) {
        self.refused.push(Source {
            refusal: Some(issue),
            ..Source::new(Origin::File, name)
        });
    }

    /// Lists the sheets that have been read, with those of saved cases.
    pub fn sheets(&self) -> Vec<Arc<Sheet>> {
        let sheets_of = |file: &ReadFile| match file {
            ReadFile::Tables(source) => source.sheets.clone(),
            ReadFile::SavedCase { inputs, .. } => inputs.sheets(),
        };
        self.files.iter().flat_map(sheets_of).collect()
    }

    /// Lists the files that gave tables, so that the page can say which security a table is about.
    pub fn table_sources_mut(&mut self) -> impl Iterator<Item = &mut Source> {
        self.files.iter_mut().filter_map(|file| match file {
            ReadFile::Tables(source) => Some(source),
            ReadFile::SavedCase { .. } => None,
        })
    }

    /// Takes out the tables of the file with this hash.
    pub fn take_source(&mut self, sha256: &str) -> Option<Source> {
        let has_hash = |source: &Source| source.sha256.as_deref() == Some(sha256);
        let is_it = |file: &ReadFile| matches!(file, ReadFile::Tables(source) if has_hash(source));
        let index = self.files.iter().position(is_it)?;
        match self.files.remove(index) {
            ReadFile::Tables(source) => Some(source),
            ReadFile::SavedCase { .. } => None,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.files.is_empty() && self.refused.is_empty()
    }

    fn opens_saved_case(&self) -> bool {
        let is_saved_case = |file: &ReadFile| matches!(file, ReadFile::SavedCase { .. });
        self.files.iter().any(is_saved_case)
    }

    /// Gives what stays of a case when these files join it.
    ///
    /// A saved case replaces all of it. Otherwise only the sample makes way.
    pub fn what_stays(&self, current: &Inputs) -> Inputs {
        if self.opens_saved_case() {
            return Inputs::default();
        }
        let mut inputs = current.clone();
        sample::make_way(&mut inputs, &self.sheets());
        inputs
    }

    /// Makes a case of the files alone. With no files at all, that is the sample.
    pub fn into_new_case(self, lang: Lang) -> Loaded {
        if self.is_empty() {
            self.add_to(&sample::inputs(lang))
        } else {
            self.add_to(&Inputs::default())
        }
    }

    /// Adds the files to a copy of a case.
    pub fn add_to(self, current: &Inputs) -> Loaded {
        let inputs = self.what_stays(current);
        let mut loaded = Loaded {
            has_changed: self.opens_saved_case(),
            sample_removed: current.has_sample()
                && !inputs.has_sample()
                && !self.opens_saved_case(),
            inputs,
            files: Vec::new(),
        };
        for file in self.files {
            match file {
                ReadFile::Tables(source) => loaded.add_tables(source),
                ReadFile::SavedCase { name, inputs } => loaded.add_saved_case(name, inputs),
            }
        }
        // These come last, so that a namesake among the same files cannot hide a refusal.
        loaded.add_refused(self.refused);
        pages::drop_warnings_of_whole_answers(&mut loaded.inputs.sources);
        loaded.inputs.settings.extend(self.settings);
        loaded
    }
}

async fn sha256(bytes: &[u8], pace: &Pace) -> String {
    const CHUNK_BYTES: usize = 1 << 18;
    let mut hash = Sha256::new();
    for (index, chunk) in bytes.chunks(CHUNK_BYTES).enumerate() {
        pace.tick(index * CHUNK_BYTES, bytes.len()).await;
        hash.update(chunk);
    }
    format!("{:x}", hash.finalize())
}
