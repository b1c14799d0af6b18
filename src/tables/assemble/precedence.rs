//! Rows about one thing from the user and from an exchange's files. The user's prevail, and the
//! exchange's fill their gaps.

use super::Note;
use super::rows::{Cells, Row, agree, record};
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::tables::Remark;

/// The measures that a price can be given in.
const MEASURES: [&str; 4] = ["price_pct", "dirty", "ytm_pct", "z_spread_bp"];
/// Columns in which sources differ without harm: a security may go by its code or by its ISIN.
const NAMES: [&str; 2] = ["id", "name"];

impl Row<'_> {
    pub fn has(&self, remark: Remark) -> bool {
        self.sheet.remarks.contains(&remark)
    }

    pub fn is_own(&self) -> bool {
        self.sheet.is_own()
    }
}

fn those<'a>(rows: &[Row<'a>], test: impl Fn(&Row) -> bool) -> Vec<Row<'a>> {
    rows.iter().filter(|row| test(row)).copied().collect()
}

/// One security's rows as one: the user's, then the latest board's, then those of histories and schedules.
pub fn description(rows: &[Row], issues: &mut Vec<Issue>) -> Record {
    let own = those(rows, |row| row.is_own());
    issues.extend(agree(&own, &NAMES).err());
    if own.len() == rows.len() {
        return record(rows);
    }
    let moment = |row: &Row| (row.date("settlement_date"), row.date("price_date"));
    let latest = rows
        .iter()
        .filter(|row| row.has(Remark::Snapshot))
        .map(moment)
        .max();
    let boards = those(rows, |row| {
        row.has(Remark::Snapshot) && Some(moment(row)) == latest
    });
    issues.extend(agree(&boards, &NAMES).err());
    let mut archives = those(rows, |row| row.has(Remark::Archive));
    // The least face is the latest, whichever file came first.
    archives.sort_by_key(|row| row.number("face").map_or(u64::MAX, f64::to_bits));
    let exchange = [boards, archives].concat();
    issues.extend(overridden(&own, &exchange));
    let mut merged = record(&[own.as_slice(), &exchange].concat());
    if MEASURES.iter().any(|&field| own.number(field).is_some()) {
        let is_exchanges = |field: &str| {
            (MEASURES.contains(&field) || field == "published_ytm_pct")
                && own.cell(field).is_empty()
        };
        merged.values.retain(|(field, _)| !is_exchanges(field));
    }
    merged
}

/// One day's quotes in order: the user's, then the day's final results, then a board during the day.
pub fn quotes_of_day<'a>(rows: &[Row<'a>], issues: &mut Vec<Issue>) -> Vec<Row<'a>> {
    let own = those(rows, |row| row.is_own());
    let [archives, boards] =
        [Remark::Archive, Remark::Snapshot].map(|remark| those(rows, |row| row.has(remark)));
    issues.extend(
        [&own, &archives, &boards]
            .into_iter()
            .filter_map(|rows| agree(rows, &NAMES).err()),
    );
    let exchange = [archives, boards].concat();
    issues.extend(overridden(&own, &exchange));
    [own, exchange].concat()
}

/// A warning for each column in which the user's value replaces another of the exchange's.
fn overridden(own: &[Row], exchange: &[Row]) -> Vec<Issue> {
    let fields = own
        .first()
        .into_iter()
        .flat_map(|row| row.sheet.schema.fields());
    let warning = |field: &str| {
        let [ours, theirs] = [own, exchange].map(|rows| {
            rows.iter()
                .find(|row| !row.cell(field).is_empty())
                .map(|row| (row.cell(field).clone(), row.place(field)))
        });
        let ((ours, place), (theirs, other)) = ours.zip(theirs)?;
        (ours != theirs).then(|| Issue::warning(Note::Overrides { other }).at(place))
    };
    fields
        .filter(|field| !NAMES.contains(&field.name))
        .filter_map(|field| warning(field.name))
        .collect()
}
