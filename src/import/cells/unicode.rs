//! One spelling for letters that Unicode can write in several, as macOS writes й in two parts.

use std::borrow::Cow;

/// The text in Unicode's normal form C.
pub fn composed(text: &str) -> Cow<'_, str> {
    // No letter of these ranges is changed by the form, or joins the letter before it.
    let is_settled =
        |letter| matches!(letter, ..'\u{300}' | '\u{400}'..='\u{482}' | '‐'..='…' | '№');
    if text.chars().all(is_settled) {
        return Cow::Borrowed(text);
    }
    Cow::Owned(normalise(text))
}

/// The browser has Unicode's tables, so the page need not carry them.
#[cfg(target_arch = "wasm32")]
fn normalise(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

#[cfg(not(target_arch = "wasm32"))]
fn normalise(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}
