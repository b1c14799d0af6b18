//! The long work of a session. A job owns copies of what it needs, so dropping it cancels it cleanly.

use std::future::Future;
use std::pin::Pin;
use std::rc::Rc;

use super::history::Change;
use super::intake::Intake;
use super::protocol::{Destination, File, Reply};
use super::{Session, Stale, sample};
use crate::app::words::Said;
use crate::diagnostics::{Issue, Severity};
use crate::export::Evaluation;
use crate::inputs::Inputs;
use crate::inputs::settings::check_settings;
use crate::methods::explain::Trial;
use crate::model::settings::Settings;
use crate::model::{Case, settings};
use crate::pace::Pace;
use crate::tables::assemble::{Assembly, assemble};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Import,
    Calculate,
    Export,
}

pub enum Done {
    Read(Intake),
    Assembled(Result<Assembly, Issue>),
    Calculated(Evaluation),
    Tried(Trial, Evaluation),
    Exported(Result<(File, Destination), Issue>),
}

pub type Work = Pin<Box<dyn Future<Output = Done>>>;

pub struct Job {
    pub task: Task,
    pub work: Work,
}

impl Session {
    pub(super) fn next_job(&mut self, pace: &Rc<Pace>) -> Option<Job> {
        let pace = pace.clone();
        let calculate = |work: Work| {
            Some(Job {
                task: Task::Calculate,
                work,
            })
        };
        if let Some(intake) = self.reading.take() {
            return Some(Job {
                task: Task::Import,
                work: Box::pin(async move { Done::Read(intake.read(&pace).await) }),
            });
        } else if self.cancelled {
            return None;
        }
        let Some(assembly) = &self.assembly else {
            let sheets = self.history.inputs.sheets.clone();
            return calculate(Box::pin(async move {
                Done::Assembled(assemble(&sheets, &pace).await)
            }));
        };
        let case = assembly
            .as_ref()
            .map(|assembly| &assembly.case)
            .map_err(Issue::clone)
            .cloned();
        let ready = self.report().is_some();
        if let Some(export) = self
            .exports
            .pop_front_if(|export| ready || !export.needs_results())
        {
            let work = self.export(export, pace.clone());
            return work
                .map(|work| Job {
                    task: Task::Export,
                    work,
                })
                .or_else(|| self.next_job(&pace));
        }
        if !ready {
            let run = self.run(case, pace);
            return calculate(Box::pin(async move { Done::Calculated(run.await) }));
        }
        let wanted = self
            .document
            .zip(self.selected.as_deref())
            .and_then(|(document, id)| Trial::asked(document, id, &self.knobs));
        if wanted.as_ref() == self.trial.as_ref().map(|(trial, _)| trial) {
            return None;
        }
        let Some(trial) = wanted else {
            self.trial = None;
            return None;
        };
        let run = self.run(case.map(|case| trial.apply(case)), pace);
        calculate(Box::pin(async move { Done::Tried(trial, run.await) }))
    }

    fn run(
        &self,
        case: Result<Case, Issue>,
        pace: Rc<Pace>,
    ) -> impl Future<Output = Evaluation> + use<> {
        // A report that held the sheets would make the next edit of a cell copy a whole table.
        let (method, inputs) = (
            self.method,
            Inputs {
                sheets: Vec::new(),
                ..self.dated_inputs()
            },
        );
        let earlier = self
            .earlier
            .as_ref()
            .filter(|earlier| earlier.date == inputs.date)
            .and_then(|earlier| earlier.results.clone());
        async move {
            crate::api::run(
                method,
                &inputs,
                check_settings(&inputs.settings).and(case),
                earlier.as_deref(),
                &pace,
            )
            .await
        }
    }

    pub(super) fn accept(&mut self, done: Done) {
        match done {
            Done::Read(intake) => self.take_in(intake),
            Done::Assembled(assembly) => (self.assembly, self.stale.shell) = (Some(assembly), true),
            Done::Calculated(report) => {
                self.reports.insert(report.method, Rc::new(report));
                self.list.forget();
                (self.earlier, self.stale) = (None, Stale::ALL);
            }
            Done::Tried(trial, report) => {
                (self.trial, self.stale.view) = (Some((trial, Rc::new(report))), true)
            }
            Done::Exported(Err(issue)) => self.notify(&[issue]),
            Done::Exported(Ok((file, to))) => {
                if to == Destination::Page
                    || file.name.starts_with("fairbond-case") && to == Destination::Download
                {
                    (self.saved_revision, self.stale.shell) = (self.revision, true);
                }
                self.outbox.push(Reply::File { file, to });
            }
        }
    }

    fn take_in(&mut self, mut intake: Intake) {
        let blank = Inputs::default();
        let inputs = if self.loading.is_some() {
            &blank
        } else {
            &self.history.inputs
        };
        if intake.question.is_none() {
            intake.name_securities(inputs, self.lang);
        }
        if intake.question.is_some() {
            self.asking = Some(intake);
            return self.outbox.push(Reply::Question(self.question()));
        }
        let (whole, is_saved_case) = (intake.refusals.is_empty(), intake.is_saved_case());
        let (joined, mut notices) = intake.join(inputs);
        if let Some((date, settings)) = self.loading.take() {
            let inputs = joined.unwrap_or_else(|| {
                if notices.is_empty() {
                    sample::inputs(self.lang)
                } else {
                    blank
                }
            });
            notices.retain(|notice| notice.severity != Severity::Note);
            self.load(inputs, date, settings, &mut notices);
        } else if let Some(joined) = joined {
            let reach = self.history.commit(Change::Replace(joined));
            self.changed(reach);
            self.sheet = None;
            if is_saved_case {
                self.saved_revision = self.revision;
            }
        }
        self.outbox
            .extend([Reply::Question(None), Reply::Taken(whole)]);
        self.cautions
            .extend(notices.extract_if(.., |notice| notice.severity == Severity::Warning));
        self.notify(&notices);
    }

    /// A host's wrong date or setting leaves nothing valued, since a figure at another date would mislead.
    fn load(
        &mut self,
        mut inputs: Inputs,
        date: Option<String>,
        settings: Settings,
        notices: &mut Vec<Issue>,
    ) {
        inputs.settings.extend(settings);
        match date.map(|text| settings::date(&text).ok_or(text)) {
            Some(Ok(date)) => inputs.date = Some(date),
            Some(Err(text)) => {
                notices.push(Issue::error(Said::BadDate { text }));
                inputs = Inputs::default();
            }
            None => {}
        }
        self.begin(inputs);
    }
}
