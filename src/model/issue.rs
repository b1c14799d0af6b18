//! Errors, warnings and notes, with the place that they are about.

use serde::{Deserialize, Serialize};

use super::{Msg, Text};

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something could not be read or valued.
    Error,
    /// The figure stands, but check it.
    Warning,
    /// Worth knowing.
    Note,
}

/// A place in the input, as its author sees it: rows count from 1, and a column is its header.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    pub file: Option<Text>,
    pub row: Option<u32>,
    pub column: Option<Text>,
}

impl Place {
    pub fn file(name: &str) -> Self {
        Self { file: Some(name.into()), ..Self::default() }
    }
}

#[derive(Clone, Debug)]
pub struct Issue {
    pub severity: Severity,
    pub message: Msg,
    pub place: Place,
    pub id: Option<Text>,
    /// The table whose rows would settle the issue. The page offers its template.
    pub needs: Option<&'static str>,
}

impl Issue {
    fn new(severity: Severity, message: Msg) -> Self {
        Self { severity, message, place: Place::default(), id: None, needs: None }
    }

    pub fn error(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Error, message.into())
    }

    pub fn warning(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Warning, message.into())
    }

    pub fn note(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Note, message.into())
    }

    pub fn at(self, place: Place) -> Self {
        Self { place, ..self }
    }

    pub fn about(self, id: &Text) -> Self {
        Self { id: Some(id.clone()), ..self }
    }

    pub fn needs(self, table: &'static str) -> Self {
        Self { needs: Some(table), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
