//! From bytes to typed tables.

use crate::model::settings::{self, Setting, Settings};
use crate::model::{Issue, Lang, Msg};
use crate::pace::Pace;
use crate::tables::schema::{self, Field, Kind, Schema};
use crate::tables::{Cell, Fault, Inputs, Sheet};

/// What one file or paste gave.
#[derive(Debug, Default)]
pub struct Imported {
    /// Its sheets and its name and hash. A saved case also brings its date and settings.
    pub inputs: Inputs,
    pub is_saved_case: bool,
    /// Remarks on the file that do not stop it from loading.
    pub issues: Vec<Issue>,
}

/// Why a file gave nothing.
#[derive(Debug)]
pub enum Stop {
    Refused(Issue),
    /// Read it again with the answer among the settings. Where nobody can be asked, the issue is the
    /// error, and names the setting.
    Ask(Issue, Question),
}

/// The answer goes into the setting named `key`.
#[derive(Debug)]
pub enum Question {
    /// One of the options' values.
    Choice { key: String, options: Vec<(String, Msg)> },
    /// A security's id.
    Security { key: String },
    /// `table:field,,field`, with one field or a blank for each column.
    Mapping {
        key: String,
        header: Vec<String>,
        preview: Vec<Vec<String>>,
        table: &'static Schema,
        fields: Vec<Option<&'static Field>>,
    },
}

/// The `import.*` settings.
pub fn settings() -> Vec<Setting> {
    Vec::new()
}

pub async fn read(name: &str, bytes: &[u8], _answers: &Settings, _pace: &Pace) -> Result<Imported, Stop> {
    let mut reader = csv::Reader::from_reader(bytes);
    let header: Vec<String> = reader.headers().into_iter().flatten().map(str::to_owned).collect();
    let header: Vec<&str> = header.iter().map(String::as_str).collect();
    let fits = |table: &&Schema| {
        header.iter().all(|name| table.field(name).is_some())
            && table.fields().all(|field| !field.required || field.name == "id" || header.contains(&field.name))
    };
    let table = schema::all()
        .filter(fits)
        .max_by_key(|table| (name.contains(table.name), table.fields().filter(|f| f.required).count()));
    let table = table.ok_or_else(|| Stop::Refused(Issue::error(crate::tables::assemble::Note::Required)))?;
    let mut sheet = Sheet::new(table, name, &header);
    let fields: Vec<_> = sheet.columns.iter().map(|column| column.field).collect();
    for (index, record) in reader.records().flatten().enumerate() {
        sheet.push(index as u32 + 2, fields.iter().zip(&record).map(|(field, text)| typed_cell(field, text, Lang::En)));
    }
    Ok(Imported { inputs: Inputs { sheets: vec![sheet.into()], ..Inputs::default() }, ..Imported::default() })
}

/// Reads what a user typed into one cell of the page. The page's language settles what one cell cannot.
pub fn typed_cell(field: &Field, text: &str, _lang: Lang) -> Cell {
    match field.kind {
        _ if text.is_empty() => Cell::Empty,
        Kind::Date => settings::date(text).map_or_else(|| Cell::bad(text, Fault::NotDate), Cell::Date),
        Kind::Text | Kind::Currency | Kind::Rating | Kind::Choice(_) => Cell::Text(text.into()),
        _ => text.replace(',', ".").parse().map_or_else(|_| Cell::bad(text, Fault::NotNumber), Cell::Number),
    }
}
