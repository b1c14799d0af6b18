//! A run of bond analytics.

use super::Params;
use super::from_rating::{RatingSpreads, trial_values};
use super::measures::{Measures, measure};
use super::totals::{self, CurrencyTotal};
use crate::diagnostics::{Issue, Trace};
use crate::document::Block;
use crate::methods::{Calculation, Coverage, EachSecurity, Job, Valuations, traced};
use crate::model::portfolio::Portfolio;
use crate::model::{Case, Date, Security};

/// Every bond's measures, and the portfolio's totals.
pub struct Analytics {
    pub(super) bonds: Valuations<Measures>,
    pub(super) totals: Vec<CurrencyTotal>,
    pub(super) issues_of_totals: Vec<Issue>,
    rating_spreads: RatingSpreads,
    pub(super) date: Date,
    params: Params,
}

impl Calculation for Analytics {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let Job { case, date, .. } = job;
        let rating_spreads = RatingSpreads::new(case, date);
        let earlier = earlier.filter(|earlier| !earlier.rating_spreads.has_used_peers());
        let earlier = earlier.map(|earlier| &earlier.bonds);
        let reusable = earlier.filter(|bonds| bonds.has_market_of(case));
        let each_bond = EachSecurity {
            job,
            coverage: Coverage::Bonds,
            stride: 32,
            reusable,
        };
        let bonds = each_bond
            .value(|bond, trace| value_bond(case, &rating_spreads, bond, date, &params, trace))
            .await;
        let portfolio = Portfolio::new(case, date);
        let totals = totals::totals(&portfolio, &bonds);
        Ok(Self {
            bonds,
            issues_of_totals: totals::issues(&portfolio, &totals),
            totals,
            rating_spreads,
            date,
            params,
        })
    }
}

/// Measures a bond from its own price, or else from its rating's spread.
fn value_bond(
    case: &Case,
    rating_spreads: &RatingSpreads,
    bond: &Security,
    date: Date,
    params: &Params,
    trace: &mut Trace,
) -> Result<Measures, Issue> {
    let priced = rating_spreads.with_measure(bond, trace)?;
    let mut measures = measure(case, &priced.bond, date, params, trace)?;
    measures.price_source = priced.source;
    Ok(measures)
}

impl Analytics {
    /// Shows what a bond that has no value would be worth at a few spreads.
    pub(super) fn trial_values(&self, id: &str) -> Vec<Block> {
        let case = self.bonds.case();
        match case.security(id) {
            Some(bond) => trial_values(case, bond, self.date, &self.params),
            None => Vec::new(),
        }
    }

    /// Repeats one bond's calculation with the trace on.
    pub(super) fn working(&self, id: &str) -> Trace {
        let case = self.bonds.case();
        let Some(bond) = case.security(id) else {
            return Trace::on();
        };
        let (_, trace) = traced(bond, |trace| {
            value_bond(
                case,
                &self.rating_spreads,
                bond,
                self.date,
                &self.params,
                trace,
            )
        });
        trace
    }
}
