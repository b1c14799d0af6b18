//! The result object: the command line's JSON and the JS call's result.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};

use super::Evaluation;
use crate::diagnostics::{Column, Issue, Lang, Severity, Show, Text, Value};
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
        let owned = |text: &Option<Text>| text.as_deref().map(str::to_owned);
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

/// A table as a list of objects, which are built one at a time.
struct Objects<'a> {
    table: &'a dyn Rows,
    columns: Vec<Column>,
    lang: Lang,
}

impl<'a> Objects<'a> {
    fn new(table: &'a dyn Rows, lang: Lang) -> Self {
        Self {
            table,
            columns: table.columns(),
            lang,
        }
    }

    fn object(&self, index: usize) -> Object<'_> {
        Object {
            columns: &self.columns,
            values: self.table.row(index),
            lang: self.lang,
        }
    }

    async fn write(&self, out: &mut dyn Write, pace: &Pace) -> io::Result<()> {
        // Serde writes in many small pieces, so each row is gathered here first.
        let mut buffer = Vec::new();
        out.write_all(b"[")?;
        for index in 0..self.table.count() {
            pace.every(512, index, self.table.count()).await;
            buffer.clear();
            if index > 0 {
                buffer.push(b',');
            }
            serde_json::to_writer(&mut buffer, &self.object(index))?;
            out.write_all(&buffer)?;
        }
        out.write_all(b"]")
    }
}

impl Serialize for Objects<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.table.count()).map(|index| self.object(index)))
    }
}

/// One row, under its columns' keys.
struct Object<'a> {
    columns: &'a [Column],
    values: Vec<Value>,
    lang: Lang,
}

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.columns.len()))?;
        for (Column { key, .. }, value) in self.columns.iter().zip(&self.values) {
            match value {
                // Adding zero turns −0 into 0.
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
                Value::Words(message) => map.serialize_entry(key, &message.words(self.lang)),
            }?;
        }
        map.end()
    }
}

/// Puts an evaluation's issues into its language.
pub fn diagnostics(evaluation: &Evaluation) -> Vec<Diagnostic> {
    let issues = evaluation.issues.iter();
    issues
        .map(|issue| Diagnostic::new(issue, evaluation.lang))
        .collect()
}

/// Writes what [`Serialize`] gives, with pauses between the rows.
pub async fn write(evaluation: &Evaluation, out: &mut dyn Write, pace: &Pace) -> io::Result<()> {
    let lang = evaluation.lang;
    let method = evaluation.method.name();
    let date = serde_json::to_string(&evaluation.date)?;
    write!(out, r#"{{"method":"{method}","date":{date},"results":"#)?;
    match &evaluation.results {
        Some(results) => Objects::new(&**results, lang).write(out, pace).await?,
        None => write!(out, "[]")?,
    }
    if let Some(totals) = evaluation.totals() {
        let totals = serde_json::to_string(&Objects::new(&totals, lang))?;
        write!(out, r#","totals":{totals}"#)?;
    }
    let diagnostics = serde_json::to_string(&diagnostics(evaluation))?;
    writeln!(out, r#","diagnostics":{diagnostics}}}"#)
}

impl Serialize for Evaluation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let totals = self.totals();
        let field_count = if totals.is_some() { 5 } else { 4 };
        let mut object = serializer.serialize_struct("Report", field_count)?;
        object.serialize_field("method", &self.method)?;
        object.serialize_field("date", &self.date)?;
        match &self.results {
            Some(results) => {
                object.serialize_field("results", &Objects::new(&**results, self.lang))?
            }
            None => object.serialize_field("results", &Vec::<Object>::new())?,
        }
        if let Some(totals) = &totals {
            object.serialize_field("totals", &Objects::new(totals, self.lang))?;
        }
        object.serialize_field("diagnostics", &diagnostics(self))?;
        object.end()
    }
}
