//! A table's example rows, for a user to copy and fill in.

use crate::diagnostics::Lang;
use crate::import::typed_cell;
use crate::tables::schema::Schema;
use crate::tables::{Cell, Sheet};

/// The schema's example as a typed sheet.
pub fn sheet(schema: &'static Schema) -> Sheet {
    let mut example = csv::ReaderBuilder::new()
        .flexible(true)
        .from_reader(schema.example.as_bytes());
    let header = example.headers().cloned().unwrap_or_default();
    let mut sheet = Sheet::new(schema, schema.name, &header.iter().collect::<Vec<_>>());
    for (line, record) in (2..).zip(example.records().flatten()) {
        let typed = |(name, text)| Some(typed_cell(schema.field_from_input(name)?, text, Lang::En));
        let cells: Vec<Cell> = header.iter().zip(&record).filter_map(typed).collect();
        sheet.push(line, cells);
    }
    sheet
}
