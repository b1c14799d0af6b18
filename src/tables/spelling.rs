//! How the agencies spell their ratings, and the Ministry of Finance its bonds.

use crate::model::rating::{Agency, Notch};

const MOODYS: [&str; 20] = [
    "AAA", "AA1", "AA2", "AA3", "A1", "A2", "A3", "BAA1", "BAA2", "BAA3", "BA1", "BA2", "BA3",
    "B1", "B2", "B3", "CAA1", "CAA2", "CAA3", "CA",
];

/// How the words of outlooks and watches begin.
const OUTLOOKS: [&str; 19] = [
    "*",
    "sta",
    "pos",
    "neg",
    "dev",
    "evolving",
    "outlook",
    "watch",
    "credit",
    "rw",
    "стаб",
    "позит",
    "негат",
    "развив",
    "неопред",
    "прогноз",
    "под наблюд",
    "на пересмотр",
    "со ",
];

/// What a rating's spelling tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spelt {
    pub agency: Option<Agency>,
    /// `None` for a withdrawal.
    pub notch: Option<Notch>,
}

/// A letter in lower case, with Cyrillic look-alikes as their Latin twins.
pub fn fold(letter: char) -> char {
    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    let narrow = if ('！'..='～').contains(&letter) {
        char::from((letter as u32 - 0xfee0) as u8)
    } else {
        letter
    };
    let lower = narrow.to_lowercase().next().unwrap_or(letter);
    let twin = "аеёорсхуквтмнй"
        .chars()
        .zip("aeeopcxykbtmhи".chars())
        .find(|(cyrillic, _)| *cyrillic == lower);
    twin.map_or(lower, |(_, latin)| latin)
}

/// The series of a federal bond, such as 26 in SU26238RMFS4.
fn federal_series(id: &str) -> Option<&str> {
    id.strip_prefix("SU")
        .filter(|rest| rest.get(5..9) == Some("RMFS"))?
        .get(..2)
}

pub fn is_federal(id: &str) -> bool {
    federal_series(id).is_some()
}

/// The `bond_type` that a federal bond's code tells.
pub fn federal_type(id: &str) -> Option<&'static str> {
    match federal_series(id)? {
        "25" | "26" => Some("fixed"),
        "24" | "29" => Some("floating"),
        "46" | "48" => Some("amortising"),
        "52" => Some("linker"),
        _ => None,
    }
}

pub fn rating(text: &str) -> Option<Spelt> {
    let lower = text.to_lowercase();
    if ["нет", "без рейтинга", "отсутствует", "unrated"].contains(&lower.trim())
    {
        return Some(Spelt {
            agency: None,
            notch: None,
        });
    }
    if ["отозван", "withdrawn", "отзыв"]
        .iter()
        .any(|word| lower.contains(word))
    {
        let rest = lower
            .split(|letter: char| letter.is_whitespace() || letter == ',')
            .find_map(letters);
        return Some(Spelt {
            agency: rest.and_then(|rest| grade(&rest, false)?.agency),
            notch: None,
        });
    }
    // An outlook or a watch follows the rating, and says nothing of its step.
    let end = OUTLOOKS
        .iter()
        .filter_map(|word| lower.find(word))
        .min()
        .unwrap_or(lower.len());
    let letters =
        letters(lower[..end].trim_end_matches(|letter: char| {
            letter.is_whitespace() || ",;/([«\"".contains(letter)
        }))?;
    if ["WD", "WR", "NR"].contains(&letters.as_str()) {
        return Some(Spelt {
            agency: None,
            notch: None,
        });
    }
    grade(&letters, text.contains("aa") || text.contains("аа"))
}

/// In Latin capitals, with plain dashes and no spaces.
fn letters(text: &str) -> Option<String> {
    let latin = |letter| {
        if matches!(letter, '−' | '‐'..='―') {
            '-'
        } else {
            fold(letter).to_ascii_uppercase()
        }
    };
    let letters: String = text
        .chars()
        .filter(|letter| !letter.is_whitespace())
        .map(latin)
        .collect();
    letters.is_ascii().then_some(letters)
}

/// `small` tells Moody's Aaa from everyone else's AAA.
fn grade(letters: &str, small: bool) -> Option<Spelt> {
    // Marks of structured finance and of expected ratings.
    let letters = ["(P)", "(EXP)", "(SF)", ".SF", "SF"]
        .iter()
        .fold(letters.to_owned(), |text, mark| text.replace(mark, ""));
    let letters = letters.strip_prefix('E').unwrap_or(&letters);
    let notch = |letters| {
        if ["RD", "SD"].contains(&letters) {
            Some(Notch::DEFAULT)
        } else {
            Notch::named(letters)
        }
    };
    let marked = [
        (letters.strip_suffix("(RU)"), Agency::Acra),
        (letters.strip_suffix("|RU|"), Agency::Nra),
        (letters.strip_suffix(".RU"), Agency::Ncr),
        (letters.strip_prefix("RU"), Agency::ExpertRa),
    ];
    if let Some((letters, agency)) = marked
        .into_iter()
        .find_map(|(letters, agency)| Some((letters?, agency)))
    {
        return Some(Spelt {
            agency: Some(agency),
            notch: Some(notch(letters)?),
        });
    }
    match MOODYS
        .iter()
        .position(|name| *name == letters)
        .filter(|&place| place > 0 || small)
    {
        Some(place) => Some(Spelt {
            agency: Some(Agency::Moodys),
            notch: Notch::all().nth(place),
        }),
        None => Some(Spelt {
            agency: None,
            notch: Some(notch(letters)?),
        }),
    }
}
