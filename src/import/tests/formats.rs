//! What a format says besides its cells' text, and the zips that files come in.

use super::writers::{Format, Page, WORKBOOKS, zip};
use super::{assert_reads, codes, pictures, read, stopped};
use crate::diagnostics::Lang;

const LOTS: &str = "id|quantity\nA|1\nB|20\nC|300";

fn marked_formats() -> impl Iterator<Item = Format> {
    WORKBOOKS.into_iter().chain([Format::Html])
}

#[test]
fn a_merged_cell_fills_all_of_its_rows_in_every_format() {
    let page = Page::parse("id|currency|face\nA|USD|1000\nB|^|500\nC|RUB|^\nD||100");
    for format in marked_formats() {
        let wanted = "securities: id,currency,face | A,USD,1000 | B,USD,500 | C,RUB,500 | D,,100";
        assert_eq!(pictures(&read(page.save(format))), [wanted], "{format:?}");
    }
}

#[test]
fn a_merged_quantity_or_book_value_counts_once() {
    let page =
        Page::parse("id|quantity|book_value|note\nA|10|900|one\n^|^|^|two\nB|5|700|\n^|2|^|");
    for format in marked_formats() {
        let wanted = "positions: id,quantity,book_value | A,10,900 | B,5,700 | B,2,0";
        assert_eq!(pictures(&read(page.save(format))), [wanted], "{format:?}");
    }
}

#[test]
fn hidden_rows_and_sheets_are_counted_and_named_in_every_format() {
    for format in marked_formats() {
        let page = Page {
            hidden_row: Some(2),
            ..Page::parse(LOTS)
        };
        let imported = read(page.save(format));
        assert_eq!(
            pictures(&imported),
            ["positions: id,quantity | A,1 | B,20 | C,300"]
        );
        assert_eq!(codes(&imported), ["import.hidden_rows"], "{format:?}");
        assert!(
            imported.issues[0]
                .message
                .words(Lang::En)
                .contains("1 hidden or filtered row is counted: 3."),
            "{format:?}"
        );
        assert!(
            read(Page::parse(LOTS).save(format)).issues.is_empty(),
            "{format:?}"
        );
    }
    for format in WORKBOOKS {
        let page = Page {
            is_hidden: true,
            ..Page::parse(LOTS)
        };
        assert_eq!(
            codes(&read(page.save(format))),
            ["import.hidden_sheet"],
            "{format:?}"
        );
    }
}

#[test]
fn a_hidden_column_is_named_in_every_format_if_it_is_read() {
    let hiding = |column| Page {
        hidden_column: Some(column),
        ..Page::parse("id|quantity|№\nA|10|1")
    };
    for format in marked_formats() {
        let imported = read(hiding(1).save(format));
        assert_eq!(codes(&imported), ["import.hidden_columns"], "{format:?}");
        let warning = imported.issues[0].message.words(Lang::En);
        assert!(warning.contains("quantity"), "{format:?}");
        assert!(read(hiding(2).save(format)).issues.is_empty(), "{format:?}");
    }
}

#[test]
fn a_formula_that_was_never_computed_is_no_zero_and_no_blank() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["id", "quantity"])
        .unwrap()
        .write(1, 0, "A")
        .unwrap();
    sheet.write_formula(1, 1, "=10+2").unwrap();
    let page = Page::parse("id|quantity\nA|7");
    let xml = String::from_utf8(page.save(Format::Xml2003)).unwrap();
    let xml = xml.replace(
        r#"><Data ss:Type="Number">7</Data>"#,
        r#" ss:Formula="=10+2">"#,
    );
    let row = |cells: &str| format!("<table-row>{cells}</table-row>");
    let ods = format!(
        "<table>{}{}</table>",
        row("<table-cell><p>id</p></table-cell><table-cell><p>quantity</p></table-cell>"),
        row(r#"<table-cell><p>A</p></table-cell><table-cell formula="of:=10+2"/>"#),
    );
    for file in [
        workbook.save_to_buffer().unwrap(),
        xml.into_bytes(),
        zip(&[("content.xml", ods.as_bytes())]),
    ] {
        assert_eq!(
            pictures(&read(file)),
            ["positions: id,quantity | A,!NotNumber"]
        );
    }
}

#[test]
fn percents_and_dates_of_xlsb_and_xml_2003_are_as_shown() {
    let binary = Page::parse("id|face|coupon_rate_pct\nA|1000|0.071%").save(Format::Xlsb);
    assert_eq!(
        pictures(&read(binary)),
        ["securities: id,face,coupon_rate_pct | A,1000,7.1"]
    );
    let xml = r#"<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style><Worksheet><Table>
        <Row><Cell ss:MergeAcross="1"><Data>id</Data></Cell><Cell><Data>maturity</Data></Cell><Cell><Data>coupon_rate_pct</Data></Cell></Row>
        <Row><Cell><Data>A</Data><Comment><Data>why</Data></Comment></Cell>
        <Cell ss:Index="3"><Data ss:Type="DateTime">2029-06-15T00:00:00.000</Data></Cell>
        <Cell ss:StyleID="p"><Data ss:Type="Number">0.071</Data></Cell></Row></Table></Worksheet></Workbook>"#;
    assert_reads(&[(
        xml,
        &["securities: id,maturity,coupon_rate_pct | A,2029-06-15,7.1"],
    )]);
}

#[test]
fn html_is_read_as_a_browser_shows_it() {
    let both: &[&str] = &["positions: id,quantity | A,100 | B,200"];
    assert_reads(&[
        (
            "<table><tr><td rowspan=2>id<td rowspan=2>quantity<tr></tr><tr><td>A<td>100<tr><td>B<td>200</table>",
            both,
        ),
        (
            "<table><tr><td>id<td>quantity<sup>1</td><tr><td>A<td>100<sup>2</sup><tr><td>B<td>200</table>",
            both,
        ),
        (
            "<table><tr><td title='a>b'>id<td>quantity&sup1;<script>'<td>'</script><tr><td>&#65;<td>100<tr><td>B<td>200</table>",
            both,
        ),
        (
            "<table><tr><td>id<td>face<td>coupon_rate_pct<tr><td>A<td x:num=\"1000.25\">1,000<td x:num=\"7.125E-2\">7.1%</table>",
            &["securities: id,face,coupon_rate_pct | A,1000.25,7.125"],
        ),
    ]);
}

#[test]
fn a_zip_gives_the_tables_of_all_its_files() {
    let workbook = Page::parse("id|face\nA|1000").save(Format::Xlsx);
    let imported = read(zip(&[
        ("march/lots.csv", b"id,quantity\nA,5"),
        ("march/terms.xlsx", &workbook),
        ("letter.pdf", b"%PDF"),
        ("__MACOSX/march/._lots.csv", b"\0\x05"),
    ]));
    assert_eq!(
        pictures(&imported),
        [
            "positions: id,quantity | A,5",
            "securities: id,face | A,1000"
        ]
    );
    assert_eq!(&*imported.sheets[0].source, "file/march/lots.csv");
    assert_eq!(codes(&imported), ["import.entry_not_read"]);
}

/// Where the first entry of the archive's directory starts.
fn directory_start(archive: &[u8]) -> usize {
    archive
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap()
}

#[test]
fn a_zip_is_refused_if_nested_protected_or_past_a_limit() {
    let plain = zip(&[("lots.csv", b"id,quantity\nA,5")]);
    assert_eq!(
        stopped(zip(&[("inner.zip", &plain)])),
        "import.nested_archive"
    );

    let mut protected = plain.clone();
    protected[6] |= 1;
    protected[directory_start(&plain) + 8] |= 1;
    assert_eq!(stopped(protected), "import.protected_archive");
    let manifest = ("META-INF/manifest.xml", &b"<manifest:encryption-data/>"[..]);
    assert_eq!(
        stopped(zip(&[("content.xml", b"?"), manifest])),
        "import.encrypted"
    );

    let mut huge = plain.clone();
    for size_offset in [22, directory_start(&plain) + 24] {
        huge[size_offset..size_offset + 4].copy_from_slice(&600_000_000u32.to_le_bytes());
    }
    assert_eq!(stopped(huge), stopped(",".repeat(1000) + "a"));

    let tables = "from,till\n1,2\n\n".repeat(5001);
    let two_halves = zip(&[("a.csv", tables.as_bytes()), ("b.csv", tables.as_bytes())]);
    assert_eq!(stopped(two_halves), "import.too_many_tables");
}

#[test]
fn an_entry_that_is_longer_than_its_zip_states_is_damage() {
    let mut archive = zip(&[("lots.csv", b"id,quantity\nA,500")]);
    for size_offset in [22, directory_start(&archive) + 24] {
        archive[size_offset] -= 2;
    }
    assert_eq!(stopped(archive), "import.damaged");
}

#[test]
fn a_workbook_whose_two_headers_differ_in_time_is_sound() {
    let mut workbook = Page::parse(LOTS).save(Format::Xlsx);
    workbook[10] ^= 1;
    assert_eq!(
        pictures(&read(workbook)),
        ["positions: id,quantity | A,1 | B,20 | C,300"]
    );
}
