//! The words that may head a column, drawn from the schemas.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::import::cells::unicode::composed;
use crate::import::cells::units::{Conversion, Heading, magnitude, unit};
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

/// Added to the rank of a header that matches only with its words in another order or form.
const LOOSE: usize = 300;

/// A column that a header may mean. Of two headers for one column, the lower rank wins.
#[derive(Clone, Copy, Debug)]
pub struct Meaning {
    pub table: &'static Schema,
    pub field: &'static Field,
    pub rank: usize,
    pub heading: Heading,
}

/// The meanings of each known header, by its [`key`].
type Vocabulary = FxHashMap<String, Vec<Meaning>>;

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut vocabulary = Vocabulary::default();
    for table in all_tables() {
        for field in table.fields() {
            add_names(table, field, &mut vocabulary);
        }
    }
    vocabulary
});

/// Adds each of a field's names, and for a name that ends in a unit, the name without it.
fn add_names(table: &'static Schema, field: &'static Field, vocabulary: &mut Vocabulary) {
    let own_names = [field.name, field.en, field.ru];
    for (rank, name) in own_names.iter().chain(field.aliases).enumerate() {
        let words = words(name);
        let mut meaning = Meaning {
            table,
            field,
            rank,
            heading: Heading::default(),
        };
        add_name(&words, meaning, vocabulary);
        if let [stem @ .., last] = &words[..]
            && !stem.is_empty()
            && let Some(unit) = unit(last)
        {
            // An alias's unit is part of its meaning: “Coupon, %” is a rate, and “Coupon” is not.
            if rank >= own_names.len() {
                meaning.heading.unit = Some(unit);
            }
            meaning.rank += INEXACT;
            add_name(stem, meaning, vocabulary);
        }
    }
}

fn add_name(words: &[String], meaning: Meaning, vocabulary: &mut Vocabulary) {
    vocabulary.entry(key(words)).or_default().push(meaning);
    if words.len() > 1 {
        let rank = meaning.rank + LOOSE;
        vocabulary
            .entry(loose_key(words))
            .or_default()
            .push(Meaning { rank, ..meaning });
    }
}

/// The words' stems in alphabetical order, so that “Купон: ставка” matches “Ставка купона”.
fn loose_key(words: &[String]) -> String {
    const ENDINGS: [char; 11] = ['а', 'е', 'и', 'й', 'о', 'у', 'ы', 'ь', 'ю', 'я', 'ё'];
    let mut stems: Vec<&str> = words
        .iter()
        .map(|word| word.trim_end_matches(ENDINGS))
        .collect();
    stems.sort_unstable();
    format!("~{}", stems.join(" ").replace('ё', "е"))
}

/// The words of a header or a title, to be searched for the distinctive ones.
pub struct Phrase(String);

impl Phrase {
    pub fn new(text: &str) -> Self {
        let words = words(&text[..text.floor_char_boundary(100 * LONGEST)]);
        Self(format!(" {} ", words.join(" ").replace('ё', "е")))
    }

    /// Whether a word starts with one of `starts`. One that ends in a space must be a whole word.
    pub fn says(&self, starts: &[&str]) -> bool {
        starts.iter().any(|start| {
            let mut found = self.0.match_indices(start);
            found.any(|(index, _)| self.0[..index].ends_with(' '))
        })
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.0.split_whitespace()
    }
}

/// Splits text into words in lower case. A unit's sign is a word, and “б. п.” becomes “бп”.
pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::with_capacity(text.len() + 8);
    for letter in composed(text).chars().flat_map(char::to_lowercase) {
        match letter {
            '%' => spaced.push_str(" pct "),
            '₽' | '$' | '€' | '£' | '¥' | '№' | '#' => spaced.extend([' ', letter, ' ']),
            // A raised digit marks a footnote.
            '\u{300}'..='\u{36f}' | '\u{ad}' | '¹' | '²' | '³' | '⁰'..='⁹' => {}
            _ if letter.is_alphanumeric() => spaced.push(letter),
            _ => spaced.push(' '),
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

/// The words run together, with look-alike letters made the same.
fn key(words: &[String]) -> String {
    words
        .iter()
        .flat_map(|word| word.chars())
        .map(fold)
        .collect()
}

/// Whether a header is one of `names`, whatever its case, spaces and punctuation.
pub fn is_among(header: &str, names: &[&str]) -> bool {
    if header.len() > LONGEST {
        return false;
    }
    let wanted = key(&words(header));
    names.iter().any(|name| key(&words(name)) == wanted)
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
    if header.len() > LONGEST {
        return Vec::new();
    }
    let words = words(header);
    let mut found = Vec::new();
    for length in (1..=words.len()).rev() {
        let Some(heading) = heading(&words[length..]) else {
            break;
        };
        let penalty = if length < words.len() { INEXACT } else { 0 };
        let name = &words[..length];
        let known = VOCABULARY
            .get(&key(name))
            .or_else(|| VOCABULARY.get(&loose_key(name)));
        for meaning in known.into_iter().flatten() {
            let needed_unit = meaning.heading.unit;
            let has_needed_unit = needed_unit.is_none() || needed_unit == heading.unit;
            if has_needed_unit && Conversion::find(meaning.field, heading.unit).is_some() {
                found.push(Meaning {
                    heading,
                    rank: meaning.rank + penalty,
                    ..*meaning
                });
            }
        }
    }
    found
}

/// Whether a header is known with its words in their own order and form.
pub fn is_known_as_written(header: &str) -> bool {
    meanings(header).iter().any(|meaning| meaning.rank < LOOSE)
}
