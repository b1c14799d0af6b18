//! Settings: text at the edge, and one struct of parameters for each method.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use chrono::Datelike;

use super::rating::Notch;
use super::{Date, limits};
use crate::diagnostics::{Issue, Msg};

/// The settings that differ from their defaults, such as `ncc.corridor_pct` → `2.5`.
pub type Settings = BTreeMap<String, String>;

/// What a setting accepts.
#[derive(Clone, Debug)]
pub enum Input {
    Number,
    Whole,
    Date,
    Text,
    Choice(Vec<(&'static str, Option<Msg>)>),
}

/// A setting, described for the page and the report.
#[derive(Clone, Debug)]
pub struct Setting {
    pub key: &'static str,
    pub label: Msg,
    pub input: Input,
    pub default: String,
    /// Refuses a value that the setting does not accept.
    pub check: fn(&Settings) -> Result<(), Issue>,
}

#[derive(Debug)]
pub enum SettingError {
    Unknown {
        key: String,
    },
    NotNumber {
        key: &'static str,
        value: String,
    },
    NotWhole {
        key: &'static str,
        value: String,
    },
    AmbiguousComma {
        key: &'static str,
        value: String,
    },
    NotDate {
        key: &'static str,
        value: String,
    },
    NotAmong {
        key: &'static str,
        value: String,
        choices: Vec<&'static str>,
    },
    OutOfRange {
        key: &'static str,
        value: String,
        least: f64,
        most: f64,
    },
}

#[derive(Debug)]
pub enum Answer {
    Yes,
    No,
}

/// A method's settings as one struct. `parameters!` implements it.
pub trait Parameters: Sized {
    fn read(settings: &Settings) -> Result<Self, Issue>;

    /// Describes each setting, for the page and the report.
    fn settings() -> Vec<Setting>;
}

/// For a method with no settings.
impl Parameters for () {
    fn read(_: &Settings) -> Result<Self, Issue> {
        Ok(())
    }

    fn settings() -> Vec<Setting> {
        Vec::new()
    }
}

/// A type that a parameter may have.
pub trait Parameter: Sized {
    fn parse(text: &str) -> Option<Self>;
    fn print(&self) -> String;
    fn input() -> Input;
}

macro_rules! parameter {
    ($($type:ty: $input:expr, $parse:expr, $print:expr;)*) => {$(
        impl Parameter for $type {
            fn parse(text: &str) -> Option<Self> {
                $parse(text)
            }
            fn print(&self) -> String {
                $print(self)
            }
            fn input() -> Input {
                $input
            }
        }
    )*};
}

parameter! {
    f64: Input::Number, number, f64::to_string;
    u32: Input::Whole, |text| number(text).filter(|n| f64::from(*n as u32) == *n).map(|n| n as u32), u32::to_string;
    String: Input::Text, |text: &str| Some(text.to_owned()), String::clone;
    Date: Input::Date, date, Date::to_string;
    bool: Input::Choice(vec![("yes", Some(Answer::Yes.into())), ("no", Some(Answer::No.into()))]),
        flag, |&on: &bool| if on { "yes" } else { "no" }.to_owned();
    Notch: Input::Choice(Notch::all().map(|notch| (notch.name(), None)).collect()),
        Notch::named, |notch: &Notch| notch.name().to_owned();
}

/// A parameter that may be left blank.
impl<T: Parameter> Parameter for Option<T> {
    fn parse(text: &str) -> Option<Self> {
        if text.is_empty() {
            Some(None)
        } else {
            T::parse(text).map(Some)
        }
    }
    fn print(&self) -> String {
        self.as_ref().map(T::print).unwrap_or_default()
    }
    fn input() -> Input {
        T::input()
    }
}

/// Either decimal mark, and spaces between thousands.
fn number(text: &str) -> Option<f64> {
    let plain: String = text.chars().filter(|c| !c.is_whitespace()).collect();
    plain
        .replace(',', ".")
        .replace('−', "-")
        .parse()
        .ok()
        .filter(|n: &f64| n.is_finite())
}

/// A setting that may be this large is a sum of money, and not one of a method's constants.
const LEAST_BOUND_OF_MONEY: f64 = 1e9;

/// Whether the text is like `500,000`, which is 500 in Russian and half a million in English.
fn comma_may_part_thousands(text: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    text.split_once(',').is_some_and(|(before, after)| {
        let may_lead = (1..=3).contains(&before.len()) && !before.starts_with('0');
        may_lead && after.len() == 3 && is_digits(before) && is_digits(after)
    })
}

/// ISO or dd.mm.yyyy, within the years allowed.
pub fn date(text: &str) -> Option<Date> {
    let parsed = text
        .parse()
        .or_else(|_| Date::parse_from_str(text, "%d.%m.%Y"));
    parsed
        .ok()
        .filter(|date| limits::YEARS.contains(&date.year()))
}

fn flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "yes" | "true" | "1" | "да" => Some(true),
        "no" | "false" | "0" | "нет" => Some(false),
        _ => None,
    }
}

/// The value of one setting, if it is set.
pub fn read<T: Parameter>(
    settings: &Settings,
    key: &'static str,
    range: Option<RangeInclusive<f64>>,
) -> Result<Option<T>, Issue> {
    let Some(text) = settings.get(key).map(|text| text.trim()) else {
        return Ok(None);
    };
    let value = text.to_owned();
    let is_money = range
        .as_ref()
        .is_some_and(|range| *range.end() >= LEAST_BOUND_OF_MONEY);
    let is_count = matches!(T::input(), Input::Whole);
    if (is_money || is_count) && comma_may_part_thousands(text) {
        return Err(Issue::error(SettingError::AmbiguousComma { key, value }));
    }
    let Some(parsed) = T::parse(text) else {
        return Err(Issue::error(match T::input() {
            Input::Whole => SettingError::NotWhole { key, value },
            Input::Date => SettingError::NotDate { key, value },
            Input::Choice(all) => SettingError::NotAmong {
                key,
                value,
                choices: all.iter().map(|c| c.0).collect(),
            },
            Input::Number | Input::Text => SettingError::NotNumber { key, value },
        }));
    };
    match range.zip(number(text)) {
        Some((range, size)) if !range.contains(&size) => {
            Err(Issue::error(SettingError::OutOfRange {
                key,
                value,
                least: *range.start(),
                most: *range.end(),
            }))
        }
        _ => Ok(Some(parsed)),
    }
}

/// Declares a method's parameters: the struct, its defaults, how it is read from [`Settings`], and an
/// enum of its keys, for which `text` must give labels. A number may be followed by its range.
macro_rules! parameters {
    ($(#[$doc:meta])* $name:ident, keys $keys:ident, prefix $prefix:literal {
        $($(#[$about:meta])* $field:ident: $type:ty = $default:expr $(, $range:expr)?;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq)]
        pub struct $name {
            $($(#[$about])* pub $field: $type,)*
        }

        #[derive(Clone, Copy, Debug)]
        #[allow(non_camel_case_types, reason = "each key is spelt as its field")]
        pub enum $keys {
            $($field,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        impl $crate::model::settings::Parameters for $name {
            fn read(settings: &$crate::model::settings::Settings) -> Result<Self, $crate::diagnostics::Issue> {
                let defaults = Self::default();
                Ok(Self {$(
                    $field: $crate::model::settings::read(
                        settings,
                        concat!($prefix, ".", stringify!($field)),
                        None$(.or(Some($range)))?,
                    )?
                    .unwrap_or(defaults.$field),
                )*})
            }

            fn settings() -> Vec<$crate::model::settings::Setting> {
                use $crate::model::settings::{Parameter, Setting};
                let defaults = Self::default();
                let check = |settings: &_| Self::read(settings).map(drop);
                vec![$(Setting {
                    key: concat!($prefix, ".", stringify!($field)),
                    label: $keys::$field.into(),
                    input: <$type as Parameter>::input(),
                    default: defaults.$field.print(),
                    check,
                },)*]
            }
        }
    };
}

/// Declares an enum that a parameter may have as its type. `text` must give its labels.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $variant:ident = $key:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$about])* $variant,)*
        }

        impl $crate::model::settings::Parameter for $name {
            fn parse(text: &str) -> Option<Self> {
                match text {
                    $($key => Some(Self::$variant),)*
                    _ => None,
                }
            }
            fn print(&self) -> String {
                match self { $(Self::$variant => $key,)* }.to_owned()
            }
            fn input() -> $crate::model::settings::Input {
                $crate::model::settings::Input::Choice(vec![$(($key, Some(Self::$variant.into())),)*])
            }
        }
    };
}

pub(crate) use {choices, parameters};
