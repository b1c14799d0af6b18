//! Everything that the user has entered. A saved case holds exactly this.

pub mod load;
pub mod sample;
pub mod saved;
pub mod settings;
pub mod template;
#[cfg(test)]
mod tests;
pub mod words;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::model::Date;
use crate::model::settings::Settings;
use crate::tables::Sheet;

/// A file or paste that tables were read from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    /// In lower-case hexadecimal.
    pub sha256: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Inputs {
    pub sheets: Vec<Arc<Sheet>>,
    pub settings: Settings,
    pub date: Option<Date>,
    pub sources: Vec<Source>,
}

impl Inputs {
    /// Adds what a file gave. A sheet that is already here, cell for cell, is not added again.
    /// Returns how many sheets were new.
    pub fn absorb(&mut self, more: Self) -> usize {
        let before = self.sheets.len();
        for sheet in more.sheets {
            let same = |old: &Arc<Sheet>| {
                old.schema == sheet.schema
                    && old.remarks == sheet.remarks
                    && old.columns == sheet.columns
                    && old.cells == sheet.cells
            };
            if !self.sheets[..before].iter().any(same) {
                self.sheets.push(sheet);
            }
        }
        let added = self.sheets.len() - before;
        for source in more.sources {
            if added > 0 && !self.sources.contains(&source) {
                self.sources.push(source);
            }
        }
        self.settings.extend(more.settings);
        self.date = more.date.or(self.date);
        added
    }
}
