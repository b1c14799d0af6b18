//! The notices above the status bar: what the last action has to say, and the sources' warnings.

use super::Session;
use super::protocol::Reply;
use super::screen::FEWEST_FOLDED;
use crate::diagnostics::{Issue, Msg, Severity};

/// The warnings that the user has put away. They stay in the case and in every export.
#[derive(Default)]
pub struct Dismissed(Vec<Msg>);

impl Dismissed {
    fn contains(&self, issue: &Issue) -> bool {
        let address = issue.message.address();
        self.0.iter().any(|message| message.address() == address)
    }
}

impl Session {
    /// Shows these issues, followed by the sources' warnings that have not been put away.
    pub(super) fn notify(&mut self, issues: &[Issue]) {
        let standing = self
            .source_warnings()
            .filter(|warning| !self.dismissed.contains(warning));
        let notices: Vec<&Issue> = issues.iter().chain(standing).collect();
        let remarks = self.grouped_remarks(&notices, FEWEST_FOLDED);
        self.outbox.push(Reply::Notices(remarks));
    }

    pub(super) fn dismiss_notices(&mut self) {
        let messages = self
            .source_warnings()
            .map(|warning| warning.message.clone());
        self.dismissed = Dismissed(messages.collect());
        self.notify(&[]);
    }

    fn source_warnings(&self) -> impl Iterator<Item = &Issue> {
        let issues = self.inputs().warnings_and_notes();
        issues.filter(|issue| issue.severity == Severity::Warning)
    }
}
