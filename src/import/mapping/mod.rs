//! What the columns hold where no header says: a guess from the cells, or the user's own answer.

mod columns;
mod question;
mod rows;

pub use columns::{fits_from_answer, mappable_fields, names_headers_of};
pub use question::{Guess, SheetRow, Worksheet, ask_columns, table_end, with_worksheets};
pub use rows::{RowRange, answer_with_rows, chooses_rows, take_chosen_rows};

use super::blocks::Block;
use super::cells::number::Written;
use super::cells::units::{Conversion, Heading};
use super::cells::{is_date, is_figure, isin};
use super::column::Column;
use super::header::{self, Fit, words};
use crate::tables::schema::{FLOWS, Field, Kind, POSITIONS, flows};

/// The setting that says what a file's columns hold.
pub const SETTING: &str = "import.columns";
/// How many rows are looked at to guess what a column holds.
const SAMPLE_ROWS: usize = 100;

/// Recognises rows of a date and an amount, in either order.
pub fn bare_flows(block: &Block) -> Option<Fit> {
    let grid = block.grid;
    let sample = || block.row_indices().take(SAMPLE_ROWS);
    let count = |index: usize, test: fn(&str) -> bool| {
        sample().filter(|&row| test(grid.cell(row, index))).count()
    };
    let mostly = |index: usize, test: fn(&str) -> bool| 2 * count(index, test) > sample().count();
    let width = sample().map(|row| grid.width(row)).max()?;
    let filled: Vec<usize> = (0..width)
        .filter(|&index| count(index, |text| !text.is_empty()) > 0)
        .collect();
    let [left, right] = filled[..] else {
        return None;
    };
    let date = if mostly(left, is_date) || mostly(left, is_date_serial) {
        left
    } else if mostly(right, is_date) {
        right
    } else {
        return None;
    };
    let amount = if date == left { right } else { left };
    let has_numbers = count(amount, |text| Written::parse(text).is_some()) > 0;
    let has_dates = mostly(amount, |text| text.contains(['-', '/']) && is_date(text));
    if !has_numbers || has_dates {
        return None;
    }
    let mut columns = vec![
        Column::new(date, FLOWS.field(flows::DATE)?),
        Column::new(amount, FLOWS.field(flows::AMOUNT)?),
    ];
    columns.sort_by_key(|column| column.index);
    Some(Fit::new(&FLOWS, columns))
}

/// Whether the text is a spreadsheet's number for a day of the years 2000 to 2099.
fn is_date_serial(text: &str) -> bool {
    text.len() == 5 && ("36526".."73051").contains(&text) && is_figure(text)
}

/// The units at the end of an unknown header such as “Вес, тыс. руб.”, if the field can take them.
pub fn closing_units(header: &str, field: &Field) -> Heading {
    let words = words::words(header);
    let units = (1..words.len()).find_map(|start| words::heading(&words[start..]));
    match units {
        Some(heading)
            if field.kind != Kind::Text && Conversion::find(field, heading.unit).is_some() =>
        {
            heading
        }
        _ => Heading::default(),
    }
}

/// The best guess at an unknown block, for the user to correct.
pub fn nearest_fit(block: &Block) -> Fit {
    let by_header = header::nearest(&block.header, &block.grid.source);
    if by_header.columns.len() >= 2 {
        return by_header;
    }
    bare_flows(block).unwrap_or(by_header)
}

/// The best guess at a statement's columns, which is only the one that has ISINs.
pub fn nearest_positions(block: &Block) -> Fit {
    let mut rows = block.row_indices().take(SAMPLE_ROWS);
    let index = rows.find_map(|row| {
        block
            .grid
            .row(row)
            .position(|text| isin::find(text).is_some())
    });
    let id = index
        .zip(POSITIONS.id_field())
        .map(|(index, field)| Column::new(index, field));
    Fit::new(&POSITIONS, Vec::from_iter(id))
}
