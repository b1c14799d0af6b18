//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{
    Encoding, IBM866, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252, X_MAC_CYRILLIC,
};

use super::{Note, Reading, Stop};
use crate::diagnostics::Issue;

/// How many bytes are looked at to tell an encoding.
const SAMPLE: usize = 4096;

/// Decodes a file by its byte-order mark, else as UTF-8, else by its code page.
pub fn text<'a>(bytes: &'a [u8], reading: &mut Reading) -> Result<Cow<'a, str>, Stop> {
    match decode(bytes, reading)? {
        Some(text) if !is_binary(head_of(text.as_bytes())) => Ok(text),
        _ => Err(reading.refuse(Note::UnknownFormat)),
    }
}

fn head_of(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE)]
}

/// The text, or `None` if the bytes are not text.
fn decode<'a>(bytes: &'a [u8], reading: &mut Reading) -> Result<Option<Cow<'a, str>>, Stop> {
    let head = head_of(bytes);
    let (unicode, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (unmarked_utf16(head), bytes),
    };
    if let Some(encoding) = unicode
        && encoding != UTF_8
    {
        return Ok(encoding.decode_without_bom_handling_and_without_replacement(bytes));
    }
    let (valid, rest) = match std::str::from_utf8(bytes) {
        Ok(text) => return Ok(Some(text.into())),
        Err(error) => bytes.split_at(error.valid_up_to()),
    };
    if is_binary(head) {
        return Ok(None);
    }
    if unicode.is_some() || is_mostly_utf8(bytes) {
        let line = valid.iter().filter(|&&byte| byte == b'\n').count() + 1;
        return Err(reading.refuse(Note::MixedEncodings { line }));
    }
    let encoding = match declared(head) {
        Some(encoding) => encoding,
        None => {
            // The sample starts with the letter before the first that is not UTF-8.
            let sample = &bytes[valid.len().saturating_sub(1)..][..rest.len().min(SAMPLE)];
            let guess = code_page(sample);
            reading.remark(Issue::note(Note::CodePage { name: guess.name() }));
            guess
        }
    };
    let (text, _had_errors) = encoding.decode_without_bom_handling(bytes);
    Ok(Some(text))
}

fn is_binary(head: &[u8]) -> bool {
    // An export of fixed width may pad a cell or its end with zeros.
    let controls = head
        .chunk_by(|a, b| a == b)
        .filter(|run| run[0] < 9)
        .count();
    head.starts_with(b"%PDF") || controls > 1 + head.len() / 200
}

/// Recognises UTF-16 with no byte-order mark.
///
/// In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let high = |start: usize| {
        head.iter()
            .skip(start)
            .step_by(2)
            .filter(|&&byte| byte == 0 || byte == 4)
            .count()
    };
    if high(1) * 3 > head.len() {
        Some(UTF_16LE)
    } else if high(0) * 3 > head.len() {
        Some(UTF_16BE)
    } else {
        None
    }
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

/// Guesses the code page: the one in which the text has most Russian letters.
///
/// If the letters beyond ASCII mostly stand inside Latin words, they are Western accents.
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
    // A tie goes to the last of these.
    [X_MAC_CYRILLIC, IBM866, WINDOWS_1251]
        .into_iter()
        .max_by_key(letters)
        .unwrap_or(WINDOWS_1251)
}

/// Whether most letters beyond ASCII are valid UTF-8, which no code page gives by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut sound = 0;
    let mut broken = 0;
    for chunk in bytes.utf8_chunks().take(SAMPLE) {
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        broken += chunk.invalid().len();
    }
    sound > broken
}
