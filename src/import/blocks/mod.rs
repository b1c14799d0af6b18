//! Finding the tables in a grid, among titles, totals and footnotes.

mod body;
mod start;

use self::start::{Start, block_starting_at};
use super::answers::Order;
use super::grid::{Grid, check_tables};
use super::header::Fit;
use super::layouts::Layout;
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
    let shape = match layouts::recognise(&grid.header, &[]) {
        Some(layout) => Shape::Layout(layout),
        None => our_tables(&grid.header, grid).unwrap_or(Shape::Unknown),
    };
    Block {
        rows: (0..grid.len() as u32).collect(),
        ..Block::new(grid, shape, grid.header.clone(), None)
    }
}

/// The tables of ours that a header holds, if any. The grid's names break a tie.
fn our_tables(header: &[String], grid: &Grid) -> Option<Shape> {
    let fits = header::recognise(header, &format!("{} {}", grid.source, grid.name));
    if fits.is_empty() {
        return None;
    }
    Some(Shape::Tables(fits))
}
