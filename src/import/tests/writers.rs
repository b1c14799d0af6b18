//! One worksheet, saved in each format that the importer reads.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Csv,
    Html,
    Xlsx,
    Xls,
    Xlsb,
    Ods,
    Xml2003,
}

pub const WORKBOOKS: [Format; 5] = [
    Format::Xlsx,
    Format::Xls,
    Format::Xlsb,
    Format::Ods,
    Format::Xml2003,
];

/// The lower part of a merged cell.
const MERGED: &str = "^";

/// Rows of cells. A cell that reads as a number is saved as one, and `^` continues the cell above.
#[derive(Clone, Debug, Default)]
pub struct Page {
    pub rows: Vec<Vec<String>>,
    pub hidden_row: Option<usize>,
    pub hidden_column: Option<usize>,
    pub is_hidden: bool,
}

/// A cell that has text, and how many rows it takes.
struct Filled<'a> {
    column: usize,
    text: &'a str,
    number: Option<f64>,
    height: usize,
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive
            .start_file(*name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn shorts(numbers: &[usize]) -> Vec<u8> {
    numbers
        .iter()
        .flat_map(|&number| (number as u16).to_le_bytes())
        .collect()
}

fn longs(numbers: &[usize]) -> Vec<u8> {
    numbers
        .iter()
        .flat_map(|&number| (number as u32).to_le_bytes())
        .collect()
}

fn xls_record(kind: usize, data: &[u8]) -> Vec<u8> {
    [&shorts(&[kind, data.len()]), data].concat()
}

fn xlsb_record(kind: usize, data: &[u8]) -> Vec<u8> {
    let varying = |number: usize| match number {
        ..128 => vec![number as u8],
        _ => vec![number as u8 | 0x80, (number >> 7) as u8],
    };
    [&varying(kind), &varying(data.len()), data].concat()
}

fn xlsb_string(text: &str) -> Vec<u8> {
    [longs(&[text.chars().count()]), utf16(text)].concat()
}

impl Page {
    /// Reads lines of cells that are parted by `|`.
    pub fn parse(text: &str) -> Self {
        let cells = |line: &str| line.split('|').map(|cell| cell.trim().to_owned()).collect();
        Self {
            rows: text.lines().map(cells).collect(),
            ..Self::default()
        }
    }

    pub fn save(&self, format: Format) -> Vec<u8> {
        match format {
            Format::Csv => self.csv().into_bytes(),
            Format::Html => self.html().into_bytes(),
            Format::Xlsx => self.xlsx(),
            Format::Xls => self.xls(),
            Format::Xlsb => self.xlsb(),
            Format::Ods => self.ods(),
            Format::Xml2003 => self.xml_2003().into_bytes(),
        }
    }

    fn cell(&self, row: usize, column: usize) -> &str {
        self.rows[row].get(column).map_or("", String::as_str)
    }

    fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn filled_cell(&self, row: usize, column: usize) -> Option<Filled<'_>> {
        let text = self.cell(row, column);
        if text.is_empty() || text == MERGED {
            return None;
        }
        let below =
            (row + 1..self.rows.len()).take_while(|&lower| self.cell(lower, column) == MERGED);
        Some(Filled {
            column,
            text,
            number: text.parse().ok(),
            height: below.count() + 1,
        })
    }

    fn filled(&self, row: usize) -> impl Iterator<Item = Filled<'_>> {
        (0..self.width()).filter_map(move |column| self.filled_cell(row, column))
    }

    fn hides(&self, row: usize) -> bool {
        self.hidden_row == Some(row)
    }

    fn csv(&self) -> String {
        let line = |row| {
            let cells = (0..self.width())
                .map(|column| self.filled_cell(row, column).map_or("", |cell| cell.text));
            cells.collect::<Vec<_>>().join(";") + "\n"
        };
        (0..self.rows.len()).map(line).collect()
    }

    fn html(&self) -> String {
        let mut html = "<html><table>".to_owned();
        if let Some(column) = self.hidden_column {
            html += &format!("<col span={column}><col style='display:none'>");
        }
        for row in 0..self.rows.len() {
            html += if self.hides(row) {
                "<tr style='display: none'>"
            } else {
                "<tr>"
            };
            for column in (0..self.width()).filter(|&column| self.cell(row, column) != MERGED) {
                let height = self.filled_cell(row, column).map_or(1, |cell| cell.height);
                html += &format!("<td rowspan={height}>{}</td>", self.cell(row, column));
            }
        }
        html + "</table></html>"
    }

    fn xlsx(&self) -> Vec<u8> {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let sheet = workbook.add_worksheet().set_hidden(self.is_hidden);
        if let Some(column) = self.hidden_column {
            sheet.set_column_hidden(column as u16).unwrap();
        }
        for row in 0..self.rows.len() {
            let top = row as u32;
            for cell in self.filled(row) {
                let column = cell.column as u16;
                if cell.height > 1 {
                    let bottom = top + cell.height as u32 - 1;
                    sheet
                        .merge_range(
                            top,
                            column,
                            bottom,
                            column,
                            "",
                            &rust_xlsxwriter::Format::new(),
                        )
                        .unwrap();
                }
                match cell.number {
                    Some(number) => sheet.write(top, column, number).unwrap(),
                    None => sheet.write(top, column, cell.text).unwrap(),
                };
            }
            if self.hides(row) {
                sheet.set_row_hidden(top).unwrap();
            }
        }
        if self.is_hidden {
            workbook.add_worksheet().set_active(true);
        }
        workbook.save_to_buffer().unwrap()
    }

    fn xls(&self) -> Vec<u8> {
        let start = xls_record(0x809, &shorts(&[0x600, 5]));
        let end = xls_record(0xa, &[]);
        let entry = |offset| {
            xls_record(
                0x85,
                &[
                    &longs(&[offset])[..],
                    &[self.is_hidden.into(), 0, 1, 0, b'a'],
                ]
                .concat(),
            )
        };
        let offset = start.len() + entry(0).len() + end.len();
        let mut stream = [&start[..], &entry(offset), &end, &start].concat();
        if let Some(column) = self.hidden_column {
            stream.extend(xls_record(0x7d, &shorts(&[column, column, 0, 0, 1, 0])));
        }
        for row in 0..self.rows.len() {
            let flags = 0x20 * usize::from(self.hides(row));
            stream.extend(xls_record(
                0x208,
                &shorts(&[row, 0, 0, 255, 0, 0, flags, 0]),
            ));
            for cell in self.filled(row) {
                let address = shorts(&[row, cell.column, 0]);
                stream.extend(match cell.number {
                    Some(number) => {
                        xls_record(0x203, &[&address[..], &number.to_le_bytes()].concat())
                    }
                    None => xls_record(
                        0x204,
                        &[
                            address,
                            shorts(&[cell.text.chars().count()]),
                            vec![1],
                            utf16(cell.text),
                        ]
                        .concat(),
                    ),
                });
                stream.extend(xls_record(
                    0xe5,
                    &shorts(&[1, row, row + cell.height - 1, cell.column, cell.column]),
                ));
            }
        }
        stream.extend(end);
        let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        container
            .create_stream("Workbook")
            .unwrap()
            .write_all(&stream)
            .unwrap();
        container.into_inner().into_inner()
    }

    /// Its second cell style is a percent, which a text such as `0.071%` gets with the number 0.071.
    fn xlsb(&self) -> Vec<u8> {
        let mut sheet = Vec::new();
        if let Some(column) = self.hidden_column {
            sheet = xlsb_record(60, &[longs(&[column, column, 0, 0]), shorts(&[1])].concat());
        }
        for row in 0..self.rows.len() {
            let flags = 0x1000 * usize::from(self.hides(row));
            sheet.extend(xlsb_record(
                0,
                &[longs(&[row, 0]), shorts(&[255, flags])].concat(),
            ));
            for cell in self.filled(row) {
                let fraction = cell
                    .text
                    .strip_suffix('%')
                    .and_then(|digits| digits.parse().ok());
                let address = longs(&[cell.column, fraction.is_some().into()]);
                sheet.extend(match cell.number.or(fraction) {
                    Some(number) => xlsb_record(5, &[&address[..], &number.to_le_bytes()].concat()),
                    None => xlsb_record(6, &[address, xlsb_string(cell.text)].concat()),
                });
                sheet.extend(xlsb_record(
                    176,
                    &longs(&[row, row + cell.height - 1, cell.column, cell.column]),
                ));
            }
        }
        sheet.extend(xlsb_record(146, &[]));
        let entry = [
            longs(&[self.is_hidden.into(), 1]),
            xlsb_string("rId1"),
            xlsb_string("a"),
        ]
        .concat();
        let style = |format| xlsb_record(47, &shorts(&[0, format]));
        let styles = [style(0), xlsb_record(617, &[]), style(0), style(10)].concat();
        let references = br#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>"#;
        zip(&[
            ("xl/workbook.bin", &xlsb_record(156, &entry)),
            ("xl/_rels/workbook.bin.rels", references),
            ("xl/styles.bin", &styles),
            ("xl/worksheets/sheet1.bin", &sheet),
        ])
    }

    fn ods(&self) -> Vec<u8> {
        let display = !self.is_hidden;
        let mut xml = format!(
            r#"<document><style name="t"><table-properties display="{display}"/></style><table name="a" style-name="t">"#
        );
        if let Some(column) = self.hidden_column {
            xml += &format!(
                r#"<table-column number-columns-repeated="{column}"/><table-column visibility="collapse"/>"#
            );
        }
        for row in 0..self.rows.len() {
            xml += if self.hides(row) {
                r#"<table-row visibility="collapse">"#
            } else {
                "<table-row>"
            };
            for column in 0..self.width() {
                let Some(Filled {
                    text,
                    number,
                    height,
                    ..
                }) = self.filled_cell(row, column)
                else {
                    xml += "<table-cell/>";
                    continue;
                };
                let value = number
                    .map(|number| format!(r#"value="{number}""#))
                    .unwrap_or_default();
                xml += &format!(
                    r#"<table-cell number-rows-spanned="{height}" {value}><p>{text}</p></table-cell>"#
                );
            }
            xml += "</table-row>";
        }
        xml += "</table></document>";
        zip(&[("content.xml", xml.as_bytes())])
    }

    fn xml_2003(&self) -> String {
        let mut xml = r#"<?xml version="1.0"?><Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="a"><Table>"#.to_owned();
        if let Some(column) = self.hidden_column {
            xml += &format!(r#"<Column ss:Index="{}" ss:Hidden="1"/>"#, column + 1);
        }
        for row in 0..self.rows.len() {
            xml += &format!(r#"<Row ss:Hidden="{}">"#, u8::from(self.hides(row)));
            for Filled {
                column,
                text,
                number,
                height,
            } in self.filled(row)
            {
                let kind = if number.is_some() { "Number" } else { "String" };
                xml += &format!(
                    r#"<Cell ss:Index="{}" ss:MergeDown="{}"><Data ss:Type="{kind}">{text}</Data></Cell>"#,
                    column + 1,
                    height - 1
                );
            }
            xml += "</Row>";
        }
        let visibility = if self.is_hidden {
            "<Visible>SheetHidden</Visible>"
        } else {
            ""
        };
        xml + &format!(
            "</Table><WorksheetOptions>{visibility}</WorksheetOptions></Worksheet></Workbook>"
        )
    }
}
