//! Excel's binary workbooks (\[MS-XLSB\] §2.1.4, §2.4).

use rustc_hash::FxHashMap;

use super::biff::{flag_or_error, unpacked};
use super::parts::paths_by_id;
use super::worksheet::{Address, Shown, Worksheet};
use crate::import::formats::archive::{self, Zip};
use crate::import::grid::{Grid, check_tables};
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

// The kinds of record.
const ROW: u32 = 0;
const BLANK: u32 = 1;
const PACKED: u32 = 2;
const ERROR: u32 = 3;
const FLAG: u32 = 4;
const NUMBER: u32 = 5;
const TEXT: u32 = 6;
const SHARED_TEXT: u32 = 7;
const FORMULA_TEXT: u32 = 8;
const FORMULA_NUMBER: u32 = 9;
const FORMULA_FLAG: u32 = 10;
const FORMULA_ERROR: u32 = 11;
/// The kinds from this to the next are `BLANK` to `SHARED_TEXT` in the column after the last cell's.
const SHORT_BLANK: u32 = 12;
const SHORT_SHARED_TEXT: u32 = 18;
const STRING_ITEM: u32 = 19;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const COLUMNS: u32 = 60;
const END_OF_CELLS: u32 = 146;
const PROPERTIES: u32 = 153;
const SHEET: u32 = 156;
const MERGE: u32 = 176;
const START_OF_CELL_STYLES: u32 = 617;

/// The flag of a row that has no height.
const HIDDEN: u8 = 0x10;
const HIDDEN_COLUMN: u8 = 1;

/// The unread bytes of a part or of one record. Each method returns `None` if they run out.
struct Bytes<'a>(&'a [u8]);

impl<'a> Bytes<'a> {
    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (&bytes, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(bytes)
    }

    fn short(&mut self) -> Option<u16> {
        self.array().map(u16::from_le_bytes)
    }

    fn long(&mut self) -> Option<u32> {
        self.array().map(u32::from_le_bytes)
    }

    /// A number in groups of seven bits, the lowest first.
    fn varying(&mut self) -> Option<u32> {
        let mut number = 0;
        for shift in [0, 7, 14, 21] {
            let [byte] = self.array()?;
            number |= u32::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                break;
            }
        }
        Some(number)
    }

    fn string(&mut self) -> Option<String> {
        let length = self.long()?;
        // The greatest length stands for no string at all.
        let size = if length == u32::MAX {
            0
        } else {
            (length as usize).checked_mul(2)?
        };
        let (pairs, _odd_byte) = self.0.split_off(..size)?.as_chunks();
        let units: Vec<u16> = pairs.iter().map(|&pair| u16::from_le_bytes(pair)).collect();
        Some(String::from_utf16_lossy(&units))
    }

    /// The next record's kind and data.
    fn record(&mut self) -> Option<(u32, Bytes<'a>)> {
        let kind = self.varying()?;
        let size = self.varying()? as usize;
        Some((kind, Bytes(self.0.split_off(..size)?)))
    }
}

struct SheetEntry {
    is_hidden: bool,
    part_id: String,
    name: String,
}

/// What the worksheets share.
#[derive(Default)]
struct Globals {
    epoch_1904: bool,
    sheets: Vec<SheetEntry>,
    formats: FxHashMap<u16, Shown>,
    /// Each cell style's number format.
    styles: Vec<u16>,
    strings: Vec<String>,
}

enum Value {
    Number(f64),
    Text(String),
    Nothing,
}

pub async fn read(zip: &mut Zip<'_>, reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let mut globals = Globals::default();
    for path in ["xl/workbook.bin", "xl/styles.bin", "xl/sharedStrings.bin"] {
        let part = archive::part(zip, path, reading)?;
        let mut rest = Bytes(&part);
        while let Some((kind, data)) = rest.record() {
            globals.take(kind, data).ok_or_else(damaged)?;
            check_tables(globals.sheets.len(), reading.file)?;
            reading.check(Limit::UnpackedBytes, 2 * size_of_val(&*globals.strings))?;
        }
    }
    let mut paths = paths_by_id(zip, "workbook.bin", reading).await?;
    let mut grids = Vec::new();
    // Many worksheets may point at one large part.
    let mut bytes_read = 0;
    for entry in &globals.sheets {
        let path = paths.remove(&entry.part_id).unwrap_or_default();
        if !path.contains("worksheets") {
            continue;
        }
        let part = archive::part(zip, &path, reading)?;
        bytes_read += part.len();
        reading.check(Limit::UnpackedBytes, bytes_read)?;
        let mut sheet = Worksheet::new(&entry.name, globals.epoch_1904, &grids, reading)?;
        sheet.grid.markup.is_hidden = entry.is_hidden;
        globals.fill(&mut sheet, &part, reading).await?;
        grids.push(sheet.finish()?);
    }
    Ok(grids)
}

impl Globals {
    fn take(&mut self, kind: u32, mut data: Bytes) -> Option<()> {
        match kind {
            PROPERTIES => self.epoch_1904 = data.long()? & 1 != 0,
            SHEET => {
                let is_hidden = data.long()? != 0;
                let _tab = data.long()?;
                let part_id = data.string()?;
                let name = data.string()?;
                self.sheets.push(SheetEntry {
                    is_hidden,
                    part_id,
                    name,
                });
            }
            FORMAT => {
                let id = data.short()?;
                self.formats.insert(id, Shown::from_code(&data.string()?));
            }
            // The styles before this record are named ones, to which no cell refers.
            START_OF_CELL_STYLES => self.styles.clear(),
            STYLE => {
                let _parent = data.short()?;
                self.styles.push(data.short()?);
            }
            STRING_ITEM => {
                let [_flags] = data.array()?;
                self.strings.push(data.string()?);
            }
            _ => {}
        }
        Some(())
    }

    async fn fill(
        &self,
        sheet: &mut Worksheet,
        part: &[u8],
        reading: &Reading<'_>,
    ) -> Result<(), Stop> {
        let damaged = || reading.refuse(Note::Damaged);
        let mut rest = Bytes(part);
        let mut address = Address { row: 0, column: 0 };
        let mut is_whole = false;
        let mut count = 0usize;
        while let Some((kind, mut data)) = rest.record() {
            count += 1;
            if count.is_multiple_of(1024) {
                reading
                    .pace
                    .tick(part.len() - rest.0.len(), part.len())
                    .await;
            }
            match kind {
                ROW => {
                    address.row = data.long().ok_or_else(damaged)?;
                    // The first short cell after this is in column 0.
                    address.column = u32::MAX;
                    if data
                        .array::<8>()
                        .is_some_and(|[.., flags]| flags & HIDDEN != 0)
                    {
                        sheet.hide_rows(address.row, 1)?;
                    }
                }
                BLANK..=SHORT_SHARED_TEXT => {
                    let (value, shown) = self.cell(kind, data, &mut address).ok_or_else(damaged)?;
                    match value {
                        Value::Number(number) => sheet.number(address, number, shown)?,
                        Value::Text(text) => sheet.text(address, &text)?,
                        Value::Nothing => {}
                    }
                }
                COLUMNS => {
                    let first = data.long().ok_or_else(damaged)?;
                    let last = data.long().ok_or_else(damaged)?;
                    let [.., flags] = data.array::<9>().ok_or_else(damaged)?;
                    if flags & HIDDEN_COLUMN != 0 {
                        sheet.hide_columns(first, last);
                    }
                }
                MERGE => {
                    let mut next = || data.long().ok_or_else(damaged);
                    let row = next()?;
                    let last_row = next()?;
                    let column = next()?;
                    sheet.merge(Address { row, column }, last_row)?;
                }
                END_OF_CELLS => is_whole = true,
                _ => {}
            }
        }
        if !is_whole {
            return Err(damaged());
        }
        Ok(())
    }

    /// Reads a cell's record, and moves `address` to its column.
    fn cell(
        &self,
        mut kind: u32,
        mut data: Bytes,
        address: &mut Address,
    ) -> Option<(Value, Shown)> {
        if kind >= SHORT_BLANK {
            kind -= SHORT_BLANK - BLANK;
            address.column = address.column.wrapping_add(1);
        } else {
            address.column = data.long()?;
        }
        let style = data.long()? & 0xff_ffff;
        let value = match kind {
            PACKED => Value::Number(unpacked(data.long()?)),
            NUMBER | FORMULA_NUMBER => Value::Number(f64::from_le_bytes(data.array()?)),
            TEXT | FORMULA_TEXT => Value::Text(data.string()?),
            SHARED_TEXT => Value::Text(self.strings.get(data.long()? as usize)?.clone()),
            FLAG | FORMULA_FLAG | ERROR | FORMULA_ERROR => {
                let [code] = data.array()?;
                Value::Text(flag_or_error(code, matches!(kind, ERROR | FORMULA_ERROR)))
            }
            _ => Value::Nothing,
        };
        let format = self.styles.get(style as usize).copied().unwrap_or(0);
        let defined = self.formats.get(&format).copied();
        Some((value, defined.unwrap_or(Shown::built_in(format.into()))))
    }
}
