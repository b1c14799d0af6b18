//! JSON, XML and HTML, the outside layouts in them, and saved cases.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if fairbond_fuzz::target_of(input) == "structured" {
        fairbond_fuzz::import(input);
    }
});
