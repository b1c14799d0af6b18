//! The layout of the results: one row a security, with the largest difference first.

mod conclusion;
mod detail;
mod fields;
mod official;
mod overview;
mod summary;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::fields::Line;
use super::Compared;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Knobs, Rows};
use crate::methods::{BorrowedWorking, Results, Summary};
use crate::model::{Level, Security};

impl Rows for Compared {
    fn columns(&self) -> Vec<Column> {
        let mut columns = fields::columns(self.params().shift());
        columns.extend(conclusion::columns());
        columns.extend(fields::nsd_columns());
        columns
    }

    fn count(&self) -> usize {
        self.ranked.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let line = Line::new(self, &self.ranked[index]);
        let mut row = line.row();
        row.extend(conclusion::cells(&line, self.benchmark));
        row.extend(line.nsd_cells());
        row
    }
}

impl Results for Compared {
    fn securities(&self) -> &[Arc<Security>] {
        &self.ranked
    }

    fn issues(&self) -> Vec<Issue> {
        self.all_issues()
    }

    fn trace(&self, id: &str) -> Trace {
        self.working(id)
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let Some(security) = self.comparisons.case().security(id) else {
            return Vec::new();
        };
        let line = Line::new(self, security);
        detail::blocks(&line, &self.gaps(security), self.params().shift())
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        overview::blocks(self)
    }

    fn totals(&self) -> Option<Table> {
        let totals = self.totals.as_ref()?;
        let mut table = overview::totals_table(totals, self.params().shift());
        conclusion::extend_totals(&mut table, totals, self.benchmark);
        Some(table)
    }

    fn level(&self, id: &str) -> Option<Level> {
        Some(self.comparisons.get(id)?.at_reference.as_ref()?.level)
    }

    fn is_material(&self, id: &str) -> bool {
        let comparison = self.comparisons.get(id);
        let value = comparison.and_then(|comparison| comparison.at_reference.as_ref());
        value.is_some_and(|value| value.is_material() == Some(true))
    }

    fn is_valued(&self, id: &str) -> bool {
        summary::reference(self, id).is_some()
    }

    fn summary(&self) -> Summary {
        summary::summary(self)
    }

    fn borrowed_working(&self, id: &str) -> Vec<BorrowedWorking> {
        let reference = summary::reference(self, id);
        let runs = self.runs.iter();
        runs.filter_map(|(source, run)| run.working(id, Some(source) == reference))
            .collect()
    }

    fn listed(&self) -> Vec<&'static str> {
        let has_shares = self.ranked.iter().any(|security| !security.is_bond());
        fields::listed(has_shares)
    }
}
