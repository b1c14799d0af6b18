//! Zips and compound files in a plain form, since checksums and compression would hide most mutations.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// Stands before each part of a zip. The part's name, a line break and its content follow.
const PART: &[u8] = b"\n@part ";
/// Stands before the records of an xls workbook.
const RECORDS: &[u8] = b"@xls";

pub fn is_zip(input: &[u8]) -> bool {
    input.starts_with(PART) || input.starts_with(b"PK")
}

pub fn is_compound(input: &[u8]) -> bool {
    input.starts_with(RECORDS) || input.starts_with(b"\xd0\xcf")
}

/// The file that an input stands for. An input that is in neither plain form is the file itself.
pub fn pack(input: &[u8]) -> Option<Vec<u8>> {
    if let Some(parts) = input.strip_prefix(PART) {
        pack_zip(parts)
    } else if let Some(records) = input.strip_prefix(RECORDS) {
        pack_compound(records)
    } else {
        Some(input.to_vec())
    }
}

/// The plain form of a zip or of an xls workbook.
pub fn unpack(file: &[u8]) -> Option<Vec<u8>> {
    if is_zip(file) {
        return unpack_zip(file);
    }
    let mut container = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    let mut input = RECORDS.to_vec();
    let mut stream = container.open_stream("Workbook").ok()?;
    stream.read_to_end(&mut input).ok()?;
    Some(input)
}

fn pack_zip(mut parts: &[u8]) -> Option<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    while !parts.is_empty() {
        let next = parts.windows(PART.len()).position(|bytes| bytes == PART);
        let (part, rest) = parts.split_at(next.unwrap_or(parts.len()));
        parts = rest.strip_prefix(PART).unwrap_or_default();
        let name_length = part.iter().take(100).position(|&byte| byte == b'\n')?;
        let name = str::from_utf8(&part[..name_length]).ok()?;
        zip.start_file(name, stored).ok()?;
        zip.write_all(&part[name_length + 1..]).ok()?;
    }
    Some(zip.finish().ok()?.into_inner())
}

/// Leaves out a workbook's theme and properties, which are long and which nothing reads.
fn unpack_zip(file: &[u8]) -> Option<Vec<u8>> {
    let mut zip = ZipArchive::new(Cursor::new(file)).ok()?;
    let mut input = Vec::new();
    for index in 0..zip.len() {
        let mut part = zip.by_index(index).ok()?;
        let name = part.name().ok()?.to_string();
        let unread = ["xl/theme", "docProps", "Thumbnails", "settings", "styles"];
        if !unread.iter().any(|start| name.starts_with(start)) {
            input.extend([PART, name.as_bytes(), b"\n"].concat());
            part.read_to_end(&mut input).ok()?;
        }
    }
    Some(input)
}

fn pack_compound(records: &[u8]) -> Option<Vec<u8>> {
    let empty = Cursor::new(Vec::new());
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, empty).ok()?;
    let mut stream = file.create_stream("Workbook").ok()?;
    stream.write_all(records).ok()?;
    drop(stream);
    Some(file.into_inner().into_inner())
}
