//! Taking in pasted text and dropped files, with the questions that they raise.

use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

use super::protocol::File;
use super::sample;
use crate::app::words::Said;
use crate::diagnostics::{Issue, Lang, Message, Place};
use crate::import::{Question, Stop};
use crate::inputs::Inputs;
use crate::inputs::load::{self, Imported};
use crate::model::Text;
use crate::model::settings::Settings;
use crate::pace::Pace;
use crate::tables::schema::{FLOWS, SECURITIES};
use crate::tables::{Cell, Sheet};

/// So many ids are enough to suggest.
const SUGGESTIONS: usize = 200;

/// One paste or drop, on its way in. Nothing joins the case until every question is answered.
#[derive(Default)]
pub struct Intake {
    files: VecDeque<File>,
    pub answers: Settings,
    read: Vec<(String, Imported)>,
    pub refusals: Vec<Issue>,
    pub question: Option<(Issue, Question)>,
}

impl Intake {
    pub fn of(files: Vec<File>) -> Self {
        Self {
            files: files.into(),
            ..Self::default()
        }
    }

    pub fn add(&mut self, files: Vec<File>) {
        self.files.extend(files);
    }

    pub fn answer(&mut self, value: String) {
        if let Some((
            _,
            Question::Choice { key, .. }
            | Question::Security { key }
            | Question::Mapping { key, .. },
        )) = self.question.take()
        {
            self.answers.insert(key, value);
        }
    }

    /// Reads on, up to the end or the next question.
    pub async fn read(mut self, pace: &Pace) -> Self {
        while let Some(file) = self.files.pop_front() {
            match load::read(&file.name, &file.bytes, &self.answers, pace).await {
                Ok(imported) => self.read.push((file.name, imported)),
                Err(Stop::Refused(issue)) => self.refusals.push(issue),
                Err(Stop::Ask(issue, question)) => {
                    self.files.push_front(file);
                    self.question = Some((issue, question));
                    break;
                }
            }
        }
        self
    }

    fn sheets(&self) -> Vec<Arc<Sheet>> {
        self.read
            .iter()
            .flat_map(|(_, imported)| imported.inputs.sheets.iter().cloned())
            .collect()
    }

    /// The sheets that these files will stand beside.
    fn neighbours<'a>(&self, inputs: &'a Inputs) -> impl Iterator<Item = &'a Arc<Sheet>> + use<'a> {
        let (whole_case, displaces) = (
            self.read.iter().any(|(_, imported)| imported.is_saved_case),
            sample::displace(&self.sheets()),
        );
        inputs
            .sheets
            .iter()
            .filter(move |sheet| !(whole_case || displaces && sample::is_sample(sheet)))
    }

    /// The first ids of the securities that these files could be about.
    pub fn ids(&self, inputs: &Inputs) -> BTreeSet<Text> {
        let (new, mut ids) = (self.sheets(), BTreeSet::new());
        for sheet in self
            .neighbours(inputs)
            .chain(&new)
            .filter(|sheet| sheet.schema == &SECURITIES || sheet.schema == &FLOWS)
        {
            for row in 0..sheet.len() {
                match sheet.cell(row, "id") {
                    _ if ids.len() >= SUGGESTIONS => return ids,
                    Cell::Text(id) if !ids.contains(id) => drop(ids.insert(id.clone())),
                    _ => {}
                }
            }
        }
        ids
    }

    /// Gives an id to each table that names no security, since more securities may follow. It asks unless
    /// there is just one that the table can be about.
    pub fn name_securities(&mut self, inputs: &Inputs, lang: Lang) {
        let (ids, old): (_, Vec<_>) = (
            self.ids(inputs),
            self.neighbours(inputs).map(|sheet| sheet.schema).collect(),
        );
        for (name, imported) in self
            .read
            .iter_mut()
            .filter(|(_, imported)| !imported.is_saved_case)
        {
            for sheet in imported
                .inputs
                .sheets
                .iter_mut()
                .filter(|sheet| sheet.column("id").is_none())
            {
                let Some(field) = sheet.schema.field("id").filter(|field| field.required) else {
                    continue;
                };
                let key = format!("import.id:{name}");
                let id: Text = match (self.answers.get(&key), ids.first()) {
                    (Some(answer), _) => answer.trim().into(),
                    (None, None) => Said::FirstBond.words(lang).into(),
                    (None, Some(only)) if ids.len() == 1 && !old.contains(&sheet.schema) => {
                        only.clone()
                    }
                    (None, Some(_)) => {
                        let issue = Issue::error(Said::WhichSecurity {
                            table: sheet.schema.into(),
                        })
                        .at(Place::file(name));
                        self.question = Some((issue, Question::Security { key }));
                        return;
                    }
                };
                Arc::make_mut(sheet).add_column(field, &Cell::Text(id));
            }
        }
    }

    /// Whether it is a saved case and nothing else, which leaves no work unsaved.
    pub fn is_saved_case(&self) -> bool {
        matches!(&self.read[..], [(_, imported)] if imported.is_saved_case)
    }

    /// The inputs with these files in them, if that is any change, and what to tell the user.
    pub fn join(mut self, inputs: &Inputs) -> (Option<Inputs>, Vec<Issue>) {
        let mut notices = std::mem::take(&mut self.refusals);
        let opens_case = self.read.iter().any(|(_, imported)| imported.is_saved_case);
        let mut joined = if opens_case {
            Inputs::default()
        } else {
            inputs.clone()
        };
        let sample_went = sample::make_way(&mut joined, &self.sheets());
        let mut changed = opens_case;
        for (name, imported) in self.read {
            let before = joined.sheets.len();
            changed |= joined.absorb(imported.inputs) > 0;
            let tables = joined.sheets[before..].iter().map(|sheet| Said::TableRows {
                table: sheet.schema.into(),
                rows: sheet.len(),
            });
            let tables: Vec<Said> = tables.collect();
            let said = match (imported.is_saved_case, tables.is_empty()) {
                (true, _) => Said::CaseOpened,
                (false, true) => Said::NothingNew,
                (false, false) => Said::Recognised { tables },
            };
            notices.push(Issue::note(said).at(Place::file(&name)));
            notices.extend(imported.issues);
        }
        notices.extend(sample_went.then(|| Issue::note(Said::SampleRemoved)));
        (changed.then_some(joined), notices)
    }
}
