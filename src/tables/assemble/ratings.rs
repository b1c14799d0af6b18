//! Gives each security the ratings of its issue, issuer, borrower and guarantor.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Note;
use super::roster::Roster;
use super::rows::{Cells, Row, missing_columns, rows_of};
use crate::diagnostics::{Issue, Place};
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::rating::{Agency, Holder, Rating, Scale};
use crate::pace::Pace;
use crate::tables::schema::{RATINGS, SECURITIES};
use crate::tables::{Fault, Sheet, spelling};

/// For each name of an issuer, borrower or guarantor: its securities, and what it is to each.
type Parties = FxHashMap<Text, Vec<(usize, Holder)>>;

pub async fn attach(
    sheets: &[Arc<Sheet>],
    roster: &mut Roster,
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> Result<(), Issue> {
    let rated = || sheets.iter().filter(|sheet| sheet.schema == &RATINGS);
    if rated().next().is_none() {
        return Ok(());
    }
    issues.extend(rated().flat_map(|sheet| missing_columns(sheet)));
    let (parties, issuers) = parties(sheets, roster);
    let mut attached = 0;
    for row in rows_of(sheets, RATINGS.name) {
        pace.every(64, row.index, row.sheet.len()).await;
        let stated = row.text("holder").map(|holder| match &**holder {
            "issue" => Holder::Issue,
            "borrower" => Holder::Borrower,
            "guarantor" => Holder::Guarantor,
            _ => Holder::Issuer,
        });
        let security = match row.text("id") {
            Some(id) => roster.index_by_id.get(id).copied(),
            None if row.sheet.column("id").is_none()
                && (row.index == 0 || roster.members.len() == 1) =>
            {
                roster.sole(row.sheet)
            }
            None => None,
        };
        let of_party = |name: &Text| parties.get(name).cloned().unwrap_or_default();
        let targets: Vec<(usize, Holder)> = match (security, stated) {
            // An issuer's rating, given under one of its securities, is that of them all.
            (Some(member), Some(Holder::Issuer)) => of_party(&issuers[member])
                .into_iter()
                .filter(|(_, role)| *role == Holder::Issuer)
                .collect(),
            (Some(member), holder) => vec![(member, holder.unwrap_or(Holder::Issue))],
            (None, _) => row.text("id").map(of_party).unwrap_or_default(),
        };
        let mut faults = Vec::new();
        let rating = if row.check(&mut faults) {
            read(&row).map_err(|fault| faults.push(fault)).ok()
        } else {
            None
        };
        if targets.is_empty() {
            issues.append(&mut faults);
            row.text("id").inspect(|id| roster.report_unknown(id, &row));
        }
        // An issuer's rating is copied to each of its securities, so the copies count as rows.
        attached += targets.len();
        Limit::Rows
            .check(attached)
            .map_err(|issue| issue.at(row.place("id")))?;
        for (member, holder) in targets {
            let member = &mut roster.members[member];
            member.issues.extend(faults.iter().cloned());
            member.ratings.extend(rating.iter().map(|rating| Rating {
                holder,
                ..rating.clone()
            }));
        }
    }
    let total = roster.members.len();
    for (count, member) in roster.members.iter_mut().enumerate() {
        pace.every(512, count, total).await;
        drop_repeats(&mut member.ratings, &mut member.issues);
    }
    issues.append(&mut roster.issues);
    Ok(())
}

fn parties(sheets: &[Arc<Sheet>], roster: &Roster) -> (Parties, Vec<Text>) {
    let (mut parties, mut issuers) = (Parties::default(), Vec::new());
    for (place, member) in roster.members.iter().enumerate() {
        let rows = member.rows.iter().map(|row| row.get(sheets));
        let rows: Vec<Row> = rows
            .filter(|row| std::ptr::eq(row.sheet.schema, &SECURITIES))
            .collect();
        let issuer = rows.text("issuer").unwrap_or(&member.id);
        let roles = [
            (Some(issuer), Holder::Issuer),
            (rows.text("borrower"), Holder::Borrower),
            (rows.text("guarantor"), Holder::Guarantor),
        ];
        for (name, role) in roles {
            name.inspect(|&name| parties.entry(name.clone()).or_default().push((place, role)));
        }
        issuers.push(issuer.clone());
    }
    (parties, issuers)
}

fn read(row: &Row) -> Result<Rating, Issue> {
    let text = row.text("rating").cloned().unwrap_or_default();
    let place = row.place("rating");
    let spelt = spelling::rating(&text).ok_or_else(|| {
        Issue::error(Note::BadCell {
            text: text.to_string(),
            fault: Fault::NotRating,
        })
        .at(place.clone())
    })?;
    let named = row.text("agency").and_then(|name| {
        Agency::ALL
            .into_iter()
            .find(|agency| agency.name() == &**name)
    });
    if named
        .zip(spelt.agency)
        .is_some_and(|(named, spelt)| named != spelt)
    {
        return Err(Issue::error(Note::AgencyMismatch { rating: text }).at(row.place("agency")));
    }
    let agency = named.or(spelt.agency);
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
        date: row.date("date"),
        place,
    })
}

/// One agency has one opinion of a holder on a day.
fn drop_repeats(ratings: &mut Vec<Rating>, issues: &mut Vec<Issue>) {
    let mut firsts = BTreeMap::new();
    ratings.retain(|rating| {
        // Ratings with no agency may be of different ones.
        let key = (
            rating.holder,
            rating.agency,
            rating.date,
            rating.notch.filter(|_| rating.agency.is_none()),
        );
        match firsts.get(&key) {
            Some((notch, _)) if *notch == rating.notch => false,
            Some((_, first)) => {
                issues.push(
                    Issue::error(Note::Conflict {
                        first: Place::clone(first),
                    })
                    .at(rating.place.clone()),
                );
                false
            }
            None => firsts
                .insert(key, (rating.notch, rating.place.clone()))
                .is_none(),
        }
    });
}
