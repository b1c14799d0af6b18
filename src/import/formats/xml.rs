//! XML tables: elements whose attributes or plain children are their cells.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use rustc_hash::FxHashMap;

use super::{Records, Scalar, entity};
use crate::import::grid::{Grid, check_tables};
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

#[derive(Default)]
struct Element {
    name: String,
    cells: Vec<(String, String)>,
    text: String,
    holds_rows: bool,
}

impl Element {
    fn add_cell(&mut self, name: String, value: String, reading: &Reading) -> Result<(), Stop> {
        self.cells.push((name, value));
        reading.check(Limit::Columns, self.cells.len())
    }

    fn cell(&self, name: &str) -> Option<&(String, String)> {
        self.cells.iter().find(|(key, _)| key == name)
    }
}

/// Whether the text is markup, and not a table with headers such as `<TICKER>`.
pub fn starts(text: &str) -> bool {
    text.trim_start().starts_with('<')
        && (text.contains("</")
            || text.contains("/>")
            || text.starts_with("<?")
            || text.contains("<td"))
}

/// An element's attributes, by their names without a prefix. A malformed one is `None`.
pub fn attributes<'a>(
    start: &'a BytesStart,
) -> impl Iterator<Item = Option<(&'a str, Cow<'a, str>)>> {
    let mut all = start.attributes();
    all.with_checks(false);
    all.map(|attribute| {
        let attribute = attribute.ok()?;
        let name = attribute.key.0;
        let local = if name.starts_with("xmlns") {
            "xmlns"
        } else {
            name.rsplit(':').next()?
        };
        Some((
            local,
            attribute.normalized_value(XmlVersion::Implicit1_0).ok()?,
        ))
    })
}

/// The value of the attribute with this name, less its prefix.
pub fn attribute(start: &BytesStart, wanted: &str) -> Option<String> {
    attributes(start)
        .map_while(|attribute| attribute)
        .find(|(name, _)| *name == wanted)
        .map(|(_, value)| value.into_owned())
}

/// Whether an attribute is there and says yes.
pub fn is_set(start: &BytesStart, name: &str) -> bool {
    attribute(start, name).is_some_and(|value| value == "1" || value == "true")
}

/// The text that an event adds to its element.
pub fn text_of<'a>(event: &Event<'a>) -> Option<Cow<'a, str>> {
    match event {
        Event::Text(text) => Some(text.xml10_content()),
        Event::CData(text) => Some(text.xml10_content()),
        Event::GeneralRef(name) => Some(entity(&name.xml10_content())?.to_string().into()),
        _ => None,
    }
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let bad_syntax = |offset: u64| {
        let before = text.bytes().take(offset as usize);
        let line = before.filter(|&byte| byte == b'\n').count() + 1;
        reading.refuse(Note::BadSyntax { line })
    };
    let mut document = Document::default();
    for count in 0usize.. {
        if count.is_multiple_of(256) {
            reading
                .pace
                .tick(reader.buffer_position() as usize, text.len())
                .await;
        }
        let event = reader
            .read_event()
            .map_err(|_| bad_syntax(reader.error_position()))?;
        match event {
            Event::Start(start) => {
                let mut element = Element {
                    name: start.local_name().as_ref().to_owned(),
                    ..Element::default()
                };
                for attribute in attributes(&start) {
                    let (name, value) =
                        attribute.ok_or_else(|| bad_syntax(reader.buffer_position()))?;
                    if name != "xmlns" {
                        element.add_cell(name.to_owned(), value.into_owned(), reading)?;
                    }
                }
                document.open.push(element);
                reading.check(Limit::Nesting, document.open.len())?;
            }
            Event::End(_) => document.close_element(reading)?,
            Event::Eof if document.open.is_empty() => break,
            Event::Eof => return Err(bad_syntax(reader.buffer_position())),
            other => document.add_text(&other),
        }
    }
    Ok(document
        .tables
        .into_iter()
        .map(|records| records.grid)
        .collect())
}

/// The elements that are open, from the root down, and the tables found so far.
#[derive(Default)]
struct Document {
    open: Vec<Element>,
    tables: Vec<Records>,
    index_by_name: FxHashMap<String, usize>,
}

impl Document {
    fn add_text(&mut self, event: &Event) {
        if let Some(element) = self.open.last_mut()
            && !element.holds_rows
            && let Some(text) = text_of(event)
        {
            element.text.push_str(&text);
        }
    }

    /// Ends an element. A plain one is a cell of its parent, and one that has cells is a row.
    fn close_element(&mut self, reading: &Reading) -> Result<(), Stop> {
        let (Some(element), Some(parent)) = (self.open.pop(), self.open.last_mut()) else {
            return Ok(());
        };
        if element.cells.is_empty() && !element.holds_rows {
            return parent.add_cell(element.name, element.text, reading);
        }
        parent.holds_rows = true;
        if element.holds_rows || self.open.iter().any(|outer| outer.name == "metadata") {
            return Ok(());
        }
        self.add_row(&element, reading)
    }

    fn add_row(&mut self, row: &Element, reading: &Reading) -> Result<(), Stop> {
        // ISS names each block in an `id` of an element around its rows.
        let block_id = self.open.iter().rev().find_map(|outer| outer.cell("id"));
        let table_name = block_id.map_or(&row.name, |(_, id)| id);
        // Records of one name are different tables under differently named parents.
        let key = match (block_id, self.open.last()) {
            (None, Some(parent)) => format!("{}/{table_name}", parent.name),
            _ => table_name.clone(),
        };
        let next_index = self.tables.len();
        let index = *self.index_by_name.entry(key).or_insert(next_index);
        if index == next_index {
            check_tables(index + 1, reading.file)?;
            self.tables.push(Records::new(reading.file, table_name));
        }
        // The Bank of Russia gives the date of all its rates once, at the root.
        let cells = self.open[0].cell("Date").into_iter().chain(&row.cells);
        let named = cells.map(|(name, value)| (name.as_str(), Scalar::Text(value.into())));
        self.tables[index].push_named(named)
    }
}
