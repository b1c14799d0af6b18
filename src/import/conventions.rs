//! A column's decimal mark and day order. They are decided for the whole column, never for one cell.

use super::answers::{Mark, Order, choose};
use super::blocks::{Block, Shape};
use super::cells::Style;
use super::cells::date::{Day, OrderEvidence};
use super::cells::number::{Evidence, Written};
use super::column::Column;
use super::grid::Separator;
use super::{Note, Reading, Stop, cells};
use crate::diagnostics::{Issue, Place};
use crate::model::settings::Parameter;
use crate::tables::schema::Kind;

const DECIMAL: &str = "import.decimal";
const DATE_ORDER: &str = "import.date_order";

/// One of two ways to write a value.
trait Convention: Copy + PartialEq {
    /// The one that is taken where nothing speaks against it.
    const USUAL: Self;
    const OTHER: Self;
}

impl Convention for Mark {
    const USUAL: Self = Self::Point;
    const OTHER: Self = Self::Comma;
}

impl Convention for Order {
    const USUAL: Self = Self::DayFirst;
    const OTHER: Self = Self::MonthFirst;
}

/// How many cells follow each of two conventions.
#[derive(Clone, Copy, Debug, Default)]
struct Votes {
    usual: usize,
    other: usize,
}

impl Votes {
    fn add<T: Convention>(&mut self, convention: T) {
        if convention == T::USUAL {
            self.usual += 1;
        } else {
            self.other += 1;
        }
    }

    fn is_empty(self) -> bool {
        self.usual == 0 && self.other == 0
    }

    fn unanimous<T: Convention>(self) -> Option<T> {
        match (self.usual, self.other) {
            (1.., 0) => Some(T::USUAL),
            (0, 1..) => Some(T::OTHER),
            _ => None,
        }
    }

    fn majority<T: Convention>(self) -> T {
        if self.other > self.usual {
            T::OTHER
        } else {
            T::USUAL
        }
    }
}

/// What the cells of one column show.
#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    /// The cells that can be read in only one way.
    sure: Votes,
    /// The first row whose cell can be read in either way.
    doubtful_row: Option<usize>,
    /// The marks in the numbers that can be read in either way.
    doubtful_marks: Votes,
    has_spaced_thousands: bool,
}

/// How each column writes its values, or a question about the first column that nothing settles.
pub async fn styles(
    block: &Block<'_>,
    columns: &[Column],
    reading: &mut Reading<'_>,
) -> Result<Vec<Style>, Stop> {
    let mut tallies = vec![Tally::default(); columns.len()];
    for (count, row) in block.row_indices().enumerate() {
        reading.pace.every(512, count, block.rows.len()).await;
        for (column, tally) in columns.iter().zip(&mut tallies) {
            if column.field.kind == Kind::Date {
                tally.observe_date(block, row, column);
            } else if cells::is_numeric(column.field) {
                tally.observe_number(block, row, column);
            }
        }
    }
    let mut all_dates = Votes::default();
    let mut all_numbers = Votes::default();
    for (column, tally) in columns.iter().zip(&tallies) {
        let all = if column.field.kind == Kind::Date {
            &mut all_dates
        } else {
            &mut all_numbers
        };
        all.usual += tally.sure.usual;
        all.other += tally.sure.other;
    }
    let table_order = all_dates.unanimous().or(block.order);
    let table_mark = all_numbers.unanimous();
    let mut styles = Vec::with_capacity(columns.len());
    for (column, tally) in columns.iter().zip(&tallies) {
        let mut style = Style {
            epoch_1904: block.grid.epoch_1904,
            heading: column.heading,
            ..Style::default()
        };
        if column.field.kind == Kind::Date {
            style.order = date_order(block, column, tally, table_order, reading)?;
        } else {
            style.mark = decimal_mark(block, column, tally, table_mark, reading)?;
        }
        styles.push(style);
    }
    Ok(styles)
}

impl Tally {
    fn observe_date(&mut self, block: &Block, row: usize, column: &Column) {
        let text = block.grid.cell(row, column.index);
        // Only a slash or a dash after the first or second digit leaves the order open.
        if !text
            .bytes()
            .take(4)
            .any(|byte| byte == b'/' || byte == b'-')
        {
            return;
        }
        match Day::parse(cells::unguarded(text)).map(Day::evidence) {
            Some(OrderEvidence::Sure(order)) => self.sure.add(order),
            Some(OrderEvidence::Doubtful) => self.note_doubt(row),
            Some(OrderEvidence::Nothing) | None => {}
        }
    }

    fn observe_number(&mut self, block: &Block, row: usize, column: &Column) {
        let (text, is_stored_number) = block.grid.typed_cell(row, column.index);
        if is_stored_number {
            return;
        }
        let Some(number) = Written::parse(cells::unguarded(text)) else {
            return;
        };
        match number.evidence() {
            Evidence::Sure(mark) => self.sure.add(mark),
            Evidence::Doubtful(mark) if has_no_thousands(block, column) => self.sure.add(mark),
            Evidence::Doubtful(mark) => {
                self.doubtful_marks.add(mark);
                self.note_doubt(row);
            }
            Evidence::Spaced => self.has_spaced_thousands = true,
            Evidence::Nothing => {}
        }
    }

    fn note_doubt(&mut self, row: usize) {
        self.doubtful_row.get_or_insert(row);
    }
}

fn has_no_thousands(block: &Block, column: &Column) -> bool {
    let is_ungrouped = matches!(block.shape, Shape::Layout(layout) if layout.is_ungrouped());
    is_ungrouped || cells::is_small(column.field)
}

/// The convention that the column's own cells agree on, or else the user's answer.
fn known_convention<T: Convention + Parameter>(
    setting: &str,
    block: &Block,
    column: &Column,
    tally: &Tally,
    reading: &Reading,
) -> Option<T> {
    let answer = || {
        reading.answer(
            setting,
            &block.grid.source,
            Some(&block.header(column.index)),
        )
    };
    tally.sure.unanimous().or_else(answer)
}

fn date_order(
    block: &Block,
    column: &Column,
    tally: &Tally,
    table_order: Option<Order>,
    reading: &Reading,
) -> Result<Order, Stop> {
    if let Some(order) = known_convention(DATE_ORDER, block, column, tally, reading) {
        return Ok(order);
    }
    let Some(row) = tally.doubtful_row else {
        return Ok(tally.sure.majority());
    };
    if let Some(order) = table_order {
        return Ok(order);
    }
    let text = block.grid.cell(row, column.index).to_owned();
    let place = cell_place(block, row, column);
    let options = [Order::DayFirst, Order::MonthFirst];
    Err(choose(
        DATE_ORDER,
        options,
        Note::WhichDateOrder { text },
        place,
    ))
}

fn decimal_mark(
    block: &Block,
    column: &Column,
    tally: &Tally,
    table_mark: Option<Mark>,
    reading: &mut Reading,
) -> Result<Mark, Stop> {
    if let Some(mark) = known_convention(DECIMAL, block, column, tally, reading) {
        return Ok(mark);
    }
    let Some(row) = tally.doubtful_row else {
        return Ok(tally.sure.majority());
    };
    let text = block.grid.cell(row, column.index).to_owned();
    let place = cell_place(block, row, column);
    if tally.sure.is_empty()
        && let Some(written) = tally.doubtful_marks.unanimous()
    {
        let is_price = column.field.kind == Kind::Percent;
        let separator = block.grid.line(row).separator;
        let has_commas = separator == Some(Separator::Byte(b','));
        let has_semicolons = separator == Some(Separator::Byte(b';'));
        let file_suggests_decimal = match written {
            Mark::Point => is_price || (table_mark.is_none() && has_commas),
            Mark::Comma => is_price && table_mark.is_none() && has_semicolons,
        };
        if tally.has_spaced_thousands || table_mark == Some(written) || file_suggests_decimal {
            return Ok(written);
        }
        // The table's other columns have decimal points, so this column's commas part thousands.
        if table_mark == Some(Mark::Point) && !is_price && !has_semicolons {
            reading.remark(Issue::note(Note::CommaPartsThousands { text }).at(place));
            return Ok(Mark::Point);
        }
    }
    let options = [Mark::Point, Mark::Comma];
    Err(choose(
        DECIMAL,
        options,
        Note::WhichDecimalMark { text },
        place,
    ))
}

fn cell_place(block: &Block, row: usize, column: &Column) -> Place {
    Place {
        file: Some(block.grid.source.clone()),
        row: Some(block.grid.line(row).number),
        column: Some(block.header(column.index).into()),
    }
}
