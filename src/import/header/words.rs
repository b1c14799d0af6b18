//! The words that may head a column, drawn from the schemas.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::import::cells;
use crate::import::cells::Heading;
use crate::import::cells::number::{magnitude, unit};
use crate::methods::all_tables;
use crate::tables::schema::{Field, Schema};
use crate::tables::spelling::fold;

/// No header is longer than this many bytes.
const LONGEST: usize = 200;
/// The words that may stand among a header's units and mean nothing.
const FILLERS: [&str; 22] = [
    "в",
    "in",
    "от",
    "of",
    "на",
    "per",
    "номинала",
    "face",
    "par",
    "годовых",
    "annum",
    "pa",
    "облигацию",
    "bond",
    "дд",
    "мм",
    "гггг",
    "гг",
    "dd",
    "mm",
    "yyyy",
    "yy",
];
/// Added to the rank of a header that matches only without a unit.
const INEXACT: usize = 100;

/// A column that a header may mean. Of two headers for one column, the lower rank wins.
#[derive(Clone, Copy, Debug)]
pub struct Meaning {
    pub table: &'static Schema,
    pub field: &'static Field,
    pub rank: usize,
    pub heading: Heading,
}

static VOCABULARY: LazyLock<FxHashMap<String, Vec<Meaning>>> = LazyLock::new(|| {
    let mut vocabulary: FxHashMap<String, Vec<Meaning>> = FxHashMap::default();
    for (table, field) in
        all_tables().flat_map(|table| table.fields().map(move |field| (table, field)))
    {
        let own = [field.name, field.en, field.ru];
        for (rank, name) in own.iter().chain(field.aliases).enumerate() {
            let words = words(name);
            let meaning = Meaning {
                table,
                field,
                rank,
                heading: Heading::default(),
            };
            vocabulary.entry(key(&words)).or_default().push(meaning);
            if let [stem @ .., last] = &words[..]
                && let Some(unit) = unit(last).filter(|_| !stem.is_empty())
            {
                // An alias's unit is part of its meaning: “Coupon, %” is a rate, and “Coupon” is not.
                let heading = Heading {
                    unit: (rank >= own.len()).then_some(unit),
                    exponent: 0,
                };
                vocabulary.entry(key(stem)).or_default().push(Meaning {
                    rank: rank + INEXACT,
                    heading,
                    ..meaning
                });
            }
        }
    }
    vocabulary
});

/// In lower case, with signs of units as words of their own and abbreviations closed up.
pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::with_capacity(text.len() + 8);
    for letter in text.chars().flat_map(char::to_lowercase) {
        match letter {
            '%' => spaced.push_str(" pct "),
            '₽' | '$' | '€' | '£' | '¥' | '№' | '#' => spaced.extend([' ', letter, ' ']),
            '\u{300}'..='\u{36f}' | '\u{ad}' => {}
            _ => spaced.push(if letter.is_alphanumeric() {
                letter
            } else {
                ' '
            }),
        }
    }
    let mut words: Vec<String> = Vec::new();
    for word in spaced.split_whitespace() {
        match (words.last_mut(), word) {
            (Some(last), "п" | "p" | "a") if ["б", "п", "b", "p"].contains(&last.as_str()) => {
                last.push_str(word)
            }
            _ => words.push(word.to_owned()),
        }
    }
    words
}

fn key(words: &[String]) -> String {
    words
        .iter()
        .flat_map(|word| word.chars())
        .map(fold)
        .collect()
}

/// Whether a header is one of `names`, whatever its case, spaces and punctuation.
pub fn is_among(header: &str, names: &[&str]) -> bool {
    header.len() <= LONGEST && {
        let wanted = key(&words(header));
        names.iter().any(|name| key(&words(name)) == wanted)
    }
}

/// What `words` say, if they are all units.
pub fn heading(words: &[String]) -> Option<Heading> {
    let mut heading = Heading::default();
    for word in words
        .iter()
        .filter(|word| !FILLERS.contains(&word.as_str()))
    {
        match magnitude(word) {
            Some(power) => heading.exponent += power,
            None => heading.unit = heading.unit.or(Some(unit(word)?)),
        }
    }
    Some(heading)
}

/// Every column that a header may mean. A unit after its name must be one that the column can take.
pub fn meanings(header: &str) -> Vec<Meaning> {
    let words = if header.len() <= LONGEST {
        words(header)
    } else {
        Vec::new()
    };
    let mut found = Vec::new();
    for length in (1..=words.len()).rev() {
        let Some(heading) = heading(&words[length..]) else {
            break;
        };
        let known = VOCABULARY.get(&key(&words[..length])).into_iter().flatten();
        let known = known.filter(|meaning| {
            meaning
                .heading
                .unit
                .is_none_or(|unit| Some(unit) == heading.unit)
        });
        let fitting =
            known.filter(|meaning| cells::conversion(meaning.field, heading.unit).is_some());
        let penalty = if length < words.len() { INEXACT } else { 0 };
        found.extend(fitting.map(|meaning| Meaning {
            heading,
            rank: meaning.rank + penalty,
            ..*meaning
        }));
    }
    found
}
