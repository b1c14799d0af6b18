//! The records of an xls workbook, and the numbers and strings in them (\[MS-XLS\] §2.1.4, §2.5.293).

use std::io::{Cursor, Read};

use encoding_rs::Encoding;

use crate::import::{Note, Reading, Stop};

const CONTINUE: u16 = 0x003c;

// The flags of a string.
const WIDE_CHARACTERS: u8 = 1;
const HAS_PHONETICS: u8 = 4;
const HAS_RUNS: u8 = 8;

// The flags of a packed number.
const IN_HUNDREDTHS: u32 = 1;
const IS_INTEGER: u32 = 2;

/// The part of the compound file that holds the records.
pub fn workbook_stream(bytes: &[u8], reading: &Reading) -> Result<Vec<u8>, Stop> {
    let damaged = |_| reading.refuse(Note::Damaged);
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let Some(name) = ["Workbook", "Book"]
        .into_iter()
        .find(|name| container.is_stream(name))
    else {
        if container.is_stream("EncryptedPackage") {
            return Err(reading.refuse(Note::Encrypted));
        }
        return Err(reading.refuse(Note::UnknownFormat));
    };
    let part = container.open_stream(name).map_err(damaged)?;
    let mut stream = Vec::new();
    part.take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(damaged)?;
    Ok(stream)
}

/// The rest of a record, and the stream after it, where the record may continue.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    pub data: &'a [u8],
    after: &'a [u8],
}

/// The records from the start of `stream`, up to the first that is cut short.
pub fn records(stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::successors(Record::first_in(stream), |record| {
        Record::first_in(record.after)
    })
}

impl<'a> Record<'a> {
    fn first_in(stream: &'a [u8]) -> Option<Self> {
        let (&kind, rest) = stream.split_first_chunk()?;
        let (&length, rest) = rest.split_first_chunk()?;
        let (data, after) = rest.split_at_checked(u16::from_le_bytes(length).into())?;
        Some(Self {
            kind: u16::from_le_bytes(kind),
            data,
            after,
        })
    }

    /// Moves into the record's continuation if this part is used up. Returns whether it did.
    fn continue_if_spent(&mut self) -> Option<bool> {
        let is_spent = self.data.is_empty();
        if is_spent {
            *self = Self::first_in(self.after).filter(|next| next.kind == CONTINUE)?;
        }
        Some(is_spent)
    }

    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.continue_if_spent()?;
        let (&bytes, rest) = self.data.split_first_chunk()?;
        self.data = rest;
        Some(bytes)
    }

    pub fn byte(&mut self) -> Option<u8> {
        self.bytes().map(u8::from_le_bytes)
    }

    pub fn short(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn long(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A number packed into four bytes (§2.5.217).
    pub fn packed(&mut self) -> Option<f64> {
        self.long().map(unpacked)
    }

    fn take(&mut self, most: usize) -> &'a [u8] {
        let (taken, rest) = self.data.split_at(most.min(self.data.len()));
        self.data = rest;
        taken
    }

    /// A string of `length` characters: in `code_page` up to Excel 95, and in Unicode since.
    pub fn string(
        &mut self,
        length: usize,
        code_page: Option<&'static Encoding>,
    ) -> Option<String> {
        if let Some(encoding) = code_page {
            let (text, _had_errors) = encoding.decode_without_bom_handling(self.take(length));
            return Some(text.into_owned());
        }
        if length == 0 && self.data.is_empty() {
            return Some(String::new());
        }
        let mut flags = self.byte()?;
        let runs = if flags & HAS_RUNS == 0 {
            0
        } else {
            usize::from(self.short()?)
        };
        let phonetic = if flags & HAS_PHONETICS == 0 {
            0
        } else {
            self.long()? as usize
        };
        let mut units: Vec<u16> = Vec::new();
        while units.len() < length {
            // Each continuation says anew how wide its characters are.
            if self.continue_if_spent()? {
                flags = self.byte()?;
            } else if flags & WIDE_CHARACTERS == 0 {
                let bytes = self.take(length - units.len());
                units.extend(bytes.iter().map(|&byte| u16::from(byte)));
            } else {
                let (pairs, _odd_byte) = self.take(2 * (length - units.len())).as_chunks();
                units.extend(pairs.iter().map(|&pair| u16::from_le_bytes(pair)));
            }
        }
        let mut formatting = phonetic.saturating_add(4 * runs);
        while formatting > 0 {
            self.continue_if_spent()?;
            formatting -= self.take(formatting).len();
        }
        Some(String::from_utf16_lossy(&units))
    }

    /// A string after its length in two bytes.
    pub fn long_string(&mut self, code_page: Option<&'static Encoding>) -> Option<String> {
        let length = self.short()?;
        self.string(length.into(), code_page)
    }

    /// A string after its length in one byte.
    pub fn short_string(&mut self, code_page: Option<&'static Encoding>) -> Option<String> {
        let length = self.byte()?;
        self.string(length.into(), code_page)
    }
}

/// The number that four bytes stand for, in xls and xlsb alike.
pub fn unpacked(bits: u32) -> f64 {
    let number = if bits & IS_INTEGER == 0 {
        f64::from_bits(u64::from(bits & !3) << 32)
    } else {
        f64::from(bits as i32 >> 2)
    };
    if bits & IN_HUNDREDTHS == 0 {
        number
    } else {
        number / 100.0
    }
}

/// The text of a cell that holds yes or no, or an error.
pub fn flag_or_error(code: u8, is_error: bool) -> String {
    const NOT_AVAILABLE: u8 = 0x2a;
    match (is_error, code) {
        (false, _) => (code != 0).to_string(),
        (true, NOT_AVAILABLE) => "#N/A".to_owned(),
        (true, _) => "#VALUE!".to_owned(),
    }
}
