//! Figures and tables of figures, before they are given a language.

use super::{Clause, Msg, Text};
use crate::math::dates::Date;

/// One cell of a result or of its working. Numbers are in the unit that their column names.
#[derive(Clone, Debug, Default)]
pub enum Value {
    #[default]
    Empty,
    /// The user's own text.
    Text(Text),
    /// A fixed name for programs, with words for people.
    Named(&'static str, Msg),
    Words(Msg),
    Clause(Clause),
    Date(Date),
    Flag(bool),
    Count(i64),
    /// A number, unrounded, and how many decimals a reader is shown.
    Number(f64, u8),
}

impl Value {
    pub fn words(message: impl Into<Msg>) -> Self {
        Self::Words(message.into())
    }

    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Number(number, _) => Some(number),
            Self::Count(count) => Some(count as f64),
            _ => None,
        }
    }
}

macro_rules! value_from {
    ($($name:ident: $type:ty => $value:expr;)*) => {$(
        impl From<$type> for Value {
            fn from($name: $type) -> Self {
                $value
            }
        }
    )*};
}

value_from! {
    date: Date => Self::Date(date);
    flag: bool => Self::Flag(flag);
    clause: Clause => Self::Clause(clause);
    text: &Text => Self::Text(text.clone());
    text: &str => Self::Text(text.into());
    count: usize => Self::Count(count as i64);
    count: i32 => Self::Count(count.into());
    count: u8 => Self::Count(count.into());
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    /// The field's name in JSON and CSV.
    pub key: &'static str,
    /// The heading, with its unit.
    pub label: Msg,
}

impl Column {
    pub fn new(key: &'static str, label: impl Into<Msg>) -> Self {
        Self {
            key,
            label: label.into(),
        }
    }
}

/// A table small enough to hold whole.
#[derive(Clone, Debug)]
pub struct Table {
    pub title: Msg,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Value>>,
}

impl Table {
    /// Copies those of the columns with these keys that the table has, in this order.
    pub fn with_keys(&self, keys: &[&str]) -> Self {
        let index_of = |key: &&str| self.columns.iter().position(|column| column.key == *key);
        self.with_columns(&keys.iter().filter_map(index_of).collect::<Vec<_>>())
    }

    /// Copies the columns at these indices, in this order.
    pub fn with_columns(&self, indices: &[usize]) -> Self {
        let cells = |row: &Vec<Value>| {
            let cell = |&index: &usize| row.get(index).cloned().unwrap_or_default();
            indices.iter().map(cell).collect()
        };
        Self {
            title: self.title.clone(),
            columns: indices
                .iter()
                .map(|&index| self.columns[index].clone())
                .collect(),
            rows: self.rows.iter().map(cells).collect(),
        }
    }
}
