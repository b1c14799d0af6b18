//! Errors, warnings and notes as the page lists them.

use rustc_hash::FxHashSet;

use crate::app::session::Session;
use crate::app::session::protocol::{Look, Remark, View};
use crate::diagnostics::{Issue, Place, Remedy, Show, TableName};
use crate::document::Block;
use crate::export::words::Word;
use crate::inputs::words::Run;
use crate::model::security::ROUBLE;
use crate::model::table_names;

/// So many remarks are listed. The exported files have them all.
pub const MOST_REMARKS: usize = 100;
/// Beside the results, so many remarks of one cause are folded into one.
pub const FEWEST_FOLDED: usize = 4;

impl Session {
    pub(in crate::app::session) fn remark(&self, issue: &Issue) -> Remark {
        let lang = self.focus.lang;
        let needs = issue.remedy.map(Remedy::table);
        let name = self.security_of(issue).and_then(|one| one.name.as_deref());
        Remark {
            severity: issue.severity,
            text: issue.message.words(lang),
            id: issue.id.as_deref().map(str::to_owned),
            place: issue.place.show(lang),
            open: self.link_to(&issue.place),
            needs: needs.map(|TableName(name)| name.to_owned()),
            offers_sample_curve: needs == Some(table_names::CURVES)
                && self.lacks_rouble_curve(issue),
            name: name.map(str::to_owned),
            alike: None,
        }
    }

    /// Makes the command that opens a place, if the place is in one of the case's sheets.
    fn link_to(&self, place: &Place) -> Option<Look> {
        let file = place.file.as_ref()?;
        if self
            .inputs()
            .each_sheet()
            .all(|sheet| sheet.source != *file)
        {
            return None;
        }
        Some(Look::OpenPlace {
            file: file.to_string(),
            row: place.row,
            column: place.column.as_deref().map(str::to_owned),
        })
    }

    /// Whether the case has no rouble curve, and the issue is not about a bond in another currency.
    fn lacks_rouble_curve(&self, issue: &Issue) -> bool {
        let Some(case) = self.runs.case() else {
            return false;
        };
        let security = self.security_of(issue);
        !case.curves().has(ROUBLE) && security.is_none_or(|security| security.in_roubles())
    }

    /// Lists the issues of the whole run and of the open security.
    ///
    /// An overview also has those of what no row opens, such as a deposit.
    pub(super) fn add_remarks(
        &self,
        view: &mut View,
        issues: &[Issue],
        open_id: Option<&str>,
        drawn: &[Block],
    ) {
        let of_sources = self.inputs().warnings_and_notes();
        let in_notices: FxHashSet<usize> =
            of_sources.map(|issue| issue.message.address()).collect();
        let belongs = |issue: &&Issue| match open_id {
            Some(id) => issue.id.as_deref().is_none_or(|about| about == id),
            None => self.security_of(issue).is_none(),
        };
        let own: Vec<&Issue> = issues
            .iter()
            .filter(belongs)
            .filter(|issue| !in_notices.contains(&issue.message.address()))
            .filter(|issue| !has_own_control(issue) && !self.is_drawn(issue, drawn))
            .collect();
        view.remarks = self.grouped_remarks(&own, FEWEST_FOLDED);
    }

    /// Lists every issue of a run, in one remark for each cause.
    pub(super) fn causes(&self, issues: &[Issue]) -> Vec<Remark> {
        let listed = issues.iter().filter(|issue| !has_own_control(issue));
        self.grouped_remarks(&listed.collect::<Vec<_>>(), 1)
    }

    /// Whether the method's own blocks already have this sentence.
    fn is_drawn(&self, issue: &Issue, drawn: &[Block]) -> bool {
        let lang = self.focus.lang;
        drawn.iter().any(|block| match block {
            Block::Alert(alert) => alert.message.words(lang) == issue.message.words(lang),
            _ => false,
        })
    }
}

/// Whether the page says this in the sample's banner, beside the date, or in the list's filter.
fn has_own_control(issue: &Issue) -> bool {
    let is_about_run = matches!(
        issue.message.downcast(),
        Some(
            Run::Sample
                | Run::DateFromCase { .. }
                | Run::DateFromMarket { .. }
                | Run::DateToday { .. }
        )
    );
    is_about_run || matches!(issue.message.downcast(), Some(Word::MarketLeftOut { .. }))
}
