//! Issues grouped by their cause, so that a thousand alike read as one remark with a count.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::app::session::Session;
use crate::app::session::protocol::{Alike, Remark};
use crate::diagnostics::{Issue, Severity};
use crate::model::Security;

/// So many of a group are listed. The exported files have them all.
const MOST_LISTED: usize = 40;

/// Issues of one cause.
#[derive(Default)]
struct Group<'a> {
    /// Those about what is held, or about the whole run.
    own: Vec<&'a Issue>,
    /// Those about securities that serve only as market data.
    market: Vec<&'a Issue>,
}

impl<'a> Group<'a> {
    fn held_first(&self) -> impl Iterator<Item = &'a Issue> {
        self.own.iter().chain(&self.market).copied()
    }

    fn count(&self) -> usize {
        self.own.len() + self.market.len()
    }

    fn severity(&self) -> Option<Severity> {
        self.held_first().next().map(|issue| issue.severity)
    }
}

impl Session {
    /// Words issues, and makes one remark of any `fewest` or more that share a cause.
    ///
    /// What concerns the portfolio comes first, and within that errors, then the commonest causes.
    pub(in crate::app::session) fn grouped_remarks(
        &self,
        issues: &[&Issue],
        fewest: usize,
    ) -> Vec<Remark> {
        let mut groups = self.groups(issues);
        groups.sort_by_key(|group| {
            let size = if group.count() < fewest {
                0
            } else {
                group.count()
            };
            (group.own.is_empty(), group.severity(), Reverse(size))
        });
        let mut remarks = Vec::new();
        for group in &groups {
            let listed = group.held_first().take(MOST_LISTED);
            let listed: Vec<Remark> = listed.map(|issue| self.remark(issue)).collect();
            if group.count() < fewest {
                remarks.extend(listed);
            } else {
                remarks.extend(self.summary(group, listed));
            }
        }
        remarks
    }

    fn groups<'a>(&self, issues: &[&'a Issue]) -> Vec<Group<'a>> {
        let has_positions = self.runs.case().is_some_and(|case| case.has_positions());
        let mut groups: Vec<Group> = Vec::new();
        let mut index_by_cause = FxHashMap::default();
        for &issue in issues {
            let remedy = issue.remedy.map(|remedy| remedy.table());
            let cause = (issue.severity, issue.code(), issue.root_code(), remedy);
            let index = *index_by_cause.entry(cause).or_insert(groups.len());
            if index == groups.len() {
                groups.push(Group::default());
            }
            if has_positions && self.security_of(issue).is_some_and(|one| !one.is_held()) {
                groups[index].market.push(issue);
            } else {
                groups[index].own.push(issue);
            }
        }
        groups
    }

    /// Lets a group's first remark stand for it, with the others folded under it.
    fn summary(&self, group: &Group, listed: Vec<Remark>) -> Option<Remark> {
        let mut seen = FxHashSet::default();
        let securities: Vec<&Security> = group
            .held_first()
            .filter_map(|issue| self.security_of(issue))
            .filter(|security| seen.insert(&*security.id))
            .collect();
        let mut listed = listed.into_iter();
        let first = listed.next()?;
        let alike = Alike {
            count: group.count(),
            securities: securities.len(),
            held: securities.iter().filter(|one| one.is_held()).count(),
            is_market: group.own.is_empty(),
            others: listed.collect(),
        };
        Some(Remark {
            alike: Some(alike),
            ..first
        })
    }

    pub(super) fn security_of(&self, issue: &Issue) -> Option<&Security> {
        Some(self.runs.case()?.security(issue.id.as_deref()?)?)
    }
}
