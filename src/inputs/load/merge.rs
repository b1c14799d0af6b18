//! How new sources join those that a case already has.

use std::sync::Arc;

use super::copied_lots::{has_all_lots, has_most_lots, holds_lots, remove_lots_of_originals};
use super::position_dates::warn_of_other_date;
use super::{Loaded, LoadedFile};
use crate::diagnostics::{Issue, Place, Severity};
use crate::inputs::words::Run;
use crate::inputs::{Inputs, Origin, Source};
use crate::tables::Sheet;

/// What became of one file.
pub enum Outcome {
    /// The source as it now stands in the case, without the tables that were there already.
    Added(Box<Source>),
    NothingNew,
    CaseOpened,
    Refused,
}

impl Loaded {
    pub(super) fn add_tables(&mut self, source: Source) {
        let name = source.name.clone();
        let outcome = match self.add_sources(&name, vec![source]).pop() {
            Some(source) => Outcome::Added(Box::new(source)),
            None => Outcome::NothingNew,
        };
        self.files.push(LoadedFile { name, outcome });
    }

    pub(super) fn add_saved_case(&mut self, name: String, saved: Inputs) {
        self.add_sources(&name, saved.sources);
        self.inputs.mappings.extend(saved.mappings);
        self.inputs.settings.extend(saved.settings);
        self.inputs.saved_date = saved.saved_date.or(self.inputs.saved_date);
        let outcome = Outcome::CaseOpened;
        self.files.push(LoadedFile { name, outcome });
    }

    pub(super) fn add_refused(&mut self, refused: Vec<Source>) {
        self.remove_superseded(&refused);
        for source in refused {
            self.files.push(LoadedFile {
                name: source.name.clone(),
                outcome: Outcome::Refused,
            });
            self.inputs.sources.push(source);
            self.has_changed = true;
        }
    }

    /// Removes each earlier file that gave no table, such as a refused one, if a new one has its name.
    fn remove_superseded(&mut self, new: &[Source]) {
        let sources = &mut self.inputs.sources;
        let count = sources.len();
        sources.retain(|old| !old.sheets.is_empty() || new.iter().all(|new| new.name != old.name));
        self.has_changed |= sources.len() < count;
    }

    /// Adds the sources of one file, less the tables that the case has. Returns what it added.
    fn add_sources(&mut self, file_name: &str, sources: Vec<Source>) -> Vec<Source> {
        self.remove_superseded(&sources);
        let earlier = &mut self.inputs.sources;
        let mut added = Vec::new();
        let mut first_original = None;
        for mut source in sources {
            let original = remove_copies(&mut source, earlier);
            first_original = first_original.or(original);
            warn_of_second_version(&mut source, earlier);
            if source.sheets.iter().any(|sheet| holds_lots(sheet)) {
                warn_of_other_date(&mut source, earlier);
            }
            if original.is_none() || has_news(&source) {
                added.push(source);
            }
        }
        if let Some(index) = first_original
            && added.is_empty()
        {
            let note = Issue::note(Run::AlreadyLoaded).at(Place::file(file_name));
            earlier[index].issues.push(note);
        }
        self.has_changed |= !added.is_empty();
        earlier.extend(added.clone());
        added
    }
}

/// Whether a source that has lost its copied tables still has a table or a warning of its own.
fn has_news(source: &Source) -> bool {
    let is_serious = |issue: &Issue| issue.severity != Severity::Note;
    !source.sheets.is_empty() || source.issues.iter().any(is_serious)
}

/// Removes the sheets that an earlier source has. Returns the index of such a source, if any.
fn remove_copies(source: &mut Source, earlier: &[Source]) -> Option<usize> {
    let mut original_index = None;
    let mut warnings = Vec::new();
    for sheet in std::mem::take(&mut source.sheets) {
        let Some(index) = earlier.iter().position(|old| has_copy(old, source, &sheet)) else {
            source.sheets.push(sheet);
            continue;
        };
        original_index = Some(index);
        // Lots add up, so the same rows under another name may be a second account.
        if holds_lots(&sheet) && earlier[index].name != source.name {
            let other = earlier[index].name.clone();
            let warning = Issue::warning(Run::PositionsCountedOnce { other });
            warnings.push(warning.at(Place::file(&sheet.source)));
        }
    }
    for index in remove_lots_of_originals(source, earlier) {
        let other = earlier[index].name.clone();
        let warning = Issue::warning(Run::PositionsCountedOnce { other });
        warnings.push(warning.at(Place::file(&source.name)));
    }
    let is_same_file = original_index.is_some_and(|index| earlier[index].sha256 == source.sha256);
    if is_same_file && source.sheets.is_empty() {
        // The original has the same remarks.
        source.issues.clear();
    }
    source.issues.extend(warnings);
    original_index
}

/// Whether `old` has this sheet of the source `new`.
fn has_copy(old: &Source, new: &Source, sheet: &Sheet) -> bool {
    if holds_lots(sheet) && has_all_lots(old, sheet) {
        return true;
    }
    let is_same_file = old.sha256.is_some() && old.sha256 == new.sha256 && old.name == new.name;
    old.sheets.iter().any(|old_sheet| {
        // Positions that were edited since their file was read must not be added to that file's.
        let is_edited_copy = is_same_file
            && holds_lots(sheet)
            && holds_lots(old_sheet)
            && old_sheet.source == sheet.source;
        is_edited_copy || is_same_table(old_sheet, sheet)
    })
}

fn is_same_table(first: &Sheet, second: &Sheet) -> bool {
    first.schema == second.schema
        && first.remarks == second.remarks
        && first.columns == second.columns
        && first.cells == second.cells
}

/// Warns that a file's positions add to those of a namesake or a near copy, which it may correct.
fn warn_of_second_version(source: &mut Source, earlier: &[Source]) {
    let is_file_of_lots = |source: &Source| {
        source.origin == Origin::File && source.sheets.iter().map(Arc::as_ref).any(holds_lots)
    };
    let is_first_version = |old: &Source| old.name == source.name && is_file_of_lots(old);
    if is_file_of_lots(source) && earlier.iter().any(is_first_version) {
        let warning = Issue::warning(Run::PositionsAdded).at(Place::file(&source.name));
        source.issues.push(warning);
        return;
    }
    let is_near_copy = |old: &&Source| {
        let mut tables = source.sheets.iter().filter(|sheet| holds_lots(sheet));
        tables.any(|sheet| has_most_lots(old, sheet))
    };
    if let Some(old) = earlier.iter().find(is_near_copy) {
        let other = old.name.clone();
        let warning = Issue::warning(Run::PositionsRepeated { other });
        source.issues.push(warning.at(Place::file(&source.name)));
    }
}
