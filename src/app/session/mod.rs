//! The page's engine: the case, its history, what is being looked at, and the results so far.
//!
//! It knows nothing of the browser, so it runs in a worker, on the main thread or in a native test.

mod edit;
mod engine;
mod export;
mod history;
mod intake;
mod jobs;
mod lens;
mod look;
pub mod protocol;
mod sample;
mod screen;
mod windows;

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

pub use edit::MEASURES;
pub use engine::Engine;
pub use jobs::Task;

use self::edit::Editor;
use self::history::{History, Reach};
use self::intake::Intake;
use self::jobs::{Done, Job, Work};
use self::lens::Lens;
use self::protocol::{Command, Edit, Export, Look, Pane, Reply, View};
use super::words::Said;
use crate::diagnostics::{Issue, Lang};
use crate::document::Knobs;
use crate::export::Evaluation;
use crate::inputs::Inputs;
use crate::methods::Method;
use crate::methods::explain::{Document, Trial};
use crate::model::settings::Settings;
use crate::model::{Date, settings};
use crate::tables::Sheet;
use crate::tables::assemble::Assembly;

/// The parts of the page that are out of date.
#[derive(Clone, Copy, Default)]
struct Stale {
    shell: bool,
    grid: bool,
    list: bool,
    view: bool,
    results: bool,
}

impl Stale {
    const ALL: Self = Self {
        shell: true,
        grid: true,
        list: true,
        view: true,
        results: true,
    };
}

#[derive(Default)]
struct Session {
    history: History,
    revision: u32,
    saved_revision: u32,
    today: Date,
    announce: bool,

    /// Files to read, and files that wait for an answer.
    reading: Option<Intake>,
    asking: Option<Intake>,
    /// The date and settings of a host page's case, whose files are being read.
    loading: Option<(Option<String>, Settings)>,
    /// What the imports warned of, and how many of those warnings the user has put away.
    cautions: Vec<Issue>,
    dismissed: usize,
    exports: VecDeque<Export>,

    assembly: Option<Result<Assembly, Issue>>,
    reports: BTreeMap<Method, Rc<Evaluation>>,
    /// The open method's results from before the last edits of single cells.
    earlier: Option<Rc<Evaluation>>,
    /// The open method run again with the Methods view's rating.
    trial: Option<(Trial, Rc<Evaluation>)>,
    cancelled: bool,

    lang: Lang,
    method: Method,
    document: Option<Document>,
    selected: Option<String>,
    /// The chosen curve while securities are shown, and the chosen security while curves are.
    set_aside: Option<String>,
    overview: bool,
    knobs: Knobs,
    sheet: Option<usize>,
    list: Lens,
    grid: Lens,

    stale: Stale,
    outbox: Vec<Reply>,
}

impl Session {
    fn report(&self) -> Option<&Rc<Evaluation>> {
        self.reports.get(&self.method)
    }

    fn open_sheet(&self) -> Option<&Arc<Sheet>> {
        self.history.inputs.sheets.get(self.sheet?)
    }

    fn issues(&self) -> &[Issue] {
        self.report().map_or(&[], |report| &report.issues)
    }

    /// The user's date, else a board's trading day, else the market data's latest, else today.
    fn date(&self) -> (Date, Option<Said>) {
        if let Some(date) = self.history.inputs.date {
            return (date, None);
        }
        let case = self
            .assembly
            .iter()
            .flatten()
            .map(|assembly| &assembly.case)
            .next();
        let priced = case.and_then(|case| {
            case.securities
                .iter()
                .filter_map(|security| security.record.date("price_date"))
                .max()
        });
        match (priced, case.and_then(|case| case.market.latest_date)) {
            (Some(date), _) => (date, Some(Said::DateOfPrices)),
            (None, Some(date)) => (date, Some(Said::DateOfMarket)),
            (None, None) => (self.today, Some(Said::DateToday)),
        }
    }

    fn is_importing(&self) -> bool {
        self.reading.is_some()
    }

    fn outdates_calculation(&self, command: &Command) -> bool {
        match command {
            Command::Look(Look::Method(_) | Look::Explain(_)) => true,
            Command::Look(Look::Knob { .. } | Look::Select(_)) => {
                self.document.is_some() && self.report().is_some()
            }
            Command::Look(_) | Command::Export(_) | Command::Resume => false,
            _ => true,
        }
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Start { today, announce } => {
                (self.today, self.announce) = (settings::date(&today).unwrap_or_default(), announce)
            }
            Command::Load {
                files,
                date,
                settings,
            } => {
                let mut intake = Intake::of(files);
                intake.answers = settings
                    .iter()
                    .filter(|(key, _)| key.starts_with("import."))
                    .cloned()
                    .collect();
                self.loading = Some((
                    date,
                    settings
                        .into_iter()
                        .filter(|(key, _)| !key.starts_with("import."))
                        .collect(),
                ));
                (self.reading, self.asking) = (Some(intake), None);
            }
            Command::Import(files) => match &mut self.asking {
                Some(waiting) => waiting.add(files),
                None => (self.reading, self.loading) = (Some(Intake::of(files)), None),
            },
            Command::Answer(value) => {
                self.reading = self.asking.take();
                self.reading
                    .iter_mut()
                    .for_each(|intake| intake.answer(value.clone()));
            }
            Command::Cancel => self.cancel(None),
            Command::Resume => self.cancelled = false,
            Command::Edit(edit) => self.edit(edit),
            Command::Undo => self
                .history
                .undo()
                .into_iter()
                .for_each(|reach| self.changed(reach)),
            Command::Redo => self
                .history
                .redo()
                .into_iter()
                .for_each(|reach| self.changed(reach)),
            Command::Look(look) => self.look(look),
            Command::Export(export) => {
                self.cancelled = false;
                self.exports.push_back(export);
            }
        }
    }

    fn edit(&mut self, edit: Edit) {
        let order = if matches!(edit, Edit::Block { .. }) {
            self.order(Pane::Grid)
        } else {
            None
        };
        let editor = Editor {
            inputs: &self.history.inputs,
            lang: self.lang,
        };
        let change = editor.change(edit.clone(), self.sheet.zip(order.as_deref()));
        if matches!(edit, Edit::AddBond(_)) {
            self.outbox.push(Reply::Taken(change.is_ok()));
        }
        self.stale.grid = true;
        let reach = match change {
            Ok(Some(change)) => self.history.commit(change),
            Ok(None) => return,
            Err(issue) => return self.notify(&[issue]),
        };
        if matches!(edit, Edit::Clear | Edit::Sample) {
            (self.cautions, self.dismissed) = (Vec::new(), 0);
        }
        self.changed(reach);
        match edit {
            Edit::AddBond(fields) => {
                let id = fields.into_iter().find(|(field, _)| field == "id");
                self.look(Look::Select(
                    id.map(|(_, id)| id.trim().to_owned()).unwrap_or_default(),
                ));
            }
            Edit::NewTable { .. } => self.look(Look::OpenSheet(
                self.history.inputs.sheets.len().checked_sub(1),
            )),
            Edit::AddRow { .. } => self.grid.reset(usize::MAX),
            Edit::Clear | Edit::Sample => (self.sheet, self.saved_revision) = (None, self.revision),
            Edit::RemoveSheet { .. } => self.sheet = None,
            _ => {}
        }
    }

    /// Drops the results that a change has outdated, and keeps what it has not.
    fn changed(&mut self, reach: Reach) {
        let open = self.reports.remove(&self.method).or(self.earlier.take());
        self.reports.clear();
        let sheets = &self.history.inputs.sheets;
        let followed = match (reach, &mut self.assembly) {
            (Reach::Cell { sheet, row, field }, Some(Ok(assembly))) => {
                assembly.follow_edit(sheets, sheet, row, field)
            }
            _ => false,
        };
        self.earlier = open.filter(|_| followed);
        if !followed && reach != Reach::Options {
            self.assembly = None;
        }
        // An edited row keeps its place in a sorted grid, as it does in Excel.
        if reach == Reach::Tables {
            self.grid.forget();
        }
        (self.trial, self.cancelled, self.stale) = (None, false, Stale::ALL);
        self.revision += 1;
        self.notify(&[]);
    }

    /// Starts again from these inputs, with nothing to undo or to save.
    fn begin(&mut self, inputs: Inputs) {
        (self.history, self.cautions, self.dismissed) = (History::of(inputs), Vec::new(), 0);
        self.changed(Reach::Tables);
        (self.saved_revision, self.sheet) = (self.revision, None);
    }

    fn notify(&mut self, issues: &[Issue]) {
        let remarks = issues
            .iter()
            .chain(&self.cautions[self.dismissed..])
            .map(|issue| self.remark(issue))
            .collect();
        self.outbox.push(Reply::Notices(remarks));
    }

    fn cancel(&mut self, running: Option<Task>) {
        if running == Some(Task::Import) || self.asking.take().is_some() {
            self.outbox
                .extend([Reply::Question(None), Reply::Taken(false)]);
        } else if running == Some(Task::Calculate) {
            self.exports.clear();
            (self.cancelled, self.stale) = (true, Stale::ALL);
        }
    }

    fn failed(&mut self) {
        self.exports.clear();
        (self.cancelled, self.stale) = (true, Stale::ALL);
        self.outbox.push(Reply::Taken(false));
        self.notify(&[Issue::error(Said::Trapped)]);
    }

    /// What has changed on the page. Results that are still being computed are sent when they are ready.
    fn replies(&mut self) -> Vec<Reply> {
        let (mut replies, lang, report) = (
            std::mem::take(&mut self.outbox),
            self.lang,
            self.report().cloned(),
        );
        if std::mem::take(&mut self.stale.shell) {
            replies.push(Reply::Shell(self.shell()));
        }
        if std::mem::take(&mut self.stale.grid) {
            let issues = report.as_ref().map_or(&[][..], |report| &report.issues);
            let open = self.sheet.zip(self.open_sheet().cloned());
            replies.push(Reply::Window(
                Pane::Grid,
                open.map(|(place, sheet)| {
                    windows::grid(place, &sheet, issues, &mut self.grid, lang)
                }),
            ));
        }
        let Some(report) = report else {
            if self.cancelled && std::mem::take(&mut self.stale.view) {
                replies.extend([
                    Reply::Window(Pane::List, None),
                    Reply::View(View {
                        cancelled: true,
                        ..View::default()
                    }),
                ]);
            }
            return replies;
        };
        if std::mem::take(&mut self.stale.list) {
            self.settle_selection(&report);
            let selected = self.selected.as_deref().filter(|_| !self.overview);
            replies.push(Reply::Window(
                Pane::List,
                windows::list(&report, selected, &mut self.list, lang),
            ));
        }
        if std::mem::take(&mut self.stale.view) {
            replies.push(Reply::View(self.view(&report)));
        }
        if std::mem::take(&mut self.stale.results) && self.announce {
            replies.extend(announcement(&report, lang).map(Reply::Results));
        }
        replies
    }
}

/// The result object. Past this many rows `results` is null, and a host that wants them calls `evaluate`.
fn announcement(report: &Evaluation, lang: Lang) -> Option<String> {
    const MOST_ROWS: usize = 20_000;
    let report = Evaluation {
        lang,
        ..report.for_reader(crate::export::Reader::Program)
    };
    if report
        .results
        .as_ref()
        .is_none_or(|results| results.count() <= MOST_ROWS)
    {
        return serde_json::to_string(&report).ok();
    }
    let mut object = serde_json::to_value(Evaluation {
        results: None,
        ..report
    })
    .ok()?;
    object["results"] = serde_json::Value::Null;
    Some(object.to_string())
}
