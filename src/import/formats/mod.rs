//! File formats, each read into grids of cells.

mod aligned;
pub mod delimited;
pub mod html;
pub mod json;
pub mod workbook;
pub mod xml;

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Stop;
use super::grid::Grid;
use crate::model::limits::Limit;

/// The letter that an entity of XML or HTML stands for, by its name between `&` and `;`.
fn entity(name: &str) -> Option<char> {
    const NAMES: [&str; 12] = [
        "amp", "lt", "gt", "quot", "apos", "nbsp", "thinsp", "minus", "ndash", "mdash", "laquo",
        "raquo",
    ];
    let Some(number) = name.strip_prefix('#') else {
        return "&<>\"'\u{a0}\u{2009}−–—«»"
            .chars()
            .nth(NAMES.iter().position(|known| *known == name)?);
    };
    let code = number
        .strip_prefix(['x', 'X'])
        .map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16));
    char::from_u32(code.ok()?)
}

/// A value's text, and whether it is a number with a decimal point.
type Scalar<'a> = (Cow<'a, str>, bool);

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

    fn name_column(&mut self, at: usize, name: &str) -> Result<usize, Stop> {
        self.grid.check(Limit::Columns, at + 1)?;
        self.grid.header.push(name.trim().to_owned());
        self.columns.insert(name.to_owned(), at);
        Ok(at)
    }

    /// Adds a row, from left to right.
    fn push<'a>(&mut self, cells: impl Iterator<Item = (usize, Scalar<'a>)>) -> Result<(), Stop> {
        for (at, (text, is_number)) in cells {
            if is_number {
                self.grid.put_number(at, &text)
            } else {
                self.grid.put(at, &text)
            }?;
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
            let known = self.columns.get(name).copied();
            cells.push((
                known.map_or_else(|| self.name_column(self.grid.header.len(), name), Ok)?,
                value,
            ));
        }
        // Of two values under one name, the last stands.
        cells.reverse();
        cells.sort_by_key(|(at, _)| *at);
        cells.dedup_by_key(|(at, _)| *at);
        self.push(cells.into_iter())
    }
}
