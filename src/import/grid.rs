//! Cells as text, before they have a meaning. Every format is read into grids.

use super::markup::Markup;
use super::{Note, Stop};
use crate::diagnostics::{Issue, Place};
use crate::model::Text;
use crate::model::limits::Limit;

/// Set in a cell's end offset if the format stored it as a number.
const TYPED: u32 = 1 << 31;
/// Set in a cell's end offset if it is the lower part of a merged cell.
const CARRIED: u32 = 1 << 30;
const OFFSET: u32 = !(TYPED | CARRIED);
/// The titles, headers and totals that a grid may hold beyond the limit on a table's rows.
const SPARE_ROWS: usize = 1000;

/// The most tables or worksheets in one file.
const MOST_TABLES: usize = 10_000;

pub fn check_tables(count: usize, source: &str) -> Result<(), Stop> {
    if count > MOST_TABLES {
        let issue = Issue::error(Note::TooManyTables { most: MOST_TABLES });
        return Err(Stop::Refused(issue.at(Place::file(source))));
    }
    Ok(())
}

/// What stood between the cells of a line of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    Spaces,
}

#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// In the source, from 1.
    pub number: u32,
    /// The index of its first cell among all the grid's cells.
    first: u32,
    /// How many cells the source had, with the empty ones at the end.
    pub width: u16,
    pub after_blank: bool,
    pub separator: Option<Separator>,
}

/// The rows that are not blank, with all their text in one buffer.
#[derive(Debug, Default)]
pub struct Grid {
    /// The file, with the worksheet's name if it has several.
    pub source: Text,
    /// The worksheet's or block's own name.
    pub name: String,
    /// The columns' names, if the format keeps them apart from the rows. The grid is then one table.
    pub header: Vec<String>,
    /// Whether date serials count from 1904.
    pub epoch_1904: bool,
    /// The size of the file's earlier grids, which counts towards the limit.
    pub spent: usize,
    pub markup: Markup,
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    lines: Vec<Line>,
    /// The index in `ends` of the first cell of the row being written.
    open_first: usize,
    /// How many cells the row being written has had, with the empty ones.
    open_width: usize,
}

/// Spaces of any kind, and the invisible marks that come with text copied from web pages.
pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace()
        || matches!(
            letter,
            '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{1a}' | '\0'
        )
}

impl Grid {
    pub fn new(source: &str, name: &str) -> Self {
        Self {
            source: source.into(),
            name: name.to_owned(),
            ..Self::default()
        }
    }

    /// Puts text into the open row, to the right of its other cells.
    pub fn put(&mut self, column: usize, text: &str) -> Result<(), Stop> {
        self.write(column, text.trim_matches(is_blank), 0)
    }

    /// Fills the open row from its first column.
    pub fn put_all(
        &mut self,
        cells: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<(), Stop> {
        for (column, cell) in cells.into_iter().enumerate() {
            self.put(column, cell.as_ref())?;
        }
        Ok(())
    }

    /// Puts a number that is written with a decimal point, whatever the text around it uses.
    pub fn put_number(&mut self, column: usize, text: &str) -> Result<(), Stop> {
        self.write(column, text, TYPED)
    }

    /// Puts a cell of another grid into the open row, in the same column.
    pub fn copy(&mut self, from: &Self, row: usize, column: usize) -> Result<(), Stop> {
        self.write(column, from.cell(row, column), from.flags(row, column))
    }

    /// Puts a merged cell of another grid into the open row, which the cell reaches down to.
    pub fn carry(&mut self, from: &Self, row: usize, column: usize) -> Result<(), Stop> {
        let flags = from.flags(row, column) | CARRIED;
        self.write(column, from.cell(row, column), flags)
    }

    fn flags(&self, row: usize, column: usize) -> u32 {
        if column >= self.width(row) {
            return 0;
        }
        self.ends[self.lines[row].first as usize + column] & !OFFSET
    }

    /// Whether a cell has its text from a merged cell that starts in a row above.
    pub fn is_carried(&self, row: usize, column: usize) -> bool {
        self.flags(row, column) & CARRIED != 0
    }

    /// The index of the row that has this number in the source, unless that row is blank.
    pub fn row_numbered(&self, number: u32) -> Option<usize> {
        self.lines
            .binary_search_by_key(&number, |line| line.number)
            .ok()
    }

    fn write(&mut self, column: usize, text: &str, flags: u32) -> Result<(), Stop> {
        self.open_width = self.open_width.max(column.saturating_add(1));
        if text.is_empty() {
            return Ok(());
        }
        self.check(Limit::Columns, column.saturating_add(1))?;
        self.check(Limit::UnpackedBytes, self.size() + text.len())?;
        if self.open_first + column < self.ends.len() {
            return Err(self.refuse(Note::Damaged));
        }
        self.ends
            .resize(self.open_first + column, self.text.len() as u32);
        self.text.push_str(text);
        self.ends.push(self.text.len() as u32 | flags);
        Ok(())
    }

    /// Closes the open row, and returns whether it had any text.
    ///
    /// `number` is its first line in the source.
    pub fn end_row(
        &mut self,
        number: u32,
        after_blank: bool,
        separator: Option<Separator>,
    ) -> Result<bool, Stop> {
        let first = std::mem::replace(&mut self.open_first, self.ends.len());
        let width = std::mem::take(&mut self.open_width);
        if first == self.ends.len() {
            return Ok(false);
        }
        self.check(Limit::Rows, self.lines.len().saturating_sub(SPARE_ROWS))?;
        let width = u16::try_from(width).unwrap_or(u16::MAX);
        self.lines.push(Line {
            number,
            first: first as u32,
            width,
            after_blank,
            separator,
        });
        Ok(true)
    }

    /// Closes a row of a format that numbers its rows: a skipped number is a blank row.
    pub fn end_numbered_row(&mut self, number: u32) -> Result<(), Stop> {
        let after_blank = self
            .lines
            .last()
            .is_some_and(|last| last.number.saturating_add(1) < number);
        self.end_row(number, after_blank, None).map(drop)
    }

    pub fn check(&self, limit: Limit, count: usize) -> Result<(), Stop> {
        limit
            .check(count)
            .map_err(|issue| Stop::Refused(issue.at(Place::file(&self.source))))
    }

    pub fn refuse(&self, note: Note) -> Stop {
        Stop::Refused(Issue::error(note).at(Place::file(&self.source)))
    }

    /// The bytes that it and the grids before it take.
    pub fn size(&self) -> usize {
        self.spent + self.text.len() + size_of_val(&*self.ends) + size_of_val(&*self.lines)
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    pub fn line(&self, row: usize) -> Line {
        self.lines[row]
    }

    /// How many cells a row has up to its last filled one.
    pub fn width(&self, row: usize) -> usize {
        let end = match self.lines.get(row + 1) {
            Some(next) => next.first as usize,
            None => self.open_first,
        };
        end - self.lines[row].first as usize
    }

    /// A cell's text, and whether the format stored it as a number.
    pub fn typed_cell(&self, row: usize, column: usize) -> (&str, bool) {
        if column >= self.width(row) {
            return ("", false);
        }
        let index = self.lines[row].first as usize + column;
        let start = index
            .checked_sub(1)
            .map_or(0, |before| self.ends[before] & OFFSET);
        let end = self.ends[index] & OFFSET;
        let is_stored_number = self.ends[index] & TYPED != 0;
        (&self.text[start as usize..end as usize], is_stored_number)
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.typed_cell(row, column).0
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    pub fn filled(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        self.row(row).filter(|cell| !cell.is_empty())
    }
}
