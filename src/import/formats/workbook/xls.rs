//! The workbooks of Excel 95 to 2003.

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, WINDOWS_1251, WINDOWS_1252};
use rustc_hash::FxHashMap;

use super::biff::{Record, records};
use super::{Shown, Worksheet};
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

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
const BIFF_8: u16 = 0x0600;

/// What the worksheets share.
#[derive(Default)]
struct Globals {
    /// None since Excel 97, whose text is Unicode.
    code_page: Option<&'static Encoding>,
    epoch_1904: bool,
    formats: FxHashMap<u16, Shown>,
    /// Each cell style's number format.
    styles: Vec<u16>,
    strings: Vec<String>,
    /// Each worksheet's offset in the stream, and its name.
    sheets: Vec<(usize, String)>,
}

enum Value {
    Number(f64, u16),
    Text(String),
    Shared(usize),
}

type Cells = Vec<((u32, u32), Value)>;

pub async fn read(bytes: &[u8], reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|_| damaged())?;
    let Some(name) = ["Workbook", "Book"]
        .into_iter()
        .find(|name| container.is_stream(name))
    else {
        return Err(reading.refuse(if container.is_stream("EncryptedPackage") {
            Note::Encrypted
        } else {
            Note::UnknownFormat
        }));
    };
    let mut stream = Vec::new();
    container
        .open_stream(name)
        .and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(|_| damaged())?;
    let mut globals = Globals::default();
    for record in records(&stream).take_while(|record| record.kind != EOF) {
        if record.kind == FILE_PASS {
            return Err(reading.refuse(Note::Encrypted));
        }
        globals.take(record).ok_or_else(damaged)?;
    }
    let (mut grids, mut count) = (Vec::new(), 0);
    for (offset, name) in &globals.sheets {
        let (mut cells, mut depth, mut formula) = (Cells::new(), 0, None);
        let mut records = records(stream.get(*offset..).unwrap_or_default());
        loop {
            let record = records.next().ok_or_else(damaged)?;
            count += record.data.len() + 4;
            // Many worksheets may point at the same records.
            if count > stream.len() {
                return Err(damaged());
            }
            reading
                .pace
                .every(1024, cells.len() + 1, 2 * cells.len() + 2)
                .await;
            match record.kind {
                // A chart on the worksheet has records of its own, between another pair of these.
                BOF => depth += 1,
                EOF if depth <= 1 => break,
                EOF => depth -= 1,
                _ if depth == 1 => globals
                    .cell(record, &mut formula, &mut cells)
                    .ok_or_else(damaged)?,
                _ => {}
            }
        }
        let sheet = Worksheet::new(name, globals.epoch_1904, &grids, reading)?;
        grids.push(globals.fill(sheet, cells, reading).await?);
    }
    Ok(grids)
}

impl Globals {
    /// Nothing if the record is malformed.
    fn take(&mut self, mut record: Record) -> Option<()> {
        match record.kind {
            BOF => self.code_page = (record.short()? != BIFF_8).then_some(WINDOWS_1251),
            CODE_PAGE if record.data == 1252u16.to_le_bytes() => {
                self.code_page = self.code_page.and(Some(WINDOWS_1252))
            }
            DATE_1904 => self.epoch_1904 = record.short()? == 1,
            FORMAT => {
                let id = record.short()?;
                let code = if self.code_page.is_some() {
                    record.short_string(self.code_page)
                } else {
                    record.long_string(None)
                }?;
                self.formats.insert(
                    id,
                    if code.eq_ignore_ascii_case("standard") {
                        Shown::Number
                    } else {
                        Shown::by_code(&code)
                    },
                );
            }
            XF => self.styles.push(record.short().and(record.short())?),
            BOUND_SHEET => {
                let (offset, [_, kind]) = (record.long()?, record.bytes()?);
                self.sheets.extend(
                    (kind == 0).then_some((offset as usize, record.short_string(self.code_page)?)),
                );
            }
            SST => {
                let count = record.long().and(record.long())? as usize;
                self.strings = std::iter::from_fn(|| record.long_string(None))
                    .take(count.min(4 * Limit::Rows.most()))
                    .collect();
            }
            _ => {}
        }
        Some(())
    }

    /// Adds the cells of one record. `formula` is the cell whose text comes in a record of its own.
    fn cell(
        &self,
        mut record: Record,
        formula: &mut Option<(u32, u32)>,
        cells: &mut Cells,
    ) -> Option<()> {
        if record.kind == STRING {
            cells.extend(
                formula
                    .take()
                    .zip(Some(Value::Text(record.long_string(self.code_page)?))),
            );
        }
        if ![
            NUMBER, RK, MUL_RK, LABEL, RICH_LABEL, LABEL_SST, BOOL_ERR, FORMULA,
        ]
        .contains(&record.kind)
        {
            return Some(());
        }
        let (row, mut column, mut style) = (
            u32::from(record.short()?),
            u32::from(record.short()?),
            record.short()?,
        );
        let value = match record.kind {
            NUMBER => Value::Number(f64::from_le_bytes(record.bytes()?), style),
            RK | MUL_RK => {
                while record.data.len() >= 10 {
                    cells.push(((row, column), Value::Number(record.packed()?, style)));
                    (column, style) = (column + 1, record.short()?);
                }
                Value::Number(record.packed()?, style)
            }
            LABEL_SST => Value::Shared(
                Some(record.long()? as usize).filter(|&index| index < self.strings.len())?,
            ),
            BOOL_ERR => record
                .bytes()
                .map(|[code, is_error]| flag_or_error(code, is_error != 0))?,
            FORMULA => match record.bytes::<8>()? {
                [kind @ (1 | 2), _, code, .., 0xff, 0xff] => flag_or_error(code, kind == 2),
                [.., 0xff, 0xff] => {
                    *formula = Some((row, column));
                    return Some(());
                }
                number => Value::Number(f64::from_le_bytes(number), style),
            },
            _ => Value::Text(record.long_string(self.code_page)?),
        };
        cells.push(((row, column), value));
        Some(())
    }

    async fn fill(
        &self,
        mut sheet: Worksheet,
        mut cells: Cells,
        reading: &Reading<'_>,
    ) -> Result<Grid, Stop> {
        cells.sort_by_key(|(at, _)| *at);
        for (count, (at, value)) in cells.iter().enumerate() {
            reading.pace.every(1024, count, cells.len()).await;
            match value {
                Value::Number(number, style) => {
                    let id = self.styles.get(usize::from(*style)).copied().unwrap_or(0);
                    sheet.number(
                        *at,
                        *number,
                        self.formats
                            .get(&id)
                            .copied()
                            .unwrap_or(Shown::built_in(id.into())),
                    )
                }
                Value::Text(text) => sheet.text(*at, text),
                Value::Shared(index) => sheet.text(*at, &self.strings[*index]),
            }?;
        }
        sheet.finish()
    }
}

fn flag_or_error(code: u8, is_error: bool) -> Value {
    const NOT_AVAILABLE: u8 = 0x2a;
    Value::Text(match (is_error, code) {
        (false, _) => (code != 0).to_string(),
        (true, NOT_AVAILABLE) => "#N/A".to_owned(),
        (true, _) => "#VALUE!".to_owned(),
    })
}
