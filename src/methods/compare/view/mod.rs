//! Comparison and reconciliation: one row a security, the largest difference first.

mod detail;
mod fields;
#[cfg(test)]
mod tests;
mod totals;

use self::fields::Line;
use super::{Comparer, Comparison, Params, Prices, Source, Step, gaps};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Knobs, Rows};
use crate::methods::fair_value::BorrowedValues;
use crate::methods::{Calculation, Job, Method, Results};
use crate::model::Security;

/// The three methods' results, and what comparing them gave.
pub struct Compared {
    securities: Vec<std::sync::Arc<crate::model::Security>>,
    comparer: Comparer,
    /// In the order of [`Source::ALL`].
    runs: [BorrowedValues; 3],
    /// In the order of the case's securities.
    comparisons: Vec<Comparison>,
    /// Places in that order, the largest difference first.
    order: Vec<usize>,
    issues: Vec<Issue>,
}

impl Calculation for Compared {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let comparer = Comparer::new(job.case, job.date, params);
        let method = |method, source: Source| {
            BorrowedValues::run(
                method,
                source,
                job,
                earlier.map(|earlier| &earlier.runs[source as usize]),
            )
        };
        let runs = [
            method(Method::Ncc, Source::Ncc).await,
            method(Method::Nsd, Source::Nsd).await,
            method(Method::Nav, Source::Nav).await,
        ];
        let mut compared = Compared {
            securities: Vec::new(),
            comparer,
            runs,
            comparisons: Vec::new(),
            order: Vec::new(),
            issues: Vec::new(),
        };
        let mut issues: Vec<Issue> = compared
            .runs
            .iter()
            .flat_map(BorrowedValues::general_issues)
            .cloned()
            .collect();
        for (place, security) in job.case.securities.iter().enumerate() {
            job.pace.every(32, place, job.case.securities.len()).await;
            let mut trace = Trace::off();
            let comparison = compared.compare(security, &mut trace);
            compared.comparisons.push(comparison);
            issues.append(&mut trace.issues);
        }
        let mut ranked: Vec<_> = compared
            .comparisons
            .iter()
            .map(Comparison::rank)
            .enumerate()
            .collect();
        ranked.sort_by(|(_, a), (_, b)| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
        compared.order = ranked.into_iter().map(|(place, _)| place).collect();
        Ok(Compared {
            securities: compared
                .order
                .iter()
                .map(|&place| job.case.securities[place].clone())
                .collect(),
            issues,
            ..compared
        })
    }
}

impl Compared {
    fn prices(&self, security: &Security) -> Prices<'_> {
        Prices(self.runs.each_ref().map(|run| {
            run.fair_value(&security.id).ok_or_else(|| {
                run.refusal(&security.id)
                    .cloned()
                    .unwrap_or_else(|| Issue::error(Step::NotCovered))
            })
        }))
    }

    fn compare(&self, security: &Security, trace: &mut Trace) -> Comparison {
        let comparison = self
            .comparer
            .compare(security, &self.prices(security), trace);
        trace.issues.extend(
            self.runs
                .iter()
                .flat_map(|run| run.warnings(&security.id))
                .cloned(),
        );
        for issue in &mut trace.issues {
            issue.id = Some(security.id.clone());
        }
        comparison
    }

    fn line(&self, place: usize) -> Line<'_> {
        let security = &self.comparer.case.securities[place];
        let values = self.runs.each_ref().map(|run| run.fair_value(&security.id));
        Line {
            security,
            values,
            comparison: &self.comparisons[place],
        }
    }

    /// The largest difference first.
    fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.order.iter().map(|&place| self.line(place))
    }
}

impl Rows for Compared {
    fn columns(&self) -> Vec<Column> {
        fields::columns(&self.comparer.params)
    }

    fn count(&self) -> usize {
        self.order.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        self.line(self.order[index]).row()
    }
}

impl Results for Compared {
    fn securities(&self) -> &[std::sync::Arc<crate::model::Security>] {
        &self.securities
    }

    fn issues(&self) -> Vec<Issue> {
        self.issues.clone()
    }

    fn trace(&self, id: &str) -> Trace {
        let mut trace = Trace::on();
        if let Some(security) = self.comparer.case.security(id) {
            self.compare(security, &mut trace);
            gaps(&self.prices(security), &mut trace);
        }
        trace
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let Some(line) = self
            .comparer
            .case
            .index_by_id
            .get(id)
            .map(|&place| self.line(place))
        else {
            return Vec::new();
        };
        detail::blocks(
            &line,
            &gaps(&self.prices(line.security), &mut Trace::off()),
            &self.comparer.params,
        )
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        totals::overview(self)
    }

    fn totals(&self) -> Option<Table> {
        totals::table(self)
    }

    fn listed(&self) -> Vec<&'static str> {
        fields::listed(
            self.comparer
                .case
                .securities
                .iter()
                .any(|security| !security.is_bond()),
        )
    }
}
