//! Encodings, delimited and aligned text, headers, statements and cells.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if fairbond_fuzz::target_of(input) == "text" {
        fairbond_fuzz::import(input);
    }
});
