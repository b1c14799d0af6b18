//! Finding the rows of a text file whose cells may have slipped into the wrong columns.

use super::blocks::Block;
use super::grid::{Grid, Separator};

/// How many cells a block's header and its narrowest row have.
pub struct Widths {
    header: usize,
    narrowest: usize,
}

impl Widths {
    pub fn measure(block: &Block) -> Self {
        let width = |row: usize| usize::from(block.grid.line(row).width);
        let narrowest = block.row_indices().map(width).min().unwrap_or(0);
        let header = block.header_row.map_or(narrowest, width);
        Self {
            header: header.max(block.header.len()),
            narrowest,
        }
    }

    /// The row's text, if it does not fit the header.
    ///
    /// A stray separator does that, and so does an empty cell between spaces.
    pub fn misfit(&self, block: &Block, row: usize) -> Option<String> {
        let grid = block.grid;
        let line = grid.line(row);
        let separator = line.separator?;
        let width = usize::from(line.width);
        let overflows = grid.width(row) > self.header;
        let is_misfit = match separator {
            Separator::Byte(b'\t') => false,
            Separator::Byte(b',') => {
                let is_wider = width > self.header.max(self.narrowest);
                overflows || (is_wider && may_have_cut_number(grid, row, width))
            }
            Separator::Byte(_) => overflows,
            Separator::Spaces => width != self.header,
        };
        if !is_misfit {
            return None;
        }
        let joint = match separator {
            Separator::Byte(byte) => char::from(byte),
            Separator::Spaces => ' ',
        };
        Some(grid.row(row).collect::<Vec<_>>().join(&joint.to_string()))
    }
}

/// Whether two neighbouring cells are whole numbers, as the halves around a decimal comma are.
fn may_have_cut_number(grid: &Grid, row: usize, width: usize) -> bool {
    let is_whole = |index| {
        let text = grid.cell(row, index);
        !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
    };
    (1..width).any(|index| is_whole(index - 1) && is_whole(index))
}
