//! What the readers of the method's tables share.

use rustc_hash::FxHashMap;

use super::words::InputError;
use crate::diagnostics::{Issue, Place};
use crate::model::record::{InputColumn, Record};
use crate::model::security::ROUBLE;
use crate::model::{Case, Security, Text};
use crate::tables::schema::{CURRENCY, ID, Schema};

/// The function that reads one row of a table into its struct.
pub type ReadRow<T> = fn(&Record) -> Result<T, Issue>;

pub fn read_table<T>(
    case: &Case,
    table: &'static Schema,
    read: ReadRow<T>,
) -> Result<Vec<T>, Issue> {
    case.records(table)?.iter().map(read).collect()
}

/// A row's currency, which is the rouble unless it names another.
pub fn currency(row: &Record) -> Text {
    row.text(CURRENCY).cloned().unwrap_or_else(|| ROUBLE.into())
}

/// The file and row that a struct was read from.
#[derive(Clone, Debug)]
pub struct RowPlace(Place);

impl RowPlace {
    pub fn new(row: &Record) -> Self {
        Self(row.place.clone())
    }

    pub fn whole_row(&self) -> Place {
        self.0.clone()
    }

    pub fn cell<T>(&self, column: InputColumn<T>) -> Place {
        Place {
            column: Some(column.name().into()),
            ..self.whole_row()
        }
    }

    /// Insists on a cell that this row cannot do without.
    ///
    /// The row is there and is faulty, so this is not missing data, and no further rule is tried.
    pub fn require<V, T>(&self, value: Option<V>, column: InputColumn<T>) -> Result<V, Issue> {
        value.ok_or_else(|| Issue::error(InputError::CellNeeded).at(self.cell(column)))
    }
}

/// A cell that names another security.
#[derive(Clone, Debug)]
pub struct NamedSecurity {
    pub id: Text,
    pub cell: Place,
}

impl NamedSecurity {
    pub fn read(row: &Record, column: InputColumn<Text>) -> Option<Self> {
        Some(Self {
            id: row.text(column)?.clone(),
            cell: row.place_of(column),
        })
    }

    /// Finds the security. An unknown id is a fault in the cell, so no further rule is tried.
    pub fn find<'a>(&self, case: &'a Case) -> Result<&'a Security, Issue> {
        match case.security(&self.id) {
            Some(security) => Ok(security),
            None => {
                let id = self.id.clone();
                Err(Issue::error(InputError::UnknownSecurity { id }).at(self.cell.clone()))
            }
        }
    }
}

/// A table's rows by the security that each is about, or the reason why it cannot be used.
pub struct BySecurity<T>(Result<FxHashMap<Text, Vec<T>>, Issue>);

impl<T> BySecurity<T> {
    pub fn empty() -> Self {
        Self(Ok(FxHashMap::default()))
    }

    pub fn unreadable(issue: Issue) -> Self {
        Self(Err(issue))
    }

    pub fn add(&mut self, row: &Record, read: ReadRow<T>) {
        let Ok(rows) = &mut self.0 else { return };
        let Some(id) = row.text(ID) else { return };
        match read(row) {
            Ok(typed) => rows.entry(id.clone()).or_default().push(typed),
            Err(issue) => self.0 = Err(issue),
        }
    }

    pub fn rows_of(&self, id: &str) -> Result<&[T], Issue> {
        let rows = self.0.as_ref().map_err(Issue::clone)?;
        Ok(rows.get(id).map_or(&[], Vec::as_slice))
    }
}
