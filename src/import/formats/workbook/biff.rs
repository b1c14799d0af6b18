//! The records of an xls workbook, and the numbers and strings in them (\[MS-XLS\] §2.1.4, §2.5.293).

use encoding_rs::Encoding;

const CONTINUE: u16 = 0x003c;

/// The rest of a record, and the stream after it, where the record may continue.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    pub data: &'a [u8],
    after: &'a [u8],
}

/// The records from the start of `stream`, up to the first that is cut short.
pub fn records(stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::successors(Record::at(stream), |record| Record::at(record.after))
}

impl<'a> Record<'a> {
    fn at(stream: &'a [u8]) -> Option<Self> {
        let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
        let (data, after) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
        Some(Self {
            kind: u16::from_le_bytes([a, b]),
            data,
            after,
        })
    }

    /// Moves into the record's continuation if this part is used up. Returns whether it did.
    fn go_on(&mut self) -> Option<bool> {
        let is_spent = self.data.is_empty();
        if is_spent {
            *self = Self::at(self.after).filter(|next| next.kind == CONTINUE)?;
        }
        Some(is_spent)
    }

    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.go_on()?;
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
        let bits = self.long()?;
        let number = if bits & 2 == 0 {
            f64::from_bits(u64::from(bits & !3) << 32)
        } else {
            f64::from(bits as i32 >> 2)
        };
        Some(if bits & 1 == 0 {
            number
        } else {
            number / 100.0
        })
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
            return Some(
                encoding
                    .decode_without_bom_handling(self.take(length))
                    .0
                    .into_owned(),
            );
        } else if length == 0 && self.data.is_empty() {
            return Some(String::new());
        }
        let mut flags = self.byte()?;
        let runs = if flags & 8 == 0 {
            0
        } else {
            usize::from(self.short()?)
        };
        let phonetic = if flags & 4 == 0 {
            0
        } else {
            self.long()? as usize
        };
        let mut units: Vec<u16> = Vec::new();
        while units.len() < length {
            // Each continuation says anew how wide its characters are.
            if self.go_on()? {
                flags = self.byte()?;
            } else if flags & 1 == 0 {
                units.extend(
                    self.take(length - units.len())
                        .iter()
                        .map(|&byte| u16::from(byte)),
                );
            } else {
                units.extend(
                    self.take(2 * (length - units.len()))
                        .as_chunks()
                        .0
                        .iter()
                        .map(|&pair| u16::from_le_bytes(pair)),
                );
            }
        }
        let mut formatting = phonetic.saturating_add(4 * runs);
        while formatting > 0 {
            self.go_on()?;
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
