//! Which securities there are, and which rows belong to each.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Note;
use super::checks::missing_columns;
use super::isin_pairs::IsinPairs;
use super::rows::{Cells, Row, RowRef, rows_in, sheets_of, tables_of};
use crate::diagnostics::{Issue, Place};
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::rating::Rating;
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{FLOWS, ID, POSITIONS, QUOTES, SECURITIES, Schema, TRADES, UNNAMED_ID};

/// The tables whose rows become part of a security, in the order that they are matched.
pub static SECURITY_TABLES: [&Schema; 5] = [&SECURITIES, &FLOWS, &POSITIONS, &QUOTES, &TRADES];

/// Everything that one security is built from.
#[derive(Debug, Default)]
pub struct Entry {
    pub id: Text,
    pub rows: Vec<RowRef>,
    pub ratings: Vec<Rating>,
    pub rating_faults: Vec<Issue>,
    /// Issues that come from outside its own rows.
    pub issues: Vec<Issue>,
}

#[derive(Debug, Default)]
pub struct SecurityList {
    pub entries: Vec<Entry>,
    /// A security with an ISIN is here under both of its names.
    pub index_by_id: Arc<FxHashMap<Text, usize>>,
    /// Issues that belong to no security.
    pub issues: Vec<Issue>,
    reported_ids: FxHashSet<Text>,
    isin_pairs: IsinPairs,
    /// Whether the securities table names any security.
    has_described: bool,
}

impl SecurityList {
    pub async fn gather(sheets: &[Arc<Sheet>], pace: &Pace) -> Result<Self, Issue> {
        for table in tables_of(sheets) {
            Limit::Rows.check(sheets_of(sheets, table).map(Sheet::len).sum())?;
        }
        let mut list = Self {
            isin_pairs: IsinPairs::gather(sheets, pace).await,
            ..Self::default()
        };
        for table in SECURITY_TABLES {
            let mut with_ids: Vec<_> = indexed_sheets(sheets, table)
                .filter(|(_, sheet)| sheet.has_column(ID))
                .collect();
            // The user's own sheets come first, so that a security keeps the name that they give it.
            with_ids.sort_by_key(|(_, sheet)| !sheet.is_own());
            for (sheet_index, sheet) in with_ids {
                list.match_by_id(sheet_index, sheet, pace).await?;
            }
            if table == &SECURITIES {
                list.has_described = !list.entries.is_empty();
            }
        }
        for table in SECURITY_TABLES {
            for (sheet_index, sheet) in indexed_sheets(sheets, table) {
                if !sheet.has_column(ID) && !sheet.is_empty() {
                    list.match_to_only_security(sheet_index, sheet);
                }
            }
        }
        list.warn_of_joined_flows(sheets);
        Ok(list)
    }

    /// Gives each row of a sheet to the security that it names.
    async fn match_by_id(
        &mut self,
        sheet_index: usize,
        sheet: &Sheet,
        pace: &Pace,
    ) -> Result<(), Issue> {
        let missing: Vec<Issue> = missing_columns(sheet).collect();
        let mut previous_owner: Option<usize> = None;
        // The last row with no id since the last row that was matched.
        let mut unnamed_row: Option<Row> = None;
        for row in rows_in(sheet) {
            pace.every(4096, row.index, sheet.len()).await;
            let Some(id) = row.text(ID) else {
                if row.is_blank() {
                    continue;
                }
                row.check(&mut self.issues);
                if let Some(above) = previous_owner
                    && unnamed_row.is_none()
                {
                    self.block_neighbour(above, &row);
                }
                unnamed_row = Some(row);
                continue;
            };
            let continues_previous =
                previous_owner.is_some_and(|index| self.entries[index].id == *id);
            let owner = if continues_previous {
                previous_owner
            } else {
                self.find_or_add(id, &row)?
            };
            let Some(owner) = owner else { continue };
            if let Some(unnamed) = unnamed_row.take()
                && !continues_previous
            {
                self.block_neighbour(owner, &unnamed);
            }
            let entry = &mut self.entries[owner];
            let last_sheet = entry.rows.last().map(|last| last.sheet_index());
            if last_sheet != Some(sheet_index) {
                entry.issues.extend(missing.iter().cloned());
            }
            entry.rows.push(RowRef::new(sheet_index, row.index));
            previous_owner = Some(owner);
        }
        Ok(())
    }

    /// Finds a row's security. Any row but a quote or a trade adds it to the case if it is new.
    fn find_or_add(&mut self, id: &Text, row: &Row) -> Result<Option<usize>, Issue> {
        if let Some(index) = self.index_of(id) {
            return Ok(Some(index));
        }
        if row.is_in(&QUOTES) || row.is_in(&TRADES) {
            self.report_unknown(id, row);
            return Ok(None);
        }
        Limit::Securities
            .check(self.entries.len() + 1)
            .map_err(|issue| issue.at(row.place(ID)))?;
        let index = self.add(id);
        let issues = &mut self.entries[index].issues;
        if row.is_in(&POSITIONS) {
            let issue = Issue::missing(Note::UnknownPosition).needs(&SECURITIES);
            issues.push(issue.at(row.place(ID)));
        } else if row.is_in(&FLOWS) && self.has_described {
            issues.push(Issue::warning(Note::NoSecurityRow).at(row.place(ID)));
        }
        Ok(Some(index))
    }

    /// Adds a security, and returns its index.
    fn add(&mut self, id: &Text) -> usize {
        let index = self.entries.len();
        let index_by_id = Arc::make_mut(&mut self.index_by_id);
        if let Some(other_name) = self.isin_pairs.other_name(id) {
            index_by_id.insert(other_name.clone(), index);
        }
        if let Some(figi) = self.isin_pairs.figi(id) {
            index_by_id.entry(figi.clone()).or_insert(index);
        }
        index_by_id.insert(id.clone(), index);
        self.entries.push(Entry {
            id: id.clone(),
            ..Entry::default()
        });
        index
    }

    /// Keeps a security from being valued because a row next to its own has no id.
    ///
    /// That row may belong to it, as happens under a merged cell. The securities table is exempt,
    /// because it has one row for each security.
    fn block_neighbour(&mut self, index: usize, unnamed: &Row) {
        if !unnamed.is_in(&SECURITIES) {
            let issue = Issue::error(Note::NextToUnnamedRow).at(unnamed.place(ID));
            self.entries[index].issues.push(issue);
        }
    }

    /// Gives the rows of a sheet with no `id` column to the case's only security.
    fn match_to_only_security(&mut self, sheet_index: usize, sheet: &Sheet) {
        if self.entries.is_empty() && [&SECURITIES, &FLOWS].contains(&sheet.schema) {
            self.add(&UNNAMED_ID.into());
        }
        match self.only_security(sheet) {
            Ok(index) => {
                let entry = &mut self.entries[index];
                let filled = rows_in(sheet).filter(|row| !row.is_blank());
                entry
                    .rows
                    .extend(filled.map(|row| RowRef::new(sheet_index, row.index)));
                entry.issues.extend(missing_columns(sheet));
            }
            Err(issue) => self.issues.push(issue),
        }
    }

    /// Warns if different sheets of flows name no security, since they may be different bonds'.
    fn warn_of_joined_flows(&mut self, sheets: &[Arc<Sheet>]) {
        let [only] = &mut self.entries[..] else {
            return;
        };
        let mut unnamed =
            sheets_of(sheets, &FLOWS).filter(|sheet| !sheet.has_column(ID) && !sheet.is_empty());
        let Some(first) = unnamed.next() else { return };
        for sheet in unnamed.filter(|sheet| sheet.cells != first.cells) {
            let other = first.source.clone();
            let warning = Issue::warning(Note::UnnamedFlowsJoined { other });
            only.issues.push(warning.at(sheet.row_place(0)));
        }
    }

    pub fn index_of(&self, id: &Text) -> Option<usize> {
        self.index_by_id.get(id).copied()
    }

    /// The security of a sheet with no `id` column. It fails unless the case has just one.
    pub fn only_security(&self, sheet: &Sheet) -> Result<usize, Issue> {
        let count = self.entries.len();
        if count != 1 {
            return Err(Issue::error(Note::WhichSecurity { count }).at(Place::file(&sheet.source)));
        }
        Ok(0)
    }

    /// Warns once for each id that matches nothing.
    pub fn report_unknown(&mut self, id: &Text, row: &Row) {
        if self.reported_ids.insert(id.clone()) {
            let warning = Issue::warning(Note::UnknownId { id: id.clone() });
            self.issues.push(warning.at(row.place(ID)));
        }
    }

    /// The index of the security that this row was given to.
    pub fn owner_of_row(&self, sheets: &[Arc<Sheet>], sheet: usize, row: usize) -> Option<usize> {
        let wanted = RowRef::new(sheet, row);
        let index = match wanted.get(sheets).text(ID) {
            Some(id) => self.index_of(id)?,
            None => 0,
        };
        let has_row = self.entries.get(index)?.rows.contains(&wanted);
        if has_row { Some(index) } else { None }
    }
}

/// One table's sheets, each with its index among all the sheets.
fn indexed_sheets<'a>(
    sheets: &'a [Arc<Sheet>],
    table: &'static Schema,
) -> impl Iterator<Item = (usize, &'a Sheet)> {
    let all = sheets.iter().map(Arc::as_ref).enumerate();
    all.filter(move |(_, sheet)| sheet.schema == table)
}
