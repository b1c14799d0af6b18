//! A call of [`super::evaluate`].

use std::fmt;
use std::str::FromStr;

use crate::diagnostics::{Issue, Lang};
use crate::inputs::settings::check_settings;
use crate::methods::Method;
use crate::model::settings::{SettingError, Settings};
use crate::model::{Date, settings};

/// A method, and the files, date and settings to run it with. With no files it runs the sample.
#[derive(Clone, Debug)]
pub struct Request {
    pub(super) method: Method,
    pub(super) date: Option<Date>,
    pub(super) settings: Settings,
    pub(super) files: Vec<(String, Vec<u8>)>,
    pub(super) lang: Lang,
}

/// A method, date or setting that does not exist.
#[derive(Clone, Debug)]
pub struct WrongCall(pub(crate) Issue, pub(crate) Lang);

impl fmt::Display for WrongCall {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0.message.words(self.1))
    }
}

impl std::error::Error for WrongCall {}

impl FromStr for Method {
    type Err = WrongCall;

    fn from_str(name: &str) -> Result<Self, WrongCall> {
        Self::ALL
            .iter()
            .copied()
            .find(|method| method.name() == name)
            .ok_or_else(|| {
                let choices = Self::ALL.iter().map(|method| method.name()).collect();
                WrongCall(
                    Issue::error(SettingError::NotAmong {
                        key: "method",
                        value: name.to_owned(),
                        choices,
                    }),
                    Lang::En,
                )
            })
    }
}

impl Request {
    /// A request in English, with no files, date or settings.
    pub fn new(method: Method) -> Self {
        Self {
            method,
            date: None,
            settings: Settings::new(),
            files: Vec::new(),
            lang: Lang::En,
        }
    }

    /// The language of messages and headings.
    pub fn lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// The valuation date, as `2026-03-31` or `31.03.2026`.
    pub fn date(self, date: &str) -> Result<Self, WrongCall> {
        match settings::date(date) {
            None => Err(WrongCall(
                Issue::error(SettingError::NotDate {
                    key: "date",
                    value: date.to_owned(),
                }),
                self.lang,
            )),
            date => Ok(Self { date, ..self }),
        }
    }

    /// A setting, such as `analytics.horizon`. It overrides a saved case's.
    pub fn set(mut self, key: &str, value: &str) -> Result<Self, WrongCall> {
        let setting = Settings::from([(key.to_owned(), value.to_owned())]);
        check_settings(&setting).map_err(|issue| WrongCall(issue, self.lang))?;
        self.settings.extend(setting);
        Ok(self)
    }

    /// A table, a workbook, an exchange's file or a saved case. The name appears in diagnostics.
    pub fn file(mut self, name: &str, content: impl Into<Vec<u8>>) -> Self {
        self.files.push((name.to_owned(), content.into()));
        self
    }
}
