//! Errors, warnings and notes: their cause, their remedy, and the place that they are about.

use serde::{Deserialize, Serialize};

use super::{Msg, Text, catalogue};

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

catalogue!(Severity {
    Error => "Error", "Ошибка";
    Warning => "Warning", "Предупреждение";
    Note => "Note", "Примечание";
});

/// The kind of trouble that stopped a calculation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// The input is there, but cannot be used as it stands.
    Unusable,
    /// Data that the calculation needs was not given.
    MissingData,
    /// The input is larger than a documented limit.
    OverLimit,
    /// No rate gives the price, or no price exists at the rate.
    NoSolution,
}

/// The name of an input table, such as `flows`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TableName(pub &'static str);

/// What the user can do about an issue. It is advice for the page, and never decides a price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// Add rows to this table. The page offers its template.
    AddRows(TableName),
}

impl Remedy {
    pub fn table(self) -> TableName {
        let Self::AddRows(table) = self;
        table
    }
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
        Self {
            file: Some(name.into()),
            ..Self::default()
        }
    }
}

/// An error, a warning or a note.
#[derive(Clone, Debug)]
pub struct Issue {
    pub severity: Severity,
    /// Why the calculation stopped. An issue that was never an error has no cause.
    pub cause: Option<Cause>,
    pub message: Msg,
    pub place: Place,
    /// The security, account or deposit that the issue is about.
    pub id: Option<Text>,
    pub remedy: Option<Remedy>,
    /// What it first said, if it has been reworded since.
    pub root: Option<Msg>,
}

impl Issue {
    fn new(severity: Severity, cause: Option<Cause>, message: Msg) -> Self {
        debug_assert!(
            message.code().is_some(),
            "{message:?} needs a code in its catalogue"
        );
        Self {
            severity,
            cause,
            message,
            place: Place::default(),
            id: None,
            remedy: None,
            root: None,
        }
    }

    /// An error in input that is there, but cannot be used.
    pub fn error(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Error, Some(Cause::Unusable), message.into())
    }

    /// An error for want of data. A method with a further rule may go on to that rule.
    pub fn missing(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Error, Some(Cause::MissingData), message.into())
    }

    pub fn over_limit(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Error, Some(Cause::OverLimit), message.into())
    }

    pub fn no_solution(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Error, Some(Cause::NoSolution), message.into())
    }

    pub fn warning(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Warning, None, message.into())
    }

    pub fn note(message: impl Into<Msg>) -> Self {
        Self::new(Severity::Note, None, message.into())
    }

    pub fn at(self, place: Place) -> Self {
        Self { place, ..self }
    }

    pub fn about(self, id: &Text) -> Self {
        Self {
            id: Some(id.clone()),
            ..self
        }
    }

    /// Advises the user to add rows to a table.
    pub fn needs(self, table: impl Into<TableName>) -> Self {
        Self {
            remedy: Some(Remedy::AddRows(table.into())),
            ..self
        }
    }

    pub fn with_severity(self, severity: Severity) -> Self {
        Self { severity, ..self }
    }

    /// The same issue in other words, which usually quote the old ones.
    pub fn reworded(self, reword: impl FnOnce(Msg) -> Msg) -> Self {
        let root = self.root.or(Some(self.message.clone()));
        let message = reword(self.message);
        debug_assert!(
            message.code().is_some(),
            "{message:?} needs a code in its catalogue"
        );
        Self {
            message,
            root,
            ..self
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    pub fn is_missing_data(&self) -> bool {
        self.cause == Some(Cause::MissingData)
    }

    /// The stable name that programs know the issue by, such as `input.bad_cell`.
    pub fn code(&self) -> &str {
        self.message.code().unwrap_or_default()
    }

    /// The code that the issue had before any rewording, which names what set it off.
    pub fn root_code(&self) -> &str {
        let root = self.root.as_ref().unwrap_or(&self.message);
        root.code().unwrap_or_default()
    }
}
