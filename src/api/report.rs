//! What a run gave, and the forms in which it is written.

use std::io::{self, Write};
use std::rc::Rc;

use rustc_hash::FxHashSet;
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::diagnostics::{Issue, Lang, Message, Table};
use crate::document::Rows;
use crate::export::flat::Layout;
use crate::export::json::{Diagnostic, Objects};
use crate::export::{flat, printable, workbook};
use crate::inputs::Inputs;
use crate::inputs::words::Run;
use crate::methods::{Method, Results};
use crate::model::{Case, Date, Text};
use crate::pace::{Pace, finish};

/// A form of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Aligned columns for a terminal, then the diagnostics.
    Table,
    /// The result rows alone.
    Csv,
    /// The result object.
    Json,
    /// A workbook of inputs, settings, results and working, with the discounting in live formulas.
    Xlsx,
    /// A self-contained report that prints on A4.
    Html,
}

/// The results and diagnostics of one run. It serialises as the documented result object.
#[derive(Clone)]
pub struct Report {
    pub(crate) method: Method,
    pub(crate) date: Option<Date>,
    pub(crate) lang: Lang,
    pub(crate) inputs: Inputs,
    pub(crate) case: Case,
    pub(crate) results: Option<Rc<dyn Results>>,
    pub(crate) issues: Vec<Issue>,
    /// Whose working a file holds, where the page's filter has chosen.
    pub(crate) chosen: Option<Vec<Text>>,
}

impl Report {
    /// An issue that stops a security is raised by the case and again by the method, and is kept once.
    pub(super) fn new(
        method: Method,
        date: Option<Date>,
        inputs: Inputs,
        case: Case,
        results: Option<Rc<dyn Results>>,
        mut issues: Vec<Issue>,
    ) -> Self {
        let mut seen = FxHashSet::default();
        issues.retain(|issue| seen.insert((issue.message.address(), issue.id.clone())));
        Self {
            method,
            date,
            lang: Lang::En,
            inputs,
            case,
            results,
            issues,
            chosen: None,
        }
    }

    pub(crate) fn put_first(&mut self, issues: Vec<Issue>) {
        self.issues.splice(..0, issues);
    }

    /// The errors, warnings and notes.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.issues
            .iter()
            .map(|issue| Diagnostic::new(issue, self.lang))
            .collect()
    }

    /// Whether anything could not be read or valued.
    pub fn has_errors(&self) -> bool {
        self.issues.iter().any(Issue::is_error)
    }

    /// Writes the report.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        finish(self.write_paced(format, out, &Pace::unbroken()))
    }

    /// Writes the diagnostics, one to a line.
    pub fn write_diagnostics(&self, out: &mut dyn Write) -> io::Result<()> {
        self.issues
            .iter()
            .try_for_each(|issue| writeln!(out, "{}", flat::issue_line(issue, self.lang)))
    }

    pub(crate) async fn write_paced(
        &self,
        format: Format,
        out: &mut dyn Write,
        pace: &Pace,
    ) -> io::Result<()> {
        match (format, &self.results) {
            (Format::Json, _) => self.write_json(out, pace).await,
            (Format::Csv, Some(results)) => {
                flat::write_separated(&**results, Layout::Csv, self.lang, out, pace).await
            }
            (Format::Csv, None) => Ok(()),
            (Format::Xlsx, _) => out.write_all(
                &workbook::write(self, pace)
                    .await
                    .map_err(io::Error::other)?,
            ),
            (Format::Html, _) => out.write_all(printable::write(self, pace).await.as_bytes()),
            (Format::Table, _) => self.write_table(out),
        }
    }

    pub(crate) fn title(&self) -> String {
        Run::Heading {
            method: self.method,
            date: self.date,
        }
        .words(self.lang)
    }

    pub(crate) fn totals(&self) -> Option<Table> {
        self.results.as_ref()?.totals()
    }

    /// What [`Serialize`] gives, with a pause between rows.
    async fn write_json(&self, out: &mut dyn Write, pace: &Pace) -> io::Result<()> {
        write!(
            out,
            r#"{{"method":"{}","date":{},"results":"#,
            self.method.name(),
            serde_json::to_string(&self.date)?
        )?;
        match &self.results {
            Some(results) => Objects(&**results, self.lang).write(out, pace).await?,
            None => write!(out, "[]")?,
        }
        if let Some(totals) = self.totals() {
            write!(
                out,
                r#","totals":{}"#,
                serde_json::to_string(&Objects(&totals, self.lang))?
            )?;
        }
        writeln!(
            out,
            r#","diagnostics":{}}}"#,
            serde_json::to_string(&self.diagnostics())?
        )
    }

    fn write_table(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}\n", self.title())?;
        if let Some(results) = &self.results {
            flat::write_aligned(&**results, self.lang, out)?;
            writeln!(out)?;
        }
        if let Some(totals) = self.totals() {
            writeln!(out, "{}\n", totals.title.words(self.lang))?;
            flat::write_aligned(&totals, self.lang, out)?;
            writeln!(out)?;
        }
        self.write_diagnostics(out)
    }
}

impl Serialize for Report {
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
        object.serialize_field("diagnostics", &self.diagnostics())?;
        object.end()
    }
}
