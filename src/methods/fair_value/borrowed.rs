//! One method's fair values, as another method starts from them.
//!
//! Whatever the first method said of a price is passed on with that price.

use rustc_hash::{FxHashMap, FxHashSet};

use super::FairValue;
use crate::diagnostics::Trace;
use crate::diagnostics::{Issue, Lang, Message, Msg, Severity};
use crate::methods::{BorrowedWorking, Job, Method, Outcome};
use crate::model::portfolio::Contribution;
use crate::model::{Money, Text};

/// A run of a fair value method, with its issues sorted by what they bear on.
pub struct BorrowedValues {
    method: Method,
    outcome: Outcome,
    /// For each security with no price, the error that stopped it.
    refusals: FxHashMap<Text, Issue>,
    /// For each security with a price, what the method said of it.
    warnings: FxHashMap<Text, Vec<Issue>>,
    general: Vec<Issue>,
}

impl BorrowedValues {
    /// Runs `method`. Its warnings will be shown under `label`.
    pub async fn run(
        method: Method,
        label: impl Into<Msg>,
        job: Job<'_>,
        earlier: Option<&Self>,
    ) -> Self {
        let Job {
            case,
            date,
            settings,
            pace,
        } = job;
        let label = label.into();
        let earlier = earlier.and_then(|earlier| earlier.outcome.as_deref().ok());
        let outcome = Box::pin(method.run(case, Some(date), settings, pace, earlier)).await;
        let issues = outcome
            .as_ref()
            .map(|results| results.issues())
            .unwrap_or_default();
        let mut borrowed = Self {
            method,
            outcome,
            refusals: FxHashMap::default(),
            warnings: FxHashMap::default(),
            general: Vec::new(),
        };
        // The case's own issues are reported once, by whoever runs the outer method.
        let of_case: FxHashSet<usize> =
            case.issues().map(|issue| issue.message.address()).collect();
        let count = issues.len();
        for (done, issue) in issues.into_iter().enumerate() {
            pace.every(1024, done, count).await;
            match issue.id.clone().filter(|id| case.security(id).is_some()) {
                // A warning on a price that was never reached says nothing of any figure here.
                Some(id) if borrowed.fair_value(&id).is_none() => {
                    if issue.is_error() {
                        borrowed.refusals.entry(id).or_insert(issue);
                    }
                }
                _ if of_case.contains(&issue.message.address()) => {}
                Some(id) => borrowed
                    .warnings
                    .entry(id)
                    .or_default()
                    .push(attributed(&label, issue)),
                None => borrowed.general.push(attributed(&label, issue)),
            }
        }
        borrowed
    }

    /// The error that stopped the whole run, if one did.
    pub fn failure(&self) -> Option<&Issue> {
        self.outcome.as_ref().err()
    }

    /// What the method adds to net assets besides securities, if it ran.
    pub fn other_items(&self) -> Option<Vec<Contribution<Money>>> {
        Some(self.outcome.as_ref().ok()?.other_items())
    }

    pub fn fair_value(&self, id: &str) -> Option<&FairValue> {
        self.outcome.as_ref().ok()?.fair_value(id)
    }

    /// Repeats the calculation of a security's price with the trace on, if it has a price.
    pub fn working(&self, id: &str, is_basis: bool) -> Option<BorrowedWorking> {
        self.fair_value(id)?;
        Some(BorrowedWorking {
            method: self.method,
            trace: self.outcome.as_ref().ok()?.trace(id),
            is_basis,
        })
    }

    /// Why a security has no price. There is no reason if the method does not cover it.
    pub fn refusal(&self, id: &str) -> Option<&Issue> {
        self.failure().or(self.refusals.get(id))
    }

    /// What the method said of one security's price.
    pub fn warnings(&self, id: &str) -> &[Issue] {
        self.warnings.get(id).map_or(&[], Vec::as_slice)
    }

    /// Adds the warnings on a price to a trace, less any that the trace already has.
    pub fn pass_on_warnings(&self, id: &str, trace: &mut Trace) {
        for warning in self.warnings(id) {
            if !trace.issues.iter().any(|known| repeats(warning, known)) {
                trace.raise(warning.clone());
            }
        }
    }

    /// The same warnings under a further label, for a price that another security's value rests on.
    pub fn warnings_under(&self, id: &str, label: impl Into<Msg>) -> Vec<Issue> {
        let label = label.into();
        let relabel = |warning: &Issue| attributed(&label, warning.clone());
        self.warnings(id).iter().map(relabel).collect()
    }

    /// What the method said of the run as a whole.
    pub fn general_issues(&self) -> &[Issue] {
        &self.general
    }
}

/// Puts an issue under the method's name.
///
/// An error that leaves every price standing, such as one in a deposit, is only a warning here.
fn attributed(label: &Msg, issue: Issue) -> Issue {
    let severity = if issue.is_error() {
        Severity::Warning
    } else {
        issue.severity
    };
    let method = label.clone();
    issue
        .with_severity(severity)
        .reworded(|message| Attributed { method, message }.into())
}

/// Whether a borrowed warning only says again what the borrower found, as of a stale curve.
fn repeats(borrowed: &Issue, own: &Issue) -> bool {
    let original = borrowed.message.downcast::<Attributed>();
    original.is_some_and(|original| original.message.kind() == own.message.kind())
}

/// A method's own message, under the method's name. It keeps its code.
#[derive(Debug)]
struct Attributed {
    method: Msg,
    message: Msg,
}

impl Message for Attributed {
    fn words(&self, lang: Lang) -> String {
        format!("{}: {}", self.method.words(lang), self.message.words(lang))
    }

    fn code(&self) -> Option<&str> {
        self.message.code()
    }
}
