//! Telling whether a row is the header of a new block.

use super::body::is_footnote;
use super::{Block, Shape, our_tables};
use crate::import::cells::{self, is_date, is_figure, is_nothing};
use crate::import::column::Column;
use crate::import::grid::Grid;
use crate::import::header::{self, words};
use crate::import::layouts::{self, Layout};
use crate::tables::schema::Kind;

/// A new block, which has no rows yet, and the row at which its data starts.
pub struct Start<'a> {
    pub block: Block<'a>,
    pub body_row: usize,
}

/// The block that this row heads, if any. `current` is the block that the row would otherwise be in.
pub fn block_starting_at<'a>(grid: &'a Grid, row: usize, current: &Block) -> Option<Start<'a>> {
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
    if has_figures {
        return None;
    }
    let body_row = first_body_row(grid, row);
    let header = header_with_units(grid, row, body_row);
    let shape = shape_under(&header, row, body_row, current)?;
    let block = Block::new(grid, shape, header, Some(row));
    Some(Start { block, body_row })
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
    let is_set_apart = is_first || after_blank || grid.filled(row - 1).nth(1).is_none();
    let body_is_wide = body_row < grid.len() && grid.filled(body_row).nth(1).is_some();
    let is_likely_ours = if filled == 1 {
        // One word above a wider table is its title.
        known == 1 && !body_is_wide && (is_first || after_blank)
    } else if is_set_apart {
        known > 0 && (is_first || 2 * known >= filled)
    } else {
        4 * known >= 3 * filled && !has_choice_of(current, row)
    };
    if is_likely_ours && let Some(shape) = our_tables(header, grid) {
        return Some(shape);
    }
    let heads_figures = filled > 1 && body_is_wide && grid.filled(body_row).any(is_figure);
    let ends_current = is_first || (is_set_apart && has_words_for_figures(current, row));
    if heads_figures && ends_current && !is_footnote(grid, row) {
        return Some(Shape::Unknown);
    }
    None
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
