//! Comparison and reconciliation: one row a security, the largest difference first.

mod detail;
mod fields;
mod runs;
#[cfg(test)]
mod tests;
mod totals;

use std::any::Any;
use std::rc::Rc;

use self::fields::Line;
use self::runs::Run;
use super::{Job, Knobs, Outcome, Results, Rows};
use crate::methods::compare::{Comparer, Comparison, Params, Prices, Source, gaps};
use crate::model::settings::Setting;
use crate::model::{Column, Issue, Security, Table, Trace, Value};
use crate::report::document::Block;

/// The three methods' results, and what comparing them gave.
struct Compared {
    comparer: Comparer,
    /// In the order of [`Source::ALL`].
    runs: [Run; 3],
    /// In the order of the case's securities.
    comparisons: Vec<Comparison>,
    /// Places in that order, the largest difference first.
    order: Vec<usize>,
    issues: Vec<Issue>,
}

pub fn settings() -> Vec<Setting> {
    Params::settings()
}

pub async fn run(job: Job<'_>) -> Outcome {
    let comparer = Comparer::new(job.case, job.date, Params::read(job.settings)?);
    let earlier = job.earlier.and_then(|earlier| (earlier as &dyn Any).downcast_ref::<Compared>());
    let method = |source| Run::new(source, job, earlier.map(|earlier| &earlier.runs[source as usize]));
    let runs = [method(Source::Ncc).await, method(Source::Nsd).await, method(Source::Nav).await];
    let mut compared = Compared { comparer, runs, comparisons: Vec::new(), order: Vec::new(), issues: Vec::new() };
    let mut issues: Vec<Issue> = compared.runs.iter().flat_map(Run::general_issues).collect();
    for (place, security) in job.case.securities.iter().enumerate() {
        job.pace.every(32, place, job.case.securities.len()).await;
        let mut trace = Trace::off();
        let comparison = compared.compare(security, &mut trace);
        compared.comparisons.push(comparison);
        issues.append(&mut trace.issues);
    }
    let mut ranked: Vec<_> = compared.comparisons.iter().map(Comparison::rank).enumerate().collect();
    ranked.sort_by(|(_, a), (_, b)| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    compared.order = ranked.into_iter().map(|(place, _)| place).collect();
    Ok(Rc::new(Compared { issues, ..compared }))
}

impl Compared {
    fn prices(&self, security: &Security) -> Prices<'_> {
        Prices(self.runs.each_ref().map(|run| run.price(&security.id)))
    }

    fn compare(&self, security: &Security, trace: &mut Trace) -> Comparison {
        let comparison = self.comparer.compare(security, &self.prices(security), trace);
        trace.issues.extend(self.runs.iter().flat_map(|run| run.warnings(&security.id)).cloned());
        for issue in &mut trace.issues {
            issue.id = Some(security.id.clone());
        }
        comparison
    }

    fn line(&self, place: usize) -> Line<'_> {
        let security = &self.comparer.case.securities[place];
        let values = self.runs.each_ref().map(|run| run.fair_value(&security.id));
        Line { security, values, comparison: &self.comparisons[place] }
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
        let Some(line) = self.comparer.case.place_by_id.get(id).map(|&place| self.line(place)) else {
            return Vec::new();
        };
        detail::blocks(&line, &gaps(&self.prices(line.security), &mut Trace::off()), &self.comparer.params)
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        totals::overview(self)
    }

    fn totals(&self) -> Option<Table> {
        totals::table(self)
    }

    fn listed(&self) -> Vec<&'static str> {
        fields::listed(self.comparer.case.securities.iter().any(|security| !security.is_bond()))
    }
}
