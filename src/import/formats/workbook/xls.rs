//! The workbooks of Excel 95 to 2003.

use encoding_rs::{Encoding, WINDOWS_1251, WINDOWS_1252};
use rustc_hash::FxHashMap;

use super::biff::{Record, flag_or_error, records, workbook_stream};
use super::worksheet::{Address, Shown, Worksheet};
use super::xls_markup::CellMarkup;
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

// The kinds of record.
const BOF: u16 = 0x0809;
const EOF: u16 = 0x000a;
const FILE_PASS: u16 = 0x002f;
const CODE_PAGE: u16 = 0x0042;
const DATE_1904: u16 = 0x0022;
const FORMAT: u16 = 0x041e;
const XF: u16 = 0x00e0;
const BOUND_SHEET: u16 = 0x0085;
const SST: u16 = 0x00fc;
const NUMBER: u16 = 0x0203;
const RK: u16 = 0x027e;
const MUL_RK: u16 = 0x00bd;
const LABEL: u16 = 0x0204;
const RICH_LABEL: u16 = 0x00d6;
const LABEL_SST: u16 = 0x00fd;
const BOOL_ERR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;
const STRING: u16 = 0x0207;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007d;
const MERGED_CELLS: u16 = 0x00e5;
const CELL_RECORDS: [u16; 8] = [
    NUMBER, RK, MUL_RK, LABEL, RICH_LABEL, LABEL_SST, BOOL_ERR, FORMULA,
];

/// The version of Excel 97 and later.
const BIFF_8: u16 = 0x0600;
/// The kind of sheet that is not a chart or a macro.
const WORKSHEET: u8 = 0;

/// What the worksheets share.
#[derive(Default)]
struct Globals {
    /// It is `None` since Excel 97, whose text is Unicode.
    code_page: Option<&'static Encoding>,
    epoch_1904: bool,
    formats: FxHashMap<u16, Shown>,
    /// Each cell style's number format.
    styles: Vec<u16>,
    strings: Vec<String>,
    sheets: Vec<SheetEntry>,
}

struct SheetEntry {
    /// Where its records start in the stream.
    offset: usize,
    name: String,
    is_hidden: bool,
}

enum Value {
    Number {
        number: f64,
        style: u16,
    },
    Text(String),
    /// The index of one of the shared strings.
    Shared(usize),
}

/// One worksheet's cells so far, in the order of their records.
#[derive(Default)]
struct Cells {
    values: Vec<(Address, Value)>,
    /// The formula whose text is to come in a record of its own.
    awaiting_text: Option<Address>,
    markup: CellMarkup,
}

pub async fn read(bytes: &[u8], reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let stream = workbook_stream(bytes, reading)?;
    let mut globals = Globals::default();
    for record in records(&stream).take_while(|record| record.kind != EOF) {
        if record.kind == FILE_PASS {
            return Err(reading.refuse(Note::Encrypted));
        }
        globals
            .take(record)
            .ok_or_else(|| reading.refuse(Note::Damaged))?;
    }
    let mut grids = Vec::new();
    // Many worksheets may point at the same records, so together they may read only this much.
    let mut bytes_left = stream.len();
    for entry in &globals.sheets {
        let substream = stream.get(entry.offset..).unwrap_or_default();
        let cells = globals
            .read_cells(substream, &mut bytes_left, reading)
            .await?;
        let mut sheet = Worksheet::new(&entry.name, globals.epoch_1904, &grids, reading)?;
        sheet.grid.markup.is_hidden = entry.is_hidden;
        cells.markup.write(&mut sheet)?;
        grids.push(globals.fill(sheet, cells, reading).await?);
    }
    Ok(grids)
}

impl Globals {
    /// Takes in one of the records before the worksheets. Returns `None` if it is malformed.
    fn take(&mut self, mut record: Record) -> Option<()> {
        match record.kind {
            BOF => {
                let is_unicode = record.short()? == BIFF_8;
                self.code_page = if is_unicode { None } else { Some(WINDOWS_1251) };
            }
            CODE_PAGE if self.code_page.is_some() && record.data == 1252u16.to_le_bytes() => {
                self.code_page = Some(WINDOWS_1252);
            }
            DATE_1904 => self.epoch_1904 = record.short()? == 1,
            FORMAT => self.take_format(record)?,
            XF => {
                let _font = record.short()?;
                self.styles.push(record.short()?);
            }
            BOUND_SHEET => {
                let offset = record.long()? as usize;
                let [visibility, kind] = record.bytes()?;
                let name = record.short_string(self.code_page)?;
                if kind == WORKSHEET {
                    let is_hidden = visibility & 3 != 0;
                    self.sheets.push(SheetEntry {
                        offset,
                        name,
                        is_hidden,
                    });
                }
            }
            SST => {
                let _uses = record.long()?;
                let count = record.long()? as usize;
                self.strings = std::iter::from_fn(|| record.long_string(None))
                    .take(count.min(4 * Limit::Rows.most()))
                    .collect();
            }
            _ => {}
        }
        Some(())
    }

    fn take_format(&mut self, mut record: Record) -> Option<()> {
        let id = record.short()?;
        let code = match self.code_page {
            Some(_) => record.short_string(self.code_page)?,
            None => record.long_string(None)?,
        };
        // This name of the general format has letters that would pass for a date's.
        let shown = if code.eq_ignore_ascii_case("standard") {
            Shown::Number
        } else {
            Shown::from_code(&code)
        };
        self.formats.insert(id, shown);
        Some(())
    }

    /// Reads the cells of the worksheet that `substream` starts with.
    async fn read_cells(
        &self,
        substream: &[u8],
        bytes_left: &mut usize,
        reading: &Reading<'_>,
    ) -> Result<Cells, Stop> {
        let damaged = || reading.refuse(Note::Damaged);
        let mut cells = Cells::default();
        let mut depth = 0;
        for record in records(substream) {
            *bytes_left = bytes_left
                .checked_sub(record.data.len() + 4)
                .ok_or_else(damaged)?;
            let count = cells.values.len() + 1;
            reading.pace.every(1024, count, 2 * count).await;
            match record.kind {
                // A chart on the worksheet has records of its own, between another pair of these.
                BOF => depth += 1,
                EOF if depth <= 1 => return Ok(cells),
                EOF => depth -= 1,
                _ if depth == 1 => self.add_cells(record, &mut cells).ok_or_else(damaged)?,
                _ => {}
            }
        }
        Err(damaged())
    }

    /// Adds the cells of one record. Returns `None` if it is malformed.
    fn add_cells(&self, mut record: Record, cells: &mut Cells) -> Option<()> {
        if record.kind == STRING {
            let text = record.long_string(self.code_page)?;
            if let Some(address) = cells.awaiting_text.take() {
                cells.values.push((address, Value::Text(text)));
            }
        }
        if record.kind == ROW {
            return cells.markup.take_row(record);
        }
        if record.kind == COLUMNS {
            return cells.markup.take_columns(record);
        }
        if record.kind == MERGED_CELLS {
            return cells.markup.take_merges(record);
        }
        if !CELL_RECORDS.contains(&record.kind) {
            return Some(());
        }
        let mut address = Address {
            row: record.short()?.into(),
            column: record.short()?.into(),
        };
        let mut style = record.short()?;
        if record.kind == FORMULA {
            cells.markup.take_formula(address, record)?;
        }
        let value = match record.kind {
            NUMBER => Value::Number {
                number: f64::from_le_bytes(record.bytes()?),
                style,
            },
            RK | MUL_RK => {
                // A run of numbers has the next cell's style after each number but the last.
                while record.data.len() >= 10 {
                    let number = record.packed()?;
                    cells
                        .values
                        .push((address, Value::Number { number, style }));
                    address.column += 1;
                    style = record.short()?;
                }
                Value::Number {
                    number: record.packed()?,
                    style,
                }
            }
            LABEL_SST => {
                let index = record.long()? as usize;
                if index >= self.strings.len() {
                    return None;
                }
                Value::Shared(index)
            }
            BOOL_ERR => {
                let [code, is_error] = record.bytes()?;
                Value::Text(flag_or_error(code, is_error != 0))
            }
            FORMULA => match record.bytes::<8>()? {
                [kind @ (1 | 2), _, code, .., 0xff, 0xff] => {
                    Value::Text(flag_or_error(code, kind == 2))
                }
                [.., 0xff, 0xff] => {
                    cells.awaiting_text = Some(address);
                    return Some(());
                }
                bytes => Value::Number {
                    number: f64::from_le_bytes(bytes),
                    style,
                },
            },
            _ => Value::Text(record.long_string(self.code_page)?),
        };
        cells.values.push((address, value));
        Some(())
    }

    async fn fill(
        &self,
        mut sheet: Worksheet,
        cells: Cells,
        reading: &Reading<'_>,
    ) -> Result<Grid, Stop> {
        let mut values = cells.values;
        values.sort_by_key(|(address, _)| *address);
        for (count, &(address, ref value)) in values.iter().enumerate() {
            reading.pace.every(1024, count, values.len()).await;
            match value {
                Value::Number { number, style } => {
                    sheet.number(address, *number, self.shown(*style))?
                }
                Value::Text(text) => sheet.text(address, text)?,
                Value::Shared(index) => sheet.text(address, &self.strings[*index])?,
            }
        }
        sheet.finish()
    }

    fn shown(&self, style: u16) -> Shown {
        let format = self.styles.get(usize::from(style)).copied().unwrap_or(0);
        let defined = self.formats.get(&format).copied();
        defined.unwrap_or(Shown::built_in(format.into()))
    }
}
