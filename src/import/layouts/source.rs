//! Reading an outside layout's columns by name, and writing the sheets that come of them.

use std::cell::RefCell;

use crate::import::blocks::Block;
use crate::import::column::{Column, Reader, readers};
use crate::import::table::{Widths, ignored};
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;
use crate::model::{Date, Text};
use crate::tables::schema::{Field, Kind, Schema};
use crate::tables::{Cell, Remark, Sheet, SheetColumn};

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
        let widths = Widths::of(block);
        if let Some(&row) = block
            .rows
            .iter()
            .find(|&&row| widths.misfit(block, row as usize).is_some())
        {
            return Err(block.grid.refuse(Note::BadSyntax {
                line: block.grid.line(row as usize).number as usize,
            }));
        }
        let all = wanted
            .iter()
            .flat_map(|&(field, names)| names.split_whitespace().map(move |name| (name, field)));
        let (names, columns): (Vec<_>, Vec<_>) = all
            .filter_map(|(name, field)| Some((name, Column::new(block.find(name)?, field))))
            .unzip();
        let readers = readers(block, &columns, reading)
            .await?
            .into_iter()
            .map(RefCell::new);
        Ok(Self {
            block,
            readers: names.into_iter().zip(readers).collect(),
        })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_, 'a>> {
        self.block.rows.iter().map(|&at| Row { source: self, at })
    }

    pub fn len(&self) -> usize {
        self.block.rows.len()
    }

    pub fn has(&self, header: &str) -> bool {
        self.block.find(header).is_some()
    }

    /// An empty sheet. `columns` are parted by spaces, and each is `field` or `field:HEADER`.
    pub fn sheet(
        &self,
        table: &'static Schema,
        columns: &'static str,
        remark: Option<Remark>,
    ) -> Sheet {
        let columns = || {
            columns
                .split_whitespace()
                .map(|column| column.split_once(':').unwrap_or((column, column)))
        };
        let mut sheet = Sheet::new(
            table,
            &self.block.grid.source,
            &columns().map(|(field, _)| field).collect::<Vec<_>>(),
        );
        for (column, (_, header)) in sheet.columns.iter_mut().zip(columns()) {
            *column = SheetColumn::new(column.field, header.into());
        }
        sheet.remarks.extend(remark);
        sheet
    }

    /// The headers of the columns that are not read.
    pub fn ignored(&self) -> Vec<Text> {
        ignored(self.block, |at| {
            self.readers
                .iter()
                .any(|(_, reader)| reader.borrow().column.at == at)
        })
    }
}

#[derive(Clone, Copy)]
pub struct Row<'s, 'a> {
    pub source: &'s Source<'a>,
    at: u32,
}

impl Row<'_, '_> {
    pub fn line(&self) -> u32 {
        self.source.block.grid.line(self.at as usize).number
    }

    /// Empty if the block has no such column.
    pub fn cell(&self, header: &str) -> Cell {
        let reader = self.source.readers.iter().find(|(name, _)| *name == header);
        reader.map_or(Cell::Empty, |(_, reader)| reader.borrow_mut().cell(self.at))
    }

    /// Empty for zero too, which is how an exchange writes that it has no figure.
    pub fn nonzero(&self, header: &str) -> Cell {
        Some(self.cell(header))
            .filter(|cell| *cell != Cell::Number(0.0))
            .unwrap_or_default()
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
        if let Cell::Number(number) = self.cell(header) {
            Some(number)
        } else {
            None
        }
    }

    pub fn date(&self, header: &str) -> Option<Date> {
        if let Cell::Date(date) = self.cell(header) {
            Some(date)
        } else {
            None
        }
    }

    pub fn text(&self, header: &str) -> Text {
        if let Cell::Text(text) = self.cell(header) {
            text
        } else {
            Text::default()
        }
    }
}

pub fn word(text: Option<&str>) -> Cell {
    text.map_or(Cell::Empty, |text| Cell::Text(text.into()))
}

/// Adds a sheet to the file's, less its optional columns that are empty throughout.
pub fn finish(mut sheet: Sheet, reading: &mut Reading) {
    sheet.drop_empty_columns();
    reading.sheets.push(sheet);
}
