//! What the user is looking at. None of it is part of the case.

use rustc_hash::FxHashSet;

use super::protocol::Pane;
use super::table_state::TableState;
use crate::diagnostics::Lang;
use crate::document::{Knobs, Rows};
use crate::methods::explain::Document;
use crate::methods::{Method, Results};
use crate::model::Text;

#[derive(Default)]
pub struct Focus {
    pub lang: Lang,
    pub method: Method,
    /// The document that the Methods view explains, while that view is open.
    pub document: Option<Document>,
    /// The selected security, or the selected curve while curves are shown.
    pub selected: Option<String>,
    /// The selected curve while securities are shown, and the other way round.
    set_aside: Option<String>,
    /// A security that was just selected or added, and must be brought into the list if not held.
    pub to_reveal: Option<String>,
    /// Whether the list must scroll until the selected row is in sight.
    pub scrolls_to_selection: bool,
    pub shows_overview: bool,
    pub needs_attention_only: bool,
    /// The securities that the user has opened in the reconciliation.
    pub reviewed: FxHashSet<Text>,
    /// Whether the securities that are not held are shown too.
    pub shows_market: bool,
    pub knobs: Knobs,
    /// The sheet that is open in the grid.
    pub sheet: Option<usize>,
    pub list: TableState,
    pub grid: TableState,
}

impl Focus {
    pub fn open_method(&mut self, method: Method, document: Option<Document>) {
        // These two answer for the whole portfolio first.
        self.shows_overview = document.is_none() && matches!(method, Method::Nav | Method::Compare);
        if (self.method == Method::Curve) != (method == Method::Curve) {
            std::mem::swap(&mut self.selected, &mut self.set_aside);
        }
        self.method = method;
        self.document = document;
        self.knobs.clear();
        self.list.reset_to_row(0);
        self.needs_attention_only = false;
        self.scrolls_to_selection = true;
    }

    pub fn select(&mut self, id: String) {
        self.to_reveal = Some(id.clone());
        self.selected = Some(id);
        self.scrolls_to_selection = true;
        self.shows_overview = false;
        self.knobs.clear();
    }

    pub fn table(&mut self, pane: Pane) -> &mut TableState {
        match pane {
            Pane::List => &mut self.list,
            Pane::Grid => &mut self.grid,
        }
    }

    /// Finds the row whose detail is shown.
    pub fn open_row(&self, results: &dyn Results) -> Option<usize> {
        if self.shows_overview || !results.rows_open() {
            return None;
        }
        row_of(results, self.selected.as_deref()?)
    }

    /// Keeps the selection if these results have it, and selects their first row otherwise.
    pub fn settle_selection(&mut self, results: &dyn Results) {
        let selected = self.selected.as_deref();
        if selected.is_some_and(|id| row_of(results, id).is_some()) {
            return;
        }
        let list = results.list();
        let first = (0..list.count()).find_map(|index| list.id(index));
        self.selected = first.map(|id| id.to_string());
    }
}

/// Finds an id's row of the list.
fn row_of(results: &dyn Results, id: &str) -> Option<usize> {
    if results.is_about_securities() {
        let mut securities = results.securities().iter();
        return securities.position(|security| &*security.id == id);
    }
    let list = results.list();
    (0..list.count()).find(|&index| list.id(index).as_deref() == Some(id))
}
