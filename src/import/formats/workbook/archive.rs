//! The zip archive around an xlsx or ods workbook, checked before anything is built from it.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

/// What a tag counts for against the limit on unpacked bytes, in the parts that are held whole in
/// memory: an empty text or style takes far more room there than in the file.
const TEXT_TAG_BYTES: usize = 25;
const OTHER_TAG_BYTES: usize = 250;

pub type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub struct Contents<'a> {
    pub zip: Zip<'a>,
    pub has_formulas: bool,
}

/// Unpacks every part once without keeping it, since the sizes that an archive states may be false.
pub async fn inspect<'a>(bytes: &'a [u8], reading: &Reading<'_>) -> Result<Contents<'a>, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let mut stated = 0usize;
    for index in 0..zip.len() {
        let size = zip.by_index_raw(index).map_err(|_| damaged())?.size();
        stated = stated.saturating_add(usize::try_from(size).unwrap_or(usize::MAX));
    }
    reading.check(Limit::UnpackedBytes, stated)?;
    let mut buffer = vec![0; 1 << 16];
    let mut unpacked = 0;
    let mut held = 0;
    let mut has_formulas = false;
    for index in 0..zip.len() {
        let mut part = zip.by_index(index).map_err(|_| damaged())?;
        let name = part.name().map_err(|_| damaged())?.to_lowercase();
        let tag_bytes = bytes_per_tag(&name);
        let mut last_four = 0u32;
        while let length @ 1.. = part.read(&mut buffer).map_err(|_| damaged())? {
            reading.pace.tick(unpacked, stated).await;
            for &byte in &buffer[..length] {
                last_four = last_four << 8 | u32::from(byte);
                has_formulas |= last_four == u32::from_be_bytes(*b"</f>");
                held += usize::from(byte == b'<') * tag_bytes;
            }
            unpacked += length;
            reading.check(Limit::UnpackedBytes, unpacked.max(held))?;
        }
    }
    Ok(Contents { zip, has_formulas })
}

/// What each tag of a part counts for. Worksheets are streamed, so their tags count for nothing.
fn bytes_per_tag(part_name: &str) -> usize {
    const HELD_WHOLE: [&str; 3] = ["styles.xml", "workbook.xml", ".rels"];
    if part_name.contains("sharedstrings") {
        TEXT_TAG_BYTES
    } else if HELD_WHOLE.iter().any(|end| part_name.ends_with(end)) {
        OTHER_TAG_BYTES
    } else {
        0
    }
}
