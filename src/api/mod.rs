//! The one function behind every front: files and a method in, results and diagnostics out.

pub mod bond;
#[cfg(test)]
mod promises;
mod report;
mod request;
mod rows;
mod words;
pub mod working;

pub use report::Report;
pub use request::{Request, WrongCall};
pub use rows::{Cell, Row, Rows};

use crate::diagnostics::Issue;
use crate::export::Evaluation;
use crate::inputs::Inputs;
use crate::inputs::load::Loader;
use crate::inputs::settings::check_settings;
use crate::methods::{Method, Results};
use crate::model::{Case, Date};
use crate::pace::{Pace, finish};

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

async fn evaluate_paced(request: &Request, pace: &Pace) -> Evaluation {
    let inputs = load(request, pace).await;
    let case = inputs.assemble(pace).await.map(|assembly| assembly.case);
    let mut evaluation = run(request.method, &inputs, case, None, None, pace).await;
    evaluation.lang = request.lang;
    evaluation
}

async fn load(request: &Request, pace: &Pace) -> Inputs {
    let mut loader = Loader::new(request.settings.clone());
    for (name, bytes) in &request.files {
        loader.read_unattended(name, bytes, pace).await;
    }
    let mut inputs = loader.into_new_case(request.lang).inputs;
    inputs.given_date = request.date;
    inputs
}

/// Runs a method on the case that was assembled from `inputs`.
///
/// Only the page gives `today`, the date of last resort, and `earlier`, the results from before an
/// edit.
pub async fn run(
    method: Method,
    inputs: &Inputs,
    case: Result<Case, Issue>,
    today: Option<Date>,
    earlier: Option<&dyn Results>,
    pace: &Pace,
) -> Evaluation {
    let case = check_settings(&inputs.settings).and(case);
    let case_date = inputs.valuation_date(case.as_ref().ok(), today);
    let run_date = case_date.filter(|date| date.applies_to(method));
    let date = run_date.map(|chosen| chosen.date);

    let mut issues: Vec<Issue> = inputs.sample_note().into_iter().collect();
    issues.extend(inputs.warnings_and_notes().cloned());
    issues.extend(run_date.and_then(|date| date.note()));
    let outcome = match &case {
        Ok(case) => {
            issues.extend(case.issues().cloned());
            if method == Method::Needs {
                // A position that nothing describes yet is what that method is for.
                issues.retain(|issue| issue.code() != "input.unknown_position");
            }
            if method.needs_date() {
                issues.extend(date.and_then(|date| case.calendar_warning(date)));
            }
            method
                .run(case, date, &inputs.settings, pace, earlier)
                .await
        }
        Err(issue) => {
            issues.extend(inputs.errors().cloned());
            Err(issue.clone())
        }
    };
    match &outcome {
        Ok(results) => issues.extend(results.issues()),
        Err(issue) => issues.push(issue.clone()),
    }

    let case = case.unwrap_or_default();
    // Results with no date of their own, such as every day of a curve, end on the market's last day.
    let date = date.or(case.market.latest_date);
    Evaluation::new(
        method,
        date,
        inputs.dated(case_date),
        case,
        outcome.ok(),
        issues,
    )
}
