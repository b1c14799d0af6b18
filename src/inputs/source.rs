//! Where a case's tables came from, and what was said when they were read.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::words::SourceName;
use crate::diagnostics::{Issue, Lang, Message};
use crate::tables::Sheet;

/// The kind of a source. Code goes by this, and never by the source's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// A file or a paste.
    File,
    /// Rows that were typed into the page.
    Typed,
    /// The invented sample.
    Sample,
    /// The exchange's real curve, taken from the sample on its own.
    SampleCurve,
}

impl Origin {
    /// Names a source of this kind for a reader. A file has a name of its own instead.
    pub fn label(self, lang: Lang) -> Option<String> {
        let name = match self {
            Self::File => return None,
            Self::Typed => SourceName::Typed,
            Self::Sample => SourceName::Sample,
            Self::SampleCurve => SourceName::SampleCurve,
        };
        Some(name.words(lang))
    }
}

/// One file, paste or other source, with the tables that it gave.
#[derive(Clone, Debug)]
pub struct Source {
    pub origin: Origin,
    /// What diagnostics call it.
    pub name: String,
    /// The hash of a file that was read, in lower-case hexadecimal.
    pub sha256: Option<String>,
    pub sheets: Vec<Arc<Sheet>>,
    /// How many edits its sheets have had, less those that were undone.
    pub edits: i32,
    /// The warnings and notes that it was read with.
    pub issues: Vec<Issue>,
    /// Why it could not be read. A refused source has no sheets.
    pub refusal: Option<Issue>,
}

impl Source {
    /// Makes a source that has no sheets yet.
    pub fn new(origin: Origin, name: &str) -> Self {
        Self {
            origin,
            name: name.to_owned(),
            sha256: None,
            sheets: Vec::new(),
            edits: 0,
            issues: Vec::new(),
            refusal: None,
        }
    }

    /// Whether its sheets are no longer those that its hash vouches for.
    pub fn is_edited(&self) -> bool {
        self.sha256.is_some() && self.edits > 0
    }

    /// Adds to a name of the source that it was edited, if it was.
    pub fn marked_if_edited(&self, name: String, lang: Lang) -> String {
        if self.is_edited() {
            return SourceName::Edited { name }.words(lang);
        }
        name
    }

    /// Makes a source that is not a file, and names it in the reader's language.
    pub fn labelled(origin: Origin, lang: Lang) -> Self {
        Self::new(origin, &origin.label(lang).unwrap_or_default())
    }

    pub fn is_sample(&self) -> bool {
        self.origin == Origin::Sample
    }

    /// Lists the refusal, then the other issues.
    pub fn all_issues(&self) -> impl Iterator<Item = &Issue> {
        self.refusal.iter().chain(&self.issues)
    }
}
