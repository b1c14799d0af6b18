//! Workbooks. Checksums and compression would hide most mutations, so the container is built here.
#![no_main]

use std::io::{Cursor, Write};

/// Parts are `name`, a line break and the content, with a form feed between them.
fn archive(parts: &[u8]) -> Option<Vec<u8>> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for part in parts.split(|&byte| byte == 0x0c) {
        let (name, content) = part.split_at(part.iter().position(|&byte| byte == b'\n')?);
        zip.start_file(
            std::str::from_utf8(name)
                .ok()
                .filter(|name| name.len() < 100)?,
            stored,
        )
        .ok()?;
        zip.write_all(&content[1..]).ok()?;
    }
    Some(zip.finish().ok()?.into_inner())
}

fn compound_file(stream: &[u8]) -> Option<Vec<u8>> {
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).ok()?;
    file.create_stream("Workbook")
        .ok()?
        .write_all(stream)
        .ok()?;
    Some(file.into_inner().into_inner())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = match bytes {
        [b'Z', parts @ ..] => archive(parts),
        [b'X', stream @ ..] => compound_file(stream),
        [b'P' | 0xd0, ..] => Some(bytes.to_vec()),
        _ => None,
    };
    if let Some(file) = file {
        fairbond_fuzz::import(&file);
    }
});
