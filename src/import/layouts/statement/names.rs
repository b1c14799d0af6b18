//! Which of a statement's rows hold a security, and what that security is called.

use std::collections::BTreeMap;

use super::Statement;
use super::vocabulary::PLACE;
use crate::import::blocks::{Block, says_part, says_total};
use crate::import::cells::{self, Style, is_figure, is_nothing, isin};
use crate::import::header::words::Phrase;
use crate::tables::Cell;
use crate::tables::schema::POSITIONS;
use crate::tables::schema::positions::ID;

/// Reads a cell as the text of a name.
pub fn text_cell(text: &str) -> Cell {
    match POSITIONS.field(ID) {
        Some(field) => cells::read(field, text, Style::default()),
        None => Cell::Empty,
    }
}

/// Finds each row's security, whose ISIN may be in the row, in a heading above it or in the next row.
pub struct Names<'a> {
    block: &'a Block<'a>,
    statement: Statement,
    /// The rows that have an ISIN and no figures, with that ISIN.
    lone_isins: BTreeMap<usize, &'a str>,
    /// Whether such rows stand above the rows that they name.
    are_headings: bool,
}

impl<'a> Names<'a> {
    pub fn new(block: &'a Block<'a>, statement: Statement) -> Self {
        let grid = block.grid;
        let first = block.header_row.map_or(0, |row| row + 1);
        let end = block
            .row_indices()
            .last()
            .map_or(0, |row| grid.len().min(row + 2));
        let lone_isin = |row: usize| {
            if grid.filled(row).any(is_figure) {
                return None;
            }
            Some((row, grid.filled(row).find_map(isin::find)?))
        };
        let lone_isins: BTreeMap<usize, &str> = (first..end).filter_map(lone_isin).collect();
        let first_quantity = block
            .row_indices()
            .find(|&row| is_figure(grid.cell(row, statement.quantity)));
        let are_headings = lone_isins
            .keys()
            .next()
            .is_some_and(|&row| Some(row) < first_quantity);
        Self {
            block,
            statement,
            lone_isins,
            are_headings,
        }
    }

    /// Whether a row is about a holding. One with an ISIN and figures is, even if it has no quantity.
    pub fn is_holding(&self, row: usize) -> bool {
        let grid = self.block.grid;
        let has_isin = isin::find(grid.cell(row, self.statement.id)).is_some();
        let has_quantity = !grid.cell(row, self.statement.quantity).is_empty();
        if grid.filled(row).any(says_part)
            || self.is_subtotal_of_isin(row)
            || self.numbers_columns(row)
        {
            return false;
        }
        if has_isin && !grid.is_carried(row, self.statement.id) {
            return has_quantity || !self.lone_isins.contains_key(&row);
        }
        let is_heading = grid.filled(row).nth(1).is_none() && !grid.filled(row).any(is_figure);
        has_quantity && !is_heading && !grid.filled(row).any(says_total)
    }

    /// Whether a row is the first, and has small numbers for both the security and its quantity.
    fn numbers_columns(&self, row: usize) -> bool {
        let is_small = |index: usize| self.block.grid.cell(row, index).parse::<u8>().is_ok();
        let next_has_isin = || {
            self.block.row_indices().nth(1).is_some_and(|next| {
                isin::find(self.block.grid.cell(next, self.statement.id)).is_some()
            })
        };
        self.block.row_indices().next() == Some(row)
            && is_small(self.statement.id)
            && is_small(self.statement.quantity)
            && next_has_isin()
    }

    /// Whether a row is a total with the ISIN of the row above. Any other may be an issuer named Total.
    fn is_subtotal_of_isin(&self, row: usize) -> bool {
        let grid = self.block.grid;
        let isin_in = |row: usize| isin::find(grid.cell(row, self.statement.id));
        let is_total = |row: usize| grid.filled(row).any(says_total);
        let is_same_security = |above: usize| !is_total(above) && isin_in(above) == isin_in(row);
        is_total(row) && row.checked_sub(1).is_some_and(is_same_security)
    }

    pub fn id(&self, row: usize) -> Cell {
        let grid = self.block.grid;
        let own = grid.cell(row, self.statement.id);
        let beside = if self.are_headings {
            self.heading_isin(row)
        } else {
            self.lone_isins.get(&(row + 1)).copied()
        };
        if let Some(isin) = isin::find(own)
            .or(beside)
            .or_else(|| self.continued_isin(row))
        {
            return Cell::Text(isin.into());
        }
        // A security with no code goes by its name, so that it is reported and not lost.
        text_cell(self.name(row))
    }

    /// The ISIN of the row above, if this row only names another place where that security is kept.
    fn continued_isin(&self, row: usize) -> Option<&'a str> {
        const MOST_PLACES: usize = 20;
        let grid = self.block.grid;
        let is_place = |index: usize| Phrase::new(&self.block.header(index)).says(&PLACE);
        let continues = |row: usize| {
            let is_text = |&index: &usize| {
                let text = grid.cell(row, index);
                !is_nothing(text) && !is_figure(text)
            };
            let mut texts = (0..grid.width(row)).filter(is_text).peekable();
            texts.peek().is_some() && texts.all(is_place)
        };
        let first = (0..=row)
            .rev()
            .take(MOST_PLACES)
            .find(|&row| !continues(row))?;
        isin::find(grid.cell(first, self.statement.id))
    }

    /// The ISIN of the heading above, which names the first row under it and rows of the same name.
    fn heading_isin(&self, row: usize) -> Option<&'a str> {
        let (&heading, &isin) = self.lone_isins.range(..row).next_back()?;
        let has_quantity = |&below: &usize| {
            !self
                .block
                .grid
                .cell(below, self.statement.quantity)
                .is_empty()
        };
        let first = (heading + 1..row).find(has_quantity).unwrap_or(row);
        if self.name(first) != self.name(row) {
            return None;
        }
        Some(isin)
    }

    fn name(&self, row: usize) -> &'a str {
        let grid = self.block.grid;
        let own = grid.cell(row, self.statement.id);
        if !is_nothing(own) {
            return own;
        }
        let is_name = |text: &&str| !is_nothing(text) && !is_figure(text);
        grid.filled(row).find(is_name).unwrap_or_default()
    }
}
