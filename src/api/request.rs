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

/// A method, date, setting, field or security that does not exist.
#[derive(Clone, Debug)]
pub struct WrongCall {
    pub(crate) issue: Issue,
    lang: Lang,
}

impl WrongCall {
    pub(super) fn new(issue: Issue, lang: Lang) -> Self {
        Self { issue, lang }
    }

    /// Returns the error's stable name, such as `call.unknown_field`.
    pub fn code(&self) -> &str {
        self.issue.code()
    }
}

impl fmt::Display for WrongCall {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.issue.message.words(self.lang))
    }
}

impl std::error::Error for WrongCall {}

impl FromStr for Method {
    type Err = WrongCall;

    fn from_str(name: &str) -> Result<Self, WrongCall> {
        if let Some(method) = Self::ALL.iter().find(|method| method.name() == name) {
            return Ok(*method);
        }
        let unknown = SettingError::NotAmong {
            key: "method",
            value: name.to_owned(),
            choices: Self::ALL.iter().map(|method| method.name()).collect(),
        };
        Err(WrongCall::new(Issue::error(unknown), Lang::En))
    }
}

impl Request {
    /// Starts a request in English, with no files, date or settings.
    pub fn new(method: Method) -> Self {
        Self {
            method,
            date: None,
            settings: Settings::new(),
            files: Vec::new(),
            lang: Lang::En,
        }
    }

    /// Sets the language of messages and headings.
    pub fn lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// Sets the valuation date, written as `2026-03-31` or `31.03.2026`.
    pub fn date(mut self, date: &str) -> Result<Self, WrongCall> {
        let Some(day) = settings::date(date) else {
            let unreadable = SettingError::NotDate {
                key: "date",
                value: date.to_owned(),
            };
            return Err(WrongCall::new(Issue::error(unreadable), self.lang));
        };
        self.date = Some(day);
        Ok(self)
    }

    /// Sets a setting, such as `analytics.horizon`. It overrides a saved case's.
    pub fn set(mut self, key: &str, value: &str) -> Result<Self, WrongCall> {
        let setting = Settings::from([(key.to_owned(), value.to_owned())]);
        check_settings(&setting).map_err(|issue| WrongCall::new(issue, self.lang))?;
        self.settings.extend(setting);
        Ok(self)
    }

    /// Adds a table, a workbook, an exchange's file or a saved case. Diagnostics use its name.
    pub fn file(mut self, name: &str, content: impl Into<Vec<u8>>) -> Self {
        self.files.push((name.to_owned(), content.into()));
        self
    }
}
