//! §8.2.2: a pasted table of spreads, which takes the place of the derived one.

use super::{NotchSpread, Origin, SpreadTable};
use crate::diagnostics::Issue;
use crate::methods::ncc::context::Context;
use crate::methods::ncc::inputs::rating_spreads::{PastedSpread, looks_like_percent};
use crate::methods::ncc::words::{Refusal, Warning};

impl SpreadTable {
    /// Takes the rows of the latest date on or before the valuation date, or else the undated ones.
    ///
    /// There is no table if no row is in force.
    pub fn from_pasted(context: &Context, pasted: &[PastedSpread]) -> Result<Option<Self>, Issue> {
        let dates = pasted.iter().map(|row| row.date);
        let known = dates.filter(|date| date.is_none_or(|date| date <= context.date));
        let Some(latest) = known.max() else {
            return Ok(None);
        };
        let mut in_force: Vec<_> = pasted.iter().filter(|row| row.date == latest).collect();
        in_force.sort_by_key(|row| row.notch);
        let rows = one_row_a_notch(&in_force)?;
        Ok(Some(Self::new(rows, doubts(context, &in_force))))
    }

    /// Adds a warning if spreads were pasted but not used, because all are of a later date.
    pub fn with_unused(mut self, pasted: &[PastedSpread]) -> Self {
        if let Some(first) = pasted.first() {
            let warning = Issue::warning(Warning::PastedSpreadsLater).at(first.place.clone());
            self.issues.insert(0, warning);
        }
        self
    }
}

/// Merges the rows that spell one notch in different ways. They must agree.
fn one_row_a_notch(sorted: &[&PastedSpread]) -> Result<Vec<NotchSpread>, Issue> {
    let mut rows = Vec::new();
    for same_notch in sorted.chunk_by(|a, b| a.notch == b.notch) {
        let first = same_notch[0];
        if let Some(other) = same_notch.iter().find(|other| other.spread != first.spread) {
            let conflict = Refusal::PastedSpreadsConflict { notch: first.notch };
            return Err(Issue::error(conflict).at(other.place.clone()));
        }
        rows.push(NotchSpread {
            notch: first.notch,
            origin: Origin::Pasted { date: first.date },
            peers: Vec::new(),
            z: None,
            spread: first.spread,
        });
    }
    Ok(rows)
}

/// Warns of a table that is older than the last monthly revision, or that seems to be in percent.
fn doubts(context: &Context, rows: &[&PastedSpread]) -> Vec<Issue> {
    let Some(widest) = rows.iter().max_by(|a, b| a.spread.0.total_cmp(&b.spread.0)) else {
        return Vec::new();
    };
    let mut warnings = Vec::new();
    let month_end = context.month.last;
    if let Some(date) = widest.date
        && let Some(last_revision) = context.calendar.back_from(month_end).next()
        && date < last_revision
    {
        warnings.push(Warning::PastedSpreadsStale { date, month_end });
    }
    if looks_like_percent(widest.spread) {
        warnings.push(Warning::PastedSpreadsLookLikePercent {
            widest: widest.spread,
        });
    }
    let at_widest = |warning| Issue::warning(warning).at(widest.place.clone());
    warnings.into_iter().map(at_widest).collect()
}
