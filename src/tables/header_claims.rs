//! What a source's header says beyond its column's name. It is read once, when the column is made.

use super::schema::{Field, flows};
use crate::model::record::AnyColumn;
use crate::model::security::ROUBLE;

/// Each currency's code, and the signs and words that stand for it in a header.
const CURRENCY_SIGNS: [(&str, &[&str]); 6] = [
    (ROUBLE, &["₽", "р", "руб", "рублей", "рублях", "rub", "rur"]),
    ("USD", &["$", "usd", "долл"]),
    ("EUR", &["€", "eur", "евро"]),
    ("CNY", &["¥", "cny"]),
    ("GBP", &["£", "gbp"]),
    ("CHF", &["chf"]),
];
const OF_FACE: [&str; 3] = ["номинал", "face", "of par"];
const ANNUAL: [&str; 5] = ["ставк", "годов", "rate", "annum", "p.a"];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HeaderClaims {
    /// The currency in a header such as `Номинал, USD`.
    pub currency: Option<&'static str>,
    /// Whether a coupon is headed as a percent of face, with no word that makes it annual.
    pub is_coupon_in_percent_of_face: bool,
}

impl HeaderClaims {
    pub fn from_header(header: &str, field: &Field) -> Self {
        if header == field.name {
            return Self::default();
        }
        let lower = header.to_lowercase();
        let says = |words: &[&str]| words.iter().any(|word| lower.contains(word));
        let is_coupon_rate = field.is(flows::COUPON_RATE_PCT);
        Self {
            currency: currency_in(&lower),
            is_coupon_in_percent_of_face: is_coupon_rate && says(&OF_FACE) && !says(&ANNUAL),
        }
    }
}

fn currency_in(lower: &str) -> Option<&'static str> {
    let is_separator = |letter: char| !letter.is_alphabetic() && !"₽$€¥£".contains(letter);
    let is_named = |signs: &[&str]| lower.split(is_separator).any(|word| signs.contains(&word));
    let (code, _) = CURRENCY_SIGNS.iter().find(|(_, signs)| is_named(signs))?;
    Some(code)
}
