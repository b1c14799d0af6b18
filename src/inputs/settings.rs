//! Every setting that a case may hold, and the check of their values.

use crate::diagnostics::Issue;
use crate::diagnostics::catalogue;
use crate::import;
use crate::methods::Method;
use crate::model::settings::{Parameters, Setting, SettingError, Settings};
use crate::model::settings::{choices, parameters};

choices! {
    /// Whose rows and diagnostics an output holds, where there are positions.
    Scope {
        /// CSV and JSON hold every security's, and the other outputs those of the held ones.
        Auto = "auto",
        Held = "held",
        All = "all",
    }
}

catalogue!(Scope {
    Auto => "All in CSV and JSON, the held elsewhere", "В CSV и JSON — все, в остальных — из портфеля";
    Held => "Only the held", "Только из портфеля";
    All => "All", "Все";
});

parameters! {
    ExportParams, keys ExportKey, prefix "export" {
        /// The ids whose working a file holds. Blank means every security, as far as the file has room.
        working: String = String::new();
        scope: Scope = Scope::Auto;
    }
}

catalogue!(ExportKey {
    working => "Securities whose working is exported, separated by semicolons", "Бумаги, для которых выгружается ход расчёта, через точку с запятой";
    scope => "Securities to show", "Какие бумаги показывать";
});

pub fn all_settings() -> Vec<Setting> {
    let of_methods = Method::ALL.iter().flat_map(|method| method.settings());
    of_methods
        .chain(import::settings())
        .chain(ExportParams::settings())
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
