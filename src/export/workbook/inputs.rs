//! Input tables as sheets that can be dropped back into the page.

use std::sync::Arc;

use rust_xlsxwriter::XlsxError;

use super::cells::{Page, Styles, Written};
use super::{MOST_ROWS, bind};
use crate::diagnostics::{Column, Lang, Msg};
use crate::export::words::Word;
use crate::inputs::template;
use crate::methods::all_tables;
use crate::pace::Pace;
use crate::tables::schema::{Field, Kind};
use crate::tables::{Cell, Sheet, schema};

/// One workbook with every table's template, each with all of its columns.
pub async fn templates(lang: Lang, pace: &Pace) -> Result<Vec<u8>, XlsxError> {
    let complete = |table: &'static schema::Schema| {
        let mut sheet = template::sheet(table);
        table
            .fields()
            .for_each(|field| sheet.add_column(field, &Cell::Empty));
        Arc::new(sheet)
    };
    let sheets: Vec<Arc<Sheet>> = all_tables().map(complete).collect();
    bind(pages(&Styles::new(lang), &sheets, &mut Vec::new(), pace).await?)
}

/// One sheet for each table, with the rows of all its sources.
pub async fn pages<'a>(
    styles: &'a Styles,
    sheets: &[Arc<Sheet>],
    notes: &mut Vec<Msg>,
    pace: &Pace,
) -> Result<Vec<Page<'a>>, XlsxError> {
    let mut pages = Vec::new();
    for table in all_tables() {
        let parts = || sheets.iter().filter(|sheet| sheet.schema == table);
        let fields: Vec<&'static Field> = table
            .fields()
            .filter(|field| parts().any(|sheet| sheet.column(field.name).is_some()))
            .collect();
        if fields.is_empty() {
            continue;
        }
        let mut page = Page::new(styles, &table)?;
        page.header(
            &fields
                .iter()
                .map(|&field| Column::new(field.name, field))
                .collect::<Vec<_>>(),
        )?;
        let all: usize = parts().map(|sheet| sheet.len()).sum();
        for (sheet, row) in parts()
            .flat_map(|sheet| (0..sheet.len()).map(move |row| (sheet, row)))
            .take(MOST_ROWS)
        {
            pace.every(512, page.row as usize, all).await;
            (0..).zip(&fields).try_for_each(|(column, field)| {
                cell(&mut page, column, field, sheet.cell(row, field.name))
            })?;
            page.row += 1;
        }
        notes.extend((all > MOST_ROWS).then(|| {
            Word::InputCut {
                table: table.into(),
                shown: MOST_ROWS,
                all,
            }
            .into()
        }));
        page.finish_table(fields.len())?;
        pages.push(page);
    }
    Ok(pages)
}

fn cell(page: &mut Page, column: u16, field: &Field, cell: &Cell) -> Written {
    match cell {
        Cell::Empty => Ok(()),
        Cell::Number(number) if field.kind != Kind::Time => {
            page.sheet.write_number(page.row, column, *number).map(drop)
        }
        Cell::Date(date) => page.date(column, *date),
        _ => page.text(column, &cell.print(field, page.styles.lang)),
    }
}
