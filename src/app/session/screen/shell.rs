//! What the page shows of the case apart from its results: its tables, date and settings.

use crate::app::session::Session;
use crate::app::session::protocol::{Choice, DateAdvice, SettingField, Shell};
use crate::app::words::DateHint;
use crate::diagnostics::{Message, Show};
use crate::export::provenance::setting_in_words;
use crate::inputs::date::{DateOrigin, ValuationDate};
use crate::inputs::settings::report_settings;
use crate::methods::Method;
use crate::model::linker::LinkerParams;
use crate::model::schedule::TermsParams;
use crate::model::settings::Parameters;
use crate::model::settings::{Input, Setting};
use crate::model::{Case, Date};
use crate::tables::schema::securities::PRICE_DATE;

impl Session {
    pub(super) fn shell(&self) -> Shell {
        let lang = self.focus.lang;
        let date = self.valuation_date();
        let origin = date.and_then(|date| origin_hint(date.origin));
        let mut settings = self.focus.method.settings();
        if !matches!(self.focus.method, Method::Curve | Method::Nsd) {
            settings.extend(LinkerParams::settings());
        }
        if !matches!(self.focus.method, Method::Curve | Method::Analytics) {
            settings.extend(TermsParams::settings());
        }
        Shell {
            sheets: self.sheet_cards(),
            data: self.data_panel(),
            form: self.form_status(),
            date: date
                .map(|chosen| chosen.date.show(lang))
                .unwrap_or_default(),
            date_origin: origin.map(|hint| hint.words(lang)).unwrap_or_default(),
            date_advice: date.and_then(|date| self.date_advice(date)),
            settings: settings
                .iter()
                .map(|setting| self.setting_field(setting))
                .collect(),
            report: report_settings()
                .iter()
                .map(|setting| self.setting_field(setting))
                .collect(),
            is_sample: self.inputs().has_sample(),
            can_undo: self.history.can_undo(),
            can_redo: self.history.can_redo(),
            unsaved: self.history.has_unsaved_work(),
            revision: self.history.revision(),
        }
    }

    /// Suggests a date to set, where the default one may not be what the user means.
    fn date_advice(&self, default: ValuationDate) -> Option<DateAdvice> {
        let lang = self.focus.lang;
        let case = self.runs.case()?;
        let advise = |reason: DateHint, date: Date| DateAdvice {
            reason: reason.words(lang),
            date: date.show(lang),
        };
        if default.origin == DateOrigin::Given {
            return None;
        }
        if !default.applies_to(self.focus.method) && case.market.latest_date > Some(default.date) {
            return Some(advise(DateHint::EveryDay, default.date));
        }
        let date = day_of_prices(case).filter(|&date| date != default.date)?;
        Some(advise(DateHint::PricesOfOtherDay { date }, date))
    }

    fn setting_field(&self, setting: &Setting) -> SettingField {
        let shown = |value: &str| setting_in_words(setting, value, self.focus.lang);
        let set_value = self.inputs().settings.get(setting.key);
        let value = set_value.unwrap_or(&setting.default);
        let mut field = SettingField {
            key: setting.key.to_owned(),
            label: setting.label.words(self.focus.lang),
            value: shown(value),
            default: shown(&setting.default),
            changed: set_value.is_some(),
            options: Vec::new(),
        };
        if let Input::Choice(options) = &setting.input {
            field.value = value.clone();
            field.options = options
                .iter()
                .map(|(key, _)| Choice::new(key, shown(key)))
                .collect();
        }
        field
    }
}

fn origin_hint(origin: DateOrigin) -> Option<DateHint> {
    match origin {
        DateOrigin::Given => None,
        DateOrigin::SavedCase => Some(DateHint::FromCase),
        DateOrigin::MarketData => Some(DateHint::FromMarket),
        DateOrigin::Today => Some(DateHint::Today),
    }
}

/// Finds the latest day that a board's prices are of.
pub(super) fn day_of_prices(case: &Case) -> Option<Date> {
    let securities = case.securities.iter();
    securities
        .filter_map(|security| security.record.date(PRICE_DATE))
        .max()
}
