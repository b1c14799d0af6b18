//! Saying what a file holds that was not read: totals, remarks and unknown tables.

use super::blocks::Block;
use super::cells::is_figure;
use super::reading::quoted;
use super::{Note, Reading, weak};
use crate::diagnostics::{Issue, Place};

impl Reading<'_> {
    /// Notes the totals and remarks among a block's rows.
    pub(super) fn report_skipped(&mut self, block: &Block) {
        let Some(&row) = block.skipped.first() else {
            return;
        };
        let note = Note::SkippedRows {
            count: block.skipped.len(),
            text: quoted(block.grid.filled(row as usize).next().unwrap_or_default()),
        };
        let place = Place {
            row: Some(block.grid.line(row as usize).number),
            ..Place::file(&block.grid.source)
        };
        self.remark(Issue::note(note).at(place));
    }

    /// Warns of the blocks that were not read. A statement's many other sections share one warning.
    pub(super) fn report_unused(&mut self, known: &[Block], unknown: &[Block]) {
        let is_statement = known.iter().any(weak::is_statement);
        let mut count = 0;
        for block in unknown {
            if !is_statement || weak::may_hold_positions(block) {
                self.report_unknown(block);
            } else if block.header.iter().filter(|cell| !cell.is_empty()).count() > 2 {
                // Two columns are the client's name and the like.
                count += 1;
            }
        }
        if count > 0 {
            self.remark(Issue::warning(Note::OtherSections { count }));
        }
    }

    /// Warns of an unknown block that may be data. One or two lines of figures are only a title.
    fn report_unknown(&mut self, block: &Block) {
        let (Some(&first), Some(&last)) = (block.rows.first(), block.rows.last()) else {
            return;
        };
        let has_figures = |&row: &usize| block.grid.filled(row).any(is_figure);
        if block.header.is_empty() && block.row_indices().filter(has_figures).nth(2).is_none() {
            return;
        }
        let number = |row: usize| block.grid.line(row).number;
        let note = Note::UnknownRows {
            first: number(block.header_row.unwrap_or(first as usize)),
            last: number(last as usize),
        };
        self.remark(Issue::warning(note).at(Place::file(&block.grid.source)));
    }
}
