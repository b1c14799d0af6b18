//! Tables as plain text: CSV for Excel, tab-separated text for the clipboard, and columns for a terminal.

use std::io::{self, Write};

use super::Evaluation;
use crate::diagnostics::{Issue, Lang, Message, Show, Value, plain};
use crate::document::Rows;
use crate::pace::{Pace, finish};

/// How a table is written for a spreadsheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Field names in the header. In Russian it has semicolons and decimal commas, as Russian Excel expects.
    Csv,
    /// The same with headings in the header.
    Template,
    /// Headings in the header, and tabs.
    Clipboard,
}

/// A spreadsheet runs text that starts like a formula, so such text gets an apostrophe before it.
pub fn defused(text: &str) -> String {
    let runs =
        text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    if runs {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

fn cell(value: &Value, layout: Layout, lang: Lang) -> String {
    match value {
        Value::Number(number, _) if number.is_finite() => plain(*number, lang),
        Value::Empty | Value::Number(..) => String::new(),
        Value::Count(count) => count.to_string(),
        Value::Named(name, _) if layout == Layout::Csv => defused(name),
        _ => defused(&value.show(lang)),
    }
}

pub async fn write_separated(
    table: &dyn Rows,
    layout: Layout,
    lang: Lang,
    mut out: impl Write,
    pace: &Pace,
) -> io::Result<()> {
    if layout != Layout::Clipboard && lang == Lang::Ru {
        // Without the byte-order mark Excel reads the file as windows-1251.
        out.write_all("\u{feff}".as_bytes())?;
    }
    let delimiter = if layout != Layout::Clipboard {
        lang.pick(b',', b';')
    } else {
        b'\t'
    };
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .delimiter(delimiter)
        .from_writer(out);
    writer.write_record(table.columns().iter().map(|column| match layout {
        Layout::Csv => column.key.to_owned(),
        Layout::Template | Layout::Clipboard => column.label.words(lang),
    }))?;
    for index in 0..table.count() {
        pace.every(512, index, table.count()).await;
        writer.write_record(
            table
                .row(index)
                .iter()
                .map(|value| cell(value, layout, lang)),
        )?;
    }
    writer.flush()
}

/// A small table as the clipboard takes it.
pub fn clipboard(table: &dyn Rows, lang: Lang) -> String {
    let mut text = Vec::new();
    let written = finish(write_separated(
        table,
        Layout::Clipboard,
        lang,
        &mut text,
        &Pace::unbroken(),
    ));
    written
        .ok()
        .and_then(|()| String::from_utf8(text).ok())
        .unwrap_or_default()
}

/// Aligned columns under their headings, with figures to the right.
pub fn write_aligned(table: &dyn Rows, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
    // A control character in a user's text must not reach the terminal.
    let shown = |value: &Value| value.show(lang).replace(char::is_control, " ");
    let header: Vec<String> = table
        .columns()
        .iter()
        .map(|column| column.label.words(lang))
        .collect();
    let mut shapes: Vec<(usize, bool)> = header
        .iter()
        .map(|text| (text.chars().count(), false))
        .collect();
    for index in 0..table.count() {
        for ((width, right), value) in shapes.iter_mut().zip(table.row(index)) {
            *width = shown(&value).chars().count().clamp(*width, 200.max(*width));
            *right |= value.number().is_some();
        }
    }
    let rows = (0..table.count()).map(|index| table.row(index).iter().map(shown).collect());
    for cells in std::iter::once(header).chain(rows) {
        let padded = cells.iter().zip(&shapes).map(|(text, &(width, right))| {
            if right {
                format!("{text:>width$}")
            } else {
                format!("{text:width$}")
            }
        });
        writeln!(out, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}

/// One line: severity, security, place, message.
pub fn issue_line(issue: &Issue, lang: Lang) -> String {
    let parts = [
        issue.severity.words(lang),
        issue.id.as_deref().unwrap_or_default().to_owned(),
        issue.place.show(lang),
        issue.message.words(lang),
    ];
    parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(": ")
        .replace(char::is_control, " ")
}

/// The title, the rows, the totals and the diagnostics, for a terminal.
pub fn write_text(evaluation: &Evaluation, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\n", evaluation.title())?;
    if let Some(results) = &evaluation.results {
        write_aligned(&**results, evaluation.lang, out)?;
        writeln!(out)?;
    }
    if let Some(totals) = evaluation.totals() {
        writeln!(out, "{}\n", totals.title.words(evaluation.lang))?;
        write_aligned(&totals, evaluation.lang, out)?;
        writeln!(out)?;
    }
    write_issues(evaluation, out)
}

/// Writes the diagnostics, one to a line.
pub fn write_issues(evaluation: &Evaluation, out: &mut dyn Write) -> io::Result<()> {
    for issue in &evaluation.issues {
        writeln!(out, "{}", issue_line(issue, evaluation.lang))?;
    }
    Ok(())
}
