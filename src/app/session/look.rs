//! Changes of what is shown. None of them touches the case.

use super::protocol::{Look, Pane, Reply};
use super::table_state::TableState;
use super::{Session, Stale, screen};
use crate::methods::Method;
use crate::methods::explain::Document;

/// So many rows stay in sight above the one that a link opens.
const ROWS_ABOVE: usize = 2;

impl Session {
    pub(super) fn look(&mut self, look: Look) {
        match look {
            Look::Lang(lang) => {
                self.focus.lang = lang;
                self.focus.list.forget_order();
                self.stale = Stale::ALL;
                self.outbox.push(Reply::Question(self.question()));
                self.notify(&[]);
            }
            Look::Dismiss => self.dismiss_notices(),
            Look::Method(method) => self.open_method(method, None),
            Look::Explain(document) => self.open_method(document.method(), Some(document)),
            Look::Select(id) => self.select(id),
            Look::Step(rows) => _ = self.step_selection(rows),
            Look::Exception(index) => self.select_exception(index),
            Look::Attention(is_on) => {
                self.focus.needs_attention_only = is_on;
                self.focus.list.forget_order();
                self.table_to_redraw(Pane::List).jump_to(0);
            }
            Look::Overview(shown) => {
                self.focus.shows_overview = shown;
                self.stale.list = true;
                self.stale.view = true;
            }
            Look::Market(shown) => self.set_market_shown(shown),
            Look::Knob { name, value } => {
                self.focus.knobs.insert(name, value);
                self.stale.view = true;
            }
            Look::OpenSheet(sheet) => self.open_sheet_at(sheet, 0),
            Look::OpenPlace { file, row, column } => self.open_place(&file, row, column.as_deref()),
            Look::Scroll { pane, first } => self.table_to_redraw(pane).scroll_to(first),
            Look::Fit { pane, rows } => self.table_to_redraw(pane).fit(rows),
            Look::Reveal(row) => self.table_to_redraw(Pane::Grid).bring_into_sight(row),
            Look::Sort { pane, column } => self.table_to_redraw(pane).cycle_sort(column),
            Look::Filter { pane, text } => self.table_to_redraw(pane).set_filter(text),
        }
    }

    pub(super) fn select(&mut self, id: String) {
        if self.focus.method == Method::Compare && !self.inputs().has_sample() {
            self.focus.reviewed.insert(id.as_str().into());
        }
        self.focus.select(id);
        self.runs.trial = None;
        self.stale.list = true;
        self.stale.view = true;
        self.stale.checklists = true;
    }

    fn select_exception(&mut self, index: usize) {
        let run = self.open_run();
        if let Some(exception) = run.and_then(|run| run.exceptions.in_order().get(index)) {
            self.select(exception.id.to_string());
        }
    }

    fn open_method(&mut self, method: Method, document: Option<Document>) {
        self.focus.open_method(method, document);
        self.runs.leave_method();
        self.stale = Stale::ALL;
        self.notify(&[]);
    }

    pub(super) fn set_market_shown(&mut self, shown: bool) {
        self.focus.shows_market = shown;
        self.runs.rescope(shown);
        self.focus.list.forget_order();
        self.focus.list.jump_to(0);
        self.focus.scrolls_to_selection = true;
        self.stale.shell = true;
        self.stale.causes = true;
        self.stale.list = true;
        self.stale.view = true;
    }

    /// Shows the market if the security that was just selected or added is not held.
    pub(super) fn reveal_security(&mut self) {
        let Some(case) = self.runs.case() else {
            return;
        };
        let Some(id) = self.focus.to_reveal.take() else {
            return;
        };
        let is_market =
            case.has_positions() && case.security(&id).is_some_and(|one| !one.is_held());
        if is_market && !self.focus.shows_market && self.focus.method != Method::Curve {
            self.focus.selected = Some(id);
            self.set_market_shown(true);
        }
    }

    fn table_to_redraw(&mut self, pane: Pane) -> &mut TableState {
        match pane {
            Pane::List => self.stale.list = true,
            Pane::Grid => self.stale.grid = true,
        }
        self.focus.table(pane)
    }

    fn open_sheet_at(&mut self, sheet: Option<usize>, first_row: usize) {
        self.focus.sheet = sheet;
        self.table_to_redraw(Pane::Grid).reset_to_row(first_row);
    }

    /// Opens the file's sheet that has this row, and prefers one that also has this column.
    fn open_place(&mut self, file: &str, line: Option<u32>, column: Option<&str>) {
        let sheets = self.inputs().each_sheet().enumerate();
        let with_row = sheets
            .filter(|(_, sheet)| *sheet.source == *file)
            .filter_map(|(index, sheet)| {
                let row = match line {
                    Some(line) => sheet.lines.iter().position(|&other| other == line)?,
                    None => 0,
                };
                Some((index, sheet, row))
            });
        let best =
            with_row.min_by_key(|(_, sheet, _)| screen::column_named(sheet, column).is_none());
        if let Some((index, _, row)) = best {
            self.open_sheet_at(Some(index), row.saturating_sub(ROWS_ABOVE));
        }
    }
}
