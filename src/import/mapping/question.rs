//! The question of what a table's columns hold, with the sheet as it is and our best guess.

use serde::{Deserialize, Serialize};

use super::{RowRange, mappable_fields, nearest_fit, nearest_positions};
use crate::diagnostics::Issue;
use crate::import::blocks::Block;
use crate::import::grid::Grid;
use crate::import::header::{self, Fit};
use crate::import::{Note, Question, Stop};
use crate::model::Text;
use crate::tables::schema::{ID, POSITIONS, Schema};

/// A long sheet is shown by so many rows from its top, and as many again from the table's.
const SHOWN_ROWS: usize = 150;
/// So many rows are shown above the table, on each side of its end, and at the sheet's end.
const CONTEXT_ROWS: usize = 10;
/// How much of a cell is shown.
const SHOWN_BYTES: usize = 200;

/// A sheet, and a guess at the table in it.
#[derive(Debug)]
pub struct Guess {
    /// The sheet's name, by which an answer is narrowed to it.
    pub worksheet: String,
    /// What diagnostics call the sheet.
    pub source: Text,
    /// All the sheets of its file.
    pub worksheets: Vec<Worksheet>,
    /// All its rows that are not blank, unless it is long.
    pub excerpt: Vec<SheetRow>,
    pub rows: RowRange,
    /// How many rows of the range are not blank.
    pub row_count: usize,
    /// Each column's header, or its number if it has none.
    pub header: Vec<String>,
    pub table: &'static Schema,
    /// Our name for each column, or a blank.
    pub fields: Vec<String>,
}

#[derive(Debug)]
pub struct Worksheet {
    pub name: String,
    /// Where a table in it is likely to be.
    pub rows: RowRange,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SheetRow {
    pub number: u32,
    /// Whether a blank row stands just above it.
    pub after_blank: bool,
    /// Whether the excerpt leaves out the rows just above it.
    pub after_cut: bool,
    pub cells: Vec<String>,
}

/// Finds the last row before a blank one, unless the sheet or its excerpt ends first.
pub fn table_end(excerpt: &[SheetRow], first: u32) -> Option<u32> {
    let pairs = excerpt.windows(2).filter(|pair| pair[0].number >= first);
    let mut unbroken = pairs.take_while(|pair| !pair[1].after_cut);
    let at_blank = unbroken.find(|pair| pair[1].after_blank)?;
    Some(at_blank[0].number)
}

/// Asks what the columns hold, starting from `fit`.
pub fn ask_columns(block: &Block, note: Note, fit: &Fit) -> Stop {
    let grid = block.grid;
    let number = |row: usize| grid.line(row).number;
    let header = block.header_row.map(number);
    let first = block.row_indices().next().map(number);
    let last = block.row_indices().last();
    let rows = RowRange {
        header,
        first: first.unwrap_or(header.unwrap_or(0).saturating_add(1)),
        last: last.filter(|&row| row + 1 < grid.len()).map(number),
    };
    ask(block, rows, note, std::slice::from_ref(fit))
}

/// Asks what the columns hold in rows that the user has chosen.
pub(super) fn ask_about_rows(block: &Block, rows: RowRange, note: Note) -> Stop {
    let mut fits = header::recognise(&block.header, &block.grid.source);
    if fits.is_empty() {
        let by_isins = nearest_positions(block);
        let by_header = nearest_fit(block);
        let has_more = by_isins.has(ID) && by_header.columns.len() < 2;
        fits.push(if has_more { by_isins } else { by_header });
    }
    // Positions can take the terms and the ratings with them, and so go first.
    if let Some(index) = fits.iter().position(|fit| fit.table == &POSITIONS) {
        fits.swap(0, index);
    }
    ask(block, rows, note, &fits)
}

fn ask(block: &Block, rows: RowRange, note: Note, fits: &[Fit]) -> Stop {
    let grid = block.grid;
    let excerpt = excerpt(block);
    let widths = excerpt.iter().map(|row| row.cells.len());
    let width = widths.fold(block.header.len(), usize::max);
    let table = fits[0].table;
    let mappable = mappable_fields(table);
    let mut fields = vec![String::new(); width];
    for fit in fits {
        for column in &fit.columns {
            if mappable.contains(&(fit.table, column.field))
                && let Some(name) = fields.get_mut(column.index)
            {
                *name = column.field.name.to_owned();
            }
        }
    }
    let guess = Guess {
        worksheet: worksheet_name(grid),
        source: grid.source.clone(),
        worksheets: Vec::new(),
        excerpt,
        rows,
        row_count: block.rows.len(),
        header: (0..width).map(|index| block.header(index)).collect(),
        table,
        fields,
    };
    let issue = Issue::error(note).at(block.header_place());
    Stop::Ask(issue, Question::Mapping(Box::new(guess)))
}

/// Copies the sheet's top and end, and the rows around the block's.
fn excerpt(block: &Block) -> Vec<SheetRow> {
    let grid = block.grid;
    let top = block.header_row.or(block.row_indices().next()).unwrap_or(0);
    let bottom = block.row_indices().last().unwrap_or(top);
    let is_shown = |row: usize| {
        row < SHOWN_ROWS
            || (top.saturating_sub(CONTEXT_ROWS)..top + SHOWN_ROWS).contains(&row)
            || row.abs_diff(bottom) <= CONTEXT_ROWS
            || row + CONTEXT_ROWS >= grid.len()
    };
    let shortened = |text: &str| text[..text.floor_char_boundary(SHOWN_BYTES)].to_owned();
    let sheet_row = |row: usize| SheetRow {
        number: grid.line(row).number,
        after_blank: grid.line(row).after_blank,
        after_cut: row > 0 && !is_shown(row - 1),
        cells: grid.row(row).map(shortened).collect(),
    };
    let shown = (0..grid.len()).filter(|&row| is_shown(row));
    shown.map(sheet_row).collect()
}

/// Names a grid. The lists of one JSON or XML file share their source, so each adds its own name.
pub(super) fn worksheet_name(grid: &Grid) -> String {
    if grid.header.is_empty() || grid.name.is_empty() {
        return grid.source.to_string();
    }
    format!("{} [{}]", grid.source, grid.name)
}

/// Adds a file's other sheets to a question about one of them.
pub fn with_worksheets(mut stop: Stop, grids: &[Grid]) -> Stop {
    if let Stop::Ask(_, Question::Mapping(guess)) = &mut stop {
        guess.worksheets = grids.iter().filter_map(worksheet).collect();
    }
    stop
}

/// Describes a grid that has rows. Its header is taken to be the first of its fullest rows.
fn worksheet(grid: &Grid) -> Option<Worksheet> {
    let top_rows = (0..grid.len().min(SHOWN_ROWS)).rev();
    let fullest = top_rows.max_by_key(|&row| grid.filled(row).count())?;
    let header = Some(grid.line(fullest).number).filter(|_| grid.header.is_empty());
    let rows = RowRange {
        header,
        first: header.unwrap_or(0).saturating_add(1),
        last: None,
    };
    let name = worksheet_name(grid);
    Some(Worksheet { name, rows })
}
