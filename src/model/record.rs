//! A checked row of an input table, and the typed keys that its cells are read by.

use std::marker::PhantomData;

use super::{Date, Text};
use crate::diagnostics::Place;

/// The key to a column whose cells are read as `T`. Each table's schema declares its own.
#[derive(Debug)]
pub struct InputColumn<T> {
    name: &'static str,
    read_as: PhantomData<T>,
}

impl<T> Clone for InputColumn<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for InputColumn<T> {}

impl<T> InputColumn<T> {
    /// Only a schema calls this. Other code uses the schema's constants.
    pub const fn named(name: &'static str) -> Self {
        Self {
            name,
            read_as: PhantomData,
        }
    }

    pub const fn name(self) -> &'static str {
        self.name
    }

    /// Drops the type, so that columns of several types can share a list.
    pub const fn untyped(self) -> UntypedColumn {
        UntypedColumn(self.name)
    }
}

/// A column's key without the type of its cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UntypedColumn(&'static str);

/// A column of any type, for code that needs its place and not its value.
pub trait AnyColumn: Copy {
    fn column_name(&self) -> &str;

    /// Whether both keys are to a column of the same name.
    fn is(&self, other: impl AnyColumn) -> bool {
        self.column_name() == other.column_name()
    }

    fn is_among(&self, columns: &[impl AnyColumn]) -> bool {
        columns.iter().any(|&column| self.is(column))
    }
}

impl AnyColumn for UntypedColumn {
    fn column_name(&self) -> &str {
        self.0
    }
}

impl<T> AnyColumn for InputColumn<T> {
    fn column_name(&self) -> &str {
        self.name
    }
}

/// What a column's cells hold.
pub enum Contents {
    Number,
    Date,
    Text,
    Choice,
}

/// A type that a column can be read as.
pub trait CellType {
    const CONTENTS: Contents;
}

impl CellType for f64 {
    const CONTENTS: Contents = Contents::Number;
}

impl CellType for Date {
    const CONTENTS: Contents = Contents::Date;
}

impl CellType for Text {
    const CONTENTS: Contents = Contents::Text;
}

impl CellType for bool {
    const CONTENTS: Contents = Contents::Choice;
}

/// An enum whose variants are a column's choices. `choice_column!` implements it.
pub trait Chosen: Copy {
    fn from_cell(text: &str) -> Option<Self>;

    /// The choice's English name, which is what a cell holds.
    fn cell_text(self) -> &'static str;
}

impl Chosen for bool {
    fn from_cell(text: &str) -> Option<Self> {
        [true, false]
            .into_iter()
            .find(|flag| flag.cell_text() == text)
    }

    fn cell_text(self) -> &'static str {
        if self { "yes" } else { "no" }
    }
}

/// A value that was read without fault.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Number(f64),
    Date(Date),
    Text(Text),
}

/// The filled cells of one row. A required column is always among them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    /// The file and row. The column is left open.
    pub place: Place,
    pub values: Vec<(&'static str, Datum)>,
}

impl Record {
    fn datum(&self, column: impl AnyColumn) -> Option<&Datum> {
        let wanted = column.column_name();
        let (_, datum) = self.values.iter().find(|(name, _)| *name == wanted)?;
        Some(datum)
    }

    pub fn number(&self, column: InputColumn<f64>) -> Option<f64> {
        match self.datum(column)? {
            Datum::Number(number) => Some(*number),
            Datum::Date(_) | Datum::Text(_) => None,
        }
    }

    pub fn date(&self, column: InputColumn<Date>) -> Option<Date> {
        match self.datum(column)? {
            Datum::Date(date) => Some(*date),
            Datum::Number(_) | Datum::Text(_) => None,
        }
    }

    pub fn text(&self, column: InputColumn<Text>) -> Option<&Text> {
        self.any_text(column)
    }

    pub fn flag(&self, column: InputColumn<bool>) -> Option<bool> {
        bool::from_cell(self.any_text(column)?)
    }

    pub fn choice<T: Chosen>(&self, column: InputColumn<T>) -> Option<T> {
        T::from_cell(self.any_text(column)?)
    }

    fn any_text(&self, column: impl AnyColumn) -> Option<&Text> {
        match self.datum(column)? {
            Datum::Text(text) => Some(text),
            Datum::Number(_) | Datum::Date(_) => None,
        }
    }

    pub fn place_of(&self, column: impl AnyColumn) -> Place {
        Place {
            column: Some(column.column_name().into()),
            ..self.place.clone()
        }
    }
}
