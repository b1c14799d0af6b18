//! How the agencies spell their ratings, and the Ministry of Finance its bonds.

use crate::model::rating::{Agency, Notch};
use crate::model::security::BondType;

const MOODYS: [&str; 20] = [
    "AAA", "AA1", "AA2", "AA3", "A1", "A2", "A3", "BAA1", "BAA2", "BAA3", "BA1", "BA2", "BA3",
    "B1", "B2", "B3", "CAA1", "CAA2", "CAA3", "CA",
];

const NO_RATING: [&str; 4] = ["нет", "без рейтинга", "отсутствует", "unrated"];
const WITHDRAWN: [&str; 3] = ["отозван", "withdrawn", "отзыв"];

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

/// A letter in lower case, with a Cyrillic letter replaced by the Latin one that it looks like.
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
    let look_alike = "аеёорсхуквтмнй"
        .chars()
        .zip("aeeopcxykbtmhи".chars())
        .find(|(cyrillic, _)| *cyrillic == lower);
    look_alike.map_or(lower, |(_, latin)| latin)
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

/// The series of a federal bond from its code anywhere in a name, or from a name like “ОФЗ 26238”.
fn series_in_name(name: &str) -> Option<&str> {
    let words = || name.split(|letter: char| !letter.is_alphanumeric());
    if let Some(series) = words().find_map(federal_series) {
        return Some(series);
    }
    if !words().any(|word| word == "ОФЗ" || word == "OFZ") {
        return None;
    }
    let is_number = |word: &&str| word.len() == 5 && word.bytes().all(|byte| byte.is_ascii_digit());
    words().find(is_number)?.get(..2)
}

pub fn is_federal_name(name: &str) -> bool {
    series_in_name(name).is_some()
}

/// The type that a federal bond's code or name tells.
pub fn federal_type(name: &str) -> Option<BondType> {
    match series_in_name(name)? {
        "25" | "26" => Some(BondType::Fixed),
        "24" | "29" => Some(BondType::Floating),
        "46" | "48" => Some(BondType::Amortising),
        "52" => Some(BondType::Linker),
        _ => None,
    }
}

/// Reads a rating as any known agency spells it.
pub fn rating(text: &str) -> Option<Spelt> {
    const UNRATED: Spelt = Spelt {
        agency: None,
        notch: None,
    };
    let lower = text.to_lowercase();
    if NO_RATING.contains(&lower.trim()) {
        return Some(UNRATED);
    }
    if WITHDRAWN.iter().any(|word| lower.contains(word)) {
        return Some(Spelt {
            agency: agency_of_withdrawal(&lower),
            notch: None,
        });
    }
    let letters = latin_capitals(without_outlook(&lower))?;
    if ["WD", "WR", "NR"].contains(&letters.as_str()) {
        return Some(UNRATED);
    }
    let has_small_letters = text.contains("aa") || text.contains("аа");
    grade(&letters, has_small_letters)
}

/// The agency of the old rating in a text such as “ruAA, отозван”.
fn agency_of_withdrawal(lower: &str) -> Option<Agency> {
    let mut words = lower.split(|letter: char| letter.is_whitespace() || letter == ',');
    let letters = words.find_map(latin_capitals)?;
    grade(&letters, false)?.agency
}

/// Cuts off an outlook or a watch, which follows the rating and does not change its notch.
fn without_outlook(lower: &str) -> &str {
    let starts = OUTLOOKS.iter().filter_map(|word| lower.find(word));
    let end = starts.min().unwrap_or(lower.len());
    lower[..end]
        .trim_end_matches(|letter: char| letter.is_whitespace() || ",;/([«\"".contains(letter))
}

/// The text in Latin capitals, with plain dashes and no spaces. `None` if it has other letters.
fn latin_capitals(text: &str) -> Option<String> {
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
    if letters.is_ascii() {
        Some(letters)
    } else {
        None
    }
}

/// Reads a rating in capitals. `has_small_letters` tells Moody's Aaa from everyone else's AAA.
fn grade(letters: &str, has_small_letters: bool) -> Option<Spelt> {
    // These marks of structured finance and of expected ratings do not change the notch.
    let letters = ["(P)", "(EXP)", "(SF)", ".SF", "SF"]
        .iter()
        .fold(letters.to_owned(), |text, mark| text.replace(mark, ""));
    let letters = letters.strip_prefix('E').unwrap_or(&letters);
    let national_marks = [
        (letters.strip_suffix("(RU)"), Agency::Acra),
        (letters.strip_suffix("|RU|"), Agency::Nra),
        (letters.strip_suffix(".RU"), Agency::Ncr),
        (letters.strip_prefix("RU"), Agency::ExpertRa),
    ];
    for (unmarked, agency) in national_marks {
        if let Some(unmarked) = unmarked {
            return Some(Spelt {
                agency: Some(agency),
                notch: Some(notch(unmarked)?),
            });
        }
    }
    if let Some(index) = MOODYS.iter().position(|name| *name == letters)
        && (index > 0 || has_small_letters)
    {
        return Some(Spelt {
            agency: Some(Agency::Moodys),
            notch: Notch::all().nth(index),
        });
    }
    Some(Spelt {
        agency: None,
        notch: Some(notch(letters)?),
    })
}

fn notch(letters: &str) -> Option<Notch> {
    match letters {
        "RD" | "SD" => Some(Notch::DEFAULT),
        _ => Notch::named(letters),
    }
}
