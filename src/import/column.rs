//! Reading a block column by column.

use rustc_hash::FxHashMap;

use super::answers::Mark;
use super::blocks::Block;
use super::cells::Style;
use super::cells::six_digits::SixDigits;
use super::cells::units::Heading;
use super::{Reading, Stop, cells, conventions};
use crate::tables::Cell;
use crate::tables::schema::{Field, Kind};

/// A column of a block, and what it holds.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub index: usize,
    pub field: &'static Field,
    pub heading: Heading,
}

impl Column {
    pub fn new(index: usize, field: &'static Field) -> Self {
        Self {
            index,
            field,
            heading: Heading::default(),
        }
    }
}

/// Reads the cells of one column. Equal texts share one allocation.
pub struct Reader<'a> {
    block: &'a Block<'a>,
    pub column: Column,
    style: Style,
    six_digits: Option<SixDigits>,
    known: FxHashMap<&'a str, Cell>,
    last_text: &'a str,
    last_cell: Cell,
}

impl Reader<'_> {
    pub fn cell(&mut self, row: u32) -> Cell {
        let (text, is_stored_number) = self.block.grid.typed_cell(row as usize, self.column.index);
        let field = self.column.field;
        let mut style = self.style;
        if is_stored_number {
            style.mark = Mark::Point;
        }
        if cells::is_numeric(field) || field.kind == Kind::Time {
            return cells::read(field, text, style);
        }
        if let Some(date) = self.six_digits.and_then(|order| order.date(text)) {
            return Cell::Date(date);
        }
        if text != self.last_text {
            let read = || cells::read(field, text, style);
            self.last_cell = if field.kind == Kind::Date {
                read()
            } else {
                self.known.entry(text).or_insert_with(read).clone()
            };
            self.last_text = text;
        }
        self.last_cell.clone()
    }
}

/// A reader for each column, or a question about the first column that nothing settles.
pub async fn readers<'a>(
    block: &'a Block<'a>,
    columns: &[Column],
    reading: &mut Reading<'_>,
) -> Result<Vec<Reader<'a>>, Stop> {
    let styles = conventions::styles(block, columns, reading).await?;
    let reader = |(&column, style)| Reader {
        block,
        column,
        style,
        six_digits: six_digits(block, column),
        known: FxHashMap::default(),
        last_text: "",
        last_cell: Cell::Empty,
    };
    Ok(columns.iter().zip(styles).map(reader).collect())
}

/// How a column writes its dates, if it is Finam's and has six digits for each.
fn six_digits(block: &Block, column: Column) -> Option<SixDigits> {
    if column.field.kind != Kind::Date || block.find("<DATE>") != Some(column.index) {
        return None;
    }
    SixDigits::of_column(
        block
            .row_indices()
            .map(|row| block.grid.cell(row, column.index)),
    )
}
