//! The messages by which data is entered: the grid, the data panel, the bond's form and the mapping.

use serde::{Deserialize, Serialize};

use super::{Choice, TypedCell};
pub use crate::import::mapping::{RowRange, SheetRow};

/// The form's fields that are no column of the securities table.
pub mod form_fields {
    pub const RATING: &str = "rating";
    /// The rate of a floater's index, to serve in place of its fixings.
    pub const INDEX_RATE: &str = "index_rate_pct";
    /// One risk-free rate for every term, to serve in place of a curve.
    pub const CURVE_RATE: &str = "curve_rate_pct";

    /// Names the date and the percent of the repayment with this index.
    pub fn repayment(index: usize) -> [String; 2] {
        [format!("date {index}"), format!("principal_pct {index}")]
    }
}

messages! {
    /// Cells of the open grid. Its rows are counted in the order shown.
    #[derive(Copy, Default)]
    pub struct CellRange {
        pub top: usize,
        pub left: usize,
        pub height: usize,
        pub width: usize,
    }

    pub enum FormStep {
        /// Every field that is in sight, as it now stands.
        Type(Vec<TypedCell>),
        /// Closes the form. A finished bond stays in the case.
        Keep,
        Discard,
    }

    #[derive(Default)]
    pub struct FormStatus {
        /// Whether the form's bond is in the case.
        pub is_finished: bool,
        /// The fields that cannot be read, each with the reason.
        pub problems: Vec<TypedCell>,
        /// The fields that must still be filled in.
        pub missing: Vec<String>,
        pub has_fixings: bool,
        /// The bond's currency, if the case has no curve of it.
        pub missing_curve: Option<String>,
    }

    pub enum MappingStep {
        /// Opens the dialogue on the offer with this index.
        TakeUp(usize),
        Worksheet(String),
        Rows(RowRange),
        /// Reads the chosen rows into a table. `columns` has our name, or a blank, for each column.
        Load { table: String, columns: Vec<String> },
    }

    /// A sheet as it is, and a guess at the table in it.
    #[derive(Default)]
    pub struct MappingForm {
        pub worksheets: Vec<Choice>,
        pub worksheet: String,
        pub excerpt: Vec<SheetRow>,
        pub rows: RowRange,
        /// How many rows of the range are not blank.
        pub row_count: usize,
        pub header: Vec<String>,
        pub table: String,
        pub columns: Vec<String>,
        /// The earlier file whose mapping this is, if it is not the importer's guess.
        pub recalled_from: Option<String>,
    }

    #[derive(Default)]
    pub struct DataPanel {
        pub groups: Vec<TableGroup>,
        pub empty_sources: Vec<SourceCard>,
        /// The parts of files that were not used, and can be mapped.
        pub offers: Vec<Mention>,
        pub mappings: Vec<Mention>,
    }

    pub struct TableGroup {
        pub title: String,
        pub tables: Vec<TableCard>,
    }

    /// All the sheets of one table.
    pub struct TableCard {
        pub title: String,
        pub rows: usize,
        /// The dates that it covers, if it has any.
        pub dates: String,
        /// The indices of its sheets.
        pub sheets: Vec<usize>,
    }

    pub struct SheetCard {
        pub title: String,
        pub source: String,
        /// Its source, with as much as tells it from the table's other sheets.
        pub name: String,
        pub rows: usize,
        pub dates: String,
        pub ignored: Vec<String>,
        /// The columns that could be added.
        pub spare: Vec<Choice>,
        pub has_errors: bool,
    }

    /// A source that gave no table.
    pub struct SourceCard {
        /// Its index among all the sources.
        pub source: usize,
        pub name: String,
        pub is_refused: bool,
        pub reasons: Vec<String>,
    }

    /// A file, and a few words on it.
    pub struct Mention {
        pub file: String,
        pub text: String,
    }
}
