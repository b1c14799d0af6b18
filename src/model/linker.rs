//! The inflation that turns a linker's real payments into money.

use super::Rate;
use super::settings::parameters;
use crate::diagnostics::catalogue;

parameters! {
    LinkerParams, keys LinkerKey, prefix "linker" {
        /// It has no default, because no document that we follow gives one.
        inflation_pct: Option<f64> = None, -50.0..=1000.0;
    }
}

catalogue!(LinkerKey {
    inflation_pct => "Expected inflation for linkers, % a year", "Ожидаемая инфляция для линкеров, % годовых";
});

impl LinkerParams {
    pub fn inflation(&self) -> Option<Rate> {
        self.inflation_pct.map(Rate::from_pct)
    }
}
