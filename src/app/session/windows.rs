//! The two long tables of the page: the list of results and the grid of one input sheet.

use super::lens::Lens;
use super::protocol::{Heading, Line, Window};
use crate::diagnostics::{Column, Issue, Lang, Message, Severity, Show, Value};
use crate::document::Rows;
use crate::export::Evaluation;
use crate::model::Case;
use crate::tables::schema::Kind;
use crate::tables::{Cell, Sheet};

/// A column is as wide as its first rows need, so that it holds still while the table scrolls.
const MEASURED_ROWS: usize = 30;

/// An input sheet as a table of values.
pub struct SheetRows<'a>(pub &'a Sheet, pub Lang);

impl Rows for SheetRows<'_> {
    fn columns(&self) -> Vec<Column> {
        self.0
            .columns
            .iter()
            .map(|column| Column::new(column.field.name, column.field))
            .collect()
    }

    fn count(&self) -> usize {
        self.0.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let cells = self.0.columns.iter().zip(self.0.row(index));
        let value = |(column, cell): (&crate::tables::SheetColumn, &Cell)| match *cell {
            Cell::Empty => Value::Empty,
            Cell::Number(number) if column.field.kind != Kind::Time => Value::Number(number, 6),
            Cell::Date(date) => date.into(),
            _ => cell.print(column.field, self.1).as_str().into(),
        };
        cells.map(value).collect()
    }
}

/// The name of the security that a row of the list is about.
pub fn name_in(case: &Case) -> impl Fn(&[Value]) -> String {
    |row| match row.first() {
        Some(Value::Text(id)) => case
            .security(id)
            .and_then(|security| security.name.as_deref())
            .unwrap_or_default()
            .to_owned(),
        _ => String::new(),
    }
}

pub fn list(
    report: &Evaluation,
    selected: Option<&str>,
    lens: &mut Lens,
    lang: Lang,
) -> Option<Window> {
    let (table, name) = (report.results.as_deref()?.list(), name_in(&report.case));
    lens.order(&table, &name, lang);
    let mut window = lens.window(table.count(), |index| {
        let row = table.row(index);
        let cells: Vec<String> = row.iter().map(|value| value.show(lang)).collect();
        let own = report.issues.iter().filter(|issue| {
            issue.severity != Severity::Note && issue.id.as_deref() == Some(&cells[0])
        });
        let problems = own
            .min_by_key(|issue| issue.severity)
            .map(|issue| (0, issue.severity, issue.message.words(lang)));
        Line {
            index,
            note: name(&row),
            selected: selected == Some(&cells[0]),
            cells,
            problems: problems.into_iter().collect(),
        }
    });
    let first: Vec<Vec<Value>> = (0..table.count().min(MEASURED_ROWS))
        .map(|index| table.row(index))
        .collect();
    let heading = |(place, column): (usize, &Column)| Heading {
        label: column.label.words(lang),
        numeric: first.iter().any(|row| row[place].number().is_some()),
        choices: Vec::new(),
        width: first
            .iter()
            .map(|row| row[place].show(lang).chars().count())
            .max()
            .unwrap_or(0),
    };
    window.columns = table.columns().iter().enumerate().map(heading).collect();
    Some(window)
}

/// The row and the column of a sheet that an issue points at. With no column, the first.
pub fn locate(sheet: &Sheet, file: &str, column: Option<&str>) -> Option<usize> {
    let named = |name: &str| {
        sheet
            .columns
            .iter()
            .position(|column| *column.header == *name || column.field.name == name)
    };
    column
        .map_or(Some(0), named)
        .filter(|_| *sheet.source == *file)
}

pub fn grid(place: usize, sheet: &Sheet, issues: &[Issue], lens: &mut Lens, lang: Lang) -> Window {
    let printed = |row: usize| {
        sheet
            .columns
            .iter()
            .zip(sheet.row(row))
            .map(|(column, cell)| cell.print(column.field, lang))
            .collect()
    };
    lens.order(&SheetRows(sheet, lang), &|_| String::new(), lang);
    let mut window = lens.window(sheet.len(), |index| {
        let here = issues
            .iter()
            .filter(|issue| issue.place.row == Some(sheet.lines[index]));
        let marked = here.filter_map(|issue| {
            let column = locate(
                sheet,
                issue.place.file.as_deref()?,
                issue.place.column.as_deref(),
            )?;
            Some((column, issue.severity, issue.message.words(lang)))
        });
        Line {
            index,
            note: sheet.lines[index].to_string(),
            cells: printed(index),
            problems: marked.collect(),
            selected: false,
        }
    });
    let first: Vec<Vec<String>> = (0..sheet.len().min(MEASURED_ROWS)).map(printed).collect();
    let heading = |(place, column): (usize, &crate::tables::SheetColumn)| Heading {
        label: column.field.words(lang),
        numeric: matches!(
            column.field.kind,
            Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor
        ),
        choices: column
            .field
            .kind
            .choices()
            .iter()
            .map(|choice| choice.words(lang))
            .collect(),
        width: first
            .iter()
            .map(|row| row[place].chars().count())
            .fold(8, usize::max)
            .min(40)
            + if column.field.kind.choices().is_empty() {
                2
            } else {
                6
            },
    };
    window.columns = sheet.columns.iter().enumerate().map(heading).collect();
    Window {
        sheet: place,
        ..window
    }
}
