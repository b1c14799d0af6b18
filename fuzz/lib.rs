//! What the fuzz targets share.

pub mod containers;

use fairbond::{Lang, Method, Request, evaluate};

/// With the questions answered, the reading goes on past them.
const ANSWERS: [&[(&str, &str)]; 4] = [
    &[],
    &[("import.id", "A"), ("import.decimal", "comma")],
    &[
        ("import.date_order", "mdy"),
        ("import.columns", "flows:id,date,coupon"),
    ],
    &[("import.columns", "positions:id=ISIN,quantity=2")],
];

/// Imports the file that an input stands for, assembles a case from it, and words every diagnostic.
pub fn import(input: &[u8]) {
    let Some(file) = containers::pack(input) else {
        return;
    };
    let mut request = Request::new(Method::Curve)
        .lang(Lang::Ru)
        .file("file", file);
    for (key, value) in ANSWERS[input.len() % ANSWERS.len()] {
        request = request.set(key, value).unwrap();
    }
    evaluate(&request).diagnostics();
}

/// The name of the target that an input belongs to. Each keeps to its own, and so spends no time on another's.
pub fn target_of(input: &[u8]) -> &'static str {
    let has = |wanted: &[u8]| input.windows(wanted.len()).any(|bytes| bytes == wanted);
    if containers::is_compound(input) || has(b"xl/workbook.bin") {
        "binary_workbook"
    } else if containers::is_zip(input) || has(b"office:spreadsheet") {
        "xml_workbook"
    } else if matches!(input.first(), Some(b'{' | b'[' | b'<')) {
        "structured"
    } else {
        "text"
    }
}
