//! The driver that every method runs under. It reads the settings, paces the loop over securities,
//! and reuses the results that an edit left standing.

use std::rc::Rc;
use std::sync::Arc;

use super::Results;
use super::words::RunError;
use crate::diagnostics::{Issue, Trace};
use crate::model::linker::LinkerParams;
use crate::model::schedule::TermsParams;
use crate::model::settings::{Parameters, Settings};
use crate::model::{Case, Date, Security};
use crate::pace::Pace;
use crate::tables::schema;
use crate::tables::schema::Schema;

/// What a method is run on.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub case: &'a Case,
    pub date: Date,
    pub settings: &'a Settings,
    pub pace: &'a Pace,
}

/// A method, as the type of its results. Each method's folder implements this once.
pub trait Calculation: Results + Sized {
    /// The method's settings.
    type Params: Parameters;

    /// The input tables that only this method reads.
    const TABLES: &'static [&'static Schema] = &[];

    /// Whether a case with no securities is an error.
    const NEEDS_SECURITIES: bool = true;

    /// What the method does when no date is given, if it can do without one.
    const RUN_UNDATED: Option<UndatedRun<Self>> = None;

    /// Runs the method. `earlier` is its run on the same date and settings, before an edit of the case.
    ///
    /// An error here stops the whole run. What stops one security is among the results' issues.
    async fn run(job: Job<'_>, params: Self::Params, earlier: Option<&Self>)
    -> Result<Self, Issue>;
}

pub type UndatedRun<M> = fn(&Case) -> Result<M, Issue>;

/// The error for a case with nothing in it to value.
pub fn no_securities() -> Issue {
    Issue::missing(RunError::NoSecurities).needs(&schema::SECURITIES)
}

/// Runs a method, after checking that the case has what every run of it needs.
pub async fn run<M: Calculation>(
    case: &Case,
    date: Option<Date>,
    settings: &Settings,
    pace: &Pace,
    earlier: Option<&M>,
) -> Result<M, Issue> {
    if M::NEEDS_SECURITIES && case.securities.is_empty() {
        return Err(no_securities());
    }
    match (date, M::RUN_UNDATED) {
        (Some(date), _) => {
            let case = &Case {
                inflation: LinkerParams::read(settings)?.inflation(),
                valuation_date: Some(date),
                terms_check: TermsParams::read(settings)?.check,
                ..case.clone()
            };
            let job = Job {
                case,
                date,
                settings,
                pace,
            };
            M::run(job, M::Params::read(settings)?, earlier).await
        }
        (None, Some(run_undated)) => run_undated(case),
        (None, None) => Err(Issue::missing(RunError::NoDate)),
    }
}

/// One security's result, with what was raised on the way to it.
#[derive(Clone, Debug)]
pub struct Valued<T> {
    pub result: Option<T>,
    /// Warnings and notes, then the error if there is no result.
    pub issues: Vec<Issue>,
}

impl<T> Valued<T> {
    /// Runs `value` with the trace off, unless the security has an unreadable row.
    ///
    /// A method that reads ratings checks those itself.
    pub fn compute(
        security: &Security,
        value: impl FnOnce(&mut Trace) -> Result<T, Issue>,
    ) -> Self {
        let (result, trace) = value_with(Trace::off(), security, value);
        Self {
            result,
            issues: trace.issues,
        }
    }
}

/// Runs `value` with the trace on. An error is the last of the trace's issues.
pub fn traced<T>(
    security: &Security,
    value: impl FnOnce(&mut Trace) -> Result<T, Issue>,
) -> (Option<T>, Trace) {
    value_with(Trace::on(), security, value)
}

fn value_with<T>(
    mut trace: Trace,
    security: &Security,
    value: impl FnOnce(&mut Trace) -> Result<T, Issue>,
) -> (Option<T>, Trace) {
    let outcome = security
        .readable_but_for_ratings()
        .and_then(|()| value(&mut trace));
    let result = trace.keep_error(outcome);
    for issue in &mut trace.issues {
        issue.id = Some(security.id.clone());
    }
    (result, trace)
}

/// Which securities a method gives a row to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    Bonds,
    BondsAndShares,
}

/// The driver's loop over a case's securities.
pub struct EachSecurity<'a, T> {
    pub job: Job<'a>,
    pub coverage: Coverage,
    /// How many securities are valued between two places to pause: about a millisecond's worth.
    pub stride: usize,
    /// An earlier run, if everything that its securities share is unchanged.
    ///
    /// Unchanged securities keep their `Arc`, so their results are reused.
    pub reusable: Option<&'a Valuations<T>>,
}

impl<T> EachSecurity<'_, T> {
    /// Values each security with the trace off.
    pub async fn value(
        self,
        value: impl Fn(&Security, &mut Trace) -> Result<T, Issue>,
    ) -> Valuations<T> {
        self.value_slowly(async |security| {
            Valued::compute(security, |trace| value(security, trace))
        })
        .await
    }

    /// Values each security by work that is long enough to need pauses of its own.
    pub async fn value_slowly(
        self,
        mut value: impl AsyncFnMut(&Security) -> Valued<T>,
    ) -> Valuations<T> {
        let Job { case, pace, .. } = self.job;
        let mut securities = Vec::new();
        let mut values = Vec::new();
        let mut row_of_security = vec![None; case.securities.len()];
        for (index, security) in case.securities.iter().enumerate() {
            if self.coverage == Coverage::Bonds && !security.is_bond() {
                continue;
            }
            let valued = match self
                .reusable
                .and_then(|earlier| earlier.unchanged(index, security))
            {
                Some(valued) => valued,
                None => {
                    pace.every(self.stride, values.len(), case.securities.len())
                        .await;
                    Rc::new(value(security).await)
                }
            };
            row_of_security[index] = Some(values.len());
            securities.push(security.clone());
            values.push(valued);
        }
        Valuations {
            case: case.clone(),
            securities,
            values,
            row_of_security,
        }
    }
}

/// A method's result for each security that it covers, in the order of the case.
pub struct Valuations<T> {
    case: Case,
    securities: Vec<Arc<Security>>,
    values: Vec<Rc<Valued<T>>>,
    /// By index in the case.
    row_of_security: Vec<Option<usize>>,
}

impl<T> Valuations<T> {
    pub fn case(&self) -> &Case {
        &self.case
    }

    pub fn securities(&self) -> &[Arc<Security>] {
        &self.securities
    }

    pub fn count(&self) -> usize {
        self.securities.len()
    }

    /// A security and its result, by their place among the rows.
    pub fn row(&self, row: usize) -> (&Security, Option<&T>) {
        (&self.securities[row], self.values[row].result.as_ref())
    }

    pub fn rows(&self) -> impl Iterator<Item = (&Security, Option<&T>)> {
        (0..self.count()).map(|row| self.row(row))
    }

    /// The result of the security with this id, if it has one.
    pub fn get(&self, id: &str) -> Option<&T> {
        let row = self.row_of_security[*self.case.index_by_id.get(id)?]?;
        self.values[row].result.as_ref()
    }

    /// What was raised, security by security.
    pub fn issues(&self) -> impl Iterator<Item = Issue> {
        self.values
            .iter()
            .flat_map(|valued| valued.issues.iter().cloned())
    }

    /// Whether `case` has the very market data that these results were computed on.
    pub fn has_market_of(&self, case: &Case) -> bool {
        Arc::ptr_eq(&self.case.market, &case.market)
    }

    fn unchanged(&self, index: usize, security: &Arc<Security>) -> Option<Rc<Valued<T>>> {
        let row = (*self.row_of_security.get(index)?)?;
        Arc::ptr_eq(&self.securities[row], security).then(|| self.values[row].clone())
    }
}
