//! The names that programs rely on, listed in full.
//!
//! A line may be added to these snapshots. A line that changes or goes breaks a released program.

use std::path::Path;

use crate::inputs::settings::all_settings;
use crate::methods::all_tables;

/// The codes of one source file. A catalogue writes each as `Variant = "the.code" =>`.
fn codes_in(source: &str) -> impl Iterator<Item = &str> {
    source.lines().filter_map(|line| {
        let (head, _) = line.split_once("\" =>")?;
        let (_, code) = head.rsplit_once(" = \"")?;
        let is_comment = line.trim_start().starts_with("//");
        if is_comment || !code.contains('.') {
            return None;
        }
        Some(code)
    })
}

fn codes_under(folder: &Path, codes: &mut Vec<String>) {
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            codes_under(&path, codes);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = std::fs::read_to_string(path).unwrap();
            codes.extend(codes_in(&source).map(str::to_owned));
        }
    }
}

#[test]
fn diagnostic_codes() {
    let mut codes = Vec::new();
    codes_under(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &mut codes,
    );
    codes.sort();
    insta::assert_snapshot!(codes.join("\n"));
}

#[test]
fn setting_keys_and_defaults() {
    let settings = all_settings();
    let mut lines: Vec<String> = settings
        .iter()
        .map(|setting| format!("{} = “{}”", setting.key, setting.default))
        .collect();
    lines.sort();
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn table_columns_and_their_choices() {
    let mut lines = Vec::new();
    for table in all_tables() {
        for field in table.fields() {
            lines.push(format!("{}.{}", table.name, field.name));
            for choice in field.kind.choices() {
                lines.push(format!("{}.{} = {}", table.name, field.name, choice.name));
            }
        }
    }
    lines.sort();
    insta::assert_snapshot!(lines.join("\n"));
}
