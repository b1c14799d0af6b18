//! One cell of a typed table.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::schema::{Field, Kind};
use crate::diagnostics::{Lang, Show, plain};
use crate::model::record::Chosen;
use crate::model::{Date, Text};

/// Why a cell could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    NotNumber,
    NotDate,
    NotTime,
    NotTenor,
    NotChoice,
    NotRating,
    NotCurrency,
    YearOutOfRange,
    OtherMark,
    WrongUnit,
    DayOrMonth,
    FormulaError,
    RowMisfit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BadCell {
    /// What the user entered.
    pub text: String,
    pub fault: Fault,
}

/// A value, or the reason why there is none.
///
/// Numbers are in the unit of their column's name, times are seconds after midnight, and choices
/// are their English names.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    Number(f64),
    Date(Date),
    Text(Text),
    Bad(Arc<BadCell>),
}

impl Cell {
    pub fn bad(text: &str, fault: Fault) -> Self {
        Self::Bad(Arc::new(BadCell {
            text: text.to_owned(),
            fault,
        }))
    }

    pub fn from_choice(choice: impl Chosen) -> Self {
        Self::Text(choice.cell_text().into())
    }

    pub fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub fn as_date(&self) -> Option<Date> {
        match self {
            Self::Date(date) => Some(*date),
            _ => None,
        }
    }

    pub fn as_text(&self) -> Option<&Text> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }

    /// The cell as the user would type it into a column of `field`.
    pub fn print(&self, field: &Field, lang: Lang) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Number(seconds) if field.kind == Kind::Time => {
                let seconds = *seconds as u32;
                format!(
                    "{:02}:{:02}:{:02}",
                    seconds / 3600,
                    seconds / 60 % 60,
                    seconds % 60
                )
            }
            Self::Number(number) => plain(*number, lang),
            Self::Date(date) => date.show(lang),
            Self::Text(text) => {
                let choice = field
                    .kind
                    .choices()
                    .iter()
                    .find(|choice| choice.name == &**text);
                choice
                    .map_or(&**text, |choice| lang.pick(choice.name, choice.ru))
                    .to_owned()
            }
            Self::Bad(cell) => cell.text.clone(),
        }
    }
}
