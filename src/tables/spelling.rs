//! How the agencies spell their ratings.

use crate::model::rating::{Agency, Notch};

const MOODYS: [&str; 19] = [
    "AAA", "AA1", "AA2", "AA3", "A1", "A2", "A3", "BAA1", "BAA2", "BAA3", "BA1", "BA2", "BA3", "B1", "B2", "B3",
    "CAA1", "CAA2", "CAA3",
];

/// What a rating's spelling tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spelt {
    pub agency: Option<Agency>,
    /// `None` for a withdrawal.
    pub notch: Option<Notch>,
}

pub fn rating(text: &str) -> Option<Spelt> {
    let upper = text.trim().to_uppercase();
    if ["WD", "WR", "NR", "WITHDRAWN", "ОТОЗВАН"].contains(&upper.as_str()) {
        return Some(Spelt { agency: None, notch: None });
    }
    let marked = [
        (upper.strip_suffix("(RU)"), Agency::Acra),
        (upper.strip_suffix("|RU|"), Agency::Nra),
        (upper.strip_suffix(".RU"), Agency::Ncr),
        (upper.strip_prefix("RU"), Agency::ExpertRa),
    ];
    if let Some((letters, agency)) = marked.into_iter().find_map(|(letters, agency)| Some((letters?, agency))) {
        return Some(Spelt { agency: Some(agency), notch: Some(Notch::named(letters)?) });
    }
    match MOODYS.iter().position(|name| *name == upper).filter(|_| text.trim() != "AAA") {
        Some(place) => Some(Spelt { agency: Some(Agency::Moodys), notch: Notch::all().nth(place) }),
        None => Some(Spelt { agency: None, notch: Some(Notch::named(&upper)?) }),
    }
}
