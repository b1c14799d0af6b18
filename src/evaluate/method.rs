//! The methods by name.

use serde::{Deserialize, Serialize};

use crate::import;
use crate::methods::{analytics, stress};
use crate::model::Issue;
use crate::model::settings::{Setting, SettingError, Settings};
use crate::report::selection;
use crate::report::views::{self, Job, Outcome};

/// What to compute.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Price, yield, duration and spreads, by the Moscow Exchange's conventions.
    #[default]
    Analytics,
    /// Prices by scenario and quarter, by Bank of Russia Ordinance 4060-U.
    Stress,
    /// Fair value by the National Clearing Centre's method.
    Ncc,
    /// Fair value by the NSD Price Centre's cascade.
    Nsd,
    /// Net assets by the trust manager's method.
    Nav,
    /// The three fair values side by side, and against book values.
    Compare,
    /// Curves at the twelve published tenors.
    Curve,
}

impl Method {
    pub(crate) const ALL: [Self; 7] =
        [Self::Analytics, Self::Stress, Self::Ncc, Self::Nsd, Self::Nav, Self::Compare, Self::Curve];

    pub(crate) fn name(self) -> &'static str {
        ["analytics", "stress", "ncc", "nsd", "nav", "compare", "curve"][self as usize]
    }

    /// The settings whose keys start with the method's name.
    pub(crate) fn settings(self) -> Vec<Setting> {
        match self {
            Self::Analytics => analytics::Params::settings(),
            Self::Stress => stress::Params::settings(),
            Self::Ncc => views::ncc::settings(),
            Self::Nsd => views::nsd::settings(),
            Self::Nav => views::nav::settings(),
            Self::Compare => views::compare::settings(),
            Self::Curve => Vec::new(),
        }
    }

    pub(crate) async fn run(self, job: Job<'_>) -> Outcome {
        match self {
            Self::Analytics => views::analytics::run(job).await,
            Self::Stress => views::stress::run(job).await,
            Self::Ncc => views::ncc::run(job).await,
            Self::Nsd => views::nsd::run(job).await,
            Self::Nav => views::nav::run(job).await,
            Self::Compare => views::compare::run(job).await,
            Self::Curve => views::curve::run(job.case, Some(job.date)),
        }
    }
}

pub fn all_settings() -> Vec<Setting> {
    let of_methods = Method::ALL.into_iter().flat_map(Method::settings);
    of_methods.chain(import::settings()).chain(selection::Params::settings()).collect()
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
            Some(setting) if narrowed => (setting.check)(&Settings::from([(name.to_owned(), settings[key].clone())])),
            Some(setting) => (setting.check)(settings),
            None => Err(Issue::error(SettingError::Unknown { key: key.clone() })),
        }
    })
}
