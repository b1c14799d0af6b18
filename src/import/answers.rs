//! The `import.*` settings, which answer what a file leaves open.

use super::{Note, Question, Reading, Stop};
use crate::diagnostics::{Issue, Msg, Place};
use crate::model::settings::{Parameter, choices, parameters};

choices! {
    /// The decimal mark.
    Mark {
        Point = "point",
        Comma = "comma",
    }
}

impl Mark {
    pub fn sign(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

choices! {
    /// What comes first in a date such as 01/02/2026.
    Order {
        DayFirst = "dmy",
        MonthFirst = "mdy",
    }
}

parameters! {
    Answers, keys Key, prefix "import" {
        decimal: Option<Mark> = None;
        date_order: Option<Order> = None;
        id: Option<String> = None;
        columns: Option<String> = None;
    }
}

impl Reading<'_> {
    /// The setting as narrowed to this worksheet or file, by its path or its name alone.
    pub(super) fn narrowed(&self, setting: &str, source: &str) -> Option<&str> {
        let short = self.file.rsplit(['/', '\\']).next().unwrap_or(self.file);
        [source, self.file, short]
            .iter()
            .find_map(|scope| self.setting(&format!("{setting}:{scope}")))
    }

    /// The narrowest answer that covers this source and column.
    pub(super) fn answer<T: Parameter>(
        &self,
        setting: &str,
        source: &str,
        column: Option<&str>,
    ) -> Option<T> {
        let of_column = |scope: &str| self.setting(&format!("{setting}:{scope}{}", column?));
        let answer = of_column(&format!("{source}:"))
            .or_else(|| of_column(""))
            .or_else(|| self.narrowed(setting, source))
            .or_else(|| self.setting(setting))?;
        T::parse(answer)
    }

    fn setting(&self, key: &str) -> Option<&str> {
        self.answers
            .get(key)
            .map(|value| value.trim())
            .filter(|value| !value.is_empty())
    }
}

/// Asks which of two readings a column has.
pub fn choose<T: Parameter + Into<Msg>>(
    setting: &str,
    options: [T; 2],
    note: Note,
    place: Place,
) -> Stop {
    let key = format!(
        "{setting}:{}:{}",
        place.file.as_deref().unwrap_or(""),
        place.column.as_deref().unwrap_or("")
    );
    let options = options
        .into_iter()
        .map(|option| (option.print(), option.into()))
        .collect();
    Stop::Ask(
        Issue::error(note).at(place),
        Question::Choice { key, options },
    )
}
