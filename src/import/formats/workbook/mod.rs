//! Workbooks. Each worksheet is a grid, with dates and percents as its cells show them.
//!
//! calamine reads xlsx. For xls and ods it does not tell which cells are percents, so their cells are
//! read here.

mod archive;
mod biff;
mod ods;
mod xls;
mod xlsx;

use crate::diagnostics::Issue;
use crate::import::cells::date::from_serial;
use crate::import::grid::{Grid, check_tables};
use crate::import::{Note, Reading, Stop};
use crate::methods::all_tables;
use crate::tables::CoverSheet;

/// The worksheets, or nothing if the bytes are not a workbook's.
pub async fn read(bytes: &[u8], reading: &mut Reading<'_>) -> Result<Option<Vec<Grid>>, Stop> {
    let mut grids = if bytes.starts_with(b"PK\x03\x04") {
        let mut contents = archive::inspect(bytes, reading).await?;
        if contents.zip.index_for_name("content.xml").is_some() {
            ods::read(&mut contents.zip, reading).await?
        } else if contents
            .zip
            .file_names()
            .any(|name| name.is_ok_and(|name| name.to_lowercase().ends_with("workbook.xml")))
        {
            xlsx::read(bytes, contents.has_formulas, reading).await?
        } else {
            return Err(reading.refuse(Note::UnknownFormat));
        }
    } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        xls::read(bytes, reading).await?
    } else {
        return Ok(None);
    };
    if is_our_export(&grids) {
        grids.retain(is_named_as_a_table);
        reading.remark(Issue::note(Note::OnlyInputsOfExport));
    }
    if let [only] = &mut grids[..] {
        only.source = reading.file.into();
    }
    Ok(Some(grids))
}

/// Whether the first worksheet is the cover of our own workbook of results, whose other worksheets must
/// not be taken for input.
fn is_our_export(grids: &[Grid]) -> bool {
    grids.first().is_some_and(|cover| {
        CoverSheet::is_named(&cover.name)
            && (0..cover.len().min(3)).any(|row| cover.cell(row, 0).contains("Fairbond"))
    })
}

/// A worksheet's name has lost the signs that Excel forbids, and anything past 31 letters.
fn is_named_as_a_table(grid: &Grid) -> bool {
    let letters = |name: &str| {
        name.chars()
            .filter(|letter| letter.is_alphanumeric())
            .collect::<String>()
    };
    let (name, is_cut) = (letters(&grid.name), grid.name.chars().count() >= 30);
    all_tables()
        .flat_map(|table| [table.en, table.ru])
        .map(letters)
        .any(|full| full == name || (is_cut && full.starts_with(&name)))
}

/// What a cell's number format makes of its number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Shown {
    #[default]
    Number,
    Percent,
    Date,
}

impl Shown {
    /// By a format's code, such as `0.00%`. Quoted and escaped signs are only decoration.
    fn by_code(code: &str) -> Self {
        let mut letters = code.chars();
        while let Some(letter) = letters.next() {
            match letter {
                '"' => drop(letters.find(|&letter| letter == '"')),
                '[' => drop(letters.find(|&letter| letter == ']')),
                '\\' | '_' | '*' => drop(letters.next()),
                '%' => return Self::Percent,
                'd' | 'm' | 'y' | 'h' | 's' | 'D' | 'M' | 'Y' | 'H' => return Self::Date,
                ';' => break,
                _ => {}
            }
        }
        Self::Number
    }

    /// By the number of one of Excel's own formats.
    fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::Percent,
            14..=22 | 45..=47 => Self::Date,
            _ => Self::Number,
        }
    }
}

/// Takes a worksheet's cells, row by row.
struct Worksheet {
    grid: Grid,
    row: u32,
}

impl Worksheet {
    /// `before` are the workbook's earlier worksheets, which count towards its limits.
    fn new(name: &str, epoch_1904: bool, before: &[Grid], reading: &Reading) -> Result<Self, Stop> {
        check_tables(before.len() + 1, reading.file)?;
        let name = &name[..name.floor_char_boundary(200)];
        let mut grid = Grid::new(&format!("{} [{name}]", reading.file), name);
        (grid.epoch_1904, grid.spent) = (epoch_1904, before.last().map_or(0, Grid::size));
        Ok(Self { grid, row: 0 })
    }

    fn reach(&mut self, row: u32) -> Result<(), Stop> {
        if row != self.row {
            self.grid
                .end_numbered_row(std::mem::replace(&mut self.row, row).saturating_add(1))?;
        }
        Ok(())
    }

    /// Rows and columns count from 0.
    fn text(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Stop> {
        self.reach(row)?;
        self.grid.put(column as usize, text)
    }

    fn number(&mut self, (row, column): (u32, u32), number: f64, shown: Shown) -> Result<(), Stop> {
        self.reach(row)?;
        let plain = |number: f64| {
            if (1e-9..1e21).contains(&number.abs()) || number == 0.0 {
                number.to_string()
            } else {
                format!("{number:e}")
            }
        };
        let text = match shown {
            // A spreadsheet keeps 15 digits, and so does the product: 0.071 is 7.1, not 7.1000000000000005.
            Shown::Percent => format!(
                "{}%",
                plain(
                    format!("{:.14e}", number * 100.0)
                        .parse()
                        .unwrap_or(f64::NAN)
                )
            ),
            Shown::Date if (0.0..3e6).contains(&number) => {
                let seconds = ((number.fract() * 86_400.0).round() as u32) % 86_400;
                let time = format!(
                    "{:02}:{:02}:{:02}",
                    seconds / 3600,
                    seconds / 60 % 60,
                    seconds % 60
                );
                match from_serial(number, self.grid.epoch_1904).filter(|_| number >= 1.0) {
                    Some(date) if seconds == 0 => date.to_string(),
                    Some(date) => format!("{date} {time}"),
                    None => time,
                }
            }
            Shown::Number | Shown::Date => plain(number),
        };
        self.grid.put_number(column as usize, &text)
    }

    fn finish(mut self) -> Result<Grid, Stop> {
        self.grid.end_numbered_row(self.row.saturating_add(1))?;
        Ok(self.grid)
    }
}
