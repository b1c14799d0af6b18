//! A run that lists the case's curves.

use std::sync::Arc;

use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::UndatedRun;
use crate::methods::{Calculation, Job};
use crate::model::Case;
use crate::model::curve::{Curve, CurveNote, Curves};
use crate::model::security::ROUBLE;
use crate::tables::schema::CURVES;

/// Each curve as it stands on the date or, with no date, every day of every curve.
pub struct CurveRates {
    /// By name, then by date.
    pub(super) listed: Vec<Arc<Curve>>,
    pub(super) all: Curves,
    pub(super) issues: Vec<Issue>,
}

impl Calculation for CurveRates {
    type Params = ();
    const NEEDS_SECURITIES: bool = false;
    const RUN_UNDATED: Option<UndatedRun<Self>> = Some(Self::every_day);

    async fn run(job: Job<'_>, (): (), _: Option<&Self>) -> Result<Self, Issue> {
        let all = curves_of(job.case)?;
        let mut trace = Trace::off();
        let mut listed = Vec::new();
        for name in all.0.keys() {
            let curve = all.in_force(name, job.date, &mut trace);
            listed.extend(trace.keep_error(curve));
        }
        Ok(Self {
            listed,
            all,
            issues: trace.issues,
        })
    }
}

impl CurveRates {
    fn every_day(case: &Case) -> Result<Self, Issue> {
        let all = curves_of(case)?;
        let days = all
            .0
            .values()
            .flat_map(|history| history.values().flatten());
        Ok(Self {
            listed: days.cloned().collect(),
            all,
            issues: Vec::new(),
        })
    }

    /// The latest listed day of a curve.
    pub(super) fn latest(&self, name: &str) -> Option<&Curve> {
        let curve = self.listed.iter().rfind(|curve| &*curve.name == name)?;
        Some(curve)
    }
}

fn curves_of(case: &Case) -> Result<Curves, Issue> {
    if case.curves().0.is_empty() {
        let name = ROUBLE.into();
        return Err(Issue::missing(CurveNote::Missing { name }).needs(&CURVES));
    }
    Ok(case.curves().clone())
}
