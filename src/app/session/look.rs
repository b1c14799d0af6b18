//! Changes of what is shown. None of them touches the case.

use super::protocol::{Look, Pane, Reply};
use super::{Session, Stale, windows};
use crate::document::Rows;
use crate::export::Evaluation;
use crate::methods::Method;
use crate::methods::explain::Document;

impl Session {
    pub(super) fn look(&mut self, look: Look) {
        match look {
            Look::Lang(lang) => {
                (self.lang, self.stale) = (lang, Stale::ALL);
                self.list.forget();
                self.outbox.push(Reply::Question(self.question()));
                self.notify(&[]);
            }
            Look::Dismiss => {
                self.dismissed = self.cautions.len();
                self.notify(&[]);
            }
            Look::Method(method) => self.show(method, None),
            Look::Explain(document) => self.show(document.method(), Some(document)),
            Look::Select(id) => {
                (self.selected, self.overview) = (Some(id), false);
                self.knobs.clear();
                (self.trial, self.stale.list, self.stale.view) = (None, true, true);
            }
            Look::Overview(overview) => {
                (self.overview, self.stale.list, self.stale.view) = (overview, true, true)
            }
            Look::Knob { name, value } => {
                self.knobs.insert(name, value);
                self.stale.view = true;
            }
            Look::OpenSheet(sheet) => self.open_grid(sheet, 0),
            Look::OpenPlace { file, row, column } => self.open_place(&file, row, column.as_deref()),
            Look::Scroll { pane, first } => self.lens(pane).scroll(first),
            Look::Jump(first) => self.lens(Pane::Grid).jump(first),
            Look::Sort { pane, column } => self.lens(pane).sort(column),
            Look::Filter { pane, text } => self.lens(pane).filter(text),
        }
    }

    fn show(&mut self, method: Method, document: Option<Document>) {
        // These two answer for the whole portfolio first.
        self.overview = document.is_none() && matches!(method, Method::Nav | Method::Compare);
        if (self.method == Method::Curve) != (method == Method::Curve) {
            std::mem::swap(&mut self.selected, &mut self.set_aside);
        }
        (self.method, self.document) = (method, document);
        (self.earlier, self.trial, self.cancelled, self.stale) = (None, None, false, Stale::ALL);
        self.knobs.clear();
        self.list.reset(0);
    }

    fn lens(&mut self, pane: Pane) -> &mut super::Lens {
        let (stale, lens) = match pane {
            Pane::List => (&mut self.stale.list, &mut self.list),
            Pane::Grid => (&mut self.stale.grid, &mut self.grid),
        };
        *stale = true;
        lens
    }

    fn open_grid(&mut self, sheet: Option<usize>, first: usize) {
        self.sheet = sheet;
        self.lens(Pane::Grid).reset(first);
    }

    /// The sheet of that file with that row and, if one has it, that column.
    fn open_place(&mut self, file: &str, line: Option<u32>, column: Option<&str>) {
        let of_file = self
            .history
            .inputs
            .sheets
            .iter()
            .enumerate()
            .filter(|(_, sheet)| *sheet.source == *file);
        let candidates = of_file.filter_map(|(place, sheet)| {
            let row = line.map_or(Some(0), |line| {
                sheet.lines.iter().position(|&other| other == line)
            })?;
            Some((windows::locate(sheet, file, column).is_none(), place, row))
        });
        if let Some((_, sheet, row)) = candidates.min() {
            self.open_grid(Some(sheet), row.saturating_sub(2));
        }
    }

    /// Keeps the selected security if these results have it, and takes their first otherwise.
    pub(super) fn settle_selection(&mut self, report: &Evaluation) {
        let Some(list) = report.results.as_deref().map(|results| results.list()) else {
            return;
        };
        let listed = |id: &str| match report.method {
            Method::Curve => (0..list.count()).any(|index| list.id(index).as_deref() == Some(id)),
            Method::Analytics | Method::Stress | Method::Nsd => report
                .case
                .security(id)
                .is_some_and(|security| security.is_bond()),
            _ => report.case.security(id).is_some(),
        };
        if !self.selected.as_deref().is_some_and(listed) {
            self.selected = (list.count() > 0)
                .then(|| list.id(0))
                .flatten()
                .map(|id| id.to_string());
        }
    }
}
