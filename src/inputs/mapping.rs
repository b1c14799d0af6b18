//! The user's account of an unknown table, which the case keeps for the next file of that shape.

use serde::{Deserialize, Serialize};

use crate::import::mapping::{Guess, RowRange, answer_with_rows, table_end};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mapping {
    /// The file that it was made for, and that file's hash.
    pub file: String,
    pub sha256: Option<String>,
    pub worksheet: String,
    pub table: String,
    pub rows: RowRange,
    /// The cells of the header's top row, by which another file is known to have this shape.
    pub header: Vec<String>,
    /// Our name for each column, or a blank.
    pub columns: Vec<String>,
}

impl Mapping {
    /// Writes it as a line of the setting `import.columns`.
    pub fn answer(&self) -> String {
        answer_with_rows(&self.table, self.rows, &self.columns)
    }

    /// Whether it reads any of these rows of a sheet.
    pub fn takes_any_of(&self, worksheet: &str, rows: RowRange) -> bool {
        self.worksheet == worksheet && self.rows.overlaps(rows)
    }

    pub fn has_shape_of(&self, other: &Self) -> bool {
        self.table == other.table && without_digits(&self.header) == without_digits(&other.header)
    }

    /// Carries the mapping over to another sheet, if that has its header.
    pub fn fitted_to(&self, sheet: &Guess) -> Option<Self> {
        let Some(old_header) = self.rows.header else {
            // A JSON or XML list names its columns apart from its rows.
            let columns = self.columns_under(&sheet.header)?;
            return Some(self.moved(sheet.rows, columns));
        };
        let (header, columns) = sheet
            .excerpt
            .iter()
            .find_map(|row| Some((row.number, self.columns_under(&row.cells)?)))?;
        let first = header.saturating_add(self.rows.first.saturating_sub(old_header));
        let rows = RowRange {
            header: Some(header),
            first,
            last: self
                .rows
                .last
                .and_then(|_| table_end(&sheet.excerpt, first)),
        };
        Some(self.moved(rows, columns))
    }

    fn moved(&self, rows: RowRange, columns: Vec<String>) -> Self {
        Self {
            rows,
            columns,
            ..self.clone()
        }
    }

    /// Names the columns under another header: as they were if it is alike, or else by their headers.
    fn columns_under(&self, header: &[String]) -> Option<Vec<String>> {
        let old = without_digits(&self.header);
        let new = without_digits(header);
        if old.iter().all(String::is_empty) {
            return None;
        }
        if old == new {
            return Some(self.columns.clone());
        }
        let mut columns = vec![String::new(); new.len()];
        for (index, name) in self.columns.iter().enumerate() {
            if !name.is_empty() {
                let words = old.get(index).filter(|words| !words.is_empty())?;
                only_index(&old, words)?;
                columns[only_index(&new, words)?] = name.clone();
            }
        }
        Some(columns)
    }
}

/// Puts headers in lower case and drops their digits, since a header may hold the report's date.
fn without_digits(header: &[String]) -> Vec<String> {
    let words = |cell: &String| cell.to_lowercase().replace(char::is_numeric, "");
    header.iter().map(words).collect()
}

fn only_index(header: &[String], wanted: &str) -> Option<usize> {
    let first = header.iter().position(|cell| cell == wanted)?;
    let last = header.iter().rposition(|cell| cell == wanted)?;
    if first == last { Some(first) } else { None }
}
