//! The page's engine: the case, its history, what is being looked at, and the results so far.
//!
//! It knows nothing of the browser, so it runs in a worker, on the main thread or in a native test.

mod edit;
mod engine;
mod exceptions;
mod export;
mod focus;
mod form;
mod grid;
mod history;
mod intake;
mod jobs;
mod look;
mod notices;
pub mod protocol;
mod runs;
mod screen;
mod table_state;

use std::collections::VecDeque;
use std::sync::Arc;

pub use edit::MEASURES;
pub use engine::Engine;
pub use jobs::Task;

use self::edit::Editor;
use self::focus::Focus;
use self::form::Draft;
use self::history::{History, Reach};
use self::intake::{Intake, Intakes};
use self::jobs::{Done, Job, Work};
use self::notices::Dismissed;
use self::protocol::{Command, Edit, Export, Look, Reply};
use self::runs::{Run, Runs};
use self::screen::Stale;
use super::words::Notice;
use crate::diagnostics::Issue;
use crate::inputs::Inputs;
use crate::inputs::date::ValuationDate;
use crate::model::{Date, settings};
use crate::tables::Sheet;

#[derive(Default)]
struct Session {
    history: History,
    intakes: Intakes,
    /// The bond that is being typed into the form.
    draft: Option<Draft>,
    runs: Runs,
    focus: Focus,
    /// The files that have been asked for, and are not yet written.
    exports: VecDeque<Export>,
    dismissed: Dismissed,
    /// The revision of the case that the reconciliation's report was last written from.
    reported_revision: Option<u32>,
    stale: Stale,
    outbox: Vec<Reply>,
    today: Option<Date>,
    /// Whether a host page wants each run's result object.
    announces: bool,
}

impl Session {
    fn inputs(&self) -> &Inputs {
        &self.history.inputs
    }

    /// Gives the open method's results, once they are ready.
    fn open_run(&self) -> Option<&Run> {
        self.runs.of(self.focus.method)
    }

    fn open_sheet(&self) -> Option<&Arc<Sheet>> {
        self.inputs().sheet(self.focus.sheet?)
    }

    fn valuation_date(&self) -> Option<ValuationDate> {
        self.inputs().valuation_date(self.runs.case(), self.today)
    }

    fn is_importing(&self) -> bool {
        self.intakes.to_read.is_some()
    }

    fn outdates_calculation(&self, command: &Command) -> bool {
        match command {
            Command::Look(Look::Method(_) | Look::Explain(_)) => true,
            // In the Methods view, what runs after the method itself is a trial of the sliders.
            Command::Look(
                Look::Knob { .. } | Look::Select(_) | Look::Step(_) | Look::Exception(_),
            ) => self.focus.document.is_some() && self.open_run().is_some(),
            Command::Look(_) | Command::Export(_) | Command::CopyCells(_) | Command::Resume => {
                false
            }
            _ => true,
        }
    }

    fn handle(&mut self, command: Command) {
        match command {
            Command::Start { today, announce } => {
                self.today = settings::date(&today);
                self.announces = announce;
            }
            Command::Load {
                files,
                date,
                settings,
            } => {
                let settings = settings.into_iter().collect();
                self.intakes
                    .start(Intake::of_new_case(files, date, settings));
            }
            Command::Import(files) => self.intakes.add(files),
            Command::Answer(value) => self.intakes.answer(value),
            Command::Map(step) => self.take_mapping_step(step),
            Command::Form(step) => self.take_form_step(step),
            Command::CopyCells(range) => self.copy_cells(range),
            Command::Cancel => self.cancel(None),
            Command::Resume => self.runs.is_cancelled = false,
            Command::Edit(edit) => self.edit(&edit),
            Command::Undo => {
                if let Some(reach) = self.history.undo() {
                    self.follow_change(reach);
                }
            }
            Command::Redo => {
                if let Some(reach) = self.history.redo() {
                    self.follow_change(reach);
                }
            }
            Command::Look(look) => self.look(look),
            Command::Export(export) => {
                self.runs.is_cancelled = false;
                self.exports.push_back(export);
            }
        }
    }

    fn edit(&mut self, edit: &Edit) {
        let grid = match edit {
            Edit::Cells { range, .. } | Edit::RemoveRows(range) => self.open_grid(*range),
            _ => None,
        };
        let editor = Editor {
            inputs: self.inputs(),
            lang: self.focus.lang,
        };
        let change = editor.change(edit, grid);
        self.stale.grid = true;
        match change {
            Ok(Some(change)) => {
                let reach = self.history.commit(change);
                self.follow_change(reach);
                self.show_edit(edit);
            }
            Ok(None) => {}
            Err(issue) => self.notify(&[issue]),
        }
    }

    /// Turns the page to what an edit has made, or away from what it has removed.
    fn show_edit(&mut self, edit: &Edit) {
        match edit {
            Edit::NewTable { .. } => {
                let last = self.inputs().each_sheet().count().checked_sub(1);
                self.look(Look::OpenSheet(last));
            }
            Edit::AddRow { .. } => self.focus.grid.reset_to_row(usize::MAX),
            Edit::Clear | Edit::Sample => self.show_fresh_case(),
            Edit::RemoveSheet { .. } => self.focus.sheet = None,
            _ => {}
        }
    }

    /// Shows a case that has just replaced another, and so has no unsaved work in it.
    fn show_fresh_case(&mut self) {
        self.history.mark_saved();
        self.focus.reviewed.clear();
        self.focus.sheet = None;
        self.set_market_shown(false);
    }

    /// Drops the results that a change of the inputs has outdated, and redraws the page.
    fn follow_change(&mut self, reach: Reach) {
        self.runs
            .outdate(reach, &self.history.inputs, self.focus.method);
        // An edited row keeps its position in a sorted grid, as it does in Excel.
        if reach == Reach::Tables {
            self.focus.grid.forget_order();
        }
        self.stale = Stale::ALL;
        self.notify(&[]);
    }

    fn cancel(&mut self, running: Option<Task>) {
        if running == Some(Task::Import) || self.intakes.waiting.is_some() {
            self.intakes.waiting = None;
            self.outbox.push(Reply::Question(None));
            self.outbox.push(Reply::Taken(false));
        } else if running == Some(Task::Calculate) {
            self.stop_calculating();
        }
    }

    fn stop_calculating(&mut self) {
        self.exports.clear();
        self.runs.is_cancelled = true;
        self.stale = Stale::ALL;
    }

    fn report_trap(&mut self) {
        self.stop_calculating();
        self.outbox.push(Reply::Taken(false));
        self.notify(&[Issue::error(Notice::Trapped)]);
    }
}
