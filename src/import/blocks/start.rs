//! Telling whether a row is the header of a new block.

use super::band::Band;
use super::body::{is_dated_title, is_footnote, says_total};
use super::joined::join;
use super::{Block, Shape, our_tables, statement_or_ours};
use crate::import::cells::{self, is_date, is_figure, is_nothing, isin};
use crate::import::column::Column;
use crate::import::grid::Grid;
use crate::import::header::{self, words};
use crate::import::layouts::{self, Layout, Statement};
use crate::tables::schema::Kind;

/// The most rows that a header takes, besides its columns' numbers.
const TALLEST_HEADER: usize = 3;

/// A new block, which has no rows yet, and the row at which its data starts.
pub struct Start<'a> {
    pub block: Block<'a>,
    pub body_row: usize,
}

/// The block that this row heads, if any. `current` is the block that the row would otherwise be in.
pub fn block_starting_at<'a>(grid: &'a Grid, row: usize, current: &Block) -> Option<Start<'a>> {
    let mut start = header_at(grid, row, current)?;
    let may_be_numbered = !matches!(
        start.block.shape,
        Shape::Layout(Layout::Tenors | Layout::Quarters)
    );
    if may_be_numbered
        && start.body_row < grid.len()
        && start.block.band().numbers_columns(start.body_row)
    {
        start.body_row += 1;
    }
    start.block.header_height = start.body_row - row;
    Some(start)
}

fn header_at<'a>(grid: &'a Grid, row: usize, current: &Block) -> Option<Start<'a>> {
    // Most rows of data have a date, and no header has.
    if grid.row(row).any(looks_like_date) {
        return None;
    }
    let has_figures = grid.filled(row).any(is_figure);
    if has_figures && !layouts::may_head_figures(grid.filled(row)) {
        return None;
    }
    if let Some(start) = outside_layout(grid, row, has_figures) {
        return Some(start);
    }
    if has_figures || continues(current, row) {
        return None;
    }
    if let Some(start) = header_of_several_rows(grid, row, current) {
        return Some(start);
    }
    let body_row = first_body_row(grid, row);
    let header = header_with_units(grid, row, body_row);
    let shape = shape_under(&header, row, body_row, current)?;
    let block = Block::new(grid, shape, header, Some(row));
    Some(Start { block, body_row })
}

/// Whether a row only repeats the current block's header after a page break.
///
/// Under a title or a blank row, the same header may start another security's table.
fn continues(current: &Block, row: usize) -> bool {
    let grid = current.grid;
    let starts_header = |first: usize| grid.filled(first).eq(grid.filled(row));
    let starts_anew = current.header_row.is_some_and(starts_header) && is_set_apart(current, row);
    !starts_anew && current.repeats_header(row)
}

fn is_set_apart(current: &Block, row: usize) -> bool {
    let grid = current.grid;
    current.header_row.is_none()
        || grid.line(row).after_blank
        || grid.filled(row - 1).nth(1).is_none()
        || is_dated_title(&Band::whole(grid), row - 1)
}

/// Joins this row to those under it, if together they are a better header than any of them apart.
fn header_of_several_rows<'a>(grid: &'a Grid, row: usize, current: &Block) -> Option<Start<'a>> {
    let mut band = Band::whole(grid);
    if end_of_words(&band, row).is_none() {
        // The figures in the next row may be those of another table, to the right.
        band.columns.end = first_gap(grid, row)?;
    }
    let body_row = end_of_words(&band, row)?;
    // One cell above the first column is a title.
    let first_filled = |row| grid.row(row).position(|cell| !cell.is_empty());
    if band.filled(row).nth(1).is_none() && first_filled(row) <= first_filled(row + 1) {
        return None;
    }
    let joined = join(grid, row..body_row);
    let start = |shape, header| {
        Some(Start {
            block: Block::new(grid, shape, header, Some(row)),
            body_row,
        })
    };
    let is_whole = band.columns.end >= joined.full.len();
    if is_whole && layouts::is_deposit_rates(&joined.full) {
        return start(Shape::Layout(Layout::DepositRates), joined.full);
    }
    let shape = statement_or_ours(&joined.full, &joined.names, grid, body_row)?;
    let Shape::Tables(fits) = &shape else {
        return if is_whole {
            start(shape, joined.full)
        } else {
            None
        };
    };
    let used = header::count_used(&joined.names, fits);
    let used_by = |rows| {
        let names = join(grid, rows).names;
        header::count_used(&names, &our_tables(&names, grid))
    };
    let last = body_row - 1;
    let used_without_last = used_by(row..last);
    let leaves_first_column = first_filled(row)
        .is_some_and(|index| grid.cell(last, index).is_empty() || grid.is_carried(last, index));
    let is_units = first_body_row(grid, last - 1) > last;
    let needs_last = used > used_without_last
        || (is_whole && used == used_without_last && leaves_first_column && !is_units);
    let needs_first =
        used != used_by(row + 1..body_row) || used_by(row..row + 1) > 0 || leaves_first_column;
    let filled = joined.names.iter().filter(|name| !name.is_empty()).count();
    if needs_last && needs_first && (is_set_apart(current, row) || 2 * used >= filled) {
        return start(shape, joined.names);
    }
    None
}

/// The first column, past the start of a header, that is blank in this row and the next.
fn first_gap(grid: &Grid, row: usize) -> Option<usize> {
    if row + 1 >= grid.len() {
        return None;
    }
    let start = grid.row(row).position(|cell| !cell.is_empty())?;
    let is_blank =
        |&index: &usize| grid.cell(row, index).is_empty() && grid.cell(row + 1, index).is_empty();
    (start..grid.width(row)).find(is_blank)
}

/// The row after those that may be the rest of this row's header, if there are any and figures follow.
fn end_of_words(band: &Band, row: usize) -> Option<usize> {
    let grid = band.grid;
    let may_be_header = |&next: &usize| {
        let cells = grid.row(next).take(band.columns.end);
        let has_several = cells.filter(|cell| !cell.is_empty()).count() > 1;
        has_several && !grid.line(next).after_blank && !band.filled(next).any(is_figure)
    };
    let below = row + 1..grid.len().min(row + TALLEST_HEADER);
    let end = below.take_while(may_be_header).last()? + 1;
    if !figures_follow(grid, end) {
        return None;
    }
    Some(end)
}

/// Whether a table's figures start at this row, or after a section's heading or two.
fn figures_follow(grid: &Grid, body_row: usize) -> bool {
    let mut rows = body_row..grid.len().min(body_row + 3);
    let first_wide = rows.find(|&row| grid.filled(row).nth(1).is_some());
    first_wide.is_some_and(|row| grid.filled(row).any(is_figure))
}

/// Knows the two commonest forms by their separators alone, which is much quicker than parsing.
fn looks_like_date(text: &str) -> bool {
    match text.as_bytes() {
        [b'1' | b'2', _, _, _, b'-', _, _, b'-', ..] => true,
        [b'0'..=b'3', _, b'.', _, _, b'.', ..] => true,
        [b'0'..=b'9', ..] => is_date(text),
        _ => false,
    }
}

fn outside_layout(grid: &Grid, row: usize, has_figures: bool) -> Option<Start<'_>> {
    let above: Vec<&str> = if row > 0 && has_figures {
        grid.row(row - 1).collect()
    } else {
        Vec::new()
    };
    let header: Vec<String> = grid.row(row).map(str::to_owned).collect();
    let layout = layouts::recognise(&header, &above)?;
    let body_row = if matches!(layout, Layout::Vendor(_)) {
        first_body_row(grid, row)
    } else {
        row + 1
    };
    let block = Block::new(grid, Shape::Layout(layout), header, Some(row));
    Some(Start { block, body_row })
}

/// What a row of words heads: our tables, an unknown table, or nothing.
fn shape_under(header: &[String], row: usize, body_row: usize, current: &Block) -> Option<Shape> {
    let grid = current.grid;
    let filled = grid.filled(row).count();
    let known = header::count_known(grid.filled(row));
    let is_first = current.header_row.is_none();
    let after_blank = grid.line(row).after_blank;
    let is_set_apart = is_set_apart(current, row);
    let body_is_wide = body_row < grid.len() && grid.filled(body_row).nth(1).is_some();
    let is_likely_ours = if filled == 1 {
        // One word above a wider table is its title.
        known == 1 && !body_is_wide && (is_first || after_blank)
    } else if is_set_apart {
        known > 0 && (is_first || 2 * known >= filled)
    } else {
        4 * known >= 3 * filled && !has_choice_of(current, row)
    };
    if is_likely_ours || layouts::names_quantity(header) {
        match statement_or_ours(header, header, grid, body_row) {
            Some(Shape::Tables(_)) if !is_likely_ours => {
                // Too few of its headers are ours, but its ISINs and quantities may speak for it.
                if let Some(statement) = Statement::find(header, &[], grid, body_row)
                    && is_set_apart
                {
                    return Some(Shape::Layout(Layout::Statement(statement)));
                }
            }
            Some(shape) => return Some(shape),
            None => {}
        }
    }
    if ends_statement(current, row) {
        return Some(Shape::Unknown);
    }
    let figures_are_next = body_is_wide && grid.filled(body_row).any(is_figure);
    let heads_figures =
        (filled > 1 && figures_are_next) || (filled > 2 && figures_follow(grid, body_row));
    let ends_current = is_first || (is_set_apart && has_words_for_figures(current, row));
    if heads_figures && ends_current && !is_footnote(&Band::whole(grid), row) {
        return Some(Shape::Unknown);
    }
    None
}

/// Whether a row of words heads whatever follows a statement of holdings, which may have no figures.
fn ends_statement(current: &Block, row: usize) -> bool {
    let cells = || current.grid.filled(row);
    matches!(current.shape, Shape::Layout(Layout::Statement(_)))
        && cells().filter(|text| !is_nothing(text)).count() > 2
        && !cells().next().is_some_and(says_total)
        && !cells().any(|text| isin::find(text).is_some())
}

/// Whether a row of words has a value that one of the block's columns of choices allows.
fn has_choice_of(block: &Block, row: usize) -> bool {
    let holds_choice = |column: &Column| {
        let text = block.grid.cell(row, column.index);
        cells::choice(column.field.kind.choices(), text).is_some()
    };
    block
        .first_fit()
        .is_some_and(|fit| fit.columns.iter().any(holds_choice))
}

/// Whether a row of words has any of them where the block has its numbers and dates.
fn has_words_for_figures(block: &Block, row: usize) -> bool {
    let Some(fit) = block.first_fit() else {
        return true;
    };
    fit.columns
        .iter()
        .filter(|column| cells::is_numeric(column.field) || column.field.kind == Kind::Date)
        .any(|column| !is_nothing(block.grid.cell(row, column.index)))
}

/// The row after the header, or after the row of units if the header has one.
fn first_body_row(grid: &Grid, header_row: usize) -> usize {
    let next = header_row + 1;
    let is_unit = |text: &str| text.len() < 40 && words::heading(&words::words(text)).is_some();
    let has_units = next < grid.len()
        && grid.filled(next).all(is_unit)
        && (grid.cell(next, 0).is_empty() || grid.filled(next).count() > 1);
    if has_units { next + 1 } else { next }
}

/// A row's cells as headers, with the units that the next row or the first values give them.
fn header_with_units(grid: &Grid, row: usize, body_row: usize) -> Vec<String> {
    let has_units_row = body_row > row + 1;
    let mut header: Vec<String> = grid.row(row).map(str::to_owned).collect();
    for (index, cell) in header.iter_mut().enumerate() {
        if cell.is_empty() {
            continue;
        }
        let first_value = (body_row..grid.len().min(body_row + 20))
            .map(|row| grid.cell(row, index))
            .find(|text| !is_nothing(text));
        let holds_percents = first_value.is_some_and(|text| text.ends_with('%'));
        if has_units_row && !is_nothing(grid.cell(row + 1, index)) {
            *cell = format!("{cell}, {}", grid.cell(row + 1, index));
        } else if holds_percents && words::is_among(cell, &["coupon", "купон"]) {
            *cell += ", %";
        }
    }
    header
}
