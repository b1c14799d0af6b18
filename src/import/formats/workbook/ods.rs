//! OpenDocument spreadsheets.

use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashSet;

use super::worksheet::{Address, NO_RESULT, Shown, Worksheet};
use crate::import::formats::archive::{self, Zip};
use crate::import::formats::xml::{attribute, attributes, text_of};
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

#[derive(Clone, Default)]
struct Cell {
    number: Option<(f64, Shown)>,
    text: String,
    /// Whether the value came from an attribute, so that the text inside only displays it.
    is_stated: bool,
    /// Whether it has a formula and no type of result.
    awaits_result: bool,
    repeats: u32,
    /// How many rows it is merged over.
    height: u32,
}

impl Cell {
    fn write(&self, sheet: &mut Worksheet, address: Address) -> Result<(), Stop> {
        sheet.merge(
            address,
            address.row.saturating_add(self.height.saturating_sub(1)),
        )?;
        match self.number {
            Some((number, shown)) => sheet.number(address, number, shown),
            None => sheet.text(address, &self.text),
        }
    }
}

fn repeats(start: &BytesStart, name: &str) -> u32 {
    attribute(start, name).map_or(1, |count| count.parse().unwrap_or(u32::MAX))
}

fn is_hidden(start: &BytesStart) -> bool {
    attribute(start, "visibility").is_some_and(|state| state != "visible")
}

fn cell(start: &BytesStart) -> Cell {
    let mut cell = Cell {
        repeats: repeats(start, "number-columns-repeated"),
        height: repeats(start, "number-rows-spanned"),
        ..Cell::default()
    };
    let mut shown = Shown::Number;
    let mut is_error = false;
    let mut number = None;
    for (name, value) in attributes(start).map_while(|attribute| attribute) {
        match (name, &*value) {
            ("value-type", "percentage") => shown = Shown::Percent,
            ("value-type", "error") => is_error = true,
            ("value", digits) => number = digits.parse().ok(),
            ("date-value" | "boolean-value", text) => cell.text = text.to_owned(),
            // A time is stored as PT14H02M30S.
            ("time-value", text) => {
                cell.text = text.replace(['H', 'M'], ":").replace(['P', 'T', 'S'], "")
            }
            _ => {}
        }
    }
    if !is_error {
        cell.number = number.map(|number| (number, shown));
    }
    // LibreOffice leaves out the type of an empty text too, but then the cell has a paragraph.
    cell.awaits_result =
        attribute(start, "formula").is_some() && attribute(start, "value-type").is_none();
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
                    for column in *first..first.saturating_add(cell.repeats) {
                        cell.write(sheet, Address { row, column })?;
                    }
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
    let manifest = archive::part(zip, "META-INF/manifest.xml", reading)?;
    if String::from_utf8_lossy(&manifest).contains("encryption-data") {
        return Err(reading.refuse(Note::Encrypted));
    }
    let content = zip.by_name("content.xml").map_err(|_| damaged())?;
    let size = content.size() as usize;
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut document = Document::default();
    let mut depth = 0usize;
    for count in 0usize.. {
        if count.is_multiple_of(1024) {
            reading
                .pace
                .tick(reader.buffer_position() as usize, size)
                .await;
        }
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(|_| damaged())?;
        match &event {
            Event::Start(start) => {
                depth += 1;
                reading.check(Limit::Nesting, depth)?;
                document.start_element(start, reading)?;
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                document
                    .end_element(end.local_name().as_ref(), reading)
                    .await?;
            }
            Event::Eof if depth == 0 => break,
            Event::Eof => return Err(damaged()),
            other => document.add_text(&text_of(other).unwrap_or_default()),
        }
    }
    Ok(document.grids)
}

/// The worksheets that were read, and the worksheet, row and cell that are open.
#[derive(Default)]
struct Document {
    grids: Vec<Grid>,
    epoch_1904: bool,
    sheet: Option<Worksheet>,
    /// How many of the worksheet's columns have had their `table-column`.
    columns_described: u32,
    row: Row,
    cell: Option<Cell>,
    in_comment: bool,
    /// The name of the style that was opened last.
    style: String,
    /// The styles that hide a worksheet.
    hiding_styles: FxHashSet<String>,
}

impl Document {
    fn start_element(&mut self, start: &BytesStart, reading: &Reading) -> Result<(), Stop> {
        match start.local_name().as_ref() {
            "null-date" => {
                let day_zero = attribute(start, "date-value").unwrap_or_default();
                self.epoch_1904 = day_zero.starts_with("1904");
            }
            "table" => {
                let name = attribute(start, "name").unwrap_or_default();
                let style = attribute(start, "style-name").unwrap_or_default();
                let mut sheet = Worksheet::new(&name, self.epoch_1904, &self.grids, reading)?;
                sheet.grid.markup.is_hidden = self.hiding_styles.contains(&style);
                self.sheet = Some(sheet);
                self.row = Row::default();
                self.columns_described = 0;
            }
            "style" => self.style = attribute(start, "name").unwrap_or_default(),
            "table-properties" if attribute(start, "display").as_deref() == Some("false") => {
                self.hiding_styles.insert(std::mem::take(&mut self.style));
            }
            "table-column" => {
                let count = repeats(start, "number-columns-repeated");
                if is_hidden(start)
                    && let Some(sheet) = &mut self.sheet
                {
                    sheet
                        .grid
                        .markup
                        .hide_columns(self.columns_described, count);
                }
                self.columns_described = self.columns_described.saturating_add(count);
            }
            "table-row" => {
                self.row.repeats = repeats(start, "number-rows-repeated");
                if is_hidden(start)
                    && let Some(sheet) = &mut self.sheet
                {
                    sheet.hide_rows(self.row.number, self.row.repeats)?;
                }
            }
            "table-cell" | "covered-table-cell" => self.cell = Some(cell(start)),
            "annotation" => self.in_comment = true,
            "p" | "s" | "tab" | "line-break" => self.add_text(" "),
            _ => {}
        }
        Ok(())
    }

    async fn end_element(&mut self, name: &str, reading: &Reading<'_>) -> Result<(), Stop> {
        match name {
            "annotation" => self.in_comment = false,
            "table-cell" | "covered-table-cell" => {
                let mut cell = self.cell.take().unwrap_or_default();
                if cell.awaits_result && cell.text.is_empty() {
                    cell.text = NO_RESULT.to_owned();
                }
                self.row.add(cell, reading)?;
            }
            "table-row" => {
                if let Some(sheet) = &mut self.sheet {
                    self.row.write(sheet, reading).await?;
                }
            }
            "table" => {
                if let Some(sheet) = self.sheet.take() {
                    self.grids.push(sheet.finish()?);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if let Some(cell) = &mut self.cell
            && !cell.is_stated
            && !self.in_comment
        {
            cell.text.push_str(text);
        }
    }
}
