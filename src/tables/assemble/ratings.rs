//! Gives each security the ratings of its issue, issuer, borrower and guarantor.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Note;
use super::checks::missing_columns;
use super::merging::conflict;
use super::rows::{Cells, Row, rows_of, sheets_of};
use super::security_list::SecurityList;
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::rating::{Agency, Holder, Rating, Scale};
use crate::pace::Pace;
use crate::tables::schema::ratings::{AGENCY, DATE, HOLDER, ID, RATING};
use crate::tables::schema::{RATINGS, SECURITIES, securities};
use crate::tables::{Fault, Sheet, spelling};

/// A security that a rating bears on, and what the rated party is to it.
#[derive(Clone, Copy)]
struct Target {
    security: usize,
    holder: Holder,
}

/// The issuers, borrowers and guarantors of the case's securities.
#[derive(Default)]
struct Parties {
    targets_by_name: FxHashMap<Text, Vec<Target>>,
    /// Each security's issuer, in the order of the list.
    issuers: Vec<Text>,
}

pub async fn attach(
    sheets: &[Arc<Sheet>],
    list: &mut SecurityList,
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> Result<(), Issue> {
    if sheets_of(sheets, &RATINGS).next().is_none() {
        return Ok(());
    }
    issues.extend(sheets_of(sheets, &RATINGS).flat_map(missing_columns));
    let parties = Parties::gather(sheets, list);
    let mut attached = 0;
    for row in rows_of(sheets, &RATINGS) {
        pace.every(64, row.index, row.sheet.len()).await;
        let targets = parties.targets(&row, named_security(&row, list));
        let rating = checked_rating(&row);
        if targets.is_empty() {
            issues.extend(rating.err().unwrap_or_default());
            if let Some(id) = row.text(ID) {
                list.report_unknown(id, &row);
            }
            continue;
        }
        // An issuer's rating is copied to each of its securities, so the copies count as rows.
        attached += targets.len();
        Limit::Rows
            .check(attached)
            .map_err(|issue| issue.at(row.place(ID)))?;
        for Target { security, holder } in targets {
            let entry = &mut list.entries[security];
            match &rating {
                Ok(rating) => entry.ratings.push(Rating {
                    holder,
                    ..rating.clone()
                }),
                Err(faults) => entry.rating_faults.extend(faults.iter().cloned()),
            }
        }
    }
    let total = list.entries.len();
    for (count, entry) in list.entries.iter_mut().enumerate() {
        pace.every(512, count, total).await;
        drop_repeats(&mut entry.ratings, &mut entry.rating_faults);
    }
    issues.append(&mut list.issues);
    Ok(())
}

/// The security that a row names, or the case's only one if the sheet has no `id` column.
fn named_security(row: &Row, list: &mut SecurityList) -> Option<usize> {
    if row.sheet.has_column(ID) {
        return list.index_of(row.text(ID)?);
    }
    match list.only_security(row.sheet) {
        Ok(index) => Some(index),
        Err(issue) => {
            if row.index == 0 {
                list.issues.push(issue);
            }
            None
        }
    }
}

impl Parties {
    fn gather(sheets: &[Arc<Sheet>], list: &SecurityList) -> Self {
        let mut parties = Self::default();
        for (security, entry) in list.entries.iter().enumerate() {
            let rows = entry.rows.iter().map(|row| row.get(sheets));
            let rows: Vec<Row> = rows.filter(|row| row.is_in(&SECURITIES)).collect();
            let issuer = rows.text(securities::ISSUER).unwrap_or(&entry.id);
            let roles = [
                (Some(issuer), Holder::Issuer),
                (rows.text(securities::BORROWER), Holder::Borrower),
                (rows.text(securities::GUARANTOR), Holder::Guarantor),
            ];
            for (name, holder) in roles {
                if let Some(name) = name {
                    let targets = parties.targets_by_name.entry(name.clone()).or_default();
                    targets.push(Target { security, holder });
                }
            }
            parties.issuers.push(issuer.clone());
        }
        parties
    }

    /// The securities that a row's rating bears on. `security` is the one that the row names.
    fn targets(&self, row: &Row, security: Option<usize>) -> Vec<Target> {
        let of_party = |name: &Text| self.targets_by_name.get(name).cloned().unwrap_or_default();
        let Some(security) = security else {
            return row.text(ID).map(of_party).unwrap_or_default();
        };
        let holder = row.choice(HOLDER).unwrap_or(Holder::Issue);
        if holder != Holder::Issuer {
            return vec![Target { security, holder }];
        }
        // An issuer's rating that is given under one of its securities applies to them all.
        let mut targets = of_party(&self.issuers[security]);
        targets.retain(|target| target.holder == Holder::Issuer);
        targets
    }
}

/// The row's rating, or all of the row's faults.
fn checked_rating(row: &Row) -> Result<Rating, Vec<Issue>> {
    let mut faults = Vec::new();
    if !row.check(&mut faults) {
        return Err(faults);
    }
    rating_from_row(row).map_err(|fault| vec![fault])
}

fn rating_from_row(row: &Row) -> Result<Rating, Issue> {
    let text = row.text(RATING).cloned().unwrap_or_default();
    let place = row.place(RATING);
    let Some(spelt) = spelling::rating(&text) else {
        let note = Note::BadCell {
            text: text.to_string(),
            fault: Fault::NotRating,
        };
        return Err(Issue::error(note).at(place));
    };
    let stated_agency = row.choice(AGENCY);
    if stated_agency.is_some() && spelt.agency.is_some() && stated_agency != spelt.agency {
        return Err(Issue::error(Note::AgencyMismatch { rating: text }).at(row.place(AGENCY)));
    }
    let agency = stated_agency.or(spelt.agency);
    // A Russian agency's plain letters are on its national scale, the only one that the methods use.
    let scale = if agency.is_some_and(Agency::is_russian) {
        Scale::National
    } else {
        Scale::International
    };
    Ok(Rating {
        holder: Holder::Issue,
        agency,
        scale,
        notch: spelt.notch,
        date: row.date(DATE),
        place,
    })
}

/// Keeps one rating for each holder, agency and date. A second one that differs is an error.
fn drop_repeats(ratings: &mut Vec<Rating>, issues: &mut Vec<Issue>) {
    let mut index_by_key: BTreeMap<_, usize> = BTreeMap::new();
    for rating in std::mem::take(ratings) {
        // Ratings that name no agency may come from different ones, so they may differ.
        let unattributed_notch = if rating.agency.is_none() {
            rating.notch
        } else {
            None
        };
        let key = (
            rating.holder,
            rating.agency,
            rating.date,
            unattributed_notch,
        );
        let Some(&index) = index_by_key.get(&key) else {
            index_by_key.insert(key, ratings.len());
            ratings.push(rating);
            continue;
        };
        let first = &ratings[index];
        if first.notch != rating.notch {
            issues.push(conflict(first.place.clone(), rating.place));
        }
    }
}
