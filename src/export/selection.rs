//! What an exported file holds besides the results: whose working, which settings, which sources.

use sha2::{Digest, Sha256};

use super::words::Word;
use crate::diagnostics::{Column, Lang, Show, Table, Trace, Value};
use crate::document::{Block, Knobs, Rows};
use crate::export::Evaluation;
use crate::inputs::saved;
use crate::inputs::settings::ExportParams;
use crate::inputs::settings::all_settings;
use crate::methods::Results;
use crate::model::Text;
use crate::model::settings::{Input, Parameters, Setting, parameters};
use crate::pace::Pace;

/// The ids whose working is wanted, and how many ids the results have.
pub async fn ids(report: &Evaluation, pace: &Pace) -> (Vec<Text>, usize) {
    let Some(list) = report.results.as_deref().map(|results| results.list()) else {
        return (Vec::new(), 0);
    };
    if let Some(chosen) = &report.chosen {
        return (chosen.clone(), list.count());
    }
    let setting = ExportParams::read(&report.inputs.settings)
        .unwrap_or_default()
        .working;
    let chosen: rustc_hash::FxHashSet<&str> = setting
        .split(';')
        .map(str::trim)
        .filter(|id| !id.is_empty())
        .collect();
    let mut ids = Vec::new();
    for index in 0..list.count() {
        pace.every(256, index, list.count()).await;
        ids.extend(
            list.id(index)
                .filter(|id| chosen.is_empty() || chosen.contains(&**id)),
        );
    }
    (ids, list.count())
}

/// What the lines of an overview open to, such as each deposit's working, under the line's name.
pub fn lines(overview: Vec<Block>, lang: Lang) -> Vec<(Text, Vec<Block>)> {
    let name = |row: &[Value]| {
        let filled = row
            .iter()
            .take(3)
            .filter(|value| !matches!(value, Value::Empty));
        filled
            .map(|value| value.show(lang))
            .collect::<Vec<_>>()
            .join(" · ")
            .into()
    };
    let of_block = |block| match block {
        Block::Lines(table, insides) => table
            .rows
            .iter()
            .map(|row| name(row))
            .zip(insides)
            .collect(),
        _ => Vec::new(),
    };
    overview
        .into_iter()
        .flat_map(of_block)
        .filter(|(_, inside)| !inside.is_empty())
        .collect()
}

/// The traces among [`lines`].
pub fn line_traces(results: &dyn Results, lang: Lang) -> Vec<(Text, Trace)> {
    let trace = |block| {
        if let Block::Working(trace) = block {
            Some(trace)
        } else {
            None
        }
    };
    let all = lines(results.overview(&Knobs::new()), lang).into_iter();
    all.flat_map(|(name, inside)| {
        inside
            .into_iter()
            .filter_map(trace)
            .map(move |trace| (name.clone(), trace))
    })
    .collect()
}

/// A setting's value as its reader would write it.
pub fn shown(setting: &Setting, value: &str, lang: Lang) -> String {
    match &setting.input {
        Input::Choice(options) => {
            let label = options
                .iter()
                .find(|(key, _)| *key == value)
                .and_then(|(_, label)| label.as_ref());
            label.map_or_else(|| value.to_owned(), |label| label.words(lang))
        }
        Input::Number => value.replace('.', lang.pick(".", ",")),
        Input::Date => crate::model::settings::date(value)
            .map_or_else(|| value.to_owned(), |date| date.show(lang)),
        Input::Whole | Input::Text => value.to_owned(),
    }
}

/// Every setting that was changed and, unless `changed_only`, the rest of the method's own.
pub fn settings(report: &Evaluation, changed_only: bool) -> Table {
    let own = format!("{}.", report.method.name());
    let row = |setting: Setting| {
        let value = report
            .inputs
            .settings
            .get(setting.key)
            .unwrap_or(&setting.default);
        let wanted = *value != setting.default || (!changed_only && setting.key.starts_with(&own));
        let [value, default] = [value, &setting.default]
            .map(|text| Value::from(shown(&setting, text, report.lang).as_str()));
        wanted.then(|| {
            vec![
                Value::Words(setting.label.clone()),
                setting.key.into(),
                value,
                default,
            ]
        })
    };
    let columns = [
        ("setting", Word::Setting),
        ("key", Word::Key),
        ("value", Word::Value),
        ("default", Word::Default),
    ];
    Table {
        title: if changed_only {
            Word::ChangedSettings
        } else {
            Word::Settings
        }
        .into(),
        columns: columns.map(|(key, label)| Column::new(key, label)).to_vec(),
        rows: all_settings().into_iter().filter_map(row).collect(),
    }
}

/// Each source file's hash, and the hash of the case, which also covers edits made since.
pub async fn sources(report: &Evaluation, pace: &Pace) -> Table {
    let mut hasher = Sha256::new();
    let case = saved::write(&report.inputs, pace).await;
    for (place, part) in case.chunks(1 << 20).enumerate() {
        pace.tick(place, case.len() >> 20).await;
        hasher.update(part);
    }
    let files = report
        .inputs
        .sources
        .iter()
        .map(|source| vec![source.name.as_str().into(), source.sha256.as_str().into()]);
    let whole = vec![
        Value::words(Word::CaseHash),
        format!("{:x}", hasher.finalize()).as_str().into(),
    ];
    let columns = vec![
        Column::new("file", Word::File),
        Column::new("sha256", Word::Sha256),
    ];
    Table {
        title: Word::Sources.into(),
        columns,
        rows: files.chain([whole]).collect(),
    }
}

pub fn version() -> Word {
    Word::Version {
        version: env!("CARGO_PKG_VERSION"),
    }
}
