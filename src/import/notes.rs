//! What the importer has to say about a file.

use crate::model::Text;

#[derive(Debug)]
pub enum Note {
    UnknownFormat,
    NoTable,
    NoSeries,
    TitleGivesScale { title: String },
    QuartersMisfit { row: u32 },
    Damaged,
    Encrypted,
    TooManyTables { most: usize },
    WhichSecurity,
    OnePage { first: f64, last: f64, total: f64 },
    OnlyDescriptions,
    RepeatedDays { count: usize },
    OnlyInputsOfExport,
    BadSyntax { line: usize },
    MixedEncodings { line: usize },
    OpenQuote { line: u32 },
    CodePage { name: &'static str },
    WhichDecimalMark { text: String },
    WhichDateOrder { text: String },
    CommaPartsThousands { text: String },
    UnknownHeader { columns: Vec<String> },
    RepeatedColumn { column: String },
    BadMapping { name: String },
    IgnoredColumns { columns: Vec<Text> },
    UnknownRows { first: u32, last: u32 },
    SkippedRows { count: usize, text: String },
}
