//! The two long tables of the page: the list of results, and the grid of one input sheet.

use crate::app::session::Session;
use crate::app::session::protocol::{Heading, Line, Pane, Problem, Window};
use crate::diagnostics::{Column, Issue, Lang, Message, Place, Value};
use crate::document::Rows;
use crate::tables::schema::{Field, Kind};
use crate::tables::{Cell, Sheet};

/// A column is as wide as its first rows need, so that it holds still while the table scrolls.
const MEASURED_ROWS: usize = 30;
/// The bounds on the text that a column of the grid makes room for, in characters.
const NARROWEST: usize = 8;
const WIDEST: usize = 40;

/// An input sheet as a table of values.
pub struct SheetRows<'a> {
    sheet: &'a Sheet,
    lang: Lang,
}

impl<'a> SheetRows<'a> {
    pub fn new(sheet: &'a Sheet, lang: Lang) -> Self {
        Self { sheet, lang }
    }

    fn value(&self, field: &Field, cell: &Cell) -> Value {
        match *cell {
            Cell::Empty => Value::Empty,
            Cell::Number(number) if field.kind != Kind::Time => Value::Number(number, 6),
            Cell::Date(date) => date.into(),
            _ => cell.print(field, self.lang).as_str().into(),
        }
    }
}

impl Rows for SheetRows<'_> {
    fn columns(&self) -> Vec<Column> {
        let fields = self.sheet.columns.iter().map(|column| column.field);
        fields.map(|field| Column::new(field.name, field)).collect()
    }

    fn count(&self) -> usize {
        self.sheet.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let cells = self.sheet.columns.iter().zip(self.sheet.row(index));
        cells
            .map(|(column, cell)| self.value(column.field, cell))
            .collect()
    }
}

impl Session {
    /// Lists the rows of a pane that pass its filter, in the order shown.
    pub(in crate::app::session) fn shown_order(&mut self, pane: Pane) -> Option<Vec<u32>> {
        let lang = self.focus.lang;
        let order = match pane {
            Pane::List => self.list_order()?,
            Pane::Grid => {
                let sheet = self.open_sheet()?.clone();
                self.focus
                    .grid
                    .order(&SheetRows::new(&sheet, lang), &no_note, lang)
            }
        };
        Some(order.to_vec())
    }

    pub(super) fn grid_window(&mut self) -> Option<Window> {
        let lang = self.focus.lang;
        let sheet = self.open_sheet()?.clone();
        // A bad cell is marked whether or not its security is held.
        let whole = self.open_run().map(|run| run.whole.clone());
        let issues = whole.as_ref().map_or(&[][..], |whole| &whole.issues);
        let grid = &mut self.focus.grid;
        grid.order(&SheetRows::new(&sheet, lang), &no_note, lang);
        let mut window = grid.window(sheet.len(), |index| Line {
            index,
            note: sheet.lines[index].to_string(),
            cells: printed_row(&sheet, index, lang),
            problems: problems_in_row(&sheet, index, issues, lang),
            ..Line::default()
        });
        window.columns = grid_headings(&sheet, lang);
        window.sheet = self.focus.sheet?;
        Some(window)
    }
}

fn no_note(_: &[Value]) -> String {
    String::new()
}

fn problems_in_row(sheet: &Sheet, row: usize, issues: &[Issue], lang: Lang) -> Vec<Problem> {
    issues
        .iter()
        .filter(|issue| issue.place.row == Some(sheet.lines[row]))
        .filter_map(|issue| Some(problem(issue, column_of(sheet, &issue.place)?, lang)))
        .collect()
}

fn problem(issue: &Issue, column: usize, lang: Lang) -> Problem {
    Problem {
        column,
        severity: issue.severity,
        text: issue.message.words(lang),
    }
}

/// Finds the column of a sheet that a place points at, if the place is in the sheet's file.
pub fn column_of(sheet: &Sheet, place: &Place) -> Option<usize> {
    if place.file.as_ref() != Some(&sheet.source) {
        return None;
    }
    column_named(sheet, place.column.as_deref())
}

/// Finds a column by its header or its own name. With no name, it is the first column.
pub fn column_named(sheet: &Sheet, name: Option<&str>) -> Option<usize> {
    let Some(name) = name else {
        return Some(0);
    };
    let mut columns = sheet.columns.iter();
    columns.position(|column| *column.header == *name || column.field.name == name)
}

fn printed_row(sheet: &Sheet, row: usize, lang: Lang) -> Vec<String> {
    let cells = sheet.columns.iter().zip(sheet.row(row));
    cells
        .map(|(column, cell)| cell.print(column.field, lang))
        .collect()
}

fn grid_headings(sheet: &Sheet, lang: Lang) -> Vec<Heading> {
    let measured = 0..sheet.len().min(MEASURED_ROWS);
    let rows: Vec<Vec<String>> = measured.map(|row| printed_row(sheet, row, lang)).collect();
    let heading = |(index, field): (usize, &'static Field)| {
        let choices = field.kind.choices();
        let widest = rows.iter().map(|row| row[index].chars().count()).max();
        // A column of choices also has a drop-down arrow.
        let padding = if choices.is_empty() { 2 } else { 6 };
        Heading {
            label: field.words(lang),
            numeric: matches!(
                field.kind,
                Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor
            ),
            choices: choices.iter().map(|choice| choice.words(lang)).collect(),
            width: widest.unwrap_or(0).clamp(NARROWEST, WIDEST) + padding,
            ..Heading::default()
        }
    };
    let fields = sheet.columns.iter().map(|column| column.field);
    fields.enumerate().map(heading).collect()
}
