//! Every table can be read back from what we write, and the reference lists it.

use super::{picture, pictures, read};
use crate::diagnostics::Lang;
use crate::inputs::template;
use crate::methods::all_tables;
use crate::tables::{Cell, Sheet, schema};

fn csv(sheet: &Sheet, header: impl Fn(&schema::Field) -> &'static str, lang: Lang) -> Vec<u8> {
    let mut out = csv::WriterBuilder::new()
        .delimiter(lang.pick(b',', b';'))
        .from_writer(Vec::new());
    out.write_record(sheet.columns.iter().map(|column| header(column.field)))
        .unwrap();
    for row in 0..sheet.len() {
        let cells = sheet.columns.iter().zip(sheet.row(row));
        out.write_record(cells.map(|(column, cell)| cell.print(column.field, lang)))
            .unwrap();
    }
    out.into_inner().unwrap()
}

#[test]
fn every_template_reads_back_in_both_languages_and_with_all_its_columns() {
    for table in all_tables() {
        let example = template::sheet(table);
        assert!(
            !example.is_empty() && !picture(&example).contains('!'),
            "{}",
            picture(&example)
        );
        assert_eq!(
            example.columns.len(),
            table.example.lines().next().unwrap().split(',').count(),
            "{}",
            table.name
        );
        let mut full = example.clone();
        table
            .fields()
            .for_each(|field| full.add_column(field, &Cell::Empty));
        for sheet in [example, full] {
            let forms = [
                csv(&sheet, |f| f.name, Lang::En),
                csv(&sheet, |f| f.en, Lang::En),
                csv(&sheet, |f| f.ru, Lang::Ru),
            ];
            for imported in forms.map(read) {
                assert_eq!(pictures(&imported), [picture(&sheet)]);
                assert!(imported.issues.is_empty(), "{:?}", imported.issues);
            }
        }
    }
}

#[test]
fn the_reference_lists_every_table_with_its_columns() {
    let reference = include_str!("../../../docs/input.md");
    let row = |table: &schema::Schema| {
        let name = |field: &schema::Field| {
            if field.required {
                format!("**{}**", field.name)
            } else {
                field.name.to_owned()
            }
        };
        format!(
            "| `{}` | {} | {} |",
            table.name,
            table.ru,
            table.fields().map(name).collect::<Vec<_>>().join(", ")
        )
    };
    let missing: Vec<String> = all_tables()
        .map(row)
        .filter(|row| !reference.contains(row))
        .collect();
    assert!(
        missing.is_empty(),
        "docs/input.md lacks:\n{}",
        missing.join("\n")
    );
}
