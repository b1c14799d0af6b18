//! The one function behind every front: files and a method in, results and diagnostics out.

pub mod bond;
#[cfg(test)]
mod promises;
mod report;
mod request;
mod rows;
mod words;
pub mod working;

use std::sync::Arc;

use crate::export::Evaluation;
use crate::inputs::settings::check_settings;
use crate::methods::{Method, Results};
pub use report::Report;
pub use request::{Request, WrongCall};
pub use rows::{Cell, Row, Rows};

use crate::diagnostics::{Issue, Place};
use crate::inputs::words::Run;
use crate::inputs::{Inputs, sample};
use crate::model::Case;
use crate::pace::{Pace, finish};
use crate::tables::assemble::assemble;

/// Reads the request's files and runs its method. Bad input comes back as diagnostics.
///
/// ```
/// use fairbond::{Method, Request, evaluate};
///
/// let request = Request::new(Method::Analytics)
///     .date("2026-03-31")?
///     .file("bond.csv", "id,face,maturity,coupon_rate_pct,ytm_pct\nZERO,1000,2027-03-31,0,25\n");
/// let result = serde_json::to_value(evaluate(&request))?;
/// assert!((result["results"][0]["dirty"].as_f64().unwrap() - 800.0).abs() < 1e-9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn evaluate(request: &Request) -> Report {
    Report::new(finish(evaluate_paced(request, &Pace::unbroken())))
}

pub async fn evaluate_paced(request: &Request, pace: &Pace) -> Evaluation {
    let (mut inputs, mut issues) = load(request, pace).await;
    inputs.settings.extend(
        request
            .settings
            .clone()
            .into_iter()
            .filter(|(key, _)| !key.starts_with("import.")),
    );
    let saved_date = inputs
        .date
        .filter(|_| request.date.is_none() && request.method != Method::Curve);
    issues.extend(saved_date.map(|date| Issue::note(Run::DateFromCase { date })));
    inputs.date = request.date.or(saved_date);
    let mut case = check_settings(&inputs.settings)
        .and(assemble(&inputs.sheets, pace).await)
        .map(|assembly| assembly.case);
    // A file that was refused is part of what is wrong with the case, so that no total claims to be complete.
    if let Ok(case) = &mut case {
        Arc::make_mut(&mut case.market)
            .issues
            .extend(issues.extract_if(.., |issue| issue.is_error()));
    }
    let mut report = run(request.method, &inputs, case, None, pace).await;
    report.lang = request.lang;
    report.issues.splice(..0, issues);
    report
}

async fn load(request: &Request, pace: &Pace) -> (Inputs, Vec<Issue>) {
    if request.files.is_empty() {
        return (sample::inputs(), vec![Issue::note(Run::Sample)]);
    }
    let (mut inputs, mut issues) = (Inputs::default(), Vec::new());
    for (name, bytes) in &request.files {
        match crate::inputs::load::read(name, bytes, &request.settings, pace).await {
            Ok(imported) => {
                issues.extend(imported.issues);
                if !imported.inputs.sheets.is_empty() & (inputs.absorb(imported.inputs) == 0) {
                    issues.push(Issue::note(Run::AlreadyLoaded).at(Place::file(name)));
                }
            }
            Err(stop) => issues.push(stop.into()),
        }
    }
    (inputs, issues)
}

/// Runs a method on a case that was assembled from `inputs`.
pub async fn run(
    method: Method,
    inputs: &Inputs,
    case: Result<Case, Issue>,
    earlier: Option<&dyn Results>,
    pace: &Pace,
) -> Evaluation {
    let mut issues = Vec::new();
    let market_date = case.as_ref().ok().and_then(|case| case.market.latest_date);
    let date = inputs.date.or(market_date);
    if let Some(date) = market_date.filter(|_| inputs.date.is_none() && method != Method::Curve) {
        issues.push(Issue::note(Run::DateFromMarket { date }));
    }
    let outcome = match &case {
        Ok(case) => {
            issues.extend(case.issues().cloned());
            method
                .run(
                    case,
                    if method.needs_date() {
                        date
                    } else {
                        inputs.date
                    },
                    &inputs.settings,
                    pace,
                    earlier,
                )
                .await
        }
        Err(issue) => Err(issue.clone()),
    };
    let results = outcome.map_err(|issue| issues.push(issue)).ok();
    issues.extend(results.iter().flat_map(|results| results.issues()));
    Evaluation::new(
        method,
        date,
        inputs.clone(),
        case.unwrap_or_default(),
        results,
        issues,
    )
}
