//! A column's decimal mark and day order. They are decided for the whole column, never for one cell.

use rustc_hash::FxHashMap;

use super::answers::{Mark, Order, choose};
use super::blocks::{Block, Shape};
use super::cells::date::Day;
use super::cells::number::{Evidence, Written};
use super::cells::{Heading, Style};
use super::grid::Separator;
use super::{Note, Reading, Stop, cells};
use crate::diagnostics::{Issue, Place};
use crate::tables::Cell;
use crate::tables::schema::{Field, Kind};

/// A column of a block, and what it holds.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub at: usize,
    pub field: &'static Field,
    pub heading: Heading,
}

impl Column {
    pub fn new(at: usize, field: &'static Field) -> Self {
        Self {
            at,
            field,
            heading: Heading::default(),
        }
    }
}

/// How many cells speak for each of two conventions, and the first that could follow either.
#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    votes: [usize; 2],
    doubtful: Option<usize>,
    /// Which marks the doubtful numbers have.
    marks: [bool; 2],
    spaced: bool,
}

impl Tally {
    fn unanimous<T: Copy>(&self, options: [T; 2]) -> Option<T> {
        match self.votes {
            [(1..), 0] => Some(options[0]),
            [0, (1..)] => Some(options[1]),
            _ => None,
        }
    }

    fn majority<T: Copy>(&self, options: [T; 2]) -> T {
        options[usize::from(self.votes[1] > self.votes[0])]
    }
}

const MARKS: [Mark; 2] = [Mark::Point, Mark::Comma];
const ORDERS: [Order; 2] = [Order::DayFirst, Order::MonthFirst];

/// Reads the cells of one column. Equal texts share one allocation.
pub struct Reader<'a> {
    block: &'a Block<'a>,
    pub column: Column,
    style: Style,
    known: FxHashMap<&'a str, Cell>,
    last: (&'a str, Cell),
}

impl<'a> Reader<'a> {
    pub fn cell(&mut self, row: u32) -> Cell {
        let (text, typed) = self.block.grid.typed_cell(row as usize, self.column.at);
        let field = self.column.field;
        let style = if typed {
            Style {
                mark: Mark::Point,
                ..self.style
            }
        } else {
            self.style
        };
        if cells::is_numeric(field) || field.kind == Kind::Time {
            return cells::read(field, text, style);
        }
        if text != self.last.0 {
            let read = || cells::read(field, text, style);
            let cell = if field.kind == Kind::Date {
                read()
            } else {
                self.known.entry(text).or_insert_with(read).clone()
            };
            self.last = (text, cell);
        }
        self.last.1.clone()
    }
}

/// A reader for each column, or a question about the first column that nothing settles.
pub async fn readers<'a>(
    block: &'a Block<'a>,
    columns: &[Column],
    reading: &mut Reading<'_>,
) -> Result<Vec<Reader<'a>>, Stop> {
    let mut tallies = vec![Tally::default(); columns.len()];
    for (count, &row) in block.rows.iter().enumerate() {
        reading.pace.every(512, count, block.rows.len()).await;
        for (column, tally) in columns.iter().zip(&mut tallies) {
            observe(block, row as usize, column, tally);
        }
    }
    let pooled = |dates: bool| {
        let alike = columns
            .iter()
            .zip(&tallies)
            .filter(|(column, _)| (column.field.kind == Kind::Date) == dates);
        let votes = alike.fold([0, 0], |sum, (_, tally)| {
            [sum[0] + tally.votes[0], sum[1] + tally.votes[1]]
        });
        Tally {
            votes,
            ..Tally::default()
        }
    };
    let (table_mark, table_order) = (
        pooled(false).unanimous(MARKS),
        pooled(true).unanimous(ORDERS).or(block.order),
    );
    let mut readers = Vec::with_capacity(columns.len());
    for (&column, tally) in columns.iter().zip(&tallies) {
        let mut style = Style {
            epoch_1904: block.grid.epoch_1904,
            heading: column.heading,
            ..Style::default()
        };
        if column.field.kind == Kind::Date {
            style.order = order(block, column, tally, table_order, reading)?;
        } else {
            style.mark = mark(block, column, tally, table_mark, reading)?;
        }
        readers.push(Reader {
            block,
            column,
            style,
            known: FxHashMap::default(),
            last: ("", Cell::Empty),
        });
    }
    Ok(readers)
}

fn observe(block: &Block, row: usize, column: &Column, tally: &mut Tally) {
    let (text, typed) = block.grid.typed_cell(row, column.at);
    if column.field.kind == Kind::Date {
        // Only slashes and dashes after the first or second digit leave the order open.
        let open = text
            .bytes()
            .take(4)
            .any(|byte| byte == b'/' || byte == b'-');
        match open
            .then(|| Day::of(cells::unguarded(text))?.evidence())
            .flatten()
        {
            Some(Some(order)) => tally.votes[order as usize] += 1,
            Some(None) => tally.doubtful = tally.doubtful.or(Some(row)),
            None => {}
        }
    } else if cells::is_numeric(column.field) && !typed {
        let is_ungrouped = matches!(block.shape, Shape::Layout(layout) if layout.is_ungrouped());
        match Written::of(cells::unguarded(text))
            .map_or(Evidence::Nothing, |number| number.evidence())
        {
            Evidence::Sure(mark) => tally.votes[mark as usize] += 1,
            Evidence::Doubtful(mark) if cells::is_small(column.field) || is_ungrouped => {
                tally.votes[mark as usize] += 1
            }
            Evidence::Doubtful(mark) => {
                tally.marks[mark as usize] = true;
                tally.doubtful = tally.doubtful.or(Some(row));
            }
            Evidence::Spaced => tally.spaced = true,
            Evidence::Nothing => {}
        }
    }
}

fn place(block: &Block, row: usize, column: Column) -> Place {
    let row = Some(block.grid.line(row).number);
    Place {
        file: Some(block.grid.source.clone()),
        row,
        column: Some(block.header(column.at).into()),
    }
}

fn order(
    block: &Block,
    column: Column,
    tally: &Tally,
    table: Option<Order>,
    reading: &Reading,
) -> Result<Order, Stop> {
    let answer = || {
        reading.answer(
            "import.date_order",
            &block.grid.source,
            Some(&block.header(column.at)),
        )
    };
    match (tally.unanimous(ORDERS).or_else(answer), tally.doubtful) {
        (Some(order), _) => Ok(order),
        (None, None) => Ok(tally.majority(ORDERS)),
        (None, Some(row)) => table.ok_or_else(|| {
            let note = Note::WhichDateOrder {
                text: block.grid.cell(row, column.at).to_owned(),
            };
            choose("import.date_order", ORDERS, note, place(block, row, column))
        }),
    }
}

fn mark(
    block: &Block,
    column: Column,
    tally: &Tally,
    table: Option<Mark>,
    reading: &mut Reading,
) -> Result<Mark, Stop> {
    let answer = || {
        reading.answer(
            "import.decimal",
            &block.grid.source,
            Some(&block.header(column.at)),
        )
    };
    let row = match (tally.unanimous(MARKS).or_else(answer), tally.doubtful) {
        (Some(mark), _) => return Ok(mark),
        (None, None) => return Ok(tally.majority(MARKS)),
        (None, Some(row)) => row,
    };
    let (text, place) = (
        block.grid.cell(row, column.at).to_owned(),
        place(block, row, column),
    );
    let separator = block.grid.line(row).separator;
    let is_price = column.field.kind == Kind::Percent;
    match (tally.votes, tally.marks, table) {
        ([0, 0], [true, false], _) if tally.spaced || is_price => Ok(Mark::Point),
        ([0, 0], [true, false], Some(Mark::Point)) => Ok(Mark::Point),
        ([0, 0], [true, false], None) if separator == Some(Separator::Byte(b',')) => {
            Ok(Mark::Point)
        }
        ([0, 0], [false, true], _) if tally.spaced => Ok(Mark::Comma),
        ([0, 0], [false, true], Some(Mark::Comma)) => Ok(Mark::Comma),
        ([0, 0], [false, true], None) if is_price && separator == Some(Separator::Byte(b';')) => {
            Ok(Mark::Comma)
        }
        ([0, 0], [false, true], Some(Mark::Point))
            if !is_price && separator != Some(Separator::Byte(b';')) =>
        {
            reading.remark(Issue::note(Note::CommaPartsThousands { text }).at(place));
            Ok(Mark::Point)
        }
        _ => Err(choose(
            "import.decimal",
            MARKS,
            Note::WhichDecimalMark { text },
            place,
        )),
    }
}
