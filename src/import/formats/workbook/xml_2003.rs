//! The XML spreadsheets of Excel 2003, which accounting systems still write under the name xls.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashSet;

use super::worksheet::{Address, NO_RESULT, Shown, Worksheet};
use crate::import::formats::xml::{attribute, is_set, text_of};
use crate::import::grid::Grid;
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

#[derive(Default)]
struct Cell {
    text: String,
    /// The type of its data, if it has any.
    data_type: Option<String>,
    is_percent: bool,
    has_formula: bool,
    /// How many more columns it is merged over.
    across: u32,
}

/// The worksheets that were read, and the worksheet and cell that are open.
#[derive(Default)]
struct Document {
    grids: Vec<Grid>,
    /// The id of the style that was opened last.
    style: String,
    percent_styles: FxHashSet<String>,
    sheet: Option<Worksheet>,
    /// The open row, and the one after it. Both count from 0.
    row: u32,
    next_row: u32,
    column: u32,
    cell: Option<Cell>,
    in_data: bool,
    in_comment: bool,
    in_visibility: bool,
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Vec<Grid>, Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut document = Document::default();
    let mut depth = 0usize;
    for count in 0usize.. {
        if count.is_multiple_of(1024) {
            reading
                .pace
                .tick(reader.buffer_position() as usize, text.len())
                .await;
        }
        match reader.read_event().map_err(|_| damaged())? {
            Event::Start(start) => {
                depth += 1;
                reading.check(Limit::Nesting, depth)?;
                document.start_element(&start, reading)?;
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                document.end_element(end.local_name().as_ref())?;
            }
            Event::Eof if depth == 0 => break,
            Event::Eof => return Err(damaged()),
            other => document.add_text(&text_of(&other).unwrap_or_default()),
        }
    }
    Ok(document.grids)
}

fn count(start: &BytesStart, name: &str) -> Option<u32> {
    attribute(start, name)?.parse().ok()
}

/// The index from 0 that a row or a cell states, if it does not simply follow the one before.
fn stated_index(start: &BytesStart) -> Option<u32> {
    count(start, "Index")?.checked_sub(1)
}

impl Document {
    fn start_element(&mut self, start: &BytesStart, reading: &Reading) -> Result<(), Stop> {
        match start.local_name().as_ref() {
            "Style" => {
                self.style = attribute(start, "ID").unwrap_or_default();
                if attribute(start, "Parent")
                    .is_some_and(|parent| self.percent_styles.contains(&parent))
                {
                    self.percent_styles.insert(self.style.clone());
                }
            }
            "NumberFormat" => {
                let code = attribute(start, "Format").unwrap_or_default();
                if code == "Percent" || Shown::from_code(&code) == Shown::Percent {
                    self.percent_styles.insert(self.style.clone());
                } else {
                    self.percent_styles.remove(&self.style);
                }
            }
            "Worksheet" => {
                let name = attribute(start, "Name").unwrap_or_default();
                self.sheet = Some(Worksheet::new(&name, false, &self.grids, reading)?);
                self.next_row = 0;
                self.column = 0;
            }
            "Column" => self.describe_columns(start),
            "Row" => self.start_row(start)?,
            "Cell" => self.start_cell(start)?,
            "Data" if !self.in_comment => {
                self.in_data = true;
                if let Some(cell) = &mut self.cell {
                    cell.data_type = attribute(start, "Type");
                }
            }
            "Comment" => self.in_comment = true,
            "Visible" => self.in_visibility = true,
            _ => {}
        }
        Ok(())
    }

    fn describe_columns(&mut self, start: &BytesStart) {
        let first = stated_index(start).unwrap_or(self.column);
        let last = first.saturating_add(count(start, "Span").unwrap_or(0));
        self.column = last.saturating_add(1);
        if is_set(start, "Hidden")
            && let Some(sheet) = &mut self.sheet
        {
            sheet.hide_columns(first, last);
        }
    }

    fn start_row(&mut self, start: &BytesStart) -> Result<(), Stop> {
        let height = count(start, "Span").unwrap_or(0).saturating_add(1);
        self.row = stated_index(start).unwrap_or(0).max(self.next_row);
        self.next_row = self.row.saturating_add(height);
        self.column = 0;
        if is_set(start, "Hidden")
            && let Some(sheet) = &mut self.sheet
        {
            sheet.hide_rows(self.row, height)?;
        }
        Ok(())
    }

    fn start_cell(&mut self, start: &BytesStart) -> Result<(), Stop> {
        self.column = stated_index(start).unwrap_or(self.column);
        let style = attribute(start, "StyleID").unwrap_or_default();
        self.cell = Some(Cell {
            is_percent: self.percent_styles.contains(&style),
            has_formula: attribute(start, "Formula").is_some(),
            across: count(start, "MergeAcross").unwrap_or(0),
            ..Cell::default()
        });
        let address = self.address();
        if let Some(down) = count(start, "MergeDown")
            && let Some(sheet) = &mut self.sheet
        {
            sheet.merge(address, address.row.saturating_add(down))?;
        }
        Ok(())
    }

    fn address(&self) -> Address {
        Address {
            row: self.row,
            column: self.column,
        }
    }

    fn end_element(&mut self, name: &str) -> Result<(), Stop> {
        match name {
            "Data" => self.in_data = false,
            "Comment" => self.in_comment = false,
            "Visible" => self.in_visibility = false,
            "Cell" => {
                let cell = self.cell.take().unwrap_or_default();
                let address = self.address();
                if let Some(sheet) = &mut self.sheet {
                    cell.write(sheet, address)?;
                }
                self.column = self.column.saturating_add(cell.across).saturating_add(1);
            }
            "Worksheet" => {
                if let Some(sheet) = self.sheet.take() {
                    self.grids.push(sheet.finish()?);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if self.in_data
            && let Some(cell) = &mut self.cell
        {
            cell.text.push_str(text);
        }
        if self.in_visibility
            && let Some(sheet) = &mut self.sheet
        {
            sheet.grid.markup.is_hidden |= text.contains("Hidden");
        }
    }
}

impl Cell {
    fn write(&self, sheet: &mut Worksheet, address: Address) -> Result<(), Stop> {
        let text = self.text.trim();
        let shown = if self.is_percent {
            Shown::Percent
        } else {
            Shown::Number
        };
        match (self.data_type.as_deref(), text.parse()) {
            (Some("Number"), Ok(number)) => sheet.number(address, number, shown),
            (Some("DateTime"), _) => {
                // A time of day is stored on the day before the first.
                let moment = text
                    .trim_start_matches("1899-12-31T")
                    .trim_end_matches(".000");
                sheet.text(address, moment.trim_end_matches("T00:00:00"))
            }
            (None | Some("Number"), _) if self.has_formula && text.is_empty() => {
                sheet.text(address, NO_RESULT)
            }
            _ => sheet.text(address, text),
        }
    }
}
