//! Every setting that a case may hold, and the check of their values.

use crate::diagnostics::{Issue, catalogue};
use crate::import;
use crate::methods::Method;
use crate::model::linker::LinkerParams;
use crate::model::schedule::TermsParams;
use crate::model::settings::{Parameters, Setting, SettingError, Settings, choices, parameters};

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
        /// The ids whose working a file holds. `*` means all, as far as the file has room. So does a
        /// blank in a workbook, while in the report it means the exceptions.
        working: String = String::new();
        scope: Scope = Scope::Auto;
    }
}

catalogue!(ExportKey {
    working => "Securities whose working is exported, separated by semicolons", "Бумаги, для которых выгружается ход расчёта, через точку с запятой";
    scope => "Securities to show", "Какие бумаги показывать";
});

parameters! {
    /// Whose report it is. These change no figure.
    ReportParams, keys ReportKey, prefix "report" {
        entity: String = String::new();
        preparer: String = String::new();
        reviewer: String = String::new();
    }
}

catalogue!(ReportKey {
    entity => "Entity", "Организация";
    preparer => "Prepared by", "Подготовил";
    reviewer => "Reviewed by", "Проверил";
});

/// Lists the settings of the methods, the check of terms, the importer and the exports.
pub fn all_settings() -> Vec<Setting> {
    let of_methods = Method::ALL.iter().flat_map(|method| method.settings());
    of_methods
        .chain(LinkerParams::settings())
        .chain(TermsParams::settings())
        .chain(import::settings())
        .chain(ExportParams::settings())
        .chain(ReportParams::settings())
        .collect()
}

/// Lists what is asked before a report is printed: the names that head it, and whose working it holds.
pub fn report_settings() -> Vec<Setting> {
    let of_export = ExportParams::settings().into_iter();
    let mut settings = ReportParams::settings();
    settings.extend(of_export.filter(|setting| setting.key == "export.working"));
    settings
}

/// Whether a setting answers a question about a file, and so is no part of the case.
pub fn is_import_key(key: &str) -> bool {
    key.starts_with("import.")
}

/// Refuses a key that is no setting's, and a value that its setting does not accept.
pub fn check_settings(settings: &Settings) -> Result<(), Issue> {
    let known = all_settings();
    for (key, value) in settings {
        let name = setting_name(key);
        let Some(setting) = known.iter().find(|setting| setting.key == name) else {
            return Err(Issue::error(SettingError::Unknown { key: key.clone() }));
        };
        if name == key {
            (setting.check)(settings)?;
        } else {
            (setting.check)(&Settings::from([(name.to_owned(), value.clone())]))?;
        }
    }
    Ok(())
}

/// Drops the file or column that narrows an import setting, as in `import.decimal:prices.csv`.
fn setting_name(key: &str) -> &str {
    match key.split_once(':') {
        Some((name, _)) if is_import_key(key) => name,
        _ => key,
    }
}
