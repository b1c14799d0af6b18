//! The session's state, put into words for the page.

mod causes;
mod checklists;
mod data_panel;
mod list;
mod remarks;
mod sections;
mod sheet_cards;
mod shell;
mod view;
mod windows;

use std::mem::take;

pub use remarks::FEWEST_FOLDED;
pub use sections::sections;
pub use windows::{SheetRows, column_named};

use super::Session;
use super::protocol::{Pane, Reply, View};
use crate::diagnostics::Lang;
use crate::export::{Evaluation, Reader};

/// The parts of the page that are out of date.
#[derive(Clone, Copy, Default)]
pub struct Stale {
    pub shell: bool,
    pub grid: bool,
    pub list: bool,
    pub view: bool,
    pub causes: bool,
    pub checklists: bool,
    /// The result object that a host page listens for.
    pub results: bool,
}

impl Stale {
    pub const ALL: Self = Self {
        shell: true,
        grid: true,
        list: true,
        view: true,
        causes: true,
        checklists: true,
        results: true,
    };
}

impl Session {
    /// Gives what has changed on the page. Results are sent once they are ready.
    pub(super) fn replies(&mut self) -> Vec<Reply> {
        self.reveal_security();
        let mut replies = take(&mut self.outbox);
        if take(&mut self.stale.shell) {
            replies.push(Reply::Shell(self.shell()));
        }
        if take(&mut self.stale.grid) {
            replies.push(Reply::Window(Pane::Grid, self.grid_window()));
        }
        let Some(run) = self.open_run().cloned() else {
            if self.runs.is_cancelled && take(&mut self.stale.view) {
                replies.push(Reply::Window(Pane::List, None));
                replies.push(Reply::Causes(Vec::new()));
                replies.push(Reply::View(View {
                    cancelled: true,
                    ..View::default()
                }));
            }
            return replies;
        };
        if take(&mut self.stale.list) {
            if let Some(results) = run.shown.results.as_deref() {
                self.focus.settle_selection(results);
            }
            replies.push(Reply::Window(Pane::List, self.list_window(&run)));
        }
        if take(&mut self.stale.view) {
            replies.push(Reply::View(self.view_beside_form(&run)));
        }
        if take(&mut self.stale.causes) {
            replies.push(Reply::Causes(self.causes(&run.shown.issues)));
        }
        if take(&mut self.stale.checklists) {
            replies.push(Reply::Checklists(self.checklists()));
        }
        if take(&mut self.stale.results)
            && self.announces
            && let Ok(json) = result_object(&run.whole, self.focus.lang)
        {
            replies.push(Reply::Results(json));
        }
        replies
    }
}

/// Writes the object that `evaluate` would give.
fn result_object(whole: &Evaluation, lang: Lang) -> serde_json::Result<String> {
    /// Past so many rows `results` is null, and a host that wants them calls `evaluate`.
    const MOST_ROWS: usize = 20_000;
    let mut evaluation = whole.for_reader(Reader::Program);
    evaluation.lang = lang;
    let row_count = evaluation
        .results
        .as_ref()
        .map_or(0, |results| results.count());
    if row_count <= MOST_ROWS {
        return serde_json::to_string(&evaluation);
    }
    evaluation.results = None;
    let mut object = serde_json::to_value(evaluation)?;
    object["results"] = serde_json::Value::Null;
    Ok(object.to_string())
}
