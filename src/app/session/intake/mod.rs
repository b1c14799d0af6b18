//! Taking in pasted text and dropped files, with the questions that they raise.

mod join;
mod mapper;
mod naming;
mod offers;
mod question;

use std::collections::VecDeque;

use self::mapper::Mapper;
use self::offers::KeptFiles;
use super::protocol::File;
use crate::import::Question;
use crate::inputs::Inputs;
use crate::inputs::load::{Loader, OpenQuestion};
use crate::model::settings::Settings;
use crate::pace::Pace;

/// One paste or drop, on its way in. Nothing joins the case until every question is answered.
pub struct Intake {
    unread: VecDeque<File>,
    /// The files that have been read, in case a table in one is to be mapped later.
    read: Vec<File>,
    loader: Loader,
    mapper: Mapper,
    question: Option<OpenQuestion>,
    purpose: Purpose,
}

enum Purpose {
    /// The user's files, which join the open case.
    Import,
    /// A file of the case with this hash, read again for a table that was left out.
    TakeUp { sha256: String },
    /// A host page's files, which make a new case at this date.
    NewCase { date: Option<String> },
}

/// The files that are not yet in the case.
#[derive(Default)]
pub struct Intakes {
    pub to_read: Option<Intake>,
    /// The files that wait for the user's answer.
    pub waiting: Option<Intake>,
    pub kept: KeptFiles,
}

impl Intakes {
    /// Starts on these files, and gives up any that wait for an answer.
    pub fn start(&mut self, intake: Intake) {
        self.to_read = Some(intake);
        self.waiting = None;
    }

    /// Starts on the user's files, or queues them behind an open question.
    pub fn add(&mut self, files: Vec<File>) {
        match &mut self.waiting {
            Some(waiting) => waiting.unread.extend(files),
            None => self.start(Intake::new(files, Settings::new(), Purpose::Import)),
        }
    }

    pub fn answer(&mut self, value: String) {
        if let Some(mut intake) = self.waiting.take() {
            intake.answer(value);
            self.start(intake);
        }
    }
}

impl Intake {
    fn new(files: Vec<File>, settings: Settings, purpose: Purpose) -> Self {
        Self {
            unread: files.into(),
            read: Vec::new(),
            loader: Loader::new(settings),
            mapper: Mapper::default(),
            question: None,
            purpose,
        }
    }

    pub fn of_new_case(files: Vec<File>, date: Option<String>, settings: Settings) -> Self {
        Self::new(files, settings, Purpose::NewCase { date })
    }

    /// Reads on, up to the last file or the next question.
    pub async fn read(mut self, pace: &Pace) -> Self {
        while let Some(file) = self.unread.pop_front() {
            self.question = self.loader.read(&file.name, &file.bytes, pace).await;
            if self.question.is_some() {
                self.unread.push_front(file);
                break;
            }
            self.read.push(file);
        }
        self
    }

    fn answer(&mut self, value: String) {
        if let Some(open) = self.question.take()
            && let Question::Choice { key, .. } | Question::Security { key } = open.question
        {
            self.loader.answers.insert(key, value);
        }
    }

    /// Gives the part of the open case that these files will stand beside.
    fn neighbours(&self, current: &Inputs) -> Inputs {
        match self.purpose {
            Purpose::Import | Purpose::TakeUp { .. } => self.loader.what_stays(current),
            Purpose::NewCase { .. } => Inputs::default(),
        }
    }
}
