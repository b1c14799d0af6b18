//! The result object: the command line's JSON and the JS call's result.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};

use super::Evaluation;
use crate::diagnostics::{Column, Issue, Lang, Severity, Show, Value};
use crate::document::Rows;
use crate::pace::Pace;

/// An error, warning or note.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// A stable name, such as `input.bad_cell`.
    pub code: String,
    /// In the request's language.
    pub message: String,
    /// The file that it is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The row in that file, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<u32>,
    /// The column's header.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    /// The security.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

impl Diagnostic {
    pub(crate) fn new(issue: &Issue, lang: Lang) -> Self {
        let owned = |text: &Option<crate::model::Text>| text.as_deref().map(str::to_owned);
        Self {
            severity: issue.severity,
            code: issue.code().to_owned(),
            message: issue.message.words(lang),
            file: owned(&issue.place.file),
            row: issue.place.row,
            column: owned(&issue.place.column),
            id: owned(&issue.id),
        }
    }
}

/// A table as a list of objects, written a row at a time.
pub struct Objects<'a>(pub &'a dyn Rows, pub Lang);

impl Objects<'_> {
    pub async fn write(&self, out: &mut dyn Write, pace: &Pace) -> io::Result<()> {
        let (columns, mut line) = (self.0.columns(), Vec::new());
        out.write_all(b"[")?;
        for index in 0..self.0.count() {
            pace.every(512, index, self.0.count()).await;
            line.clear();
            line.extend((index > 0).then_some(b','));
            serde_json::to_writer(&mut line, &Object(&columns, self.0.row(index), self.1))?;
            out.write_all(&line)?;
        }
        out.write_all(b"]")
    }
}

impl Serialize for Objects<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let columns = self.0.columns();
        serializer.collect_seq(
            (0..self.0.count()).map(|index| Object(&columns, self.0.row(index), self.1)),
        )
    }
}

struct Object<'a>(&'a [Column], Vec<Value>, Lang);

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        for (Column { key, .. }, value) in self.0.iter().zip(&self.1) {
            match value {
                Value::Number(number, _) if number.is_finite() => {
                    map.serialize_entry(key, &(number + 0.0))
                }
                Value::Empty | Value::Number(..) => map.serialize_entry(key, &()),
                Value::Count(count) => map.serialize_entry(key, count),
                Value::Flag(flag) => map.serialize_entry(key, flag),
                Value::Text(text) => map.serialize_entry(key, text),
                Value::Named(name, _) => map.serialize_entry(key, name),
                Value::Date(_) | Value::Clause(_) => {
                    map.serialize_entry(key, &value.show(Lang::En))
                }
                Value::Words(message) => map.serialize_entry(key, &message.words(self.2)),
            }?;
        }
        map.end()
    }
}

pub fn diagnostics(evaluation: &Evaluation) -> Vec<Diagnostic> {
    let issues = evaluation.issues.iter();
    issues
        .map(|issue| Diagnostic::new(issue, evaluation.lang))
        .collect()
}

/// What [`Serialize`] gives, with a pause between rows.
pub async fn write(evaluation: &Evaluation, out: &mut dyn Write, pace: &Pace) -> io::Result<()> {
    write!(
        out,
        r#"{{"method":"{}","date":{},"results":"#,
        evaluation.method.name(),
        serde_json::to_string(&evaluation.date)?
    )?;
    match &evaluation.results {
        Some(results) => {
            Objects(&**results, evaluation.lang)
                .write(out, pace)
                .await?
        }
        None => write!(out, "[]")?,
    }
    if let Some(totals) = evaluation.totals() {
        write!(
            out,
            r#","totals":{}"#,
            serde_json::to_string(&Objects(&totals, evaluation.lang))?
        )?;
    }
    writeln!(
        out,
        r#","diagnostics":{}}}"#,
        serde_json::to_string(&diagnostics(evaluation))?
    )
}

impl Serialize for Evaluation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let totals = self.totals();
        let mut object =
            serializer.serialize_struct("Report", 4 + usize::from(totals.is_some()))?;
        object.serialize_field("method", &self.method)?;
        object.serialize_field("date", &self.date)?;
        match &self.results {
            Some(results) => {
                object.serialize_field("results", &Objects(&**results as &dyn Rows, self.lang))?
            }
            None => object.serialize_field("results", &[(); 0].as_slice())?,
        }
        if let Some(totals) = &totals {
            object.serialize_field("totals", &Objects(totals, self.lang))?;
        }
        object.serialize_field("diagnostics", &diagnostics(self))?;
        object.end()
    }
}
