//! Writing a worksheet's cells into a grid, with dates and percents as the cells show them.

use crate::import::cells::date::from_serial;
use crate::import::grid::{Grid, check_tables};
use crate::import::markup::Merge;
use crate::import::{Reading, Stop};

/// Stands for a formula that was saved without its result, which must not pass for an empty cell.
pub const NO_RESULT: &str = "#FORMULA!";

/// A cell's row and column, both from 0. Addresses sort row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address {
    pub row: u32,
    pub column: u32,
}

/// What a cell's number format makes of its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    Number,
    Percent,
    Date,
}

impl Shown {
    /// Reads a format's code, such as `0.00%`. Quoted and escaped signs are only decoration.
    pub fn from_code(code: &str) -> Self {
        let mut letters = code.chars();
        while let Some(letter) = letters.next() {
            match letter {
                '"' => {
                    letters.find(|&letter| letter == '"');
                }
                '[' => {
                    letters.find(|&letter| letter == ']');
                }
                '\\' | '_' | '*' => {
                    letters.next();
                }
                '%' => return Self::Percent,
                'd' | 'm' | 'y' | 'h' | 's' | 'D' | 'M' | 'Y' | 'H' => return Self::Date,
                ';' => break,
                _ => {}
            }
        }
        Self::Number
    }

    /// Looks up the number of one of Excel's own formats.
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::Percent,
            14..=22 | 45..=47 => Self::Date,
            _ => Self::Number,
        }
    }
}

/// Takes a worksheet's cells, row by row.
pub struct Worksheet {
    pub grid: Grid,
    row: u32,
}

impl Worksheet {
    /// `before` are the workbook's earlier worksheets, which count towards its limits.
    pub fn new(
        name: &str,
        epoch_1904: bool,
        before: &[Grid],
        reading: &Reading,
    ) -> Result<Self, Stop> {
        check_tables(before.len() + 1, reading.file)?;
        let name = &name[..name.floor_char_boundary(200)];
        let mut grid = Grid::new(&format!("{} [{name}]", reading.file), name);
        grid.epoch_1904 = epoch_1904;
        grid.spent = before.last().map_or(0, Grid::size);
        Ok(Self { grid, row: 0 })
    }

    fn move_to_row(&mut self, row: u32) -> Result<(), Stop> {
        if row != self.row {
            self.grid.end_numbered_row(self.row.saturating_add(1))?;
            self.row = row;
        }
        Ok(())
    }

    pub fn text(&mut self, address: Address, text: &str) -> Result<(), Stop> {
        self.move_to_row(address.row)?;
        self.grid.put(address.column as usize, text)
    }

    pub fn number(&mut self, address: Address, number: f64, shown: Shown) -> Result<(), Stop> {
        self.move_to_row(address.row)?;
        let text = stored_text(number, shown, self.grid.epoch_1904);
        self.grid.put_number(address.column as usize, &text)
    }

    /// Records that a cell is merged down to `last_row`, which counts from 0.
    pub fn merge(&mut self, first: Address, last_row: u32) -> Result<(), Stop> {
        self.grid.merge(Merge {
            column: first.column as usize,
            first_row: first.row.saturating_add(1),
            last_row: last_row.saturating_add(1),
        })
    }

    /// Records that `count` rows are hidden, from `first_row`, which counts from 0.
    pub fn hide_rows(&mut self, first_row: u32, count: u32) -> Result<(), Stop> {
        self.grid
            .hide_rows(first_row.saturating_add(1)..=first_row.saturating_add(count))
    }

    /// Records that the columns from `first` to `last` are hidden. Both count from 0.
    pub fn hide_columns(&mut self, first: u32, last: u32) {
        let count = last.saturating_add(1).saturating_sub(first);
        self.grid.markup.hide_columns(first, count);
    }

    pub fn finish(mut self) -> Result<Grid, Stop> {
        self.grid.end_numbered_row(self.row.saturating_add(1))?;
        Ok(self.grid)
    }
}

/// Writes a stored number with all its digits, as the kind of figure that its cell shows.
pub fn stored_text(number: f64, shown: Shown, epoch_1904: bool) -> String {
    match shown {
        Shown::Percent => percent_text(number),
        Shown::Date if (0.0..3e6).contains(&number) => date_text(number, epoch_1904),
        Shown::Number | Shown::Date => number_text(number),
    }
}

fn number_text(number: f64) -> String {
    if (1e-9..1e21).contains(&number.abs()) || number == 0.0 {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}

/// Writes a fraction in percent, to a spreadsheet's 15 digits: 0.071 is 7.1%, not 7.1000000000000005%.
fn percent_text(fraction: f64) -> String {
    let percent = fraction * 100.0;
    let rounded = format!("{percent:.14e}").parse().unwrap_or(percent);
    format!("{}%", number_text(rounded))
}

/// Writes a serial number as a date, a time of day, or both.
fn date_text(serial: f64, epoch_1904: bool) -> String {
    let seconds = ((serial.fract() * 86_400.0).round() as u32) % 86_400;
    let time = format!(
        "{:02}:{:02}:{:02}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60
    );
    if serial < 1.0 {
        return time;
    }
    match from_serial(serial, epoch_1904) {
        Some(date) if seconds == 0 => date.to_string(),
        Some(date) => format!("{date} {time}"),
        None => time,
    }
}
