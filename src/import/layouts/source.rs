//! Reading an outside layout's columns by their headers.

use std::cell::RefCell;

use crate::import::blocks::Block;
use crate::import::column::{Column, Reader, readers};
use crate::import::widths::Widths;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;
use crate::model::{Date, Text};
use crate::tables::Cell;
use crate::tables::schema::{Field, Kind};

const fn plain(kind: Kind) -> Field {
    Field::new("", kind, "", "")
}

pub static TEXT: Field = plain(Kind::Text);
pub static DATE: Field = plain(Kind::Date);
pub static TIME: Field = plain(Kind::Time);
pub static NUMBER: Field = plain(Kind::Number);
pub static CURRENCY: Field = plain(Kind::Currency);

/// Headers, parted by spaces, and the kind of their columns.
pub type Wanted = [(&'static Field, &'static str)];

/// A block with a reader for each wanted column that it has.
pub struct Source<'a> {
    pub block: &'a Block<'a>,
    readers: Vec<(&'static str, RefCell<Reader<'a>>)>,
}

impl<'a> Source<'a> {
    pub async fn open(
        block: &'a Block<'a>,
        wanted: &Wanted,
        reading: &mut Reading<'_>,
    ) -> Result<Self, Stop> {
        block.grid.check(Limit::Rows, block.rows.len())?;
        let widths = Widths::measure(block);
        let is_misfit = |&row: &usize| widths.misfit(block, row).is_some();
        if let Some(row) = block.row_indices().find(is_misfit) {
            let line = block.grid.line(row).number as usize;
            return Err(block.grid.refuse(Note::BadSyntax { line }));
        }
        let mut headers = Vec::new();
        let mut columns = Vec::new();
        for &(field, names) in wanted {
            for header in names.split_whitespace() {
                if let Some(index) = block.find(header) {
                    headers.push(header);
                    columns.push(Column::new(index, field));
                }
            }
        }
        let readers = readers(block, &columns, reading).await?;
        let readers = readers.into_iter().map(RefCell::new);
        Ok(Self {
            block,
            readers: headers.into_iter().zip(readers).collect(),
        })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_, 'a>> {
        self.block.rows.iter().map(|&index| Row {
            source: self,
            index,
        })
    }

    pub fn len(&self) -> usize {
        self.block.rows.len()
    }

    pub fn has(&self, header: &str) -> bool {
        self.block.find(header).is_some()
    }

    /// The headers of the columns that are not read.
    pub fn ignored(&self) -> Vec<Text> {
        self.block.ignored_headers(|index| {
            self.readers
                .iter()
                .any(|(_, reader)| reader.borrow().column.index == index)
        })
    }
}

#[derive(Clone, Copy)]
pub struct Row<'s, 'a> {
    pub source: &'s Source<'a>,
    index: u32,
}

impl Row<'_, '_> {
    pub fn line(&self) -> u32 {
        self.source.block.grid.line(self.index as usize).number
    }

    /// The cell under a header. It is empty if the block has no such column.
    pub fn cell(&self, header: &str) -> Cell {
        let reader = self.source.readers.iter().find(|(name, _)| *name == header);
        reader.map_or(Cell::Empty, |(_, reader)| {
            reader.borrow_mut().cell(self.index)
        })
    }

    /// The cell, made empty if it is zero, which is how an exchange writes that it has no figure.
    pub fn nonzero(&self, header: &str) -> Cell {
        match self.cell(header) {
            Cell::Number(0.0) => Cell::Empty,
            cell => cell,
        }
    }

    /// The first of these columns that is neither empty nor zero.
    pub fn first(&self, headers: &[&str]) -> Cell {
        headers
            .iter()
            .map(|header| self.nonzero(header))
            .find(|cell| !cell.is_empty())
            .unwrap_or_default()
    }

    pub fn number(&self, header: &str) -> Option<f64> {
        self.cell(header).as_number()
    }

    pub fn date(&self, header: &str) -> Option<Date> {
        self.cell(header).as_date()
    }

    /// The cell's text, which is empty if it has none.
    pub fn text(&self, header: &str) -> Text {
        match self.cell(header) {
            Cell::Text(text) => text,
            _ => Text::default(),
        }
    }
}
