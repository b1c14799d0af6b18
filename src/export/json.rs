//! The result object: the command line's JSON and the JS call's result.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};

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
