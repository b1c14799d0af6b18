//! What an exported file says that it was made from: the version, the settings and the sources.

use sha2::{Digest, Sha256};

use super::Evaluation;
use super::words::Word;
use crate::diagnostics::{Column, Lang, Show, Table, Value};
use crate::inputs::settings::all_settings;
use crate::inputs::words::SourceName;
use crate::inputs::{Inputs, saved};
use crate::model::settings::{self, Input, Setting};
use crate::pace::Pace;

/// How many bytes are hashed between two places to pause.
const HASHED_AT_ONCE: usize = 1 << 20;

pub const VERSION: Word = Word::Version {
    version: env!("CARGO_PKG_VERSION"),
};

/// Writes a setting's value as its reader would.
pub fn setting_in_words(setting: &Setting, value: &str, lang: Lang) -> String {
    match &setting.input {
        Input::Choice(options) => match options.iter().find(|(key, _)| *key == value) {
            Some((_, Some(label))) => label.words(lang),
            Some((_, None)) | None => value.to_owned(),
        },
        Input::Number => value.replace('.', lang.pick(".", ",")),
        Input::Date => match settings::date(value) {
            Some(date) => date.show(lang),
            None => value.to_owned(),
        },
        Input::Whole | Input::Text => value.to_owned(),
    }
}

/// Lists every setting that is not at its default, but for the names that head the report.
pub fn changed_settings(evaluation: &Evaluation) -> Table {
    settings_table(evaluation, Word::ChangedSettings, |key, is_changed| {
        is_changed && !key.starts_with("report.")
    })
}

/// Lists the method's own settings, and any other that is not at its default.
pub fn own_and_changed_settings(evaluation: &Evaluation) -> Table {
    let prefix = format!("{}.", evaluation.method.name());
    settings_table(evaluation, Word::Settings, |key, is_changed| {
        is_changed || key.starts_with(&prefix)
    })
}

fn settings_table(
    evaluation: &Evaluation,
    title: Word,
    is_listed: impl Fn(&str, bool) -> bool,
) -> Table {
    let mut rows = Vec::new();
    for setting in all_settings() {
        let given = evaluation.inputs.settings.get(setting.key);
        let value = given.unwrap_or(&setting.default);
        if !is_listed(setting.key, *value != setting.default) {
            continue;
        }
        let in_words = |text| Value::from(&*setting_in_words(&setting, text, evaluation.lang));
        rows.push(vec![
            Value::Words(setting.label.clone()),
            setting.key.into(),
            in_words(value),
            in_words(&setting.default),
        ]);
    }
    Table {
        title: title.into(),
        columns: vec![
            Column::new("setting", Word::Setting),
            Column::new("key", Word::Key),
            Column::new("value", Word::Value),
            Column::new("default", Word::Default),
        ],
        rows,
    }
}

/// Lists each source file's hash, and the hash of the case, which also covers later edits.
pub async fn sources(inputs: &Inputs, lang: Lang, pace: &Pace) -> Table {
    let mut rows = Vec::new();
    for source in &inputs.sources {
        let name = source.marked_if_edited(source.name.clone(), lang);
        let name = name.as_str().into();
        if source.refusal.is_some() {
            rows.push(vec![name, Value::words(SourceName::NotRead)]);
        } else if let Some(sha256) = &source.sha256 {
            rows.push(vec![name, sha256.as_str().into()]);
        }
    }
    let case_hash = case_hash(inputs, pace).await;
    rows.push(vec![
        Value::words(Word::CaseHash),
        case_hash.as_str().into(),
    ]);
    Table {
        title: Word::Sources.into(),
        columns: vec![
            Column::new("file", Word::File),
            Column::new("sha256", Word::Sha256),
        ],
        rows,
    }
}

pub async fn case_hash(inputs: &Inputs, pace: &Pace) -> String {
    let case = saved::write(inputs, pace).await;
    let mut hasher = Sha256::new();
    for (index, part) in case.chunks(HASHED_AT_ONCE).enumerate() {
        pace.tick(index, case.len() / HASHED_AT_ONCE).await;
        hasher.update(part);
    }
    format!("{:x}", hasher.finalize())
}
