//! From what the user did to a change of the inputs.

mod bond;
mod cells;
mod typed;

pub use bond::MEASURES;
pub use cells::OpenGrid;
pub use typed::has_text;

use super::history::Change;
use super::protocol::Edit;
use crate::app::words::Notice;
use crate::diagnostics::{Issue, Lang};
use crate::inputs::settings::{all_settings, check_settings};
use crate::inputs::{Inputs, sample};
use crate::methods::table_named;
use crate::model::settings::{self, SettingError, Settings};

pub struct Editor<'a> {
    pub inputs: &'a Inputs,
    pub lang: Lang,
}

impl Editor<'_> {
    /// Works out the change that an edit makes, if it makes any.
    pub fn change(&self, edit: &Edit, grid: Option<OpenGrid>) -> Result<Option<Change>, Issue> {
        Ok(match *edit {
            Edit::Cells { range, ref text } => match grid {
                Some(grid) => self.put_cells(&grid, range, text)?,
                None => None,
            },
            Edit::AddRow { sheet } => self.add_row(sheet),
            Edit::RemoveRows(range) => grid.and_then(|grid| self.remove_rows(&grid, range)),
            Edit::AddColumn { sheet, ref field } => self.add_column(sheet, field),
            Edit::NewTable { ref name } => table_named(name).map(|table| self.new_table(table)),
            Edit::RemoveSheet { sheet } => self.remove_sheet(sheet),
            Edit::RemoveSource { source } => self.remove_source(source),
            Edit::ForgetMapping(index) => self.forget_mapping(index),
            Edit::Given {
                ref id,
                ref field,
                ref text,
            } => self.set_measure(id, field, text),
            Edit::Date(ref text) => Some(self.set_date(text.trim())?),
            Edit::Set { ref key, ref value } => Some(self.set_setting(key, value.trim())?),
            Edit::Tick {
                ref table,
                ref row,
                on,
            } => table_named(table).map(|table| self.tick(table, row, on)),
            Edit::Clear => Some(Change::Replace(Inputs::default())),
            Edit::Sample => Some(Change::Replace(sample::inputs(self.lang))),
            Edit::SampleCurve => {
                Some(self.altered(|inputs| inputs.sources.push(sample::real_curve(self.lang))))
            }
        })
    }

    /// Makes the change that replaces the inputs with an altered copy.
    fn altered(&self, alter: impl FnOnce(&mut Inputs)) -> Change {
        let mut inputs = self.inputs.clone();
        alter(&mut inputs);
        Change::Replace(inputs)
    }

    fn remove_sheet(&self, index: usize) -> Option<Change> {
        self.inputs.sheet(index)?;
        Some(self.altered(|inputs| inputs.remove_sheet(index)))
    }

    fn remove_source(&self, index: usize) -> Option<Change> {
        // A second click may arrive after the index has passed to a source with tables.
        if !self.inputs.sources.get(index)?.sheets.is_empty() {
            return None;
        }
        Some(self.altered(|inputs| {
            inputs.sources.remove(index);
        }))
    }

    fn forget_mapping(&self, index: usize) -> Option<Change> {
        self.inputs.mappings.get(index)?;
        Some(self.altered(|inputs| {
            inputs.mappings.remove(index);
        }))
    }

    /// Sets the valuation date. A blank goes back to the date that the data gives.
    fn set_date(&self, text: &str) -> Result<Change, Issue> {
        let date = settings::date(text);
        if date.is_none() && !text.is_empty() {
            let text = text.to_owned();
            return Err(Issue::error(Notice::BadDate { text }));
        }
        Ok(self.altered(|inputs| {
            inputs.given_date = date;
            inputs.saved_date = None;
        }))
    }

    /// Sets a setting. A blank value, or the default, clears it.
    fn set_setting(&self, key: &str, value: &str) -> Result<Change, Issue> {
        let Some(setting) = all_settings()
            .into_iter()
            .find(|setting| setting.key == key)
        else {
            let key = key.to_owned();
            return Err(Issue::error(SettingError::Unknown { key }));
        };
        if value.is_empty() || value.replace(',', ".") == setting.default {
            return Ok(self.altered(|inputs| {
                inputs.settings.remove(key);
            }));
        }
        let changed = Settings::from([(key.to_owned(), value.to_owned())]);
        check_settings(&changed)?;
        Ok(self.altered(|inputs| inputs.settings.extend(changed)))
    }
}
