//! xls and xlsb.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if fairbond_fuzz::target_of(input) == "binary_workbook" {
        fairbond_fuzz::import(input);
    }
});
