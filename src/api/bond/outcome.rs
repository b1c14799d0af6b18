//! What a calculation on one bond gives: a figure or an error, with the warnings of either.

use std::fmt;

use chrono::NaiveDate;

use crate::diagnostics::{Cause, Issue, Lang, Show};
use crate::export::json::Diagnostic;
use crate::model::schedule;

/// A figure, with the warnings that were raised on the way to it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Computed<T> {
    /// What was asked for.
    pub value: T,
    /// What to check before relying on it, such as a rate that looks like a fraction.
    pub warnings: Vec<Diagnostic>,
}

/// What a holder receives on one date, in money.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Payment {
    /// The day that it is due.
    pub date: NaiveDate,
    /// The interest.
    pub coupon: f64,
    /// The face that is repaid, or the whole of a bare amount.
    pub principal: f64,
}

impl Payment {
    pub(super) fn new(payment: &schedule::Payment) -> Self {
        Self {
            date: payment.date,
            coupon: payment.coupon,
            principal: payment.principal,
        }
    }
}

/// A bond's price, unrounded.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Price {
    /// With accrued interest, in money.
    pub dirty: f64,
    /// The accrued interest, in money. Bare amounts have none.
    pub accrued: Option<f64>,
    /// Without accrued interest, in percent of the outstanding face. Bare amounts have none.
    pub clean_pct: Option<f64>,
}

/// The reason why there is no figure.
///
/// ```
/// use fairbond::bond::Bond;
/// use fairbond::Cause;
///
/// let bond = Bond::zero_coupon(-1000.0, "2027-03-31".parse()?);
/// let error = bond.price_from_ytm("2026-03-31".parse()?, 25.0).unwrap_err();
/// assert_eq!((error.cause(), error.code()), (Cause::Unusable, "input.not_positive"));
/// assert_eq!(error.diagnostic().column.as_deref(), Some("face"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    cause: Cause,
    diagnostic: Box<Diagnostic>,
    /// The diagnostic's place in words, which is empty if it has none.
    place: String,
    warnings: Vec<Diagnostic>,
}

impl Error {
    /// Returns the kind of trouble.
    pub fn cause(&self) -> Cause {
        self.cause
    }

    /// Returns the error's stable name, such as `schedule.redeemed`.
    pub fn code(&self) -> &str {
        &self.diagnostic.code
    }

    /// Returns the message, and the value that it is about.
    ///
    /// `file` and `column` name the input table and the column that would hold the value. `row`
    /// counts the flows, or the curve's points, from 1.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.diagnostic
    }

    /// Returns the warnings that were raised before the error, which often explain it.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if !self.place.is_empty() {
            write!(out, "{}: ", self.place)?;
        }
        out.write_str(&self.diagnostic.message)
    }
}

impl std::error::Error for Error {}

/// Puts a calculation's outcome, and the warnings among `issues`, into the caller's language.
pub(super) fn with_warnings<T>(
    outcome: Result<T, Issue>,
    issues: &[Issue],
    lang: Lang,
) -> Result<Computed<T>, Error> {
    // The caller gave the bond no id, so a diagnostic shows none.
    let diagnostic = |issue: &Issue| Diagnostic {
        id: None,
        ..Diagnostic::new(issue, lang)
    };
    let warnings = issues.iter().filter(|issue| !issue.is_error());
    let warnings = warnings.map(diagnostic).collect();
    match outcome {
        Ok(value) => Ok(Computed { value, warnings }),
        Err(issue) => Err(Error {
            cause: issue.cause.unwrap_or(Cause::Unusable),
            diagnostic: Box::new(diagnostic(&issue)),
            place: issue.place.show(lang),
            warnings,
        }),
    }
}
