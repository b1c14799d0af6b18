//! The workbook: results, working, remarks, settings and inputs, a sheet each.

mod cells;
mod inputs;
mod working;

use rust_xlsxwriter::{Workbook, XlsxError};

pub use inputs::templates;

use self::cells::{Page, Styles};
use super::selection;
use super::words::Word;
use crate::diagnostics::{Column, Msg, Show, Table, Value};
use crate::document::{Label, Rows};
use crate::export::Evaluation;
use crate::pace::Pace;
use crate::tables::CoverSheet;

/// Excel's limit on a sheet's rows, less the header.
const MOST_ROWS: usize = 1_048_575;
/// A million rows take 1.7 GB to write, so past this many a method's compact form is used.
const ROOMY_ROWS: usize = 100_000;

pub async fn write(report: &Evaluation, pace: &Pace) -> Result<Vec<u8>, XlsxError> {
    let styles = Styles::new(report.lang);
    let (mut pages, mut notes) = (
        Vec::new(),
        vec![selection::version().into(), Word::LiveFormulas.into()],
    );
    if let Some(results) = report.results.as_deref() {
        let compact = results.compact().filter(|_| results.count() > ROOMY_ROWS);
        notes.extend(compact.is_some().then(|| Word::Compact.into()));
        pages.push(
            table_page(
                &styles,
                &Word::Results,
                compact.as_deref().unwrap_or(results),
                &mut notes,
                pace,
            )
            .await?,
        );
        if let Some(totals) = results.totals() {
            pages.push(table_page(&styles, &Label::Total, &totals, &mut notes, pace).await?);
        }
        pages.extend(working::pages(&styles, report, results, &mut notes, pace).await?);
    }
    pages.push(table_page(&styles, &Word::Remarks, &remarks(report), &mut notes, pace).await?);
    pages.push(
        table_page(
            &styles,
            &Word::Settings,
            &selection::settings(report, false),
            &mut notes,
            pace,
        )
        .await?,
    );
    pages.extend(inputs::pages(&styles, &report.inputs.sheets, &mut notes, pace).await?);
    pages.insert(
        0,
        about(
            &styles,
            report,
            &notes,
            &selection::sources(report, pace).await,
        )?,
    );
    bind(pages)
}

fn bind(pages: Vec<Page>) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for page in pages {
        workbook.push_worksheet(page.sheet);
    }
    workbook.save_to_buffer()
}

async fn table_page<'a>(
    styles: &'a Styles,
    name: &dyn Show,
    table: &dyn Rows,
    notes: &mut Vec<Msg>,
    pace: &Pace,
) -> Result<Page<'a>, XlsxError> {
    let (mut page, columns) = (Page::new(styles, name)?, table.columns());
    page.header(&columns)?;
    let shown = table.count().min(MOST_ROWS);
    for index in 0..shown {
        pace.every(256, index, shown).await;
        page.values(0, &table.row(index))?;
    }
    notes.extend((shown < table.count()).then(|| {
        Word::RowsCut {
            shown,
            all: table.count(),
        }
        .into()
    }));
    page.finish_table(columns.len())?;
    Ok(page)
}

fn remarks(report: &Evaluation) -> Table {
    let columns = [
        ("severity", Word::Severity.into()),
        ("id", Msg::from(Label::Security)),
        ("place", Word::Place.into()),
        ("message", Word::Message.into()),
    ];
    let rows = report.issues.iter().map(|issue| {
        let place = issue.place.show(report.lang);
        vec![
            Value::words(issue.severity),
            issue.id.as_ref().into(),
            place.as_str().into(),
            Value::Words(issue.message.clone()),
        ]
    });
    Table {
        title: Word::Remarks.into(),
        columns: columns.map(|(key, label)| Column::new(key, label)).to_vec(),
        rows: rows.collect(),
    }
}

/// The first sheet: what this is, what was left out of it, and what it was made from.
fn about<'a>(
    styles: &'a Styles,
    report: &Evaluation,
    notes: &[Msg],
    sources: &Table,
) -> Result<Page<'a>, XlsxError> {
    let mut page = Page::new(styles, &CoverSheet)?;
    page.heading(&report.title())?;
    for note in notes {
        page.values(0, &[Value::Words(note.clone())])?;
    }
    page.row += 1;
    page.table(sources)?;
    page.sheet
        .set_column_width(0, 60)?
        .set_column_width(1, 70)?;
    Ok(page)
}
