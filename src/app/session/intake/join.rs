//! The last step of an intake: its files enter the case, and the user is told what became of them.

use std::sync::Arc;

use super::mapper::Mapper;
use super::naming::first_ids;
use super::{Intake, Purpose};
use crate::app::session::Session;
use crate::app::session::history::{Change, Reach};
use crate::app::session::protocol::Reply;
use crate::app::words::Notice;
use crate::diagnostics::{Issue, Place, Severity};
use crate::inputs::Inputs;
use crate::inputs::load::{Loaded, LoadedFile, Loader, Outcome};
use crate::model::settings;
use crate::tables::Sheet;
use crate::tables::schema::POSITIONS;

impl Session {
    /// Takes in files that have been read, unless a question about them is still open.
    pub(in crate::app::session) fn take_in(&mut self, mut intake: Intake) {
        if intake.question.is_none() {
            intake.name_securities(self.inputs());
        }
        if intake.recall_mapping(self.inputs()) {
            self.intakes.start(intake);
            return;
        }
        if intake.question.is_some() {
            self.intakes.waiting = Some(intake);
            self.outbox.push(Reply::Question(self.question()));
            return;
        }
        self.outbox.push(Reply::Question(None));
        self.intakes.kept.add(&mut intake);
        intake.note_hashes();
        match intake.purpose {
            Purpose::Import => self.import(intake.loader, &intake.mapper),
            Purpose::TakeUp { sha256 } => self.take_up(intake.loader, &intake.mapper, &sha256),
            Purpose::NewCase { date } => self.start_case(intake.loader, date),
        }
    }

    pub(super) fn import(&mut self, loader: Loader, mapper: &Mapper) {
        let single_security = self.single_new_security(&loader.sheets());
        let mut loaded = loader.add_to(self.inputs());
        mapper.keep_in(&mut loaded.inputs);
        let notices = notices(&loaded);
        let is_refused = |file: &LoadedFile| matches!(file.outcome, Outcome::Refused);
        self.outbox
            .push(Reply::Taken(!loaded.files.iter().any(is_refused)));
        if loaded.has_changed {
            let reach = self.history.commit(Change::Replace(loaded.inputs));
            self.follow_change(reach);
            self.focus.sheet = None;
            self.focus.to_reveal = single_security;
            if let [file] = &loaded.files[..]
                && matches!(file.outcome, Outcome::CaseOpened)
            {
                self.show_fresh_case();
            }
        }
        self.notify(&notices);
    }

    /// Finds the id, if these sheets add just one security and do not say what is held.
    fn single_new_security(&self, sheets: &[Arc<Sheet>]) -> Option<String> {
        let ids = first_ids(sheets);
        let id = ids.first()?;
        let is_known = self
            .runs
            .case()
            .is_some_and(|case| case.security(id).is_some());
        let has_positions = sheets.iter().any(|sheet| sheet.schema == &POSITIONS);
        if ids.len() > 1 || is_known || has_positions {
            return None;
        }
        Some(id.to_string())
    }

    /// Replaces the case and its history with a host page's.
    fn start_case(&mut self, loader: Loader, date: Option<String>) {
        let mut inputs = loader.into_new_case(self.focus.lang).inputs;
        let mut notices = Vec::new();
        if let Some(text) = date {
            inputs.given_date = settings::date(&text);
            // A wrong date leaves nothing valued, since a figure at another date would mislead.
            if inputs.given_date.is_none() {
                notices.push(Issue::error(Notice::BadDate { text }));
                inputs = Inputs::default();
            }
        }
        self.history.restart(inputs);
        self.follow_change(Reach::Tables);
        self.show_fresh_case();
        self.notify(&notices);
    }
}

/// Says what became of each file. Warnings are left out, since they are shown until put away.
fn notices(loaded: &Loaded) -> Vec<Issue> {
    let mut notices = Vec::new();
    for file in &loaded.files {
        notices.push(summary(&file.outcome).at(Place::file(&file.name)));
        if let Outcome::Added(source) = &file.outcome {
            let notes = source
                .issues
                .iter()
                .filter(|issue| issue.severity == Severity::Note);
            notices.extend(notes.cloned());
        }
    }
    if loaded.sample_removed {
        notices.push(Issue::note(Notice::SampleRemoved));
    }
    notices.sort_by_key(|notice| notice.severity);
    notices
}

fn summary(outcome: &Outcome) -> Issue {
    match outcome {
        Outcome::Added(source) if !source.sheets.is_empty() => recognised(&source.sheets),
        Outcome::Added(_) => Issue::note(Notice::NoTableAdded),
        Outcome::NothingNew => Issue::note(Notice::NothingNew),
        Outcome::CaseOpened => Issue::note(Notice::CaseOpened),
        Outcome::Refused => Issue::error(Notice::Refused),
    }
}

pub(super) fn recognised(sheets: &[Arc<Sheet>]) -> Issue {
    let describe = |sheet: &Arc<Sheet>| Notice::TableRows {
        table: sheet.schema.into(),
        rows: sheet.len(),
    };
    let tables = sheets.iter().map(describe).collect();
    Issue::note(Notice::Recognised { tables })
}
