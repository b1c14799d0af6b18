//! The migration from version 1, which listed tables apart from files and recorded no origins.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::table::SavedTable;
use super::{SavedCase, SavedSource, VERSION, damaged};
use crate::diagnostics::Issue;
use crate::inputs::Origin;
use crate::model::Date;
use crate::model::settings::Settings;

/// The names by which version 1 knew the sources that are not files.
///
/// They belong to that format, and stay as they are when the page's words change.
const RESERVED_NAMES: [(&str, Origin); 6] = [
    ("Sample", Origin::Sample),
    ("Пример", Origin::Sample),
    ("Moscow Exchange, 2026-03-30", Origin::SampleCurve),
    ("Московская биржа, 30.03.2026", Origin::SampleCurve),
    ("Typed in", Origin::Typed),
    ("Ручной ввод", Origin::Typed),
];

#[derive(Deserialize)]
struct OldCase<'a> {
    format: String,
    date: Option<Date>,
    #[serde(default)]
    settings: Settings,
    #[serde(default)]
    sources: Vec<OldFile>,
    #[serde(borrow)]
    tables: Vec<SavedTable<&'a RawValue>>,
}

#[derive(Deserialize)]
struct OldFile {
    name: String,
    sha256: String,
}

type Source<'a> = SavedSource<&'a RawValue>;

/// Reads a case of version 1 as one of the current version. Its tables keep their order.
pub fn migrate(json: &str) -> Result<SavedCase<&RawValue>, Issue> {
    let old: OldCase = serde_json::from_str(json).map_err(|_| damaged("tables"))?;
    let mut unused_files = old.sources;
    let mut sources: Vec<Source> = Vec::new();
    for table in old.tables {
        if let Some(last) = sources.last_mut()
            && is_part_of(&table.source, &last.name)
        {
            last.tables.push(table);
            continue;
        }
        let mut source = take_source(&table.source, &mut unused_files);
        source.tables.push(table);
        sources.push(source);
    }
    // Version 1 kept the hash of a file whose tables had all been removed.
    sources.extend(unused_files.into_iter().map(file_source));
    Ok(SavedCase {
        format: old.format,
        version: VERSION,
        date: old.date,
        settings: old.settings,
        mappings: Vec::new(),
        sources,
    })
}

/// Whether a table's source is this file, or one of its worksheets as in `book.xlsx [Bonds]`.
fn is_part_of(table_source: &str, file_name: &str) -> bool {
    table_source
        .strip_prefix(file_name)
        .is_some_and(|rest| rest.is_empty() || rest.starts_with(" ["))
}

/// Starts the source of a table: a listed file if there is one, and otherwise what its name says.
fn take_source<'a>(table_source: &str, files: &mut Vec<OldFile>) -> Source<'a> {
    let is_its_file = |file: &OldFile| is_part_of(table_source, &file.name);
    if let Some(index) = files.iter().position(is_its_file) {
        return file_source(files.remove(index));
    }
    let reserved = RESERVED_NAMES
        .iter()
        .find(|(name, _)| *name == table_source);
    let origin = reserved.map_or(Origin::File, |&(_, origin)| origin);
    empty_source(origin, table_source.to_owned())
}

fn file_source<'a>(file: OldFile) -> Source<'a> {
    SavedSource {
        sha256: Some(file.sha256),
        ..empty_source(Origin::File, file.name)
    }
}

fn empty_source<'a>(origin: Origin, name: String) -> Source<'a> {
    SavedSource {
        origin,
        name,
        sha256: None,
        edited: false,
        refusal: None,
        diagnostics: Vec::new(),
        tables: Vec::new(),
    }
}
