//! A zip of files, each of which is read as if it had been given on its own.

use super::formats::archive::{self, Zip};
use super::grid::check_tables;
use super::{Note, Reading, Stop, read_file};
use crate::diagnostics::{Issue, Place};

/// The endings of the letters, pictures and signatures that travel with tables.
const NO_TABLES: [&str; 11] = [
    "pdf", "doc", "docx", "rtf", "md", "png", "jpg", "jpeg", "sig", "sgn", "p7s",
];

/// Reads every file. One that is refused or asked about stops them all, since it may hold positions.
pub async fn read(zip: &mut Zip<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    check_tables(zip.len(), reading.file)?;
    archive::spend_stated_sizes(zip, reading)?;
    for index in 0..zip.len() {
        let path = archive::entry_name(zip, index, reading)?;
        if is_system_entry(&path) {
            continue;
        }
        let name = format!("{}/{path}", reading.file);
        let ending = path.rsplit('.').next().unwrap_or_default().to_lowercase();
        if NO_TABLES.contains(&ending.as_str()) {
            reading.remark(Issue::warning(Note::EntryNotRead).at(Place::file(&name)));
            continue;
        }
        let mut entry = Reading::new(&name, reading.answers, reading.pace, reading.spent);
        let mut bytes = archive::unpack(zip, index, &entry)?;
        if path.ends_with(".csv.zip") && archive::starts(&bytes) {
            bytes = unpack_only_file(&bytes, &entry).await?;
        }
        match read_file(&bytes, &mut entry).await {
            Ok(None) => {}
            Ok(Some(_saved_case)) => return Err(entry.refuse(Note::CaseInArchive)),
            Err(Stop::Refused(issue)) if holds_no_table(&issue) => {
                entry.remark(Issue::warning(Note::EntryNotRead));
            }
            Err(stop) => return Err(stop),
        }
        reading.sheets.append(&mut entry.sheets);
        for issue in entry.issues {
            reading.remark(issue);
        }
    }
    if reading.sheets.is_empty() {
        return Err(reading.refuse(Note::NoTable));
    }
    Ok(())
}

/// Opens one packed table, which is how the exchange gives its archive of curves.
async fn unpack_only_file(bytes: &[u8], reading: &Reading<'_>) -> Result<Vec<u8>, Stop> {
    let mended = archive::with_agreeing_times(bytes, reading)?;
    let mut zip = archive::open(&mended, reading)?;
    if zip.len() != 1 {
        return Err(reading.refuse(Note::NestedArchive));
    }
    archive::inspect(&mut zip, reading).await?;
    archive::unpack(&mut zip, 0, reading)
}

/// Whether an entry is a folder, or is not one of the user's files.
fn is_system_entry(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default();
    name.is_empty() || path.starts_with("__MACOSX/") || is_system_file(name)
}

/// Whether the system or Excel left a file of this name beside the user's.
pub fn is_system_file(name: &str) -> bool {
    name.starts_with('.') || name.starts_with("~$") || ["Thumbs.db", "desktop.ini"].contains(&name)
}

fn holds_no_table(refusal: &Issue) -> bool {
    matches!(
        refusal.message.downcast(),
        Some(Note::UnknownFormat | Note::NoTable)
    )
}
