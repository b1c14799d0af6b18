//! The securities that need attention, in the order that an auditor takes them.

use rustc_hash::FxHashMap;

use super::protocol::Concern;
use crate::diagnostics::{Msg, Severity};
use crate::export::Evaluation;
use crate::model::Text;

pub struct Exception {
    /// Its row of the list.
    pub row: u32,
    pub id: Text,
    pub concern: Concern,
    /// Its first error, or else its first warning.
    pub message: Option<Msg>,
    pub is_held: bool,
}

#[derive(Default)]
pub struct Exceptions {
    in_order: Vec<Exception>,
    index_by_id: FxHashMap<Text, usize>,
}

impl Exceptions {
    /// Lists the held before the market, and each by concern.
    ///
    /// Otherwise the method's own order stands, which in a reconciliation is by size.
    pub fn of(evaluation: &Evaluation) -> Self {
        let Some(results) = evaluation.results.as_deref() else {
            return Self::default();
        };
        let issues = &evaluation.issues;
        let gravest = gravest_issue_by_id(evaluation);
        let mut in_order = Vec::new();
        for (row, security) in results.securities().iter().enumerate() {
            let issue = gravest.get(&security.id).map(|&index| &issues[index]);
            let concern = match issue {
                Some(issue) if issue.is_error() && results.is_valued(&security.id) => {
                    Concern::Faulty
                }
                Some(issue) if issue.is_error() => Concern::NotValued,
                _ if results.is_material(&security.id) => Concern::Material,
                Some(_) => Concern::Warned,
                None => continue,
            };
            in_order.push(Exception {
                row: row as u32,
                id: security.id.clone(),
                concern,
                message: issue.map(|issue| issue.message.clone()),
                is_held: security.is_held(),
            });
        }
        in_order.sort_by_key(|one| (!one.is_held, one.concern));
        let ids = in_order.iter().map(|one| one.id.clone());
        Self {
            index_by_id: ids.zip(0..).collect(),
            in_order,
        }
    }

    pub fn in_order(&self) -> &[Exception] {
        &self.in_order
    }

    /// Finds a security among the exceptions, and gives it with its index.
    pub fn find(&self, id: &str) -> Option<(usize, &Exception)> {
        let index = *self.index_by_id.get(id)?;
        Some((index, &self.in_order[index]))
    }
}

/// Finds the index of each id's first error, or else of its first warning.
fn gravest_issue_by_id(evaluation: &Evaluation) -> FxHashMap<Text, usize> {
    let mut gravest = FxHashMap::default();
    for severity in [Severity::Error, Severity::Warning] {
        for (index, issue) in evaluation.issues.iter().enumerate() {
            if issue.severity == severity
                && let Some(id) = &issue.id
            {
                gravest.entry(id.clone()).or_insert(index);
            }
        }
    }
    gravest
}
