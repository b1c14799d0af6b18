//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{
    Encoding, IBM866, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252, X_MAC_CYRILLIC,
};

use super::{Note, Reading, Stop};
use crate::diagnostics::Issue;

/// How many bytes are looked at to tell an encoding.
const SAMPLE: usize = 4096;

pub fn text<'a>(bytes: &'a [u8], reading: &mut Reading) -> Result<Cow<'a, str>, Stop> {
    let head = &bytes[..bytes.len().min(SAMPLE)];
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (unmarked_utf16(head), bytes),
    };
    let text = match (
        marked.filter(|&encoding| encoding != UTF_8),
        std::str::from_utf8(bytes),
    ) {
        (Some(encoding), _) => encoding.decode_without_bom_handling_and_without_replacement(bytes),
        (None, Ok(text)) => Some(text.into()),
        (None, Err(error)) => {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            if is_binary(head) {
                None
            } else if marked.is_some() || is_mostly_utf8(bytes) {
                let line = valid.iter().filter(|&&byte| byte == b'\n').count() + 1;
                return Err(reading.refuse(Note::MixedEncodings { line }));
            } else {
                let encoding = declared(head).unwrap_or_else(|| {
                    let encoding = code_page(
                        &bytes[valid.len().saturating_sub(1)..][..rest.len().min(SAMPLE)],
                    );
                    reading.remark(Issue::note(Note::CodePage {
                        name: encoding.name(),
                    }));
                    encoding
                });
                Some(encoding.decode_without_bom_handling(bytes).0)
            }
        }
    };
    let is_text = |text: &Cow<str>| !is_binary(&text.as_bytes()[..text.len().min(SAMPLE)]);
    text.filter(is_text)
        .ok_or_else(|| reading.refuse(Note::UnknownFormat))
}

fn is_binary(head: &[u8]) -> bool {
    // An export of fixed width may pad a cell or its end with zeros.
    let controls = head
        .chunk_by(|a, b| a == b)
        .filter(|run| run[0] < 9)
        .count();
    head.starts_with(b"%PDF") || controls > 1 + head.len() / 200
}

/// In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let high = |start: usize| {
        head.iter()
            .skip(start)
            .step_by(2)
            .filter(|&&byte| byte == 0 || byte == 4)
            .count()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(start, _)| high(start) * 3 > head.len())
        .map(|found| found.1)
}

/// The encoding that an XML declaration or an HTML page names.
fn declared(head: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(head).to_ascii_lowercase();
    let (_, rest) = head
        .split_once("encoding=")
        .or_else(|| head.split_once("charset="))?;
    let label = rest
        .trim_start_matches(['"', '\''])
        .split(['"', '\'', ' ', '>', ';'])
        .next()?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_single_byte())
}

/// The code page in which the text has most Russian letters, unless its other
/// letters stand inside Latin words.
fn code_page(sample: &[u8]) -> &'static Encoding {
    let count = |test: fn(u8, u8) -> bool| {
        sample
            .windows(2)
            .filter(|pair| test(pair[0], pair[1]))
            .count()
    };
    let accents = count(|first, second| first.is_ascii_lowercase() && second >= 0xc0);
    if accents > count(|first, second| first >= 0x80 && second >= 0x80) {
        return WINDOWS_1252;
    }
    let letters = |encoding: &&'static Encoding| {
        encoding
            .decode_without_bom_handling(sample)
            .0
            .chars()
            .filter(|letter| {
                matches!(
                    letter,
                    'А'..='я' | 'ё' | '№' | '«' | '»' | '–' | '—' | '\u{a0}'
                )
            })
            .count()
    };
    // Of equals the last is chosen.
    [X_MAC_CYRILLIC, IBM866, WINDOWS_1251]
        .into_iter()
        .max_by_key(letters)
        .unwrap_or(WINDOWS_1251)
}

/// Whether more of the text's letters beyond ASCII are sound UTF-8 than not, as happens by chance in no code page.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks().take(SAMPLE) {
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        broken += chunk.invalid().len();
    }
    sound > broken
}
