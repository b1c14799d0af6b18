//! Which security a table is about, where it has no column of ids.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Intake;
use crate::app::words::Notice;
use crate::diagnostics::{Issue, Place};
use crate::import::Question;
use crate::inputs::Inputs;
use crate::inputs::load::OpenQuestion;
use crate::model::Text;
use crate::tables::schema::{FLOWS, Field, ID, SECURITIES, UNNAMED_ID};
use crate::tables::{Cell, Sheet};

/// So many ids are enough to suggest.
const MOST_IDS: usize = 200;

impl Intake {
    /// Lists the first ids of the securities that these files could be about.
    pub(super) fn candidate_ids(&self, current: &Inputs) -> BTreeSet<Text> {
        first_ids(&[self.neighbours(current).sheets(), self.loader.sheets()].concat())
    }

    /// Gives an id to each table that has none, since more securities may follow.
    ///
    /// It opens a question unless there is just one security that the table can be about.
    pub(super) fn name_securities(&mut self, current: &Inputs) {
        let ids = self.candidate_ids(current);
        let neighbours = self.neighbours(current);
        let answers = self.loader.answers.clone();
        for source in self.loader.table_sources_mut() {
            let key = format!("import.id:{}", source.name);
            let answer = answers.get(&key).map(|id| Text::from(id.trim()));
            for sheet in &mut source.sheets {
                let Some(field) = missing_id_column(sheet) else {
                    continue;
                };
                let id = answer
                    .clone()
                    .or_else(|| evident_id(sheet, &ids, &neighbours));
                let Some(id) = id else {
                    self.question = Some(which_security(sheet, &source.name, key));
                    return;
                };
                Arc::make_mut(sheet).add_column(field, &Cell::Text(id));
            }
        }
    }
}

/// Lists the first ids in the tables that bring securities into a case.
pub fn first_ids(sheets: &[Arc<Sheet>]) -> BTreeSet<Text> {
    let brings_securities =
        |sheet: &&Arc<Sheet>| sheet.schema == &SECURITIES || sheet.schema == &FLOWS;
    let mut ids = BTreeSet::new();
    for sheet in sheets.iter().filter(brings_securities) {
        for row in 0..sheet.len() {
            if ids.len() >= MOST_IDS {
                return ids;
            }
            if let Cell::Text(id) = sheet.cell(row, ID) {
                ids.insert(id.clone());
            }
        }
    }
    ids
}

fn missing_id_column(sheet: &Sheet) -> Option<&'static Field> {
    if sheet.has_column(ID) {
        return None;
    }
    sheet.schema.field(ID).filter(|field| field.required)
}

/// Gives a new id if there are no securities, or the only one's if it lacks such a table.
fn evident_id(sheet: &Sheet, ids: &BTreeSet<Text>, case: &Inputs) -> Option<Text> {
    let has_such_table = case.each_sheet().any(|other| other.schema == sheet.schema);
    match ids.len() {
        0 => Some(UNNAMED_ID.into()),
        1 if !has_such_table => ids.first().cloned(),
        _ => None,
    }
}

fn which_security(sheet: &Sheet, file: &str, key: String) -> OpenQuestion {
    let table = sheet.schema.into();
    OpenQuestion {
        issue: Issue::error(Notice::WhichSecurity { table }).at(Place::file(file)),
        question: Question::Security { key },
    }
}
