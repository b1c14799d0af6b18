//! What the columns hold where no header says: a guess from the cells, or the user's own answer.

use super::blocks::Block;
use super::cells::number::Written;
use super::cells::units::{Conversion, Heading};
use super::cells::{is_date, is_figure, isin};
use super::column::Column;
use super::header::{Fit, words};
use super::{Note, Question, Stop, header};
use crate::diagnostics::Issue;
use crate::methods::table_named;
use crate::tables::schema::{FLOWS, Field, Kind, POSITIONS, flows};

const PREVIEW_ROWS: usize = 8;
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

/// Reads the user's own account of a header, as `table:field,,field` or `table:field=column`.
pub fn fit_from_answer(block: &Block, answer: &str) -> Result<Fit, Stop> {
    let wrong = |name: &str| {
        let name = name.to_owned();
        ask_columns(block, Note::BadMapping { name }, &nearest_fit(block))
    };
    let (table_name, field_names) = answer.split_once(':').unwrap_or((answer, ""));
    let table = table_named(table_name.trim()).ok_or_else(|| wrong(table_name))?;
    let mut fit = Fit::new(table, Vec::new());
    for Named { name, column } in named_columns(field_names) {
        let index = column_index(block, &column).ok_or_else(|| wrong(&column))?;
        let field = table.field_from_input(name).ok_or_else(|| wrong(name))?;
        if fit.has(field) {
            return Err(wrong(name));
        }
        let heading = closing_units(&block.header(index), field);
        fit.columns.push(Column {
            index,
            field,
            heading,
        });
    }
    if fit.columns.is_empty() {
        return Err(wrong(answer));
    }
    fit.columns.sort_by_key(|column| column.index);
    Ok(fit)
}

/// One of our columns, and the header or the number of the file's column that holds it.
struct Named<'a> {
    name: &'a str,
    column: String,
}

fn named_columns(list: &str) -> Vec<Named<'_>> {
    let is_in_order = !list.contains('=');
    let mut all: Vec<Named> = Vec::new();
    for (index, piece) in list.split(',').enumerate() {
        if let Some((name, column)) = piece.split_once('=') {
            all.push(Named {
                name: name.trim(),
                column: column.to_owned(),
            });
        } else if !is_in_order && let Some(last) = all.last_mut() {
            // The comma was part of a header, as in “Цена, %”.
            last.column = format!("{},{piece}", last.column);
        } else if !piece.trim().is_empty() {
            all.push(Named {
                name: piece.trim(),
                column: (index + 1).to_string(),
            });
        }
    }
    all
}

/// The index of the column with this number, from 1, or of the only one with this header.
fn column_index(block: &Block, column: &str) -> Option<usize> {
    if let Ok(number) = column.trim().parse::<usize>() {
        return number.checked_sub(1);
    }
    let mut headed =
        (0..block.header.len()).filter(|&index| words::is_among(&block.header[index], &[column]));
    match (headed.next(), headed.next()) {
        (Some(index), None) => Some(index),
        _ => None,
    }
}

/// Whether an answer names columns by their headers, and the block has them all.
pub fn names_headers_of(block: &Block, answer: &str) -> bool {
    let (_, list) = answer.split_once(':').unwrap_or_default();
    let mut named = named_columns(list);
    named.retain(|named| named.column.trim().parse::<usize>().is_err());
    !named.is_empty()
        && named
            .iter()
            .all(|named| column_index(block, &named.column).is_some())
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

/// Asks what the columns hold, starting from `fit`.
pub fn ask_columns(block: &Block, note: Note, fit: &Fit) -> Stop {
    let grid = block.grid;
    let rows = || block.row_indices().take(PREVIEW_ROWS);
    let widest_row = rows().map(|row| grid.width(row)).max().unwrap_or(0);
    let width = widest_row.max(block.header.len());
    let cells_of = |row| {
        (0..width)
            .map(|index| grid.cell(row, index).to_owned())
            .collect()
    };
    let field_of = |index| {
        let column = fit.columns.iter().find(|column| column.index == index)?;
        Some(column.field)
    };
    let question = Question::Mapping {
        key: format!("import.columns:{}", grid.source),
        header: (0..width).map(|index| block.header(index)).collect(),
        preview: rows().map(cells_of).collect(),
        table: fit.table,
        fields: (0..width).map(field_of).collect(),
    };
    Stop::Ask(Issue::error(note).at(block.header_place()), question)
}
