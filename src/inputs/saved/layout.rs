//! The layout of a saved case's text, which lets two versions of a case be compared line by line.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::Serializer;
use serde_json::ser::{CompactFormatter, Formatter};

/// Writes compact JSON in which each source, diagnostic, table and row starts a line.
pub fn to_lines(case: &impl Serialize) -> Vec<u8> {
    let mut text = Vec::new();
    let mut serializer = Serializer::with_formatter(&mut text, LineFormatter::default());
    case.serialize(&mut serializer)
        .expect("memory takes any write, and every key is text");
    text.push(b'\n');
    text
}

/// Starts a line before each object in a list, and before each row.
#[derive(Default)]
struct LineFormatter {
    is_list_item: bool,
}

impl Formatter for LineFormatter {
    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.is_list_item = true;
        CompactFormatter.begin_array_value(out, first)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.is_list_item = false;
        CompactFormatter.begin_object_value(out)
    }

    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        if self.is_list_item {
            out.write_all(b"\n")?;
        }
        CompactFormatter.begin_object(out)
    }

    fn write_raw_fragment<W: Write + ?Sized>(&mut self, out: &mut W, row: &str) -> io::Result<()> {
        out.write_all(b"\n")?;
        CompactFormatter.write_raw_fragment(out, row)
    }
}
