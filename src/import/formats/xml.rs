//! XML tables: elements whose attributes or plain children are their cells.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use rustc_hash::FxHashMap;

use super::{Records, entity};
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

/// An element's attributes, by their names without a prefix. Nothing if one is malformed.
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
    let broken = |at: u64| {
        let line = text
            .bytes()
            .take(at as usize)
            .filter(|&byte| byte == b'\n')
            .count()
            + 1;
        reading.refuse(Note::BadSyntax { line })
    };
    let (mut open, mut tables, mut places) =
        (Vec::<Element>::new(), Vec::new(), FxHashMap::default());
    for count in 0usize.. {
        if count.is_multiple_of(256) {
            reading
                .pace
                .tick(reader.buffer_position() as usize, text.len())
                .await;
        }
        match reader
            .read_event()
            .map_err(|_| broken(reader.error_position()))?
        {
            Event::Start(start) => {
                let mut element = Element {
                    name: start.local_name().as_ref().to_owned(),
                    ..Element::default()
                };
                for attribute in attributes(&start) {
                    let (name, value) =
                        attribute.ok_or_else(|| broken(reader.buffer_position()))?;
                    element
                        .cells
                        .extend((name != "xmlns").then(|| (name.to_owned(), value.into_owned())));
                    reading.check(Limit::Columns, element.cells.len())?;
                }
                open.push(element);
                reading.check(Limit::Nesting, open.len())?;
            }
            Event::End(_) => {
                let (Some(element), Some(parent)) = (open.pop(), open.last_mut()) else {
                    continue;
                };
                if element.cells.is_empty() && !element.holds_rows {
                    parent.cells.push((element.name, element.text));
                    reading.check(Limit::Columns, parent.cells.len())?;
                    continue;
                }
                parent.holds_rows = true;
                if element.holds_rows || open.iter().any(|outer| outer.name == "metadata") {
                    continue;
                }
                // ISS names each block in an `id`, and the Bank of Russia dates all its rates at the root.
                let block = open
                    .iter()
                    .rev()
                    .find_map(|outer| outer.cell("id"))
                    .map_or(&element.name, |(_, id)| id);
                let place = *places.entry(block.clone()).or_insert(tables.len());
                if place == tables.len() {
                    check_tables(place + 1, reading.file)?;
                    tables.push(Records::new(reading.file, block));
                }
                let cells = open[0].cell("Date").into_iter().chain(&element.cells);
                tables[place].push_named(
                    cells.map(|(name, value)| (name.as_str(), (value.as_str().into(), false))),
                )?;
            }
            Event::Eof if open.is_empty() => break,
            Event::Eof => return Err(broken(reader.buffer_position())),
            other => {
                if let Some((element, text)) = open
                    .last_mut()
                    .filter(|element| !element.holds_rows)
                    .zip(text_of(&other))
                {
                    element.text.push_str(&text);
                }
            }
        }
    }
    Ok(tables.into_iter().map(|records| records.grid).collect())
}
