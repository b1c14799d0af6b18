//! xlsx, ods and Excel 2003 XML, and zips of files.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if fairbond_fuzz::target_of(input) == "xml_workbook" {
        fairbond_fuzz::import(input);
    }
});
