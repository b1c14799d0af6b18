//! What the importer makes of bytes, cell by cell. Each expected table is written out from its input.

mod brokers;
mod cells;
mod documents;
mod formats;
mod holdings;
mod layouts;
mod mapping;
mod moments;
mod sources;
mod statements;
mod tables;
mod templates;
mod unheaded;
mod values;
mod writers;

use std::path::Path;

use sha2::{Digest, Sha256};

use super::{Contents, Imported, Stop};
use crate::diagnostics::Lang;
use crate::pace::{Pace, finish};
use crate::tables::{Cell, Sheet};

/// Saves a test's input as a seed for the fuzz targets, if `fuzz/seed.sh` has named a folder.
fn keep_as_seed(bytes: &[u8]) {
    if let Some(folder) = std::env::var_os("FAIRBOND_KEEP_INPUTS") {
        let name = format!("{:x}", Sha256::digest(bytes));
        std::fs::write(Path::new(&folder).join(name), bytes).unwrap();
    }
}

fn read_with(bytes: impl AsRef<[u8]>, answers: &[(&str, &str)]) -> Result<Imported, Stop> {
    keep_as_seed(bytes.as_ref());
    let answers = answers
        .iter()
        .map(|(key, value)| (key.to_string(), value.to_string()))
        .collect();
    let pace = Pace::unbroken();
    match finish(super::read("file", bytes.as_ref(), &answers, &pace))? {
        Contents::Tables(imported) => Ok(imported),
        Contents::SavedCase(_) => panic!("a saved case has no tables to import"),
    }
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Imported {
    read_with(bytes, &[]).unwrap()
}

/// `table: columns | row | row`, with a bad cell as `!` and its fault.
fn picture(sheet: &Sheet) -> String {
    let names: Vec<&str> = sheet
        .columns
        .iter()
        .map(|column| column.field.name)
        .collect();
    let mut text = format!("{}: {}", sheet.schema.name, names.join(","));
    for row in 0..sheet.len() {
        let cells = sheet
            .columns
            .iter()
            .zip(sheet.row(row))
            .map(|(column, cell)| match cell {
                Cell::Bad(bad) => format!("!{:?}", bad.fault),
                _ => cell.print(column.field, Lang::En),
            });
        text += &format!(" | {}", cells.collect::<Vec<_>>().join(","));
    }
    text
}

fn pictures(imported: &Imported) -> Vec<String> {
    imported.sheets.iter().map(picture).collect()
}

fn codes(imported: &Imported) -> Vec<String> {
    imported
        .issues
        .iter()
        .map(|issue| issue.code().to_owned())
        .collect()
}

/// Checks every case before it fails, so that one run shows them all.
#[track_caller]
fn assert_reads(cases: &[(&str, &[&str])]) {
    let outcome = |text: &str| {
        read_with(text, &[]).map_or_else(|stop| vec![format!("{stop:?}")], |read| pictures(&read))
    };
    let wrong = cases
        .iter()
        .filter(|(text, wanted)| outcome(text) != *wanted);
    let wrong: Vec<String> = wrong
        .map(|(text, wanted)| format!("{text}\n gave {:?}\n not  {wanted:?}", outcome(text)))
        .collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n\n"));
}

/// The code of the refusal or question.
#[track_caller]
fn stopped(bytes: impl AsRef<[u8]>) -> String {
    let (Stop::Refused(issue) | Stop::Ask(issue, _)) = read_with(bytes, &[])
        .map(|read| pictures(&read))
        .unwrap_err();
    issue.code().to_owned()
}
