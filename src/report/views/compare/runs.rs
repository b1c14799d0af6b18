//! One method's run, with its issues sorted into reasons for a missing price and warnings on a price.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::methods::compare::{Source, Step};
use crate::methods::fair_value::FairValue;
use crate::model::{Issue, Severity, Text};
use crate::report::views::{Job, Outcome, nav, ncc, nsd};
use crate::text::compare::Attributed;

pub struct Run {
    outcome: Outcome,
    /// For each security with no price, the error that stopped it.
    refusals: FxHashMap<Text, Issue>,
    /// For each security with a price, what the method said of it.
    warnings: FxHashMap<Text, Vec<Issue>>,
    general: Vec<Issue>,
}

impl Run {
    pub async fn new(source: Source, job: Job<'_>, earlier: Option<&Self>) -> Self {
        let job = Job { earlier: earlier.and_then(|earlier| earlier.outcome.as_deref().ok()), ..job };
        let outcome = match source {
            Source::Ncc => ncc::run(job).await,
            Source::Nsd => nsd::run(job).await,
            Source::Nav => nav::run(job).await,
        };
        let issues = outcome.as_ref().map(|results| results.issues()).unwrap_or_default();
        let mut run = Self { outcome, refusals: Default::default(), warnings: Default::default(), general: Vec::new() };
        // The caller reports the case's own issues.
        let of_case: FxHashSet<usize> = job.case.issues().map(|issue| issue.message.address()).collect();
        let count = issues.len();
        for (done, issue) in issues.into_iter().enumerate() {
            job.pace.every(1024, done, count).await;
            match issue.id.clone().filter(|id| job.case.security(id).is_some()) {
                // A warning on a price that was never reached says nothing of any figure here.
                Some(id) if run.fair_value(&id).is_none() => {
                    if issue.is_error() {
                        run.refusals.entry(id).or_insert(issue);
                    }
                }
                _ if of_case.contains(&issue.message.address()) => {}
                Some(id) => run.warnings.entry(id).or_default().push(attributed(source, issue)),
                None => run.general.push(attributed(source, issue)),
            }
        }
        run
    }

    pub fn fair_value(&self, id: &str) -> Option<&FairValue> {
        self.outcome.as_ref().ok()?.fair_value(id)
    }

    pub fn price(&self, id: &str) -> Result<&FairValue, Issue> {
        let why = || self.outcome.as_ref().err().or(self.refusals.get(id)).cloned();
        self.fair_value(id).ok_or_else(|| why().unwrap_or_else(|| Issue::error(Step::NotCovered)))
    }

    pub fn warnings(&self, id: &str) -> &[Issue] {
        self.warnings.get(id).map_or(&[], Vec::as_slice)
    }

    pub fn general_issues(&self) -> Vec<Issue> {
        self.general.clone()
    }
}

/// An error that leaves every price standing, such as one in a deposit, is only a warning here.
fn attributed(source: Source, issue: Issue) -> Issue {
    let message = Attributed { source, message: issue.message }.into();
    Issue { severity: issue.severity.max(Severity::Warning), message, ..issue }
}
