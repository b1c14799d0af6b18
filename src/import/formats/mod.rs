//! File formats, each read into grids of cells.

mod aligned;
pub mod archive;
pub mod delimited;
pub mod html;
pub mod json;
mod separator;
pub mod workbook;
pub mod xml;

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Stop;
use super::grid::Grid;
use crate::model::limits::Limit;

/// The letter that an entity in XML stands for, by its name between `&` and `;`.
fn entity(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let code = match number.strip_prefix(['x', 'X']) {
            Some(hex) => u32::from_str_radix(hex, 16),
            None => number.parse(),
        };
        return char::from_u32(code.ok()?);
    }
    Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        "nbsp" => '\u{a0}',
        "thinsp" => '\u{2009}',
        "minus" => '−',
        "ndash" => '–',
        "mdash" => '—',
        "laquo" => '«',
        "raquo" => '»',
        _ => return None,
    })
}

/// One value of a record.
enum Scalar<'a> {
    Text(Cow<'a, str>),
    /// A value that the format stores as a number, so that its decimal mark is a point.
    Number(Cow<'a, str>),
}

impl Scalar<'_> {
    fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            Self::Number(digits) => digits,
        }
    }
}

/// Fills a grid from a format that names its columns apart from its rows. Rows count from 1.
struct Records {
    grid: Grid,
    columns: FxHashMap<String, usize>,
    count: u32,
}

impl Records {
    fn new(source: &str, name: &str) -> Self {
        Self {
            grid: Grid::new(source, name),
            columns: FxHashMap::default(),
            count: 0,
        }
    }

    /// Adds a column at the right, and returns its index.
    fn add_column(&mut self, name: &str) -> Result<usize, Stop> {
        let index = self.grid.header.len();
        self.grid.check(Limit::Columns, index + 1)?;
        self.grid.header.push(name.trim().to_owned());
        self.columns.insert(name.to_owned(), index);
        Ok(index)
    }

    /// Adds a row, from left to right.
    fn push<'a>(&mut self, cells: impl Iterator<Item = (usize, Scalar<'a>)>) -> Result<(), Stop> {
        for (index, value) in cells {
            match value {
                Scalar::Text(text) => self.grid.put(index, &text)?,
                Scalar::Number(digits) => self.grid.put_number(index, &digits)?,
            }
        }
        self.count += 1;
        self.grid.end_row(self.count, false, None).map(drop)
    }

    /// Adds a row whose cells come in any order. A new name adds a column.
    fn push_named<'a>(
        &mut self,
        named: impl Iterator<Item = (&'a str, Scalar<'a>)>,
    ) -> Result<(), Stop> {
        let mut cells = Vec::new();
        for (name, value) in named {
            let index = match self.columns.get(name) {
                Some(&index) => index,
                None => self.add_column(name)?,
            };
            cells.push((index, value));
        }
        // Of two values under one name, the last stands.
        cells.reverse();
        cells.sort_by_key(|(index, _)| *index);
        cells.dedup_by_key(|(index, _)| *index);
        self.push(cells.into_iter())
    }
}
