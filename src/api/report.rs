//! What a run gave, as a program takes it.

use std::io::{self, Write};
use std::rc::Rc;

use serde::ser::{Serialize, Serializer};

use super::words::Call;
use super::working::Working;
use super::{Rows, WrongCall};
use crate::diagnostics::Issue;
use crate::document;
use crate::export::json::Diagnostic;
use crate::export::{self, Evaluation, Format, Reader};
use crate::pace::{Pace, finish};

/// The results and diagnostics of one run. It serialises as the documented result object.
#[derive(Clone)]
pub struct Report {
    /// The method's own results, with every row.
    pub(crate) whole: Evaluation,
    /// The rows and diagnostics that the caller gets, as `export.scope` and the format decide.
    pub(crate) shown: Evaluation,
}

impl Report {
    pub(super) fn new(whole: Evaluation) -> Self {
        let shown = whole.for_reader(Reader::Program);
        Self { whole, shown }
    }

    /// Returns the report as `format` shows it.
    ///
    /// Where there are positions, the table, the workbook and the printable report leave out the
    /// securities that are not held, unless `export.scope` is `all`. The returned report leaves them
    /// out of its rows, its diagnostics and [`Report::has_errors`] too.
    pub fn as_shown_in(&self, format: Format) -> Self {
        Self {
            whole: self.whole.clone(),
            shown: self.whole.for_reader(format.into()),
        }
    }

    /// Returns the rows of results, whose fields each method's page lists.
    ///
    /// ```
    /// use fairbond::{Method, Request, evaluate};
    ///
    /// let request = Request::new(Method::Analytics)
    ///     .date("2026-03-31")?
    ///     .file("bond.csv", "id,face,maturity,coupon_rate_pct,ytm_pct\nZERO,1000,2027-03-31,0,25");
    /// let row = evaluate(&request).rows().next().unwrap();
    /// assert_eq!(row.text("id")?, Some("ZERO"));
    /// assert!((row.number("dirty")?.unwrap() - 1000.0 / 1.25).abs() < 1e-9);
    /// assert_eq!(row.number("z_spread_bp")?, None); // There is no curve.
    /// assert!(row.number("drity").is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rows(&self) -> Rows {
        let results = self.shown.results.clone();
        let table = results.map(|results| results as Rc<dyn document::Rows>);
        Rows::new(table, self.shown.lang)
    }

    /// Returns the rows of totals. A method that has no totals gives no rows.
    pub fn totals(&self) -> Rows {
        let totals = self.shown.totals();
        let table = totals.map(|totals| Rc::new(totals) as Rc<dyn document::Rows>);
        Rows::new(table, self.shown.lang)
    }

    /// Repeats the calculation of one of the rows' securities, and returns its working.
    ///
    /// ```
    /// use fairbond::working::Entry;
    /// use fairbond::{Method, Request, evaluate};
    ///
    /// let request = Request::new(Method::Analytics)
    ///     .date("2026-03-31")?
    ///     .file("bond.csv", "id,face,maturity,coupon_rate_pct,ytm_pct\nZERO,1000,2027-03-31,0,25");
    /// let mut factors = Vec::new();
    /// for entry in evaluate(&request).working("ZERO")?.entries {
    ///     match entry {
    ///         Entry::Step { clause, text, .. } => println!("{}: {text}", clause.text),
    ///         Entry::Discounted(table) => factors.push(table.payments[0].factor),
    ///         _ => {}
    ///     }
    /// }
    /// assert!((factors[0] - 1.0 / 1.25).abs() < 1e-12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn working(&self, id: &str) -> Result<Working, WrongCall> {
        let lang = self.shown.lang;
        if let Some(results) = &self.shown.results
            && results.securities().iter().any(|shown| &*shown.id == id)
        {
            return Ok(Working::new(id, &results.whole_trace(id), lang));
        }
        let unknown = Call::NoWorking { id: id.to_owned() };
        Err(WrongCall::new(Issue::error(unknown), lang))
    }

    /// Returns the errors, warnings and notes.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        export::json::diagnostics(&self.shown)
    }

    /// Tells whether anything could not be read or valued.
    pub fn has_errors(&self) -> bool {
        self.shown.has_errors()
    }

    /// Writes the report, with the rows that [`Report::as_shown_in`] gives for this format.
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
