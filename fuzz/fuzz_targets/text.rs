//! Encodings, delimited and aligned text, headers and cells.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if !matches!(bytes.first(), Some(b'{' | b'[' | b'<')) {
        fairbond_fuzz::import(bytes);
    }
});
