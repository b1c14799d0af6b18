//! Past a limit, a refusal that names it.

use super::workbooks::{archive, ods, open, xlsx};
use crate::support::assert_near;

#[track_caller]
fn assert_refused(bytes: impl Into<Vec<u8>>, limit: &str) {
    let output = open(bytes.into());
    let message = output.diagnostic("limit.exceeded")["message"]
        .as_str()
        .unwrap();
    assert!(message.contains(limit), "{message}");
}

#[test]
fn a_file_too_large_wide_long_or_deep_is_refused() {
    assert_refused(vec![0; 100_000_001], "100,000,000");
    assert_refused(format!("id{}\nA", ",x".repeat(1000)), "1000 columns");
    assert_refused(format!("[[{}0]]", "0,".repeat(2_000_000)), "2,000,000 rows");
    assert_refused("[".repeat(65), "64");
    assert_refused(format!("<?xml version='1.0'?>{}", "<a>".repeat(65)), "64");
    assert!(
        open(r#"{"columns":["id"],"data":[]}"#.repeat(10_001).into()).has("import.too_many_tables")
    );
    let tenors: String = (1..1000).map(|days| format!(",{days}D")).collect();
    assert_refused(
        format!("date{tenors}\n{}", "2026-03-31,1\n".repeat(2003)),
        "2,000,000 rows",
    );
}

#[test]
fn too_many_securities_or_flows_are_refused() {
    assert_refused(
        format!(
            "id\n{}",
            (0..=200_000)
                .map(|id| format!("{id}\n"))
                .collect::<String>()
        ),
        "200,000",
    );
    assert_refused(
        (0..=2400)
            .map(|day| format!("{};1\n", 46_000 + day))
            .collect::<String>(),
        "2400",
    );
}

#[test]
fn a_workbook_that_unpacks_hugely_is_refused_before_it_is_unpacked() {
    let mut book = archive(&[("xl/workbook.xml", "<workbook/>")]);
    // The unpacked size stands 24 bytes into the archive's directory entry.
    let entry = book
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    book[entry + 24..][..4].copy_from_slice(&500_000_001u32.to_le_bytes());
    assert_refused(book, "500,000,000");
    let repeated = |rows, columns| {
        let cell = format!("<table-cell number-columns-repeated='{columns}' value='1'/>");
        ods(&format!(
            "<table-row number-rows-repeated='{rows}'>{cell}</table-row>"
        ))
    };
    assert_refused(repeated(1_000_000, 1000), "500,000,000");
    assert_refused(repeated(2_000_001, 1), "2,000,000 rows");
    assert_refused(repeated(1, 1001), "1000 columns");
}

#[test]
fn one_far_off_cell_costs_nothing() {
    assert_refused(
        xlsx(|sheet| drop(sheet.write(1_048_575, 16_383, "x"))),
        "1000 columns",
    );
    assert_near(
        open(xlsx(|sheet| drop(sheet.write(1_048_575, 999, "x")))).number("A", "dirty"),
        800.0,
        1e-9,
    );
}
