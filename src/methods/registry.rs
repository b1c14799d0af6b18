//! The one list of methods. Every front, the settings and the importer read it.

use std::any::Any;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::driver::Calculation;
use super::{Outcome, Results, analytics, compare, curve, driver, nav, ncc, needs, nsd, stress};
use crate::diagnostics::catalogue;
use crate::model::settings::{Parameters, Setting, Settings};
use crate::model::{Case, Date};
use crate::pace::Pace;
use crate::tables::schema;
use crate::tables::schema::Schema;

/// Declares [`Method`] from one line for each method: its public name, the type of its results, and
/// its title in English and Russian.
macro_rules! registry {
    ($($(#[$about:meta])* $variant:ident = $name:literal, $type:ty, $en:literal, $ru:literal;)*) => {
        /// What to compute.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$about])* #[serde(rename = $name)] $variant,)*
        }

        catalogue!(Method { $($variant => $en, $ru;)* });

        impl Method {
            /// Every method.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name that programs call the method by.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The settings whose keys start with the method's name.
            pub(crate) fn settings(self) -> Vec<Setting> {
                match self {
                    $(Self::$variant => <$type as Calculation>::Params::settings(),)*
                }
            }

            /// Whether a run with no date given must take one from the data.
            pub(crate) fn needs_date(self) -> bool {
                match self {
                    $(Self::$variant => <$type>::RUN_UNDATED.is_none(),)*
                }
            }

            fn tables(self) -> &'static [&'static Schema] {
                match self {
                    $(Self::$variant => <$type>::TABLES,)*
                }
            }

            /// Runs the method. `earlier` is its run on the same date and settings, before an edit.
            pub(crate) async fn run(
                self,
                case: &Case,
                date: Option<Date>,
                settings: &Settings,
                pace: &Pace,
                earlier: Option<&dyn Results>,
            ) -> Outcome {
                match self {$(
                    Self::$variant => {
                        let earlier = earlier.and_then(|earlier| (earlier as &dyn Any).downcast_ref());
                        Ok(Rc::new(driver::run::<$type>(case, date, settings, pace, earlier).await?))
                    }
                )*}
            }
        }
    };
}

registry! {
    /// Price, yield, duration and spreads, by the Moscow Exchange's conventions.
    #[default]
    Analytics = "analytics", analytics::Analytics, "Bond analytics", "Показатели облигаций";
    /// Prices by scenario and quarter, by Bank of Russia Ordinance 4060-U.
    Stress = "stress", stress::Stress, "Stress prices", "Стрессовые цены";
    /// Fair value by the National Clearing Centre's method.
    Ncc = "ncc", ncc::Ncc, "Fair value by NCC", "Справедливая стоимость по методике НКЦ";
    /// Fair value by the NSD Price Centre's cascade.
    Nsd = "nsd", nsd::Nsd, "Fair value by NSD", "Справедливая стоимость по методике НРД";
    /// Net assets by the trust manager's method.
    Nav = "nav", nav::NetAssets, "Net assets", "Стоимость чистых активов";
    /// The three fair values side by side, and against book values.
    Compare = "compare", compare::Compared, "Comparison and reconciliation", "Сравнение методик и сверка";
    /// Curves at the twelve published tenors.
    Curve = "curve", curve::CurveRates, "Curves", "Кривые";
    /// What is missing for each holding, and where to download it.
    Needs = "needs", needs::Needs, "What is missing", "Недостающие данные";
}

/// Every input table, in the order that the page lists them.
pub fn all_tables() -> impl Iterator<Item = &'static Schema> {
    let of_methods = Method::ALL.iter().flat_map(|method| method.tables());
    schema::COMMON.iter().chain(of_methods).copied()
}

pub fn table_named(name: &str) -> Option<&'static Schema> {
    all_tables().find(|table| table.name == name)
}
