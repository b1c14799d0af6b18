//! Input tables as sheets that can be dropped back into the page.

use std::sync::Arc;

use rust_xlsxwriter::XlsxError;

use super::book::{Book, MOST_ROWS};
use super::cells::{Page, Styles, Written};
use crate::diagnostics::Lang;
use crate::export::words::Word;
use crate::inputs::template;
use crate::methods::all_tables;
use crate::pace::Pace;
use crate::tables::schema::{Field, Kind, Schema};
use crate::tables::{Cell, Sheet};

/// Writes one workbook with every table's template, each with all of its columns.
pub async fn templates(lang: Lang, pace: &Pace) -> Result<Vec<u8>, XlsxError> {
    let mut sheets = Vec::new();
    for table in all_tables() {
        let mut sheet = template::sheet(table);
        for field in table.fields() {
            sheet.add_column(field, &Cell::Empty);
        }
        sheets.push(Arc::new(sheet));
    }
    let styles = Styles::new(lang);
    let mut book = Book::new(&styles);
    add_sheets(&mut book, &sheets, pace).await?;
    book.into_bytes()
}

/// Adds one sheet for each table, with the rows of all its sources.
pub async fn add_sheets(book: &mut Book<'_>, sheets: &[Arc<Sheet>], pace: &Pace) -> Written {
    for table in all_tables() {
        let parts = sheets.iter().filter(|sheet| sheet.schema == table);
        let parts: Vec<&Sheet> = parts.map(Arc::as_ref).collect();
        add_table(book, table, &parts, pace).await?;
    }
    Ok(())
}

async fn add_table(
    book: &mut Book<'_>,
    table: &'static Schema,
    parts: &[&Sheet],
    pace: &Pace,
) -> Written {
    let mut fields: Vec<&'static Field> = table.fields().collect();
    fields.retain(|&field| parts.iter().any(|sheet| sheet.has_column(field)));
    if fields.is_empty() {
        return Ok(());
    }
    let mut page = Page::new(book.styles, &table)?;
    page.header(fields.iter().map(|&field| field.into()))?;
    let all = parts.iter().map(|sheet| sheet.len()).sum();
    let mut shown = 0;
    for sheet in parts {
        for row in 0..sheet.len().min(MOST_ROWS - shown) {
            shown += 1;
            pace.every(512, shown, all).await;
            for (column, &field) in (0..).zip(&fields) {
                write_cell(&mut page, column, field, sheet.cell(row, field))?;
            }
            page.next_row();
        }
    }
    if shown < all {
        let table = table.into();
        book.note(Word::InputCut { table, shown, all });
    }
    page.finish_table(fields.len())?;
    book.pages.push(page);
    Ok(())
}

fn write_cell(page: &mut Page, column: u16, field: &Field, cell: &Cell) -> Written {
    match cell {
        Cell::Empty => Ok(()),
        Cell::Number(number) if field.kind != Kind::Time => {
            page.unformatted_number(column, *number)
        }
        Cell::Date(date) => page.date(column, *date),
        _ => page.text(column, &cell.print(field, page.styles.lang)),
    }
}
