//! Finding an ISIN in a cell, where it may stand inside a name.

use crate::tables::spelling::is_federal;

/// Whether a word has the form of an ISIN: two letters, nine letters or digits, and a digit.
pub fn has_form(word: &str) -> bool {
    let bytes = word.as_bytes();
    bytes.len() == 12
        && bytes[..2].iter().all(u8::is_ascii_uppercase)
        && bytes
            .iter()
            .all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
        && bytes[11].is_ascii_digit()
}

/// Checks the last digit as ISO 6166 does: by Luhn's rule, with A to Z written as 10 to 35.
fn has_check_digit(word: &str) -> bool {
    let digits: String = word
        .chars()
        .filter_map(|letter| letter.to_digit(36))
        .map(|value| value.to_string())
        .collect();
    let mut sum = 0;
    for (index, digit) in digits.bytes().rev().enumerate() {
        let weighted = (digit - b'0') << (index % 2);
        sum += u32::from(weighted / 10 + weighted % 10);
    }
    sum.is_multiple_of(10)
}

/// The ISIN in a text, unless it has two that differ.
///
/// A Russian one needs no check digit. Nothing else starts as it does, and a mistyped one should
/// be reported as an unknown security. A federal bond's code counts if there is nothing better.
pub fn find(text: &str) -> Option<&str> {
    let words = text.split(|letter: char| !letter.is_ascii_alphanumeric());
    let mut found: Vec<&str> = words
        .filter(|word| has_form(word))
        .filter(|word| word.starts_with("RU000") || is_federal(word) || has_check_digit(word))
        .collect();
    if !found.iter().all(|word| is_federal(word)) {
        found.retain(|word| !is_federal(word));
    }
    found.dedup();
    match found[..] {
        [only] => Some(only),
        _ => None,
    }
}
