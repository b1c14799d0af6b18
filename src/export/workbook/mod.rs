//! The workbook: results, working, remarks, settings and inputs, a sheet each.

mod book;
mod cells;
mod discounted;
mod inputs;
mod live;
mod working;

use rust_xlsxwriter::XlsxError;

pub use inputs::templates;

use self::book::Book;
use self::cells::{Page, Styles, Written};
use super::words::Word;
use super::{Evaluation, provenance};
use crate::diagnostics::{Column, Show, Table, Value};
use crate::document::Label;
use crate::methods::Results;
use crate::pace::Pace;
use crate::tables::CoverSheet;

/// A million rows take 1.7 GB to write, so past this many a method's compact form is used.
const ROOMY_ROWS: usize = 100_000;

pub async fn write(evaluation: &Evaluation, pace: &Pace) -> Result<Vec<u8>, XlsxError> {
    let styles = Styles::new(evaluation.lang);
    let mut book = Book::new(&styles);
    book.note(provenance::VERSION);
    book.note(Word::LiveFormulas);
    if let Some(results) = evaluation.results.as_deref() {
        add_results(&mut book, results, pace).await?;
        if let Some(totals) = results.totals() {
            book.add_table(&Label::Total, &totals, pace).await?;
        }
        working::add_sheets(&mut book, evaluation, results, pace).await?;
    }
    let remarks = remarks(evaluation);
    book.add_table(&Word::Remarks, &remarks, pace).await?;
    let settings = provenance::own_and_changed_settings(evaluation);
    book.add_table(&Word::Settings, &settings, pace).await?;
    inputs::add_sheets(&mut book, &evaluation.inputs.sheets(), pace).await?;
    add_cover(&mut book, evaluation, pace).await?;
    book.into_bytes()
}

async fn add_results(book: &mut Book<'_>, results: &dyn Results, pace: &Pace) -> Written {
    if results.count() > ROOMY_ROWS
        && let Some(compact) = results.compact()
    {
        book.note(Word::Compact);
        return book.add_table(&Word::Results, &*compact, pace).await;
    }
    book.add_table(&Word::Results, results, pace).await
}

fn remarks(evaluation: &Evaluation) -> Table {
    let rows = evaluation.issues.iter().map(|issue| {
        vec![
            Value::words(issue.severity),
            issue.id.as_ref().into(),
            issue.place.show(evaluation.lang).as_str().into(),
            Value::Words(issue.message.clone()),
        ]
    });
    Table {
        title: Word::Remarks.into(),
        columns: vec![
            Column::new("severity", Word::Severity),
            Column::new("id", Label::Security),
            Column::new("place", Word::Place),
            Column::new("message", Word::Message),
        ],
        rows: rows.collect(),
    }
}

/// Puts in the first sheet: what this is, what was left out of it, and what it was made from.
async fn add_cover(book: &mut Book<'_>, evaluation: &Evaluation, pace: &Pace) -> Written {
    let mut page = Page::new(book.styles, &CoverSheet)?;
    page.heading(&evaluation.title())?;
    for note in &book.notes {
        page.values(&[Value::Words(note.clone())])?;
    }
    page.next_row();
    page.table(&provenance::sources(&evaluation.inputs, evaluation.lang, pace).await)?;
    page.sheet.set_column_width(0, 60)?;
    page.sheet.set_column_width(1, 70)?;
    book.pages.insert(0, page);
    Ok(())
}
