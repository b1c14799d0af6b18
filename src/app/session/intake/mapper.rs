//! The mapping dialogue. Each step reads the file again, so the importer alone says what rows mean.

use super::Intake;
use crate::app::session::Session;
use crate::app::session::protocol::{self, Choice, Form, MappingForm, MappingStep, RowRange};
use crate::diagnostics::{Issue, Lang};
use crate::import::Question;
use crate::import::mapping::{Guess, SETTING, Worksheet, answer_with_rows};
use crate::inputs::{Inputs, Mapping};
use crate::model::Text;
use crate::model::settings::Settings;

/// What the user has said of an intake's tables so far.
#[derive(Default)]
pub struct Mapper {
    confirmed: Vec<Mapping>,
    /// The rows that were confirmed in this intake, each with what diagnostics call its sheet.
    pub(super) taken: Vec<(Text, RowRange)>,
    /// The rows that the dialogue is to show, in place of those that the importer would ask about.
    trial: Option<Worksheet>,
    /// The earlier mapping that the dialogue offers.
    recalled: Option<Mapping>,
    /// Whether the rows on trial are the user's own choice, which no earlier mapping may replace.
    has_chosen_rows: bool,
    /// Why the importer asked.
    cause: Option<Issue>,
}

impl Session {
    pub(in crate::app::session) fn take_mapping_step(&mut self, step: MappingStep) {
        if let MappingStep::TakeUp(index) = step {
            self.open_offer(index);
        } else if let Some(mut intake) = self.intakes.waiting.take() {
            intake.take_mapping_step(step);
            self.intakes.start(intake);
        }
    }
}

impl Intake {
    fn take_mapping_step(&mut self, step: MappingStep) -> Option<()> {
        let Question::Mapping(mut guess) = self.question.take()?.question else {
            return None;
        };
        let mapper = &mut self.mapper;
        mapper.recalled = None;
        mapper.has_chosen_rows = matches!(step, MappingStep::Rows(_));
        let trial = match step {
            MappingStep::Worksheet(name) => {
                guess.worksheets.drain(..).find(|sheet| sheet.name == name)
            }
            MappingStep::Rows(rows) => Some(Worksheet {
                name: guess.worksheet,
                rows,
            }),
            MappingStep::Load { table, columns } => {
                mapper.confirm(&guess, &self.unread.front()?.name, table, columns);
                None
            }
            MappingStep::TakeUp(_) => None,
        };
        mapper.try_rows(trial, &mut self.loader.answers);
        Some(())
    }

    /// Looks for an earlier mapping that fits the sheet in question.
    ///
    /// Returns whether there is one, and the file must be read again to show its rows.
    pub(super) fn recall_mapping(&mut self, case: &Inputs) -> bool {
        let mapper = &mut self.mapper;
        let Some(open) = &self.question else {
            return false;
        };
        let Question::Mapping(guess) = &open.question else {
            return false;
        };
        if mapper.trial.is_none() {
            mapper.cause = Some(open.issue.clone());
        }
        if mapper.has_chosen_rows || mapper.recalled.is_some() {
            return false;
        }
        let earlier = case.mappings.iter().chain(&mapper.confirmed).rev();
        let is_free = |fitted: &Mapping| {
            let mut confirmed = mapper.confirmed.iter();
            !confirmed.any(|other| other.takes_any_of(&guess.worksheet, fitted.rows))
        };
        let mut fitted = earlier.filter_map(|mapping| mapping.fitted_to(guess));
        let Some(recalled) = fitted.find(is_free) else {
            return false;
        };
        let trial = Worksheet {
            name: guess.worksheet.clone(),
            rows: recalled.rows,
        };
        mapper.recalled = Some(recalled);
        mapper.try_rows(Some(trial), &mut self.loader.answers);
        true
    }

    /// Ties each new mapping to its file, now that the file has been read and has a hash.
    pub(super) fn note_hashes(&mut self) {
        for source in self.loader.table_sources_mut() {
            for mapping in &mut self.mapper.confirmed {
                if mapping.file == source.name && mapping.sha256.is_none() {
                    mapping.sha256.clone_from(&source.sha256);
                }
            }
        }
    }
}

impl Mapper {
    /// Starts on a file of the case, which has these mappings already.
    pub(super) fn resume(confirmed: Vec<Mapping>, cause: Issue) -> Self {
        Self {
            confirmed,
            cause: Some(cause),
            ..Self::default()
        }
    }

    fn confirm(&mut self, guess: &Guess, file: &str, table: String, columns: Vec<String>) {
        let mut rows = guess.excerpt.iter();
        let header_row = rows.find(|row| Some(row.number) == guess.rows.header);
        let header = header_row.map_or(&guess.header, |row| &row.cells);
        self.confirmed
            .retain(|old| !old.takes_any_of(&guess.worksheet, guess.rows));
        self.confirmed.push(Mapping {
            file: file.to_owned(),
            sha256: None,
            worksheet: guess.worksheet.clone(),
            table,
            rows: guess.rows,
            header: header.clone(),
            columns,
        });
        self.taken.push((guess.source.clone(), guess.rows));
    }

    /// Writes the confirmed mappings among the importer's answers, with the rows to ask about next.
    pub(super) fn try_rows(&mut self, trial: Option<Worksheet>, answers: &mut Settings) {
        let key = |worksheet: &str| format!("{SETTING}:{worksheet}");
        if let Some(old) = &self.trial {
            answers.remove(&key(&old.name));
        }
        let mut lines = Settings::new();
        let mut add = |worksheet: &str, line: String| {
            *lines.entry(key(worksheet)).or_default() += &(line + "\n");
        };
        for mapping in &self.confirmed {
            add(&mapping.worksheet, mapping.answer());
        }
        if let Some(trial) = &trial {
            add(&trial.name, answer_with_rows("", trial.rows, &[]));
        }
        answers.extend(lines);
        self.trial = trial;
    }

    /// Adds the mappings to a case. They replace their files' own, and those of a removed file of one shape.
    pub(super) fn keep_in(&self, case: &mut Inputs) {
        let sources = &case.sources;
        let is_in_case = |old: &Mapping| sources.iter().any(|source| source.sha256 == old.sha256);
        case.mappings.retain(|old| {
            let replaces = |new: &Mapping| {
                new.sha256 == old.sha256 || (new.has_shape_of(old) && !is_in_case(old))
            };
            !self.confirmed.iter().any(replaces)
        });
        case.mappings.extend(self.confirmed.iter().cloned());
    }

    pub(super) fn question(&self, guess: &Guess, lang: Lang) -> protocol::Question {
        let choice = |sheet: &Worksheet| {
            let own_name = sheet.name.rsplit_once(" [").map(|(_, name)| name);
            let label = own_name.and_then(|name| name.strip_suffix(']'));
            Choice::new(&sheet.name, label.unwrap_or(&sheet.name).to_owned())
        };
        let mut form = MappingForm {
            worksheets: guess.worksheets.iter().map(choice).collect(),
            worksheet: guess.worksheet.clone(),
            excerpt: guess.excerpt.clone(),
            rows: guess.rows,
            row_count: guess.row_count,
            header: guess.header.clone(),
            table: guess.table.name.to_owned(),
            columns: guess.fields.clone(),
            recalled_from: None,
        };
        if let Some(recalled) = self.recalled.clone() {
            form.table = recalled.table;
            form.columns = recalled.columns;
            form.recalled_from = Some(recalled.file);
        }
        let cause = self.cause.as_ref().map(|cause| cause.message.words(lang));
        protocol::Question {
            text: cause.unwrap_or_default(),
            place: guess.source.to_string(),
            form: Form::Mapping(Box::new(form)),
        }
    }
}
