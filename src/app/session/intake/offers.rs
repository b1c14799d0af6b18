//! The parts of a loaded file that were not used, and which the user may take up by a mapping.

use super::join::recognised;
use super::mapper::Mapper;
use super::{Intake, Purpose};
use crate::app::entry_words::Panel;
use crate::app::session::Session;
use crate::app::session::history::Change;
use crate::app::session::protocol::{File, Mention, RowRange};
use crate::diagnostics::{Issue, Message, Place};
use crate::import::Note;
use crate::import::mapping::{SETTING, Worksheet, chooses_rows};
use crate::inputs::Source;
use crate::inputs::load::Loader;
use crate::model::Text;
use crate::model::settings::Settings;
use crate::tables::Sheet;

/// The oldest files are let go once those that are kept take more than this.
const MOST_KEPT_BYTES: usize = 50_000_000;
/// The codes of the warnings that a mapping can answer. A reopened case has only their codes.
const UNUSED_PARTS: [&str; 4] = [
    "import.unknown_rows",
    "import.ignored_columns",
    "import.other_sections",
    "import.statement_unused",
];

/// The files that have unused parts. They last while the page is open, and are no part of the case.
#[derive(Default)]
pub struct KeptFiles(Vec<KeptFile>);

struct KeptFile {
    sha256: String,
    file: File,
    /// What the user answered about it, apart from its mappings.
    answers: Settings,
}

struct Offer<'a> {
    kept: &'a KeptFile,
    source: &'a Source,
    warning: &'a Issue,
}

impl KeptFiles {
    pub(super) fn add(&mut self, intake: &mut Intake) {
        let mut answers = intake.loader.answers.clone();
        answers.retain(|key, answer| !(key.starts_with(SETTING) && chooses_rows(answer)));
        for source in intake.loader.table_sources_mut() {
            let index = intake.read.iter().position(|file| file.name == source.name);
            let Some((index, sha256)) = index.zip(source.sha256.clone()) else {
                continue;
            };
            let file = intake.read.remove(index);
            if source.issues.iter().any(is_of_unused_part) {
                self.0.retain(|kept| kept.sha256 != sha256);
                self.0.push(KeptFile {
                    sha256,
                    file,
                    answers: answers.clone(),
                });
            }
        }
        while self.0.len() > 1 && self.bytes() > MOST_KEPT_BYTES {
            self.0.remove(0);
        }
    }

    fn bytes(&self) -> usize {
        self.0.iter().map(|kept| kept.file.bytes.len()).sum()
    }
}

fn is_of_unused_part(issue: &Issue) -> bool {
    UNUSED_PARTS.contains(&issue.code())
}

impl Offer<'_> {
    fn worksheet(&self) -> &str {
        let place = self.warning.place.file.as_deref();
        place.unwrap_or(&self.source.name)
    }

    /// Guesses where the unused part is. Where the warning does not say, that is the whole sheet.
    fn rows(&self) -> RowRange {
        if let Some(&Note::UnknownRows { first, last }) = self.warning.message.downcast() {
            let has_header = first < last;
            return RowRange {
                header: has_header.then_some(first),
                first: first.saturating_add(has_header.into()),
                last: Some(last),
            };
        }
        let header = self.warning.place.row;
        let sheets = self.source.sheets.iter();
        let in_worksheet = sheets.filter(|sheet| *sheet.source == *self.worksheet());
        let spans = in_worksheet.filter_map(|sheet| span_of(sheet));
        let below = spans.filter(|span| header.is_some() && Some(span.first) > header);
        match below.min_by_key(|span| span.first) {
            Some(span) => RowRange { header, ..span },
            None => RowRange {
                first: 1,
                ..RowRange::default()
            },
        }
    }

    fn part(&self) -> Panel {
        match self.warning.message.downcast() {
            Some(&Note::UnknownRows { first, last }) if first == last => {
                Panel::UnusedRow { row: first }
            }
            Some(&Note::UnknownRows { first, last }) => Panel::UnusedRows { first, last },
            Some(Note::IgnoredColumns { columns } | Note::StatementUnused { columns }) => {
                Panel::UnusedColumns {
                    count: columns.len(),
                }
            }
            _ => Panel::UnusedParts,
        }
    }
}

/// Gives the rows of its source that a sheet was read from.
fn span_of(sheet: &Sheet) -> Option<RowRange> {
    Some(RowRange {
        header: None,
        first: *sheet.lines.iter().min()?,
        last: sheet.lines.iter().max().copied(),
    })
}

impl Session {
    fn offers(&self) -> Vec<Offer<'_>> {
        let mut offers = Vec::new();
        for source in &self.inputs().sources {
            let is_its_file = |kept: &&KeptFile| {
                source.sha256.as_ref() == Some(&kept.sha256) && source.name == kept.file.name
            };
            let Some(kept) = self.intakes.kept.0.iter().find(is_its_file) else {
                continue;
            };
            let warnings = source.issues.iter().filter(|one| is_of_unused_part(one));
            offers.extend(warnings.map(|warning| Offer {
                kept,
                source,
                warning,
            }));
        }
        offers
    }

    pub(in crate::app::session) fn offer_mentions(&self) -> Vec<Mention> {
        let mention = |offer: &Offer| Mention {
            file: offer.worksheet().to_owned(),
            text: offer.part().words(self.focus.lang),
        };
        self.offers().iter().map(mention).collect()
    }

    pub(super) fn open_offer(&mut self, index: usize) {
        let offers = self.offers();
        let Some(offer) = offers.get(index).filter(|_| self.intakes.waiting.is_none()) else {
            return;
        };
        let kept = offer.kept;
        let sha256 = kept.sha256.clone();
        let mut own_mappings = self.inputs().mappings.clone();
        own_mappings.retain(|mapping| mapping.sha256.as_ref() == Some(&sha256));
        let files = vec![kept.file.clone()];
        let mut intake = Intake::new(files, kept.answers.clone(), Purpose::TakeUp { sha256 });
        let trial = Worksheet {
            name: offer.worksheet().to_owned(),
            rows: offer.rows(),
        };
        intake.mapper = Mapper::resume(own_mappings, offer.warning.clone());
        intake
            .mapper
            .try_rows(Some(trial), &mut intake.loader.answers);
        self.intakes.start(intake);
    }

    /// Puts the newly mapped tables into their file's source. Its other tables keep their edits.
    pub(super) fn take_up(&mut self, mut loader: Loader, mapper: &Mapper, sha256: &str) {
        let is_its_source = |source: &&mut Source| source.sha256.as_deref() == Some(sha256);
        let mut inputs = self.inputs().clone();
        let reread = loader.take_source(sha256);
        if let Some(reread) = reread
            && let Some(source) = inputs.sources.iter_mut().find(is_its_source)
            && !mapper.taken.is_empty()
        {
            let notices = replace_mapped_sheets(source, reread, mapper);
            mapper.keep_in(&mut inputs);
            let reach = self.history.commit(Change::Replace(inputs));
            self.follow_change(reach);
            self.focus.sheet = None;
            self.notify(&notices);
        }
        // These were dropped while the dialogue was open, or are the refusal of this reading.
        if !loader.is_empty() {
            self.import(loader, mapper);
        }
    }
}

/// Replaces the sheets that were read from the mapped rows, and says what came and went.
fn replace_mapped_sheets(source: &mut Source, reread: Source, mapper: &Mapper) -> Vec<Issue> {
    let is_among = |sheet: &Sheet, places: &[(Text, RowRange)]| {
        let overlaps = |rows| span_of(sheet).is_some_and(|span| span.overlaps(rows));
        let mut places = places.iter().cloned();
        places.any(|(name, rows)| sheet.source == name && overlaps(rows))
    };
    let mut places = mapper.taken.clone();
    let mut tables = Vec::new();
    for old in std::mem::take(&mut source.sheets) {
        if is_among(&old, &mapper.taken) {
            tables.push(old.schema.into());
            // The rows of it that were not mapped come back from the new reading.
            places.extend(span_of(&old).map(|span| (old.source.clone(), span)));
        } else {
            source.sheets.push(old);
        }
    }
    let mut added = reread.sheets;
    added.retain(|sheet| is_among(sheet, &places));
    source.sheets.extend(added.iter().cloned());
    source.issues = reread.issues;
    let mut notices = vec![recognised(&added).at(Place::file(&source.name))];
    if !tables.is_empty() {
        notices.push(Issue::note(Panel::Replaced { tables }));
    }
    notices
}
