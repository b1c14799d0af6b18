//! A source's warning or refusal in a saved case.
//!
//! The file that raised it is not saved, so it is kept as its code and its words in both languages.

use serde::{Deserialize, Serialize};

use crate::diagnostics::{Issue, Lang, Message, Place, Severity, Text};

#[derive(Serialize, Deserialize)]
pub struct SavedIssue {
    severity: Severity,
    code: String,
    en: String,
    ru: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<Text>,
}

#[derive(Debug)]
struct SavedMessage {
    code: String,
    en: String,
    ru: String,
}

impl Message for SavedMessage {
    fn words(&self, lang: Lang) -> String {
        lang.pick(&self.en, &self.ru).clone()
    }

    fn code(&self) -> Option<&str> {
        Some(&self.code)
    }
}

impl From<&Issue> for SavedIssue {
    fn from(issue: &Issue) -> Self {
        Self {
            severity: issue.severity,
            code: issue.code().to_owned(),
            en: issue.message.words(Lang::En),
            ru: issue.message.words(Lang::Ru),
            file: issue.place.file.clone(),
            row: issue.place.row,
            column: issue.place.column.clone(),
            id: issue.id.clone(),
        }
    }
}

impl From<SavedIssue> for Issue {
    fn from(saved: SavedIssue) -> Self {
        let message = SavedMessage {
            code: saved.code,
            en: saved.en,
            ru: saved.ru,
        };
        let issue = match saved.severity {
            Severity::Error => Self::error(message),
            Severity::Warning => Self::warning(message),
            Severity::Note => Self::note(message),
        };
        let place = Place {
            file: saved.file,
            row: saved.row,
            column: saved.column,
        };
        Self {
            place,
            id: saved.id,
            ..issue
        }
    }
}
