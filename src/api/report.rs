//! What a run gave, as a program takes it.

use std::io::{self, Write};

use serde::ser::{Serialize, Serializer};

use crate::export::json::Diagnostic;
use crate::export::{self, Evaluation, Format, Reader};
use crate::pace::{Pace, finish};

/// The results and diagnostics of one run. It serialises as the documented result object.
#[derive(Clone)]
pub struct Report {
    /// The method's own results, with every row.
    pub(crate) whole: Evaluation,
    /// What the report's methods tell of.
    pub(crate) shown: Evaluation,
}

impl Report {
    pub(super) fn new(whole: Evaluation) -> Self {
        let shown = whole.for_reader(Reader::Program);
        Self { whole, shown }
    }

    /// The report as `format` shows it.
    ///
    /// Where there are positions, the table, the workbook and the printable report leave out the
    /// securities that are not held. So do this report's rows, diagnostics and errors.
    pub fn as_shown_in(&self, format: Format) -> Self {
        Self {
            whole: self.whole.clone(),
            shown: self.whole.for_reader(format.into()),
        }
    }

    /// The errors, warnings and notes.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        export::json::diagnostics(&self.shown)
    }

    /// Whether anything could not be read or valued.
    pub fn has_errors(&self) -> bool {
        self.shown.has_errors()
    }

    /// Writes the report.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        let shown = self.whole.for_reader(format.into());
        finish(export::write(&shown, format, out, &Pace::unbroken()))
    }

    /// Writes the diagnostics, one to a line.
    pub fn write_diagnostics(&self, out: &mut dyn Write) -> io::Result<()> {
        export::flat::write_issues(&self.shown, out)
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.shown.serialize(serializer)
    }
}
