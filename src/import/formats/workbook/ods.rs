//! OpenDocument spreadsheets.

use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::archive::Zip;
use super::{Shown, Worksheet};
use crate::import::formats::xml::{attributes, text_of};
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

#[derive(Clone, Default)]
struct Cell {
    number: Option<(f64, Shown)>,
    text: String,
    /// Whether the value came from an attribute, so that the text inside is only its picture.
    is_stated: bool,
    repeats: u32,
}

fn attribute(start: &BytesStart, wanted: &str) -> Option<String> {
    attributes(start)
        .map_while(|attribute| attribute)
        .find(|(name, _)| *name == wanted)
        .map(|(_, value)| value.into_owned())
}

fn repeats(start: &BytesStart, name: &str) -> u32 {
    attribute(start, name).map_or(1, |count| count.parse().unwrap_or(u32::MAX))
}

fn cell(start: &BytesStart) -> Cell {
    let mut cell = Cell {
        repeats: repeats(start, "number-columns-repeated"),
        ..Cell::default()
    };
    let (mut shown, mut is_error) = (Shown::Number, false);
    for (name, value) in attributes(start).map_while(|attribute| attribute) {
        match (name, &*value) {
            ("value-type", "percentage") => shown = Shown::Percent,
            ("value-type", "error") => is_error = true,
            ("value", number) => cell.number = number.parse().ok().map(|number| (number, shown)),
            ("date-value" | "boolean-value", text) => cell.text = text.to_owned(),
            // PT14H02M30S
            ("time-value", text) => {
                cell.text = text.replace(['H', 'M'], ":").replace(['P', 'T', 'S'], "")
            }
            _ => {}
        }
    }
    cell.number = cell
        .number
        .filter(|_| !is_error)
        .map(|(number, _)| (number, shown));
    cell.is_stated = cell.number.is_some() || !cell.text.is_empty();
    cell
}

/// The row being read: its number, how often it repeats, and its filled cells with their columns.
#[derive(Default)]
struct Row {
    number: u32,
    repeats: u32,
    column: u32,
    cells: Vec<(u32, Cell)>,
}

impl Row {
    fn add(&mut self, cell: Cell, reading: &Reading<'_>) -> Result<(), Stop> {
        let first = self.column;
        self.column = first.saturating_add(cell.repeats);
        if cell.repeats > 0 && (cell.number.is_some() || !cell.text.trim().is_empty()) {
            reading.check(Limit::Columns, self.column as usize)?;
            self.cells.push((first, cell));
        }
        Ok(())
    }

    async fn write(&mut self, sheet: &mut Worksheet, reading: &Reading<'_>) -> Result<(), Stop> {
        let rows = self.number..self.number.saturating_add(self.repeats);
        if !self.cells.is_empty() {
            let width = self
                .cells
                .iter()
                .map(|(_, cell)| cell.repeats as usize)
                .sum::<usize>();
            reading.check(Limit::Rows, rows.len())?;
            reading.check(Limit::UnpackedBytes, rows.len().saturating_mul(5 * width))?;
            for row in rows.clone() {
                reading
                    .pace
                    .every(16, row as usize, rows.end as usize)
                    .await;
                for (first, cell) in &self.cells {
                    (*first..first.saturating_add(cell.repeats)).try_for_each(
                        |column| match cell.number {
                            Some((number, shown)) => sheet.number((row, column), number, shown),
                            None => sheet.text((row, column), &cell.text),
                        },
                    )?;
                }
            }
        }
        *self = Self {
            number: rows.end,
            ..Self::default()
        };
        Ok(())
    }
}

pub async fn read(zip: &mut Zip<'_>, reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let content = zip.by_name("content.xml").map_err(|_| damaged())?;
    let size = content.size() as usize;
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let (mut grids, mut buffer, mut row) = (Vec::new(), Vec::new(), Row::default());
    let (mut sheet, mut open) = (None, None::<Cell>);
    let (mut depth, mut in_comment, mut epoch_1904) = (0usize, false, false);
    for count in 0usize.. {
        if count.is_multiple_of(1024) {
            reading
                .pace
                .tick(reader.buffer_position() as usize, size)
                .await;
        }
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(|_| damaged())?;
        let mut text = text_of(&event);
        match &event {
            Event::Start(start) => {
                depth += 1;
                reading.check(Limit::Nesting, depth)?;
                match start.local_name().as_ref() {
                    "null-date" => {
                        epoch_1904 = attribute(start, "date-value")
                            .is_some_and(|date| date.starts_with("1904"))
                    }
                    "table" => {
                        let name = attribute(start, "name").unwrap_or_default();
                        (sheet, row) = (
                            Some(Worksheet::new(&name, epoch_1904, &grids, reading)?),
                            Row::default(),
                        );
                    }
                    "table-row" => row.repeats = repeats(start, "number-rows-repeated"),
                    "table-cell" | "covered-table-cell" => open = Some(cell(start)),
                    "annotation" => in_comment = true,
                    "p" | "s" | "tab" | "line-break" => text = Some(" ".into()),
                    _ => {}
                }
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                match (end.local_name().as_ref(), &mut sheet) {
                    ("annotation", _) => in_comment = false,
                    ("table-cell" | "covered-table-cell", _) => {
                        row.add(open.take().unwrap_or_default(), reading)?
                    }
                    ("table-row", Some(sheet)) => row.write(sheet, reading).await?,
                    ("table", _) => grids.extend(sheet.take().map(Worksheet::finish).transpose()?),
                    _ => {}
                }
            }
            Event::Eof if depth == 0 => break,
            Event::Eof => return Err(damaged()),
            _ => {}
        }
        if let Some((cell, text)) = open
            .as_mut()
            .filter(|cell| !cell.is_stated && !in_comment)
            .zip(text)
        {
            cell.text.push_str(&text);
        }
    }
    Ok(grids)
}
