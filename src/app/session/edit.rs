//! From what the user did to a change of the inputs.

use std::sync::Arc;

use super::history::Change;
use super::protocol::Edit;
use super::sample;
use crate::app::words::Said;
use crate::diagnostics::{Issue, Lang, Message};
use crate::import::typed_cell;
use crate::inputs::settings::{all_settings, check_settings};
use crate::inputs::{Inputs, template};
use crate::methods::table_named;
use crate::model::settings;
use crate::model::settings::{SettingError, Settings};
use crate::tables::schema::{SECURITIES, Schema};
use crate::tables::{Cell, Sheet};

/// The columns that a bond's price may be given in.
pub const MEASURES: [&str; 4] = ["price_pct", "dirty", "ytm_pct", "z_spread_bp"];
/// These describe the exchange's price, and say nothing of one that was typed over it.
const OF_THE_OLD_PRICE: [&str; 2] = ["published_ytm_pct", "price_date"];

pub struct Editor<'a> {
    pub inputs: &'a Inputs,
    pub lang: Lang,
}

impl Editor<'_> {
    /// `None` where there is nothing to change. `grid` is the open sheet and its rows in the order shown.
    pub fn change(
        &self,
        edit: Edit,
        grid: Option<(usize, &[u32])>,
    ) -> Result<Option<Change>, Issue> {
        let sheet_at = |sheet: usize| self.inputs.sheets.get(sheet);
        Ok(match edit {
            Edit::Cell {
                sheet,
                row,
                column,
                text,
            } => self.cell(sheet, row, column, &text),
            Edit::Block { row, column, text } => grid
                .map(|(sheet, order)| self.block(sheet, order, row, column, &text))
                .transpose()?,
            Edit::AddRow { sheet } => sheet_at(sheet).map(|table| Change::InsertRow {
                sheet,
                row: table.len(),
                line: next_line(table),
                cells: vec![Cell::Empty; table.columns.len()],
            }),
            Edit::RemoveRow { sheet, row } => sheet_at(sheet)
                .filter(|table| row < table.len())
                .map(|_| Change::RemoveRow { sheet, row }),
            Edit::AddColumn { sheet, field } => sheet_at(sheet)
                .and_then(|table| table.schema.field_from_input(&field))
                .map(|field| {
                    self.with(|inputs| {
                        Arc::make_mut(&mut inputs.sheets[sheet]).add_column(field, &Cell::Empty)
                    })
                }),
            Edit::NewTable { name } => table_named(&name)
                .map(|table| self.with(|inputs| inputs.sheets.push(self.blank(table).into()))),
            Edit::RemoveSheet { sheet } => {
                sheet_at(sheet).map(|_| self.with(|inputs| drop(inputs.sheets.remove(sheet))))
            }
            Edit::AddBond(fields) => Some(self.bond(&fields)?),
            Edit::Given { id, field, text } => self.given(&id, &field, &text),
            Edit::Date(text) => Some(self.date(text.trim())?),
            Edit::Set { key, value } => Some(self.set(key, value.trim())?),
            Edit::Tick { table, row, on } => {
                table_named(&table).map(|table| self.tick(table, &row, on))
            }
            Edit::Clear => Some(Change::Replace(Inputs::default())),
            Edit::Sample => Some(Change::Replace(sample::inputs(self.lang))),
            Edit::SampleCurve => Some(self.with(|inputs| {
                inputs
                    .sheets
                    .extend(sample::real_curve(self.lang).map(Arc::new))
            })),
        })
    }

    fn with(&self, alter: impl FnOnce(&mut Inputs)) -> Change {
        let mut inputs = self.inputs.clone();
        alter(&mut inputs);
        Change::Replace(inputs)
    }

    fn cell(&self, sheet: usize, row: usize, column: usize, text: &str) -> Option<Change> {
        let table = self
            .inputs
            .sheets
            .get(sheet)
            .filter(|table| row < table.len())?;
        let cell = typed_cell(table.columns.get(column)?.field, text, self.lang);
        (cell != table.row(row)[column]).then(|| Change::Cell {
            sheet,
            at: row * table.columns.len() + column,
            cell,
        })
    }

    /// Rows past the end of the grid are added. Columns past its edge have nowhere to go, and refuse the paste.
    fn block(
        &self,
        sheet: usize,
        order: &[u32],
        row: usize,
        column: usize,
        text: &str,
    ) -> Result<Change, Issue> {
        let widest = text
            .lines()
            .map(|line| line.trim_end().split('\t').count())
            .max()
            .unwrap_or(0);
        if let extra @ 1.. =
            (column + widest).saturating_sub(self.inputs.sheets[sheet].columns.len())
        {
            return Err(Issue::error(Said::BlockTooWide { extra }));
        }
        Ok(self.with(|inputs| {
            let table = Arc::make_mut(&mut inputs.sheets[sheet]);
            let mut targets = order
                .iter()
                .map(|&index| index as usize)
                .skip_while(|&index| index != row);
            let (width, mut line) = (table.columns.len(), next_line(table));
            for pasted in text.lines() {
                let row = targets.next().unwrap_or_else(|| {
                    table.push(line, []);
                    line += 1;
                    table.len() - 1
                });
                for (column, text) in (column..width).zip(pasted.split('\t')) {
                    table.cells[row * width + column] =
                        typed_cell(table.columns[column].field, text, self.lang);
                }
            }
        }))
    }

    /// The template's columns over one empty row.
    fn blank(&self, table: &'static Schema) -> Sheet {
        let mut sheet = Sheet::without_columns(table, &Said::Typed.words(self.lang));
        for column in template::sheet(table).columns {
            sheet.add_column(column.field, &Cell::Empty);
        }
        headed(&mut sheet, self.lang);
        sheet.push(1, []);
        sheet
    }

    /// Adds a row to the table's sheet of typed rows.
    fn append(&self, inputs: &mut Inputs, table: &'static Schema, row: &[(String, String)]) {
        let source = Said::Typed.words(self.lang);
        let found = inputs
            .sheets
            .iter()
            .position(|sheet| sheet.schema == table && *sheet.source == source);
        let place = found.unwrap_or_else(|| {
            inputs
                .sheets
                .push(Sheet::without_columns(table, &source).into());
            inputs.sheets.len() - 1
        });
        let sheet = Arc::make_mut(&mut inputs.sheets[place]);
        row.iter()
            .filter_map(|(name, _)| table.field_from_input(name))
            .for_each(|field| sheet.add_column(field, &Cell::Empty));
        headed(sheet, self.lang);
        let typed = |name| {
            row.iter()
                .find(|(field, _)| field == name)
                .map_or("", |(_, text)| text)
        };
        let cells: Vec<Cell> = sheet
            .columns
            .iter()
            .map(|column| typed_cell(column.field, typed(column.field.name), self.lang))
            .collect();
        sheet.push(next_line(sheet), cells);
    }

    /// The form is refused whole, and stays open, if a field cannot be read or the id is taken.
    fn bond(&self, fields: &[(String, String)]) -> Result<Change, Issue> {
        for (field, text) in fields
            .iter()
            .filter_map(|(name, text)| Some((SECURITIES.field_from_input(name)?, text.trim())))
        {
            if let Cell::Bad(bad) = typed_cell(field, text, self.lang) {
                return Err(Issue::error(Said::BadField {
                    field: field.into(),
                    text: text.to_owned(),
                    fault: bad.fault,
                }));
            } else if field.name == "id" && self.rows_of(text).next().is_some() {
                return Err(Issue::error(Said::IdTaken {
                    id: text.to_owned(),
                }));
            }
        }
        Ok(self.with(|inputs| self.append(inputs, &SECURITIES, fields)))
    }

    /// The rows of the securities table with this id, as sheet and row.
    fn rows_of<'b>(&'b self, id: &'b str) -> impl Iterator<Item = (usize, usize)> + 'b {
        let sheets = self
            .inputs
            .sheets
            .iter()
            .enumerate()
            .filter(|(_, sheet)| sheet.schema == &SECURITIES);
        sheets.flat_map(move |(place, sheet)| {
            (0..sheet.len())
                .filter(move |&row| holds(sheet, row, "id", id))
                .map(move |row| (place, row))
        })
    }

    fn given(&self, id: &str, field: &str, text: &str) -> Option<Change> {
        let field = SECURITIES
            .field(field)
            .filter(|field| MEASURES.contains(&field.name))?;
        let rows: Vec<(usize, usize)> = self.rows_of(id).collect();
        let filled = rows.iter().flat_map(|&(sheet, row)| {
            let table = &self.inputs.sheets[sheet];
            let columns = MEASURES
                .iter()
                .chain(&OF_THE_OLD_PRICE)
                .filter_map(|name| table.column(*name));
            columns
                .filter(move |&column| !table.row(row)[column].is_empty())
                .map(move |column| (sheet, row, column))
        });
        let filled: Vec<(usize, usize, usize)> = filled.collect();
        if let [(sheet, row, column)] = filled[..]
            && self.inputs.sheets[sheet].columns[column].field == field
        {
            return self.cell(sheet, row, column, text);
        }
        Some(self.with(|inputs| {
            let mut put = |sheet: usize, row: usize, field, cell| {
                let table = Arc::make_mut(&mut inputs.sheets[sheet]);
                table.add_column(field, &Cell::Empty);
                let at = row * table.columns.len() + table.column(field.name).unwrap_or_default();
                table.cells[at] = cell;
            };
            for &(sheet, row, column) in &filled {
                put(
                    sheet,
                    row,
                    self.inputs.sheets[sheet].columns[column].field,
                    Cell::Empty,
                );
            }
            match rows.first() {
                Some(&(sheet, row)) => put(sheet, row, field, typed_cell(field, text, self.lang)),
                None => self.append(
                    inputs,
                    &SECURITIES,
                    &[("id".into(), id.into()), (field.name.into(), text.into())],
                ),
            }
        }))
    }

    /// A blank date goes back to the one that the data gives.
    fn date(&self, text: &str) -> Result<Change, Issue> {
        let date = settings::date(text);
        if date.is_none() && !text.is_empty() {
            return Err(Issue::error(Said::BadDate {
                text: text.to_owned(),
            }));
        }
        Ok(self.with(|inputs| inputs.date = date))
    }

    /// A blank value, or the default, clears the setting.
    fn set(&self, key: String, value: &str) -> Result<Change, Issue> {
        let setting = all_settings()
            .into_iter()
            .find(|setting| setting.key == key);
        let setting =
            setting.ok_or_else(|| Issue::error(SettingError::Unknown { key: key.clone() }))?;
        if value.is_empty() || value.replace(',', ".") == setting.default {
            return Ok(self.with(|inputs| drop(inputs.settings.remove(&key))));
        }
        let changed = Settings::from([(key, value.to_owned())]);
        check_settings(&changed)?;
        Ok(self.with(|inputs| inputs.settings.extend(changed)))
    }

    fn tick(&self, table: &'static Schema, row: &[(String, String)], on: bool) -> Change {
        self.with(|inputs| {
            if on {
                return self.append(inputs, table, row);
            }
            for sheet in inputs
                .sheets
                .iter_mut()
                .filter(|sheet| sheet.schema == table)
            {
                *sheet = Arc::new(keep_rows(sheet, |index| {
                    !row.iter()
                        .all(|(field, text)| holds(sheet, index, field, text))
                }));
            }
        })
    }
}

fn holds(sheet: &Sheet, row: usize, field: &str, text: &str) -> bool {
    matches!(sheet.cell(row, field), Cell::Text(held) if **held == *text)
}

fn next_line(sheet: &Sheet) -> u32 {
    sheet
        .lines
        .iter()
        .max()
        .map_or(1, |last| last.saturating_add(1))
}

/// Names each column in the reader's language, for a sheet that has no file to take its headers from.
pub fn headed(sheet: &mut Sheet, lang: Lang) {
    for column in &mut sheet.columns {
        column.header = column.field.words(lang).into();
    }
}

/// A copy of the sheet with only some of its rows.
pub fn keep_rows(sheet: &Sheet, wanted: impl Fn(usize) -> bool) -> Sheet {
    let mut kept = Sheet {
        cells: Vec::new(),
        lines: Vec::new(),
        ..sheet.clone()
    };
    for row in (0..sheet.len()).filter(|&row| wanted(row)) {
        kept.push(sheet.lines[row], sheet.row(row).iter().cloned());
    }
    kept
}
