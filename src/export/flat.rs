//! Tables as plain text: CSV for Excel, tab-separated text for the clipboard, and columns for a
//! terminal.

use std::io::{self, Write};

use super::Evaluation;
use crate::diagnostics::{Issue, Lang, Message, Show, Value, plain};
use crate::document::Rows;
use crate::pace::{Pace, finish};

/// A longer cell overflows its column in a terminal, and does not widen it.
const WIDEST_COLUMN: usize = 200;

/// How a table is written for a spreadsheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Field names in the header. In Russian it has semicolons and decimal commas, as Russian Excel
    /// expects.
    Csv,
    /// The same with headings in the header.
    Template,
    /// Headings in the header, and tabs.
    Clipboard,
}

/// Puts an apostrophe before text that a spreadsheet would otherwise run as a formula.
fn guard_against_formula(text: &str) -> String {
    let looks_like_formula =
        text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    if looks_like_formula {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

fn spreadsheet_cell(value: &Value, layout: Layout, lang: Lang) -> String {
    match value {
        Value::Number(number, _) if number.is_finite() => plain(*number, lang),
        Value::Empty | Value::Number(..) => String::new(),
        Value::Count(count) => count.to_string(),
        Value::Named(name, _) if layout == Layout::Csv => guard_against_formula(name),
        _ => guard_against_formula(&value.show(lang)),
    }
}

/// Writes the result rows as CSV. A run that was stopped writes nothing.
pub async fn write_csv(
    evaluation: &Evaluation,
    out: &mut dyn Write,
    pace: &Pace,
) -> io::Result<()> {
    let Some(results) = &evaluation.results else {
        return Ok(());
    };
    write_separated(&**results, Layout::Csv, evaluation.lang, out, pace).await
}

/// Writes a table for a spreadsheet, with every digit of its figures.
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
    let delimiter = match layout {
        Layout::Csv | Layout::Template => lang.pick(b',', b';'),
        Layout::Clipboard => b'\t',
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
        let row = table.row(index);
        writer.write_record(
            row.iter()
                .map(|value| spreadsheet_cell(value, layout, lang)),
        )?;
    }
    writer.flush()
}

/// Returns a small table as the text that goes on the clipboard.
pub fn clipboard_text(table: &dyn Rows, lang: Lang) -> String {
    let mut bytes = Vec::new();
    let pace = Pace::unbroken();
    match finish(write_separated(
        table,
        Layout::Clipboard,
        lang,
        &mut bytes,
        &pace,
    )) {
        Ok(()) => String::from_utf8(bytes).unwrap_or_default(),
        Err(_) => String::new(),
    }
}

/// Replaces control characters, which a user's text must not send to the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// One column of a table in a terminal.
struct TerminalColumn {
    width: usize,
    has_numbers: bool,
}

impl TerminalColumn {
    fn under(heading: &str) -> Self {
        Self {
            width: heading.chars().count(),
            has_numbers: false,
        }
    }

    fn make_room_for(&mut self, value: &Value, lang: Lang) {
        let length = value.show(lang).chars().count();
        self.width = self.width.max(length.min(WIDEST_COLUMN));
        self.has_numbers |= value.number().is_some();
    }

    fn pad(&self, text: &str) -> String {
        let width = self.width;
        if self.has_numbers {
            format!("{text:>width$}")
        } else {
            format!("{text:width$}")
        }
    }
}

/// Writes aligned columns under their headings, with figures to the right.
fn write_aligned(table: &dyn Rows, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
    let mut headings = Vec::new();
    let mut columns = Vec::new();
    for column in table.columns() {
        let heading = column.label.words(lang);
        columns.push(TerminalColumn::under(&heading));
        headings.push(heading);
    }
    for index in 0..table.count() {
        for (column, value) in columns.iter_mut().zip(table.row(index)) {
            column.make_room_for(&value, lang);
        }
    }
    write_line(&columns, headings, out)?;
    for index in 0..table.count() {
        let row = table.row(index);
        let cells = row.iter().map(|value| printable(&value.show(lang)));
        write_line(&columns, cells, out)?;
    }
    Ok(())
}

fn write_line(
    columns: &[TerminalColumn],
    cells: impl IntoIterator<Item = String>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let padded = columns
        .iter()
        .zip(cells)
        .map(|(column, text)| column.pad(&text));
    writeln!(out, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())
}

/// Writes the title, the rows, the totals and the diagnostics, for a terminal.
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

/// Puts an issue's severity, security, place and message on one line.
fn issue_line(issue: &Issue, lang: Lang) -> String {
    let mut parts = vec![
        issue.severity.words(lang),
        issue.id.as_deref().unwrap_or_default().to_owned(),
        issue.place.show(lang),
        issue.message.words(lang),
    ];
    parts.retain(|part| !part.is_empty());
    printable(&parts.join(": "))
}
