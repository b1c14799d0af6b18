//! What the fuzz targets share.

use fairbond::{Lang, Method, Request, evaluate};

/// Imports the bytes, assembles a case from them, and words every diagnostic.
pub fn import(bytes: &[u8]) {
    let request = Request::new(Method::Curve)
        .lang(Lang::Ru)
        .file("file", bytes);
    // With the questions answered, the reading goes on past them.
    let answers = [
        ("import.id", "A"),
        ("import.date_order", "mdy"),
        ("import.columns", "flows:id,date,coupon"),
    ];
    let answers = if bytes.len() % 2 == 0 {
        &answers[..]
    } else {
        &[]
    };
    let request = answers.iter().fold(request, |request, (key, value)| {
        request.set(key, value).unwrap()
    });
    evaluate(&request).diagnostics();
}
