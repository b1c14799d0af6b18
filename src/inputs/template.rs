//! A table's example rows, for a user to copy and fill in.

use crate::diagnostics::Lang;
use crate::import::typed_cell;
use crate::tables::Sheet;
use crate::tables::schema::{Field, Schema};

/// Reads the schema's example as a sheet.
pub fn sheet(schema: &'static Schema) -> Sheet {
    let mut example = csv::ReaderBuilder::new()
        .flexible(true)
        .from_reader(schema.example.as_bytes());
    let header = example.headers().cloned().unwrap_or_default();
    let fields: Vec<&'static Field> = header
        .iter()
        .map(|name| schema.field_from_input(name))
        .collect::<Option<_>>()
        .expect("an example is headed by its table's columns, which a test checks");
    let mut sheet = Sheet::new(schema, schema.name, &fields);
    for (line, record) in (2..).zip(example.records().flatten()) {
        let texts = fields.iter().zip(&record);
        sheet.push(
            line,
            texts.map(|(field, text)| typed_cell(field, text, Lang::En)),
        );
    }
    sheet
}
