//! The past values of the indices that floaters follow.

use super::market::Dated;
use super::{Date, Percent, Text};

/// The name under which the Bank of Russia's key rate is an index.
pub const KEY_RATE: &str = "KEYRATE";
pub const RUONIA: &str = "RUONIA";

/// An index's rate from one date. It holds until the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FixedRate {
    pub date: Date,
    pub rate: Percent,
}

impl Dated for FixedRate {
    fn date(&self) -> Date {
        self.date
    }
}

/// The name that an index is matched by, whatever its case, spacing or language.
pub fn index_key(name: &str) -> Text {
    let capitals = name.to_uppercase().replace([' ', '_', '-'], "");
    match capitals.as_str() {
        "КС" | "КСЦБ" | "КЛЮЧЕВАЯСТАВКА" | "КЛЮЧЕВАЯСТАВКАЦБ" => {
            KEY_RATE.into()
        }
        "РУОНИА" | "РУОНИЯ" => RUONIA.into(),
        _ => capitals.into(),
    }
}
