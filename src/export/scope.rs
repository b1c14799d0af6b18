//! Held securities told apart from the market around them, in any method's rows.

use std::rc::Rc;
use std::sync::Arc;

use super::words::Word;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Knobs, Rows};
use crate::methods::{BorrowedWorking, Explained, FairValue, Results, Summary};
use crate::model::schedule::TermsStatus;
use crate::model::{Case, Level, Security};

const TERMS: &str = "terms";
const HELD: &str = "held";

/// Whether an issue concerns only a security that is not held.
pub fn is_about_market(issue: &Issue, case: &Case) -> bool {
    let security = issue.id.as_deref().and_then(|id| case.security(id));
    security.is_some_and(|security| !security.is_held())
}

/// Which of a method's securities are shown, and how.
struct Selection {
    /// How many securities the method gave rows to.
    all: usize,
    /// The shown ones, and the index of each among them all.
    securities: Vec<Arc<Security>>,
    indices: Vec<usize>,
    /// The field `terms` of each shown one, if that column is shown.
    terms: Option<Vec<Option<TermsStatus>>>,
    /// With no positions nobody has said what is held, so the column is empty.
    has_positions: bool,
    has_held_column: bool,
}

impl Selection {
    fn rows_per_security(&self, table: &dyn Rows) -> usize {
        table.count() / self.all.max(1)
    }

    fn columns(&self, table: &dyn Rows) -> Vec<Column> {
        let mut columns = table.columns();
        if self.terms.is_some() {
            columns.push(Column::new(TERMS, Word::Terms));
        }
        if self.has_held_column {
            columns.push(Column::new(HELD, Word::Held));
        }
        columns
    }

    fn count(&self, table: &dyn Rows) -> usize {
        self.indices.len() * self.rows_per_security(table)
    }

    fn row(&self, table: &dyn Rows, index: usize) -> Vec<Value> {
        let height = self.rows_per_security(table);
        let shown = index / height;
        let mut row = table.row(self.indices[shown] * height + index % height);
        if let Some(terms) = &self.terms {
            row.push(terms[shown].into());
        }
        if self.has_held_column && self.has_positions {
            row.push(self.securities[shown].is_held().into());
        } else if self.has_held_column {
            row.push(Value::Empty);
        }
        row
    }
}

/// One of a method's tables, seen through a selection.
struct Selected<'a> {
    table: Box<dyn Rows + 'a>,
    selection: &'a Selection,
}

impl Rows for Selected<'_> {
    fn columns(&self) -> Vec<Column> {
        self.selection.columns(&*self.table)
    }

    fn count(&self) -> usize {
        self.selection.count(&*self.table)
    }

    fn row(&self, index: usize) -> Vec<Value> {
        self.selection.row(&*self.table, index)
    }
}

/// A method's results with the fields `terms` and `held`, and perhaps with only the rows of held securities.
pub struct ScopedResults {
    results: Rc<dyn Results>,
    selection: Selection,
}

impl ScopedResults {
    pub fn new(
        results: Rc<dyn Results>,
        has_positions: bool,
        held_only: bool,
        has_held_column: bool,
    ) -> Self {
        let all = results.securities();
        let indices: Vec<usize> = (0..all.len())
            .filter(|&index| !held_only || all[index].is_held())
            .collect();
        let selection = Selection {
            all: all.len(),
            securities: indices.iter().map(|&index| all[index].clone()).collect(),
            terms: None,
            indices,
            has_positions,
            has_held_column,
        };
        Self { results, selection }
    }

    /// Adds the field `terms`. Unless `always`, it is left out where nothing was checked.
    pub fn with_terms(
        mut self,
        always: bool,
        terms_of: impl Fn(&Security) -> Option<TermsStatus>,
    ) -> Self {
        let shown = self.selection.securities.iter();
        let terms: Vec<_> = shown.map(|security| terms_of(security)).collect();
        let is_any_checked = terms
            .iter()
            .flatten()
            .any(|&status| status != TermsStatus::Unchecked);
        if always || is_any_checked {
            self.selection.terms = Some(terms);
        }
        self
    }
}

impl Rows for ScopedResults {
    fn columns(&self) -> Vec<Column> {
        self.selection.columns(&*self.results)
    }

    fn count(&self) -> usize {
        self.selection.count(&*self.results)
    }

    fn row(&self, index: usize) -> Vec<Value> {
        self.selection.row(&*self.results, index)
    }
}

impl Results for ScopedResults {
    fn securities(&self) -> &[Arc<Security>] {
        &self.selection.securities
    }

    fn listing(&self) -> Option<Box<dyn Rows + '_>> {
        let table = self.results.listing()?;
        Some(Box::new(Selected {
            table,
            selection: &self.selection,
        }))
    }

    fn compact(&self) -> Option<Box<dyn Rows + '_>> {
        let table = self.results.compact()?;
        Some(Box::new(Selected {
            table,
            selection: &self.selection,
        }))
    }

    fn listed(&self) -> Vec<&'static str> {
        let mut keys = self.results.listed();
        if !keys.is_empty() {
            keys.extend([TERMS, HELD]);
        }
        keys
    }

    fn issues(&self) -> Vec<Issue> {
        self.results.issues()
    }

    fn trace(&self, id: &str) -> Trace {
        self.results.trace(id)
    }

    fn whole_trace(&self, id: &str) -> Trace {
        self.results.whole_trace(id)
    }

    fn explained(&self, id: &str, knobs: &Knobs) -> Explained {
        self.results.explained(id, knobs)
    }

    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block> {
        self.results.detail(id, knobs)
    }

    fn overview(&self, knobs: &Knobs) -> Vec<Block> {
        self.results.overview(knobs)
    }

    fn totals(&self) -> Option<Table> {
        self.results.totals()
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        self.results.fair_value(id)
    }

    fn level(&self, id: &str) -> Option<Level> {
        self.results.level(id)
    }

    fn is_material(&self, id: &str) -> bool {
        self.results.is_material(id)
    }

    fn is_valued(&self, id: &str) -> bool {
        self.results.is_valued(id)
    }

    fn summary(&self) -> Summary {
        self.results.summary()
    }

    fn borrowed_working(&self, id: &str) -> Vec<BorrowedWorking> {
        self.results.borrowed_working(id)
    }
}
