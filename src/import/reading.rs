//! One file on its way in: what it has given so far, and what becomes of each of its blocks.

use super::blocks::{Block, Shape};
use super::cells::is_figure;
use super::grid::{Grid, check_tables};
use super::{Note, Stop, blocks, layouts, table};
use crate::diagnostics::{Issue, Place};
use crate::model::limits::Limit;
use crate::model::settings::Settings;
use crate::pace::Pace;
use crate::tables::{Cell, Sheet};

/// No more remarks than this are made on one file.
const MOST_REMARKS: usize = 200;
/// How much of a skipped row is quoted.
const QUOTED_BYTES: usize = 80;

pub struct Reading<'a> {
    pub file: &'a str,
    pub answers: &'a Settings,
    pub pace: &'a Pace,
    pub sheets: Vec<Sheet>,
    pub issues: Vec<Issue>,
}

impl<'a> Reading<'a> {
    pub fn new(file: &'a str, answers: &'a Settings, pace: &'a Pace) -> Self {
        Self {
            file,
            answers,
            pace,
            sheets: Vec::new(),
            issues: Vec::new(),
        }
    }

    pub fn refuse(&self, note: Note) -> Stop {
        Stop::Refused(Issue::error(note).at(Place::file(self.file)))
    }

    pub fn check(&self, limit: Limit, count: usize) -> Result<(), Stop> {
        limit
            .check(count)
            .map_err(|issue| Stop::Refused(issue.at(Place::file(self.file))))
    }

    pub fn remark(&mut self, mut issue: Issue) {
        issue.place.file.get_or_insert_with(|| self.file.into());
        if self.issues.len() < MOST_REMARKS {
            self.issues.push(issue);
        }
    }

    pub async fn read_grids(&mut self, grids: &[Grid]) -> Result<(), Stop> {
        let mut blocks = Vec::new();
        for grid in grids {
            let mut found = blocks::find(grid, self.pace).await?;
            self.settle_shapes(&mut found)?;
            blocks.append(&mut found);
            check_tables(blocks.len(), self.file)?;
        }
        let (unknown, known): (Vec<Block>, Vec<Block>) = blocks
            .into_iter()
            .partition(|block| matches!(block.shape, Shape::Unknown));
        if known.is_empty() {
            let longest = unknown.iter().rev().max_by_key(|block| block.rows.len());
            return Err(longest.map_or_else(
                || self.refuse(Note::NoTable),
                |block| {
                    let first = || {
                        block
                            .grid
                            .filled(block.rows[0] as usize)
                            .map(str::to_owned)
                            .collect()
                    };
                    let mut columns: Vec<String> = if block.header.is_empty() {
                        first()
                    } else {
                        block.header.clone()
                    };
                    columns.truncate(20);
                    columns
                        .iter_mut()
                        .for_each(|text| text.truncate(text.floor_char_boundary(QUOTED_BYTES)));
                    table::ask_columns(
                        block,
                        Note::UnknownHeader { columns },
                        &table::nearest(block),
                    )
                },
            ));
        }
        for block in &known {
            if let Shape::Tables(fits) = &block.shape {
                table::read(block, fits, self).await?;
            }
            self.report_skipped(block);
        }
        layouts::read(&known, self).await?;
        unknown.iter().for_each(|block| self.report_unknown(block));
        if self.sheets.iter().any(|sheet| !sheet.is_empty()) {
            self.sheets.retain(|sheet| !sheet.is_empty());
        }
        if self.sheets.is_empty() && self.issues.is_empty() {
            Err(self.refuse(Note::NoTable))
        } else {
            Ok(())
        }
    }

    /// Gives a table to the block that the user has mapped, and to bare dates and amounts.
    fn settle_shapes(&self, blocks: &mut [Block]) -> Result<(), Stop> {
        let has_header = blocks
            .iter()
            .any(|block| !matches!(block.shape, Shape::Unknown));
        // One line of a date and a number above a table is its title.
        for block in blocks
            .iter_mut()
            .filter(|block| block.header.is_empty() && (!has_header || block.rows.len() > 1))
        {
            if let Some(fit) = table::bare_flows(block) {
                block.shape = Shape::Tables(vec![fit]);
            }
        }
        let is_open = |block: &Block| match &block.shape {
            Shape::Unknown => !block.header.is_empty() || !has_header,
            Shape::Tables(fits) => fits.iter().any(|fit| fit.twins.is_some()),
            Shape::Layout(_) => false,
        };
        let Some(block) = blocks
            .iter_mut()
            .rev()
            .max_by_key(|block| (is_open(block), block.rows.len()))
        else {
            return Ok(());
        };
        let source = &block.grid.source;
        let answer = match is_open(block) {
            true => self.answer::<String>("import.columns", source, None),
            false => self.narrowed("import.columns", source).map(str::to_owned),
        };
        if let Some(answer) = answer {
            block.shape = Shape::Tables(vec![table::mapped(block, &answer)?]);
            // Columns that were left out on purpose need no warning.
            block.is_mapped = true;
        }
        Ok(())
    }

    /// Gives a sheet with no `id` column the security that `import.id` names.
    pub fn name_security(&self, sheet: &mut Sheet, block: &Block) {
        let id = self.answer::<String>("import.id", &block.grid.source, None);
        if let Some((field, id)) = sheet
            .schema
            .field("id")
            .filter(|field| field.required)
            .zip(id)
        {
            sheet.add_column(field, &Cell::Text(id.into()));
        }
    }

    fn report_skipped(&mut self, block: &Block) {
        if let Some(&row) = block.skipped.first() {
            let text = block.grid.filled(row as usize).next().unwrap_or_default();
            let text = text[..text.floor_char_boundary(QUOTED_BYTES)].to_owned();
            let place = Place {
                row: Some(block.grid.line(row as usize).number),
                ..Place::file(&block.grid.source)
            };
            self.remark(
                Issue::note(Note::SkippedRows {
                    count: block.skipped.len(),
                    text,
                })
                .at(place),
            );
        }
    }

    /// A few lines with no header are a title. More may be data that is being left out.
    fn report_unknown(&mut self, block: &Block) {
        let has_figures = |row: &&u32| block.grid.filled(**row as usize).any(is_figure);
        let is_data =
            !block.header.is_empty() || block.rows.iter().filter(has_figures).nth(2).is_some();
        if let Some((&first, &last)) = block
            .rows
            .first()
            .zip(block.rows.last())
            .filter(|_| is_data)
        {
            let number = |row: usize| block.grid.line(row).number;
            let note = Note::UnknownRows {
                first: number(block.header_row.unwrap_or(first as usize)),
                last: number(last as usize),
            };
            self.remark(Issue::warning(note).at(Place::file(&block.grid.source)));
        }
    }
}
