//! Workbooks. The fixtures are one invented book, saved by LibreOffice in three formats and two epochs.

use std::io::{Cursor, Write};

use fairbond::{Method, Request};

use super::fixture;
use crate::support::{Output, assert_near};

pub fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(
            *name,
            zip::write::SimpleFileOptions::default()
                .compression_method(zip::CompressionMethod::Stored),
        )
        .unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn ods(rows: &str) -> Vec<u8> {
    archive(&[(
        "content.xml",
        &format!("<document><table name='A'>{rows}</table></document>"),
    )])
}

/// A small bond table, which `change` may add to.
pub fn xlsx(change: impl Fn(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet
        .write_row(
            0,
            0,
            ["id", "maturity", "face", "coupon_rate_pct", "ytm_pct"],
        )
        .unwrap();
    sheet
        .write_row(1, 0, ["A", "2023-03-15"])
        .unwrap()
        .write_row(1, 2, [1000, 0, 25])
        .unwrap();
    change(sheet);
    book.save_to_buffer().unwrap()
}

pub fn open(bytes: Vec<u8>) -> Output {
    Output::of(
        &Request::new(Method::Analytics)
            .date("2022-03-15")
            .unwrap()
            .file("book", bytes),
    )
}

#[test]
fn every_format_gives_its_dates_percents_formulas_and_errors() {
    for format in ["xlsx", "xls", "ods"] {
        // The book's serials 45000 and 45000.75 have no date format.
        for (name, serial) in [("book", "2023-03-15"), ("book-1904", "2027-03-16")] {
            let output = open(fixture(&format!("{name}.{format}")));
            let horizons = ["ОФЗ-А", "SERIAL", "AFTERNOON"]
                .map(|id| output.row(id)["horizon"].as_str().unwrap());
            assert_eq!(horizons, ["2024-03-14", serial, serial], "{name}.{format}");
            // 0.1425 shown as 14.25%, a formula shown as 7.10%, and a plain 12.5.
            for (id, rate) in [("ОФЗ-А", 14.25), ("SERIAL", 7.1), ("AFTERNOON", 12.5)] {
                assert_near(output.number(id, "ytm_pct"), rate, 1e-12);
            }
            // The second worksheet has 8% at two years.
            assert_near(output.number("ОФЗ-А", "z_spread_bp"), 625.0, 1e-6);
            let error = output.diagnostic("input.bad_cell");
            assert!(
                error["file"] == "book [Бумаги]" && error["row"] == 7 && error["id"] == "BROKEN",
                "{error}"
            );
        }
    }
}

#[test]
fn a_percent_sign_that_is_only_decoration_does_not_scale() {
    for (format, stored) in [
        ("0.0%", 0.25),
        ("0.0\"%\"", 25.0),
        ("0.0\\%", 25.0),
        ("[Red]0%", 0.25),
    ] {
        let format = rust_xlsxwriter::Format::new().set_num_format(format);
        let output = open(xlsx(|sheet| {
            drop(sheet.write_with_format(1, 4, stored, &format))
        }));
        assert_near(output.number("A", "dirty"), 800.0, 1e-9);
    }
}

#[test]
fn a_formula_saved_without_its_result_is_not_an_empty_cell() {
    let text = |text| format!("<c t='inlineStr'><is><t>{text}</t></is></c>");
    let rows = format!(
        "<row>{}{}</row><row>{}<c><f>1+1</f><v></v></c></row>",
        text("id"),
        text("face"),
        text("A")
    );
    let relation = |kind, target| {
        format!(
            "<Relationships><Relationship Id='r' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}' Target='{target}'/></Relationships>"
        )
    };
    let book = archive(&[
        (
            "_rels/.rels",
            &relation("officeDocument", "xl/workbook.xml"),
        ),
        (
            "xl/workbook.xml",
            "<workbook><sheets><sheet name='A' r:id='r'/></sheets></workbook>",
        ),
        (
            "xl/_rels/workbook.xml.rels",
            &relation("worksheet", "worksheets/a.xml"),
        ),
        (
            "xl/worksheets/a.xml",
            &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ),
    ]);
    assert_eq!(open(book).diagnostic("input.bad_cell")["column"], "face");
}
