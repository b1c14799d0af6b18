//! The long work of a session. A job owns copies of what it needs, so dropping it cancels it.

use std::future::Future;
use std::pin::Pin;
use std::rc::Rc;

use super::export::ExportedFile;
use super::intake::Intake;
use super::protocol::Export;
use super::runs::TrialRun;
use super::{Session, Stale};
use crate::api;
use crate::diagnostics::Issue;
use crate::export::{Evaluation, Format};
use crate::methods::Method;
use crate::methods::explain::Trial;
use crate::model::Case;
use crate::pace::Pace;
use crate::tables::assemble::Assembly;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Import,
    Calculate,
    Export,
}

/// What a finished job gives.
pub enum Done {
    Read(Box<Intake>),
    Assembled(Result<Assembly, Issue>),
    Calculated(Evaluation),
    Tried(TrialRun),
    Exported(Result<ExportedFile, Issue>),
    /// The report to print, which ends the check of a portfolio.
    Reported(ExportedFile),
}

pub type Work = Pin<Box<dyn Future<Output = Done>>>;

pub struct Job {
    pub task: Task,
    pub work: Work,
}

impl Job {
    fn new(task: Task, work: impl Future<Output = Done> + 'static) -> Self {
        let work = Box::pin(work);
        Self { task, work }
    }
}

impl Session {
    /// Chooses the most urgent work: reading, assembling, exporting, the open method, then a trial.
    pub(super) fn next_job(&mut self, pace: &Rc<Pace>) -> Option<Job> {
        let pace = pace.clone();
        if let Some(intake) = self.intakes.to_read.take() {
            let work = async move { Done::Read(Box::new(intake.read(&pace).await)) };
            return Some(Job::new(Task::Import, work));
        }
        if self.runs.is_cancelled {
            return None;
        }
        let case = match &self.runs.assembly {
            Some(Ok(assembly)) => Ok(assembly.case.clone()),
            Some(Err(issue)) => Err(issue.clone()),
            None => {
                let inputs = self.inputs().clone();
                let work = async move { Done::Assembled(inputs.assemble(&pace).await) };
                return Some(Job::new(Task::Calculate, work));
            }
        };
        if let Some(job) = self.export_job(&pace) {
            return Some(job);
        }
        if self.open_run().is_none() {
            let run = self.run(case, pace);
            return Some(Job::new(Task::Calculate, async {
                Done::Calculated(run.await)
            }));
        }
        self.trial_job(case, pace)
    }

    /// Starts the next export, unless it must wait for the results.
    fn export_job(&mut self, pace: &Rc<Pace>) -> Option<Job> {
        let has_results = self.open_run().is_some();
        while let Some(export) = self
            .exports
            .pop_front_if(|export| has_results || !export.needs_results())
        {
            let is_report = export == Export::Results(Format::Html);
            let Some(work) = self.export(export, pace.clone()) else {
                continue;
            };
            let work = async move {
                match work.await {
                    Done::Exported(Ok(report)) if is_report => Done::Reported(report),
                    done => done,
                }
            };
            return Some(Job::new(Task::Export, work));
        }
        None
    }

    /// Runs the open method again, if the Methods view asks for a rating that has not been tried.
    fn trial_job(&mut self, case: Result<Case, Issue>, pace: Rc<Pace>) -> Option<Job> {
        let Some(trial) = self.wanted_trial() else {
            self.runs.trial = None;
            return None;
        };
        if self
            .runs
            .trial
            .as_ref()
            .is_some_and(|done| done.trial == trial)
        {
            return None;
        }
        let run = self.run(case.map(|case| trial.apply(case)), pace);
        let work = async move {
            let evaluation = run.await;
            Done::Tried(TrialRun { trial, evaluation })
        };
        Some(Job::new(Task::Calculate, work))
    }

    fn wanted_trial(&self) -> Option<Trial> {
        let focus = &self.focus;
        Trial::asked(focus.document?, focus.selected.as_deref()?, &focus.knobs)
    }

    fn run(
        &self,
        case: Result<Case, Issue>,
        pace: Rc<Pace>,
    ) -> impl Future<Output = Evaluation> + use<> {
        let method = self.focus.method;
        let today = self.today;
        // Results that held the sheets would make the next edit of a cell copy a whole table.
        let inputs = self.inputs().without_sheets();
        let date = self.valuation_date().map(|chosen| chosen.date);
        let of_same_date = self
            .runs
            .earlier
            .as_ref()
            .filter(|earlier| earlier.date == date);
        let earlier = of_same_date.and_then(|earlier| earlier.results.clone());
        async move { api::run(method, &inputs, case, today, earlier.as_deref(), &pace).await }
    }

    pub(super) fn accept(&mut self, done: Done) {
        match done {
            Done::Read(intake) => self.take_in(*intake),
            Done::Assembled(assembly) => {
                self.runs.assembly = Some(assembly);
                self.stale.shell = true;
            }
            Done::Calculated(evaluation) => {
                self.runs.add(evaluation, self.focus.shows_market);
                self.focus.list.forget_order();
                self.stale = Stale::ALL;
            }
            Done::Tried(trial) => {
                self.runs.trial = Some(trial);
                self.stale.view = true;
            }
            Done::Reported(report) => {
                if self.focus.method == Method::Compare {
                    self.reported_revision = Some(self.history.revision());
                    self.stale.checklists = true;
                }
                self.hand_out(report);
            }
            Done::Exported(Ok(exported)) => self.hand_out(exported),
            Done::Exported(Err(issue)) => self.notify(&[issue]),
        }
    }
}
