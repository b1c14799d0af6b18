//! Errors, warnings and notes as the page lists them.

use rustc_hash::FxHashSet;

use crate::app::session::Session;
use crate::app::session::protocol::{Look, Remark, View};
use crate::diagnostics::{Issue, Place, Remedy, Severity, Show, TableName};
use crate::document::Block;
use crate::export::words::Word;
use crate::inputs::words::Run;
use crate::model::security::ROUBLE;
use crate::model::table_names;

/// So many remarks are listed. The exported files have them all.
pub const MOST_REMARKS: usize = 100;

impl Session {
    pub(in crate::app::session) fn remark(&self, issue: &Issue) -> Remark {
        let lang = self.focus.lang;
        let needs = issue.remedy.map(|Remedy::AddRows(table)| table);
        Remark {
            severity: issue.severity,
            text: issue.message.words(lang),
            id: issue.id.as_deref().map(str::to_owned),
            place: issue.place.show(lang),
            open: self.link_to(&issue.place),
            needs: needs.map(|TableName(name)| name.to_owned()),
            offers_sample_curve: needs == Some(table_names::CURVES)
                && self.lacks_rouble_curve(issue),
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
        let security = issue.id.as_deref().and_then(|id| case.security(id));
        !case.curves().has(ROUBLE) && security.is_none_or(|security| security.in_roubles())
    }

    /// Lists the issues of the whole run and of the open security, and apart from them the others'.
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
        let (mut own, mut others): (Vec<&Issue>, Vec<&Issue>) = issues
            .iter()
            .filter(|issue| !in_notices.contains(&issue.message.address()))
            .partition(|issue| issue.id.is_none() || issue.id.as_deref() == open_id);

        own.sort_by_key(|issue| issue.severity);
        own.truncate(MOST_REMARKS);
        own.retain(|issue| !has_own_control(issue) && !self.is_drawn(issue, drawn));
        view.remarks = own.iter().map(|issue| self.remark(issue)).collect();

        others.retain(|issue| issue.severity != Severity::Note);
        others.sort_by_key(|issue| issue.severity);
        view.other_count = others.len();
        others.truncate(MOST_REMARKS);
        view.others = others.iter().map(|issue| self.remark(issue)).collect();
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

/// Whether the page says this in the sample's banner, beside the date, or in the list's checkbox.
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
