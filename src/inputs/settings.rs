//! Every setting that a case may hold, and the check of their values.

use crate::diagnostics::Issue;
use crate::export::selection;
use crate::import;
use crate::methods::Method;
use crate::model::settings::{Parameters, Setting, SettingError, Settings};

pub fn all_settings() -> Vec<Setting> {
    let of_methods = Method::ALL.iter().flat_map(|method| method.settings());
    of_methods
        .chain(import::settings())
        .chain(selection::Params::settings())
        .collect()
}

/// Refuses a key that is no setting's, and a value that its setting does not accept.
pub fn check_settings(settings: &Settings) -> Result<(), Issue> {
    let known = all_settings();
    settings.keys().try_for_each(|key| {
        // An import setting may be narrowed to one file or column: `import.decimal:prices.csv`.
        let (name, narrowed) = key
            .split_once(':')
            .filter(|_| key.starts_with("import."))
            .map_or((&**key, false), |(name, _)| (name, true));
        match known.iter().find(|setting| setting.key == name) {
            Some(setting) if narrowed => {
                (setting.check)(&Settings::from([(name.to_owned(), settings[key].clone())]))
            }
            Some(setting) => (setting.check)(settings),
            None => Err(Issue::error(SettingError::Unknown { key: key.clone() })),
        }
    })
}
