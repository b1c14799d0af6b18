//! Declaring a table's columns so that code reads them by constant, and by type.

use super::{Field, Kind, shared};
use crate::model::record::{CellType, Contents, InputColumn};
use crate::model::{Date, Text};

// For code that reads any table which has the column.
pub const ID: InputColumn<Text> = typed(&shared::ID);
pub const DATE: InputColumn<Date> = typed(&shared::DATE);
pub const CURRENCY: InputColumn<Text> = typed(&shared::CURRENCY);
pub const BALANCE: InputColumn<f64> = typed(&shared::BALANCE);

/// The key to a column's cells. It fails to compile if `T` is not what the column holds.
pub const fn typed<T: CellType>(field: &Field) -> InputColumn<T> {
    let fits = match field.kind {
        Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor | Kind::Time => {
            matches!(T::CONTENTS, Contents::Number)
        }
        Kind::Date => matches!(T::CONTENTS, Contents::Date),
        Kind::Text | Kind::Currency | Kind::Rating => matches!(T::CONTENTS, Contents::Text),
        Kind::Choice(_) => matches!(T::CONTENTS, Contents::Choice | Contents::Text),
    };
    assert!(fits, "the column's type is not that of its kind");
    InputColumn::named(field.name)
}

/// Declares a table's columns: a typed constant for each, and `FIELDS`, which lists them in order.
macro_rules! columns {
    ($($name:ident: $type:ty = $field:expr;)*) => {
        $(
            #[allow(dead_code, reason = "every column has its constant, whether or not code reads it")]
            pub const $name: $crate::model::record::InputColumn<$type> =
                $crate::tables::schema::typed(&$field);
        )*

        const FIELDS: &[$crate::tables::schema::Field] = &[$($field),*];
    };
}

/// Declares the words that stand in a column for each variant of an enum, as a list of `Choice`.
macro_rules! choice_column {
    ($visibility:vis $list:ident: $type:ty {
        $($variant:ident = $name:expr, $russian:literal, $aliases:expr;)*
    }) => {
        $visibility const $list: &[$crate::tables::schema::Choice] =
            &[$($crate::tables::schema::Choice::new($name, $russian, &$aliases)),*];

        impl $crate::model::record::CellType for $type {
            const CONTENTS: $crate::model::record::Contents = $crate::model::record::Contents::Choice;
        }

        impl $crate::model::record::Chosen for $type {
            fn from_cell(text: &str) -> Option<Self> {
                [$(Self::$variant),*].into_iter().find(|choice| choice.cell_text() == text)
            }

            fn cell_text(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

pub(crate) use {choice_column, columns};
