//! A run of bond analytics.

use super::Params;
use super::measures::{Measures, measure};
use super::totals::{self, CurrencyTotal};
use crate::diagnostics::{Issue, Trace};
use crate::methods::{Calculation, Coverage, EachSecurity, Job, Valuations, traced};
use crate::model::Date;
use crate::model::portfolio::Portfolio;

/// Every bond's measures, and the portfolio's totals.
pub struct Analytics {
    pub(super) bonds: Valuations<Measures>,
    pub(super) totals: Vec<CurrencyTotal>,
    pub(super) issues_of_totals: Vec<Issue>,
    date: Date,
    params: Params,
}

impl Calculation for Analytics {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let Job { case, date, .. } = job;
        let earlier = earlier.map(|earlier| &earlier.bonds);
        let reusable = earlier.filter(|bonds| bonds.has_market_of(case));
        let each_bond = EachSecurity {
            job,
            coverage: Coverage::Bonds,
            stride: 32,
            reusable,
        };
        let bonds = each_bond
            .value(|bond, trace| measure(case, bond, date, &params, trace))
            .await;
        let portfolio = Portfolio::new(case, date);
        let totals = totals::totals(&portfolio, &bonds);
        Ok(Self {
            bonds,
            issues_of_totals: totals::issues(&portfolio, &totals),
            totals,
            date,
            params,
        })
    }
}

impl Analytics {
    /// Repeats one bond's calculation with the trace on.
    pub(super) fn working(&self, id: &str) -> Trace {
        let case = self.bonds.case();
        let Some(bond) = case.security(id) else {
            return Trace::on();
        };
        let (_, trace) = traced(bond, |trace| {
            measure(case, bond, self.date, &self.params, trace)
        });
        trace
    }
}
