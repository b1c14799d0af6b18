//! Which securities there are, and which rows belong to each.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Note;
use super::rows::{Cells, Row, RowRef, missing_columns, tables_of};
use crate::diagnostics::{Issue, Place};
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::rating::Rating;
use crate::pace::Pace;
use crate::tables::schema::{FLOWS, POSITIONS, QUOTES, SECURITIES, Schema, TRADES};
use crate::tables::{Sheet, schema};

/// The id of the one security of a case that names none.
const UNNAMED: &str = "1";

#[derive(Debug, Default)]
pub struct Member {
    pub id: Text,
    pub rows: Vec<RowRef>,
    pub ratings: Vec<Rating>,
    /// Issues that come from outside its own rows.
    pub issues: Vec<Issue>,
}

#[derive(Debug, Default)]
pub struct Roster {
    pub members: Vec<Member>,
    pub index_by_id: Arc<FxHashMap<Text, usize>>,
    pub issues: Vec<Issue>,
    unknown: FxHashSet<Text>,
    /// For a code, its ISIN, and for an ISIN, its code. `None` where there are several.
    other_names: FxHashMap<Text, Option<Text>>,
}

impl Roster {
    pub async fn gather(sheets: &[Arc<Sheet>], pace: &Pace) -> Result<Self, Issue> {
        for table in tables_of(sheets) {
            Limit::Rows.check(
                sheets
                    .iter()
                    .filter(|sheet| sheet.schema == table)
                    .map(|sheet| sheet.len())
                    .sum(),
            )?;
        }
        let mut roster = Self::default();
        let numbered = |table: &'static Schema| {
            sheets
                .iter()
                .enumerate()
                .filter(move |(_, sheet)| sheet.schema == table)
        };
        let named = |sheet: &Sheet| sheet.column("id").is_some();
        let tables = [&SECURITIES, &FLOWS, &POSITIONS, &QUOTES, &TRADES];
        for (_, sheet) in numbered(&SECURITIES).filter(|(_, sheet)| sheet.column("isin").is_some())
        {
            roster.pair_names(sheet, pace).await;
        }
        let mut listed = 0;
        for table in tables {
            // The user's own sheets come first, so that a security keeps the name that they give it.
            let (own, others): (Vec<_>, Vec<_>) =
                numbered(table).partition(|(_, sheet)| sheet.is_own());
            for (place, sheet) in own
                .into_iter()
                .chain(others)
                .filter(|(_, sheet)| named(sheet))
            {
                roster.take_named(place, sheet, listed, pace).await?;
            }
            if table == &SECURITIES {
                listed = roster.members.len();
            }
        }
        for (place, sheet) in tables
            .into_iter()
            .flat_map(numbered)
            .filter(|(_, sheet)| !named(sheet))
        {
            roster.take_unnamed(place, sheet);
        }
        let mut unnamed_flows = numbered(&FLOWS)
            .map(|(_, sheet)| sheet)
            .filter(|sheet| !named(sheet) && !sheet.is_empty());
        if let (Some(first), [only]) = (unnamed_flows.next(), &mut roster.members[..]) {
            let joined = |sheet: &Arc<Sheet>| {
                Issue::warning(Note::UnnamedFlowsJoined {
                    other: first.source.clone(),
                })
                .at(sheet.row_place(0))
            };
            only.issues.extend(
                unnamed_flows
                    .filter(|sheet| sheet.cells != first.cells)
                    .map(joined),
            );
        }
        Ok(roster)
    }

    async fn pair_names(&mut self, sheet: &Sheet, pace: &Pace) {
        for index in 0..sheet.len() {
            pace.every(2048, index, sheet.len()).await;
            let row = Row { sheet, index };
            for (name, other) in [("id", "isin"), ("isin", "id")] {
                if let Some((name, other)) = row
                    .text(name)
                    .zip(row.text(other))
                    .filter(|(name, other)| name != other)
                {
                    let known = self
                        .other_names
                        .entry(name.clone())
                        .or_insert_with(|| Some(other.clone()));
                    known.take_if(|known| known != other);
                }
            }
        }
    }

    fn enrol(&mut self, id: &Text) -> usize {
        let other_name = |name: &Text| self.other_names.get(name).cloned().flatten();
        if let Some(other) = other_name(id).filter(|other| other_name(other).as_ref() == Some(id)) {
            Arc::make_mut(&mut self.index_by_id).insert(other, self.members.len());
        }
        Arc::make_mut(&mut self.index_by_id).insert(id.clone(), self.members.len());
        self.members.push(Member {
            id: id.clone(),
            ..Member::default()
        });
        self.members.len() - 1
    }

    /// Securities, flows and positions bring a security into the case. Other rows must match one.
    async fn take_named(
        &mut self,
        place: usize,
        sheet: &Sheet,
        listed: usize,
        pace: &Pace,
    ) -> Result<(), Issue> {
        let missing: Vec<Issue> = missing_columns(sheet).collect();
        let mut previous: Option<usize> = None;
        let mut unnamed: Option<Place> = None;
        for index in 0..sheet.len() {
            pace.every(4096, index, sheet.len()).await;
            let row = Row { sheet, index };
            let Some(id) = row.text("id") else {
                if !row.is_blank() {
                    // The row may be its neighbour's, as under a merged cell, so neither is valued without it.
                    row.check(&mut self.issues);
                    if unnamed.is_none() {
                        self.taint(previous, sheet, row.place("id"));
                    }
                    unnamed = Some(row.place("id"));
                }
                continue;
            };
            let same = previous.filter(|&member| self.members[member].id == *id);
            let owner = match same.or_else(|| self.index_by_id.get(id).copied()) {
                Some(owner) => owner,
                None if sheet.schema == &QUOTES || sheet.schema == &TRADES => {
                    self.report_unknown(id, &row);
                    continue;
                }
                None => self.enrol_from(id, &row, listed)?,
            };
            if let Some(blank) = unnamed.take().filter(|_| same.is_none()) {
                self.taint(Some(owner), sheet, blank);
            }
            let member = &mut self.members[owner];
            if member
                .rows
                .last()
                .is_none_or(|last| last.sheet as usize != place)
            {
                member.issues.extend(missing.iter().cloned());
            }
            member.rows.push(RowRef {
                sheet: place as u32,
                row: index as u32,
            });
            previous = Some(owner);
        }
        Ok(())
    }

    fn enrol_from(&mut self, id: &Text, row: &Row, listed: usize) -> Result<usize, Issue> {
        Limit::Securities
            .check(self.members.len() + 1)
            .map_err(|issue| issue.at(row.place("id")))?;
        let member = self.enrol(id);
        let issue = match row.sheet.schema {
            schema if schema == &POSITIONS => {
                Some(Issue::missing(Note::UnknownPosition).needs(&schema::SECURITIES))
            }
            schema if schema == &FLOWS && listed > 0 => Some(Issue::warning(Note::NoSecurityRow)),
            _ => None,
        };
        self.members[member]
            .issues
            .extend(issue.map(|issue| issue.at(row.place("id"))));
        Ok(member)
    }

    fn taint(&mut self, member: Option<usize>, sheet: &Sheet, place: Place) {
        if let Some(member) = member.filter(|_| sheet.schema != &SECURITIES) {
            self.members[member]
                .issues
                .push(Issue::error(Note::NextToUnnamedRow).at(place));
        }
    }

    fn take_unnamed(&mut self, place: usize, sheet: &Sheet) {
        if self.members.is_empty()
            && !sheet.is_empty()
            && [&SECURITIES, &FLOWS].contains(&sheet.schema)
        {
            self.enrol(&UNNAMED.into());
        }
        if let Some(member) = self.sole(sheet) {
            let rows = (0..sheet.len()).filter(|&index| !Row { sheet, index }.is_blank());
            self.members[member].rows.extend(rows.map(|row| RowRef {
                sheet: place as u32,
                row: row as u32,
            }));
            self.members[member].issues.extend(missing_columns(sheet));
        }
    }

    /// The security of a sheet with no `id` column, if the case has just one.
    pub fn sole(&mut self, sheet: &Sheet) -> Option<usize> {
        if self.members.len() != 1 && !sheet.is_empty() {
            let issue = Issue::error(Note::WhichSecurity {
                count: self.members.len(),
            });
            self.issues.push(issue.at(Place::file(&sheet.source)));
        }
        (self.members.len() == 1).then_some(0)
    }

    /// Warns once for each id that matches nothing.
    pub fn report_unknown(&mut self, id: &Text, row: &Row) {
        if self.unknown.insert(id.clone()) {
            self.issues
                .push(Issue::warning(Note::UnknownId { id: id.clone() }).at(row.place("id")));
        }
    }

    /// The security that holds this row.
    pub fn owner(&self, sheets: &[Arc<Sheet>], sheet: usize, row: usize) -> Option<usize> {
        let wanted = RowRef {
            sheet: sheet as u32,
            row: row as u32,
        };
        let place = wanted
            .get(sheets)
            .text("id")
            .map_or(Some(0), |id| self.index_by_id.get(id).copied())?;
        self.members
            .get(place)?
            .rows
            .contains(&wanted)
            .then_some(place)
    }
}
