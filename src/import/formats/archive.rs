//! Zip archives, of a workbook's parts or of files, checked before anything is built from them.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use encoding_rs::IBM866;
use zip::ZipArchive;

use crate::import::grid::check_tables;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

/// What a tag counts for against the limit on unpacked bytes, in the parts that are held whole in
/// memory: an empty text or style takes far more room there than in the file.
const TEXT_TAG_BYTES: usize = 25;
const OTHER_TAG_BYTES: usize = 250;

pub type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// What an archive is, by the names of its parts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Xlsx,
    Xlsb,
    Ods,
    /// A text or a presentation.
    OtherDocument,
    Files,
}

/// What the parts were seen to hold, so that no pass is spent on looking for what is not there.
#[derive(Clone, Copy, Default)]
pub struct Features {
    pub formulas: bool,
    pub merged_or_hidden: bool,
}

pub fn starts(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Opens an archive. One with too many entries is refused before its directory is built in memory.
pub fn open<'a>(bytes: &'a [u8], reading: &Reading) -> Result<Zip<'a>, Stop> {
    check_tables(stated_entries(bytes), reading.file)?;
    ZipArchive::new(Cursor::new(bytes)).map_err(|_| reading.refuse(Note::Damaged))
}

/// How many entries the records at the end of an archive state (APPNOTE §4.3.14 and §4.3.16).
fn stated_entries(bytes: &[u8]) -> usize {
    if let Some(end) = bytes.last_chunk::<98>()
        && end.starts_with(b"PK\x06\x06")
    {
        return u32::from_le_bytes([end[32], end[33], end[34], end[35]]) as usize;
    }
    match bytes.last_chunk::<22>() {
        Some(end) if end.starts_with(b"PK\x05\x06") => {
            u16::from_le_bytes([end[10], end[11]]).into()
        }
        _ => 0,
    }
}

pub fn kind(zip: &Zip) -> Kind {
    let names: Vec<String> = zip
        .file_names()
        .flatten()
        .map(|name| name.to_lowercase().replace('\\', "/"))
        .collect();
    let has = |wanted: &str| names.iter().any(|name| name == wanted);
    let is_office = has("[content_types].xml") || has("xl/workbook.xml");
    if has("content.xml") || has("encrypted-package") {
        Kind::Ods
    } else if has("xl/workbook.bin") {
        Kind::Xlsb
    } else if !is_office {
        Kind::Files
    } else if names.iter().any(|name| name.ends_with("workbook.xml")) {
        Kind::Xlsx
    } else {
        Kind::OtherDocument
    }
}

/// Makes each entry's own header state the time that the directory does, and refuses a protected one.
///
/// Some writers read the clock once for each, and the `zip` crate takes the difference for damage.
/// The offsets are those of PKWARE's APPNOTE, §4.3.7 and §4.3.12.
pub fn with_agreeing_times<'a>(bytes: &'a [u8], reading: &Reading) -> Result<Cow<'a, [u8]>, Stop> {
    const ENCRYPTED: u8 = 1;
    let mut start = open(bytes, reading)?.central_directory_start() as usize;
    let mut mended = Cow::Borrowed(bytes);
    while let Some(entry) = bytes.get(start..).and_then(|rest| rest.first_chunk::<46>())
        && entry.starts_with(b"PK\x01\x02")
    {
        if entry[8] & ENCRYPTED != 0 {
            return Err(reading.refuse(Note::ProtectedArchive));
        }
        let time = &entry[12..16];
        let own_start = u32::from_le_bytes([entry[42], entry[43], entry[44], entry[45]]) as usize;
        if let Some(own) = bytes
            .get(own_start..)
            .and_then(|rest| rest.first_chunk::<14>())
            && starts(own)
            && own[10..] != *time
        {
            mended.to_mut()[own_start + 10..own_start + 14].copy_from_slice(time);
        }
        let length =
            |offset: usize| usize::from(u16::from_le_bytes([entry[offset], entry[offset + 1]]));
        start += entry.len() + length(28) + length(30) + length(32);
    }
    Ok(mended)
}

/// The bytes of a part, by its name in any case, or none if the archive lacks it.
pub fn part(zip: &mut Zip, name: &str, reading: &Reading) -> Result<Vec<u8>, Stop> {
    match index_of(zip, name) {
        Some(index) => unpack(zip, index, reading),
        None => Ok(Vec::new()),
    }
}

pub fn index_of(zip: &Zip, name: &str) -> Option<usize> {
    zip.index_for_name(name).or_else(|| {
        let is_wanted = |other: &str| other.replace('\\', "/").eq_ignore_ascii_case(name);
        zip.file_names()
            .position(|other| other.is_ok_and(|other| is_wanted(&other)))
    })
}

/// The bytes of an entry, which may be no more than the archive states.
pub fn unpack(zip: &mut Zip, index: usize, reading: &Reading) -> Result<Vec<u8>, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let entry = zip.by_index(index).map_err(|_| damaged())?;
    let size = usize::try_from(entry.size()).unwrap_or(usize::MAX);
    reading.check(Limit::FileBytes, size)?;
    let mut bytes = Vec::with_capacity(size);
    // One byte more reaches the end, where the checksum is tested, or shows that the size is false.
    entry
        .take(size as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|_| damaged())?;
    if bytes.len() > size {
        return Err(damaged());
    }
    Ok(bytes)
}

/// An entry's path. Russian Windows writes it in code page 866.
pub fn entry_name(zip: &mut Zip, index: usize, reading: &Reading) -> Result<String, Stop> {
    let entry = zip
        .by_index_raw(index)
        .map_err(|_| reading.refuse(Note::Damaged))?;
    let raw = entry.name_raw();
    let name = match str::from_utf8(raw) {
        Ok(name) => name.into(),
        Err(_) => IBM866.decode_without_bom_handling(raw).0,
    };
    Ok(name.replace('\\', "/"))
}

/// Counts the sizes that an archive states against the file's limit, and returns the new total.
pub fn spend_stated_sizes(zip: &mut Zip, reading: &Reading) -> Result<usize, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let mut stated = reading.spent.unpacked_bytes.get();
    for index in 0..zip.len() {
        let size = zip.by_index_raw(index).map_err(|_| damaged())?.size();
        stated = stated.saturating_add(usize::try_from(size).unwrap_or(usize::MAX));
    }
    reading.check(Limit::UnpackedBytes, stated)?;
    reading.spent.unpacked_bytes.set(stated);
    Ok(stated)
}

/// Unpacks every part of a workbook once without keeping it, since the stated sizes may be false.
pub async fn inspect(zip: &mut Zip<'_>, reading: &Reading<'_>) -> Result<Features, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let mut unpacked = reading.spent.unpacked_bytes.get();
    let stated = spend_stated_sizes(zip, reading)?;
    let mut buffer = vec![0; 1 << 16];
    let mut held = 0;
    let mut features = Features::default();
    for index in 0..zip.len() {
        let mut part = zip.by_index(index).map_err(|_| damaged())?;
        let name = part.name().map_err(|_| damaged())?.to_lowercase();
        let tag_bytes = bytes_per_tag(&name);
        let mut last_four = 0u32;
        while let length @ 1.. = part.read(&mut buffer).map_err(|_| damaged())? {
            reading.pace.tick(unpacked, stated).await;
            for &byte in &buffer[..length] {
                last_four = last_four << 8 | u32::from(byte);
                match &last_four.to_be_bytes() {
                    b"</f>" | b"x:f>" => features.formulas = true,
                    b"geCe" | b"dden" => features.merged_or_hidden = true,
                    _ => {}
                }
                held += usize::from(byte == b'<') * tag_bytes;
            }
            unpacked += length;
            reading.check(Limit::UnpackedBytes, held)?;
            if unpacked > stated {
                return Err(damaged());
            }
        }
    }
    Ok(features)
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
