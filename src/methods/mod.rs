//! The published methods. Each knows `model` and `math`, and has no text and no input or output.

pub mod analytics;
pub mod compare;
pub mod fair_value;
pub mod nav;
pub mod ncc;
pub mod nsd;
pub mod stress;

use crate::model::{Issue, Security, Trace};

/// One security's result, with what was raised on the way to it.
#[derive(Clone, Debug)]
pub struct Valued<T> {
    pub result: Option<T>,
    /// Warnings and notes, then the error if there is no result.
    pub issues: Vec<Issue>,
}

impl<T> Valued<T> {
    /// Runs `value` with the trace off, unless the security has an unreadable row.
    pub fn of(security: &Security, value: impl FnOnce(&mut Trace) -> Result<T, Issue>) -> Self {
        let (result, trace) = run(security, Trace::off(), value);
        Self { result, issues: trace.issues }
    }
}

/// Runs `value` with the trace on. An error is the last of the trace's issues.
pub fn traced<T>(security: &Security, value: impl FnOnce(&mut Trace) -> Result<T, Issue>) -> (Option<T>, Trace) {
    run(security, Trace::on(), value)
}

fn run<T>(
    security: &Security,
    mut trace: Trace,
    value: impl FnOnce(&mut Trace) -> Result<T, Issue>,
) -> (Option<T>, Trace) {
    let result = security.readable().and_then(|()| value(&mut trace)).map_err(|error| trace.raise(error)).ok();
    for issue in &mut trace.issues {
        issue.id = Some(security.id.clone());
    }
    (result, trace)
}
