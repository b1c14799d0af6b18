//! Any other table as records: its rows are checked, and those with the same key are merged.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::checks::missing_columns;
use super::merging::{check_agreement, record_from_rows};
use super::rows::{Cells, Row, in_same_sheet, rows_of, sheets_of};
use super::security_list::SecurityList;
use super::{Note, headers};
use crate::diagnostics::{Issue, Lang};
use crate::model::record::{AnyColumn, Datum, Record};
use crate::model::security::ROUBLE;
use crate::pace::Pace;
use crate::tables::schema::{BALANCE, CURRENCY, ID, Schema};
use crate::tables::{Remark, Sheet};

/// The rows that describe one thing.
struct Group<'a> {
    /// The index of the security that they are about, if any.
    owner: Option<usize>,
    rows: Vec<Row<'a>>,
}

/// One table's records.
///
/// A fault in a row about a security goes to that security. Any other fault goes to `issues` and
/// makes the whole table unusable.
pub async fn build(
    table: &'static Schema,
    sheets: &[Arc<Sheet>],
    list: &mut SecurityList,
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> Result<Vec<Record>, Issue> {
    let mut errors: Vec<Issue> = sheets_of(sheets, table).flat_map(missing_columns).collect();
    let mut warnings = Vec::new();
    let groups = group_rows(table, sheets, list, &mut errors, pace).await;
    let mut records = Vec::with_capacity(groups.len());
    for (count, group) in groups.iter().enumerate() {
        pace.every(1024, count, groups.len()).await;
        warnings.extend(repeated_balance(&group.rows));
        match merge(group, list) {
            Ok(record) => records.push(record),
            Err(error) => issues_of(group.owner, list, &mut errors).push(error),
        }
    }
    let first_error = errors.first().cloned();
    issues.append(&mut errors);
    issues.append(&mut warnings);
    match first_error {
        Some(error) => Err(error),
        None => Ok(records),
    }
}

/// Where a row's faults go: to its security if it has one, and otherwise to the table's errors.
fn issues_of<'a>(
    owner: Option<usize>,
    list: &'a mut SecurityList,
    table_errors: &'a mut Vec<Issue>,
) -> &'a mut Vec<Issue> {
    match owner {
        Some(index) => &mut list.entries[index].issues,
        None => table_errors,
    }
}

/// Groups the usable rows by the table's key. In a table with no key, each row is its own group.
async fn group_rows<'a>(
    table: &'static Schema,
    sheets: &'a [Arc<Sheet>],
    list: &mut SecurityList,
    errors: &mut Vec<Issue>,
    pace: &Pace,
) -> Vec<Group<'a>> {
    let mut groups: Vec<Group> = Vec::new();
    let mut index_by_key = FxHashMap::default();
    for row in rows_of(sheets, table) {
        pace.every(1024, row.index, row.sheet.len()).await;
        let owner = match owner_of(&row, list) {
            Ok(owner) => owner,
            Err(error_of_sheet) => {
                if row.index == 0 {
                    errors.push(error_of_sheet);
                }
                continue;
            }
        };
        if !row.check(issues_of(owner, list, errors)) {
            continue;
        }
        let mut index = groups.len();
        if !table.key.is_empty() {
            let key = (owner, key_cells(&row, owner));
            index = *index_by_key.entry(key).or_insert(index);
        }
        match groups.get_mut(index) {
            Some(group) => group.rows.push(row),
            None => groups.push(Group {
                owner,
                rows: vec![row],
            }),
        }
    }
    groups
}

/// The security that a row is about. It fails if the sheet names none and the case has several.
fn owner_of(row: &Row, list: &mut SecurityList) -> Result<Option<usize>, Issue> {
    if row.sheet.schema.id_field().is_none() {
        return Ok(None);
    }
    if !row.sheet.has_column(ID) {
        return list.only_security(row.sheet).map(Some);
    }
    let Some(id) = row.text(ID) else {
        return Ok(None);
    };
    let owner = list.index_of(id);
    // A publisher's file covers the whole market, so most of its securities are not in the case.
    if owner.is_none() && !row.sheet.remarks.contains(&Remark::Archive) {
        list.report_unknown(id, row);
    }
    Ok(owner)
}

/// The row's key as text. A matched security's id is left out, since it may be a code or an ISIN.
fn key_cells(row: &Row, owner: Option<usize>) -> Vec<String> {
    let table = row.sheet.schema;
    let fields = table.key.iter().filter_map(|&column| table.field(column));
    fields
        .filter(|field| owner.is_none() || !field.is(ID))
        .map(|field| row.cell(field).print(field, Lang::En))
        .collect()
}

/// Merges a group's rows into a record, which names its security as the case does.
fn merge(group: &Group, list: &SecurityList) -> Result<Record, Issue> {
    let mut record = record_from_rows(&group.rows);
    if let Some(owner) = group.owner {
        let id = list.entries[owner].id.clone();
        record.values.retain(|(name, _)| *name != ID.name());
        record.values.push((ID.name(), Datum::Text(id)));
    }
    if record.number(BALANCE).is_some() {
        let currency = record.text(CURRENCY).map_or(ROUBLE, |code| code);
        if let Some(error) = headers::other_currencies(&group.rows, currency)
            .into_iter()
            .next()
        {
            return Err(error);
        }
    }
    check_agreement(&group.rows, &[ID])?;
    Ok(record)
}

/// Warns of a balance that one sheet lists twice under one name, since the two count once.
fn repeated_balance(rows: &[Row]) -> Option<Issue> {
    let is_repeat =
        |pair: &&[Row]| in_same_sheet(&pair[0], &pair[1]) && pair[1].number(BALANCE).is_some();
    let pair = rows.windows(2).find(is_repeat)?;
    Some(Issue::warning(Note::RepeatedBalance).at(pair[1].place(BALANCE)))
}
