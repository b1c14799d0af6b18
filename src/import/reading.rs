//! One file on its way in: what it has given so far, and what becomes of each of its blocks.

use std::cell::Cell as Counter;

use super::blocks::{Block, Shape};
use super::grid::{Grid, check_tables};
use super::layouts::Layout;
use super::{
    Contents, Imported, Note, Stop, blocks, curve_names, layouts, mapping, markup, moments,
    results, table, weak,
};
use crate::diagnostics::{Issue, Place, Severity};
use crate::model::limits::Limit;
use crate::model::settings::Settings;
use crate::pace::Pace;
use crate::tables::schema::POSITIONS;
use crate::tables::{Cell, Sheet};

/// No more remarks than this are made on one file.
const MOST_REMARKS: usize = 200;
/// How much of a cell is quoted.
const QUOTED_BYTES: usize = 80;

/// What a file has used of its limits. The files of a zip share them.
#[derive(Default)]
pub struct Spent {
    pub unpacked_bytes: Counter<usize>,
    grid_bytes: Counter<usize>,
    tables: Counter<usize>,
}

/// The file, the user's answers, and the sheets and remarks that it has given so far.
pub struct Reading<'a> {
    pub file: &'a str,
    pub answers: &'a Settings,
    pub pace: &'a Pace,
    pub spent: &'a Spent,
    pub sheets: Vec<Sheet>,
    pub issues: Vec<Issue>,
}

impl<'a> Reading<'a> {
    pub fn new(file: &'a str, answers: &'a Settings, pace: &'a Pace, spent: &'a Spent) -> Self {
        Self {
            file,
            answers,
            pace,
            spent,
            sheets: Vec::new(),
            issues: Vec::new(),
        }
    }

    pub fn into_contents<'b>(self) -> Contents<'b> {
        Contents::Tables(Imported {
            sheets: self.sheets,
            issues: self.issues,
        })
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
        // Notes may take only half of the room, so that they cannot crowd out the warnings.
        let room = if issue.severity == Severity::Note {
            MOST_REMARKS / 2
        } else {
            MOST_REMARKS
        };
        if self.issues.len() < room {
            self.issues.push(issue);
        }
    }

    pub async fn read_grids(&mut self, grids: &[Grid]) -> Result<(), Stop> {
        let mut blocks = self.find_blocks(grids).await?;
        if self.drop_results(&mut blocks) && blocks.is_empty() {
            return Ok(());
        }
        let mut left_out = moments::keep_closing(&mut blocks);
        weak::set_aside(&mut blocks, grids);
        left_out.extend(weak::keep_holdings(&mut blocks));
        for issue in left_out.into_iter().chain(moments::state_dates(&blocks)) {
            self.remark(issue);
        }
        if let Some(block) = weak::unread_holdings(&blocks, grids) {
            let fit = mapping::nearest_positions(block);
            return Err(mapping::ask_columns(
                block,
                Note::PositionsNotUnderstood,
                &fit,
            ));
        }
        let (unknown, known): (Vec<Block>, Vec<Block>) = blocks
            .into_iter()
            .partition(|block| matches!(block.shape, Shape::Unknown));
        if known.is_empty() {
            return Err(self.nothing_recognised(&unknown));
        }
        for block in &known {
            if let Shape::Tables(fits) = &block.shape {
                table::read(block, fits, self).await?;
            }
            markup::warn_of_unseen(block, self);
            self.report_skipped(block);
        }
        layouts::read(&known, self).await?;
        for issue in weak::warn_of_repeats(&known) {
            self.remark(issue);
        }
        curve_names::warn_of_foreign(&known, self);
        self.report_unused(&known, &unknown);
        if self.sheets.iter().any(|sheet| !sheet.is_empty()) {
            self.sheets.retain(|sheet| !sheet.is_empty());
        }
        if self.sheets.is_empty() && self.issues.is_empty() {
            return Err(self.refuse(Note::NoTable));
        }
        Ok(())
    }

    /// Drops our own results, with their totals and diagnostics in JSON. Returns whether there were any.
    fn drop_results(&mut self, blocks: &mut Vec<Block>) -> bool {
        let is_results = |block: &Block| !block.is_mapped && results::are_in(block);
        let Some(first) = blocks.iter().find(|block| is_results(block)) else {
            return false;
        };
        self.remark(Issue::warning(Note::Results).at(first.header_place()));
        blocks.retain(|block| !is_results(block) && block.grid.header.is_empty());
        true
    }

    async fn find_blocks<'g>(&mut self, grids: &'g [Grid]) -> Result<Vec<Block<'g>>, Stop> {
        let Spent {
            grid_bytes, tables, ..
        } = self.spent;
        let mut blocks = Vec::new();
        for grid in grids {
            grid_bytes.update(|bytes| bytes + grid.size() - grid.spent);
            self.check(Limit::UnpackedBytes, grid_bytes.get())?;
            let mut found = blocks::find(grid, self.pace).await?;
            self.supply_headers(&mut found);
            self.settle_shapes(&mut found)?;
            mapping::take_chosen_rows(grid, &mut found, self).await?;
            tables.update(|count| count + found.len());
            check_tables(tables.get(), self.file)?;
            blocks.append(&mut found);
        }
        Ok(blocks)
    }

    /// Asks about the columns of the first of the longest blocks, or refuses a file that has none.
    fn nothing_recognised(&self, unknown: &[Block]) -> Stop {
        let Some(block) = unknown.iter().rev().max_by_key(|block| block.rows.len()) else {
            return self.refuse(Note::NoTable);
        };
        let cells: Vec<&str> = if block.header.is_empty() {
            block.grid.filled(block.rows[0] as usize).collect()
        } else {
            block.header.iter().map(String::as_str).collect()
        };
        let columns = cells.into_iter().take(20).map(quoted).collect();
        mapping::ask_columns(
            block,
            Note::UnknownHeader { columns },
            &mapping::nearest_fit(block),
        )
    }

    /// Heads the exchange's tables that were saved without their headers, unless the user has.
    fn supply_headers(&mut self, blocks: &mut [Block]) {
        for block in blocks.iter_mut().filter(|block| block.header.is_empty()) {
            if self
                .answer::<String>("import.columns", &block.grid.source, None)
                .is_none()
                && let Some(header) = layouts::usual_header(block)
            {
                let mut columns = header.clone();
                columns.retain(|name| !name.is_empty());
                self.remark(Issue::warning(Note::NoHeader { columns }).at(block.header_place()));
                block.head_with(header);
            }
        }
    }

    /// Gives a table to bare dates and amounts, and to the block that the user has mapped.
    fn settle_shapes(&mut self, blocks: &mut [Block]) -> Result<(), Stop> {
        let has_known = blocks
            .iter()
            .any(|block| !matches!(block.shape, Shape::Unknown));
        for block in blocks.iter_mut() {
            // One line of a date and a number above a table is its title.
            let is_title = has_known && block.rows.len() <= 1;
            if block.header.is_empty()
                && !is_title
                && let Some(fit) = mapping::bare_flows(block)
            {
                block.shape = Shape::Tables(vec![fit]);
            }
        }
        let needs_mapping = |block: &Block| match &block.shape {
            Shape::Unknown => !block.header.is_empty() || !has_known,
            Shape::Tables(fits) => fits.iter().any(|fit| fit.repeated.is_some()),
            Shape::Layout(_) => false,
        };
        let Some(source) = blocks.first().map(|block| &block.grid.source) else {
            return Ok(());
        };
        let answer = self.answer::<String>("import.columns", source, None);
        let Some(answer) = answer.filter(|answer| !mapping::chooses_rows(answer)) else {
            return Ok(());
        };
        // An answer is about the block that has the headers it names, or else the one it was asked of.
        let merit = |block: &Block| {
            let is_named = mapping::names_headers_of(block, &answer);
            let may_be_positions =
                answer.starts_with(POSITIONS.name) && weak::may_hold_positions(block);
            let is_open = needs_mapping(block) || weak::is_weak(block);
            (is_named, may_be_positions, is_open, block.rows.len())
        };
        let is_among_several = blocks.len() > 1;
        let Some(block) = blocks.iter_mut().rev().max_by_key(|block| merit(block)) else {
            return Ok(());
        };
        let is_open = needs_mapping(block) || weak::may_be_set_aside(block, is_among_several);
        // Only an answer that names this file may override a header that was understood.
        if is_open
            || self
                .narrowed("import.columns", &block.grid.source)
                .is_some()
        {
            block.shape = Shape::Tables(mapping::fits_from_answer(block, &answer)?);
            // Columns that were left out on purpose need no warning.
            block.is_mapped = true;
        } else {
            self.apply_to_statement(block, &answer);
        }
        Ok(())
    }

    /// Applies a general answer to a statement if they agree on the security and its quantity.
    ///
    /// Any other may be meant for another file, so it only gets a warning.
    fn apply_to_statement(&mut self, block: &mut Block, answer: &str) {
        let Shape::Layout(Layout::Statement(statement)) = block.shape else {
            return;
        };
        match mapping::fits_from_answer(block, answer) {
            Ok(fits) if statement.agrees_with(&fits[0]) => {
                block.shape = Shape::Tables(fits);
                block.is_mapped = true;
            }
            _ if answer.starts_with(POSITIONS.name) => {
                self.remark(Issue::warning(Note::MappingUnused).at(block.header_place()));
            }
            _ => {}
        }
    }

    /// Gives a sheet with no `id` column the security that `import.id` names.
    pub fn name_security(&self, sheet: &mut Sheet, block: &Block) {
        if let Some(field) = sheet.schema.id_field()
            && let Some(id) = self.answer::<String>("import.id", &block.grid.source, None)
        {
            sheet.add_column(field, &Cell::Text(id.into()));
        }
    }
}

/// As much of a cell as a message quotes.
pub(super) fn quoted(text: &str) -> String {
    text[..text.floor_char_boundary(QUOTED_BYTES)].to_owned()
}
