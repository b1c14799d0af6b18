//! Everything that the user has entered. A saved case holds exactly this.
//!
//! Files become [`Source`]s in [`load`], the sources make up the [`Inputs`], and the inputs are
//! assembled into a case. The page and `evaluate` both go this way.

pub mod date;
pub mod load;
mod mapping;
pub mod sample;
pub mod saved;
pub mod settings;
pub mod sheets;
mod source;
pub mod template;
#[cfg(test)]
mod tests;
pub mod words;

use std::sync::Arc;

pub use mapping::Mapping;
pub use source::{Origin, Source};

use self::words::Run;
use crate::diagnostics::Issue;
use crate::model::Date;
use crate::model::settings::Settings;
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::assemble::{Assembly, assemble};

/// The sources, settings and date of a case. A copy shares its sheets, and so is cheap.
#[derive(Clone, Debug, Default)]
pub struct Inputs {
    pub sources: Vec<Source>,
    /// How the user has read unknown tables, oldest first. They outlast their files.
    pub mappings: Vec<Mapping>,
    pub settings: Settings,
    /// The date that the user or the calling program gave.
    pub given_date: Option<Date>,
    /// The date that came with a saved case or with the sample.
    pub saved_date: Option<Date>,
}

impl Inputs {
    /// Lists the sheets of every source. A sheet's index is its position in this list.
    pub fn sheets(&self) -> Vec<Arc<Sheet>> {
        self.each_sheet().cloned().collect()
    }

    pub fn each_sheet(&self) -> impl Iterator<Item = &Arc<Sheet>> {
        self.sources.iter().flat_map(|source| &source.sheets)
    }

    pub fn sheets_with_origin(&self) -> impl Iterator<Item = (&Arc<Sheet>, Origin)> {
        let sources = self.sources.iter();
        sources.flat_map(|source| source.sheets.iter().map(|sheet| (sheet, source.origin)))
    }

    pub fn sheet(&self, index: usize) -> Option<&Arc<Sheet>> {
        self.each_sheet().nth(index)
    }

    /// Gives a sheet to edit, after copying it if other inputs share it.
    ///
    /// # Panics
    ///
    /// If there is no such sheet.
    pub fn sheet_mut(&mut self, index: usize) -> &mut Sheet {
        self.edit_sheet(index, 1)
    }

    /// Opens a sheet for a change, and adds `edits` to its source's count. An undo adds −1.
    pub fn edit_sheet(&mut self, mut index: usize, edits: i32) -> &mut Sheet {
        for source in &mut self.sources {
            if index < source.sheets.len() {
                source.edits += edits;
                return Arc::make_mut(&mut source.sheets[index]);
            }
            index -= source.sheets.len();
        }
        unreachable!("the caller has checked the index")
    }

    /// Removes a sheet. A source goes with its last sheet, and so do its warnings.
    pub fn remove_sheet(&mut self, index: usize) {
        let mut sheets_before = 0;
        for (source_index, source) in self.sources.iter_mut().enumerate() {
            if index < sheets_before + source.sheets.len() {
                source.sheets.remove(index - sheets_before);
                source.edits += 1;
                if source.sheets.is_empty() && self.sources.remove(source_index).is_sample() {
                    sample::drop_assumptions(self);
                }
                return;
            }
            sheets_before += source.sheets.len();
        }
    }

    /// Copies everything but the sheets.
    pub fn without_sheets(&self) -> Self {
        let mut inputs = self.clone();
        for source in &mut inputs.sources {
            source.sheets.clear();
        }
        inputs
    }

    /// Whether any of the data is the invented sample's.
    pub fn has_sample(&self) -> bool {
        self.sources.iter().any(Source::is_sample)
    }

    /// Lists the refusals, and any other errors of reading.
    pub fn errors(&self) -> impl Iterator<Item = &Issue> {
        let issues = self.sources.iter().flat_map(Source::all_issues);
        issues.filter(|issue| issue.is_error())
    }

    /// Lists the warnings and notes that the sources were read with.
    pub fn warnings_and_notes(&self) -> impl Iterator<Item = &Issue> {
        let issues = self.sources.iter().flat_map(Source::all_issues);
        issues.filter(|issue| !issue.is_error())
    }

    /// Gives the note that every result on invented data carries.
    pub fn sample_note(&self) -> Option<Issue> {
        if self.has_sample() {
            Some(Issue::note(Run::Sample))
        } else {
            None
        }
    }

    /// Builds the case from the sheets.
    ///
    /// A refused file may hold an asset. Its error therefore joins the case's own, where it leaves
    /// every total incomplete.
    pub async fn assemble(&self, pace: &Pace) -> Result<Assembly, Issue> {
        let mut assembly = assemble(&self.sheets(), pace).await?;
        let market = Arc::make_mut(&mut assembly.case.market);
        market.issues.extend(self.errors().cloned());
        Ok(assembly)
    }
}
