//! Finding the tables in a grid, among titles, totals and footnotes.

mod band;
mod body;
mod chosen;
mod joined;
mod start;

use std::ops::Range;

pub use body::{says_part, says_total};

use self::band::Band;
use self::start::{Start, block_starting_at};
use super::answers::Order;
use super::grid::{Grid, check_tables};
use super::header::Fit;
use super::layouts::{Layout, Statement};
use super::{Stop, header, layouts};
use crate::diagnostics::Place;
use crate::model::Text;
use crate::pace::Pace;

/// What a block was recognised as.
#[derive(Clone, Debug)]
pub enum Shape {
    Tables(Vec<Fit>),
    Layout(Layout),
    Unknown,
}

/// One header and its rows.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    pub grid: &'a Grid,
    pub shape: Shape,
    /// Empty if the rows have none.
    pub header: Vec<String>,
    pub header_row: Option<usize>,
    /// How many rows the header takes, with its units and its columns' numbers.
    header_height: usize,
    /// The columns that are its own, and not those of a table beside it.
    columns: Range<usize>,
    /// The lines of text above the header.
    pub title: Vec<&'a str>,
    /// Its data, as rows of the grid.
    pub rows: Vec<u32>,
    /// The totals and remarks among its rows.
    pub skipped: Vec<u32>,
    /// The order of day and month, if the layout fixes it.
    pub order: Option<Order>,
    /// Whether the user said what its columns hold.
    pub is_mapped: bool,
}

impl<'a> Block<'a> {
    fn new(grid: &'a Grid, shape: Shape, header: Vec<String>, header_row: Option<usize>) -> Self {
        Self {
            grid,
            columns: own_columns(&header, &shape),
            header_height: 1,
            shape,
            header,
            header_row,
            title: Vec::new(),
            rows: Vec::new(),
            skipped: Vec::new(),
            order: None,
            is_mapped: false,
        }
    }

    /// Gives a block that has no header one that was told from its cells.
    pub fn head_with(&mut self, header: Vec<String>) {
        self.shape = shape_of(&header, self.grid);
        self.header = header;
    }

    /// A column's header, or its number if it has none.
    pub fn header(&self, index: usize) -> String {
        self.header
            .get(index)
            .filter(|text| !text.is_empty())
            .cloned()
            .unwrap_or_else(|| (index + 1).to_string())
    }

    /// The column with this header, in any case.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.header
            .iter()
            .position(|cell| cell.eq_ignore_ascii_case(name))
    }

    /// Whether the column with this index is read. An outside layout may read any that has a header.
    pub fn reads(&self, index: usize) -> bool {
        match &self.shape {
            Shape::Tables(fits) => header::is_used(fits, index),
            Shape::Layout(Layout::Statement(statement)) => statement.uses(index),
            Shape::Layout(_) => self.header.get(index).is_some_and(|text| !text.is_empty()),
            Shape::Unknown => false,
        }
    }

    /// The indices in the grid of its rows of data.
    pub fn row_indices(&self) -> impl Iterator<Item = usize> + Clone {
        self.rows.iter().map(|&row| row as usize)
    }

    /// Where the header is, or the first row if there is no header.
    pub fn header_place(&self) -> Place {
        let row = self.header_row.or(self.row_indices().next());
        Place {
            row: row.map(|row| self.grid.line(row).number),
            ..Place::file(&self.grid.source)
        }
    }

    /// The headers of the columns that hold something and are not used.
    pub fn ignored_headers(&self, is_used: impl Fn(usize) -> bool) -> Vec<Text> {
        let mut unused: Vec<usize> = (0..self.header.len())
            .filter(|&index| !is_used(index) && !self.header[index].is_empty())
            .collect();
        let mut empty = unused.clone();
        for row in self.row_indices() {
            let is_filled = |index: usize| !self.grid.cell(row, index).is_empty();
            let width = self.grid.width(row);
            let mut within_row = empty.iter().take_while(|&&index| index < width);
            if within_row.any(|&index| is_filled(index)) {
                empty.retain(|&index| !is_filled(index));
            }
        }
        unused.retain(|index| empty.binary_search(index).is_err());
        let header = |index: usize| self.header[index].as_str().into();
        unused.into_iter().map(header).collect()
    }

    fn band(&self) -> Band<'a> {
        Band {
            grid: self.grid,
            columns: self.columns.clone(),
        }
    }

    /// Whether a row repeats one of the header's, as at a page break.
    fn repeats_header(&self, row: usize) -> bool {
        let Some(first) = self.header_row else {
            return false;
        };
        let band = self.band();
        (first..first + self.header_height).any(|header_row| band.are_alike(header_row, row))
    }

    fn has_content(&self) -> bool {
        !self.rows.is_empty() || !matches!(self.shape, Shape::Unknown)
    }

    fn first_fit(&self) -> Option<&Fit> {
        match &self.shape {
            Shape::Tables(fits) => fits.first(),
            Shape::Layout(_) | Shape::Unknown => None,
        }
    }
}

/// The grid's blocks from top to bottom. Rows above the first header are a block with no header.
pub async fn find<'a>(grid: &'a Grid, pace: &Pace) -> Result<Vec<Block<'a>>, Stop> {
    let mut blocks = if grid.header.is_empty() {
        cut_at_headers(grid, pace).await?
    } else {
        vec![whole_grid(grid)]
    };
    blocks.retain(Block::has_content);
    Ok(blocks)
}

async fn cut_at_headers<'a>(grid: &'a Grid, pace: &Pace) -> Result<Vec<Block<'a>>, Stop> {
    let mut blocks = Vec::new();
    let mut current = Block::new(grid, Shape::Unknown, Vec::new(), None);
    let mut first_row = 0;
    let mut row = 0;
    while row < grid.len() {
        pace.every(128, row, grid.len()).await;
        let Some(Start {
            mut block,
            body_row,
        }) = block_starting_at(grid, row, &current)
        else {
            row += 1;
            continue;
        };
        block.title = current.take_rows(first_row..row, true, pace).await;
        if let Some(text) = grid.text_above(row) {
            block
                .title
                .splice(0..0, text.lines.iter().map(String::as_str));
        }
        blocks.push(std::mem::replace(&mut current, block));
        check_tables(blocks.len(), &grid.source)?;
        first_row = body_row;
        row = body_row;
    }
    current.take_rows(first_row..grid.len(), false, pace).await;
    blocks.push(current);
    Ok(blocks)
}

/// The one block of a grid whose format gives its header.
fn whole_grid(grid: &Grid) -> Block<'_> {
    let shape = shape_of(&grid.header, grid);
    Block {
        rows: (0..grid.len() as u32).collect(),
        ..Block::new(grid, shape, grid.header.clone(), None)
    }
}

/// What a grid is under a header that is not among its rows.
fn shape_of(header: &[String], grid: &Grid) -> Shape {
    match layouts::recognise(header, &[]) {
        Some(layout) => Shape::Layout(layout),
        None => statement_or_ours(header, header, grid, 0).unwrap_or(Shape::Unknown),
    }
}

/// The tables of ours that a header holds. The grid's names break a tie.
fn our_tables(header: &[String], grid: &Grid) -> Vec<Fit> {
    header::recognise(header, &format!("{} {}", grid.source, grid.name))
}

/// Recognises a statement of holdings by its `full` headers, or else our tables by their `names`.
fn statement_or_ours(
    full: &[String],
    names: &[String],
    grid: &Grid,
    body_row: usize,
) -> Option<Shape> {
    let fits = our_tables(names, grid);
    if let Some(statement) = Statement::find(full, &fits, grid, body_row) {
        return Some(Shape::Layout(Layout::Statement(statement)));
    }
    if fits.is_empty() {
        return None;
    }
    Some(Shape::Tables(fits))
}

/// The columns of the tables that were recognised, as far as a blank header on either side.
fn own_columns(header: &[String], shape: &Shape) -> Range<usize> {
    let Shape::Tables(fits) = shape else {
        return 0..usize::MAX;
    };
    let used = || (0..header.len()).filter(|&index| header::is_used(fits, index));
    let first = used().next().unwrap_or(0);
    let last = used().next_back().unwrap_or(0);
    let is_filled = |cell: &String| !cell.is_empty();
    let is_gap_before =
        |&index: &usize| header[index].is_empty() && header[..index].iter().any(is_filled);
    let is_gap_after =
        |&index: &usize| header[index].is_empty() && header[index..].iter().any(is_filled);
    let start = (0..first).rfind(is_gap_before).unwrap_or(0);
    let end = (last..header.len())
        .find(is_gap_after)
        .unwrap_or(usize::MAX);
    start..end
}
